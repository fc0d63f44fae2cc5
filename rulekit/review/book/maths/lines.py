"""Sets out the passages of a clause as lines of marks, with each row of an array or table on its own."""

import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import islice, takewhile

from rulekit.review.book.maths.joining import Notation, joined, with_numbers
from rulekit.review.book.maths.latex import latex_marks
from rulekit.review.book.maths.marks import (
    CELL,
    EQUALS,
    GAP,
    OPERATORS,
    RELATIONS,
    Mark,
    Row,
    plain,
    symbols_in,
    text_marks,
)
from rulekit.review.book.model import BookEquation, BookPlace, Passage, Picture, Piece, Text

PICTURE = Mark("unknown", "a picture")
MAX_MARKS = 3000  # of one line
_EQUATION_NUMBER = re.compile(r"\s*\([0-9][0-9.-]*[a-z]?\)\s*")
_LABEL = re.compile(
    r"\s*(?:\(?(?:[A-Za-z]|[ivx]{2,4}|[0-9]{1,2})\)"
    r"|[-•](?= [A-Za-z]{2})|[A-Z]{0,3}[0-9]+(?:\.[0-9]+){2,})(?:\s+|$)"
)


@dataclass(frozen=True)
class Line:
    marks: Row
    place: BookPlace
    is_displayed: bool = False


def lines_of(passages: Iterable[Passage], notation: Notation) -> list[Line]:
    lines: list[Line] = []
    for passage in passages:
        is_labelled = bool(_LABEL.match(passage.text[:30]))
        for marks, is_displayed in _rows_of(passage):
            if len(marks) > MAX_MARKS:
                marks = (*marks[:MAX_MARKS], Mark("unknown", f"a line over the limit of {MAX_MARKS:,} marks"))
            row = joined(marks, notation)
            if row and lines and not is_labelled and _runs_on(lines[-1].marks, row):
                lines[-1] = replace(lines[-1], marks=_run_on(lines[-1].marks, row))
            elif row:
                lines.append(Line(row, passage.place, is_displayed))
            is_labelled = False
    return list(_with_tables_written_out(lines, notation))


def _runs_on(before: Row, row: Row) -> bool:
    """Return whether a row carries on the formula before it, or is a condition in brackets after it."""
    if EQUALS not in before or CELL in before or CELL in row or len(before) > MAX_MARKS:
        return False
    if before[-1].is_sign(*OPERATORS, "="):
        return True
    if row[0].is_sign("("):
        inside = takewhile(lambda mark: not mark.is_sign(")"), row)
        return any(mark.kind == "word" or mark.is_sign(*RELATIONS) for mark in inside)
    return row[0].is_sign(*OPERATORS) and before[-1].kind != "word"


def _run_on(before: Row, row: Row) -> Row:
    is_repeated = before[-1] == row[0] and row[0].is_sign("+", "*", "=")  # as printers do at a break
    return (*before, *row[is_repeated:])


def _rows_of(passage: Passage) -> Iterator[tuple[Row, bool]]:
    first, *others = passage.cells[: MAX_MARKS + 1]
    if first and isinstance(first[0], Text) and (label := _LABEL.match(first[0].text)):
        first = (Text(first[0].text[label.end() :]), *first[1:])
    if others:
        cells = [
            tuple(mark for row, _ in _cell_rows(cell) for mark in (*row, GAP))[:-1]
            for cell in (first, *others)
        ]
        marks = tuple(mark for cell in cells for mark in (*cell, CELL))[:-1]
        yield from ((row, False) for row in _unstacked(_closed_up(marks, CELL)))
    else:
        yield from ((row, shown) for marks, shown in _cell_rows(first) for row in _unstacked(marks))


def _cell_rows(pieces: Sequence[Piece]) -> Iterator[tuple[Row, bool]]:
    marks: list[Mark] = []
    is_displayed = follows_equation = False
    for piece in pieces[: MAX_MARKS + 1]:
        if isinstance(piece, Picture):
            marks.append(PICTURE)
        elif isinstance(piece, BookEquation):
            if piece.is_displayed and marks:
                yield tuple(marks), is_displayed
                marks, is_displayed = [], False
            new = _closed_up(with_numbers(latex_marks(piece.latex)), GAP)
            is_apart = follows_equation and marks and new and not marks[-1].is_sign(*OPERATORS, *RELATIONS)
            marks += [GAP, *new] if is_apart and not new[0].is_sign(*OPERATORS, *RELATIONS) else new
            is_displayed |= piece.is_displayed
        elif follows_equation and _EQUATION_NUMBER.fullmatch(piece.text):
            continue
        elif piece.script:
            marks += (
                [Mark(piece.script, parts=(tuple(text_marks(piece.text)),))] if piece.text.strip() else []
            )
        else:
            for index, text in enumerate(piece.text.split("\n")):
                if index and marks:
                    yield tuple(marks), is_displayed
                    marks, is_displayed = [], False
                marks += islice(text_marks(text), MAX_MARKS + 1)
        is_blank = isinstance(piece, Text) and not piece.text.strip()
        follows_equation = isinstance(piece, BookEquation) or (follows_equation and is_blank)
    if marks:
        yield tuple(marks), is_displayed


