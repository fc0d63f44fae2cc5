"""Chooses the variables in which two clauses are compared.

The quantities that both rule sets define are held equal, so that both clauses get the same inputs. Where
one of them follows from the others, as a diameter does from a radius, it is written out: varying it on its
own would show a difference that no design can have.
"""

import math
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from rulekit.analysis import terms as t
from rulekit.analysis.arrays import Array, Evaluator, Mask, Points, draws, spread, taken, within
from rulekit.analysis.cells import Cell, Domain, domain_for, whole_space
from rulekit.analysis.inlining import Inliner, bare, encoded, unwrapped
from rulekit.analysis.sampling.free_inputs import drawing_range
from rulekit.analysis.sampling.sample import Sample
from rulekit.analysis.sampling.sampler import broad_sample
from rulekit.analysis.spans import Span, exact
from rulekit.analysis.terms import FALSE, STOP, Term
from rulekit.compare.search.measure import Measure, measure, relative_gap
from rulekit.compare.subject import conditions, subject_of
from rulekit.formula.reference import Reference
from rulekit.library.ruleset import RuleSet
from rulekit.library.vocabulary import Quantity

_MAX_WRITTEN_OUT = 16
_MAX_SIZE = 600  # of the terms, beyond which only what the clauses rely on is written out
_AGREEING = 1e-11
_FEW_DESIGNS = 2  # so many can lie just beside a breakpoint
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


def clause_pair(pair: RuleSetPair, name: str) -> ClausePair:
    left, right = pair.left[name], pair.right[name]
    ranged = left.strict is not left.value or right.strict is not right.value
    terms = (left.value, right.value, *((left.strict, right.strict) if ranged else ()))
    clauses = _with_givens(ClausePair(pair, name, terms, t.joined("or", (left.doubt, right.doubt)), {}))
    for _ in range(_MAX_WRITTEN_OUT):
        if clauses.terms[0] is clauses.terms[1]:
            break
        related = (t.size(*clauses.terms) <= _MAX_SIZE and _determined(clauses)) or _relied_on(clauses)
        if not related:
            break
        clauses = _with_latest_written_out(clauses, related)
    return clauses


def tied_together(clauses: ClausePair) -> ClausePair:
    """Return the clauses with every variable that follows from the others written out."""
    for _ in range(_MAX_WRITTEN_OUT):
        if clauses.terms[0] is clauses.terms[1] or not (following := _following(clauses)):
            break
        clauses = _with_latest_written_out(clauses, following)
    return clauses


def without_contradiction(clauses: ClausePair, points: Points) -> ClausePair:
    """Write out a variable if the clauses differ at these points only because it contradicts its formula."""
    count, pair = len(points[""]), clauses.pair

    def agree(name: str) -> bool:
        formula = Evaluator(lambda used: points.get(used, np.resize(pair.population[used], count)), count)
        evaluate = Evaluator.at(points | {name: formula(pair.left[name].value)})
        gaps = relative_gap(*map(evaluate, clauses.terms[:2]))
        return bool((gaps <= _AGREEING).any() and not (gaps > _AGREEING).any())

    contradicted = list(filter(agree, _following(clauses)))
    return _with_latest_written_out(clauses, contradicted) if contradicted else clauses


def on_common_sources(clauses: ClausePair) -> ClausePair:
    """Write out what only one clause uses, if it comes from the same source as what only the other uses."""
    rule_set = clauses.pair.left.rule_set

    def sources(variables: Iterable[str]) -> set[str]:
        behind = rule_set.upstream(*(bare(unwrapped(variable)[1]) for variable in variables))
        return {name for name in behind if (quantity := rule_set.quantity(name)) and quantity.is_numeric}

    for _ in range(_MAX_WRITTEN_OUT):
        left, right = (term.variables for term in clauses.terms[:2])
        related = [
            name
            for name in _can_be_written_out(clauses)
            if (name in left) != (name in right)
            and sources([name]) & sources(right - left if name in left else left - right)
        ]
        if not related or t.size(*clauses.terms) > _MAX_SIZE:
            break
        clauses = _with_latest_written_out(clauses, related)
    return clauses


def _with_latest_written_out(clauses: ClausePair, variables: list[str]) -> ClausePair:
    left = clauses.pair.left
    order = list(left.rule_set.definitions)
    latest = max(variables, key=lambda variable: order.index(bare(variable)))
    term = _without_stops(left[latest].value)
    clauses = _replaced(clauses, {latest: term}, {latest: term})
    doubt = t.joined("or", (clauses.doubt, left[latest].doubt))
    return _with_givens(replace(clauses, doubt=doubt, derived={**clauses.derived, latest: term}))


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


