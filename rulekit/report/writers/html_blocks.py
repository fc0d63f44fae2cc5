"""Sets text as HTML, and prepares each block for its macro in `blocks.html.j2`.

`room` is the width, in ems, that the content can count on.
"""

from collections.abc import Collection
from html import escape
from types import SimpleNamespace
from urllib.parse import quote

from markupsafe import Markup

from rulekit.formula.breaking import passages, phrases, width
from rulekit.formula.layout import Boxes, layout
from rulekit.formula.mathml import mathml
from rulekit.formula.symbols import symbol_of
from rulekit.report import document as d
from rulekit.report.characters import clean
from rulekit.report.charts.svg import chart_svg
from rulekit.report.glossary import meaning
from rulekit.report.writers import content as c
from rulekit.report.writers.outline import is_landscape
from rulekit.report.writers.statements import Statement, statements
from rulekit.report.writers.templating import Language, Templates
from rulekit.report.writers.widths import CELL_PADDING, column_widths, extents

HTML = Language(".html", Markup)
_UPRIGHT_ROOM, _LANDSCAPE_ROOM = 56.0, 80.0
_CHANGE_TAGS = {"inserted": "ins", "deleted": "del"}


def element_id(anchor: str) -> str:
    return "-".join(clean(anchor).split())


def _href(anchor: str) -> str:
    return "#" + quote(element_id(anchor), safe="@:")


def _tag(name: str, inner: str, *classes: object, **attributes: object) -> str:
    listed = {"class": " ".join(str(item) for item in classes if item), **attributes}
    shown = (
        f' {key.replace("_", "-")}="{escape(clean(str(value)))}"' for key, value in listed.items() if value
    )
    return f"<{name}{''.join(shown)}>{inner}</{name}>"


def _place(anchor: str, tags: d.Tags | None) -> dict[str, object]:
    """Return the fields by which links and filters find a section or a row."""
    filtered = tags and {
        "tagged": "yes",
        "topic": clean(tags.topic),
        "evidence": clean(" ".join(sorted(set(tags.evidence)))),
        "differs": {None: "", True: "yes", False: "no"}[tags.differs],
    }
    return {"id": element_id(anchor), "href": anchor and _href(anchor), "tags": filtered or {}}


def _formula(boxes: Boxes, room: float) -> str:
    """Set a formula as MathML.

    Each piece says how wide it is, so that the stylesheet can shrink one that would not fit.
    """

    def piece(part: Boxes) -> str:
        return f'<math displaystyle="true" style="--width:{width(part):.1f}">{mathml(part)}</math>'

    return "<br>".join("<wbr>".join(map(piece, group)) for group in passages(boxes, room))


