"""Prints boxes as Typst mathematics. Every word and number is a string, so none can be read as code."""

from rulekit.formula.layout import Box, Boxes, Fenced, Fraction, Glyphs, Root, Scripts

_ESCAPES = str.maketrans({"\\": "\\\\", '"': '\\"', "\n": "\\n"})
_CLASSES = {"relation": "relation", "sum": "binary", "product": "binary", "comma": "punctuation"}


def typst_string(text: str) -> str:
    return f'"{text.translate(_ESCAPES)}"'


def typst_math(boxes: Boxes, size: str = "display") -> str:
    """Return the Typst source between two $ signs. It calls `marked`, which the template defines."""
    return "/**/".join(_box(box, size) for box in boxes)  # a space beside a string would be printed


def _box(box: Box, size: str) -> str:
    match box:
        case Glyphs():
            return _glyphs(box)
        case Fraction():
            return f"frac(display({typst_math(box.above)}), display({typst_math(box.below)}))"
        case Scripts():
            scripts = (
                f", {key}: {typst_math(part, 'script')}"
                for key, part in (("br", box.below), ("tr", box.above))
                if part
            )
            return f"attach({typst_math(box.base, size)}{''.join(scripts)})"
        case Root(index=""):
            return f"sqrt({typst_math(box.body, size)})"
        case Root():
            return f"root({box.index}, {typst_math(box.body, size)})"
        case Fenced():
            return f"lr(\\{box.opening}{typst_math(box.body, size)}\\{box.closing})"
    return f"marked(#math.{size}, {typst_math(box.body, size)})"


def _glyphs(box: Glyphs) -> str:
    if box.kind == "space":
        return "thin"
    if box.kind == "variable" and box.text.isalpha():
        return box.text
    if box.text == "′":
        return "attach(zws, tr: prime)"
    return f'class("{_CLASSES.get(box.kind, "normal")}", upright({typst_string(box.text)}))'
