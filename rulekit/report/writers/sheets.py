"""A document's tables as plain grids, for Excel and CSV."""

import math
import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field

from rulekit.report import document as d
from rulekit.report.characters import one_line
from rulekit.report.writers import content as c
from rulekit.report.writers.statements import content_text


@dataclass(frozen=True)
class CellContent:
    value: float | str
    note: str = ""  # what stood beside the number
    number_format: str = ""
    highlight: bool = False


@dataclass
class Sheet:
    name: str
    columns: list[str]
    places: list[tuple[str, str, str, str]] = field(
        default_factory=list
    )  # section, caption, group and change
    entries: list[list[CellContent]] = field(default_factory=list)
    sources: list[d.Block] = field(default_factory=list)

    def grid(self) -> tuple[list[str], list[list[CellContent]]]:
        """Return headers and rows. Headings become columns, so that rows can be sorted and filtered."""
        columns: list[tuple[str, list[CellContent]]] = []
        for index, title in enumerate(("Section", "Table", "Group", "Change")):
            values = [place[index] for place in self.places]
            if len(set(values)) > 1 or (title == "Change" and any(values)):
                header = f"{title} heading" if title in self.columns else title
                columns.append((header, [CellContent(value) for value in values]))
        for index, title in enumerate(self.columns):
            entries = [row[index] for row in self.entries]
            columns.append((title, entries))
            if any(entry.note for entry in entries):
                columns.append((f"{title}: notes", [CellContent(entry.note) for entry in entries]))
        return [title for title, _ in columns], [
            list(row) for row in zip(*(e for _, e in columns), strict=True)
        ]


def sheets_of(blocks: Sequence[d.Block]) -> list[Sheet]:
    sheets: dict[tuple[str, ...], Sheet] = {}
    for path, source in _tables(blocks, ()):
        table = source if isinstance(source, d.Table) else _as_table(source)
        columns = [one_line(c.plain(column.header)) for column in c.columns_of(table)]
        caption = one_line(c.plain(table.caption))
        name = table.name or (path[0] if path else caption) or "Table"
        sheet = sheets.setdefault((name, *columns), Sheet(name, columns))
        sheet.sources.append(source)
        group = ""
        for row in table.rows:
            if isinstance(row, d.Group):
                group = one_line(c.plain(row.title))
                continue
            sheet.places.append((" / ".join(path[-2:]), caption, group, row.change or ""))
            cells = c.cells_of(row, len(columns))
            sheet.entries.append(
                [entry for cell in cells for entry in (_entry(cell), *[CellContent("")] * (cell.span - 1))]
            )
    return list(sheets.values())


def _tables(
    content: d.Content, path: tuple[str, ...]
) -> Iterator[tuple[tuple[str, ...], d.Table | d.SideBySide]]:
    for block in c.blocks_of(content):
        if isinstance(block, d.Section):
            yield from _tables(block.blocks, (*path, one_line(c.plain(block.title))))
        elif isinstance(block, d.Table) or (isinstance(block, d.SideBySide) and block.panels):
            yield path, block


def _as_table(block: d.SideBySide) -> d.Table:
    cells = [d.Cell([d.Paragraph(panel.title), panel.content], panel.highlight) for panel in block.panels]
    return d.Table(
        [f"Column {place + 1}" for place in range(len(cells))], [d.Row(cells)], name="Side by side"
    )


def _entry(cell: d.Cell) -> CellContent:
    """Return a cell as a number where it starts with a number, or with a badge and a number."""
    first, *others = c.blocks_of(cell.content) or [d.Paragraph("")]
    leaves = list(c.runs(first.text)) if isinstance(first, d.Paragraph) else []
    for place, (leaf, style) in enumerate(leaves):
        if isinstance(leaf, d.Num) and math.isfinite(leaf.value) and not style.change:
            number_format = _number_format(leaf)
            beside = leaf.unit if number_format else c.leaf_text(leaf)
            words = [
                beside if index == place else c.leaf_text(other) for index, (other, _) in enumerate(leaves)
            ]
            lines = ("".join(words) + "\n" + content_text(others)).split("\n")
            return CellContent(
                leaf.value, "; ".join(filter(None, map(one_line, lines))), number_format, cell.highlight
            )
        if not (isinstance(leaf, d.Badge) or (isinstance(leaf, str) and not leaf.strip())):
            break
    return CellContent(content_text(cell.content), highlight=cell.highlight)


def _number_format(number: d.Num) -> str:
    """Return the format that shows the same digits, or nothing if the text is not just the value rounded."""
    shown = re.sub(r"\s", "", c.digits(number)).replace("−", "-")
    found = re.fullmatch(r"[-+]?\d+(?:\.(\d*))?([eE][-+]?\d+)?", shown)
    if not found:
        return ""
    decimals = len(found[1] or "")
    if abs(float(shown) - number.value) > max(10.0**-decimals, 0.01 * abs(number.value)):
        return ""
    return ("0." + "0" * decimals).rstrip(".") + "E+00" * bool(found[2])
