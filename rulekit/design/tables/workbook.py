"""Excel workbooks, read with calamine."""

import re
import zipfile
from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import partial
from io import BytesIO
from posixpath import basename
from typing import Any
from xml.etree import ElementTree

from rulekit.design.tables.delimited import HEAD_ROWS
from rulekit.design.tables.grid import Grid, Row
from rulekit.design.units import is_unit
from rulekit.files.archive import open_archive
from rulekit.files.errors import InputError

MAX_WORKBOOK_BYTES = 200_000_000
MAX_EXPANDED_BYTES = 1_000_000_000
MAX_CELLS = 20_000_000  # of the rectangle from A1 to the last row and column with a value

_BLOCK = 1 << 22
_CELL = rb"<(?:\w+:)?c\s"
_WITH_CONTENT = re.compile(_CELL + rb"""[^<>]*?\br=["']([A-Za-z]{1,9})(\d{1,12})["'][^<>]*(?<!/)>""")
_ERROR = re.compile(
    _CELL + rb"""([^<>]*\bt=["']e["'][^<>]*)>(?:<[^<>]*f\b[^<]*(?:</[^<>]*>)?)?<[^<>]*v>([^<]*)"""
)
_NOT_CALCULATED = re.compile(
    _CELL
    + rb"""((?:(?!\bt=["']str)[^<>])*)><(?:\w+:)?f\b[^<]*(?:</(?:\w+:)?f>)?(?:<v ?/>|<v></v>)?</(?:\w+:)?c>"""
)
_UNNAMED = re.compile(rb"<(?:\w+:)?c(?:\s(?![^<>]*\br=)[^<>]*)?>")
_ROW = re.compile(rb"""<(?:\w+:)?row\b(?:[^<>]*?\br=["'](\d{1,12}))?""")
_STRING_COUNT = re.compile(rb"""uniqueCount\s*=\s*["'](\d{1,30})""")
_STYLED = re.compile(_CELL + rb"""([^<>]*\bs=["'](\d{1,9})["'][^<>]*)(?<!/)>""")
_PER_CENT_FORMATS = {"9": "0%", "10": "0.00%"}  # built into Excel
_LITERAL = re.compile(r'"([^"]*)"|\\(.)')
_REFERENCE = re.compile(rb"""\br=["']([A-Z]{1,3})(\d{1,7})""")


@dataclass
class _Survey:
    """What calamine does not tell of a sheet: its size, the errors in its cells, and the units shown."""

    rows: int = 0
    columns: int = 0
    faults: dict[tuple[int, int], str] = field(default_factory=dict)
    units: dict[tuple[int, int], tuple[str, int]] = field(default_factory=dict)  # shown by a cell's format

    def measure(self, block: bytes) -> None:
        if cells := _WITH_CONTENT.findall(block):
            letters, numbers = map(set, zip(*cells, strict=True))
            self.rows = max(self.rows, *map(int, numbers))
            self.columns = max(self.columns, *map(_column_number, letters))
        if _UNNAMED.search(block):  # such a cell follows the one before it, and so may a row
            pieces = _ROW.split(block)
            self.columns = max(self.columns, *(len(_UNNAMED.findall(row)) for row in pieces[::2]))
            for number in pieces[1::2]:
                self.rows = max(self.rows, int(number)) if number else self.rows + 1


def workbook_grids(content: bytes, file: str) -> list[Grid]:
    """Return a grid for each sheet. A hidden sheet's has no rows."""
    from python_calamine import CalamineWorkbook, SheetTypeEnum, SheetVisibleEnum

    damaged = InputError("is not a readable Excel workbook", file=file, fix="Save it again as .xlsx")
    with open_archive(content, file, MAX_EXPANDED_BYTES) as archive:
        try:
            units = _units_by_style(archive)
            surveys = {
                basename(member.filename): _survey(archive, member, file, units)
                for member in archive.infolist()
            }
            parts = _sheet_parts(archive)
        except (LookupError, ElementTree.ParseError):
            raise damaged from None
    try:
        book = CalamineWorkbook.from_filelike(BytesIO(content))
        shown = [
            sheet.name
            for sheet in book.sheets_metadata
            if sheet.visible == SheetVisibleEnum.Visible and sheet.typ == SheetTypeEnum.WorkSheet
        ]
        sheets = {name: _cells(book.get_sheet_by_name(name), surveys[parts[name]]) for name in shown}
    except (KeyboardInterrupt, SystemExit):
        raise
    except BaseException:  # a panic in calamine is not an Exception
        raise damaged from None
    grids = [
        Grid(file, rows[:HEAD_ROWS], partial(_each, rows), sheet=name if len(sheets) > 1 else "")
        for name, rows in sheets.items()
    ]
    hidden = [
        name for name, part in parts.items() if name not in sheets and part in surveys and surveys[part].rows
    ]
    return grids + [Grid(file, (), partial(_each, []), sheet=name, hidden=True) for name in hidden]


