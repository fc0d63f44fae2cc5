"""The terminal, and the same as a text file. Users' text is never read as markup."""

import io
import os
import sys
from collections.abc import Sequence

from rich.cells import cell_len
from rich.text import Text

from rulekit.report import document as d
from rulekit.report.options import Options
from rulekit.report.writers import content as c
from rulekit.report.writers.statements import Statement, statement_text, statements
from rulekit.report.writers.widths import shares

_FILE_WIDTH = 110
_GAP = 2
_LONGEST_WORD = 24
_WIDEST = 200
_TONES = {"neutral": "", "good": "green", "bad": "bold red", "caution": "yellow", "info": "cyan"}
_CHANGES = {None: ("", "", ""), "inserted": ("[+", "+]", "green"), "deleted": ("[-", "-]", "red")}
Lines = list[Text]


def show(document: d.Document) -> None:
    if not (sys.stdout.encoding or "utf").lower().startswith("utf") and isinstance(
        sys.stdout, io.TextIOWrapper
    ):
        sys.stdout.reconfigure(errors="replace")
    is_fitted = sys.stdout.isatty() or "COLUMNS" in os.environ
    if not is_fitted and os.environ.keys().isdisjoint(("FORCE_COLOR", "TTY_COMPATIBLE")):
        sys.stdout.write(_plain(_Page(_FILE_WIDTH, whole=False).document(document)))
        return
    from rich.console import Console  # slow to import

    console = Console(width=None if is_fitted else _FILE_WIDTH)
    lines = _Page(console.width, whole=False).document(document)
    if console.is_terminal:
        console.print(Text("\n").join(lines), soft_wrap=True)
    else:
        sys.stdout.write(_plain(lines))


def render(document: d.Document, options: Options) -> bytes:
    return _plain(_Page(_FILE_WIDTH, whole=True).document(document)).encode()


def _plain(lines: Lines) -> str:
    return "".join(line.plain + "\n" for line in lines)


def _text(text: d.Text, base: str = "") -> Text:
    result = Text(style=base)
    for leaf, style in c.runs(text):
        opening, closing, colour = _CHANGES[style.change]
        words = c.leaf_text(leaf)
        if isinstance(leaf, d.Badge):
            colour = _TONES[c.badge_tone(leaf)]
        looks = (colour, "bold" if style.strong else "", "dim" if style.muted else "")
        result.append(opening + words + closing, " ".join(filter(None, looks)))
    return result


def _indented(lines: Lines, first: str, rest: str | None = None) -> Lines:
    rest = " " * len(first) if rest is None else rest
    return [Text(rest if place else first) + line for place, line in enumerate(lines)]


