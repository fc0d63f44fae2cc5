"""Writes the text of a new amendment, starting from clauses as they stand."""

import json
from collections.abc import Iterator, Sequence
from typing import Any

from rulekit.files.errors import InputError
from rulekit.library.amendment.entries import find_entries, is_basis
from rulekit.library.amendment.fingerprints import fingerprint
from rulekit.library.amendment.placeholders import PLACEHOLDER
from rulekit.library.clause import Case
from rulekit.library.evidence import Evidence, weakest
from rulekit.library.ruleset import RuleSet
from rulekit.library.source import Entry

_OTHER_CHANGES = """\
# Other changes, each with its reason:
#  - {replace: NAME, case: 2, formula: "...", reason: ...}       one case
#  - {replace: NAME, row: 5, formula: "...", reason: ...}        one row of a table
#  - {replace: NAME, formula: "NAME*1.25", reason: ...}          built on the present value
#  - {add_case: NAME, when: "...", formula: "...", reason: ...}  one more case
#  - {add: {clause: "9.1", title: ..., defines: NAME, formula: "..."}, reason: ...}
#  - {delete: NAME, reason: ...}
#  - {renumber: NAME, to: "9.2", reason: ...}
#  - {reword: NAME, summary: ..., reason: ...}
#  - {cite: NEW STANDARD, instead_of: OLD STANDARD, reason: ...}
"""


def starting_amendment(
    base: RuleSet, clauses: Sequence[str] = (), *, amends: str = "", name: str = "my-draft"
) -> str:
    """Return an amendment that loads and as yet alters no number, on `clauses` or the first quantity.

    `amends` is how the new file is to name its base: give it where that is a path.
    """
    entries = [
        entry for clause in clauses for entry in find_entries(clause, base.source.entries, base.manifest)
    ]
    slug = slug_of(name) or "draft"
    lines = [
        f"# A draft amendment to {' '.join(base.title.split())}.",
        "# Edit the changes below, then see what they do with: rulekit amend THIS_FILE",
        "format: 1",
        f"id: {slug}-draft" if slug == base.manifest.id else f"id: {slug}",
        f"amends: {_quoted(amends or base.name)}",
        "title: A draft amendment",
        "# in_force: YYYY-MM-DD",
        "changes:",
    ]
    for entry in {chosen.id: chosen for chosen in entries or [_first_quantity(base)]}.values():
        lines += _change(entry, base)
    return "\n".join(lines) + "\n" + _OTHER_CHANGES


def slug_of(name: str) -> str:
    return "".join(letter if letter.isascii() and letter.isalnum() else "-" for letter in name).strip("-")[
        :70
    ]


def _first_quantity(base: RuleSet) -> Entry:
    for name in (*base.vocabulary.quantities, *base.definitions):
        if (definition := base.definitions.get(name)) and not is_basis(definition.entry):
            return definition.entry
    raise InputError(f"{base.title} has no formula to start from", fix="Name a clause")


def _change(entry: Entry, base: RuleSet) -> Iterator[str]:
    clause = entry.clause
    written = clause.defines if not entry.via and clause.defines else entry.id
    name = written if find_entries(written, base.source.entries, base.manifest) == [entry] else entry.id
    levels = (case.evidence or clause.evidence or entry.manifest.evidence for case in clause.all_cases)
    evidence = weakest(levels)
    yield f"  # {' '.join(f'{entry.label}: {clause.title}'.split())}"
    if evidence.is_stand_in:
        yield f"  # This clause is {evidence}: it is not the publisher's text. To confirm it or to"
        yield "  # enter the real formula from your book, use 'rulekit book'."
    for limit in clause.limits:
        yield f"  # It keeps this limit unless you set 'limits': {' '.join(limit.require.split())}"
    yield f"  - {'replace' if clause.defines or clause.check else 'reword'}: {_quoted(name)}"
    yield from (f"    {line}" for line in _body(entry))
    if evidence.is_stand_in:
        yield f"    evidence: {Evidence.RECONSTRUCTED}"
    yield f"    reason: {PLACEHOLDER}"
    yield f"    against: {_quoted(fingerprint([entry], base))}  # tells you if the clause changes meanwhile"


def _body(entry: Entry) -> Iterator[str]:
    clause = entry.clause
    if clause.check:
        yield from (f"demand: {_quoted(clause.demand)}", f"limit: {_quoted(clause.limit)}")
    elif not clause.defines:
        yield from (f"title: {_quoted(clause.title)}", f"summary: {_quoted(clause.summary)}")
    elif clause.formula is not None and not clause.assumed:
        yield f"formula: {_quoted(clause.formula)}"
    else:
        yield "cases:"
        yield from (f"  - {_flow(_plain(case))}" for case in clause.all_cases)


def _plain(case: Case) -> dict[str, Any]:
    keys = {
        "when",
        "label",
        "exception",
        "value",
        "to",
        "table",
        "solve",
        "refer",
        "estimate",
        "favourable",
        "assumed",
    }
    data = case.model_dump(include=keys, exclude_defaults=True)
    lost = not {"value", "table", "solve", "refer"} & set(data)
    return {**data, "refer": "The formula is lost."} if lost else data


def _flow(data: Any) -> str:
    if isinstance(data, dict):
        return "{" + ", ".join(f"{key}: {_flow(value)}" for key, value in data.items()) + "}"
    return _quoted(data)


def _quoted(text: object) -> str:
    return json.dumps(text, ensure_ascii=False)
