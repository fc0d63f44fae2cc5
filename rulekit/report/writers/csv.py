"""A document's tables as CSV, one after another, with numbers in full."""

import csv
import io
from collections.abc import Iterator

from rulekit.report import document as d
from rulekit.report.characters import clean
from rulekit.report.options import Options
from rulekit.report.writers.content import blocks_of, plain
from rulekit.report.writers.sheets import sheets_of
from rulekit.report.writers.statements import content_text


def render(document: d.Document, options: Options) -> bytes:
    sheets = sheets_of(document.blocks)
    rows: list[list[float | str]] = []
    for sheet in sheets:
        headers, entries = sheet.grid()
        rows += [[]] if rows else []
        rows += [[sheet.name]] if len(sheets) > 1 else []
        rows += [[*headers], *([entry.value for entry in row] for row in entries)]
    for notes in _numbered_lists(document.blocks):
        rows += [[], ["Notes"]]
        rows += [[str(number), plain(note)] for number, note in enumerate(notes.items, 1)]
    if not sheets:
        rows = [[line] for line in (document.title, *content_text(document.blocks).split("\n"))]
    stream = io.StringIO()
    csv.writer(stream).writerows(
        [_as_text(value) if isinstance(value, str) else value for value in row] for row in rows
    )
    return stream.getvalue().encode("utf-8-sig")  # without the mark, Excel misreads Greek and Japanese


def _numbered_lists(content: d.Content) -> Iterator[d.Bullets]:
    """Yield the lists of notes, which the tables refer to by number."""
    for block in blocks_of(content):
        if isinstance(block, d.Section):
            yield from _numbered_lists(block.blocks)
        elif isinstance(block, d.Bullets) and block.numbered:
            yield block


def _as_text(text: str) -> str:
    """Put an apostrophe before text that a spreadsheet would run as a formula."""
    text = clean(text)
    return "'" + text if text.lstrip().startswith(("=", "+", "-", "@")) else text
