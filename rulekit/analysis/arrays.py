"""Evaluates terms at many points at once. NaN is "no value"."""

import math
import zlib
from collections.abc import Callable, Iterable, Mapping
from functools import lru_cache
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
_POWERS_OF_TEN = np.array([float(10**places) for places in range(23)])  # each is exact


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
        places = digits - 1 - np.floor(np.log10(np.abs(values + (values == 0))))
        if places.min(initial=0) >= 0 and places.max(initial=0) < len(_POWERS_OF_TEN):
            up = _POWERS_OF_TEN[places.astype(np.intp)]
            return np.asarray(np.rint(values * up) / up)
        up, down = 10.0 ** np.maximum(places, 0), 10.0 ** np.maximum(-places, 0)
        return np.asarray(np.rint(values * up / down) * down / up)


def within(values: Array, span: Span) -> Mask:
    """Return which values lie in a span. A value that ties with an end counts as that end."""
    result = ~np.isnan(values)
    for sign, end in _ends(span):
        result &= meets(values, sign, *band(float(end)))
    return result


def _ends(span: Span) -> list[tuple[str, End]]:
    ends = (">" if span.low_open else ">=", span.low), ("<" if span.high_open else "<=", span.high)
    return [(sign, end) for sign, end in ends if math.isfinite(end)]


def taken(points: Mapping[str, Array], which: Any) -> Points:
    if isinstance(which, np.ndarray) and which.dtype == bool:
        which = which.nonzero()[0]  # positions are several times quicker to pick by
    return {name: values[which] for name, values in points.items()}


def _product(factors: Iterable[Any], exponents: tuple[int, ...]) -> Any:
    """Multiply with one division, as a compiled formula does."""
    above = below = None
    for factor, exponent in zip(factors, exponents, strict=True):
        if exponent > 0:
            power = factor if exponent == 1 else factor**exponent
            above = power if above is None else above * power
        else:
            power = factor if exponent == -1 else factor**-exponent
            below = power if below is None else below * power
    return above if below is None else (1.0 if above is None else above) / below


