"""Rows of cells, from a text file or from one sheet of a workbook."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass

from rulekit.design.numbers import parse_number
from rulekit.design.typed import is_blank, tidy
from rulekit.design.units import is_no_unit, is_unit

MAX_TITLE_ROWS = 100
TABLE_SUFFIXES = (".csv", ".tsv", ".tab", ".txt", ".xlsx", ".xlsm")
_SUMMARIES = ("total", "totals", "grand total", "sum", "average", "合計")

Row = tuple[int, Sequence[object]]  # with its line or row number


@dataclass(frozen=True)
class Delimited:
    encoding: str
    delimiter: str


@dataclass(frozen=True)
class Grid:
    file: str
    head: Sequence[Row]  # the first rows, from which the layout is told
    rows: Callable[[], Iterator[Row]]
    text: Delimited | None = None
    sheet: str = ""  # named only where a workbook has several
    warnings: tuple[str, ...] = ()
    hidden: bool = False

    def place(self, line: int, column: int | None = None) -> str:
        if self.text:
            return f"line {line}"
        where = f"row {line}" if column is None else f"cell {column_letters(column)}{line}"
        return f"sheet '{self.sheet}', {where}" if self.sheet else where


def column_letters(index: int) -> str:
    return (column_letters(index // 26 - 1) if index >= 26 else "") + chr(ord("A") + index % 26)


def filled(cells: Sequence[object]) -> dict[int, object]:
    return {column: cell for column, cell in enumerate(cells) if cell != "" and not is_blank(cell)}


def is_number(cell: object) -> bool:
    """Tell whether a cell holds a number, with at most a unit beside it."""
    number = parse_number(tidy(cell))
    return bool(number and (is_no_unit(number.unit) or is_unit(number.unit)))


def is_summary(cells: Sequence[object]) -> bool:
    first = next((cell for cell in cells if cell != "" and not is_blank(cell)), "")
    return tidy(first).lower().rstrip(":") in _SUMMARIES


def is_note(cells: Sequence[object]) -> bool:
    """Tell whether a row is empty, a `#` comment, a total, or one text, which a merged cell repeats."""
    texts = [tidy(cell) for cell in filled(cells).values()]
    if not texts or is_summary(cells):
        return True
    comment = texts[0].startswith("# ") and not any(map(str.isdigit, texts))
    worded = any(map(str.isalpha, texts[0])) or not any(map(str.isdigit, texts[0]))
    return comment or (len(set(texts)) == 1 and worded and not is_number(texts[0]))
