"""Sets text as Typst expressions, and prepares each block for its macro in `blocks.typ.j2`.

All text goes in as string literals, so that none of it can be read as markup or code.
`room` is the width, in ems, that the content can count on.
"""

import re
from collections.abc import Iterable, Mapping, Sequence
from types import SimpleNamespace

from rulekit.formula.breaking import passages, phrases, width
from rulekit.formula.layout import Boxes, layout
from rulekit.formula.symbols import symbol_of
from rulekit.formula.typst_math import typst_math, typst_string
from rulekit.report import document as d
from rulekit.report.characters import clean
from rulekit.report.charts.svg import chart_svg
from rulekit.report.writers import content as c
from rulekit.report.writers.outline import Heading, Introduction
from rulekit.report.writers.statements import statements, value_width
from rulekit.report.writers.templating import Language, Templates
from rulekit.report.writers.widths import CELL_PADDING, chart_width_mm, column_widths, is_short, label_width

UPRIGHT_ROOM, LANDSCAPE_ROOM = 47.0, 70.4
_SMALL = 9 / 10.5  # of tables and panels
_LONG_RUN = re.compile(r"[^\s\u2e80-\uffff]{26,}")


class TypstSource(str):
    """Typst source, which a template prints as it is."""


def _literal(value: object) -> str:
    match value:
        case TypstSource():
            return value
        case None | bool():
            return str(value).lower()
        case int() | float():
            return repr(value)
        case Mapping():
            pairs = (f"{_literal(str(key))}: {_literal(item)}" for key, item in value.items())
            return "(" + (", ".join(pairs) or ":") + ")"
        case Sequence() if not isinstance(value, str):
            return "(" + "".join(f"{_literal(item)}, " for item in value) + ")"
    return typst_string(clean(str(value)))


# The braces make one expression of a macro's lines.
TYPST = Language(".typ", lambda source: TypstSource("{" + source + "}"), _literal)


def _sum(parts: Iterable[str]) -> TypstSource:
    """Join parts as content. A block of code, unlike a chain of +, has no limit of depth."""
    return TypstSource("{[]; " + "; ".join(parts) + "}")


def _words(text: str) -> str:
    return typst_string(_LONG_RUN.sub(lambda run: "\u200b".join(re.findall(".{1,8}", run[0])), text))


def _changed(code: str, change: d.Change | None) -> str:
    return f"{change}({code})" if change else code


def _formula(boxes: Boxes, room: float, change: d.Change | None) -> str:
    def piece(part: Boxes) -> str:
        options = f", room: {room:.2f}em" if width(part) > 0.85 * room else ""
        options += f', change: "{change}"' if change else ""
        return f"piece($display({typst_math(part)})${options})"

    groups = ("; h(0.25em, weak: true); ".join(map(piece, group)) for group in passages(boxes, room))
    return TypstSource("{" + "; linebreak(); ".join(groups) + "}")


