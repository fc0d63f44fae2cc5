"""A fleet as a table of results, to sort, filter and export."""

from collections.abc import Iterator
from contextlib import contextmanager
from io import BytesIO
from pathlib import Path

from flask import Blueprint, render_template, request
from flask.typing import ResponseReturnValue

from rulekit.design.fleet import SUFFIXES
from rulekit.files.errors import InputError
from rulekit.report.results.run import rate_to
from rulekit.web.fleet_results import fleet_document, fleet_results
from rulekit.web.opening import on_disk
from rulekit.web.replies import ONE_AT_A_TIME, attachment, local, report_file, uploaded
from rulekit.web.saving import open_project, project
from rulekit.web.shelf import pick, shelf

pages = Blueprint("fleet", __name__, url_prefix="/fleet")
_FORMATS = {"xlsx": "Excel", "csv": "CSV"}
_EXPORTS = {"shown": "The rows shown", "every": "Every check of every design"}


@pages.get("")
def page() -> str:
    asked = request.args.get("file", "")
    names = [file.name for file in project().files("fleet")] if open_project() else []
    fleets = {name: name for name in (*names, asked) if name and open_project()}
    return render_template(
        "fleet.html", fleets=fleets, asked=asked, suffixes=SUFFIXES, formats=_FORMATS, exports=_EXPORTS
    )


@contextmanager
def _table() -> Iterator[Path]:
    if upload := uploaded("file"):
        with on_disk(*upload) as path:
            yield path
    elif request.form.get("stored"):
        yield project().path(request.form["stored"])
    else:
        raise InputError("no fleet is open", fix="Open a table with one design in each row")


@pages.post("/results")
def results() -> ResponseReturnValue:
    rule_sets = shelf().rule_sets(request.form.getlist("rules"))
    with _table() as path, ONE_AT_A_TIME:
        found = fleet_results(path, rule_sets)
    return {"headings": found.headings, "rows": found.rows, "notes": list(map(local, found.notes))}


@pages.post("/report")
def report() -> ResponseReturnValue:
    rule_sets, extension = shelf().rule_sets(request.form.getlist("rules")), request.form.get("format", "")
    pick(_FORMATS, extension, "format")
    with _table() as path, ONE_AT_A_TIME:
        if request.form.get("report") == "every":
            stream = BytesIO()
            rate_to((stream, f".{extension}"), path, rule_sets, (), 1, lambda count, share: None)
            return attachment(stream.getvalue(), f"{path.stem} checks", extension)
        found = fleet_results(path, rule_sets)
    places = {str(row + 1): row for row in range(len(found.rows))}
    shown = [pick(places, number, "row") for number in request.form.get("shown", "").split()]
    return report_file(fleet_document(path.name, found, shown), extension, f"{path.stem} results")
