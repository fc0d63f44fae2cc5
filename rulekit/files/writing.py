"""Files are written whole or not at all, and never over an input."""

import errno
import os
import re
import shutil
import sys
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import BinaryIO

from rulekit.files.confinement import refuse_outside
from rulekit.files.errors import InputError
from rulekit.files.inputs import refuse_replacing_input

_NO_ROOM = (errno.ENOSPC, errno.EDQUOT, errno.EFBIG)
# Windows keeps these names for devices, whatever their extension. A colon would start a hidden stream.
NOT_ON_WINDOWS = re.compile(r'^(con|prn|aux|nul|com\d|lpt\d) *(\.|$)|[<>:"|?*]', re.IGNORECASE)


@contextmanager
def whole_file(path: Path, *, updating: bool = False) -> Iterator[BinaryIO]:
    """Give a stream whose content replaces `path` only if the block ends without an error.

    An input is refused, unless the very job is `updating` that file.
    """
    refuse_outside(path, writing=True)
    is_windows = sys.platform == "win32"
    if is_windows and NOT_ON_WINDOWS.search(path.name):
        raise InputError("is not a name that Windows allows", file=path, fix="Choose another name")
    if not updating:
        refuse_replacing_input(path)
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        with partial_file(path) as stream:
            if not is_windows:  # where a read-only partial file could not be deleted
                with suppress(OSError):  # a private file stays private
                    shutil.copymode(path, stream.name)
            yield stream
            stream.flush()
            os.fsync(stream.fileno())  # some disks report only now that they are full
            if not updating:
                refuse_replacing_input(path)  # the block may have read it
    except OSError as error:
        fix = remedy_for(error, "Close it if another program has it open, or choose another place")
        raise InputError(f"cannot be written ({error.strerror})", file=path, fix=fix) from None


def write_whole(path: Path, content: bytes, *, updating: bool = False) -> None:
    with whole_file(path, updating=updating) as stream:
        stream.write(content)


@contextmanager
def partial_file(path: Path, mode: int = 0o666) -> Iterator[BinaryIO]:
    """Give a stream to a hidden file, which takes the place of `path` or else is deleted."""
    partial = path.parent / f".{path.name[:50]}.{os.urandom(4).hex()}.partial"
    try:
        with open(partial, "xb", opener=lambda name, flags: os.open(name, flags, mode)) as stream:
            yield stream
        partial.replace(path)
    finally:
        with suppress(OSError):
            partial.unlink()


def remedy_for(error: OSError, otherwise: str = "") -> str:
    """Return the advice for a full disk, or `otherwise` for any other failure."""
    is_full = error.errno in _NO_ROOM or "temporary directory" in str(error)
    return "Make room on the disk and in the folder for temporary files" if is_full else otherwise
