"""Compares what two rule sets say besides their values: scope, consent, obligation and cited standards."""

from collections.abc import Iterator, Sequence
from typing import Literal

import numpy as np

from rulekit.analysis import terms as t
from rulekit.analysis.inlining import Inliner
from rulekit.analysis.sampling.sample import Sample
from rulekit.compare.result import Provision
from rulekit.compare.search.clause_pair import RuleSetPair
from rulekit.compare.subject import subject_of
from rulekit.formula.reference import Reference
from rulekit.formula.tree import Number, names, walk
from rulekit.library.amendment.fingerprints import definition_of
from rulekit.library.ruleset import BoundLimit, RuleSet
from rulekit.library.source import Entry

LimitKind = Literal["scope", "consent"]
SCOPE_TOPIC = "scope"


def own_entries(rule_set: RuleSet) -> dict[str, Entry]:
    """Return the clauses of the document itself, by the id that aligns them with another's."""
    entries = rule_set.source.entries
    return {entry.id: entry for entry in entries if not (entry.manifest.shared or entry.clause.out_of_scope)}


def limits_of(entry: Entry | None, rule_set: RuleSet, kind: LimitKind) -> list[BoundLimit]:
    """Return a clause's limits of one kind. Referrals are compared with the values, and advice not at all."""
    definition = definition_of(entry, rule_set) if entry else None
    if entry is None or definition is None:
        return []
    is_scope = entry.clause.topic == SCOPE_TOPIC and definition.role == "conditions"
    limits = [bound for bound in definition.limits if not bound.limit.slip]
    if kind == "scope":
        return limits if is_scope else []
    return [bound for bound in limits if bound.limit.then == "agree" and not is_scope]


def provisions_of(pair: RuleSetPair) -> tuple[Provision, ...]:
    """Return the provisions that differ. A paper about former rules has none to compare."""
    sides = pair.left.rule_set, pair.right.rule_set
    if any(side.manifest.historical for side in sides):
        return ()
    left, right = map(own_entries, sides)
    return tuple(
        provision
        for name in dict.fromkeys((*left, *right))
        for provision in _differing(pair, name, (left.get(name), right.get(name)))
    )


def _differing(
    pair: RuleSetPair, name: str, entries: tuple[Entry | None, Entry | None]
) -> Iterator[Provision]:
    sides = pair.left.rule_set, pair.right.rule_set
    kinds: tuple[LimitKind, ...] = ("scope", "consent")
    for kind in kinds:
        limits = [limits_of(entry, side, kind) for entry, side in zip(entries, sides, strict=True)]
        # Rules that work in another way have no clause to set such a limit on.
        is_comparable: bool = kind == "scope" or all(entries) or not pair.own_scale
        is_comparable &= kind == "scope" or name not in subject_of(pair.vocabulary).not_consent
        if any(limits) and is_comparable and not _are_alike(pair, entries, kind):
            used = (
                Reference.of(item.target).name
                for own in limits
                for bound in own
                for item in names(bound.require)
            )
            limited = (
                [name]
                if name in pair.vocabulary.quantities
                else [key for key in used if key in pair.vocabulary.quantities]
            )
            established = all(map(_is_legible, entries, sides, map(bool, limits)))
            yield Provision(kind, name, established, tuple(dict.fromkeys(limited)))
    left, right = entries
    if left and right:
        obligations = left.clause.obligation, right.clause.obligation
        if obligations[0] and obligations[1] and obligations[0].level != obligations[1].level:
            yield Provision("obligation", name)
        if left.clause.cites and right.clause.cites and not _cite_alike(left, right):
            yield Provision("standard", name)


def _cite_alike(left: Entry, right: Entry) -> bool:
    return set(left.clause.cites) == set(right.clause.cites)


def _is_legible(entry: Entry | None, rule_set: RuleSet, has_limit: bool) -> bool:
    """Tell whether our copy shows what a side says. What a damaged copy lacks, the book may have."""
    if entry is None:
        return not is_damaged(rule_set)
    definition = definition_of(entry, rule_set)
    levels = [branch.evidence for branch in definition.branches] if definition and has_limit else []
    return not any(level.is_stand_in for level in (*levels, entry.clause.evidence or entry.manifest.evidence))


def is_damaged(rule_set: RuleSet) -> bool:
    own = (clause for clause in rule_set.definitions.values() if not clause.entry.manifest.shared)
    return any(branch.evidence.is_stand_in for clause in own for branch in clause.branches)


def _are_alike(pair: RuleSetPair, entries: Sequence[Entry | None], kind: LimitKind) -> bool:
    """Tell whether each side's limits have their like on the other side, in this clause or another."""
    sides = pair.left, pair.right
    own = [_requirement(side, entry, kind) for side, entry in zip(sides, entries, strict=True)]
    for required, other in zip(own, reversed(sides), strict=True):
        others = (_requirement(other, entry, kind) for entry in own_entries(other.rule_set).values())
        if required and not any(found and _agree(pair.population, required, found) for found in others):
            return False
    return True


_Requirement = tuple[t.Term, frozenset[float]]  # with the numbers in it


def _requirement(side: Inliner, entry: Entry | None, kind: LimitKind) -> _Requirement | None:
    limits = limits_of(entry, side.rule_set, kind)
    if not (limits and entry and (definition := definition_of(entry, side.rule_set))):
        return None
    parts = side.rule_set.full_names(definition.name)
    required = t.joined("and", [side.condition(bound.require, name) for bound in limits for name in parts])
    numbers = (
        float(node.text) for bound in limits for node in walk(bound.require) if isinstance(node, Number)
    )
    return required, frozenset(numbers)


def _agree(sample: Sample, first: _Requirement, second: _Requirement) -> bool:
    """Tell whether two conditions are one, or have the same numbers and agree in every sample design."""
    if first[0] is second[0]:
        return True
    if first[1] != second[1]:
        return False
    return bool(np.array_equal(sample.evaluate(first[0]), sample.evaluate(second[0]), equal_nan=True))
