"""A whitelist parser: text that is not a formula of this small grammar is refused."""

import re
from functools import lru_cache
from typing import Literal

from rulekit.files.errors import suggest
from rulekit.formula.greek import SPELT_OUT
from rulekit.formula.magnitude import check_magnitude
from rulekit.formula.text import source_text
from rulekit.formula.tree import (
    Aggregate,
    Binary,
    Call,
    Comparison,
    Constant,
    FormulaError,
    Logic,
    Membership,
    Name,
    Node,
    Number,
    Unary,
    Word,
    aggregates,
)

MAX_LENGTH = 2000
MAX_TOKENS = 400
MAX_NESTING = 30
MAX_DIGITS = 25

ONE_ARGUMENT = ("abs", "sqrt", "cbrt", "ln", "log10", "exp", "floor", "deg", "rad")
TRIGONOMETRY = ("sin", "cos", "tan", "asin", "acos", "atan", "inv")
FUNCTIONS = ("min", "max", "given", "stated", "sum", "highest", *ONE_ARGUMENT, *TRIGONOMETRY)
KEYWORDS = ("and", "or", "not", "in")
_SPELLINGS = {"arcsin": "asin", "arccos": "acos", "arctan": "atan"}
_CONSTANTS = {"pi": Constant("pi"), "true": Constant("true"), "false": Constant("false")}
_COMPARISONS = ("<", "<=", ">", ">=", "==", "!=")
# Signs as Word and PDF readers paste them.
_TYPESET = str.maketrans(
    {
        "−": "-",
        "–": "-",
        "×": "*",
        "·": "*",
        "⋅": "*",
        "≤": "<=",
        "≥": ">=",
        "≠": "!=",
        "π": " pi ",
        "√": " sqrt",
        "÷": "/",
        "²": "^2",
        "³": "^3",
    }
)
_TOKEN = re.compile(
    r"""(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][+-]?[0-9]+)?
      | [A-Za-z][A-Za-z0-9_]*(?:\.[A-Za-z][A-Za-z0-9_]*)?
      | "[\w -]*" | '[\w -]*'
      | \*\* | <= | >= | == | != | [-+*/^<>(),\[\]]""",
    re.VERBOSE,
)


@lru_cache(maxsize=8192)
def parse(text: str) -> Node:
    parser = _Parser(_tokens(text))
    tree = parser.disjunction()
    if parser.next:
        fix = (
            "Write decimals with a point"
            if parser.next == ","
            else "Write every operator, such as * for times"
        )
        raise FormulaError(f"'{parser.next}' is not expected after '{parser.previous}'", fix)
    check_magnitude(tree)
    return tree


def _tokens(text: str) -> list[str]:
    too_long = FormulaError(
        f"the formula is over the limit of {MAX_LENGTH} characters or {MAX_TOKENS} symbols",
        "Split it into named parts",
    )
    if len(text) > MAX_LENGTH:
        raise too_long
    text = text.translate(_TYPESET).translate(SPELT_OUT)
    if stray := _TOKEN.sub("", text).strip():
        fix = (
            "Write only the right-hand side, or == to compare"
            if stray[0] == "="
            else "Remove or spell it out"
        )
        raise FormulaError(f"{stray[0]!r} cannot be used in a formula", fix)
    tokens = ["^" if token == "**" else token for token in _TOKEN.findall(text)]
    if len(tokens) > MAX_TOKENS:
        raise too_long
    return tokens


