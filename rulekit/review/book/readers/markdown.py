"""Reads Markdown or plain text, with LaTeX for its equations. Each line is a passage."""

import html
import re
from collections.abc import Iterator
from pathlib import Path
from typing import Literal

from rulekit.review.book.model import BookEquation, BookPlace, Passage, Piece, Text
from rulekit.review.book.readers.html import html_passages
from rulekit.review.book.readers.passages import LATEX, equation_of, is_blank
from rulekit.review.book.readers.pictures import LinkedPictures

_HELD = "\0"  # stands for an equation, whose characters are not Markdown
_MARKUP = re.compile(
    r"""\0(?P<equation>\d+)\0
      | !\[[^][]{0,500}\]\(<?(?P<picture>[^()<>"]*)[^()]{0,500}\)
      | <img\b[^<>]*?src=["'](?P<image>[^"'<>]*)[^<>]*>
      | ~~[^~]{1,2000}~~ | <(?P<struck>del|s|strike)>[^<]{0,2000}</(?P=struck)>
      | <(?P<closing>/?)(?P<tag>sub|sup|u|b|i|em|strong|span|br|p|div|ins)(?:\ [^<>]{0,200})?/?>
      | \\(?P<escaped>[-*_.#|()<>$])""",
    re.VERBOSE,
)
# A star between two terms is a sign of multiplication.
_EMPHASIS = re.compile(r"(?<![\w)*])(\*{1,3})(?![\s*])([^*]{1,500})(?<!\s)\1(?![\w(])")
_TABLE = re.compile(r"<table\b(?:(?!</?table\b).)*+</table>", re.DOTALL)


def markdown_passages(text: str, file: Path, pictures: LinkedPictures) -> list[Passage]:
    text = re.sub(r"\r\n?", "\n", text).replace(_HELD, "")
    passages: list[Passage] = []
    start, line = 0, 1
    for table in _TABLE.finditer(text):
        passages += _lines(text[start : table.start()], file, pictures, line)
        line += text.count("\n", start, table.start())
        passages += html_passages(table[0], file, pictures, line)
        start, line = table.end(), line + table[0].count("\n")
    return [*passages, *_lines(text[start:], file, pictures, line)]


def _lines(text: str, file: Path, pictures: LinkedPictures, first_line: int) -> Iterator[Passage]:
    equations: list[BookEquation] = []

    def held(found: re.Match[str]) -> str:
        equations.append(equation_of(found))
        return f"{_HELD}{len(equations) - 1}{_HELD}" + "\n" * found[0].count("\n")

    def pieces(cell: str) -> Iterator[Piece]:
        start = 0
        script: Literal["", "sub", "sup"] = ""
        for found in _MARKUP.finditer(cell):
            yield Text(html.unescape(cell[start : found.start()]), script)
            start = found.end()
            if found["equation"]:
                yield equations[int(found["equation"])]
            elif address := found["picture"] or found["image"]:
                yield pictures[address.strip()]
            elif found["escaped"] or found["tag"] == "br":
                yield Text(found["escaped"] or "\n", script)
            elif found["tag"] in ("sub", "sup"):
                script = "" if found["closing"] else "sub" if found["tag"] == "sub" else "sup"
        yield Text(html.unescape(cell[start:]), script)

    # Not splitlines: a form feed from a PDF must not shift the line numbers.
    for number, line in enumerate(LATEX.sub(held, text).split("\n"), start=first_line):
        if re.fullmatch(r"[-|:\s]*", line):
            continue
        is_heading = line.startswith("#")
        line = re.sub(r"^ *(?:#+|[-*>]) +", "", line)
        line = _EMPHASIS.sub(r"\2", _EMPHASIS.sub(r"\2", line)).strip(" ")
        is_row = line.startswith("|") and line.endswith("|")
        cells = [tuple(pieces(cell)) for cell in (line[1:-1].split("|") if is_row else line.split("\t"))]
        if not all(map(is_blank, cells)):
            yield Passage(tuple(cells), BookPlace(file, "line", number), is_heading)
