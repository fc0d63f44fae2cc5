"""Points inside one cell: on its edges, across it, and in slivers that chance would miss."""

import math
from dataclasses import dataclass, replace
from fractions import Fraction
from functools import lru_cache
from typing import Any

import numpy as np

from rulekit.analysis import terms as t
from rulekit.analysis.arrays import (
    Array,
    Evaluator,
    Mask,
    Points,
    draws,
    rounded,
    spread,
    taken,
    within,
)
from rulekit.analysis.cells import Cell
from rulekit.analysis.roots import crossings
from rulekit.analysis.sampling.free_inputs import drawing_range
from rulekit.analysis.spans import Span
from rulekit.analysis.terms import UNKNOWN, Term
from rulekit.compare.search.clause_pair import ClausePair

_COUNT = 160
_ENOUGH = 6  # points in a cell, or one in twenty-five of those drawn
_MOST_SLIVERS = 3
_MOST_STEERED = 0.7  # of the points that can be; the last few take the most steps
_BESIDE = Fraction(1, 10_000)
REACH = 10  # points beyond a declared range go to this multiple of its ends
_INSET = 1e-9  # of an open end, relative to its size


@dataclass
class Budget:
    """How many more sub-terms may be evaluated in steering points into narrow cells."""

    left: int = 150_000


def inside(cell: Cell, evaluate: Evaluator) -> Mask:
    result: Mask = evaluate(cell.facts) == 1
    for subject, bound in cell.bounds.items():
        result &= (
            evaluate.within(subject, bound) if isinstance(bound, Span) else _among(evaluate(subject), bound)
        )
    return result


def _among(values: Array, options: frozenset[int]) -> Mask:
    found = np.zeros(len(values), bool)
    for option in options:
        found |= values == option
    return found


def ends(clauses: ClausePair, cell: Cell, name: str) -> tuple[float, float]:
    """Return the least and the greatest value to try for a variable in a cell."""
    span = cell.box(name)
    low, high = float(span.low), float(span.high)
    usual_low, usual_high = drawing_range(clauses.pair.quantity(name))
    width = usual_high - usual_low
    if clauses.wide:
        usual_low = usual_low / REACH if usual_low >= 0 else usual_low * REACH
        usual_low = math.floor(usual_low) if clauses.domains[name].whole else usual_low
        usual_high = usual_high * REACH if usual_high > 0 else usual_high + width
        low, high = (
            max(low, usual_low) if usual_low < high else low,
            min(high, usual_high) if usual_high > low else high,
        )
    if not math.isfinite(low):
        low = usual_low if usual_low < high else high - width / 2
    if not math.isfinite(high):
        high = usual_high if usual_high > low else low + width / 2
    inset = min(_INSET * max(abs(low), abs(high)), (high - low) / 4)
    return low + inset * span.low_open, high - inset * span.high_open


