"""Turns a written tree into boxes: what is set where. The MathML, Word, Typst and LaTeX printers share it."""

from collections.abc import Collection, Iterable
from dataclasses import dataclass, replace
from typing import Literal, TypeAlias

from rulekit.formula import tree
from rulekit.formula.symbols import symbol_of
from rulekit.formula.text import (
    ATOM,
    OR,
    POWER,
    PRODUCT,
    SIGN,
    SUM,
    choice_words,
    needs_brackets_in_logic,
    precedence,
    shown,
)
from rulekit.formula.tree import Binary, Call, Name, Node, Number, Unary

Kind = Literal[
    "variable", "number", "upright", "words", "relation", "sum", "product", "sign", "comma", "space"
]


@dataclass(frozen=True)
class Glyphs:
    text: str
    kind: Kind


@dataclass(frozen=True)
class Fraction:
    above: "Boxes"
    below: "Boxes"


@dataclass(frozen=True)
class Scripts:
    base: "Boxes"
    below: "Boxes" = ()
    above: "Boxes" = ()


@dataclass(frozen=True)
class Root:
    body: "Boxes"
    index: str = ""


@dataclass(frozen=True)
class Fenced:
    body: "Boxes"
    opening: str = "("
    closing: str = ")"


@dataclass(frozen=True)
class Marked:
    body: "Boxes"


Box: TypeAlias = Glyphs | Fraction | Scripts | Root | Fenced | Marked
Boxes: TypeAlias = tuple[Box, ...]

EQUALS = Glyphs("=", "relation")
SPACE = Glyphs("", "space")
SLASH = Glyphs("/", "product")
_RELATIONS = {"<=": "≤", ">=": "≥", "==": "=", "!=": "≠"}
_FUNCTION_NAMES = {"asin": "arcsin", "acos": "arccos", "atan": "arctan", "log10": "log"}
_OF_AN_ANGLE = ("sin", "cos", "tan", "inv")


def layout(node: Node, marked: Collection[Node] = ()) -> Boxes:
    has_symbols = any(isinstance(item, Name) for item in tree.walk(node))
    whole = shown(node)
    marks = _joined_marks(whole, {shown(item) for item in marked}) if marked else ()
    return _Layout(marks, "⋅" if has_symbols else "×").boxes(whole)


def _joined_marks(node: Node, marked: set[Node]) -> set[Node]:
    """Return the terms to mark, where a term whose parts are all marked is marked as one."""
    parts = tree.children(node)
    inner = [_joined_marks(part, marked) for part in parts]
    if node in marked or (parts and all(part in found for part, found in zip(parts, inner, strict=True))):
        return {node}
    return {item for found in inner for item in found}


def symbol_boxes(name: str) -> Boxes:
    symbol = symbol_of(name)
    if symbol.is_words:
        return _words(symbol.base)
    letters = symbol.base.rstrip("′")
    base = (Glyphs(letters, "variable" if len(letters) == 1 else "upright"),)
    below = (Glyphs(symbol.subscript, "upright"),) if symbol.subscript else ()
    primed = (*base, Glyphs("′", "sign")) if letters != symbol.base else base
    return (Scripts(primed, below),) if below else primed


def number_boxes(text: str) -> Boxes:
    """Lay out a number, with `3e6` as 3 × 10⁶."""
    digits, _, exponent = text.lower().partition("e")
    if not exponent.lstrip("+-").isdecimal():
        return (Glyphs(text.replace("-", "−"), "number"),)
    power = Scripts(number_boxes("10"), above=number_boxes(str(int(exponent))))
    return (power,) if digits == "1" else (*number_boxes(digits), Glyphs("×", "product"), power)


def _words(text: str) -> Boxes:
    return (Glyphs(text, "words"),)


def _joined(parts: Iterable[Boxes], separator: Boxes) -> Boxes:
    return tuple(box for part in parts for box in (*separator, *part))[len(separator) :]


def _is_plain(node: Node) -> bool:
    if isinstance(node, Name) and not isinstance(node, tree.Aggregate):
        return not symbol_of(node.symbol or node.text).is_words
    return isinstance(node, Number) and "e" not in node.text.lower()


def _first(node: Node, through: str) -> Node:
    """Return the term with which a chain of these operators starts."""
    while isinstance(node, Binary) and node.operator in through:
        node = node.left
    return node


