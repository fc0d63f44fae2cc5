"""Keeps work between runs. All of it can be made again, so whatever is in doubt is not used."""

import hashlib
import os
import re
import stat
import sys
from collections.abc import Iterable, Iterator
from contextlib import suppress
from dataclasses import dataclass
from functools import cache
from importlib.util import find_spec
from pathlib import Path
from typing import BinaryIO

from rulekit.files.writing import partial_file
from rulekit.version import __version__

MAX_BYTES = 200_000_000
_PACKAGE = Path(__file__).resolve().parents[1]
_OWN_NAME = re.compile(r"[\w-]+-[0-9a-f]{32}\.cache")
_SEAL_BYTES = hashlib.sha256().digest_size


@dataclass(frozen=True)
class CheckedCache:
    """A store of bytes by key. An item that is damaged, or has another stamp, reads as missing."""

    name: str
    stamp: bytes  # see `version_stamp`

    def read(self, key: str) -> bytes | None:
        with suppress(OSError), self.open(key, "rb") as stream:
            seal, content = stream.read(_SEAL_BYTES), stream.read()
            if seal == self.seal(key, content):
                return content
        return None

    def write(self, key: str, content: bytes) -> None:
        """Store an item if that is possible: a cache that cannot be written only costs time."""
        with suppress(OSError):
            path = self.path(key)
            _make_room(path.parent)
            with partial_file(path, 0o600) as stream:
                stream.write(self.seal(key, content) + content)

    def seal(self, key: str, content: bytes) -> bytes:
        return hashlib.sha256(self.stamp + f"{self.name} {key!a}".encode() + content).digest()

    def path(self, key: str) -> Path:
        """Return the file of a key. Raises OSError where there is no safe folder."""
        return _private_folder(_chosen_folder()) / f"{self.name}-{self.seal(key, b'').hex()[:32]}.cache"

    def open(self, key: str, mode: str) -> BinaryIO:
        """Open the file of a key, unchecked. Raises OSError where another user could have written it."""
        stream: BinaryIO = open(self.path(key), mode, opener=_open_private)  # type: ignore[assignment]  # noqa: SIM115
        return stream


@cache
def version_stamp(
    sources: tuple[str, ...] = ("",), packages: tuple[str, ...] = (), data: tuple[Path, ...] = ()
) -> bytes:
    """Return a digest of all that a kept result depends on, besides its key.

    It covers the versions of rulekit, Python and `packages`, the code in the `sources` folders of rulekit
    (all of it if left out), and the YAML files in the `data` folders.
    """
    versions = [__version__, sys.version, *map(_installed_version, packages)]
    digest = hashlib.sha256(ascii(versions).encode())
    for path in (*_files((_PACKAGE / name for name in sources), ".py"), *_files(data, ".yaml")):
        with open(path, "rb") as stream:
            digest.update(os.fsencode(path) + b"\0" + stream.read() + b"\0")
    return digest.digest()


def _files(folders: Iterable[Path], suffix: str) -> Iterator[str]:
    for folder in folders:
        for parent, inner, names in os.walk(folder):
            inner[:] = sorted(set(inner) - {"__pycache__", "examples"})  # no kept result rests on examples
            yield from (os.path.join(parent, name) for name in sorted(names) if name.endswith(suffix))


def _installed_version(package: str) -> list[object]:
    """Identify a package's release without importing it, which is what the cache is there to avoid."""
    spec = find_spec(package)
    if not (spec and spec.origin):
        return []
    start = Path(spec.origin)
    records = [name for name in os.listdir(start.parents[1]) if name.lower().startswith(f"{package}-")]
    return [*sorted(records), start.stat().st_size, start.stat().st_mtime_ns]


def _chosen_folder() -> Path:
    if chosen := os.environ.get("RULEKIT_CACHE"):
        return Path(chosen)
    base = os.environ.get("XDG_CACHE_HOME") or os.environ.get("LOCALAPPDATA")
    return Path(base or os.path.expanduser("~/.cache")) / "rulekit"


def _private_folder(folder: Path) -> Path:
    """Return the folder, if nobody else can write to it: what the cache holds is run."""
    if not folder.is_dir():
        folder.mkdir(mode=0o700, parents=True, exist_ok=True)
    if not (_is_in_profile(folder) if sys.platform == "win32" else _is_private(folder.stat())):
        _warn_once(folder)
        raise PermissionError(folder)
    return folder


def _is_in_profile(folder: Path) -> bool:
    """Tell whether a folder is in the user's Windows profile.

    Windows shows Python no owners or permissions, but keeps each user's profile private.
    """
    profiles = filter(None, map(os.environ.get, ("LOCALAPPDATA", "USERPROFILE")))
    return any(folder.resolve().is_relative_to(Path(profile).resolve()) for profile in profiles)


def _is_private(status: os.stat_result) -> bool:
    return status.st_uid == os.geteuid() and not status.st_mode & (stat.S_IWGRP | stat.S_IWOTH)


def _open_private(path: str, flags: int) -> int:
    descriptor = os.open(path, flags | getattr(os, "O_NOFOLLOW", 0), 0o600)
    if sys.platform != "win32" and not _is_private(os.fstat(descriptor)):
        os.close(descriptor)
        raise PermissionError(path)
    return descriptor


@cache
def _warn_once(folder: Path) -> None:
    import logging

    logging.getLogger("rulekit").warning(
        "rulekit: other users may be able to write to %s, so it is not used as a cache and commands are "
        "slower. Set RULEKIT_CACHE to a folder in your home folder that only you can write to.",
        folder,
    )


@cache
def _make_room(folder: Path) -> None:
    """Delete the oldest items beyond the size limit, once in a run. Other files in the folder are left."""
    with suppress(OSError):
        items = {path: path.stat() for path in folder.iterdir() if _OWN_NAME.fullmatch(path.name)}
        total = 0
        for path in sorted(items, key=lambda path: -items[path].st_mtime):
            total += items[path].st_size
            if total > MAX_BYTES:
                path.unlink()
