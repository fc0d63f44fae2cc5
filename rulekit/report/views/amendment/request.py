"""From what a command or a study asks for to the finished paper."""

from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from rulekit.amendment.aimed_fleet import with_aimed_designs
from rulekit.amendment.calibration import calibrate
from rulekit.amendment.fleet import SYNTHETIC, open_fleet
from rulekit.amendment.impact import impact_on
from rulekit.amendment.worked import worked
from rulekit.design.importers.gearbox import load_meshes
from rulekit.files.errors import InputError
from rulekit.library.catalogue import load_amendment
from rulekit.report.document import Document
from rulekit.report.views.amendment.assembly import paper
from rulekit.review.amendment import assess


@dataclass(frozen=True)
class Request:
    draft: str | Path
    others: Sequence[str | Path] = ()
    design: str | Path | None = None
    fleet: str | Path | None = None
    size: int | None = None
    seed: int | None = None
    calibrate: str | None = None
    effect: float | None = None  # in per cent
    book: Sequence[str | Path] = ()  # the files of the base's own text, for the redline


def amendment_paper(request: Request, commentary: dict[str, str] | None = None) -> Document:
    """Return the paper on a draft. A size, seed or calibration without a fleet takes the synthetic one."""
    if request.effect is not None and not request.calibrate:
        raise InputError(
            "an effect needs a coefficient to calibrate", fix="Name one, or leave it out", key="effect"
        )
    amended = load_amendment(request.draft)
    book = None
    if request.book:
        from rulekit.review.book.reading import read_book

        book = read_book(request.book)
    others = [load_amendment(other) for other in request.others]
    meshes = load_meshes(request.design, amended.base.vocabulary) if request.design else []
    designs = [worked(design, amended.base, amended.result) for design in meshes]
    impact = calibration = None
    own = amended.files and amended.document and amended.document.data.get("fleet")
    source = request.fleet or (amended.files[-1].parent / own if own else None)
    if any(option is not None for option in (source, request.size, request.seed, request.calibrate)):
        sides = (amended.base, amended.result)
        fleet = open_fleet(source or SYNTHETIC, amended.base.vocabulary, request.size, request.seed, sides)
        impact = impact_on(fleet, *sides)
        if request.calibrate:
            calibration = calibrate(impact, request.calibrate, (request.effect or 0) / 100)
    assessment = assess(amended, others)
    impact = impact and with_aimed_designs(impact, assessment.changes)
    return paper(assessment, impact, calibration, commentary, designs, book)
