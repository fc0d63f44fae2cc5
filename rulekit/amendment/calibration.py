"""Finds the value of one coefficient at which an amendment has a stated effect on a fleet."""

import math
from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import cache

import numpy as np

from rulekit.amendment.fleet_loads import permitted_load
from rulekit.amendment.impact import NOTICEABLE, Impact, impact_on
from rulekit.analysis.roots import crossing
from rulekit.files.errors import InputError
from rulekit.formula.tree import Node, Number, transform, walk
from rulekit.library.amendment.entries import find_entries, name_of, only_one
from rulekit.library.ruleset import Definition, RuleSet

FACTORS = (1.05, 1.25, 2, 4, 10)  # by which the search widens, on both sides of the value as written
DIGITS = 5
CLOSE_ENOUGH = 5e-4


@dataclass(frozen=True)
class Calibration:
    definition: Definition
    written: str  # the coefficient, as the draft has it
    places: int  # how often it stands in the clause's formulas; all move together
    wanted: float  # relative change of the mean permitted load
    value: float
    impact: Impact  # with that value


def calibrate(impact: Impact, coefficient: str, wanted: float = 0.0) -> Calibration:
    """Find the value of `coefficient`: `QUANTITY:NUMBER`, or only the quantity if it has one number."""
    rule_set, compared = impact.new_rules, ~np.isnan(impact.change)
    definition, written, places = _coefficient(rule_set, coefficient)
    if not compared.any():
        raise InputError(
            "no design of the fleet has a permitted load to calibrate on", fix="Use another fleet"
        )
    columns = {name: column[compared] for name, column in impact.fleet.columns.items()}
    old, start = impact.old.permitted[compared], impact.new.permitted[compared]

    @cache
    def miss(value: float) -> float:
        """Return how far the effect is off: NaN if a design drops out, as that alone moves the mean."""
        new = permitted_load(columns, _with_value(rule_set, definition, written, value).estimating, start)
        return float(new.sum() / old.sum() - 1 - wanted)

    value, subject = float(written), f"{written} in {definition.name}"
    if abs(miss(value)) > NOTICEABLE:
        ends = _bracket(miss, value, subject, wanted)
        below, above = sorted(ends, key=miss)
        value = crossing(miss, below, above, tolerance=1e-7, margin=NOTICEABLE)
    value = float(f"{value:.{DIGITS}g}")
    if not (math.isfinite(value) and abs(miss(value)) < CLOSE_ENOUGH):
        problem = f"no value of {subject} gives {wanted:+.2%}: the effect jumps, or ratings are lost"
        raise InputError(problem, fix="Calibrate another coefficient")
    result = impact_on(impact.fleet, impact.old_rules, _with_value(rule_set, definition, written, value))
    return Calibration(definition, written, places, wanted, value, result)


def _coefficient(rule_set: RuleSet, coefficient: str) -> tuple[Definition, str, int]:
    name, _, wanted = (piece.strip() for piece in coefficient.partition(":"))
    entry = only_one(name, find_entries(name, rule_set.source.entries, rule_set.manifest))
    definition = rule_set.definitions.get(name_of(entry))
    trees = [branch.value for branch in (definition.branches if definition else ()) if branch.value]
    numbers = [node.text for tree in trees for node in walk(tree) if isinstance(node, Number)]
    distinct = {float(text): text for text in numbers if float(text)}
    if definition is None or not distinct:
        raise InputError(
            f"'{name}' has no coefficient to calibrate", fix="Name a formula with a number in it"
        )
    try:
        (value,) = [float(wanted)] if wanted else distinct
        return definition, distinct[value], sum(float(text) == value for text in numbers)
    except (ValueError, KeyError):
        options = ", ".join(f"{name}:{text}" for text in distinct.values())
        raise InputError(f"'{coefficient}' does not pick one number", fix=f"Use one of {options}") from None


def _with_value(rule_set: RuleSet, definition: Definition, written: str, value: float) -> RuleSet:
    def swap(node: Node) -> Node:
        is_it = isinstance(node, Number) and float(node.text) == float(written)
        return Number(repr(value)) if is_it else node

    branches = tuple(
        replace(branch, value=branch.value and transform(branch.value, swap))
        for branch in definition.branches
    )
    changed = replace(definition, branches=branches)
    return replace(rule_set, definitions={**rule_set.definitions, definition.name: changed})


def _bracket(
    miss: Callable[[float], float], start: float, subject: str, wanted: float
) -> tuple[float, float]:
    reached = [miss(start)]
    for inner, outer in zip((1, *FACTORS), FACTORS, strict=False):
        for near, far in ((start * inner, start * outer), (start / inner, start / outer)):
            if miss(near) * miss(far) <= 0:
                return near, far
            reached += [] if math.isnan(miss(far)) else [miss(far)]
    low, high = min(reached) + wanted, max(reached) + wanted
    if high - low < NOTICEABLE:
        raise InputError(f"{subject} has no effect on this fleet", fix="Calibrate another coefficient")
    span = f"{start / FACTORS[-1]:g} to {start * FACTORS[-1]:g}"
    raise InputError(
        f"no value of {subject} from {span} gives {wanted:+.2%}: those tried give {low:+.2%} to {high:+.2%}",
        fix="State another effect, or calibrate another coefficient",
    )
