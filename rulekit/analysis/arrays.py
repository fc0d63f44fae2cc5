"""Evaluates terms at many points at once. NaN is "no value"."""

import math
import zlib
from collections.abc import Callable
from functools import lru_cache
from typing import Any

import numpy as np
from numpy.typing import NDArray

from rulekit.analysis.spans import End, Span
from rulekit.analysis.terms import UNKNOWN, Term, subterms
from rulekit.model.array_roots import roots_near
from rulekit.model.functions import on_arrays
from rulekit.model.ties import EXACTLY, band, meets

Array = NDArray[np.float64]
Mask = NDArray[np.bool_]
Points = dict[str, Array]
_CALLS = on_arrays()


@lru_cache(maxsize=1024)
def draws(seed: str, count: int) -> Array:
    """Return numbers from 0 to 1, the same on every run: numpy never changes this generator."""
    return np.random.RandomState(zlib.crc32(seed.encode())).random_sample(count)


def spread(shares: Array, low: float, high: float) -> Array:
    """Evenly over a range, or evenly over its logarithm where it spans more than a decade."""
    if low > 0 and high > 10 * low:
        return np.clip(low * (high / low) ** shares, low, high)
    return np.clip(low + (high - low) * shares, low, high)


def rounded(values: Array, digits: int) -> Array:
    with np.errstate(all="ignore"):
        places = digits - 1 - np.floor(np.log10(np.abs(np.where(values == 0, 1, values))))
        up, down = 10.0 ** np.maximum(places, 0), 10.0 ** np.maximum(-places, 0)
        result: Array = np.round(values * up / down) * down / up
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
            value = self._value(term)
            result: Array = value + (value - value) + np.zeros(self._count)  # infinity becomes NaN
            return result

    def within(self, term: Term, span: Span) -> Mask:
        """Return the points at which a term lies in a span, deciding ties as a condition would."""
        result = ~np.isnan(self(term))
        with np.errstate(all="ignore"):
            for sign, end in _ends(span):
                result &= self._meets(term, sign, end)
        return result

    def _value(self, term: Term) -> Any:
        found = self._done.get(term)
        if found is None:
            found = self._done[term] = (
                self._solved(*term.args) if term.op == "solve" else self._computed(term)
            )
        return found

    def _computed(self, term: Term) -> Any:
        if term.op == "over":  # a point holds one load case
            return np.float64("nan")
        args, data = [self._value(arg) for arg in term.args], term.data
        match term.op:
            case "var":
                return self._variable(data)
            case "num":
                return np.float64(data)
            case "pi":
                return np.float64(np.pi)
            case "sum":
                total = term.floats[0]
                for factor, arg in zip(term.floats[1:], args, strict=True):
                    total = total + (arg if factor == 1 else factor * arg)
                return total
            case "product":
                return _product(args, data)
            case "power":
                return np.where(np.isnan(args[0] + args[1]), np.nan, np.power(*args))
            case "call":
                return _CALLS[data](args[0])
            case "min" | "max":
                return (np.minimum if term.op == "min" else np.maximum)(*args)
            case "if":
                return np.where(args[0] == 1, args[1], np.where(args[0] == 0, args[2], np.nan))
            case "test":
                return np.where(np.isfinite(args[0]), self._meets(term.args[0], *data), np.nan)
            case "one_of":
                return sum(args[0] == option for option in data) + 0.0 * args[0]
            case "not":
                return 1 - args[0]
            case "and" | "or":
                settling = float(term.op == "or")
                settled = sum(arg == settling for arg in args) > 0
                return np.where(settled, settling, 1 - settling + 0 * sum(args))
        return np.float64(np.nan)

    def _meets(self, subject: Term, sign: str, threshold: End) -> Any:
        if threshold and subject.op != "sum":
            return meets(self._value(subject), sign, *band(float(threshold)))
        return EXACTLY[sign](self._tied(subject, -float(threshold)), 0)

    def _tied(self, term: Term, offset: float = 0.0) -> Any:
        """Work out `term + offset` so that it is exactly 0 at a tie, as a compiled difference is."""
        if term.op == "sum":
            parts = [
                factor * self._value(arg) for factor, arg in zip(term.floats[1:], term.args, strict=True)
            ]
            offset += term.floats[0]
            return _CALLS["net"](*parts, *([offset] if offset else []))
        if term.op == "product":
            pairs = zip(term.args, term.data, strict=True)
            return _product(
                [self._tied(arg) if power > 0 else self._value(arg) for arg, power in pairs], term.data
            )
        if term.op in ("min", "max"):
            return _CALLS[term.op](*map(self._tied, term.args))
        return _CALLS["net"](self._value(term))

    def _solved(self, residual: Term, start: Term) -> Any:
        moving = [term for term in subterms(residual) if UNKNOWN in term.variables]
        beside = (arg for term in moving for arg in term.args if UNKNOWN not in arg.variables)
        fixed = {term: self._value(term) for term in beside}

        def newton_step(guess: Array, rows: Any) -> Any:
            known = {term: value[rows] if np.ndim(value) else value for term, value in fixed.items()}

            def at(points: Array) -> Any:
                inner = Evaluator(
                    lambda name: points if name == UNKNOWN else self._variable(name)[rows], len(rows)
                )
                inner._done = dict(known)
                return inner._value(residual)

            nudge, here = 1e-7 * np.maximum(1, np.abs(guess)), at(guess)
            return here * nudge / (at(guess + nudge) - here)

        first = self._value(start) + np.zeros(self._count)
        return roots_near(newton_step, first) if moving else first * np.nan
