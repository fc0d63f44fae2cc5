"""Whether a higher value of a quantity is the stricter: measured on the sample designs, not proved."""

from collections.abc import Iterable
from functools import lru_cache

import numpy as np

from rulekit.analysis.arrays import Array
from rulekit.analysis.inlining import bare
from rulekit.analysis.sampling.sample import Sample
from rulekit.analysis.sampling.sampler import broad_sample
from rulekit.compare.stored_results import rule_set_key, stored
from rulekit.formula.reference import Reference
from rulekit.formula.text import canonical_text
from rulekit.formula.tree import Node
from rulekit.library.ruleset import RuleSet

_NUDGE, _NOISE = 1e-6, 1e-12
_SIDE_EFFECT = 0.5  # of the main effect, from which another check that moves the other way counts


def joint_effect(rule_sets: Iterable[RuleSet], name: str, region: Node | None = None) -> int:
    """Return 1 if a rise makes the checks harder to pass in all the rule sets, -1 if easier, or else 0.

    With a `region`, `name` is raised only in the designs that lie in it.
    """
    # Those that use it through the same clauses, as a draft and its base do, are measured once.
    unlike = {_users(rule_set, bare(name)): rule_set for rule_set in reversed(list(rule_sets))}
    found = {_effect(rule_set, name, region) for rule_set in unlike.values()} - {None}
    return (found.pop() or 0) if len(found) == 1 else 0


def _users(rule_set: RuleSet, name: str) -> frozenset[str]:
    return frozenset(rule_set.definitions[user].fingerprint for user in rule_set.downstream(name) - {name})


@lru_cache(maxsize=512)
def _effect(rule_set: RuleSet, name: str, region: Node | None) -> int | None:
    key = ["effect", rule_set_key(rule_set), name, region and canonical_text(region)]
    return stored(key, lambda: _measured_effect(rule_set, name, region))


def _measured_effect(rule_set: RuleSet, name: str, region: Node | None) -> int | None:
    """Return the way in which the most sensitive check moves in every design, or None if no check moves."""
    definition = rule_set.definitions.get(bare(name))
    if definition is None or not definition.quantity.is_numeric:
        return None
    if definition.role == "check":
        return 1
    changes = _changes(rule_set, name, region)
    if not changes:
        return None
    main, *others = sorted(changes, key=lambda change: -np.abs(change).mean())
    own = np.concatenate([broad_sample(rule_set)[full] for full in rule_set.full_names(bare(name))])
    way = _one_way(main)
    if any(-way * change.mean() > _SIDE_EFFECT * np.abs(main).mean() for change in others):
        return 0
    return way * _one_way(own)  # multiplying a negative value lowers it


def _one_way(values: Array) -> int:
    return int((values > _NOISE).any()) - int((values < -_NOISE).any())


@lru_cache(maxsize=16)
def rated_sample(rule_set: RuleSet, headline: bool) -> tuple[list[str], Sample]:
    """Return the headline checks or all checks, and the designs that have a value for any of them."""
    checks = [
        definition.name
        for definition in rule_set.definitions.values()
        if definition.role == "check" and definition.quantity.headline >= headline
    ]
    population = broad_sample(rule_set)
    valued = [np.isfinite(population[full]) for name in checks for full in rule_set.full_names(name)]
    return checks, population.among(np.any([np.zeros(population.count, bool), *valued], axis=0))


def _changes(rule_set: RuleSet, name: str, region: Node | None) -> list[Array]:
    """Return the change of each check that moves with a quantity: of the headline checks, if any moves."""
    part = Reference.of(name).part
    for headline in (True, False):
        checks, before = rated_sample(rule_set, headline)
        groups = [rule_set.full_names(check) for check in checks]
        if region:
            before = before.among(before.holds(region, part))
        if part:  # the other parts' checks then count as side effects
            after, groups = (
                before.replaced({name: before[name] * (1 + _NUDGE)}),
                [(full,) for group in groups for full in group],
            )
        else:
            after = before.scaled(name, 1 + _NUDGE)
        with np.errstate(all="ignore"):
            changes = [np.concatenate([after[full] / before[full] - 1 for full in group]) for group in groups]
        finite = (change[np.isfinite(change)] for change in changes)
        if moving := [change for change in finite if (np.abs(change) > _NOISE).any()]:
            return moving
    return []
