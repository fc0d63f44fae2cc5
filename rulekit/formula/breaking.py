"""Breaks a formula that is too long for its column. Widths are estimates in ems, on the generous side."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from itertools import groupby

from rulekit.formula.layout import SLASH, Box, Boxes, Fenced, Fraction, Glyphs, Marked, Root, Scripts

_SCRIPT_SIZE = 0.78
_SPACING = {"relation": 0.6, "sum": 0.5, "product": 0.45, "comma": 0.2, "space": 0.17, "variable": 0.08}
_NARROW = dict.fromkeys(" .,;:′|⋅iljI", 0.3) | dict.fromkeys("()[]⌊⌋ftr", 0.4)
_WIDE = dict.fromkeys("+−×=<>≤≥≠", 0.78) | dict.fromkeys("mwMW", 0.95)
_BREAKS = ("relation", "comma", "sum", "product")  # the best place to break first


@dataclass(frozen=True)
class Words:
    text: str
    marked: bool


def width(boxes: Iterable[Box]) -> float:
    return sum(map(_width, boxes))


def _width(box: Box) -> float:
    match box:
        case Glyphs():
            letters = (_NARROW.get(c) or _WIDE.get(c) or (0.76 if c.isupper() else 0.52) for c in box.text)
            return sum(letters) + _SPACING.get(box.kind, 0)
        case Fraction():
            return max(width(box.above), width(box.below)) + 0.3
        case Scripts():
            return width(box.base) + _SCRIPT_SIZE * max(width(box.below), width(box.above)) + 0.06
        case Root():
            return width(box.body) + 1.1
        case Fenced():
            return width(box.body) + (1.5 if is_tall(box.body) else 0.8)
    return width(box.body) + 0.2


def is_tall(boxes: Boxes) -> bool:
    return any(
        isinstance(box, Fraction)
        or (isinstance(box, Root | Fenced | Marked) and is_tall(box.body))
        or (isinstance(box, Scripts) and is_tall(box.base))
        for box in boxes
    )


def pieces(boxes: Boxes, room: float, give: float = 1) -> list[Boxes]:
    """Split a formula into parts that fit `room` where possible, and between which a line may end."""
    if width(boxes) <= room:
        return [boxes]
    for kind in _BREAKS:
        parts = _split(boxes, kind)
        if len(parts) > 1:
            return [piece for part in parts for piece in pieces(part, room, give)]
    index = max(range(len(boxes)), key=lambda place: _width(boxes[place]))
    if width(boxes) <= room * give and is_tall(boxes) and not isinstance(boxes[index], Marked):
        return [boxes]
    before, after = boxes[:index], boxes[index + 1 :]
    spare = max(room - width(before) - width(after), room / 2)
    opened = _opened(boxes[index], spare, give)
    if len(opened) < 2:
        return [(*before, *opened[0], *after)]
    return [(*before, *opened[0]), *opened[1:-1], (*opened[-1], *after)]


def passages(boxes: Boxes, room: float, give: float = 1.3) -> list[list[Boxes]]:
    """Return the pieces of a formula in groups that each start a line."""
    groups: list[list[Boxes]] = []
    for place, side in enumerate(_split(boxes, "relation") if width(boxes) > room else [boxes]):
        parts = pieces(side, room, give)
        if not groups or (place > 1 and len(parts) > 1):
            groups.append([])
        groups[-1] += parts
    return groups


def lines(boxes: Boxes, room: float) -> list[Boxes]:
    """Return the pieces of a formula, packed into lines."""
    packed: list[Boxes] = []
    for group in passages(boxes, room, give=1):
        for place, piece in enumerate(group):
            if place and width(packed[-1]) + width(piece) <= room:
                packed[-1] += piece
            else:
                packed.append(piece)
    return packed


def phrases(boxes: Boxes) -> Iterator[Words | Boxes]:
    """Return a condition as its words, which can flow as text, and the mathematics between them."""
    items = list(_unwrapped(boxes, marked=False))

    def is_text(place: int) -> bool:
        around = (box for box, _ in items[max(place - 1, 0) : place + 2])
        is_operand = any(isinstance(box, Glyphs) and box.kind in (*_BREAKS, "space") for box in around)
        return _is_words(items[place][0]) and not is_operand

    for are_words, places in groupby(range(len(items)), key=is_text):
        run = [items[place] for place in places]
        if are_words:
            yield from (Words(box.text, marked) for box, marked in run if isinstance(box, Glyphs))
        else:
            yield tuple(Marked((box,)) if marked else box for box, marked in run)


def _is_words(box: Box) -> bool:
    return isinstance(box, Glyphs) and box.kind == "words"


def _has_words(boxes: Boxes) -> bool:
    return any(_is_words(box) or (isinstance(box, Marked | Fenced) and _has_words(box.body)) for box in boxes)


def _unwrapped(boxes: Boxes, marked: bool) -> Iterator[tuple[Box, bool]]:
    for box in boxes:
        if isinstance(box, Marked) and _has_words(box.body):
            yield from _unwrapped(box.body, marked=True)
        elif isinstance(box, Fenced) and _has_words(box.body):
            opening, closing = Glyphs(box.opening, "words"), Glyphs(box.closing, "words")
            yield from _unwrapped((opening, *box.body, closing), marked)
        else:
            yield box, marked


def _split(boxes: Boxes, kind: str) -> list[Boxes]:
    """Split a formula at its operators.

    A line ends before a relation, and after any other operator, which shows that more is to come.
    """
    cuts = [
        place + (kind != "relation")
        for place, box in enumerate(boxes)
        if isinstance(box, Glyphs) and box.kind == kind
    ]
    edges = sorted({0, *cuts, len(boxes)})
    return [boxes[start:end] for start, end in zip(edges, edges[1:], strict=False)]


def _opened(box: Box, room: float, give: float) -> list[Boxes]:
    """Rewrite a box that is too wide in a form that can be broken."""
    match box:
        case Marked():
            return [(Marked(piece),) for piece in pieces(box.body, room, give)]
        case Fenced():
            inner = pieces(box.body, room - 0.8, give)
            if len(inner) == 1:
                return [(Fenced(inner[0], box.opening, box.closing),)]
            opening, closing = Glyphs(box.opening, "upright"), Glyphs(box.closing, "upright")
            return [(opening, *inner[0]), *inner[1:-1], (*inner[-1], closing)]
        case Fraction():
            above = pieces((*_bracketed(box.above), SLASH), room, give)
            return [*above, *pieces(_bracketed(box.below), room, give)]
        case Root():
            exponent = (Glyphs(f"1/{box.index or 2}", "number"),)
            return _opened(Scripts((Fenced(box.body, "[", "]"),), above=exponent), room, give)
        case Scripts((Fenced() | Marked() as base,)):
            *rest, end = _opened(base, room - _SCRIPT_SIZE * width(box.above), give)
            return [*rest, (*end[:-1], Scripts(end[-1:], box.below, box.above))]
    return [(box,)]


def _bracketed(boxes: Boxes) -> Boxes:
    is_single = len(boxes) == 1 and not isinstance(boxes[0], Fraction | Marked)
    return boxes if is_single else (Fenced(boxes),)
