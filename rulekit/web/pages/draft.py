"""Editing a draft amendment, with its typeset preview and its paper."""

from flask import Blueprint, render_template, request
from flask.typing import ResponseReturnValue

from rulekit.amendment.aimed_fleet import with_aimed_designs
from rulekit.amendment.fleet import Fleet, fleet_of, synthetic_fleet
from rulekit.amendment.impact import impact_on
from rulekit.design.fleet import fleet_from_bytes
from rulekit.files.errors import InputError
from rulekit.files.text import decode
from rulekit.files.yaml_file import YamlFile, parse_yaml
from rulekit.formula.parser import parse
from rulekit.formula.tree import FormulaError
from rulekit.library.amendment.amended import Amended, read_amendment
from rulekit.library.catalogue import amendment_from
from rulekit.library.ruleset import RuleSet
from rulekit.library.source import Entry
from rulekit.report.document import Document, Section
from rulekit.report.views import browsing
from rulekit.report.views.amendment.assembly import paper
from rulekit.report.views.clauses import formula_block
from rulekit.report.views.holdings import titles_of
from rulekit.report.writers.html import fragment
from rulekit.report.writers.outline import anchored
from rulekit.review.amendment import assess
from rulekit.web import draft_form as form
from rulekit.web.replies import (
    ONE_AT_A_TIME,
    FieldErrors,
    asked_format,
    attachment,
    message,
    report_file,
    uploaded,
)
from rulekit.web.shelf import pick, shelf

pages = Blueprint("draft", __name__, url_prefix="/draft")


@pages.get("")
def page() -> str:
    if not shelf().shipped:
        raise InputError("the workbench drafts against the bundled rules only", fix="Use 'rulekit amend'")
    bases = [name for name in (*shelf().main, *shelf().further) if name in shelf().shipped]
    return render_template("draft.html", bases=bases, examples=titles_of(shelf().drafts))


def _base() -> RuleSet:
    return pick(shelf().shipped, request.form.get("amends") or shelf().first_chosen[0], "rule set")


def _editable(base: RuleSet) -> dict[str, Entry]:
    return {entry.id: entry for entry in base.source.entries if form.is_editable(entry)}


def _edited(base: RuleSet) -> list[Entry]:
    ids = dict.fromkeys(filter(None, request.form.get("clauses", "").split("|")))
    return [pick(_editable(base), clause_id, "clause") for clause_id in ids]


def _written() -> form.Written:
    if "text" in request.form:
        return form.Written(request.form["text"].replace("\r\n", "\n"), [])
    base = _base()
    return form.written_draft(base, _edited(base), request.form)


@pages.post("/open")
def open_file() -> ResponseReturnValue:
    """Open a draft as fields where the form can hold all of it, and otherwise as text."""
    if upload := uploaded("file"):
        file, text = upload[0], decode(upload[1], upload[0])
    elif "start" in request.form:
        path = pick(shelf().drafts, request.form["start"], "example")
        file, text = path.name, path.read_text(encoding="utf-8")
    else:
        file, text = "draft", _written().text
    amendment = read_amendment(parse_yaml(text, file))
    base = shelf().shipped.get(amendment.amends)
    try:
        return {"typed": (base and form.typed_from(amendment, base)) or {"text": text}}
    except InputError:  # the text shows what is wrong, at its line
        return {"typed": {"text": text}}


@pages.post("/text")
def as_text() -> ResponseReturnValue:
    return {"typed": {"text": _written().text}}


@pages.post("/fields")
def fields() -> ResponseReturnValue:
    if "text" in request.form:
        return {"html": render_template("draft_text.html", text=request.form["text"])}
    base = _base()
    offered: dict[str, list[Entry]] = {title: [] for title in base.vocabulary.topics.values()}
    for entry in _editable(base).values():
        offered.setdefault(base.vocabulary.topics.get(browsing.topic_of(entry, base), "Other"), []).append(
            entry
        )
    html = render_template(
        "draft_fields.html", typed=request.form, base=base, offered=offered, edited=_edited(base), form=form
    )
    return {"html": html}


def _amended() -> Amended | None:
    """Return the draft laid over its base, or None while nothing is changed."""
    written = _written()
    if not (written.fields or "text" in request.form):
        return None
    try:
        return amendment_from(written.text)
    except InputError as error:
        if "text" in request.form:
            raise FieldErrors({"text": str(error).removeprefix("draft, ").removeprefix("draft: ")}) from None
        raise FieldErrors({_field_at(error, written, parse_yaml(written.text, "")): message(error)}) from None


def _field_at(error: InputError, written: form.Written, document: YamlFile) -> str:
    keys = [key for key, line in document.lines.items() if f"line {line}" == error.place]
    match max(keys, key=len, default=()):
        case ("changes", int(index), *key):
            fields = written.fields[index]
            return (
                fields.get(str(key[0]) if key else "") or fields.get("formula") or next(iter(fields.values()))
            )
        case (str(heading),):
            return heading
    return ""


@pages.post("/preview")
def preview() -> ResponseReturnValue:
    edited = [] if "text" in request.form else _edited(_base())
    errors = {}
    for slot in (slot for entry in edited for slot in form.slots(entry) if slot.is_changed(request.form)):
        try:
            if slot.text(request.form) or slot.key != "to":
                parse(slot.text(request.form))
        except FormulaError as error:
            errors[slot.field] = message(InputError(error.problem, fix=error.fix))
    if errors:
        raise FieldErrors(errors)
    amended = _amended()
    rule_set = amended.result if amended else _base()
    ids = {entry.id for entry in edited}
    previews = {
        item.entry.id: fragment(formula_block(item))
        for item in rule_set.definitions.values()
        if item.entry.id in ids
    }
    return {"previews": previews, "changed": amended is not None}


def _changed() -> Amended:
    if amended := _amended():
        return amended
    raise InputError("the draft changes nothing yet", fix="Add a clause, and edit one of its formulas")


def _fleet(amended: Amended) -> Fleet:
    vocabulary = shelf().vocabulary
    try:
        if upload := uploaded("fleet"):
            return fleet_of(fleet_from_bytes(*upload, vocabulary), upload[0])
    except InputError as error:
        raise FieldErrors({"fleet": str(error)}) from None
    return synthetic_fleet(vocabulary, rule_sets=(amended.base, amended.result))


def _paper() -> Document:
    amended = _changed()
    assessment, impact = assess(amended), impact_on(_fleet(amended), amended.base, amended.result)
    return paper(assessment, with_aimed_designs(impact, assessment.changes))


@pages.post("/paper")
def shown() -> ResponseReturnValue:
    with ONE_AT_A_TIME:
        blocks, _ = anchored(_paper().blocks)
    sections = [block for block in blocks if isinstance(block, Section)]
    return {"html": render_template("draft_paper.html", blocks=blocks, sections=sections)}


@pages.post("/report")
def report() -> ResponseReturnValue:
    extension = asked_format()
    with ONE_AT_A_TIME:
        document = _paper()
        return report_file(document, extension, f"{document.title} paper")


@pages.post("/file")
def draft_file() -> ResponseReturnValue:
    return attachment(_written().text.encode(), _changed().result.name, "yaml")
