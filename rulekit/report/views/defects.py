"""Lint's findings: as a document of their own, and as the section "Defects in the texts" of a report."""

import re
from collections.abc import Collection, Iterator, Sequence

from rulekit.analysis.domains import usual_value
from rulekit.formula.reference import Reference
from rulekit.library.clause import AS_PRINTED
from rulekit.library.evidence import Evidence
from rulekit.library.ruleset import Definition, RuleSet
from rulekit.library.vocabulary import DEFAULT_VOCABULARY
from rulekit.report.document import (
    Badge,
    Block,
    Column,
    Document,
    Group,
    Muted,
    Paragraph,
    Row,
    Section,
    Strong,
    Sym,
    Table,
    Tags,
    Text,
)
from rulekit.report.glossary import explained
from rulekit.report.prose import with_symbols
from rulekit.report.views.common import FOOTER
from rulekit.report.wording import Wording
from rulekit.review.lint.finding import FaultyInputs, Finding, figure, symbol_text, with_unit
from rulekit.review.lint.linting import Linted, lint_rules

say = Wording("review")
MAX_INPUTS_SHOWN = 6
_MINUS = re.compile(r"(?<!\w)-(?=\d)")


def _columns() -> list[Column]:
    return list(map(Column, say.labels("finding_columns"), (1.6, 2.3, 1.7, 7)))


def lint_data(linted: Sequence[Linted]) -> dict[str, object]:
    return {
        "findings": [
            finding_data(checked.name, finding) for checked in linted for finding in checked.findings
        ],
        "not_examined": [
            {"rules": checked.name, "quantity": name} for checked in linted for name in checked.unexamined
        ],
    }


def finding_data(rules: str, finding: Finding) -> dict[str, object]:
    shown = [
        {"name": witness.name, "inputs": dict(witness.inputs), "value": witness.value}
        for witness in finding.witnesses
    ]
    return {
        "rules": rules,
        "clause": finding.clause,
        "quantity": finding.quantity,
        "kind": finding.kind,
        "message": finding.message,
        "reading": finding.reading,
        "cases": finding.cases,
        "evidence": str(finding.evidence),
        "acknowledged": finding.acknowledged or None,
        "witness": shown[0] if shown else None,
        "other_side": shown[1] if len(shown) > 1 else None,
    }


def lint_document(linted: Sequence[Linted]) -> Document:
    sections = [Section(checked.title, found) for checked in linted if (found := list(_lint_blocks(checked)))]
    total = sum(len(checked.findings) for checked in linted)
    open_ = sum(len(checked.unacknowledged) for checked in linted)
    summary = say("lint_total", total=total, open=open_, rules=[checked.name for checked in linted])
    blocks: list[Block] = [*explained(sections), Paragraph(summary)]
    if open_:
        blocks.append(Paragraph(say("lint_advice"), small=True))
    return Document(say.plain("lint_title"), blocks, footer=FOOTER)


def findings_table(findings: Sequence[Finding]) -> Table:
    return Table(_columns(), _rows(findings, for_authors=True), name="Findings")


def _lint_blocks(linted: Linted) -> Iterator[Block]:
    if linted.findings:
        yield findings_table(linted.findings)
    if linted.unexamined:
        yield Paragraph(say("unexamined", names=linted.unexamined))
    for definition, accepted in linted.stale:
        needless = say(
            "needless_acknowledgement", name=definition.name, kind=accepted.kind, reading=accepted.reading
        )
        yield Paragraph(needless, small=True)


def defects_section(rule_sets: Sequence[RuleSet], topics: Collection[str] = ()) -> Section:
    """Return the section on the defects of the clauses on `topics`, or of all clauses."""

    def is_wanted(definition: Definition) -> bool:
        return not definition.entry.manifest.shared and (not topics or _topic(definition) in topics)

    found: list[Row | Group] = []
    corrected: list[Row | Group] = []
    for rule_set in rule_sets:
        own = [clause for clause in rule_set.definitions.values() if is_wanted(clause)]
        findings = lint_rules(rule_set, [clause.name for clause in own]).findings
        found += [Group(rule_set.title), *_rows(findings)] if findings else []
        corrections = [row for definition in own for row in _corrections(definition, rule_set)]
        corrected += [Group(rule_set.title), *corrections] if corrections else []
    blocks: list[Block] = [Paragraph(say("defects_method"))]
    blocks.append(Table(_columns(), found, name="Defects") if found else Paragraph(say("no_defects")))
    if corrected:
        columns = (*_columns()[:2], Column(say("correction_column"), 8.7))
        intro = say("corrections_lead")
        blocks.append(
            Section(say("corrections"), [Paragraph(intro), Table(columns, corrected, name="Corrections")])
        )
    return Section(say("defects"), blocks, anchor="defects", in_terminal=False)


