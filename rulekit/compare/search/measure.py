"""How two clauses stand to each other at each of many points."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from rulekit.analysis.arrays import Array, Mask

NOISE = 1e-12  # relative differences below this can come from rounding alone
KINDS = ("same", "value", "within_range", "only_left", "only_right")
SAME, VALUE, WITHIN_RANGE, ONLY_LEFT, ONLY_RIGHT = range(len(KINDS))


def relative_gap(left: Array, right: Array) -> Array:
    """Return the relative differences, or NaN. Next to zero, the values' usual size is the divisor."""
    scale = np.maximum(np.abs(left), np.abs(right))
    finite = scale[np.isfinite(scale)]
    floor = 1e-3 * float(np.sort(finite[:99])[min(finite.size, 99) // 2]) if finite.size else 0.0
    result: Array = np.abs(left - right) / np.maximum(scale, max(floor, 1e-300))
    return result


@dataclass(frozen=True)
class Measure:
    kind: NDArray[np.int_]
    sign: Array  # 1 where the right is higher, -1 where the left is, 0 where they do not differ in value
    size: Array  # right ÷ left - 1; infinite where the left is 0
    gap: Array
    at_strict_end: Mask  # the lenient ends of the ranges agree


def measure(values: Sequence[Array]) -> Measure:
    """Compare the left and right values, which `values` follows with their strict ends if there are any."""
    left, right, left_end, right_end = (*values, *values)[:4]
    lenient_gap = relative_gap(left, right)
    if len(values) == 2:
        counts = lenient_gap > NOISE
        kind = _with_gaps(np.where(counts, VALUE, SAME), left, right)
        return _measured(kind, counts, left, right, lenient_gap, np.zeros(len(kind), bool))
    strict_gap = relative_gap(left_end, right_end)
    at_end = (lenient_gap <= NOISE) & (strict_gap > NOISE)
    gap = np.where(at_end, strict_gap, lenient_gap)

    def inside(value: Array, first: Array, second: Array) -> Mask:
        slack = NOISE * np.abs(value)
        return (np.minimum(first, second) - slack <= value) & (value <= np.maximum(first, second) + slack)

    right_inside = inside(right, left, left_end) & inside(right_end, left, left_end) & (left != left_end)
    left_inside = (left == left_end) & inside(left, right, right_end) & (right != right_end)
    kind = np.where(gap > NOISE, np.where(right_inside | left_inside, WITHIN_RANGE, VALUE), SAME)
    kind = _with_gaps(kind, left, right)
    first, second = np.where(at_end, left_end, left), np.where(at_end, right_end, right)
    # One value at the lenient end of the other's range asks for no more and no less than the range does.
    level = at_end & (kind == WITHIN_RANGE) & ((left == left_end) | (right == right_end))
    counts = ((kind == VALUE) | (kind == WITHIN_RANGE)) & ~level
    return _measured(kind, counts, first, second, gap, at_end & ~level)


def _with_gaps(kind: NDArray[np.int_], left: Array, right: Array) -> NDArray[np.int_]:
    no_left, no_right = np.isnan(left), np.isnan(right)
    return np.where(no_left == no_right, kind, np.where(no_right, ONLY_LEFT, ONLY_RIGHT))


def _measured(
    kind: NDArray[np.int_], counts: Mask, left: Array, right: Array, gap: Array, at_end: Mask
) -> Measure:
    with np.errstate(all="ignore"):
        rise = np.where(counts, right - left, 0.0)
        size = np.where(counts, rise / np.abs(left), 0.0)
    return Measure(kind, np.sign(rise), size, gap, at_end)
