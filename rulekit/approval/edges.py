"""Finds where, along one input, every check starts or stops passing.

Nothing is taken to be monotonic. Each check is followed on its own between grid points, so a passing
span is found however narrow it is. Only a check that crosses its limit twice within one step is missed.
"""

from collections.abc import Callable, Hashable, Iterable, Iterator, Mapping
from itertools import pairwise
from typing import NamedTuple, TypeVar

from rulekit.evaluate.checks import PASS_LIMIT
from rulekit.model.roots import crossing

K = TypeVar("K", bound=Hashable)
Measure = Callable[
    [float], Mapping[K, float]
]  # the utilisation of each check; it should remember its answers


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
    """Return the passing side of where these checks reach 1."""

    def excess(point: float) -> float:
        found = measure(point)
        return max(found.get(check, 0.0) for check in checks) - 1

    return crossing(excess, good, bad, tolerance, margin=tolerance)
