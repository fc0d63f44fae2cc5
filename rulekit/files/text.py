"""Reading a user's text file, in whichever encoding it was saved."""

import codecs
from dataclasses import dataclass
from pathlib import Path
from typing import BinaryIO

from rulekit.files.code_pages import likeliest_code_page
from rulekit.files.confinement import refuse_outside
from rulekit.files.errors import InputError
from rulekit.files.inputs import note_input

MAX_TEXT_BYTES = 20_000_000

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8-sig"),
)
_SAMPLE = 65_536


@dataclass(frozen=True)
class Encoding:
    codec: str
    guess: str = ""  # a warning, where the file does not settle it


def open_binary(path: Path) -> BinaryIO:
    """Open a user's file. Every reader starts here, which keeps outputs from replacing the file."""
    refuse_outside(path)
    note_input(path)
    try:
        return path.open("rb")
    except (FileNotFoundError, ValueError):
        raise InputError("there is no such file", file=path, fix="Check the name and folder") from None
    except OSError as error:
        raise InputError(
            f"cannot be read ({error.strerror})", file=path, fix="Name a readable file"
        ) from None


def read_bytes(path: Path, limit: int = MAX_TEXT_BYTES) -> bytes:
    with open_binary(path) as stream:
        return within_limit(stream.read(limit + 1), path, limit)


def within_limit(content: bytes, file: object, limit: int = MAX_TEXT_BYTES) -> bytes:
    if len(content) > limit:
        raise InputError(f"is larger than the limit of {limit // 1_000_000} MB", file=file, fix="Split it")
    return content


def sniff_encoding(sample: bytes, file: object) -> Encoding:
    """Return the encoding of a file from its first bytes, which may end within a character."""
    for mark, codec in _MARKS:
        if sample.startswith(mark):
            return Encoding(codec)
    start = sample[:2000].rstrip(b"\0")
    even, odd = start[::2].count(0), start[1::2].count(0)
    if max(even, odd) > len(start) / 4 and min(even, odd) < len(start) / 20:
        return Encoding("utf-16-be" if even > odd else "utf-16-le")
    if even + odd > len(start) / 5 or start.startswith((b"PK\3\4", b"%PDF", b"{\\rtf", b"\x89PNG")):
        raise InputError("is not a plain text file", file=file, fix="Save it as text, in UTF-8")
    if sample.isascii():
        return Encoding("utf-8")
    telling = b"".join(line for line in sample.splitlines(keepends=True) if not line.isascii())[:_SAMPLE]
    text = codecs.getincrementaldecoder("utf-8")("surrogateescape").decode(telling)
    broken = sum("\udc80" <= letter <= "\udcff" for letter in text)
    if not broken:
        return Encoding("utf-8")
    if sum(not letter.isascii() for letter in text) >= 2 * broken + (broken > 1) * 2:
        return Encoding("utf-8", "Some characters are not valid UTF-8 and are shown as \ufffd. Retype them.")
    page = likeliest_code_page(telling)
    if page is None:
        raise InputError("is not in UTF-8, UTF-16 or a known code page", file=file, fix="Save it as UTF-8")
    return Encoding(
        page.codec,
        f"The file is not UTF-8 and was read in the {page.name} code page of Windows ({page.codec}). "
        "If a name looks wrong, save the file as UTF-8.",
    )


def decode(content: bytes, file: object) -> str:
    codec = sniff_encoding(content, file).codec
    try:
        text = content.decode(codec)
    except UnicodeDecodeError as error:
        line = error.object[: error.start].decode(codec, "replace").count("\n") + 1
        raise InputError(
            f"holds a character that is not valid {codec.removesuffix('-sig').upper()}",
            file=file,
            place=line,
            fix="Retype it, and save the file as UTF-8",
        ) from None
    # Joined files repeat the byte-order mark, and old programs pad the end.
    return text.replace("\ufeff", "").rstrip("\0\x1a")


def read_text(path: Path) -> str:
    return decode(read_bytes(path), path)
