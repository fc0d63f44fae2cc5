"""Comparison documents for tests. Each set of rule sets is compared once."""

from dataclasses import replace
from functools import cache

from rulekit.compare.ranking import findings_of
from rulekit.compare.side_by_side import RuleComparison
from rulekit.library.selection import select_rules
from rulekit.report.document import Row, Table
from rulekit.report.output import render
from rulekit.report.views.comparison.report import side_by_side
from rulekit.report.writers.content import walk
from rulekit.report.writers.statements import content_text


@cache
def compared(rules, only=None, as_printed=False):
    return RuleComparison(select_rules(rules, as_printed=as_printed), only and only.split(","))


@cache
def document(rules, only=None, **options):
    return side_by_side(compared(rules, only), **options)


def finding(rules, kind, name, only=None, other=None):
    (found,) = (
        item
        for item in findings_of(compared(rules, only))
        if (item.kind, item.name) == (kind, name) and other in (None, item.comparison.right.name)
    )
    return found


def one_line(text):
    return " ".join(text.split())


def text_of(paper, *anchors):
    blocks = [
        replace(block, in_terminal=True)
        for block in walk(paper.blocks)
        if getattr(block, "anchor", "") in anchors
    ]
    assert len(blocks) == len(anchors)
    return render(replace(paper, blocks=blocks, provenance=(), disclaimer=""), "txt").decode()


def cells(paper, anchor):
    """The text of each cell in the row of a table that has this anchor."""
    tables = (block for block in walk(paper.blocks) if isinstance(block, Table))
    (row,) = (row for table in tables for row in table.rows if isinstance(row, Row) and row.anchor == anchor)
    return [one_line(content_text(getattr(cell, "content", cell))) for cell in row.cells]


def told(rules, kind, name, only=None):
    """The row of a finding, as one line."""
    return " | ".join(cells(document(rules, only), f"finding {finding(rules, kind, name, only).number}"))
