"""Ordinary points inside a cell, to give to the evaluator."""

import math
from collections.abc import Iterator, Sequence
from itertools import compress, islice, product

import numpy as np

from rulekit.analysis import terms as t
from rulekit.analysis.arrays import Evaluator, within
from rulekit.analysis.cells import Cell
from rulekit.analysis.domains import between
from rulekit.analysis.inlining import encoded
from rulekit.analysis.roots import grid, roots_on
from rulekit.analysis.spans import Span
from rulekit.analysis.terms import Term
from rulekit.library.vocabulary import Scalar
from rulekit.review.lint.cases import Cases
from rulekit.review.lint.edges import Point

_MAX_STARTS = 27
_GRID_STEPS = 48

Numbers = dict[str, float]


def points_in(cases: Cases, cell: Cell) -> Iterator[Point]:
    """Yield a point for each word that the cell's choices can take, the usual first. It may be empty."""
    numbers = _numbers_in(cases, cell)
    if numbers is None:
        return
    choices = {
        subject.data: _usual_first(cases, subject.data, bound)
        for subject, bound in cell.bounds.items()
        if isinstance(bound, frozenset)
    }
    for turn in range(max(map(len, choices.values()), default=1)):
        places = {name: options[min(turn, len(options) - 1)] for name, options in choices.items()}
        words = {
            name: bool(place) if name.startswith("given(") else cases.designs.scalar(name, place)
            for name, place in places.items()
        }
        yield {**words, **numbers}


def _usual_first(cases: Cases, name: str, places: frozenset[int]) -> list[int]:
    usual = cases.designs.example.get(name)
    first = None if usual is None else encoded(usual, cases.designs.quantity(name))
    return sorted(places, key=lambda place: (place != first, place))


def _numbers_in(cases: Cases, cell: Cell) -> Numbers | None:
    """Start from usual values, then from extremes, and move one number for each bound that is missed."""
    names = t.variables_of(subject for subject, bound in cell.bounds.items() if isinstance(bound, Span))
    if any(not isinstance(cell.domains[name].possible, Span) for name in names):
        return None
    for start in islice(product(*(_candidates(cases, cell, name) for name in names)), _MAX_STARTS):
        point: Numbers | None = dict(zip(names, start, strict=True))
        for count in range(1, len(cell.compound) + 1):
            point = None if point is None else _meeting(cases, cell, point, cell.compound[:count])
        if point is not None:
            return point
    return None


def _candidates(cases: Cases, cell: Cell, name: str) -> list[float]:
    """Return values of a number in a cell: a usual one, then its extremes."""
    domain, span = cases.designs.domain(name), cell.box(name)
    low, high = float(span.low), float(span.high)
    usual = low if low == high else domain.typical if low < domain.typical < high else between(low, high)
    if domain.values:
        tried = sorted(domain.values, key=lambda value: abs(value - usual))
    elif domain.is_whole:
        tried = [float(whole) for whole in (round(usual), math.ceil(low), math.floor(high))]
    else:
        inset = (high - low) / 1000
        tried = [usual, low + inset * span.low_open, high - inset * span.high_open]
    values = np.array(list(dict.fromkeys(tried)))
    return list(values[within(values, span)].tolist())


def _meeting(cases: Cases, cell: Cell, point: Numbers, bounds: Sequence[tuple[Term, Span]]) -> Numbers | None:
    """Return the point with at most one number moved, so that it meets these bounds."""
    term, span = bounds[-1]

    def along(name: str, values: Sequence[float]) -> Evaluator:
        columns = {other: np.full(len(values), value) for other, value in point.items()}
        return Evaluator.at(columns | {name: np.array(values, float)})

    def met(name: str, values: Sequence[float]) -> list[float]:
        evaluate = along(name, values)
        inside = [evaluate.within(*bound) for bound in (*bounds, (t.variable(name), cell.box(name)))]
        return list(compress(values, np.all(inside, axis=0)))

    def tried(name: str) -> Iterator[list[float]]:
        yield [point[name]]
        box, domain = cell.box(name), cases.designs.domain(name)
        steps = grid(float(box.low), float(box.high), _GRID_STEPS)
        if not cases.designs.is_continuous(name):
            yield list(domain.values) or [float(round(value)) for value in steps]
            return
        yield [float(f"{value:.3g}") for value in steps]
        if math.isfinite(middle := float(span.low + span.high) / 2):  # a sliver, or an edge
            found = along(name, steps)(term) - middle
            yield list(
                roots_on(lambda value: float(along(name, [value])(term)[0]) - middle, steps, found.tolist())
            )

    for name in sorted(term.variables):
        for values in filter(None, tried(name)):
            if inside := met(name, values):
                return point | {name: inside[len(inside) // 2]}
    return None


def supplied_by(point: Point) -> dict[str, Scalar]:
    """Return what to give the evaluator for a point."""
    return {
        name: value
        for name, value in point.items()
        if not name.startswith("given(") and point.get(f"given({name})", True)
    }
