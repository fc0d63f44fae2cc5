"""Keeps generated code between runs, so that a warm command need not import sympy."""

import json
from collections.abc import Callable
from contextlib import suppress
from functools import cache

from rulekit.files.cache import CheckedCache, version_stamp

GENERATING_FOLDERS = ("formula", "model")
_MAX_BYTES = 1_000_000
_JOURNAL = "journal"


class _Journal:
    """One file with a sealed line for each formula, which processes that run at once can all add to."""

    def __init__(self) -> None:
        self.cache = CheckedCache("code", version_stamp(GENERATING_FOLDERS, ("sympy", "mpmath")))
        self.sources: dict[str, str] = {}
        self.bytes_read = 0
        with suppress(OSError):
            if (path := self.cache.path(_JOURNAL)).stat().st_size > _MAX_BYTES:
                path.unlink()  # full of drafts' formulas; what is still in use comes back

    def catch_up(self) -> None:
        with suppress(OSError), self.cache.open(_JOURNAL, "rb") as stream:
            stream.seek(self.bytes_read)
            added = stream.read()
            self.bytes_read += len(added)
            for line in added.splitlines():
                seal, _, record = line.partition(b" ")
                if seal == self._seal(record):
                    key, source = json.loads(record)
                    self.sources[key] = source

    def add(self, key: str, source: str) -> None:
        self.sources[key] = source
        record = json.dumps([key, source]).encode()
        with suppress(OSError), self.cache.open(_JOURNAL, "ab") as stream:
            stream.write(b"\n" + self._seal(record) + b" " + record)

    def _seal(self, record: bytes) -> bytes:
        return self.cache.seal(_JOURNAL, record).hex().encode()


_journal = cache(_Journal)


def is_cold() -> bool:
    """Tell whether no earlier run has kept any code."""
    _journal().catch_up()
    return not _journal().sources


def cached_source(key: str, generate: Callable[[], str]) -> str:
    journal = _journal()
    if key not in journal.sources:
        journal.catch_up()
    if key not in journal.sources:
        journal.add(key, generate())
    return journal.sources[key]
