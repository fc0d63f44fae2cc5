"""Turns a suspicion into a witness, by giving its inputs to the evaluator."""

from collections.abc import Collection, Iterable, Mapping

import numpy as np

from rulekit.evaluate.batch.column import Array
from rulekit.evaluate.evaluation import Evaluation, Variation
from rulekit.evaluate.formulas import truth
from rulekit.evaluate.value import Value
from rulekit.formula.tree import names
from rulekit.library.ruleset import Branch
from rulekit.library.vocabulary import Scalar
from rulekit.model.compiler import compiled
from rulekit.review.lint.cases import Cases
from rulekit.review.lint.designs import needed_inputs
from rulekit.review.lint.edges import BoundFormula, Point
from rulekit.review.lint.finding import FaultyInputs
from rulekit.review.lint.points import supplied_by

BARRING = ("refer", "reject")


def evaluation_of(cases: Cases, supplied: Mapping[str, Scalar]) -> Evaluation:
    evaluation, definition = Evaluation(cases.rule_set, supplied), cases.definition
    return (
        evaluation.varied({definition.name: Variation(definition.reading)})
        if definition.reading
        else evaluation
    )


def replayed(cases: Cases, supplied: Mapping[str, Scalar]) -> Value:
    return evaluation_of(cases, supplied)[cases.name]


def is_valid(cases: Cases, evaluation: Evaluation, kinds: Collection[str] = ()) -> bool:
    """Return whether the clause's limits, of these kinds or of all, admit the inputs.

    A limit on the clause's own value only guards against a fault, and does not excuse it.
    """
    definition, lookup = cases.definition, evaluation.lookup(cases.part)
    return not any(
        truth(bound.require, lookup).result is False
        for bound in definition.limits
        if (not kinds or bound.limit.then in kinds)
        and all(name.target != definition.name for name in names(bound.require))
    )


def witness_of(cases: Cases, value: Value, supplied: Mapping[str, Scalar]) -> FaultyInputs:
    """Return a witness with only the inputs that were used, provided that those alone give the same."""
    needed = needed_inputs(value, supplied)
    again = replayed(cases, needed)
    return FaultyInputs(
        cases.name,
        needed if (again.value, again.branch) == (value.value, value.branch) else supplied,
        value.value,
    )


def inputs_at(cases: Cases, point: Point) -> dict[str, Scalar]:
    """Return the inputs of a point, with a typical value for each that it only says is given."""
    designs, supplied = cases.designs, supplied_by(point)
    for key, is_given in point.items():
        name = key.removeprefix("given(").removesuffix(")")
        if name != key and is_given and name not in supplied:
            quantity = designs.quantity(name)
            choice: Scalar = quantity.choices[0] if quantity.choices else False
            usual = designs.domain(name).typical if quantity.is_numeric else choice
            supplied[name] = designs.example.get(name, usual)
    return supplied


def formula_of(cases: Cases, branch: Branch) -> BoundFormula | None:
    """Return the formula of a case, or None if it gives no number by a formula."""
    if branch.value is None or branch.equation or not cases.definition.quantity.is_numeric:
        return None
    return BoundFormula.of(branch.value, cases.clause)


def _arguments(cases: Cases, names: Iterable[str], point: Point) -> dict[str, Array]:
    designs, columns = cases.designs, {}
    for name in names:
        column = designs.column(name)
        if name in point or not np.isfinite(column).any():
            column = np.full(len(column), point[name] if name in point else designs.domain(name).typical)
        elif plausible := designs.quantity(name).range:
            column = np.where((column >= plausible[0]) & (column <= plausible[1]), column, np.nan)
        columns[name] = column
    return columns


def over_designs(cases: Cases, formula: BoundFormula, point: Point) -> Array:
    """Return a formula's values at a point, with each sample design supplying what is left open."""
    columns = _arguments(cases, formula.arguments, point)
    with np.errstate(all="ignore"):
        values = compiled(formula.tree).on_arrays(*(columns[name] for name in formula.arguments))
    return np.broadcast_to(values, cases.designs.size)


def completed(cases: Cases, point: Point, formulas: Iterable[BoundFormula], row: int) -> dict[str, Scalar]:
    """Return the point, with the formulas' other arguments from one sample design."""
    columns = _arguments(cases, (name for formula in formulas for name in formula.arguments), point)
    others = {name: float(f"{column[row]:.4g}") for name, column in columns.items() if name not in point}
    return {**inputs_at(cases, point), **others}
