"""A book as it was read: clauses, each with its wording, equations and pictures."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path
from typing import Literal

_DOTTED = re.compile(r"(?<![\w.])[A-Z]{0,3}\d+(?:\.\d+)+")
_SINGLE = re.compile(r"(?<![\w.(-])\d+(?![\w-])")
_DOCUMENT = re.compile(r"^[A-Z]+\d+\.(?=\d+\.)")  # the M56 of M56.2.4, which a copy may leave out


@dataclass(frozen=True)
class Region:
    """A strip across a PDF page, in points from its top."""

    file: Path
    page: int  # from 1
    top: float
    bottom: float


@dataclass(frozen=True)
class BookPlace:
    file: Path
    unit: Literal["line", "paragraph", "page"]
    number: int  # from 1
    clause: str = ""  # as the book numbers it

    def __str__(self) -> str:
        return ", ".join(filter(None, (self.file.name, self.clause, f"{self.unit} {self.number}")))


@dataclass(frozen=True)
class Text:
    text: str
    script: Literal["", "sub", "sup"] = ""


@dataclass(frozen=True)
class BookEquation:
    latex: str  # Word's equations and MathML are written as LaTeX too
    is_displayed: bool = False


@dataclass(frozen=True)
class Picture:
    """A picture or an old Equation Editor object."""

    name: str
    media_type: str = ""  # found from the content, such as image/png or image/wmf
    content: bytes = field(default=b"", repr=False)
    problem: str = ""  # why there is no content


Piece = Text | BookEquation | Picture


@dataclass(frozen=True)
class Passage:
    """A paragraph, a line of a text or PDF file, or a row of a table."""

    cells: tuple[tuple[Piece, ...], ...]  # only a row has more than one
    place: BookPlace
    is_heading: bool = False
    region: Region | None = None

    @property
    def pieces(self) -> tuple[Piece, ...]:
        return tuple(piece for cell in self.cells for piece in cell)

    @property
    def text(self) -> str:
        """Its words, with equations as LaTeX between $ signs and cells apart by tabs."""
        return "\t".join("".join(map(_as_text, cell)).strip() for cell in self.cells)


def _as_text(piece: Piece) -> str:
    if isinstance(piece, Text):
        return piece.text
    return f"${piece.latex}$" if isinstance(piece, BookEquation) else "[picture]"


@dataclass(frozen=True)
class BookClause:
    number: str  # nothing for what stands before the first number of a file
    passages: tuple[Passage, ...]  # the first holds the number

    @property
    def wording(self) -> str:
        return "\n".join(passage.text for passage in self.passages)

    @property
    def equations(self) -> list[BookEquation]:
        return [piece for piece in self._pieces() if isinstance(piece, BookEquation)]

    @property
    def pictures(self) -> list[Picture]:
        return [piece for piece in self._pieces() if isinstance(piece, Picture)]

    @property
    def regions(self) -> list[Region]:
        """The part of each PDF page that it covers."""
        pages: dict[int, list[Region]] = {}
        for region in filter(None, (passage.region for passage in self.passages)):
            pages.setdefault(region.page, []).append(region)
        return [
            Region(lines[0].file, page, min(line.top for line in lines), max(line.bottom for line in lines))
            for page, lines in pages.items()
        ]

    def _pieces(self) -> Iterator[Piece]:
        return (piece for passage in self.passages for piece in passage.pieces)


@dataclass(frozen=True, eq=False)
class Book:
    files: tuple[Path, ...]
    clauses: tuple[BookClause, ...]
    warnings: tuple[str, ...] = ()

    def find(self, *citations: str) -> list[BookClause]:
        """Return the clauses that `4.5.2, 4.5.3` or `1.6.3-7(1)` names, and the clauses under them."""
        found: list[BookClause] = []
        for citation in citations:
            for number in _DOTTED.findall(citation) or _SINGLE.findall(citation):
                found += self._under(number) or self._under(_DOCUMENT.sub("", number))
        wanted = set(map(id, found))
        return [clause for clause in self.clauses if id(clause) in wanted]

    def _under(self, number: str) -> list[BookClause]:
        return [clause for clause in self.clauses if f"{clause.number}.".startswith(f"{number}.")]
