"""Whether a higher value of a quantity is the stricter: measured on the sample designs, not proved."""

from collections.abc import Iterable
from functools import lru_cache

import numpy as np

from rulekit.analysis.arrays import Array
from rulekit.analysis.sampling.sample import Sample
from rulekit.analysis.sampling.sampler import broad_sample
from rulekit.compare.stored_results import rule_set_key, stored
from rulekit.library.ruleset import RuleSet

_NUDGE, _NOISE = 1e-6, 1e-12
_SIDE_EFFECT = 0.5  # of the main effect, from which another check that moves the other way counts


def joint_effect(rule_sets: Iterable[RuleSet], name: str) -> int:
    """1 if a rise makes the checks harder to pass in all the rule sets, -1 if easier, and otherwise 0."""
    # Those that use it through the same clauses, as a draft and its base do, are measured once.
    unlike = {_users(rule_set, name): rule_set for rule_set in reversed(list(rule_sets))}
    found = {_effect(rule_set, name) for rule_set in unlike.values()} - {None}
    return (found.pop() or 0) if len(found) == 1 else 0


def _users(rule_set: RuleSet, name: str) -> frozenset[str]:
    return frozenset(rule_set.definitions[one].fingerprint for one in rule_set.downstream(name) - {name})


@lru_cache(maxsize=512)
def _effect(rule_set: RuleSet, name: str) -> int | None:
    return stored(["effect", rule_set_key(rule_set), name], lambda: _measured_effect(rule_set, name))


def _measured_effect(rule_set: RuleSet, name: str) -> int | None:
    """Return the way in which the most sensitive check moves in every design, or None if no check moves."""
    definition = rule_set.definitions.get(name)
    if definition is None or not definition.quantity.is_numeric:
        return None
    if definition.role == "check":
        return 1
    changes = _changes(rule_set, name)
    if not changes:
        return None
    main, *others = sorted(changes, key=lambda one: -np.abs(one).mean())
    own = np.concatenate([broad_sample(rule_set)[full] for full in rule_set.full_names(name)])
    way = _one_way(main)
    if any(-way * one.mean() > _SIDE_EFFECT * np.abs(main).mean() for one in others):
        return 0
    return way * _one_way(own)  # multiplying a negative value lowers it


def _one_way(values: Array) -> int:
    return int((values > _NOISE).any()) - int((values < -_NOISE).any())


@lru_cache(maxsize=16)
def _rated(rule_set: RuleSet, headline: bool) -> tuple[list[str], Sample]:
    """The headline checks or all, and the designs that have a value for any of them."""
    checks = [
        one.name
        for one in rule_set.definitions.values()
        if one.role == "check" and one.quantity.headline >= headline
    ]
    population = broad_sample(rule_set)
    valued = [np.isfinite(population[full]) for name in checks for full in rule_set.full_names(name)]
    return checks, population.among(np.any([np.zeros(population.count, bool), *valued], axis=0))


def _changes(rule_set: RuleSet, name: str) -> list[Array]:
    """Of each check that moves, in every part and design; of the headline checks, if any of them does."""
    for headline in (True, False):
        checks, before = _rated(rule_set, headline)
        after = before.scaled(name, 1 + _NUDGE)
        with np.errstate(all="ignore"):
            changes = [
                np.concatenate([after[full] / before[full] - 1 for full in rule_set.full_names(check)])
                for check in checks
            ]
        finite = (one[np.isfinite(one)] for one in changes)
        if moving := [one for one in finite if (np.abs(one) > _NOISE).any()]:
            return moving
    return []
