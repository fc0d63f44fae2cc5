"""Writes a first rule set from a book, to be finished by hand. It holds none of the book's sentences."""

import json
import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path

from rulekit.files.errors import InputError
from rulekit.files.writing import write_whole
from rulekit.formula.parser import parse
from rulekit.formula.text import source_text
from rulekit.formula.tree import Call, FormulaError, Name, Node, names, transform
from rulekit.library.build import MAX_CHAIN
from rulekit.library.manifest import MANIFEST
from rulekit.library.vocabulary import load_vocabulary
from rulekit.review.book.maths.expressions import INVERSES, Unreadable
from rulekit.review.book.maths.joining import Notation
from rulekit.review.book.maths.statements import Content, Statement, content_of
from rulekit.review.book.model import Book, BookClause

CLAUSES = "clauses.yaml"
_PREFIX = "book_"  # keeps a symbol apart from the vocabulary until somebody maps it
_HEAD = """\
# A first rule set, read from a book by rulekit. Nothing in it has been checked. To finish it:
# 1. Under 'notation', replace each name that begins with book_ by the vocabulary's name for the symbol,
#    and delete its line under 'inputs'. The names in the comments are only guesses from the spelling.
# 2. In clauses.yaml, give each clause a title, deal with each line marked SKIPPED, and add the checks.
#    Angles are in degrees there: write deg(...) around an angle that the book gives in radians.
format: 1
id: {name}
name: {name}
society: Not stated
document: Not stated
note: Read from a book by rulekit. It is unfinished and has not been checked.
"""


@dataclass(frozen=True)
class FirstDraft:
    folder: Path
    formulas: int
    unmapped: tuple[str, ...]  # symbols
    skipped: tuple[str, ...]  # each with its place


@dataclass
class _Formula:
    symbol: str
    cases: list[tuple[Node | None, Node]]
    notes: list[str] = field(default_factory=list)

    @property
    def uses(self) -> list[str]:
        return [name.text for case in self.cases for tree in case if tree for name in names(tree)]


def write_first_rule_set(book: Book, folder: Path, name: str, *, replacing: bool = False) -> FirstDraft:
    if not any(clause.number for clause in book.clauses):
        problem = "has no clause numbers that rulekit could find"
        raise InputError(problem, file=book.files[0], fix="Begin each clause with its number, such as 4.2")
    if not replacing and (present := [file for file in (MANIFEST, CLAUSES) if (folder / file).exists()]):
        raise InputError(
            "exists already", file=folder / present[0], fix="Choose another folder, or add --force"
        )
    draft = _Draft(book)
    clauses = "".join(
        line + "\n" for index, clause in enumerate(book.clauses) for line in draft.lines(clause, index)
    )
    write_whole(folder / CLAUSES, clauses.encode())
    write_whole(folder / MANIFEST, (_HEAD.format(name=name) + "".join(draft.notation())).encode())
    return FirstDraft(folder, draft.count, tuple(draft.symbols), tuple(draft.skipped))


def _spelt(symbol: str) -> str:
    spelt = symbol.replace(",", "_").replace(".", "p")
    if not re.fullmatch(r"[A-Za-z][A-Za-z0-9_]{0,23}", spelt):
        raise Unreadable("has a symbol that cannot be spelt as a name")
    return spelt


def _written(tree: Node) -> Node:
    try:
        return parse(
            source_text(transform(tree, lambda n: Name(_spelt(n.text)) if isinstance(n, Name) else n))
        )
    except FormulaError as error:
        raise Unreadable(f"cannot be used: {error.problem}") from None


def _values(statement: Statement) -> tuple[Node | None, Node]:
    if statement.problem or (statement.function and statement.function not in INVERSES):
        raise Unreadable(statement.problem or f"gives {statement.function} of it")
    value = statement.values[0]
    when = statement.beside.tree or (statement.above.tree if statement.is_first_below else None)
    return when and _written(when), _written(
        Call(INVERSES[statement.function], (value,)) if statement.function else value
    )