class _Page:
    def __init__(self, width: int, whole: bool) -> None:
        self.width = width
        self.whole = whole

    def document(self, document: d.Document) -> Lines:
        room = max(self.width, 30)
        lines = self.wrap(_text(document.title, "bold"), room)
        lines += self.wrap(_text(document.subtitle), room) if document.subtitle else []
        lines += self.block(d.Facts(c.title_details(document)), room, 0)
        lines += [Text(), *self.blocks(c.all_blocks(document), room, 1, spaced=True)]
        for line in lines:
            line.plain = line.plain.replace("\u00a0", " ")
            line.rstrip()
        return lines

    def wrap(self, text: Text, room: int) -> Lines:
        if "\n" not in text.plain and text.cell_len <= room:
            return [text]
        if all(cell_len(line) <= room for line in text.plain.split("\n")):
            return list(text.split("\n", allow_blank=True))
        # A no-break space must not be taken for a place to break.
        text.plain = text.plain.replace("\u00a0", "\u2800")
        # rich needs a console only to justify both margins.
        lines = list(text.wrap(None, max(room, 2), overflow="fold"))  # type: ignore[arg-type]
        for line in lines:
            line.rstrip()
            line.plain = line.plain.replace("\u2800", "\u00a0")
        return lines

    def blocks(self, content: d.Content, room: int, level: int, spaced: bool = False) -> Lines:
        lines: Lines = []
        for block in c.blocks_of(content):
            if own := self.block(block, room, level):
                lines += [Text(), *own] if lines and spaced else own
        return lines

    def block(self, block: d.Block, room: int, level: int) -> Lines:
        match block:
            case d.Paragraph():
                return self.wrap(_text(block.text), room)
            case d.Bullets():
                marks = (f"{n + 1}. " if block.numbered else "- " for n in range(len(block.items)))
                items = zip(marks, block.items, strict=True)
                return [
                    row
                    for mark, item in items
                    for row in _indented(self.wrap(_text(item), room - len(mark)), mark)
                ]
            case d.Callout():
                title = (
                    self.wrap(_text(block.title, f"bold {_TONES[block.tone]}"), room - 2)
                    if block.title
                    else []
                )
                return _indented(title + self.blocks(block.content, room - 2, level), "│ ", "│ ")
            case d.Facts():
                left = min(max((cell_len(c.plain(label)) for label, _ in block.rows), default=0), room // 3)
                cells = [[d.Cell(d.Muted(label)), d.Cell(value)] for label, value in block.rows]
                return [
                    line for row in cells for line in self.row(row, [left, room - left - _GAP], ["left"] * 2)
                ]
            case d.Equation() | d.Cases():
                return [line for statement in statements(block) for line in self.statement(statement, room)]
            case d.Table():
                return self.table(block, room)
            case d.SideBySide():
                lines = []
                for panel in block.panels:
                    lines += self.wrap(_text([panel.title, " *" * panel.highlight], "bold"), room)
                    lines += _indented(self.blocks(panel.content, room - 2, level), "  ")
                return lines
            case d.Figure():
                return (
                    self.wrap(_text(["Figure: ", block.caption]), room)
                    if self.whole and block.caption
                    else []
                )
        if not (block.in_terminal or self.whole):
            return []
        title = self.wrap(_text(block.title, "bold"), room)
        rule = [Text("=-"[level - 1] * max(line.cell_len for line in title), "dim")] if 0 < level < 3 else []
        return title + rule + self.blocks(block.blocks, room, level + 1, spaced=True)

    def statement(self, statement: Statement, room: int) -> Lines:
        colour = _CHANGES[statement.change][2]
        whole = statement_text(statement) + " *" * statement.highlight
        first, *others = statement.sides
        if cell_len(whole) <= room or len(others) < 2 or statement.change:
            lines = self.wrap(Text(whole, colour), room - 2 * (cell_len(whole) > room))
            return _indented(lines, "", "  ")
        lead = first + " " if cell_len(first) < room // 3 else ""
        lines = [] if lead else self.wrap(Text(first), room)
        for side in others:
            lines += _indented(self.wrap(Text(side), room - len(lead) - 2), lead + "= ")
            lead = " " * len(lead)
        aside = self.wrap(_text(statement.aside), room - len(lead)) if statement.aside else []
        return lines + _indented(aside, lead)

    def table(self, table: d.Table, room: int) -> Lines:
        columns = c.columns_of(table)
        header = [d.Cell(d.Strong(column.header)) for column in columns]
        rows = [row if isinstance(row, d.Group) else _changed(row, len(columns)) for row in table.rows]
        least, most = [1] * len(columns), [1] * len(columns)
        for cells in (header, *(row for row in rows if isinstance(row, list))):
            index = 0
            for cell in cells:
                for line in self.unwrapped(cell) if cell.span == 1 else ():
                    size, longest = cell_len(line), max(map(cell_len, line.split(" ")))
                    least[index] = max(least[index], min(longest, _LONGEST_WORD))
                    most[index] = max(
                        most[index], min(size, 20 if cells is header else _WIDEST), least[index]
                    )
                index += cell.span
        lines = self.wrap(_text(table.caption, "italic"), room) if table.caption else []
        for part, chosen in enumerate(_column_sets(least, room)):
            spare = room - _GAP * (len(chosen) - 1)
            widths = [most[index] for index in chosen]
            if sum(widths) > spare:
                widths = [
                    max(1, int(size + 1e-6))
                    for size in shares([least[index] for index in chosen], widths, spare)
                ]
            aligns = [columns[index].align for index in chosen]
            lines += [Text()] if part else []
            lines += self.row(_chosen(header, chosen), widths, aligns)
            lines.append(Text("─" * (sum(widths) + _GAP * (len(widths) - 1)), "dim"))
            body = [
                self.wrap(_text(row.title, "bold underline"), room)
                if isinstance(row, d.Group)
                else self.row(_chosen(row, chosen), widths, aligns)
                for row in rows
            ]
            is_tall = sum(map(len, body)) > 2 * len(body)  # rows of several lines would run together
            for place, (row, own) in enumerate(zip(rows, body, strict=True)):
                is_spaced = (
                    place
                    and not isinstance(rows[place - 1], d.Group)
                    and (is_tall or isinstance(row, d.Group))
                )
                lines += [Text(), *own] if is_spaced else own
        return lines

    def unwrapped(self, cell: d.Cell) -> list[str]:
        """Return a cell's lines, for measuring. Styling them would take as long as printing them."""
        match c.blocks_of(cell.content):
            case [d.Paragraph() as only] if not cell.highlight:
                return c.plain(only.text).split("\n")
        return [line.plain for line in self.cell(cell, _WIDEST)]

    def cell(self, cell: d.Cell, room: int) -> Lines:
        first, *others = c.blocks_of(cell.content) or [d.Paragraph("")]
        if not (cell.highlight and isinstance(first, d.Paragraph)):
            return self.blocks([cell.content, "*" * cell.highlight], room, 0)
        top, *rest = _text(first.text).split("\n", allow_blank=True)
        marked = Text("\n").join([top.append("\u00a0*", "bold yellow"), *rest])
        return self.wrap(marked, room) + self.blocks(others, room, 0)

    def row(self, cells: Sequence[d.Cell], widths: Sequence[int], aligns: Sequence[str]) -> Lines:
        lines: Lines = []
        index = start = 0
        for cell in cells:
            room = sum(widths[index : index + cell.span]) + _GAP * (cell.span - 1)
            for place, part in enumerate(self.cell(cell, room)):
                lines += [Text()] if place == len(lines) else []
                shift = int((room - part.cell_len) * {"right": 1, "centre": 0.5}.get(aligns[index], 0))
                lines[place].append(" " * (start + max(shift, 0) - lines[place].cell_len)).append_text(part)
            index, start = index + cell.span, start + room + _GAP
        return lines


def _changed(row: d.Row, count: int) -> list[d.Cell]:
    cells = c.cells_of(row, count)
    if row.change:
        cells[0] = d.Cell([f"({row.change}) ", cells[0].content], cells[0].highlight, cells[0].span)
    return cells


def _column_sets(least: list[int], room: int) -> list[list[int]]:
    """Split a table that is too wide for the screen into parts, which each repeat the first column."""
    sets = [[0]]
    for index in range(1, len(least)):
        if len(sets[-1]) > 1 and sum(least[other] + _GAP for other in sets[-1]) + least[index] > room:
            sets.append([0])
        sets[-1].append(index)
    return sets


def _chosen(cells: Sequence[d.Cell], chosen: Sequence[int]) -> list[d.Cell]:
    kept, start = [], 0
    for cell in cells:
        if span := sum(start <= index < start + cell.span for index in chosen):
            kept.append(d.Cell(cell.content, cell.highlight, span))
        start += cell.span
    return kept
