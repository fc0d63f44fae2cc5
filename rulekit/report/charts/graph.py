"""A dependency graph in rows, from the top down. An arrow that passes a row gets a lane of its own there."""

from collections import defaultdict
from dataclasses import replace
from itertools import pairwise
from statistics import fmean

from rulekit.report.charts import Arrow, Graph, GraphNode, Point
from rulekit.report.charts.canvas import INK, MUTED, PALETTE, SHADE, WIDTH, Canvas, label_width, wrapped

_MOST_IN_A_ROW = 6
_LONGEST_LABEL = 130
_GAP, _ROW_GAP = 10, 24
_LABELLED_GAP, _LABELLED_ROW_GAP = 90, 52
_Item = tuple[str, bool]  # a node, or with True the lane of the arrows that leave it


def graph(canvas: Canvas, chart: Graph) -> Point:
    """Draw a graph and return its width and height."""
    nodes = {node.id: node for node in chart.nodes}
    edges = [(a, b) for a, b in dict.fromkeys(chart.edges) if a in nodes and b in nodes and a != b]
    row_of = _rows(list(nodes), edges)
    rows: list[list[_Item]] = [[] for _ in range(max(row_of.values(), default=-1) + 1)]
    above: dict[tuple[int, _Item], list[_Item]] = defaultdict(list)
    labelled: dict[tuple[_Item, _Item], Arrow] = {}
    sizes = {(name, False): _size(node) for name, node in nodes.items()}
    most_gap, row_gap = (_LABELLED_GAP, _LABELLED_ROW_GAP) if chart.arrows else (40, _ROW_GAP)
    if chart.arrows:  # so that graphs which differ only in their details have one layout
        sizes = {item: (_LONGEST_LABEL + 16.0, height) for item, (_, height) in sizes.items()}
    for name, row in row_of.items():
        rows[row].append((name, False))
    for a, b in edges:
        first, last = sorted((a, b), key=row_of.__getitem__)
        arrow = chart.arrows.get((a, b))
        lane = (f"{a}\n{b}" if arrow else first, True)
        sizes[lane] = (_LONGEST_LABEL + 16.0 if arrow else 0.0, 0.0)
        route = [(first, False), *[lane] * (row_of[last] - row_of[first] - 1), (last, False)]
        for row, (before, item) in enumerate(pairwise(route), row_of[first] + 1):
            rows[row] += [item] if item not in rows[row] else []
            above[row, item] += [before] if before not in above[row, item] else []
            if arrow:
                labelled[before, item] = arrow if a == first else replace(arrow, direction=-arrow.direction)
    width = max([WIDTH, *(sum(sizes[item][0] + _GAP for item in row) for row in rows)])
    places: dict[_Item, float] = {}
    top = 4.0
    for number, items in enumerate(rows):
        items.sort(key=lambda item: fmean([places[other] for other in above[number, item]] or [width / 2]))
        height = max(sizes[item][1] for item in items)
        gap = min(most_gap, (width - sum(sizes[item][0] for item in items)) / len(items))
        x = (width - sum(sizes[item][0] + gap for item in items) + gap) / 2
        here = {}
        for item in items:
            here[item] = middle = x + sizes[item][0] / 2
            x += sizes[item][0] + gap
            for other in above[number, item]:
                start, end = (places[other], top - row_gap), (middle, top)
                if arrow := labelled.get((other, item)):
                    _labelled(canvas, arrow, start, end, is_first=not other[1], is_last=not item[1])
                else:
                    _arrow(canvas, start, end, not item[1] and (other[0], item[0]) in edges)
            if item[1]:
                style = _stroke(labelled.get((above[number, item][0], item)))
                canvas.line([(middle, top), (middle, top + height)], *style)
            else:
                _node(canvas, nodes[item[0]], middle, top, height)
        places, top = here, top + height + row_gap
    return width, max(top - row_gap + 4, 10)


