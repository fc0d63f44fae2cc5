"""Opens a user's Word file for its styles, page set-up, header and footer, and discards all else.

What is kept is listed, not what is dropped, so that a kind of content that nobody foresaw cannot leak.
"""

import io
import re
import zipfile
from collections.abc import Callable
from pathlib import Path
from typing import Any

import docx
from docx.oxml.ns import qn
from lxml import etree

from rulekit.files.errors import InputError
from rulekit.files.text import read_bytes

_LARGEST_FILE = 50_000_000
_TEMPLATE_TYPE, _DOCUMENT_TYPE = b"wordprocessingml.template.main", b"wordprocessingml.document.main"
_STYLE_PARTS = {"styles", "numbering", "theme", "fontTable", "settings"}
_SETTINGS = {
    "mirrorMargins", "gutterAtTop", "bordersDoNotSurroundHeader", "bordersDoNotSurroundFooter",
    "defaultTabStop", "autoHyphenation", "hyphenationZone", "evenAndOddHeaders", "characterSpacingControl",
    "compat", "mathPr", "themeFontLang", "clrSchemeMapping", "decimalSymbol", "listSeparator",
}  # fmt: skip
# Not `docGrid`: a line grid, as in Japanese house styles, gives small table text whole lines of the grid.
_PAGE_SET_UP = {"pgSz", "pgMar", "pgBorders", "pgNumType", "cols", "vAlign", "titlePg", "rtlGutter"}
_UNSEEN = (
    ".//w:del | .//w:moveFrom | .//w:r[w:rPr/w:vanish[not(@w:val = '0' or @w:val = 'false')]]"
    " | .//w:pPrChange | .//w:rPrChange"
    " | .//w:commentRangeStart | .//w:commentRangeEnd | .//w:commentReference"
    " | .//w:sdtPr/w:placeholder | .//w:dataBinding[not(contains(@w:xpath, 'coreProperties'))]"
)
_FIELD_OF_OLD_CONTENT = re.compile(r"\b(DOCPROPERTY|DOCVARIABLE|REF)\b")


def open_style_file(path: Path) -> Any:
    """Return the file as a Word document without content."""
    content = read_bytes(path, _LARGEST_FILE)
    try:
        document = docx.Document(_as_document(content))
        empty_out(document)
    except (zipfile.BadZipFile, KeyError, ValueError, OSError, etree.LxmlError, RuntimeError):
        raise InputError(
            "cannot be read as a Word file", file=path, fix="Save it from Word as .docx or .dotx"
        ) from None
    return document


def empty_out(document: Any) -> None:
    settings, body = document.settings.element, document.element.body
    page = body.get_or_add_sectPr()
    shown = {"default": True, "first": page.titlePg_val, "even": settings.evenAndOddHeaders_val}
    # A section without its own header shows that of the section before it.
    references = body.xpath(".//w:sectPr/w:headerReference | .//w:sectPr/w:footerReference")
    latest = {(item.tag, item.get(qn("w:type"), "default")): item for item in references}
    margins = [item for (_, kind), item in latest.items() if shown.get(kind)]
    page[:] = [*margins, *(item for item in page if _name(item) in _PAGE_SET_UP)]
    body[:], document.element[:] = [page], [body]
    settings[:] = [item for item in settings if _name(item) in _SETTINGS]
    in_margins = {item.get(qn("r:id")) for item in margins}
    _keep_links(document.part.package, lambda link: _kind(link) == "officeDocument")
    _keep_links(document.part, lambda link: link.rId in in_margins or _kind(link) in _STYLE_PARTS)
    for link in document.part.rels.values():
        if link.rId in in_margins:
            _keep_what_shows(link.target_part)
        else:  # picture bullets, a theme's pictures and embedded fonts belong to the styles
            _keep_links(link.target_part, lambda inner: _kind(inner) in ("image", "font"))


def _keep_what_shows(margin: Any) -> None:
    """Leave a header or footer its text, pictures and links. An embedded object keeps only its picture."""
    root = margin.element
    for element in root.xpath(_UNSEEN):
        element.getparent().remove(element)
    for key, link in list(margin.rels.items()):
        users = root.xpath(f".//*[@r:* = '{key}']")
        if not (users and _kind(link) in ("image", "hyperlink", "hdphoto")):
            del margin.rels[key]
            for user in users:
                unwanted = next(user.iterancestors(qn("w:drawing")), user)
                if unwanted.getparent() is not None:
                    unwanted.getparent().remove(unwanted)
    _lock_fields(root)


def _lock_fields(root: Any) -> None:
    """Lock the fields whose source is gone, which Word would replace with an error."""
    start = None
    for element in root.xpath(".//w:fldSimple | .//w:fldChar[@w:fldCharType = 'begin'] | .//w:instrText"):
        start = start if _name(element) == "instrText" else element
        if start is not None and _FIELD_OF_OLD_CONTENT.search(
            element.get(qn("w:instr")) or element.text or ""
        ):
            start.set(qn("w:fldLock"), "1")


def _keep_links(owner: Any, is_wanted: Callable[[Any], bool]) -> None:
    """Delete the other links of a part. A part to which no link leads is not saved."""
    for key, link in list(owner.rels.items()):
        if not is_wanted(link):
            del owner.rels[key]


def _kind(link: Any) -> str:
    return str(link.reltype).rpartition("/")[2]


def _name(element: Any) -> str:
    return str(element.tag).rpartition("}")[2]


def _as_document(content: bytes) -> io.BytesIO:
    """Return a .dotx as a .docx, which python-docx can open. Only the declared type differs."""
    result = io.BytesIO()
    with zipfile.ZipFile(io.BytesIO(content)) as source, zipfile.ZipFile(result, "w") as target:
        if sum(entry.file_size for entry in source.infolist()) > 4 * _LARGEST_FILE:
            raise ValueError("too large")
        for name in source.namelist():
            part = source.read(name)
            target.writestr(
                name, part.replace(_TEMPLATE_TYPE, _DOCUMENT_TYPE) if name == "[Content_Types].xml" else part
            )
    return result
