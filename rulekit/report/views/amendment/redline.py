"""One clause before and after a change: side by side, and as tracked changes."""

from collections.abc import Iterator
from dataclasses import replace
from difflib import SequenceMatcher

from rulekit.amendment.changes import ClauseChange, number_of
from rulekit.compare.marks import differing_terms
from rulekit.formula.parser import parse
from rulekit.formula.tree import Node, children, walk, with_children
from rulekit.library.amendment.entries import DRAFT, mark_of
from rulekit.library.evidence import Evidence
from rulekit.library.ruleset import Definition
from rulekit.library.source import Entry
from rulekit.report.document import (
    Block,
    Case,
    Cases,
    Change,
    Deleted,
    Equation,
    Inserted,
    Math,
    Muted,
    Panel,
    Paragraph,
    SideBySide,
    Strong,
    Text,
)
from rulekit.report.prose import joined
from rulekit.report.views.clauses import evidence_levels, formula_block
from rulekit.report.views.common import evidence_badge


def side_by_side(change: ClauseChange, titles: tuple[str, str]) -> SideBySide:
    old = _side(change, change.old, change.old_definition, change.new_definition)
    new = _side(change, change.new, change.new_definition, change.old_definition)
    return SideBySide([Panel(titles[0], list(old)), Panel(titles[1], list(new), highlight=True)])


def _side(
    change: ClauseChange, entry: Entry | None, own: Definition | None, other: Definition | None
) -> Iterator[Block]:
    if entry is None:
        yield Paragraph(Muted("No such clause."))
        return
    aspects, clause = set(change.aspects), entry.clause
    # Beside a draft's number, "printed" would read as if the draft had been published.
    hidden = (Evidence.GIVEN, Evidence.PRINTED) if mark_of(entry) == DRAFT else (Evidence.GIVEN,)
    levels = [level for level in (evidence_levels(own) if own else ()) if level not in hidden]
    yield Paragraph(joined([Strong(entry.label), clause.title, *map(evidence_badge, levels)], " "))
    if clause.summary and aspects & {"wording", "added", "deleted"}:
        yield Paragraph(clause.summary)
    if own and (change.alters_mathematics or not aspects & {"number", "wording", "citations"}):
        marked = differing_terms(list(own.trees), list(other.trees)) if other else set()
        marked |= set(_rewritten(own, other)) if other else set()
        if own.branches:
            yield formula_block(own, marked)
            yield from _changed_rows(own, other)
        if not other or _conditions(own) != _conditions(other):
            yield from (Paragraph(text, small=True) for text in _conditions(own))
    if clause.cites and aspects & {"citations", "added", "deleted"}:
        yield Paragraph(["Cites ", Strong(", ".join(clause.cites)), "."])


def _rewritten(own: Definition, other: Definition) -> Iterator[Node]:
    """Find the least term that holds a case's change, as a dropped factor leaves nothing to mark."""
    if len(own.branches) != len(other.branches):
        return
    for ours, theirs in zip(own.branches, other.branches, strict=True):
        term, counterpart = ours.value, theirs.value
        while term and counterpart and term != counterpart:
            pairs = [
                pair
                for pair in zip(children(term), children(counterpart), strict=False)
                if pair[0] != pair[1]
            ]
            if pairs and _is_same_operation(term, counterpart) and len(pairs) == 1:
                term, counterpart = pairs[0]
                continue
            is_wrapped = term in walk(counterpart) or counterpart in walk(term)
            if term is not ours.value and not is_wrapped:
                yield term
            break


def _is_same_operation(node: Node, other: Node) -> bool:
    return len(children(node)) == len(children(other)) and with_children(node, children(other)) == other


def _changed_rows(own: Definition, other: Definition | None) -> Iterator[Block]:
    """List the points that differ in an interpolated table, which has no terms to mark."""
    ours, theirs = _points(own), _points(other)
    if theirs and (changed := [point for point in ours if point not in theirs]):
        points: list[Text] = [[Math(parse(value), {parse(value)}), f" at {key}"] for key, value in changed]
        yield Paragraph(["Rows that differ: ", *joined(points, "; ")], small=True)


