"""The meaning of a condition, which every evaluator and the prover read in place of its written tree.

A condition is true, false, or without a value. One operand can settle an `and` or an `or`, even where another
has no value. A chain such as `a < b < c` means `a < b and b < c`.
"""

from collections.abc import Iterable
from typing import NamedTuple

from rulekit.formula.tree import (
    Comparison,
    Constant,
    Logic,
    Membership,
    Name,
    Node,
    Number,
    Unary,
    Word,
    once_for_each_tree,
)
from rulekit.model.compiler import CompiledFormula, compiled, compiled_difference
from rulekit.model.ties import band

MIRRORED = {"<": ">", "<=": ">=", ">": "<", ">=": "<=", "==": "==", "!=": "!="}


class Threshold(NamedTuple):
    sign: str
    decimal: str
    low: float  # the band of numbers that tie with it
    high: float


class Always(NamedTuple):
    holds: bool


class IsSet(NamedTuple):
    flag: Name


class IsAmong(NamedTuple):
    choice: Name
    words: frozenset[str]


class Meets(NamedTuple):
    """A number meets all of these thresholds."""

    subject: CompiledFormula
    thresholds: tuple[Threshold, ...]
    written: tuple[tuple[Node, str, Node], ...]  # the two sides and the sign of each comparison


class Not(NamedTuple):
    operand: "Condition"


class Junction(NamedTuple):
    is_or: bool
    operands: tuple["Condition", ...]


Condition = Always | IsSet | IsAmong | Meets | Not | Junction


@once_for_each_tree
def condition_of(tree: Node) -> Condition:
    match tree:
        case Constant():
            return Always(tree.name == "true")
        case Name():
            return IsSet(tree)
        case Unary("not"):
            return Not(condition_of(tree.operand))
        case Logic():
            return _joined(tree.operator == "or", map(condition_of, tree.operands))
        case Membership():
            return Not(_among(tree)) if tree.negated else _among(tree)
        case Comparison():
            links = list(map(_compared, tree.operands, tree.operators, tree.operands[1:]))
            # Two links share a subject only where it is a name between two numbers.
            first, last = links[0], links[-1]
            if len(links) == 2 and first.subject is last.subject:
                return Meets(first.subject, first.thresholds + last.thresholds, first.written + last.written)
            return _joined(False, links)
    raise TypeError(f"not a condition: {tree}")


def _among(tree: Membership) -> Condition:
    words = frozenset(option.text for option in tree.options if isinstance(option, Word))
    if words and isinstance(tree.subject, Name):
        return IsAmong(tree.subject, words)
    return _joined(True, (_compared(tree.subject, "==", option) for option in tree.options))


def _joined(is_or: bool, conditions: Iterable[Condition]) -> Condition:
    operands = tuple(conditions)
    return operands[0] if len(operands) == 1 else Junction(is_or, operands)


def _compared(left: Node, sign: str, right: Node) -> Meets:
    if isinstance(left, Number) and isinstance(right, Name):
        left, sign, right = right, MIRRORED[sign], left
    written = ((left, sign, right),)
    if isinstance(left, Name) and isinstance(right, Number):  # the same rule, with the band worked out once
        return Meets(compiled(left), (Threshold(sign, right.text, *band(float(right.text))),), written)
    return Meets(compiled_difference(left, right), (Threshold(sign, "0", 0.0, 0.0),), written)