def _rows(names: list[str], edges: list[tuple[str, str]]) -> dict[str, int]:
    row_of: dict[str, int] = {}
    row = 0
    while waiting := [name for name in names if name not in row_of]:
        blocked = {b for a, b in edges if a not in row_of}
        ready = [name for name in waiting if name not in blocked] or waiting[:1]  # a loop starts anywhere
        row_of |= dict.fromkeys(ready[:_MOST_IN_A_ROW], row)
        row += 1
    return row_of


def _lines(node: GraphNode) -> list[tuple[str, int]]:
    parts = ((node.label, 12), *((line, 10) for line in node.detail.split("\n")))
    return [(line, size) for text, size in parts for line in wrapped(text, _LONGEST_LABEL, size)]


def _size(node: GraphNode) -> Point:
    lines = _lines(node)
    return 16 + max((label_width(*line) for line in lines), default=0), 8 + 14 * len(lines)


def _node(canvas: Canvas, node: GraphNode, middle: float, top: float, height: float) -> None:
    width, own_height = _size(node)
    canvas.box(
        middle - width / 2, top, width, height, SHADE if node.emphasised else "#f3f5f7", rx=3,
        stroke=INK if node.emphasised else MUTED, stroke_width=1.8 if node.emphasised else 0.8,
        stroke_dasharray="4 3" if node.dashed else "",
    )  # fmt: skip
    for place, (line, size) in enumerate(_lines(node)):
        y = top + (height - own_height) / 2 + 11 + 14 * place
        canvas.text(middle, y, line, "middle", INK if size == 12 else MUTED, size)


def _arrow(canvas: Canvas, start: Point, end: Point, has_head: bool) -> None:
    (x0, y0), (x1, y1) = start, end
    stop = y1 - 6 * has_head
    bend = (y0 + stop) / 2
    path = f"M{x0:.1f} {y0:.1f}C{x0:.1f} {bend:.1f} {x1:.1f} {bend:.1f} {x1:.1f} {stop:.1f}"
    canvas.add("path", d=path, fill="none", stroke=MUTED, stroke_width=0.9)
    if has_head:
        canvas.arrowhead(end, (0, 1), MUTED)


def _stroke(arrow: Arrow | None) -> tuple[str, float, str]:
    """Return the colour, width and dashes of a line."""
    return (PALETTE[0], 2.0, "") if arrow and arrow.direction else (MUTED, 0.9, "4 3" if arrow else "")


def _labelled(canvas: Canvas, arrow: Arrow, start: Point, end: Point, is_first: bool, is_last: bool) -> None:
    """Draw the part of a labelled arrow between two rows. The label stands beside its first part."""
    (x0, y0), (x1, y1) = start, end
    shift = (x1 - x0) / 5  # arrows that meet at one node stay apart
    x0, x1 = x0 + max(-50, min(50, shift)) * is_first, x1 - max(-50, min(50, shift)) * is_last
    colour, width, dashes = _stroke(arrow)
    canvas.line([(x0, y0), (x0, y0 + 9), (x1, y1 - 9), (x1, y1)], colour, width, dashes)
    if arrow.direction and (is_last if arrow.direction > 0 else is_first):
        x, y = (x1, y1) if arrow.direction > 0 else (x0, y0)
        wings = [(x + side, y - 8 * arrow.direction) for side in (4.5, -4.5)]
        canvas.line([(x, y), *wings], "none", fill=colour)
    for place, line in enumerate(filter(None, (arrow.label, arrow.detail)) if is_first else ()):
        x, y = (x0 + x1) / 2, (y0 + y1) / 2 - 7 + 14 * place
        ink = INK if arrow.direction else MUTED
        if abs(x1 - x0) > 90:
            canvas.text_on_white(x, y, line, "middle", ink)
        elif x1 < x0 - 1:
            canvas.text(x1 - 8, y, line, "end", ink)
        else:
            canvas.text(x1 + 8, y, line, "start", ink)
