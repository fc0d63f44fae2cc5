"""Why two rule sets disagree on a design: a waterfall and a table of the factors."""

import math
from collections.abc import Iterator, Sequence

from rulekit.approval.approval import Approval, Difference
from rulekit.approval.attribution import Attribution, Factor
from rulekit.approval.factors import Multiplier
from rulekit.approval.naming import check_title
from rulekit.approval.trials import bare
from rulekit.approval.verdicts import Verdict
from rulekit.evaluate.rating import Rating
from rulekit.evaluate.value import Status
from rulekit.formula.symbols import plain_symbol_text
from rulekit.formula.tree import Number
from rulekit.report.charts import Axis, Bar, Level, Waterfall
from rulekit.report.document import (
    Block,
    Bullets,
    Figure,
    Math,
    Muted,
    Num,
    Paragraph,
    Row,
    Section,
    Strong,
    Sym,
    Table,
    Text,
)
from rulekit.report.prose import joined
from rulekit.report.views import common
from rulekit.report.views.dossier.figures import say

_MOST_FACTORS_IN_BRIEF = 4


def waterfall(attribution: Attribution, left: Rating, right: Rating) -> Figure:
    def total(rating: Rating, utilisation: float) -> Bar:
        indicative = rating.checks[attribution.check].indicative
        key = f"{rating.rule_set.name}:{attribution.check}"
        return Bar(
            rating.rule_set.title, utilisation, common.utilisation_digits(utilisation), indicative, key
        )

    steps = [
        Bar(
            " ".join((plain_symbol_text(_symbol(factor, left, right)), _title(factor, left, right))),
            factor.factor,
            f"× {_digits(factor.factor)}",
            factor.indicative,
            _key(factor, right if factor.right else left),
        )
        for factor in attribution.factors
    ]
    axis, limit = say.labels("waterfall_labels")
    chart = Waterfall(
        Axis(axis),
        total(left, attribution.left),
        steps,
        total(right, attribution.right),
        levels=[Level(1, limit)],
    )
    return Figure(chart, say("waterfall_caption", first=left.rule_set.title, other=right.rule_set.title))


def cause_table(attribution: Attribution, left: Rating, right: Rating) -> Table:
    rows = [
        Row(
            [
                [Strong(Sym(_symbol(factor, left, right))), "  ", _title(factor, left, right)],
                _side(factor, factor.left, left),
                _side(factor, factor.right, right),
                Num(factor.factor, _digits(factor.factor), key=_key(factor, right if factor.right else left)),
                common.evidence_badge(factor.evidence),
            ]
        )
        for factor in attribution.factors
    ]
    ends = (
        common.utilisation(rating.checks[attribution.check], rating.rule_set.name) for rating in (left, right)
    )
    rows.append(
        Row(
            [
                Strong(say("product")),
                *ends,
                Num(attribution.ratio, _digits(attribution.ratio)),
                "",
            ]
        )
    )
    cause, ratio, evidence = say.labels("cause_columns")
    figures = common.figure_columns(left.rule_set.title, right.rule_set.title, ratio)
    return Table([cause, *figures, evidence], rows, name="Causes")


def _key(factor: Factor, rating: Rating) -> str:
    return f"{rating.rule_set.name}:{factor.quantity}" if rating.rule_set.quantity(factor.quantity) else ""


def _digits(factor: float) -> str:
    """Write a factor with enough digits to show that it is not 1."""
    return next((text for places in range(3, 7) if float(text := f"{factor:.{places}f}") != 1), "1.000")


def _symbol(factor: Factor, left: Rating, right: Rating) -> str:
    return common.symbol(
        factor.quantity, left.rule_set.quantity(factor.quantity) or right.rule_set.quantity(factor.quantity)
    ).name


def _title(factor: Factor, left: Rating, right: Rating) -> str:
    quantity = left.rule_set.quantity(factor.quantity) or right.rule_set.quantity(factor.quantity)
    title = quantity.title if quantity else factor.quantity
    scales = set(left.rule_set.manifest.own_scale) ^ set(right.rule_set.manifest.own_scale)
    if factor.kind == "form":
        return say.plain("other_terms", title=title, own_scale=bare(factor.quantity) in scales)
    only = {"only_left": left, "only_right": right}.get(factor.kind)
    return say.plain("only_in", title=title, rules=only.rule_set.title) if only else title


