"""Splits the inputs of a clause into cells, in each of which the same cases hold."""

import math
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import cached_property
from itertools import islice, pairwise

from rulekit.analysis.domains import Domain, between
from rulekit.formula.reference import Reference
from rulekit.formula.tree import Name, names
from rulekit.library.ruleset import Branch, Definition
from rulekit.library.vocabulary import Scalar
from rulekit.review.lint.conditions import Condition, OneOf, Point, Test, atoms, condition_of, settled
from rulekit.review.lint.designs import Designs
from rulekit.review.lint.roots import grid, roots

MAX_CELLS = 5000


@dataclass(frozen=True)
class Edge:
    at: float
    test: Test


@dataclass(frozen=True)
class Span:
    """Where one number lies: between two edges, or on one. No edge is the end of its domain."""

    low: Edge | None = None
    high: Edge | None = None


@dataclass(frozen=True)
class Cell:
    point: Point
    spans: Mapping[str, Span]
    holding: tuple[Branch, ...]


class Cases:
    """The cases of one reading of a clause, applied to one part."""

    def __init__(self, name: str, definition: Definition, designs: Designs) -> None:
        self.name = name
        self.part = Reference.of(name).part
        self.definition = definition
        self.designs = designs
        self.rule_set = designs.rule_set
        trees = (definition.applies, *(branch.when for branch in definition.branches))
        self.conditions = [settled(condition_of(tree, self.rule_set, self.part), {}) for tree in trees]

    @cached_property
    def cells(self) -> list[Cell]:
        return list(islice(self.cells_at({}), MAX_CELLS))

    @cached_property
    def repeats_the_first_part(self) -> bool:
        """Whether no condition of the clause, or of the flags that it tests, tells the parts apart."""
        parts = self.rule_set.vocabulary.parts
        if not parts or self.part in ("", parts.names[0]):
            return False
        behind = (
            self.rule_set.definitions.get(name) for name in self.rule_set.upstream(self.definition.name)
        )
        flags = (one for one in behind if one and one.quantity.kind == "flag")
        targets = (
            name.target for one in (self.definition, *flags) for tree in one.trees for name in names(tree)
        )
        return not any(target.partition(".")[0] in (parts.kind, *parts.names) for target in targets)

    def cells_at(self, point: Point) -> Iterator[Cell]:
        """Those that differ only in what the point leaves open."""
        return self._cells([settled(condition, point) for condition in self.conditions], point, {})

    def _cells(self, conditions: list[Condition], point: Point, spans: Mapping[str, Span]) -> Iterator[Cell]:
        if conditions[0] is False:
            return
        waiting = [atom for condition in conditions for atom in atoms(condition)]
        if not waiting:
            branches = zip(self.definition.branches, conditions[1:], strict=True)
            yield Cell(point, spans, tuple(branch for branch, holds in branches if holds))
            return
        tests = [atom for atom in waiting if isinstance(atom, Test)]
        name = next((atom.variable for atom in waiting if isinstance(atom, OneOf)), "")
        options: list[tuple[Scalar, Span | None]]
        if name:
            choices = () if name.startswith("given(") else self.designs.quantity(name).choices
            options = [(choice, None) for choice in choices or (False, True)]
        else:
            # The first symbol of a test is usually its subject, so it is left until last.
            name = next(one for one in reversed(tests[0].variables) if one not in point)
            options = list(self._numbers(name, [test for test in tests if name in test.variables], point))
        for value, span in options:
            here = {**point, name: value}
            rest = [settled(condition, here) for condition in conditions]
            yield from self._cells(rest, here, {**spans, name: span} if span else spans)

    def _numbers(self, name: str, tests: list[Test], point: Point) -> Iterator[tuple[float, Span]]:
        domain = self.designs.domain(name)
        ready = [test for test in tests if all(one == name or one in point for one in test.variables)]
        found = {at: Edge(at, test) for test in ready for at in _edges(test, name, point, domain)}
        edges = [found[at] for at in sorted(found)]
        for low, high in pairwise([None, *edges, None]):
            # A number that meets another in a later test is tried at its extremes too.
            values = _inside(domain, low, high, extremes=len(ready) < len(tests))
            yield from ((value, Span(low, high)) for value in values)
            if high and _takes(domain, high.at):
                yield high.at, Span(high, high)


def _edges(test: Test, name: str, point: Point, domain: Domain) -> list[float]:
    for one, other in ((test.left, test.right), (test.right, test.left)):
        if isinstance(one.tree, Name) and one.arguments == (name,) and name not in other.arguments:
            return [at] if domain.low <= (at := other(point)) <= domain.high else []
    return list(roots(lambda value: test.margin({**point, name: value}), grid(domain.low, domain.high, 48)))


def _takes(domain: Domain, value: float) -> bool:
    return value in domain.values if domain.values else float(value).is_integer() or not domain.is_whole


def _inside(domain: Domain, below: Edge | None, above: Edge | None, extremes: bool) -> list[float]:
    low, high = below.at if below else domain.low, above.at if above else domain.high
    usual = domain.typical if low < domain.typical < high else between(low, high)
    if domain.values:
        tried = sorted(domain.values, key=lambda value: abs(value - usual))
    elif domain.is_whole:
        tried = [float(one) for one in (round(usual), math.floor(low) + 1, math.ceil(low), math.floor(high))]
    else:
        tried = [usual, low, high]
    inside = [
        value
        for value in dict.fromkeys(tried)
        if (low < value if below else low <= value) and (value < high if above else value <= high)
    ]
    return inside if extremes else inside[:1]
