"""Keeps the results of comparisons between runs, each under a digest of all that it depends on.

A result is never brought up to date: after a change, its key is no longer asked for.
"""

import hashlib
import pickle
from collections.abc import Callable, Iterable
from functools import lru_cache
from typing import TypeVar

from rulekit.analysis.sampling.sampler import broad_sample
from rulekit.compare.subject import subject_of
from rulekit.files.cache import CheckedCache, version_stamp
from rulekit.library.ruleset import Definition, RuleSet

_Result = TypeVar("_Result")


def stored(key: Iterable[object], work_out: Callable[[], _Result]) -> _Result:
    """Return the result that this version of rulekit stored under a key, or work it out and store it."""
    return all_stored([key], lambda _: [work_out()])[0]


def all_stored(
    keys: Iterable[Iterable[object]], work_out: Callable[[list[int]], list[_Result]]
) -> list[_Result]:
    """Return the result of each key. `work_out` is given the places of all that are missing, if any is."""
    cache = CheckedCache("comparison", version_stamp(packages=("numpy", "sympy")))
    digests = list(map(_digest, keys))
    contents = enumerate(map(cache.read, digests))
    results = {place: pickle.loads(content) for place, content in contents if content is not None}
    if missing := [place for place in range(len(digests)) if place not in results]:
        for place, result in zip(missing, work_out(missing), strict=True):
            results[place] = result
            cache.write(digests[place], pickle.dumps(result))
    return [results[place] for place in range(len(digests))]


def row_key(left: RuleSet, right: RuleSet, name: str) -> list[object]:
    """Return all that the row of one quantity depends on.

    That is every clause upstream of it in either rule set, since the sample designs take their values from
    those, and the sample designs themselves.
    """
    names, count = {name}, 0
    while len(names) > count:
        count, names = len(names), right.upstream(*left.upstream(*names))
    sides = [
        (side.manifest.own_scale, [digest for key, digest in _clause_digests(side).items() if key in names])
        for side in (left, right)
    ]
    return [name, _subject_digest(left), _designs_digest(left), sides]


@lru_cache(maxsize=16)
def rule_set_key(rule_set: RuleSet) -> str:
    """Return a digest of every clause of a rule set, and of its subject."""
    return _digest([_subject_digest(rule_set), rule_set.manifest, *_clause_digests(rule_set).values()])


@lru_cache(maxsize=16)
def _clause_digests(rule_set: RuleSet) -> dict[str, str]:
    return {name: _digest(_all_of(definition)) for name, definition in rule_set.definitions.items()}


def _all_of(definition: Definition) -> list[object]:
    """Return what a clause says, how it is cited, which reading it is, and how well it is known."""
    entry, manifest = definition.entry, definition.entry.manifest
    return [
        definition.fingerprint,
        definition.reading,
        definition.symbol,
        definition.each,
        [(branch.evidence, branch.refer) for branch in definition.branches],
        entry.label,
        entry.clause.model_dump_json(),
        manifest.evidence,
        manifest.base_document,
    ]


@lru_cache(maxsize=16)
def _subject_digest(rule_set: RuleSet) -> str:
    vocabulary = rule_set.vocabulary
    files = [path.read_bytes() for path in sorted(vocabulary.folder.glob("*.yaml")) if path.is_file()]
    return _digest([vocabulary.model_dump_json(), subject_of(vocabulary).model_dump_json(), files])


@lru_cache(maxsize=16)
def _designs_digest(rule_set: RuleSet) -> str:
    def draw() -> str:
        designs = broad_sample(rule_set).designs
        return _digest((name, hashlib.sha256(values.tobytes()).digest()) for name, values in designs.items())

    return stored(["designs", rule_set_key(rule_set)], draw)


def _digest(parts: Iterable[object]) -> str:
    return hashlib.sha256(ascii(list(parts)).encode()).hexdigest()
