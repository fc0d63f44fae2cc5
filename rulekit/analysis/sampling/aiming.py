"""Finds designs that can be built and that show something, however rare the case is."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from itertools import pairwise

import numpy as np

from rulekit.analysis.arrays import Array, Mask, Points, rounded, taken
from rulekit.analysis.inlining import bare, encoded
from rulekit.analysis.sampling.free_inputs import anywhere
from rulekit.analysis.sampling.lots import Counts, Lots
from rulekit.analysis.sampling.sample import Sample, names_behind
from rulekit.analysis.sampling.sampler import Sampler
from rulekit.formula.reference import Reference
from rulekit.formula.tree import Comparison, Logic, Node, Number, Unary, names, walk
from rulekit.library.ruleset import RuleSet
from rulekit.library.vocabulary import Quantity, Scalar

_ROUNDS, _SIZE, _PARENTS = 8, 1200, 0.1
_PATIENCE = 3  # rounds without a find or a nearer design, after which the search ends


@dataclass(frozen=True)
class Lead:
    """A hint of where to look. It steers the search, and decides nothing."""

    rule_set: RuleSet
    name: str  # the full name of the clause concerned
    where: Node | None = None
    near: Mapping[str, Scalar] = field(default_factory=dict)  # values of inputs and other quantities
    trees: tuple[Node, ...] = ()  # formulas whose numbers are worth trying as values of their inputs


def aimed_designs(
    rule_sets: Sequence[RuleSet],
    shows: Callable[[Points], Mask],
    leads: Sequence[Lead],
    count: int,
    seed: int = 1,
) -> Points:
    """Return up to `count` designs of which `shows` is true: usual designs if possible, else broad ones.

    Each round keeps the designs that come nearest to a lead, and draws or moves some of their inputs again.
    """
    for variety in ("usual", "broad"):
        found = _Search(Sampler(rule_sets, variety), leads, seed).run(shows, count)
        if len(next(iter(found.values()))):
            break
    return found


class _Search:
    """Design number n follows lead n modulo the number of leads, and so do its offspring."""

    def __init__(self, sampler: Sampler, leads: Sequence[Lead], seed: int) -> None:
        self.sampler, self.leads, self.seed = sampler, leads, seed
        self.random = np.random.RandomState(seed % 2**32)

    def run(self, shows: Callable[[Points], Mask], count: int) -> Points:
        lots, found, nearest, idle = self._first_lots(), list[Points](), np.inf, 0
        for _ in range(_ROUNDS):
            lots, designs, sound = self.sampler.repaired(lots, repairs=2)
            hits = sound & shows(designs)
            # Designs with few pinned values come first, as they are the most like those of the recipe.
            pinned = sum((~np.isnan(pins) for pins in lots.pins.values()), np.zeros(len(lots)))
            order = np.argsort(pinned, kind="stable")
            found.append(taken(designs, order[hits[order]]))
            result = _distinct(found, self.sampler.inputs)
            distance = np.where(hits, 0, 1e-9 + self._distances(lots, designs) + 0.5 * ~sound)
            progress = float(np.quantile(distance, 0.02))
            idle = 0 if hits.any() or progress < 0.9 * nearest else idle + 1
            nearest = min(nearest, progress)
            if len(next(iter(result.values()))) >= count or idle >= _PATIENCE:
                break
            parents = self._parents(lots, distance)
            lots = self._offspring(lots[parents], taken(designs, parents), hits[parents])
        return taken(result, slice(count))

    def _following(self, lots: Lots, place: int) -> Mask:
        return np.asarray(lots.numbers % len(self.leads) == place)

    def _first_lots(self) -> Lots:
        lots = Lots(self.seed, np.arange(_SIZE) + 2**31)  # apart from the designs that are drawn at random
        boldness = self.random.choice([0, 0.3, 0.6, 0.9], _SIZE)
        pins: Points = {}
        for place, lead in enumerate(self.leads):
            for name, values in self._candidates(lead).items():
                chosen = self._following(lots, place) & (self.random.rand(_SIZE) < boldness)
                pins[name] = np.where(chosen, values, pins.get(name, np.nan))
        return self._pinned(lots, pins)

    def _candidates(self, lead: Lead) -> Points:
        """Return values to try for each input that a lead names."""
        inputs, part, found = self.sampler.inputs, Reference.of(lead.name).part, {}
        for tree in filter(None, (lead.where, *lead.trees)):
            marks = [float(node.text) for node in walk(tree) if isinstance(node, Number)]
            for name in (lead.rule_set.resolve(item.target, part) for item in names(tree)):
                if quantity := inputs.get(name):
                    found[name] = anywhere(quantity, self.random.rand(_SIZE))
                    if quantity.is_numeric and marks:
                        values = self._moved(self.random.choice(marks, _SIZE), quantity)
                        low, high = quantity.range or (-np.inf, np.inf)
                        is_plausible = (values > low - abs(low)) & (values < high + 2 * abs(high))
                        found[name] = np.where(is_plausible, values, found[name])
        for name, value in lead.near.items():
            if quantity := inputs.get(name):
                exact = np.full(_SIZE, encoded(value, quantity))
                found[name] = np.where(self.random.rand(_SIZE) < 0.7, exact, found.get(name, exact))
        return found

    def _moved(self, values: Array, quantity: Quantity) -> Array:
        """Return the values moved by steps of every size, from none to about a half."""
        size = self.random.choice([0, 1e-4, 1e-3, 0.01, 0.03, 0.1, 0.3], len(values))
        steps = size * self.random.randn(len(values))
        moved: Array = np.where(values == 0, steps, values * np.exp(steps))
        if quantity.kind == "integer":
            return np.round(moved)
        return np.where(size == 0, values, np.where(size < 0.01, rounded(moved, 6), rounded(moved, 3)))

    def _pinned(self, lots: Lots, pins: Points) -> Lots:
        possible = {}
        for name, values in pins.items():
            quantity = self.sampler.inputs[name]
            barred = [value for value in np.unique(values).tolist() if quantity.impossible(value)]
            possible[name] = np.where(np.isin(values, barred), np.nan, values)
        return replace(lots, pins={**lots.pins, **possible})

    def _distances(self, lots: Lots, designs: Points) -> Array:
        samples = {lead.rule_set: Sample(lead.rule_set, designs) for lead in self.leads}
        result = np.zeros(len(lots))
        for place, lead in enumerate(self.leads):
            sample = samples[lead.rule_set]
            gaps = [
                _gap(sample[name], encoded(value, quantity))
                for name, value in lead.near.items()
                if (quantity := lead.rule_set.quantity(name))
            ]
            distance = 0.2 * sum(gaps, np.zeros(len(lots))) / max(len(gaps), 1) + ~sample.uses(lead.name)
            if lead.where:
                distance += _distance(sample, lead.where, Reference.of(lead.name).part, True)
            result = np.where(self._following(lots, place), distance, result)
        return result

    def _parents(self, lots: Lots, distance: Array) -> Counts:
        order, parents = np.argsort(distance, kind="stable"), []
        for place in range(len(self.leads)):
            rows = order[self._following(lots, place)[order]]
            parents.append(np.resize(rows[: int(_PARENTS * len(rows)) + 1], len(rows)))
        return np.concatenate(parents)

    def _offspring(self, lots: Lots, designs: Points, hits: Mask) -> Lots:
        size = len(lots)
        rate = np.where(hits, self.random.choice([0.2, 0.6], size), self.random.choice([0, 0.05, 0.2], size))
        again = {
            step.name: (self.random.rand(size) < rate) * self.random.randint(1, 2**20, size)
            for step in self.sampler.steps
        }
        pins = {name: np.where(self.random.rand(size) < 0.05, np.nan, old) for name, old in lots.pins.items()}
        for place, lead in enumerate(self.leads):
            levers, following = self._levers(lead), self._following(lots, place)
            lever = self.random.randint(0, len(levers) + 1, size)
            for index, name in enumerate(levers):
                quantity, rows = self.sampler.inputs[name], np.flatnonzero(following & (lever == index))
                values = designs[name][rows]
                fresh = anywhere(quantity, self.random.rand(len(rows)))
                moved = self._moved(values, quantity) if quantity.is_numeric else fresh
                pins.setdefault(name, np.full(size, np.nan))[rows] = np.where(np.isnan(values), fresh, moved)
        return self._pinned(lots.redrawn(again), pins)

    def _levers(self, lead: Lead) -> list[str]:
        """Return the inputs that move a lead's quantities. Those that the design basis completes are left."""
        named = [item.target for tree in filter(None, (lead.where, *lead.trees)) for item in names(tree)]
        direct = {*map(bare, named), *map(bare, lead.near)}
        behind = names_behind(lead.rule_set, direct)
        free = direct | behind.difference(lead.rule_set.definitions)
        return [name for name in self.sampler.inputs if bare(name) in free]


