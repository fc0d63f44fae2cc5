"""Finds a whole design that shows a difference."""

from collections.abc import Iterator, Mapping
from typing import Any

import numpy as np

from rulekit.analysis.inlining import bare, decoded, encoded
from rulekit.compare.result import Comparison, Difference
from rulekit.compare.search.measure import KINDS, measure
from rulekit.compare.search.population import Population, sample
from rulekit.design.loading import load_design
from rulekit.evaluate.ranges_and_readings import usable
from rulekit.evaluate.rating import rate_design
from rulekit.evaluate.value import trace
from rulekit.files.errors import InputError
from rulekit.formula.reference import Reference
from rulekit.library.ruleset import RuleSet
from rulekit.library.vocabulary import Scalar

_DRAWN, _RATED = 600, 8


def witness_design(comparison: Comparison, difference: Difference) -> dict[str, Any] | None:
    """Shaped like a design file; rated under each rule set, it shows the difference.

    It keeps the witness's own inputs. Values that the rules would work out are `given` only if need be.
    """
    vocabulary, witness = comparison.left.vocabulary, difference.witness
    own = {name: value for name, value in witness.inputs.items() if bare(name) in vocabulary.inputs}
    worked_out = {name: float(value) for name, value in witness.inputs.items() if name not in own}
    fixed = {name: encoded(value, vocabulary.entries[bare(name)]) for name, value in own.items()}
    designs = sample(comparison.left, _DRAWN, fixed).designs
    for given in ({}, worked_out) if worked_out else ({},):
        count = len(next(iter(designs.values())))
        supplied = designs | {name: np.full(count, value) for name, value in given.items()}
        sides = [Population(rule_set, supplied) for rule_set in (comparison.left, comparison.right)]
        for place in _candidates(sides, difference):
            inputs = {
                name: decoded(values[place], vocabulary.entries[bare(name)])
                for name, values in designs.items()
                if not np.isnan(values[place])
            }
            if design := _confirmed(comparison, difference, inputs, own, given):
                return design
    return None


def _candidates(sides: list[Population], difference: Difference) -> Iterator[int]:
    """Those that can be rated in full first, then those nearest the witness."""
    witness = difference.witness
    left, right = (side[witness.name] for side in sides)
    found = measure([left, right])
    wanted = "value" if difference.kind == "within_range" else difference.kind
    sign = {"left": -1, "right": 1, None: 0}[difference.higher]
    shown = (found.kind == KINDS.index(wanted)) & (found.sign == sign)
    checks = [
        side[name]
        for side in sides
        for item in side.rule_set.definitions.values()
        if item.role == "check" and item.quantity.headline
        for name in side.rule_set.full_names(item.name)
    ]
    unrated = sum((np.isnan(one) * 2 + (one > 1) * 0.1 for one in checks), np.zeros(len(left)))
    distance = np.nan_to_num(
        np.abs(left / (witness.left or 1) - 1) + np.abs(right / (witness.right or 1) - 1)
    )
    order = np.argsort(unrated + np.minimum(distance, 1), kind="stable")
    return map(int, order[shown[order]][:_RATED])


def _confirmed(
    comparison: Comparison,
    difference: Difference,
    inputs: Mapping[str, Scalar],
    own: Mapping[str, Scalar],
    given: Mapping[str, float],
) -> dict[str, Any] | None:
    """With only the inputs that a rating uses."""
    name, rule_sets = difference.witness.name, (comparison.left, comparison.right)
    title = f"Where {bare(name)} differs between {comparison.left.title} and {comparison.right.title}"
    try:
        used = set(own)
        for rule_set in rule_sets:
            rating = rate_design(load_design(_shaped(title, inputs, given), rule_set.vocabulary), rule_set)
            main = [
                check.value
                for check in rating.checks.values()
                if check.value and not _is_further(check.name, rule_set)
            ]
            used |= {
                one.name.removeprefix("given(").removesuffix(")")
                for one in trace(rating.evaluation[name], *main)
            }
        shaped = _shaped(title, {key: inputs[key] for key in inputs if key in used}, given)
        design = load_design(shaped, comparison.left.vocabulary)
        left, right = (usable(rate_design(design, rule_set).evaluation[name]) for rule_set in rule_sets)
    except InputError:
        return None
    return shaped if left != right else None


def _is_further(check: str, rule_set: RuleSet) -> bool:
    return bool(rule_set.definitions[bare(check)].needs)


def _shaped(title: str, inputs: Mapping[str, Scalar], given: Mapping[str, float]) -> dict[str, Any]:
    design: dict[str, Any] = {"format": 1, "name": title, "example": True}
    for name, value in sorted(inputs.items(), key=lambda item: "." in item[0]):
        part, key, _ = Reference.of(name)
        whole = isinstance(value, float) and value.is_integer()
        (design.setdefault(part, {}) if part else design)[key] = int(value) if whole else value
    return design | ({"given": dict(given)} if given else {})
