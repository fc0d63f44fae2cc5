"""Reads a whole column of cells into an array, as fast as its content allows."""

import math
import re
from collections.abc import Sequence
from contextlib import suppress
from functools import reduce
from typing import Any

import numpy as np
import orjson

from rulekit.design.fields import Field
from rulekit.design.numbers import DecimalMark
from rulekit.design.typed import MAX_CELL_LENGTH, is_blank
from rulekit.files.errors import InputError
from rulekit.library.vocabulary import Quantity, Scalar

Array = np.ndarray[Any, Any]
Cells = Sequence[Any] | Array
# Stands for a cell that only the reading of its whole row can settle. No value is infinite.
ODD = math.inf

_MARKS = {".": ".", "": ".", ",": ",", "?": ""}
_DIGITS = "0123456789eE+- "
_PLAIN_TEXT = {decimal: re.compile(f"[{re.escape(_DIGITS + mark)}]*") for decimal, mark in _MARKS.items()}
_AS_JSON = bytes.maketrans(b",\n", b".,")
_LONGEST_BLANK = 8
_FEW_DIFFERENT = 16


def read_cells(field: Field, cells: Cells, decimal: DecimalMark) -> Array:
    """Return a column as numbers: NaN for a blank, a choice's position, 1 or 0, and ODD if not plain."""
    quantity = field.quantity
    assert quantity is not None
    is_plain = quantity.is_numeric and field.plain
    if isinstance(cells, np.ndarray):
        if cells.dtype.kind in "fiu" and is_plain:
            return _checked(field.scaled(np.ascontiguousarray(cells, float)), quantity)
        if cells.dtype == bool and quantity.kind == "flag":
            return cells.astype(float)
        if (
            cells.dtype.kind == "S"
            and is_plain
            and (numbers := _as_json(_lines(cells), len(cells), decimal)) is not None
        ):
            return _checked(field.scaled(numbers), quantity)
        if cells.dtype.kind in "OS" and (few := _few_different(cells)):
            return read_cells(field, _listed(cells[few[0]]), decimal).take(few[1])
        cells = _listed(cells)
    if is_plain and (numbers := _plain_numbers(cells, decimal)) is not None:
        return _checked(field.scaled(numbers), quantity)
    if quantity.is_numeric:  # as a key, True would pass for 1
        cells = [str(cell) if cell is True or cell is False else cell for cell in cells]
    known = _Known(field, quantity, decimal)
    try:
        numbers = np.fromiter(map(known.__getitem__, cells), float, len(cells))
    except TypeError:  # a cell that cannot be a key, such as a list
        return np.full(len(cells), ODD)
    return _checked(numbers, quantity) if quantity.is_numeric else numbers


def _listed(cells: Array) -> list[Any]:
    found: list[Any] = cells.tolist()
    return [cell.decode(errors="replace") for cell in found] if cells.dtype.kind == "S" else found


def _few_different(cells: Array) -> tuple[list[int], Array] | None:
    """Return a row for each different object or text, and which of them each row holds, if they are few."""
    kind = np.intp if cells.itemsize % np.intp().itemsize == 0 else np.uint8
    words = (
        np.frombuffer(cells.tobytes(), kind).reshape(len(cells), -1).T.copy()
    )  # an object's is its address
    which = np.zeros(len(cells), np.uint8)
    left, rows = np.ones(len(cells), bool), list[int]()
    while len(rows) < _FEW_DIFFERENT:
        rows.append(int(left.argmax()))
        left &= reduce(np.logical_or, (word != word[rows[-1]] for word in words))
        if not left.any():
            return rows, which
        which += left.view(np.uint8)
    return None


def _lines(cells: Array) -> bytes:
    """Join an array of bytes, which pads each with zeros, by line breaks."""
    codes = cells.astype(f"S{cells.itemsize + 1}").view(np.uint8)
    codes[cells.itemsize :: cells.itemsize + 1] = ord("\n")
    return codes[:-1].tobytes().translate(None, b"\0")


