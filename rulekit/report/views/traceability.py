"""The traceability matrix (topic, rule set, clause, evidence, test) and the dependency graphs."""

from collections.abc import Collection, Hashable, Mapping, Sequence

from rulekit.formula.symbols import symbol_of
from rulekit.library.evidence import Evidence
from rulekit.library.ruleset import RuleSet
from rulekit.report.document import (
    Badge,
    Block,
    Column,
    Document,
    Group,
    Muted,
    Num,
    Paragraph,
    Row,
    Section,
    Sym,
    Table,
    Tags,
    Text,
)
from rulekit.report.glossary import explained
from rulekit.report.views.commentary import commentary_sections
from rulekit.report.views.common import (
    DISCLAIMER,
    FOOTER,
    comment_keys,
    evidence_badge,
    provenance,
)
from rulekit.report.views.dependencies import dependency_sections
from rulekit.report.wording import Wording
from rulekit.review.traceability import Trace, Tracer

Traced = Sequence[tuple[RuleSet, Sequence[Trace]]]
say = Wording("review")


def traceability_section(rule_sets: Sequence[RuleSet], topics: Collection[str] = ()) -> Section:
    """Return the matrix for a report on something else, without intermediate steps."""
    traced = _traced(rule_sets, topics)
    blocks = [
        _totals(traced),
        Paragraph(say("cells", without_steps=True)),
        _matrix(traced, {}, with_steps=False),
        *_out_of_scope(traced),
        *dependency_sections(rule_sets, topics),
    ]
    return Section(say("traceability"), blocks, anchor="traceability", in_terminal=False)


def traceability_document(
    rule_sets: Sequence[RuleSet], topics: Collection[str], commentary: Mapping[str, str], defects: Section
) -> Document:
    traced = _traced(rule_sets, topics)
    matrix: list[Block] = [
        Paragraph(say("cells", without_steps=False)),
        _matrix(traced, commentary, with_steps=True),
    ]
    listed = (
        traced_clause
        for rule_set, traces in traced
        for traced_clause in traces
        if _is_listed(traced_clause, rule_set, True)
    )
    placed = {key for traced_clause in listed for key in comment_keys(traced_clause.entry)}
    totals, by_clause = say.labels("traceability_sections")
    blocks = [
        Section(totals, [_totals(traced)]),
        defects,
        Section(by_clause, matrix, anchor="traceability", in_terminal=False),
        *_out_of_scope(traced),
        *commentary_sections(rule_sets, commentary, placed),
        *dependency_sections(rule_sets, topics),
    ]
    clauses = [_data(rule_set, trace) for rule_set, traces in traced for trace in traces]
    return Document(
        say.plain("traceability_title"),
        explained(blocks),
        subtitle=", ".join(rule_set.title for rule_set in rule_sets),
        footer=FOOTER,
        disclaimer=DISCLAIMER,
        provenance=provenance(rule_sets),
        data={"clauses": clauses},
    )


def _traced(rule_sets: Sequence[RuleSet], topics: Collection[str]) -> Traced:
    tracer = Tracer()
    return [
        (rule_set, [trace for trace in tracer.traces(rule_set) if not topics or trace.topic in topics])
        for rule_set in rule_sets
    ]


def _data(rule_set: RuleSet, trace: Trace) -> dict[str, object]:
    clause = trace.entry.clause
    return {
        "rules": rule_set.name,
        "topic": trace.topic,
        "clause": trace.entry.label,
        "id": trace.entry.id,
        "lines": clause.source.lines if clause.source else "",
        "evidence": [str(level) for level in trace.evidence],
        "out_of_scope": clause.out_of_scope,
        "cases": trace.cases,
        "reached": trace.reached,
        "examples": list(trace.examples),
    }


def _totals(traced: Traced) -> Table:
    def row(title: Text, counts: list[int]) -> Row:
        return Row([title, *(Num(count, str(count)) for count in counts)])

    lists = [traces for _, traces in traced]
    formulas = [
        [
            traced_clause
            for traced_clause in traces
            if traced_clause.definition and traced_clause.definition.branches
        ]
        for traces in lists
    ]
    of_formulas, of_others, of_examples = say.labels("total_groups")
    in_words, out_of_scope, cases, reached = say.labels("total_rows")
    rows: list[Row | Group] = [Group(of_formulas)]
    for level in Evidence:
        counts = [sum(traced_clause.evidence[-1] == level for traced_clause in traces) for traces in formulas]
        rows += [row(evidence_badge(level), counts)] if any(counts) else []
    rows += [
        Group(of_others),
        row(
            in_words,
            [sum(bool(traced_clause.entry.clause.requirement) for traced_clause in t) for t in lists],
        ),
        row(
            out_of_scope,
            [sum(bool(traced_clause.entry.clause.out_of_scope) for traced_clause in t) for t in lists],
        ),
        Group(of_examples),
        row(
            cases,
            [sum(traced_clause.cases for traced_clause in traces) for traces in lists],
        ),
        row(
            reached,
            [sum(traced_clause.reached for traced_clause in traces) for traces in lists],
        ),
    ]
    columns = [Column("", 1.8), *(Column(rule_set.title, 1, "right") for rule_set, _ in traced)]
    return Table(columns, rows, name="Traceability totals")


