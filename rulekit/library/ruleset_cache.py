"""Keeps the bundled rule sets, built, between runs: building them is most of a short command."""

import copyreg
import io
import pickle
from collections.abc import Callable
from functools import cache, cached_property
from typing import Any, ClassVar

from rulekit.files.cache import CheckedCache
from rulekit.files.yaml_file import YamlFile
from rulekit.library.bundled_cache import bundled_stamp
from rulekit.library.quantity import Quantity
from rulekit.library.ruleset import RuleSet
from rulekit.library.vocabulary import Vocabulary, load_vocabulary


def _reduced(item: Vocabulary) -> Any:
    if item is load_vocabulary() or item is load_vocabulary().core:
        return _bundled_vocabulary, (item is not load_vocabulary(),)
    return item.__reduce_ex__(pickle.DEFAULT_PROTOCOL)


def _bundled_vocabulary(is_core: bool) -> Vocabulary:
    return load_vocabulary().core if is_core else load_vocabulary()


def _reduced_quantity(item: Quantity) -> Any:
    name = _bundled_names().get(id(item))
    return (_bundled_quantity, (name,)) if name else item.__reduce_ex__(pickle.DEFAULT_PROTOCOL)


@cache
def _bundled_names() -> dict[int, str]:
    return {id(quantity): name for name, quantity in _bundled_entries().items()}


@cache
def _bundled_entries() -> dict[str, Quantity]:
    return load_vocabulary().entries


def _bundled_quantity(name: str) -> Quantity:
    return _bundled_entries()[name]


class _PackedFile(YamlFile):
    """A rule file that stays packed until it is looked into, which few commands do."""

    def __init__(self, file: str, packed: bytes) -> None:
        self.file, self._packed = file, packed

    @cached_property
    def data(self) -> Any:
        return pickle.loads(self._packed)[0]

    @cached_property
    def lines(self) -> Any:  # type: ignore[override]
        return pickle.loads(self._packed)[1]


def _packed(item: YamlFile) -> Any:
    return _PackedFile, (item.file, pickle.dumps((item.data, item.lines)))


class _Pickler(pickle.Pickler):
    """Writes the bundled vocabulary and its quantities as references, as all rule sets share them."""

    dispatch_table: ClassVar = {  # type: ignore[misc]
        **copyreg.dispatch_table,
        Vocabulary: _reduced,
        Quantity: _reduced_quantity,
        YamlFile: _packed,
    }


def kept(name: str, build: Callable[[], RuleSet]) -> RuleSet:
    store = CheckedCache("rules", bundled_stamp())
    if stored := store.read(name):
        found: RuleSet = pickle.loads(stored)
        return found
    rule_set, content = build(), io.BytesIO()
    # Worked out now, so that they are kept too.
    _ = rule_set.fingerprint, rule_set.upstream(), rule_set.downstream(), rule_set.ranged
    for item in rule_set.definitions.values():
        _ = item.has_aggregate, item.open_readings
    _Pickler(content).dump(rule_set)
    store.write(name, content.getvalue())
    return rule_set
