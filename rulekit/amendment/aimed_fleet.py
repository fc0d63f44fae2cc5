"""Adds designs drawn for a change that touches few designs of the synthetic fleet."""

from collections.abc import Sequence
from dataclasses import replace
from functools import partial

import numpy as np

from rulekit.amendment.changes import ClauseChange
from rulekit.amendment.classing import ClassedChange
from rulekit.amendment.fleet import drawn_fleet
from rulekit.amendment.impact import Impact, impact_on
from rulekit.amendment.reach import leads_to, reach_of
from rulekit.analysis.arrays import Mask, Points
from rulekit.analysis.sampling.aiming import Lead, aimed_designs
from rulekit.analysis.sampling.sample import Sample
from rulekit.analysis.sampling.sampler import Sampler
from rulekit.compare.witness_design import lead_to

FEW = 0.1  # of the fleet
AIMED = 40  # designs for each clause


def with_aimed_designs(impact: Impact, classed: Sequence[ClassedChange] = ()) -> Impact:
    """Return the impact with aimed designs beside it. The witnesses in `classed` lead the search."""
    seed, rule_sets = impact.fleet.seed, (impact.old_rules, impact.new_rules)
    rare = [reach.change for reach in impact.reach if reach.touched.mean() < FEW]
    if seed is None or not rare:
        return impact

    def touches(changes: Sequence[ClauseChange], designs: Points) -> Mask:
        reaches = reach_of(changes, *(Sample(rule_set, designs) for rule_set in rule_sets))
        return np.asarray(np.any([reach.touched for reach in reaches], axis=0))

    parts, missed = [], []
    for change in rare:
        leads = [*leads_to(change, *rule_sets), *_witnessed(change, classed)]
        found = aimed_designs(rule_sets, partial(touches, [change]), leads, AIMED, seed)
        if Sample(impact.old_rules, found).count:
            parts.append(found)
        else:
            missed.append(change)
    if not parts:
        return replace(impact, missed=tuple(missed))
    designs = {
        name: np.concatenate([part[name] for part in parts]) for name in set.intersection(*map(set, parts))
    }
    sampler = Sampler(rule_sets)

    def allows(sized: Points) -> Mask:
        """A load must not take a design out of a case that it was drawn for."""
        kept = (touches([change], sized) >= touches([change], designs) for change in rare)
        return np.asarray(np.all([sampler.can_be_built(sized), *kept], axis=0))

    aimed = impact_on(drawn_fleet(sampler, designs, seed, "aimed", allows), *rule_sets)
    return replace(impact, aimed=aimed, missed=tuple(missed))


def _witnessed(change: ClauseChange, classed: Sequence[ClassedChange]) -> list[Lead]:
    return [
        lead_to(item.comparison, difference)
        for item in classed
        if item.comparison and item.clause.name == change.name
        for row in item.rows
        for difference in (*row.differences, *row.gaps, *row.beyond)
    ]
