"""Prints boxes as MathML Core, for browsers."""

from html import escape

from rulekit.formula.breaking import is_tall
from rulekit.formula.layout import Box, Boxes, Fenced, Fraction, Glyphs, Root, Scripts

# Stated, since a browser takes an operator that starts a broken line for a sign.
_SPACING = {"relation": "0.28em", "sum": "0.22em", "product": "0.16em"}


def mathml(boxes: Boxes) -> str:
    """Return the content of a `<math>` element."""
    return "".join(map(_box, boxes))


def _row(boxes: Boxes) -> str:
    return _box(boxes[0]) if len(boxes) == 1 else f"<mrow>{mathml(boxes)}</mrow>"


def _script(boxes: Boxes) -> str:
    tight = (Glyphs(b.text, "sign") if isinstance(b, Glyphs) and b.kind in _SPACING else b for b in boxes)
    return _row(tuple(tight))


def _box(box: Box) -> str:
    match box:
        case Glyphs():
            return _glyphs(box)
        case Fraction():
            return f"<mfrac>{_row(box.above)}{_row(box.below)}</mfrac>"
        case Scripts():
            tag = "msubsup" if box.below and box.above else "msub" if box.below else "msup"
            scripts = "".join(_script(part) for part in (box.below, box.above) if part)
            return f"<{tag}>{_row(box.base)}{scripts}</{tag}>"
        case Root(index=""):
            return f"<msqrt>{mathml(box.body)}</msqrt>"
        case Root():
            return f"<mroot>{_row(box.body)}<mn>{box.index}</mn></mroot>"
        case Fenced():
            stretchy = "true" if is_tall(box.body) else "false"
            opening, closing = (
                f'<mo stretchy="{stretchy}" lspace="0" rspace="0">{fence}</mo>'
                for fence in (box.opening, box.closing)
            )
            return f"<mrow>{opening}{mathml(box.body)}{closing}</mrow>"
    return f'<mrow class="marked">{mathml(box.body)}</mrow>'


def _glyphs(box: Glyphs) -> str:
    text = escape(box.text)
    match box.kind:
        case "variable":
            return f"<mi>{text}</mi>"
        case "upright":
            return f'<mi mathvariant="normal">{text}</mi>'
        case "number":
            return f"<mn>{text}</mn>"
        case "words":
            return f"<mtext>{text.replace(' ', '&#160;')}</mtext>"
        case "space":
            return '<mspace width="0.17em"></mspace>'
        case "comma":
            return "<mo>,</mo>"
    space = _SPACING.get(box.kind, "0")
    return f'<mo lspace="{space}" rspace="{space}">{text}</mo>'
