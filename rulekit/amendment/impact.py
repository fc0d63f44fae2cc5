"""What a change of rules does to a fleet: verdicts, and the load that each design is permitted."""

from collections import Counter
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np
from numpy.typing import NDArray

from rulekit.amendment.draws import read_recipe
from rulekit.amendment.fleet import Fleet
from rulekit.approval.permitted import Floats, permitted_load
from rulekit.evaluate.batch.rating import rate_columns
from rulekit.files.errors import InputError
from rulekit.library.ruleset import RuleSet

NOTICEABLE = 1e-7  # a smaller relative change is the solver's, not the rule's
NOT_STATED = "not stated"
Mask = NDArray[np.bool_]


@dataclass(frozen=True, eq=False)
class Outcome:
    """A fleet under one rule set, a value for each design."""

    status: NDArray[Any]
    permitted: Floats  # NaN where a check cannot be rated


@dataclass(frozen=True)
class Summary:
    designs: int
    verdicts_changed: int
    compared: int  # those with a permitted load under both
    lower: int
    higher: int
    mean: float | None  # relative change of the mean permitted load
    least: float | None
    greatest: float | None


@dataclass(frozen=True, eq=False)
class Impact:
    fleet: Fleet
    old_rules: RuleSet
    new_rules: RuleSet
    old: Outcome
    new: Outcome
    indicative: Mask  # rests on a stand-in, under either
    errors: dict[int, str]  # designs that could not be rated at all; they count nowhere

    @cached_property
    def rated(self) -> Mask:
        return ~np.isin(np.arange(self.fleet.size), list(self.errors))

    @property
    def not_rated(self) -> list[str]:
        return [*self.fleet.unread, *(f"{self.fleet.names[row]}: {why}" for row, why in self.errors.items())]

    @cached_property
    def change(self) -> Floats:
        """Relative, of each design's permitted load."""
        change = self.new.permitted / self.old.permitted - 1
        return np.where(np.abs(change) < NOTICEABLE, 0.0, change)

    @cached_property
    def verdict_changed(self) -> Mask:
        changed: Mask = self.rated & (self.old.status != self.new.status)
        return changed

    @property
    def transitions(self) -> list[tuple[str, str, int]]:
        rows = self.verdict_changed
        counts = Counter(zip(self.old.status[rows], self.new.status[rows], strict=True))
        return [(str(old), str(new), count) for (old, new), count in counts.most_common()]

    def summary(self, rows: Mask | None = None) -> Summary:
        rows = self.rated if rows is None else rows & self.rated
        both = rows & ~np.isnan(self.change)
        change = self.change[both]
        return Summary(
            designs=int(rows.sum()),
            verdicts_changed=int(self.verdict_changed[rows].sum()),
            compared=len(change),
            lower=int((change < 0).sum()),
            higher=int((change > 0).sum()),
            mean=float(np.average(change, weights=self.old.permitted[both])) if len(change) else None,
            least=min(change.tolist(), default=None),
            greatest=max(change.tolist(), default=None),
        )

    @cached_property
    def group_names(self) -> tuple[str, ...]:
        found = read_recipe(self.old_rules.vocabulary)
        return tuple(name for name in (found[0].group_by if found else ()) if name in self.fleet.columns)

    def groups(self, name: str) -> dict[str, Summary]:
        words = np.array([self.word(name, row) for row in range(self.fleet.size)])
        return {
            word: self.summary(words == word) for word, _ in Counter(words[self.rated].tolist()).most_common()
        }

    def word(self, name: str, row: int) -> str:
        value = self.fleet.columns[name][row]
        if isinstance(value, float):
            return NOT_STATED if np.isnan(value) else f"{value:g}"
        return str(value or NOT_STATED)

    def most_affected(self, count: int) -> list[int]:
        """Losses before gains, and the largest first."""
        order = np.lexsort((-np.abs(self.change).round(6), self.change > 0))
        return [int(row) for row in order[np.nan_to_num(self.change[order]) != 0][:count]]


def impact_on(fleet: Fleet, old: RuleSet, new: RuleSet) -> Impact:
    batch = rate_columns(fleet.columns, [old, new])
    errors = batch.errors
    if len(errors) == fleet.size:
        raise InputError(f"no design of the fleet can be rated. The first: {errors[0]}", file=fleet.source)
    before = permitted_load(fleet.columns, old)
    after = permitted_load(fleet.columns, new, start=before)
    before[list(errors)] = after[list(errors)] = np.nan
    first, second = batch.ratings
    outcomes = Outcome(np.asarray(first.status), before), Outcome(np.asarray(second.status), after)
    return Impact(fleet, old, new, *outcomes, first.indicative | second.indicative, errors)
