"""Turns written trees and clauses into terms."""

from collections.abc import Callable
from fractions import Fraction
from functools import reduce

from rulekit.analysis import terms as t
from rulekit.analysis.terms import FALSE, PI, STOP, TRUE, Term
from rulekit.formula.tree import (
    Binary,
    Call,
    Comparison,
    Constant,
    Logic,
    Membership,
    Name,
    Node,
    Number,
    Unary,
    Word,
)

_DEGREE = t.total(((PI, Fraction(1, 180)),))


def _radians(angle: Term) -> Term:
    return t.product(((angle, 1), (_DEGREE, 1)))


def _degrees(angle: Term) -> Term:
    return t.product(((angle, 1), (_DEGREE, -1)))


def _applied(function: str, arguments: list[Term]) -> Term:
    value = arguments[0]
    match function:
        case "min" | "max":
            ordered = sorted(arguments, key=lambda term: term.key)
            return reduce(lambda first, second: t.extreme(function, first, second), ordered)
        case "abs":
            return t.extreme("max", value, t.minus(FALSE, value))
        case "sqrt" | "cbrt":
            return t.power(value, t.number(Fraction(1, 2 if function == "sqrt" else 3)))
        case "log10":
            return t.product(((t.call("ln", value), 1), (t.call("ln", t.number(10)), -1)))
        case "deg":
            return _degrees(value)
        case "rad":
            return _radians(value)
        case "sin" | "cos" | "tan":
            return t.call(function, _radians(value))
        case "asin" | "acos" | "atan":
            return _degrees(t.call(function, value))
        case "inv":
            return t.minus(t.call("tan", _radians(value)), _radians(value))
    return t.call(function, value)


def to_term(tree: Node, name: Callable[[Name], Term], choices: Callable[[Name], tuple[str, ...]]) -> Term:
    """`name` gives the term that a name stands for, a condition for a flag; `choices` gives its words."""

    def convert(node: Node) -> Term:
        match node:
            case Number():
                return t.number(Fraction(node.text))
            case Constant():
                return {"pi": PI, "true": TRUE, "false": FALSE}[node.name]
            case Name():
                return name(node)
            case Unary("-"):
                return t.minus(FALSE, convert(node.operand))
            case Unary():
                return t.negation(convert(node.operand))
            case Binary("^"):
                return t.power(convert(node.left), convert(node.right))
            case Binary():
                parts = ((convert(node.left), 1), (convert(node.right), 1 if node.operator in "+*" else -1))
                return t.total(parts) if node.operator in "+-" else t.product(parts)
            case Call():
                return _applied(node.function, [convert(argument) for argument in node.arguments])
            case Comparison():
                sides = [convert(operand) for operand in node.operands]
                return t.joined("and", map(t.compared, sides, node.operators, sides[1:]))
            case Membership(Name() as subject, (Word(), *_)):
                words = enumerate(choices(subject))
                wanted = (place for place, word in words if (Word(word) in node.options) != node.negated)
                return t.one_of(name(subject), wanted)
            case Membership():
                value = convert(node.subject)
                found = t.joined("or", (t.compared(value, "==", convert(one)) for one in node.options))
                return t.negation(found) if node.negated else found
            case Logic():
                return t.joined(node.operator, map(convert, node.operands))
        return STOP

    return convert(tree)
