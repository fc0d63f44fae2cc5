"""Checks each formula of a rule set against a book."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from functools import cached_property

from rulekit.formula.tree import Call, names, walk
from rulekit.library.evidence import Evidence
from rulekit.library.ruleset import Definition, RuleSet
from rulekit.review.book.matching import loose_ends as ends
from rulekit.review.book.matching import pointing
from rulekit.review.book.matching.judging import Judge
from rulekit.review.book.matching.naming import Names
from rulekit.review.book.matching.pairing import Setting, Side
from rulekit.review.book.matching.proving import Prover
from rulekit.review.book.matching.replacing import book_cases
from rulekit.review.book.maths.marks import spelling
from rulekit.review.book.maths.statements import Statement, content_of
from rulekit.review.book.model import Book, BookClause
from rulekit.review.book.results import BookCheck, CaseResult, FormulaResult, Result

Locator = Callable[[Definition], Sequence[BookClause]]
MAX_STATEMENTS = 60  # for one symbol in one clause
_WORST_FIRST = (Result.DIFFERS, Result.BY_EYE, Result.NOT_FOUND, Result.AGREES)


def check_book(rule_set: RuleSet, book: Book) -> BookCheck:
    checker = Checker(rule_set, book)
    return BookCheck(rule_set, book, tuple(map(checker.result, checker.definitions)))


class Checker:
    def __init__(self, rule_set: RuleSet, book: Book, locate: Locator | None = None) -> None:
        self._book, self._names, self._prover = book, Names(rule_set), Prover(rule_set)
        by_entry = {
            id(item.entry): item for item in rule_set.definitions.values() if item.role != "conditions"
        }
        own = (entry for entry in rule_set.source.entries if not entry.manifest.shared)
        self.definitions = [by_entry[id(entry)] for entry in own if id(entry) in by_entry]
        self._clauses = {item.name: tuple((locate or self._by_number)(item)) for item in self.definitions}
        self._passages = {
            name: tuple(id(passage) for clause in clauses for passage in clause.passages)
            for name, clauses in self._clauses.items()
        }
        self._settings: dict[tuple[int, ...], Setting] = {}
        self._results: dict[str, FormulaResult] = {}
        self._written_out: dict[str, set[str]] = {}

    def _by_number(self, definition: Definition) -> list[BookClause]:
        return self._book.find(definition.entry.clause.clause, *definition.entry.clause.also)

    @cached_property
    def _stated(self) -> dict[str, list[Statement]]:
        """All that the book states, by symbol."""
        notation, stated = self._names.notation(self.definitions), dict[str, list[Statement]]()
        for clause in self._book.clauses:
            for statement in content_of((p for p in clause.passages if "=" in p.text), notation).statements:
                stated.setdefault(spelling(statement.symbol), []).append(statement)
        return stated

    def _sides(self, definition: Definition) -> list[Side]:
        clauses = self._clauses[definition.name]
        key = self._passages[definition.name]
        if key not in self._settings:
            own = set(key)
            fellows = tuple(
                item for item in self.definitions if not own.isdisjoint(self._passages[item.name])
            )
            passages = (passage for clause in clauses for passage in clause.passages if not passage.region)
            content = content_of(passages, self._names.notation(fellows))
            self._settings[key] = Setting(self._names, self._prover, content, fellows, lambda: self._stated)
        parts = self._names.parts if definition.each else ("",)
        return [Side(self._settings[key], definition, part) for part in parts]

    def result(self, definition: Definition) -> FormulaResult:
        if definition.name not in self._results:
            clauses, symbols = self._clauses[definition.name], self._names.subjects(definition)
            result = self._judged(definition, clauses)
            self._results[definition.name] = replace(
                result,
                places=result.places or tuple(clause.passages[0].place for clause in clauses),
                book_clauses=clauses,
                pictures=pointing.pictures_near(clauses, symbols),
                regions=pointing.regions_near(clauses, symbols),
            )
        return self._results[definition.name]

    def cases(self, definition: Definition) -> tuple[CaseResult, ...]:
        """Return the result of each branch, if the book has formulas for the quantity."""
        judges = self._judges(self._sides(definition))
        return self._by_statements(definition, judges).cases if judges else ()

    @staticmethod
    def _judges(sides: list[Side]) -> list[Judge]:
        stated = max(len(side.statements) for side in sides)
        judges = [
            Judge(side)
            for side in sides
            if 0 < stated <= MAX_STATEMENTS and side.definition.quantity.is_numeric
        ]
        return judges if any(judge.statements and judge.branches for judge in judges) else []

    def _judged(self, definition: Definition, clauses: Sequence[BookClause]) -> FormulaResult:
        sides = self._sides(definition)
        if any(len(side.statements) > MAX_STATEMENTS for side in sides):
            reason = f"The clause has more than the limit of {MAX_STATEMENTS} formulas for this symbol."
            return FormulaResult(definition, Result.BY_EYE, reason)
        if judges := self._judges(sides):
            return self._by_statements(definition, judges)
        result = self._check(sides[0]) if definition.role == "check" else self._by_users(sides[0])
        return result or self._without_statement(definition, clauses)

    def _by_statements(self, definition: Definition, judges: list[Judge]) -> FormulaResult:
        found: dict[str, tuple[CaseResult, Statement | None]] = {}
        outcomes = [(judge, outcome) for judge in judges for outcome in judge.results()]
        for _, outcome in sorted(outcomes, key=lambda item: _WORST_FIRST.index(item[1][0].result)):
            found.setdefault(outcome[0].key, outcome)
        proved = {case.key for _, (case, _) in outcomes if case.is_formula_proved}
        for key, (case, statement) in found.items():  # the book may give it for one part only
            is_proved = (
                key in proved and case.result != Result.DIFFERS and not any(j.unpaired for j in judges)
            )
            found[key] = replace(case, is_formula_proved=case.is_formula_proved or is_proved), statement
        if any(ends.has_remark(judge.side, with_number=False) for judge in judges) and _has_limits(
            definition
        ):
            doubt = "The book's formula is not ours, but its words may set a limit that makes it so."
            found = {key: _doubted(outcome, doubt) for key, outcome in found.items()}
        cases = tuple(found[branch.key][0] for branch in definition.branches if branch.key in found)
        worst = min(cases, key=lambda case: _WORST_FIRST.index(case.result))
        result, reason = worst.result, worst.reason
        loose = [text for judge in judges for text in ends.loose_ends(judge.side, judge.statements)]
        doubts = [*ends.other_statements(judges), *loose]
        if result != Result.AGREES or doubts:
            cases = tuple(
                case if not loose and _stands_alone(case, judges) else _left(case) for case in cases
            )
        if len(cases) > 1:
            agreeing = sum(case.result == Result.AGREES for case in cases)
            reason = f"{agreeing} of {len(cases)} cases are proved equal, with their conditions." + (
                "" if result == Result.AGREES else f" Case {worst.key}: {reason}"
            )
        if result == Result.AGREES and doubts:
            result, reason = Result.BY_EYE, f"Our formula is in the book. {doubts[0]}"
        written_out = {name for judge in judges for name in judge.written_out}
        self._written_out[definition.name] = written_out
        versions = (
            {repr(book_cases(judge, found)): judge for judge in judges} if result == Result.DIFFERS else {}
        )
        is_usable = len(versions) == 1 and not any(ends.has_remark(judge.side) for judge in judges)
        return FormulaResult(
            definition,
            result,
            reason,
            cases,
            book_cases(judges[0], found) if is_usable else (),
            tuple(_unchecked(definition, {case.key for case in cases}, written_out)),
            tuple(pair for judge in judges[:1] for pair in judge.side.read_as.items()),
            tuple(dict.fromkeys(s.place for judge in judges for s in judge.statements)),
            written_out=tuple(sorted(written_out)),
        )

    def _check(self, side: Side) -> FormulaResult | None:
        """Return the result of a check whose demand the book compares with its limit."""
        content, ours = side.setting.content, list(ends.our_links([side.definition]))[:1]
        compared = [(s.tail, s.place) for s in content.statements if s.tail]
        compared += [(comparison, place) for comparison, _, place in content.comparisons if comparison]
        places = tuple(place for comparison, place in compared if ends.is_made(side, comparison, ours))
        if places and not side.definition.applies:
            return FormulaResult(
                side.definition, Result.AGREES, "The book makes this comparison.", places=places
            )
        return None

    def _by_users(self, side: Side) -> FormulaResult | None:
        """Return the result of a helper of ours that the book writes out wherever we use it."""
        definition = side.definition
        users = [
            item for item in self.definitions if item.quantity.is_numeric and _uses(item, definition.name)
        ]
        if (
            not users
            or not definition.quantity.is_numeric
            or not self._names.rule_set.is_private(definition.name)
        ):
            return None
        results = [self.result(user) for user in users]
        if not any(definition.name in self._written_out.get(user.name, ()) for user in users):
            return None
        is_shown = ends.long_comparisons_are_ours(side)
        if not is_shown or len(definition.branches) > 1 or any(r.result != Result.AGREES for r in results):
            reason = "The book writes this out within other formulas, which were not all proved to agree."
            return FormulaResult(definition, Result.BY_EYE, reason, places=results[0].places)
        within = ", ".join(user.entry.clause.defines or user.name for user in users)
        reason = f"The book writes this out, and it is proved equal within {within}."
        return FormulaResult(definition, Result.AGREES, reason, places=results[0].places)

    def _without_statement(self, definition: Definition, clauses: Sequence[BookClause]) -> FormulaResult:
        trees = [tree for branch in definition.branches if not branch.case.table for tree in branch.trees]
        ours = {number for number in ends.numbers_of(trees) if len(str(number)) > 1}
        absent = sorted(ours - pointing.numbers_printed(clauses)) if clauses else []
        others = [s for symbol in self._names.subjects(definition) for s in self._stated.get(symbol, ())]
        others = [s for s in others if s.place.clause not in {clause.number for clause in clauses}]
        is_worded = len(definition.branches) > 1 or definition.role == "check" or _has_limits(definition)
        is_lost = any(branch.evidence.is_stand_in for branch in definition.branches)
        if any(clause.regions for clause in clauses):
            reason = "The formulas of a PDF are not read."
            reason += f" The text of the clause does not show {', '.join(map(str, absent))}." * bool(absent)
        elif any(clause.pictures for clause in clauses):
            reason = "No equation gives it, but the clause has pictures."
        elif others and not (clauses and self._names.rule_set.is_private(definition.name)):
            reason = f"The book gives it outside this clause: {others[0].place}."
            return FormulaResult(definition, Result.BY_EYE, reason, places=(others[0].place,))
        elif (
            clauses
            and not absent
            and (is_worded or not definition.quantity.is_numeric or (ours and not is_lost))
        ):
            reason = "No equation gives it. The book may state it in words or in a table."
        elif clauses and ends.has_unread_equation(self._sides(definition)[0]):
            reason = "The clause has an equation with this symbol that could not be read."
        else:
            reason = (
                "The clause gives no formula for it." if clauses else "The book has no clause of this number."
            )
            return FormulaResult(definition, Result.NOT_FOUND, reason)
        return FormulaResult(definition, Result.BY_EYE, reason)


def _uses(definition: Definition, name: str) -> bool:
    trees = (tree for branch in definition.branches for tree in branch.trees)
    return definition.name != name and any(used.target == name for tree in trees for used in names(tree))


def _has_limits(definition: Definition) -> bool:
    nodes = (node for branch in definition.branches if branch.value for node in walk(branch.value))
    return any(isinstance(node, Call) and node.function in ("min", "max") for node in nodes)


def _stands_alone(case: CaseResult, judges: Sequence[Judge]) -> bool:
    own = ((judge, branch) for judge in judges for branch in judge.branches if branch.key == case.key)
    return case.result == Result.AGREES and all(judge.stands_alone(branch) for judge, branch in own)


def _left(case: CaseResult) -> CaseResult:
    """Return a case that the rest of its clause may bear on."""
    reason = "The formula is proved equal, but the rest of the clause may bear on this case."
    return replace(case, result=Result.BY_EYE, reason=reason) if case.result == Result.AGREES else case


def _doubted(outcome: tuple[CaseResult, Statement | None], doubt: str) -> tuple[CaseResult, Statement | None]:
    case = outcome[0]
    return (
        (replace(case, result=Result.BY_EYE, reason=doubt, witness=None), None) if case.witness else outcome
    )


def _unchecked(definition: Definition, checked: set[str], written_out: set[str]) -> Iterator[str]:
    for branch in (branch for branch in definition.branches if branch.key not in checked):
        if branch.refer:
            yield f"Case {branch.key} refers the design to the society."
        elif branch.evidence == Evidence.DELEGATED:
            yield f"Case {branch.key} comes from a standard or is our choice, and was not looked for."
        else:
            yield f"Case {branch.key} is our assumption where an input is not given."
    if definition.limits or definition.applies:
        yield "The limits of validity and the warnings of the clause were not checked."
    if written_out:
        yield f"The proof uses our formulas for {', '.join(sorted(written_out))}."
