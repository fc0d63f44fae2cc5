"""Keeps the bundled rule sets, built, between runs: building them is most of a short command."""

import io
import pickle
from collections.abc import Callable

from rulekit.files.cache import CheckedCache
from rulekit.library.bundled_cache import bundled_stamp
from rulekit.library.ruleset import RuleSet
from rulekit.library.vocabulary import Vocabulary, load_vocabulary


class _Pickler(pickle.Pickler):
    def persistent_id(self, item: object) -> str | None:
        if not isinstance(item, Vocabulary):
            return None
        return (
            "vocabulary" if item is load_vocabulary() else "core" if item is load_vocabulary().core else None
        )


class _Unpickler(pickle.Unpickler):
    def persistent_load(self, name: str) -> object:
        return load_vocabulary().core if name == "core" else load_vocabulary()


def kept(name: str, build: Callable[[], RuleSet]) -> RuleSet:
    cache = CheckedCache("rules", bundled_stamp())
    if stored := cache.read(name):
        found: RuleSet = _Unpickler(io.BytesIO(stored)).load()
        return found
    rule_set, content = build(), io.BytesIO()
    # Worked out now, so that they are kept too.
    _ = rule_set.fingerprint, rule_set.upstream()
    _Pickler(content).dump(rule_set)
    cache.write(name, content.getvalue())
    return rule_set
