"""What the readers share in making passages."""

import re
from collections.abc import Iterable, Iterator
from itertools import groupby
from pathlib import Path

from lxml.etree import _Element as Element

from rulekit.review.book.model import BookEquation, Piece, Text
from rulekit.review.book.readers.limits import MAX_DEPTH, over_limit

# An equation ends within its paragraph, and a bounded length keeps a stray opening from being slow.
LATEX = re.compile(
    r"""(?<!\\)\$\$(?P<dollars>(?:[^$\n]|\n(?![ \t]*\n)){1,20000}+)\$\$
      | \\\[(?P<brackets>(?:[^\\\n]|\\[^][]|\\\[(?<=\\\\\[)|\n(?![ \t]*\n)){1,20000}+)\\\]
      | \\begin\{(?P<kind>equation|align|gather|eqnarray)\*?\}
        (?P<environment>(?:(?!\\(?:end|begin)\{(?P=kind)).){1,20000}+)\\end\{(?P=kind)\*?\}
      | (?<![\\$])\$(?P<inline>[^$\n]{1,5000}+)\$
      | \\\((?P<round>(?:[^\\\n]|\\[^()]){1,5000}+)\\\)""",
    re.VERBOSE | re.DOTALL,
)


def equation_of(found: re.Match[str]) -> BookEquation:
    inline = found["inline"] or found["round"]
    return BookEquation(
        (inline or found["dollars"] or found["brackets"] or found["environment"]).strip(), not inline
    )


def tidied(pieces: Iterable[Piece]) -> tuple[Piece, ...]:
    """Join runs of text, and take the LaTeX out of them."""
    result: list[Piece] = []
    for script, run in groupby(pieces, lambda piece: piece.script if isinstance(piece, Text) else None):
        if script is None:
            result += run
        else:
            text = "".join(piece.text for piece in run if isinstance(piece, Text))
            result += [Text(text, script)] if script else _with_equations(text)
    return tuple(result)


def _with_equations(text: str) -> Iterator[Piece]:
    start = 0
    for found in LATEX.finditer(text):
        yield from (Text(text[start : found.start()]), equation_of(found))
        start = found.end()
    yield Text(text[start:])


def is_blank(pieces: Iterable[Piece]) -> bool:
    return all(isinstance(piece, Text) and not piece.text.strip() for piece in pieces)


def check_depth(root: Element, file: Path) -> None:
    level = [root]
    for _ in range(MAX_DEPTH):
        level = [item for element in level for item in element]
    if level:
        raise over_limit(file, f"{MAX_DEPTH} levels of nesting")
