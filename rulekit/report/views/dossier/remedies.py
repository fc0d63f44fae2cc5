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
from rulekit.report.prose import capital, joined, listed, with_symbols
from rulekit.report.views import common
from rulekit.report.views.dossier.figures import (
    held_text,
    safety_figures,
    typed,
    verdict_figures,
)
from rulekit.report.views.many_columns import MOST_SIDE_BY_SIDE
from rulekit.report.views.verdict_wording import NO_VERDICT

_UNRATED = (Status.REFER, Status.MISSING_INPUT)
_NONE = "No change that was tried is enough."


def remedies(approval: Approval) -> list[Section]:
    search = approval.remedies
    enough = [remedy for remedy in search.found if remedy.is_enough]
    partial = [remedy for remedy in search.found if not remedy.is_enough]
    if not (search.found or search.no_help):
        return []
    lead = (
        "Each row is an alternative, and was rated again in full. Each brings the utilisations within their"
        " limits, at both ends of any range and under the other readings that rulekit lists."
        " Cost and manufacture are not considered."
    )
    blocks: list[Block] = [Paragraph(lead if enough else _NONE), *map(Paragraph, _cautions(approval))]
    blocks += [_table(enough, approval)] if enough else []
    if search.no_help:
        given = (
            " A given value does not move with a change."
            if any(design.given for design in approval.assembly.designs)
            else ""
        )
        titles = listed(ladder.title.lower() for ladder in search.no_help)
        blocks.append(Paragraph(f"{capital(titles)} would not improve the result.{given}"))
    if partial:
        blocks.append(Paragraph(f"Not enough: {'; '.join(remedy.title.lower() for remedy in partial)}."))
        table = _table(partial, approval)
        blocks.append(Section("Changes that help, but are not enough", [table], in_terminal=not enough))
    return [Section("What to change", blocks)]


def _cautions(approval: Approval) -> Iterator[str]:
    checks = [margin.check for verdict in approval.searched for margin in verdict.margins]
    evidence = [(check.estimate or check).evidence for check in checks if check.figure is not None]
    margin = remedies_of(approval.rule_sets[0].vocabulary).indicative_margin
    if margin and any(level.is_stand_in for level in evidence):
        yield (
            f"The real formulas may differ from the stand-ins, so a change must leave a margin of"
            f" {100 * margin:g} %: an indicative strength check must come down to {1 - margin:g}."
        )
    searched = [verdict.rule_set for verdict in approval.searched]
    if len(searched) < len(approval.verdicts):
        yield (
            f"The changes are for {listed(rule_set.title for rule_set in searched)}. "
            "An alternative that is not needed, or a rule set that lacks an input, is left out."
        )
    if any(check.estimate for check in checks):
        yield f"The search used the estimate of each check that is referred. {NO_VERDICT}"
    if any(check.status in _UNRATED and not check.estimate for check in checks):
        yield "Some checks cannot be rated yet. The search allowed only for the others."


def _table(found: Sequence[Remedy], approval: Approval) -> Table:
    is_many = len(approval.searched) > MOST_SIDE_BY_SIDE
    results = [Column(verdict.rule_set.title, 1.1) for verdict in approval.searched]
    columns = [
        Column("Change", 1.1),
        Column("Enter in the file", 1.3 if is_many else 1.5),
        *([Column("Governing utilisation", 2.4)] if is_many else results),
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
            held_text(remedy.held, "this change") if remedy.held else "",
            *(with_symbols(note) for note in new_notes(remedy, approval)),
        ]:
            rows += [Row([Cell(joined(cautions), span=len(columns))])] if any(cautions) else []
    return Table(columns, rows, name="Remedies")


def _entry(change: Change) -> Text:
    if change.after is None:
        return ["remove ", Code(change.key)]
    was = "" if change.before is None else Muted(f" (was {typed(change.before)})")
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
    return joined([figures, title, safety and ["Safety ", safety], _unseen_gain(verdict, before)])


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
    return Muted(f"Lowers {title} from {was} to {now}")


def new_notes(remedy: Remedy, approval: Approval) -> list[str]:
    """Return the warnings and matters to agree that only the changed design has."""
    found = (
        f"New with this change: {note.text}"
        for after, before in zip(remedy.verdicts, approval.searched, strict=True)
        for (_, new), (_, old) in zip(after.members, before.members, strict=True)
        for note in new.notes
        if note.kind in ("warn", "agree")
        and not any((earlier.kind, earlier.name) == (note.kind, note.name) for earlier in old.notes)
    )
    return list(dict.fromkeys(found))
