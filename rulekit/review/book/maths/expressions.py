"""Reads the marks of one expression into the formula language. What can be read in two ways is refused."""

import re

from rulekit.formula.parser import MAX_NESTING, MAX_TOKENS
from rulekit.formula.tree import Binary, Call, Constant, Name, Node, Number, Unary
from rulekit.review.book.maths.marks import BRACKETS, FUNCTIONS, Mark, Row, all_marks, plain, symbol_at

INVERSES = {"sin": "asin", "cos": "acos", "tan": "atan"}
_END = Mark("gap")
_COMMA_OF_THOUSANDS = re.compile(r"[1-9][0-9]{0,2},[0-9]{3}")
_POINT_OF_THOUSANDS = re.compile(r"[1-9][0-9]{0,2}\.[0-9]{3}")


class Unreadable(Exception):
    """Says why, in words that follow "The book's formula"."""


def _two_ways(what: str) -> Unreadable:
    return Unreadable(f"can be read in two ways: {what}")


def expression_of(row: Row) -> Node:
    """Return the tree of an expression, with the book's symbols as its names."""
    marks = list(all_marks(row))
    if len(marks) > MAX_TOKENS:
        raise Unreadable(f"is over the limit of {MAX_TOKENS} symbols")
    if unknown := next((mark for mark in marks if mark.kind == "unknown"), None):
        raise Unreadable(f"holds {unknown.text}")
    numbers = [mark.text for mark in marks if mark.kind == "number"]
    has_decimal_comma = any(
        text.count(",") == 1 and not _COMMA_OF_THOUSANDS.fullmatch(text) for text in numbers
    )
    return _Parser(row, has_decimal_comma, 0).whole()


