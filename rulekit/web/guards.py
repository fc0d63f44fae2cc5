"""Keeps other sites out: a page elsewhere could otherwise drive a server on the user's own machine."""

import re
from collections.abc import Sequence
from pathlib import Path
from typing import Any

from flask import Flask, Response, abort, request

from rulekit.files.confinement import confined_to
from rulekit.files.text import MAX_TEXT_BYTES

MAX_UPLOAD = MAX_TEXT_BYTES
_OWN_HOST = re.compile(r"(127\.0\.0\.1|localhost)(:[0-9]{1,5})?", re.IGNORECASE)
_NOTHING_ELSE = "default-src 'none'; base-uri 'none'; frame-ancestors 'self'; img-src data:; font-src data:"
_PAGE_POLICY = (
    f"{_NOTHING_ELSE}; style-src 'self' 'unsafe-inline'; script-src 'self'; connect-src 'self';"
    " frame-src 'self'; form-action 'self'"
)
# A whole report carries its own script, so it is shown in a sandbox.
REPORT_POLICY = (
    f"{_NOTHING_ELSE}; style-src 'unsafe-inline'; script-src 'unsafe-inline'; sandbox allow-scripts"
)


def guard(app: Flask) -> None:
    app.config.update(MAX_CONTENT_LENGTH=MAX_UPLOAD, MAX_FORM_PARTS=20_000)
    app.before_request(_refuse_strangers)
    app.after_request(_restrict)


def confine(app: Flask, folder: Path, also_read: Sequence[Path]) -> None:
    """Keep every request inside the project's folder."""
    answer = app.wsgi_app

    def confined(environ: Any, start_response: Any) -> Any:
        with confined_to(folder, also_read):
            return answer(environ, start_response)

    app.wsgi_app = confined  # type: ignore[method-assign]


def _refuse_strangers() -> None:
    host = request.headers.get("Host", "")
    if not _OWN_HOST.fullmatch(host):
        abort(403, "The workbench answers only to 127.0.0.1 and localhost.")
    is_foreign = request.headers.get("Origin", f"http://{host}").lower() != f"http://{host}".lower()
    # An image or a frame sends no Origin. Only following a link is allowed from another site.
    is_embedded = request.headers.get("Sec-Fetch-Site") in ("cross-site", "same-site") and (
        request.headers.get("Sec-Fetch-Dest") != "document"
    )
    if is_foreign or is_embedded:
        abort(403, "The workbench answers only to its own pages.")


def _restrict(response: Response) -> Response:
    response.headers.setdefault("Content-Security-Policy", _PAGE_POLICY)
    response.headers["X-Content-Type-Options"] = "nosniff"
    response.headers.setdefault("Cache-Control", "no-store")
    return response
