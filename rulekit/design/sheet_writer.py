"""Writes a design as an Excel data sheet, with drop-down lists of choices and units."""

from collections.abc import Sequence
from io import BytesIO
from typing import Any

from rulekit.design import units
from rulekit.design.model import Design
from rulekit.design.names import names_of
from rulekit.design.starter import by_topic, guidance, often_given, reported_by_key, written
from rulekit.library.rows import Rows
from rulekit.library.vocabulary import Quantity, Scalar, Vocabulary, load_vocabulary

_KEY, _VALUE = 1, 2  # columns
_NOTES_WIDTH = 58
_LONGEST_LIST = 255  # Excel's limit for a list typed into a cell's validation
_SPARE_ROWS = 3
_RULED = {"bottom": 1, "bottom_color": "#D0D5DB", "valign": "top"}
_STYLES: dict[str, dict[str, object]] = {
    "title": {"bold": True, "font_size": 15},
    "remark": {"font_color": "#555555", "text_wrap": True, "valign": "top"},
    "heading": {"bold": True, "font_color": "#FFFFFF", "bg_color": "#1F3A5F"},
    "topic": {"bold": True, "bg_color": "#DFE6EF"},
    "label": {**_RULED, "text_wrap": True},
    "note": {**_RULED, "font_color": "#555555", "text_wrap": True},
    "entry": {
        "border": 1,
        "border_color": "#D0D5DB",
        "bg_color": "#FFFBE6",
        "valign": "top",
        "align": "left",
    },
}


def design_sheet(design: Design, vocabulary: Vocabulary | None = None, remarks: Sequence[str] = ()) -> bytes:
    import xlsxwriter

    vocabulary = vocabulary or load_vocabulary()
    content = BytesIO()
    options = {"in_memory": True, "strings_to_formulas": False, "strings_to_urls": False}
    with xlsxwriter.Workbook(content, options) as book:
        sheet = _Sheet(book, vocabulary.part_names)
        sheet.open(remarks)
        sheet.text("Design name", "name", design.name)
        if design.example:
            sheet.text("", "example", "yes")
        for title, inputs in by_topic(vocabulary, design.inputs):
            sheet.topic(title)
            for name, quantity in inputs.items():
                sheet.quantity(
                    name, quantity, [design.inputs.get(key) for key in vocabulary.full_names(name)]
                )
        sheet.topic("Given", "Measured or agreed values, which replace what the rules work out.")
        for key in dict.fromkeys((*design.given, *often_given(vocabulary))):
            known = vocabulary.find(key) or Quantity(title="")
            plain = Quantity(title=known.title, unit=known.unit)
            sheet.quantity(f"given.{key}", plain, [design.given.get(key)])
        sheet.spare("Type a name, as 'rulekit show' lists it, under Key.")
        sheet.topic("Project", "Any details for the cover of a report.")
        for key in dict.fromkeys((*design.details, *names_of(vocabulary).spellings.details)):
            sheet.text(key.replace("_", " ").capitalize(), f"project.{key}", design.details.get(key, ""))
        if reported := reported_by_key(design):
            sheet.topic(
                "Reported", "Another program's results. They are shown beside a rating, not used in it."
            )
            for key, value in reported.items():
                sheet.text("", key, written(value))
    return content.getvalue()


class _Sheet:
    def __init__(self, book: Any, parts: Sequence[str]) -> None:
        self.sheet = book.add_worksheet("Design")
        self.styles = {name: book.add_format(style) for name, style in _STYLES.items()}
        self.parts = parts
        self.unit_column = _VALUE + len(parts) + 1
        self.last_column = self.unit_column + 1
        self.row = 0

    def open(self, remarks: Sequence[str]) -> None:
        sheet = self.sheet
        sheet.write_string(0, 0, "Design data sheet", self.styles["title"])
        advice = "Fill in the yellow cells, and leave empty what you do not know. A unit may be changed."
        text = "\n".join((advice, *remarks))
        sheet.merge_range(1, 0, 1, self.last_column, text, self.styles["remark"])
        sheet.set_row(1, 6 + 15 * sum(1 + len(line) // 170 for line in text.splitlines()))
        headings = ("Quantity", "Key", "Value", *(part.capitalize() for part in self.parts), "Unit", "Notes")
        sheet.write_row(2, 0, headings, self.styles["heading"])
        for column, width in enumerate((44, 22, 24, *[24] * len(self.parts), 10, _NOTES_WIDTH)):
            sheet.set_column(column, column, width)
        sheet.freeze_panes(0 if remarks[1:] else 3, 0)  # many remarks would fill the screen
        sheet.hide_gridlines(2)
        sheet.set_landscape()
        sheet.set_paper(9)  # A4
        sheet.fit_to_pages(1, 0)
        sheet.repeat_rows(2)
        self.row = 2

    def line(self, title: str, key: str, note: str, style: str = "label") -> None:
        self.row += 1
        cells = (title, key, *[""] * (self.last_column - 2))
        self.sheet.write_row(self.row, 0, cells, self.styles[style])
        self.sheet.write(self.row, self.last_column, note, self.styles["note" if style == "label" else style])

    def topic(self, title: str, note: str = "") -> None:
        self.line(title, "", note, "topic")

    def entry(self, column: int, value: Scalar | None, choices: Sequence[str] = ()) -> None:
        if isinstance(value, Rows):
            value = written(value)
        if isinstance(value, bool):
            value = "yes" if value else "no"
        write = self.sheet.write_string if value and isinstance(value, str) else self.sheet.write
        write(self.row, column, value, self.styles["entry"])
        if len(choices) > 1 and len(",".join(choices)) <= _LONGEST_LIST:
            listed = {"validate": "list", "source": list(choices), "error_type": "warning"}
            self.sheet.data_validation(self.row, column, self.row, column, listed)

    def text(self, title: str, key: str, value: str) -> None:
        self.line(title, key, "")
        if self.parts:
            self.sheet.merge_range(self.row, _VALUE, self.row, self.unit_column - 1, "", self.styles["entry"])
        self.entry(_VALUE, value)

    def quantity(self, key: str, quantity: Quantity, values: Sequence[Scalar | None]) -> None:
        note = guidance(quantity)
        self.line(quantity.title, key, note.replace(": false.", ": no.").replace(": true.", ": yes."))
        choices = ("yes", "no") if quantity.kind == "flag" else quantity.choices
        for column, value in enumerate(values, _VALUE + quantity.each):
            self.entry(column, value, choices)
        if len(others := units.alternatives(quantity.unit)) > 1:
            self.entry(self.unit_column, quantity.unit, others)
        else:
            self.sheet.write(self.row, self.unit_column, quantity.unit, self.styles["label"])

    def spare(self, note: str) -> None:
        for index in range(_SPARE_ROWS):
            self.line("", "", "" if index else note)
            for column in range(_KEY, self.unit_column):
                self.entry(column, None)
