"""The outcome of auditing rule files against their texts."""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import asdict

from rulekit.report.document import Badge, Block, Code, Column, Document, Num, Paragraph, Row, Section, Table
from rulekit.report.views.common import figure_columns
from rulekit.report.wording import Wording
from rulekit.review.audit.auditing import Audit

say = Wording("review")


def audit_data(audits: Sequence[Audit]) -> dict[str, object]:
    results = [
        {
            "rules": audit.rule_set.name,
            "status": audit.status,
            "file": str(audit.file) if audit.file else None,
            "numbers_confirmed": audit.confirmed,
            "formulas_printed": None if audit.is_pdf else audit.formulas,
            "formulas_proved": audit.proved,
            "unconfirmed": [
                {
                    "clause": number.entry.clause.clause,
                    "quantity": number.entry.id,
                    "number": number.number,
                    "why": number.why,
                }
                for number in audit.unconfirmed
            ],
            "parts": dict(Counter(part.kind for part in audit.parts)),
        }
        for audit in audits
    ]
    findings = [
        {"rules": audit.rule_set.name, **asdict(finding)} for audit in audits for finding in audit.findings
    ]
    return {"results": results, "findings": findings}


def audit_document(audits: Sequence[Audit]) -> Document:
    headings = say.labels("audit_columns")
    columns: list[Column | str] = [*headings[:3], *figure_columns(*headings[3:-1]), headings[-1]]
    summary = Table(columns, [_summary(audit) for audit in audits], name="Summary")
    details = [block for audit in audits for block in _details(audit)]
    scope = say("audit_scope", pdf=any(audit.is_pdf for audit in audits))
    return Document(say.plain("audit_title"), [summary, Paragraph(scope, small=True), *details])


def _summary(audit: Audit) -> Row:
    if not audit.file:
        why = "no copy here" if audit.rule_set.manifest.text else "rulekit holds no copy"
        return Row([audit.rule_set.name, why, "", "", "", "", "", Badge("not audited", "caution")])
    kinds = Counter(part.kind for part in audit.parts)
    parts = ", ".join(f"{count} {kind}{'s' * (count > 1)}" for kind, count in sorted(kinds.items()))
    found, trusted, findings = (
        Num(count, str(count)) for count in (audit.confirmed, len(audit.unconfirmed), len(audit.findings))
    )
    proved = "none (PDF)" if audit.is_pdf else f"{audit.proved} of {audit.formulas}"
    return Row(
        [audit.rule_set.name, audit.file.name, parts, found, trusted, proved, findings, Badge(audit.status)]
    )


def _details(audit: Audit) -> Iterator[Block]:
    name = audit.rule_set.name
    if audit.findings:
        rows = [
            Row([finding.clause, Code(finding.quantity), finding.message, finding.place])
            for finding in audit.findings
        ]
        yield Section(
            say("audit_findings", rules=name),
            [Table(say.labels("audit_finding_columns"), rows, name="Findings")],
        )
    if audit.unconfirmed:
        rows = [
            Row([number.entry.clause.clause, Code(number.entry.id), number.number, number.why])
            for number in audit.unconfirmed
        ]
        table = Table(say.labels("unconfirmed_columns"), rows, name="On trust")
        yield Section(say("unconfirmed", rules=name), [table], in_terminal=False)
