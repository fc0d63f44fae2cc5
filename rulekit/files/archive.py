"""Opening a zip archive whose content may be far larger than the file."""

import lzma
import zipfile
import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from io import BytesIO

from rulekit.files.errors import InputError

MAX_MEMBERS = 10_000
MAX_EXPANSION = 200  # times the archive's size
ALWAYS_ALLOWED_BYTES = 20_000_000

_DAMAGED = (
    zipfile.BadZipFile, zlib.error, lzma.LZMAError, EOFError, OSError, ValueError, RuntimeError, OverflowError
)  # fmt: skip


@contextmanager
def open_archive(content: bytes, file: object, limit: int) -> Iterator[zipfile.ZipFile]:
    """Open a zip archive that expands to no more than `limit` bytes.

    `limit` is on the expanded size. zipfile reads no member beyond the size that it declares.
    """
    try:
        with zipfile.ZipFile(BytesIO(content)) as archive:
            members = archive.infolist()
            expanded = sum(member.file_size for member in members)
            if len(members) > MAX_MEMBERS:
                raise InputError(
                    f"holds more than the limit of {MAX_MEMBERS} files", file=file, fix="Split it"
                )
            if expanded > min(limit, max(ALWAYS_ALLOWED_BYTES, MAX_EXPANSION * len(content))):
                raise InputError(
                    f"expands to {expanded // 1_000_000} MB, over the limit of {limit // 1_000_000} MB "
                    f"or {MAX_EXPANSION} times its size",
                    file=file,
                    fix="Split it, or save only the part that is needed",
                )
            yield archive
    except _DAMAGED:
        raise InputError(
            "is damaged, protected by a password, or not what its name says",
            file=file,
            fix="Save it again, without a password",
        ) from None
