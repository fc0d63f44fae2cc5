"""An Excel workbook in which text is always text, with the looks that its sheets share."""

import io
import math
import re
from collections.abc import Sequence
from typing import Any

import xlsxwriter

from rulekit.report.characters import clean, one_line, text_width
from rulekit.report.writers.content import HIGHLIGHT
from rulekit.report.writers.office_package import without_dates

_LINE = {"bottom": 1, "bottom_color": "#D5DBE1", "valign": "top", "text_wrap": True}
_MINOR = {"font_color": "#5B6672", "valign": "top", "text_wrap": True}
_RIGHT = {"align": "right", "indent": 1}  # apart from the text in the next column
_LOOKS: dict[str, dict[str, object]] = {
    "title": {"bold": True, "font_size": 15, "font_color": "#1D3F5E"},
    "section": {"bold": True, "font_size": 11, "font_color": "#1D3F5E"},
    "prose": {"valign": "top", "text_wrap": True, "align": "left"},
    "header": {
        "bold": True,
        "font_color": "#FFFFFF",
        "bg_color": "#1D3F5E",
        "text_wrap": True,
        "valign": "top",
    },
    "link": {"font_color": "#1D5A96", "underline": 1},
    "line": _LINE,
    "highlight": _LINE | {"bg_color": f"#{HIGHLIGHT}", "bold": True},
    "typed": _LINE | {"bg_color": "#E4EEF7", "font_color": "#0000C0"} | _RIGHT,
    "entry": _LINE | {"bg_color": "#E4EEF7", "font_color": "#0000C0"},
    "figure": _LINE | {"bold": True} | _RIGHT,
    "utilisation": _LINE | {"bold": True, "num_format": "0.000"} | _RIGHT,
    "minor": _MINOR,
    "case": _MINOR | {"indent": 1},
    "minor figure": _MINOR | _RIGHT,
    "alarm": {"bold": True, "font_color": "#A3201A"},
}
_LONGEST_NAME, _LONGEST_TEXT, _TALLEST_ROW = 31, 32_767, 409
_LINE_HEIGHT = 13.2


def characters(text: str) -> float:
    """Return the width of text in the unit of a column's width."""
    return text_width(text) / 0.53


def row_height(texts: Sequence[tuple[str, float]]) -> float:
    """Return the height of a row of texts, each with its width: spreadsheets do not reliably fit it."""
    counts = (
        sum(max(1, math.ceil(characters(line) / (room - 2))) for line in text.split("\n"))
        for text, room in texts
    )
    return min(_TALLEST_ROW, 3 + _LINE_HEIGHT * max(counts, default=1))


class Workbook:
    def __init__(self, title: str, author: str, footer: str) -> None:
        self._stream = io.BytesIO()
        font = {"font_name": "Arial", "font_size": 10}
        self._book = xlsxwriter.Workbook(self._stream, {"in_memory": True, "default_format_properties": font})
        self._book.set_properties({"title": one_line(title), "author": one_line(author)})
        self._footer = "&L&8 " + one_line(footer)[:110].replace("&", "&&") + "&R&8 &P / &N"
        self._looks: dict[tuple[str, str], Any] = {}
        self._names = {"history"}  # Excel keeps this one for itself

    def sheet(self, wanted: str) -> Any:
        base = one_line(re.sub(r"[\[\]:*?/\\]|[^\x00-\uffff]", " ", wanted))
        name, count = base[:_LONGEST_NAME].strip("' ") or "Table", 1
        while name.lower() in self._names:
            count += 1
            name = f"{base[: _LONGEST_NAME - 4].strip(chr(39) + ' ') or 'Table'} {count}"
        self._names.add(name.lower())
        sheet = self._book.add_worksheet(name)
        sheet.hide_gridlines(2)
        sheet.set_paper(9)  # A4
        sheet.set_margins(left=0.5, right=0.5)
        sheet.set_landscape()
        sheet.fit_to_pages(1, 0)
        sheet.set_footer(self._footer)
        return sheet

    def look(self, name: str, number_format: str = "") -> Any:
        if (name, number_format) not in self._looks:
            extra = {"num_format": number_format} | _RIGHT if number_format else {}
            self._looks[name, number_format] = self._book.add_format(_LOOKS[name] | extra)
        return self._looks[name, number_format]

    def put(
        self, sheet: Any, row: int, column: int, value: float | str | None, look: str, number_format: str = ""
    ) -> None:
        style = self.look(look, number_format)
        if value is None or value == "":
            sheet.write_blank(row, column, None, style)
        elif isinstance(value, bool):
            sheet.write_boolean(row, column, value, style)
        elif isinstance(value, str):
            text = clean(value)[: _LONGEST_TEXT - 1]
            # XlsxWriter would take text of this shape for its own rich-text XML.
            sheet.write_string(
                row, column, text + " " * (text.startswith("<r>") and text.endswith("</r>")), style
            )
        else:
            sheet.write_number(row, column, value, style)

    def prose(self, sheet: Any, row: int, text: str, widths: Sequence[float]) -> None:
        """Write text across the first columns."""
        sheet.merge_range(row, 0, row, len(widths) - 1, "", self.look("prose"))
        self.put(sheet, row, 0, text, "prose")
        sheet.set_row(row, row_height([(text, sum(widths))]))

    def header(self, sheet: Any, row: int, columns: Sequence[tuple[str, float]]) -> None:
        for column, (title, width) in enumerate(columns):
            sheet.set_column(column, column, width)
            self.put(sheet, row, column, title, "header" if title else "prose")
        sheet.freeze_panes(row + 1, 0)
        sheet.repeat_rows(row)

    def heading(self, sheet: Any, title: str, note: str, columns: Sequence[tuple[str, float]]) -> None:
        """Write the heading of a sheet in its first three rows."""
        self.put(sheet, 0, 0, title, "title")
        self.prose(sheet, 1, note, [width for _, width in columns[:7]])
        self.header(sheet, 2, columns)

    def content(self) -> bytes:
        self._book.close()
        return without_dates(self._stream.getvalue())