@dataclass(frozen=True)
class _Layout:
    marked: Collection[Node]
    times: str
    in_exponent: bool = False

    def boxes(self, node: Node, at_least: int = OR) -> Boxes:
        is_marked = bool(self.marked) and node in self.marked
        boxes = (replace(self, marked=()) if is_marked else self).bare(node)
        if self.level(node) < at_least:
            boxes = (Fenced(boxes),)
        return (Marked(boxes),) if is_marked else boxes

    def level(self, node: Node) -> int:
        if isinstance(node, Number) and not _is_plain(node):
            return PRODUCT
        if isinstance(node, tree.Aggregate) or (
            isinstance(node, Call) and node.function not in ("abs", "floor")
        ):
            return POWER
        return precedence(node)

    def bare(self, node: Node) -> Boxes:
        match node:
            case tree.Option():
                return _words(node.word.replace("_", " "))
            case Number():
                return number_boxes(node.text)
            case tree.Constant():
                return (Glyphs("π", "variable"),) if node.name == "pi" else _words(node.name)
            case tree.Aggregate():
                sign = Glyphs("Σ" if node.mode == "sum" else "max", "upright")
                return (Scripts((sign,), (Glyphs("i", "variable"),)), Fenced(self.boxes(node.term)))
            case Name():
                symbol = symbol_boxes(node.symbol or node.text)
                return (*symbol, *_words(" is given")) if node.mode == "given" else symbol
            case tree.Word():
                return _words(node.text.replace("_", " "))
            case Unary("not", Name(mode="given") as name):
                return (*symbol_boxes(name.symbol or name.text), *_words(" is not given"))
            case Unary("not"):
                return (*_words("not "), *self.boxes(node.operand, SUM))
            case Unary():
                return (Glyphs("−", "sign"), *self.operand(node.operand, PRODUCT))
            case Binary():
                return self.binary(node)
            case Call():
                return self.call(node)
            case tree.Logic():
                parts = (
                    self.boxes(item, ATOM if needs_brackets_in_logic(item) else OR) for item in node.operands
                )
                return _joined(parts, _words(f" {node.operator} "))
        return self.relation(node)

    def relation(self, node: tree.Comparison | tree.Membership) -> Boxes:
        if choice := choice_words(node):
            subject, verb, options = choice
            listed = [self.boxes(option, SUM) for option in options]
            others = (*_joined(listed[:-1], _words(", ")), *_words(" or ")) if listed[:-1] else ()
            return (*self.boxes(subject, SUM), *_words(f" {verb} "), *others, *listed[-1])
        assert isinstance(node, tree.Comparison)
        boxes = self.boxes(node.operands[0], SUM)
        for operator, operand in zip(node.operators, node.operands[1:], strict=True):
            boxes += (Glyphs(_RELATIONS.get(operator, operator), "relation"), *self.boxes(operand, SUM))
        return boxes

    def operand(self, node: Node, at_least: int) -> Boxes:
        """Lay out what follows an operator, in brackets if it starts with a minus sign."""
        return self.boxes(node, ATOM if isinstance(_first(node, "*"), Unary) else at_least)

    def binary(self, node: Binary) -> Boxes:
        left, right = node.left, node.right
        if node.operator in "+-":
            sign = Glyphs("+" if node.operator == "+" else "−", "sum")
            return (*self.boxes(left, SUM), sign, *self.operand(right, PRODUCT))
        if node.operator == "^":
            return self.power(left, right)
        if node.operator == "/" and not self.in_exponent:
            return (Fraction(self.boxes(left), self.boxes(right)),)
        if node.operator == "/":
            return (*self.boxes(left, PRODUCT), SLASH, *self.operand(right, SIGN))
        start = _first(right, "*^")
        is_coefficient = isinstance(left, Number) and _is_plain(left) and isinstance(start, Name | Call)
        sign = SPACE if is_coefficient and self.times == "⋅" else Glyphs(self.times, "product")
        return (*self.boxes(left, PRODUCT), sign, *self.operand(right, PRODUCT))

    def power(self, base: Node, exponent: Node) -> Boxes:
        above = replace(self, in_exponent=True).boxes(exponent)
        is_whole = isinstance(exponent, Number) and exponent.text.isdecimal()
        if isinstance(base, Call) and base.function in _OF_AN_ANGLE and is_whole and base not in self.marked:
            name, *rest = self.call(base)
            return (Scripts((name,), above=above), *rest)
        boxes = self.boxes(base, ATOM)
        if len(boxes) == 1 and isinstance(boxes[0], Scripts) and not boxes[0].above:
            return (Scripts(boxes[0].base, boxes[0].below, above),)
        return (Scripts(boxes, above=above),)

    def call(self, node: Call) -> Boxes:
        function, first = node.function, node.arguments[0]
        if function in ("sqrt", "cbrt"):
            return (Root(self.boxes(first), "3" if function == "cbrt" else ""),)
        if function in ("abs", "floor"):
            return (Fenced(self.boxes(first), *("||" if function == "abs" else "⌊⌋")),)
        name: Box = Glyphs(_FUNCTION_NAMES.get(function, function), "upright")
        if function == "log10":
            name = Scripts((name,), number_boxes("10"))
        if function in _OF_AN_ANGLE and isinstance(first, Call) and first.function == "deg":
            return (name, Fenced(self.boxes(first.arguments[0])))
        if function in _OF_AN_ANGLE and _is_plain(first):
            degrees = (Glyphs("°", "sign"),) if isinstance(first, Number) else ()
            return (name, SPACE, *self.boxes(first), *degrees)
        return (name, Fenced(_joined(map(self.boxes, node.arguments), (Glyphs(",", "comma"),))))
