"""Writes a document in the format that a file's extension names."""

from dataclasses import dataclass
from importlib import import_module
from importlib.util import find_spec
from pathlib import Path

from rulekit.files.errors import InputError
from rulekit.files.inputs import protecting_inputs
from rulekit.files.writing import remedy_for, write_whole
from rulekit.report.document import Document
from rulekit.report.options import Options as Options


@dataclass(frozen=True)
class Format:
    writer: str
    media_type: str
    packages: tuple[tuple[str, str], ...] = ()  # each as imported, and as installed


_OFFICE = "application/vnd.openxmlformats-officedocument"
FORMATS = {
    "html": Format("html", "text/html; charset=utf-8"),
    "docx": Format(
        "word", f"{_OFFICE}.wordprocessingml.document", (("docx", "python-docx"), ("resvg_py", "resvg-py"))
    ),
    "pdf": Format("pdf", "application/pdf", (("typst", "typst"),)),
    "xlsx": Format("excel", f"{_OFFICE}.spreadsheetml.sheet", (("xlsxwriter", "XlsxWriter"),)),
    "csv": Format("csv", "text/csv; charset=utf-8"),
    "md": Format("markdown", "text/markdown; charset=utf-8"),
    "json": Format("json", "application/json"),
    "txt": Format("terminal", "text/plain; charset=utf-8"),
}


def format_of(path: Path) -> str:
    """Return the format for this file. Call it before long work, to refuse a wrong name at once."""
    extension = path.suffix.lower().removeprefix(".")
    if extension not in FORMATS:
        raise InputError(
            f"'.{extension}' is not a format that can be written" if extension else "has no extension",
            file=path,
            fix=f"End the name with one of {', '.join('.' + name for name in FORMATS)}",
        )
    if path.is_dir():
        raise InputError("is a folder", file=path, fix="Name a file")
    _check_installed(extension)
    return extension


def _check_installed(format: str) -> None:
    if missing := [package for module, package in FORMATS[format].packages if find_spec(module) is None]:
        raise InputError(
            f"writing .{format} needs a package that is not installed",
            fix=f"Run `pip install {' '.join(missing)}` and try again",
        )


def render(document: Document, format: str, options: Options | None = None) -> bytes:
    _check_installed(format)
    writer = import_module(f"rulekit.report.writers.{FORMATS[format].writer}")
    try:
        content: bytes = writer.render(document, options or Options())
    except OSError as error:
        raise InputError(f"the report cannot be made ({error.strerror})", fix=remedy_for(error)) from None
    return content


@protecting_inputs()
def write(document: Document, path: Path, options: Options | None = None) -> None:
    write_whole(path, render(document, format_of(path), options))


def show(document: Document) -> None:
    """Prints the document on the terminal."""
    from rulekit.report.writers import terminal

    terminal.show(document)
