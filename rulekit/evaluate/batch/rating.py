"""Rates designs that are in memory, in chunks, on all cores."""

from collections.abc import Iterator, Mapping, Sequence, ValuesView
from dataclasses import dataclass
from typing import Any

import numpy as np

from rulekit.design.assembly import TypedInput, assemble
from rulekit.design.cells import Array, Cells, is_absent
from rulekit.design.columns import design_cells, possible_keys, read_columns
from rulekit.design.fields import Field
from rulekit.design.mappings import flat_items
from rulekit.design.model import Design
from rulekit.design.names import names_of
from rulekit.design.typed import is_blank
from rulekit.evaluate.batch.rater import Rater
from rulekit.evaluate.batch.results import Batch, joined
from rulekit.evaluate.batch.workers import in_order, worker_count
from rulekit.evaluate.scope import applying_to_table
from rulekit.files.errors import InputError
from rulekit.library.ruleset import RuleSet
from rulekit.library.vocabulary import Vocabulary

# Each chunk costs a fixed time in Python, and about 4 kB a row while it is worked on.
CHUNK_ROWS = 90_000


def rate_columns(
    columns: Mapping[str, Any],
    rule_sets: Sequence[RuleSet],
    values: Sequence[str] = (),
    workers: int | None = None,
) -> Batch:
    """Rate columns, each a list, an array or one value for all rows. `values` names extra results."""
    vocabulary = rule_sets[0].vocabulary
    items = list(flat_items(columns, ""))
    fields, cells = _fields(items, vocabulary), [_cells(label, column) for label, column, _ in items]
    sizes = {
        len(column): field.label
        for field, column in zip(fields, cells, strict=True)
        if not isinstance(column, _Same)
    }
    if len(sizes) > 1:
        lengths = ", ".join(f"{label} has {size}" for size, label in sizes.items())
        raise InputError(
            f"the columns differ in length: {lengths}", fix="Give each column one value for each design"
        )
    size = next(iter(sizes), 1 if cells else 0)
    if not size:
        raise InputError("there is no design to rate", fix="Give a column of values for each input")
    keys = possible_keys(fields, vocabulary)
    job = _Job(fields, cells, vocabulary, Rater(applying_to_table(rule_sets, keys), keys, values))
    count = -(-size // CHUNK_ROWS)
    workers = worker_count(workers)
    count += -count % workers if count > 1 else 0  # so that all workers finish together
    ends = np.linspace(0, size, min(count, size) + 1).round().astype(int).tolist()
    return joined(list(in_order(job, map(range, ends, ends[1:]), workers)))


def rate_designs(
    designs: Sequence[Design], rule_sets: Sequence[RuleSet], values: Sequence[str] = ()
) -> Batch:
    rows = [design_cells(design) for design in designs]
    columns = {
        key: [row.get(key) for row in rows] for key in dict.fromkeys(key for row in rows for key in row)
    }
    return rate_columns({"name": [design.name for design in designs], **columns}, rule_sets, values)


def _fields(items: Sequence[tuple[str, object, str]], vocabulary: Vocabulary) -> list[Field]:
    fields: dict[tuple[str, ...], Field] = {}
    for label, _, unit in items:
        field = names_of(vocabulary).field(label).in_unit(unit)
        if first := fields.get(field.keys):
            problem = f"the columns '{first.label}' and '{label}' both give {field.named[0].name}"
            raise InputError(problem, fix="Remove one of the two")
        fields[field.keys] = field
    return list(fields.values())


@dataclass(frozen=True)
class _Same:
    """One value for every row."""

    cell: object

    def __getitem__(self, rows: slice) -> Array:
        cells = np.empty(rows.stop - rows.start, object)
        cells.fill(self.cell)
        return cells


def _cells(label: str, column: Any) -> Any:
    if isinstance(column, list | tuple | range):
        return column
    if isinstance(column, Iterator | ValuesView):
        return list(column)
    if isinstance(column, np.ma.MaskedArray):
        return column.tolist()
    if not hasattr(column, "__array__"):
        return _Same(column)
    array = np.asarray(column)
    if array.ndim > 1:
        raise InputError(f"{label} has {array.ndim} dimensions", fix="Give one value for each design")
    return array if array.ndim else _Same(array.item())


@dataclass(frozen=True)
class _Job:
    fields: list[Field]
    cells: list[Cells | _Same]
    vocabulary: Vocabulary
    rater: Rater

    def __call__(self, rows: range) -> Batch:
        columns = [
            (field, cells[rows.start : rows.stop])
            for field, cells in zip(self.fields, self.cells, strict=True)
        ]

        def place(row: int) -> str:
            return f"row {rows[row]}"

        def design(row: int) -> Design | InputError:
            cells = ((field, _plain(column[row])) for field, column in columns)
            entries = [
                TypedInput(field, cell, None)
                for field, cell in cells
                if not (is_absent(cell) or is_blank(cell))
            ]
            try:
                return assemble(entries, self.vocabulary, "", "")
            except InputError as error:
                return InputError(error.problem, place=place(row), fix=error.fix)

        read, odd = read_columns(columns, len(rows), self.vocabulary, "")
        read.set_rows(((row, design(row)) for row in odd.nonzero()[0].tolist()), self.vocabulary)
        return self.rater.rate(read, place)


def _plain(cell: object) -> object:
    return cell.item() if isinstance(cell, np.generic) else cell
