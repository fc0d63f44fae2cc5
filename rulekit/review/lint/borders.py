"""The edges at which one formula of a clause gives way to another."""

from collections import Counter
from collections.abc import Hashable, Iterator, Mapping
from dataclasses import dataclass, replace
from fractions import Fraction
from itertools import islice

from rulekit.analysis.cells import Bound, Cell
from rulekit.analysis.spans import Span
from rulekit.analysis.terms import Term
from rulekit.library.ruleset import Branch
from rulekit.review.lint.cases import Cases
from rulekit.review.lint.edges import BoundFormula, Edge, Point
from rulekit.review.lint.points import points_in
from rulekit.review.lint.replay import formula_of

_CROSSINGS = 16  # of one edge from one case
_HAIR = 1e-9


@dataclass(frozen=True)
class Border:
    point: Point  # on the edge
    bounds: Mapping[Term, Bound]  # all but the edge's own
    variable: str  # that crosses it
    edge: Edge
    branches: tuple[Branch, Branch]
    formulas: tuple[BoundFormula, BoundFormula]

    @property
    def key(self) -> Hashable:
        return frozenset(branch.key for branch in self.branches), self.edge.text()


def borders(cases: Cases) -> Iterator[Border]:
    crossed: Counter[Hashable] = Counter()
    for cell in cases.cells:
        own = next(iter(cases.holding(cell)), None)
        if not (own and (formula := formula_of(cases, own))):
            continue
        for subject, end, side in _ways_out(cases, cell):
            crossed[own.key, subject, end, side] += 1
            if crossed[own.key, subject, end, side] > _CROSSINGS:
                continue
            edge = cases.edges[subject, end]
            # Whole numbers and choices change in steps anyway.
            moving = (name for name in edge.variables if name in subject.variables)
            variable = next(filter(cases.designs.is_continuous, moving), None)
            for other, beyond in _across(cases, cell, subject, end, side) if variable else ():
                on_edge = replace(other, bounds={**cell.bounds, **other.bounds, subject: Span(end, end)})
                second = formula_of(cases, beyond)
                if (
                    variable
                    and second
                    and second != formula
                    and (point := next(points_in(cases, on_edge), None))
                ):
                    bounds = {key: bound for key, bound in on_edge.bounds.items() if key is not subject}
                    yield Border(point, bounds, variable, edge, (own, beyond), (formula, second))


def _ways_out(cases: Cases, cell: Cell) -> Iterator[tuple[Term, Fraction, int]]:
    for subject, span in cell.bounds.items():
        if isinstance(span, Span) and not span.is_point:
            for end, side in ((span.low, -1), (span.high, 1)):
                if isinstance(end, Fraction) and (subject, end) in cases.edges:
                    yield subject, end, side


def _across(cases: Cases, cell: Cell, subject: Term, end: Fraction, side: int) -> list[tuple[Cell, Branch]]:
    """Return the cells of other cases on the edge, or else just beyond it, each with its case."""
    own, beyond = cases.holding(cell)[0], end + side * Fraction(_HAIR) * (abs(end) or 1)
    for span in (Span(end, end), Span(min(end, beyond), max(end, beyond), True, True)):
        there: Cell | None = cases.space
        for bound in {**cell.bounds, subject: span}.items():
            there = there and there.bounded(*bound)
        found = (
            (other, cases.holding(other))
            for other in islice(cases.cells_in(there) if there else (), _CROSSINGS)
        )
        if others := [(other, holding[0]) for other, holding in found if holding and holding[0] is not own]:
            return others
    return []


def beside(at: float, side: int) -> float:
    return at + side * _HAIR * (abs(at) or 1)
