"""What a change of rules does to a fleet: verdicts, and the load that each design is permitted."""

from collections import Counter
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np
from numpy.typing import NDArray

from rulekit.amendment.changes import ClauseChange
from rulekit.amendment.fleet import Fleet
from rulekit.amendment.fleet_loads import Floats, permitted_load
from rulekit.amendment.reach import Reach, changed_clauses, reach_of
from rulekit.analysis.sampling.recipe import recipe_of
from rulekit.analysis.sampling.sample import any_of
from rulekit.evaluate.batch.rating import rate_columns
from rulekit.files.errors import InputError
from rulekit.library.ruleset import RuleSet

NOTICEABLE = 1e-7  # a smaller relative change is the solver's, not the rule's
NOT_STATED = "not stated"
Mask = NDArray[np.bool_]


@dataclass(frozen=True, eq=False)
class RatedFleet:
    """A fleet under one rule set, a value for each design."""

    status: NDArray[Any]
    permitted: Floats  # NaN where a check cannot be rated, even by an estimate
    estimated: Mask  # the permitted load rests on an estimate for what the rules refer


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
    touched: int  # those to which a changed clause gives another value
    estimated: int  # those compared whose permitted load rests on an estimate


@dataclass(frozen=True, eq=False)
class Impact:
    fleet: Fleet
    old_rules: RuleSet
    new_rules: RuleSet
    old: RatedFleet
    new: RatedFleet
    indicative: Mask  # rests on a stand-in, under either
    errors: dict[int, str]  # designs that could not be rated at all; they count nowhere
    aimed: "Impact | None" = None  # on further designs, drawn for the change; they count in nothing here
    missed: tuple[ClauseChange, ...] = ()  # for which such designs were sought in vain

    @cached_property
    def rated(self) -> Mask:
        return ~np.isin(np.arange(self.fleet.size), list(self.errors))

    @property
    def not_rated(self) -> list[str]:
        return [*self.fleet.unread, *(f"{self.fleet.names[row]}: {why}" for row, why in self.errors.items())]

    @cached_property
    def reach(self) -> list[Reach]:
        samples = self.fleet.under(self.old_rules), self.fleet.under(self.new_rules)
        return [
            Reach(reach.change, *(mask & self.rated for mask in (reach.clause, reach.case, reach.touched)))
            for reach in reach_of(changed_clauses(self.old_rules, self.new_rules), *samples)
        ]

    @cached_property
    def touched(self) -> Mask:
        return any_of((reach.touched for reach in self.reach), self.fleet.size)

    @property
    def estimated(self) -> Mask:
        return (self.old.estimated | self.new.estimated) & ~np.isnan(self.change)

    @cached_property
    def change(self) -> Floats:
        """The relative change of each design's permitted load."""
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
            touched=int(self.touched[rows].sum()),
            estimated=int(self.estimated[rows].sum()),
        )

    @cached_property
    def group_names(self) -> tuple[str, ...]:
        recipe, _ = recipe_of(self.old_rules.vocabulary)
        return tuple(name for name in recipe.group_by if name in self.fleet.columns)

    @cached_property
    def kinds(self) -> dict[str, Mask]:
        """The designs of each kind that the fleet holds."""
        return {
            kind: rows for kind, rows in self.fleet.kinds(self.old_rules).items() if (rows & self.rated).any()
        }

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
        """Return the rows that move most: losses before gains, and the largest first."""
        order = np.lexsort((-np.abs(self.change).round(6), self.change > 0))
        return [int(row) for row in order[np.nan_to_num(self.change[order]) != 0][:count]]


def impact_on(fleet: Fleet, old: RuleSet, new: RuleSet) -> Impact:
    batch = rate_columns(fleet.columns, [old, new])
    errors = batch.errors
    if len(errors) == fleet.size:
        raise InputError(f"no design of the fleet can be rated. The first: {errors[0]}", file=fleet.source)
    before = permitted_load(fleet.columns, old.estimating)
    after = permitted_load(fleet.columns, new.estimating, start=before)
    before[list(errors)] = after[list(errors)] = np.nan
    first, second = batch.ratings
    (old_estimated, old_indicative), (new_estimated, new_indicative) = (
        _doubts(fleet, rule_set, permitted) for rule_set, permitted in ((old, before), (new, after))
    )
    sides = (
        RatedFleet(np.asarray(first.status), before, old_estimated),
        RatedFleet(np.asarray(second.status), after, new_estimated),
    )
    indicative = first.indicative | second.indicative | old_indicative | new_indicative
    return Impact(fleet, old, new, *sides, indicative, errors)


def _doubts(fleet: Fleet, rule_set: RuleSet, permitted: Floats) -> tuple[Mask, Mask]:
    """Return the designs whose permitted load rests on an estimate, and those on a stand-in."""
    load, known = rule_set.vocabulary.load, ~np.isnan(permitted)
    if rule_set.estimating is rule_set or not known.any():
        return np.zeros(fleet.size, bool), np.zeros(fleet.size, bool)
    loaded = {**fleet.columns, load: np.where(known, permitted, fleet.columns[load])}
    plain, estimating = rate_columns(loaded, [rule_set, rule_set.estimating]).ratings
    checks = (check for name, check in plain.checks.items() if rule_set.load_exponent(name))
    estimated = any_of((~np.isnan(check.estimate) for check in checks), fleet.size)
    return known & estimated, known & estimating.indicative
