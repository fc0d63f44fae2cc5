"""A drawing to scale."""

import math
from collections.abc import Callable, Iterator

from rulekit.report.charts import Circle, Dimension, Drawing, Label, Point, Polyline
from rulekit.report.charts.canvas import INK, MUTED, WIDTH, Canvas, colour, label_width
from rulekit.report.charts.scale import round_step

_HEIGHT, _MARGIN = 400, 20
_STROKES = {"solid": (1.1, ""), "thin": (0.6, ""), "dashed": (0.8, "5 3"), "centre": (0.7, "12 3 2 3")}
_Shape = Circle | Polyline | Dimension | Label


def drawing(canvas: Canvas, chart: Drawing) -> float:
    """Draw a scale drawing and return its height."""
    xs, ys = zip(*([point for shape in chart.shapes for point in _corners(shape)] or [(0, 0)]), strict=True)
    across, up = (max(xs) - min(xs)) or 1, (max(ys) - min(ys)) or 1
    scale = min((WIDTH - 2 * _MARGIN) / across, (_HEIGHT - 2 * _MARGIN) / up)
    height = up * scale + 2 * _MARGIN

    def place(point: Point) -> Point:
        return WIDTH / 2 + (point[0] - min(xs) - across / 2) * scale, _MARGIN + (max(ys) - point[1]) * scale

    for shape in sorted(chart.shapes, key=lambda shape: isinstance(shape, Dimension | Label)):
        if isinstance(shape, Dimension):
            _dimension(canvas, shape, place)
        elif isinstance(shape, Label):
            x, y = place(shape.at)
            width = label_width(shape.text)
            before = width * {"start": 0, "middle": 0.5, "end": 1}[shape.align]
            canvas.text_on_white(
                max(before + 2, min(x, WIDTH - 2 - width + before)), y, shape.text, shape.align
            )
        else:
            _outline(canvas, shape, place, scale)
    if not chart.unit:
        return height
    length = round_step(50 / scale)
    end = _MARGIN + length * scale
    canvas.line([(_MARGIN, height), (_MARGIN, height + 5), (end, height + 5), (end, height)])
    canvas.text(end + 6, height + 2, f"{length:g} {chart.unit}", fill=MUTED, size=11)
    return height + 14


def _corners(shape: _Shape) -> Iterator[Point]:
    match shape:
        case Circle((x, y), radius):
            yield from ((x - radius, y - radius), (x + radius, y + radius))
        case Polyline():
            yield from shape.points
        case Dimension():
            yield from (shape.start, shape.end, *_measuring_line(shape))
        case Label():
            yield shape.at


def _measuring_line(shape: Dimension) -> tuple[Point, Point]:
    (x0, y0), (x1, y1) = shape.start, shape.end
    share = shape.offset / (math.dist(shape.start, shape.end) or 1)
    dx, dy = (y0 - y1) * share, (x1 - x0) * share
    return (x0 + dx, y0 + dy), (x1 + dx, y1 + dy)


def _outline(canvas: Canvas, shape: Circle | Polyline, place: Callable[[Point], Point], scale: float) -> None:
    width, dashes = _STROKES[shape.style]
    stroke = INK if shape.colour is None else colour(shape.colour)
    looks = {
        "stroke": stroke, "stroke_width": width, "stroke_dasharray": dashes, "stroke_linejoin": "round",
        "fill": stroke if shape.filled else "none", "fill_opacity": 0.1,
    }  # fmt: skip
    if isinstance(shape, Circle):
        x, y = place(shape.centre)
        canvas.add("circle", "", cx=x, cy=y, r=shape.radius * scale, **looks)
    else:
        points = " ".join("{:.2f},{:.2f}".format(*place(point)) for point in shape.points)
        canvas.add("polygon" if shape.closed else "polyline", "", points=points, **looks)


def _dimension(canvas: Canvas, shape: Dimension, place: Callable[[Point], Point]) -> None:
    start, end = map(place, _measuring_line(shape))
    canvas.line([place(shape.start), start, end, place(shape.end)], MUTED, 0.7)
    length = math.dist(start, end) or 1
    dx, dy = (end[0] - start[0]) / length, (end[1] - start[1]) / length
    canvas.arrowhead(end, (dx, dy), MUTED)
    canvas.arrowhead(start, (-dx, -dy), MUTED)
    x, y = (start[0] + end[0]) / 2, (start[1] + end[1]) / 2
    if abs(dy) > 0.9:
        turned = Canvas()
        turned.text_on_white(x, y - 10, shape.label, "middle")
        canvas.add("g", "".join(turned.parts), transform=f"rotate(-90 {x:.1f} {y:.1f})")
    else:
        canvas.text_on_white(x, y - 10, shape.label, "middle")
