"""Finds what a clause states: formulas with their conditions, limits on values, and other comparisons."""

import re
from collections.abc import Iterable, Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass, field, replace
from decimal import Decimal

from rulekit.formula.parser import parse
from rulekit.formula.tree import Call, Comparison, Name, Node, Number, Word, names, transform
from rulekit.review.book.maths.expressions import Unreadable, expression_of
from rulekit.review.book.maths.joining import Notation
from rulekit.review.book.maths.limits import Limit, floor_below, limits_of, named_floor, replacements_in
from rulekit.review.book.maths.lines import Line, lines_of
from rulekit.review.book.maths.marks import CELL, EQUALS, Mark, Row, all_marks, plain, spelling, symbols_in
from rulekit.review.book.maths.phrases import (
    Condition,
    Item,
    Run,
    condition_after,
    condition_before,
    is_heading,
    items_of,
    sentences_of,
    tree_of,
    without_unit,
    words_of,
)
from rulekit.review.book.maths.provisos import Proviso, is_loose_case, provisos_in, restricted_formula
from rulekit.review.book.model import BookPlace, Passage

_WHICHEVER = re.compile(
    r"or # (?:, )?whichever is (?:the )?(?:(larger|greater)|smaller|less(?:er)?)(?: value)?"
)
_LIMITS = re.compile(
    r"\b(?:than|exceed\w*|limited|limit value|limits? of|at (?:least|most)|m(?:in|ax)imum (?:value|of)"
    r"|between #|whichever|up to|restricted|capped|increased|reduced by|multiplied|divided)"
)
_ORDERS = re.compile(r"\b(?:taken|exceed|limited|restricted|capped|at most)\b")
_AFTER_A_FORMULA = ("where", "in", "or", "and", "is", "are", "for", "if", "with", "when")
_SIGNS = re.compile(r"\b(positive|plus|upper|negative|minus|lower) sign\b")


@dataclass(frozen=True)
class Statement:
    """`symbol = value`, in the book's own symbols."""

    symbol: str
    place: BookPlace
    values: tuple[Node, ...] = ()  # several in a chain such as x = a/b = c/d
    problem: str = ""  # why it cannot be read
    function: str = ""  # of `tan x = ...`
    unit: str = ""
    tail: Comparison | None = None  # of `x = ... <= y`
    beside: Condition = Condition()
    above: Condition = Condition()
    is_first_below: bool = False  # no other formula stands between it and the condition above
    is_headed: bool = False  # and that line is nothing but the condition
    is_displayed: bool = False


@dataclass(frozen=True)
class Remark:
    """A sentence that may limit a value in words that were not understood."""

    symbols: frozenset[str]
    numbers: frozenset[Decimal]
    is_order: bool  # it says how a value is to be taken, which bears on the formulas that use the value


@dataclass
class Content:
    statements: list[Statement] = field(default_factory=list)
    nameless: list[Statement] = field(default_factory=list)
    limits: list[Limit] = field(default_factory=list)
    comparisons: list[tuple[Comparison | None, Run, BookPlace]] = field(
        default_factory=list
    )  # none: unreadable
    remarks: list[Remark] = field(default_factory=list)
    provisos: list[Proviso] = field(default_factory=list)
    lines: list[Line] = field(default_factory=list)


def content_of(passages: Iterable[Passage], notation: Notation) -> Content:
    return _Finder(lines_of(passages, notation), notation).content()


def _left_side(row: Row) -> tuple[str, str] | None:
    """Return the symbol that a left side gives, and any function of it."""
    match tree_of(row):
        case Name(text):
            return text, ""
        case Call("sin" | "cos" | "tan" | "inv" as function, (Name(text),)):
            return text, function
    return None


def numbers_in(marks: Iterable[Mark]) -> frozenset[Decimal]:
    texts = (mark.text.replace(",", ".") for mark in all_marks(marks) if mark.kind == "number")
    return frozenset(Decimal(text) for text in texts if text.count(".") < 2)


