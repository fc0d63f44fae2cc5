"""Opens a table file and tells its layout."""

from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import partial
from pathlib import Path, PurePath
from typing import BinaryIO

from rulekit.design.fields import Field
from rulekit.design.model import Design
from rulekit.design.names import Names, names_of
from rulekit.design.tables.data_sheet import data_sheet_design
from rulekit.design.tables.delimited import delimited_grid
from rulekit.design.tables.grid import MAX_TITLE_ROWS, TABLE_SUFFIXES, Grid, filled, is_number
from rulekit.design.tables.rows import RowTable, row_table
from rulekit.design.tables.workbook import MAX_WORKBOOK_BYTES, workbook_grids
from rulekit.design.typed import shown
from rulekit.files.errors import InputError
from rulekit.files.text import open_binary, within_limit
from rulekit.library.vocabulary import Vocabulary

MAX_COLUMNS = 1000


@dataclass(frozen=True)
class DataSheet:
    grid: Grid
    label_columns: tuple[int, ...]
    names: Names
    warnings: tuple[str, ...] = ()

    def designs(self) -> Iterator[Design | InputError]:
        try:
            design = data_sheet_design(self.grid, self.label_columns, self.names)
        except InputError as error:
            yield error
        else:
            if design.inputs:
                yield design
            elif design.warnings:
                yield InputError(" ".join(["holds no design.", *design.warnings]), file=self.grid.file)


def row_tables(path: Path, vocabulary: Vocabulary) -> list[RowTable]:
    """Return a file's tables if all have one design a row. Of a text file only the start is read."""
    if path.suffix.lower() not in TABLE_SUFFIXES or path.is_dir():
        return []
    tables = _tables(open_grids(partial(open_binary, path), str(path), vocabulary), names_of(vocabulary))
    rows = [table for table in tables if isinstance(table, RowTable)]
    return rows if len(rows) == len(tables) else []


def open_grids(opener: Callable[[], BinaryIO], file: str, vocabulary: Vocabulary) -> list[Grid]:
    with opener() as stream:
        start = stream.read(4)
        zipped = start == b"PK\3\4"
        content = (
            within_limit(start + stream.read(MAX_WORKBOOK_BYTES), file, MAX_WORKBOOK_BYTES) if zipped else b""
        )
    if not start:
        raise InputError("is empty", file=file, fix="Save it again")
    if start == b"\xd0\xcf\x11\xe0":
        problem = "is an old Excel workbook, or is protected by a password"
        raise InputError(problem, file=file, fix="Save it as .xlsx, without a password")
    if not zipped and PurePath(file).suffix.lower().startswith(".xls"):
        raise InputError(
            "is not an Excel workbook", file=file, fix="Save it as .xlsx, or name it .csv if it is text"
        )
    return workbook_grids(content, file) if zipped else [delimited_grid(opener, file, names_of(vocabulary))]


def _tables(grids: Sequence[Grid], names: Names) -> list[RowTable | DataSheet]:
    """Return the sheets that hold designs. The first of them warns of the sheets that are not read."""
    tables, warnings = [], []
    for grid in grids:
        if grid.hidden:
            warnings.append(f"The sheet '{shown(grid.sheet)}' is hidden and is not read.")
        elif table := _laid_out(grid, names):
            tables.append(table)
        elif any(
            is_number(cell) or _input_named(cell, names)
            for _, row in grid.head
            for cell in filled(row).values()
        ):
            warnings.append(
                f"The sheet '{shown(grid.sheet)}' is not read, as it names fewer than two inputs."
            )
    return [replace(table, warnings=(*table.warnings, *warnings)) for table in tables[:1]] + tables[1:]


def tables_in(
    grids: Sequence[Grid], file: str, vocabulary: Vocabulary, readable: str
) -> list[RowTable | DataSheet]:
    """Return the sheets that hold designs. `readable` lists the kinds of file for a refusal."""
    tables = _tables(grids, names_of(vocabulary))
    if not tables:
        for grid in grids:
            next((row for row in grid.rows() if row[0] > MAX_TITLE_ROWS), None)  # a fault here is the cause
        examples = ", ".join(
            name for name, item in vocabulary.core.inputs.items() if item.example and not item.each
        )
        raise InputError(
            f"holds no design: no row or column in its first {MAX_TITLE_ROWS} rows names the inputs",
            file=file,
            fix=f"Head the columns with keys such as {examples}, or start from 'rulekit new design.xlsx'. "
            f"{readable}",
        )
    return tables


def _input_named(cell: object, names: Names) -> Field | None:
    found = names.find(cell) if isinstance(cell, str) and not cell[:1].isdigit() else None
    return found if found and found.quantity else None


def _laid_out(grid: Grid, names: Names) -> RowTable | DataSheet | None:
    """Return a sheet as a table or a data sheet, as its names run along a row or down a column."""
    by_row: dict[int, set[tuple[str, ...]]] = defaultdict(set)
    by_column: dict[int, set[tuple[str, ...]]] = defaultdict(set)
    for index, (line, cells) in enumerate(grid.head[:MAX_TITLE_ROWS]):
        texts = filled(cells)
        if len(texts) > MAX_COLUMNS:
            problem = f"has more than the limit of {MAX_COLUMNS} columns"
            raise InputError(
                problem, file=grid.file, place=grid.place(line), fix="Put each design in its own row"
            )
        for column, cell in texts.items():
            if found := _input_named(cell, names):
                by_row[index].add(found.keys)
                by_column[column].add(found.keys)
    along, down = (max(map(len, found.values()), default=0) for found in (by_row, by_column))
    if max(along, down) < 2:
        return None
    if along >= down:
        return row_table(grid, next(index for index in by_row if len(by_row[index]) == along), names)
    telling = [column for column in by_column if len(by_column[column]) > down / 3]
    return DataSheet(grid, tuple(sorted(telling, key=lambda column: -len(by_column[column]))), names)
