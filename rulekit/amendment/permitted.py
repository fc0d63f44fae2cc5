"""The most load that a rule set allows each design of a fleet, solved for all of them at once."""

from typing import Any

import numpy as np
from numpy.typing import NDArray

from rulekit.amendment.draws import Columns
from rulekit.evaluate.batch.rating import rate_columns
from rulekit.library.ruleset import RuleSet

TOLERANCE = 1e-10  # on the logarithm of the load
SECANT_STEPS = 10  # after these, halving takes over: a rule may have a step at the limit
MAX_STEPS = 60
MAX_STRIDE = 3.0
Floats = NDArray[np.float64]


def permitted_load(columns: Columns, rule_set: RuleSet, start: Floats | None = None) -> Floats:
    """Where the first of the checks that grow with the load reaches 1; NaN if one cannot be rated.

    Like a rating's utilisation, it takes the default readings and the lenient end of any range.
    """
    name, size = rule_set.vocabulary.load, len(next(iter(columns.values())))
    result = np.full(size, np.nan)
    if name not in columns:
        return result
    first = columns[name] if start is None else np.where(np.isnan(start), columns[name], start)
    rows = np.flatnonzero(first > 0)
    at = np.log(first[rows].astype(float))
    low, high = np.full(len(rows), -np.inf), np.full(len(rows), np.inf)
    before, excess_before = np.full((2, len(rows)), np.nan)
    for step in range(MAX_STEPS):
        if not len(rows):
            break
        trial = {key: column[rows] for key, column in columns.items()} | {name: np.exp(at)}
        excess = _excess(trial, rule_set, len(rows))
        low, high = np.where(excess <= 0, at, low), np.where(excess > 0, at, high)
        on_limit, closed = np.abs(excess) < TOLERANCE, high - low < TOLERANCE
        result[rows[closed]] = np.exp(low[closed])
        result[rows[on_limit]] = np.exp(at[on_limit])
        with np.errstate(all="ignore"):
            slope = (excess - excess_before) / (at - before)
            guess = at - np.clip(excess / np.where(slope > 0.01, slope, 1.0), -MAX_STRIDE, MAX_STRIDE)
            halve = np.isfinite(high - low) & ((guess <= low) | (guess >= high) | (step >= SECANT_STEPS))
            guess = np.where(halve, (low + high) / 2, guess)
        going = np.isfinite(excess) & ~on_limit & ~closed
        rows, before, excess_before, at, low, high = (
            one[going] for one in (rows, at, excess, guess, low, high)
        )
    return result


def _excess(columns: Columns, rule_set: RuleSet, size: int) -> NDArray[Any]:
    """The logarithm of load ÷ permitted load, if each check grew exactly as its exponent says."""
    worst = np.full(size, -np.inf)
    for name, check in rate_columns(columns, [rule_set]).ratings[0].checks.items():
        if exponent := rule_set.load_exponent(name):
            counts = ~((check.status == "") | (check.status == "not_applicable"))
            with np.errstate(all="ignore"):
                excess = np.log(check.utilisation) / exponent
            worst = np.maximum(worst, np.where(counts, excess, -np.inf))
    return worst
