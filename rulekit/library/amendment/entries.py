"""Finds the clauses that a change names, and marks those that it has changed."""

import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field, fields
from typing import Any, Self

from rulekit.files.errors import InputError, suggest
from rulekit.files.yaml_file import Key, YamlFile
from rulekit.library.amendment.model import Change
from rulekit.library.binding import target_of
from rulekit.library.clause import Clause
from rulekit.library.evidence import Evidence
from rulekit.library.source import Entry, Manifest

DRAFT, ENTERED, BOOK, DISPUTED = "draft", "entered", "book", "book differs"


@dataclass(frozen=True)
class PlacedChange:
    """One change, and where it was written."""

    change: Change
    file: YamlFile = field(compare=False, repr=False)
    key: Key
    official: bool = False  # part of an edition

    @property
    def mark(self) -> str:
        if self.change.checked:
            return DISPUTED if self.change.dispute else BOOK
        return "" if self.official else ENTERED if self.change.is_published else DRAFT

    def error(self, problem: str, fix: str = "", at: str = "") -> InputError:
        return self.file.error((*self.key, at or self.change.kind), problem, fix)


@dataclass(frozen=True)
class AmendedEntry(Entry):
    mark: str = ""  # printed after the clause number, so that a draft is never taken for the society's text
    cases_written: tuple[tuple[Key, PlacedChange], ...] = field(default=(), compare=False, repr=False)
    original: Entry | None = field(default=None, compare=False, repr=False)
    confirmed: frozenset[str] = field(default=frozenset(), compare=False)  # cases that the book settles

    @classmethod
    def of(cls, entry: Entry, step: PlacedChange, **changes: Any) -> Self:
        kept = {item.name: getattr(entry, item.name) for item in fields(entry)}
        mark = DRAFT if mark_of(entry) == DRAFT else step.mark or mark_of(entry)
        return cls(**{**kept, "mark": mark, "original": original_of(entry), **changes})

    @property
    def label(self) -> str:
        number = super().label if self.via else self.clause.clause
        if self.mark == BOOK and not self.is_checked_whole:
            return f"{number} ({BOOK}, in part)"
        return f"{number} ({self.mark})" if self.mark else super().label

    @property
    def is_checked_whole(self) -> bool:
        """Whether the book has settled every case but referrals, assumptions and those of a standard."""
        cases = zip(self.clause.all_cases or (None,), self.case_evidence, strict=True)
        return not any(level.is_stand_in for level in self.case_evidence) and all(
            str(number) in self.confirmed
            or level == Evidence.DELEGATED
            or (case and (case.refer or case.assumed))
            for number, (case, level) in enumerate(cases, start=1)
        )

    def error(self, problem: str, fix: str = "", at: Key = ()) -> InputError:
        for place, step in reversed(self.cases_written):
            if at[: len(place)] == place:
                key = "when" if at[-1] == "when" else "to" if at[-1] == "to" else "formula"
                return step.error(f"clause {self.clause.clause}: {problem}", fix, key)
        return super().error(problem, fix, at)


def mark_of(entry: Entry) -> str:
    return entry.mark if isinstance(entry, AmendedEntry) else ""


def confirmed_cases(entry: Entry) -> frozenset[str]:
    return entry.confirmed if isinstance(entry, AmendedEntry) else frozenset()


def original_of(entry: Entry) -> Entry:
    """Return the clause as it was first written, before any edition or amendment changed it."""
    return (entry.original if isinstance(entry, AmendedEntry) else None) or entry


def is_basis(entry: Entry) -> bool:
    """Tell whether a clause is rulekit's own, which completes a design and is no part of the document."""
    return entry.manifest.shared and not entry.via


def name_of(entry: Entry) -> str:
    """Return the name of a clause's Definition, or its id where it has none."""
    written = entry.clause.defines or entry.clause.check
    return target_of(written, entry.manifest.notation) if written else entry.id


def words_in(clause: Clause) -> set[str]:
    """Return every word that may be a symbol in a clause's formulas."""
    prose = {"clause", "title", "summary", "reason", "source", "cites", "acknowledged"}
    return set(re.findall(r"(?<![\w.])[A-Za-z]\w*", clause.model_dump_json(exclude=prose)))


def find_entries(target: str, entries: Sequence[Entry], manifest: Manifest) -> list[Entry]:
    """Find clauses by the document's symbol, the vocabulary's name, an id or a number, in that order."""
    own = [entry for entry in entries if not is_basis(entry)]
    name = manifest.notation.get(target, target)
    for found in (
        [entry for entry in own if name in (entry.id, name_of(entry))],
        [entry for entry in own if target in (entry.id, name_of(entry))],
        [entry for entry in own if entry.clause.defines == target],
        [entry for entry in own if entry.clause.clause == target and not entry.via],
    ):
        if found:
            return found
    if any(name == name_of(entry) for entry in entries):
        raise InputError(
            f"'{target}' is no clause of {manifest.name}: rulekit works it out to complete a design",
            fix="Change the clauses that use it, or give its value in the design",
        )
    known = [word for entry in own for word in (entry.id, entry.clause.clause)]
    fix = suggest(target, known, f"See 'rulekit show {manifest.amends or manifest.id}' for the names")
    raise InputError(f"{manifest.name} has no clause or quantity '{target}'", fix=fix)


def only_one(target: str, found: Iterable[Entry]) -> Entry:
    entries = list(found)
    if len(entries) > 1:
        names = ", ".join(entry.id for entry in entries)
        raise InputError(f"clause {target} holds {len(entries)} items", fix=f"Name one of them: {names}")
    return entries[0]
