"""The parts of an amendment paper about the changes themselves."""

from collections.abc import Iterator, Mapping

from rulekit.amendment.changes import Aspect, number_of
from rulekit.amendment.classing import ClassedChange, Effect
from rulekit.library.ruleset import Definition, RuleSet
from rulekit.report.document import (
    Badge,
    Block,
    Bullets,
    Callout,
    Paragraph,
    Row,
    Section,
    Strong,
    Sym,
    Table,
    Text,
    Tone,
)
from rulekit.report.prose import joined
from rulekit.report.views.amendment.differences import difference_text
from rulekit.report.views.amendment.redline import side_by_side, tracked
from rulekit.report.views.comparison.sentences import row_sentence, scope_note, scope_words
from rulekit.report.views.naming import clause_subject
from rulekit.review.amendment import Assessment
from rulekit.review.book.model import Book

MOST_DIFFERENCES = 4
_TONES: dict[Effect, Tone] = {Effect.EDITORIAL: "neutral", Effect.STRICTER: "info"}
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
    said = (
        text
        for item in written
        for text in (item.reason, item.finding, item.citation and f"Source: {item.citation}")
    )
    return " ".join(
        text if text[-1] in ".?!" else f"{text}." for text in dict.fromkeys(map(str.strip, said)) if text
    )


def _number(change: ClassedChange) -> str:
    return " → ".join(
        dict.fromkeys(number_of(entry) for entry in (change.clause.old, change.clause.new) if entry)
    )


def _subject(change: ClassedChange, assessment: Assessment) -> Text:
    return clause_subject(
        change.clause.entry, assessment.amended.result if change.clause.new else assessment.amended.base
    )


