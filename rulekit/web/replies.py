"""What the pages send back: messages and files."""

import os
import re
from collections.abc import Mapping
from dataclasses import replace
from io import BytesIO
from threading import RLock

from flask import Response, request, send_file

from rulekit.files.errors import InputError
from rulekit.report import output
from rulekit.report.document import Document
from rulekit.report.options import Options
from rulekit.version import stamped
from rulekit.web.guards import REPORT_POLICY
from rulekit.web.saving import open_project
from rulekit.web.shelf import pick

FORMAT_TITLES = {
    "docx": "Word",
    "pdf": "PDF",
    "xlsx": "Excel",
    "html": "HTML",
    "md": "Markdown",
    "csv": "CSV",
    "json": "JSON",
}
# Long jobs take turns. They would gain nothing side by side, and would slow a rating that is waiting.
ONE_AT_A_TIME = RLock()


class FieldErrors(Exception):
    def __init__(self, by_field: Mapping[str, str]) -> None:
        super().__init__(by_field)
        self.by_field = by_field  # under "" where no one field is at fault


def message(error: InputError) -> str:
    """Return an error's message without its place, for showing at a field."""
    return sentence(str(InputError(error.problem, fix=error.fix)))


def local(text: str) -> str:
    """Return a message with the project's files named from its folder."""
    opened = open_project()
    return text.replace(f"{opened.folder}{os.sep}", "") if opened else text


def sentence(text: str) -> str:
    """Give a message a capital letter, unless it starts with a symbol or a file's name."""
    return (
        text[0].upper() + text[1:]
        if re.match(r"(the|there|this|no|an?|each|only|after|clause) ", text)
        else text
    )


def attachment(content: bytes, title: str, extension: str) -> Response:
    name = re.sub(r"\W+", "-", title.lower()).strip("-")[:80] or "rulekit"
    return send_file(BytesIO(content), as_attachment=True, download_name=f"{name}.{extension}")


def asked_format() -> str:
    extension = request.form.get("format", "")
    pick(FORMAT_TITLES, extension, "format")
    return extension


def report_file(
    document: Document, extension: str, title: str = "", options: Options | None = None
) -> Response:
    content = output.render(replace(document, data=stamped(document.data)), extension, options)
    return attachment(content, title or document.title, extension)


def framed(document: Document, options: Options | None = None) -> Response:
    """Return a whole report, for a frame of a page."""
    content = output.render(document, "html", options)
    return Response(content, headers={"Content-Security-Policy": REPORT_POLICY})


def uploaded(field: str) -> tuple[str, bytes] | None:
    """Return an uploaded file. Its name only tells the format and appears in messages."""
    file = request.files.get(field)
    return (re.split(r"[/\\]", file.filename)[-1], file.read()) if file and file.filename else None