def _side(factor: Factor, terms: Sequence[Multiplier], rating: Rating) -> Text:
    if not terms:
        return Muted(say("no_terms" if factor.kind == "form" else "not_used"))
    value = (
        rating.evaluation[factor.quantity]
        if factor.kind != "form" or bare(factor.quantity) in rating.rule_set.definitions
        else None
    )
    clause = (
        Muted(common.short_clause(value.definition.entry) if value.definition else value.clause)
        if value
        else ""
    )
    if factor.kind != "form":
        return joined([Num(terms[0].size, common.digits(terms[0].size), key=_key(factor, rating)), clause])
    return joined([*map(_term, terms), clause])


def _term(term: Multiplier) -> Text:
    power = "" if abs(term.power) == 1 else f", to the power {abs(term.power)}"
    size = "" if isinstance(term.tree, Number) else f" = {common.digits(term.size)}"
    return ["× " if term.power > 0 else "÷ ", Math(term.tree), size, power]


def causes(approval: Approval, brief: bool = False) -> list[Section]:
    first, sections = approval.verdicts[0], []
    for other, differences in zip(approval.verdicts[1:], approval.differences, strict=True):
        blocks: list[Block] = list(_unshared(first, other))
        telling = list(_telling(differences, each_member=not brief))
        if not brief:
            blocks += [
                _section(difference, in_terminal=place == 0) for place, difference in enumerate(telling)
            ]
        elif telling:
            blocks.append(Bullets(list(map(_in_brief, telling))))
            blocks += [Paragraph(say("hidden_differences"))] * any(map(_is_indicative, telling))
        if blocks:
            sections.append(
                Section(say("causes", other=other.rule_set.title, first=first.rule_set.title), blocks)
            )
    return sections


def _unshared(first: Verdict, other: Verdict) -> Iterator[Paragraph]:
    for own, rest in ((other, first), (first, other)):
        alone = [
            f"{margin.place.title} ({margin.check.clause})"
            for margin in own.margins
            if margin.check.status in (Status.FAIL, Status.DEPENDS)
            and bare(margin.check.name) not in rest.rule_set.definitions
        ]
        if alone:
            yield Paragraph(
                say("unshared_checks", rules=own.rule_set.title, checks=list(dict.fromkeys(alone)))
            )


def _telling(differences: Sequence[Difference], each_member: bool) -> Iterator[Difference]:
    """Pick each criterion's most utilised part, and any other whose verdict differs for other reasons."""
    seen: dict[tuple[str, str], Attribution] = {}
    for difference in sorted(
        differences,
        key=lambda difference: -round(max(difference.attribution.left, difference.attribution.right), 9),
    ):
        check = difference.attribution.check
        earlier = seen.setdefault(
            (difference.member.label * each_member, bare(check)), difference.attribution
        )
        disagree = difference.left.checks[check].status != difference.right.checks[check].status
        if earlier is difference.attribution or (
            disagree and not math.isclose(earlier.ratio, difference.attribution.ratio)
        ):
            yield difference


def _is_indicative(difference: Difference) -> bool:
    return any(
        side.checks[difference.attribution.check].indicative for side in (difference.left, difference.right)
    )


def _heading(difference: Difference) -> str:
    check = check_title(difference.left.rule_set, difference.member, difference.attribution.check)
    return say.plain("check_in_mesh", check=check, mesh=difference.member.label)


def _size(difference: Difference) -> Text:
    attribution = difference.attribution
    if not attribution.factors:
        return say("same_utilisation")
    doubtful = [factor.factor for factor in attribution.factors if factor.indicative]
    return say(
        "difference",
        rules=difference.right.rule_set.title,
        size=f"{100 * abs(attribution.ratio - 1):.1f}",
        higher=attribution.ratio > 1,
        ratio=_digits(attribution.ratio),
        doubtful=doubtful and _digits(math.prod(doubtful)),
    )


def _in_brief(difference: Difference) -> Text:
    ordered = sorted(difference.attribution.factors, key=lambda factor: -abs(math.log(factor.factor)))
    factors = [
        say(
            "main_factor",
            symbol=Sym(_symbol(factor, difference.left, difference.right)),
            factor=_digits(factor.factor),
            indicative=factor.indicative,
        )
        for factor in ordered[:_MOST_FACTORS_IN_BRIEF]
    ]
    named = factors and say("main_factors", factors=factors, more=len(ordered) > len(factors))
    return common.led_by(_heading(difference), _size(difference), named)


def _section(difference: Difference, in_terminal: bool) -> Section:
    sides = (difference.attribution, difference.left, difference.right)
    caution = say("hidden_differences") if _is_indicative(difference) else ""
    blocks: list[Block] = [Paragraph(joined([_size(difference), caution], " "))]
    blocks += [waterfall(*sides), cause_table(*sides)] if difference.attribution.factors else []
    return Section(_heading(difference), blocks, in_terminal=in_terminal)
