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
from rulekit.report.prose import capital, joined, listed
from rulekit.report.views import common
from rulekit.report.views.dossier.figures import (
    TOGETHER,
    keys_text,
    limit_figure,
    limit_or_none,
    load_of,
    safety_figures,
    typed,
    with_unit,
)
from rulekit.report.views.many_columns import MOST_SIDE_BY_SIDE, in_tables
from rulekit.report.views.rating import check_cell
from rulekit.report.views.rating_notes import overrides_text, reasons
from rulekit.report.views.verdict_wording import (
    break_even_words,
    labelled_figure,
)

_SAYS = {
    Status.PASS: "every check that was run passes",
    Status.FAIL: "a check fails",
    Status.DEPENDS: "no check fails outright, but the verdict depends on what the rules leave open",
    Status.REFER: "there is no verdict, as a check must be referred to the society",
    Status.MISSING_INPUT: "there is no verdict, as a check lacks an input",
    Status.NOT_APPLICABLE: "no check applies",
}
_HEADINGS = {
    Status.PASS: "Every check that was run passes",
    Status.DEPENDS: "Depends on what the rules leave open",
    Status.FAIL: "A check fails",
    Status.REFER: "To be referred to the society",
    Status.MISSING_INPUT: "An input is missing",
    Status.NOT_APPLICABLE: "No check applies",
}
NOT_APPROVAL = "This is a calculation, not a society's approval."
DETAIL = (
    "Every mode is rated. The working of a mesh is shown only for each mode that governs it, or that has a"
    " failure, a referral or a warning of its own."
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
        NOT_APPROVAL,
    ]
    load, rows = load_of(approval.rule_sets), []
    for verdict, allowance in zip(approval.verdicts, approval.allowances, strict=True):
        rows.append(_row(Strong(verdict.rule_set.title), verdict, allowance.limit))
        rows += [
            _row([verdict.rule_set.title, " with ", _method(other)], other.verdict, other.limit)
            for other in approval.other_methods
            if other.of is verdict
        ]
    if len(approval.verdicts) > 1:
        rows.append(_row(Strong(TOGETHER), approval, approval.together.limit))
    figures = ("Utilisation", "Safety factor", with_unit(f"Maximum {load.title.lower()}", load.unit))
    columns: list[Column | str] = [
        "Rules",
        "Verdict",
        "Governing check",
        *(Column(heading, align="right") for heading in figures),
    ]
    blocks: list[Block] = [Callout(joined(lines), tone=tone), Table(columns, rows, name="Summary")]
    return Section("Summary", [*blocks, Bullets(sentences)] if is_many else blocks)


def unrated_sentences(assembly: Assembly) -> list[Text]:
    return [[Strong("No verdict covers the whole: "), str(unrated)] for unrated in assembly.unrated]


def _by_verdict(approval: Approval) -> Iterator[Text]:
    """Yield a line for each verdict, with the rule sets that give it."""

    def named(verdict: Verdict) -> Text:
        ratings = [rating for _, rating in verdict.members]
        qualifiers: list[Text] = [
            "indicative" * verdict.indicative,
            "with given values" * any(rating.overridden for rating in ratings),
            "with picked readings" * bool(common.picked_readings(verdict.rule_set)),
            "outside its scope" * (not verdict.is_in_scope),
            ["needs ", keys_text(verdict.missing)] if verdict.missing else "",
        ]
        return [verdict.rule_set.title, [" (", joined(qualifiers, "; "), ")"] if any(qualifiers) else ""]

    for status, heading in _HEADINGS.items():
        if found := [named(verdict) for verdict in approval.verdicts if verdict.status == status]:
            yield [Strong(f"{heading}: "), joined(found, ", "), "."]


def _method(other: OtherMethod) -> Text:
    return Code(f"{other.key}: {other.method}")


def _choice_sentences(approval: Approval) -> Iterator[Text]:
    """Yield what a society leaves to the applicant: one of its rule sets, or a method within one."""
    for group, counted in zip(approval.groups, approval.counted, strict=True):
        if len(group) > 1:
            titles = listed(approval.rule_sets[place].title for place in group)
            yield f"{titles} are alternatives: only {counted.rule_set.title} counts in the overall verdict."
    for other in approval.other_methods:
        if other.verdict.status != other.of.status:
            doubt = " (indicative)" * other.verdict.indicative
            says = _SAYS[other.verdict.status]
            yield [
                f"{other.of.rule_set.title} allows another method. With ",
                _method(other),
                f", {says}{doubt}.",
            ]


def verdict_sentence(verdict: Verdict) -> Text:
    says, governing = _SAYS[verdict.rated_status], verdict.governing
    if verdict.unrated and verdict.rated_status == Status.PASS:
        says = "the meshes that are rated pass, but there is no verdict on the whole"
    if verdict.status == Status.FAIL and governing:
        others = sum(margin.check.status == Status.FAIL for margin in verdict.margins) - 1
        more = {0: "", 1: ", and so does one more check"}.get(others, f", and so do {others} more checks")
        place = governing.place
        where = f" ({place.member.label})" if place.member.label else ""
        says = f"{check_title(place.rule_set, place.member, place.check)}{where} fails{more}"
    elif governing and governing.mesh and verdict.rated_status in (Status.PASS, Status.DEPENDS):
        says += f". {capital(governing.place.title)}{',' * bool(governing.mode)} governs"
    doubt = " This is indicative: it rests on stand-ins for lost text." if verdict.indicative else ""
    if leading := verdict.leading:
        check, title = leading.check, leading.place.title
        if check.estimate and check.utilisation is None:
            figure = common.utilisation_digits(check.estimate.utilisation)
            figure += " (indicative)" * check.estimate.indicative
            doubt = f" The highest estimate of a utilisation is {figure}, for {title}.{doubt}"
        elif words := break_even_words(check, leading.rating):
            doubt += f" {'That check' if says.endswith(' governs') else capital(title)} {words}."
    picked = common.picked_readings(verdict.rule_set)
    readings: Text = [" Readings picked: ", Code(picked), "."] if picked else ""
    given = overrides_text([rating for _, rating in verdict.members])
    if not verdict.is_in_scope:
        doubt += f" It applies only to {verdict.rule_set.manifest.scope}."
    needs: Text = [" It needs ", keys_text(verdict.missing), "."] if verdict.missing else ""
    return [
        Strong(f"{verdict.rule_set.title}:"),
        f" {says}.{doubt}",
        needs,
        readings,
        given and [" It ", given],
    ]


