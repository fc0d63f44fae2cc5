"""Reads an input that is a table of load cases: a list of rows, or one line of text."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import suppress

from rulekit.design.conversions import convert
from rulekit.design.fields import Field
from rulekit.design.names import names_of
from rulekit.design.numbers import DecimalMark, parse_number
from rulekit.design.tables.grid import TABLE_SUFFIXES
from rulekit.design.typed import is_blank, shown, tidy
from rulekit.files.errors import InputError
from rulekit.library.rows import MAX_LOAD_CASES, Rows
from rulekit.library.vocabulary import Scalar, Vocabulary

TypedRow = Sequence[tuple[Field, object]]


def column_keys(name: str, vocabulary: Vocabulary) -> list[str]:
    """Return the key of each column of a table: the first label of its input, or else its name."""
    return [(*vocabulary.inputs[column].labels, column)[0] for column in vocabulary.inputs[name].columns]


def listed_rows(table: Rows, vocabulary: Vocabulary) -> list[dict[str, float]]:
    keys = column_keys(vocabulary.table_input, vocabulary)
    return [dict(zip(keys, row, strict=True)) for row in table.rows]


def names_a_file(typed: object) -> bool:
    return isinstance(typed, str) and typed.strip().lower().endswith(TABLE_SUFFIXES)


def read_rows(typed: object, name: str, vocabulary: Vocabulary) -> Rows:
    """Return the table that is typed for the input `name`. The caller adds the place to an error."""
    if isinstance(typed, Rows):
        return typed
    keys = column_keys(name, vocabulary)
    shape = f"Write a list of rows, each as {{{', '.join(f'{key}: ...' for key in keys)}}}"
    if names_a_file(typed):
        problem = f"{name} names the file '{shown(typed)}', which cannot be opened from here"
        raise InputError(problem, fix=shape)
    if isinstance(typed, str) and all(len(row.split()) == len(keys) for row in typed.strip("; ").split(";")):
        typed = [dict(zip(keys, row.split(), strict=True)) for row in typed.strip("; ").split(";")]
    if not isinstance(typed, list | tuple) or not all(isinstance(row, Mapping) for row in typed):
        raise InputError(f"{name} is not a list of rows", fix=shape)
    field = names_of(vocabulary).field

    def rows() -> Iterator[list[float] | None]:
        for number, row in enumerate(typed, 1):
            try:
                yield read_row([(field(str(key)), cell) for key, cell in row.items()], name, vocabulary)
            except InputError as error:
                raise InputError(f"row {number} of {name}: {error.problem}", fix=error.fix) from None

    return table_of(rows(), name, vocabulary)


def read_row(
    cells: TypedRow, name: str, vocabulary: Vocabulary, decimal: DecimalMark = ""
) -> list[float] | None:
    """Return the values of one row in the order of the columns, or nothing if it holds no load."""
    quantity = vocabulary.inputs[name]
    if any(field.keys[0] in quantity.empty_if_zero and _is_zero(cell) for field, cell in cells):
        return None
    values: dict[str, Scalar] = {}
    for field, cell in cells:
        read = {} if is_blank(cell) else field.values(cell, decimal)
        if twice := read.keys() & values.keys():
            raise InputError(f"{min(twice)} is given twice", fix="Keep one of the two")
        values |= read
    convert(values, vocabulary)
    if values.keys() != set(quantity.columns):
        keys = column_keys(name, vocabulary)
        lacking = [key for key, column in zip(keys, quantity.columns, strict=True) if column not in values]
        extra = min(values.keys() - set(quantity.columns), default="")
        problem = f"{lacking[0]} is missing" if lacking else f"{extra} cannot differ between the rows"
        raise InputError(problem, fix=f"Give {', '.join(keys)} in each row")
    return [float(values[column]) for column in quantity.columns]


def table_of(
    rows: Iterable[list[float] | None], name: str, vocabulary: Vocabulary, remarks: Sequence[str] = ()
) -> Rows:
    loaded, empty = [], 0
    for row in rows:
        loaded += [row] if row else []
        empty += not row
        if len(loaded) > MAX_LOAD_CASES:
            raise InputError(
                f"{name} has more than the limit of {MAX_LOAD_CASES} rows", fix="Merge similar rows"
            )
    if not loaded:
        raise InputError(f"{name} has no row with a load", fix="Add one, or remove it")
    left_out = [f"Rows of {name} that hold no load are left out: {empty}."] * bool(empty)
    return Rows(vocabulary.inputs[name].columns, loaded, (*remarks, *left_out))


def _is_zero(cell: object) -> bool:
    with suppress(ValueError, TypeError, OverflowError):
        return float(cell) == 0 and not isinstance(cell, bool)  # type: ignore[arg-type]
    number = parse_number(tidy(cell)) if isinstance(cell, str) else None
    return bool(number and not any(number.readings.values()))
