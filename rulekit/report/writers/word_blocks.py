"""Blocks as WordprocessingML. Widths are in twentieths of a point."""

from collections.abc import Sequence
from dataclasses import replace

from rulekit.report import document as d
from rulekit.report.characters import one_line
from rulekit.report.charts import METAFILES, Image
from rulekit.report.charts.png import chart_png
from rulekit.report.writers import content as c
from rulekit.report.writers.outline import Heading, Introduction
from rulekit.report.writers.widths import chart_width_mm, column_widths, is_short, label_width
from rulekit.report.writers.word_formulas import formulas
from rulekit.report.writers.word_tables import CELL_MARGINS, left_bar, table, table_cell, table_row
from rulekit.report.writers.word_text import BlockPlace, WordText, shading

_TABLE_EM, _PER_MM, _LIST_INDENT = 170, 56.7, 340
_WASH = shading("F1F3F5")
_BAR, _TINT = left_bar("B26A00", 12), shading(c.HIGHLIGHT)


class WordBlocks:
    def __init__(self, text: WordText) -> None:
        self.text = text

    def blocks(self, content: d.Content, place: BlockPlace) -> str:
        return "".join(self.block(block, place) for block in c.blocks_of(content))

    def paragraph(self, text: d.Text, place: BlockPlace, properties: str = "") -> str:
        return self.text.line(self.text.runs(text, place.room, place.change), place, properties)

    def block(self, block: d.Block | Heading, place: BlockPlace) -> str:
        match block:
            case Heading():
                inner = self.text.bookmarked(block.anchor, self.text.runs(block.title))
                return self.text.paragraph(
                    inner, f"Heading{min(block.level, 4)}", "<w:pageBreakBefore/>" * block.new_page
                )
            case d.Paragraph():
                style = "Note" if block.small and place.style == "Normal" else place.style
                leads = isinstance(block, Introduction)
                space = '<w:spacing w:before="160" w:after="60"/>' * leads
                return self.paragraph(
                    block.text, replace(place, style=style, keep=place.keep or leads), space
                )
            case d.Bullets():
                return self.bullets(block, place)
            case d.Callout():
                ink, tint = c.TONE_COLOURS[block.tone]
                content = [d.Paragraph(d.Strong(block.title)) if block.title else "", block.content]
                cell = self.cell(
                    content, replace(place, style="ListParagraph"), left_bar(ink, 18) + shading(tint)
                )
                whole = is_short(d.Row([content]), [place.room / _TABLE_EM])
                return table(self.text, "ReportPlain", [place.room], [table_row(self.text, cell, whole)])
            case d.Facts():
                return self.facts(block, place)
            case d.Equation() | d.Cases():
                return formulas(self.text, block, place)
            case d.Table():
                return self.table(block, place)
            case d.SideBySide():
                return "".join(self.panels(row, place) for row in c.panel_rows(block))
            case d.Figure():
                return self.figure(block, place.room)
        return self.blocks([d.Paragraph(d.Strong(block.title)), *block.blocks], place)

    def bullets(self, block: d.Bullets, place: BlockPlace) -> str:
        number = self.text.file.new_list(numbered=True) if block.numbered else self.text.file.bullets
        listed = f'<w:numPr><w:ilvl w:val="0"/><w:numId w:val="{number}"/></w:numPr>'
        style = "ListParagraph" if place.style == "Normal" else place.style
        inside = replace(place, room=place.room - _LIST_INDENT, style=style)
        return "".join(self.paragraph(item, inside, listed) for item in block.items)

    def figure(self, block: d.Figure, room: float) -> str:
        content, across, up = chart_png(block.chart)
        size = chart_width_mm(across, up, room / _PER_MM)
        file, description = self.text.file, one_line(c.plain(block.caption)) or "Chart"
        if isinstance(block.chart, Image) and block.chart.media_type in METAFILES:
            picture = file.metafile(content, block.chart.media_type, (size, size * up / across), description)
        else:
            picture = file.picture(content, size, description)
        caption = self.paragraph(block.caption, BlockPlace(room, "FigureCaption")) if block.caption else ""
        return self.text.line(picture, BlockPlace(room, "Equation", keep=bool(caption))) + caption

    def cell(
        self, content: d.Content, place: BlockPlace, properties: str = "", span: int = 1, anchor: str = ""
    ) -> str:
        inner = self.blocks(content, replace(place, room=place.room - CELL_MARGINS)) or self.text.line(
            "", place
        )
        inner = inner.replace("</w:pPr>", "</w:pPr>" + self.text.bookmarked(anchor), 1)
        return table_cell(inner, place.room, properties, span)

    def facts(self, block: d.Facts, place: BlockPlace) -> str:
        left = (label_width(block, place.room / _TABLE_EM) + 1.5) * _TABLE_EM
        labels, values = BlockPlace(left, "TableText"), BlockPlace(place.room - left, "TableText")
        cells = (self.cell(d.Muted(label), labels) + self.cell(value, values) for label, value in block.rows)
        rows = [table_row(self.text, pair, whole=False) for pair in cells]
        return table(self.text, "ReportPlain", [labels.room, values.room], rows)

    def panels(self, panels: Sequence[d.Panel], place: BlockPlace) -> str:
        room = place.room / len(panels)
        titles = "".join(
            self.cell(
                panel.title, BlockPlace(room, "TableHeading"), _BAR + _TINT if panel.highlight else _WASH
            )
            for panel in panels
        )
        bodies = "".join(self.cell(panel.content, BlockPlace(room, "TableText")) for panel in panels)
        whole = is_short(d.Row([panel.content for panel in panels]), [room / _TABLE_EM] * len(panels))
        rows = [table_row(self.text, titles, is_header=True), table_row(self.text, bodies, whole)]
        return table(self.text, "ReportPanels", [room] * len(panels), rows)

    def table(self, block: d.Table, place: BlockPlace) -> str:
        columns, ems = c.columns_of(block), column_widths(block, place.room / _TABLE_EM)
        widths = [size * _TABLE_EM for size in ems]
        headers = (
            self.cell(
                column.header, BlockPlace(size, "TableHeading", column.align), '<w:vAlign w:val="bottom"/>'
            )
            for column, size in zip(columns, widths, strict=True)
        )
        rows = [table_row(self.text, "".join(headers), is_header=True)]
        for row in block.rows:
            if isinstance(row, d.Group):
                title = self.cell(
                    d.Strong(row.title), BlockPlace(place.room, "TableText", keep=True), _WASH, len(columns)
                )
                rows.append(table_row(self.text, title))
                continue
            bars = c.highlight_starts(row)
            cells = (
                self.cell(
                    cell.content,
                    BlockPlace(
                        sum(widths[index : index + cell.span]), "TableText", columns[index].align, row.change
                    ),
                    _BAR * (index in bars) + (shading(cell.shade) if cell.shade else _TINT * cell.highlight),
                    cell.span,
                    "" if index else row.anchor,
                )
                for index, cell in c.placed_cells(row, len(columns))
            )
            rows.append(table_row(self.text, "".join(cells), is_short(row, ems), change=row.change))
        caption = (
            self.paragraph(block.caption, BlockPlace(place.room, "Caption", keep=True))
            if block.caption
            else ""
        )
        return caption + table(self.text, "ReportTable", widths, rows)
