"""The parts of an amendment paper about the changes themselves."""

from collections.abc import Iterator, Mapping

from rulekit.amendment.changes import Aspect, number_of
from rulekit.amendment.classing import ClassedChange
from rulekit.library.ruleset import Definition
from rulekit.report.document import Block, Bullets, Callout, Paragraph, Row, Section, Strong, Sym, Table, Text
from rulekit.report.views.amendment.differences import difference_text
from rulekit.report.views.amendment.redline import side_by_side, tracked
from rulekit.report.views.amendment.words import effect_badge, joined, subject
from rulekit.report.views.comparison.sentences import row_sentence
from rulekit.review.amendment import Assessment

MOST_DIFFERENCES = 4
_ASPECTS: dict[Aspect, str] = {
    "added": "added",
    "deleted": "deleted",
    "mathematics": "formula",
    "evidence": "evidence",
    "number": "number",
    "wording": "wording",
    "citations": "cited standard",
}


def reasons(change: ClassedChange) -> str:
    written = (step.change for step in change.steps)
    said = (text for one in written for text in (one.reason, one.citation and f"Source: {one.citation}"))
    return " ".join(
        text if text[-1] in ".?!" else f"{text}." for text in dict.fromkeys(map(str.strip, said)) if text
    )


def _number(change: ClassedChange) -> str:
    return " → ".join(dict.fromkeys(number_of(one) for one in (change.clause.old, change.clause.new) if one))


def _subject(change: ClassedChange, assessment: Assessment) -> Text:
    return subject(
        change.clause.entry, assessment.amended.result if change.clause.new else assessment.amended.base
    )


def outline_section(assessment: Assessment) -> Section:
    rows = [
        Row(
            [
                _number(change),
                _subject(change, assessment),
                ", ".join(_ASPECTS[aspect] for aspect in change.clause.aspects) or "nothing",
                effect_badge(change.effect),
                reasons(change),
            ]
        )
        for change in assessment.changes
    ]
    table = Table(["Clause", "Subject", "Change", "Class", "Reason"], rows, name="Outline")
    reason = assessment.amended.reason
    return Section("Reason and outline", [Paragraph(reason), table] if reason else [table], anchor="outline")


def changes_section(assessment: Assessment, commentary: Mapping[str, str]) -> Section:
    amended, sections = assessment.amended, []
    is_edition = amended.document is None
    titles = (amended.base.title, amended.result.title)
    if not is_edition:
        titles = (f"Present: {titles[0]}", "Draft" if amended.result.manifest.draft else "As entered")
    for change in assessment.changes:
        clause = change.clause
        blocks: list[Block] = [side_by_side(clause, titles), *_effect(change), *_downstream(change)]
        keys = dict.fromkeys((clause.entry.id, *_number(change).split(" → ")))
        blocks += [Callout(commentary[key], "Commentary") for key in keys if key in commentary]
        title = [_number(change), " ", _subject(change, assessment)]
        sections.append(Section(title, blocks, anchor=f"change-{clause.entry.id}"))
    note = "Whether a higher value is stricter is measured on sample designs, not proved."
    measured = any(row.differences for change in assessment.changes for row in change.rows)
    blocks = [Paragraph(note, small=True), *sections] if measured else [*sections]
    return Section("Old and new", blocks, anchor="changes")


def _effect(change: ClassedChange) -> Iterator[Block]:
    remarks = " ".join(_remarks(change))
    yield Paragraph([Strong("Class: "), effect_badge(change.effect), "\n" * bool(remarks), remarks])
    comparison = change.comparison
    items: list[Text] = []
    for row in change.rows:
        assert comparison is not None
        found = (*row.differences, *row.gaps, *row.beyond)
        shown = (
            difference_text(comparison, row, one, ("before", "after")) for one in found[:MOST_DIFFERENCES]
        )
        items += list(shown) or [row_sentence(comparison, row)]
        if len(found) > MOST_DIFFERENCES:
            items.append([f"And {len(found) - MOST_DIFFERENCES} more, which 'rulekit compare' lists."])
    if items:
        yield Bullets(items)


def _remarks(change: ClassedChange) -> Iterator[str]:
    clause, aspects = change.clause, set(change.clause.aspects)
    if change.comparison and not change.rows:
        yield "The new form is proved to give the same values."
        if any(step.change.row or step.change.case for step in change.steps):
            yield "If a value was meant to change, no design reaches this row or case: check its condition."
    elif clause.alters_mathematics and not change.comparison and clause.entry.clause.defines:
        yield "No quantity of the vocabulary uses it."
    elif aspects & {"added", "deleted"} and not change.comparison:
        yield f"A {'check' if clause.entry.clause.check else 'clause'} is {clause.aspects[0]}."
    elif not clause.alters_mathematics:
        yield "No formula changes."
    if clause.new and _ranges(clause.new_definition) < _ranges(clause.old_definition):
        yield "A range becomes one value, which is classed against the range's lenient end."
    if change.has_reversed_range:
        yield "A range runs from its strict end to its lenient one: swap them, as figures are for the first."
    if any(row.gaps and row.differences for row in change.rows):
        yield "Some cases gain or lose their value, which the class leaves out."
    if clause.alters_conditions and clause.old and clause.new:
        yield "Its limits or its field of application change, which rulekit does not class."
    if change.effect != "mixed" and any(row.differences and not row.complete for row in change.rows):
        yield "Some cases were left unproved, so an effect the other way is not ruled out."
    if "wording" in aspects:
        yield "Whether the new words mean the same is for a reader to judge."
    if "citations" in aspects:
        yield "The cited standards themselves are not compared, and rulekit calculates as before."
    if "evidence" in aspects and clause.new_definition and clause.old_definition:
        old, new = (
            {one.evidence for one in side.branches} for side in (clause.old_definition, clause.new_definition)
        )
        if gone := sorted(level for level in old - new if level.is_stand_in):
            yield f"It takes the place of {' and '.join(gone)} text."


def _ranges(definition: Definition | None) -> int:
    return sum(branch.to is not None for branch in definition.branches) if definition else 0


def _downstream(change: ClassedChange) -> Iterator[Block]:
    by_clause: dict[str, list[Text]] = {}
    for definition in change.downstream:
        if definition.role != "conditions":
            name: Text = (
                Sym(definition.symbol)
                if definition.role == "quantity"
                else f"the check of {definition.quantity.title.lower()}"
            )
            by_clause.setdefault(number_of(definition.entry), []).append(name)
    if by_clause:
        clauses = ([*joined(names), f" ({number})"] for number, names in by_clause.items())
        yield Paragraph([Strong("Downstream: "), *joined(clauses, "; "), "."], small=True)


def redline_section(assessment: Assessment) -> Section:
    blocks = [block for change in assessment.changes for block in tracked(change.clause)]
    note = Paragraph(
        "In Word these are tracked changes. The words are rulekit's summaries, not the publisher's.",
        small=True,
    )
    return Section("Redline", [note, *blocks], anchor="redline", in_terminal=False)
