"""Reads a Word file as it stands with its tracked changes accepted."""

import posixpath
import zipfile
from collections.abc import Iterator
from pathlib import Path

from lxml import etree
from lxml.etree import _Element as Element

from rulekit.files.archive import open_archive
from rulekit.files.errors import InputError
from rulekit.review.book.model import BookEquation, BookPlace, Passage, Picture, Piece, Text
from rulekit.review.book.readers import limits
from rulekit.review.book.readers.equations import (
    attribute,
    child,
    from_symbol_font,
    is_removed,
    name_of,
    omml_latex,
)
from rulekit.review.book.readers.passages import check_depth, is_blank, tidied
from rulekit.review.book.readers.pictures import picture_of
from rulekit.review.book.readers.word_numbering import Numbering, whole

_UNSEEN = ("del", "moveFrom", "pPr", "rPr", "sdtPr", "Fallback")
_CHARACTERS = {"tab": " ", "br": "\n", "cr": "\n", "noBreakHyphen": "-"}


def word_passages(content: bytes, file: Path) -> list[Passage]:
    with open_archive(content, file, limits.MAX_UNPACKED_BYTES) as archive:
        return list(_Document(archive, file).passages())


class _Document:
    def __init__(self, archive: zipfile.ZipFile, file: Path) -> None:
        self._archive, self._file = archive, file
        self._members = {member.filename: member for member in archive.infolist()}
        parts = self._targets("").values()
        self._main = next((name for name in parts if name.startswith("word/document")), "word/document.xml")
        self._related = self._targets(self._main)
        self._numbering = Numbering(self._xml("word/numbering.xml"), self._xml("word/styles.xml"))
        self._pictures: dict[str, Picture] = {}
        self._count = 0

    def passages(self) -> Iterator[Passage]:
        body = child(self._xml(self._main), "body")
        if body is None:
            raise InputError("is not a Word document", file=self._file, fix="Save it from Word as .docx")
        return self._blocks(body)

    def _xml(self, name: str) -> Element | None:
        if name not in self._members:
            return None
        if self._members[name].file_size > limits.MAX_XML_BYTES:
            raise limits.over_limit(self._file, f"{limits.MAX_XML_BYTES // 1_000_000} MB of text unpacked")
        parser = etree.XMLParser(resolve_entities=False, no_network=True, load_dtd=False)
        damaged = InputError("is damaged", file=self._file, fix="Open it in Word, and save it again as .docx")
        try:
            root = etree.fromstring(self._archive.read(name), parser)
        except etree.XMLSyntaxError:
            raise damaged from None
        if root.getroottree().docinfo.doctype:  # Word never writes one
            raise damaged
        check_depth(root, self._file)
        return root

    def _targets(self, part: str) -> dict[str | None, str]:
        """Return the members of the archive that a part refers to. Links to other files are left out."""
        folder, name = posixpath.split(part)
        links = self._xml(posixpath.join(folder, "_rels", f"{name}.rels"))
        return {
            link.get("Id"): posixpath.normpath(posixpath.join(folder, link.get("Target", ""))).lstrip("/")
            for link in (() if links is None else links)
            if name_of(link) and link.get("TargetMode") != "External"
        }

    def _place(self) -> BookPlace:
        return BookPlace(self._file, "paragraph", self._count)

    def _blocks(self, parent: Element) -> Iterator[Passage]:
        for element in parent:
            name = name_of(element)
            if name == "p":
                self._count += 1
                is_deleted = child(element, "pPr", "rPr", "del") is not None
                label = "" if is_deleted else self._numbering.label(element)
                pieces = tidied([Text(f"{label} " if label else ""), *self._pieces(element)])
                if not is_blank(pieces):
                    yield Passage((pieces,), self._place(), self._numbering.is_heading(element))
            elif name == "tr":
                yield from self._row(element)
            elif name not in _UNSEEN:
                yield from self._blocks(element)

    def _row(self, row: Element) -> Iterator[Passage]:
        if child(row, "trPr", "del") is not None:
            return
        cells: list[list[Passage]] = []
        for cell in (item for item in row if name_of(item) in ("tc", "sdt")):
            span = min(whole(attribute(child(cell, "tcPr", "gridSpan")), 1), limits.MAX_COLUMNS)
            cells += [list(self._blocks(cell)), *[[]] * (span - 1)]
        if sum(map(bool, cells)) == 1 and max(map(len, cells)) > 1:  # a table that only frames the text
            yield from (passage for cell in cells for passage in cell)
        elif any(cells):
            joined = (tidied(p for passage in cell for p in (*passage.pieces, Text("\n"))) for cell in cells)
            yield Passage(tuple(joined), self._place())

    def _pieces(self, parent: Element) -> Iterator[Piece]:
        for element in parent:
            name = name_of(element)
            if name == "oMath":
                yield BookEquation(omml_latex(element), name_of(parent) == "oMathPara")
            elif name == "r":
                yield from () if is_removed(element) else self._run(element)
            elif name not in _UNSEEN:
                yield from self._pieces(element)

    def _run(self, run: Element) -> Iterator[Piece]:
        position = attribute(child(run, "rPr", "vertAlign"))
        is_symbol_font = attribute(child(run, "rPr", "rFonts"), "ascii") == "Symbol"
        for element in run:
            name, text = name_of(element), _CHARACTERS.get(name_of(element), "")
            if name == "t":
                text = from_symbol_font(element.text or "", is_symbol_font)
            elif name == "sym":
                code = attribute(element, "char") or ""
                is_known = attribute(element, "font") == "Symbol" and len(code) == 4
                text = from_symbol_font(chr(int(code, 16)), True) if is_known else "\ufffd"
            elif name in ("drawing", "pict", "object", "AlternateContent"):
                yield from self._drawn(element[0] if name == "AlternateContent" and len(element) else element)
            if text:
                yield Text(
                    text, "sub" if position == "subscript" else "sup" if position == "superscript" else ""
                )

    def _drawn(self, drawing: Element) -> Iterator[Piece]:
        images = [item for item in drawing.iter() if name_of(item) in ("blip", "imagedata")]
        for image in images:
            yield self._picture(self._related.get(attribute(image, "embed") or attribute(image, "id"), ""))
        if not images and name_of(drawing) == "object":
            yield Picture("object", problem="The file holds no picture of this object.")
        if not images:
            yield from self._pieces(drawing)  # a text box

    def _picture(self, name: str) -> Picture:
        if name not in self._members:
            return Picture("linked picture", problem="The picture is not in the file, and was not opened.")
        if self._members[name].file_size > limits.MAX_PICTURE_BYTES:
            return Picture(name, problem="The picture is over the limit of size.")
        if name not in self._pictures:
            self._pictures[name] = picture_of(posixpath.basename(name), self._archive.read(name))
        return self._pictures[name]
