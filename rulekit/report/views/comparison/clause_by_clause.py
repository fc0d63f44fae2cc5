"""The clauses in the baseline's own order: a section for each that differs, and a line for each other."""

import re
from collections.abc import Iterator, Sequence
from itertools import groupby

from rulekit.compare.result import Example
from rulekit.compare.subject import subject_of
from rulekit.formula.reference import Reference
from rulekit.library.amendment.entries import is_basis
from rulekit.library.source import Entry
from rulekit.report.document import (
    Badge,
    Block,
    Callout,
    Muted,
    Paragraph,
    Row,
    Section,
    Strong,
    Table,
    Tags,
    Text,
)
from rulekit.report.prose import joined, series, with_symbols
from rulekit.report.views import common
from rulekit.report.views.clauses import evidence_levels
from rulekit.report.views.comparison.clause_results import differs_in_value, result_lines
from rulekit.report.views.comparison.context import Context, cite
from rulekit.report.views.comparison.effects import figure_text
from rulekit.report.views.comparison.panels import Panels
from rulekit.report.views.naming import inputs_text

_NUMBERED = re.compile(r"[A-Z]{0,3} ?\d")


def in_book_order(context: Context) -> list[str]:
    """Return the compared quantities in the order of the baseline's text, then those that it lacks."""
    baseline, compared = context.baseline, context.compared
    shown = dict.fromkeys(
        (*compared.quantities, *(item.name for item in context.findings if item.kind == "value"))
    )
    names = [name for name in shown if context.is_wanted(compared.vocabulary.entries[name].topic)]
    clauses = {
        name: [side.definitions[name] for side in compared.rule_sets if name in side.definitions]
        for name in names
    }
    names = [
        name for name in names if compared.only or not all(is_basis(item.entry) for item in clauses[name])
    ]
    own = [entry for entry in baseline.source.entries if not entry.manifest.shared]
    lines = {entry.clause.clause: _first_line(entry) for entry in reversed(own)}
    by_number = all(_NUMBERED.match(entry.clause.clause) for entry in own if entry.clause.defines) or not any(
        lines.values()
    )
    places = {name: place for place, name in enumerate(baseline.definitions)}

    def place(name: str) -> tuple[object, ...]:
        entry = baseline.definitions[name].entry
        number = entry.via or entry.clause.clause
        pieces = [
            (int(piece), "") if piece.isdigit() else (-1, piece)
            for piece in re.findall(r"\d+|[^\W\d]+", number)
        ]
        return (
            pieces if by_number else [],
            lines.get(number, 0) if entry.via else _first_line(entry),
            places[name],
        )

    return [
        *sorted((name for name in names if name in places), key=place),
        *(name for name in names if name not in places),
    ]


def _first_line(entry: Entry) -> int:
    return min(entry.clause.source.line_numbers, default=0) if entry.clause.source else 0


def has_section(context: Context, name: str) -> bool:
    return context.compared.only is not None or any(
        differs_in_value(row) for _, row in context.compared.rows(name)
    )


def clause_by_clause(context: Context, panels: Panels) -> Section:
    compared = context.compared
    topics = [
        key for key in compared.vocabulary.topics if key not in compared.quantities and context.is_wanted(key)
    ]
    blocks: list[Block] = [Paragraph(context.say("clauses_note"), small=True), *_comments(context, topics)]
    for (is_own, in_full), run in groupby(
        in_book_order(context),
        lambda name: (name in context.baseline.definitions, has_section(context, name)),
    ):
        names = list(run)
        blocks += (
            [_section(context, name, panels) for name in names]
            if in_full
            else [_lines(context, names, is_own)]
        )
    blocks += _requirements(context) if compared.only is None else []
    is_whole = compared.only is None
    return Section(context.label("clause_by_clause"), blocks, "clauses", in_terminal=not is_whole)


def _comment_keys(context: Context, name: str) -> list[str]:
    clauses = (rule_set.definitions.get(name) for rule_set in context.compared.rule_sets)
    return [name, *(common.short_clause(clause.entry) for clause in clauses if clause)]


def _comments(context: Context, keys: Sequence[str]) -> Iterator[Block]:
    title = context.label("commentary")
    return (
        Callout(context.commentary[key], title) for key in dict.fromkeys(keys) if key in context.commentary
    )


def _comment_lines(context: Context, keys: Sequence[str]) -> Iterator[Text]:
    return (
        [Strong(context.label("commentary")), ": ", context.commentary[key]]
        for key in dict.fromkeys(keys)
        if key in context.commentary
    )


