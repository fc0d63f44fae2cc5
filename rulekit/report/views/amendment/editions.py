"""The editions of a document: a timeline, and how much is known of each."""

from collections.abc import Sequence

from rulekit.library.dates import date_in_words, period
from rulekit.library.editions import Edition
from rulekit.library.ruleset import RuleSet
from rulekit.report.charts import Event, Timeline
from rulekit.report.document import Badge, Block, Code, Document, Figure, Paragraph, Row, Table
from rulekit.report.views import common
from rulekit.report.views.amendment.sentences import say

_HELD = {
    "text": Badge("text", "good"),
    "changes": Badge("changes only", "caution"),
    "date": Badge("date only", "neutral"),
}


def editions_document(rule_set: RuleSet, editions: Sequence[Edition]) -> Document:
    manifest = rule_set.manifest
    if editions:
        blocks = edition_blocks(manifest.id, editions)
        newest = [edition for edition in editions if edition.has_text][-1]
        dated = Code(f"{manifest.id}@YYYY-MM-DD")
        lead = Paragraph(say("editions_lead", name=Code(manifest.id), newest=newest.title, dated=dated))
    else:
        blocks, lead = [], Paragraph(say("one_edition", note=manifest.note))
    return Document(
        say.plain("editions", rules=manifest.name),
        [lead, *blocks],
        subtitle=manifest.document,
        disclaimer=common.DISCLAIMER,
        provenance=common.provenance([rule_set]),
        data=editions_data(rule_set, editions),
    )


def edition_blocks(rules: str, editions: Sequence[Edition]) -> list[Block]:
    rows = [
        Row(
            [
                [edition.title, "\n", Code(f"{rules}@{edition.id}")] if edition.has_text else edition.title,
                date_in_words(edition.published),
                date_in_words(edition.applies_from) if edition.applies_from else "not stated",
                _HELD[edition.held],
                edition.known,
            ]
        )
        for edition in editions
    ]
    events = [_event("Published", edition.published, edition) for edition in editions]
    # Where two editions start on one day, only the later ever applied.
    starts = {edition.applies_from: edition for edition in editions if edition.applies_from}
    events += [_event("Applies from", date, edition) for date, edition in starts.items()]
    return [
        Table(say.labels("edition_columns"), rows, name="Editions"),
        Figure(
            Timeline(events, "known by date only"),
            say("editions_caption"),
        ),
    ]


def _event(lane: str, date: str, edition: Edition) -> Event:
    day = period(date)[0]
    return Event(
        lane, day.year + (day.month - 1) / 12, edition.title, date_in_words(date), not edition.has_text
    )


def editions_data(rule_set: RuleSet, editions: Sequence[Edition]) -> dict[str, object]:
    keys = {"id", "title", "published", "applies_from", "held", "known"}
    return {
        "rules": rule_set.manifest.id,
        "editions": [edition.model_dump(include=keys) for edition in editions],
    }
