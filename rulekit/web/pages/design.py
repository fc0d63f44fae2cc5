"""A design's form, its verdicts as it is typed, and its documents."""

from collections.abc import Callable, Sequence
from functools import lru_cache
from pathlib import Path

from flask import Blueprint, render_template, request
from flask.typing import ResponseReturnValue

from rulekit.approval.approval import Approval, assess
from rulekit.design.fleet import SUFFIXES
from rulekit.design.saving import design_content
from rulekit.design.starter import starter_design, written
from rulekit.evaluate.explanation import explain_quantity
from rulekit.files.errors import InputError
from rulekit.library.readings import with_readings
from rulekit.library.ruleset import RuleSet
from rulekit.report.document import Block, Document, Figure, Paragraph, Section
from rulekit.report.views.browsing import clause_blocks
from rulekit.report.views.calculation import explanation_blocks
from rulekit.report.views.common import titled
from rulekit.report.views.comparison.report import comparison_document
from rulekit.report.views.dossier import dossier
from rulekit.report.views.dossier.allowed_load import allowed_load
from rulekit.report.views.dossier.causes import causes
from rulekit.report.views.dossier.open_items import open_items
from rulekit.report.views.dossier.remedies import remedies
from rulekit.report.views.dossier.summary import margins
from rulekit.report.views.holdings import titles_of
from rulekit.report.views.rating import factor_tables, rating_document
from rulekit.report.views.rating_reported import reported_sections
from rulekit.report.writers.content import plain
from rulekit.web import design_form as form
from rulekit.web.opening import Opened, open_designs
from rulekit.web.replies import (
    ONE_AT_A_TIME,
    FieldErrors,
    asked_format,
    attachment,
    message,
    report_file,
    uploaded,
)
from rulekit.web.shelf import Shelf, pick, shelf

pages = Blueprint("design", __name__, url_prefix="/design")


def _leading_waterfall(approval: Approval) -> list[Block]:
    """Return the waterfall of the most utilised check, which the causes start with."""
    found = [
        Section([pair.title, ": ", plain(check.title).lower()], [block])
        for pair in causes(approval)
        for check in pair.blocks
        if isinstance(check, Section)
        for block in check.blocks
        if isinstance(block, Figure)
    ]
    return [*found[:1]]


_VIEWS: dict[str, tuple[str, Callable[[Approval], Sequence[Block]]]] = {
    "margins": ("Margins", lambda approval: [*_leading_waterfall(approval), margins(approval)]),
    "causes": ("Causes", causes),
    "remedies": ("Limits and remedies", lambda approval: [*remedies(approval), allowed_load(approval)]),
    "factors": (
        "Factors",
        lambda approval: [*factor_tables(approval.ratings(0)), *reported_sections(approval.ratings(0))],
    ),
    "open": ("Left open", lambda approval: [open_items(approval)]),
}
_REPORTS: dict[str, tuple[str, Callable[[Approval], Document]]] = {
    "dossier": ("Dossier", dossier),
    "rating": ("Rating", lambda approval: rating_document([approval.ratings(0)])),
    "comparison": (
        "Comparison",
        lambda approval: comparison_document(approval.rule_sets, approval.assembly.designs[0]),
    ),
}
_DESIGN_FORMATS = {"xlsx": "Excel", "yaml": "YAML", "csv": "CSV", "json": "JSON"}


@pages.get("")
def page() -> str:
    return render_template(
        "design.html",
        examples=titles_of(shelf().designs),
        views={name: title for name, (title, _) in _VIEWS.items()},
        reports={name: title for name, (title, _) in _REPORTS.items()},
        suffixes=SUFFIXES,
        design_formats=_DESIGN_FORMATS,
    )


@pages.post("/open")
def open_file() -> ResponseReturnValue:
    vocabulary, example = shelf().vocabulary, request.form.get("start", "")
    if upload := uploaded("file"):
        opened = open_designs(*upload, vocabulary)
    elif example:
        path = pick(shelf().designs, example, "example")
        opened = open_designs(path.name, path.read_bytes(), vocabulary)
    else:
        opened = Opened([form.typed_from(starter_design(vocabulary))], [])
    return {"designs": opened.designs, "notices": opened.notices}


