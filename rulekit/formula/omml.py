"""Prints boxes as Office Math, which Word opens as an equation that can be edited."""

from xml.sax.saxutils import escape

from rulekit.formula.breaking import is_tall
from rulekit.formula.layout import Box, Boxes, Fenced, Fraction, Glyphs, Root, Scripts

_FONT = '<w:rFonts w:ascii="Cambria Math" w:hAnsi="Cambria Math"/>'
_MARKED = '<w:b/><w:color w:val="9A3B00"/><w:shd w:val="clear" w:color="auto" w:fill="FFE9B3"/>'
_OPERATORS = ("relation", "sum", "product")
_NOTHING = Glyphs("\u200b", "words")


def omml(boxes: Boxes) -> str:
    """Return a formula as an `m:oMath` element of Word."""
    return f"<m:oMath>{_row(boxes, '')}</m:oMath>"


def _row(boxes: Boxes, style: str) -> str:
    # LibreOffice draws an error mark at an operator that has nothing on one side.
    if boxes and _is_operator(boxes[0]):
        boxes = (_NOTHING, *boxes)
    if boxes and _is_operator(boxes[-1]):
        boxes = (*boxes, _NOTHING)
    return "".join(_box(box, style) for box in boxes)


def _is_operator(box: Box) -> bool:
    return isinstance(box, Glyphs) and box.kind in _OPERATORS


def _box(box: Box, style: str) -> str:
    def part(tag: str, boxes: Boxes) -> str:
        return f"<m:{tag}>{_row(boxes, style)}</m:{tag}>" if boxes else ""

    match box:
        case Glyphs():
            return _run(box, style)
        case Fraction():
            return f"<m:f>{part('num', box.above)}{part('den', box.below)}</m:f>"
        case Scripts():
            tag = "sSubSup" if box.below and box.above else "sSub" if box.below else "sSup"
            return f"<m:{tag}>{part('e', box.base)}{part('sub', box.below)}{part('sup', box.above)}</m:{tag}>"
        case Root():
            hidden = '<m:radPr><m:degHide m:val="1"/></m:radPr><m:deg/>'
            index = part("deg", (Glyphs(box.index, "number"),)) if box.index else hidden
            return f"<m:rad>{index}{part('e', box.body)}</m:rad>"
        # LibreOffice sets low brackets as hairlines, and a floor's in bold italics.
        case Fenced(opening="(" | "⌊") if not is_tall(box.body):
            return _row((Glyphs(box.opening, "upright"), *box.body, Glyphs(box.closing, "upright")), style)
        case Fenced():
            fences = f'<m:begChr m:val="{box.opening}"/><m:endChr m:val="{box.closing}"/>'
            return f"<m:d><m:dPr>{fences}</m:dPr>{part('e', box.body)}</m:d>"
    # Underlined as well, since LibreOffice ignores colours in a formula.
    return f'<m:bar><m:barPr><m:pos m:val="bot"/></m:barPr><m:e>{_row(box.body, _MARKED)}</m:e></m:bar>'


def _run(box: Glyphs, style: str) -> str:
    is_text = box.kind in ("words", "upright", "space") or box.text in ("°", "′")
    manner = "<m:rPr><m:nor/></m:rPr>" if is_text else ""
    text = "\u200a" if box.kind == "space" else escape(box.text)
    return f'<m:r>{manner}<w:rPr>{_FONT}{style}</w:rPr><m:t xml:space="preserve">{text}</m:t></m:r>'
