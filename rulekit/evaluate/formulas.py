"""Evaluates formulas and conditions for one design, noting which values each used."""

import math
from collections.abc import Callable
from typing import NamedTuple

from rulekit.evaluate.value import Status, Stop, Value, combined
from rulekit.formula.tree import Name, Node
from rulekit.model.compiler import CompiledFormula, compiled, compiled_derivative
from rulekit.model.conditions import Always, Condition, IsAmong, IsSet, Junction, Meets, Not, condition_of
from rulekit.model.roots import root_near
from rulekit.model.ties import meets

NO_REAL_VALUE = Stop(Status.REFER, "The formula has no real value for these inputs.")
NO_SOLUTION = Stop(Status.REFER, "The equation has no solution for these inputs.")

Lookup = Callable[[Name], Value]


class Worked(NamedTuple):
    """A formula or a condition, worked out."""

    result: float | bool | None  # none where there is a stop
    used: tuple[Value, ...]
    stop: Stop | None = None


def _stopped(used: tuple[Value, ...]) -> Worked | None:
    stops = [value.stop for value in used if value.stop]
    return Worked(None, used, combined(stops)) if stops else None


def number(tree: Node, lookup: Lookup) -> Worked:
    return _number(compiled(tree), lookup)


def _number(formula: CompiledFormula, lookup: Lookup) -> Worked:
    used = tuple(map(lookup, formula.arguments))
    if stopped := _stopped(used):
        return stopped
    result = formula(*[value.value for value in used])  # type: ignore[arg-type]
    return Worked(None, used, NO_REAL_VALUE) if math.isnan(result) else Worked(result, used)


def solution(residual: Node, unknown: str, start: Node, lookup: Lookup) -> Worked:
    """Solve an equation for `unknown`, with sympy's derivative."""
    formula, first = compiled(residual), number(start, lookup)
    known = {name: lookup(name) for name in formula.arguments if name.target != unknown}
    used = (*first.used, *known.values())
    if stopped := _stopped(used):
        return stopped
    own = next((name for name in formula.arguments if name not in known), None)
    if first.result is None or own is None:
        return Worked(None, used, NO_SOLUTION)
    slope = compiled_derivative(residual, own)
    values = [known[name].number if name in known else None for name in formula.arguments]

    def point(guess: float) -> list[float]:
        return [guess if value is None else value for value in values]

    root = root_near(lambda guess: formula(*point(guess)), lambda guess: slope(*point(guess)), first.result)
    return Worked(None, used, NO_SOLUTION) if math.isnan(root) else Worked(root, used)


def truth(tree: Node, lookup: Lookup) -> Worked:
    """Decide a condition. An operand that settles an `and` or an `or` is the only one that counts as used."""
    return _truth(condition_of(tree), lookup)


def _truth(condition: Condition, lookup: Lookup) -> Worked:
    match condition:
        case Meets(subject, thresholds):
            found = _number(subject, lookup)
            if found.stop:
                return found
            holds = [meets(found.result, sign, low, high) for sign, _, low, high in thresholds]
            return Worked(all(holds), found.used)
        case IsAmong(choice, words):
            value = lookup(choice)
            return _stopped((value,)) or Worked(value.value in words, (value,))
        case IsSet(flag):
            value = lookup(flag)
            return _stopped((value,)) or Worked(bool(value.value), (value,))
        case Not(operand):
            found = _truth(operand, lookup)
            return found if found.stop else Worked(not found.result, found.used)
        case Junction():
            return _junction(condition, lookup)
        case Always(holds_always):
            return Worked(holds_always, ())


def _junction(junction: Junction, lookup: Lookup) -> Worked:
    used: tuple[Value, ...] = ()
    stops = []
    for operand in junction.operands:
        found = _truth(operand, lookup)
        if found.result is junction.is_or:
            return found
        used += found.used
        stops += [found.stop] if found.stop else []
    return Worked(None, used, combined(stops)) if stops else Worked(not junction.is_or, used)
