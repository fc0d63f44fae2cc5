"""An amendment as tracked changes in the wording of the user's book.

A change is written into the wording only where its place is beyond doubt.
"""

import re
from collections.abc import Iterator, Sequence
from decimal import Decimal

from rulekit.amendment.changes import ClauseChange
from rulekit.formula.tree import Node, Number, Option, children, transform, walk, with_children
from rulekit.library.ruleset import Definition
from rulekit.report import document as d
from rulekit.report.views.amendment.redline import tracked
from rulekit.report.views.book.quoting import Quoter, equated, identity
from rulekit.report.views.clauses import formula_block
from rulekit.report.wording import Wording
from rulekit.review.book.checking import Checker
from rulekit.review.book.maths.marks import spelling
from rulekit.review.book.model import BookClause, BookEquation, Passage, Piece, Text
from rulekit.review.book.results import Result

say = Wording("book")
_NUMBER = re.compile(r"(?<![\w.,])[0-9]+(?:[.,][0-9]+)?(?![\w]|[.,][0-9])")


def redline_blocks(quoter: Quoter, changes: Sequence[ClauseChange]) -> Iterator[d.Block]:
    yield d.Paragraph(say("redline_note", files=quoter.files), small=True)
    groups: dict[tuple[int, ...], tuple[list[BookClause], list[ClauseChange]]] = {}
    for change in changes:
        clauses = quoter.clauses(change.old) if change.old else []
        groups.setdefault(identity(clauses), (clauses, []))[1].append(change)
    checker = Checker(quoter.rule_set, quoter.book)
    for clauses, own in groups.values():
        edits: dict[int, d.Text] = {}
        unplaced = []
        for change in own:
            found = _edits(quoter, checker, clauses, change)
            if found and found.keys().isdisjoint(edits):
                edits |= found
            else:
                unplaced.append(change)
        yield from quoter.quoted(clauses, edits)
        for change in own:
            summary = change.new.clause.summary if change.new and change not in unplaced else ""
            if summary and change.old and summary != change.old.clause.summary:
                yield d.Paragraph(d.Inserted(summary))
        for change in unplaced:
            yield from [d.Paragraph(say("not_placed"), small=True)] * bool(change.old)
            yield from tracked(change)


def _edits(
    quoter: Quoter, checker: Checker, clauses: Sequence[BookClause], change: ClauseChange
) -> dict[int, d.Text]:
    old, new = change.old_definition, change.new_definition
    if not (clauses and old and new and old.branches and change.alters_mathematics) or old.entry.via:
        return {}
    if "number" in change.aspects or "citations" in change.aspects:
        return {}
    passages = [passage for clause in clauses for passage in clause.passages]
    result = checker.result(old).result
    is_stand_in = any(level.is_stand_in for level in old.entry.case_evidence)
    is_shown = result == Result.AGREES or not (result == Result.DIFFERS or is_stand_in)
    swaps = _swapped_numbers(old, new)
    stating = _equations_for(quoter, old, passages)
    if is_shown and swaps and (edits := _with_numbers(quoter, passages, stating, swaps)):
        return edits
    block = formula_block(new)
    is_same_scope = (old.applies, [b.require for b in old.limits]) == (
        new.applies,
        [b.require for b in new.limits],
    )
    if result == Result.AGREES and is_same_scope and len(stating) == len(old.branches) == 1:
        sides = quoter.sides(stating[0])
        if isinstance(block, d.Equation) and block.lhs and block.tree and not _has_bounds(old, sides):
            inserted = d.Inserted(d.Math(equated([sides[0], block.tree])))
            return {id(stating[0]): [d.Deleted(quoter.shown(stating[0])), " ", inserted]}
    return {}


def _has_bounds(old: Definition, sides: Sequence[Node]) -> bool:
    """Tell whether our formula has numbers that the book's equation leaves to its words."""
    ours, books = ({_value(node) for tree in trees for node in walk(tree)} for trees in (old.trees, sides))
    return bool(ours - books)


