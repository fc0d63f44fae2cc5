"""For each kind of design, the load that a rule set permits against the baseline's."""

from dataclasses import dataclass

import numpy as np

from rulekit.analysis.arrays import Array, Mask
from rulekit.analysis.sampling.sample import Sample
from rulekit.compare.result import KindChange
from rulekit.compare.sample_loads import Loaded, Permitted, designs_for, permitted, rounded
from rulekit.library.ruleset import RuleSet

_LEAST_DESIGNS = 8  # of a kind, for a figure
_LEAST_FIRM = 20  # with fewer, the designs that need an estimate are counted too
_SPREAD = (10, 50, 90)  # percentiles


@dataclass(frozen=True)
class _Side:
    loads: Array
    firm: Mask
    indicative: Mask


def load_map(left: RuleSet, right: RuleSet) -> dict[str, KindChange]:
    """Return the change from `left` to `right`, each at the lenient end of its ranges."""
    return _changes(left, _side(permitted(left, left)), _side(permitted(right, left)))


def strict_end_map(rule_set: RuleSet, baseline: RuleSet) -> dict[str, KindChange]:
    """Return the change from the lenient to the strict end of a rule set's ranges, if it has any."""
    clauses = (clause for clause in rule_set.definitions.values() if not clause.entry.manifest.shared)
    if not any(branch.to for clause in clauses for branch in clause.branches):
        return {}
    lenient = _side(permitted(rule_set, baseline))
    strict = Loaded(
        Sample(rule_set.estimating, designs_for(baseline).columns, at_strict_ends=True), lenient.loads
    )
    return _changes(baseline, lenient, _Side(strict.loads, lenient.firm, lenient.indicative))


def _side(found: Permitted) -> _Side:
    return _Side(found.loaded.loads, found.firm, found.loaded.indicative)


def _changes(baseline: RuleSet, before: _Side, after: _Side) -> dict[str, KindChange]:
    change, changes = after.loads / before.loads - 1, {}
    for kind, members in designs_for(baseline).kinds.items():
        rated = members & np.isfinite(change)
        firm = rated & before.firm & after.firm
        is_firm = firm.sum() >= min(_LEAST_FIRM, rated.sum())
        counted = firm if is_firm else rated
        if counted.sum() >= _LEAST_DESIGNS:
            low, typical, high = map(rounded, np.percentile(change[counted], _SPREAD))
            indicative = bool((before.indicative | after.indicative)[counted].any())
            changes[kind] = KindChange(typical, low, high, int(counted.sum()), not is_firm, indicative)
    return changes
