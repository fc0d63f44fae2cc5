"""Finds a design that can be built and whose rating shows a difference."""

from collections.abc import Mapping
from typing import Any

import numpy as np

from rulekit.analysis.arrays import Array, Mask, Points
from rulekit.analysis.inlining import bare, unwrapped
from rulekit.analysis.sampling.aiming import Lead, aimed_designs
from rulekit.analysis.sampling.sample import Sample, any_of
from rulekit.analysis.sampling.sampler import Sampler, inputs_only
from rulekit.compare.result import Comparison, Difference
from rulekit.compare.search.measure import KINDS, NOISE, measure
from rulekit.design.loading import load_design
from rulekit.evaluate.ranges_and_readings import at_strict_ends, usable
from rulekit.evaluate.rating import rate_design
from rulekit.evaluate.value import trace
from rulekit.files.errors import InputError
from rulekit.formula.reference import Reference
from rulekit.library.ruleset import RuleSet
from rulekit.library.vocabulary import Scalar

_FOUND, _RATED = 100, 8


def lead_to(comparison: Comparison, difference: Difference) -> Lead:
    """Return where the sampler should look for a difference."""
    witness = difference.witness
    rule_set = comparison.right if witness.left is None else comparison.left
    if bare(witness.name) not in rule_set.definitions:
        rule_set = comparison.left if rule_set is comparison.right else comparison.right
    return Lead(rule_set, witness.name, difference.where, witness.inputs)


def witness_design(
    comparison: Comparison, difference: Difference, *, moving: bool = False
) -> dict[str, Any] | None:
    """Return a design, shaped like a design file, whose rating shows the quantity to differ.

    Nothing in it is `given`. There is none if no design that can be built was found to show the difference.
    With `moving`, the difference must also move a check.
    """
    rule_sets, name = (comparison.left, comparison.right), difference.witness.name
    leads = [lead_to(comparison, difference)]

    def shows(designs: Points) -> Mask:
        left, right = (Sample(rule_set, designs) for rule_set in rule_sets)
        return _shows(left, right, difference) & (_moves_a_check(left, right, name) if moving else True)

    found = aimed_designs(rule_sets, shows, leads, _FOUND)
    left, right = (Sample(rule_set, inputs_only(found)) for rule_set in rule_sets)
    title = f"Where {bare(name)} differs between {comparison.left.title} and {comparison.right.title}"
    for row in np.argsort(_demerits(left, right, name), kind="stable")[:_RATED]:
        if design := _confirmed(rule_sets, name, title, left.design(row) | right.design(row)):
            return design
    return None


def _shows(left: Sample, right: Sample, difference: Difference) -> Mask:
    """Return the designs in which the clauses themselves differ, not only the values that they receive."""
    name, sign = difference.witness.name, {"left": -1, "right": 1, None: 0}[difference.higher]
    left_end, right_end = (Sample(side.rule_set, side.designs, at_strict_ends=True) for side in (left, right))
    shared = [full for full in difference.witness.inputs if bare(full) in left.rule_set.vocabulary.quantities]
    received = {full: np.where(np.isnan(left[full]), right[full], left[full]) for full in shared}
    sides = (left, right, left_end, right_end)
    own = measure([side.replaced(received)[name] for side in sides])
    rated = measure([side[name] for side in sides])
    shown = (own.kind == KINDS.index(difference.kind)) & (own.sign == sign)
    shown &= (rated.kind == own.kind) & (rated.sign == sign)
    using = (side.uses(name) for side in (left, right) if bare(name) in side.rule_set.definitions)
    quantity = left.rule_set.quantity(name)  # a rating always shows its headline quantities
    return np.asarray(shown & (any_of(using, left.count) | bool(quantity and quantity.headline)))


def _moves_a_check(left: Sample, right: Sample, name: str) -> Mask:
    """Return the designs in which a check changes if it takes the quantity from the other rule set."""
    moves = np.zeros(left.count, bool)
    for side, other in ((left, right), (right, left)):
        swapped = side.replaced({name: other[name]})
        for check in _main_checks(side.rule_set):
            moves |= ~np.isclose(side[check], swapped[check], rtol=NOISE, atol=0, equal_nan=True)
    return moves


def _demerits(left: Sample, right: Sample, name: str) -> Array:
    """Return a rank: first the designs that are rated in full, then those with the largest difference."""
    checks = [side[check] for side in (left, right) for check in _main_checks(side.rule_set)]
    unrated = sum((2 * np.isnan(check) + 0.1 * (check > 1) for check in checks), np.zeros(left.count))
    sizes = np.nan_to_num(measure([left[name], right[name]]).gap)
    return np.asarray(unrated - sizes / max(sizes.max(initial=0), NOISE))


def _main_checks(rule_set: RuleSet) -> list[str]:
    checks = (item for item in rule_set.definitions.values() if item.role == "check" and not item.needs)
    return [full for check in checks for full in rule_set.full_names(check.name)]


def _confirmed(
    rule_sets: tuple[RuleSet, RuleSet], name: str, title: str, inputs: Mapping[str, Scalar]
) -> dict[str, Any] | None:
    """Return the design, without idle inputs that no recipe lists, if single ratings bear it out."""
    vocabulary, unlisted = rule_sets[0].vocabulary, Sampler(rule_sets, "broad").unlisted
    try:
        used: set[str] = set()
        for rule_set in rule_sets:
            evaluation = rate_design(load_design(_shaped(title, inputs), vocabulary), rule_set).evaluation
            values = trace(evaluation[name], *(evaluation[check] for check in _main_checks(rule_set)))
            used |= {unwrapped(value.name)[1] for value in values}
        shaped = _shaped(title, {key: inputs[key] for key in inputs if key in used or key not in unlisted})
        ratings = [rate_design(load_design(shaped, vocabulary), rule_set) for rule_set in rule_sets]
    except InputError:
        return None
    left, right = (
        [
            usable(end[name])
            for end in (rating.evaluation, at_strict_ends(rating.evaluation) or rating.evaluation)
        ]
        for rating in ratings
    )
    return shaped if left != right else None


def _shaped(title: str, inputs: Mapping[str, Scalar]) -> dict[str, Any]:
    design: dict[str, Any] = {"format": 1, "name": title, "example": True}
    for name, value in sorted(inputs.items(), key=lambda item: "." in item[0]):
        part, key, _ = Reference.of(name)
        whole = isinstance(value, float) and value.is_integer()
        (design.setdefault(part, {}) if part else design)[key] = int(value) if whole else value
    return design
