"""A dependency graph in rows, from the top down. An arrow that passes a row gets a lane of its own there."""

from collections import defaultdict
from itertools import pairwise
from statistics import fmean

from rulekit.report.charts import Graph, GraphNode, Point
from rulekit.report.charts.canvas import INK, MUTED, SHADE, WIDTH, Canvas, label_width, wrapped

_MOST_IN_A_ROW = 6
_LONGEST_LABEL = 130
_GAP, _ROW_GAP = 10, 24
_Item = tuple[str, bool]  # a node, or with True the lane of the arrows that leave it


def graph(canvas: Canvas, chart: Graph) -> Point:
    """Draw a graph and return its width and height."""
    nodes = {node.id: node for node in chart.nodes}
    edges = [(a, b) for a, b in dict.fromkeys(chart.edges) if a in nodes and b in nodes and a != b]
    row_of = _rows(list(nodes), edges)
    rows: list[list[_Item]] = [[] for _ in range(max(row_of.values(), default=-1) + 1)]
    above: dict[tuple[int, _Item], list[_Item]] = defaultdict(list)
    for name, row in row_of.items():
        rows[row].append((name, False))
    for a, b in edges:
        first, last = sorted((a, b), key=row_of.__getitem__)
        route = [(first, False), *[(first, True)] * (row_of[last] - row_of[first] - 1), (last, False)]
        for row, (before, item) in enumerate(pairwise(route), row_of[first] + 1):
            rows[row] += [item] if item not in rows[row] else []
            above[row, item] += [before] if before not in above[row, item] else []
    sizes = {(name, False): _size(node) for name, node in nodes.items()} | {
        (name, True): (0.0, 0.0) for name in nodes
    }
    width = max([WIDTH, *(sum(sizes[item][0] + _GAP for item in row) for row in rows)])
    places: dict[_Item, float] = {}
    top = 4.0
    for number, items in enumerate(rows):
        items.sort(key=lambda item: fmean([places[other] for other in above[number, item]] or [width / 2]))
        height = max(sizes[item][1] for item in items)
        gap = min(40, (width - sum(sizes[item][0] for item in items)) / len(items))
        x = (width - sum(sizes[item][0] + gap for item in items) + gap) / 2
        here = {}
        for item in items:
            here[item] = middle = x + sizes[item][0] / 2
            x += sizes[item][0] + gap
            for other in above[number, item]:
                is_forward = item[1] or (other[0], item[0]) in edges
                _arrow(canvas, (places[other], top - _ROW_GAP), (middle, top), is_forward and not item[1])
            if item[1]:
                canvas.line([(middle, top), (middle, top + height)], MUTED, 0.9)
            else:
                _node(canvas, nodes[item[0]], middle, top, height)
        places, top = here, top + height + _ROW_GAP
    return width, max(top - _ROW_GAP + 4, 10)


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
    parts = ((node.label, 12), (node.detail, 10))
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
