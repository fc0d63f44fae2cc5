"""The job of checking a rule set against a book: what is left, the user's answers, and the result."""

import os
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from typing import Any, Literal

from rulekit.design.model import Design
from rulekit.evaluate.rating import Rating, rate_design
from rulekit.files.errors import InputError, suggest
from rulekit.files.writing import write_whole
from rulekit.files.yaml_file import parse_yaml
from rulekit.library.amendment.amended import amend
from rulekit.library.amendment.checked import case_stamps
from rulekit.library.amendment.entries import confirmed_cases
from rulekit.library.amendment.placeholders import is_placeholder
from rulekit.library.catalogue import load_rules
from rulekit.library.evidence import Evidence
from rulekit.library.ruleset import Definition, RuleSet
from rulekit.review.book import result_file
from rulekit.review.book.model import Book
from rulekit.review.book.proofs import cases_that, is_proved_different, new_proof
from rulekit.review.book.result_file import Record
from rulekit.review.book.results import BookCheck, FormulaResult, Result
from rulekit.review.book.steps import ReviewStep, steps_left
from rulekit.review.book.typed import typed_changes

_NOT_YET = "not yet stated"


@dataclass(frozen=True)
class Preview:
    """A clause as it would stand with the book's formula, and each design's rating before and after."""

    definition: Definition
    ratings: tuple[tuple[Rating, Rating], ...]


