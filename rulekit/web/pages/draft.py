"""Editing a draft amendment, with its typeset preview and its paper."""

import os
from collections import Counter
from itertools import count
from pathlib import Path

from flask import Blueprint, render_template, request
from flask.typing import ResponseReturnValue

from rulekit.amendment.aimed_fleet import with_aimed_designs
from rulekit.amendment.fleet import Fleet, fleet_of, synthetic_fleet
from rulekit.amendment.impact import impact_on
from rulekit.design.fleet import fleet_from_bytes, load_fleet
from rulekit.files.errors import InputError
from rulekit.files.text import decode
from rulekit.files.yaml_file import YamlFile, parse_yaml
from rulekit.formula.parser import parse
from rulekit.formula.tree import FormulaError
from rulekit.library.amendment.amended import Amended, amend, read_amendment
from rulekit.library.catalogue import amendment_from
from rulekit.library.source import Entry
from rulekit.report.document import Document, Section
from rulekit.report.views import browsing
from rulekit.report.views.amendment.assembly import paper
from rulekit.report.views.clauses import formula_block
from rulekit.report.views.holdings import titles_of
from rulekit.report.writers.html import fragment
from rulekit.report.writers.outline import anchored
from rulekit.review.amendment import assess
from rulekit.web import draft_file
from rulekit.web import draft_form as form
from rulekit.web.draft_additions import FORMULAS, additions
from rulekit.web.plain_words import is_wordy
from rulekit.web.replies import (
    ONE_AT_A_TIME,
    FieldErrors,
    asked_format,
    attachment,
    local,
    message,
    report_file,
    uploaded,
)
from rulekit.web.saving import file_state, open_project, project, saved
from rulekit.web.shelf import pick, shelf

pages = Blueprint("draft", __name__, url_prefix="/draft")


@pages.get("")
def page() -> str:
    if not draft_file.bases():
        raise InputError("these rule sets can be drafted on only in a project", fix="Start with their folder")
    return render_template("draft.html", bases=draft_file.bases(), examples=titles_of(shelf().drafts))


def _is_text() -> bool:
    return "text" in request.form


def _text() -> str:
    if _is_text():
        return request.form["text"].replace("\r\n", "\n")
    typed = request.form.to_dict()
    if open_project() and typed.get("chosen_fleet"):  # a draft that is moved in from a browser
        typed["own_fleet"] = typed["chosen_fleet"]
    return draft_file.written(typed).text


@pages.post("/open")
def open_file() -> ResponseReturnValue:
    """Open a draft as fields, or as text where fields would not serve."""
    beside, state = request.form.get("beside", ""), {}
    if upload := uploaded("file"):
        file, text = upload[0], decode(upload[1], upload[0])
    elif "stored" in request.form:
        stored = project().read(request.form["stored"])
        file, text, beside, state = (
            stored.name,
            stored.text,
            stored.name,
            file_state(stored.name, stored.version),
        )
    elif "start" in request.form:
        path = pick(shelf().drafts, request.form["start"], "example")
        file, text = path.name, path.read_text(encoding="utf-8")
    else:
        file, text = "draft", _text()
    document = parse_yaml(text, file)
    data, as_text = document.data, {"typed": {"text": text, "beside": beside}, **state}
    if not (draft_file.fits_the_form(data) and data.get("amends")):
        if not (isinstance(data, dict) and "changes" in data):
            read_amendment(document)  # which says that it is no draft
        return as_text
    if not (name := draft_file.base_named(data["amends"], beside)):
        return as_text
    opened = draft_file.opened(text, shelf().rules[name])
    if opened.kept and not (open_project() or _is_text()):
        return as_text
    return {"typed": opened.typed | {"amends": name, "source": text, "beside": beside}, **state}


@pages.post("/text")
def as_text() -> ResponseReturnValue:
    return {"typed": {"text": _text(), "beside": request.form.get("beside", "")}}


@pages.post("/save")
def save() -> ResponseReturnValue:
    text = _text()
    return saved(lambda old: (text.replace("\n", "\r\n") if b"\r\n" in old else text).encode(), _free_id())


def _free_id() -> str:
    names = (draft_file.FIRST_ID + f"-{number}" * (number > 1) for number in count(1))
    free = (name for name in names if name not in shelf().rules and not project().version(f"{name}.yaml"))
    return request.form.get("id", "").strip() or next(free)


@pages.post("/fields")
def fields() -> ResponseReturnValue:
    typed = request.form.to_dict()
    if _is_text():
        return {"html": render_template("draft_text.html", typed=typed)}
    base, fleets = draft_file.base_of(typed), {}
    offered: dict[str, list[Entry]] = {title: [] for title in base.vocabulary.topics.values()}
    for entry in draft_file.editable(base).values():
        topic = base.vocabulary.topics.get(browsing.topic_of(entry, base), "Other")
        offered.setdefault(topic, []).append(entry)
    if open_project():
        typed["id"], folder = _free_id(), Path(typed.get("beside", "")).parent
        listed = project().files("fleet") + project().files("design")
        fleets = {Path(os.path.relpath(file.name, folder)).as_posix(): file.name for file in listed}
    if own := typed.get("own_fleet"):
        fleets.setdefault(own, own)
    html = render_template(
        "draft_fields.html",
        typed=typed,
        base=base,
        offered=offered,
        edited=draft_file.edited(base, typed),
        additions=list(additions(typed)),
        kept=draft_file.opened(typed.get("source", ""), base).kept,
        fleets=fleets,
        form=form,
        is_wordy=is_wordy,
    )
    return {"html": html}


