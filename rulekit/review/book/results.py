"""What the check against a book found for each formula."""

from collections import Counter
from collections.abc import Mapping
from dataclasses import dataclass
from enum import StrEnum

from rulekit.library.clause import Case
from rulekit.library.ruleset import Definition, RuleSet
from rulekit.review.book.model import Book, BookClause, BookPlace, Picture, Region


class Result(StrEnum):
    AGREES = "agrees"
    DIFFERS = "differs"
    BY_EYE = "by_eye"
    NOT_FOUND = "not_found"


@dataclass(frozen=True)
class DifferingValues:
    """Values at which the two formulas differ. They need not be those of a design that can be built."""

    inputs: Mapping[str, float | str | bool]
    ours: float
    book: float


@dataclass(frozen=True)
class CaseResult:
    """One branch of our clause, set against the book."""

    key: str  # of the branch
    result: Result
    reason: str
    is_formula_proved: bool = False  # it may be, while its condition or a limit is left to the eye
    book_formula: str = ""  # in the formula language and the rule set's notation
    book_condition: str = ""
    places: tuple[BookPlace, ...] = ()
    witness: DifferingValues | None = None


@dataclass(frozen=True)
class FormulaResult:
    """One clause of ours that gives a quantity or makes a check."""

    definition: Definition
    result: Result
    reason: str
    cases: tuple[CaseResult, ...] = ()
    # Where it differs: the whole clause with the book's formulas in it, ready for an amendment.
    # Empty if the book's version could not be read in full.
    book_cases: tuple[Case, ...] = ()
    unchecked: tuple[str, ...] = ()  # what a result does not cover, in sentences
    read_as: tuple[tuple[str, str], ...] = ()  # a symbol of the book, and our other name for it
    places: tuple[BookPlace, ...] = ()
    book_clauses: tuple[BookClause, ...] = ()
    pictures: tuple[Picture, ...] = ()  # of those clauses, the likeliest first
    regions: tuple[Region, ...] = ()  # likewise
    written_out: tuple[str, ...] = ()  # our other formulas that the proof uses

    @property
    def clause(self) -> str:
        return self.definition.entry.clause.clause

    @property
    def quantity(self) -> str:
        return self.definition.name

    @property
    def book_formula(self) -> str:
        """The formula of the first case that differs, or else of the first that was read."""
        read = sorted((case for case in self.cases if case.book_formula), key=lambda c: c.result != "differs")
        return read[0].book_formula if read else ""

    @property
    def proved_cases(self) -> tuple[CaseResult, ...]:
        """The cases that agree, of a clause that does not agree as a whole. Rows of a table are no cases."""
        is_partial = self.result != Result.AGREES and any(c.result != Result.AGREES for c in self.cases)
        return tuple(c for c in self.cases if is_partial and c.result == Result.AGREES and "." not in c.key)

    @property
    def witness(self) -> DifferingValues | None:
        return next((case.witness for case in self.cases if case.witness), None)


@dataclass(frozen=True)
class BookCheck:
    rule_set: RuleSet
    book: Book
    formulas: tuple[FormulaResult, ...]  # in the order of the rule files

    @property
    def counts(self) -> dict[str, int]:
        found = Counter(formula.result for formula in self.formulas)
        return {result.value: found[result] for result in Result}
