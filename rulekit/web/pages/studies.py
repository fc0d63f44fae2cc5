"""The project's studies and the shipped ones, to read and to download."""

from pathlib import Path

from flask import Blueprint, render_template, request
from flask.typing import ResponseReturnValue

from rulekit.report.study import run_study
from rulekit.report.views.holdings import titles_of
from rulekit.web.replies import ONE_AT_A_TIME, asked_format, framed, report_file
from rulekit.web.saving import open_project, project
from rulekit.web.shelf import MAIN_STUDY, pick, shelf

pages = Blueprint("studies", __name__, url_prefix="/studies")


@pages.get("")
def page() -> str:
    if asked := {key: request.args[key] for key in ("file", "study") if key in request.args}:
        return render_template("study.html", asked=asked, name=_path().stem)
    main_first = sorted(titles_of(shelf().studies).items(), key=lambda item: item[0] != MAIN_STUDY)
    own = {file.name: file.title for file in project().files("study")} if open_project() else {}
    return render_template("studies.html", studies=dict(main_first), own=own)


def _path() -> Path:
    if name := request.values.get("file"):
        return pick(
            {file.name: project().path(file.name) for file in project().files("study")}, name, "study"
        )
    return pick(shelf().studies, request.values.get("study", ""), "study")


@pages.get("/report")
def shown() -> ResponseReturnValue:
    with ONE_AT_A_TIME:
        return framed(run_study(_path()).document)


@pages.post("/report")
def report() -> ResponseReturnValue:
    path, extension = _path(), asked_format()
    with ONE_AT_A_TIME:
        study = run_study(path)
        return report_file(study.document, extension, study.name, study.options)
