"""Evaluates terms at many points at once. NaN is "no value"."""

import math
import zlib
from collections.abc import Callable
from functools import lru_cache, reduce
from typing import Any

import numpy as np
from numpy.typing import NDArray

from rulekit.analysis.spans import End, Span
from rulekit.analysis.terms import UNKNOWN, Term, subterms
from rulekit.model.array_functions import ON_ARRAYS
from rulekit.model.array_roots import roots_near
from rulekit.model.ties import EXACTLY, band, meets

Array = NDArray[np.float64]
Mask = NDArray[np.bool_]
Positions = NDArray[np.intp]
Points = dict[str, Array]
_NAN = np.float64("nan")


@lru_cache(maxsize=1024)
def draws(seed: str, count: int) -> Array:
    """Return numbers from 0 to 1, the same on every run: numpy never changes this generator."""
    return np.random.RandomState(zlib.crc32(seed.encode())).random_sample(count)


def spread(shares: Array, low: float, high: float) -> Array:
    """Evenly over a range, or evenly over its logarithm where it spans more than a decade."""
    values = low * (high / low) ** shares if low > 0 and high > 10 * low else low + (high - low) * shares
    return np.minimum(np.maximum(values, low), high)


def rounded(values: Array, digits: int) -> Array:
    with np.errstate(all="ignore"):
        places = digits - 1 - np.floor(np.log10(np.abs(np.where(values == 0, 1, values))))
        up, down = 10.0 ** np.maximum(places, 0), 10.0 ** np.maximum(-places, 0)
        result: Array = np.rint(values * up / down) * down / up
    return result


def within(values: Array, span: Span) -> Mask:
    """Return which values lie in a span. A value that ties with an end counts as that end."""
    result = ~np.isnan(values)
    for sign, end in _ends(span):
        result &= meets(values, sign, *band(float(end)))
    return result


def _ends(span: Span) -> list[tuple[str, End]]:
    ends = (">" if span.low_open else ">=", span.low), ("<" if span.high_open else "<=", span.high)
    return [(sign, end) for sign, end in ends if math.isfinite(end)]


def taken(points: Points, which: Any) -> Points:
    if isinstance(which, np.ndarray) and which.dtype == bool:
        which = which.nonzero()[0]  # positions are several times quicker to pick by
    return {name: values[which] for name, values in points.items()}


def _product(factors: list[Any], exponents: tuple[int, ...]) -> Any:
    """Multiply with one division, as a compiled formula does."""
    sides: list[Any] = [None, None]
    for factor, exponent in zip(factors, exponents, strict=True):
        power, side = factor if abs(exponent) == 1 else factor ** abs(exponent), exponent < 0
        sides[side] = power if sides[side] is None else sides[side] * power
    above, below = sides
    return above if below is None else (1.0 if above is None else above) / below


