"""Charts of the quantities that diverge, with the region shaded."""

from collections.abc import Iterable, Iterator

from rulekit.compare.curves import Curves, diverging_curves
from rulekit.formula.symbols import plain_symbol_text
from rulekit.library.vocabulary import Vocabulary
from rulekit.report.charts import Axis, Band, LineChart, Series
from rulekit.report.document import Figure, Link, Section
from rulekit.report.views.comparison.context import Context
from rulekit.report.views.naming import inputs_text


def curve_sections(context: Context, names: Iterable[str]) -> Iterator[Section]:
    for name in names:
        if figures := [_figure(context, curves) for curves in diverging_curves(context.compared, name)]:
            yield Section(context.titled(name), figures, f"curves {name}")


def _axis(name: str, vocabulary: Vocabulary) -> Axis:
    quantity = vocabulary.entries[name]
    return Axis(
        plain_symbol_text(quantity.symbol or name)
        + (f" ({quantity.unit})" if quantity.unit not in ("", name) else "")
    )


def _figure(context: Context, curves: Curves) -> Figure:
    rule_sets, vocabulary = context.compared.rule_sets, context.compared.vocabulary
    series = [
        Series(
            context.name(line.rule_set),
            [None if y is None else (x, y) for x, y in zip(curves.xs, line.values, strict=True)],
            line.indicative,
            rule_sets.index(line.rule_set),
        )
        for line in curves.lines
    ]
    bands = [Band(low, high, context.label("curve_band")) for low, high in curves.diverging]
    chart = LineChart(_axis(curves.against, vocabulary), _axis(curves.quantity, vocabulary), series, bands)
    caption = context.say(
        "curve",
        subject=Link(context.titled(curves.quantity), curves.quantity),
        against=context.symbol(curves.against),
        case=curves.case,
        inputs=inputs_text(curves.inputs, rule_sets[0]),
    )
    return Figure(chart, caption)
