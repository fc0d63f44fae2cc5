"""The findings: each rule set's verdict, the margins of every check, and the load that is allowed."""

from collections.abc import Iterator

from rulekit.approval.approval import Allowance, Approval
from rulekit.approval.naming import check_title
from rulekit.approval.verdicts import Margin, Verdict
from rulekit.evaluate.value import Status
from rulekit.formula.symbols import plain_symbol_text
from rulekit.report.document import (
    Block,
    Bullets,
    Callout,
    Cell,
    Code,
    Column,
    Group,
    Muted,
    Paragraph,
    Row,
    Section,
    Strong,
    Table,
    Text,
    Tone,
)
from rulekit.report.prose import capital, joined, listed, with_symbols
from rulekit.report.views import common
from rulekit.report.views.dossier.figures import (
    held_text,
    limit_figure,
    limit_or_none,
    load_of,
    safety_figures,
    typed,
    with_unit,
)
from rulekit.report.views.rating import check_cell
from rulekit.report.views.rating_notes import overrides_text, reasons
from rulekit.report.views.verdict_wording import (
    NO_VERDICT,
    basis_sentence,
    break_even_words,
    labelled_figure,
    stand_ins_varied,
)

_SAYS = {
    Status.PASS: "every check that was run passes",
    Status.FAIL: "a check fails",
    Status.DEPENDS: "no check fails outright, but the verdict depends on what the rules leave open",
    Status.REFER: "there is no verdict, as a check must be referred to the society",
    Status.MISSING_INPUT: "there is no verdict, as a check lacks an input",
    Status.NOT_APPLICABLE: "no check applies",
}
NOT_APPROVAL = "This is a calculation, not a society's approval."
TOGETHER = "All together"


def summary(approval: Approval) -> Section:
    tone: Tone = "bad" if approval.status == Status.FAIL else "caution"
    if approval.status == Status.PASS and not approval.indicative:
        tone = "info"
    lines = [
        *map(_sentence, approval.verdicts),
        _open_sentence(approval),
        _load_sentence(approval),
        _remedy_sentence(approval),
        NOT_APPROVAL,
    ]
    load = load_of(approval.rule_sets)
    rows = [
        _row(verdict.rule_set.title, verdict, allowance)
        for verdict, allowance in zip(approval.verdicts, approval.allowances, strict=True)
    ]
    if len(rows) > 1:
        rows.append(_row(TOGETHER, approval, approval.together))
    figures = ("Utilisation", "Safety factor", with_unit(f"Maximum {load.title.lower()}", load.unit))
    columns: list[Column | str] = [
        "Rules",
        "Verdict",
        "Governing check",
        *(Column(heading, align="right") for heading in figures),
    ]
    return Section("Summary", [Callout(joined(lines), tone=tone), Table(columns, rows, name="Summary")])


def _sentence(verdict: Verdict) -> Text:
    says, governing = _SAYS[verdict.status], verdict.governing
    if verdict.status == Status.FAIL and governing:
        others = sum(margin.check.status == Status.FAIL for margin in verdict.margins) - 1
        more = {0: "", 1: ", and so does one more check"}.get(others, f", and so do {others} more checks")
        place = governing.place
        where = f" ({place.member.label})" if place.member.label else ""
        says = f"{check_title(place.rule_set, place.member, place.check)}{where} fails{more}"
    doubt = " This is indicative: it rests on stand-ins for lost text." if verdict.indicative else ""
    if leading := verdict.leading:
        check, title = leading.check, leading.place.title
        if check.estimate and check.utilisation is None:
            figure = common.utilisation_digits(check.estimate.utilisation)
            figure += " (indicative)" * check.estimate.indicative
            doubt = f" The highest estimate of a utilisation is {figure}, for {title}.{doubt}"
        elif words := break_even_words(check, leading.rating):
            doubt += f" {capital(title)} {words}."
    picked = common.picked_readings(verdict.rule_set)
    readings: Text = [" Readings picked: ", Code(picked), "."] if picked else ""
    given = overrides_text([rating for _, rating in verdict.members])
    return [Strong(f"{verdict.rule_set.title}:"), f" {says}.{doubt}", readings, given and [" It ", given]]


