"""What a verdict leaves open: assumptions, matters to agree, and requirements in words."""

from collections.abc import Sequence
from dataclasses import replace

from rulekit.approval.approval import Approval
from rulekit.approval.verdicts import Verdict
from rulekit.evaluate.rating import Rating
from rulekit.evaluate.value import Status
from rulekit.library.source import Entry
from rulekit.report.document import (
    Block,
    Bullets,
    Column,
    Group,
    Paragraph,
    Row,
    Section,
    Strong,
    Table,
    Text,
)
from rulekit.report.views import common
from rulekit.report.views.dossier.figures import say
from rulekit.report.views.rating_notes import doubts_section, list_sections, note_lists, stand_ins_by_clause


def requirements_of(verdict: Verdict) -> list[Entry]:
    return list({entry.id: entry for _, rating in verdict.members for entry in rating.requirements}.values())


def open_items(approval: Approval, brief: bool = False) -> Section:
    assembly = approval.assembly
    blocks: list[Block] = [Bullets(assembly.assumptions)] if assembly.assumptions else []
    if referred := [*map(str, assembly.unrated), *_referred(approval)]:
        blocks.append(Section(say("heading_refer"), [Bullets(referred)]))
    blocks += _in_brief(approval.in_detail) + _stand_ins(approval) if brief else _in_full(approval.in_detail)
    return Section(say("open_items"), [*blocks, *_requirements(approval, brief)])


def _doubts(ratings: Sequence[Rating], brief: bool) -> list[Section]:
    return [replace(section, in_terminal=False) for section in doubts_section(ratings, brief)]


def _in_full(approval: Approval) -> list[Section]:
    sections = []
    for index, member in enumerate(approval.assembly.members):
        ratings = approval.ratings(index)
        own = [*list_sections(note_lists(ratings)), *_doubts(ratings, brief=False)]
        sections += [Section(member.design.name, own)] if member.label else own
    return sections


def _in_brief(approval: Approval) -> list[Section]:
    """Return the notes that all members share, then the further notes of each."""
    members = approval.assembly.members
    ratings = [approval.ratings(index) for index in range(len(members))]
    lists = list(map(note_lists, ratings))
    shared = {
        heading: [item for item in items if all(item in own[heading] for own in lists)]
        for heading, items in lists[0].items()
    }
    sections = list_sections(shared, brief=len(members) > 1)
    for member, own in zip(members, lists, strict=True):
        rest = {
            heading: [item for item in items if item not in shared[heading]] for heading, items in own.items()
        }
        if further := list_sections(rest, brief=True):
            sections.append(Section(say("also_for", member=member.label), further))
    return [*sections, *_doubts([rating for own in ratings for rating in own], brief=True)]


def _stand_ins(approval: Approval) -> list[Section]:
    blocks = [
        Paragraph(common.led_by(verdict.rule_set.title, [used, "."]), small=True)
        for verdict in approval.verdicts
        if (used := stand_ins_by_clause([rating for _, rating in verdict.members]))
    ]
    return [Section(say("stand_ins"), blocks)] if blocks else []


def _referred(approval: Approval) -> list[Text]:
    found = {
        (verdict.rule_set.title, margin.place.member.label, margin.check.clause, margin.check.reason): None
        for verdict in approval.verdicts
        for margin in verdict.margins
        if margin.check.status == Status.REFER or margin.check.lower_bound
    }
    return [
        [Strong(f"{title} {clause}"), f", {label}" if label else "", f": {reason}"]
        for title, label, clause, reason in found
    ]


def _requirements(approval: Approval, brief: bool) -> list[Block]:
    rows: list[Row | Group] = []
    counts = []
    for verdict in approval.verdicts:
        if entries := requirements_of(verdict):
            counts.append(say("requirements_count", count=len(entries), rules=verdict.rule_set.title))
            rows += [Group(verdict.rule_set.title), *map(_requirement, entries)]
    if not rows:
        return []
    table = Table(
        list(map(Column, say.labels("requirement_columns"), (1, 2, 5))),
        rows,
        name="Requirements",
    )
    lead = Paragraph(say("requirements_lead", counts=counts))
    titles: list[Text] = [
        [
            Strong(f"{verdict.rule_set.title}: "),
            "; ".join(f"{entry.label} {entry.clause.title}" for entry in entries),
            ".",
        ]
        for verdict in approval.verdicts
        if (entries := requirements_of(verdict))
    ]
    in_full = [] if brief else [Section(say("requirements_in_full"), [table], in_terminal=False)]
    return [Section(say("requirements"), [lead, Bullets(titles), *in_full])]


def _requirement(entry: Entry) -> Row:
    evidence = entry.clause.evidence
    doubt: Text = [" ", common.evidence_badge(evidence)] if evidence and evidence.is_stand_in else ""
    return Row([entry.label, entry.clause.title, [entry.clause.summary, doubt]])
