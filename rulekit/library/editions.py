"""The editions of a document: when each applied, and its text as changes to the one in the folder."""

import datetime
import re
from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING, Literal

from rulekit.files.errors import InputError
from rulekit.files.validation import Model, validated
from rulekit.files.yaml_file import YamlFile, read_yaml
from rulekit.library.amendment.entries import PlacedChange
from rulekit.library.amendment.model import Change
from rulekit.library.dates import Date, date_in_words, period
from rulekit.library.manifest import SourceText
from rulekit.library.source import RuleSource, read_manifest

if TYPE_CHECKING:
    from rulekit.library.amendment.overlay import Applied

EDITIONS = Path("editions", "editions.yaml")


class Edition(Model):
    id: str
    title: str
    published: Date
    applies_from: Date | None = None  # where the document states it
    held: Literal["text", "changes", "date"]  # in the folder; as changes to another edition; not at all
    known: str = ""  # how much is known of it, and from what
    based_on: str = ""  # for `held: changes`
    changes: tuple[Change, ...] = ()
    pdf: SourceText | None = None  # its publisher's PDF, for the audit

    @property
    def has_text(self) -> bool:
        return self.held != "date"

    @property
    def start(self) -> str:
        return self.applies_from or self.published


class _EditionsFile(Model):
    format: Literal["1"]
    editions: tuple[Edition, ...]


@dataclass(frozen=True)
class History:
    name: str  # of the rule set
    editions: tuple[Edition, ...]  # oldest first
    file: YamlFile

    @property
    def held(self) -> list[Edition]:
        return [edition for edition in self.editions if edition.has_text]

    def pick(self, wanted: str) -> Edition:
        """Return an edition by its id or a date; the newest that is held if nothing is asked for."""
        if not wanted:
            return self.held[-1]
        edition = next(
            (edition for edition in self.editions if edition.id.casefold() == wanted.casefold()), None
        )
        if edition and edition.has_text:
            return edition
        if edition:
            raise self._refusal(
                f"{self.name} {edition.title} is known by its date only: its text is not held"
            )
        if not re.match("[0-9]", wanted):
            raise self._refusal(f"{self.name} has no edition '{wanted}'")
        return self._on(wanted)

    def _on(self, date: str) -> Edition:
        try:
            first, last = period(date)
        except ValueError as error:
            raise InputError(str(error)) from None
        if first > datetime.date.today():
            raise self._refusal(f"{date} is in the future, so the edition that will apply is not known")
        certain = [edition for edition in self.editions if period(edition.start)[1] <= first]
        possible = [edition for edition in self.editions if period(edition.start)[0] <= last]
        if not possible:
            raise self._refusal(f"no edition of {self.name} is known as early as {date}")
        candidates = possible[max(len(certain) - 1, 0) :]
        if len(candidates) > 1 and any(edition.has_text for edition in candidates):
            change = f"{candidates[-1].title} dates from {date_in_words(candidates[-1].start)}"
            raise self._refusal(f"it is not known which edition applies on {date}, as {change}")
        if not candidates[-1].has_text:
            raise self._refusal(
                f"on {date} {self.name} {candidates[-1].title} applied, whose text is not held"
            )
        return candidates[-1]

    def _refusal(self, problem: str) -> InputError:
        held = ", ".join(f"@{edition.id} (from {date_in_words(edition.start)})" for edition in self.held)
        return InputError(problem, fix=f"Use one of {held}")

    def source_of(self, edition: Edition, text: RuleSource) -> tuple[RuleSource, tuple["Applied", ...]]:
        """Return an edition's clauses and the changes that led to them. `text` is what the folder holds."""
        from rulekit.library.amendment.overlay import overlaid  # slow to import

        if edition.held == "text":
            return text, ()
        base, _ = self.source_of(self.pick(edition.based_on), text)
        key = ("editions", self.editions.index(edition), "changes")
        steps = [
            PlacedChange(change, self.file, (*key, n), official=True)
            for n, change in enumerate(edition.changes)
        ]
        note = f"{text.manifest.note} {edition.title}: {edition.known}".strip()
        update = {"edition": edition.id, "edition_title": edition.title, "note": note}
        return overlaid(base, steps, text.manifest.model_copy(update=update))


def read_history(folder: Path) -> History | None:
    if not (folder / EDITIONS).is_file():
        return None
    document, manifest = read_yaml(folder / EDITIONS), read_manifest(folder)
    editions = validated(_EditionsFile, document).editions
    if [edition.id for edition in editions if edition.held == "text"] != [manifest.edition]:
        problem = f"exactly one edition must have 'held: text': '{manifest.edition}', as in ruleset.yaml"
        raise document.error(("editions",), problem)
    by_id = {edition.id: edition for edition in editions}
    for index, edition in enumerate(editions):
        if fault := _fault(edition, editions[:index], by_id):
            raise document.error(("editions", index), f"edition '{edition.id}' {fault}")
    return History(manifest.name, editions, document)


def _fault(edition: Edition, earlier: tuple[Edition, ...], by_id: dict[str, Edition]) -> str:
    if any(other.id == edition.id for other in earlier):
        return "is listed twice"
    if earlier and period(edition.start)[0] < period(earlier[-1].start)[0]:
        return "is out of order. List the oldest first"
    if edition.held != "changes":
        return "can have no 'based_on' or 'changes'" if edition.based_on or edition.changes else ""
    step: Edition | None = edition
    for _ in by_id:
        step = by_id.get(step.based_on) if step and step.held == "changes" else step
    return (
        "" if step and step.held == "text" else "needs a 'based_on' that leads to the edition in the folder"
    )
