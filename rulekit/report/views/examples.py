"""The outcome of running worked examples."""

from collections.abc import Iterator, Sequence

from rulekit.report.document import Badge, Block, Code, Column, Document, Num, Paragraph, Row, Section, Table
from rulekit.review.examples.running import Run


def examples_data(runs: Sequence[Run]) -> dict[str, object]:
    results = [
        {
            "rules": run.folder.name,
            "examples": len(run.results),
            "failures": [
                {"file": str(result.example.file), "line": result.example.line, "message": failure}
                for result in run.failed
                for failure in result.failures
            ],
            "to_reach": len(run.targets),
            "not_reached": [
                {key: getattr(case, key) for key in ("clause", "quantity", "part", "reading", "edition")}
                for case in run.unreached
            ],
        }
        for run in runs
    ]
    return {"results": results}


def examples_document(runs: Sequence[Run], coverage: bool) -> Document:
    counts = [Column(header, align="right") for header in ("Examples", "Failed", "Cases reached", "of")]
    summary = Table(["Rules", *counts, "Outcome"], [_summary(run, coverage) for run in runs], name="Summary")
    details = [block for run in runs for block in _details(run, coverage)]
    return Document("Worked examples", [*details, summary])


def _summary(run: Run, coverage: bool) -> Row:
    counts = (len(run.results), len(run.failed), len(run.targets) - len(run.unreached), len(run.targets))
    outcome = Badge("pass") if run.results else Badge("no examples", "neutral")
    if run.failed:
        outcome = Badge("fail")
    elif coverage and run.unreached:
        outcome = Badge("incomplete", "bad")
    return Row([run.folder.name, *(Num(count, str(count)) for count in counts), outcome])


def _details(run: Run, coverage: bool) -> Iterator[Block]:
    if run.failed:
        rows = [
            Row([Code(result.example.place), "\n".join(result.failures), result.example.source])
            for result in run.failed
        ]
        table = Table(["Example", "What differs", "Expected from"], rows, name="Failed")
        yield Section(f"{run.folder.name}: failed", [table])
    if coverage and run.unreached:
        rows = [
            Row(
                [
                    case.clause,
                    Code(case.quantity),
                    case.part,
                    f"{case.reading} {case.edition}".strip(),
                    Code(case.condition),
                ]
            )
            for case in run.unreached
        ]
        table = Table(["Clause", "Quantity", "Part", "Reading or edition", "When"], rows, name="Not reached")
        hint = Paragraph(
            "A formula is reached by expecting its number, a range by expecting both ends.", True
        )
        yield Section(f"{run.folder.name}: not reached by a passing example", [table, hint])
