"""A rule set with an amendment laid over it, beside the rule set that it was before."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from pathlib import Path

from rulekit.files.errors import InputError
from rulekit.files.validation import validated
from rulekit.files.yaml_file import YamlFile
from rulekit.library.amendment.blame import built_with_changes
from rulekit.library.amendment.checked import account_of
from rulekit.library.amendment.entries import PlacedChange, find_entries
from rulekit.library.amendment.fingerprints import fingerprint
from rulekit.library.amendment.model import Amendment
from rulekit.library.amendment.overlay import Applied, overlaid
from rulekit.library.amendment.transcriptions import cases_meant, is_current
from rulekit.library.joining import joined_rules
from rulekit.library.ruleset import RuleSet
from rulekit.library.source import DRAFT_OF, Manifest, check_additions


@dataclass(frozen=True)
class Amended:
    base: RuleSet
    result: RuleSet
    applied: tuple[Applied, ...]
    title: str
    reason: str = ""
    author: str = ""
    outdated: tuple[InputError, ...] = ()  # changes that were written against another state of their clause
    files: tuple[Path, ...] = ()  # of the chain of amendments, the first one first
    document: YamlFile | None = None  # none for an edition
    in_force: str = ""

    def steps_on(self, clause_id: str) -> list[PlacedChange]:
        return [applied.step for applied in self.applied if clause_id in applied.ids]


def read_amendment(document: YamlFile) -> Amendment:
    if not (isinstance(document.data, dict) and {"amends", "changes"} & set(document.data)):
        fix = "It needs 'amends' and 'changes'. Start one with 'rulekit new amendment'"
        raise document.error((), "this is not an amendment file", fix)
    return validated(Amendment, document)


def amend(base: RuleSet, document: YamlFile, *, keep_faults: bool = False) -> Amended:
    amendment = read_amendment(document)
    steps = [
        PlacedChange(change, document, ("changes", index)) for index, change in enumerate(amendment.changes)
    ]
    aimed = [(step, _on_present_cases(step, base)) for step in steps]
    steps = [part for step, parts in aimed for part in parts or [step]]
    # A confirmation is of the formulas as they finally stand.
    steps.sort(key=lambda step: bool(step.change.confirm or step.change.dispute))
    manifest = _manifest(base, amendment)
    check_additions(base.vocabulary.core, manifest, document)
    source, applied = overlaid(base.source, steps, manifest)
    applied = tuple({done.step.key: done for done in applied}.values())
    if amendment.is_book_check:
        note = account_of([(done.step, done.ids) for done in applied], source.entries, base.manifest.note)
        source = replace(source, manifest=manifest.model_copy(update={"note": note}))
    built = built_with_changes(source, base, applied, keep_faults)
    try:
        before, after = joined_rules((base, built))
    except InputError as error:
        raise document.error(tuple(error.key.split(".")), error.problem, error.fix) from None
    return Amended(
        before,
        after,
        applied,
        amendment.title or amendment.id,
        amendment.reason,
        amendment.author,
        tuple(_outdated(base, applied, [step for step, parts in aimed if not parts])),
        document=document,
        in_force=amendment.in_force or "",
    )


def _manifest(base: RuleSet, amendment: Amendment) -> Manifest:
    old = base.manifest
    name = f"{old.name} {old.edition_title}".strip() if old.edition else old.name
    update: dict[str, object] = {"id": amendment.id, "edition": "", "edition_title": "", "amends": base.ref}
    update |= {"alternative_to": "", **amendment.added_to(old)}
    if amendment.is_draft:
        update |= {
            "name": f"{name} + draft {amendment.id}",
            "draft": True,
            "document": old.document if old.draft else DRAFT_OF + old.document,
        }
        note = f"Clauses marked (draft) are the proposal {amendment.id}, not text published by {old.society}."
    else:
        update["name"] = f"{name} + {amendment.id}"
        cited = "; ".join(dict.fromkeys(change.citation for change in amendment.changes))
        note = f"Clauses marked (entered) were typed into {amendment.id} from the book: {cited}."
    if editions := dict.fromkeys(change.checked.edition for change in amendment.changes if change.checked):
        update["edition_title"] = f"checked against {' and '.join(editions)}"
    return old.model_copy(update=update | {"note": f"{note} {old.note}".strip()})


def _on_present_cases(step: PlacedChange, base: RuleSet) -> list[PlacedChange]:
    """Return the step with its case numbered as today, or nothing where that case cannot be told.

    A better transcription may have moved or split the cases since the change was written.
    """
    change = step.change
    if not (change.against and change.replace and change.case.isdecimal() and len(change.case) < 5):
        return [step]
    try:
        found = find_entries(change.replace, base.source.entries, base.manifest)
    except InputError:  # an earlier change adds it, or the overlay reports it
        return [step]
    entry = next((entry for entry in found if entry.clause.defines), found[0])
    numbers = cases_meant(int(change.case), change.against, entry, base)
    if len(numbers) > 1 and change.when is not None:
        return []
    return [replace(step, change=change.model_copy(update={"case": str(number)})) for number in numbers]


def _outdated(
    base: RuleSet, applied: Sequence[Applied], unplaced: Sequence[PlacedChange]
) -> Iterator[InputError]:
    for done in applied:
        step, entries = done.step, [entry for entry in base.source.entries if entry.id in done.ids]
        if step.change.against and (step in unplaced or not is_current(step.change.against, entries, base)):
            subject = f"clause {entries[0].label} ({entries[0].id})" if entries else "the clause"
            what = "has been divided into other cases" if step in unplaced else "has changed"
            yield step.error(
                f"{subject} of {base.title} {what} since this change was written",
                f"Review the change with 'rulekit amend', then set 'against: {fingerprint(entries, base)}'",
                "against",
            )
