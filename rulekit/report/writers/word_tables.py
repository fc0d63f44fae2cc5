"""The frame of a table as WordprocessingML."""

from collections.abc import Sequence

from rulekit.report import document as d
from rulekit.report.writers.word_text import WordText

CELL_MARGINS = 160


def left_bar(colour: str, size: int) -> str:
    side = f'<w:left w:val="single" w:sz="{size}" w:space="0" w:color="{colour}"/>'
    return f"<w:tcBorders>{side}</w:tcBorders>"


def table_cell(paragraphs: str, width: float, properties: str = "", span: int = 1) -> str:
    size = f'<w:tcW w:w="{width:.0f}" w:type="dxa"/>' + f'<w:gridSpan w:val="{span}"/>' * (span > 1)
    return f"<w:tc><w:tcPr>{size}{properties}</w:tcPr>{paragraphs}</w:tc>"


def table_row(
    text: WordText, cells: str, whole: bool = True, is_header: bool = False, change: d.Change | None = None
) -> str:
    properties = "<w:cantSplit/>" * whole + "<w:tblHeader/>" * is_header + text.tracked(change)
    return f"<w:tr><w:trPr>{properties}</w:trPr>{cells}</w:tr>"


def table(text: WordText, style: str, widths: Sequence[float], rows: Sequence[str]) -> str:
    """Return a table and a thin paragraph after it, without which Word joins it to the next table."""
    columns = "".join(f'<w:gridCol w:w="{size:.0f}"/>' for size in widths)
    look = 'w:val="0600" w:firstRow="0"' if style == "ReportPlain" else 'w:val="0620" w:firstRow="1"'
    properties = (
        f'<w:tblStyle w:val="{text.file.style_ids[style]}"/><w:tblW w:w="{sum(widths):.0f}" w:type="dxa"/>'
        f'<w:tblLayout w:type="fixed"/><w:tblLook {look}/>'
    )
    whole = f"<w:tbl><w:tblPr>{properties}</w:tblPr><w:tblGrid>{columns}</w:tblGrid>{''.join(rows)}</w:tbl>"
    return whole + text.paragraph("", "TableGap") if rows else ""