def _topic(definition: Definition) -> str:
    return definition.entry.clause.topic or definition.quantity.topic


def _tags(definition: Definition | None, rule_set: RuleSet, evidence: Evidence) -> Tags:
    return Tags(rule_set.vocabulary.topics.get(_topic(definition), "") if definition else "", [str(evidence)])


def _subject(definition: Definition) -> Text:
    return [Sym(definition.symbol), "\n", Muted(definition.entry.clause.title)]


def _corrections(definition: Definition, rule_set: RuleSet) -> Iterator[Row]:
    reasons = dict.fromkeys(
        branch.reason for branch in definition.branches if branch.evidence == Evidence.CORRECTED
    )
    for reason in reasons:
        cells = [definition.entry.label, _subject(definition), with_symbols(reason)]
        yield Row(cells, tags=_tags(definition, rule_set, Evidence.CORRECTED))


def _rows(findings: Sequence[Finding], for_authors: bool = False) -> list[Row]:
    """Make one row of the findings of one kind in one reading, as they share their acknowledgement."""
    groups: dict[tuple[str, str, str], list[Finding]] = {}
    for finding in findings:
        groups.setdefault((finding.quantity, finding.kind, _whose(finding)), []).append(finding)
    return [_row(group, for_authors) for group in groups.values()]


def _row(findings: list[Finding], for_authors: bool) -> Row:
    """Make a finding's row. For authors it also names the cases, and what is not acknowledged."""
    first = findings[0]
    is_open = for_authors and not first.acknowledged
    kind: Text = [Badge(first.kind, "bad"), "\nnot acknowledged"] if is_open else Badge(first.kind, "caution")
    lines: list[Text] = [Strong(whose)] if (whose := _whose(first)) else []
    for finding in findings:
        cases = f"Case{'s' * (len(finding.cases) > 1)} {' and '.join(map(str, finding.cases))}. "
        inputs = _inputs(finding)
        detail = (cases if for_authors and finding.cases else "") + (inputs and f"Input: {inputs}.")
        # Findings on symbols and units quote names as they are to be typed.
        lines.append(_typeset(finding.message) if finding.witnesses else finding.message)
        lines += [Muted(_typeset(detail))] if detail else []
    if first.acknowledged:
        lines.append([Strong("Acknowledged: " if for_authors else "Note: "), first.acknowledged])
    text = [piece for line in lines for piece in ("\n", line)][1:]
    subject = _subject(first.definition) if first.definition else first.quantity
    return Row(
        [first.clause, subject, kind, text], tags=_tags(first.definition, first.rule_set, first.evidence)
    )


def _typeset(text: str) -> Text:
    return with_symbols(_MINUS.sub("−", text))


def _whose(finding: Finding) -> str:
    """Say whose fault a finding is, so that a publisher is not blamed for our copy or our stand-in."""
    if finding.is_copy_fault:
        return say.plain("copy_fault")
    is_stand_in = finding.evidence.is_stand_in and finding.witnesses
    return say.plain(
        "whose", stand_in=is_stand_in, as_printed=finding.reading == AS_PRINTED, reading=finding.reading
    )


def _numbers(witness: FaultyInputs) -> list[float]:
    return [value for value in witness.inputs.values() if isinstance(value, float)]


def _inputs(finding: Finding) -> str:
    """List a witness's inputs. Of a whole design, only those that differ from the example are listed."""
    rule_set, texts = finding.rule_set, []
    # Of a jump's two sides, one lies on the edge and the other a hair beyond it: show the edge.
    sides = sorted(finding.witnesses, key=lambda side: -max(map(len, map(repr, _numbers(side))), default=0))
    inputs = {name: value for side in sides for name, value in side.inputs.items()}
    changed = {
        name: value for name, value in inputs.items() if value != usual_value(rule_set.vocabulary, name)
    }
    is_short = len(inputs) <= MAX_INPUTS_SHOWN or rule_set.vocabulary.folder != DEFAULT_VOCABULARY
    for name, value in (inputs if is_short else changed).items():
        part = Reference.of(name).part
        label = f"{part} {symbol_text(rule_set, name)}".strip()
        if isinstance(value, bool):
            texts.append(f"{label}: {'yes' if value else 'no'}")
        elif isinstance(value, str):
            texts.append(f"{label}: {value.replace('_', ' ')}")
        else:
            texts.append(f"{label} = {with_unit(rule_set, name, figure(value, 6))}")
    if is_short:
        return ", ".join(texts)
    return say.plain("example_design", changes=texts)
