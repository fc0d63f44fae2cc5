"""Applies changes to the clauses of a rule set, in the order written."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from pathlib import Path

from rulekit.files.bundled import RULES
from rulekit.files.errors import InputError, collected, raise_all, suggest
from rulekit.library.amendment.checked import case_stamps, confirmed, current_cases, disputed, taken
from rulekit.library.amendment.entries import (
    AmendedEntry,
    PlacedChange,
    find_entries,
    is_basis,
    name_of,
    only_one,
)
from rulekit.library.amendment.replacement import provenance, replaced
from rulekit.library.source import MANIFEST, Entry, Manifest, RuleSource, read_source
from rulekit.library.vocabulary import extended


@dataclass(frozen=True)
class Applied:
    step: PlacedChange
    ids: tuple[str, ...]  # of the clauses that it touched


def overlaid(
    base: RuleSource, steps: Sequence[PlacedChange], manifest: Manifest
) -> tuple[RuleSource, tuple[Applied, ...]]:
    vocabulary = extended(base.vocabulary.core, [(manifest.name, manifest)], with_dormant=False)
    overlay = _Overlay(replace(base, vocabulary=vocabulary))
    applied: list[Applied] = []
    errors: list[InputError] = []
    for step in steps:
        with collected(errors):
            applied.append(Applied(step, overlay.apply(step)))
    raise_all(errors)

    def under_new_name(entry: Entry) -> Entry:
        if entry.manifest.shared:
            return entry
        if entry.manifest.notation == manifest.notation:
            return replace(entry, manifest=manifest)
        return replace(entry, manifest=manifest.model_copy(update={"notation": entry.manifest.notation}))

    return replace(base, manifest=manifest, entries=tuple(map(under_new_name, overlay.entries))), tuple(
        applied
    )


class _Overlay:
    def __init__(self, base: RuleSource) -> None:
        self.base = base
        self.entries = list(base.entries)
        self.added: list[Entry] = []

    def apply(self, step: PlacedChange) -> tuple[str, ...]:
        operations = {
            "replace": self.replace,
            "add_case": self.replace,
            "add": self.add,
            "delete": self.delete,
            "renumber": self.renumber,
            "reword": self.reword,
            "cite": self.cite,
            "confirm": self.settle,
            "dispute": self.settle,
        }
        try:
            return tuple(entry.id for entry in operations[step.change.kind](step))
        except InputError as error:
            raise (error if error.file else step.error(error.problem, error.fix)) from None

    def find(self, target: str) -> list[Entry]:
        """Return the clauses that a change names.

        A clause number is always the base's, so that two clauses can swap numbers.
        """
        ids = {
            entry.id for entry in find_entries(target, [*self.base.entries, *self.added], self.base.manifest)
        }
        found = [entry for entry in self.entries if entry.id in ids]
        if not found:
            raise InputError(f"'{target}' is deleted by an earlier change", fix="Remove one of the two")
        return found

    def own(self, target: str) -> list[Entry]:
        found = self.find(target)
        if found[0].via:
            raise InputError(
                f"'{target}' stands in {found[0].manifest.name}, which clause {found[0].via} refers to",
                fix="Use 'replace' to give it a formula of your own, or change the clause that refers to it",
            )
        return found

    def put(self, old: Entry, new: Entry) -> Entry:
        self.entries = [new if entry is old else entry for entry in self.entries]
        return new

    def edit(self, entry: Entry, step: PlacedChange, **changes: object) -> Entry:
        return self.put(entry, AmendedEntry.of(entry, step, clause=entry.clause.model_copy(update=changes)))

    def replace(self, step: PlacedChange) -> list[Entry]:
        target = step.change.replace or step.change.add_case
        found = self.find(target)
        with_formula = [entry for entry in found if entry.clause.defines or entry.clause.check]
        entry = only_one(target, with_formula or found)
        checked = step.change.checked
        if checked and checked.stamps and not current_cases(entry, step, self.entries):
            # The case that the book's formula replaced is not there any more.
            self.put(entry, disputed(entry, step, set(case_stamps(entry))))
            return []
        new = replaced(entry, step, self.base)
        return [self.put(entry, taken(new, step) if checked else new)]

    def settle(self, step: PlacedChange) -> list[Entry]:
        """Confirm or dispute the cases that still have the formula that was checked."""
        name = step.change.confirm or step.change.dispute
        entry = next((entry for entry in self.entries if name_of(entry) == name and not entry.via), None)
        if not (entry and (numbers := current_cases(entry, step, self.entries))):
            return []
        return [self.put(entry, (confirmed if step.change.confirm else disputed)(entry, step, numbers))]

    def add(self, step: PlacedChange) -> list[Entry]:
        assert step.change.add
        clause = step.change.add.model_copy(update=provenance(step))
        new = AmendedEntry.of(Entry(clause, self.base.manifest, step.file, (*step.key, "add")), step)
        if same := next(
            (entry for entry in self.entries if entry.id == new.id or name_of(entry) == name_of(new)), None
        ):
            raise InputError(
                f"'{new.id}' is already given by clause {same.label}", fix="Use 'replace', or another name"
            )
        own = [entry for entry in self.entries if not entry.manifest.shared]
        before = (self.find(step.change.after) if step.change.after else own)[-1]
        self.entries.insert(1 + [entry.id for entry in self.entries].index(before.id), new)
        self.added.append(new)
        for reference in clause.refers_to:
            present = {entry.id for entry in self.entries}
            shared = _shared(reference, self.base.folder)
            self.entries += [replace(entry, via=clause.clause) for entry in shared if entry.id not in present]
        return [new]

    def delete(self, step: PlacedChange) -> list[Entry]:
        """Delete a clause, and the clauses of a standard that only this clause refers to."""
        gone = self.own(step.change.delete)
        numbers = {entry.clause.clause for entry in gone if entry.clause.refers_to}
        self.entries = [entry for entry in self.entries if entry not in gone]
        for entry in [referred for referred in self.entries if referred.via in numbers]:
            references = _references_to(entry)
            if other := next(
                (kept for kept in self.entries if references & set(kept.clause.refers_to)), None
            ):
                self.put(entry, replace(entry, via=other.clause.clause))
            else:
                self.entries.remove(entry)
                gone.append(entry)
        return gone

    def renumber(self, step: PlacedChange) -> list[Entry]:
        number, found = step.change.to or "", self.own(step.change.renumber)
        for entry in found:
            for other in self.entries:
                if other.via == entry.clause.clause and _references_to(other) & set(entry.clause.refers_to):
                    self.put(other, replace(other, via=number))
        return [self.edit(entry, step, clause=number, **_pinned_id(entry)) for entry in found]

    def reword(self, step: PlacedChange) -> list[Entry]:
        entry = only_one(step.change.reword, self.own(step.change.reword))
        return [self.edit(entry, step, **step.change.written("title", "summary", "cites"))]

    def cite(self, step: PlacedChange) -> list[Entry]:
        old, new = step.change.instead_of, step.change.cite
        own = [entry for entry in self.entries if not entry.via and not is_basis(entry)]
        citing = [entry for entry in own if old in entry.clause.cites]
        if not citing:
            cited = sorted({standard for entry in own for standard in entry.clause.cites})
            editions = " or ".join(f"'{standard}'" for standard in cited if standard.startswith(old))
            fix = suggest(old, cited, f"It cites {', '.join(cited) or 'nothing'}")
            fix = f"Write it in full: {editions}" if editions else fix
            raise step.error(f"no clause of {self.base.manifest.name} cites '{old}'", fix, "instead_of")
        return [
            self.edit(
                entry,
                step,
                cites=tuple({new if standard == old else standard: 0 for standard in entry.clause.cites}),
            )
            for entry in citing
        ]


def _pinned_id(entry: Entry) -> dict[str, str]:
    """Return the id to keep for a renumbered clause that is known only by its number."""
    return {"id": entry.id} if entry.id == entry.clause.clause else {}


def _references_to(entry: Entry) -> set[str]:
    path = Path(entry.file.file)
    return {path.parent.name, f"{path.parent.name}/{path.stem}"}


def _shared(reference: str, beside: Path) -> list[Entry]:
    name = reference.partition("/")[0]
    folders = [folder for folder in (beside.parent / name, RULES / name) if (folder / MANIFEST).is_file()]
    source = read_source(folders[0]) if folders else None
    raise_all(unread.error for unread in (source.unread if source else ()))
    entries = source.entries if source else ()
    found = [entry for entry in entries if entry.manifest.shared and reference in _references_to(entry)]
    if not found:
        raise InputError(
            f"there are no shared clauses called '{reference}'", fix="Name FOLDER or FOLDER/FILE"
        )
    return found
