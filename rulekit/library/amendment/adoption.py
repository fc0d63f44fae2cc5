"""A rule set that takes over another, except for its own clauses and changes."""

import json
from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import Any

from rulekit.files.errors import InputError, collected, raise_all, suggest
from rulekit.files.validation import validated
from rulekit.files.yaml_file import YamlFile, read_yaml
from rulekit.library.amendment.entries import PlacedChange, is_basis, name_of, words_in
from rulekit.library.amendment.model import OwnChange
from rulekit.library.amendment.overlay import Applied, overlaid
from rulekit.library.clause import Case, Limit, Source
from rulekit.library.ruleset import RuleSet
from rulekit.library.source import ADOPTED, MANIFEST, Entry, RuleSource, Unread


def adopted_source(own: RuleSource, base: RuleSet) -> tuple[RuleSource, tuple[Applied, ...]]:
    """Return the adopted clauses with the folder's own in their places, and the changes that were made."""
    document, errors = read_yaml(own.folder / MANIFEST), list[InputError]()
    steps = []
    for index in range(len(own.manifest.changes)):
        with collected(errors):
            key = ("changes", index)
            steps.append(PlacedChange(validated(OwnChange, document, key), document, key, official=True))
    taken = [_adopted(entry, base, own) for entry in base.source.entries]
    source, applied = replace(own, entries=_with_own(taken, own.entries)), tuple[Applied, ...]()
    with collected(errors):
        _check_numbers(own.manifest.numbers, taken, document)
    with collected(errors):
        source, applied = overlaid(source, steps, own.manifest)
    present = {entry.id: entry.via or entry.clause.clause for entry in taken}
    own_ids = {entry.id for entry in own.entries}
    entries = tuple(
        _renumbered(entry, own.manifest.numbers)
        if entry.id not in own_ids and present.get(entry.id) == (entry.via or entry.clause.clause)
        else entry
        for entry in source.entries
    )
    unread = (*own.unread, *(Unread(error, None) for error in errors))
    return replace(source, entries=entries, unread=unread), applied


def _adopted(entry: Entry, base: RuleSet, own: RuleSource) -> Entry:
    if is_basis(entry):
        return entry
    origin = f"{base.title}, {entry.via or entry.clause.clause}"
    entry = replace(entry, adoption=ADOPTED, adopted_from=origin)
    if entry.manifest.shared:
        return entry

    def without_lines(parts: Sequence[Case | Limit]) -> tuple[Case | Limit, ...]:
        return tuple(part.model_copy(update={"source": None}) for part in parts)

    clause = entry.clause
    update: dict[str, Any] = {
        "source": Source(citation=f"Adopted from {origin}"),
        "cases": without_lines(clause.cases),
        "limits": without_lines(clause.limits),
        "also": (),
        "id": clause.id or (entry.id if entry.id == clause.clause else ""),
    }
    if entry.manifest.evidence != own.manifest.evidence:
        update["evidence"] = clause.evidence or entry.manifest.evidence
    # The adopted formulas keep their own notation, where the society gives a symbol another meaning.
    manifest = own.manifest.model_copy(
        update={"notation": own.manifest.notation | _symbols(entry, own.manifest.notation)}
    )
    return replace(entry, clause=clause.model_copy(update=update), manifest=manifest)


def _symbols(entry: Entry, own: Mapping[str, str]) -> dict[str, str]:
    """Return the present meaning of each symbol in a clause that the notation `own` reads otherwise."""
    theirs = entry.manifest.notation
    meanings = {symbol: theirs.get(symbol, symbol) for symbol in words_in(entry.clause)}
    return {symbol: name for symbol, name in meanings.items() if own.get(symbol, symbol) != name}


def _with_own(adopted: Sequence[Entry], own: Sequence[Entry]) -> tuple[Entry, ...]:
    """Put each own clause in the place of the adopted clause that gives the same, or else after them."""
    waiting = [entry for entry in own if not is_basis(entry)]
    entries = []
    for entry in adopted:
        same = [other for other in waiting if other.id == entry.id or name_of(other) == name_of(entry)]
        same = [] if is_basis(entry) else same
        entries += same or [entry]
        waiting = [other for other in waiting if other not in same]
    return tuple(sorted([*entries, *waiting], key=lambda entry: entry.manifest.shared))


def _starts(number: str, start: str) -> bool:
    """Tell whether a number is `start` or lies under it: 1.2.3 lies under 1.2, and 1.21 does not."""
    rest = number.removeprefix(start)
    return number.startswith(start) and not (start[-1:].isalnum() and rest[:1].isalnum())


def _check_numbers(numbers: Mapping[str, str], adopted: Sequence[Entry], document: YamlFile) -> None:
    known = [
        number for entry in adopted if not entry.manifest.shared for number in entry.clause.clause.split(", ")
    ]
    raise_all(
        document.error(
            ("numbers", start),
            f"the adopted rules have no clause '{start}'",
            suggest(start, known, f"Use a number such as {known[0]}, or its start"),
        )
        for start in numbers
        if not any(_starts(number, start) for number in known)
    )


def _renumbered(entry: Entry, numbers: Mapping[str, str]) -> Entry:
    def own_number(number: str) -> str:
        start = max((start for start in numbers if _starts(number, start)), key=len, default=None)
        return number if start is None else numbers[start] + number.removeprefix(start)

    listed = ", ".join(map(own_number, (entry.via or entry.clause.clause).split(", ")))
    return (
        replace(entry, via=listed)
        if entry.via
        else replace(entry, clause=entry.clause.model_copy(update={"clause": listed}))
    )


def starting_ruleset(base: RuleSet, name: str, adopts: str) -> str:
    """Return a `ruleset.yaml` that adopts a rule set whole, with the ways to change it in comments."""
    first = next(entry for entry in base.source.entries if entry.clause.defines and not entry.manifest.shared)
    start = first.clause.clause.partition(".")[0]
    return f"""\
# A rule set that adopts {" ".join(base.title.split())}, except for what this folder states.
# Check it with 'rulekit lint THIS_FOLDER'. 'rulekit show THIS_FOLDER' lists the names and numbers.
format: 1
id: {name}
name: {json.dumps(name)}  # short, for column headings
society: Name of the society
document: Title of the rules
adopts: {json.dumps(adopts, ensure_ascii=False)}
# To use a line below, delete its first two characters and fill in the capitals.
# numbers: {{{json.dumps(start)}: "NUMBER"}}  # your own clause numbers; the longest start that fits is used
# inputs:
#   NAME: {{title: TITLE, unit: UNIT, range: [LOW, HIGH]}}
# choices:
#   INPUT: {{FINER_CHOICE: SHARED_CHOICE}}
# changes:
#   - {{replace: NAME, formula: "FORMULA"}}
#   - {{replace: NAME, case: 1, formula: "FORMULA"}}
#   - {{add_case: NAME, when: "CONDITION", formula: "FORMULA"}}
#   - {{delete: NAME}}
# Write whole clauses in another YAML file in this folder. Each replaces the adopted clause of its name.
"""
