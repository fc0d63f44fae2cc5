"""The greatest load that a rule set's strength checks allow each design of a fleet, solved for all at once.

It is the array form of `limits.load_limit` with `strength_only`.
"""

from collections.abc import Mapping
from typing import Any

import numpy as np
from numpy.typing import NDArray

from rulekit.evaluate.batch.rating import rate_columns
from rulekit.evaluate.value import Status
from rulekit.library.ruleset import RuleSet
from rulekit.model.array_roots import Floats as Floats
from rulekit.model.array_roots import crossings

Columns = Mapping[str, NDArray[Any]]


def permitted_load(columns: Columns, rule_set: RuleSet, start: Floats | None = None) -> Floats:
    """Return the load at which the first check that grows with the load reaches 1.

    It takes the default readings and the lenient end of any range. It is NaN where such a check cannot be
    rated or is referred: pass `rule_set.estimating` to go on from the estimates.
    """
    name = rule_set.vocabulary.load
    if name not in columns:
        return np.full(len(next(iter(columns.values()))), np.nan)

    def excess(log_load: Floats, rows: NDArray[np.intp]) -> Floats:
        trial = {key: column[rows] for key, column in columns.items()} | {name: np.exp(log_load)}
        return _excess(trial, rule_set, len(rows))

    first = columns[name] if start is None else np.where(np.isnan(start), columns[name], start)
    with np.errstate(all="ignore"):
        log_first = np.log(first.astype(float))
    return np.exp(crossings(excess, log_first))


def _excess(columns: Columns, rule_set: RuleSet, size: int) -> Floats:
    """Return the logarithm of load ÷ permitted load, if each check grew exactly as its exponent says."""
    worst = np.full(size, -np.inf)
    for name, check in rate_columns(columns, [rule_set]).ratings[0].checks.items():
        if exponent := rule_set.load_exponent(name):
            with np.errstate(all="ignore"):
                excess = np.log(np.where(check.lower_bound, np.nan, check.utilisation)) / exponent
            worst = np.maximum(
                worst, np.where(check.status.among("", Status.NOT_APPLICABLE), -np.inf, excess)
            )
    return worst
