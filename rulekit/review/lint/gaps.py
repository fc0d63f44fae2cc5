"""Gaps and overlaps between the cases of a clause."""

from collections.abc import Iterator

import numpy as np

from rulekit.analysis import terms as t
from rulekit.analysis.arrays import Evaluator
from rulekit.analysis.cells import Cell
from rulekit.analysis.regions import contains, merged
from rulekit.evaluate.evaluation import NO_CASE
from rulekit.evaluate.formulas import number, truth
from rulekit.formula.reference import Reference
from rulekit.formula.tree import Comparison, Logic, names
from rulekit.library.quantity import NOT_STATED
from rulekit.library.ruleset import Branch
from rulekit.model.ties import COMPARE
from rulekit.review.lint.cases import Cases
from rulekit.review.lint.edges import Point
from rulekit.review.lint.finding import FaultyInputs, Finding, figures_apart
from rulekit.review.lint.points import points_in
from rulekit.review.lint.regions import choices_text, region_text
from rulekit.review.lint.replay import (
    BARRING,
    completed,
    evaluation_of,
    formula_of,
    inputs_at,
    is_valid,
    over_designs,
    replayed,
)
from rulekit.review.lint.rounding import is_rounding, rows_apart

MAX_GAPS = 6  # of one clause; mending these shows the next


def gaps(cases: Cases) -> Iterator[Finding]:
    definition = cases.definition
    if definition.name in cases.rule_set.vocabulary.inputs:
        return  # where no case works it out, the design must give it
    shown = [
        (dict(cell.bounds), point)
        for cell in cases.cells
        if not cases.holding(cell) and (point := _point_of_a_gap(cases, cell)) is not None
    ]
    by_text: dict[str, Point] = {}
    for region in merged([bounds for bounds, _ in shown], cases.space):
        witness = next(point for bounds, point in shown if contains(region, bounds))
        by_text.setdefault(region_text(cases, region), witness)
    for text, point in list(by_text.items())[:MAX_GAPS]:
        where = text or choices_text(point)
        message = f"No case gives a value where {where}." if where else "No case ever holds."
        witnesses = (FaultyInputs(cases.name, inputs_at(cases, point)),)
        yield Finding("gap", cases.rule_set, definition.name, message, definition, (), witnesses, text)


def _point_of_a_gap(cases: Cases, cell: Cell) -> Point | None:
    for point in points_in(cases, cell):
        stop = replayed(cases, inputs_at(cases, point)).stop
        has_no_case = stop is not None and stop.reason.endswith(NO_CASE.lower())
        if has_no_case and not _is_beyond_a_table(cases, point) and _is_within_validity(cases, cell, point):
            return point
    return None


def _is_beyond_a_table(cases: Cases, point: Point) -> bool:
    """Return whether a table says by itself that it refers the point, which lies beyond its ends."""
    lookup = evaluation_of(cases, inputs_at(cases, point)).lookup(cases.part)
    for branch in cases.definition.branches:
        if not (table := branch.case.table):
            continue
        when, span = branch.when.operands if isinstance(branch.when, Logic) else (None, branch.when)
        assert isinstance(span, Comparison)
        by, rows = number(span.operands[-2], lookup).result, [float(row) for row in table.rows]
        is_chosen = by is not None and (when is None or truth(when, lookup).result)
        if is_chosen and (COMPARE["<"](by, rows[0]) or COMPARE[">"](by, rows[-1])):
            return True
    return False


def _is_within_validity(cases: Cases, cell: Cell, point: Point) -> bool:
    supplied = inputs_at(cases, point)
    if not is_valid(cases, evaluation_of(cases, supplied), BARRING):
        return False
    return cases.designs.is_allowed(supplied) and _can_occur(cases, cell, point)


def _can_occur(cases: Cases, cell: Cell, point: Point) -> bool:
    """Return whether a sample design has the same cases, where one variable follows from another."""
    designs, bare = cases.designs, {Reference.of(name).name for name in point}
    if not any(cases.rule_set.upstream(name) & (bare - {name}) for name in bare):
        return True
    columns = {
        name: np.full(designs.size, float(point.get(name, 0)))
        if name.startswith("given(")
        else designs.column(name)
        for name in cases.space.domains
    }
    evaluate = Evaluator.at(columns)
    alike = [
        evaluate(term) == (here is t.TRUE) for term, here in zip(cases.conditions, cell.terms, strict=True)
    ]
    return bool(np.all(alike, axis=0).any())


def overlaps(cases: Cases) -> Iterator[Finding]:
    found: set[tuple[str, str]] = set()
    for cell in cases.cells:
        stated = [branch for branch in cases.holding(cell) if branch.when]
        # A first case that refers is an exception to those after it.
        for later in stated[1:] if stated and not stated[0].refer else ():
            first = stated[0]
            if (
                (first.key, later.key) in found
                or first.trees[1:] == later.trees[1:]
                or _is_exception(first, later, cases)
            ):
                continue
            tried = (_overlap(cases, cell, point, first, later) for point in points_in(cases, cell))
            if finding := next(filter(None, tried), None):
                found.add((first.key, later.key))
                yield finding


def _is_exception(first: Branch, later: Branch, cases: Cases) -> bool:
    """Tell whether a case is marked as an exception, or is for a finer choice than a later case."""

    def finer_inputs(branch: Branch) -> set[str]:
        tested = (name.target for name in (names(branch.when) if branch.when else ()))
        return {
            name for name in tested if (item := cases.rule_set.quantity(name)) and item.default == NOT_STATED
        }

    return first.case.exception or bool(finer_inputs(first) - finer_inputs(later))


def _overlap(cases: Cases, cell: Cell, point: Point, first: Branch, second: Branch) -> Finding | None:
    used, unused = formula_of(cases, first), formula_of(cases, second)
    supplied, values = inputs_at(cases, point), "and do not say the same"
    if used and unused and first.to == second.to:
        left, right = over_designs(cases, used, point), over_designs(cases, unused, point)
        rows = rows_apart(left, right)
        if not len(rows):
            return None
        supplied = completed(cases, point, (used, unused), rows[0])
        if not all(name in supplied for name in (*used.arguments, *unused.arguments)):
            return None
        if is_rounding(used(supplied), unused(supplied), (used, unused), supplied):
            return None
        values = "and give {} and {}".format(*figures_apart(used(supplied), unused(supplied)))
    value = replayed(cases, supplied)
    if value.branch is not first or not _is_within_validity(cases, cell, point):
        return None
    where = f" where {region}," if (region := region_text(cases, cell.bounds)) else ""
    message = f"Two cases apply{where} {values}. The first is used."
    witness = FaultyInputs(cases.name, supplied, value.value)
    definition = cases.definition
    return Finding(
        "overlap", cases.rule_set, definition.name, message, definition, (first, second), (witness,)
    )
