"""Cuts a table of any length into blocks of whole rows, which can be read apart from each other."""

import io
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import chain, islice
from pathlib import Path
from typing import NamedTuple

import numpy as np

from rulekit.design.cells import Array, Cells
from rulekit.design.columns import ReadRows, read_columns
from rulekit.design.model import Design
from rulekit.design.tables.delimited import text_lines, text_rows
from rulekit.design.tables.grid import Row, is_summary
from rulekit.design.tables.plain_text import PlainRows
from rulekit.design.tables.rows import SUMMARY_SKIPPED, RowTable
from rulekit.files.errors import InputError
from rulekit.files.text import open_binary

BLOCK_ROWS = 16_384
_BLOCK_CELLS = 800_000
_BLOCK_CHARACTERS = 8_000_000
_LINES_AT_ONCE = 256
_ROWS_AT_ONCE = 2048  # whose cells stay in the processor's cache


@dataclass(frozen=True)
class Block:
    content: str | list[Row]  # text is split into cells by whoever reads the block
    first_line: int
    progress: float  # how much of the table is read with it; 0 where that is not known


def blocks(table: RowTable, path: Path) -> Iterator[Block]:
    size = min(BLOCK_ROWS, _BLOCK_CELLS // len(table.fields))
    if table.text is None:
        rows = table.rows()
        while some := list(islice(rows, size)):
            yield Block(some, some[0][0], 0.0)
        return
    length = path.stat().st_size
    with io.TextIOWrapper(open_binary(path), table.text.encoding, errors="replace", newline="") as text:
        lines, line = islice(text_lines(text, table.file), table.first_line - 1, None), table.first_line
        while taken := _some_lines(lines, size):
            if '"' in "".join(taken):
                taken += _rest_of_row(taken, lines, line, table)
            yield Block("".join(taken), line, text.buffer.tell() / length)
            line += len(taken)


def _some_lines(lines: Iterator[str], count: int) -> list[str]:
    taken: list[str] = []
    characters = 0
    while characters < _BLOCK_CHARACTERS and (
        more := list(islice(lines, min(_LINES_AT_ONCE, count - len(taken))))
    ):
        taken += more
        characters += sum(map(len, more))
    return taken


def _rest_of_row(taken: list[str], lines: Iterator[str], first_line: int, table: RowTable) -> list[str]:
    """Return the lines that complete the last row taken, as a quoted cell may hold line breaks."""
    assert table.text is not None
    seen: list[str] = []

    def watched() -> Iterator[str]:
        for line in chain(taken, lines):
            seen.append(line)
            yield line

    whole = 0  # lines in the rows so far
    try:
        for _ in text_rows(watched(), table.text.delimiter, table.file):
            whole = len(seen)
            if whole >= len(taken):
                break
    except InputError as error:
        raise InputError(error.problem, file=table.file, place=first_line + whole, fix=error.fix) from None
    return seen[len(taken) :]


def detached(table: RowTable) -> RowTable:
    """Return a table without its open file or its rows, to be sent to another process."""
    return replace(table, grid=replace(table.grid, head=(), rows=_no_rows))


def _no_rows() -> Iterator[Row]:
    return iter(())


class _Part(NamedTuple):
    """Some rows of a block, none of them empty."""

    lines: Sequence[int]
    columns: Sequence[Cells]
    cells_of: Callable[[int], Sequence[object]]  # of one row
    misshapen: list[int]  # the rows that have too many cells or too few


def read_block(table: RowTable, block: Block) -> tuple[ReadRows, list[int]]:
    """Return the designs of a block and their lines, without empty rows, notes and repeated headings."""
    parts = [_read_part(table, part) for part in _parts(table, block)]
    return ReadRows.joined([read for read, _ in parts]), [line for _, lines in parts for line in lines]


def _parts(table: RowTable, block: Block) -> Iterator[_Part]:
    found: Iterable[Row]
    width = len(table.fields)
    if isinstance(block.content, str):
        assert table.text is not None
        delimiter = table.text.delimiter
        if plain := PlainRows.of(block.content, delimiter, width):
            fields = enumerate(table.fields)
            columns = [
                plain.cells(at) if field and field.quantity else plain.texts(at) for at, field in fields
            ]
            yield _Part(range(block.first_line, block.first_line + len(plain)), columns, plain.row, [])
            return
        found = text_rows(io.StringIO(block.content, newline=""), delimiter, table.file)
        found = ((line + block.first_line - 1, cells) for line, cells in found)
    else:
        found = block.content
    filled = (row for row in found if any(row[1]))
    while some := list(islice(filled, _ROWS_AT_ONCE)):
        yield _part_of_rows(some, width)


def _part_of_rows(numbered: Sequence[Row], width: int) -> _Part:
    lines, rows = zip(*numbered, strict=True)
    misshapen: list[int] = []
    even: Sequence[Sequence[object]] = rows
    if set(map(len, rows)) != {width}:
        misshapen = [at for at, row in enumerate(rows) if any(row[width:]) or len(row) < width / 2]
        even = [[*row[:width], *[""] * (width - len(row))] for row in rows]
    return _Part(lines, list(zip(*even, strict=True)), rows.__getitem__, misshapen)


def _read_part(table: RowTable, part: _Part) -> tuple[ReadRows, list[int]]:
    lines, cells_of = part.lines, part.cells_of
    columns = [(field, column) for field, column in zip(table.fields, part.columns, strict=True) if field]
    read, odd = read_columns(columns, len(lines), table.vocabulary, table.decimal)
    odd[part.misshapen] = True
    doubtful = (odd | _may_be_notes(read, table, part.columns)).nonzero()[0].tolist()
    skipped = {row for row in doubtful if not table.is_design(cells_of(row))}
    single = (row for row in doubtful if odd[row] and row not in skipped)
    read.set_rows(((row, _design(table, cells_of(row), lines[row])) for row in single), table.vocabulary)
    if any(is_summary(cells_of(row)) for row in skipped):
        read.warnings[SUMMARY_SKIPPED] = None
    if skipped:
        return read.without(list(skipped)), [line for row, line in enumerate(lines) if row not in skipped]
    return read, list(lines)


def _may_be_notes(read: ReadRows, table: RowTable, cells: Sequence[Cells]) -> Array:
    """Return a mask of the rows that may be notes. One with two values and no `#` is surely a design."""
    least = most = np.full(read.size, np.nan)
    for numbers in read.numbers.values():
        least, most = np.fmin(least, numbers), np.fmax(most, numbers)
    sure: Array = least < most
    for field, column in zip(table.fields, cells, strict=True):
        if not (field and field.quantity) and "# " in "".join(map(str, column)):
            sure &= ["# " not in str(cell) for cell in column]
    return ~sure


def _design(table: RowTable, cells: Sequence[object], line: int) -> Design | InputError:
    try:
        return table.design(cells, line)
    except InputError as error:
        return InputError(error.problem, place=error.place or table.grid.place(line), fix=error.fix)
