"""Where to look in a book for a formula that must be checked by eye."""

import re
from collections.abc import Collection, Iterable, Sequence
from decimal import Decimal

from rulekit.formula.greek import SPELT_OUT
from rulekit.review.book.maths.marks import text_marks
from rulekit.review.book.maths.statements import numbers_in
from rulekit.review.book.model import BookClause, Passage, Picture, Region

_LOOSE = re.compile(r"[\s_{}$\\]|var(?=eps)|ilon")


def _mentions(passage: Passage, symbols: Collection[str]) -> bool:
    """Return whether a passage has one of the symbols, even with its subscript lost."""
    text = passage.text[:2000].replace("∊", "ε").translate(SPELT_OUT)
    closed = _LOOSE.sub("", text)
    return any(
        symbol.replace("_", "") in closed if "_" in symbol else re.search(rf"\b{re.escape(symbol)}\b", text)
        for symbol in symbols
    )


def pictures_near(clauses: Sequence[BookClause], symbols: Collection[str]) -> tuple[Picture, ...]:
    """Return the pictures of some clauses, first those that most closely follow a mention of the symbol."""
    found: list[tuple[int, Picture]] = []
    for clause in clauses:
        distance = len(clause.passages)
        for passage in clause.passages:
            distance = 0 if _mentions(passage, symbols) else distance + 1
            found += ((distance, piece) for piece in passage.pieces if isinstance(piece, Picture))
    return tuple(picture for _, picture in sorted(found, key=lambda pair: pair[0]))


def regions_near(clauses: Sequence[BookClause], symbols: Collection[str]) -> tuple[Region, ...]:
    """Return the parts of PDF pages that some clauses cover, first those that have the symbol."""
    passages = (passage for clause in clauses for passage in clause.passages if passage.region)
    pages = {(p.place.file, p.place.number) for p in passages if _mentions(p, symbols)}
    regions = (region for clause in clauses for region in clause.regions)
    return tuple(sorted(regions, key=lambda region: (region.file, region.page) not in pages))


def numbers_printed(clauses: Iterable[BookClause]) -> frozenset[Decimal]:
    return numbers_in(mark for clause in clauses for mark in text_marks(re.sub("[_^]", " ", clause.wording)))
