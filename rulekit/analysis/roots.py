"""Where a function is zero. The finders live in `model`, because evaluation needs them too."""

from collections.abc import Iterator
from itertools import pairwise

from rulekit.model.array_roots import crossings, roots_near
from rulekit.model.roots import Function, crossing, root_near

__all__ = ["crossing", "crossings", "root_near", "roots_near", "roots_on"]


def roots_on(function: Function, grid: list[float]) -> Iterator[float]:
    """Yield the roots that lie on a point of the grid, or between two points with opposite signs."""
    values = [function(point) for point in grid]
    yield from (point for point, value in zip(grid, values, strict=True) if value == 0 and any(values))
    for (low, at_low), (high, at_high) in pairwise(zip(grid, values, strict=True)):
        if at_low * at_high < 0:
            root = crossing(function, *((low, high) if at_low < 0 else (high, low)), tolerance=1e-15)
            # Across a pole or a step the sign changes too.
            if abs(function(root)) <= 1e-9 * min(abs(at_low), abs(at_high)) + 1e-12:
                tidy = float(f"{root:.12g}")
                yield tidy if function(tidy) == 0 else root
