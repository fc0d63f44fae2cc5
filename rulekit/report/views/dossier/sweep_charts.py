"""Charts of a sweep: each rule set's limit, and the region that satisfies all."""

from collections.abc import Callable

from rulekit.approval.axes import SweptInput
from rulekit.approval.sweeps import Sweep, SweepResult
from rulekit.evaluate.value import Status
from rulekit.formula.reference import Reference
from rulekit.formula.symbols import plain_symbol_text
from rulekit.report.charts import Axis, Band, Level, LineChart, Marker, Point, RegionMap, Series
from rulekit.report.document import Figure
from rulekit.report.views.dossier.figures import load_of, typed

_ALL_PASS = "every rule set passes"
_SHADING = (
    "Shading needs a pass at both ends of any range and under the other readings listed,"
    " so it can stop short of"
)


def axis_label(axis: SweptInput) -> str:
    part, name, _ = Reference.of(axis.name)
    symbol = plain_symbol_text(axis.quantity.symbol or name)
    label = axis.quantity.title + ("" if symbol in axis.quantity.title.split() else f" {symbol}")
    return label + (f", {part}" if part else "") + (f" ({axis.quantity.unit})" if axis.quantity.unit else "")


def sweep_figures(sweep: Sweep) -> list[Figure]:
    if not all(axis.quantity.is_numeric for axis in sweep.axes) or not any(
        point.outcomes for point in sweep.points
    ):
        return []
    return _curves(sweep) if len(sweep.axes) == 1 else [_region(sweep)]


def _is_indicative(sweep: Sweep, rules: int) -> bool:
    return any(point.outcomes[rules].indicative for point in sweep.points if point.outcomes)


def _curves(sweep: Sweep) -> list[Figure]:
    axis, load = sweep.axes[0], load_of(sweep.rule_sets)
    bands = [Band(low, high, _ALL_PASS, good=True) for low, high in sweep.passing or ()]
    shading = f" {_SHADING} the crossing." if bands else ""

    def chart(
        label: str, figure: Callable[[SweepResult], float | None], levels: list[Level], caption: str
    ) -> list[Figure]:
        series = []
        for rules, rule_set in enumerate(sweep.rule_sets):
            ys = [figure(point.outcomes[rules]) if point.outcomes else None for point in sweep.points]
            points = [None if y is None else (x, y) for x, y in zip(axis.numbers, ys, strict=True)]
            title = rule_set.title + ", with estimates" * bool(sweep.bases(rules))
            series += [Series(title, points, _is_indicative(sweep, rules), rules)] if any(points) else []
        drawn = LineChart(Axis(axis_label(axis)), Axis(label), series, bands, levels=levels)
        return [Figure(drawn, caption + shading)] if series else []

    stated = sweep.member.design.inputs.get(sweep.rule_sets[0].vocabulary.load)
    own = [] if stated is None else [Level(float(stated), f"the design, {typed(stated)} {load.unit}".strip())]
    most = f"Maximum {load.title.lower()}" + (f" ({load.unit})" if load.unit else "")
    return [
        *chart(
            most,
            lambda outcome: outcome.limit.value if outcome.limit else None,
            own,
            "What each rule set allows.",
        ),
        *chart(
            "Utilisation",
            lambda outcome: outcome.leading.figure if outcome.leading else None,
            [Level(1, "limit")],
            "The governing check under each rule set.",
        ),
    ]


def _region(sweep: Sweep) -> Figure:
    # Limits are solved up the y axis, so that is the continuous one.
    along = 0 if sweep.axes[0].continuous and not sweep.axes[1].continuous else 1
    x, y = sweep.axes[1 - along], sweep.axes[along]
    passes = {
        (point.values[1 - along], point.values[along]): point.status == Status.PASS for point in sweep.points
    }
    inside = [[passes[across, up] for across in x.values] for up in y.values]
    limits = [_limit(sweep, rules, along) for rules in range(len(sweep.rule_sets))] if y.continuous else []
    stated = [{sweep.member.design.inputs.get(key) for key in axis.keys} for axis in (x, y)]
    own = [float(value) for values in stated for value in values if len(values) == 1 and value is not None]
    within = len(own) == 2 and all(
        a.numbers[0] <= number <= a.numbers[-1] for a, number in zip((x, y), own, strict=True)
    )
    chart = RegionMap(
        Axis(axis_label(x)),
        Axis(axis_label(y)),
        x.numbers,
        y.numbers,
        inside,
        _ALL_PASS,
        [limit for limit in limits if any(limit.points)],
        [Marker(own[0], own[1], "the design")] if within else [],
    )
    lines = f" On a line, that rule set's utilisation is 1. {_SHADING} the lines." if chart.limits else ""
    return Figure(chart, f"Only the points of the grid are rated in full.{lines}")


def _limit(sweep: Sweep, rules: int, along: int) -> Series:
    """Draw a line for each edge: where passing first starts, where it first stops, and so on."""
    columns, xs = sweep.boundary(rules, along), sweep.axes[1 - along].numbers
    points: list[Point | None] = []
    for opens in (True, False):
        ends = [[edge.at for edge in column if edge.opens == opens] for column in columns]
        for place in range(max(map(len, ends))):
            points += [
                *((x, ys[place]) if place < len(ys) else None for x, ys in zip(xs, ends, strict=True)),
                None,
            ]
    return Series(sweep.rule_sets[rules].title, points, _is_indicative(sweep, rules), rules)
