"""A table with one design a row."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import islice, pairwise
from pathlib import PurePath

from rulekit.design.assembly import TypedInput, assemble, located
from rulekit.design.fields import Field
from rulekit.design.model import Design
from rulekit.design.names import Names, UnknownName
from rulekit.design.numbers import DecimalMark, decimal_mark, parse_number
from rulekit.design.tables.grid import (
    Delimited,
    Grid,
    Row,
    column_letters,
    filled,
    is_note,
    is_number,
    is_summary,
)
from rulekit.design.tables.unread import Unread, refuse_lookalikes
from rulekit.design.typed import folded, is_blank, shown, tidy
from rulekit.files.errors import InputError
from rulekit.library.vocabulary import Vocabulary

_VALUES_TRIED = 20
SUMMARY_SKIPPED = "A row that starts with Total, Sum or Average is not read as a design."


@dataclass(frozen=True)
class RowTable:
    grid: Grid
    vocabulary: Vocabulary
    headings: tuple[str, ...]
    fields: tuple[Field | None, ...]  # by column; None where it is ignored
    decimal: DecimalMark
    first_line: int
    warnings: tuple[str, ...]

    @property
    def file(self) -> str:
        return self.grid.file

    @property
    def text(self) -> Delimited | None:
        return self.grid.text

    def rows(self) -> Iterator[Row]:
        return (row for row in self.grid.rows() if row[0] >= self.first_line)

    def is_design(self, cells: Sequence[object]) -> bool:
        """Tell whether a row is a design, and not empty, a note, or the headings again."""
        repeated = all(tidy(cell) == heading for cell, heading in zip(cells, self.headings, strict=False))
        # A row in another delimiter is one long cell, and must not pass for a note.
        unsplit = any(
            str(cell).count(mark) >= len(self.fields) / 2 > 2 for cell in cells[:1] for mark in ",;\t"
        )
        return unsplit or not (is_note(cells) or repeated)

    def design(self, cells: Sequence[object], line: int) -> Design:
        values = filled(cells)
        if self.text and (max(values, default=0) >= len(self.fields) or len(cells) < len(self.fields) / 2):
            raise InputError(
                f"has {len(cells)} cells under {len(self.fields)} headings",
                file=self.file,
                place=line,
                fix=f"Separate the cells with {self.text.delimiter!r}, and quote a cell that contains it",
            )
        entries = [
            TypedInput(field, values[column], self.grid.place(line, column))
            for column, field in enumerate(self.fields)
            if field and column in values
        ]
        unnamed = f"{PurePath(self.file).stem}, {self.grid.place(line)}"
        return assemble(entries, self.vocabulary, self.decimal, self.file, unnamed, in_table=True)

    def designs(self) -> Iterator[Design | InputError]:
        for line, cells in self.rows():
            if self.is_design(cells):
                try:
                    yield self.design(cells, line)
                except InputError as error:
                    yield error


def row_table(grid: Grid, header: int, names: Names) -> RowTable:
    """Return the table under a row of headings, whose index in `grid.head` is `header`."""
    line, cells = grid.head[header]
    headings = tuple(tidy(cell) for cell in cells)
    above = grid.head[header - 1][1] if header else ()
    fields, warnings = _fields(grid, line, _with_parts(headings, above, names), names)
    below = list(grid.head[header + 1 :])
    first = next((index for index, row in enumerate(below) if filled(row[1])), None)
    if first is not None and _is_unit_row(below[first][1], fields):
        line, units = below[first]
        for column, unit in filled(units[: len(fields)]).items():
            with located(grid.file, grid.place(line, column)):
                fields[column] = (field := fields[column]) and field.in_unit(tidy(unit))
        del below[: first + 1]
    _refuse_repeats(grid, grid.head[header][0], fields)
    unread = list(_inputs_above(grid, header))
    warnings += [
        f"'{shown(item.label)}' at {item.place} is above the headings and is ignored." for item in unread
    ]
    for column, heading in enumerate(headings):
        if fields[column] is None:
            rows = below if grid.text else [row for row in grid.rows() if row[0] > line]
            texts = (
                row[column] for _, row in rows if column < len(row) and row[column] != "" and not is_note(row)
            )
            values = list(islice((text for text in texts if not is_blank(text)), _VALUES_TRIED))
            unread.append(Unread(heading, values, grid.place(line, column)))
            if values and not heading:
                warnings.append(f"Column {column_letters(column)} has no heading and is ignored.")
    refuse_lookalikes(unread, [key for field in fields if field for key in field.keys], names, grid.file)
    if any(is_summary(row) for _, row in below):
        warnings.append(SUMMARY_SKIPPED)
    numeric = [column for column, field in enumerate(fields) if field and field.is_numeric]
    numbers = (row[column] for _, row in below for column in numeric if column < len(row))
    decimal = decimal_mark(numbers, "?" if grid.text and grid.text.delimiter != "," else "")
    start = below[0][0] if below else line + 1
    return RowTable(
        grid, names.vocabulary, headings, tuple(fields), decimal, start, (*grid.warnings, *warnings)
    )


def _inputs_above(grid: Grid, header: int) -> Iterator[Unread]:
    """Yield each name with a number beside it in the rows above the headings."""
    for line, row in grid.head[:header]:
        for label, value in pairwise(filled(row).values()):
            if is_number(value) and not is_number(label) and not tidy(label).startswith("#"):
                yield Unread(tidy(label), [value], grid.place(line))


def _with_parts(headings: Sequence[str], above: Sequence[object], names: Names) -> list[str]:
    """Return the headings, each with the part that the row above names for its run of columns."""
    groups = {column: cell for column, cell in filled(above).items() if not folded(cell).isdigit()}

    def part_over(cell: object) -> str:
        part, is_side = names.headed(cell)
        return names.part(cell) if is_side else part

    if not set(names.vocabulary.part_names) <= {part_over(cell) for cell in groups.values()}:
        return list(headings)
    labels, part = [], ""
    for column, heading in enumerate(headings):
        part = part_over(groups[column]) if column in groups else part
        label = f"{part} {heading}"
        labels.append(label if part and heading and names.find(label) else heading)
    return labels


def _fields(
    grid: Grid, line: int, labels: Sequence[str], names: Names
) -> tuple[list[Field | None], list[str]]:
    fields: list[Field | None] = []
    warnings = []
    for column, label in enumerate(labels):
        try:
            with located(grid.file, grid.place(line, column)):
                fields.append(names.field(label) if label else None)
        except UnknownName as unknown:
            fields.append(None)
            warnings.append(f"The column '{shown(label)}' is not known and is ignored. {unknown.fix}")
    return fields, warnings


def _is_unit_row(cells: Sequence[object], fields: Sequence[Field | None]) -> bool:
    under = [
        (field, tidy(cell))
        for column, cell in filled(cells[: len(fields)]).items()
        if (field := fields[column]) and field.is_numeric
    ]
    units = sum(field.fits(text) and not text[:1].isdigit() for field, text in under)
    return units > sum(bool(parse_number(text)) and not field.fits(text) for field, text in under)


def _refuse_repeats(grid: Grid, line: int, fields: list[Field | None]) -> None:
    first: dict[tuple[str, ...], Field] = {}
    for column, field in enumerate(fields):
        if field and (earlier := first.setdefault(field.keys, field)) and fields.index(earlier) != column:
            raise InputError(
                f"the columns '{shown(earlier.label)}' and '{shown(field.label)}' "
                f"both give {field.named[0].name}",
                file=grid.file,
                place=grid.place(line, column),
                fix="Rename or remove one of the two",
            )
