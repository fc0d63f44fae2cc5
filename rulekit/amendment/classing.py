"""Classes each change as editorial, stricter, more lenient or mixed, by the comparison engine."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from enum import StrEnum

from rulekit.amendment.changes import ClauseChange, paired
from rulekit.amendment.unreachable import Unreachable, unreachable_branches
from rulekit.compare.result import Basis, Comparison, Row, Scope
from rulekit.compare.rules import compare_rules
from rulekit.compare.search.effects import joint_effect
from rulekit.files.errors import InputError
from rulekit.formula.tree import Number
from rulekit.library.amendment.amended import Amended
from rulekit.library.amendment.entries import PlacedChange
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
    steps: tuple[PlacedChange, ...]
    effect: Effect
    comparison: Comparison | None  # of the shared quantities that it shows in, old on the left
    downstream: tuple[Definition, ...]
    has_reversed_range: bool = False  # written from its strict end to its lenient one
    unreachable: tuple[Unreachable, ...] = ()
    joint_rows: tuple[Row, ...] = ()  # of the whole amendment, where other changes meet this one

    @property
    def rows(self) -> list[Row]:
        """The rows that this change alters."""
        return [row for row in self.comparison.rows if row.changed] if self.comparison else []

    @property
    def compared_rows(self) -> list[Row]:
        """Every row that the class rests on."""
        return [*(self.comparison.rows if self.comparison else ()), *self.joint_rows]

    @property
    def is_declared_editorial(self) -> bool:
        """Whether the author says so of every step that could have changed its words."""
        written = [step.change for step in self.steps if step.change.kind != "renumber"]
        worded = [
            item for item in written if item.kind != "replace" or item.written("title", "summary", "cites")
        ]
        return bool(written) and all(change.editorial for change in worded or written)

    @property
    def basis(self) -> Basis | None:
        """How the class is known. A mixed class is proved by its witnesses."""
        if self.effect in (Effect.MIXED, Effect.UNCLASSED):
            return "proved" if self.effect == Effect.MIXED else None
        # The proof of a row that differs only beyond the usual ranges says nothing of the direction there.
        proved = (row.basis == "proved" and (row.differences or not row.beyond) for row in self.compared_rows)
        return "proved" if all(proved) else "sampled"

    @property
    def scope(self) -> Scope | None:
        everywhere = all(row.scope == "all_inputs" for row in self.compared_rows)
        return self.basis and ("all_inputs" if everywhere else "usual_ranges")


def classed_changes(amended: Amended) -> list[ClassedChange]:
    changes = [
        change
        for key, change in paired(amended.base, amended.result).items()
        if (change.aspects or amended.steps_on(key)) and not change.is_a_standards
    ]
    alone = [_classed(change, _alone(change, changes, amended), amended) for change in changes]
    return [_with_the_others(change, alone, amended) for change in alone]


def basis_of(changes: Sequence[ClassedChange]) -> Basis | None:
    """Return how the class of all the changes together is known."""
    effect = together(change.effect for change in changes)
    proved = effect == Effect.MIXED or all(change.basis == "proved" for change in changes)
    return None if effect == Effect.UNCLASSED else "proved" if proved else "sampled"


def scope_of(changes: Sequence[ClassedChange]) -> Scope | None:
    """Return the inputs for which the class of all the changes together is known."""
    everywhere = all(change.scope == "all_inputs" for change in changes)
    return basis_of(changes) and ("all_inputs" if everywhere else "usual_ranges")


def together(effects: Iterable[Effect]) -> Effect:
    found = set(effects) - {Effect.EDITORIAL}
    if Effect.MIXED in found or {Effect.STRICTER, Effect.MORE_LENIENT} <= found:
        return Effect.MIXED
    return Effect.UNCLASSED if Effect.UNCLASSED in found else next(iter(found), Effect.EDITORIAL)


def shared_users(name: str, rule_set: RuleSet) -> set[str]:
    """Return the vocabulary's quantities that hold a clause: the clause itself, or its first users."""
    found, waiting = set(), [name] if name in rule_set.definitions else []
    while waiting:
        found.add(current := waiting.pop())
        if rule_set.is_private(current):
            users = (key for key, definition in rule_set.definitions.items() if current in definition.uses)
            waiting += [key for key in users if key not in found]
    return {key for key in found if not rule_set.is_private(key)}


def is_same_mathematics(left: RuleSet, right: RuleSet, name: str) -> bool:
    """Return whether two clauses are proved the same; the lack of a witness is not enough."""
    rows = () if left.is_private(name) else compare_rules(left, right, only=[name]).rows
    return bool(rows) and not any(row.changed for row in rows)