class _Finder:
    def __init__(self, lines: list[Line], notation: Notation) -> None:
        self._notation = notation
        self._content = Content(lines=lines)
        self._items = [items_of(line.marks, notation) for line in lines]
        self._subject: Row = ()  # for a line that begins with =
        self._lines_since_formula = 0

    def content(self) -> Content:
        above, leading = Condition(), list[list[Item]]()
        for index, line in enumerate(self._content.lines):
            self._note_damage(line, leading)
            earlier_remarks = len(self._content.remarks)
            items = [
                item for part in self._sentences(self._items[index], line.place) for item in (*part, ".")
            ]
            found = list(self._statements(items[:-1], index))
            self._lines_since_formula = 0 if found else self._lines_since_formula + 1
            if self._lines_since_formula < 2:
                self._settle_remarks(earlier_remarks)
            if not found:
                self._note_provisos(items, line.place)
                self._content.nameless += self._nameless(items[:-1], line)
                self._content.statements += self._taken_as(items, line)
                is_aside = items[:1] == ["("] and items[-2:-1] == [")"]
                leading = [*leading[-1:], items] if items and not is_aside else leading
                if words_of(items) in ("where .", "where : .") and not is_heading(leading[0]):
                    leading = [items]  # what went before belongs to the last formula
                continue
            above = self._condition_of(leading) if leading else above
            before = leading[-1] if leading else []
            if any(restricted_formula(sentence) == "next" for sentence in sentences_of(before)):
                self._content.provisos.append(Proviso(frozenset({spelling(found[0].symbol)}), line.place))
            if floor := floor_below(before):
                end = max(at for at, item in enumerate(before) if isinstance(item, Run))
                said = self._condition_of([*leading[:-1], [*before[:end], ":"]])
                found, above = _with_floor(found, floor, said), Condition()
            for statement in found:
                is_reached = _reaches(above, statement.beside) or (leading and CELL not in line.marks)
                held = above if is_reached and not (CELL in line.marks and statement.beside) else Condition()
                self._content.statements.append(
                    replace(statement, above=held, is_first_below=bool(leading), is_headed=is_heading(before))
                )
            leading = []
        return self._content

    def _condition_of(self, leading: list[list[Item]]) -> Condition:
        """Return the condition that the one or two lines above a formula set."""
        *heading, above = (condition_before(earlier, self._notation) for earlier in leading)
        return heading[0] & above if heading and not (above and heading[0].is_unread) else above

    def _note_provisos(self, items: list[Item], place: BookPlace) -> None:
        last = frozenset(spelling(statement.symbol) for statement in self._content.statements[-1:])
        for sentence in sentences_of(items):
            self._content.provisos += provisos_in(sentence, place)
            is_case = self._lines_since_formula == 1 and is_loose_case(sentence)
            if is_case or restricted_formula(sentence) == "last":
                self._content.provisos.append(Proviso(last, place))

    def _settle_remarks(self, start: int) -> None:
        """Let remarks without a symbol, such as "this value is at most 2", speak of the last formula."""
        remarks, subject = self._content.remarks, frozenset(symbols_in(self._subject))
        remarks[start:] = [replace(remark, symbols=remark.symbols or subject) for remark in remarks[start:]]

    def _nameless(self, items: list[Item], line: Line) -> Iterator[Statement]:
        """Yield a formula that stands alone, or that has words for its left side."""
        for at, run in enumerate(items):
            if isinstance(run, Run) and (run.signs == ("=",) and not run.members[0] or not (at or run.signs)):
                marks = run.members[-1]
                if len(set(symbols_in(marks))) > 1 and tree_of(marks):
                    named = Run((Mark("letter", "?"), EQUALS, *marks))
                    yield from self._read(named, items[at + 1 :], line)

    def _taken_as(self, items: list[Item], line: Line) -> Iterator[Statement]:
        """Yield the formula above again, for a case in which a symbol is taken as something else."""
        found = re.fullmatch(r".* , # (?:is to|shall) be taken as the (.*) \.", words_of(items))
        if found and found[1] in self._notation.taken_as and self._content.statements:
            value, last = parse(self._notation.taken_as[found[1]]), self._content.statements[-1]
            symbols = tuple(tree_of(item.marks) for item in items if isinstance(item, Run))
            if symbols == names(value) and last.values and symbols[0] in names(last.values[0]):
                values = (
                    transform(tree, lambda node: value if node in symbols else node) for tree in last.values
                )
                beside = condition_before(items, self._notation)
                yield replace(last, values=tuple(values), beside=beside, place=line.place, is_displayed=False)

    def _note_damage(self, line: Line, leading: list[list[Item]]) -> None:
        """Note the symbols of formulas that stand inside a fraction or in LaTeX that cannot be read."""
        for mark in all_marks(line.marks):
            for part in (part for part in mark.parts if EQUALS in part):
                self._subject = ()
                for run in (item for item in items_of(part, self._notation) if isinstance(item, Run)):
                    sides = (_left_side(row) for row in run.members[:-1] if "=" in run.signs)
                    above = self._condition_of(leading) if leading else Condition()
                    self._content.statements += (
                        Statement(side[0], line.place, problem="is damaged", above=above)
                        for side in sides
                        if side
                    )

    def _sentences(self, items: Sequence[Item], place: BookPlace) -> Iterator[list[Item]]:
        """Note the limits, comparisons and remarks of a line, and yield the sentences that set no limit."""
        for sentence in sentences_of(items):
            if limits := replacements_in(sentence):
                self._content.limits += limits
                continue
            self._content.limits += named_floor(sentence)
            runs = [item for item in sentence if isinstance(item, Run)]
            for run in (run for run in runs if run.signs and "=" not in run.signs):
                try:
                    self._content.comparisons.append((run.comparison(), run, place))
                except Unreadable:
                    self._content.comparisons.append((None, run, place))
            if _LIMITS.search(_WHICHEVER.sub("", words_of(sentence))) and not floor_below(sentence):
                symbols = frozenset(symbol for run in runs for symbol in symbols_in(run.marks))
                loose = (mark for run in runs if "=" not in run.signs for mark in run.marks)
                self._content.remarks.append(
                    Remark(symbols, numbers_in(loose), bool(_ORDERS.search(words_of(sentence))))
                )
            yield sentence

    def _is_formula(self, items: Sequence[Item], at: int) -> bool:
        run = items[at]
        if not isinstance(run, Run) or run.signs[:1] != ("=",):
            return False
        side = _left_side(run.members[0])
        if not side:
            return not run.members[0] and (not at or items[at - 1] in (")", "|", ",", "or", ":"))
        if not isinstance(tree_of(run.members[1]), Number):
            return True
        subjects = self._notation.subjects
        is_tested = at > 0 and items[at - 1] in ("if", "when", "for", "with", "(")
        is_tested &= items[max(at - 2, 0) : at] != ["value", "for"]
        return not is_tested and (subjects is None or spelling(side[0]) in subjects)

    def _statements(self, items: list[Item], index: int) -> Iterator[Statement]:
        line = self._content.lines[index]
        if floor_below(items):
            return  # it leads to the formula below
        starts = [at for at in range(len(items)) if self._is_formula(items, at)]
        for at, item in enumerate(items[:-1]):
            if isinstance(item, Run) and items[at + 1] == ":" and _left_side(item.marks) and not starts:
                self._subject = item.marks  # "x : what it is", with its values below
            elif isinstance(item, Run) and item.signs[:1] == ("=",) and item.members[0] and not starts:
                self._subject = item.members[0] if _left_side(item.members[0]) else ()
        leads = bool(starts and condition_before(items[: starts[0]], self._notation))
        for before, at, after in zip([-1, *starts], starts, [*starts[1:], len(items)], strict=False):
            run, following = items[at], items[at + 1 : after]
            assert isinstance(run, Run)
            self._subject = run.members[0] or self._subject
            if not self._subject or (not run.members[1] and following and following[0] != "|"):
                continue  # it says in words what the symbol is
            beside = condition_before(items[before + 1 : at], self._notation) if leads else Condition()
            if before < 0 and not leads:
                # A comparison before the formula is a condition, whatever the words around it.
                beside = Condition(is_unread=any(isinstance(i, Run) and bool(i.signs) for i in items[:at]))
            following = [] if leads and after < len(items) else following
            whole = Run((*self._subject, *run.marks[len(run.members[0]) :]))
            for signed, condition in self._signed(whole, index):
                for statement in self._read(signed, following, line):
                    yield replace(statement, beside=statement.beside & beside & condition)

    def _signed(self, run: Run, index: int) -> Iterator[tuple[Run, Condition]]:
        """Yield both forms of a formula with ±, if the next line says when each sign holds."""
        items = [item for line in self._items[index : index + 2] for item in line]
        starts = [at for at in range(len(items)) if _SIGNS.fullmatch(words_of(items[at : at + 2]))]
        signs = ["+" if items[at] in ("positive", "plus", "upper") else "-" for at in starts]
        if sorted(signs) != ["+", "-"] or "±" not in plain(run.marks):
            yield run, Condition()
            return
        for sign, start, end in zip(signs, starts, [starts[1], len(items)], strict=True):
            said = [
                item for item in items[start + 2 : end] if item not in ("is", "used", "applies", "to", ".")
            ]
            yield Run(_with_sign(run.marks, sign)), condition_after(["for", *said], self._notation)

    def _read(self, run: Run, following: list[Item], line: Line) -> Iterator[Statement]:
        count = next((at for at, sign in enumerate(run.signs) if sign != "="), len(run.signs))
        sides = [side for side in map(_left_side, run.members[:1]) if side]
        while len(sides) < count and (side := _left_side(run.members[len(sides)])):
            sides.append(side)
        rows = [without_unit(row) for row in run.members[len(sides) : count + 1]]
        if any(mark.kind == "word" for mark in all_marks(rows[0][0])):
            return  # a definition in words
        for symbol, function in sides:
            statement = Statement(symbol, line.place, function=function, is_displayed=line.is_displayed)
            try:
                values = tuple(expression_of(row) for row, _ in rows)
                statement = replace(statement, values=values, unit=rows[-1][1])
                if count < len(run.signs):
                    ends = (expression_of(without_unit(row)[0]) for row in run.members[count + 1 :])
                    statement = replace(statement, tail=Comparison(run.signs[count:], (Name(symbol), *ends)))
                yield self._with_what_follows(statement, following)
            except Unreadable as error:
                yield replace(statement, values=(), problem=str(error))

    def _with_what_follows(self, statement: Statement, items: list[Item]) -> Statement:
        if items and isinstance(items[0], Run) and re.fullmatch(r"\([\d.-]+\)", plain(items[0].marks)):
            items = items[1:]  # the number of the equation
        for item in items[:3]:
            if isinstance(item, Run) and [mark.kind for mark in item.marks] == ["unit"]:
                statement = replace(statement, unit=item.marks[0].text)
        if found := _WHICHEVER.match(words_of(items)):
            assert isinstance(items[1], Run)
            statement = _limited(statement, "max" if found[1] else "min", expression_of(items[1].marks))
            items = items[len(found[0].split()) :]
        elif items and isinstance(items[0], Run) and not items[0].signs and items[0].marks[0].kind != "unit":
            raise Unreadable("has a gap in it")
        elif items[:1] == ["or"] and len(items) > 1:
            raise Unreadable("has an alternative beside it")
        for item in items[:3]:
            with suppress(Unreadable):
                limits = list(limits_of(item.comparison())) if isinstance(item, Run) and item.signs else []
                for limit in (limit for limit in limits if limit.subject == Name(statement.symbol)):
                    statement = _limited(statement, limit.function, limit.bound)
                    items = [other for other in items if other is not item]
        condition = condition_after(items, self._notation)
        word = items[0] if items and isinstance(items[0], str) and not condition else ""
        if word == "in" and not statement.unit and words_of(items[1:2]) not in ("which", "degrees"):
            raise Unreadable("has a unit that is not known")
        is_permitted = re.fullmatch(r"(?:can|may) be (?:applied|used)", words_of(items))
        if word.isalpha() and word.isascii() and word not in _AFTER_A_FORMULA and not is_permitted:
            raise Unreadable("runs on in words")
        return replace(statement, beside=condition)


def _reaches(above: Condition, beside: Condition) -> bool:
    """Return whether a condition holds on for a later formula. Only words do for one with its own range."""
    return not beside.tree or (isinstance(above.tree, Word | None) and not isinstance(beside.tree, Word))


def _with_floor(found: list[Statement], floor: Limit, condition: Condition) -> list[Statement]:
    """Return the formulas below "x is 1 or as follows, whichever is greater", with that of x first."""
    first, *others = found
    assert isinstance(floor.subject, Name)
    if spelling(first.symbol) != spelling(floor.subject.text):
        first, others = Statement(floor.subject.text, first.place, (Name(first.symbol),)), found
    return [replace(_limited(first, floor.function, floor.bound), beside=first.beside & condition), *others]


def _limited(statement: Statement, function: str, bound: Node) -> Statement:
    return replace(statement, values=tuple(Call(function, (value, bound)) for value in statement.values))


def _with_sign(row: Row, sign: str) -> Row:
    return tuple(
        Mark("sign", sign)
        if mark.is_sign("±")
        else replace(mark, parts=tuple(_with_sign(p, sign) for p in mark.parts))
        for mark in row
    )
