"""Steps in a quantity where one case of its formula ends and the next begins."""

import math
from collections import Counter
from collections.abc import Hashable, Iterator
from functools import partial

import numpy as np

from rulekit.analysis.arrays import Evaluator
from rulekit.analysis.roots import grid, roots_on
from rulekit.evaluate.batch.column import Array
from rulekit.evaluate.evaluation import Evaluation
from rulekit.evaluate.value import trace
from rulekit.formula.reference import Reference
from rulekit.library.vocabulary import Scalar
from rulekit.review.lint.borders import Border, beside, borders
from rulekit.review.lint.cases import Cases
from rulekit.review.lint.finding import Finding, figures_apart, with_unit
from rulekit.review.lint.replay import (
    BARRING,
    completed,
    evaluation_of,
    inputs_at,
    is_valid,
    over_designs,
    witness_of,
)
from rulekit.review.lint.rounding import is_rounding, rows_apart

_TRIES_OF_A_BORDER = 3
_TRIES_OF_A_DESIGN = 2

Inputs = dict[str, Scalar]


def jumps(cases: Cases) -> Iterator[Finding]:
    tries: Counter[Hashable] = Counter()
    reported: set[tuple[str, str]] = set()  # a case that steps to several others at one edge counts once
    for border in borders(cases):
        sides = {(branch.key, border.edge.text()) for branch in border.branches}
        if tries[border.key] < _TRIES_OF_A_BORDER and reported.isdisjoint(sides):
            tries[border.key] += 1
            if finding := next(_jumps_at(cases, border), None):
                reported |= sides
                yield finding


def _jumps_at(cases: Cases, border: Border) -> Iterator[Finding]:
    """Look first with each symbol of the two formulas free; if they move together, on a whole design."""
    is_alone = _is_independent(cases, border)
    for row in _promising_rows(cases, border, is_alone):
        local = completed(cases, border.point, border.formulas, row)
        crossings = [(local, border.variable)] if is_alone else _designs_on(cases, border, row)
        for supplied, moved in crossings:
            if moved in supplied and (finding := _measured(cases, border, supplied, moved)):
                yield finding


def _promising_rows(cases: Cases, border: Border, is_alone: bool) -> list[int]:
    """Return sample designs in which the formulas differ: the plainest, the nearest and the worst."""
    left, right = (over_designs(cases, formula, border.point) for formula in border.formulas)
    rows = rows_apart(left, right)
    if len(rows) and not is_alone:
        strays = _strays(cases, border)[rows]
        rows = rows[strays == strays.min()]
    distance = np.abs(cases.designs.column(border.variable) - float(border.point[border.variable]))
    orders = (np.zeros(len(rows)), distance[rows], -np.abs(left - right)[rows])
    picked = (rows[np.argsort(order, kind="stable")[:_TRIES_OF_A_DESIGN]] for order in orders)
    return list(dict.fromkeys(int(row) for some in picked for row in some))


def _strays(cases: Cases, border: Border) -> Array:
    """Count, for each sample design, the choices and worked-out variables outside the cell."""
    designs, count = cases.designs, np.zeros(cases.designs.size)
    evaluate = Evaluator(designs.column, designs.size)
    for subject, bound in border.bounds.items():
        if isinstance(bound, frozenset):
            count += designs.is_input(subject.data) and ~np.isin(designs.column(subject.data), list(bound))
        elif not all(map(designs.is_input, subject.variables)) and subject.variables.isdisjoint(
            border.edge.variables
        ):
            count += ~evaluate.within(subject, bound)
    return count


def _is_independent(cases: Cases, border: Border) -> bool:
    """Return whether the variable can cross the edge while the formulas' other symbols stay as they are."""
    rule_set = cases.rule_set
    behind = rule_set.upstream(Reference.of(border.variable).name)
    symbols = {name for formula in border.formulas for name in formula.arguments} | set(border.point)
    others = (Reference.of(name).name for name in symbols - {border.variable} if name[-1] != ")")
    shared = behind & rule_set.upstream(*others)
    return not any((quantity := rule_set.quantity(name)) and quantity.kind == "number" for name in shared)


