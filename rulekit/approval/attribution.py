"""Splits the ratio of two rule sets' utilisations into the quantities that cause it.

A utilisation is a product of powers, so the ratio of two is the product of the ratios of their terms.
Nothing is substituted in turn, so no order is involved.
"""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Literal

from rulekit.approval.factors import Multiplier, is_product, terms
from rulekit.approval.trials import bare
from rulekit.evaluate.evaluation import Evaluation
from rulekit.evaluate.ranges_and_readings import usable
from rulekit.evaluate.rating import Rating
from rulekit.formula.text import canonical_text
from rulekit.library.evidence import Evidence, weakest

SAME = 1e-13


@dataclass(frozen=True)
class Factor:
    """`value`: both use the quantity. `form`: the rest of its formula, such as a constant."""

    quantity: str
    factor: float
    kind: Literal["value", "only_left", "only_right", "form"]
    evidence: Evidence
    left: tuple[Multiplier, ...]  # the terms behind it on each side
    right: tuple[Multiplier, ...]

    @property
    def indicative(self) -> bool:
        return self.evidence.is_stand_in


@dataclass(frozen=True)
class Attribution:
    check: str
    left: float  # the utilisations
    right: float
    factors: tuple[Factor, ...]  # those that differ from 1, largest effect first

    @property
    def ratio(self) -> float:
        return self.right / self.left


def attribute(left: Rating, right: Rating) -> dict[str, Attribution]:
    """Return the causes for each check that both sides rate. They multiply to right ÷ left."""
    found = (
        attribute_check(left.evaluation, right.evaluation, name)
        for name in left.checks
        if name in right.checks
    )
    return {attribution.check: attribution for attribution in found if attribution}


def attribute_check(left: Evaluation, right: Evaluation, check: str) -> Attribution | None:
    before, after = usable(left[check]), usable(right[check])
    if not (before and after):
        return None
    sides = [
        terms(side, check, opened)
        for side, opened in zip((left, right), _opened(left, right, check), strict=True)
    ]
    merged = _not_causes(left, right, sides)
    sides = [[replace(term, name="") if term.name in merged else term for term in side] for side in sides]
    ours, theirs = ({bare(term.name) for term in side if term.name} for side in sides)
    common = [name for name in ours & theirs if left.rule_set.vocabulary.entries[name].headline]
    if not common and left.rule_set.manifest.own_scale != right.rule_set.manifest.own_scale:
        return None  # two methods with no factor in common: their terms would only show their units
    keys = sorted({term.name or term.owner for side in sides for term in side})
    factors = [_factor(key, *sides) for key in keys]
    differing = [factor for factor in factors if abs(factor.factor - 1) > SAME]
    differing.sort(key=lambda factor: -round(abs(math.log(factor.factor)), 12))
    return Attribution(check, before, after, tuple(differing))


def _opened(left: Evaluation, right: Evaluation, check: str) -> list[set[str]]:
    """Return each side's quantities to write out: demand and limit, unless a side has only a number."""
    sides = (left, right)
    named = [{term.name for term in terms(side, check, ()) if term.name} for side in sides]
    shut = {
        name for side, own in zip(sides, named, strict=True) for name in own if not is_product(side, name)
    }
    wanted = (named[0] | named[1]) - shut
    return [
        {name for name in wanted if bare(name) in side.rule_set.definitions and is_product(side, name)}
        for side in sides
    ]


def _not_causes(left: Evaluation, right: Evaluation, sides: Sequence[list[Multiplier]]) -> set[str]:
    """Return the quantities that make no factor on their own, and so count with their formula."""
    vocabulary = left.rule_set.vocabulary
    own_scale = set(left.rule_set.manifest.own_scale) ^ set(right.rule_set.manifest.own_scale)

    def is_arrangement(name: str) -> bool:
        """Return whether the sides only arrange a quantity differently, as (u + 1)/u and 1 + 1/u."""
        quantity = vocabulary.entries[bare(name)]
        powers = [sum(term.power for term in side if term.name == name) for side in sides]
        if powers[0] == powers[1]:
            return False
        in_sum = any(not term.name and name in term.mentions for side in sides for term in side)
        return bool(quantity.unit) or in_sum

    names = {term.name for side in sides for term in side if term.name}
    return {name for name in names if bare(name) in own_scale or is_arrangement(name)}


def _factor(key: str, left: list[Multiplier], right: list[Multiplier]) -> Factor:
    ours, theirs = ([term for term in side if (term.name or term.owner) == key] for side in (left, right))
    factor = math.prod(term.contribution for term in theirs) / math.prod(term.contribution for term in ours)
    is_form = any(not term.name for term in (*ours, *theirs))
    if is_form:
        ours, theirs = _unmatched(ours, theirs), _unmatched(theirs, ours)
    evidence = [term.evidence for term in (*ours, *theirs)]
    if is_form or sum(term.power for term in ours) != sum(term.power for term in theirs):
        # That a term is absent, or stands differently, is only as sure as the formulas are.
        owners = {term.owner for term in (*ours, *theirs)}
        for side in (left, right):
            evidence += [term.form for term in side if term.owner in owners] or [term.form for term in side]
    kind = "form" if is_form else "only_right" if not ours else "only_left" if not theirs else "value"
    return Factor(key, factor, kind, weakest(evidence), tuple(ours), tuple(theirs))  # type: ignore[arg-type]


def _unmatched(own: list[Multiplier], other: list[Multiplier]) -> list[Multiplier]:
    """Return the terms that change the result and that the other side lacks."""

    def is_matched(term: Multiplier) -> bool:
        return any(
            canonical_text(term.tree) == canonical_text(theirs.tree)
            and math.isclose(term.contribution, theirs.contribution)
            for theirs in other
        )

    return [term for term in own if not math.isclose(term.contribution, 1) and not is_matched(term)]


def achieved_factor(evaluation: Evaluation, check: str, required: str) -> tuple[float, float] | None:
    """Return the required factor of safety, and the value of it at which the check is just met."""
    utilisation = usable(evaluation[check])
    if not utilisation or required in evaluation.rule_set.manifest.own_scale:
        return None
    written = terms(
        evaluation, check, {used.name for used in evaluation[check].inputs if bare(used.name) != required}
    )
    own = [term for term in written if bare(term.name) == required]
    power = sum(term.power for term in own)
    return (own[0].size, own[0].size * utilisation ** float(-1 / power)) if power else None