@pages.post("/fields")
def fields() -> ResponseReturnValue:
    typed = request.form
    rule_sets = [shelf().rule_set(name) for name in typed.getlist("rules")]
    vocabulary = shelf().vocabulary_with(typed.getlist("rules"))
    groups = form.input_groups(vocabulary, form.needed_inputs(rule_sets), typed)
    html = render_template(
        "design_fields.html",
        typed=typed,
        groups=groups,
        given=form.given_group(vocabulary, rule_sets, typed),
        details=form.detail_keys(vocabulary, typed),
        rule_sets=rule_sets,
    )
    return {"html": html}


def _approval() -> Approval:
    asked = (item for item in request.form.items(multi=True) if item[1] and item[0] not in ("number", "view"))
    return _assessed(shelf(), tuple(asked))


@lru_cache(maxsize=8)  # the verdicts, a view and a derivation each ask for the same rating
def _assessed(offered: Shelf, asked: tuple[tuple[str, str], ...]) -> Approval:
    vocabulary = offered.vocabulary_with(text for key, text in asked if key == "rules")
    design = form.design_of(dict(asked), vocabulary)
    try:
        return assess(design, _chosen_rules(offered, asked))
    except InputError as error:
        raise FieldErrors({error.place or error.key: message(error)}) from None


def _chosen_rules(offered: Shelf, asked: Sequence[tuple[str, str]]) -> list[RuleSet]:
    names = [text for key, text in asked if key == "rules"]
    picks = [f"{key.removeprefix('reading.')}={text}" for key, text in asked if key.startswith("reading.")]
    return with_readings(
        offered.rule_sets(names), [picked for picked in picks if picked.rpartition(":")[0] in names]
    )


@pages.post("/verdicts")
def verdicts() -> ResponseReturnValue:
    approval = _approval()
    ratings = approval.ratings(0)
    stops = (check.value.stop for rated in ratings for check in rated.checks.values() if check.value)
    names = (name for stop in stops if stop for name in stop.missing)
    missing = {name: titled(name, approval.rule_sets[0].vocabulary.find(name)) for name in names}
    warnings = dict.fromkeys(
        note.text for rated in ratings for note in rated.notes if note.kind in ("warn", "agree")
    )
    html = render_template(
        "design_verdicts.html", approval=approval, missing=missing, warnings=list(warnings)
    )
    return {"html": html, "needed": dict.fromkeys(missing, "A check cannot be made without this.")}


@pages.post("/view")
def view() -> ResponseReturnValue:
    name, approval = request.form.get("view", ""), _approval()
    blocks = pick(_VIEWS, name, "view")[1](approval) or [Paragraph("Nothing to show.")]
    found = approval.remedies.found if name == "remedies" else ()
    offers = {
        remedy.title: {
            change.key: "" if change.after is None else written(change.after) for change in remedy.changes
        }
        for remedy in [remedy for remedy in found if remedy.is_enough] or found
    }
    return {"html": render_template("design_view.html", blocks=blocks, offers=offers)}


@pages.post("/derivation")
def derivation() -> ResponseReturnValue:
    rules, _, name = request.form.get("number", "").rpartition(":")
    rating = pick({rated.rule_set.name: rated for rated in _approval().ratings(0)}, rules, "rule set")
    explanation = explain_quantity(rating, name)
    definition = explanation.results[0].definition
    html = render_template(
        "design_derivation.html",
        name=name,
        rule_set=rating.rule_set,
        definition=definition,
        clause=clause_blocks(definition.entry, rating.rule_set) if definition else [],
        blocks=explanation_blocks(explanation),
    )
    return {"html": html}


@pages.post("/report")
def report() -> ResponseReturnValue:
    kind, extension, approval = request.form.get("report", ""), asked_format(), _approval()
    with ONE_AT_A_TIME:
        document = pick(_REPORTS, kind, "report")[1](approval)
        return report_file(document, extension, f"{approval.assembly.name} {kind}")


@pages.post("/file")
def design_file() -> ResponseReturnValue:
    extension, vocabulary = (
        request.form.get("format", ""),
        shelf().vocabulary_with(request.form.getlist("rules")),
    )
    pick(_DESIGN_FORMATS, extension, "format")
    design = form.design_of(request.form, vocabulary)
    content = design_content(design, Path(f"design.{extension}"), vocabulary, design.warnings)
    return attachment(content, design.name, extension)
