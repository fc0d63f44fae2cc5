"""The one root finder for a function of one float: from a start, or between two points."""

import math
from collections.abc import Callable

NEWTON_STEPS = 50
NEWTON_TOLERANCE = 1e-12
_MAX_STEPS = 120
_STEPS_BEFORE_HALVING = 12
_WIDTHS = (0.25, 1.0, 4.0, 16.0, 64.0)  # of the search for a change of sign, as logarithms
_CLOSE = 1e-13

Function = Callable[[float], float]


def root_near(function: Function, slope: Function, start: float) -> float:
    """Return the root that Newton's method reaches from `start`, or NaN."""
    guess = start
    for _ in range(NEWTON_STEPS):
        step = function(guess) / (slope(guess) or math.nan)
        guess -= step
        if not abs(step) > NEWTON_TOLERANCE * max(1.0, abs(guess)):
            return guess if math.isfinite(guess) else math.nan
    return math.nan


def positive_root(excess: Function, start: float) -> float:
    """Return the positive root nearest to `start` of a function that may have steps and kinks, or NaN."""

    def on_logarithm(exponent: float) -> float:
        return excess(math.exp(exponent))

    if not start > 0:
        return math.nan
    middle, is_over = math.log(start), excess(start) > 0
    for width in _WIDTHS:
        for end in (middle - width, middle + width):
            if (on_logarithm(end) > 0) != is_over:
                inside, outside = (end, middle) if is_over else (middle, end)
                return math.exp(crossing(on_logarithm, inside, outside, _CLOSE, _CLOSE))
    return math.nan


def crossing(
    excess: Function, inside: float, outside: float, tolerance: float = 1e-10, margin: float = 0.0
) -> float:
    """Return the last point, going from `inside` to `outside`, at which `excess` is at most 0.

    It ends when the two points are within `tolerance` of each other, relatively, or the excess is within
    `margin` below 0. It uses the Illinois method, and halves at a step, or where the excess is infinite or
    NaN.
    """
    at_inside = excess(inside)
    under, over, last = at_inside + margin / 2, excess(outside) + margin / 2, 0
    for step in range(_MAX_STEPS):
        if at_inside >= -margin or math.isclose(inside, outside, rel_tol=tolerance):
            break
        halve = not math.isfinite(over - under) or (step > _STEPS_BEFORE_HALVING and step % 2)
        point = (inside + outside) / 2 if halve else inside + (outside - inside) * under / (under - over)
        if (found := excess(point)) <= 0:
            inside, at_inside, under = point, found, found + margin / 2
            over, last = over / 2 if last < 0 else over, -1
        else:
            outside, over = point, found + margin / 2
            under, last = under / 2 if last > 0 else under, 1
    return inside
