"""Utilisations of a design as its inputs move, without the cost of a full rating."""

import math
from collections.abc import Mapping
from functools import cached_property, lru_cache

from rulekit.design.model import Design
from rulekit.evaluate.evaluation import Evaluation
from rulekit.evaluate.ranges_and_readings import at_strict_ends, live_readings, reading_combinations, usable
from rulekit.evaluate.rating import checks_to_run, condition_notes
from rulekit.evaluate.supply import supply
from rulekit.evaluate.value import Status, bases, trace
from rulekit.formula.reference import Reference
from rulekit.formula.tree import names
from rulekit.library.ruleset import RuleSet
from rulekit.library.vocabulary import Scalar


@lru_cache(maxsize=512)
def reach(rule_set: RuleSet, inputs: frozenset[str]) -> frozenset[str]:
    """Return the names, without parts, that can move with these inputs, also by `given` and `stated`."""
    readers = (name for name, mentioned in _mentions(rule_set).items() if mentioned & inputs)
    return frozenset(rule_set.downstream(*inputs, *readers))


@lru_cache(maxsize=64)
def _mentions(rule_set: RuleSet) -> dict[str, set[str]]:
    return {
        name: {
            bare(used.target)
            for reading in (definition, *definition.readings.values())
            for tree in reading.trees
            for used in names(tree)
        }
        for name, definition in rule_set.definitions.items()
    }


def bare(name: str) -> str:
    return Reference.of(name).name


class _Moved(Evaluation):
    """Keeps the values that the changed inputs cannot reach."""

    def __init__(self, base: Evaluation, supplied: Mapping[str, Scalar]) -> None:
        super().__init__(base.rule_set, supplied)
        changed = frozenset(bare(name) for name, _ in base.supplied.items() ^ supplied.items())
        reached = reach(base.rule_set, changed)
        self._values = {name: value for name, value in base._values.items() if bare(name) not in reached}


class Trial:
    """One design under one rule set. A check that cannot be rated counts as infinitely utilised."""

    def __init__(self, evaluation: Evaluation) -> None:
        self.evaluation = evaluation

    @classmethod
    def of(cls, design: Design, rule_set: RuleSet) -> "Trial":
        return cls(Evaluation(rule_set, supply(design, rule_set).values))

    @classmethod
    def going_on(cls, design: Design, rule_set: RuleSet) -> "Trial":
        """Return a trial that takes the rules' estimates if the design needs them, and only then."""
        plain = cls.of(design, rule_set)
        unrated = [name for name, utilisation in plain.lenient.items() if utilisation == math.inf]
        if unrated and rule_set.estimating is not rule_set:
            estimating = cls(plain.evaluation.under(rule_set.estimating))
            if any(estimating.lenient.get(name, math.inf) < math.inf for name in unrated):
                return estimating
        return plain

    def moved_to(self, design: Design) -> "Trial":
        return Trial(_Moved(self.evaluation, supply(design, self.evaluation.rule_set).values))

    def with_inputs(self, inputs: Mapping[str, Scalar]) -> "Trial":
        trial = Trial(_Moved(self.evaluation, {**self.evaluation.supplied, **inputs}))
        if inputs.keys() <= self.evaluation.supplied.keys():
            trial.checks = self.checks
        return trial

    @cached_property
    def checks(self) -> list[str]:
        return checks_to_run(self.evaluation)[0]

    @cached_property
    def bases(self) -> list[str]:
        """What the estimates behind its utilisations use; nothing if they need no estimate."""
        return bases(*(self.evaluation[name] for name in self.checks))

    @cached_property
    def is_possible(self) -> bool:
        return not any(note.kind == "reject" for note in condition_notes(self.evaluation))

    @cached_property
    def lenient(self) -> dict[str, float]:
        """The utilisations by the default readings, at the lenient end of any range, as a rating prints."""
        values = (self.evaluation[name] for name in self.checks)
        return {
            value.name: math.inf if (utilisation := usable(value)) is None else utilisation
            for value in values
            if not (value.stop and value.stop.status == Status.NOT_APPLICABLE)
        }

    @cached_property
    def strict(self) -> dict[str, float]:
        """The worst over all ranges and open readings: at most 1 where a rating says `pass`."""
        worst, base = dict(self.lenient), self.evaluation
        live = live_readings(base, trace(*(base[name] for name in worst)))
        for reading in (base, *reading_combinations(base, live)):
            for evaluation in filter(None, (reading, at_strict_ends(reading))):
                for name in worst:
                    worst[name] = max(worst[name], usable(evaluation[name]) or 0.0)
        return worst
