"""Two rule sets, and two of their clauses with the variables and sample points that they share."""

import math
from collections.abc import Mapping
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from rulekit.analysis import terms as t
from rulekit.analysis.arrays import Array, Evaluator, Mask, Points, draws, spread, taken, within
from rulekit.analysis.cells import Cell, Domain, domain_for, whole_space
from rulekit.analysis.inlining import Inliner, bare, unwrapped
from rulekit.analysis.sampling.free_inputs import drawing_range
from rulekit.analysis.sampling.sample import Sample
from rulekit.analysis.sampling.sampler import broad_sample
from rulekit.analysis.spans import Span
from rulekit.analysis.terms import Term
from rulekit.compare.search.measure import Measure, measure
from rulekit.compare.subject import conditions, subject_of
from rulekit.formula.reference import Reference
from rulekit.library.ruleset import RuleSet
from rulekit.library.vocabulary import Quantity

_FLAG = Quantity(title="", kind="flag")


class RuleSetPair:
    """Two rule sets, and what they share."""

    def __init__(self, left: RuleSet, right: RuleSet) -> None:
        self.vocabulary = vocabulary = left.vocabulary
        self.own_scale = frozenset(left.manifest.own_scale) ^ frozenset(right.manifest.own_scale)
        both = {name for name in vocabulary.entries if name in left.definitions and name in right.definitions}
        kept = both | set(vocabulary.inputs)
        self.left, self.right = Inliner(left, kept), Inliner(right, kept)

    @cached_property
    def population(self) -> Sample:
        return broad_sample(self.left.rule_set)

    @cached_property
    def right_population(self) -> Sample:
        return Sample(self.right.rule_set, self.population.designs)

    @cached_property
    def facts(self) -> list[list[list[Term]]]:
        groups = subject_of(self.vocabulary).always
        return [[conditions(line, self.vocabulary) for line in group] for group in groups]

    @cached_property
    def usually(self) -> list[Term]:
        return conditions(subject_of(self.vocabulary).usually, self.vocabulary)

    def on_own_scale(self, name: str) -> bool:
        """Whether one side has its own scale for a quantity, or for one that it works it out from."""
        return bool(self.own_scale) and any(
            self.own_scale.intersection(side.rule_set.manifest.own_scale, (item.name, *item.uses))
            for side in (self.left, self.right)
            for item in side.closure(name)
        )

    def quantity(self, variable: str) -> Quantity:
        mode, name = unwrapped(variable)
        return _FLAG if mode == "given" else self.vocabulary.entries[bare(name)]

    def sources(self, variable: str) -> frozenset[str]:
        """Return the numeric variables that the left rule set works a variable out from."""
        if bare(variable) not in self.left.rule_set.definitions or unwrapped(variable)[0]:
            return frozenset()
        names = {
            unwrapped(used)[1]
            for used in self.left[variable].value.variables
            if self.quantity(used).is_numeric
        }
        return frozenset(names - {variable})


@dataclass(frozen=True)
class ClausePair:
    pair: RuleSetPair
    name: str
    terms: tuple[Term, ...]  # left and right; then the same at the strict ends, if either has a range
    doubt: Term
    derived: Mapping[str, Term]  # what was written out, in the variables that are left
    wide: bool = False  # it covers every possible value, not only the declared ranges

    @cached_property
    def variables(self) -> list[str]:
        return t.variables_of((*self.terms, self.doubt, *self.derived.values()))

    @cached_property
    def domains(self) -> dict[str, Domain]:
        domains = {name: domain_for(self.pair.quantity(name)) for name in self.variables}
        return (
            {name: replace(domain, declared=Span()) for name, domain in domains.items()}
            if self.wide
            else domains
        )

    @cached_property
    def space(self) -> Cell:
        known = set(self.variables)
        groups = (
            t.joined(
                "or", (t.joined("and", (fact for fact in line if fact.variables <= known)) for line in group)
            )
            for group in self.pair.facts
        )
        return whole_space(self.domains, self.terms, t.joined("and", groups))

    @property
    def points(self) -> Points:
        """The variables in each sample design that keeps within their declared ranges."""
        return self._sample[0]

    @property
    def coherent(self) -> Mask:
        """The points in which no quantity had to be made up, and so none contradicts another."""
        return self._sample[1]

    @cached_property
    def evaluate(self) -> Evaluator:
        """The evaluator of any term at `points`."""
        return Evaluator.at(self.points)

    @cached_property
    def in_designs(self) -> Measure:
        return measure([self.evaluate(term) for term in self.terms])

    @cached_property
    def _sample(self) -> tuple[Points, Mask]:
        population = self.pair.population
        points = {"": np.zeros(population.count)}
        usable, coherent = np.ones((2, population.count), bool)
        for name, domain in self.domains.items():
            other_scale = bare(name) in self.pair.own_scale.intersection(
                population.rule_set.manifest.own_scale
            )
            values = self.pair.right_population[name] if other_scale else population[name]
            if (gaps := np.isnan(values)).any():
                if bare(name) in self.pair.right.rule_set.definitions:
                    values = np.where(gaps, self.pair.right_population[name], values)
                if bare(name) in self.pair.vocabulary.quantities:
                    coherent &= ~np.isnan(values)
                # What a design leaves out, or the rules refer, can be supplied.
                values = np.where(np.isnan(values), self._any(name, population.count), values)
            points[name] = values
            if isinstance(domain.possible, Span):
                usable &= within(points[name], domain.declared & domain.possible)
        return taken(points, usable), coherent[usable]

    def _any(self, name: str, count: int) -> Array:
        quantity, shares = self.pair.quantity(name), draws(name, count)
        if not quantity.is_numeric:
            return np.floor(shares * (len(quantity.choices) or 2))
        values = spread(shares, *drawing_range(quantity))
        return np.round(values) if quantity.kind == "integer" else values

    def outside_ranges(self, points: Points, reach: float = 1) -> Mask:
        """Return which points have a value outside its declared range, widened `reach` times."""
        result = np.zeros(len(points[""]), bool)
        for name in self.variables:
            low, high = self.pair.quantity(name).range or (-math.inf, math.inf)
            result |= (points[name] < min(low * reach, low / reach)) | (
                points[name] > max(high * reach, high / reach)
            )
        return result

    def usual(self, points: Points) -> Mask:
        result: Mask = Evaluator.at(points)(self._usual) == 1
        return result

    @cached_property
    def _usual(self) -> Term:
        known = set(self.variables)
        return t.joined("and", (condition for condition in self.pair.usually if condition.variables <= known))


def is_mirrored(clauses: ClausePair, other: ClausePair) -> bool:
    """Whether another part's clauses are these with the part renamed, and so has the same answers."""
    part, other_part = (Reference.of(side.name).part for side in (clauses, other))
    renamed = {name: name.replace(f"{part}.", f"{other_part}.") for name in clauses.variables}
    if any(Reference.of(unwrapped(name)[1]).part not in ("", part) for name in renamed):
        return False
    facts = (fact for group in clauses.pair.facts for line in group for fact in line)
    constrained = {name for name in t.variables_of(facts) if "." in name}
    if not constrained.isdisjoint((*renamed, *renamed.values())):
        return False
    values = {name: t.variable(new) for name, new in renamed.items()}
    mirrored = [t.substituted(term, values) for term in (*clauses.terms, clauses.doubt)]
    return mirrored == [*other.terms, other.doubt]
