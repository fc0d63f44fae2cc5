"""Replaces the mathematics of one clause: all of it, one case, a new case, or one row of a table."""

import re
from collections.abc import Sequence
from itertools import takewhile
from typing import Any

from rulekit.files.yaml_file import Key
from rulekit.library.amendment.entries import AmendedEntry, PlacedChange, name_of, words_in
from rulekit.library.amendment.model import Change
from rulekit.library.amendment.present_value import PresentValue
from rulekit.library.clause import Case, Clause, Reading, Source, Table
from rulekit.library.evidence import Evidence
from rulekit.library.source import PARTLY_ADOPTED, Entry, RuleSource

_Written = tuple[tuple[Key, PlacedChange], ...]
_NO_BODY: dict[str, Any] = {"formula": None, "cases": (), "table": None, "solve": None, "assumed": ""}
_NO_OUTCOME: dict[str, Any] = dict.fromkeys(
    ("value", "to", "table", "solve", "refer", "estimate", "favourable"), None
) | {"assumed": ""}


def provenance(step: PlacedChange) -> dict[str, Any]:
    """Return the evidence, reason and source of a change's text.

    A draft's evidence is `given`: it is known exactly, and it is the user's, not the society's.
    """
    change = step.change
    evidence = change.evidence or (Evidence.PRINTED if step.official or change.checked else Evidence.GIVEN)
    reason = change.finding or change.reason
    return {"evidence": evidence, "reason": reason, "source": Source(citation=change.cited)}


def replaced(entry: Entry, step: PlacedChange, source: RuleSource) -> Entry:
    change = step.change
    _check_fits(entry.clause, step)
    entry = _taken_over(entry, source) if entry.via else entry
    clause, evidence = entry.clause, entry.clause.evidence or entry.manifest.evidence
    written = entry.cases_written if isinstance(entry, AmendedEntry) else ()
    update: dict[str, Any] = {}
    present, adoption = PresentValue(entry, source.vocabulary), entry.adoption and PARTLY_ADOPTED
    if change.add_case:
        update, written = _with_case(present, step, written)
    elif change.case or change.row:
        index = _case_index(clause, step, change.case, written)
        update = _one_case(present, index, step, evidence)
        written = _placed(written, index + 1, len(update["cases"]) - len(clause.all_cases))
        written = (*written, (("cases", index), step))
    elif change.has_body and present.is_used_by(*_new_cases(change)):
        update, written = _built_on_present(present, step), ()
    elif change.has_body:
        update, written, adoption = _whole_body(step), (), ""
    elif sides := change.written("demand", "limit"):
        update = sides | _partly_new(step, evidence, clause.reason, whole=len(sides) == 2)
    update |= change.written("limits", "applies", "empirical", "title", "summary", "cites")
    if change.applies is not None and not change.applies.strip():
        update["applies"] = None
    clause = clause.model_copy(update={**update, "acknowledged": ()})
    return AmendedEntry.of(
        entry, step, clause=clause, file=step.file, key=step.key, cases_written=written, adoption=adoption
    )


def _check_fits(clause: Clause, step: PlacedChange) -> None:
    change, subject = step.change, f"'{step.change.replace or step.change.add_case}'"
    of_a_value = change.has_body or change.case or change.written("when", "to")
    if clause.check and of_a_value:
        raise step.error(
            f"{subject} is a check, of {clause.demand} against {clause.limit}", "Give 'demand' or 'limit'"
        )
    if not clause.check and change.written("demand", "limit"):
        raise step.error(f"{subject} is not a check, so it has no 'demand' or 'limit'", "Give 'formula'")
    if not clause.defines and of_a_value:
        raise step.error(f"{subject} has no formula", "Use 'reword' for its words, or name a quantity")
    of_one_case = change.when is not None or (change.to is not None and change.formula is None)
    if of_one_case and not (change.case or change.add_case):
        fix = f"Add 'case': {_cases_listed(clause)}. For a new case, write 'add_case' in place of 'replace'"
        raise step.error("'when' and 'to' change one case", fix)
    if change.to is not None and change.formula is None and change.has_body:
        raise step.error("'to' needs a 'formula' for the lenient end of the range", "Remove it", "to")
    if any(case.when is None for case in (change.cases or ())[:-1]):
        raise step.error("only the last case may be without 'when'", "Add its condition", "cases")
    if not (clause.defines or clause.check) and any(limit.then == "refer" for limit in change.limits or ()):
        raise step.error("'then: refer' belongs on the clause that defines the value it limits", at="limits")


