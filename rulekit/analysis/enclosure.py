"""Interval arithmetic: bounds that a term is sure to keep within."""

import math
from collections.abc import Callable, Mapping

from rulekit.analysis.spans import Span
from rulekit.analysis.term_node import Term
from rulekit.model.functions import FUNCTIONS

Range = tuple[float, float]
ANY: Range = (-math.inf, math.inf)
_SLACK = 1e-14  # more than the rounding of one operation; an end of exactly 0 stays 0
_MAX_BOXES = 200


def widened(low: float, high: float) -> Range:
    if math.isnan(low) or math.isnan(high) or low == math.inf or high == -math.inf:
        return ANY
    return low - abs(low) * _SLACK, high + abs(high) * _SLACK


def range_of(span: Span) -> Range:
    return widened(float(span.low), float(span.high))


def _times(first: Range, second: Range) -> Range:
    corners = [x * y if x and y else 0.0 for x in first for y in second]
    return widened(min(corners), max(corners))


def _raised(base: Range, exponent: int) -> Range:
    low, high = base
    if exponent < 0:
        if low < 0 < high or low == high == 0:
            return (0, math.inf) if exponent % 2 == 0 else ANY
        return _raised(widened(1 / high if high else -math.inf, 1 / low if low else math.inf), -exponent)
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
        return widened(min(math.sin(low), math.sin(high)), 1)
    return ANY if name == "tan" else (-1, 1)


def enclosure(root: Term, known: Mapping[Term, Range]) -> Range:
    """Return bounds that hold wherever the term has a value. `known` bounds variables and other terms."""
    done: dict[Term, Range] = {}

    def visit(term: Term) -> Range:
        if term not in done:
            (low, high), (least, most) = own(term), known.get(term, ANY)
            done[term] = (max(low, least), min(high, most)) if low <= most and least <= high else (low, high)
        return done[term]

    def own(term: Term) -> Range:
        if term.op in ("num", "pi"):
            return widened(*[math.pi if term.op == "pi" else float(term.data)] * 2)
        if term.op == "sum":
            parts = [
                _times(visit(arg), (float(c), float(c)))
                for arg, c in zip(term.args, term.data[1:], strict=True)
            ]
            lows, highs = zip(widened(float(term.data[0]), float(term.data[0])), *parts, strict=True)
            return widened(sum(lows), sum(highs))
        if term.op == "product":
            result: Range = (1, 1)
            for arg, exponent in zip(term.args, term.data, strict=True):
                result = _times(result, _raised(visit(arg), exponent))
            return result
        if term.op == "power":
            base, exponent_term = visit(term.args[0]), term.args[1]
            if base[0] < 0 and not (exponent_term.op == "num" and exponent_term.data % 1):
                return ANY
            low, high = _function("exp", _times(_function("ln", base), visit(exponent_term)))
            return max(low, 0), high
        if term.op == "call":
            return _function(term.data, visit(term.args[0]))
        if term.op in ("min", "max", "if"):
            lows, highs = zip(*(visit(arg) for arg in term.args[-2:]), strict=True)
            return (max if term.op == "max" else min)(lows), (min if term.op == "min" else max)(highs)
        return ANY

    return visit(root)


def _fails_at_a_point(
    term: Term, box: Mapping[Term, Range], movable: list[Term], holds: Callable[[Range], bool]
) -> bool:
    """Try two opposite corners of the box, which saves halving towards them."""
    corners = ({item: (box[item][end], box[item][end]) for item in movable} for end in (0, 1))
    return not all(holds(enclosure(term, {**box, **corner})) for corner in corners)


def always(term: Term, known: Mapping[Term, Range], holds: Callable[[Range], bool]) -> bool:
    """Return whether `holds` is true of the term's bounds throughout, halving the ranges to see."""
    movable = [
        item
        for item, (low, high) in known.items()
        if item.op == "var" and item.data in term.variables and math.isfinite(high - low)
    ]
    waiting = [({item: ends for item, ends in known.items() if item.variables <= term.variables}, 0)]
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
