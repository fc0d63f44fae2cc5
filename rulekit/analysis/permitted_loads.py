"""The one way to the load that a rule set's strength checks permit each of many designs.

It is the array form of `approval.limits.load_limit` with `strength_only`, and tests hold the two together.
"""

from collections.abc import Callable, Mapping
from itertools import count

import numpy as np

from rulekit.analysis.arrays import Array, Positions
from rulekit.library.ruleset import RuleSet
from rulekit.model.array_roots import crossings

# By check, for some rows at these loads: 0 where the check is not run, and NaN where it has no value.
Utilisations = Callable[[Array, Positions], Mapping[str, Array]]


def permitted_loads(
    rule_set: RuleSet,
    utilisations: Utilisations,
    start: Array,
    tolerance: float = 1e-10,
    most_trials: int | None = None,
) -> Array:
    """Return the load at which the first check that grows with the load reaches 1, or NaN."""
    trials = count()

    def excess(log_load: Array, rows: Positions) -> Array:
        found = (
            {} if next(trials) == most_trials else excesses(rule_set, utilisations(np.exp(log_load), rows))
        )
        return np.asarray(np.max([*found.values()], axis=0)) if found else np.full(len(rows), np.nan)

    with np.errstate(all="ignore"):
        return np.exp(crossings(excess, np.log(start), tolerance))


def excesses(rule_set: RuleSet, utilisations: Mapping[str, Array]) -> dict[str, Array]:
    """Return for each strength check the logarithm of load ÷ permitted load, if it grew by its exponent."""
    exponents = {name: rule_set.load_exponent(name) for name in utilisations}
    with np.errstate(all="ignore"):
        return {name: np.log(utilisations[name]) / power for name, power in exponents.items() if power}
