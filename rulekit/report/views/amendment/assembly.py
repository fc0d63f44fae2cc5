"""The amendment paper: the findings first, then what each rests on."""

from collections.abc import Iterator, Mapping, Sequence

from rulekit.amendment.calibration import Calibration
from rulekit.amendment.changes import number_of
from rulekit.amendment.conflicts import shared_numbers
from rulekit.amendment.impact import Impact
from rulekit.amendment.worked import WorkedDesign
from rulekit.files.errors import InputError, suggest
from rulekit.library.amendment.placeholders import NO_REASON
from rulekit.library.catalogue import editions_of
from rulekit.library.dates import date_in_words
from rulekit.report.document import Block, Bullets, Callout, Document, Section, Strong, Text
from rulekit.report.glossary import explained
from rulekit.report.views import common
from rulekit.report.views.amendment import impact as fleets
from rulekit.report.views.amendment import review
from rulekit.report.views.amendment.changes import changes_section, outline_section, redline_section
from rulekit.report.views.amendment.conformity import conformity_section, conformity_sentences
from rulekit.report.views.amendment.data import paper_data
from rulekit.report.views.amendment.editions import edition_blocks
from rulekit.report.views.amendment.headline import headline_findings
from rulekit.report.views.amendment.sentences import say
from rulekit.report.views.amendment.worked import worked_data, worked_section
from rulekit.review.amendment import Assessment
from rulekit.review.book.model import Book


def paper(
    assessment: Assessment,
    impact: Impact | None = None,
    calibration: Calibration | None = None,
    commentary: Mapping[str, str] | None = None,
    designs: Sequence[WorkedDesign] = (),
    book: Book | None = None,
) -> Document:
    """Return the amendment paper. `commentary` is by the quantity or the number of a changed clause."""
    amended, conformity, links = assessment.amended, assessment.conformity, assessment.links
    base, result = amended.base, amended.result
    _check_commentary(assessment, commentary or {})
    blocks: list[Block] = [
        *_warnings(assessment),
        Section(
            say("findings"), [Bullets(list(_findings(assessment, impact, calibration)))], anchor="findings"
        ),
        *review.conflicts_sections(assessment),
        outline_section(assessment),
        changes_section(assessment, commentary or {}),
        *([Section(say("designs"), list(map(worked_section, designs)))] if designs else []),
        *([conformity_section(conformity)] if conformity else []),
        *review.lint_sections(assessment.lint),
        *(review.links_sections(*links) if links else []),
        *([fleets.impact_section(impact)] if impact else []),
        *([fleets.calibration_section(calibration)] if calibration else []),
        redline_section(assessment, book),
    ]
    if amended.document is None:
        blocks.append(
            Section(
                say("editions", rules=""),
                edition_blocks(base.manifest.id, editions_of(base)),
                in_terminal=False,
            )
        )
    is_draft = result.manifest.draft
    rules = base.title if amended.document else base.manifest.name
    details: list[tuple[Text, Text]] = []
    if is_draft:
        details.append((say("status_label"), say("status", society=base.manifest.society)))
    if amended.in_force:
        details.append((say("in_force", draft=is_draft), date_in_words(amended.in_force)))
    return Document(
        amended.title,
        explained(blocks),
        subtitle=say.plain("subtitle", draft=is_draft, entered=amended.document, rules=rules),
        author=amended.author,
        details=details,
        footer=say.plain("footer", footer=common.FOOTER) if is_draft else common.FOOTER,
        disclaimer=common.DISCLAIMER,
        provenance=common.provenance(
            [base, result, *([conformity.minimum] if conformity else [])],
            (worked.old.design for worked in designs),
        ),
        data=paper_data(assessment, impact, calibration) | {"designs": list(map(worked_data, designs))},
    )


def _check_commentary(assessment: Assessment, commentary: Mapping[str, str]) -> None:
    entries = (
        entry for change in assessment.changes for entry in (change.clause.old, change.clause.new) if entry
    )
    known = list(dict.fromkeys(key for entry in entries for key in (entry.id, number_of(entry))))
    for key in commentary:
        if key not in known:
            fix = suggest(key, known, f"Use one of {', '.join(known)}")
            raise InputError(f"the commentary on '{key}' is on no changed clause", fix=fix, key="commentary")


def _warnings(assessment: Assessment) -> Iterator[Block]:
    amended = assessment.amended
    if amended.outdated:
        yield Callout(Bullets([str(notice) for notice in amended.outdated]), say.plain("outdated"), "bad")
    for number, entries in shared_numbers(amended).items():
        text = say("shared_number", number=number, title=entries[0].clause.title)
        yield Callout(text, tone="caution")
    if unsaid := sum(applied.step.change.reason == NO_REASON for applied in amended.applied):
        yield Callout(say("no_reason", count=unsaid), tone="caution")


def _findings(
    assessment: Assessment, impact: Impact | None, calibration: Calibration | None
) -> Iterator[Text]:
    yield from headline_findings(assessment)
    if assessment.others:
        sentence = review.conflicts_sentence(assessment)
        yield Strong(sentence) if assessment.conflicts else sentence
    if conformity := assessment.conformity:
        verdict, *rest = conformity_sentences(conformity)
        yield [
            Strong(verdict) if conformity.of("introduced") else verdict,
            *(f" {sentence}" for sentence in rest),
        ]
    yield review.lint_sentence(assessment.lint)
    if assessment.links:
        yield review.links_change_sentence(*assessment.links)
    if impact:
        yield fleets.impact_sentence(impact)
        yield from fleets.aimed_sentences(impact)
    if calibration:
        yield fleets.calibration_sentence(calibration)
