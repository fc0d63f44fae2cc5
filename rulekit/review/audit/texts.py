"""Recognises a user's copies of the rule texts by their hashes."""

import codecs
import hashlib
import re
from dataclasses import dataclass
from pathlib import Path

from rulekit.files.errors import InputError
from rulekit.files.text import read_bytes
from rulekit.library.manifest import SourceText

MAX_FILES = 2000
_SPACE_IN_A_NUMBER = re.compile(r"(?<=[\d.]) (?=[\d.])|(?<=[_^]) (?=\{)")  # or before its index


@dataclass(frozen=True)
class Text:
    path: Path
    lines: tuple[str, ...]


class Copies:
    """The files of one folder and its subfolders, whatever they are called."""

    def __init__(self, folder: Path) -> None:
        if not folder.is_dir():
            raise InputError("is not a folder", file=folder, fix="Name the folder that holds your texts")
        self.folder = folder
        self.paths: list[Path] = []
        for path in folder.rglob("*"):
            if path.is_file():
                self.paths.append(path)
            if len(self.paths) > MAX_FILES:
                raise InputError(
                    f"holds more than the limit of {MAX_FILES} files",
                    file=folder,
                    fix="Name a smaller folder",
                )
        self.paths.sort()
        self._by_hash = {digest: path for path in reversed(self.paths) for digest in _hashes(path)}

    def find(self, wanted: SourceText) -> Text | None:
        path = self._by_hash.get(wanted.sha256.lower())
        if path is None:
            return None
        # Not splitlines: a form feed from a PDF must not shift the line numbers.
        content = _plain(read_bytes(path)).decode("utf-8", errors="replace")
        if wanted.spaced_digits:
            content = _SPACE_IN_A_NUMBER.sub("", content)
        return Text(path, tuple(content.removesuffix("\n").split("\n")))

    def namesake(self, wanted: SourceText) -> Path | None:
        return next((path for path in self.paths if path.name == wanted.file), None)


def sha256_of(path: Path) -> str:
    return hashlib.sha256(_plain(read_bytes(path))).hexdigest()


def _plain(content: bytes) -> bytes:
    """Remove what an editor on Windows adds."""
    if content.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        content = content.decode("utf-16", errors="replace").encode()
    return content.removeprefix(codecs.BOM_UTF8).replace(b"\r\n", b"\n")


def _hashes(path: Path) -> set[str]:
    """Hash the file as it is and with either kind of line end, as any of them may have been recorded."""
    try:
        content = read_bytes(path)
    except InputError:
        return set()  # too large or unreadable: some other file of the user's
    plain = _plain(content)
    forms = (content, plain, plain.replace(b"\n", b"\r\n"))
    return {hashlib.sha256(form).hexdigest() for form in forms}
