"""Enters one decision in a register's workbook, and leaves the committee's other cells and sheets alone."""

import re
from collections.abc import Mapping
from io import BytesIO
from zipfile import ZipFile

from rulekit.compare.decisions import KEY, STATUS
from rulekit.files.errors import InputError

_NOT_KEPT = re.compile(r"xl/(media|charts|drawings/drawing|threadedComments|embeddings|slicers)")
_LONGEST_TEXT = 32_767  # in a cell


def with_row(
    content: bytes, file: str, key: str, cells: Mapping[str, str], start: Mapping[str, str]
) -> bytes:
    """Return the workbook with these cells, by heading, in the row of `key`. A new row has `start` too."""
    import openpyxl
    from openpyxl.cell.cell import ILLEGAL_CHARACTERS_RE

    with ZipFile(BytesIO(content)) as package:
        if any(map(_NOT_KEPT.match, package.namelist())):
            problem = "holds pictures, charts or threaded comments, which saving here would lose"
            raise InputError(problem, file=file, fix="Enter the decision in Excel, or remove them")
    if any(len(text) > _LONGEST_TEXT for text in cells.values()):
        raise InputError(f"a cell holds at most {_LONGEST_TEXT:,} characters", fix="Shorten the comment")
    book, stream = openpyxl.load_workbook(BytesIO(content), rich_text=True), BytesIO()
    headed = (
        (sheet, line, {str(text).strip(): column for column, text in enumerate(row, 1)})
        for sheet in book.worksheets
        for line, row in enumerate(sheet.iter_rows(values_only=True), 1)
    )
    sheet, heading_line, columns = next(found for found in headed if {KEY, STATUS} <= found[2].keys())
    lines = range(heading_line + 1, sheet.max_row + 1)
    line = next((at for at in lines if str(sheet.cell(at, columns[KEY]).value).strip() == key), None)
    row = cells if line else {**start, **cells, KEY: key}
    for heading in row.keys() & columns.keys():
        cell = sheet.cell(line or lines.stop, columns[heading])
        cell.value = ILLEGAL_CHARACTERS_RE.sub("", row[heading]) or None
        if cell.value:
            cell.data_type = "s"  # so that a comment which starts with = is no formula
    book.save(stream)
    return stream.getvalue()