class Evaluator:
    """Works out only the cases that some point takes. A condition is a mask while it has no NaN."""

    def __init__(self, variable: Callable[[str], Array], count: int) -> None:
        self._variable, self._count = variable, count
        self._done: dict[Term, Any] = {}

    @classmethod
    def at(cls, points: Points) -> "Evaluator":
        return cls(points.__getitem__, len(next(iter(points.values()), [0])))

    def __call__(self, term: Term) -> Array:
        if term.op == "var":
            return self._variable(term.data)
        with np.errstate(all="ignore"):
            return self.values(term)

    def values(self, term: Term) -> Array:
        """Return a term's values, for a caller that has silenced numpy's warnings."""
        value = self._value(term)
        if value.dtype == bool:
            value = value.astype(float)
        elif not _all(np.isfinite(value)):
            value = value + (value - value)  # infinity becomes NaN
        result: Array = value if value.ndim else np.full(self._count, value)
        return result

    def within(self, term: Term, span: Span) -> Mask:
        """Return the points at which a term lies in a span, deciding ties as a condition would."""
        with np.errstate(all="ignore"):
            result: Mask = np.isfinite(self._value(term)) & np.ones(self._count, bool)
            for sign, end in _ends(span):
                result &= self._meets(term, sign, float(end))
        return result

    def _value(self, term: Term) -> Any:
        found = self._done.get(term)
        if found is None:
            found = self._done[term] = _OPERATIONS[term.op](self, term)
        return found

    def _sum(self, term: Term) -> Any:
        total = term.floats[0] or None
        for place, arg in enumerate(term.args, 1):
            factor, value = term.floats[place], self._value(arg)
            if total is None:
                total = value if factor == 1 else factor * value
            else:
                total = (
                    total + value
                    if factor == 1
                    else total - value
                    if factor == -1
                    else total + factor * value
                )
        return total

    def _power(self, term: Term) -> Any:
        base, exponent = map(self._value, term.args)
        result = np.sqrt(base) if not exponent.ndim and exponent == 0.5 else np.power(base, exponent)
        # numpy has 1 for both nan**0 and 1**nan.
        return result if term.args[1].op == "num" else np.where(np.isnan(base + exponent), _NAN, result)

    def _chosen(self, term: Term) -> Any:
        condition, then, otherwise = term.args
        holds = self._value(condition)
        is_mask = holds.dtype == bool
        taken = holds if is_mask else holds == 1
        if _all(taken):
            return self._value(then)
        rest = self._value(otherwise)
        rest = rest if is_mask else np.where(holds == 0, rest, _NAN)
        return np.where(taken, self._value(then), rest) if 1 in taken.tobytes() else rest

    def _test(self, term: Term) -> Any:
        subject = term.args[0]
        return _where_known(self._meets(subject, term.data[0], term.floats[0]), self._value(subject))

    def _one_of(self, term: Term) -> Any:
        value = self._value(term.args[0])
        return _where_known(
            reduce(np.logical_or, [value == option for option in term.data] or [np.False_]), value
        )

    def _negation(self, term: Term) -> Any:
        holds = self._value(term.args[0])
        return ~holds if holds.dtype == bool else 1 - holds

    def _junction(self, term: Term) -> Any:
        is_or, settled, unknown = term.op == "or", None, None
        for holds in map(self._value, term.args):
            if holds.dtype != bool:
                unknown = holds if unknown is None else unknown + holds
                holds = holds == is_or
            elif not is_or:
                holds = ~holds
            settled = holds if settled is None else settled | holds
            if _all(settled):
                return np.bool_(is_or)
        assert settled is not None
        result = settled if is_or else ~settled
        return result if unknown is None else _where_known(result, np.where(settled, 0.0, unknown))

    def _meets(self, subject: Term, sign: str, threshold: float) -> Any:
        if threshold and subject.op != "sum":
            return meets(self._value(subject), sign, *band(threshold))
        return EXACTLY[sign](self._tied(subject, -threshold), 0)

    def _tied(self, term: Term, offset: float = 0.0) -> Any:
        """Work out `term + offset` so that it is exactly 0 at a tie, as a compiled difference is."""
        if term.op == "sum":
            parts = [
                factor * self._value(arg) for factor, arg in zip(term.floats[1:], term.args, strict=True)
            ]
            offset += term.floats[0]
            return ON_ARRAYS["net"](*parts, *([offset] if offset else []))
        if term.op == "product":
            pairs = zip(term.args, term.data, strict=True)
            return _product(
                [self._tied(arg) if power > 0 else self._value(arg) for arg, power in pairs], term.data
            )
        if term.op in ("min", "max"):
            return ON_ARRAYS[term.op](*map(self._tied, term.args))
        return ON_ARRAYS["net"](self._value(term))

    def _solved(self, equation: Term) -> Any:
        residual, start = equation.args
        moving = [term for term in subterms(residual) if UNKNOWN in term.variables]
        beside = (arg for term in moving for arg in term.args if UNKNOWN not in arg.variables)
        fixed = {term: self._value(term) for term in beside}

        def newton_step(guess: Array, rows: Any) -> Any:
            known = {term: value[rows] if value.ndim else value for term, value in fixed.items()}

            def at(points: Array) -> Any:
                def variable(name: str) -> Array:
                    return points if name == UNKNOWN else self._variable(name)[rows]

                inner = Evaluator(variable, len(rows))
                inner._done = dict(known)
                return inner._value(residual)

            nudge, here = 1e-7 * np.maximum(1, np.abs(guess)), at(guess)
            return here * nudge / (at(guess + nudge) - here)

        first = self._value(start) + np.zeros(self._count)
        return roots_near(newton_step, first) if moving else first * np.nan


def _all(mask: Any) -> bool:
    return 0 not in mask.tobytes()  # several times quicker than `all` on a short array


def _where_known(holds: Any, subject: Any) -> Any:
    known = np.isfinite(subject)
    return holds if _all(known) else np.where(known, holds, _NAN)


_OPERATIONS: dict[str, Callable[[Evaluator, Term], Any]] = {
    "var": lambda at, term: at._variable(term.data),
    "num": lambda _, term: np.float64(term.data.numerator / term.data.denominator),
    "stop": lambda *_: _NAN,
    "over": lambda *_: _NAN,  # a point holds one load case
    "pi": lambda _, term: np.float64(np.pi),
    "sum": Evaluator._sum,
    "product": lambda at, term: _product(list(map(at._value, term.args)), term.data),
    "power": Evaluator._power,
    "call": lambda at, term: ON_ARRAYS[term.data](at._value(term.args[0])),
    "min": lambda at, term: np.minimum(*map(at._value, term.args)),
    "max": lambda at, term: np.maximum(*map(at._value, term.args)),
    "solve": Evaluator._solved,
    "if": Evaluator._chosen,
    "test": Evaluator._test,
    "one_of": Evaluator._one_of,
    "not": Evaluator._negation,
    "and": Evaluator._junction,
    "or": Evaluator._junction,
}
