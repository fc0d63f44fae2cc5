"""Results for a Python caller, under the headings that a result file has."""

import os
from collections.abc import Iterable, Iterator, Mapping, Sequence
from pathlib import Path
from typing import Any

import numpy as np

from rulekit.evaluate.batch.column import Array
from rulekit.evaluate.batch.rating import rate_columns
from rulekit.evaluate.batch.results import Batch
from rulekit.evaluate.batch.tables import rate_table
from rulekit.files.errors import InputError, suggest
from rulekit.library.ruleset import RuleSet
from rulekit.report.results.layout import Layout


class ResultTable(Mapping[str, Array]):
    """An array for each heading, with an item for each design. An empty cell is NaN or an empty string."""

    def __init__(self, batch: Batch) -> None:
        ratings = batch.ratings
        self._batch = batch
        self._layout = Layout(
            [rating.rules for rating in ratings],
            [list(rating.checks) for rating in ratings],
            [list(rating.values) for rating in ratings],
        )
        self._columns: dict[str, Array] = {}
        self.warnings: tuple[str, ...] = batch.warnings
        self.assumed: tuple[str, ...] = tuple(sorted({text for rating in ratings for text in rating.assumed}))
        self.unused: dict[str, list[str]] = {rating.rules: sorted(rating.unused) for rating in ratings}

    def __getitem__(self, heading: str) -> Array:
        if heading not in self._columns:
            makers = self._layout.makers()
            if heading not in makers:
                raise KeyError(f"no column '{heading}'. {suggest(str(heading), makers, 'keys() lists them')}")
            content = makers[heading](self._batch)
            # A copy, as columns may share an array and the caller may change it.
            self._columns[heading] = np.array(content, float if isinstance(content, np.ndarray) else object)
        return self._columns[heading]

    def __iter__(self) -> Iterator[str]:
        return iter(self._layout.headings)

    def __len__(self) -> int:
        return len(self._layout.headings)

    def __repr__(self) -> str:
        return f"<ResultTable of {self._batch.size:,} rows under {', '.join(self._layout.rules)}>"


def result_table(
    designs: str | os.PathLike[str] | Mapping[str, Any],
    rule_sets: Sequence[RuleSet],
    values: Iterable[str] = (),
    workers: int | None = None,
) -> ResultTable:
    names = value_names([values] if isinstance(values, str) else values)
    if isinstance(designs, str | os.PathLike):
        return ResultTable(rate_table(Path(designs), rule_sets, names, workers))
    if not hasattr(designs, "items"):  # a DataFrame is no Mapping, but serves as one
        problem = f"a {type(designs).__name__} is not a table of designs"
        raise InputError(problem, fix="Give a file, or a mapping from each key to its column of values")
    return ResultTable(rate_columns(designs, rule_sets, names, workers))


def value_names(lists: Iterable[str]) -> list[str]:
    return [name.strip() for item in lists for name in item.split(",") if name.strip()]