def _designs_on(cases: Cases, border: Border, row: int) -> Iterator[tuple[Inputs, str]]:
    """Yield a sample design with one input moved so that it lies on the edge, and which input that is."""
    designs, edge = cases.designs, border.edge
    chosen = {name: value for name, value in inputs_at(cases, border.point).items() if designs.is_input(name)}
    drawn = designs.row(row)
    for subject, bound in border.bounds.items():  # a design keeps each of its choices that the cell admits
        if (
            isinstance(bound, frozenset)
            and subject.data in drawn
            and designs.column(subject.data)[row] in bound
        ):
            chosen.pop(subject.data, None)
    design = {
        name: value for name, value in (drawn | chosen).items() if border.point.get(f"given({name})", True)
    }
    start = Evaluation(cases.rule_set, design)
    used = [value.name for value in trace(*(start[name] for name in edge.variables)) if value.name in design]

    def margin(name: str, at: float) -> float:
        evaluation = Evaluation(cases.rule_set, {**design, name: at})
        point = {variable: evaluation[variable].number for variable in edge.variables}
        return math.nan if None in point.values() else edge.margin(point)  # type: ignore[arg-type]

    # An input that also feeds the other conditions would move the design out of its cell.
    numbers = (name for name, value in border.point.items() if isinstance(value, float))
    others = (Reference.of(name).name for name in numbers if name not in edge.variables)
    feeding = cases.rule_set.upstream(*others)
    for name in sorted(
        filter(designs.is_continuous, used), key=lambda name: Reference.of(name).name in feeding
    ):
        domain = designs.domain(name)
        points = sorted({*grid(domain.low, domain.high, 2), float(design[name])})
        root = next(roots_on(partial(margin, name), points), None)
        if root is not None:
            yield {**design, name: root}, name
            return


def _measured(cases: Cases, border: Border, supplied: Inputs, moved: str) -> Finding | None:
    sides = _both_sides(cases, border, supplied, moved)
    if len(sides) < 2 or _is_continuous(cases, border, sides) or not cases.designs.is_allowed(supplied):
        return None
    sides.sort(key=lambda side: _subject(border, side))
    first, second = (side[cases.name].number or 0.0 for side in sides)
    before, after = figures_apart(first, second)
    change = f" ({(second / first - 1) * 100:+.1f} %)" if first * second > 0 else ""
    edge, definition = border.edge.text(), cases.definition
    message = f"It jumps from {before} to {with_unit(cases.rule_set, cases.name, after)}{change} at {edge}."
    witnesses = tuple(witness_of(cases, side[cases.name], side.supplied) for side in sides)
    return Finding(
        "jump", cases.rule_set, definition.name, message, definition, border.branches, witnesses, edge
    )


def _both_sides(cases: Cases, border: Border, supplied: Inputs, moved: str) -> list[Evaluation]:
    at, quantity = float(supplied[moved]), cases.designs.quantity(moved)
    sides: dict[str, Evaluation] = {}
    for position in (at, beside(at, -1), beside(at, 1)):
        if len(sides) < 2 and not quantity.impossible(position):
            evaluation = evaluation_of(cases, {**supplied, moved: position})
            value = evaluation[cases.name]
            is_usable = value.number is not None and is_valid(cases, evaluation, BARRING)
            if value.branch and value.branch in border.branches and is_usable:
                sides.setdefault(value.branch.key, evaluation)
    return list(sides.values())


def _is_continuous(cases: Cases, border: Border, sides: list[Evaluation]) -> bool:
    first, second = (side[cases.name].number or 0.0 for side in sides)
    arguments = (name for formula in border.formulas for name in formula.arguments)
    point = {name: sides[0][name].number or 0.0 for name in arguments}
    seen = np.abs(cases.designs.column(cases.name))
    seen = seen[np.isfinite(seen)]
    usual = float(np.median(seen)) if first * second <= 0 < len(seen) else 0.0
    return is_rounding(first, second, border.formulas, point, usual)


def _subject(border: Border, side: Evaluation) -> float:
    return border.edge.margin({name: side[name].number or 0.0 for name in border.edge.variables})
