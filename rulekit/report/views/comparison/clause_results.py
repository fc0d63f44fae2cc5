"""What the comparison found for one clause, in a line for each group of rule sets with the same result."""

from collections.abc import Iterator, Sequence

from rulekit.compare.ranking import Finding
from rulekit.compare.result import Comparison, Row, Verdict
from rulekit.report.document import Muted, Text
from rulekit.report.prose import joined, series
from rulekit.report.views.comparison.conditions import regions_text
from rulekit.report.views.comparison.context import Context, cite
from rulekit.report.views.comparison.effects import caveat_lines, effect_text, figure_text, seen_name


def own_findings(context: Context, comparison: Comparison, name: str) -> list[Finding]:
    return [item for item in context.findings if item.comparison is comparison and name in item.quantities]


def differs_in_value(row: Row) -> bool:
    return bool(row.differences or row.beyond or row.outcome == Verdict.UNDECIDED) and not row.same_except


def result_lines(context: Context, name: str) -> Iterator[Text]:
    groups: dict[str, tuple[Text, list[Text]]] = {}
    for comparison in context.compared.with_causes:
        row, rules = comparison.get(name), context.name(comparison.right)
        if row is None:
            continue
        result: Text = joined(_result(context, comparison, row), " ")
        clause: Text = [" ", Muted(cite(row.right.entry, comparison.right))] if row.right else ""
        groups.setdefault(repr(result), (result, []))[1].append([rules, clause])
    for result, cited in groups.values():
        yield context.say("result", rules=series(cited, "; ", "; "), result=result)


def _result(context: Context, comparison: Comparison, row: Row) -> Iterator[Text]:
    findings = own_findings(context, comparison, row.quantity)
    values = [item for item in findings if item.kind == "value"]
    if not (row.left and row.right):
        yield context.say("only_here" if row.right else "not_here")
    elif row.own_scale:
        yield context.say("own_scale")
    elif row.same_except and not row.adopted:
        where = regions_text(row.same_except, comparison.left.vocabulary)
        yield context.say("same_except", where=where, numbers=values and context.numbers(values))
    elif differs_in_value(row):
        yield from _difference(context, comparison, row, values)
    else:
        yield _with_causes(context, comparison, row, _agreement(context, comparison, row))
    if provisions := [item for item in findings if item.kind not in ("value", "check")]:
        yield context.say(
            "see_provisions",
            numbers=context.numbers(provisions),
            kinds=sorted({item.kind for item in provisions}),
        )


def _difference(
    context: Context, comparison: Comparison, row: Row, findings: Sequence[Finding]
) -> Iterator[Text]:
    stricter = row.stricter if row.verdict == Verdict.DIFFERS else None
    is_rounding = row.complete and bool(row.differences) and all(item.rounding for item in row.differences)
    yield context.say(
        "differs",
        verdict="rounding" if is_rounding else str(row.verdict),
        numbers=findings and context.numbers(findings),
        mixed=stricter == "mixed",
        stricter=context.name(comparison.side(stricter)) if stricter and stricter != "mixed" else "",
        sampled=row.basis == "sampled",
        usual=row.scope == "usual_ranges",
        reverses=any(item.stricter not in (stricter, None) for item in row.beyond),
        corrected=any(caveat.kind == "reversal" for caveat in row.caveats),
    )
    if row.effect and any(finding.group in ("notable", "doubtful") for finding in findings):
        yield context.say("its_effect", effect=effect_text(context, row.effect))
    yield from caveat_lines(context, findings) if findings and findings[0].established else ()


def _agreement(context: Context, comparison: Comparison, row: Row) -> Text:
    def sides(kind: str) -> list[str]:
        return [context.name(comparison.side(caveat.side)) for caveat in row.caveats if caveat.kind == kind]

    if row.adopted and row.left and row.right:
        return context.say("adopted", origin=row.right.entry.adopted_from or row.left.entry.adopted_from)
    if row.verdict.is_same:
        return context.say(
            "same", usual=row.scope == "usual_ranges", gaps=bool(row.gaps), corrected=sides("correction")
        )
    return context.say("unknown", stand_ins=sides("stand_in"))


def _with_causes(context: Context, comparison: Comparison, row: Row, agreement: Text) -> Text:
    """Say that a factor differs although its clause does not, and why."""
    own = [item for item in context.findings if item.comparison is comparison and item.kind == "value"]
    seen = [item for item in own if seen_name(item) == row.quantity != item.name]
    if seen and seen[0].effect:
        example = seen[0].effect.examples[0]
        return context.say(
            "differs_through",
            causes=[context.symbol(item.name) for item in seen],
            numbers=context.numbers(seen),
            theirs=figure_text(context, example.figures[-1], "right"),
            ours=figure_text(context, example.figures[-1], "left"),
            example=example.design,
            established=seen[0].established,
            agreement=agreement,
        )
    causes = [context.symbol(item.name) for item in own if item.name in row.upstream]
    return [agreement, " ", context.say("receives", causes=causes)] if causes else agreement
