"""The outcome of running worked examples."""

from collections.abc import Iterator, Sequence

from rulekit.report.document import Badge, Block, Code, Document, Num, Paragraph, Row, Section, Table
from rulekit.report.views.common import figure_columns
from rulekit.report.wording import Wording
from rulekit.review.examples.running import Run

say = Wording("review")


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
    rules, *counts, outcome = say.labels("example_columns")
    summary = Table(
        [rules, *figure_columns(*counts), outcome], [_summary(run, coverage) for run in runs], name="Summary"
    )
    details = [block for run in runs for block in _details(run, coverage)]
    return Document(say.plain("examples_title"), [*details, summary])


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
        table = Table(say.labels("failed_columns"), rows, name="Failed")
        yield Section(say("failed", rules=run.folder.name), [table])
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
        table = Table(say.labels("unreached_columns"), rows, name="Not reached")
        hint = Paragraph(say("unreached_hint"), True)
        yield Section(say("unreached", rules=run.folder.name), [table, hint])
