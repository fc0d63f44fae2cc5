"""Refuses formulas such as `9**9**9`, whose exact value would take sympy forever."""

import math
from decimal import Decimal

from rulekit.formula.tree import Binary, Call, FormulaError, Node, Number, children

MAX_EXACT_DIGITS = 2000
MAX_FUNCTION_NESTING = 8


def _too_large() -> FormulaError:
    return FormulaError(
        f"a number or power in the formula is over the limit of {MAX_EXACT_DIGITS} exact digits",
        "Check its exponents",
    )


def check_magnitude(tree: Node) -> None:
    _digits(tree)
    if function_nesting(tree) > MAX_FUNCTION_NESTING:
        raise FormulaError(
            f"functions and powers are nested over the limit of {MAX_FUNCTION_NESTING}",
            "Split it into named parts",
        )


def function_nesting(node: Node) -> int:
    """Return how deeply functions are nested: sympy's time can double with each level."""
    function = isinstance(node, Call) and node.function not in ("min", "max")
    power = isinstance(node, Binary) and node.operator == "^"
    return (function or power) + max(map(function_nesting, children(node)), default=0)


def _digits(node: Node) -> float:
    """Return roughly how many digits the exact constants in `node` can reach."""
    if isinstance(node, Number):
        if len(node.text.lower().partition("e")[2].lstrip("+-0")) > 2:
            raise FormulaError(f"{node.text} is outside the limits of 1e-99 and 1e99", "Check its exponent")
        _, digits, exponent = Decimal(node.text).as_tuple()
        return len(digits) + abs(int(exponent))
    sizes = [_digits(child) for child in children(node)]
    size = sum(sizes) or 1.0
    if isinstance(node, Binary) and node.operator == "^":
        size = sizes[0] * max(1.0, abs(_constant(node.right) or 1.0))
    if size > MAX_EXACT_DIGITS:
        raise _too_large()
    return size


def _constant(node: Node) -> float | None:
    """Return the value of plain arithmetic on numbers."""
    if isinstance(node, Number):
        return float(node.text)
    values = [value for child in children(node) if (value := _constant(child)) is not None]
    if isinstance(node, Call) or not values or len(values) < len(children(node)):
        return None
    if not isinstance(node, Binary):
        return -values[0]
    left, right = values
    try:
        if node.operator == "^":
            return math.pow(left, right)
        return (
            left / right
            if node.operator == "/"
            else {"+": left + right, "-": left - right}.get(node.operator, left * right)
        )
    except OverflowError:
        raise _too_large() from None
    except (ValueError, ZeroDivisionError):
        return None