class Evaluator(dict[Term, Any]):
    """Works out only the cases that some point takes. A condition is a mask while it has no NaN.

    `known` may give the values of a term from elsewhere.
    """

    def __init__(
        self, variable: Callable[[str], Array], count: int, known: Callable[[Term], Any] | None = None
    ) -> None:
        self._variable, self._count, self._known = variable, count, known
        self._gaps: dict[Term, Array | None] = {}

    @classmethod
    def at(cls, points: Points) -> "Evaluator":
        return cls(points.__getitem__, len(next(iter(points.values()), [0])))

    @np.errstate(all="ignore")
    def __call__(self, term: Term) -> Array:
        return self._variable(term.data) if term.op == "var" else self.column(term)

    def column(self, term: Term) -> Array:
        """Return a term's values, for a caller that has silenced numpy's warnings."""
        value = self[term]
        if value.dtype == bool:
            value = value.astype(float)
        elif not _all(np.isfinite(value)):
            value = value + (value - value)  # infinity becomes NaN
        result: Array = value if value.ndim else np.full(self._count, value)
        return result

    @np.errstate(all="ignore")
    def within(self, term: Term, span: Span) -> Mask:
        """Return the points at which a term lies in a span, deciding ties as a condition would."""
        result: Mask = np.isfinite(self[term]) & np.ones(self._count, bool)
        for sign, end in _ends(span):
            result &= self._meets(term, sign, float(end))
        return result

    def __missing__(self, term: Term) -> Any:
        if term.op == "var":
            found = self._variable(term.data)
        elif not term.variables and not (term.partial and term.args):
            found = _constant(term)
        elif self._known is None or (found := self._known(term)) is None:
            found = _OPERATIONS[term.op](self, term)
        self[term] = found
        return found

    def _sum(self, term: Term) -> Any:
        total: Any = term.floats[0] or None
        for factor, arg in zip(term.floats[1:], term.args, strict=True):
            value = self[arg]
            if total is None:
                total = value if factor == 1 else factor * value
            elif factor == -1:
                total = total - value
            else:
                total = total + (value if factor == 1 else factor * value)
        return total

    def _power(self, term: Term) -> Any:
        base, exponent = map(self.__getitem__, term.args)
        result = np.sqrt(base) if not exponent.ndim and exponent == 0.5 else np.power(base, exponent)
        # numpy has 1 for both nan**0 and 1**nan.
        return result if term.args[1].op == "num" else np.where(np.isnan(base + exponent), _NAN, result)

    def _chosen(self, term: Term) -> Any:
        condition, then, otherwise = term.args
        holds = self[condition]
        is_mask = holds.dtype == bool
        taken = holds if is_mask else holds == 1
        marks = taken.tobytes()
        if 0 not in marks:
            return self[then]
        rest = self[otherwise] if is_mask else np.where(holds == 0, self[otherwise], _NAN)
        return np.where(taken, self[then], rest) if 1 in marks else rest

    def _test(self, term: Term) -> Any:
        return self._where_known(self._meets(term.args[0], term.data[0], term.floats[0]), term.args[0])

    def _one_of(self, term: Term) -> Any:
        (subject,), options = term.args, term.data
        value = self[subject]
        if len(options) == 1:
            return self._where_known(value == float(options[0]), subject)
        chosen = _chosen_options(options).take(value.astype(np.intp), mode="clip")
        return self._where_known(chosen, subject)

    def _where_known(self, holds: Any, subject: Term) -> Any:
        if subject not in self._gaps:
            known = np.isfinite(self[subject])
            self._gaps[subject] = None if _all(known) else np.where(known, 0.0, _NAN)
        gaps = self._gaps[subject]
        return holds if gaps is None else holds + gaps

    def _negation(self, term: Term) -> Any:
        holds = self[term.args[0]]
        return ~holds if holds.dtype == bool else 1 - holds

    def _junction(self, term: Term) -> Any:
        is_or, settled, unknown = term.op == "or", None, None
        for holds in map(self.__getitem__, term.args):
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
        if unknown is None or _all(known := settled | (unknown == unknown)):
            return result
        return np.where(known, result, _NAN)

    def _meets(self, subject: Term, sign: str, threshold: float) -> Any:
        if threshold and subject.op != "sum":
            return meets(self[subject], sign, *band(threshold))
        return EXACTLY[sign](self._tied(subject, -threshold), 0)

    def _tied(self, term: Term, offset: float = 0.0) -> Any:
        """Work out `term + offset` so that it is exactly 0 at a tie, as a compiled difference is."""
        if term.op == "sum":
            parts = [
                self[arg] if factor == 1 and self[arg].dtype != bool else factor * self[arg]
                for factor, arg in zip(term.floats[1:], term.args, strict=True)
            ]
            offset += term.floats[0]
            return ON_ARRAYS["net"](*parts, *([offset] if offset else []))
        if term.op == "product":
            pairs = zip(term.args, term.data, strict=True)
            return _product([self._tied(arg) if power > 0 else self[arg] for arg, power in pairs], term.data)
        if term.op in ("min", "max"):
            return ON_ARRAYS[term.op](*map(self._tied, term.args))
        return ON_ARRAYS["net"](self[term])

    def _solved(self, equation: Term) -> Any:
        residual, start = equation.args
        moving = [term for term in subterms(residual) if UNKNOWN in term.variables]
        steady = (arg for term in moving for arg in term.args if UNKNOWN not in arg.variables)
        fixed = {term: self[term] for term in steady}

        def newton_step(guess: Array, rows: Any) -> Any:
            nudge, twice = 1e-7 * np.maximum(1, np.abs(guess)), np.concatenate((rows, rows))
            points = np.concatenate((guess, guess + nudge))
            inner = Evaluator(
                lambda name: points if name == UNKNOWN else self._variable(name)[twice], len(twice)
            )
            inner.update({term: value[twice] if value.ndim else value for term, value in fixed.items()})
            here, beside = np.broadcast_to(inner[residual], len(twice)).reshape(2, -1)
            return here * nudge / (beside - here)

        first = self[start] + np.zeros(self._count)
        return roots_near(newton_step, first) if moving else first * np.nan


@lru_cache(maxsize=8192)
def _constant(term: Term) -> Any:
    return _OPERATIONS[term.op](Evaluator.at({}), term)


@lru_cache(maxsize=1024)
def _chosen_options(options: tuple[int, ...]) -> Mask:
    """Return for each place of a choice whether it is one of these. The last stands for all later places."""
    return np.isin(np.arange(max(options, default=0) + 2), options)


def _all(mask: Any) -> bool:
    return 0 not in mask.tobytes()  # several times quicker than `all` on a short array


_OPERATIONS: dict[str, Callable[[Evaluator, Term], Any]] = {
    "num": lambda _, term: np.float64(term.data.numerator / term.data.denominator),
    "stop": lambda *_: _NAN,
    "over": lambda *_: _NAN,  # a point holds one load case
    "pi": lambda _, term: np.float64(np.pi),
    "sum": Evaluator._sum,
    "product": lambda at, term: _product([at[arg] for arg in term.args], term.data),
    "power": Evaluator._power,
    "call": lambda at, term: ON_ARRAYS[term.data](at[term.args[0]]),
    "min": lambda at, term: np.minimum(*map(at.__getitem__, term.args)),
    "max": lambda at, term: np.maximum(*map(at.__getitem__, term.args)),
    "solve": Evaluator._solved,
    "if": Evaluator._chosen,
    "test": Evaluator._test,
    "one_of": Evaluator._one_of,
    "not": Evaluator._negation,
    "and": Evaluator._junction,
    "or": Evaluator._junction,
}
