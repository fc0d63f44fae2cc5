"""A draft amendment as the fields of a form, and as the text of its file.

A field of a clause is named `ID|CASE|KEY`. CASE counts from 1, and is empty for the clause as a whole.
"""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import groupby

import yaml

from rulekit.library.amendment.entries import find_entries, is_basis
from rulekit.library.amendment.fingerprints import fingerprint
from rulekit.library.amendment.model import Amendment, Change
from rulekit.library.amendment.placeholders import NO_REASON, PLACEHOLDER
from rulekit.library.clause import Case
from rulekit.library.evidence import Evidence
from rulekit.library.ruleset import RuleSet
from rulekit.library.source import Entry

Typed = Mapping[str, str]
HEADINGS = ("id", "title", "author", "reason")
_TITLES = {"formula": "Value", "to": "Up to", "when": "Where", "demand": "Demand", "limit": "Limit"}


@dataclass(frozen=True)
class Slot:
    """One formula of a clause."""

    entry: Entry
    case: str
    key: str  # of a change, or `row N`
    present: str

    @property
    def field(self) -> str:
        return f"{self.entry.id}|{self.case}|{self.key}"

    @property
    def title(self) -> str:
        return _TITLES.get(self.key, self.key.capitalize())

    def text(self, typed: Typed) -> str:
        return " ".join(typed.get(self.field, self.present).split())

    def is_changed(self, typed: Typed) -> bool:
        return self.text(typed).replace(" ", "") != "".join(self.present.split())


def is_editable(entry: Entry) -> bool:
    return not is_basis(entry) and any(slots(entry))


def slots(entry: Entry) -> Iterator[Slot]:
    clause = entry.clause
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


def _changes(entry: Entry, typed: Typed) -> Iterator[tuple[dict[str, object], dict[str, str]]]:
    """Yield each change to a clause, and the field behind each of its keys."""
    for case, own in by_case(entry):
        start: dict[str, object] = {"case": int(own[0].case)} if case else {}
        changed = [slot for slot in own if slot.is_changed(typed)]
        for slot in (candidate for candidate in changed if candidate.key.startswith("row ")):
            row = slot.key.removeprefix("row ")
            yield start | {"row": row, "formula": slot.text(typed)}, {"formula": slot.field}
        keys = {slot.key for slot in changed}
        # The two ends of a range are written together, and an empty end makes it a single value.
        keys |= {"formula", "to"} if keys & {"formula", "to"} else set()
        sent = [
            candidate
            for candidate in own
            if candidate.key in keys & set(_TITLES) and (candidate.text(typed) or candidate.key != "to")
        ]
        if sent:
            yield (
                start | {candidate.key: candidate.text(typed) for candidate in sent},
                {candidate.key: candidate.field for candidate in sent},
            )


def kept_evidence(entry: Entry, case_number: object) -> Evidence | None:
    """Return the evidence that an edit keeps: editing a stand-in does not make it printed text."""
    clause = entry.clause
    case = clause.all_cases[int(str(case_number)) - 1] if case_number and clause.all_cases else None
    level = (case and case.evidence) or clause.evidence or entry.manifest.evidence
    return Evidence.RECONSTRUCTED if level.is_stand_in else None


@dataclass(frozen=True)
class Written:
    text: str
    fields: list[dict[str, str]]  # behind the keys of each change


def written_draft(base: RuleSet, entries: Sequence[Entry], typed: Typed) -> Written:
    said = {key: text for key in HEADINGS if (text := typed.get(key, "").strip())}
    changes, fields = [], []
    for entry in entries:
        for change, behind in _changes(entry, typed):
            evidence = kept_evidence(entry, change.get("case"))
            change |= {"evidence": str(evidence)} if evidence else {}
            change["reason"] = typed.get(f"{entry.id}||reason", "").strip() or PLACEHOLDER
            changes.append({"replace": entry.id, **change, "against": fingerprint([entry], base)})
            fields.append(behind)
    data = {"format": 1, "id": "my-draft", "amends": base.name, **said, "changes": changes}
    return Written(yaml.safe_dump(data, sort_keys=False, allow_unicode=True, width=2000), fields)


def typed_from(amendment: Amendment, base: RuleSet) -> dict[str, str] | None:
    """Return a draft as the form's fields, or None where the form cannot hold all that it says."""
    if amendment.additions or amendment.in_force:
        return None
    typed = {key: getattr(amendment, key) for key in HEADINGS}
    entries: dict[str, Entry] = {}
    for change in amendment.changes:
        found = find_entries(change.replace, base.source.entries, base.manifest) if change.replace else []
        fields = _fields_of(change, found[0], base) if len(found) == 1 else None
        if fields is None or any(typed.get(field, text) != text for field, text in fields.items()):
            return None
        typed |= fields
        entries[found[0].id] = found[0]
    has_all = len(written_draft(base, list(entries.values()), typed).fields) == len(amendment.changes)
    return typed | {"amends": base.name, "clauses": "|".join(entries)} if has_all else None


def _fields_of(change: Change, entry: Entry, base: RuleSet) -> dict[str, str] | None:
    cases = entry.clause.all_cases
    case = change.case or ("1" if len(cases) == 1 and not cases[0].when else "")
    own = {slot.key: slot for slot in slots(entry) if slot.case == case}
    said = {key: str(text) for key, text in change.written(*_TITLES).items()}
    if change.row:
        said = {f"row {change.row}": said["formula"]}
    elif "formula" in said and "to" in own:
        said.setdefault("to", "")
    if (
        not (said and set(said) <= set(own))
        or change.model_fields_set - {*_TITLES, "replace", "case", "row", "reason", "against", "evidence"}
        or change.evidence != kept_evidence(entry, case)
        or change.against not in ("", fingerprint([entry], base))
        or "\n" in change.reason.strip()
    ):
        return None
    reason = "" if change.reason == NO_REASON else change.reason
    return {own[key].field: text for key, text in said.items()} | {f"{entry.id}||reason": reason}
