"""Opening a design, and saving it in the project or as a download."""

import json
from pathlib import Path
from typing import Any

from flask import Blueprint, request
from flask.typing import ResponseReturnValue

from rulekit.design.fleet import load_fleet
from rulekit.design.saving import design_content
from rulekit.design.settings import EXAMPLE_VALUES
from rulekit.design.starter import starter_design
from rulekit.files.errors import InputError
from rulekit.files.text import decode, read_bytes
from rulekit.web import assembly_form
from rulekit.web import design_form as form
from rulekit.web.design_file import file_text, settings_of
from rulekit.web.design_request import DESIGN_FORMATS, folder_of, typed_fields
from rulekit.web.file_kinds import YAML_SUFFIXES
from rulekit.web.opening import Opened, form_of, open_designs, open_whole
from rulekit.web.replies import attachment, uploaded
from rulekit.web.saving import file_state, project, saved
from rulekit.web.shelf import pick, shelf

pages = Blueprint("design_files", __name__, url_prefix="/design")
NEW_ASSEMBLY = "new-assembly"


@pages.post("/open")
def open_file() -> ResponseReturnValue:
    """Open an upload, an example or a new design. With `whole`, an assembly is one form."""
    example, upload = request.form.get("start", ""), uploaded("file")
    if not upload and example not in ("", NEW_ASSEMBLY):
        path = pick(shelf().designs, example, "example")
        upload = path.name, read_bytes(path)
    if not upload:
        opened = Opened([_starter(example)], [])
    elif "whole" in request.form:
        opened = open_whole(*upload, shelf(), folder_of(""))
    else:
        opened = open_designs(*upload, shelf().vocabulary)
    return {"designs": opened.designs, "notices": opened.notices}


def _starter(kind: str) -> dict[str, str]:
    vocabulary = shelf().vocabulary
    if kind == NEW_ASSEMBLY and shelf().designs:
        return assembly_form.starter(vocabulary)
    typed = form.typed_from(starter_design(vocabulary), vocabulary)
    return typed | {EXAMPLE_VALUES: "\n".join(key for key in typed if key not in ("name", form.NOTES))}


@pages.post("/load")
def load() -> ResponseReturnValue:
    """Open a file of the project, or one `row` of it. What the form cannot be saved in has no version."""
    stored, state = project().read(request.form.get("stored", "")), {"file": "", "version": "", "undo": False}
    if row := request.form.get("row"):
        opened = Opened([_row_of(stored.name, row)], [])
    else:
        opened = open_whole(stored.name, stored.content, shelf(), folder_of(stored.name))
    if opened.designs[1:]:
        return {"isFleet": True, **state}
    if opened.is_editable:
        return {"typed": opened.designs[0], "notices": [], **file_state(stored.name, stored.version)}
    notice = f"{stored.name} stays as it is. A change that you make here is saved as a design of its own."
    return {"typed": opened.designs[0], "notices": [*opened.notices, notice], **state}


def _row_of(name: str, row: str) -> dict[str, Any]:
    fleet = load_fleet(project().path(name), shelf().vocabulary)
    design = pick({str(number): read for number, read in enumerate(fleet.as_read, 1)}, row, "row")
    if isinstance(design, InputError):
        raise design
    return form_of(design, name, tuple(fleet.warnings), shelf().vocabulary)


@pages.post("/list")
def listed() -> ResponseReturnValue:
    files = project().files("design", "assembly")
    return {"designs": [{"id": file.name, "name": file.title or file.name} for file in files]}


@pages.post("/save")
def save() -> ResponseReturnValue:
    typed, name, rules = typed_fields(), request.form.get("file", ""), request.form.getlist("rules")
    if name and not name.lower().endswith(YAML_SUFFIXES):
        raise InputError("is not a YAML file, and is left as it is", file=name)

    def rewrite(old: bytes) -> bytes:
        text = decode(old, name)
        new = file_text(text, typed, rules, shelf(), folder_of(name))
        return old if new == text else new.encode()

    return saved(rewrite, typed.get("name", "design"))


@pages.post("/file")
def design_file() -> ResponseReturnValue:
    typed, rules, extension = typed_fields(), request.form.getlist("rules"), request.form.get("format", "")
    pick(DESIGN_FORMATS, extension, "format")
    folder, vocabulary = folder_of(typed.get("stored", "")), shelf().vocabulary_with(rules)
    if assembly_form.OUTLINE in typed:
        if extension != "yaml":
            raise InputError("a design with several parts can be saved only as YAML", fix="Choose YAML")
        text = file_text("", typed, rules, shelf(), folder)
        return attachment(text.encode(), typed.get("name", "design"), extension)
    design = form.design_of(typed, vocabulary, folder)
    content = design_content(design, Path(f"design.{extension}"), vocabulary, design.warnings)
    if extension == "yaml":
        typed |= {key: text for key, text in form.typed_from(design, vocabulary).items() if key != form.NOTES}
        content = file_text(content.decode(), typed, rules, shelf(), folder).encode()
    elif extension == "json":
        settings = {key: value for key, value in settings_of(typed, rules, shelf(), folder).items() if value}
        content = (json.dumps(json.loads(content) | settings, indent=2, ensure_ascii=False) + "\n").encode()
    return attachment(content, design.name, extension)
