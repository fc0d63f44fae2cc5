"""A clause in the words of the user's book, as it stands or with edits as tracked changes."""

import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
from functools import cached_property
from itertools import groupby

from rulekit.formula.tree import Comparison, Node
from rulekit.library.ruleset import RuleSet
from rulekit.library.source import Entry
from rulekit.report import document as d
from rulekit.report.views.clauses import formula_block
from rulekit.report.wording import Wording
from rulekit.review.book.matching.naming import Names
from rulekit.review.book.maths.expressions import Unreadable, expression_of
from rulekit.review.book.maths.joining import Notation, joined, with_numbers
from rulekit.review.book.maths.latex import latex_marks
from rulekit.review.book.maths.marks import EQUALS
from rulekit.review.book.model import Book, BookClause, BookEquation, Passage, Picture, Piece

say = Wording("book")
Edits = Mapping[int, d.Text]  # what to show in place of a piece, by the piece's identity
_PARAGRAPH = re.compile(r"[\w.]+-([0-9]{1,3})(?:\(\w+\))*")
_SCRIPTS = {"sub": "_{}", "sup": "^{}", "": "{}"}


class Quoter:
    def __init__(self, rule_set: RuleSet, book: Book) -> None:
        self.rule_set, self.book, self.names = rule_set, book, Names(rule_set)

    @cached_property
    def _notation(self) -> Notation:
        return self.names.notation(self.rule_set.definitions.values())

    @property
    def files(self) -> list[str]:
        return [file.name for file in self.book.files]

    def clauses(self, entry: Entry) -> list[BookClause]:
        """Return the book's clauses for an entry; for a number such as 1.7.3-8, only that paragraph."""
        number = entry.via or entry.clause.clause
        clauses, paragraph = self.book.find(number), _PARAGRAPH.fullmatch(number)
        if not paragraph or len(clauses) != 1:
            return clauses
        passages = clauses[0].passages
        starts, ends = (
            [
                place
                for place, passage in enumerate(passages)
                if re.match(rf"\W*{count}\.?\s+[A-Z]", passage.text)
            ]
            for count in (int(paragraph[1]), int(paragraph[1]) + 1)
        )
        if len(starts) != 1 or len(ends) > 1 or (ends and ends < starts):
            return clauses
        return [
            replace(
                clauses[0], passages=(passages[0], *passages[max(starts[0], 1) : ends[0] if ends else None])
            )
        ]

    def sides(self, equation: BookEquation) -> list[Node]:
        """Return what stands between the equals signs, or nothing if any of it cannot be read."""
        marks = joined(with_numbers(latex_marks(equation.latex)), self._notation)
        rows = (tuple(row) for is_sign, row in groupby(marks, lambda mark: mark == EQUALS) if not is_sign)
        try:
            return list(map(expression_of, rows))
        except Unreadable:
            return []

    def shown(self, piece: Piece) -> d.Text:
        if isinstance(piece, Picture):
            return d.Muted(say("picture"))
        if not isinstance(piece, BookEquation):
            return _SCRIPTS[piece.script].format(piece.text)
        sides = self.sides(piece)
        return d.Math(equated(sides)) if sides else d.Code(piece.latex)

    def quoted(self, clauses: Iterable[BookClause], edits: Edits | None = None) -> Iterator[d.Block]:
        def text(pieces: Sequence[Piece]) -> d.Text:
            return [(edits or {}).get(id(piece)) or self.shown(piece) for piece in pieces]

        passages = (passage for clause in clauses for passage in clause.passages)
        for is_table, run in groupby(passages, lambda passage: len(passage.cells) > 1):
            if is_table:
                rows = list(run)
                width = max(len(row.cells) for row in rows)
                head, *body = ([*map(text, row.cells), *[""] * (width - len(row.cells))] for row in rows)
                yield d.Table(list(map(d.Column, head)), list(map(d.Row, body)))
            else:
                yield from (_paragraph(passage, text(passage.pieces)) for passage in run)


def identity(clauses: Iterable[BookClause]) -> tuple[int, ...]:
    return tuple(id(passage) for clause in clauses for passage in clause.passages)


def equated(sides: Sequence[Node]) -> Node:
    return Comparison(("==",) * (len(sides) - 1), tuple(sides)) if len(sides) > 1 else sides[0]


def _paragraph(passage: Passage, text: d.Text) -> d.Paragraph:
    return d.Paragraph(d.Strong(text) if passage.is_heading else text)


def wording_section(quoter: Quoter, names: Iterable[str]) -> d.Section:
    """Return each clause that gives one of these quantities: our formulas beside the book's own words."""
    wanted, definitions = set(names), quoter.rule_set.definitions.values()
    entries = {id(item.entry): item for item in definitions if item.name in wanted and item.branches}
    by_clause: dict[object, list[Entry]] = {}
    for entry in quoter.rule_set.source.entries:
        if id(entry) in entries and not entry.manifest.shared:
            by_clause.setdefault(identity(quoter.clauses(entry)) or entry.clause.clause, []).append(entry)
    blocks: list[d.Block] = [d.Paragraph(say("wording_note", files=quoter.files), small=True)]
    for own in by_clause.values():
        quoted = list(quoter.quoted(quoter.clauses(own[0])))
        absent = d.Paragraph(say("not_in_book", clause=own[0].clause.clause))
        formulas = [formula_block(entries[id(entry)]) for entry in own]
        panels = [d.Panel(say("ours"), formulas), d.Panel(say("books"), quoted or [absent])]
        blocks.append(d.Section(own[0].clause.clause, [d.SideBySide(panels)]))
    return d.Section(say("wording_title", rules=quoter.rule_set.title), blocks)
