"""Keeps the bundled rule sets, built, between runs: building them is most of a short command."""

import copyreg
import io
import pickle
from collections.abc import Callable
from functools import cache, cached_property, partial
from typing import Any

from rulekit.files.cache import CheckedCache
from rulekit.files.yaml_file import YamlFile
from rulekit.library.bundled_cache import bundled_stamp
from rulekit.library.manifest import Manifest
from rulekit.library.quantity import Quantity
from rulekit.library.ruleset import RuleSet
from rulekit.library.vocabulary import Vocabulary, extended, load_vocabulary


def _reduced(rule_set: RuleSet, item: Vocabulary) -> Any:
    if item is rule_set.vocabulary and item.core is load_vocabulary().core:
        return _vocabulary_of, (rule_set.manifest, tuple(rule_set.definitions))
    return item.__reduce_ex__(pickle.DEFAULT_PROTOCOL)


def _vocabulary_of(manifest: Manifest, defined: tuple[str, ...]) -> Vocabulary:
    return extended(load_vocabulary().core, [(manifest.name, manifest)], set(defined))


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


def _pickled(rule_set: RuleSet) -> bytes:
    """Write the bundled vocabulary and its quantities as references, as all rule sets share them."""
    content = io.BytesIO()
    pickler = pickle.Pickler(content)
    own = {Vocabulary: partial(_reduced, rule_set), Quantity: _reduced_quantity, YamlFile: _packed}
    pickler.dispatch_table = copyreg.dispatch_table | own  # type: ignore[assignment]
    pickler.dump(rule_set)
    return content.getvalue()


def kept(name: str, build: Callable[[], RuleSet]) -> RuleSet:
    store = CheckedCache("rules", bundled_stamp())
    if stored := store.read(name):
        found: RuleSet = pickle.loads(stored)
        return found
    rule_set = build()
    # Worked out now, so that they are kept too.
    _ = rule_set.fingerprint, rule_set.upstream(), rule_set.downstream(), rule_set.ranged
    for item in rule_set.definitions.values():
        _ = item.has_aggregate, item.open_readings
    store.write(name, _pickled(rule_set))
    return rule_set
