"""The register of decisions: its section of the document, and the sheet that goes out and comes back."""

from collections.abc import Iterator
from dataclasses import replace

from rulekit.compare.decisions import (
    COMMENT,
    DESCRIBING,
    KEY,
    OWNER,
    READ,
    REVIEW,
    STAMP,
    STATUS,
    STATUSES,
    Decision,
    Register,
)
from rulekit.compare.ranking import Finding, pair_keys
from rulekit.compare.result import SIDES
from rulekit.compare.side_by_side import RuleComparison
from rulekit.report.document import Block, Group, Link, Paragraph, Row, Section, Table, Text
from rulekit.report.prose import joined
from rulekit.report.views.comparison.context import Context, anchor, cite
from rulekit.report.views.comparison.effects import basis_lines, effect_text, subject_text
from rulekit.report.views.comparison.provisions import statement, subject_of_provision
from rulekit.report.views.comparison.statuses import status_badges

_WIDTHS = {
    "No.": 6,
    "Subject": 34,
    "Clauses": 30,
    "Difference": 52,
    STATUS: 18,
    OWNER: 16,
    COMMENT: 44,
    REVIEW: 20,
    KEY: 24,
    STAMP: 13,
}
_HEADING_ROW = 2


def _subject(context: Context, finding: Finding) -> Text:
    if finding.kind != "value":
        return [context.say(f"kind_{finding.kind}"), ": ", subject_of_provision(context, [finding])]
    return subject_text(context, finding)


def _lapsed(context: Context, register: Register) -> dict[str, Decision]:
    """Return the decisions on these rule sets whose difference is not found."""
    if context.compared.only is not None:
        return {}
    pairs = pair_keys(context.compared.rule_sets)
    gone = register.without_finding(context.findings)
    return {
        key: decision
        for key, decision in gone.items()
        if decision.is_taken and key.rsplit("/", 2)[0] in pairs
    }


def register_section(context: Context) -> list[Section]:
    if (register := context.register) is None:
        return []
    decisions = [(finding, register.on(finding)) for finding in context.findings]
    rows: list[Row | Group] = [
        Row(
            [
                Link(str(finding.number), anchor(finding.number)),
                _subject(context, finding),
                context.name(finding.comparison.right),
                status_badges(context, decision),
                decision.owner,
                decision.comment,
            ]
        )
        for finding, decision in decisions
        if decision.is_taken
    ]
    if lapsed := _lapsed(context, register):
        rows.append(Group(context.say("lapsed")))
        rows += [
            Row(
                [
                    "",
                    item.columns.get("Subject", key),
                    "",
                    status_badges(context, replace(item, to_review=True)),
                    item.owner,
                    item.comment,
                ]
            )
            for key, item in lapsed.items()
        ]
    note = context.say(
        "register_note",
        total=len(decisions),
        open=sum(decision.status == "open" for _, decision in decisions),
        changed=sum(decision.to_review for _, decision in decisions),
    )
    columns = context.columns(number=0.35, subject=2.4, rules=1, status=1.5, owner=1.2, comment=3)
    blocks: list[Block] = [Paragraph(note), *([Table(columns, rows, name="Decisions")] if rows else [])]
    return [Section(context.label("register"), blocks, "decisions")]


def register_data(context: Context, register: Register) -> Iterator[dict[str, object]]:
    for finding in context.findings:
        decision = register.on(finding)
        yield {
            "key": finding.key,
            "status": decision.status,
            "owner": decision.owner,
            "comment": decision.comment,
            "to_review": decision.to_review,
        }


def register_workbook(compared: RuleComparison, register: Register) -> bytes:
    """Return the register as a workbook, with a row for each finding and for each decision that has none."""
    from rulekit.report.writers.workbook import Workbook, row_height

    context = Context(compared, register)
    rows = list(_sheet_rows(context, register))
    own = (heading for decision in register.decisions.values() for heading in decision.columns)
    widths = {heading: _WIDTHS.get(heading, 24) for heading in (*DESCRIBING, *READ, *own)}
    book = Workbook(context.label("register"), "", "")
    sheet = book.sheet("Decisions")
    book.heading(sheet, context.label("register"), context.label("sheet_note"), list(widths.items()))
    for number, row in enumerate(rows, _HEADING_ROW + 1):
        sheet.set_row(
            number, row_height([(row.get(heading, ""), width) for heading, width in widths.items()])
        )
        for column, heading in enumerate(widths):
            text = row.get(heading, "")
            look = (
                "entry"
                if heading in (STATUS, OWNER, COMMENT)
                else "highlight"
                if heading == REVIEW and text
                else "line"
            )
            book.put(sheet, number, column, int(text) if heading == DESCRIBING[0] and text else text, look)
    last, status = _HEADING_ROW + max(len(rows), 1), list(widths).index(STATUS)
    sheet.data_validation(
        _HEADING_ROW + 1, status, last, status, {"validate": "list", "source": list(STATUSES)}
    )
    sheet.autofilter(_HEADING_ROW, 0, last, len(widths) - 1)
    return book.content()


def _sheet_rows(context: Context, register: Register) -> Iterator[dict[str, str]]:
    from rulekit.report.writers.content import plain

    def cells(decision: Decision, key: str, stamp: str, review: str) -> dict[str, str]:
        read = (decision.status, decision.owner, decision.comment, review, key, stamp)
        return {**decision.columns, **dict(zip(READ, read, strict=True))}

    for finding in context.findings:
        decision = register.on(finding)
        review = context.label("to_review") if decision.to_review else ""
        yield cells(decision, finding.key, finding.stamp, review) | dict(
            zip(DESCRIBING, map(plain, described(context, finding)), strict=True)
        )
    lapsed = _lapsed(context, register)
    for key, decision in register.without_finding(context.findings).items():
        review = context.label("lapsed") if key in lapsed else context.label("to_review") * decision.to_review
        yield cells(decision, key, decision.stamp, review) | {DESCRIBING[0]: ""}


def described(context: Context, finding: Finding) -> tuple[Text, Text, Text, Text]:
    """Return a finding's number, subject, clauses and difference."""
    sides = ((finding.comparison.side(side), finding.entry(side)) for side in SIDES)
    clauses = (
        f"{context.name(rule_set)} {cite(entry, rule_set) if entry else '–'}" for rule_set, entry in sides
    )
    return str(finding.number), _subject(context, finding), "\n".join(clauses), _difference(context, finding)


def _difference(context: Context, finding: Finding) -> Text:
    if finding.kind == "value":
        effect = (
            finding.effect
            and finding.group != "minor"
            and context.say("its_effect", effect=effect_text(context, finding.effect))
        )
        return joined([effect or "", *basis_lines(context, [finding])])
    sides = (
        [context.name(finding.comparison.side(side)), ": ", statement(context, [finding], side)]
        for side in SIDES
    )
    return joined([*sides, "" if finding.established else context.say("not_established")])
