"""The design that a request holds or names."""

from pathlib import Path

from flask import request

from rulekit.web.opening import Opened, open_whole
from rulekit.web.saving import open_project, project
from rulekit.web.shelf import shelf

DESIGN_FORMATS = {"xlsx": "Excel", "yaml": "YAML", "csv": "CSV", "json": "JSON"}


def typed_fields() -> dict[str, str]:
    return {key: text for key, text in request.form.items() if text}


def folder_of(name: str) -> Path | None:
    """Return the folder from which a design's file names other files; none without a project."""
    if not (opened := open_project()):
        return None
    return opened.path(name).parent if name else opened.folder


def stored_design(name: str) -> Opened:
    return open_whole(name, project().read(name).content, shelf(), folder_of(name))
