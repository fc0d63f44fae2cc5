"""The load that a rule set permits each design of a fleet, which is rated as a batch."""

from collections.abc import Mapping
from typing import Any

import numpy as np
from numpy.typing import NDArray

from rulekit.analysis.arrays import Positions
from rulekit.analysis.permitted_loads import permitted_loads
from rulekit.evaluate.batch.rating import rate_columns
from rulekit.evaluate.batch.results import CheckColumn
from rulekit.evaluate.value import Status
from rulekit.library.ruleset import RuleSet
from rulekit.model.array_roots import Floats as Floats

Columns = Mapping[str, NDArray[Any]]


def permitted_load(columns: Columns, rule_set: RuleSet, start: Floats | None = None) -> Floats:
    """Return the load at which the first check that grows with the load reaches 1.

    It takes the default readings and the lenient end of any range. It is NaN where such a check cannot be
    rated or is referred: pass `rule_set.estimating` to go on from the estimates.
    """
    name = rule_set.vocabulary.load
    if name not in columns:
        return np.full(len(next(iter(columns.values()))), np.nan)

    def utilisations(loads: Floats, rows: Positions) -> dict[str, Floats]:
        trial = {key: column[rows] for key, column in columns.items()} | {name: loads}
        checks = rate_columns(trial, [rule_set]).ratings[0].checks
        return {key: _utilisation(check) for key, check in checks.items()}

    first = columns[name] if start is None else np.where(np.isnan(start), columns[name], start)
    return permitted_loads(rule_set, utilisations, first.astype(float))


def _utilisation(check: CheckColumn) -> Floats:
    known = np.where(check.lower_bound, np.nan, check.utilisation)
    return np.where(check.status.among("", Status.NOT_APPLICABLE), 0.0, known)
