"""Keeps the bundled rule sets, built, between runs: building them is most of a short command."""

import io
import pickle
from collections.abc import Callable

from rulekit.files.bundled import RULES
from rulekit.files.cache import CheckedCache, version_stamp
from rulekit.library.ruleset import RuleSet
from rulekit.library.vocabulary import load_vocabulary


def _stamp() -> bytes:
    """Return a digest of the rule files and of the code that builds them."""
    return version_stamp(("files", "formula", "library"), ("pydantic",), (RULES,))


class _Pickler(pickle.Pickler):
    def persistent_id(self, item: object) -> str | None:
        return "vocabulary" if item is load_vocabulary() else None


class _Unpickler(pickle.Unpickler):
    def persistent_load(self, name: str) -> object:
        return load_vocabulary()


def kept(name: str, build: Callable[[], RuleSet]) -> RuleSet:
    cache = CheckedCache("rules", _stamp())
    if stored := cache.read(name):
        found: RuleSet = _Unpickler(io.BytesIO(stored)).load()
        return found
    rule_set, content = build(), io.BytesIO()
    assert rule_set.fingerprint  # worked out now, so that it is kept too
    _Pickler(content).dump(rule_set)
    cache.write(name, content.getvalue())
    return rule_set
