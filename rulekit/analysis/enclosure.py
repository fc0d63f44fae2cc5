"""Interval arithmetic: bounds that a term is sure to keep within."""

import math
from collections.abc import Callable, Mapping
from functools import lru_cache

from rulekit.analysis.spans import Span
from rulekit.analysis.term_node import Term
from rulekit.model.functions import FUNCTIONS

Range = tuple[float, float]
ANY: Range = (-math.inf, math.inf)
_SLACK = 1e-14  # more than the rounding of one operation; an end of exactly 0 stays 0
_MAX_BOXES = 200
_NARROW = 1e-6


def widened(low: float, high: float) -> Range:
    if not (low < math.inf and high > -math.inf):  # or NaN
        return ANY
    return low - abs(low) * _SLACK, high + abs(high) * _SLACK


def range_of(span: Span) -> Range:
    return widened(float(span.low), float(span.high))


def _times(first: Range, second: Range) -> Range:
    if first[0] > 0 and second[0] > 0:
        return widened(first[0] * second[0], first[1] * second[1])
    corners = [x * y if x and y else 0.0 for x in first for y in second]
    return widened(min(corners), max(corners))


def _raised(base: Range, exponent: int) -> Range:
    low, high = base
    if exponent < 0:
        if low < 0 < high or low == high == 0:
            return (0, math.inf) if exponent % 2 == 0 else ANY
        return _raised(widened(1 / high if high else -math.inf, 1 / low if low else math.inf), -exponent)
    if exponent == 1:
        return base
    ends = [math.prod([end] * exponent) for end in base]
    return widened(0 if exponent % 2 == 0 and low < 0 < high else min(ends), max(ends))


def _at(name: str, end: float) -> float:
    """Return the value of a function, or the infinity that it tends to there."""
    try:
        return FUNCTIONS[name].on_floats(end)
    except (OverflowError, ValueError):
        return math.inf if end > 0 else -math.inf


def _function(name: str, argument: Range) -> Range:
    low, high = argument
    if (function := FUNCTIONS[name]).slope:
        least, most = function.domain
        return widened(*(_at(name, min(max(end, least), most)) for end in argument[:: function.slope]))
    if name == "cos" and -math.pi < low <= high < math.pi:
        ends = math.cos(low), math.cos(high)
        return widened(min(ends), 1 if low < 0 < high else max(ends))
    if name != "cos" and -math.pi / 2 < low <= high < math.pi / 2:
        return widened(*map(math.sin if name == "sin" else math.tan, argument))
    if name == "sin" and 0 <= low <= high < math.pi:
        return widened(min(math.sin(low), math.sin(high)), 1 if low <= math.pi / 2 else math.sin(low))
    if high - low < _NARROW:  # far from the first turn
        ends = _at(name, low), _at(name, high)
        if name != "tan":
            return widened(min(ends) - (high - low), max(ends) + (high - low))
        if ends[0] <= ends[1]:
            return widened(*ends)
    return ANY if name == "tan" else (-1, 1)


def enclosure(root: Term, known: Mapping[Term, Range]) -> Range:
    """Return bounds that hold wherever the term has a value. `known` bounds variables and other terms."""
    return _Enclosure(known)[root]


class _Enclosure(dict[Term, Range]):
    def __init__(self, known: Mapping[Term, Range]) -> None:
        self._known = known

    def __missing__(self, term: Term) -> Range:
        found = low, high = self._from_arguments(term)
        least, most = self._known.get(term, ANY)
        if low <= most and least <= high:
            found = (low if low > least else least, high if high < most else most)
        self[term] = found
        return found

    def _from_arguments(self, term: Term) -> Range:
        op, args = term.op, term.args
        if op == "var":
            return ANY
        if op == "sum":
            low, high = widened(term.floats[0], term.floats[0])
            for arg, factor in zip(args, term.floats[1:], strict=True):
                least, most = _times(self[arg], (abs(factor), abs(factor)))
                low, high = (low + least, high + most) if factor > 0 else (low - most, high - least)
            return widened(low, high)
        if op == "product":
            result: Range = (1, 1)
            for arg, exponent in zip(args, term.data, strict=True):
                result = _times(result, _raised(self[arg], exponent))
            return result
        if op in ("num", "pi"):
            return widened(*[math.pi if op == "pi" else float(term.data)] * 2)
        if op == "power":
            base, exponent = self[args[0]], args[1]
            if base[0] < 0 and not (exponent.op == "num" and exponent.data.denominator > 1):
                return ANY
            low, high = _function("exp", _times(_function("ln", base), self[exponent]))
            return max(low, 0), high
        if op == "call":
            return _function(term.data, self[args[0]])
        if op == "if" and (holds := self._known.get(args[0])) in ((0, 0), (1, 1)):
            return self[args[1 if holds == (1, 1) else 2]]
        if op in ("min", "max", "if"):
            lows, highs = zip(self[args[-2]], self[args[-1]], strict=True)
            return (max if op == "max" else min)(lows), (min if op == "min" else max)(highs)
        return ANY


def is_positive(bounds: Range) -> bool:
    return bounds[0] > 0


def is_not_negative(bounds: Range) -> bool:
    return bounds[0] >= 0


def is_not_positive(bounds: Range) -> bool:
    return bounds[1] <= 0


def is_not_zero(bounds: Range) -> bool:
    return bounds[0] > 0 or bounds[1] < 0


def _fails_at_a_point(
    term: Term, box: Mapping[Term, Range], movable: list[Term], holds: Callable[[Range], bool]
) -> bool:
    """Try two opposite corners of the box, which saves halving towards them."""
    corners = ({item: (box[item][end], box[item][end]) for item in movable} for end in (0, 1))
    return not all(holds(enclosure(term, {**box, **corner})) for corner in corners)


def always(term: Term, known: Mapping[Term, Range], holds: Callable[[Range], bool]) -> bool:
    """Return whether `holds` is true of the term's bounds throughout, halving the ranges to see."""
    return _always(
        term, tuple([item for item in known.items() if item[0].variables <= term.variables]), holds
    )


@lru_cache(maxsize=8192)
def _always(term: Term, known: tuple[tuple[Term, Range], ...], holds: Callable[[Range], bool]) -> bool:
    movable = [item for item, (low, high) in known if item.op == "var" and math.isfinite(high - low)]
    waiting = [(dict(known), 0)]
    for _ in range(_MAX_BOXES if 0 < len(movable) <= 4 else 1):
        box, depth = waiting.pop()
        if not holds(enclosure(term, box)):
            if not movable or depth > 24 or (not depth and _fails_at_a_point(term, box, movable, holds)):
                return False
            halved = movable[depth % len(movable)]
            low, high = box[halved]
            middle = (low + high) / 2
            waiting += [({**box, halved: half}, depth + 1) for half in ((low, middle), (middle, high))]
        if not waiting:
            return True
    return False
