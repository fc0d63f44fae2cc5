"""Clauses that a user has checked against the book: confirmed, or found to differ.

A stamp ties each finding to the formula that was checked. When the formula changes, the finding lapses.
"""

import re
from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import replace
from typing import Any

from rulekit.library.amendment.entries import (
    DISPUTED,
    AmendedEntry,
    PlacedChange,
    confirmed_cases,
    mark_of,
    name_of,
)
from rulekit.library.amendment.fingerprints import digest
from rulekit.library.clause import Case, Clause, Reading, Source
from rulekit.library.evidence import Evidence
from rulekit.library.source import Entry

_OUTCOME = {"value", "to", "table", "solve"}
_LIFTED = (Evidence.RECONSTRUCTED, Evidence.CORRECTED)


def case_stamps(entry: Entry, helpers: Sequence[Entry] = ()) -> dict[str, str]:
    """Return a stamp for each case, by its number. It covers the conditions of the cases before it too."""
    clause, notation = entry.clause, entry.manifest.notation
    lines = [clause.unit, *(stamp for helper in helpers for stamp in case_stamps(helper).values())]
    stamps = {}
    for number, case in enumerate(clause.all_cases or (None,), start=1):
        outcome = f"{clause.demand} <= {clause.limit}"
        if case:
            lines.append(case.when or "")
            outcome = case.model_dump_json(include=_OUTCOME, exclude_none=True) + "refer" * bool(case.refer)
        text = re.sub(
            r"[A-Za-z]\w*", lambda word: notation.get(word[0], word[0]), "|".join([*lines, outcome])
        )
        stamps[str(number)] = digest(["".join(text.split())])[:8]
    return stamps


def current_cases(entry: Entry, step: PlacedChange, entries: Sequence[Entry]) -> set[str]:
    """Return the numbers of the cases that still have the formula that the step was checked on."""
    checked = step.change.checked
    assert checked
    by_name = {name_of(other): other for other in entries} if checked.using else {}
    stamps = case_stamps(entry, [by_name[name] for name in checked.using if name in by_name])
    return {number for number, stamp in checked.stamps.items() if stamps.get(number) == stamp}


def confirmed(entry: Entry, step: PlacedChange, numbers: set[str]) -> Entry:
    """Return the clause with these cases as printed, and their other readings closed."""
    known = _known(step, Evidence.PRINTED)
    clause = _with_cases(entry, numbers, _LIFTED, known)
    cases = tuple(
        case.model_copy(update={"readings": _options(case.readings)}) if str(number) in numbers else case
        for number, case in enumerate(clause.cases, start=1)
    )
    settled = AmendedEntry.of(entry, step, clause=clause, confirmed=confirmed_cases(entry) | numbers)
    readings = _options(clause.readings) if settled.is_checked_whole else clause.readings
    left = {"", *readings, *(name for case in cases for name in case.readings)}
    update = {
        "cases": cases,
        "readings": readings,
        "acknowledged": tuple(item for item in clause.acknowledged if item.reading in left),
        "source": (clause.source or Source()).model_copy(update={"citation": known["source"].citation}),
    }
    return replace(settled, clause=clause.model_copy(update=update))


def disputed(entry: Entry, step: PlacedChange, numbers: set[str]) -> Entry:
    """Return the clause with these cases as stand-ins, because the book has other formulas."""
    known = _known(step, Evidence.RECONSTRUCTED)
    known["reason"] = f"{step.change.finding} The book's formula has not been entered."
    levels = (Evidence.PRINTED, Evidence.DELEGATED, *_LIFTED)
    clause = _with_cases(entry, numbers, levels, known)
    return AmendedEntry.of(entry, step, clause=clause, confirmed=confirmed_cases(entry) - numbers)


def taken(entry: Entry, step: PlacedChange) -> Entry:
    """Return a clause that the step has replaced, with the cases that it wrote counted as settled."""
    numbers = {step.change.case} if step.change.case else set(case_stamps(entry))
    return AmendedEntry.of(entry, step, confirmed=confirmed_cases(entry) | numbers)


def _known(step: PlacedChange, evidence: Evidence) -> dict[str, Any]:
    change = step.change
    return {"evidence": evidence, "reason": change.finding, "source": Source(citation=change.cited)}


def _with_cases(entry: Entry, numbers: set[str], levels: Sequence[Evidence], known: dict[str, Any]) -> Clause:
    clause = entry.clause
    chosen = [str(place) in numbers and level in levels for place, level in enumerate(entry.case_evidence, 1)]
    cases: list[Case] = [
        case.model_copy(update=known) if is_chosen else case
        for case, is_chosen in zip(clause.cases, chosen, strict=False)
    ]
    is_outvoted = all(case.evidence for case in cases) and any(chosen)
    return clause.model_copy(update={"cases": tuple(cases), **(known if is_outvoted else {})})


def _options(readings: dict[str, Reading]) -> dict[str, Reading]:
    return {name: reading for name, reading in readings.items() if reading.on_request}


def account_of(
    steps: Sequence[tuple[PlacedChange, Sequence[str]]], entries: Sequence[Entry], base_note: str
) -> str:
    """Say who checked what against which book. Each step comes with the ids of the clauses that it marked."""
    held = [(step.change, step.change.checked, ids[0]) for step, ids in steps if ids and step.change.checked]
    replaced = {name for change, _, name in held if change.replace}
    ways = {name: checked.by for change, checked, name in held if change.confirm and name not in replaced}
    counts = Counter(ways.values())
    books = dict.fromkeys(f"{checked.edition} (checked by {checked.name})" for _, checked, _ in held)
    lapsed = {step.change.confirm or step.change.replace for step, _ in steps} - {""}
    lapsed -= {change.confirm or change.replace for change, _, _ in held}

    def listed(chosen: Iterable[Entry]) -> str:
        return ", ".join(f"{entry.clause.defines or entry.id} ({entry.clause.clause})" for entry in chosen)

    sentences = {
        "Clauses marked (book) were checked against the user's book: {}.": "; ".join(books),
        "Formulas confirmed: {}.": " and ".join(f"{count} by {way}" for way, count in counts.items()),
        "Formulas replaced by the book's: {}.": listed(entry for entry in entries if entry.id in replaced),
        "The book has other formulas, which are not entered, for {}.": listed(
            entry for entry in entries if mark_of(entry) == DISPUTED
        ),
        "These formulas changed after the check, which does not cover them: {}.": ", ".join(sorted(lapsed)),
    }
    # What the rule set's own note says of its stand-ins does not hold for the checked rules.
    kept = (sentence for sentence in re.split(r"(?<=\.) (?=[A-Z])", base_note) if "stand-in" not in sentence)
    said = (sentence.format(names) for sentence, names in sentences.items() if names)
    return " ".join([*said, "The other clauses were not checked against the book.", *kept]).strip()
