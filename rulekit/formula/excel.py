"""Prints a written tree as a spreadsheet formula.

A cell without a number holds the text NO_VALUE. Arithmetic on text is an error, as it should be; but
MIN, AND and comparisons would pass over it in silence, so there a bare cell is written with `+0`.
"""

from collections.abc import Callable
from itertools import pairwise

from rulekit.formula import tree
from rulekit.formula.text import ATOM, OR, SUM, precedence
from rulekit.formula.tree import Binary, Call, Name, Node, Unary

NO_VALUE = "no value"
_CALLS = {
    "abs": "ABS({})", "sqrt": "SQRT({})", "ln": "LN({})", "log10": "LOG10({})", "exp": "EXP({})",
    "cbrt": "POWER(SQRT({}),2/3)",  # no value for a negative number, as in the evaluator
    "floor": "INT({})", "deg": "DEGREES({})", "rad": "RADIANS({})",
    "sin": "SIN(RADIANS({}))", "cos": "COS(RADIANS({}))", "tan": "TAN(RADIANS({}))",
    "asin": "DEGREES(ASIN({}))", "acos": "DEGREES(ACOS({}))", "atan": "DEGREES(ATAN({}))",
    "inv": "(TAN(RADIANS({0}))-RADIANS({0}))", "min": "MIN({})", "max": "MAX({})",
}  # fmt: skip
_COMPARISONS = {"==": "=", "!=": "<>"}

CellOf = Callable[[Name], str]


def excel_value(node: Node, cell: CellOf, at_least: int = OR) -> str:
    text = _arithmetic(node, cell)
    return f"({text})" if precedence(node) < at_least else text


def _arithmetic(node: Node, cell: CellOf) -> str:
    match node:
        case tree.Option():
            return f'"{node.word}"'
        case tree.Number():
            return node.text.upper()
        case tree.Constant("pi"):
            return "PI()"
        case tree.Aggregate():
            return "NA()"  # a sheet holds one load case
        case Name():
            return cell(node)
        case Unary("-"):
            # A spreadsheet reads -x^2 as (-x)^2, and a^b^c from the left.
            return "-" + excel_value(node.operand, cell, ATOM)
        case Binary():
            level = precedence(node)
            left, right = (ATOM, ATOM) if node.operator == "^" else (level, level + 1)
            return excel_value(node.left, cell, left) + node.operator + excel_value(node.right, cell, right)
        case Call("sin" | "cos" | "tan", (Call("deg", (angle,)),)):
            return f"{node.function.upper()}({excel_value(angle, cell)})"
        case Call("min" | "max"):
            return _CALLS[node.function].format(",".join(_number(item, cell) for item in node.arguments))
        case Call():
            return _CALLS[node.function].format(excel_value(node.arguments[0], cell))
    return excel_condition(node, cell)


def _number(node: Node, cell: CellOf) -> str:
    return f"{cell(node)}+0" if type(node) is Name else excel_value(node, cell, SUM)


def excel_condition(node: Node, cell: CellOf) -> str:
    """Return a spreadsheet formula that gives TRUE, FALSE, or an error where the answer is unknown."""
    match node:
        case tree.Constant():
            return node.name.upper() + "()"
        case Name():
            return cell(node) if node.mode == "given" else f"{cell(node)}+0=1"
        case Unary("not"):
            return f"NOT({excel_condition(node.operand, cell)})"
        case tree.Logic():
            return _logic(node, cell)
        case tree.Membership(Name() as subject, (tree.Word(), *_)):
            tests = [f'{cell(subject)}="{word.text}"' for word in node.options if isinstance(word, tree.Word)]
            found = f'IF({cell(subject)}="{NO_VALUE}",NA(),{_joined("OR", tests)})'
            return f"NOT({found})" if node.negated else found
        case tree.Membership():
            found = _joined(
                "OR", [f"{_number(node.subject, cell)}={_number(option, cell)}" for option in node.options]
            )
            return f"NOT({found})" if node.negated else found
        case tree.Comparison(_, (first, _, *_, last)) if tree.names(first) or tree.names(last):
            links = zip(node.operators, pairwise(node.operands), strict=True)
            return _logic(
                tree.Logic("and", tuple(tree.Comparison((sign,), sides) for sign, sides in links)), cell
            )
        case tree.Comparison():
            sides = [_number(operand, cell) for operand in node.operands]
            steps = zip(sides, node.operators, sides[1:], strict=False)
            return _joined(
                "AND", [left + _COMPARISONS.get(sign, sign) + right for left, sign, right in steps]
            )
    raise TypeError(f"not a condition: {node}")


def _joined(function: str, tests: list[str]) -> str:
    return f"{function}({','.join(tests)})" if len(tests) > 1 else tests[0]


def _logic(node: tree.Logic, cell: CellOf) -> str:
    """Write `and` or `or` as a spreadsheet formula.

    One false term settles an `and`, and one true term an `or`, even where another cannot be told.
    """
    tests = [excel_condition(operand, cell) for operand in node.operands]
    if node.operator == "and":
        return (
            f"IF({_joined('AND', [f'IFERROR({test},1)' for test in tests])},{_joined('AND', tests)},FALSE())"
        )
    return f"IF({_joined('OR', [f'IFERROR({test},0)' for test in tests])},TRUE(),{_joined('OR', tests)})"