class _Parser:
    def __init__(self, tokens: list[str]) -> None:
        self.remaining = tokens[::-1]
        self.previous = ""
        self.nesting = 0

    @property
    def next(self) -> str:
        return self.remaining[-1] if self.remaining else ""

    def take(self, *wanted: str) -> str:
        """Return the next token if it is one of those wanted, else nothing."""
        if self.next not in wanted:
            return ""
        self.previous = self.remaining.pop()
        return self.previous

    def close(self, opening: str) -> None:
        closing = ")" if opening == "(" else "]"
        if not self.take(closing):
            raise FormulaError(
                f"'{closing}' is missing after '{self.previous}'", "Check the brackets and operators"
            )

    def disjunction(self) -> Node:
        return self.logic("or")

    def logic(self, operator: Literal["and", "or"]) -> Node:
        operands: list[Node] = []
        while not operands or self.take(operator):
            operands.append(self.logic("and") if operator == "or" else self.negation())
        return Logic(operator, tuple(operands)) if len(operands) > 1 else operands[0]

    def negation(self) -> Node:
        negations = 0
        while self.take("not"):
            negations += 1
        operand = self.comparison()
        return Unary("not", operand) if negations % 2 else operand

    def comparison(self) -> Node:
        operands, operators = [self.sum()], []
        negated = self.remaining[-2:] == ["in", "not"] and bool(self.take("not"))
        if self.take("in"):
            opening = self.take("(", "[")
            if not opening:
                raise FormulaError("'in' needs a list in brackets", "Write it as: x in (a, b)")
            return Membership(operands[0], self.listed(opening), negated)
        while operator := self.take(*_COMPARISONS):
            operators.append(operator)
            operands.append(self.sum())
        return Comparison(tuple(operators), tuple(operands)) if operators else operands[0]

    def listed(self, opening: str) -> tuple[Node, ...]:
        items = [self.sum()]
        while self.take(","):
            items.append(self.sum())
        self.close(opening)
        return tuple(items)

    def sum(self) -> Node:
        tree = self.product()
        while operator := self.take("+", "-"):
            tree = Binary(operator, tree, self.product())
        return tree

    def product(self) -> Node:
        tree = self.power()
        while operator := self.take("*", "/"):
            tree = Binary(operator, tree, self.power())
        return tree

    def power(self) -> Node:
        self.nesting += 1
        if self.nesting > MAX_NESTING:
            raise FormulaError(
                f"the formula is nested over the limit of {MAX_NESTING}", "Split it into named parts"
            )
        tree: Node
        if sign := self.take("-", "+"):
            tree = Unary("-", self.power()) if sign == "-" else self.power()
        else:
            tree = self.atom()
            if self.take("^"):
                tree = Binary("^", tree, self.power())
        self.nesting -= 1
        return tree

    def atom(self) -> Node:
        token = self.next
        if not token:
            raise FormulaError("the formula ends where a number or symbol is expected", "Complete it")
        self.take(token)
        if token in ("(", "["):
            tree = self.disjunction()
            self.close(token)
            return tree
        if token[0] in "\"'":
            return Word(token[1:-1])
        if token[0] in "0123456789.":
            if len(token) > MAX_DIGITS:
                raise FormulaError(f"a number is over the limit of {MAX_DIGITS} digits", "Round it")
            return Number(token)
        if not token[0].isalpha() or token in KEYWORDS:
            raise FormulaError(
                f"'{token}' is found where a number or symbol is expected", "Correct the formula"
            )
        if self.take("("):
            return _call(_SPELLINGS.get(token, token), self.listed("("))
        return _CONSTANTS.get(token) or Name(token)


def _call(function: str, arguments: tuple[Node, ...]) -> Node:
    if function not in FUNCTIONS:
        raise FormulaError(
            f"'{function}' is not a function",
            suggest(function, FUNCTIONS, f"Use * for times, or one of {', '.join(FUNCTIONS)}"),
        )
    if function in ("min", "max"):
        if len(arguments) < 2:
            raise FormulaError(f"{function} needs two or more values", "Separate them with commas")
    elif len(arguments) != 1:
        raise FormulaError(f"{function} takes one value", "Write decimals with a point")
    if function in ("given", "stated"):
        if not isinstance(arguments[0], Name):
            raise FormulaError(f"{function} takes the name of a quantity", f"Write it as {function}(name)")
        return Name(arguments[0].text, "given" if function == "given" else "stated")
    if function in ("sum", "highest"):
        term = arguments[0]
        if aggregates(term):
            raise FormulaError(
                f"{function} holds another sum or highest", "Give the inner sum or highest its own clause"
            )
        check_magnitude(term)
        return Aggregate(
            f"{function}({source_text(term)})", "sum" if function == "sum" else "highest", term=term
        )
    return Call(function, arguments)