def _taken_over(entry: Entry, source: RuleSource) -> Entry:
    """Make a standard's clause the document's own, under the number that referred to it.

    A symbol that the clause already uses keeps its meaning; any other is read as the document's.
    """
    theirs, ours = entry.manifest.notation, source.manifest.notation
    taken = {name_of(other) for other in source.entries} | set(source.vocabulary.entries)
    used = words_in(entry.clause)
    notation = {symbol: name for symbol, name in theirs.items() if symbol not in taken} | ours
    notation |= {symbol: theirs.get(symbol, symbol) for symbol in used if symbol in theirs or symbol in ours}
    clause = entry.clause.model_copy(
        update={"clause": entry.via, "evidence": entry.clause.evidence or entry.manifest.evidence}
    )
    return Entry(clause, source.manifest.model_copy(update={"notation": notation}), entry.file, entry.key)


def _whole_body(step: PlacedChange) -> dict[str, Any]:
    change = step.change
    body = change.written("formula", "cases", "table", "solve")
    if change.to is not None or change.refer is not None:
        body = {"cases": (Case(value=change.formula, to=change.to, refer=change.refer),)}
    return _NO_BODY | body | provenance(step) | {"readings": {}, "summary": ""}


def _new_cases(change: Change) -> tuple[Case, ...]:
    outcome = {"value": change.formula, **change.written("when", "to", "table", "solve", "refer")}
    case = Case.model_construct(None, **outcome, label=change.label, exception=bool(change.add_case))
    return change.cases or (case,)


def _on_present(
    present: PresentValue, step: PlacedChange, old: Sequence[Case], *, of_reading: bool = False
) -> tuple[Case, ...]:
    """Return the change's cases, written out over the present cases `old`."""
    clause = present.entry.clause
    evidence = clause.evidence or present.entry.manifest.evidence

    def partly_new(case: Case) -> dict[str, Any]:
        return (
            {}
            if of_reading
            else _partly_new(step, case.evidence or evidence, case.reason or clause.reason, False)
        )

    return present.written_out(_new_cases(step.change), old, partly_new)


def _cases_of(reading: Reading) -> tuple[Case, ...]:
    return reading.cases or (Case.model_construct(value=reading.formula, when=reading.when),)


def _reading_with(reading: Reading, cases: Sequence[Case]) -> Reading:
    return reading.model_copy(update={"cases": tuple(cases), "formula": None, "when": None})


def _built_on_present(present: PresentValue, step: PlacedChange) -> dict[str, Any]:
    clause, formula = present.entry.clause, step.change.formula
    readings = {
        name: _reading_with(reading, _on_present(present, step, _cases_of(reading), of_reading=True))
        for name, reading in clause.readings.items()
    }
    limits = tuple(present.limit(formula, limit) for limit in clause.limits) if formula else clause.limits
    cases = _on_present(present, step, clause.all_cases)
    return _NO_BODY | provenance(step) | {"cases": cases, "readings": readings, "limits": limits}


def _with_case(
    present: PresentValue, step: PlacedChange, written: _Written
) -> tuple[dict[str, Any], _Written]:
    """Return the changes that add a case to a clause, and where each of its changed cases was written."""
    clause, (new,) = present.entry.clause, _new_cases(step.change)
    cases, is_built_on = list(clause.all_cases), present.is_used_by(new)
    if step.change.before:
        index = _case_index(clause, step, step.change.before, written)
    else:
        index = 0 if is_built_on else _after_general_referrals(cases, new.when or "")
    added = _on_present(present, step, cases) if is_built_on else (new.model_copy(update=provenance(step)),)
    cases[index:index] = added
    readings = {
        name: _reading_with(
            reading, (*_on_present(present, step, _cases_of(reading), of_reading=True), *_cases_of(reading))
        )
        if is_built_on
        else _yielding(reading, cases, index)
        for name, reading in clause.readings.items()
    }
    places = ((("cases", index + offset), step) for offset in range(len(added)))
    return _NO_BODY | {"cases": tuple(cases), "readings": readings}, (
        *_placed(written, index, len(added)),
        *places,
    )


def _after_general_referrals(cases: Sequence[Case], when: str) -> int:
    """Return the place after the opening referrals, up to one whose names the new condition tests too."""

    def words(condition: str) -> set[str]:
        return set(re.findall(r"[A-Za-z]\w*", condition)) - {"and", "or", "not", "in"}

    general = takewhile(lambda case: case.refer and case.when and not words(case.when) <= words(when), cases)
    return len(list(general))


def _placed(written: _Written, start: int, count: int) -> _Written:
    """Return the places of changed cases after `count` cases are put in at `start`."""
    return tuple(
        (("cases", int(place[1]) + count * (int(place[1]) >= start)), step) for place, step in written
    )


def _partly_new(step: PlacedChange, evidence: Evidence, reason: str, whole: bool) -> dict[str, Any]:
    """Return the provenance of a clause that is changed in part.

    Changing part of a stand-in does not make the rest of it any better known.
    """
    new = provenance(step)
    if whole or evidence.rank <= max(Evidence.PRINTED.rank, new["evidence"].rank):
        return new
    return new | {"evidence": evidence, "reason": reason}


