"""Keeps a piece of work inside one folder, whatever paths its files name."""

import os
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from pathlib import Path

from rulekit.files.bundled import COMPARISONS, RULES
from rulekit.files.errors import InputError

_folders: ContextVar[tuple[Path, ...]] = ContextVar("folders", default=())  # the first may be written to


@contextmanager
def confined_to(folder: Path, also_read: Iterable[Path] = ()) -> Iterator[None]:
    """Refuse every file outside a folder. What ships with rulekit may still be read."""
    token = _folders.set(tuple(map(_real, (folder, RULES, COMPARISONS, *also_read))))
    try:
        yield
    finally:
        _folders.reset(token)


def is_inside(path: Path, folder: Path) -> bool:
    """Tell whether a path leads into a folder, once its links and each `..` are followed."""
    return "\0" not in str(path) and _real(path).is_relative_to(_real(folder))


def refuse_outside(path: Path, *, writing: bool = False) -> None:
    folders = _folders.get()[:1] if writing else _folders.get()
    if folders and not any(is_inside(path, folder) for folder in folders):
        raise InputError("is outside the project's folder", file=path.name, fix="Copy it into the folder")


def _real(path: Path) -> Path:
    return Path(os.path.realpath(path))