def _is_step(trace: Trace, rule_set: RuleSet) -> bool:
    return (
        trace.definition is not None
        and trace.definition.role == "quantity"
        and rule_set.is_private(trace.definition.name)
    )


def _is_listed(trace: Trace, rule_set: RuleSet, with_steps: bool) -> bool:
    is_left_out = _is_step(trace, rule_set) and (trace.entry.via or not with_steps)
    return not (is_left_out or trace.entry.clause.out_of_scope)


def _subject_key(trace: Trace, rule_set: RuleSet) -> Hashable:
    """Return a key that means the same in two rule sets: a vocabulary name or a requirement's."""
    name, clause = trace.definition.name if trace.definition else trace.entry.id, trace.entry.clause
    return name if clause.requirement or not rule_set.is_private(name) else (trace.topic, clause.title)


def _matrix(traced: Traced, commentary: Mapping[str, str], with_steps: bool) -> Table:
    titles = traced[0][0].vocabulary.topics
    subjects: dict[Hashable, dict[int, Trace]] = {}
    for column, (rule_set, traces) in enumerate(traced):
        for trace in traces:
            if _is_listed(trace, rule_set, with_steps):
                key = _subject_key(trace, rule_set)
                is_taken = column in subjects.get(key, {})
                subjects.setdefault((key, trace.entry.id) if is_taken else key, {})[column] = trace
    rows: list[Row | Group] = []
    for topic in (*titles, ""):
        title = titles.get(topic, "Other clauses")
        found = [cells for cells in subjects.values() if next(iter(cells.values())).topic == topic]
        rows += [Group(title)] if found and titles else []
        for cells in found:
            tags = Tags(title, sorted({str(level) for trace in cells.values() for level in trace.evidence}))
            shown = [_cell(cells[column]) if column in cells else Muted("–") for column in range(len(traced))]
            rows.append(Row([_subject(list(cells.values()), commentary), *shown], tags=tags))
    columns = [Column("Subject", 1.2), *(Column(rule_set.title, 1) for rule_set, _ in traced)]
    return Table(columns, rows, name="Traceability", wide=len(traced) > 4)


def _out_of_scope(traced: Traced) -> list[Block]:
    rows: list[Row | Group] = []
    for rule_set, traces in traced:
        clauses = [trace.entry.clause for trace in traces if trace.entry.clause.out_of_scope]
        rows += [Group(rule_set.title)] if clauses else []
        rows += [
            Row(
                [
                    traced_clause.clause,
                    traced_clause.source.lines if traced_clause.source else "",
                    traced_clause.title,
                    traced_clause.out_of_scope,
                ]
            )
            for traced_clause in clauses
        ]
    columns = list(map(Column, say.labels("out_of_scope_columns"), (2, 1.5, 2.5, 6)))
    return (
        [Section(say("out_of_scope"), [Table(columns, rows, name="Out of scope")], in_terminal=False)]
        if rows
        else []
    )


def _subject(traces: list[Trace], commentary: Mapping[str, str]) -> Text:
    definition, entry = traces[0].definition, traces[0].entry
    text: list[Text] = [entry.clause.title]
    if definition and definition.role != "conditions":
        symbol = definition.quantity.symbol or definition.name
        has_symbol = definition.role == "quantity" and not symbol_of(symbol).is_words
        text = [Sym(symbol), " ", definition.quantity.title] if has_symbol else [definition.quantity.title]
    keys = dict.fromkeys(key for traced_clause in traces for key in comment_keys(traced_clause.entry))
    remarks: list[Text] = [["\n", Muted(commentary[key])] for key in keys if key in commentary]
    return [text, *remarks]


def _cell(trace: Trace) -> Text:
    clause = trace.entry.clause
    text: list[Text] = [trace.entry.label]
    if clause.source and clause.source.lines:
        text += [" ", Muted(f"l.\u00a0{clause.source.lines}")]
    text += ["\n", *([evidence_badge(level), " "] for level in trace.evidence)]
    if not trace.cases:
        return [*text, Muted("in words" if clause.requirement else "by reference")]
    if not trace.reached:
        return [*text, Badge("no example", "caution")]
    return [*text, f"{trace.reached}\u00a0of\u00a0{trace.cases}", "\n", Muted(trace.examples[0])]
