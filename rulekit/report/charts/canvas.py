"""A small SVG surface. It uses no ids, so any number of charts can share a page."""

import re
import textwrap
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from html import escape

from rulekit.report.characters import one_line, text_width
from rulekit.report.charts import Point

WIDTH = 640
FONT_SIZE = 12
SANS = "Arial, 'Liberation Sans', Helvetica, sans-serif"
INK, MUTED, GRID, SHADE, SHADE_GOOD = "#1c2530", "#5b6672", "#e1e5e9", "#fdf0cf", "#dcefe2"
PALETTE = ("#1d5a96", "#c8560a", "#13795b", "#8a4a9c", "#7a6a1e", "#4a5561")  # told apart by dashes too
_SUBSCRIPT = re.compile(r"(?<!\w)([^\W\d_]{1,2}′?)_(\w+(?:,\w+|(?<=[A-Z])/[A-Z](?!\w))*)")


@dataclass(frozen=True)
class Picture:
    text: str
    width: float
    height: float


def colour(index: int) -> str:
    return PALETTE[index % len(PALETTE)]


def label_width(text: str, size: float = FONT_SIZE) -> float:
    return text_width(one_line(text)) * size


def wrapped(text: str, room: float, size: float = FONT_SIZE) -> list[str]:
    text = one_line(text)
    if label_width(text, size) <= room:
        return [text] if text else []
    return textwrap.wrap(text, max(4, int(len(text) * room / label_width(text, size))))


def _attributes(values: dict[str, object]) -> str:
    shown = {
        key: f"{value:.2f}".rstrip("0").rstrip(".") if isinstance(value, float) else value
        for key, value in values.items()
    }
    return "".join(
        f' {key.replace("_", "-")}="{escape(str(value))}"' for key, value in shown.items() if value != ""
    )


class Canvas:
    def __init__(self) -> None:
        self.parts: list[str] = []

    def add(self, name: str, inner: str = "", /, **attributes: object) -> None:
        self.parts.append(f"<{name}{_attributes(attributes)}>{inner}</{name}>")

    def line(
        self,
        points: Iterable[Point],
        stroke: str = INK,
        width: float = 1,
        dashes: str = "",
        fill: str = "none",
    ) -> None:
        listed = " ".join(f"{x:.1f},{y:.1f}" for x, y in points)
        self.add(
            "polyline",
            points=listed,
            fill=fill,
            stroke=stroke,
            stroke_width=width,
            stroke_dasharray=dashes,
            stroke_linejoin="round",
        )

    def box(self, x: float, y: float, width: float, height: float, fill: str, **attributes: object) -> None:
        self.add("rect", x=x, y=y, width=width, height=height, fill=fill, **attributes)

    def hatched_box(self, x: float, y: float, width: float, height: float, stroke: str) -> None:
        self.box(x, y, width, height, "#fff", stroke=stroke)
        for reach in range(3, int(width + height), 5):
            start = (x + max(0, reach - height), y + min(reach, height))
            self.line([start, (x + min(reach, width), y + max(0, reach - width))], stroke)

    def dot(self, x: float, y: float, fill: str = INK, stroke: str = "#fff", radius: float = 4.5) -> None:
        self.add("circle", cx=x, cy=y, r=radius, fill=fill, stroke=stroke, stroke_width=1.4)

    def arrowhead(self, tip: Point, direction: Point, fill: str = INK) -> None:
        (x, y), (dx, dy) = tip, direction
        wings = [(x - 7 * dx + side * dy, y - 7 * dy - side * dx) for side in (2.5, -2.5)]
        self.line([tip, *wings], "none", fill=fill)

    def text(
        self,
        x: float,
        y: float,
        text: str,
        align: str = "start",
        fill: str = INK,
        size: float = FONT_SIZE,
        **attributes: object,
    ) -> None:
        """Draw a line of text whose middle is at height `y`."""
        subscript = rf'\1<tspan baseline-shift="-{size * 0.22:.1f}" font-size="{size * 0.78:.1f}">\2</tspan>'
        inner = _SUBSCRIPT.sub(subscript, escape(one_line(text)))
        if inner:
            self.add(
                "text",
                inner,
                x=x,
                y=y + size * 0.35,
                text_anchor=align,
                fill=fill,
                font_size=size,
                **attributes,
            )

    def text_on_white(self, x: float, y: float, text: str, align: str = "start", fill: str = INK) -> None:
        if width := label_width(text):
            left = x - width * {"start": 0, "middle": 0.5, "end": 1}[align]
            self.box(left - 2, y - 7, width + 4, 15, "#fff", fill_opacity=0.8)
            self.text(x, y, text, align, fill)

    def lines_of_text(self, x: float, middle: float, lines: Sequence[str], align: str = "start") -> None:
        for place, line in enumerate(lines):
            self.text(x, middle + 14 * (place - (len(lines) - 1) / 2), line, align)

    def clipped(self, inner: "Canvas", x: float, y: float, width: float, height: float) -> None:
        view = f"{x:.2f} {y:.2f} {width:.2f} {height:.2f}"
        self.add("svg", "".join(inner.parts), x=x, y=y, width=width, height=height, viewBox=view)

    def picture(self, width: float, height: float, description: str, font: str) -> Picture:
        width, height = round(width), round(height)
        attributes: dict[str, object] = {
            "xmlns": "http://www.w3.org/2000/svg", "width": width, "height": height,
            "viewBox": f"0 0 {width} {height}", "font_family": font,
            "role": "img", "aria_label": one_line(description) or "Chart",
        }  # fmt: skip
        return Picture(f"<svg{_attributes(attributes)}>{''.join(self.parts)}</svg>", width, height)


@dataclass(frozen=True)
class Key:
    """One entry of a legend."""

    label: str
    kind: str  # line, area, hatched or hollow
    colour: str
    dashes: str = ""


def legend(canvas: Canvas, keys: Iterable[Key], left: float, top: float) -> float:
    """Draws the keys in rows and returns where they end."""
    x, bottom = left, top
    for key in dict.fromkeys(key for key in keys if key.label):
        lines = wrapped(key.label, WIDTH - left - 40)
        width = 52 + max(map(label_width, lines), default=0)
        if x > left and x + width - 18 > WIDTH:
            x, top = left, bottom
        if key.kind == "line":
            canvas.line([(x, top + 9), (x + 28, top + 9)], key.colour, 2, key.dashes)
        elif key.kind == "hatched":
            canvas.hatched_box(x + 8, top + 3, 20, 12, key.colour)
        elif key.kind == "hollow":
            canvas.dot(x + 22, top + 9, "#fff", key.colour)
        else:
            canvas.box(x + 8, top + 3, 20, 12, key.colour, stroke="#b9c0c7", stroke_width=0.6)
        canvas.lines_of_text(x + 34, top + 2 + 7 * len(lines), lines)
        x, bottom = x + width, max(bottom, top + 4 + 14 * len(lines))
    return bottom + 2
