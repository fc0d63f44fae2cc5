"""Sorts the points of one cell by the way in which two clauses differ there."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from enum import IntEnum
from functools import cached_property

import numpy as np

from rulekit.analysis import terms as t
from rulekit.analysis.arrays import Array, Evaluator, Mask, Points, taken
from rulekit.analysis.cells import Cell
from rulekit.analysis.inlining import bare, unwrapped
from rulekit.analysis.rounding import are_apart
from rulekit.analysis.spans import Span
from rulekit.analysis.terms import STOP
from rulekit.compare.search.clause_pair import ClausePair
from rulekit.compare.search.measure import ONLY_LEFT, SAME, measure

ABOVE_ROUNDING = 1e-9
_MOST_FREE_INPUTS = 3


class Realism(IntEnum):
    ORDINARY = 0
    LOOSE = 1  # related variables were drawn one by one
    UNUSUAL = 2  # the subject seldom has such values


@dataclass(frozen=True, eq=False)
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
    is_beyond: bool = False  # the declared ranges

    @property
    def way(self) -> tuple[int, int, bool]:
        return self.kind, self.sign, self.established

    @cached_property
    def largest(self) -> float:
        """The largest size, without its sign or the noise of rounding."""
        return float(f"{np.abs(self.sizes).max():.9g}")

    @property
    def is_gap(self) -> bool:
        return self.kind >= ONLY_LEFT

    @cached_property
    def is_beyond_rounding(self) -> bool:
        """Whether its largest difference is more than the rounding of floats."""
        return differs_at(self.cell.terms, taken(self.points, [int(np.argmax(np.abs(self.sizes)))]))


def differs_at(terms: Sequence[t.Term], point: Points) -> bool:
    return are_apart(terms[::2], terms[1::2], point)


def moving(clauses: ClausePair, cell: Cell) -> list[str]:
    """Return the numeric variables that the difference depends on."""
    if STOP in cell.terms:
        return []
    ratio = t.ratio(cell.terms[1], cell.terms[0])
    terms = cell.terms if ratio is STOP or len(cell.terms) > 2 else (ratio,)
    return [name for name in t.variables_of(terms) if isinstance(clauses.domains[name].possible, Span)]


def is_simple(clauses: ClausePair, cell: Cell) -> bool:
    """Return whether so few variables matter, nearly all free inputs, that any mix is a real case."""
    deciding = {*moving(clauses, cell), *t.variables_of(term for term, _ in cell.compound)}
    names = [name for name in deciding if isinstance(clauses.domains[name].possible, Span)]
    derived = [name for name in names if bare(unwrapped(name)[1]) in clauses.pair.left.rule_set.definitions]
    is_one_part = len({bare(name) for name in names}) == len(names)  # the parts of a design must match
    return is_one_part and len(derived) <= 1 and len(names) + len(derived) <= _MOST_FREE_INPUTS


def is_ordinary(clauses: ClausePair, points: Points, values: Sequence[Array]) -> Mask:
    """Return which points are usual for the subject, and give a plausible value under either clause."""
    low, high = clauses.pair.quantity(clauses.name).range or (-np.inf, np.inf)
    implausible = [~((low <= side) & (side <= high)) for side in values[:2]]
    result: Mask = clauses.usual(points) & ~(implausible[0] & implausible[1])
    return result


def sightings(
    clauses: ClausePair,
    cell: Cell,
    points: Points,
    simple: bool,
    realism: Realism,
    partly: bool = False,
    values: Sequence[Array] = (),
) -> Iterator[Sighting]:
    """Yield a sighting for each way in which the clauses differ.

    `partly`: the cell has other points too. `values`: those of the clauses at the points, if they are known.
    """
    evaluate = Evaluator.at(points)
    values = values or [evaluate(term) for term in cell.terms]
    found = measure(values)
    differing = found.kind != SAME
    if not differing.any():
        return
    established = evaluate(clauses.doubt) != 1
    is_line = simple and len(cell.terms[0].variables) <= 1
    ordinary = clauses.usual(points) if is_line else is_ordinary(clauses, points, values)
    counted = ordinary if (ordinary & differing).any() else np.ones_like(ordinary)
    beyond = clauses.outside_ranges(points) if clauses.wide else np.full(len(ordinary), not cell.is_declared)
    labels = (found.kind * 3 + found.sign.astype(int) + 1) * 4 + beyond * 2 + established
    # Where two lines meet at the edge of the cell, the difference is none the less throughout it.
    telling = differing | (np.count_nonzero(~differing) > 0.3 * len(labels))
    for label in np.unique(labels[counted & differing]):
        which = counted & (labels == label)
        first = int(np.argmax(which))
        yield Sighting(
            cell,
            int(found.kind[first]),
            int(found.sign[first]),
            bool(established[first]),
            taken(points, which),
            found.size[which],
            partly or bool((counted & ~which & telling).any()),
            simple,
            realism if ordinary[first] else Realism.UNUSUAL,
            bool(beyond[first]),
        )
