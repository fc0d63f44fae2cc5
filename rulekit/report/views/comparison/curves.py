"""Charts of the quantities that diverge, with the region shaded."""

from collections.abc import Collection

from rulekit.compare.curves import Curves, diverging_curves
from rulekit.compare.side_by_side import RuleComparison
from rulekit.formula.symbols import plain_symbol_text
from rulekit.library.vocabulary import Vocabulary
from rulekit.report.charts import Axis, Band, LineChart, Series
from rulekit.report.document import Figure, Link, Section, Tags, Text
from rulekit.report.prose import capital
from rulekit.report.views import common
from rulekit.report.views.comparison.matrix import by_topic
from rulekit.report.views.naming import inputs_text, named, short_name


def curve_sections(compared: RuleComparison, topics: Collection[str]) -> list[Section]:
    sections = [
        Section(
            capital(named(name, compared.vocabulary.entries[name])),
            figures,
            f"curves {name}",
            Tags(title, differs=True),
        )
        for _, title, names in by_topic(compared, topics)
        for name in names
        if (figures := [_figure(compared, curves) for curves in diverging_curves(compared, name)])
    ]
    return [Section("Curves", sections, "curves", in_terminal=False)] if sections else []


def _axis(name: str, vocabulary: Vocabulary) -> Axis:
    quantity = vocabulary.entries[name]
    return Axis(
        plain_symbol_text(quantity.symbol or name)
        + (f" ({quantity.unit})" if quantity.unit not in ("", name) else "")
    )


def _figure(compared: RuleComparison, curves: Curves) -> Figure:
    rule_sets, vocabulary = compared.rule_sets, compared.vocabulary
    series = [
        Series(
            short_name(line.rule_set, rule_sets),
            [None if y is None else (x, y) for x, y in zip(curves.xs, line.values, strict=True)],
            line.indicative,
            rule_sets.index(line.rule_set),
        )
        for line in curves.lines
    ]
    bands = [Band(low, high, "differs") for low, high in curves.diverging]
    chart = LineChart(_axis(curves.against, vocabulary), _axis(curves.quantity, vocabulary), series, bands)
    case: Text = (
        f" for {curves.case}"
        if curves.case
        else [" with ", inputs_text(curves.inputs, rule_sets[0])]
        if curves.inputs
        else ""
    )
    subject = Link(capital(named(curves.quantity, vocabulary.entries[curves.quantity])), curves.quantity)
    return Figure(
        chart,
        [subject, " against ", common.symbol(curves.against, vocabulary.entries[curves.against]), case, "."],
    )