def points_in(clauses: ClausePair, cell: Cell, budget: Budget, count: int = _COUNT) -> Points:
    """Return up to `count` points in a cell. A narrow or empty cell may give none."""
    parts = list(cell.completions())
    found = [_points_in_part(clauses, part, budget, max(count // len(parts), 48)) for part in parts]
    return {
        name: np.concatenate([np.empty(0), *(part_points[name] for part_points in found)])
        for name in clauses.points
    }


def slivers(clauses: ClausePair) -> list[Cell]:
    """Return thin cells, each from a breakpoint of one clause to the nearest of the other, or around it."""
    left, right = (
        dict.fromkeys((test.args[0], test.data[1]) for test in t.subterms(term) if test.op == "test")
        for term in clauses.space.terms[:2]
    )
    found: dict[tuple[Term, Span], None] = {}
    for own, other in ((right, left), (left, right)):
        for subject, edge in (
            threshold for threshold in own if threshold not in other and UNKNOWN not in threshold[0].variables
        ):
            edges: list[Fraction] = [value for term, value in other if term is subject]
            beside = _BESIDE * max(abs(edge), 1)
            nearest = [min((abs(value - edge), value) for value in edges)[1]] if edges else []
            low, high = sorted((edge, *nearest)) if nearest else (edge - beside, edge + beside)
            found[subject, Span(low, high)] = None
    simplest = sorted(found, key=lambda sliver: t.size(sliver[0]))
    cells = (replace(clauses.space, bounds={subject: span}) for subject, span in simplest)
    return [cell for cell in cells if cell.is_declared][:_MOST_SLIVERS]


@lru_cache(maxsize=1024)
def _shares(name: str, count: int) -> Array:
    """Return shares of a range. A fifth lie at its ends, where a difference is most often largest."""
    return np.clip((draws(f"cell {name}", count) - 0.1) / 0.8, 0, 1)


@lru_cache(maxsize=1024)
def _across(name: str, count: int, low: float, high: float, is_whole: bool) -> Array:
    """Return values across a range, in round figures where these stay inside it."""
    shares = _shares(name, count)
    values = spread(shares, low, high)
    tidy = np.rint(values) if is_whole else rounded(values, 3)
    return np.where((low <= tidy) & (tidy <= high) & (shares % 1 > 0), tidy, values)


def _turning_points(clauses: ClausePair, cell: Cell) -> list[tuple[str, float]]:
    """Return where a bracket of one variable, such as (x − 7), is zero. A narrow peak lies there."""
    brackets = (
        arg
        for term in t.subterms(*cell.terms)
        if term.op in ("product", "power", "call")
        for arg in term.args
        if arg.op == "sum" and len(arg.args) == 1 and arg.args[0].op == "var" and UNKNOWN not in arg.variables
    )
    found = []
    for name, zero in dict.fromkeys((term.args[0].data, -term.data[0] / term.data[1]) for term in brackets):
        low, high = ends(clauses, cell, name)
        value = float(round(zero) if clauses.domains[name].whole else zero)
        found += [(name, value)] * (low <= value <= high)
    return found


def _points_in_part(clauses: ClausePair, cell: Cell, budget: Budget, count: int) -> Points:
    points = {"": np.zeros(count)}
    designs = len(clauses.points[""])
    from_design = np.arange(count) % 2 == 1  # these keep as much of a whole design as the cell allows
    borrowed = np.arange(count) % max(designs, 1)
    for name in clauses.variables:
        bound = cell.bound(t.variable(name))
        base = clauses.points[name][borrowed] if designs else np.full(count, np.nan)
        if isinstance(bound, Span):
            low, high = ends(clauses, cell, name)
            values = _across(name, count, low, high, clauses.domains[name].whole)
            fits = (low <= base) & (base <= high)
        else:
            options = np.array(sorted(bound), float)
            values = options[(draws(name, count) * len(options)).astype(int)]
            fits = _among(base, bound)
        points[name] = np.where(from_design & fits, base, values)
    for place, (name, value) in enumerate(_turning_points(clauses, cell)[: count // 12]):
        points[name][4 * place : 4 * place + 4] = value
    accepted = inside(cell, Evaluator.at(points))
    for turn in range(3 if cell.compound else 0):
        if accepted.sum() >= max(_ENOUGH, count // 25) or budget.left <= 0:
            break
        for term, span in cell.compound:
            if budget.left > 0:
                points = _steered(clauses, cell, points, (term, span), turn, budget)
        accepted = inside(cell, Evaluator.at(points))
    return taken(points, accepted)


def _steered(
    clauses: ClausePair, cell: Cell, points: Points, bound: tuple[Term, Span], turn: int, budget: Budget
) -> Points:
    """Move each point that misses a bound along one variable, until it meets the bound."""
    term, span = bound
    size = t.size(term)
    budget.left -= size
    missing = np.flatnonzero(~within(Evaluator.at(points)(term), span))
    names = [name for name in sorted(term.variables) if isinstance(clauses.domains[name].possible, Span)]
    if not missing.size or not names:
        return points
    start = {name: points[name][missing] for name in term.variables}
    moves = (missing // 2 + turn) % len(names)
    low, high = (
        np.array(side)[moves] for side in zip(*(ends(clauses, cell, name) for name in names), strict=True)
    )
    target = _target(span, _shares("target", len(points[""]))[missing])

    def moved(values: Array, rows: Any = slice(None)) -> Points:
        shifted = {
            name: np.where(
                moves[rows] == place,
                np.round(values) if clauses.domains[name].whole else values,
                start[name][rows],
            )
            for place, name in enumerate(names)
        }
        return taken(start, rows) | shifted

    def value_at(values: Array, rows: Any = slice(None)) -> Array:
        budget.left -= size
        return Evaluator.at(moved(values, rows))(term)

    near = np.choose(moves, [start[name] for name in names]) if len(names) <= 32 else (low + high) / 2
    at_near, at_low, at_high = map(value_at, (near, low, high))
    is_downward = (at_low - target) * (at_near - target) < 0
    far, at_far = np.where(is_downward, low, high), np.where(is_downward, at_low, at_high)
    crossed, reached = ~((at_far - target) * (at_near - target) > 0), within(at_far, span)
    rise, found = np.where(np.isnan(at_far), 2 * (target - at_near), at_far - at_near), far.copy()

    def excess(shares: Array, rows: Any) -> Array:
        """Return how far past its target each point is, at a share of the way to the far end."""
        values = near[rows] + np.clip(shares, 0, 1) * (far - near)[rows]
        here = value_at(values, rows)
        arrived = within(here, span)
        found[rows[arrived]], reached[rows[arrived]] = values[arrived], True
        is_done = arrived | (reached[crossed].mean() >= _MOST_STEERED)
        return np.where(is_done, 0.0, np.nan_to_num((here - target[rows]) / rise[rows], nan=1.0))

    with np.errstate(all="ignore"):
        if crossed.any() and reached[crossed].mean() < _MOST_STEERED:
            first = np.where(crossed & ~reached, (target - at_near) / rise, np.nan)
            crossings(excess, first, tolerance=1e-15, stride=0.5)
    result = moved(found)
    points = {name: values.copy() for name, values in points.items()}
    for name in names:
        points[name][missing[reached]] = result[name][reached]
    return points


def _target(span: Span, shares: Array) -> Array:
    low, high = float(span.low), float(span.high)
    if math.isfinite(high - low):
        return low + (high - low) * (0.05 + 0.9 * shares)
    step = 10 ** (-7 + 6 * shares)
    return low + step * (abs(low) or 1) if math.isfinite(low) else high - step * (abs(high) or 1)
