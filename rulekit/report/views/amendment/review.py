"""The parts of an amendment paper about lint findings, links and other drafts."""

from collections.abc import Iterator

from rulekit.report.document import Block, Facts, Paragraph, Row, Section, Strong, Table
from rulekit.report.prose import counted, listed, spaced, with_symbols
from rulekit.report.views.amendment.links import changes_behind, link_badge, links_sentence, links_table
from rulekit.review.amendment import Assessment, LintChange
from rulekit.review.links import MEANINGS, LinkCheck


def lint_sentence(lint: LintChange) -> str:
    kinds = listed(spaced(finding.kind) for finding in lint.new) if lint.new else ""
    text = f"Lint has {counted(len(lint.new), 'new finding')}" + (f" ({kinds})" if kinds else "")
    text += f", and {len(lint.cleared)} cleared." if lint.cleared else "."
    return f"{text} It could not fully examine {listed(lint.unexamined)}." if lint.unexamined else text


def lint_sections(lint: LintChange) -> Iterator[Section]:
    groups = (("new", lint.new), ("cleared", lint.cleared))
    rows = [
        Row([state, finding.clause, spaced(finding.kind), with_symbols(finding.message)])
        for state, found in groups
        for finding in found
    ]
    if rows:
        table = Table(["Finding", "Clause", "Kind", "What is wrong"], rows, name="Lint")
        yield Section("Lint findings", [Paragraph(lint_sentence(lint)), table], anchor="lint")


def links_change_sentence(before: LinkCheck, after: LinkCheck) -> str:
    was, now = ({state.link.key for state in side.having("stale")} for side in (before, after))
    broken = after.counts["broken"] - before.counts["broken"]
    target = after.target.manifest.name
    if was - now:
        text = (
            f"It clears {counted(len(was - now), 'stale link')} to {target}, and leaves {len(now) or 'none'}."
        )
    else:
        text = f"It leaves {counted(len(now), 'stale link')} to {target}."
    return f"{text} It breaks {counted(broken, 'link')}." if broken > 0 else text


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
    for title, check, states in () if unchanged else (("Before", before, old), ("After", after, new)):
        blocks.append(Paragraph([Strong(f"{title}: "), links_sentence(check)]))
        blocks += [links_table(check, states)] if states else []
    found = dict.fromkeys(state.status for state in (*old, *new))
    blocks.append(Facts([(link_badge(status), MEANINGS[status]) for status in found]))
    if not unchanged and (details := list(changes_behind(before, old))):
        blocks.append(Section(f"What changed in {after.target.manifest.name}", details, in_terminal=False))
    yield Section(f"Links to {after.target.title}", blocks, anchor="links")


def conflicts_sentence(assessment: Assessment) -> str:
    if not assessment.conflicts:
        return f"It has no conflict with {listed(other.result.name for other in assessment.others)}."
    clauses = listed(
        f"{conflict.entry.clause.clause} ({conflict.entry.id})" for conflict in assessment.conflicts
    )
    return f"Conflict: more than one draft changes {clauses}."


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
        note = Paragraph("Merge the two drafts, or let one amend the other.")
        table = Table(["Clause", "Subject", "One draft", "The other"], rows, name="Conflicts")
        yield Section("Conflicts between drafts", [table, note], anchor="conflicts")
