"""Where amended rules could be more lenient than the requirement that they implement."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import Literal

from rulekit.amendment.changes import ClauseChange, paired
from rulekit.amendment.classing import shared_users
from rulekit.compare.result import Comparison, Difference, Row
from rulekit.compare.rules import compare_rules
from rulekit.evaluate.evaluation import Evaluation
from rulekit.evaluate.ranges_and_readings import usable
from rulekit.library.catalogue import load_rules, rules_beside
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
        """The minimum prints no figure here: it refers to a standard, of which we hold a description."""
        return self.difference is not None and self.difference.witness.outcomes[0].delegated


@dataclass(frozen=True)
class Conformity:
    minimum: RuleSet
    shortfalls: tuple[Shortfall, ...]
    compared: int  # quantities and checks

    def of(self, origin: Origin, established: bool = True) -> list[Shortfall]:
        return [one for one in self.shortfalls if (one.origin, one.established) == (origin, established)]


def implemented_by(rule_set: RuleSet) -> RuleSet | None:
    name = rule_set.manifest.implements
    return load_rules(rules_beside(name, rule_set.source.folder)) if name else None


def conformity(base: RuleSet, result: RuleSet) -> Conformity | None:
    """Clause by clause: a stricter clause elsewhere is not set off against a lenient one."""
    minimum = implemented_by(base)
    if minimum is None:
        return None
    changes = [change for change in paired(base, result).values() if change.aspects]
    names = [change.name for change in changes if change.alters_mathematics or "evidence" in change.aspects]
    touched = {shared for name in names for side in (base, result) for shared in shared_users(name, side)}
    before, now = compare_rules(minimum, base), compare_rules(minimum, result, only=touched)
    had = [one for row in before.rows for one in _shortfalls(before, row, (minimum, base))]
    found = [one for row in now.rows for one in _shortfalls(now, row, (minimum, result), base)]
    found += _not_compared(changes, minimum, touched)
    found += _perhaps_widened(found, base, result)
    still = {one.name for one in found}
    found += [replace(one, origin="cleared") for one in had if one.name in touched - still and one.difference]
    # An old shortfall that the amendment worsens was still there before.
    worsened = still - {one.name for one in found if one.origin == "inherited"}
    found += [
        replace(one, own=result.definitions[one.name].entry)
        for one in had
        if (one.name not in touched or one.name in worsened) and one.name in result.definitions
    ]
    compared = {row.quantity for row in (*before.rows, *now.rows) if row.left} & set(result.definitions)
    return Conformity(minimum, tuple(found), len(compared))


def _not_compared(changes: list[ClauseChange], minimum: RuleSet, touched: set[str]) -> Iterator[Shortfall]:
    """What a comparison of values cannot see: a clause that is gone, or one whose limits have changed."""
    required = {entry.id: entry for entry in minimum.source.entries}
    for change in changes:
        key, clause = change.entry.id, change.entry.clause
        if key not in required or change.old is None or change.is_a_standards:
            continue
        if change.new is None and (clause.check or clause.requirement or key in touched):
            note = "The amendment deletes the clause that answers to this one."
            yield Shortfall(key, "introduced", not clause.defines, required[key], None, note=note)
        elif change.new and change.alters_conditions:
            note = "Its limits or its field of application change. Those are not compared."
            yield Shortfall(key, "introduced", False, required[key], change.new, note=note)


def _perhaps_widened(found: list[Shortfall], base: RuleSet, result: RuleSet) -> list[Shortfall]:
    """A witness shows only the worst of a shortfall, so an old one can hide a smaller new one."""
    new = {one.name for one in found if one.origin == "introduced"}
    old = {one.name: one for one in found if one.name not in new}
    rows = compare_rules(base, result, only=old).rows if old else ()
    note = "The clause could already be more lenient than this one, and the amendment eases it in places."
    return [
        Shortfall(
            row.quantity, "introduced", False, old[row.quantity].required, old[row.quantity].own, note=note
        )
        for row in rows
        if any(one.stricter != "right" for one in (*row.differences, *row.beyond))
    ]


def _shortfalls(
    comparison: Comparison, row: Row, sides: tuple[RuleSet, RuleSet], base: RuleSet | None = None
) -> Iterator[Shortfall]:
    """`base` is given for a row that the amendment touches."""
    if not (row.left and row.right):
        return
    entries = sides[0].definitions[row.quantity].entry, sides[1].definitions[row.quantity].entry
    for difference in (*row.differences, *row.beyond):
        if difference.kind == "value" and difference.stricter != "right":
            is_new = base is not None and not _was_no_better(difference, base)
            # A design outside the usual ranges is still rated, so a new shortfall counts there too.
            if not is_new and difference in row.beyond:
                continue
            established = difference.established and difference.stricter is not None
            origin: Origin = "introduced" if is_new else "inherited"
            yield Shortfall(row.quantity, origin, established, *entries, comparison, difference)
    for gap in row.gaps:
        if base and gap.kind == "only_right" and _as_it_was(gap, base) is None:
            yield Shortfall(row.quantity, "introduced", False, *entries, comparison, gap)
    if row.outcome == "undecided":
        note = f"Undecided: {row.method}."
        yield Shortfall(row.quantity, "introduced" if base else "inherited", False, *entries, note=note)


def _as_it_was(difference: Difference, base: RuleSet) -> float | None:
    """Replays the witness under the rules before the amendment."""
    witness = difference.witness
    return usable(Evaluation(base, witness.inputs)[witness.name]) if base.quantity(witness.name) else None


def _was_no_better(difference: Difference, base: RuleSet) -> bool:
    was, least, now = _as_it_was(difference, base), difference.witness.left, difference.witness.right
    if was is None or least is None or now is None or now == least:
        return False
    return (was - least) / (now - least) > 1 - 1e-9
