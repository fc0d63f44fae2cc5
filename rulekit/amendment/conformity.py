"""Where amended rules could be more lenient than the requirement that they implement."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import Literal

from rulekit.amendment.changes import ClauseChange, paired
from rulekit.amendment.classing import shared_users
from rulekit.compare.result import Comparison, Difference, Row
from rulekit.compare.rules import compare_rules
from rulekit.compare.shortfalls import implemented_by, is_shown, may_fall_short
from rulekit.evaluate.evaluation import Evaluation
from rulekit.evaluate.ranges_and_readings import usable
from rulekit.library.ruleset import RuleSet
from rulekit.library.source import Entry

Origin = Literal["introduced", "inherited", "cleared"]


@dataclass(frozen=True)
class Shortfall:
    name: str
    origin: Origin
    established: bool  # false where it rests on a stand-in, or the engine could not decide
    required: Entry  # the clause of the minimum
    own: Entry | None  # none where the amendment deletes it
    comparison: Comparison | None = None  # the minimum on the left
    difference: Difference | None = None
    note: str = ""  # where no difference shows it

    @property
    def row(self) -> Row | None:
        return self.comparison[self.name] if self.comparison else None

    @property
    def is_against_a_standard(self) -> bool:
        """Whether the minimum prints no figure here, but refers to a standard."""
        return self.difference is not None and self.difference.witness.outcomes[0].delegated


@dataclass(frozen=True)
class Conformity:
    minimum: RuleSet
    shortfalls: tuple[Shortfall, ...]
    compared: int  # quantities and checks

    def of(self, origin: Origin, established: bool = True) -> list[Shortfall]:
        return [
            shortfall
            for shortfall in self.shortfalls
            if (shortfall.origin, shortfall.established) == (origin, established)
        ]


def conformity(base: RuleSet, result: RuleSet) -> Conformity | None:
    """Compare amended rules with their minimum. A stricter clause does not make up for a lenient one."""
    minimum = implemented_by(base)
    if minimum is None:
        return None
    changes = [change for change in paired(base, result).values() if change.aspects]
    names = [change.name for change in changes if change.alters_mathematics or "evidence" in change.aspects]
    touched = {shared for name in names for side in (base, result) for shared in shared_users(name, side)}
    before, now = compare_rules(minimum, base), compare_rules(minimum, result, only=touched)
    had = [shortfall for row in before.rows for shortfall in _shortfalls(before, row, (minimum, base))]
    found = [shortfall for row in now.rows for shortfall in _shortfalls(now, row, (minimum, result), base)]
    found += _not_compared(changes, minimum, touched)
    found += _perhaps_widened(found, base, result)
    still = {shortfall.name for shortfall in found}
    found += [
        replace(shortfall, origin="cleared")
        for shortfall in had
        if shortfall.name in touched - still and shortfall.difference
    ]
    # An old shortfall that the amendment worsens was still there before.
    worsened = still - {shortfall.name for shortfall in found if shortfall.origin == "inherited"}
    found += [
        replace(shortfall, own=result.definitions[shortfall.name].entry)
        for shortfall in had
        if (shortfall.name not in touched or shortfall.name in worsened)
        and shortfall.name in result.definitions
    ]
    compared = {row.quantity for row in (*before.rows, *now.rows) if row.left} & set(result.definitions)
    return Conformity(minimum, tuple(found), len(compared))


def _not_compared(changes: list[ClauseChange], minimum: RuleSet, touched: set[str]) -> Iterator[Shortfall]:
    """Yield the shortfalls that values cannot show: a deleted clause, or changed limits."""
    required = {entry.id: entry for entry in minimum.source.entries}
    for change in changes:
        key, clause = change.entry.id, change.entry.clause
        if key not in required or change.old is None or change.is_a_standards:
            continue
        if change.new is None and (clause.check or clause.requirement or key in touched):
            note = "The amendment deletes the clause that implements this requirement."
            yield Shortfall(key, "introduced", not clause.defines, required[key], None, note=note)
        elif change.new and change.alters_conditions:
            note = "Its limits or its field of application change. Those are not compared."
            yield Shortfall(key, "introduced", False, required[key], change.new, note=note)


def _perhaps_widened(found: list[Shortfall], base: RuleSet, result: RuleSet) -> list[Shortfall]:
    """Return the old shortfalls that the amendment eases further: each may hide a smaller new one."""
    new = {shortfall.name for shortfall in found if shortfall.origin == "introduced"}
    old = {shortfall.name: shortfall for shortfall in found if shortfall.name not in new}
    rows = compare_rules(base, result, only=old).rows if old else ()
    note = "The clause could already be more lenient than the minimum, and the amendment eases it in places."
    return [
        Shortfall(
            row.quantity, "introduced", False, old[row.quantity].required, old[row.quantity].own, note=note
        )
        for row in rows
        if any(difference.stricter != "right" for difference in (*row.differences, *row.beyond))
    ]


def _shortfalls(
    comparison: Comparison, row: Row, sides: tuple[RuleSet, RuleSet], base: RuleSet | None = None
) -> Iterator[Shortfall]:
    """Yield the shortfalls of one row. `base` is given for a row that the amendment touches."""
    if not (row.left and row.right):
        return
    entries = sides[0].definitions[row.quantity].entry, sides[1].definitions[row.quantity].entry
    for difference in (*row.differences, *row.beyond):
        if may_fall_short(difference):
            is_new = base is not None and not _was_no_better(difference, base)
            # A design outside the usual ranges is still rated, so a new shortfall counts there too.
            if not is_new and difference in row.beyond:
                continue
            origin: Origin = "introduced" if is_new else "inherited"
            yield Shortfall(row.quantity, origin, is_shown(difference), *entries, comparison, difference)
    for gap in row.gaps:
        if base and gap.kind == "only_right" and _as_it_was(gap, base) is None:
            yield Shortfall(row.quantity, "introduced", False, *entries, comparison, gap)
    if row.outcome == "undecided":
        note = f"Undecided: {row.method}."
        yield Shortfall(row.quantity, "introduced" if base else "inherited", False, *entries, note=note)


def _as_it_was(difference: Difference, base: RuleSet) -> float | None:
    """Return the witness's value under the rules before the amendment."""
    witness = difference.witness
    return usable(Evaluation(base, witness.inputs)[witness.name]) if base.quantity(witness.name) else None


def _was_no_better(difference: Difference, base: RuleSet) -> bool:
    was, least, now = _as_it_was(difference, base), difference.witness.left, difference.witness.right
    if was is None or least is None or now is None or now == least:
        return False
    return (was - least) / (now - least) > 1 - 1e-9
