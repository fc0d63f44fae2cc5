"""CSV and its kin: tells the encoding and the delimiter, and streams the rows."""

import codecs
import csv
import io
from collections.abc import Callable, Iterable, Iterator
from itertools import islice
from typing import BinaryIO

from rulekit.design.names import Names
from rulekit.design.tables.grid import Delimited, Grid, Row
from rulekit.files.errors import InputError
from rulekit.files.text import Encoding, sniff_encoding

MAX_LINE_LENGTH = 100_000
HEAD_ROWS = 2000

_DELIMITERS = ",;\t|"
_BLOCK = 1 << 20
_ROWS_TRIED = 60


def delimited_grid(opener: Callable[[], BinaryIO], file: str, names: Names) -> Grid:
    with opener() as stream:
        start = stream.read(_BLOCK)
        encoding = _encoding(start, stream, file)
    sample = codecs.getincrementaldecoder(encoding.codec)("replace").decode(start)
    lines = list(islice(text_lines(io.StringIO(sample, newline=""), file), HEAD_ROWS))
    if len(start) == _BLOCK:
        lines.pop()  # it may be cut short

    def known_labels(delimiter: str) -> int:
        rows = _first_rows(lines[:_ROWS_TRIED], delimiter, file)
        cells = {str(cell) for _, row in rows if len(row) > 1 for cell in row}
        return sum(names.find(cell) is not None for cell in cells if not cell[:1].isdigit())

    delimiter = max(_DELIMITERS, key=known_labels)

    def rows() -> Iterator[Row]:
        with io.TextIOWrapper(opener(), encoding.codec, errors="replace", newline="") as text:
            yield from text_rows(text_lines(text, file), delimiter, file)

    head = _first_rows(lines, delimiter, file)
    warnings = (encoding.guess,) if encoding.guess else ()
    return Grid(file, head, rows, Delimited(encoding.codec, delimiter), warnings=warnings)


def _encoding(start: bytes, rest: BinaryIO, file: str) -> Encoding:
    """Return a file's encoding. The first character outside ASCII may come late in a long file."""
    encoding = sniff_encoding(start, file)
    if encoding.codec == "utf-8" and start.isascii():
        for block in iter(lambda: rest.read(_BLOCK), b""):
            if not block.isascii():
                return sniff_encoding(start[:2000] + block + rest.read(100), file)
    return encoding


def text_lines(text: io.TextIOBase, file: str) -> Iterator[str]:
    for number, line in enumerate(iter(lambda: text.readline(MAX_LINE_LENGTH + 1), ""), 1):
        if len(line) > MAX_LINE_LENGTH:
            problem = f"is longer than the limit of {MAX_LINE_LENGTH} characters"
            raise InputError(problem, file=file, place=number, fix="Check that the file is a table")
        yield line.replace("\0", "").lstrip("\ufeff")


def _first_rows(lines: Iterable[str], delimiter: str, file: str) -> list[Row]:
    """Return the rows before any fault, which is reported when the rows are read in earnest."""
    rows = []
    try:
        for row in text_rows(lines, delimiter, file):
            rows.append(row)
    except InputError:
        pass
    return rows


def text_rows(lines: Iterable[str], delimiter: str, file: str) -> Iterator[Row]:
    ended = False

    def watched() -> Iterator[str]:
        nonlocal ended
        yield from lines
        ended = True

    reader = csv.reader(watched(), delimiter=delimiter, skipinitialspace=True)
    line = 1
    try:
        for cells in reader:
            if ended:  # only an open quote makes the reader look past a row's last line
                raise csv.Error
            yield line, cells
            line = reader.line_num + 1
    except csv.Error:
        raise InputError(
            "a quotation mark opens here and is never closed", file=file, place=line, fix="Close or remove it"
        ) from None
