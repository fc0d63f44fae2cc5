"""Tells a difference between two terms from what the rounding of floats alone can cause."""

import math
from collections.abc import Sequence

from rulekit.analysis import terms as t
from rulekit.analysis.arrays import Evaluator, Points
from rulekit.analysis.enclosure import Range, enclosure, is_not_zero
from rulekit.analysis.terms import STOP, Term
from rulekit.model.roots import NEWTON_TOLERANCE


def are_apart(left: Sequence[Term], right: Sequence[Term], point: Points) -> bool:
    """Return whether any two terms that face each other differ at one point, whatever the rounding."""
    here = _Point(point)
    return any(
        first is not second and here.are_apart(first, second)
        for first, second in zip(left, right, strict=True)
    )


class _Point:
    def __init__(self, point: Points) -> None:
        self._evaluate = Evaluator.at(point)
        self._known: dict[Term, Range] = {
            t.variable(name): (float(values[0]),) * 2 for name, values in point.items()
        }
        self._seen: set[Term] = set()

    def are_apart(self, left: Term, right: Term) -> bool:
        difference = t.minus(left, right)
        if not (difference.may_stop or difference.branching) and is_not_zero(
            enclosure(difference, self._known)
        ):
            return True
        lacking = [term for term in (left, right) if math.isnan(self._value(term))]
        if lacking:
            return len(lacking) == 1 and self._has_no_value(lacking[0])
        return is_not_zero(self._bounds(difference))

    def _value(self, term: Term) -> float:
        return float(self._evaluate(term)[0])

    def _bounds(self, term: Term) -> Range:
        self._settle(term)
        return enclosure(term, self._known)

    def _settle(self, term: Term) -> None:
        """Note what intervals cannot work out: the case taken, a root, or a power of a negative number."""
        if term in self._seen:
            return
        self._seen.add(term)
        if term.op == "if":
            self._known[term.args[0]] = (self._value(term.args[0]),) * 2
        elif term.op in ("solve", "test", "one_of", "not", "and", "or") or self._is_whole_power(term):
            value = self._value(term)
            width = 10 * NEWTON_TOLERANCE * max(abs(value), 1) if term.op in ("solve", "power") else 0
            self._known[term] = (value - width, value + width)
            return
        for arg in self._used(term):
            self._settle(arg)

    def _is_whole_power(self, term: Term) -> bool:
        is_variable = term.op == "power" and (term.args[1].op != "num" or term.args[1].data.denominator == 1)
        return is_variable and self._value(term.args[0]) < 0

    def _used(self, term: Term) -> Sequence[Term]:
        if term.op != "if":
            return term.args
        holds = self._value(term.args[0])
        return [term.args[0 if math.isnan(holds) else 1 if holds else 2]]

    def _has_no_value(self, term: Term) -> bool:
        """Return False if only rounding may have taken an argument out of its function's domain."""
        if term is STOP or term.op in ("solve", "over"):
            return True
        if lacking := [arg for arg in self._used(term) if math.isnan(self._value(arg))]:
            return any(map(self._has_no_value, lacking))
        if term.op == "power" and self._value(term.args[0]) < 0:
            return self._bounds(term.args[0])[1] < 0
        if term.data in ("asin", "acos"):
            low, high = self._bounds(term.args[0])
            return low > 1 or high < -1
        return True
