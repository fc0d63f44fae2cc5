"""Draws the inputs that no recipe lists, from what the vocabulary and the rules say of them."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import pairwise
from typing import Literal

import numpy as np

from rulekit.analysis.arrays import Array, rounded, spread
from rulekit.analysis.domains import domain_of, usual_value
from rulekit.analysis.inlining import bare, encoded
from rulekit.analysis.sampling.lots import Lots
from rulekit.analysis.sampling.sample import Sample, names_behind
from rulekit.formula.tree import Comparison, Name, Node, names, walk
from rulekit.library.quantity import NOT_STATED
from rulekit.library.ruleset import RuleSet
from rulekit.library.vocabulary import Quantity
from rulekit.model.compiler import compiled

# usual: as in service. broad: rare and optional inputs too. around_example: no recipe, for finding faults.
Variety = Literal["usual", "broad", "around_example"]
_WIDTH = 100.0  # of the range drawn from, where none is declared
_BROAD_SHARE_WITH_DEFAULT = 0.35
_BROAD_SHARE_OF_OPTIONAL = 0.85  # an input that a recipe does not list is taken to be optional
_SHARES_CHANGED = np.array([0.04, 0.1, 0.25, 0.9])  # of a design's inputs, from those of the example


def drawing_range(quantity: Quantity) -> tuple[float, float]:
    low = next((end for end in (quantity.at_least, quantity.above) if end is not None), None)
    high = next((end for end in (quantity.at_most, quantity.below) if end is not None), None)
    if low is None:
        low = -_WIDTH if high is None else high - _WIDTH
    return quantity.range or (low, max(low, 0) + _WIDTH if high is None else high)


def anywhere(quantity: Quantity, chances: Array) -> Array:
    """Return values from all over a quantity's range or choices."""
    if not quantity.is_numeric:
        return np.floor(chances * (len(quantity.choices) or 2))
    values = spread(chances, *drawing_range(quantity))
    return np.round(values) if quantity.kind == "integer" else rounded(values, 3)


@dataclass(frozen=True)
class FreeStep:
    """An input from anywhere in its range. One that may be left out is left out if it offends twice."""

    name: str
    quantity: Quantity
    share: float
    reads: frozenset[str] = frozenset()

    def values(self, lots: Lots, earlier: Sample) -> Array:
        if not self.share:
            return np.full(len(lots), np.nan)
        values = anywhere(self.quantity, lots.chances(self.name))
        if self.share == 1:
            return values
        supplied = (lots.chances(self.name, "share") < self.share) & (lots.redraws_of(self.name) < 2)
        return np.where(supplied, values, np.nan)


@dataclass(frozen=True)
class ExampleStep:
    """An input of the vocabulary's example, changed in some designs. If it offends, it is changed back."""

    name: str
    quantity: Quantity
    usual: float
    is_optional: bool  # the example leaves it out
    rarity: float
    thresholds: tuple[float, ...]
    reads: frozenset[str] = frozenset()

    def values(self, lots: Lots, earlier: Sample) -> Array:
        share, chances = _SHARES_CHANGED[lots.numbers % 4] * (lots.numbers > 0), lots.chances(self.name)
        if self.quantity.is_numeric:
            others = self._numbers(lots.chances(self.name, "way"), chances)
        else:
            others, share = anywhere(self.quantity, chances), np.sqrt(share)
        changed = (lots.chances(self.name, "share") < share * self.rarity) & (lots.redraws_of(self.name) == 0)
        return np.where(changed, others, np.nan if self.is_optional else self.usual)

    def _numbers(self, way: Array, chances: Array) -> Array:
        """Return the ends, both sides of each threshold, values near the usual one, and values anywhere."""
        domain = domain_of(self.quantity, self.thresholds)
        low, high = domain.low, domain.high
        near_marks = (mark + side * (abs(mark) or 1) / 100 for mark in self.thresholds for side in (-1, 0, 1))
        marks = np.array([low, high, *near_marks])
        even = low + (high - low) * chances
        far = low * (high / low) ** chances if low > 0 else even
        nearby = self.usual * 3 ** (2 * chances - 1) if self.usual > 0 else far
        numbers = rounded(np.where(way < 0.3, nearby, np.where(way < 0.5, even, far)), 3)
        numbers = np.where(way > 0.75, marks[(chances * len(marks)).astype(int)], numbers)
        return np.clip(np.round(numbers) if domain.is_whole else numbers, low, high)


def free_steps(
    rule_sets: Sequence[RuleSet], variety: Variety, has_recipe: bool
) -> dict[str, FreeStep | ExampleStep]:
    """Return a step for every input of these rule sets, by full name."""
    steps: dict[str, FreeStep | ExampleStep] = {}
    optional = set().union(*map(_asked_for, rule_sets)) if variety != "broad" else set()
    derived = {name for rule_set in rule_sets for name in rule_set.definitions}
    needed = set().union(*map(_always_read, rule_sets)) if variety == "usual" else set()
    for rule_set in reversed(rule_sets):
        thresholds = thresholds_of(rule_set) if variety == "around_example" else {}
        for name, quantity in rule_set.vocabulary.asked_inputs().items():
            for full in rule_set.vocabulary.full_names(name):
                if variety == "around_example":
                    marks, example = thresholds.get(name, ()), usual_value(rule_set.vocabulary, full)
                    typical = domain_of(quantity, marks).typical if quantity.is_numeric else 0.0
                    usual = typical if example is None else encoded(example, quantity)
                    is_optional = example is None and name in optional | derived
                    # An input that is otherwise worked out mostly contradicts the rest if drawn at random.
                    rarity = 0.1 if is_optional and name in derived else 1
                    steps[full] = ExampleStep(full, quantity, usual, is_optional, rarity, marks)
                    continue
                if name in derived and quantity.default is None:
                    share = 0.0
                elif quantity.default == NOT_STATED:
                    share = 1.0  # that word is among its choices
                elif variety == "usual":
                    share = float(quantity.default is None and name in needed and name not in optional)
                elif quantity.default is not None:
                    share = _BROAD_SHARE_WITH_DEFAULT
                else:
                    share = _BROAD_SHARE_OF_OPTIONAL if has_recipe else 1
                steps[full] = FreeStep(full, quantity, share)
    return steps


def thresholds_of(rule_set: RuleSet) -> dict[str, tuple[float, ...]]:
    """Return the numbers that each quantity is compared with."""
    found: dict[str, set[float]] = {}
    comparisons = (
        node for tree in _all_trees(rule_set) for node in walk(tree) if isinstance(node, Comparison)
    )
    for pair in (pair for comparison in comparisons for pair in pairwise(comparison.operands)):
        for side, other in (pair, pair[::-1]):
            if isinstance(side, Name) and not names(other) and np.isfinite(mark := compiled(other)()):
                found.setdefault(bare(side.target), set()).add(mark)
    return {name: tuple(sorted(marks)) for name, marks in found.items()}


def _asked_for(rule_set: RuleSet) -> set[str]:
    asked = (name for tree in _all_trees(rule_set) for name in names(tree) if name.mode == "given")
    needs = (name for definition in rule_set.definitions.values() for name in definition.needs)
    return {bare(name.target) for name in (*asked, *needs)}


def _always_read(rule_set: RuleSet) -> set[str]:
    definitions = rule_set.definitions.values()
    return names_behind(
        rule_set, (item.name for item in definitions if item.role == "check" and not item.needs)
    )


def _all_trees(rule_set: RuleSet) -> Iterator[Node]:
    for definition in rule_set.definitions.values():
        for variant in (definition, *definition.readings.values()):
            yield from variant.trees