class _Draft:
    def __init__(self, book: Book) -> None:
        self._entries = load_vocabulary().entries
        self._notation = Notation(
            frozenset(name for name in self._entries if name.isupper() and len(name) > 1)
        )
        self.symbols: dict[str, None] = {}
        self.skipped: list[str] = []
        self.count = 0
        self._uses: dict[str, list[str]] = {}  # of each symbol that a formula gives

    def lines(self, clause: BookClause, index: int) -> Iterator[str]:
        content = content_of((passage for passage in clause.passages if not passage.region), self._notation)
        skipped = list(_left_out(clause, content))
        formulas = list(self._formulas(content, skipped))
        number = json.dumps(clause.number or "Unnumbered")
        if clause.number or formulas or skipped:
            yield ""
        for text in dict.fromkeys(skipped):
            self.skipped.append(f"{clause.number} {text}".strip())
            yield f"# SKIPPED in {number}: {text}"
        if clause.number and not formulas:
            yield f"- {{clause: {number}, title: No formula was read, requirement: clause_{index + 1}}}"
        for formula in formulas:
            self.count += 1
            name = self._name_for(formula)
            yield from (f"# {note}" for note in formula.notes)
            yield f'- clause: {number}\n  title: Formula for {formula.symbol}\n  defines: "{name}"'
            if len(formula.cases) == 1 and not formula.cases[0][0]:
                yield f'  formula: "{source_text(formula.cases[0][1])}"'
            else:
                yield "  cases:"
                for when, value in formula.cases:
                    condition = source_text(when) if when else "true"
                    yield f'    - {{when: "{condition}", value: "{source_text(value)}"}}'

    def _formulas(self, content: Content, skipped: list[str]) -> Iterator[_Formula]:
        """Yield a formula for each symbol if conditions tell its cases apart, or else one for each case."""
        by_symbol: dict[str, list[_Formula]] = {}
        for statement in content.statements:
            place = f"{statement.place.unit} {statement.place.number}"
            try:
                formula = _Formula(_spelt(statement.symbol), [_values(statement)])
            except Unreadable as error:
                skipped.append(f"({place}) A formula {error}.")
                continue
            if statement.beside.is_unread or statement.beside.is_otherwise or statement.above.is_unread:
                formula.notes.append(f"Words at {place} may set a condition for {formula.symbol}.")
            if statement.tail or len(statement.values) > 1:
                formula.notes.append(f"The equation at {place} goes on beyond this formula.")
            by_symbol.setdefault(formula.symbol, []).append(formula)
        for symbol, group in by_symbol.items():
            if all(formula.cases[0][0] for formula in group):
                yield _Formula(symbol, [f.cases[0] for f in group], [note for f in group for note in f.notes])
            else:
                yield from group

    def _name_for(self, formula: _Formula) -> str:
        """Return the formula's symbol, or another name if the symbol is taken or would depend on itself."""
        self.symbols |= dict.fromkeys((formula.symbol, *formula.uses))
        reached, waiting = set[str](), list(formula.uses)
        while waiting:
            if (symbol := waiting.pop()) not in reached:
                reached.add(symbol)
                waiting += self._uses.get(symbol, ())
        if formula.symbol in self._uses or formula.symbol in reached or len(reached) >= MAX_CHAIN:
            formula.notes.append(
                f"No formula uses this one. Merge it with the other for {formula.symbol}, if any."
            )
            return f"other_{formula.symbol}_{self.count}"
        self._uses[formula.symbol] = formula.uses
        return formula.symbol

    def notation(self) -> Iterator[str]:
        if self.symbols:
            yield "notation:\n"
        for symbol in self.symbols:
            guess = self._entries.get(symbol)
            yield f'  "{symbol}": {_PREFIX}{symbol}' + (f"  # {symbol}? {guess.title}\n" if guess else "\n")
        if inputs := [symbol for symbol in self.symbols if symbol not in self._uses]:
            yield "inputs:\n"
            yield from (f"  {_PREFIX}{symbol}: {{title: Symbol {symbol} of the book}}\n" for symbol in inputs)


def _left_out(clause: BookClause, content: Content) -> Iterator[str]:
    read = {statement.place for statement in content.statements}
    for line in content.lines:
        if line.is_displayed and line.place not in read:
            yield f"({line.place.unit} {line.place.number}) An equation gives no single symbol."
    rows = sum(len(passage.cells) > 1 and passage.place not in read for passage in clause.passages)
    counts = {
        "Pictures": len(clause.pictures),
        "Rows of tables": rows,
        "Limits and other comparisons": len(content.limits) + len(content.remarks) + len(content.comparisons),
        "PDF pages, whose formulas are not read": len(clause.regions),
    }
    yield from (f"{what}: {count}." for what, count in counts.items() if count)
