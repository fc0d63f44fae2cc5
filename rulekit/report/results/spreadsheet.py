"""Results as an Excel workbook, written a row at a time."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from tempfile import TemporaryDirectory
from textwrap import wrap
from typing import Any, BinaryIO

import xlsxwriter
from xlsxwriter.exceptions import FileCreateError

from rulekit.evaluate.batch.results import Batch, Labels
from rulekit.formula.reference import Reference
from rulekit.library.ruleset import RuleSet
from rulekit.report.characters import one_line
from rulekit.report.results.layout import Content, Layout
from rulekit.report.results.summary import Summary
from rulekit.report.views.batch import about

ROWS_A_SHEET = 1_048_575  # under the headings
_WIDTHS = {"name": 26, "error": 40, "notes": 60, "indicative": 52}
_ABOUT_WIDTH = 110
_TONES = {"pass": "#1B6B3A", "fail": "#B3261E", "bad_row": "#B3261E"}


@dataclass(frozen=True)
class Spreadsheet:
    layout: Layout

    def encode(self, batch: Batch) -> list[Content]:
        return list(self.layout.columns(batch))

    def write(
        self, stream: BinaryIO, chunks: Iterable[list[Content]], rules: Sequence[RuleSet], done: Summary
    ) -> None:
        font = {"font_name": "Arial", "font_size": 10}
        with TemporaryDirectory() as folder:
            options = {"constant_memory": True, "tmpdir": folder, "default_format_properties": font}
            book = xlsxwriter.Workbook(stream, {**options, "use_zip64": True})
            sheets = _Sheets(book, self.layout.headings)
            try:
                for columns in chunks:
                    for cells in zip(*map(_cells, columns), strict=True):
                        sheets.add(cells)
                sheets.finish()
                _write_about(book, about(done, rules))
                book.close()
            except FileCreateError as error:
                raise error.args[0] from None
            finally:
                for sheet in book.worksheets():
                    sheet.row_data_fh.close()


class _Sheets:
    """Goes on to another sheet when one is full."""

    def __init__(self, book: Any, headings: Sequence[str]) -> None:
        self._book = book
        self._headings = headings
        self._sheet: Any = None
        self._row = ROWS_A_SHEET
        self._figure = book.add_format({"num_format": "0.000", "align": "right", "indent": 2})
        self._line = book.add_format({"align": "right", "indent": 1})
        self._tones = {word: book.add_format({"font_color": colour}) for word, colour in _TONES.items()}
        self._heading = book.add_format({"bold": True, "bg_color": "#E8ECF1"})

    def add(self, cells: Sequence[str | float]) -> None:
        if self._row == ROWS_A_SHEET:
            self.finish()
            self._start()
        self._row += 1
        for column, cell in enumerate(cells):
            if isinstance(cell, str):
                if cell:
                    self._sheet.write_string(
                        self._row, column, cell, self._tones.get(cell) if column else None
                    )
            elif cell == cell:
                self._sheet.write_number(self._row, column, cell, self._figure if column > 1 else self._line)

    def finish(self) -> None:
        if self._sheet:
            self._sheet.autofilter(0, 0, self._row, len(self._headings) - 1)

    def _start(self) -> None:
        count = len(self._book.worksheets())
        self._sheet = sheet = self._book.add_worksheet(f"Results {count + 1}" if count else "Results")
        self._row = 0
        sheet.freeze_panes(1, 1)
        for column, heading in enumerate(self._headings):
            fitting = len(heading) + 4  # with the filter's button
            sheet.set_column(column, column, max(fitting, _WIDTHS.get(Reference.of(heading).name, 0)))
            sheet.write_string(0, column, _text(heading), self._heading)


def _cells(content: Content) -> Sequence[str | float]:
    if isinstance(content, Labels):
        return Labels(content.codes, tuple(map(_text, content.words))).tolist()
    return [text and _text(text) for text in content] if isinstance(content, list) else list(content.tolist())


def _text(text: str) -> str:
    """XlsxWriter takes text between <r> and </r> for its own markup."""
    text = one_line(text)
    return f"{text} " if text.endswith("</r>") else text


def _write_about(book: Any, rows: Sequence[tuple[str, str]]) -> None:
    sheet = book.add_worksheet("About")
    looks = [book.add_format({"bold": bold, "text_wrap": True, "valign": "top"}) for bold in (True, False)]
    sheet.set_column(0, 0, 30)
    sheet.set_column(1, 1, _ABOUT_WIDTH)
    for row, cells in enumerate(rows):
        sheet.set_row(row, 2 + 13 * max(len(wrap(cells[0], 30)), len(wrap(cells[1], _ABOUT_WIDTH)), 1))
        for column, text in enumerate(cells):
            sheet.write_string(row, column, _text(text), looks[column])
