"""Runs and paragraphs as WordprocessingML. Insertions and deletions are tracked changes."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from xml.sax.saxutils import escape, quoteattr

from rulekit.formula.breaking import lines, phrases
from rulekit.formula.layout import Box, Boxes, Glyphs, Scripts, layout
from rulekit.formula.linear import Position, linear
from rulekit.formula.omml import omml
from rulekit.formula.symbols import symbol_of
from rulekit.report import document as d
from rulekit.report.characters import clean, one_line
from rulekit.report.writers import content as c
from rulekit.report.writers.word_file import WordFile

# Widths are in twentieths of a point. LibreOffice sets every formula in 12 points, whatever the text,
# and in a wide face where Times is not installed. It clips what does not fit.
FORMULA_EM = 260
_CHANGE_TAGS = {"inserted": "ins", "deleted": "del"}
_GREY = "5B6672"


@dataclass(frozen=True)
class BlockPlace:
    """Where a block stands."""

    room: float
    style: str = "Normal"
    align: str = "left"
    change: d.Change | None = None
    keep: bool = False  # on one page with what follows


def shading(fill: str) -> str:
    return f'<w:shd w:val="clear" w:color="auto" w:fill="{fill}"/>'


def field(instruction: str, shown: str) -> str:
    return f"{field_start(instruction)}{shown}{field_mark('end')}"


def field_start(instruction: str) -> str:
    code = f'<w:r><w:instrText xml:space="preserve"> {instruction} </w:instrText></w:r>'
    return field_mark("begin") + code + field_mark("separate")


def field_mark(kind: str) -> str:
    return f'<w:r><w:fldChar w:fldCharType="{kind}"/></w:r>'


def _is_simple(box: Box) -> bool:
    return isinstance(box, Glyphs) or (
        isinstance(box, Scripts) and all(map(_is_simple, box.base + box.above))
    )


class WordText:
    def __init__(self, file: WordFile, anchors: Mapping[str, int], author: str) -> None:
        self.file = file
        self.anchors = anchors
        self.author = quoteattr(one_line(author) or "rulekit")

    def tracked(self, change: d.Change | None, inner: str = "") -> str:
        if change is None:
            return inner
        tag = _CHANGE_TAGS[change]
        return f'<w:{tag} w:id="{self.file.next_id()}" w:author={self.author}>{inner}</w:{tag}>'

    def paragraph(self, inner: str, style: str, properties: str = "", change: d.Change | None = None) -> str:
        """Return a paragraph. `properties` must be in the order that the schema gives."""
        mark = f"<w:rPr>{self.tracked(change)}</w:rPr>" if change else ""
        named = f'<w:pStyle w:val="{self.file.style_ids[style]}"/>'
        return f"<w:p><w:pPr>{named}{properties}{mark}</w:pPr>{inner}</w:p>"

    def line(self, inner: str, place: BlockPlace, properties: str = "") -> str:
        align = {"right": '<w:jc w:val="right"/>', "centre": '<w:jc w:val="center"/>'}.get(place.align, "")
        return self.paragraph(
            inner, place.style, "<w:keepNext/>" * place.keep + properties + align, place.change
        )

    def bookmark_name(self, anchor: str) -> str:
        return f"_Ref{900000 + self.anchors[anchor]}"

    def bookmarked(self, anchor: str, inner: str = "") -> str:
        if anchor not in self.anchors:
            return inner
        number = self.file.next_id()
        start = f'<w:bookmarkStart w:id="{number}" w:name="{self.bookmark_name(anchor)}"/>'
        return f'{start}{inner}<w:bookmarkEnd w:id="{number}"/>'

    def linked(self, anchor: str, inner: str) -> str:
        if anchor not in self.anchors:
            return inner
        return f'<w:hyperlink w:anchor="{self.bookmark_name(anchor)}">{inner}</w:hyperlink>'

    def runs(self, text: d.Text, room: float = 9000, change: d.Change | None = None) -> str:
        parts = []
        for leaf, style in c.runs(text, c.Style(change=change)):
            xml = self.tracked(style.change, "".join(self._leaf(leaf, style, room)))
            parts.append(self.linked(style.anchor, xml))
        return "".join(parts)

    def _leaf(self, leaf: c.Leaf, style: c.Style, room: float) -> Iterator[str]:
        match leaf:
            case d.Code():
                yield self._run(c.leaf_text(leaf), style, named="Code")
            case d.Sym() if not (symbol := symbol_of(clean(leaf.name))).is_words:
                yield self._run(symbol.base, style, italic=True)
                yield self._run(symbol.subscript, style, position="subscript")
            case d.Math():
                for part in phrases(layout(leaf.tree, leaf.marked)):
                    if isinstance(part, tuple):
                        yield from self._mathematics(part, style, room)
                    else:
                        yield self._run(
                            part.text, style, colours=("9A3B00", "FFE9B3") if part.marked else None
                        )
            case d.Badge():
                yield self._run(c.leaf_text(leaf), style, colours=c.TONE_COLOURS[c.badge_tone(leaf)])
            case _:
                yield self._run(c.leaf_text(leaf), style)

    def formula_as_text(self, boxes: Boxes, style: c.Style) -> str:
        """Return a formula as text, for a tracked change.

        LibreOffice keeps an equation whether its change is accepted or rejected.
        """
        return "".join(
            self._run(part.text, style, italic=part.italic, position=part.position) for part in linear(boxes)
        )

    def _mathematics(self, boxes: Boxes, style: c.Style, room: float) -> Iterator[str]:
        # A plain condition such as 5 < m ≤ 30 reads better in the face and size of its sentence.
        if style.change or all(map(_is_simple, boxes)):
            yield self.formula_as_text(boxes, style)
            return
        for place, line in enumerate(lines(boxes, room / FORMULA_EM)):
            yield (self._run(" ", style) if place else "") + omml(line)

    def _run(
        self,
        text: str,
        style: c.Style,
        named: str = "",
        italic: bool = False,
        position: Position = "baseline",
        colours: tuple[str, str] | None = None,
    ) -> str:
        named = named or ("Hyperlink" if style.anchor in self.anchors else "")
        ink = colours[0] if colours else _GREY if style.muted else ""
        properties = (
            (f'<w:rStyle w:val="{self.file.style_ids[named]}"/>' if named else "")
            + "<w:b/>" * style.strong
            + "<w:i/>" * italic
            + (f'<w:color w:val="{ink}"/>' if ink else "")
            + (shading(colours[1]) if colours else "")
            + f'<w:vertAlign w:val="{position}"/>' * (position != "baseline")
        )
        tag = "w:delText" if style.change == "deleted" else "w:t"
        inner = "<w:br/>".join(
            f'<{tag} xml:space="preserve">{escape(line)}</{tag}>' for line in text.split("\n")
        )
        return f"<w:r><w:rPr>{properties}</w:rPr>{inner}</w:r>" if text else ""