def _units_by_style(archive: zipfile.ZipFile) -> dict[int, tuple[str, int]]:
    """Return the unit that each style shows after a number, and what the number is multiplied by."""
    if "xl/styles.xml" not in archive.namelist():
        return {}
    styles = ElementTree.fromstring(archive.read("xl/styles.xml"))
    codes = {
        code.get("numFmtId", ""): code.get("formatCode", "")
        for code in styles.iterfind("{*}numFmts/{*}numFmt")
    }
    units = {}
    for index, style in enumerate(styles.iterfind("{*}cellXfs/{*}xf")):
        number = style.get("numFmtId", "")
        code = codes.get(number, _PER_CENT_FORMATS.get(number, "")).partition(";")[0]
        literal = "".join(map("".join, _LITERAL.findall(code))).strip()
        if "%" in re.sub(r"[_*].|\[.*?\]", "", _LITERAL.sub("", code)):
            units[index] = ("%", 100)
        elif literal == "%" or is_unit(literal):
            units[index] = (literal, 1)
    return units


def _each(rows: list[Row]) -> Iterator[Row]:
    return iter(rows)


def _sheet_parts(archive: zipfile.ZipFile) -> dict[str, str]:
    """Return the file that holds each sheet."""
    relations = ElementTree.fromstring(archive.read("xl/_rels/workbook.xml.rels"))
    targets = {relation.get("Id"): basename(relation.get("Target", "")) for relation in relations}
    return {
        sheet.get("name", ""): targets[value]
        for sheet in ElementTree.fromstring(archive.read("xl/workbook.xml")).iterfind(".//{*}sheet")
        for key, value in sheet.items()
        if key.endswith("}id")
    }


def _survey(
    archive: zipfile.ZipFile, member: zipfile.ZipInfo, file: str, units: dict[int, tuple[str, int]]
) -> _Survey:
    """Measure a sheet before calamine, which fills the whole rectangle in memory."""
    survey, overlap = _Survey(), b""
    with archive.open(member) as stream:
        while block := stream.read(_BLOCK):  # to the end, which proves its declared size
            # calamine reserves room for as many strings as the file claims.
            if any(int(count) > member.file_size for count in _STRING_COUNT.findall(block)):
                raise zipfile.BadZipFile
            block, overlap = overlap + block, block[-10_000:]
            survey.measure(block)
            if survey.rows * survey.columns > MAX_CELLS:
                raise InputError(
                    f"has a sheet of {survey.rows} rows and {survey.columns} columns, "
                    f"over the limit of {MAX_CELLS} cells",
                    file=file,
                    fix="Delete stray cells far from the table, or save it as CSV",
                )
            faults = _ERROR.findall(block) if b"#" in block else []
            if b"f>" in block or b"f " in block:
                faults += [(cell, b"a formula never calculated") for cell in _NOT_CALCULATED.findall(block)]
            for attributes, text in faults:
                if found := _REFERENCE.search(attributes):
                    survey.faults[int(found[2]) - 1, _column_number(found[1]) - 1] = text.decode("latin-1")
            for attributes, style in _STYLED.findall(block) if units else ():
                if int(style) in units and (found := _REFERENCE.search(attributes)):
                    survey.units[int(found[2]) - 1, _column_number(found[1]) - 1] = units[int(style)]
    return survey


def _column_number(letters: bytes) -> int:
    return sum((letter - 64) * 26**power for power, letter in enumerate(reversed(letters.upper())))


def _cells(sheet: Any, survey: _Survey) -> list[Row]:
    rows: list[list[object]] = sheet.to_python(skip_empty_area=False)
    for (row, column), text in survey.faults.items():
        rows.extend([] for _ in range(row + 1 - len(rows)))
        rows[row].extend([""] * (column + 1 - len(rows[row])))
        rows[row][column] = text
    for (row, column), (unit, times) in survey.units.items():
        number = rows[row][column] if 0 <= row < len(rows) and column < len(rows[row]) else None
        if isinstance(number, float | int) and not isinstance(number, bool):
            # Three decimals could be read as thousands.
            rows[row][column] = re.sub(r"(\.\d{3})$", r"\g<1>0", f"{number * times:.14g}") + f" {unit}"
    room = MAX_CELLS
    for (top, left), (bottom, right) in sheet.merged_cell_ranges or ():
        if top < len(rows) and left < len(rows[top]) and room > 0:
            for cells in rows[top : bottom + 1]:
                width = len(cells[left : right + 1])
                cells[left : right + 1] = [rows[top][left]] * width
                room -= width + 1
    return list(enumerate(rows, 1))
