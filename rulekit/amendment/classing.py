"""Classes each change as editorial, stricter, more lenient or mixed, by the comparison engine."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from enum import StrEnum

from rulekit.amendment.changes import ClauseChange, paired
from rulekit.compare.result import Comparison, Row
from rulekit.compare.rules import compare_rules
from rulekit.compare.search.effects import joint_effect
from rulekit.files.errors import InputError
from rulekit.formula.tree import Number
from rulekit.library.amendment.amended import Amended
from rulekit.library.amendment.entries import Step
from rulekit.library.build import build
from rulekit.library.ruleset import Definition, RuleSet


class Effect(StrEnum):
    EDITORIAL = "editorial"
    STRICTER = "stricter"
    MORE_LENIENT = "more_lenient"
    MIXED = "mixed"
    UNCLASSED = "unclassed"  # it is not shown to be editorial, and no one direction is shown either


_BY_SIDE = {"right": Effect.STRICTER, "left": Effect.MORE_LENIENT, None: Effect.UNCLASSED}


@dataclass(frozen=True)
class ClassedChange:
    clause: ClauseChange
    steps: tuple[Step, ...]
    effect: Effect
    comparison: Comparison | None  # of the shared quantities that it shows in, old on the left
    downstream: tuple[Definition, ...]
    has_reversed_range: bool = False  # written from its strict end to its lenient one

    @property
    def rows(self) -> list[Row]:
        return [row for row in self.comparison.rows if row.changed] if self.comparison else []


def classed_changes(amended: Amended) -> list[ClassedChange]:
    old, new = amended.base, amended.result
    changes = [
        change
        for key, change in paired(old, new).items()
        if (change.aspects or amended.steps_on(key)) and not change.is_a_standards
    ]
    return [_classed(change, changes, amended) for change in changes]


def together(effects: Iterable[Effect]) -> Effect:
    found = set(effects) - {Effect.EDITORIAL}
    if Effect.MIXED in found or {Effect.STRICTER, Effect.MORE_LENIENT} <= found:
        return Effect.MIXED
    return Effect.UNCLASSED if Effect.UNCLASSED in found else next(iter(found), Effect.EDITORIAL)


def shared_users(name: str, rule_set: RuleSet) -> set[str]:
    """The vocabulary's quantities that hold this clause: itself, or the first ones that use it."""
    found, waiting = set(), [name] if name in rule_set.definitions else []
    while waiting:
        found.add(current := waiting.pop())
        if rule_set.is_private(current):
            users = (key for key, one in rule_set.definitions.items() if current in one.uses)
            waiting += [key for key in users if key not in found]
    return {key for key in found if not rule_set.is_private(key)}


def is_same_mathematics(left: RuleSet, right: RuleSet, name: str) -> bool:
    """Proved, not merely without a witness."""
    rows = () if left.is_private(name) else compare_rules(left, right, only=[name]).rows
    return bool(rows) and not any(row.changed for row in rows)


def _classed(change: ClauseChange, every: Sequence[ClauseChange], amended: Amended) -> ClassedChange:
    old, new, name = amended.base, amended.result, change.name
    steps = tuple(amended.steps_on(change.entry.id))
    effects, comparison = [], None
    is_demand = bool(change.entry.clause.check or change.entry.clause.requirement)
    if is_demand and not (change.old and change.new):
        effects.append(Effect.STRICTER if change.new else Effect.MORE_LENIENT)
    elif change.alters_mathematics:
        names = sorted(shared_users(name, old) | shared_users(name, new))
        comparison = compare_rules(old, _alone(change, every, amended), only=names) if names else None
        effects += [_effect_of(row) for row in (comparison.rows if comparison else ())]
        effects += [Effect.UNCLASSED] if _escapes_comparison(change, amended) else []
    carries_on = change.alters_mathematics or "evidence" in change.aspects
    reached = (new if change.new else old).downstream(name) - {name} if carries_on else set()
    downstream = tuple(one for key, one in new.definitions.items() if key in reached)
    return ClassedChange(change, steps, together(effects), comparison, downstream, _is_reversed(change, new))


def _is_reversed(change: ClauseChange, rule_set: RuleSet) -> bool:
    """Only ranges between two plain numbers are looked at."""
    branches = change.new_definition.branches if change.new_definition and change.alters_mathematics else ()
    spans = [
        float(one.to.text) - float(one.value.text)
        for one in branches
        if isinstance(one.value, Number) and isinstance(one.to, Number)
    ]
    return any(span * joint_effect([rule_set], change.name) < 0 for span in spans)


def _effect_of(row: Row) -> Effect:
    if not row.changed:
        return Effect.EDITORIAL
    beyond = (one for one in row.beyond if one.kind in ("value", "within_range"))
    found = [_BY_SIDE[one.stricter] for one in (*row.differences, *beyond)]
    return together(found) if found else Effect.UNCLASSED


def _escapes_comparison(change: ClauseChange, amended: Amended) -> bool:
    """The engine compares values in the vocabulary: not limits, nor a check that has no name there."""
    if change.alters_conditions:
        return True
    new = amended.result
    reached = (new.definitions[key] for key in new.downstream(change.name) if key in new.definitions)
    private = any(one.role != "quantity" and new.is_private(one.name) for one in reached)
    return private and not shared_users(change.name, new)


def _alone(change: ClauseChange, every: Sequence[ClauseChange], amended: Amended) -> RuleSet:
    """The new rules with the other replacements undone, so that none is classed by another's effect."""
    others = {
        one.entry.id: one.old for one in every if one is not change and one.old and one.alters_mathematics
    }
    if not others or not (change.old and change.new):
        return amended.result
    source = amended.result.source
    entries = {entry.id: entry for entry in (*amended.base.source.entries, *source.entries)} | others
    try:
        return build(replace(source, entries=tuple(entries.values())), amended.result.name)
    except InputError:  # the changes only make sense together
        return amended.result