def _gap(left: Array, right: Array | float) -> Array:
    gap: Array = np.abs(left - right) / (np.abs(left) + np.abs(right) + 1e-300)
    return np.nan_to_num(gap, nan=1)


def _distance(sample: Sample, condition: Node, part: str, wanted: bool) -> Array:
    """Return 0 where a condition is as wanted, and elsewhere a measure of how far off it is."""
    match condition:
        case Unary():
            return _distance(sample, condition.operand, part, not wanted)
        case Logic():
            each = [_distance(sample, operand, part, wanted) for operand in condition.operands]
            return np.asarray((np.sum if (condition.operator == "and") == wanted else np.min)(each, axis=0))
        case Comparison():
            sides = [sample.value_of(operand, part) for operand in condition.operands]
            gap = np.min([_gap(left, right) for left, right in pairwise(sides)], axis=0) + 1e-6
        case _:
            gap = 1.0
    return np.where(sample.value_of(condition, part) == wanted, 0.0, gap)


def _distinct(parts: Sequence[Points], inputs: Mapping[str, Quantity]) -> Points:
    designs = {name: np.concatenate([part[name] for part in parts]) for name in parts[0]}
    rows = np.nan_to_num(np.stack([designs[name] for name in inputs], axis=1), nan=-1)
    return taken(designs, np.sort(np.unique(rows, axis=0, return_index=True)[1]))
