"""The findings: each rule set's verdict and the margins of every check."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from rulekit.approval.approval import Approval, OtherMethod
from rulekit.approval.limits import LoadLimit
from rulekit.approval.naming import check_title
from rulekit.approval.verdicts import Margin, Verdict
from rulekit.design.members import Assembly
from rulekit.evaluate.value import Status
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
from rulekit.report.prose import capital, joined
from rulekit.report.views import common
from rulekit.report.views.dossier.figures import (
    keys_text,
    limit_figure,
    limit_or_none,
    load_of,
    safety_figures,
    say,
    typed,
)
from rulekit.report.views.many_columns import MOST_SIDE_BY_SIDE, in_tables
from rulekit.report.views.rating import check_cell
from rulekit.report.views.rating_notes import overrides_text, reasons
from rulekit.report.views.verdict_wording import (
    alternative_sentences,
    break_even_sentence,
    labelled_figure,
)
from rulekit.report.wording import Wording

_BEST_FIRST = (
    Status.PASS,
    Status.DEPENDS,
    Status.FAIL,
    Status.REFER,
    Status.MISSING_INPUT,
    Status.NOT_APPLICABLE,
)


def summary(approval: Approval) -> Section:
    tone: Tone = "bad" if approval.status == Status.FAIL else "caution"
    if approval.status == Status.PASS and not approval.indicative:
        tone = "info"
    is_many = len(approval.verdicts) > MOST_SIDE_BY_SIDE
    sentences = [verdict_sentence(verdict) for verdict in approval.verdicts]
    lines = [
        *(_by_verdict(approval) if is_many else sentences),
        *unrated_sentences(approval.assembly),
        *_choice_sentences(approval),
        _open_sentence(approval),
        _load_sentence(approval),
        _remedy_sentence(approval),
        Wording("rating")("not_approval"),
    ]
    load, rows = load_of(approval.rule_sets), []
    for verdict, allowance in zip(approval.verdicts, approval.allowances, strict=True):
        rows.append(_row(Strong(verdict.rule_set.title), verdict, allowance.limit))
        rows += [
            _row(
                say("with_method", rules=verdict.rule_set.title, method=_method(other)),
                other.verdict,
                other.limit,
            )
            for other in approval.other_methods
            if other.of is verdict
        ]
    if len(approval.verdicts) > 1:
        rows.append(_row(Strong(say("together")), approval, approval.together.limit))
    headings = say.labels("summary_columns", load=load.title.lower(), unit=load.unit)
    columns: list[Column | str] = [*headings[:3], *common.figure_columns(*headings[3:])]
    blocks: list[Block] = [Callout(joined(lines), tone=tone), Table(columns, rows, name="Summary")]
    return Section(say("summary"), [*blocks, Bullets(sentences)] if is_many else blocks)


def unrated_sentences(assembly: Assembly) -> list[Text]:
    return [say("unrated", mesh=str(unrated)) for unrated in assembly.unrated]


def _by_verdict(approval: Approval) -> Iterator[Text]:
    """Yield a line for each verdict, with the rule sets that give it."""
    indicative, given, picked, outside, needs = say.labels("qualifiers")

    def named(verdict: Verdict) -> Text:
        ratings = [rating for _, rating in verdict.members]
        qualifiers: list[Text] = [
            indicative * verdict.indicative,
            given * any(rating.overridden for rating in ratings),
            picked * bool(common.picked_readings(verdict.rule_set)),
            outside * (not verdict.is_in_scope),
            [f"{needs} ", keys_text(verdict.missing)] if verdict.missing else "",
        ]
        return [verdict.rule_set.title, [" (", joined(qualifiers, "; "), ")"] if any(qualifiers) else ""]

    for status in _BEST_FIRST:
        if found := [named(verdict) for verdict in approval.verdicts if verdict.status == status]:
            yield common.led_by(say.plain(f"heading_{status}"), [joined(found, ", "), "."])


def _method(other: OtherMethod) -> Text:
    return Code(f"{other.key}: {other.method}")


def _choice_sentences(approval: Approval) -> Iterator[Text]:
    """Yield what a society leaves to the applicant: one of its rule sets, or a method within one."""
    yield from alternative_sentences(approval.verdicts)
    for other in approval.other_methods:
        if other.verdict.status != other.of.status:
            yield say(
                "other_method",
                rules=other.of.rule_set.title,
                method=_method(other),
                status=say(f"status_{other.verdict.status}"),
                indicative=other.verdict.indicative,
            )


def _status(verdict: Verdict) -> Text:
    if verdict.status == Status.FAIL and verdict.governing:
        others = sum(margin.check.status == Status.FAIL for margin in verdict.margins) - 1
        place = verdict.governing.place
        check = check_title(place.rule_set, place.member, place.check)
        return say("status_failing_check", check=check, place=place.member.label, others=others)
    is_partly_rated = verdict.unrated and verdict.rated_status == Status.PASS
    return say("status_partly_rated" if is_partly_rated else f"status_{verdict.rated_status}")


def verdict_sentence(verdict: Verdict) -> Text:
    governing, leading = verdict.governing, verdict.leading
    if not (governing and governing.mesh and verdict.rated_status in (Status.PASS, Status.DEPENDS)):
        governing = None
    estimate = leading.check.estimate if leading and leading.check.utilisation is None else None
    subject = (
        say.plain("that_check")
        if governing and leading and leading.place == governing.place
        else leading.place.title
        if leading
        else ""
    )
    turning = break_even_sentence(subject, leading.check, leading.rating) if leading and not estimate else ""
    picked = common.picked_readings(verdict.rule_set)
    return say(
        "verdict",
        rules=verdict.rule_set.title,
        status=_status(verdict),
        governing=governing and governing.place.title,
        in_mode=governing and governing.mode,
        leading=leading and leading.place.title,
        estimate=estimate and common.utilisation_digits(estimate.utilisation),
        estimate_is_indicative=estimate and estimate.indicative,
        indicative=verdict.indicative,
        break_even=turning,
        scope="" if verdict.is_in_scope else verdict.rule_set.manifest.scope,
        missing=keys_text(verdict.missing),
        readings=picked and Code(picked),
        given=overrides_text([rating for _, rating in verdict.members]),
    )


def _open_sentence(approval: Approval) -> Text:
    kinds = {
        note.kind for verdict in approval.verdicts for _, rating in verdict.members for note in rating.notes
    }
    warnings, to_agree = "warn" in kinds, "agree" in kinds
    return say("see_open_items", warnings=warnings, to_agree=to_agree) if warnings or to_agree else ""


def _load_sentence(approval: Approval) -> Text:
    assembly, load = approval.assembly, load_of(approval.rule_sets)
    together = approval.without_unlimited if approval.unlimited else approval.together
    stated = assembly.load(approval.rule_sets[0].vocabulary.load)
    if together.limit.value is None:
        return together.limit.reason
    is_open = limit_or_none(together.strict) != limit_or_none(together.limit)
    strongest = (mode.name for mode in assembly.modes if mode.power == assembly.power)
    return say(
        "maximum",
        left_out=[verdict.rule_set.title for verdict in approval.unlimited],
        load=load.title.lower(),
        count=len(approval.groups),
        limit=limit_figure(together.limit.value, load.unit),
        indicative=together.limit.indicative,
        estimate=together.limit.basis,
        worst=is_open and limit_or_none(together.strict, load.unit),
        stated=stated is not None and f"{typed(stated)} {load.unit}".rstrip(),
        mode=len(assembly.modes) > 1 and next(strongest),
    )


def _remedy_sentence(approval: Approval) -> Text:
    searched = [verdict.rule_set for verdict in approval.searched]
    titles: dict[Status, list[Text]] = {Status.PASS: [], Status.REFER: []}
    for remedy in approval.remedies.found:
        checks = (margin.check for verdict in remedy.verdicts for margin in verdict.margins)
        has_figures = all(
            check.figure is not None or check.status == Status.NOT_APPLICABLE for check in checks
        )
        if remedy.is_enough and has_figures and remedy.status in titles:
            title = remedy.title.lower()
            titles[remedy.status].append(
                say("remedy_with_given_values", change=title) if remedy.held else title
            )
    sentences = (
        say(
            "remedies_in_summary",
            changes=changes,
            passes=status == Status.PASS,
            partly_rated=approval.not_rated,
            indicative=any(
                rating.stand_ins for verdict in approval.searched for _, rating in verdict.members
            ),
            left_out=[rule_set.title for rule_set in approval.rule_sets if rule_set not in searched],
        )
        for status, changes in titles.items()
        if changes
    )
    return joined(sentences, " ")


def _row(title: Text, verdict: Verdict | Approval, limit: LoadLimit) -> Row:
    cells: list[Text] = ["", "", ""]
    if isinstance(verdict, Verdict) and verdict.rated_status == Status.MISSING_INPUT:
        cells[0] = say("needs", keys=keys_text(verdict.missing))  # the checks that were run may not govern
    elif margin := verdict.leading:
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
            title,
            common.status_badges(verdict.status, verdict.indicative),
            *cells,
            limit_or_none(limit),
        ]
    )


def modes_in_detail() -> Text:
    return say("modes_in_detail")


def margins(approval: Approval) -> Section:
    first, *others = (_margin_table(approval, verdicts) for verdicts in in_tables(approval.verdicts))
    blocks: list[Block] = [replace(first, caption=say("margins_caption")), *others]
    shown = approval.in_detail
    if shown is not approval:
        blocks.append(Paragraph(modes_in_detail()))
    for index, member in enumerate(shown.assembly.members):
        if why := reasons(shown.ratings(index)):
            blocks += [Paragraph(Strong(member.design.name)), *why] if member.label else why
    return Section(say("margins"), blocks)


def _margin_table(approval: Approval, verdicts: Sequence[Verdict]) -> Table:
    rows: list[Row | Group] = []
    for mesh, member in {member.mesh: member for member in approval.assembly.members}.items():
        found = [_worst_of_modes(verdict, mesh) for verdict in verdicts]
        rows += [Group(capital(mesh))] if mesh else []
        for name, margin in {name: margin for own in found for name, margin in own.items()}.items():
            title = capital(check_title(margin.place.rule_set, member, name))
            rows.append(Row([title, *(_margin_cell(own.get(name)) for own in found)]))
    columns = [Column(say("check"), 1.2), *(Column(verdict.rule_set.title, 1) for verdict in verdicts)]
    return Table(columns, rows, name="Margins")


def _worst_of_modes(verdict: Verdict, mesh: str) -> dict[str, Margin]:
    """Return each check of a mesh in the mode that gives it the worst verdict and the highest figure."""
    by_check: dict[str, list[Margin]] = {}
    for margin in verdict.margins:
        if margin.mesh == mesh:
            by_check.setdefault(margin.check.name, []).append(margin)
    return {
        name: max(
            own, key=lambda margin: (list(Status).index(margin.check.status), margin.check.figure or 0.0)
        )
        for name, own in by_check.items()
    }


def _margin_cell(margin: Margin | None) -> Cell:
    if margin is None:
        return Cell(Muted("–"))
    cell, safety = check_cell(margin.check, margin.rating), safety_figures(margin)
    mode: Text = ["\n", Muted(say("mode", mode=margin.mode))] if margin.mode else ""
    return Cell(
        [cell.content, ["\n", say("safety_factor", figures=safety)] if safety else "", mode], cell.highlight
    )
