"""Finds where, along one input, every check starts or stops passing.

Nothing is taken to be monotonic. Each check is followed on its own between grid points, so a passing
span is found however narrow it is. Only a check that crosses its limit twice within one step is missed.
"""

import math
from collections.abc import Callable, Hashable, Iterable, Iterator, Mapping
from itertools import pairwise
from typing import NamedTuple, TypeVar

from rulekit.evaluate.checks import PASS_LIMIT

K = TypeVar("K", bound=Hashable)
Measure = Callable[
    [float], Mapping[K, float]
]  # the utilisation of each check; it should remember its answers

MAX_STEPS = 120


class Edge(NamedTuple):
    at: float  # everything passes here
    opens: bool  # whether passing starts here, in the direction of the grid


def failing(utilisations: Mapping[K, float]) -> set[K]:
    return {check for check, utilisation in utilisations.items() if utilisation > PASS_LIMIT}


def edges(measure: Measure[K], grid: Iterable[float], tolerance: float = 1e-10) -> Iterator[Edge]:
    for start, end in pairwise(grid):
        yield from _between(measure, start, end, tolerance)


def _between(measure: Measure[K], start: float, end: float, tolerance: float) -> Iterator[Edge]:
    at_start, at_end = failing(measure(start)), failing(measure(end))
    if at_start & at_end:
        return
    if at_start:
        point = _crossing(measure, at_start, bad=start, good=end, tolerance=tolerance)
        if not failing(measure(point)):
            yield Edge(point, opens=True)
        yield from _between(measure, point, end, tolerance)
    elif at_end:
        point = _crossing(measure, at_end, bad=end, good=start, tolerance=tolerance)
        if failing(measure(point)):
            yield from _between(measure, start, point, tolerance)
        else:
            yield Edge(point, opens=False)


def _crossing(measure: Measure[K], checks: set[K], bad: float, good: float, tolerance: float) -> float:
    """The passing side of where these checks reach 1, by the Illinois method; a step is bisected."""

    def excess(point: float) -> float:
        found = measure(point)
        return max(found.get(check, 0.0) for check in checks) - (1 - tolerance / 2)

    over, under, last = excess(bad), excess(good), 0
    for step in range(MAX_STEPS):
        if excess(good) > -tolerance / 2 or math.isclose(bad, good, rel_tol=tolerance):
            break
        bisect = math.isinf(over) or (step > 12 and step % 2)
        point = (good + bad) / 2 if bisect else good + (bad - good) * under / (under - over)
        if (now := excess(point)) > tolerance / 2:
            bad, over, under, last = point, now, under / 2 if last > 0 else under, 1
        else:
            good, under, over, last = point, now, over / 2 if last < 0 else over, -1
    return good
