"""Rates a file of designs block by block, in memory that does not grow with its length."""

from collections.abc import Callable, Generator, Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Generic, TypeVar

import numpy as np

from rulekit.design.columns import ReadRows, design_cells, possible_keys
from rulekit.design.fleet import Fleet, load_fleet
from rulekit.design.model import Design
from rulekit.design.streaming import Block, blocks, detached, read_block
from rulekit.design.tables.opening import row_tables
from rulekit.design.tables.rows import RowTable
from rulekit.evaluate.batch.column import Array
from rulekit.evaluate.batch.rater import Rater
from rulekit.evaluate.batch.results import STATUSES, Batch, RatingColumns, joined
from rulekit.evaluate.batch.workers import in_order
from rulekit.evaluate.scope import applying_to_table
from rulekit.evaluate.value import Status
from rulekit.files.errors import InputError
from rulekit.library.ruleset import RuleSet

_Made = TypeVar("_Made")


class TableRating:
    """Of any file or folder that holds designs. Only a table with one design a row is streamed."""

    def __init__(self, path: Path, rule_sets: Sequence[RuleSet], values: Sequence[str] = ()) -> None:
        self._path = path
        self._vocabulary = vocabulary = rule_sets[0].vocabulary
        self._tables = row_tables(path, vocabulary)
        self._fleet = Fleet() if self._tables else load_fleet(path, vocabulary)
        keys = [key for table in self._tables for key in possible_keys(table.fields, vocabulary)]
        keys = list(
            dict.fromkeys([*keys, *(key for design in self._fleet.designs for key in design_cells(design))])
        )
        self.rule_sets = applying_to_table(rule_sets, keys)
        try:
            self._rater = Rater(self.rule_sets, keys, values)
        except InputError as error:
            error.file = str(path) if error.key else ""
            raise
        self.checks = self._rater.checks  # by rule set
        self.values = self._rater.values

    def chunks(
        self, make: Callable[[Batch], _Made], workers: int | None
    ) -> Generator[tuple[_Made, float], None, None]:
        """Yield what `make`, run in the workers, makes of each chunk, and the share of the file done."""
        if not self._tables:
            yield make(self._whole_fleet()), 1.0
            return
        job = _Job([detached(table) for table in self._tables], self._rater, make)
        tasks = ((at, block) for at, table in enumerate(self._tables) for block in blocks(table, self._path))
        is_empty = True
        for result in filter(None, in_order(job, tasks, workers)):
            is_empty = False
            yield result
        if is_empty:
            raise InputError("holds no design", file=self._path, fix="Add one under the headings")

    def _whole_fleet(self) -> Batch:
        fleet = self._fleet
        found = fleet.as_read
        names = [design.name if isinstance(design, Design) else Path(design.file).name for design in found]
        read = ReadRows(len(found), names=names, warnings=dict.fromkeys(fleet.warnings))
        read.set_rows(enumerate(found), self._vocabulary)
        lines = [_first_line(design) for design in found]
        batch = self._rater.rate(read, lambda row: f"line {lines[row]}" if lines[row] else names[row])
        errors = batch.errors
        if self._path.is_dir():
            errors = {row: f"{Path(found[row].file).name}, {text}" for row, text in errors.items()}
        partly = np.array([isinstance(design, Design) and design.partly_rated for design in found], bool)
        ratings = tuple(_referred(rating, partly) for rating in batch.ratings)
        return replace(batch, ratings=ratings, errors=errors, lines=lines)


def _referred(rating: RatingColumns, rows: Array) -> RatingColumns:
    """Return the rating with no status better than `refer` in these rows."""
    if not rows.any():
        return rating
    codes = rating.status.codes.copy()
    codes[rows] = np.maximum(codes[rows], STATUSES.index(Status.REFER))
    notes = {**rating.notes, "Another stage of its file is not rated, so it cannot pass.": rows}
    return replace(rating, status=replace(rating.status, codes=codes), notes=notes)


def _first_line(design: Design | InputError) -> int | None:
    places = design.places.values() if isinstance(design, Design) else [design.place]
    numbers = (str(place).removeprefix("line ") for place in places)
    return min((int(number) for number in numbers if number.isdigit()), default=None)


@dataclass(frozen=True)
class _Job(Generic[_Made]):
    tables: list[RowTable]
    rater: Rater
    make: Callable[[Batch], _Made]

    def __call__(self, task: tuple[int, Block]) -> tuple[_Made, float] | None:
        table, block = self.tables[task[0]], task[1]
        read, lines = read_block(table, block)
        if not lines:
            return None
        batch = self.rater.rate(read, lambda row: table.grid.place(lines[row]))
        names = read.names or [""] * len(lines)
        if table.grid.sheet:  # a row's number alone would not say where it is
            names = [name or table.grid.place(line) for name, line in zip(names, lines, strict=True)]
        batch = replace(batch, warnings=(*table.warnings, *batch.warnings), names=names, lines=lines)
        return self.make(batch), block.progress


def rate_table(
    path: Path, rule_sets: Sequence[RuleSet], values: Sequence[str] = (), workers: int | None = None
) -> Batch:
    """Rate a file of designs, and keep the whole result in memory."""
    return joined([batch for batch, _ in TableRating(path, rule_sets, values).chunks(_itself, workers)])


def _itself(batch: Batch) -> Batch:
    return batch
