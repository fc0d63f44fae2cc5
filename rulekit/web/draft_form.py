"""The changes to a present clause, as the fields of a form.

A field of a clause is named `ID|CASE|KEY`. CASE counts from 1, and is empty for the clause as a whole.
"""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from itertools import groupby
from typing import Any

from rulekit.library.amendment.entries import find_entries, is_basis
from rulekit.library.amendment.fingerprints import fingerprint
from rulekit.library.amendment.model import Change
from rulekit.library.amendment.placeholders import NO_REASON, PLACEHOLDER
from rulekit.library.clause import Case
from rulekit.library.evidence import Evidence
from rulekit.library.ruleset import RuleSet
from rulekit.library.source import Entry

Typed = Mapping[str, str]
_TITLES = {"formula": "Value", "to": "Up to", "when": "Where", "demand": "Demand", "limit": "Limit"}
_WORDS = "summary"


@dataclass(frozen=True)
class Piece:
    """A change or an input, as the form writes it."""

    name: str  # it stays the same while the piece is edited
    data: dict[str, Any]
    fields: dict[str, str]  # behind its keys
    input_name: str | None = None  # none for a change


@dataclass(frozen=True)
class Slot:
    """One formula of a clause, or the words of a requirement."""

    entry: Entry
    case: str
    key: str  # of a change, or `row N`
    present: str

    @property
    def field(self) -> str:
        return f"{self.entry.id}|{self.case}|{self.key}"

    @property
    def title(self) -> str:
        return "Wording" if self.is_words else _TITLES.get(self.key, self.key.capitalize())

    @property
    def is_words(self) -> bool:
        return self.key == _WORDS

    def text(self, typed: Typed) -> str:
        return " ".join(typed.get(self.field, self.present).split())

    def is_changed(self, typed: Typed) -> bool:
        gap = " " * self.is_words
        return gap.join(self.text(typed).split()) != gap.join(self.present.split())


def is_editable(entry: Entry) -> bool:
    return not is_basis(entry) and any(slots(entry))


def slots(entry: Entry) -> Iterator[Slot]:
    clause = entry.clause
    if clause.requirement:
        yield Slot(entry, "", _WORDS, clause.summary)
    if clause.check:
        yield from (Slot(entry, "", key, getattr(clause, key)) for key in ("demand", "limit"))
    for number, case in enumerate(clause.all_cases, start=1):
        texts = {"when": case.when, "formula": None if case.table or case.solve else case.value or ""}
        texts |= {
            "to": case.to,
            **{f"row {row}": text for row, text in (case.table.rows if case.table else {}).items()},
        }
        yield from (Slot(entry, str(number), key, text) for key, text in texts.items() if text is not None)


def by_case(entry: Entry) -> list[tuple[Case | None, list[Slot]]]:
    cases = entry.clause.all_cases
    grouped = groupby(slots(entry), lambda slot: slot.case)
    return [(cases[int(case) - 1] if case else None, list(own)) for case, own in grouped]


def kept_evidence(entry: Entry, case_number: str) -> Evidence | None:
    """Return the evidence that an edit keeps: editing a stand-in does not make it printed text."""
    clause = entry.clause
    case = clause.all_cases[int(case_number) - 1] if case_number and clause.all_cases else None
    level = (case and case.evidence) or clause.evidence or entry.manifest.evidence
    return Evidence.RECONSTRUCTED if level.is_stand_in and not clause.requirement else None


def reason_in(typed: Typed, field: str) -> str:
    return typed.get(field, "").strip() or PLACEHOLDER


def clause_pieces(entry: Entry, base: RuleSet, typed: Typed) -> Iterator[Piece]:
    """Yield each change to a clause: one for a row, and one for the rest of a case."""
    for case, own in by_case(entry):
        number, changed = own[0].case, [slot for slot in own if slot.is_changed(typed)]
        if not changed:
            continue
        start = {"reword" if own[0].is_words else "replace": entry.id} | ({"case": number} if case else {})
        evidence = None if typed.get(f"{entry.id}|{number}|own") else kept_evidence(entry, number)
        end = {"evidence": str(evidence)} if evidence else {}
        end |= {"reason": reason_in(typed, f"{entry.id}||reason"), "against": fingerprint([entry], base)}
        for slot in (candidate for candidate in changed if candidate.key.startswith("row ")):
            row = {"row": slot.key.removeprefix("row "), "formula": slot.text(typed)}
            yield Piece(slot.field, start | row | end, {"formula": slot.field})
        keys = {slot.key for slot in changed if not slot.key.startswith("row ")}
        # The two ends of a range are written together, and an empty end makes it a single value.
        keys |= {"formula", "to"} if keys & {"formula", "to"} else set()
        if sent := [slot for slot in own if slot.key in keys and (slot.text(typed) or slot.key != "to")]:
            texts = {slot.key: slot.text(typed) for slot in sent}
            yield Piece(f"{entry.id}|{number}", start | texts | end, {slot.key: slot.field for slot in sent})


def clause_fields(change: Change, base: RuleSet) -> tuple[Entry, dict[str, str]] | None:
    """Return a change's clause and its fields, or None where the fields cannot hold all that it says."""
    target = change.replace or change.reword
    found = find_entries(target, base.source.entries, base.manifest) if target else []
    if len(found) != 1:
        return None
    entry, cases = found[0], found[0].clause.all_cases
    case = change.case or ("1" if len(cases) == 1 and not cases[0].when else "")
    own = {slot.key: slot for slot in slots(entry) if slot.case == case}
    keys = (_WORDS,) if change.reword else tuple(_TITLES)
    said = {key: str(text) for key, text in change.written(*keys).items()}
    if change.row:
        said = {f"row {change.row}": said["formula"]}
    elif "formula" in said and "to" in own:
        said.setdefault("to", "")
    if (
        not (said and set(said) <= set(own))
        or change.model_fields_set - {*keys, change.kind, "case", "row", "reason", "against", "evidence"}
        or change.evidence not in (None, kept_evidence(entry, case))
        or change.against not in ("", fingerprint([entry], base))
        or "\n" in change.reason.strip()
    ):
        return None
    fields = {own[key].field: text for key, text in said.items()}
    if kept_evidence(entry, case):
        fields[f"{entry.id}|{case}|own"] = "" if change.evidence else "true"
    return entry, fields | {
        f"{entry.id}||reason": "" if change.reason == NO_REASON else change.reason.strip()
    }