def _replaced(clauses: ClausePair, left: Mapping[str, Term], right: Mapping[str, Term]) -> ClausePair:
    terms = tuple(
        t.substituted(term, right if place % 2 else left) for place, term in enumerate(clauses.terms)
    )
    derived = {name: t.substituted(term, left) for name, term in clauses.derived.items()}
    return replace(clauses, terms=terms, doubt=t.substituted(clauses.doubt, left), derived=derived)


def _with_givens(clauses: ClausePair) -> ClausePair:
    """Where a clause asks whether x was supplied, write x as the supplied value or else the rules' own."""
    pair = clauses.pair

    def value(name: str, side: Inliner) -> Term:
        quantity = pair.quantity(name)
        if bare(name) in side.rule_set.definitions:
            fallback = side[name].value
        else:
            default = quantity.default_value
            fallback = STOP if default is None else t.number(exact(encoded(default, quantity)))
        return t.choose(t.one_of(t.variable(f"given({name})"), (1,)), t.variable(f"stated({name})"), fallback)

    for _ in range(_MAX_WRITTEN_OUT):
        own = {f"given({clauses.name})": FALSE, f"stated({clauses.name})": STOP}
        clauses = _replaced(clauses, own, own)
        asked = [name for name in clauses.variables if f"given({name})" in clauses.variables]
        if not asked:
            break
        left, right = ({name: value(name, side) for name in asked} for side in (pair.left, pair.right))
        clauses = _replaced(clauses, left, right)
    stated = (unwrapped(variable)[1] for variable in clauses.variables if unwrapped(variable)[0] == "stated")
    plain = {
        f"stated({name})": t.variable(name) for name in stated if f"given({name})" not in clauses.variables
    }
    return _replaced(clauses, plain, plain)


def _can_be_written_out(clauses: ClausePair) -> list[str]:
    pair = clauses.pair
    used = t.variables_of(clauses.terms)
    return [
        name
        for name in used
        if not unwrapped(name)[0]
        and bare(name) in pair.left.rule_set.definitions
        and bare(name) not in pair.vocabulary.inputs
        and pair.left[name].strict is pair.left[name].value  # a range is more than its formula
    ]


def _following(clauses: ClausePair) -> list[str]:
    """Return the variables that follow from the other variables."""
    pair, used = clauses.pair, set(t.variables_of(clauses.terms))

    def follows(name: str) -> bool:
        sources = pair.sources(name) if bare(name) not in pair.vocabulary.inputs else ()
        return bool(sources) and all(source in used or follows(source) for source in sources)

    return [name for name in _can_be_written_out(clauses) if follows(name)]


def _determined(clauses: ClausePair) -> list[str]:
    """Return the variables that follow from the others, and that only one of the two clauses uses."""
    shared = clauses.terms[0].variables & clauses.terms[1].variables
    return [name for name in _following(clauses) if name not in shared]


def _relied_on(clauses: ClausePair) -> list[str]:
    """Return the variables that, moved alone, part two clauses which agree in whole designs."""
    candidates = _can_be_written_out(clauses)
    if not candidates:
        return []
    gaps = relative_gap(*map(clauses.evaluate, clauses.terms[:2]))
    agreeing = taken(clauses.points, np.flatnonzero(gaps <= _AGREEING)[:300])
    if (count := len(agreeing[""])) <= _FEW_DESIGNS:
        return []
    moved = {name: np.tile(values, len(candidates)) for name, values in agreeing.items()}
    for place, name in enumerate(candidates):
        moved[name][place * count : (place + 1) * count] *= 1.0001
    gaps = relative_gap(*map(Evaluator.at(moved), clauses.terms[:2])).reshape(len(candidates), count)
    return [
        name
        for name, row in zip(candidates, gaps, strict=True)
        if ((row > 1e-9) & (row < 0.01)).sum() > _FEW_DESIGNS
    ]


def _without_stops(term: Term) -> Term:
    """Drop the cases without a value from a written-out quantity, as both sides are supplied with it."""
    if term.op != "if" or not term.may_stop:
        return term
    condition, then, otherwise = term.args[0], *map(_without_stops, term.args[1:])
    return otherwise if then is STOP else then if otherwise is STOP else t.choose(condition, then, otherwise)
