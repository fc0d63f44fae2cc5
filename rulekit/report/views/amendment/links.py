"""The state of the links from one rule set to another."""

from collections.abc import Iterator, Sequence

from rulekit.amendment.changes import ClauseChange
from rulekit.formula.text import readable_text
from rulekit.library.ruleset import Definition
from rulekit.report.document import Badge, Block, Document, Facts, Paragraph, Row, Section, Table, Text, Tone
from rulekit.report.glossary import explained
from rulekit.report.prose import with_symbols
from rulekit.report.views import common
from rulekit.report.views.amendment.redline import side_by_side
from rulekit.report.views.amendment.sentences import say
from rulekit.report.views.naming import clause_subject
from rulekit.review.links import MEANINGS, LinkCheck, LinkState, LinkStatus

_TONES: dict[LinkStatus, Tone] = {
    "stale": "bad",
    "broken": "bad",
    "unstamped": "caution",
    "followed": "good",
    "current": "neutral",
}


def links_document(check: LinkCheck) -> Document:
    blocks: list[Block] = [Paragraph(links_sentence(check))]
    if attention := check.having("stale", "broken", "followed", "unstamped"):
        found = dict.fromkeys(state.status for state in attention)
        blocks += [
            links_table(check, attention),
            Facts([(link_badge(status), MEANINGS[status]) for status in found]),
        ]
    if details := list(changes_behind(check, attention)):
        blocks.append(Section(say("changed_in", target=check.target.manifest.name), details))
    if current := check.having("current"):
        rows = [
            Row(
                [
                    *_ends(check, link_state),
                    link_state.link.edition,
                    link_state.link.by,
                    str(link_state.link.on or ""),
                ]
            )
            for link_state in current
        ]
        table = Table([*_headings(check)[:3], *say.labels("stamp_columns")], rows, name="Current links")
        blocks.append(Section(say("current_links"), [table], in_terminal=False))
    if check.unlinked:
        rows = [Row([entry.label, clause_subject(entry, check.target)]) for entry in check.unlinked]
        note = Paragraph(say("unlinked_note"))
        table = Table([check.target.manifest.name, _headings(check)[1]], rows, name="Not linked")
        blocks.append(Section(say("unlinked"), [note, table], in_terminal=False))
    return Document(
        say.plain("links_title", rules=check.rule_set.title, target=check.target.title),
        explained(blocks),
        footer=common.FOOTER,
        disclaimer=common.DISCLAIMER,
        provenance=common.provenance([check.rule_set, check.target]),
        data=links_data(check),
    )


def link_badge(status: LinkStatus) -> Badge:
    return Badge(status, _TONES[status], MEANINGS[status])


def links_sentence(check: LinkCheck) -> str:
    counts = [
        f"{count or 'none'} {status}" for status, count in check.counts.items() if count or status == "stale"
    ]
    return say.plain("link_counts", total=len(check.states), target=check.target.title, counts=counts)


def _headings(check: LinkCheck) -> list[str]:
    return say.labels("link_columns", target=check.target.manifest.name)


def _ends(check: LinkCheck, state: LinkState) -> list[Text]:
    ours, theirs, link = state.clause, state.target, state.link
    about = (
        clause_subject(ours, check.rule_set)
        if ours
        else clause_subject(theirs, check.target)
        if theirs
        else link.clause
    )
    return [ours.label if ours else "gone", about, theirs.label if theirs else "gone"]


def links_table(check: LinkCheck, states: Sequence[LinkState]) -> Table:
    rows = [
        Row(
            [
                *_ends(check, link_state),
                link_badge(link_state.status),
                with_symbols(" ".join(what_changed(link_state, quoted=False))),
            ]
        )
        for link_state in states
    ]
    return Table(_headings(check), rows, name="Links")


def what_changed(state: LinkState, quoted: bool = True) -> list[str]:
    """Say what has changed behind a link. `quoted` adds a changed formula as plain text."""
    said, since = [], state.link.edition
    if state.now and "citations" in state.changed:
        dropped = [cited for cited in state.link.cites if cited not in state.now.cites]
        added = [cited for cited in state.now.cites if cited not in state.link.cites]
        said.append(say.plain("citations_changed", added=added, dropped=dropped))
    if "mathematics" in state.changed:
        formulas = [_formula_change(detail, quoted) for detail in state.details if detail.alters_mathematics]
        said += formulas or [say.plain("mathematics_changed", since=since)]
    if "wording" in state.changed:
        said.append(say.plain("wording_changed", since=since))
    return said


def _formula_change(change: ClauseChange, quoted: bool) -> str:
    new: Definition | None = change.new_definition
    if new is None or change.old is None:
        return say.plain("clause_is", title=change.entry.clause.title, aspect=change.aspects[0])
    only = new.branches[0] if quoted and len(new.branches) == 1 else None
    formula = readable_text(only.value) if only and only.value and not only.when else ""
    return say.plain("formula_changed", name=change.name, formula=formula)


def changes_behind(check: LinkCheck, states: Sequence[LinkState]) -> Iterator[Block]:
    """Show each changed clause of the target once, as it was when accepted and as it is."""
    changes = {detail.entry.id: (detail, state.link.edition) for state in states for detail in state.details}
    for change, edition in changes.values():
        yield side_by_side(change, (say.plain("as_accepted", edition=edition), check.target.title))


def links_data(check: LinkCheck) -> dict[str, object]:
    links = [
        {
            "quantity": state.link.clause,
            "clause": state.clause and state.clause.label,
            "implements": state.target and state.target.label,
            "status": state.status,
            "changed": list(state.changed),
            "message": " ".join(what_changed(state)),
            "accepted": state.link.model_dump(mode="json", include={"edition", "by", "on"})
            if state.link.is_stamped
            else None,
        }
        for state in check.states
    ]
    return {"rules": check.rule_set.name, "target": check.target.ref, "counts": check.counts, "links": links}
