"""Draws any chart as SVG."""

import base64

from rulekit.report import charts
from rulekit.report.charts import bars, plots
from rulekit.report.charts.canvas import SANS, WIDTH, Canvas, Picture
from rulekit.report.charts.drawing import drawing
from rulekit.report.charts.graph import graph
from rulekit.report.charts.timeline import timeline


def chart_svg(chart: charts.Chart, description: str = "", font: str = SANS) -> Picture:
    canvas, width = Canvas(), float(WIDTH)
    match chart:
        case charts.LineChart():
            height = plots.line_chart(canvas, chart)
        case charts.Histogram():
            height = plots.histogram(canvas, chart)
        case charts.RegionMap():
            height = plots.region_map(canvas, chart)
        case charts.Waterfall():
            height = bars.waterfall(canvas, chart)
        case charts.BarChart():
            height = bars.bar_chart(canvas, chart)
        case charts.Timeline():
            height = timeline(canvas, chart)
        case charts.Drawing():
            height = drawing(canvas, chart)
        case charts.Graph():
            width, height = graph(canvas, chart)
        case charts.Image() if chart.media_type in charts.METAFILES:
            height = 1
        case charts.Image():
            width, height = chart.width, chart.height
            address = f"data:{chart.media_type};base64,{base64.b64encode(chart.content).decode()}"
            canvas.add("image", href=address, width=float(width), height=float(height))
    return canvas.picture(width, height, description, font)
