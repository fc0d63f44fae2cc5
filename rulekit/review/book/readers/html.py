"""Reads a web page, with its MathML or LaTeX. Scripts and styles are passed over."""

import re
from collections.abc import Iterator
from pathlib import Path
from typing import Literal

from lxml import etree
from lxml.etree import _Element as Element

from rulekit.review.book.model import BookEquation, BookPlace, Passage, Picture, Piece, Text
from rulekit.review.book.readers.equations import mathml_latex, name_of
from rulekit.review.book.readers.limits import MAX_COLUMNS, MAX_DEPTH, over_limit
from rulekit.review.book.readers.passages import check_depth, is_blank, tidied
from rulekit.review.book.readers.pictures import LinkedPictures
from rulekit.review.book.readers.word_numbering import whole

_UNSEEN = ("", "head", "script", "style", "template", "del", "s", "strike", "iframe")
_BLOCK = re.compile(r"p|div|h\d|li|[uod]l|d[td]|pre|table|caption|section|article|blockquote|figure|hr|body")
_HIDING = re.compile(r"display: *none|visibility: *hidden|line-through")
# HTML's parser would take what follows such a tag for its content.
_EMPTY_MATHML = re.compile(r"<((?:\w+:)?(?:m[a-z]+|none))\b([^<>]*)/>")


def html_passages(text: str, file: Path, pictures: LinkedPictures, first_line: int = 1) -> list[Passage]:
    parser = etree.HTMLParser(encoding="utf-8", no_network=True, remove_comments=True, remove_pis=True)
    try:
        root = etree.fromstring(_EMPTY_MATHML.sub(r"<\1\2></\1>", text).encode(errors="replace"), parser)
    except etree.XMLSyntaxError:
        return []
    if root is None:
        return []
    check_depth(root, file)
    if any(error.type_name == "ERR_RESOURCE_LIMIT" for error in parser.error_log):
        raise over_limit(file, f"{MAX_DEPTH} levels of nesting, or 10 MB in one text or embedded picture")
    return _Page(file, pictures, first_line).read(root)


class _Page:
    def __init__(self, file: Path, pictures: LinkedPictures, first_line: int) -> None:
        self._file, self._pictures, self._first_line = file, pictures, first_line
        self._passages: list[Passage] = []
        self._open: list[Piece] = []

    def read(self, element: Element) -> list[Passage]:
        self._visit(element, "")
        self._close(element)
        return self._passages

    def _place(self, element: Element) -> BookPlace:
        return BookPlace(self._file, "line", whole(str(element.sourceline), 1) + self._first_line - 1)

    def _close(self, element: Element, is_heading: bool = False) -> None:
        if not is_blank(self._open):
            self._passages.append(Passage((tidied(self._open),), self._place(element), is_heading))
        self._open = []

    def _visit(self, element: Element, script: Literal["", "sub", "sup"]) -> None:
        name = name_of(element)
        if name == "script" and element.get("type", "").startswith("math/tex"):
            self._open.append(BookEquation(element.text or "", "display" in element.get("type", "")))
        elif name in _UNSEEN or _is_hidden(element):
            return
        elif name == "math":
            self._open.append(BookEquation(mathml_latex(element), element.get("display") == "block"))
        elif name == "img":
            self._open.append(self._pictures[element.get("src", "")])
        elif name in ("svg", "object"):
            self._open.append(Picture(name, problem="A drawing within the page is not shown."))
        elif name == "br":
            self._open.append(Text("\n"))
        elif name == "tr":
            self._close(element)
            self._passages += self._row(element)
        else:
            self._children(element, "sub" if name == "sub" else "sup" if name == "sup" else script)

    def _children(self, element: Element, script: Literal["", "sub", "sup"]) -> None:
        name = name_of(element)
        if is_block := _BLOCK.fullmatch(name):
            self._close(element)
        self._open.append(Text(re.sub(r"[ \t\r\n]+", " ", element.text or ""), script))
        for item in element:
            self._visit(item, script)
            self._open.append(Text(re.sub(r"[ \t\r\n]+", " ", item.tail or ""), script))
        if is_block:
            self._close(element, bool(re.fullmatch(r"h\d", name)))

    def _row(self, row: Element) -> Iterator[Passage]:
        cells: list[list[Passage]] = []
        for cell in row:
            span = min(whole(cell.get("colspan"), 1), MAX_COLUMNS)
            cells += [_Page(self._file, self._pictures, self._first_line).read(cell), *[[]] * (span - 1)]
        if any(len(cell) > 3 for cell in cells):  # a table that only lays out the page
            yield from (passage for cell in cells for passage in cell)
        elif any(cells):
            joined = (tidied(p for passage in cell for p in (*passage.pieces, Text("\n"))) for cell in cells)
            yield Passage(tuple(joined), self._place(row))


def _is_hidden(element: Element) -> bool:
    is_twin = element.get("class") == "katex-html"  # of the MathML beside it
    return is_twin or element.get("hidden") is not None or bool(_HIDING.search(element.get("style", "")))