def outline_section(assessment: Assessment) -> Section:
    rows = [
        Row(
            [
                _number(change),
                _subject(change, assessment),
                ", ".join(_ASPECTS[aspect] for aspect in change.clause.aspects) or "nothing",
                _class(change),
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
        blocks: list[Block] = [
            side_by_side(clause, titles),
            *_effect(change),
            *_former_users(change, amended.base),
            *_downstream(change),
        ]
        keys = dict.fromkeys((clause.entry.id, *_number(change).split(" → ")))
        blocks += [Callout(commentary[key], "Commentary") for key in keys if key in commentary]
        title = [_number(change), " ", _subject(change, assessment)]
        sections.append(Section(title, blocks, anchor=f"change-{clause.entry.id}"))
    note = "Whether a higher value is stricter is measured on sample designs, not proved."
    measured = any(row.differences for change in assessment.changes for row in change.rows)
    blocks = [Paragraph(note, small=True), *sections] if measured else [*sections]
    return Section("Old and new", blocks, anchor="changes")


def _former_users(change: ClassedChange, base: RuleSet) -> Iterator[Block]:
    gone = change.clause.old_definition
    if gone and gone.role == "quantity" and not change.clause.new:
        users = [item.entry for item in base.definitions.values() if gone.name in item.uses]
        named: list[Text] = [[clause_subject(entry, base), f" ({number_of(entry)})"] for entry in users]
        yield Paragraph(
            ["In the present rules it is used by: ", joined(named, "; "), "."]
            if users
            else "No other clause uses it."
        )


def _effect(change: ClassedChange) -> Iterator[Block]:
    remarks = " ".join((*_on_the_formula(change), *_on_what_is_not_classed(change), *_on_the_text(change)))
    yield Paragraph([Strong("Class: "), _class(change), "\n" * bool(remarks), remarks])
    comparison = change.comparison
    if comparison is None:
        return
    items: list[Text] = []
    for row in change.rows:
        # Each direction is shown, however many differences go the other way.
        found = (*row.differences, *row.extremes, *row.gaps, *row.beyond)
        leading = {(item.kind, item.higher, item in row.beyond): item for item in reversed(found)}.values()
        shown = [item for item in found if item in (*found[:MOST_DIFFERENCES], *leading, *row.extremes)]
        texts = [difference_text(comparison, row, item, ("before", "after")) for item in shown]
        items += texts or [row_sentence(comparison, row)]
        if len(found) > len(shown):
            items.append([f"And {len(found) - len(shown)} more, which 'rulekit compare' lists."])
    if items:
        yield Bullets(items)
    if notes := [note for row in comparison.rows if (note := scope_note(comparison, row))]:
        yield Paragraph(joined(notes, " "), small=True)


def _class(change: ClassedChange) -> Text:
    reach = "" if change.effect == Effect.MIXED else scope_words(change.basis, change.scope)
    return [effect_badge(change.effect), reach]


def _on_the_formula(change: ClassedChange) -> Iterator[str]:
    clause = change.clause
    if change.unreachable:
        yield "No design reaches a new row or case: see the findings."
    elif change.comparison and not change.rows:
        yield f"The new form is proved to give the same values{scope_words('proved', change.scope)}."
    elif clause.alters_mathematics and not change.comparison and clause.entry.clause.defines:
        yield "No quantity of the vocabulary uses it."
    elif not (clause.old and clause.new or change.comparison):
        yield f"A {'check' if clause.entry.clause.check else 'clause'} is {clause.aspects[0]}."
    elif not clause.alters_mathematics:
        yield "No formula changes."
    if clause.new and _ranges(clause.new_definition) < _ranges(clause.old_definition):
        yield "A range becomes one value, which is classed against the range's lenient end."
    if change.has_reversed_range:
        yield "A range runs from its strict end to its lenient one: swap them, as figures are for the first."


def _on_what_is_not_classed(change: ClassedChange) -> Iterator[str]:
    clause = change.clause
    if any(row.gaps and row.differences for row in change.rows):
        yield "Some cases gain or lose their value, which the class leaves out."
    if clause.alters_conditions and clause.old and clause.new:
        yield "Its limits or its field of application change, which rulekit does not class."
    if change.basis == "sampled":
        yield "The direction is not proved, so an effect the other way is not ruled out."
    if clause.alters_readings:
        yield "The readings that a verdict must allow for change, which rulekit does not class."


def _on_the_text(change: ClassedChange) -> Iterator[str]:
    clause = change.clause
    if change.is_declared_editorial and change.rows:
        yield "The author marks it as editorial, but it is not shown to leave every value as it is."
    elif clause.alters_words and change.is_declared_editorial:
        yield "The author states that the meaning of the words and citations does not change."
    elif clause.alters_words:
        yield "A reader must judge the words and citations. If they mean the same, add 'editorial: true'."
    if "citations" in clause.aspects:
        yield "The cited standards themselves are not compared, and rulekit calculates as before."
    if clause.new_definition and clause.old_definition:
        sides = (clause.old_definition, clause.new_definition)
        old, new = ({branch.evidence for branch in side.branches} for side in sides)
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
        clauses = ([*joined(names, ", "), f" ({number})"] for number, names in by_clause.items())
        yield Paragraph([Strong("Downstream: "), *joined(clauses, "; "), "."], small=True)


def redline_section(assessment: Assessment, book: Book | None = None) -> Section:
    if book:
        from rulekit.report.views.book.quoting import Quoter
        from rulekit.report.views.book.redline import redline_blocks

        quoter, changes = Quoter(assessment.amended.base, book), [item.clause for item in assessment.changes]
        return Section("Redline", list(redline_blocks(quoter, changes)), anchor="redline", in_terminal=False)
    blocks = [block for change in assessment.changes for block in tracked(change.clause)]
    note = Paragraph(
        "In Word these are tracked changes. The words are rulekit's summaries, not the publisher's.",
        small=True,
    )
    return Section("Redline", [note, *blocks], anchor="redline", in_terminal=False)


def effect_badge(effect: Effect) -> Badge:
    return Badge(str(effect), _TONES.get(effect, "caution"))