def _open_sentence(approval: Approval) -> Text:
    notes = [note for verdict in approval.verdicts for _, rating in verdict.members for note in rating.notes]
    kinds = {"warn": "the warnings", "agree": "the matters to be agreed with a society"}
    found = [words for kind, words in kinds.items() if any(note.kind == kind for note in notes)]
    return f"Read this together with {listed(found)}, under 'What remains open'." if found else ""


def _load_sentence(approval: Approval) -> Text:
    load, together = load_of(approval.rule_sets), approval.together
    stated = approval.assembly.load(approval.rule_sets[0].vocabulary.load)
    if together.limit.value is None:
        return together.limit.reason
    who = {1: "these rules allow", 2: "both allow"}.get(len(approval.verdicts), "all allow")
    figure = Strong(limit_figure(together.limit.value, load.unit))
    labels = ["indicative"] * together.limit.indicative + ["estimate"] * bool(together.limit.basis)
    is_open = limit_or_none(together.strict) != limit_or_none(together.limit)
    return [
        f"The maximum {load.title.lower()} that {who} is ",
        figure,
        f" ({' '.join(labels)})" if labels else "",
        [", or ", limit_or_none(together.strict, load.unit), " in the worst case tried"] if is_open else "",
        "." if stated is None else f"; the design has {typed(stated)} {load.unit}".rstrip() + ".",
    ]


def _remedy_sentence(approval: Approval) -> Text:
    ratings = (rating for verdict in approval.verdicts for _, rating in verdict.members)
    doubt = " (indicative)" if any(rating.stand_ins for rating in ratings) else ""
    leads = {
        Status.PASS: f"Changes that each pass every check{doubt}",
        Status.REFER: f"Changes that each bring the estimates within limits{doubt}, but are still referred",
    }
    titles: dict[Status, list[str]] = {status: [] for status in leads}
    for remedy in approval.remedies.found:
        checks = (margin.check for verdict in remedy.verdicts for margin in verdict.margins)
        has_figures = all(
            check.figure is not None or check.status == Status.NOT_APPLICABLE for check in checks
        )
        if remedy.is_enough and has_figures and remedy.status in leads:
            titles[remedy.status].append(
                remedy.title.lower() + ", if the given values still hold" * bool(remedy.held)
            )
    return " ".join(f"{leads[status]}: {'; '.join(found)}." for status, found in titles.items() if found)


def _row(title: str, verdict: Verdict | Approval, allowance: Allowance) -> Row:
    cells: list[Text] = ["", "", ""]
    if margin := verdict.leading:
        source = (
            margin.check.clause
            if isinstance(verdict, Verdict)
            else f"{margin.place.rule_set.title} {margin.check.clause}"
        )
        cells = [
            [capital(margin.place.title), "\n", Muted(source)],
            labelled_figure(margin.check, margin.place.rule_set.name),
            safety_figures(margin),
        ]
    return Row(
        [
            Strong(title),
            common.status_badges(verdict.status, verdict.indicative),
            *cells,
            limit_or_none(allowance.limit),
        ]
    )


def margins(approval: Approval) -> Section:
    rows: list[Row | Group] = []
    why: list[Block] = []
    for index, member in enumerate(approval.assembly.members):
        found = [
            {margin.check.name: margin for margin in verdict.margins if margin.place.member is member}
            for verdict in approval.verdicts
        ]
        rows += [Group(capital(member.label))] if member.label else []
        for name, margin in {name: margin for own in found for name, margin in own.items()}.items():
            title = capital(check_title(margin.place.rule_set, member, name))
            rows.append(Row([title, *(_margin_cell(own.get(name)) for own in found)]))
        if blocks := reasons(approval.ratings(index)):
            why += [Paragraph(Strong(member.design.name)), *blocks] if member.label else blocks
    columns = [Column("Check", 1.2), *(Column(rule_set.title, 1) for rule_set in approval.rule_sets)]
    caption = (
        "Utilisation is demand ÷ limit; up to 1 passes. The safety factor is the one at which the check"
        " would be just met. A dash: the rule set has no such check."
    )
    return Section("Margins", [Table(columns, rows, caption, name="Margins"), *why])


def _margin_cell(margin: Margin | None) -> Cell:
    if margin is None:
        return Cell(Muted("–"))
    cell, safety = check_cell(margin.check, margin.rating), safety_figures(margin)
    return Cell([cell.content, ["\nSafety factor ", safety] if safety else ""], cell.highlight)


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
