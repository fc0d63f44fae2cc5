"""A project: a folder of ordinary files, each saved whole and only over the version that was read."""

import hashlib
import os
import re
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass
from itertools import count
from pathlib import Path, PurePosixPath, PureWindowsPath
from threading import RLock

from rulekit.files.confinement import is_inside
from rulekit.files.errors import InputError
from rulekit.files.text import decode, read_bytes
from rulekit.files.writing import NOT_ON_WINDOWS, whole_file, write_whole
from rulekit.library.manifest import MANIFEST
from rulekit.web.file_kinds import RULE_KINDS, YAML_SUFFIXES, described

OWN_FOLDER = ".rulekit"
MOST_UNDOS = 100  # of each file
MOST_FILES = 2000
_HIDDEN = (".", "~$")  # Excel keeps a lock file named ~$... beside an open workbook


class Conflict(InputError):
    """The file is not as it was when it was read."""

    def __init__(self, name: str) -> None:
        super().__init__("has been changed in another tab or program, and is left as it is", file=name)


@dataclass(frozen=True)
class Listed:
    name: str  # its path from the project's folder, with forward slashes
    kind: str
    title: str
    problem: str  # why it cannot be read


@dataclass(frozen=True)
class Stored:
    name: str
    content: bytes
    version: str

    @property
    def text(self) -> str:
        return decode(self.content, self.name)


def version_of(content: bytes) -> str:
    return hashlib.sha256(content).hexdigest()[:20]


class Project:
    def __init__(self, folder: Path) -> None:
        try:
            folder.mkdir(exist_ok=True)
        except OSError as error:
            problem = f"cannot be a project's folder ({error.strerror})"
            raise InputError(problem, file=folder, fix="Name a folder, in a folder that exists") from None
        self.folder = Path(os.path.realpath(folder))
        self.id = version_of(os.fsencode(self.folder))
        self._lock = RLock()

    def path(self, name: str) -> Path:
        """Return the path of a name, which need not exist. Refuse a name that leads out of the folder."""
        parts = PureWindowsPath(name)  # which knows both kinds of slash, and drives
        is_plain = parts.parts and not parts.anchor and not any(p.startswith(_HIDDEN) for p in parts.parts)
        if not (is_plain and len(name.encode()) < 240 and is_inside(self.folder / name, self.folder)):
            raise InputError(f"there is no file '{name[:80]}' in this project", fix="Choose it from the list")
        return self.folder / name

    def files(self, *kinds: str) -> list[Listed]:
        """Return the files of some kinds, or of all. A rule set is listed as its folder."""
        only_rules = bool(kinds) and set(kinds) <= set(RULE_KINDS)
        found = (
            Listed(path.relative_to(self.folder).as_posix(), *described(path))
            for _, path in zip(range(MOST_FILES), self._walk(), strict=False)
            if not only_rules or path.suffix.lower() in YAML_SUFFIXES or path.is_dir()
        )
        return [file for file in found if not kinds or file.kind in kinds]

    def _walk(self) -> Iterator[Path]:
        for parent, folders, names in os.walk(self.folder):
            folders[:] = sorted(name for name in folders if not name.startswith(_HIDDEN))
            if MANIFEST in names and parent != str(self.folder):
                folders.clear()
                yield Path(parent)
                continue
            for path in (Path(parent, name) for name in sorted(names) if not name.startswith(_HIDDEN)):
                if path.is_file() and (not path.is_symlink() or is_inside(path, self.folder)):
                    yield path

    def read(self, name: str) -> Stored:
        content = read_bytes(self.path(name))
        return Stored(name, content, version_of(content))

    def version(self, name: str) -> str:
        """Return the version of a file; nothing if there is no such file."""
        return self.read(name).version if self.path(name).exists() else ""

    def save(self, name: str, content: bytes, version: str) -> str:
        """Replace the file that was read at `version`, or make one if that is empty. Return its version."""
        with self._lock:
            held, new = self.version(name), version_of(content)
            if held == new:  # as when a save is repeated, its answer having been lost
                return new
            if held != version:
                raise Conflict(name)
            if held:
                self._remember(self.read(name), new)
            self._replace(name, content, version)
            return new

    def create(self, title: str, suffix: str, content: bytes, beside: str = "") -> Stored:
        """Save a file under a free name made from a title, in the folder of the file `beside`."""
        stem = re.sub(r"\W+", "-", title.lower()).strip("-")[:50] or "untitled"
        stem += "-1" * bool(NOT_ON_WINDOWS.search(stem))  # on every system, as projects are passed on
        endings = (f"-{number}" * (number > 1) + suffix for number in count(1))
        names = (str(PurePosixPath(beside).parent / f"{stem}{ending}") for ending in endings)
        with self._lock:
            name = next(name for name in names if not os.path.lexists(self.folder / name))
            return Stored(name, content, self.save(name, content, ""))

    def can_undo(self, name: str, version: str) -> bool:
        return bool(self._earlier(name, version))

    def undo(self, name: str, version: str) -> str:
        """Take back the save that made `version`. A change made in another program is never taken back."""
        with self._lock:
            if not (earlier := self._earlier(name, version)):
                raise InputError("there is nothing to undo")
            content = read_bytes(earlier[-1])
            self._replace(name, content, version)
            with suppress(OSError):
                earlier[-1].unlink()
            return version_of(content)

    def _replace(self, name: str, content: bytes, version: str) -> None:
        with whole_file(self.path(name).resolve(), updating=True) as stream:
            stream.write(content)
            stream.flush()
            os.fsync(stream.fileno())  # the slow step, so that the look below is as late as it can be
            if self.version(name) != version:
                raise Conflict(name)

    def _history(self, name: str) -> Path:
        folder = self.folder / OWN_FOLDER / version_of(name.encode())
        if not is_inside(folder, self.folder):
            raise InputError("leads out of the project's folder", file=OWN_FOLDER, fix="Delete it")
        return folder

    def _earlier(self, name: str, version: str = "*") -> list[Path]:
        """Return the kept contents that a save replaced with `version`, oldest first."""
        kept = sorted(self._history(name).glob("[0-9]" * 8 + "-*"))
        return [path for path in kept if version in ("*", path.name[9:])]

    def _remember(self, old: Stored, new_version: str) -> None:
        folder, earlier = self._history(old.name), self._earlier(old.name)
        if not (ignored := folder.parent / ".gitignore").exists():
            write_whole(ignored, b"*\n")
        number = int(earlier[-1].name[:8]) + 1 if earlier else 0
        write_whole(folder / f"{number:08}-{new_version}", old.content)
        for path in earlier[: 1 - MOST_UNDOS]:
            with suppress(OSError):
                path.unlink()
