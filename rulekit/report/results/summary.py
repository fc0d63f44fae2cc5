"""What a run came to, gathered chunk by chunk in bounded memory."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import NamedTuple

import numpy as np

from rulekit.evaluate.batch.results import Batch
from rulekit.library.ruleset import RuleSet

SHOWN_ROWS = 40
SHOWN_ERRORS = 20
INDICATIVE = "indicative"
ESTIMATED = "estimated"


class RowVerdict(NamedTuple):
    status: str
    indicative: bool
    utilisations: dict[str, float]  # of the checks that have one
    failed: list[str]
    estimates: dict[str, float]
    lower_bounds: list[str]


class Shown(NamedTuple):
    name: str
    line: int | None
    verdicts: list[RowVerdict]


@dataclass
class Summary:
    size: int = 0
    bad: int = 0
    counts: Counter[tuple[int, str]] = field(default_factory=Counter)  # by rule set and status
    unusual: Counter[str] = field(default_factory=Counter)
    errors: list[str] = field(default_factory=list)  # the first
    rows: list[Shown] = field(default_factory=list)  # the first
    warnings: dict[str, None] = field(default_factory=dict)
    assumed: set[str] = field(default_factory=set)
    unused: set[tuple[str, str]] = field(default_factory=set)  # a rule set and a column that it cannot use
    rule_sets: list[RuleSet] = field(default_factory=list)  # those that the table was rated under

    @classmethod
    def of(cls, batch: Batch) -> "Summary":
        counts: Counter[tuple[int, str]] = Counter()
        for index, rating in enumerate(batch.ratings):
            counts.update({(index, status): count for status, count in rating.status.counts().items()})
            counts[index, INDICATIVE] = int(rating.indicative.sum())
            counts[index, ESTIMATED] = int(rating.estimated.sum())
        return cls(
            batch.size,
            len(batch.errors),
            counts,
            Counter({text: int(rows.sum()) for text, rows in batch.unusual.items()}),
            list(batch.errors.values())[:SHOWN_ERRORS],
            list(_first_rows(batch)),
            dict.fromkeys(batch.warnings),
            {text for rating in batch.ratings for text in rating.assumed},
            {(rating.rules, key) for rating in batch.ratings for key in rating.unused},
        )

    @property
    def unused_by_rules(self) -> dict[str, list[str]]:
        return {
            rule_set.name: sorted(key for rules, key in self.unused if rules == rule_set.name)
            for rule_set in self.rule_sets
        }

    def add(self, other: "Summary") -> None:
        self.size += other.size
        self.bad += other.bad
        self.counts += other.counts
        self.unusual += other.unusual
        self.errors = [*self.errors, *other.errors][:SHOWN_ERRORS]
        self.rows = [*self.rows, *other.rows][:SHOWN_ROWS]
        self.warnings |= other.warnings
        self.assumed |= other.assumed
        self.unused |= other.unused


def _first_rows(batch: Batch) -> Iterator[Shown]:
    indicative = [rating.indicative for rating in batch.ratings]
    for row in range(min(batch.size, SHOWN_ROWS)):
        verdicts = [
            RowVerdict(
                rating.status[row],
                bool(flags[row]),
                {
                    name: float(check.utilisation[row])
                    for name, check in rating.checks.items()
                    if not np.isnan(check.utilisation[row])
                },
                [name for name, check in rating.checks.items() if check.status[row] == "fail"],
                {
                    name: float(check.estimate[row])
                    for name, check in rating.checks.items()
                    if not np.isnan(check.estimate[row])
                },
                [name for name, check in rating.checks.items() if check.lower_bound[row]],
            )
            for rating, flags in zip(batch.ratings, indicative, strict=True)
        ]
        yield Shown(batch.names[row], batch.lines[row], verdicts)
