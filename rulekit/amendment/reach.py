"""Which designs reach each changed clause, and where the sampler should look for more."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np

from rulekit.amendment.changes import ClauseChange, paired
from rulekit.analysis.arrays import Mask
from rulekit.analysis.sampling.aiming import Lead
from rulekit.analysis.sampling.sample import Sample
from rulekit.compare.search.measure import NOISE
from rulekit.formula.reference import Reference
from rulekit.formula.text import canonical_text
from rulekit.formula.tree import Logic, Node, Unary
from rulekit.library.ruleset import BoundLimit, Branch, Definition, RuleSet


@dataclass(frozen=True, eq=False)
class Reach:
    """For each design, how near it comes to one change. Each mask lies within the one above."""

    change: ClauseChange
    clause: Mask  # its rating uses the clause, before or after
    case: Mask  # it falls under a case or a limit that is changed
    touched: Mask  # the clause gives it another value, or another limit is broken


def changed_clauses(old: RuleSet, new: RuleSet) -> list[ClauseChange]:
    """Return the clauses whose mathematics changes. One that only serves another of them is left out."""
    changes = [change for change in paired(old, new).values() if change.alters_mathematics]
    served = {name for change in changes for item in _definitions(change) for name in item.uses}
    return [change for change in changes if len(_definitions(change)) == 2 or change.name not in served]


def reach_of(changes: Sequence[ClauseChange], before: Sample, after: Sample) -> list[Reach]:
    """Return the reach of each change, at both ends of any range, with and without estimates."""
    old, new = before.rule_set, after.rule_set
    ways = [
        (
            Sample(first, before.designs, at_strict_ends=strict),
            Sample(second, after.designs, at_strict_ends=strict),
        )
        for first, second in dict.fromkeys([(old, new), (old.estimating, new.estimating)])
        for strict in (False, True)
    ]
    return [_reach(change, ways) for change in changes]


def _reach(change: ClauseChange, ways: Sequence[tuple[Sample, Sample]]) -> Reach:
    clause, case, touched = np.zeros((3, ways[0][0].count), bool)
    sides = (change.old_definition, change.new_definition)
    for samples in ways:
        for side, (own, other) in enumerate((sides, sides[::-1])):
            sample = samples[side]
            for name in sample.rule_set.full_names(own.name) if own else ():
                assert own is not None
                used, part = sample.uses(name) & (sample[f"given({name})"] == 0), Reference.of(name).part
                clause |= used
                edited = {branch.key for branch in _changed_cases(own, other)}
                for branch, _, chosen in sample.cases(name):
                    case |= used & chosen & (branch.key in edited)
                differs = ~np.isclose(samples[0][name], samples[1][name], rtol=NOISE, atol=0, equal_nan=True)
                broken = [_broken(*pair, part) for pair in ((sample, own), (samples[1 - side], other))]
                for outcome, mask in broken[0].items():
                    differs |= mask & ~broken[1].get(outcome, np.zeros_like(mask))
                touched |= used & differs
    return Reach(change, clause, case | touched, touched)


def _broken(sample: Sample, definition: Definition | None, part: str) -> dict[tuple[str, str], Mask]:
    """Return the designs that break the clause's limits, by what each limit then says."""
    found: dict[tuple[str, str], Mask] = {}
    for bound in definition.limits if definition else ():
        assert definition is not None
        outcome = bound.limit.then, bound.limit.message
        mask = sample.holds(definition.applies, part) & (sample.value_of(bound.require, part) == 0)
        found[outcome] = mask | found.get(outcome, False)
    return found


def leads_to(change: ClauseChange, old: RuleSet, new: RuleSet) -> list[Lead]:
    """Return a lead to each changed case and limit, of this clause and of those that it uses."""
    feeding = old.upstream(change.name) | new.upstream(change.name)
    leads = []
    for item in paired(old, new).values():
        if item.name in feeding and item.alters_mathematics:
            sides = (item.old_definition, item.new_definition)
            for rule_set, (own, other) in zip((old, new), (sides, sides[::-1]), strict=True):
                leads += [
                    Lead(rule_set, rule_set.full_names(own.name)[-1], where, trees=trees)
                    for where, trees in (_places(own, other) if own else ())
                    if own
                ]
    return leads


def _places(own: Definition, other: Definition | None) -> Iterator[tuple[Node | None, tuple[Node, ...]]]:
    """Yield the conditions under which a change may show, each with the formulas concerned."""
    yield own.applies, tuple(own.trees)
    counterparts = {branch.key: branch.when for branch in other.branches} if other else {}
    for branch in _changed_cases(own, other):
        earlier = (item.when for item in own.branches[: own.branches.index(branch)])
        taken = [*(Unary("not", when) for when in earlier if when), *filter(None, [branch.when])]
        moved = counterparts.get(branch.key)
        if moved and branch.when and canonical_text(moved) != canonical_text(branch.when):
            yield Logic("and", (*taken, Unary("not", moved))), branch.trees
        yield Logic("and", tuple(taken)) if len(taken) > 1 else next(iter(taken), None), branch.trees
    for bound in _changed_limits(own, other):
        yield Unary("not", bound.require), (bound.require,)


def _changed_cases(own: Definition, other: Definition | None) -> list[Branch]:
    def text(branch: Branch) -> tuple[object, ...]:
        return branch.when is None, *map(canonical_text, branch.trees)

    kept = set(map(text, other.branches)) if other else set()
    return [branch for branch in own.branches if text(branch) not in kept]


def _changed_limits(own: Definition, other: Definition | None) -> list[BoundLimit]:
    kept = {(bound.limit.then, canonical_text(bound.require)) for bound in other.limits} if other else set()
    return [bound for bound in own.limits if (bound.limit.then, canonical_text(bound.require)) not in kept]


def _definitions(change: ClauseChange) -> list[Definition]:
    return [definition for definition in (change.old_definition, change.new_definition) if definition]