def effect_of(row: Row, beyond: bool = True) -> Effect:
    """Return the class of one row. Without `beyond`, only the usual ranges count."""
    outside = row.beyond if beyond else ()
    found = [
        _BY_SIDE[difference.stricter] for difference in (*row.differences, *outside) if not difference.is_gap
    ]
    if found:
        return together(found)
    return Effect.EDITORIAL if row.outcome.is_same and not (row.gaps or outside) else Effect.UNCLASSED


def _classed(change: ClauseChange, compared: RuleSet, amended: Amended) -> ClassedChange:
    """Class a change by comparing the base with `compared`, which holds the change."""
    old, new, name = amended.base, amended.result, change.name
    effects, comparison, unchanged_users = [], None, []
    is_demand = bool(change.entry.clause.check or change.entry.clause.requirement)
    if is_demand and not (change.old and change.new):
        effects.append(Effect.STRICTER if change.new else Effect.MORE_LENIENT)
    elif change.alters_mathematics:
        if users := sorted(shared_users(name, old) | shared_users(name, new)):
            comparison = compare_rules(old, compared, only=users)
            effects += map(effect_of, comparison.rows)
            unchanged_users = users if together(effects) == Effect.EDITORIAL else []
        effects += [Effect.UNCLASSED] if _escapes_comparison(change, amended) else []
    carries_on = change.alters_mathematics or "evidence" in change.aspects
    reached = (new if change.new else old).downstream(name) - {name} if carries_on else set()
    classed = ClassedChange(
        change,
        tuple(amended.steps_on(change.entry.id)),
        together(effects),
        comparison,
        tuple(definition for key, definition in new.definitions.items() if key in reached),
        _is_reversed(change, new),
        tuple(unreachable_branches(change, new, unchanged_users)),
    )
    unjudged = change.alters_words and not classed.is_declared_editorial
    is_more_than_editorial = unjudged or change.alters_readings or classed.unreachable
    if classed.effect == Effect.EDITORIAL and is_more_than_editorial:
        return replace(classed, effect=Effect.UNCLASSED)
    return classed


def _with_the_others(
    change: ClassedChange, every: Sequence[ClassedChange], amended: Amended
) -> ClassedChange:
    """Check a class against the whole amendment: changes that meet can do what neither does alone."""
    own = {row.quantity for row in change.compared_rows}
    meeting = [other for other in every if own & {row.quantity for row in other.compared_rows}]
    if len(meeting) < 2 or (change.comparison and change.comparison.right is amended.result):
        return change
    rows = compare_rules(amended.base, amended.result, only=own).rows
    apart = together(other.effect for other in meeting)
    if together([apart, *map(effect_of, rows)]) == apart:
        return replace(change, joint_rows=rows)
    return _classed(change.clause, amended.result, amended)


def _is_reversed(change: ClauseChange, rule_set: RuleSet) -> bool:
    """Return whether a range of two plain numbers runs from its strict end to its lenient one."""
    branches = change.new_definition.branches if change.new_definition and change.alters_mathematics else ()
    spans = [
        float(branch.to.text) - float(branch.value.text)
        for branch in branches
        if isinstance(branch.value, Number) and isinstance(branch.to, Number)
    ]
    return any(span * joint_effect([rule_set], change.name) < 0 for span in spans)


def _escapes_comparison(change: ClauseChange, amended: Amended) -> bool:
    """Return whether a change touches limits, or a check that the vocabulary does not name."""
    if change.alters_conditions:
        return True
    new = amended.result
    reached = (new.definitions[key] for key in new.downstream(change.name) if key in new.definitions)
    private = any(definition.role != "quantity" and new.is_private(definition.name) for definition in reached)
    return private and not shared_users(change.name, new)


def _alone(change: ClauseChange, every: Sequence[ClauseChange], amended: Amended) -> RuleSet:
    """Return the new rules with the other replacements undone, so that a change is classed by itself."""
    others = {
        other.entry.id: other.old
        for other in every
        if other is not change and other.old and other.alters_mathematics
    }
    if not others or not (change.old and change.new):
        return amended.result
    source = amended.result.source
    entries = {entry.id: entry for entry in (*amended.base.source.entries, *source.entries)} | others
    try:
        return build(replace(source, entries=tuple(entries.values())), amended.result.name)
    except InputError:  # the changes only make sense together
        return amended.result
