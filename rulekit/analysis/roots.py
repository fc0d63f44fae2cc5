"""Where a function is zero. The finders live in `model`, because evaluation needs them too."""

from collections.abc import Iterator
from itertools import pairwise

from rulekit.model.array_roots import crossings, roots_near
from rulekit.model.roots import Function, crossing, root_near

__all__ = ["crossing", "crossings", "grid", "root_near", "roots_near", "roots_on"]


def grid(low: float, high: float, steps: int) -> list[float]:
    """Return points from `low` to `high`, at equal ratios if both are positive."""
    inner = (step / steps for step in range(1, steps))
    return [
        low,
        *(low * (high / low) ** share if low > 0 else low + (high - low) * share for share in inner),
        high,
    ]


def roots_on(function: Function, points: list[float], values: list[float] | None = None) -> Iterator[float]:
    """Yield the roots that lie on one of the points, or between two whose `values` have opposite signs."""
    values = values or [function(point) for point in points]
    yield from (point for point, value in zip(points, values, strict=True) if value == 0 and any(values))
    for (low, at_low), (high, at_high) in pairwise(zip(points, values, strict=True)):
        if at_low * at_high < 0:
            root = crossing(function, *((low, high) if at_low < 0 else (high, low)), tolerance=1e-15)
            # Across a pole or a step the sign changes too.
            if abs(function(root)) <= 1e-9 * min(abs(at_low), abs(at_high)) + 1e-12:
                tidy = float(f"{root:.12g}")
                yield tidy if function(tidy) == 0 else root
