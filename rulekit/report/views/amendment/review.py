"""The parts of an amendment paper about lint findings, links and other drafts."""

from collections.abc import Iterator

from rulekit.report.document import Block, Facts, Paragraph, Row, Section, Strong, Table
from rulekit.report.prose import spaced, with_symbols
from rulekit.report.views.amendment.links import changes_behind, link_badge, links_sentence, links_table
from rulekit.report.views.amendment.sentences import say
from rulekit.review.amendment import Assessment, LintChange
from rulekit.review.links import MEANINGS, LinkCheck


def lint_sentence(lint: LintChange) -> str:
    kinds = list(dict.fromkeys(spaced(finding.kind) for finding in lint.new))
    return say.plain(
        "faults_found",
        new=len(lint.new),
        kinds=kinds,
        cleared=len(lint.cleared),
        unexamined=list(dict.fromkeys(lint.unexamined)),
    )


def lint_sections(lint: LintChange) -> Iterator[Section]:
    groups = zip(say.labels("fault_states"), (lint.new, lint.cleared), strict=True)
    rows = [
        Row([state, finding.clause, spaced(finding.kind), with_symbols(finding.message)])
        for state, found in groups
        for finding in found
    ]
    if rows:
        table = Table(say.labels("fault_columns"), rows, name="Lint")
        yield Section(say("faults"), [Paragraph(lint_sentence(lint)), table], anchor="lint")


def links_change_sentence(before: LinkCheck, after: LinkCheck) -> str:
    was, now = ({state.link.key for state in side.having("stale")} for side in (before, after))
    broken = after.counts["broken"] - before.counts["broken"]
    target = after.target.manifest.name
    return say.plain("links_after", cleared=len(was - now), stale=len(now), broken=broken, target=target)


def links_sections(before: LinkCheck, after: LinkCheck) -> Iterator[Section]:
    old, new = before.having("stale", "broken"), after.having("stale", "broken", "followed")
    if not (old or new):
        return
    blocks: list[Block] = [Paragraph(links_change_sentence(before, after))]
    unchanged = [(state.link.key, state.status) for state in old] == [
        (state.link.key, state.status) for state in new
    ]
    if unchanged:
        blocks.append(links_table(after, new))
    stages = zip(say.labels("stages"), (before, after), (old, new), strict=True)
    for title, check, states in () if unchanged else stages:
        blocks.append(Paragraph([Strong(f"{title}: "), links_sentence(check)]))
        blocks += [links_table(check, states)] if states else []
    found = dict.fromkeys(state.status for state in (*old, *new))
    blocks.append(Facts([(link_badge(status), MEANINGS[status]) for status in found]))
    if not unchanged and (details := list(changes_behind(before, old))):
        blocks.append(
            Section(say("changed_in", target=after.target.manifest.name), details, in_terminal=False)
        )
    yield Section(say("links", target=after.target.title), blocks, anchor="links")


def conflicts_sentence(assessment: Assessment) -> str:
    if not assessment.conflicts:
        return say.plain("no_conflict", others=[other.result.name for other in assessment.others])
    clauses = (f"{conflict.entry.clause.clause} ({conflict.entry.id})" for conflict in assessment.conflicts)
    return say.plain("conflict", clauses=list(dict.fromkeys(clauses)))


def conflicts_sections(assessment: Assessment) -> Iterator[Section]:
    rows = [
        Row(
            [
                conflict.entry.clause.clause,
                conflict.entry.clause.title,
                *(
                    f"{name}: {step.change.kind}\n{step.file.file}, line {step.file.line(step.key)}"
                    for name, step in zip(conflict.drafts, conflict.steps, strict=True)
                ),
            ]
        )
        for conflict in assessment.conflicts
    ]
    if rows:
        note = Paragraph(say("conflict_advice"))
        table = Table(say.labels("conflict_columns"), rows, name="Conflicts")
        yield Section(say("conflicts"), [table, note], anchor="conflicts")
