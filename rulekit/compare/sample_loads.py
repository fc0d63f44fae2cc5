"""The sample designs on which differences are weighed, and the load that a rule set permits each."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from functools import cached_property, lru_cache
from typing import SupportsFloat

import numpy as np

from rulekit.analysis.arrays import Array, Evaluator, Mask, Points, Positions, taken
from rulekit.analysis.inlining import bare, clauses_of, encoded, unwrapped
from rulekit.analysis.permitted_loads import excesses, permitted_loads
from rulekit.analysis.sampling.recipe import recipe_of
from rulekit.analysis.sampling.sample import Sample, any_of
from rulekit.analysis.sampling.sampler import Sampler, broad_sample, inputs_only
from rulekit.compare.subject import kinds_of, subject_of, subject_term
from rulekit.design.loading import load_design
from rulekit.design.model import Design
from rulekit.formula.reference import Reference
from rulekit.library.ruleset import RuleSet

USUAL_COUNT, UNUSUAL_COUNT = 1500, 400
_TOLERANCE = 2e-4
_MOST_TRIALS = 7  # the few designs that need more sit on a step of a rule, and are left out


@dataclass(frozen=True)
class Designs:
    """Designs that can be built: usual ones, then unusual ones, then the subject's named examples."""

    columns: Points
    usual: Mask
    unusual: Mask
    names: Mapping[int, str]  # of the examples, by row
    kinds: Mapping[str, Mask]  # among the usual ones


def rounded(share: SupportsFloat) -> float:
    """Return a sampled share without the digits in which machines differ."""
    return round(float(share), 4) + 0.0


def can_be_weighed(rule_set: RuleSet) -> bool:
    """Tell whether the subject has a load, and says how to draw designs that can be built."""
    return bool(rule_set.vocabulary.load and recipe_of(rule_set.vocabulary)[0].draws)


def named_examples(rule_set: RuleSet) -> dict[str, Design]:
    vocabulary = rule_set.vocabulary
    return {name: load_design(name, vocabulary) for name in subject_of(vocabulary).examples}


@lru_cache(maxsize=4)
def designs_for(rule_set: RuleSet) -> Designs:
    vocabulary, examples = rule_set.vocabulary, named_examples(rule_set)
    parts = [
        inputs_only(Sampler([rule_set]).draw(USUAL_COUNT)),
        taken(broad_sample(rule_set).designs, np.arange(broad_sample(rule_set).count) < UNUSUAL_COUNT),
    ]
    for design in examples.values():
        stated = ((name, value, vocabulary.find(name)) for name, value in design.inputs.items())
        parts.append({name: np.array([encoded(value, kind)]) for name, value, kind in stated if kind})
    sizes = [len(next(iter(part.values()))) for part in parts]
    columns = {
        name: np.concatenate(
            [part.get(name, np.full(size, np.nan)) for part, size in zip(parts, sizes, strict=True)]
        )
        for name in dict.fromkeys(name for part in parts for name in part)
    }
    origin, sample = np.repeat(np.arange(len(parts)), sizes), Sample(rule_set, columns)
    kinds = {
        name: (origin == 0) & (sample.evaluate(subject_term(kind.when, vocabulary, "", condition=True)) == 1)
        for name, kind in kinds_of(vocabulary).items()
    }
    return Designs(columns, origin == 0, origin == 1, dict(enumerate(examples, sum(sizes[:2]))), kinds)


class Loaded:
    """Sample designs under one rule set, each at the greatest load that its strength checks permit."""

    def __init__(self, sample: Sample, start: Array | None = None) -> None:
        self.rule_set, self._load = sample.rule_set, sample.rule_set.vocabulary.load
        self._runs = {
            full: sample.uses(full) & sample.holds(clause.applies, Reference.of(full).part)
            for clause in self.rule_set.definitions.values()
            if clause.role == "check" and self.rule_set.load_exponent(clause.name)
            for full in self.rule_set.full_names(clause.name)
        }
        self._sample = sample
        self._utilisations(sample)  # what does not depend on the load is then worked out only once
        start = sample[self._load] if start is None else np.where(np.isnan(start), sample[self._load], start)
        self.loads = self._solved(start, lambda trial: trial)

    @cached_property
    def at_limit(self) -> Sample:
        return self._sample.replaced({self._load: self.loads})

    def loads_with(self, change: Callable[[Sample], Sample], which: Mask) -> Array:
        """Return the permitted loads of some designs once their rating is changed, and NaN for the rest."""
        return self._solved(np.where(which, self.loads, np.nan), change)

    def governing(self, sample: Sample, row: int) -> str:
        """Return the check that is nearest to its limit in a sample of one design, taken from `row`."""
        found = excesses(self.rule_set, self._utilisations(sample, np.array([row])))
        return max(found, key=lambda name: np.nan_to_num(found[name][0]))

    def is_rated_by(self, rule_set: RuleSet) -> Mask:
        """Return the designs that a variant of the rule set rates too, at their permitted load."""
        sample = Sample(rule_set, {**self._sample.designs, self._load: self.loads})
        return np.asarray(np.max([np.zeros(sample.count), *self._utilisations(sample).values()], axis=0) > 0)

    @cached_property
    def indicative(self) -> Mask:
        """The designs whose permitted load rests on a stand-in."""
        sample, clauses, known = self.at_limit, clauses_of(self.rule_set), dict[str, Array]()

        def value(variable: str) -> Array:
            mode, name = unwrapped(variable)
            if mode != "doubt":
                return sample[variable]
            if name not in known:
                known[name] = np.zeros(sample.count)
                if bare(name) in self.rule_set.definitions:
                    doubtful = Evaluator(value, sample.count)(clauses[name].doubt) == 1
                    known[name] = 1.0 * (doubtful & (sample[f"given({name})"] == 0))
            return known[name]

        doubts = (runs & (value(f"doubt({name})") == 1) for name, runs in self._runs.items())
        return any_of(doubts, sample.count)

    def _solved(self, start: Array, change: Callable[[Sample], Sample]) -> Array:
        def utilisations(loads: Array, rows: Positions) -> Points:
            which = np.zeros(self._sample.count, bool)
            which[rows] = True
            return self._utilisations(change(self._sample.among(which).replaced({self._load: loads})), rows)

        return permitted_loads(self.rule_set, utilisations, start, _TOLERANCE, _MOST_TRIALS)

    def _utilisations(self, sample: Sample, rows: Positions | slice = slice(None)) -> Points:
        return {name: np.where(runs[rows], sample[name], 0.0) for name, runs in self._runs.items()}


@dataclass(frozen=True)
class Permitted:
    """The loads that one rule set permits the designs, with its estimates where it refers a design."""

    loaded: Loaded
    firm: Mask  # rated without an estimate


@lru_cache(maxsize=16)
def permitted(rule_set: RuleSet, baseline: RuleSet) -> Permitted:
    """Return what a rule set permits the designs that are drawn for a baseline."""
    columns = designs_for(baseline).columns
    start = None if rule_set is baseline else permitted(baseline, baseline).loaded.loads
    loaded = Loaded(Sample(rule_set.estimating, columns), start)
    if rule_set is not baseline:
        loaded.loads[~Sampler([rule_set]).can_be_built(columns)] = np.nan
    return Permitted(loaded, loaded.is_rated_by(rule_set))