def _closed_up(row: Row, space: Mark) -> Row:
    """Remove the spaces that only align a formula at its equals sign or at an operator."""
    signs = ("=",) if space == CELL else (*RELATIONS, *OPERATORS)
    kept: list[Mark] = []
    for mark in row:
        if mark.is_sign(*signs) and kept[-1:] == [space] and EQUALS not in kept[:-1] * (mark == EQUALS):
            kept.pop()
        if mark != space or not (kept and kept[-1].is_sign(*signs)):
            kept.append(mark)
    return tuple(kept)


def _is_a_line(row: Row) -> bool:
    return any(mark.is_sign(*RELATIONS) for mark in row)


def _unstacked(row: Row) -> Iterator[Row]:
    whole = [mark for mark in row if mark.kind != "space"]
    if len(whole) == 1 and whole[0].kind == "fraction" and all(map(_is_a_line, whole[0].parts)):
        # Text recognition takes the underlining of one line for a bar over the next.
        yield from (line for part in whole[0].parts for line in _unstacked(part))
        return
    at = next((index for index, mark in enumerate(row) if mark.kind == "rows"), None)
    if at is None:
        yield row
        return
    before, after = row[:at], row[at + 1 :]
    before = before[:-1] if before and before[-1].is_sign("{") else before
    after = after[1:] if after and after[0].is_sign("}") else after
    stacked = [tuple(GAP if mark == CELL else mark for mark in inner) for inner in row[at].parts]
    if len(stacked) == 1:
        stacked, before, after = [(*before, *stacked[0], *after)], (), ()
    elif (before and before[-1] != EQUALS) or (
        before and after and after[0].kind != "word" and plain(after) != "."
    ):
        stacked, after = [(Mark("unknown", "cases within a longer formula"),)], ()
    for inner in stacked:
        closed = _closed_up((*before, *inner), GAP)
        flat = tuple(Mark("unknown", "arrays within arrays") if m.kind == "rows" else m for m in closed)
        yield flat[1:] if flat[:1] == (GAP,) else flat
    if after:
        yield tuple(Mark("unknown", "arrays side by side") if m.kind == "rows" else m for m in after)


def _cells(row: Row) -> list[Row]:
    ends = [-1, *(index for index, mark in enumerate(row) if mark == CELL), len(row)]
    return [row[start + 1 : end] for start, end in zip(ends, ends[1:], strict=False)]


def _row(cells: Iterable[Row]) -> Row:
    return tuple(mark for cell in cells for mark in (*cell, CELL))[:-1]


def _subject(cell: Row, notation: Notation) -> Row:
    """Return the symbol that heads a column, if the clause gives it."""
    marks = tuple(mark for mark in cell if mark.kind != "unit" and not mark.is_sign(","))
    symbols = list(symbols_in(marks))
    is_lone = len(symbols) == 1 and all(
        mark.kind in ("letter", "sub") or plain([mark]) == "'" for mark in marks
    )
    return marks if is_lone and symbols[0] in (notation.subjects or ()) else ()


def _with_tables_written_out(lines: Sequence[Line], notation: Notation) -> Iterator[Line]:
    """Write each entry of a table as `symbol = entry`, with the headings of its row and column beside it."""
    heads: list[Row] = []
    above: list[Row] = []
    keys: list[Row] = []
    across: tuple[Row, Row] | None = None
    for index, line in enumerate(lines):
        cells = _cells(line.marks)
        numbers: list[Row] = [cell for cell in cells if len(cell) == 1 and cell[0].kind == "number"]
        if len(cells) == 1:
            heads, across = [], None
            yield line
        elif len(numbers) > 2 and across and len(numbers) == len(keys):
            labels = [cell for cell in cells if cell not in numbers]
            for key, number in zip(keys, numbers, strict=True):
                entry = [*labels, (*across[1], EQUALS, *key), (*across[0], EQUALS, *number)]
                yield replace(line, marks=_row(entry))
        elif len(numbers) > 2 and not across:
            keys, across = numbers, _symbols_across(lines[max(index - 3, 0) : index], notation)
        elif any(_subject(cell, notation) for cell in cells) and not numbers:
            heads, above = [_subject(cell, notation) for cell in cells], [()] * len(cells)
        elif len(heads) == len(cells):
            above = [cell or earlier for cell, earlier in zip(cells, above, strict=True)]
            labels = [cell for cell, head in zip(above, heads, strict=True) if not head]
            for cell, head in zip(cells, heads, strict=True):
                if head and cell:
                    yield replace(line, marks=_row([*labels, (*head, EQUALS, *cell)]))
        else:
            yield line


def _symbols_across(captions: Sequence[Line], notation: Notation) -> tuple[Row, Row] | None:
    """Return the symbol that a table gives and the one along its top, from the nearest lines above it."""
    given: Row = ()
    along: Row = ()
    for line in captions:
        for index, mark in enumerate(line.marks):
            if mark.kind == "letter" and " " in mark.text:
                along = (mark,)
            elif mark.kind == "letter":
                given = _subject(line.marks[index : index + 2], notation) or given
    return (given, along) if given and along else None