def _plain_numbers(cells: Cells, decimal: DecimalMark) -> Array | None:
    try:
        return _as_json("\n".join(cells).encode(errors="replace"), len(cells), decimal)
    except TypeError:
        with suppress(OverflowError):
            return np.array(cells, float) if set(map(type, cells)) <= {float, int, type(None)} else None
        return None


def _as_json(lines: bytes, count: int, decimal: DecimalMark) -> Array | None:
    """Read lines of plain digits as JSON, which is several times faster than float()."""
    if lines.translate(None, f"{_DIGITS}{_MARKS[decimal]}\n".encode()):
        return None
    listed = b",%s," % lines.translate(_AS_JSON)
    if b",," in listed:
        listed = listed.replace(b",,", b",null,").replace(b",,", b",null,")
    with suppress(ValueError):
        numbers = orjson.loads(b"[%s]" % listed[1:-1])
        return np.fromiter(numbers, float, count) if len(numbers) == count else None
    return None


def _checked(numbers: Array, quantity: Quantity) -> Array:
    least, most = np.fmin.reduce(numbers), np.fmax.reduce(numbers)
    is_integer = quantity.kind == "integer"
    if least == -ODD or quantity.impossible(least) or quantity.impossible(most):
        bounds = (quantity.above, quantity.at_least, quantity.below, quantity.at_most, -ODD)
        tests = (np.less_equal, np.less, np.greater_equal, np.greater, np.equal)
        wrong = [test(numbers, bound) for test, bound in zip(tests, bounds, strict=True) if bound is not None]
        numbers = np.where(np.any(wrong, axis=0), ODD, numbers)
    if is_integer and (broken := np.floor(numbers) < numbers).any():
        numbers = np.where(broken, ODD, numbers)
    return numbers


class _Known(dict[Any, float]):
    """Reads each different cell once."""

    def __init__(self, field: Field, quantity: Quantity, decimal: DecimalMark) -> None:
        self._field = field
        self._quantity = quantity
        self._decimal = decimal
        self._is_plain = _PLAIN_TEXT[decimal].fullmatch if quantity.is_numeric and field.plain else None

    def __missing__(self, cell: Any) -> float:
        self[cell] = number = math.nan if is_absent(cell) else self._read(cell)
        return number

    def _read(self, cell: Any) -> float:
        field = self._field
        try:
            if self._is_plain and isinstance(cell, str) and self._is_plain(cell):
                return float(field.scaled(float(cell.replace(",", "."))))
        except ValueError:
            pass
        try:
            values = field.read(cell, self._decimal)
        except InputError:
            return ODD
        if values and field.assumption(cell):
            return ODD  # the reading of its row says what was assumed
        if tuple(values) == field.keys and len(set(values.values())) == 1:
            return as_number(values[field.keys[0]], self._quantity)
        return ODD if values else math.nan


def is_absent(cell: object) -> bool:
    """Tell whether a cell from Python is empty: None, NaN, or the NA of pandas."""
    return cell is None or (isinstance(cell, float) and cell != cell) or type(cell).__name__ == "NAType"


def as_number(value: Scalar, quantity: Quantity) -> float:
    return float(quantity.choices.index(value) if isinstance(value, str) else value)


def read_texts(field: Field, cells: Cells) -> list[str | None]:
    """Return a column of text, with None for a cell that is refused."""

    def read(cell: object) -> str | None:
        try:
            return "" if is_absent(cell) else str(field.read(cell).get(field.keys[0], ""))
        except InputError:
            return None

    def is_plain(text: str) -> bool:
        if len(text) <= _LONGEST_BLANK and not text[-1:].isdigit() and is_blank(text):
            return not text
        return len(text) <= MAX_CELL_LENGTH and text.isprintable() and text == " ".join(text.split())

    return [cell if type(cell) is str and is_plain(cell) else read(cell) for cell in cells]