def _points(definition: Definition | None) -> list[tuple[str, str]]:
    tables = (case.table for case in definition.entry.clause.all_cases) if definition else ()
    return [point for table in tables if table and table.between != "none" for point in table.rows.items()]


def _conditions(definition: Definition | None) -> list[Text]:
    if definition is None:
        return []
    texts: list[Text] = [["Applies where ", Math(definition.applies), "."]] if definition.applies else []
    for node in definition.limits:
        texts.append(["Unless ", Math(node.require), ": ", node.limit.message])
    return texts


def tracked(change: ClauseChange) -> Iterator[Block]:
    """Set a clause as tracked changes: accepting all gives the new clause, and rejecting all the old."""
    old, new = (_words(entry) for entry in (change.old, change.new))
    yield Paragraph(Strong([_swapped(old[0], new[0]), _swapped(old[1], new[1])]))
    if {"wording", "added", "deleted"} & set(change.aspects) and (old[2] or new[2]):
        yield Paragraph(_swapped(old[2], new[2]))
    before, after = (
        (change.old_definition, change.new_definition) if change.alters_mathematics else (None, None)
    )
    yield from _tracked_formula(
        *(formula_block(side) if side and side.branches else None for side in (before, after))
    )
    was, now = _conditions(before), _conditions(after)
    yield from (Paragraph(Deleted(text), small=True) for text in was if text not in now)
    yield from (Paragraph(text if text in was else Inserted(text), small=True) for text in now)
    if old[3] or new[3]:
        yield Paragraph(_swapped(old[3], new[3]))


def _words(entry: Entry | None) -> tuple[str, str, str, str]:
    if entry is None:
        return "", "", "", ""
    clause = entry.clause
    return (
        number_of(entry),
        clause.title,
        clause.summary,
        f"Cites {', '.join(clause.cites)}" * bool(clause.cites),
    )


def _swapped(old: str, new: str) -> Text:
    """Mark the change from one text to another, word by word."""
    before, after = ([f"{word} " for word in text.split()] for text in (old, new))
    pieces: list[Text] = []
    for kind, start, end, first, last in SequenceMatcher(None, before, after, autojunk=False).get_opcodes():
        gone, come = "".join(before[start:end]), "".join(after[first:last])
        pieces += (
            [come] if kind == "equal" else [*[Deleted(gone)] * bool(gone), *[Inserted(come)] * bool(come)]
        )
    return pieces


def _identity(item: Case | Equation) -> str:
    return repr((item.value, item.when) if isinstance(item, Case) else (item.lhs, item.tree))


def _tracked_formula(old: Block | None, new: Block | None) -> Iterator[Block]:
    if isinstance(old, Cases) and isinstance(new, Cases):
        matcher = SequenceMatcher(None, list(map(_identity, old.cases)), list(map(_identity, new.cases)))
        cases: list[Case] = []
        for kind, start, end, first, last in matcher.get_opcodes():
            if kind != "equal":
                cases += [replace(case, change="deleted", note="") for case in old.cases[start:end]]
            mark: Change | None = None if kind == "equal" else "inserted"
            cases += [replace(case, change=mark, note="") for case in new.cases[first:last]]
        yield replace(new, cases=cases)
    elif isinstance(old, Equation) and isinstance(new, Equation) and _identity(old) == _identity(new):
        yield new
    else:
        yield from _wholly(old, "deleted")
        yield from _wholly(new, "inserted")


def _wholly(block: Block | None, change: Change) -> Iterator[Block]:
    if isinstance(block, Equation):
        yield replace(block, change=change)
    elif isinstance(block, Cases):
        yield replace(block, cases=[replace(case, change=change, note="") for case in block.cases])
