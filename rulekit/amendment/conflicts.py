"""Drafts that cannot simply both be adopted, as they touch one clause or take one number."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import combinations

from rulekit.files.errors import InputError
from rulekit.library.amendment.amended import Amended
from rulekit.library.amendment.entries import PlacedChange
from rulekit.library.source import Entry


@dataclass(frozen=True)
class Conflict:
    entry: Entry
    drafts: tuple[str, str]
    steps: tuple[PlacedChange, PlacedChange]


def conflicts(drafts: Sequence[Amended]) -> list[Conflict]:
    """Return the conflicts of each two drafts. A draft never conflicts with the draft that it amends."""
    found = []
    for first, second in combinations(drafts, 2):
        if first.base.source.folder.resolve() != second.base.source.folder.resolve():
            problem = f"{first.result.name} and {second.result.name} amend different documents"
            raise InputError(problem, fix="Name only drafts of one rule set")
        if _builds_on(first, second) or _builds_on(second, first):
            continue
        names = first.result.name, second.result.name
        entries = {clause.id: clause for side in (first.result, first.base) for clause in side.source.entries}
        for key in dict.fromkeys(key for applied in first.applied for key in applied.ids):
            if key in entries and (theirs := second.steps_on(key)):
                found.append(Conflict(entries[key], names, (first.steps_on(key)[0], theirs[0])))
        others = _new_numbers(second)
        for number, (entry, step) in _new_numbers(first).items():
            other, other_step = others.get(number, (entry, step))
            if other.id != entry.id:
                found.append(Conflict(entry, names, (step, other_step)))
    return found


def shared_numbers(amended: Amended) -> dict[str, list[Entry]]:
    """Return each number that a clause is moved to while other clauses keep it, with those clauses."""
    before = {entry.id: entry.clause.clause for entry in amended.base.source.entries}
    own = [entry for entry in amended.result.source.entries if not entry.via]
    found = {
        number: [clause for clause in own if clause.clause.clause == number == before.get(clause.id)]
        for number, (_, step) in _new_numbers(amended).items()
        if step.change.renumber
    }
    return {number: entries for number, entries in found.items() if entries}


def _new_numbers(amended: Amended) -> dict[str, tuple[Entry, PlacedChange]]:
    """Return the numbers that are given to added or renumbered clauses."""
    before = {entry.id: entry.clause.clause for entry in amended.base.source.entries}
    return {
        entry.clause.clause: (entry, step)
        for entry in amended.result.source.entries
        if not entry.via and entry.clause.clause != before.get(entry.id)
        for step in amended.steps_on(entry.id)
        if step.change.add or step.change.renumber
    }


def _builds_on(upper: Amended, lower: Amended) -> bool:
    return bool(lower.files) and lower.files[-1].resolve() in {file.resolve() for file in upper.files}