def _cases_listed(clause: Clause) -> str:
    cases = enumerate(clause.all_cases, start=1)
    return "; ".join(f"{number} for {case.when or 'every other case'}" for number, case in cases)


def _case_index(clause: Clause, step: PlacedChange, wanted: str, written: _Written) -> int:
    """Return the place of a case. Its number is the base's, whatever cases the same file has added."""
    change, cases = step.change, clause.all_cases
    added = {place[1] for place, earlier in written if earlier.change.add_case and earlier.file is step.file}
    numbers = {
        index: str(number) for number, index in enumerate(sorted({*range(len(cases))} - added), start=1)
    }
    if wanted:
        found = [index for index, case in enumerate(cases) if wanted in (numbers.get(index), case.label)]
    else:
        found = [index for index, case in enumerate(cases) if case.table]
    if len(found) == 1:
        return found[0]
    problem = f"has no case '{wanted}'" if wanted else "has several tables" if found else "has no table"
    key = "before" if change.before else "case"
    listed = _cases_listed(clause.model_copy(update={"cases": tuple(cases[index] for index in numbers)}))
    fix = f"Set '{key}' to one of these: {listed}" if wanted or found else "Remove 'row'"
    raise step.error(f"'{change.replace or change.add_case}' {problem}", fix, key if wanted else "row")


def _one_case(present: PresentValue, index: int, step: PlacedChange, evidence: Evidence) -> dict[str, Any]:
    clause = present.entry.clause
    change, cases = step.change, list(clause.all_cases)
    old = cases[index]
    if not change.row and present.is_used_by(*_new_cases(change)):
        return _one_case_on_present(present, index, step, evidence)
    update: dict[str, Any] = change.written("when", "to")
    if change.row:
        update["table"] = _with_row(old.table, step, present)
    elif change.has_body:
        update = _NO_OUTCOME | update | change.written("table", "solve", "refer") | {"value": change.formula}
    if update.get("to") is not None and update.get("value", old.value) is None:
        raise step.error("'to' needs a 'formula' for the lenient end of the range", "Add one", "to")
    whole = change.has_body and not change.row
    update |= _partly_new(step, old.evidence or evidence, old.reason or clause.reason, whole)
    update["readings"] = {
        name: reading for name, reading in old.readings.items() if _still_open(reading, change)
    }
    cases[index] = old.model_copy(update=update)
    readings = {name: _yielding(reading, cases, index) for name, reading in clause.readings.items()}
    settled = len(cases) == 1 and whole
    return _NO_BODY | {"cases": tuple(cases), "readings": {} if settled or change.row else readings}


def _one_case_on_present(
    present: PresentValue, index: int, step: PlacedChange, evidence: Evidence
) -> dict[str, Any]:
    clause, change = present.entry.clause, step.change
    cases = list(clause.all_cases)
    old = cases[index].model_copy(update=change.written("when"))
    known = _partly_new(step, old.evidence or evidence, old.reason or clause.reason, False)
    built = [
        case.model_copy(update=known)
        for case in present.built_on(Case.model_construct(value=change.formula, to=change.to), old)
    ]
    cases[index : index + 1] = built
    readings = dict(clause.readings)
    for place in reversed(range(index, index + len(built))):
        readings = {name: _yielding(reading, cases, place) for name, reading in readings.items()}
    return _NO_BODY | {"cases": tuple(cases), "readings": readings}


def _with_row(table: Table | None, step: PlacedChange, present: PresentValue) -> Table:
    """Return the table with the change's row replaced, or added in its place."""
    row, value = step.change.row, step.change.formula or ""
    if table is None:
        raise step.error(f"case {step.change.case} has no table", "Remove 'row'", "row")
    try:
        rows = {key: old for key, old in table.rows.items() if float(key) != float(row)}
    except ValueError:
        raise step.error(f"there is no row '{row}'", f"Use one of {', '.join(table.rows)}", "row") from None
    rows[row] = value
    if present.is_used_by(*_new_cases(step.change)):
        old = next((old for key, old in table.rows.items() if float(key) == float(row)), None)
        if old is None:
            raise step.error(
                f"the new row {row} has no present value to build on", "Write its value out", "row"
            )
        rows[row] = present.put(value, old)
    return table.model_copy(update={"rows": dict(sorted(rows.items(), key=lambda item: float(item[0])))})


def _still_open(reading: Reading, change: Change) -> bool:
    """Tell whether a reading of a case survives a change. It lapses if what was in doubt is rewritten."""
    return not (reading.formula is not None and change.has_body) and not (reading.when and change.when)


def _yielding(reading: Reading, cases: list[Case], index: int) -> Reading:
    """Return a reading of the whole clause that gives way where the new case applies."""
    new = cases[index]
    conditions = [*(f"not ({case.when})" for case in cases[:index]), f"({new.when or 'true'})"]
    first = new.model_copy(update={"when": " and ".join(conditions), "readings": {}})
    return _reading_with(reading, (first, *_cases_of(reading)))
