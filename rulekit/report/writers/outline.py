"""A document's anchors, its contents list, and its run of upright and landscape pages."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

from rulekit.report import document as d
from rulekit.report.characters import one_line
from rulekit.report.writers.content import plain, walk
from rulekit.report.writers.widths import extents

_UPRIGHT_TABLE_ROOM = 60  # ems
_EXHIBITS = (d.Table, d.Figure, d.SideBySide, d.Equation, d.Cases)


@dataclass(frozen=True)
class Heading:
    title: d.Text
    level: int
    anchor: str
    new_page: bool = False


@dataclass(frozen=True)
class Introduction(d.Paragraph):
    """A paragraph that stays on one page with the table, chart or formula after it."""


def anchored(blocks: Sequence[d.Block]) -> tuple[list[d.Block], dict[str, int]]:
    """Return the blocks with an anchor on every section and none used twice, and each anchor's number."""
    numbers: dict[str, int] = {}
    wanted = {block.anchor for block in walk(blocks) if isinstance(block, d.Section)}

    def claim(anchor: str) -> str:
        unique, count = anchor, 1
        while unique in numbers:
            count += 1
            unique = f"{anchor}-{count}"
        numbers[unique] = len(numbers) + 1
        return unique

    def visit(block: d.Block) -> d.Block:
        if isinstance(block, d.Section):
            slug = re.sub(r"\W+", "-", one_line(plain(block.title)).lower()).strip("-") or "section"
            anchor = claim(block.anchor or (f"section-{slug}" if slug in wanted else slug))
            return replace(block, anchor=anchor, blocks=[visit(inner) for inner in block.blocks])
        if isinstance(block, d.Table):
            rows = [
                replace(row, anchor=claim(row.anchor)) if isinstance(row, d.Row) and row.anchor else row
                for row in block.rows
            ]
            return replace(block, rows=rows)
        return block

    return [visit(block) for block in blocks], numbers


def contents(blocks: Sequence[d.Block]) -> list[Heading]:
    """Return the headings to list: none in a short paper, and only the top level in a very long one."""
    headings = [
        item for item, _ in _flattened(blocks, 1, False) if isinstance(item, Heading) and item.level <= 2
    ]
    if len(headings) > 40:
        return [heading for heading in headings if heading.level == 1]
    return headings if len(headings) > 5 else []


def page_runs(blocks: Sequence[d.Block]) -> list[tuple[bool, list[Heading | d.Block]]]:
    """Return headings and blocks in order, in runs that each say whether their pages are landscape."""
    runs: list[tuple[bool, list[Heading | d.Block]]] = []
    for item, wide in _flattened(blocks, 1, False):
        if not runs or runs[-1][0] != wide:
            runs.append((wide, []))
        runs[-1][1].append(item)
    return runs


def needs_landscape(block: d.Block) -> bool:
    """Tell whether a block is too wide for an upright page.

    A section turns as a whole for what it holds directly, so that no heading is left behind.
    """
    match block:
        case d.Section():
            return block.wide or any(needs_landscape(b) for b in block.blocks if not isinstance(b, d.Section))
        case d.Table():
            return block.wide or sum(extents(block)[0]) > _UPRIGHT_TABLE_ROOM
        case d.SideBySide():
            return len(block.panels) > 2 and any(isinstance(b, d.Equation | d.Cases) for b in walk(block))
    return False


def is_landscape(block: d.Block) -> bool:
    """Tell whether a block goes on landscape pages.

    A section also turns where half of its subsections do, rather than turning the page to and fro.
    """
    if needs_landscape(block) or not isinstance(block, d.Section):
        return needs_landscape(block)
    inner = [is_landscape(b) for b in block.blocks if isinstance(b, d.Section)]
    return bool(inner) and (inner[0] or 2 * sum(inner) >= len(inner))


def _flattened(blocks: Sequence[d.Block], level: int, wide: bool) -> Iterator[tuple[Heading | d.Block, bool]]:
    for block, following in zip(blocks, [*blocks[1:], None], strict=False):
        turned = wide or is_landscape(block)
        if isinstance(block, d.Section):
            yield Heading(block.title, level, block.anchor, block.new_page), turned
            yield from _flattened(block.blocks, level + 1, turned)
        elif isinstance(block, d.Paragraph) and isinstance(following, _EXHIBITS):
            yield Introduction(block.text, block.small), wide or is_landscape(following)
        else:
            yield block, turned
