"""The outcome of auditing rule files against their texts."""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import asdict

from rulekit.report.document import Badge, Block, Code, Column, Document, Num, Paragraph, Row, Section, Table
from rulekit.review.audit.auditing import Audit

SCOPE = (
    "The audit shows that each number of a printed formula stands in the lines that it cites, and that no"
    " numbered part of a text is left out. Signs, operators and symbols are checked only in the formulas that"
    " are proved equal to an equation of the text."
)
PDF_SCOPE = (
    "A PDF shows only that each clause exists and that each number stands somewhere in its clause."
    " Formulas are not read from a PDF, and a number or sentence that the PDF adds is not noticed."
)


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
    counts = [
        Column(header, align="right")
        for header in ("Numbers found", "Taken on trust", "Formulas proved", "Findings")
    ]
    columns: list[Column | str] = ["Rules", "Text", "Parts of the text", *counts, "Outcome"]
    summary = Table(columns, [_summary(audit) for audit in audits], name="Summary")
    details = [block for audit in audits for block in _details(audit)]
    scope = f"{SCOPE} {PDF_SCOPE}" if any(audit.is_pdf for audit in audits) else SCOPE
    return Document("Source audit", [summary, Paragraph(scope, small=True), *details])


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
            f"{name}: findings", [Table(["Clause", "Entry", "Finding", "Where"], rows, name="Findings")]
        )
    if audit.unconfirmed:
        rows = [
            Row([number.entry.clause.clause, Code(number.entry.id), number.number, number.why])
            for number in audit.unconfirmed
        ]
        table = Table(["Clause", "Entry", "Number", "Why the text does not show it"], rows, name="On trust")
        yield Section(f"{name}: numbers taken on trust", [table], in_terminal=False)
