"""Keeps what is built from the bundled rule files between runs."""

import pickle
from collections.abc import Callable
from typing import TypeVar

from rulekit.files.bundled import RULES
from rulekit.files.cache import CheckedCache, version_stamp

T = TypeVar("T")


def bundled_stamp() -> bytes:
    """Return a digest of the bundled rule files and of the code that builds them."""
    return version_stamp(("files", "formula", "library", "design"), ("pydantic",), (RULES,))


def kept_words(name: str, build: Callable[[], T]) -> T:
    """Return a part of the bundled vocabulary or manifests, built only if no earlier run has kept it."""
    cache = CheckedCache("vocabulary", bundled_stamp())
    stored = cache.read(name)
    found: T = pickle.loads(stored) if stored else build()
    if not stored:
        cache.write(name, pickle.dumps(found))
    return found
