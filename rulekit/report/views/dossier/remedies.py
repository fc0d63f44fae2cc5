"""What to change, with the keys to enter and the margins that result."""

from collections.abc import Iterator, Sequence

from rulekit.approval.approval import Approval
from rulekit.approval.remedies import Change, Remedy
from rulekit.approval.remedy_steps import remedies_of
from rulekit.approval.verdicts import Verdict
from rulekit.evaluate.value import Status
from rulekit.report.document import (
    Block,
    Cell,
    Code,
    Column,
    Muted,
    Paragraph,
    Row,
    Section,
    Strong,
    Table,
    Text,
)
from rulekit.report.prose import capital, joined
from rulekit.report.views import common
from rulekit.report.views.dossier.figures import (
    held_text,
    safety_figures,
    say,
    typed,
    verdict_figures,
)
from rulekit.report.views.many_columns import MOST_SIDE_BY_SIDE
from rulekit.report.views.rating_notes import note_items
from rulekit.report.views.verdict_wording import NO_VERDICT

_UNRATED = (Status.REFER, Status.MISSING_INPUT)


def remedies(approval: Approval, brief: bool = False) -> list[Section]:
    search = approval.remedies
    enough = [remedy for remedy in search.found if remedy.is_enough]
    partial = [remedy for remedy in search.found if not remedy.is_enough]
    if not (search.found or search.no_help):
        return []
    lead = [say("remedies_lead" if enough else "no_remedy"), *_cautions(approval)]
    blocks: list[Block] = [Paragraph(joined(lead, " "))]
    blocks += [_table(enough, approval)] if enough else []
    if search.no_help:
        given = any(design.given for design in approval.assembly.designs)
        titles = list(dict.fromkeys(ladder.title.lower() for ladder in search.no_help))
        blocks.append(Paragraph(say("no_help", changes=titles, given=given)))
    if partial:
        blocks.append(Paragraph(say("not_enough", changes=[remedy.title.lower() for remedy in partial])))
    if partial and not brief:
        blocks.append(Section(say("partial_remedies"), [_table(partial, approval)], in_terminal=not enough))
    return [Section(say("remedies"), blocks)]


def _cautions(approval: Approval) -> Iterator[Text]:
    checks = [margin.check for verdict in approval.searched for margin in verdict.margins]
    evidence = [(check.estimate or check).evidence for check in checks if check.figure is not None]
    margin = remedies_of(approval.rule_sets[0].vocabulary).indicative_margin
    if margin and any(level.is_stand_in for level in evidence):
        yield say("remedy_margin", margin=f"{100 * margin:g}", target=f"{1 - margin:g}")
    if len(approval.searched) < len(approval.verdicts):
        yield say("remedies_for", rules=[verdict.rule_set.title for verdict in approval.searched])
    if any(check.estimate for check in checks):
        yield from (say("remedies_by_estimate"), NO_VERDICT)
    if any(check.status in _UNRATED and not check.estimate for check in checks):
        yield say("remedies_unrated")


def _table(found: Sequence[Remedy], approval: Approval) -> Table:
    is_many = len(approval.searched) > MOST_SIDE_BY_SIDE
    results = [Column(verdict.rule_set.title, 1.1) for verdict in approval.searched]
    change, enter, governing = say.labels("remedy_columns")
    columns = [
        Column(change, 1.1),
        Column(enter, 1.3 if is_many else 1.5),
        *([Column(governing, 2.4)] if is_many else results),
    ]
    rows = []
    for remedy in found:
        about = joined(
            [Strong(remedy.title), *(Muted(ladder.note) for ladder in remedy.ladders if ladder.note)]
        )
        margins = (
            [joined(map(_margin_line, remedy.verdicts))]
            if is_many
            else map(_margin, remedy.verdicts, approval.searched)
        )
        rows.append(Row([about, joined(map(_entry, remedy.changes)), *margins]))
        if cautions := [
            held_text(remedy.held, "remedy") if remedy.held else "",
            *new_notes(remedy, approval),
        ]:
            rows += [Row([Cell(joined(cautions), span=len(columns))])] if any(cautions) else []
    return Table(columns, rows, name="Remedies")


def _entry(change: Change) -> Text:
    if change.after is None:
        return say("remove", key=Code(change.key))
    was = "" if change.before is None else Muted([" ", say("was", value=typed(change.before))])
    return [Code(f"{change.key}: {typed(change.after)}"), was]


def _margin_line(verdict: Verdict) -> Text:
    check = verdict.leading.check if verdict.leading else None
    return [f"{verdict.rule_set.title}: ", verdict_figures(check, verdict.status, verdict.indicative)]


def _margin(verdict: Verdict, before: Verdict) -> Text:
    margin = verdict.leading
    figures = verdict_figures(margin.check if margin else None, verdict.status, verdict.indicative)
    if margin is None:
        return figures
    safety = safety_figures(margin, with_keys=False)
    title = Muted(capital(margin.place.title))
    return joined(
        [figures, title, safety and say("safety_factor", figures=safety), _unseen_gain(verdict, before)]
    )


def _unseen_gain(after: Verdict, before: Verdict) -> Text:
    """Find the most utilised check over 1 that a change lowers without moving the governing figure."""
    old, new = (
        {
            margin.place.title: margin.check.utilisation or 0.0
            for margin in verdict.margins
            if not margin.check.estimate
        }
        for verdict in (before, after)
    )
    lowered = [title for title, was in old.items() if was > 1 and new.get(title, was) < was - 5e-4]
    if not lowered or (before.leading and before.leading.place.title in lowered):
        return ""
    title = max(lowered, key=old.__getitem__)
    was, now = (common.utilisation_digits(side[title]) for side in (old, new))
    return Muted(say("lowers", check=title, before=was, after=now))


def new_notes(remedy: Remedy, approval: Approval) -> list[Text]:
    """Return the warnings and matters to agree that only the changed design has."""
    found = (
        note
        for after, before in zip(remedy.verdicts, approval.searched, strict=True)
        for (_, new), (_, old) in zip(after.members, before.members, strict=True)
        for note in new.notes
        if note.kind in ("warn", "agree")
        and not any((earlier.kind, earlier.name) == (note.kind, note.name) for earlier in old.notes)
    )
    return [[say("new_note"), " ", item] for item in note_items(found)]
