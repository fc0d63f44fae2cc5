"""Sample designs with every quantity worked out, so that related values belong together."""

from collections.abc import Mapping
from functools import cached_property, lru_cache

import numpy as np

from rulekit.analysis.arrays import Array, Evaluator, Mask, Points, taken
from rulekit.analysis.inlining import bare, clauses_of, encoded, unwrapped
from rulekit.compare.search.designs import draw_designs
from rulekit.library.ruleset import RuleSet

SIZE = 2400


class Population:
    def __init__(self, rule_set: RuleSet, designs: Points) -> None:
        self.rule_set, self.designs = rule_set, designs
        self.count = len(next(iter(designs.values()), [0]))
        self._scaled: Mapping[str, float] = {}
        self._values: Points = {}

    def __getitem__(self, variable: str) -> Array:
        if variable not in self._values:
            self._values[variable] = self._worked_out(variable) * self._scaled.get(bare(variable), 1.0)
        return self._values[variable]

    def among(self, which: Mask) -> "Population":
        other = Population(self.rule_set, taken(self.designs, which))
        other._values = taken(self._values, which)
        return other

    def scaled(self, name: str, factor: float) -> "Population":
        """The same designs, with one quantity of every part multiplied."""
        other, reached = Population(self.rule_set, self.designs), self.rule_set.downstream(name)
        other._scaled = {name: factor}
        other._values = {
            key: values for key, values in self._values.items() if bare(unwrapped(key)[1]) not in reached
        }
        return other

    def _worked_out(self, variable: str) -> Array:
        mode, name = unwrapped(variable)
        supplied = self.designs.get(name, np.full(self.count, np.nan))
        left_out = np.isnan(supplied)
        if mode == "given":
            return 1.0 * ~left_out
        if mode == "stated" or not left_out.any():
            return supplied
        if bare(name) in self.rule_set.definitions:
            found = Evaluator(self.__getitem__, self.count)(clauses_of(self.rule_set)[name].value)
            return np.where(left_out, found, supplied)
        quantity = self.rule_set.quantity(name)
        if quantity is None or quantity.default_value is None:
            return supplied
        return np.where(left_out, encoded(quantity.default_value, quantity), supplied)

    @cached_property
    def possible(self) -> Mask:
        """The designs that no clause rejects."""
        result, evaluate = np.ones(self.count, bool), Evaluator(self.__getitem__, self.count)
        for definition in self.rule_set.definitions.values():
            for name in self.rule_set.full_names(definition.name) if definition.role == "conditions" else ():
                for condition in clauses_of(self.rule_set).rejections(name):
                    result &= evaluate(condition) != 1
        return result


def sample(rule_set: RuleSet, count: int, fixed: Mapping[str, float] | None = None) -> Population:
    designs = draw_designs(rule_set.vocabulary, count, rule_set.definitions, fixed)
    return Population(rule_set, taken(designs, Population(rule_set, designs).possible))


@lru_cache(maxsize=8)
def population_of(rule_set: RuleSet) -> Population:
    return sample(rule_set, SIZE)
