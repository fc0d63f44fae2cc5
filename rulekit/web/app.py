"""Puts the pages together, and turns bad input into one message."""

from collections.abc import Sequence
from importlib import import_module
from pathlib import Path
from pkgutil import iter_modules

from flask import Flask, Response, abort, render_template, request
from flask.typing import ResponseReturnValue
from jinja2 import StrictUndefined
from werkzeug.exceptions import HTTPException, RequestEntityTooLarge
from werkzeug.local import LocalProxy

from rulekit.design.form_fields import short_symbol
from rulekit.files.errors import InputError
from rulekit.report import document
from rulekit.report.views import common, verdict_wording
from rulekit.report.views.rating_notes import overrides_text
from rulekit.report.writers import html
from rulekit.web import pages
from rulekit.web.guards import MAX_UPLOAD, confine, guard
from rulekit.web.project_rules import ProjectRules
from rulekit.web.replies import FORMAT_TITLES, FieldErrors, local, sentence
from rulekit.web.shelf import Shelf, shelf
from rulekit.web.store import Conflict, Project

_STATIC = Path(__file__).parent / "static"
_MEDIA_TYPES = {".css": "text/css", ".js": "text/javascript"}


def create_app(own_rules: Sequence[str] = (), folder: Path | None = None) -> Flask:
    app = Flask(__name__, static_folder=None)
    app.extensions["shelf"] = Shelf(own_rules)
    app.extensions["project"] = opened = Project(folder) if folder else None
    app.extensions["project_rules"] = ProjectRules(opened) if opened else None
    app.json.sort_keys = False  # type: ignore[attr-defined]
    app.jinja_options = {"trim_blocks": True, "lstrip_blocks": True, "undefined": StrictUndefined}
    app.jinja_env.filters["typeset"] = html.fragment
    app.jinja_env.globals |= {
        "shelf": LocalProxy(shelf),
        "project": opened,
        "blueprints": app.blueprints,
        "report_formats": FORMAT_TITLES,
        "overrides_text": overrides_text,
        "verdict_wording": verdict_wording,
        "short_symbol": short_symbol,
        "common": common,
        "Sym": document.Sym,
    }
    guard(app)
    if opened:
        confine(app, opened.folder, app.extensions["shelf"].folders)
    for page in iter_modules(pages.__path__):
        app.register_blueprint(import_module(f"{pages.__name__}.{page.name}").pages)
    _add_assets(app)
    app.register_error_handler(InputError, lambda error: _refusal(sentence(local(str(error))), 400))
    app.register_error_handler(Conflict, lambda error: _refusal(str(error), 409))
    app.register_error_handler(FieldErrors, _at_their_fields)
    app.register_error_handler(HTTPException, _failure)
    return app


def _add_assets(app: Flask) -> None:
    assets = {path.name: path.read_text(encoding="utf-8") for path in _STATIC.iterdir()}
    assets["report.css"] = html.stylesheet()

    @app.get("/static/<name>")
    def asset(name: str) -> ResponseReturnValue:
        if name not in assets:
            abort(404)
        response = Response(assets[name], mimetype=_MEDIA_TYPES[Path(name).suffix])
        response.headers["Cache-Control"] = "no-cache"
        response.add_etag()
        return response.make_conditional(request)


def _at_their_fields(error: FieldErrors) -> ResponseReturnValue:
    return {"message": " ".join(error.by_field.values()), "errors": error.by_field}, 400


def _failure(error: HTTPException) -> ResponseReturnValue:
    status = error.code or 500
    if isinstance(error, RequestEntityTooLarge):
        limit = f"{MAX_UPLOAD / 1e6:.0f} MB"
        return _refusal(f"That is too large: the workbench takes {limit}. Split the file.", status)
    if status == 500:
        return _refusal("rulekit failed, through no fault of yours. Its terminal has the details.", status)
    return _refusal(error.description or error.name, status)


def _refusal(text: str, status: int) -> ResponseReturnValue:
    if request.method == "POST" or status == 403:
        return {"message": text}, status
    return render_template("refusal.html", message=text), status