class BookJob:
    """`rules` is a rule set, or a result file to go on with. So is `result`, if that file exists.

    What the book's equations prove is recorded at once. Nothing is written until `save`.
    """

    def __init__(
        self,
        rules: str | Path,
        book: Book | None = None,
        designs: Sequence[Design] = (),
        *,
        result: Path | None = None,
        name: str = "",
        edition: str = "",
    ) -> None:
        self.designs, self.name, self.path = designs, name, result
        self._open(rules)
        self.edition = edition or (self._saved[-1]["checked"]["edition"] if self._saved else "")
        self._new: list[Record] = []
        self._formulas = self.rule_set  # up to date in its formulas, but not in their evidence
        self.check: BookCheck | None = None
        self._found: dict[str, FormulaResult] = {}
        if book:
            from rulekit.review.book.checking import check_book

            self.check = check_book(self.rule_set, book)
            self._found = {formula.quantity: formula for formula in self.check.formulas}
            self._record_proofs()

    def _open(self, rules: str | Path) -> None:
        self._saved: list[Record] = []
        self._heading: dict[str, Any] = {}
        self._rules = rules
        if os.path.isfile(rules) and (earlier := result_file.read_result(Path(rules))):
            self._rules, self._saved = result_file.base_of(Path(rules), earlier), list(earlier["changes"])
            self.path = self.path or Path(rules)
        self.base = load_rules(self._rules)
        if self.base.manifest.draft:
            raise InputError(
                f"{self.base.title} is not published text", fix="Name the rule set that it amends"
            )
        if self.path:
            self._take_in(self.path)

    def _take_in(self, path: Path) -> None:
        """Add what the result file at `path` holds, if there is one."""
        self._heading = result_file.earlier_result(path, self.base)
        own = self._heading.get("changes", [])
        self._saved = [*own, *(record for record in self._saved if record not in own)]

    @cached_property
    def rule_set(self) -> RuleSet:
        """The rules with all answers so far."""
        return self._built(self._new)

    @cached_property
    def ratings(self) -> list[Rating]:
        return [rate_design(design, self.rule_set) for design in self.designs]

    @cached_property
    def steps(self) -> list[ReviewStep]:
        """What is left: differences first, then by effect on the designs."""
        return steps_left(self.rule_set, self.base, self._found, self.ratings)

    @property
    def left(self) -> int:
        """The number of formulas that are left."""
        return sum(len(step.items) for step in self.steps)

    @property
    def left_for_designs(self) -> int:
        return sum(item.effect is not None for step in self.steps for item in step.items)

    @property
    def has_unsaved(self) -> bool:
        return bool(self._new)

    @property
    def unsaved_count(self) -> int:
        return len(self._new)

    def definition(self, name: str) -> Definition:
        """Return a clause as it stands, by its symbol in the rule set or by its name."""
        own = [d for d in self._formulas.definitions.values() if d.branches and not d.entry.manifest.shared]
        by_name = {item.entry.clause.defines: item for item in own if item.entry.clause.defines}
        by_name |= {item.name: item for item in own}
        if name not in by_name:
            fix = suggest(name, by_name, "Use a name from the checklist")
            raise InputError(f"{self.base.title} has no formula '{name}'", fix=fix)
        return by_name[name]

    def found(self, name: str) -> FormulaResult | None:
        """Return what reading the book gave for a formula, unless it has been replaced since."""
        return self._found.get(self.definition(name).name)

    def confirm(self, name: str, cases: Iterable[str] = (), page: str = "") -> None:
        """Record that the book prints our formula, or these cases of it."""
        definition = self.definition(name)
        stamps, evidence = self._stamps(definition, cases), definition.entry.case_evidence
        if any(evidence[int(number) - 1] == Evidence.LOST for number in stamps):
            raise InputError(f"rulekit has no formula for {name} to confirm", fix="Type the book's formula")
        if self._is_proved_different(definition, stamps):
            fix = "Take the book's formula, or type the formula that the book prints"
            raise InputError(f"the book's equation for {name} is proved to differ from ours", fix=fix)
        self._add({"confirm": definition.name, "checked": self._checked(definition, "eye", page, stamps)})

    def dispute(self, name: str, page: str = "") -> None:
        """Record that the book prints another formula. Ours then counts as a stand-in."""
        definition = self.definition(name)
        checked = self._checked(definition, "eye", page, self._stamps(definition))
        self._add({"dispute": definition.name, "checked": checked})

    def preview(self, name: str, typed: str | None = None) -> Preview:
        """Return the effect of a typed formula, or of the one read from the book. Nothing is recorded."""
        rules = self._built([*self._new, *self._replacement(name, typed, "")])
        pairs = tuple((before, rate_design(before.design, rules)) for before in self.ratings)
        return Preview(rules.definitions[self.definition(name).name], pairs)

    def replace(self, name: str, typed: str | None = None, page: str = "") -> None:
        """Use a typed formula in place of ours, or without one the formula that was read from the book."""
        old, found = self.definition(name), self.found(name)
        is_taken = any("replace" in r and r["checked"]["by"] == "proof" for r in self._history(old.name))
        if typed is None and is_taken and not (found and found.book_cases):
            return
        records = self._replacement(name, typed, page)
        rules = self._built([*self._new, *records])
        new = rules.definitions[old.name]
        before, after = case_stamps(old.entry), case_stamps(new.entry)
        self._found.pop(old.name, None)
        if before != after:
            self._new += records
            self._formulas = rules
            self._changed()
        # A case that is typed just as it stands is confirmed, whatever was found of it earlier.
        written = [record["case"] for record in records if "case" in record] or after
        unsettled = set(written) - confirmed_cases(self.rule_set.definitions[old.name].entry)
        if typed and (same := {n: after[n] for n in sorted(unsettled) if before.get(n) == after[n]}):
            self._add({"confirm": old.name, "checked": self._checked(new, "eye", page, same)})

    def text(self, path: Path | None = None) -> str:
        """Return the result file, as it would stand at `path`."""
        for label, option, value in (("name", "--by", self.name), ("edition", "--edition", self.edition)):
            if self._new and (not value.strip() or is_placeholder(value)):
                problem = f"'{value}' is a placeholder" if value.strip() else f"the {label} is missing"
                wanted = "who checked the formulas" if label == "name" else "the edition of the book"
                raise InputError(problem, fix=f"State {wanted}, on the checklist or with {option}", key=label)
        if not (self._saved or self._new):
            raise InputError("no formula is settled yet, so there is no result", fix="Answer a step first")
        return self._text(self._new, path or self.path, self.name, self.edition)

    def save(self, path: Path | None = None, write: Callable[[str], object] | None = None) -> Path:
        """Write the result. What the file holds already is kept, even if a colleague has just added it.

        `write` takes the text, where something else stores the file.
        """
        path = path or self.path or Path(f"{self.base.manifest.id}-book.yaml")
        self._take_in(path)
        text = self.text(path)
        document = parse_yaml(text, str(path))
        self._formulas = amend(self.base, document).result
        if write:
            write(text)
        else:
            write_whole(path, text.encode(), updating=bool(self._heading))
        self.path, self._heading, self._saved, self._new = path, document.data, document.data["changes"], []
        self._changed()
        self.rule_set = self._formulas
        return path

    def _text(self, new: Sequence[Record], path: Path | None, name: str, edition: str) -> str:
        signed = {"name": " ".join(name.split()), "edition": " ".join(edition.split())}
        records = [record | {"checked": {"by": "", **signed, **record["checked"]}} for record in new]
        path = path or Path(f"{self.base.manifest.id}-book.yaml")
        heading = self._heading or result_file.new_heading(path, self._rules, self.base)
        return result_file.result_text(heading, [*self._saved, *records])

    def _built(self, new: Sequence[Record]) -> RuleSet:
        if not (self._saved or new):
            return self.base
        name, edition = (
            text if text.strip() and not is_placeholder(text) else _NOT_YET
            for text in (self.name, self.edition)
        )
        try:
            return amend(self.base, parse_yaml(self._text(new, self.path, name, edition), "result")).result
        except InputError as error:  # its line is that of no file
            raise InputError(error.problem, fix=error.fix, file="" if new else self.path or "") from None

    def _changed(self) -> None:
        for name in ("rule_set", "ratings", "steps"):
            vars(self).pop(name, None)

    def _history(self, name: str) -> list[Record]:
        """Return what has been recorded of a clause from this edition of the book, oldest first."""
        return [
            record
            for record in (*self._saved, *self._new)
            if name in (record.get("confirm"), record.get("dispute"), record.get("replace"))
            and record["checked"].get("edition", self.edition) == self.edition
        ]

    def _add(self, record: Record) -> None:
        """Add a confirmation or a dispute, unless it repeats the last word on its clause."""
        kind, checked = next(iter(record)), record["checked"]
        for last in self._history(record[kind])[-1:]:
            is_covered = checked["stamps"].items() <= last["checked"].get("stamps", {}).items()
            if kind in last and is_covered and checked["by"] in (last["checked"]["by"], "eye"):
                return
        self._new.append(record)
        self._changed()

    def _checked(
        self, definition: Definition, by: Literal["proof", "eye"], page: str, stamps: dict[str, str]
    ) -> Record:
        if is_placeholder(page):
            raise InputError(f"'{page}' is a placeholder", fix="Write the page, or leave it out")
        found, place = self._found.get(definition.name), definition.entry.clause.clause
        if page.strip():
            place += f", {'page ' * page.strip()[0].isdigit()}{' '.join(page.split())}"
        elif found and found.places:
            first = found.places[0]  # only the start of the clause, if no equation was found
            place = str(first) if found.cases or first.unit == "page" else f"{first.file.name}, {place}"
        return {"by": by, "place": place, **({"stamps": stamps} if stamps else {})}

    @staticmethod
    def _stamps(definition: Definition, cases: Iterable[str] = ()) -> dict[str, str]:
        stamps, numbers = case_stamps(definition.entry), list(map(str, cases))
        if unknown := [number for number in numbers if number not in stamps]:
            raise InputError(f"{definition.name} has no case '{unknown[0]}'", fix=f"Use {', '.join(stamps)}")
        return {number: stamp for number, stamp in stamps.items() if number in (numbers or stamps)}

    def _is_proved_different(self, definition: Definition, stamps: dict[str, str]) -> bool:
        found = self._found.get(definition.name)
        if found and found.result == Result.DIFFERS:
            return not cases_that(found, Result.DIFFERS).isdisjoint(stamps)
        return any(is_proved_different(last, stamps) for last in self._history(definition.name)[-1:])

    def _record_proofs(self) -> None:
        for name, found in self._found.items():
            if proof := new_proof(found, self._history(name), self._formulas):
                checked = self._checked(found.definition, "proof", "", proof.stamps)
                using = {"using": list(proof.using)} if proof.using else {}
                self._add({proof.kind: name, "checked": checked | using})

    def _replacement(self, name: str, typed: str | None, page: str) -> list[Record]:
        definition, found = self.definition(name), self.found(name)
        if typed is None:
            if not (found and found.book_cases):
                fix = "Name the book's file, or type the formula"
                raise InputError(f"no other formula for {name} was read from the book", fix=fix)
            cases = [case.model_dump(mode="json", exclude_defaults=True) for case in found.book_cases]
            checked = self._checked(definition, "proof", page, {})
            return [{"replace": definition.name, "cases": cases, "checked": checked}]
        changes = typed_changes(typed, definition)
        # From the last case to the first, as a new condition would change the stamps of later cases.
        changes.sort(key=lambda change: -int(change.get("case", 0)))
        stamps = [
            self._stamps(definition, [change["case"]]) if "case" in change else {} for change in changes
        ]
        return [
            {"replace": definition.name, **change, "checked": self._checked(definition, "eye", page, own)}
            for change, own in zip(changes, stamps, strict=True)
        ]
