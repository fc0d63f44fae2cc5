"""Shares a table's width among its columns, as a browser would, for formats that must be told."""

import weakref
from collections.abc import Sequence

from rulekit.formula.breaking import width
from rulekit.report import document as d
from rulekit.report.characters import text_width
from rulekit.report.writers.content import blocks_of, columns_of, leaf_text, placed_cells, plain, runs
from rulekit.report.writers.statements import content_text, statements

CELL_PADDING = 1.0
_LONGEST_WORD = 13.0  # a longer one is broken
_LONGEST_LINE = 42.0
_BOLD = 1.25  # how much wider a heading is, in the widest face that may stand in
_LINES_KEPT_TOGETHER = 14
_CHART_MM_PER_PIXEL, _TALLEST_CHART_MM = 0.225, 140
_MEASURED: dict[int, tuple[list[float], list[float]]] = {}  # by identity: a table's lists cannot be hashed


def shares(least: Sequence[float], most: Sequence[float], room: float) -> list[float]:
    """Return widths that add up to `room`: each column's least, and the rest for those that want more."""
    if sum(least) >= room:
        return [room * size / sum(least) for size in least]
    if sum(most) <= room:
        return [room * size / sum(most) for size in most]
    # Short columns are filled first, so that prose wraps rather than a number or a name.
    widths = list(least)
    order = sorted(range(len(least)), key=lambda index: most[index])
    for place, index in enumerate(order):
        wants = [(most[other] - least[other]) ** 0.5 for other in order[place:]]
        if wants[0]:
            spare = room - sum(widths)
            widths[index] = min(most[index], least[index] + spare * wants[0] / sum(wants))
    return [room * size / sum(widths) for size in widths]


def extents(table: d.Table) -> tuple[list[float], list[float]]:
    """Return the least width that each column can take, and the most that it can use, in ems."""
    if id(table) not in _MEASURED:
        _MEASURED[id(table)] = _measured(table)
        weakref.finalize(table, _MEASURED.pop, id(table))
    return _MEASURED[id(table)]


def _measured(table: d.Table) -> tuple[list[float], list[float]]:
    columns = columns_of(table)
    least = [_BOLD * _extent(column.header)[0] + CELL_PADDING for column in columns]
    most = [
        max(low, min(1.06 * _extent(column.header)[1], 9) + CELL_PADDING)
        for low, column in zip(least, columns, strict=True)
    ]
    for row in table.rows:
        for index, cell in placed_cells(row, 0) if isinstance(row, d.Row) else ():
            if cell.span == 1:
                low, high = _extent(cell.content)
                least[index] = max(least[index], low + CELL_PADDING)
                most[index] = max(most[index], high + CELL_PADDING)
    return least, most


def column_widths(table: d.Table, room: float) -> list[float]:
    least, most = extents(table)
    weights = [column.weight or 0 for column in columns_of(table)]
    if not all(weights):
        return shares(least, most, room)
    wanted = [max(low, room * weight / sum(weights)) for low, weight in zip(least, weights, strict=True)]
    return shares(least, wanted, room)


def label_width(facts: d.Facts, room: float) -> float:
    return min(max((text_width(plain(label)) for label, _ in facts.rows), default=1), room * 0.35)


def chart_width_mm(across: float, up: float, room_mm: float) -> float:
    """Return the width on paper of a chart of so many pixels."""
    return min(across * _CHART_MM_PER_PIXEL, _TALLEST_CHART_MM * across / up, room_mm)


def is_short(row: d.Row, widths: Sequence[float]) -> bool:
    """Tell whether a row is low enough to be kept on one page. A taller row would be cut off there."""
    for index, cell in placed_cells(row, 0):
        room = max(sum(widths[index : index + cell.span]) - CELL_PADDING, 1)
        lines = sum(1 + text_width(line) // room for line in content_text(cell.content).split("\n"))
        if lines > _LINES_KEPT_TOGETHER or any(
            isinstance(block, d.Figure) for block in blocks_of(cell.content)
        ):
            return False
    return True


def _extent(content: d.Content) -> tuple[float, float]:
    least = most = 1.0
    for block in blocks_of(content):
        if isinstance(block, d.Equation | d.Cases):
            for statement in statements(block):
                size = max(
                    1.1 * width(statement.boxes), text_width(plain([statement.in_words, statement.aside]))
                )
                least, most = max(least, min(size, _LONGEST_WORD)), max(most, size)
            continue
        text = _unbroken(block.text) if isinstance(block, d.Paragraph) else content_text(block)
        for line in text.split("\n"):
            least = max(least, *(min(text_width(word), _LONGEST_WORD) for word in line.split(" ")))
            most = max(most, text_width(line))
    return least, max(least, min(most, _LONGEST_LINE))


def _unbroken(text: d.Text) -> str:
    """Return content to be measured, with each badge as one word, padding included."""
    return "".join(
        f" {leaf_text(leaf).replace(' ', '.')}. " if isinstance(leaf, d.Badge) else leaf_text(leaf)
        for leaf, _ in runs(text)
    )
