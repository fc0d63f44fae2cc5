"""Reads the table file of load cases that a design file names."""

from collections.abc import Iterator
from contextlib import suppress
from functools import partial
from pathlib import Path

from rulekit.design.assembly import located
from rulekit.design.fields import Field
from rulekit.design.input_tables import column_keys, names_a_file, read_row, table_of
from rulekit.design.names import UnknownName, names_of
from rulekit.design.numbers import decimal_mark
from rulekit.design.tables.grid import MAX_TITLE_ROWS, Grid, filled, is_note
from rulekit.design.typed import shown, tidy
from rulekit.design.units import is_unit
from rulekit.files.errors import InputError
from rulekit.files.text import open_binary
from rulekit.files.yaml_file import Key, YamlFile
from rulekit.library.rows import Rows
from rulekit.library.vocabulary import Vocabulary


def read_named_tables(document: YamlFile, folder: Path, vocabulary: Vocabulary) -> None:
    """Put in the place of each table file that a document names the rows of that file."""

    def visit(data: object, at: Key) -> None:
        if isinstance(data, dict) and names_a_file(written := data.get(vocabulary.table_input)):
            path = folder / str(written).strip()
            if not path.is_file():
                problem, fix = f"there is no file '{shown(written)}'", "Give its path from this file's folder"
                raise document.error((*at, vocabulary.table_input), problem, fix)
            data[vocabulary.table_input] = read_table_file(path, vocabulary)
        if isinstance(data, dict | list):
            for key, inner in data.items() if isinstance(data, dict) else enumerate(data):
                visit(inner, (*at, key))

    visit(document.data, ())


def read_table_file(path: Path, vocabulary: Vocabulary) -> Rows:
    from rulekit.design.tables.opening import open_grids  # slow to import

    name, file = vocabulary.table_input, str(path)
    grids = (grid for grid in open_grids(partial(open_binary, path), file, vocabulary) if not grid.hidden)
    headed = [(grid, line) for grid in grids if (line := _heading_line(grid, vocabulary))]
    if not headed:
        fix = f"Head the columns {', '.join(column_keys(name, vocabulary))}"
        raise InputError(f"no row names the columns of the {name}", file=file, fix=fix)
    if len(headed) > 1:
        raise InputError(
            f"has a {name} on several sheets", file=file, fix="Keep one of them, or hide the others"
        )
    grid, first = headed[0]
    fields, remarks = _columns(grid, first, vocabulary)
    body = [(line, filled(cells)) for line, cells in grid.rows() if line > first and not is_note(cells)]
    if body and all(is_unit(tidy(body[0][1][column])) for column in fields if column in body[0][1]):
        line, units = body.pop(0)
        with located(file, grid.place(line)):
            fields = {column: field.in_unit(tidy(units.get(column, ""))) for column, field in fields.items()}
    decimal = decimal_mark(cells[column] for _, cells in body for column in fields if column in cells)
    width = max(filled(dict(grid.head)[first])) + 1

    def rows() -> Iterator[list[float] | None]:
        for line, cells in body:
            with located(file, grid.place(line)):
                if grid.text and max(cells) >= width:
                    raise InputError(
                        "it has more cells than there are headings", fix="Check its decimal marks"
                    )
                typed = [(field, cells[column]) for column, field in fields.items() if column in cells]
                yield read_row(typed, name, vocabulary, decimal)

    try:
        return table_of(
            rows(), name, vocabulary, [f"{path.name}: {text}" for text in (*grid.warnings, *remarks)]
        )
    except InputError as error:
        raise InputError(error.problem, file=file, place=error.place, fix=error.fix) from None


def _heading_line(grid: Grid, vocabulary: Vocabulary) -> int | None:
    find, columns = names_of(vocabulary).find, set(vocabulary.inputs[vocabulary.table_input].columns)
    for line, cells in grid.head[:MAX_TITLE_ROWS]:
        labels = (cell for cell in filled(cells).values() if isinstance(cell, str) and not cell[:1].isdigit())
        if len(columns & {field.keys[0] for field in map(find, labels) if field}) >= min(2, len(columns)):
            return line
    return None


def _columns(grid: Grid, line: int, vocabulary: Vocabulary) -> tuple[dict[int, Field], list[str]]:
    """Return the field of each column that is read, and a remark on the others."""
    names, fields, remarks = names_of(vocabulary), {}, list[str]()
    for column, label in filled(dict(grid.head)[line]).items():
        field = None
        with located(grid.file, grid.place(line, column)), suppress(UnknownName):
            field = names.field(tidy(label))
        if field and field.quantity:
            fields[column] = field
            remarks += filter(None, [field.note])
        else:
            remarks.append(f"The column '{shown(label)}' is not read.")
    return fields, remarks
