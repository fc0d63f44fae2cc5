"""A study of kind `amendment`: the paper of `rulekit amend`, saved with its settings."""

from pathlib import Path

from pydantic import Field

from rulekit.amendment.fleet import SYNTHETIC
from rulekit.files.errors import InputError
from rulekit.library.catalogue import rules_beside
from rulekit.report.document import Document
from rulekit.report.study import Study, beside
from rulekit.report.views.amendment.request import Request, amendment_paper


class Settings(Study):
    draft: str  # a path, a shipped draft or an edition
    others: tuple[str, ...] = ()
    design: str = ""
    fleet: str | None = None
    size: int | None = None
    seed: int | None = None
    calibrate: str | None = None
    effect: float | None = Field(None, gt=-100)  # in per cent


def document(study: Settings, folder: Path) -> Document:
    if study.topics:
        raise InputError("a paper on an amendment covers every topic", fix="Remove 'topics'", key="topics")
    request = Request(
        rules_beside(study.draft, folder),
        [rules_beside(other, folder) for other in study.others],
        study.design and beside(folder, study.design),
        folder / study.fleet if study.fleet and study.fleet != SYNTHETIC else study.fleet,
        **study.model_dump(include={"size", "seed", "calibrate", "effect"}),
    )
    return amendment_paper(request, study.commentary)
