"""Markdown as GitHub reads it, with mathematics in LaTeX. Charts are named, not drawn."""

import re
from collections.abc import Mapping
from dataclasses import replace

from rulekit.formula.breaking import phrases
from rulekit.formula.latex import latex
from rulekit.formula.layout import layout, symbol_boxes
from rulekit.formula.symbols import symbol_of
from rulekit.report import document as d
from rulekit.report.characters import clean
from rulekit.report.options import Options
from rulekit.report.writers import content as c
from rulekit.report.writers.outline import anchored
from rulekit.report.writers.statements import Statement, content_text, statements

# An underscore within a word is no markup. Braces are escaped for site generators.
_MARKUP = re.compile(r"[\\`*\[\]<>|#$~&{}]|(?<![^\W_])_|_(?![^\W_])")
_STARTS_A_BLOCK = re.compile(r"^ *(\d*)([-+=]|(?<=\d)[.)](?= |$))")
_CHANGE_TAGS = {"inserted": "ins", "deleted": "del"}
_RULES = {"left": "---", "right": "--:", "centre": ":-:"}


def render(document: d.Document, options: Options) -> bytes:
    blocks, anchors = anchored(c.all_blocks(document))
    writer = _Markdown(anchors)
    opening: list[d.Block] = [d.Paragraph(document.subtitle), *c.title_blocks(document)]
    ending = d.Paragraph(document.footer)
    return f"# {writer.text(document.title)}\n\n{writer.blocks([*opening, *blocks, ending], 2)}\n".encode()


def _around(mark: str, text: str) -> str:
    """Put marks around text, inside any spaces: emphasis must touch its text."""
    core = text.strip()
    return text.replace(core, f"{mark}{core}{mark}", 1) if core else text


def _changed(text: str, change: d.Change | None) -> str:
    return f"<{_CHANGE_TAGS[change]}>{text}</{_CHANGE_TAGS[change]}>" if change and text else text


def _escaped(text: str) -> str:
    return _MARKUP.sub(r"\\\g<0>", text).replace("\n", "<br>")


def _as_line(text: str) -> str:
    return _STARTS_A_BLOCK.sub(
        lambda found: found[0] if found[1] and found[2] in "-+=" else f"{found[1]}\\{found[2]}", text.strip()
    )


class _Markdown:
    def __init__(self, anchors: Mapping[str, int]) -> None:
        self.anchors = anchors

    def text(self, text: d.Text) -> str:
        stretches: list[tuple[c.Style, str]] = []
        for leaf, style in c.runs(text):
            before = stretches.pop()[1] if stretches and stretches[-1][0] == style else ""
            stretches.append((style, before + self.leaf(leaf)))
        parts = []
        for style, part in stretches:
            part = _changed(_around("**", part) if style.strong else part, style.change)
            parts.append(f"[{part}](#{self.name(style.anchor)})" if style.anchor in self.anchors else part)
        return "".join(parts)

    def leaf(self, leaf: c.Leaf) -> str:
        match leaf:
            case d.Sym() if not symbol_of(leaf.name).is_words:
                return f"${latex(symbol_boxes(clean(leaf.name)))}$"
            case d.Math():
                parts = phrases(layout(leaf.tree, leaf.marked))
                return "".join(
                    f"${latex(part).strip()}$"
                    if isinstance(part, tuple)
                    else _around("**" * part.marked, _escaped(part.text))
                    for part in parts
                )
            case d.Code() if not re.search(r"[`|\n]|^$", leaf.text):
                return f"`{clean(leaf.text)}`"
            case d.Badge():
                return _around("*", _escaped(c.leaf_text(leaf)))
        return _escaped(c.leaf_text(leaf))

    def name(self, anchor: str) -> str:
        return anchor if re.fullmatch(r"[\w.@-]+", anchor) else f"place-{self.anchors[anchor]}"

    def target(self, anchor: str) -> str:
        return f'<a id="{self.name(anchor)}"></a>' if anchor in self.anchors else ""

    def blocks(self, content: d.Content, level: int) -> str:
        return "\n\n".join(filter(None, (self.block(block, level) for block in c.blocks_of(content))))

    def block(self, block: d.Block, level: int) -> str:
        match block:
            case d.Paragraph():
                return _as_line(self.text(block.text))
            case d.Bullets():
                marks = (f"{place + 1}." if block.numbered else "-" for place in range(len(block.items)))
                return "\n".join(
                    f"{mark} {_as_line(self.text(item))}"
                    for mark, item in zip(marks, block.items, strict=True)
                )
            case d.Callout():
                inner = self.blocks([d.Paragraph(d.Strong(block.title)), block.content], level)
                return "\n".join(f"> {line}".rstrip() for line in inner.split("\n"))
            case d.Facts():
                return self.block(d.Bullets([(label, ": ", value) for label, value in block.rows]), level)
            case d.Equation() | d.Cases():
                mark = "- " * isinstance(block, d.Cases)
                return "\n".join(mark + _as_line(self.statement(item)) for item in statements(block))
            case d.Table():
                return self.table(block)
            case d.SideBySide():
                return self.blocks(
                    [[d.Paragraph(d.Strong(panel.title)), panel.content] for panel in block.panels], level
                )
            case d.Figure():
                return (
                    self.text(["Figure (drawn in HTML, Word and PDF): ", block.caption])
                    if block.caption
                    else ""
                )
        heading = f"{'#' * min(level, 6)} {self.text(block.title)}{self.target(block.anchor)}"
        return f"{heading}\n\n{self.blocks(block.blocks, level + 1)}".rstrip()

    def statement(self, statement: Statement) -> str:
        value, result = self.text(statement.in_words), statement.terms[-1:]
        if result and isinstance(result[0], d.Num):
            bare = replace(statement, terms=(*statement.terms[:-1], replace(result[0], unit="")))
            value = f"${latex(bare.boxes).strip()}${self.text(c.unit_suffix(result[0]))}"
        elif result:
            value = f"${latex(statement.boxes).strip()}$"
        return _changed(" ".join(filter(None, (value, self.text(statement.aside)))), statement.change)

    def cell(self, cell: d.Cell, change: d.Change | None) -> str:
        lines: list[str] = []
        for block in c.blocks_of(cell.content):
            if isinstance(block, d.Equation | d.Cases):
                lines += map(self.statement, statements(block))
            else:
                lines.append(self.text(block.text if isinstance(block, d.Paragraph) else content_text(block)))
        return _changed("<br>".join(lines), change) + " \\*" * cell.highlight + " |" * (cell.span - 1)

    def table(self, table: d.Table) -> str:
        columns = c.columns_of(table)
        rows = [
            [self.text(column.header) for column in columns],
            [_RULES[column.align] for column in columns],
        ]
        for row in table.rows:
            if isinstance(row, d.Group):
                rows.append([self.text(d.Strong(row.title)), *[""] * (len(columns) - 1)])
            else:
                first, *others = (self.cell(cell, row.change) for cell in c.cells_of(row, len(columns)))
                rows.append([self.target(row.anchor) + first, *others])
        caption = self.text(d.Strong(table.caption)) + "\n\n" if table.caption else ""
        return caption + "\n".join(f"| {' | '.join(row)} |" for row in rows)
