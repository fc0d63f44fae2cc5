"""Remembers the files that a command or call has read, so that none of its outputs replaces them."""

import os
from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from pathlib import Path

from rulekit.files.bundled import RULES
from rulekit.files.errors import InputError

_Identity = str | tuple[int, int]
_inputs: ContextVar[dict[_Identity, Path] | None] = ContextVar("inputs", default=None)


@contextmanager
def protecting_inputs() -> Iterator[None]:
    """Mark one piece of work, in which no file that has been read may be replaced. Also a decorator.

    Nothing is remembered afterwards or in other threads, so a program can read a file and save it later.
    """
    outer = _inputs.get()
    token = _inputs.set({} if outer is None else outer)
    try:
        yield
    finally:
        _inputs.reset(token)


def note_input(path: Path) -> None:
    """Protect a file. `open_binary` does so; call this for a file that is read elsewhere, or only named."""
    if (inputs := _inputs.get()) is not None:
        inputs.update(dict.fromkeys(_identities(path), path))


def inputs_read() -> set[Path]:
    return set((_inputs.get() or {}).values())


def refuse_replacing_input(path: Path) -> None:
    inputs, fix = _inputs.get() or {}, "Write to another file"
    for identity in _identities(path):
        if source := inputs.get(identity):
            subject = "is an input" if source == path else f"is the same file as the input {source}"
            raise InputError(f"{subject}, which the output would replace", file=path, fix=fix)
    # These are inputs even where they come from the cache.
    if _identities(path) and Path(os.path.realpath(path)).is_relative_to(RULES):
        raise InputError("is one of rulekit's own rule files", file=path, fix=fix)


def _identities(path: Path) -> list[_Identity]:
    """Return the real path of a file and its number, which hard links share but some drives lack."""
    try:
        place = os.path.realpath(path)  # also settles `new/../x`, where `new` is yet to be made
        status = os.stat(place)
    except (OSError, ValueError):
        return []
    place = os.path.normcase(place)
    return [place, (status.st_dev, status.st_ino)] if status.st_ino else [place]
