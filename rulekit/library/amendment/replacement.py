"""Replaces the mathematics of one clause: all of it, one case, or one row of a table."""

import re
from typing import Any

from rulekit.files.yaml_file import Key
from rulekit.library.amendment.entries import AmendedEntry, Step, name_of
from rulekit.library.amendment.model import Change
from rulekit.library.clause import Case, Clause, Reading, Source, Table
from rulekit.library.evidence import Evidence
from rulekit.library.source import Entry, RuleSource

_NO_BODY: dict[str, Any] = {"formula": None, "cases": (), "table": None, "solve": None, "assumed": ""}
_NO_OUTCOME: dict[str, Any] = dict.fromkeys(
    ("value", "to", "table", "solve", "refer", "estimate", "favourable"), None
) | {"assumed": ""}


def provenance(step: Step) -> dict[str, Any]:
    """Return the evidence, reason and source of a change's text.

    A draft's evidence is `given`: it is known exactly, and it is the user's, not the society's.
    """
    change = step.change
    evidence = change.evidence or (Evidence.PRINTED if step.official else Evidence.GIVEN)
    return {"evidence": evidence, "reason": change.reason, "source": Source(citation=change.citation)}


def replaced(entry: Entry, step: Step, source: RuleSource) -> Entry:
    change = step.change
    _check_fits(entry.clause, step)
    entry = _taken_over(entry, source) if entry.via else entry
    clause, evidence = entry.clause, entry.clause.evidence or entry.manifest.evidence
    written = entry.cases_written if isinstance(entry, AmendedEntry) else ()
    update: dict[str, Any] = {}
    if change.case or change.row:
        index = _case_index(clause, step)
        update = _one_case(clause, index, step, evidence)
        place: Key = ("cases", index)
        written = (*written, (place, step))
    elif change.has_body:
        update, written = _whole_body(step), ()
    elif sides := change.written("demand", "limit"):
        update = sides | _partly_new(step, evidence, clause.reason, whole=len(sides) == 2)
    update |= change.written("limits", "applies", "empirical", "title", "summary", "cites")
    if change.applies is not None and not change.applies.strip():
        update["applies"] = None
    clause = clause.model_copy(update={**update, "acknowledged": ()})
    return AmendedEntry.of(entry, step, clause=clause, file=step.file, key=step.key, cases_written=written)


def _check_fits(clause: Clause, step: Step) -> None:
    change, subject = step.change, f"'{step.change.replace}'"
    of_a_value = change.has_body or change.case or change.written("when", "to")
    if clause.check and of_a_value:
        raise step.error(
            f"{subject} is a check, of {clause.demand} against {clause.limit}", "Give 'demand' or 'limit'"
        )
    if not clause.check and change.written("demand", "limit"):
        raise step.error(f"{subject} is not a check, so it has no 'demand' or 'limit'", "Give 'formula'")
    if not clause.defines and of_a_value:
        raise step.error(f"{subject} has no formula", "Use 'reword' for its words, or name a quantity")
    if not change.case and (change.when is not None or (change.to is not None and change.formula is None)):
        raise step.error("'when' and 'to' change one case", f"Add 'case': {_cases_listed(clause)}")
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
    prose = {"clause", "title", "summary", "reason", "source", "cites", "acknowledged"}
    used = set(re.findall(r"(?<![\w.])[A-Za-z]\w*", entry.clause.model_dump_json(exclude=prose)))
    notation = {symbol: name for symbol, name in theirs.items() if symbol not in taken} | ours
    notation |= {symbol: theirs.get(symbol, symbol) for symbol in used if symbol in theirs or symbol in ours}
    clause = entry.clause.model_copy(
        update={"clause": entry.via, "evidence": entry.clause.evidence or entry.manifest.evidence}
    )
    return Entry(clause, source.manifest.model_copy(update={"notation": notation}), entry.file, entry.key)


def _whole_body(step: Step) -> dict[str, Any]:
    change = step.change
    body = change.written("formula", "cases", "table", "solve")
    if change.to is not None or change.refer is not None:
        body = {"cases": (Case(value=change.formula, to=change.to, refer=change.refer),)}
    return _NO_BODY | body | provenance(step) | {"readings": {}, "summary": ""}


def _partly_new(step: Step, evidence: Evidence, reason: str, whole: bool) -> dict[str, Any]:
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


def _case_index(clause: Clause, step: Step) -> int:
    wanted, cases = step.change.case, clause.all_cases
    if wanted:
        found = [index for index, case in enumerate(cases) if wanted in (str(index + 1), case.label)]
    else:
        found = [index for index, case in enumerate(cases) if case.table]
    if len(found) == 1:
        return found[0]
    problem = f"has no case '{wanted}'" if wanted else "has several tables" if found else "has no table"
    fix = f"Set 'case' to one of these: {_cases_listed(clause)}" if wanted or found else "Remove 'row'"
    raise step.error(f"'{step.change.replace}' {problem}", fix, "case" if wanted else "row")


def _one_case(clause: Clause, index: int, step: Step, evidence: Evidence) -> dict[str, Any]:
    change, cases = step.change, list(clause.all_cases)
    old = cases[index]
    update: dict[str, Any] = change.written("when", "to")
    if change.row:
        update["table"] = _with_row(old.table, step)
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


def _with_row(table: Table | None, step: Step) -> Table:
    """Return the table with the change's row replaced, or added in its place."""
    row, value = step.change.row, step.change.formula
    if table is None:
        raise step.error(f"case {step.change.case} has no table", "Remove 'row'", "row")
    try:
        rows = {key: old for key, old in table.rows.items() if float(key) != float(row)} | {row: value}
    except ValueError:
        raise step.error(f"there is no row '{row}'", f"Use one of {', '.join(table.rows)}", "row") from None
    return table.model_copy(update={"rows": dict(sorted(rows.items(), key=lambda item: float(item[0])))})


def _still_open(reading: Reading, change: Change) -> bool:
    """Tell whether a reading of a case survives a change. It lapses if what was in doubt is rewritten."""
    return not (reading.formula is not None and change.has_body) and not (reading.when and change.when)


def _yielding(reading: Reading, cases: list[Case], index: int) -> Reading:
    """Return a reading of the whole clause that gives way where the new case applies."""
    new = cases[index]
    conditions = [*(f"not ({case.when})" for case in cases[:index]), f"({new.when or 'true'})"]
    first = new.model_copy(update={"when": " and ".join(conditions), "readings": {}})
    rest = reading.cases or (Case.model_construct(value=reading.formula, when=reading.when),)
    return reading.model_copy(update={"cases": (first, *rest), "formula": None, "when": None})