def _laid_over_its_base(text: str) -> Amended:
    document = parse_yaml(text, "draft")
    name = draft_file.base_named(read_amendment(document).amends, request.form.get("beside", ""))
    return amend(shelf().rules[name], document) if name in shelf().own else amendment_from(text)


def _amended() -> Amended | None:
    """Return the draft laid over its base, or None while nothing is changed."""
    if _is_text():
        try:
            return _laid_over_its_base(_text())
        except InputError as error:
            raise FieldErrors({"text": str(error).removeprefix("draft, ").removeprefix("draft: ")}) from None
    _check_fields()
    written = draft_file.written(request.form)
    try:
        return _laid_over_its_base(written.bare_text) if written.data["changes"] else None
    except InputError as error:
        field = _field_at(error, written, parse_yaml(written.bare_text, ""))
        raise FieldErrors({field: message(error)}) from None


def _check_fields() -> None:
    """Refuse every empty field and unreadable formula together, each at its field."""
    typed, added = request.form, [item for item in additions(request.form) if not item.is_blank]
    slots = (
        slot for entry in draft_file.edited(draft_file.base_of(typed), typed) for slot in form.slots(entry)
    )
    formulas = {
        slot.field: slot.text(typed)
        for slot in slots
        if slot.is_changed(typed) and not slot.is_words and (slot.text(typed) or slot.key != "to")
    }
    formulas |= {item.field(key): item[key] for item in added for key in FORMULAS if item[key]}
    errors = {field: text for item in added for field, text in item.missing.items()}
    names = Counter(item["name"] for item in added if item["name"])
    errors |= {
        item.field("name"): "Two inputs have this symbol." for item in added if names[item["name"]] > 1
    }
    for field, text in formulas.items():
        try:
            parse(text)
        except FormulaError as error:
            errors[field] = message(InputError(error.problem, fix=error.fix))
    if errors:
        raise FieldErrors(errors)


def _field_at(error: InputError, written: draft_file.Written, document: YamlFile) -> str:
    keys = [key for key, line in document.lines.items() if f"line {line}" == error.place]
    match max(keys, key=len, default=()):
        case ("changes" | "inputs" as section, place, *path) if fields := written.fields.get(
            (section, place)
        ):
            named = (fields[key] for key in (*path, "formula", *fields) if key in fields)
            return next(named)
        case (str(heading),):
            return heading
    return ""


@pages.post("/preview")
def preview() -> ResponseReturnValue:
    amended = _amended()
    if _is_text():
        return {"previews": {}, "changed": True}
    base = draft_file.base_of(request.form)
    ids = {entry.id for entry in draft_file.edited(base, request.form)}
    previews = {
        item.entry.id: fragment(formula_block(item))
        for item in (amended.result if amended else base).definitions.values()
        if item.entry.id in ids and item.branches
    }
    return {"previews": previews, "changed": amended is not None}


def _changed() -> Amended:
    if amended := _amended():
        return amended
    raise InputError("the draft changes nothing yet", fix="Add a clause, and edit one of its formulas")


def _fleet(amended: Amended) -> Fleet:
    """Return the fleet that the user chose. The synthetic fleet never takes the place of a missing one."""
    vocabulary = amended.base.vocabulary
    named = request.form.get("chosen_fleet") or (amended.document and amended.document.data.get("fleet"))
    try:
        if upload := uploaded("fleet"):
            return fleet_of(fleet_from_bytes(*upload, vocabulary), upload[0])
        if named and open_project():
            name = os.path.normpath(Path(request.form.get("beside", "")).parent / named)
            return fleet_of(load_fleet(project().path(name), vocabulary), Path(name).as_posix())
    except InputError as error:
        field = "fleet" if "fleet" in request.files else "own_fleet"
        raise FieldErrors({field: f"The draft's fleet cannot be used. {local(str(error))}"}) from None
    if named:
        fix = "Choose that file again, or choose the synthetic fleet."
        raise FieldErrors(
            {"fleet": f"This draft's fleet is {named}, which the browser cannot open itself. {fix}"}
        )
    return synthetic_fleet(shelf().vocabulary, rule_sets=(amended.base, amended.result))


def _paper() -> Document:
    amended = _changed()
    impact, assessment = impact_on(_fleet(amended), amended.base, amended.result), assess(amended)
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
def as_file() -> ResponseReturnValue:
    return attachment(_text().encode(), _changed().result.name, "yaml")
