"""Events on lanes, along an axis of years."""

import math

from rulekit.report.charts import Axis, Timeline
from rulekit.report.charts.canvas import GRID, MUTED, WIDTH, Canvas, Key, colour, label_width, legend, wrapped
from rulekit.report.charts.scale import Scale

_LONGEST_LABEL = 170


def timeline(canvas: Canvas, chart: Timeline) -> float:
    """Draw a timeline and return its height."""
    lanes = {event.lane: wrapped(event.lane, 110) for event in chart.events}
    left = 16 + max((label_width(line) for lines in lanes.values() for line in lines), default=0)
    years = [
        end(event.year + shift)
        for event in chart.events
        for end, shift in ((math.floor, -0.1), (math.ceil, 0.1))
    ]
    scale = Scale(Axis(""), years, whole=True)
    scale.start, scale.end = left, WIDTH - 20
    front, bottom = Canvas(), 0.0
    for place, (lane, name) in enumerate(lanes.items()):
        events = sorted((event for event in chart.events if event.lane == lane), key=lambda event: event.year)
        texts = [
            [
                (line, size)
                for text, size in ((event.label, 12), (event.detail, 10))
                for line in wrapped(text, _LONGEST_LABEL, size)
            ]
            for event in events
        ]
        step = 5 + 13 * max(map(len, texts))
        # A label lies left of its stem and above every earlier stem that it passes, so nothing crosses.
        labels: list[tuple[int, float, float, list[tuple[str, int]]]] = []
        for event, lines in zip(events, texts, strict=True):
            width = max((label_width(*line) for line in lines), default=0)
            start = max(2, scale(event.year) - width - 4)
            tier = max((other + 1 for other, at, size, _ in labels if at + size + 10 > start), default=0)
            labels.append((tier, start, width, lines))
        y = bottom + 14 + step * (1 + max(tier for tier, *_ in labels))
        front.lines_of_text(left - 12, y, name, "end")
        front.line([(left, y), (scale.end, y)], colour(place), 1.4)
        for event, (tier, *_) in zip(events, labels, strict=True):
            front.line([(scale(event.year), y), (scale(event.year), y - 4 - step * (tier + 1))], MUTED, 0.7)
            front.dot(scale(event.year), y, "#fff" if event.hollow else colour(place), colour(place))
        for tier, start, width, lines in labels:
            top = y - 10 - step * tier - 13 * len(lines)
            front.box(start - 2, top, width + 4, 13 * len(lines), "#fff")
            for row, (line, size) in enumerate(lines):
                front.text(start + width, top + 6 + 13 * row, line, "end", size=size)
        bottom = y + 6 + 7 * len(name)
    for year, text in scale.ticks(10):
        canvas.line([(scale(year), 4), (scale(year), bottom)], GRID)
        canvas.text(scale(year), bottom + 10, text, "middle", MUTED, 11)
    canvas.parts += front.parts
    keys = [Key(chart.hollow_label, "hollow", MUTED)] if any(event.hollow for event in chart.events) else []
    return legend(canvas, keys, left, bottom + 22)
