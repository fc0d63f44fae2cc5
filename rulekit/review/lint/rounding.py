"""Tells a real step between two formulas from the rounding of their printed constants."""

import math
from collections.abc import Iterable, Iterator
from decimal import Decimal

import numpy as np

from rulekit.evaluate.batch.column import Array
from rulekit.formula.tree import Binary, Node, Number, children, transform
from rulekit.review.lint.edges import BoundFormula, Point

ALWAYS_ROUNDING = 0.001  # of the value
NEVER_ROUNDING = 0.005  # 1.0 against 1.1 is a step, however few digits are printed


def rows_apart(left: Array, right: Array) -> Array:
    """Return the rows in which two values may differ by more than rounding, the surest first."""
    with np.errstate(all="ignore"):
        share = np.abs(left - right) / np.maximum(np.abs(left), np.abs(right))
    sure = share > NEVER_ROUNDING
    return np.concatenate([sure.nonzero()[0], ((share > ALWAYS_ROUNDING) & ~sure).nonzero()[0]])


def is_rounding(
    left: float, right: float, formulas: Iterable[BoundFormula], point: Point, scale: float = 0.0
) -> bool:
    """Return whether a step is only rounding. `scale` is a usual size, for values that meet near zero."""
    step, size = abs(left - right), max(abs(left), abs(right), scale)
    if not step > ALWAYS_ROUNDING * size + 1e-12:
        return True
    return step <= NEVER_ROUNDING * size and step <= sum(_play(formula, point) for formula in formulas)


def _play(formula: BoundFormula, point: Point) -> float:
    """Return how far a formula's value moves with half a unit in the last place of each constant."""
    moves = (abs(_nudged(formula, constant)(point) - formula(point)) for constant in _constants(formula.tree))
    return sum(move for move in moves if math.isfinite(move))


def _nudged(formula: BoundFormula, constant: Number) -> BoundFormula:
    exact = Decimal(constant.text)
    nudged = Number(f"{exact + Decimal(5).scaleb(int(exact.as_tuple().exponent) - 1):f}")
    return BoundFormula(
        transform(formula.tree, lambda node: nudged if node is constant else node), formula.arguments
    )


def _constants(node: Node) -> Iterator[Number]:
    """Yield the constants that may be rounded. Whole numbers and exponents are taken as exact."""
    if isinstance(node, Number) and "." in node.text:
        yield node
    for child in (node.left,) if isinstance(node, Binary) and node.operator == "^" else children(node):
        yield from _constants(child)
