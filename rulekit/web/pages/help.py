"""Help for each page, the glossary behind each label, and plain words in every reply."""

from html import escape, unescape

from flask import Blueprint, Response, current_app, render_template, request
from flask.typing import ResponseReturnValue

from rulekit.library.quantity import Quantity
from rulekit.report import glossary
from rulekit.web.plain_words import plain_html, plain_message
from rulekit.web.shelf import shelf

pages = Blueprint("help", __name__, url_prefix="/help")


@pages.get("")
def content() -> ResponseReturnValue:
    """Return the help for a page, and the meaning of each term and input."""
    page = request.args.get("page", "")
    terms = glossary.terms()
    inputs = shelf().vocabulary.inputs
    return {
        "html": render_template(
            "help.html", page=page if page in current_app.blueprints else "", terms=terms
        ),
        "terms": {key: term.meaning for key, term in terms.items()},
        "inputs": {name: _meaning(quantity) for name, quantity in inputs.items()},
    }


def _meaning(quantity: Quantity) -> str:
    usual = (ends := quantity.range) and f"Usually from {ends[0]:g} to {ends[1]:g} {quantity.unit}".strip()
    text = " ".join(f"{part.rstrip('.')}." for part in (quantity.title, quantity.help, usual) if part)
    return unescape(plain_html(escape(text, quote=False), shelf().vocabulary))


@pages.after_app_request
def in_plain_words(response: Response) -> Response:
    if "Content-Disposition" in response.headers or response.status_code in (302, 403):
        return response
    if response.mimetype == "text/html":
        response.set_data(plain_html(response.get_data(as_text=True), shelf().vocabulary))
    elif response.is_json and isinstance(reply := response.get_json(), dict):
        if isinstance(reply.get("html"), str):
            reply["html"] = plain_html(reply["html"], shelf().vocabulary)
        if "message" in reply:
            reply["message"] = plain_message(reply["message"])
        if "errors" in reply:
            reply["errors"] = {field: plain_message(text) for field, text in reply["errors"].items()}
        response.set_data(current_app.json.dumps(reply))
    return response
