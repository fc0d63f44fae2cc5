"""Sorts the points of one cell by the way in which two clauses differ there."""

from collections.abc import Iterator
from dataclasses import dataclass
from enum import IntEnum
from itertools import combinations

import numpy as np

from rulekit.analysis import terms as t
from rulekit.analysis.arrays import Array, Evaluator, Points, taken
from rulekit.analysis.cells import Cell
from rulekit.analysis.enclosure import enclosure
from rulekit.analysis.spans import Span
from rulekit.analysis.terms import STOP
from rulekit.compare.search.clause_pair import ClausePair
from rulekit.compare.search.measure import ONLY_LEFT, SAME, measure
from rulekit.compare.subject import subject_of

ABOVE_ROUNDING = 1e-9


class Realism(IntEnum):
    ORDINARY = 0
    LOOSE = 1  # related variables were drawn one by one
    UNUSUAL = 2  # the subject seldom has such values


@dataclass(frozen=True)
class Sighting:
    """The points of one cell at which the clauses differ in one way."""

    cell: Cell
    kind: int
    sign: int
    established: bool
    points: Points
    sizes: Array
    partly: bool  # the cell has other points too
    simple: bool  # few variables decide it, and the points span their ranges
    realism: Realism

    @property
    def is_gap(self) -> bool:
        return self.kind >= ONLY_LEFT

    @property
    def is_beyond_rounding(self) -> bool:
        """A minute difference must show in interval arithmetic too."""
        place = int(np.argmax(np.abs(self.sizes)))
        if self.is_gap or len(self.cell.terms) > 2 or abs(self.sizes[place]) > ABOVE_ROUNDING:
            return True
        point = {t.variable(name): (values[place], values[place]) for name, values in self.points.items()}
        low, high = enclosure(t.minus(*self.cell.terms), point)
        return low > 0 or high < 0


def moving(frame: ClausePair, cell: Cell) -> list[str]:
    """The numeric variables that the difference depends on."""
    if STOP in cell.terms:
        return []
    ratio = t.product(((cell.terms[1], 1), (cell.terms[0], -1)))
    terms = cell.terms if ratio is STOP or len(cell.terms) > 2 else (ratio,)
    return [name for name in t.variables_of(terms) if isinstance(frame.domains[name].possible, Span)]


def is_simple(frame: ClausePair, cell: Cell) -> bool:
    """Whether any mix of values of the variables that matter is a real case."""
    names = moving(frame, cell)
    if cell.compound and len({*names, *t.variables_of(term for term, _ in cell.compound)}) > 1:
        return False
    if subject_of(frame.pair.vocabulary).designs:
        return len(names) <= 1
    return all(a.isdisjoint(b) for a, b in combinations(map(frame.pair.ancestry, names), 2))


def sightings(
    frame: ClausePair, cell: Cell, points: Points, simple: bool, realism: Realism
) -> Iterator[Sighting]:
    evaluate = Evaluator.at(points)
    values = [evaluate(term) for term in cell.terms]
    found = measure(values)
    established = evaluate(frame.doubt) != 1
    ordinary = frame.usual(points)
    if (plausible := frame.pair.quantity(frame.name).range) and (
        not simple or len(cell.terms[0].variables) > 1
    ):
        ordinary &= ~np.any([(one < plausible[0]) | (one > plausible[1]) for one in values[:2]], axis=0)
    counted = ordinary if (ordinary & (found.kind != SAME)).any() else np.ones_like(ordinary)
    labels = found.kind * 6 + (found.sign.astype(int) + 1) * 2 + established
    for label in np.unique(labels[counted & (found.kind != SAME)]):
        which = counted & (labels == label)
        first = int(np.argmax(which))
        # Where two lines meet at the edge of the cell, the difference is none the less throughout it.
        others = (
            counted
            & ~which
            & ((found.kind != SAME) | (np.count_nonzero(found.kind == SAME) > 0.3 * len(labels)))
        )
        yield Sighting(
            cell,
            int(found.kind[first]),
            int(found.sign[first]),
            bool(established[first]),
            taken(points, which),
            found.size[which],
            bool(others.any()),
            simple,
            realism if ordinary[first] else Realism.UNUSUAL,
        )
