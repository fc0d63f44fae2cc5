"""What every writer needs to know of a document's text: its flat runs, its blocks and its plain words."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

from rulekit.formula.symbols import plain_symbol_text
from rulekit.formula.text import readable_text
from rulekit.report import document as d
from rulekit.report.characters import clean, one_line

_WORDS_BY_TONE: dict[d.Tone, tuple[str, ...]] = {
    "good": ("pass", "identical", "equivalent"),
    "bad": ("fail", "differs", "lost"),
    "caution": (
        "depends",
        "refer",
        "missing input",
        "reconstructed",
        "indicative",
        "not established",
        "undecided",
    ),
    "info": ("given", "corrected", "delegated", "within range", "only left", "only right"),
}
# Ink and background.
TONE_COLOURS: dict[d.Tone, tuple[str, str]] = {
    "neutral": ("47525E", "ECEFF2"),
    "good": ("17603A", "E2F2E8"),
    "bad": ("A3201A", "FBE6E4"),
    "caution": ("7A4E00", "FCF0D2"),
    "info": ("1D4F7C", "E4EEF7"),
}
HIGHLIGHT = "FFF6DD"

Leaf = str | d.Code | d.Sym | d.Math | d.Num | d.Badge


@dataclass(frozen=True)
class Style:
    strong: bool = False
    muted: bool = False
    anchor: str = ""
    change: d.Change | None = None


PLAIN = Style()


def runs(text: d.Text, style: Style = PLAIN) -> Iterator[tuple[Leaf, Style]]:
    match text:
        case str():
            if text:
                yield clean(text), style
        case d.Strong():
            yield from runs(text.text, replace(style, strong=True))
        case d.Muted():
            yield from runs(text.text, replace(style, muted=True))
        case d.Link():
            yield from runs(text.text, replace(style, anchor=text.anchor))
        case d.Inserted():
            yield from runs(text.text, replace(style, change="inserted"))
        case d.Deleted():
            yield from runs(text.text, replace(style, change="deleted"))
        case d.Code() | d.Sym() | d.Math() | d.Num() | d.Badge():
            yield text, style
        case _:
            for part in text:
                yield from runs(part, style)


def blocks_of(content: d.Content) -> list[d.Block]:
    blocks: list[d.Block] = []
    pending: list[d.Text] = []
    for item in (*_flat(content), None):
        if item is None or isinstance(item, d.Block):
            if any(part != "\n" for part in pending):
                blocks.append(d.Paragraph(tuple(pending)))
            blocks.extend([item] if item else [])
            pending = []
        else:
            pending.append(item)
    return blocks


def _flat(content: d.Content) -> Iterator[d.Inline | d.Block]:
    if isinstance(content, Sequence) and not isinstance(content, str):
        for item in content:
            yield from _flat(item)
    elif content != "":
        yield content


def cells_of(row: d.Row, count: int) -> list[d.Cell]:
    """Return a row's cells, with empty ones to fill `count` columns."""
    cells = [cell if isinstance(cell, d.Cell) else d.Cell(cell) for cell in row.cells]
    return cells + [d.Cell("")] * (count - sum(cell.span for cell in cells))


def placed_cells(row: d.Row, count: int) -> Iterator[tuple[int, d.Cell]]:
    """Yield each cell of a row with the column in which it starts."""
    index = 0
    for cell in cells_of(row, count):
        yield index, cell
        index += cell.span


def highlight_starts(row: d.Row) -> set[int]:
    """Return the columns at which a run of highlighted cells starts, and gets a bar."""
    lit = {index: index + cell.span for index, cell in placed_cells(row, 0) if cell.highlight}
    return set(lit) - set(lit.values())


def columns_of(table: d.Table) -> list[d.Column]:
    return [d.Column(column) if isinstance(column, str) else column for column in table.columns]


def row_groups(table: d.Table) -> list[tuple[d.Group | None, list[d.Row]]]:
    """Return a table's rows under each of its group headings. The first rows may have no heading."""
    groups: list[tuple[d.Group | None, list[d.Row]]] = [(None, [])]
    for row in table.rows:
        if isinstance(row, d.Group):
            groups.append((row, []))
        else:
            groups[-1][1].append(row)
    return [(group, rows) for group, rows in groups if group or rows]


def panel_rows(block: d.SideBySide) -> list[Sequence[d.Panel]]:
    count = len(block.panels)
    across = math.ceil(count / math.ceil(count / 4)) if count else 1
    return [block.panels[start : start + across] for start in range(0, count, across)]


def walk(content: d.Content) -> Iterator[d.Block]:
    """Yield every block, however deep."""
    for block in blocks_of(content):
        yield block
        match block:
            case d.Section():
                yield from walk(block.blocks)
            case d.Callout():
                yield from walk(block.content)
            case d.SideBySide():
                yield from walk([panel.content for panel in block.panels])
            case d.Table():
                rows = (row for row in block.rows if isinstance(row, d.Row))
                yield from walk([cell.content for row in rows for cell in cells_of(row, 0)])


def all_blocks(document: d.Document) -> list[d.Block]:
    """Return the document's own blocks, then its provenance and disclaimer."""
    ending: list[d.Block] = [d.Facts(document.provenance)] if document.provenance else []
    if document.disclaimer:
        ending.append(d.Paragraph(d.Muted(document.disclaimer), small=True))
    if document.provenance:
        ending = [d.Section("Provenance", ending, in_terminal=False)]
    return [*document.blocks, *ending]


def title_details(document: d.Document, blank: d.Text = "") -> list[tuple[d.Text, d.Text]]:
    """Return the details under the title. A detail with no value gets `blank`, or else is left out."""
    own = (("Document number", document.number), ("Author", document.author))
    details = ((label, value or blank) for label, value in document.details)
    return [row for row in (*own, *details) if row[1]]


def title_blocks(document: d.Document) -> list[d.Block]:
    """Return what stands under the title of a document that can be printed, filled in and signed."""
    details = d.Facts(title_details(document, d.Muted("_" * 32)))
    return [details, document.signatures] if document.signatures else [details]


def digits(number: d.Num) -> str:
    if number.text:
        return clean(number.text)
    size = abs(number.value)
    if not math.isfinite(size):
        return "no value"
    if isinstance(number.value, int) or size == 0 or 999.95 <= size < 1e9:
        return f"{number.value + 0:.0f}"
    return f"{number.value:#.4g}"


def unit_suffix(number: d.Num) -> str:
    unit = clean(number.unit)
    return unit if unit in ("", "°") else "\u00a0" + unit


def badge_words(badge: d.Badge) -> str:
    words = one_line(badge.text)
    return words.replace("_", " ") if words.isidentifier() else words


def badge_tone(badge: d.Badge) -> d.Tone:
    words = badge_words(badge)
    usual: d.Tone = next((tone for tone, known in _WORDS_BY_TONE.items() if words in known), "neutral")
    return badge.tone or usual


def leaf_text(leaf: Leaf) -> str:
    match leaf:
        case str():
            return leaf
        case d.Code():
            return clean(leaf.text)
        case d.Sym():
            return clean(plain_symbol_text(leaf.name))
        case d.Math():
            return readable_text(leaf.tree)
        case d.Num():
            return digits(leaf) + unit_suffix(leaf)
    return badge_words(leaf)


def plain(text: d.Text) -> str:
    signs = {None: "{}", "inserted": "[+{}+]", "deleted": "[-{}-]"}
    return "".join(signs[style.change].format(leaf_text(leaf)) for leaf, style in runs(text))