def _open_sentence(approval: Approval) -> Text:
    notes = [note for verdict in approval.verdicts for _, rating in verdict.members for note in rating.notes]
    kinds = {"warn": "the warnings", "agree": "the matters to be agreed with a society"}
    found = [words for kind, words in kinds.items() if any(note.kind == kind for note in notes)]
    return f"Read this together with {listed(found)}, under 'What remains open'." if found else ""


def _load_sentence(approval: Approval) -> Text:
    load, together = (
        load_of(approval.rule_sets),
        approval.without_unlimited if approval.unlimited else approval.together,
    )
    stated = approval.assembly.load(approval.rule_sets[0].vocabulary.load)
    if together.limit.value is None:
        return together.limit.reason
    who = {1: "these rules allow", 2: "both allow"}.get(len(approval.groups), "all allow")
    if left_out := [verdict.rule_set.title for verdict in approval.unlimited]:
        who = "the others allow"
    figure = Strong(limit_figure(together.limit.value, load.unit))
    labels = ["indicative"] * together.limit.indicative + ["estimate"] * bool(together.limit.basis)
    is_open = limit_or_none(together.strict) != limit_or_none(together.limit)
    return [
        f"No limit can be stated for {listed(left_out)}. " if left_out else "",
        f"The maximum {load.title.lower()} that {who} is ",
        figure,
        f" ({' '.join(labels)})" if labels else "",
        [", or ", limit_or_none(together.strict, load.unit), " in the worst case tried"] if is_open else "",
        "." if stated is None else f"; the design has {typed(stated)} {load.unit}".rstrip() + ".",
        _all_modes(approval.assembly),
    ]


def _all_modes(assembly: Assembly) -> str:
    if len(assembly.modes) < 2:
        return ""
    strongest = next(mode for mode in assembly.modes if mode.power == assembly.power)
    return f" That is the whole input in mode '{strongest.name}', with all other modes changed in proportion."


def _remedy_sentence(approval: Approval) -> Text:
    ratings = (rating for verdict in approval.searched for _, rating in verdict.members)
    doubt = " (indicative)" if any(rating.stand_ins for rating in ratings) else ""
    searched = [verdict.rule_set for verdict in approval.searched]
    if left_out := [rule_set.title for rule_set in approval.rule_sets if rule_set not in searched]:
        doubt += f", leaving out {listed(left_out)}"
    leads = {
        Status.PASS: f"Changes that each pass every check{doubt}",
        Status.REFER: f"Changes that each bring the estimates within limits{doubt}, but are still referred",
    }
    if approval.not_rated:
        leads[Status.REFER] = (
            f"Changes that each bring the rated meshes within limits{doubt}, with no verdict"
        )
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


def _row(title: Text, verdict: Verdict | Approval, limit: LoadLimit) -> Row:
    cells: list[Text] = ["", "", ""]
    if isinstance(verdict, Verdict) and verdict.rated_status == Status.MISSING_INPUT:
        cells[0] = ["Needs ", keys_text(verdict.missing)]  # the checks that were run may not govern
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


def margins(approval: Approval) -> Section:
    caption = (
        "Utilisation is demand ÷ limit; up to 1 passes. The safety factor is the one at which the check"
        " would be just met. A dash: the rule set has no such check."
    )
    first, *others = (_margin_table(approval, verdicts) for verdicts in in_tables(approval.verdicts))
    blocks: list[Block] = [replace(first, caption=caption), *others]
    shown = approval.in_detail
    if shown is not approval:
        blocks.append(Paragraph(DETAIL))
    for index, member in enumerate(shown.assembly.members):
        if why := reasons(shown.ratings(index)):
            blocks += [Paragraph(Strong(member.design.name)), *why] if member.label else why
    return Section("Margins", blocks)


def _margin_table(approval: Approval, verdicts: Sequence[Verdict]) -> Table:
    rows: list[Row | Group] = []
    for mesh, member in {member.mesh: member for member in approval.assembly.members}.items():
        found = [_worst_of_modes(verdict, mesh) for verdict in verdicts]
        rows += [Group(capital(mesh))] if mesh else []
        for name, margin in {name: margin for own in found for name, margin in own.items()}.items():
            title = capital(check_title(margin.place.rule_set, member, name))
            rows.append(Row([title, *(_margin_cell(own.get(name)) for own in found)]))
    columns = [Column("Check", 1.2), *(Column(verdict.rule_set.title, 1) for verdict in verdicts)]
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
    mode: Text = ["\n", Muted(f"Mode '{margin.mode}'")] if margin.mode else ""
    return Cell([cell.content, ["\nSafety factor ", safety] if safety else "", mode], cell.highlight)