class HtmlBlocks:
    def __init__(self, templates: Templates, anchors: Collection[str] | None) -> None:
        """Write links to `anchors` only, or without them to anywhere, as the workbench needs."""
        self.macro = templates.block
        self.anchors = anchors

    def text(self, text: d.Text, room: float = _UPRIGHT_ROOM) -> Markup:
        parts = []
        for leaf, style in c.runs(text):
            html = self.leaf(leaf, room)
            html = _tag("strong", html) if style.strong else html
            html = _tag("span", html, "muted") if style.muted else html
            html = _tag(_CHANGE_TAGS[style.change], html) if style.change else html
            is_link = style.anchor and (self.anchors is None or style.anchor in self.anchors)
            parts.append(_tag("a", html, href=_href(style.anchor)) if is_link else html)
        return Markup("".join(parts))

    def leaf(self, leaf: c.Leaf, room: float) -> str:
        words = escape(c.leaf_text(leaf))
        match leaf:
            case d.Code():
                return _tag("code", words)
            case d.Sym():
                symbol = symbol_of(clean(leaf.name))
                if symbol.is_words:
                    return words
                below = _tag("sub", escape(symbol.subscript)) if symbol.subscript else ""
                return _tag("span", _tag("var", escape(symbol.base)) + below, "symbol", data_name=leaf.name)
            case d.Math():
                return "".join(
                    _formula(part, room)
                    if isinstance(part, tuple)
                    else _tag("mark", escape(part.text))
                    if part.marked
                    else escape(part.text)
                    for part in phrases(layout(leaf.tree, leaf.marked))
                )
            case d.Num() if leaf.key and self.anchors is None:
                return _tag("span", words, "num", data_key=leaf.key, tabindex="0", role="button")
            case d.Num():
                return _tag("span", words, "num")
            case d.Badge():
                return _tag("span", words, "badge", c.badge_tone(leaf), title=leaf.hint or meaning(leaf.text))
        return words.replace("\n", "<br>")

    def blocks(self, content: d.Content, room: float = _UPRIGHT_ROOM, level: int = 1) -> Markup:
        return Markup("\n".join(self.block(block, room, level) for block in c.blocks_of(content)))

    def block(self, block: d.Block, room: float, level: int) -> str:
        match block:
            case d.Paragraph():
                return self.macro("paragraph", text=self.text(block.text, room), small=block.small)
            case d.Bullets():
                items = [self.text(item, room - 2) for item in block.items]
                return self.macro("bullets", items=items, numbered=block.numbered)
            case d.Callout():
                body = self.blocks(block.content, room - 2, level)
                return self.macro("callout", title=self.text(block.title), body=body, tone=block.tone)
            case d.Facts():
                rows = [
                    (self.text(label, room / 3), self.text(value, room / 2)) for label, value in block.rows
                ]
                return self.macro("facts", rows=rows)
            case d.Equation() | d.Cases():
                lines = [self.statement(statement, room) for statement in statements(block)]
                return self.macro("cases" if isinstance(block, d.Cases) else "equation", statements=lines)
            case d.Table():
                return self.table(block, room)
            case d.SideBySide():
                return "\n".join(self.panels(list(row), room, level) for row in c.panel_rows(block))
            case d.Figure():
                svg = Markup(chart_svg(block.chart, c.plain(block.caption)).text)
                return self.macro("figure", svg=svg, caption=self.text(block.caption))
        wide, place = room == _UPRIGHT_ROOM and is_landscape(block), _place(block.anchor, block.tags)
        heading = self.macro("heading", title=self.text(block.title), level=level, **place)
        body = self.blocks(block.blocks, _LANDSCAPE_ROOM if wide else room, level + 1)
        return self.macro("section", heading=heading, body=body, wide=wide, new_page=block.new_page, **place)

    def statement(self, statement: Statement, room: float) -> SimpleNamespace:
        result = statement.terms[-1] if statement.terms else None
        return SimpleNamespace(
            value=Markup(_formula(statement.boxes, room)) if result else self.text(statement.in_words, room),
            aside=self.text(statement.aside, room - 1),
            highlight=statement.highlight,
            change=statement.change,
            key=clean(result.key) if isinstance(result, d.Num) and self.anchors is None else "",
        )

    def panels(self, panels: list[d.Panel], room: float, level: int) -> str:
        each = room / len(panels) - 1.5
        shown = [
            SimpleNamespace(
                title=self.text(panel.title, each),
                body=self.blocks(panel.content, each, level),
                highlight=panel.highlight,
            )
            for panel in panels
        ]
        return self.macro("panels", panels=shown)

    def table(self, table: d.Table, room: float) -> str:
        wide = room == _UPRIGHT_ROOM and is_landscape(table)
        columns, widths = c.columns_of(table), column_widths(table, _LANDSCAPE_ROOM if wide else room)
        headers = [
            SimpleNamespace(
                header=self.text(column.header), align=column.align, width=round(100 * size / sum(widths), 1)
            )
            for column, size in zip(columns, widths, strict=True)
        ]
        groups = [
            SimpleNamespace(
                title=group and self.text(group.title), rows=[self.row(row, columns, widths) for row in rows]
            )
            for group, rows in c.row_groups(table)
        ]
        least = round(min(sum(extents(table)[0]), 200))
        return self.macro(
            "table",
            caption=self.text(table.caption),
            columns=headers,
            groups=groups,
            wide=wide,
            least_width=least,
        )

    def row(self, row: d.Row, columns: list[d.Column], widths: list[float]) -> SimpleNamespace:
        cells = [
            SimpleNamespace(
                body=self.blocks(cell.content, sum(widths[index : index + cell.span]) - CELL_PADDING, 4),
                align=columns[index].align if cell.span == 1 and columns[index].align != "left" else "",
                highlight=cell.highlight,
                span=cell.span,
                shade=cell.shade,
            )
            for index, cell in c.placed_cells(row, len(columns))
        ]
        return SimpleNamespace(cells=cells, change=row.change, **_place(row.anchor, row.tags))
