"""The one rule for ties: numbers that differ only by the rounding of floats are equal.

The prover reasons on exact numbers, and floats only come near them: 3/10 + 1.1 is above 1.4. So a comparison
is brought to a sum of terms, and the sum counts as zero if it is within `TIE` of its largest term. That does
not depend on the side that a term is written on, nor on a factor common to all terms.
"""

import operator
from collections.abc import Callable
from functools import partial, reduce
from typing import Any

# Just under 1e-12. It is no round number, so that no value that a person writes lies on its edge.
TIE = 2.0**-40
EXACTLY: dict[str, Callable[[Any, Any], Any]] = {
    "<": operator.lt,
    "<=": operator.le,
    ">": operator.gt,
    ">=": operator.ge,
    "==": operator.eq,
    "!=": operator.ne,
}


def net(*terms: Any, larger: Callable[[Any, Any], Any] = max) -> Any:
    """Return the sum of the terms, or exactly 0 if they tie. A single term is measured against 1."""
    total = reduce(operator.add, terms)
    if len(terms) == 1:
        return total * (abs(total) > TIE)
    # Two terms that tie have the same size.
    size = abs(terms[-1]) if len(terms) == 2 else reduce(larger, map(abs, terms))
    return total * (abs(total) > TIE * size)


def tied_floor(value: Any, floor: Callable[[Any], Any]) -> Any:
    """Round down, taking a value that ties with a whole number as that number."""
    whole = floor(value + 0.5)
    return whole - (whole - value > TIE * (abs(whole) + (whole == 0))) * 1.0


def band(threshold: float) -> tuple[float, float]:
    """Return the least and the greatest number that tie with a threshold."""
    width = TIE * (abs(threshold) or 1.0)
    return threshold - width, threshold + width


def meets(value: Any, sign: str, low: float, high: float) -> Any:
    """Compare a number or an array with a threshold, which is given by its band."""
    if sign == "==":
        return (value >= low) & (value <= high)
    if sign == "!=":
        return (value < low) | (value > high)
    return EXACTLY[sign](value, low if sign in ("<", ">=") else high)


def _compared(sign: str, left: Any, right: Any) -> Any:
    return EXACTLY[sign](net(-right, left), 0)


# For two numbers or arrays that are already worked out.
COMPARE: dict[str, Callable[[Any, Any], Any]] = {sign: partial(_compared, sign) for sign in EXACTLY}
