"""The start page, which lists a project's files, and what all pages ask of those files."""

from pathlib import PurePath

from flask import Blueprint, redirect, render_template, request
from flask.typing import ResponseReturnValue

from rulekit.files.errors import InputError
from rulekit.web.replies import local, uploaded
from rulekit.web.saving import file_state, open_project, project
from rulekit.web.shelf import shelf
from rulekit.web.store import Listed

pages = Blueprint("project", __name__)
# By kind of file: the heading of its list, and the address that opens it.
_LISTS = {
    "assembly": ("Designs", "/design?file="),
    "design": ("Designs", "/design?file="),
    "fleet": ("Fleets", "/fleet?file="),
    "draft": ("Drafts", "/draft?file="),
    "book check": ("Checks against a book", "/book?file="),
    "rule set": ("Rule sets", "/rules?file="),
    "decisions": ("Decisions", "/compare?file="),
    "study": ("Studies", "/studies?file="),
    "other": ("Other files", ""),
}


@pages.get("/")
def page() -> ResponseReturnValue:
    if not open_project():
        return redirect("/design")
    lists: dict[str, list[tuple[Listed, str, str]]] = {heading: [] for heading, _ in _LISTS.values()}
    for file in project().files():
        heading, address = _LISTS[file.kind]
        lists[heading].append((file, address, local(file.problem or shelf().problems.get(file.name, ""))))
    return render_template("project.html", lists={heading: own for heading, own in lists.items() if own})


@pages.post("/project/version")
def version() -> ResponseReturnValue:
    name = request.form.get("file", "")
    return file_state(name, project().version(name))


@pages.post("/project/undo")
def undo() -> ResponseReturnValue:
    name = request.form.get("file", "")
    return file_state(name, project().undo(name, request.form.get("version", "")))


@pages.post("/project/add")
def add() -> ResponseReturnValue:
    """Copy an uploaded file into the project as it is, under a free name."""
    if not (upload := uploaded("file")):
        raise InputError("no file is chosen", fix="Choose one")
    name, content = upload
    if project().version(name):
        name = project().create(PurePath(name).stem, PurePath(name).suffix, content).name
    return file_state(name, project().save(name, content, ""))
