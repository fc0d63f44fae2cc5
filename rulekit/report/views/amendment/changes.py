"""The parts of an amendment paper about the changes themselves."""

from collections.abc import Iterator, Mapping

from rulekit.amendment.changes import number_of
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
from rulekit.report.views.amendment.sentences import say
from rulekit.report.views.comparison.sentences import row_sentence, scope_note, scope_words
from rulekit.report.views.naming import clause_subject
from rulekit.review.amendment import Assessment
from rulekit.review.book.model import Book

MOST_DIFFERENCES = 4
_TONES: dict[Effect, Tone] = {Effect.EDITORIAL: "neutral", Effect.STRICTER: "info"}
_ASPECTS = ("added", "deleted", "mathematics", "evidence", "number", "wording", "citations")


def reasons(change: ClassedChange) -> str:
    written = (step.change for step in change.steps)
    said = (
        text
        for item in written
        for text in (item.reason, item.finding, item.citation and say.plain("source", citation=item.citation))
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
    *aspects, nothing = say.labels("aspect_labels")
    rows = [
        Row(
            [
                _number(change),
                _subject(change, assessment),
                ", ".join(aspects[_ASPECTS.index(aspect)] for aspect in change.clause.aspects) or nothing,
                _class(change),
                reasons(change),
            ]
        )
        for change in assessment.changes
    ]
    table = Table(say.labels("outline_columns"), rows, name="Outline")
    reason = assessment.amended.reason
    return Section(say.plain("outline"), [Paragraph(reason), table] if reason else [table], anchor="outline")


def changes_section(assessment: Assessment, commentary: Mapping[str, str]) -> Section:
    amended, sections = assessment.amended, []
    is_edition = amended.document is None
    titles = (amended.base.title, amended.result.title)
    if not is_edition:
        present, changed = say.labels("sides", rules=titles[0], draft=amended.result.manifest.draft)
        titles = (present, changed)
    for change in assessment.changes:
        clause = change.clause
        blocks: list[Block] = [
            side_by_side(clause, titles),
            *_effect(change),
            *_former_users(change, amended.base),
            *_downstream(change),
        ]
        keys = dict.fromkeys((clause.entry.id, *_number(change).split(" → ")))
        blocks += [Callout(commentary[key], say.plain("commentary")) for key in keys if key in commentary]
        title = [_number(change), " ", _subject(change, assessment)]
        sections.append(Section(title, blocks, anchor=f"change-{clause.entry.id}"))
    note = say.plain("measured")
    measured = any(row.differences for change in assessment.changes for row in change.rows)
    blocks = [Paragraph(note, small=True), *sections] if measured else [*sections]
    return Section(say.plain("changes"), blocks, anchor="changes")


def _former_users(change: ClassedChange, base: RuleSet) -> Iterator[Block]:
    gone = change.clause.old_definition
    if gone and gone.role == "quantity" and not change.clause.new:
        users = [item.entry for item in base.definitions.values() if gone.name in item.uses]
        named: list[Text] = [[clause_subject(entry, base), f" ({number_of(entry)})"] for entry in users]
        yield Paragraph(say("former_users", users=named))


def _effect(change: ClassedChange) -> Iterator[Block]:
    remarks = " ".join((*_on_the_formula(change), *_on_what_is_not_classed(change), *_on_the_text(change)))
    yield Paragraph([Strong([say("class"), ": "]), _class(change), "\n" * bool(remarks), remarks])
    comparison = change.comparison
    if comparison is None:
        return
    items: list[Text] = []
    for row in change.rows:
        # Each direction is shown, however many differences go the other way.
        found = (*row.differences, *row.extremes, *row.gaps, *row.beyond)
        leading = {(item.kind, item.higher, item in row.beyond): item for item in reversed(found)}.values()
        shown = [item for item in found if item in (*found[:MOST_DIFFERENCES], *leading, *row.extremes)]
        texts = [difference_text(comparison, row, item, say.labels("before_and_after")) for item in shown]
        items += texts or [row_sentence(comparison, row)]
        if len(found) > len(shown):
            items.append(say("more_differences", count=len(found) - len(shown)))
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
        yield say.plain("not_reached")
    elif change.comparison and not change.rows:
        yield say.plain("same_values", reach=scope_words("proved", change.scope))
    elif clause.alters_mathematics and not change.comparison and clause.entry.clause.defines:
        yield say.plain("not_used")
    elif not (clause.old and clause.new or change.comparison):
        yield say.plain("added_or_deleted", check=clause.entry.clause.check, aspect=clause.aspects[0])
    elif not clause.alters_mathematics:
        yield say.plain("no_formula_changes")
    if clause.new and _ranges(clause.new_definition) < _ranges(clause.old_definition):
        yield say.plain("range_becomes_a_value")
    if change.has_reversed_range:
        yield say.plain("reversed_range")


def _on_what_is_not_classed(change: ClassedChange) -> Iterator[str]:
    clause = change.clause
    if any(row.gaps and row.differences for row in change.rows):
        yield say.plain("gaps_left_out")
    if clause.alters_conditions and clause.old and clause.new:
        yield say.plain("conditions_change")
    if change.basis == "sampled":
        yield say.plain("direction_not_proved")
    if clause.alters_readings:
        yield say.plain("readings_change")


def _on_the_text(change: ClassedChange) -> Iterator[str]:
    clause = change.clause
    if change.is_declared_editorial and change.rows:
        yield say.plain("not_shown_editorial")
    elif clause.alters_words and change.is_declared_editorial:
        yield say.plain("meaning_unchanged")
    elif clause.alters_words:
        yield say.plain("judge_the_words")
    if "citations" in clause.aspects:
        yield say.plain("standards_not_compared")
    if clause.new_definition and clause.old_definition:
        sides = (clause.old_definition, clause.new_definition)
        old, new = ({branch.evidence for branch in side.branches} for side in sides)
        if gone := sorted(level for level in old - new if level.is_stand_in):
            yield say.plain("replaces_stand_ins", levels=gone)


def _ranges(definition: Definition | None) -> int:
    return sum(branch.to is not None for branch in definition.branches) if definition else 0


def _downstream(change: ClassedChange) -> Iterator[Block]:
    by_clause: dict[str, list[Text]] = {}
    for definition in change.downstream:
        if definition.role != "conditions":
            name: Text = (
                Sym(definition.symbol)
                if definition.role == "quantity"
                else say("check_of", title=definition.quantity.title.lower())
            )
            by_clause.setdefault(number_of(definition.entry), []).append(name)
    if by_clause:
        clauses = ([*joined(names, ", "), f" ({number})"] for number, names in by_clause.items())
        yield Paragraph([Strong([say("downstream"), ": "]), *joined(clauses, "; "), "."], small=True)


def redline_section(assessment: Assessment, book: Book | None = None) -> Section:
    if book:
        from rulekit.report.views.book.quoting import Quoter
        from rulekit.report.views.book.redline import redline_blocks

        quoter, changes = Quoter(assessment.amended.base, book), [item.clause for item in assessment.changes]
        return Section(
            say.plain("redline"), list(redline_blocks(quoter, changes)), anchor="redline", in_terminal=False
        )
    blocks = [block for change in assessment.changes for block in tracked(change.clause)]
    note = Paragraph(
        say.plain("redline_note"),
        small=True,
    )
    return Section(say.plain("redline"), [note, *blocks], anchor="redline", in_terminal=False)


def effect_badge(effect: Effect) -> Badge:
    return Badge(str(effect), _TONES.get(effect, "caution"))
