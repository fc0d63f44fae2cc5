"""A chart as a picture, for Word."""

from functools import cache
from pathlib import Path

import resvg_py

from rulekit.report.characters import missing_font
from rulekit.report.charts import Chart, Image
from rulekit.report.charts.canvas import SANS, Canvas
from rulekit.report.charts.svg import chart_svg

# Without it, a computer that has none of the usual fonts would draw no labels at all.
_LAST_RESORT = Path(__file__).resolve().parents[1] / "templates" / "fonts" / "rulekit-math.otf"
_FONTS = f"{SANS}, 'DejaVu Sans', 'Rulekit Math'"
_FIRST_UNUSUAL, _IN_NO_FONT = "\u0500", "\U000e0fff"
_ZOOM = 2.5  # about 270 dots an inch on the page


def chart_png(chart: Chart) -> tuple[bytes, float, float]:
    """Return a chart as a picture, with its width and height before zooming."""
    if isinstance(chart, Image):
        return chart.content, chart.width, chart.height
    picture = chart_svg(chart, font=_FONTS)
    for letter in sorted({letter for letter in picture.text if letter >= _FIRST_UNUSUAL}):
        if letter.isalpha() and _drawn(letter) == _drawn(_IN_NO_FONT):
            raise missing_font(letter)
    return _png(picture.text, _ZOOM), picture.width, picture.height


def _png(svg: str, zoom: float) -> bytes:
    return bytes(resvg_py.svg_to_bytes(svg, background="#fff", zoom=zoom, font_files=[str(_LAST_RESORT)]))


@cache
def _drawn(letter: str) -> bytes:
    canvas = Canvas()
    canvas.text(2, 10, letter)
    return _png(canvas.picture(20, 20, "", _FONTS).text, 1)
