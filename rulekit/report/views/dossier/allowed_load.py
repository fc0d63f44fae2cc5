"""The load that each rule set allows, and that all allow together."""

from collections.abc import Iterator

from rulekit.approval.approval import Allowance, Approval
from rulekit.approval.verdicts import Verdict
from rulekit.formula.symbols import plain_symbol_text
from rulekit.report.document import (
    Bullets,
    Column,
    Muted,
    Row,
    Section,
    Strong,
    Table,
    Text,
)
from rulekit.report.prose import capital, listed, with_symbols
from rulekit.report.views.dossier.figures import (
    TOGETHER,
    held_text,
    limit_figure,
    limit_or_none,
    load_of,
    with_unit,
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
    named += [(TOGETHER, approval.together)] if len(named) > 1 else []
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
    most, least, strict = (
        Column(with_unit(heading, load.unit), align="right")
        for heading in ("Maximum", "Minimum", "Maximum, worst case tried")
    )
    table = Table(["Rules", most, "Set by", least, strict], rows, name="Limits")
    return Section(
        f"The {load.title.lower()} that is allowed", [table, Bullets(list(_load_notes(approval, named)))]
    )


def _set_by(allowance: Allowance) -> Text:
    limit = allowance.limit
    if limit.place is None:
        return ""
    source = f"{limit.place.rule_set.title} {limit.place.clause}{', indicative' if limit.indicative else ''}"
    return [capital(limit.place.title), "\n", Muted(source)]


def _least(allowance: Allowance) -> Text:
    least = allowance.spans[0][0] if allowance.spans else 0
    return limit_figure(least, up=True) if least else Muted("–")


def _load_notes(approval: Approval, named: list[tuple[str, Allowance]]) -> Iterator[Text]:
    load = load_of(approval.rule_sets)
    word = load.title.lower()
    yield (
        f"Every factor is worked out again at each {word}, with all other inputs as they are."
        " 'Maximum' takes the default reading of each clause, or the one picked. 'Worst case tried'"
        " also takes the other readings that rulekit lists, and the strict end of each range."
    )
    for verdict, allowance in zip(approval.verdicts, approval.allowances, strict=True):
        heading = Strong(f"{verdict.rule_set.title}: ")
        if varied := stand_ins_varied([rating for _, rating in verdict.members]):
            yield [heading, f"{varied} The real formulas may allow less than the worst case tried."]
        if basis := basis_sentence([allowance.limit.basis]):
            yield [heading, with_symbols(f"{basis} {NO_VERDICT}")]
    yield from filter(None, map(_ranges, approval.verdicts))
    for title, allowance in named:
        limit = allowance.limit
        if limit.value is None and (title != TOGETHER or all(own.limit.value for own in approval.allowances)):
            allowed = limit_or_none(allowance.strength, load.unit)
            alone: Text = [f" The checks that grow with {word} would allow ", allowed, "."]
            yield [Strong(f"{title}: "), limit.reason, alone if allowance.strength.value else ""]
        if title == TOGETHER:
            continue
        if limit.utilisation is not None and limit.utilisation < 0.999:
            yield [
                Strong(f"{title}: "),
                f"the limit lies at a step in the rules, where the utilisation is {limit.utilisation:.3f}.",
            ]
        if below := allowance.below:
            yield [
                Strong(f"{title}: "),
                f"below the minimum {word}, the {below.title} ({below.clause}) is not met.",
            ]
        for low, high in allowance.spans[1:]:
            start: Text = [limit_figure(low, up=True), " to "] if low else "up to "
            yield [
                Strong(f"{title}: "),
                "the estimate is also within the limits " if limit.basis else "it also passes ",
                start,
                limit_figure(high, load.unit),
                ".",
            ]
    if held := approval.held_with_load:
        yield held_text(held, f"the {word}")


def _ranges(verdict: Verdict) -> Text:
    ends = {
        plain_symbol_text(value.definition.symbol): (value.number, sum(rating.ranges[name]) - value.number)
        for _, rating in verdict.members
        for name, value in rating.values.items()
        if name in rating.ranges and value.definition and value.branch and value.branch.to and value.number
    }
    if not ends:
        return ""
    lenient, strict = (listed(f"{name} = {pair[end]:.4g}" for name, pair in ends.items()) for end in (0, 1))
    return [
        Strong(f"{verdict.rule_set.title}: "),
        with_symbols(
            f"'maximum' is for the lenient ends of its ranges, {lenient}; the strict ends are {strict}."
        ),
    ]