class _Parser:
    def __init__(self, row: Row, has_decimal_comma: bool, depth: int) -> None:
        self._row, self._has_decimal_comma, self._depth = row, has_decimal_comma, depth
        self._at = 0
        self._is_within_bars = False

    @property
    def _next(self) -> Mark:
        return self._peek(0)

    def _peek(self, ahead: int) -> Mark:
        return self._row[self._at + ahead] if self._at + ahead < len(self._row) else _END

    def _take(self, *signs: str) -> str:
        if not self._next.is_sign(*signs):
            return ""
        self._at += 1
        return self._row[self._at - 1].text

    def _inner(self, row: Row) -> Node:
        return _Parser(row, self._has_decimal_comma, self._depth).whole()

    def whole(self) -> Node:
        tree = self._sum()
        if self._next is not _END:
            raise self._unexpected()
        return tree

    def _unexpected(self) -> Unreadable:
        if self._next.kind == "sign":
            return Unreadable(f"has '{self._next.text}' where it cannot stand")
        return Unreadable(
            "is incomplete" if self._next is _END else "mixes words or scripts with its symbols"
        )

    def _sum(self) -> Node:
        tree = Unary("-", self._product()) if self._take("+", "-") == "-" else self._product()
        while operator := self._take("+", "-"):
            tree = Binary(operator, tree, self._product())
        return tree

    def _starts_factor(self) -> bool:
        mark = self._next
        opens = mark.is_sign(*BRACKETS, "√", "∛") or (mark.is_sign("|") and not self._is_within_bars)
        return opens or mark.kind in ("letter", "number", "function", "fraction", "root")

    def _product(self) -> Node:
        tree, has_divided = self._power(), False
        while (operator := self._operator()) or self._starts_factor():
            before = self._row[self._at - 1]
            if has_divided:
                raise _two_ways("it is not clear how much of what follows a slash divides")
            if not operator and self._next.kind == "number" and before.kind in ("number", "letter", "sub"):
                raise _two_ways(f"no sign stands before {self._next.text}")
            if not operator and before.text.isdigit() and re.fullmatch(r"\d+/\d+", plain([self._next])):
                raise _two_ways("a whole number before a fraction may be added to it or multiply it")
            has_divided = operator == "/"
            tree = Binary(operator or "*", tree, self._power())
        return tree

    def _operator(self) -> str:
        if self._next == Mark("letter", "x", is_upright=True) and self._peek(1).kind == "number":
            self._at += 1  # 5 x 10
            return "*"
        return self._take("*", "/")

    def _power(self) -> Node:
        self._depth += 1
        if self._depth > MAX_NESTING:
            raise Unreadable(f"is nested over the limit of {MAX_NESTING}")
        tree = self._primary()
        if exponent := self._exponent():
            tree = Binary("^", tree, exponent)
        self._depth -= 1
        return tree

    def _exponent(self) -> Node | None:
        if self._next.kind != "sup":
            return None
        self._at += 1
        return self._inner(self._row[self._at - 1].parts[0])

    def _primary(self) -> Node:
        mark = self._next
        if mark.kind == "letter":
            return self._symbol()
        if not self._starts_factor() and not mark.is_sign("|"):
            raise self._unexpected()
        self._at += 1
        match mark.kind:
            case "number":
                self._at += self._next == Mark("unit", "°")
                return Number(self._digits(mark.text))
            case "fraction" if self._next.kind == "sup":
                raise _two_ways("a power stands on a fraction without brackets")
            case "fraction":
                return Binary("/", *map(self._inner, mark.parts))
            case "root":
                body, index = self._inner(mark.parts[0]), plain(mark.parts[1])
                if index in ("", "2", "3"):
                    return Call("cbrt" if index == "3" else "sqrt", (body,))
                return Binary("^", body, Binary("/", Number("1"), self._inner(mark.parts[1])))
            case "function":
                return self._call(FUNCTIONS[mark.text])
        if mark.is_sign("√", "∛"):
            is_bracketed, body = self._next.is_sign(*BRACKETS), self._power()
            if not is_bracketed and (self._starts_factor() or self._next.is_sign("*", "/")):
                raise _two_ways("it is not clear how far the root reaches")
            return Call("sqrt" if mark.text == "√" else "cbrt", (body,))
        (tree,) = self._enclosed(mark.text)
        return Call("abs", (tree,)) if mark.text == "|" else tree

    def _enclosed(self, opening: str, is_list: bool = False) -> list[Node]:
        before, self._is_within_bars = self._is_within_bars, opening == "|"
        items = [self._sum()]
        while is_list and self._take(",", ";"):
            items.append(self._sum())
        if not self._take(BRACKETS.get(opening, "|")):
            raise Unreadable("has brackets that do not match") if self._next is _END else self._unexpected()
        self._is_within_bars = before
        return items

    def _symbol(self) -> Node:
        if self._peek(1).kind == "sup" and self._peek(2).kind == "sub":
            row, at = self._row, self._at
            self._row = (*row[: at + 1], row[at + 2], row[at + 1], *row[at + 3 :])
        name, self._at = symbol_at(self._row, self._at)
        return Constant("pi") if name == "pi" else Name(name)

    def _digits(self, text: str) -> str:
        if (_POINT_OF_THOUSANDS if self._has_decimal_comma else _COMMA_OF_THOUSANDS).fullmatch(text):
            raise _two_ways(f"{text} may be a decimal or count thousands")
        if not re.fullmatch(r"[0-9]+(?:[.,][0-9]+)?", text):
            raise _two_ways(f"{text:.30} has more than one point or comma")
        return text.replace(",", ".")

    def _call(self, function: str) -> Node:
        if function == "log":
            if self._next.kind != "sub" or plain([self._next]) not in ("10", "e"):
                raise _two_ways("log has no base")
            function = "ln" if plain([self._next]) == "e" else "log10"
            self._at += 1
        exponent = self._exponent()
        if exponent and not isinstance(exponent, Number):
            raise _two_ways(f"the power on {function} may mean its inverse")
        if opening := self._take(*BRACKETS):
            arguments = self._enclosed(opening, function in ("min", "max"))
        else:
            arguments = [self._bare_argument(function)]
        if function in ("min", "max") and len(arguments) < 2:
            raise _two_ways(f"a comma in {function} may be a decimal comma")
        call = Call(function, tuple(arguments))
        return Binary("^", call, exponent) if exponent else call

    def _bare_argument(self, function: str) -> Node:
        tree = self._power()
        is_multiple = (
            isinstance(tree, Number)
            and self._next.kind == "letter"
            and self._row[self._at - 1].kind != "unit"
        )
        if is_multiple:
            tree = Binary("*", tree, self._power())
        after = self._peek(1) if self._next.is_sign("*", "/") else self._next
        if self._row[self._at - 1].kind == "sup" and isinstance(tree, Binary) and tree.operator in "^*":
            raise _two_ways(f"the power may be on {function} or on what follows it")
        if after.kind == "function" or not (self._starts_factor() or self._next.is_sign("*", "/")):
            return tree
        # One angle ends at a dot, a bracket or a fraction; a multiple or a logarithm may run on.
        runs_on = self._next.kind in ("letter", "number") or (
            self._next.is_sign("/") and after.kind == "number"
        )
        if runs_on or is_multiple or function not in ("sin", "cos", "tan", "inv"):
            raise _two_ways(f"it is not clear how much of what follows {function} belongs to it")
        return tree
