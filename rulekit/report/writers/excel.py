"""Excel: the report's words, a sheet for each table, live calculations, and the provenance."""

from collections.abc import Mapping
from itertools import groupby
from typing import Any

from rulekit.report import document as d
from rulekit.report.characters import one_line
from rulekit.report.options import Options
from rulekit.report.writers import content as c
from rulekit.report.writers.sheets import CellContent, Sheet, sheets_of
from rulekit.report.writers.statements import content_text
from rulekit.report.writers.widths import shares
from rulekit.report.writers.workbook import Workbook, characters, row_height

_REPORT_WIDTHS = (30, 100)
_NARROWEST, _WIDEST, _PAGE = 11, 58, 230


def render(document: d.Document, options: Options) -> bytes:
    book = Workbook(document.title, document.author, document.footer)
    report = _Report(book, book.sheet("Report"))
    names: dict[int, str] = {}
    for sheet in sheets_of(document.blocks):
        name = _write_table(book, sheet)
        names |= {id(source): name for source in sheet.sources}
    report.write(document, names)
    # A live sheet holds one load case, so it would show the wrong utilisations for several.
    if live := [rating for rating in document.live if not rating.has_load_cases]:
        from rulekit.report.writers.live_sheets import write_live

        designs = [list(ratings) for _, ratings in groupby(live, key=lambda rating: id(rating.design))]
        for place, ratings in enumerate(designs, 1):
            write_live(book, ratings, f" {place}" if len(designs) > 1 else "")
    facts = [("Report", document.title), *c.title_details(document), *document.provenance]
    facts += [("Note", note) for note in (document.footer, document.disclaimer) if note]
    provenance = Sheet("Provenance", ["Item", "Detail"])
    provenance.entries = [
        [CellContent(c.plain(label)), CellContent(c.plain(value))] for label, value in facts
    ]
    _write_table(book, provenance, widest=110)
    return book.content()


def _write_table(book: Workbook, table: Sheet, widest: float = _WIDEST) -> str:
    sheet = book.sheet(table.name)
    headers, rows = table.grid()
    widths: list[float] = []
    for index, header in enumerate(headers):
        lines = [
            line for row in rows if isinstance(text := row[index].value, str) for line in text.split("\n")
        ]
        widths.append(
            min(
                widest,
                max(_NARROWEST, min(characters(header) + 4, 20), *(characters(line) + 3 for line in lines)),
            )
        )
    if sum(widths) > _PAGE:
        widths = shares([min(width, 18) for width in widths], widths, max(_PAGE, 18 * len(widths)))
    book.header(sheet, 0, [(header or " ", width) for header, width in zip(headers, widths, strict=True)])
    sheet.set_row(0, row_height([(header, width - 2) for header, width in zip(headers, widths, strict=True)]))
    for number, row in enumerate(rows, 1):
        texts = [(entry.value, width) for entry, width in zip(row, widths, strict=True)]
        sheet.set_row(number, row_height([(text, width) for text, width in texts if isinstance(text, str)]))
        for column, entry in enumerate(row):
            book.put(
                sheet,
                number,
                column,
                entry.value,
                "highlight" if entry.highlight else "line",
                entry.number_format,
            )
    sheet.autofilter(0, 0, len(rows), len(headers) - 1)
    return str(sheet.name)


class _Report:
    """The first sheet: all that is not a table, with a link where a table stood."""

    def __init__(self, book: Workbook, sheet: Any) -> None:
        self.book, self.sheet, self.row = book, sheet, 0
        self.last_link = (0, "")
        for column, width in enumerate(_REPORT_WIDTHS):
            sheet.set_column(column, column, width)

    def write(self, document: d.Document, sheet_names: Mapping[int, str]) -> None:
        self.line(document.title, "title")
        opening: list[d.Block] = [d.Paragraph(document.subtitle), d.Facts(c.title_details(document))]
        self.blocks([*opening, *document.blocks, d.Paragraph(document.disclaimer)], sheet_names)

    def line(self, text: str, look: str) -> None:
        self.book.put(self.sheet, self.row, 0, one_line(text), look)
        self.row += 1

    def link(self, name: str) -> None:
        """Write a link to a table's sheet, once for tables that follow each other there."""
        if self.last_link != (self.row, name):
            self.sheet.write_url(self.row, 0, "internal:'" + name.replace("'", "''") + "'!A1")
            self.line(f"See the sheet '{name}'.", "link")
            self.last_link = (self.row, name)

    def blocks(self, content: d.Content, sheet_names: Mapping[int, str]) -> None:
        for block in c.blocks_of(content):
            if isinstance(block, d.Section):
                self.row += 1
                self.line(c.plain(block.title), "section")
                self.blocks(block.blocks, sheet_names)
            elif name := sheet_names.get(id(block)):
                if isinstance(block, d.Table):
                    self.blocks(block.caption, sheet_names)
                self.link(name)
            elif isinstance(block, d.Figure):
                self.blocks(["Figure (drawn in HTML, Word and PDF): ", block.caption], sheet_names)
            elif isinstance(block, d.Facts):
                for pair in block.rows:
                    texts = [c.plain(text) for text in pair]
                    for column, text in enumerate(texts):
                        self.book.put(self.sheet, self.row, column, text, "prose" if column else "minor")
                    self.sheet.set_row(self.row, row_height(list(zip(texts, _REPORT_WIDTHS, strict=True))))
                    self.row += 1
            else:
                for line in filter(None, content_text(block).split("\n")):
                    self.book.prose(self.sheet, self.row, line, _REPORT_WIDTHS)
                    self.row += 1
