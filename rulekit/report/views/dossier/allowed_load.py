"""The load that each rule set allows, and that all allow together."""

from collections.abc import Iterator

from rulekit.approval.approval import Allowance, Approval
from rulekit.approval.verdicts import Verdict
from rulekit.formula.symbols import plain_symbol_text
from rulekit.library.vocabulary import Quantity
from rulekit.report.document import (
    Block,
    Bullets,
    Column,
    Muted,
    Row,
    Section,
    Strong,
    Table,
    Text,
)
from rulekit.report.prose import capital, with_symbols
from rulekit.report.views import common
from rulekit.report.views.dossier.figures import (
    held_text,
    limit_figure,
    limit_or_none,
    load_of,
    say,
)
from rulekit.report.views.verdict_wording import (
    NO_VERDICT,
    basis_sentence,
    stand_ins_varied,
)


def allowed_load(approval: Approval) -> Section:
    load = load_of(approval.rule_sets)
    named = [
        (rule_set.title, own) for rule_set, own in zip(approval.rule_sets, approval.allowances, strict=True)
    ]
    named += [(say.plain("together"), approval.together)] if len(named) > 1 else []
    rows = [
        Row(
            [
                Strong(title),
                limit_or_none(allowance.limit),
                _set_by(allowance),
                _least(allowance),
                limit_or_none(allowance.strict),
            ]
        )
        for title, allowance in named
    ]
    rules, most, set_by, least, strict = say.labels("load_columns", unit=load.unit)
    columns: list[Column | str] = [
        rules,
        *common.figure_columns(most),
        set_by,
        *common.figure_columns(least, strict),
    ]
    blocks: list[Block] = [Table(columns, rows, name="Limits"), Bullets(list(_load_notes(approval)))]
    return Section(say("load", load=load.title.lower()), blocks)


def _set_by(allowance: Allowance) -> Text:
    limit = allowance.limit
    if limit.place is None:
        return ""
    source = say(
        "limit_source",
        rules=limit.place.rule_set.title,
        clause=limit.place.clause,
        indicative=limit.indicative,
    )
    return [capital(limit.place.title), "\n", Muted(source)]


def _least(allowance: Allowance) -> Text:
    least = allowance.spans[0][0] if allowance.spans else 0
    return limit_figure(least, up=True) if least else Muted("–")


def _load_notes(approval: Approval) -> Iterator[Text]:
    load = load_of(approval.rule_sets)
    yield say("load_method", load=load.title.lower())
    for verdict, allowance in zip(approval.verdicts, approval.allowances, strict=True):
        if sentences := list(filter(None, _notes_on(verdict, allowance, load))):
            yield common.led_by(verdict.rule_set.title, *sentences)
    each_has_a_limit = all(own.limit.value for own in approval.allowances)
    if len(approval.allowances) > 1 and each_has_a_limit and approval.together.limit.value is None:
        yield common.led_by(say.plain("together"), *_why_none(approval.together, load))
    if held := approval.held_with_load:
        yield held_text(held, load.title.lower())


def _why_none(allowance: Allowance, load: Quantity) -> Iterator[Text]:
    yield allowance.limit.reason
    if allowance.strength.value:
        yield say(
            "strength_alone", load=load.title.lower(), limit=limit_or_none(allowance.strength, load.unit)
        )


def _notes_on(verdict: Verdict, allowance: Allowance, load: Quantity) -> Iterator[Text]:
    limit = allowance.limit
    if limit.value is None:
        yield from _why_none(allowance, load)
    if varied := stand_ins_varied([rating for _, rating in verdict.members]):
        yield say("worst_case_is_open", varied=varied)
    if basis := basis_sentence([limit.basis]):
        yield with_symbols(f"{basis} {NO_VERDICT}")
    yield _ranges(verdict)
    if limit.utilisation is not None and limit.utilisation < 0.999:
        yield say("limit_at_a_step", utilisation=f"{limit.utilisation:.3f}")
    if below := allowance.below:
        yield say("below_minimum", load=load.title.lower(), check=below.title, clause=below.clause)
    for low, high in allowance.spans[1:]:
        start = limit_figure(low, up=True) if low else ""
        yield say("further_span", estimate=limit.basis, low=start, high=limit_figure(high, load.unit))


def _ranges(verdict: Verdict) -> Text:
    ends = {
        plain_symbol_text(value.definition.symbol): (value.number, sum(rating.ranges[name]) - value.number)
        for _, rating in verdict.members
        for name, value in rating.values.items()
        if name in rating.ranges and value.definition and value.branch and value.branch.to and value.number
    }
    if not ends:
        return ""
    lenient, strict = (
        [with_symbols(f"{name} = {pair[end]:.4g}") for name, pair in ends.items()] for end in (0, 1)
    )
    return say("range_ends", lenient=lenient, strict=strict)