class TypstBlocks:
    def __init__(self, templates: Templates, anchors: Mapping[str, int], chart_font: str) -> None:
        self.macro = templates.block
        self.anchors = anchors
        self.chart_font = chart_font

    def text(self, text: d.Text, room: float = UPRIGHT_ROOM, change: d.Change | None = None) -> str:
        parts = []
        for leaf, style in c.runs(text, c.Style(change=change)):
            code = self.leaf(leaf, room, style.change)
            code = f"strong({code})" if style.strong else code
            code = f"muted({code})" if style.muted and not style.change else code
            code = code if isinstance(leaf, d.Math) else _changed(code, style.change)
            is_link = style.anchor in self.anchors
            parts.append(f"link(<a{self.anchors[style.anchor]}>, {code})" if is_link else code)
        return _sum(parts)

    def leaf(self, leaf: c.Leaf, room: float, change: d.Change | None) -> str:
        words = _words(c.leaf_text(leaf))
        match leaf:
            case d.Code():
                return f"code({words})"
            case d.Sym() if not (symbol := symbol_of(clean(leaf.name))).is_words:
                return f"symbol({typst_string(symbol.base)}, {typst_string(symbol.subscript)})"
            case d.Math():
                return _sum(
                    _formula(part, room, change)
                    if isinstance(part, tuple)
                    else _changed(f"{'marked-words' * part.marked}({_words(part.text)})", change)
                    for part in phrases(layout(leaf.tree, leaf.marked))
                )
            case d.Badge():
                return f'badge("{c.badge_tone(leaf)}", {words})'
        return words

    def target(self, anchor: str) -> str:
        return f"[#metadata(none)<a{self.anchors[anchor]}>]" if anchor in self.anchors else "[]"

    def blocks(self, content: d.Content, room: float, change: d.Change | None = None) -> str:
        return _sum(self.block(block, room, change) for block in c.blocks_of(content))

    def block(self, block: d.Block | Heading, room: float, change: d.Change | None = None) -> str:
        match block:
            case Heading():
                label = TypstSource(f"<a{self.anchors[block.anchor]}>")
                return self.macro(
                    "heading",
                    title=self.text(block.title),
                    level=block.level,
                    label=label,
                    new_page=block.new_page,
                )
            case d.Paragraph():
                text, introduces = self.text(block.text, room, change), isinstance(block, Introduction)
                return self.macro("paragraph", text=text, small=block.small, introduces=introduces)
            case d.Bullets():
                items = [self.text(item, room - 2, change) for item in block.items]
                return self.macro("bullets", items=items, numbered=block.numbered)
            case d.Callout():
                body = self.blocks(block.content, room - 2, change)
                return self.macro("callout", title=self.optional(block.title), body=body, tone=block.tone)
            case d.Facts():
                left = label_width(block, room)
                rows = [
                    (self.text(d.Muted(label), left), self.text(value, room - left - 2))
                    for label, value in block.rows
                ]
                return self.macro("facts", rows=rows, label_width=round(left, 1))
            case d.Equation() | d.Cases():
                return self.statements(block, room, change)
            case d.Table():
                return self.table(block, room)
            case d.SideBySide():
                return _sum(
                    self.panels(list(row), room / _SMALL / len(row) - 1.3) for row in c.panel_rows(block)
                )
            case d.Figure():
                picture = chart_svg(block.chart, font=self.chart_font)
                size = round(chart_width_mm(picture.width, picture.height, room * 3.3), 1)
                return self.macro(
                    "figure", svg=picture.text, width_mm=size, caption=self.optional(block.caption)
                )
        return self.blocks([d.Paragraph(d.Strong(block.title)), *block.blocks], room, change)

    def optional(self, text: d.Text) -> str | None:
        return self.text(text) if text else None

    def statements(self, block: d.Equation | d.Cases, room: float, outer: d.Change | None) -> str:
        lines = []
        all_statements = statements(block)
        beside = value_width(all_statements, room)
        for statement in all_statements:
            change = statement.change or outer
            if statement.terms:
                value = _formula(statement.boxes, beside or room - 1, change)
            else:
                value = self.text(statement.in_words, beside or room, change)
            aside = self.text(statement.aside, room - beside - 1, change) if statement.aside else None
            lines.append(SimpleNamespace(value=value, aside=aside, highlight=bool(statement.highlight)))
        kind = "cases" if isinstance(block, d.Cases) else "equation"
        return self.macro(kind, statements=lines, value_width=round(beside, 1))

    def panels(self, panels: list[d.Panel], room: float) -> str:
        shown = [
            SimpleNamespace(
                title=self.text(panel.title, room),
                body=self.blocks(panel.content, room),
                highlight=panel.highlight,
            )
            for panel in panels
        ]
        return self.macro("panels", panels=shown)

    def table(self, table: d.Table, room: float) -> str:
        widths = column_widths(table, room / _SMALL)
        columns = [
            SimpleNamespace(header=self.text(column.header), align=column.align, width=round(size, 2))
            for column, size in zip(c.columns_of(table), widths, strict=True)
        ]
        groups = [
            SimpleNamespace(
                title=group and self.text(group.title), rows=[self.row(row, widths) for row in rows]
            )
            for group, rows in c.row_groups(table)
        ]
        return self.macro("table", caption=self.optional(table.caption), columns=columns, groups=groups)

    def row(self, row: d.Row, widths: list[float]) -> SimpleNamespace:
        cells, bars = [], c.highlight_starts(row)
        for index, cell in c.placed_cells(row, len(widths)):
            body = self.blocks(
                cell.content, sum(widths[index : index + cell.span]) - CELL_PADDING, row.change
            )
            body = _sum([self.target(row.anchor), body]) if row.anchor and not index else body
            cells.append(
                SimpleNamespace(
                    body=body, span=cell.span, highlight=cell.highlight, bar=index in bars, shade=cell.shade
                )
            )
        return SimpleNamespace(cells=cells, is_short=is_short(row, widths))