def _tags(context: Context, name: str) -> Tags:
    compared = context.compared
    clauses = (rule_set.definitions[name] for rule_set in compared.rule_sets if name in rule_set.definitions)
    evidence = sorted({str(level) for clause in clauses for level in evidence_levels(clause)})
    differs = any(name in finding.quantities and finding.established for finding in context.findings)
    return Tags(
        compared.vocabulary.topics.get(compared.vocabulary.entries[name].topic, ""), evidence, differs
    )


def _lines(context: Context, names: Sequence[str], is_own: bool) -> Section:
    baseline = context.baseline
    entries = [baseline.definitions[name].entry if is_own else None for name in names]
    rows = [
        Row(
            [
                (entry.via or cite(entry, baseline)) if entry else "–",
                context.titled(name),
                joined(
                    [*result_lines(context, name), *_comment_lines(context, _comment_keys(context, name))]
                ),
            ],
            name,
            _tags(context, name),
        )
        for name, entry in zip(names, entries, strict=True)
    ]
    numbers = list(dict.fromkeys(common.short_clause(entry) for entry in entries if entry))
    title = context.label("run_of_clauses", numbers=numbers) if is_own else context.label("not_in_baseline")
    return Section(title, [Table(context.columns(clause=1, subject=2.6, result=4.4), rows, name="Clauses")])


def _section(context: Context, name: str, panels: Panels) -> Section:
    own = context.baseline.definitions.get(name)
    blocks: list[Block] = (
        [Paragraph(joined(result_lines(context, name)))] if context.compared.only is None else []
    )
    blocks += [
        *panels.blocks(name),
        *_examples(context, name),
        *_comments(context, _comment_keys(context, name)),
    ]
    unit = context.compared.vocabulary.entries[name].unit
    title = [
        f"{common.short_clause(own.entry)}  " if own else "",
        context.titled(name),
        f" ({unit})" if unit else "",
    ]
    return Section(title, blocks, name, _tags(context, name))


def _examples(context: Context, name: str) -> Iterator[Block]:
    """Describe the designs from which a finding takes its figures."""
    for findings in context.numbered("notable"):
        effect = findings[0].effect
        for example in effect.examples if effect and findings[0].name == name else ():
            figures = [
                context.say(
                    "example_figure",
                    part=Reference.of(figure.name).part,
                    symbol=context.symbol(figure.name),
                    ours=figure_text(context, figure, "left"),
                    theirs=figure_text(context, figure, "right"),
                )
                for figure in example.figures
            ]
            values = {
                "numbers": context.numbers(findings),
                "rules": context.others(findings),
                "figures": figures,
            }
            yield Paragraph(
                context.say(
                    "example",
                    name=example.design,
                    kind=example.kind and context.kind(example.kind),
                    inputs=_described(context, example),
                    **values,
                ),
                small=True,
            )


def _described(context: Context, example: Example) -> Text:
    vocabulary = context.compared.vocabulary
    keys = [full for name in subject_of(vocabulary).described_by for full in vocabulary.full_names(name)]
    inputs = {key: example.inputs[key] for key in keys if key in example.inputs}
    rounded = {
        key: float(f"{value:.4g}") if Reference.of(key).name == vocabulary.load else value
        for key, value in inputs.items()
    }
    return inputs_text(rounded, context.baseline)


def _requirements(context: Context) -> list[Section]:
    """Set requirements in words side by side. Rule sets with the same summary share a line."""
    aligned: dict[str, list[tuple[str, Entry]]] = {}
    for rule_set in context.compared.rule_sets:
        for entry in rule_set.source.entries:
            if entry.clause.requirement and not entry.manifest.shared:
                aligned.setdefault(entry.clause.requirement, []).append((context.name(rule_set), entry))
    rows = []
    for name, entries in aligned.items():
        first, alike = entries[0][1].clause, dict[str, list[Text]]()
        for rules, entry in entries:
            evidence = entry.clause.evidence
            badge: Text = [" ", Badge(str(evidence))] if evidence and evidence.is_stand_in else ""
            alike.setdefault(entry.clause.summary or entry.clause.title, []).append(
                [Strong(rules), " ", Muted(entry.label), badge]
            )
        lines: list[Text] = [
            [series(cited, "; ", "; "), ": ", with_symbols(words)] for words, cited in alike.items()
        ]
        comments = _comment_lines(context, [name, *(entry.clause.clause for _, entry in entries)])
        if context.is_wanted(first.topic):
            tags = Tags(context.compared.vocabulary.topics.get(first.topic, ""), differs=False)
            rows.append(Row([first.title, joined([*lines, *comments])], f"requirement {name}", tags))
    columns = context.columns(subject=1, summary=4)
    blocks: list[Block] = [
        Paragraph(context.say("requirements_note"), small=True),
        Table(columns, rows, name="Requirements"),
    ]
    return [Section(context.label("requirements"), blocks, "requirements")] if rows else []