def _value(node: Node) -> Decimal | None:
    return Decimal(node.text) if isinstance(node, Number) and not isinstance(node, Option) else None


def _swapped_numbers(old: Definition, new: Definition) -> list[tuple[Decimal, str]]:
    """Return each old number with its new digits, if numbers are all that changes."""
    before, after = list(old.trees), list(new.trees)
    values = [_value(branch.value) if branch.value else None for branch in old.branches]
    if len(after) == 1 and isinstance(after[0], Number) and not (None in values or old.limits or old.applies):
        # One number for every case.
        return [(value, after[0].text) for value in values if value is not None and value != _value(after[0])]
    if len(before) != len(after) or list(map(_shape, before)) != list(map(_shape, after)):
        return []
    pairs = zip(*((node for tree in trees for node in walk(tree)) for trees in (before, after)), strict=True)
    return [
        (Decimal(was.text), now.text)
        for was, now in pairs
        if isinstance(was, Number) and isinstance(now, Number) and _value(was) != _value(now)
    ]


def _shape(tree: Node) -> Node:
    return (
        Number("0") if _value(tree) is not None else with_children(tree, tuple(map(_shape, children(tree))))
    )


def _equations_for(quoter: Quoter, definition: Definition, passages: Sequence[Passage]) -> list[BookEquation]:
    subjects = quoter.names.subjects(definition)
    equations = (piece for passage in passages for piece in passage.pieces if isinstance(piece, BookEquation))
    return [
        equation
        for equation in equations
        if len(sides := quoter.sides(equation)) > 1 and spelling(getattr(sides[0], "text", "")) in subjects
    ]


def _numbers_in(quoter: Quoter, piece: Piece) -> list[Decimal | None]:
    if isinstance(piece, BookEquation) and (sides := quoter.sides(piece)):
        return [_value(node) for side in sides for node in walk(side)]
    text = piece.latex.replace("{,}", ",") if isinstance(piece, BookEquation) else getattr(piece, "text", "")
    return [Decimal(digits.replace(",", ".")) for digits in _NUMBER.findall(text)]


def _with_numbers(
    quoter: Quoter,
    passages: Sequence[Passage],
    stating: Sequence[BookEquation],
    swaps: Sequence[tuple[Decimal, str]],
) -> dict[int, d.Text]:
    """Return the edits for numbers that each stand just once: in the symbol's equations, or in the clause."""
    everywhere = [piece for passage in passages if not passage.is_heading for piece in passage.pieces]
    # A number in a picture cannot be counted.
    is_legible = all(isinstance(piece, Text | BookEquation) for piece in everywhere)
    placed: dict[int, tuple[Piece, dict[Decimal, str]]] = {}
    for number, digits in swaps:
        among: Sequence[Piece] = stating or (everywhere if is_legible else ())
        holders = [piece for piece in among for held in _numbers_in(quoter, piece) if held == number]
        if len(holders) != 1 or sum(other == number for other, _ in swaps) > 1:
            return {}
        if isinstance(holders[0], BookEquation) and not quoter.sides(holders[0]):
            return {}
        placed.setdefault(id(holders[0]), (holders[0], {}))[1][number] = digits
    return {key: _edited(quoter, piece, numbers) for key, (piece, numbers) in placed.items()}


def _edited(quoter: Quoter, piece: Piece, numbers: dict[Decimal, str]) -> d.Text:
    if isinstance(piece, BookEquation):
        old = equated(quoter.sides(piece))
        new = transform(
            old, lambda node: Number(numbers[v]) if (v := _value(node)) in numbers and v is not None else node
        )
        return [d.Deleted(d.Math(old)), " ", d.Inserted(d.Math(new))]
    assert isinstance(piece, Text)
    parts: list[d.Text] = []
    for place, part in enumerate(re.split(f"({_NUMBER.pattern})", piece.text)):
        digits = numbers.get(Decimal(part.replace(",", "."))) if place % 2 else None
        parts += (
            [d.Deleted(part), d.Inserted(digits.replace(".", ",") if "," in part else digits)]
            if digits
            else [part]
        )
    return parts
