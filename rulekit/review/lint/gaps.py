"""Gaps and overlaps between the cases of a clause."""

from collections.abc import Iterator
from itertools import combinations

import numpy as np

from rulekit.evaluate.evaluation import NO_CASE
from rulekit.formula.reference import Reference
from rulekit.formula.tree import Comparison, Logic
from rulekit.library.ruleset import Branch
from rulekit.review.lint.cells import Cases, Cell
from rulekit.review.lint.conditions import condition_of, settled, term_of
from rulekit.review.lint.finding import Finding, Witness, figures_apart
from rulekit.review.lint.regions import choices_text, region_text, runs_of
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
    found: set[str] = set()
    for run in runs_of(cases.cells, lambda cell: not (cell.holding or _is_beyond_a_table(cases, cell))):
        region = region_text(cases, run)
        shown = (
            [] if region in found or len(found) == MAX_GAPS else [one for one in run if _is_gap(cases, one)]
        )
        if shown:
            found.add(region)
            region = region_text(cases, shown)
            where = region or choices_text(shown[0])
            message = f"No case gives a value where {where}." if where else "No case ever holds."
            witness = Witness(cases.name, inputs_at(cases, shown[0].point))
            yield Finding("gap", cases.rule_set, definition.name, message, definition, (), (witness,), region)


def _is_gap(cases: Cases, cell: Cell) -> bool:
    stop = replayed(cases, inputs_at(cases, cell.point)).stop
    return stop is not None and stop.reason.endswith(NO_CASE.lower()) and _is_within_validity(cases, cell)


def _is_beyond_a_table(cases: Cases, cell: Cell) -> bool:
    """A table says by itself that it refers what lies beyond its ends."""
    for branch in cases.definition.branches:
        if not (table := branch.case.table):
            continue
        when, span = branch.when.operands if isinstance(branch.when, Logic) else (None, branch.when)
        assert isinstance(span, Comparison)
        by = term_of(span.operands[len(span.operands) - 2], cases.rule_set, cases.part)
        holds = settled(condition_of(when, cases.rule_set, cases.part), cell.point) is True
        if holds and all(name in cell.point for name in by.arguments):
            rows = [float(row) for row in table.rows]
            if not rows[0] <= by(cell.point) <= rows[-1]:
                return True
    return False


def _is_within_validity(cases: Cases, cell: Cell) -> bool:
    supplied = inputs_at(cases, cell.point)
    if not is_valid(cases, evaluation_of(cases, supplied), BARRING):
        return False
    return cases.designs.is_allowed(supplied) and _can_occur(cases, cell)


def _can_occur(cases: Cases, cell: Cell) -> bool:
    """Where one variable is worked out from another, some sample design must come to the same cases."""
    designs = cases.designs
    bare = {Reference.of(name).name for name in cell.point}
    if not any(cases.rule_set.upstream(name) & (bare - {name}) for name in bare):
        return True
    columns = {name: designs.column(name) for name in cell.point if not name.startswith("given(")}
    for row in np.isfinite(sum(columns.values())).nonzero()[0][:1000]:
        point = {
            **cell.point,
            **{name: designs.scalar(name, column[row]) for name, column in columns.items()},
        }
        holds = [settled(condition, point) for condition in cases.conditions]
        if holds == [True, *(branch in cell.holding for branch in cases.definition.branches)]:
            return True
    return False


def overlaps(cases: Cases) -> Iterator[Finding]:
    found: set[tuple[str, str]] = set()
    for cell in cases.cells:
        stated = [branch for branch in cell.holding if branch.when]
        # A first case that refers is an exception to those after it.
        for first, second in combinations(stated if stated and not stated[0].refer else (), 2):
            if first is not stated[0] or (first.key, second.key) in found:
                continue
            if finding := _overlap(cases, cell, first, second):
                found.add((first.key, second.key))
                yield finding


def _overlap(cases: Cases, cell: Cell, first: Branch, second: Branch) -> Finding | None:
    if (first.value, first.to, first.equation) == (second.value, second.to, second.equation):
        return None
    one, other = formula_of(cases, first), formula_of(cases, second)
    supplied, values = inputs_at(cases, cell.point), "and do not say the same"
    if one and other and first.to == second.to:
        left, right = over_designs(cases, one, cell.point), over_designs(cases, other, cell.point)
        rows = rows_apart(left, right)
        if not len(rows):
            return None
        supplied = completed(cases, cell.point, (one, other), rows[0])
        if not all(name in supplied for name in (*one.arguments, *other.arguments)):
            return None
        if is_rounding(one(supplied), other(supplied), (one, other), supplied):
            return None
        values = "and give {} and {}".format(*figures_apart(one(supplied), other(supplied)))
    value = replayed(cases, supplied)
    if value.branch is not first or not _is_within_validity(cases, cell):
        return None
    where = f" where {region}," if (region := region_text(cases, [cell])) else ""
    message = f"Two cases hold{where} {values}. The first is used."
    witness = Witness(cases.name, supplied, value.value)
    definition = cases.definition
    return Finding(
        "overlap", cases.rule_set, definition.name, message, definition, (first, second), (witness,)
    )
