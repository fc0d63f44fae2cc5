"""The values over which one number is examined."""

import math
from dataclasses import dataclass

from rulekit.design.values import read_value
from rulekit.files.errors import InputError
from rulekit.formula.reference import Reference
from rulekit.library.vocabulary import Quantity, Scalar, Vocabulary

_UNSTATED_SPAN = 100.0  # stands in for an end that a vocabulary leaves open


@dataclass(frozen=True)
class Domain:
    low: float
    high: float
    typical: float
    is_whole: bool = False
    values: tuple[float, ...] = ()  # of a quantity that takes only a few


def domain_of(quantity: Quantity, thresholds: tuple[float, ...] = ()) -> Domain:
    """Return the plausible range, widened to any threshold outside it, within what is possible."""
    least = quantity.above if quantity.above is not None else quantity.at_least
    most = quantity.below if quantity.below is not None else quantity.at_most
    if quantity.range:
        low, high = quantity.range
    else:
        reach = 2 * max(map(abs, thresholds), default=0) or _UNSTATED_SPAN
        low = least if least is not None else min([0.0, *(mark - reach / 4 for mark in thresholds)])
        high = most if most is not None else max(low, 0) + reach
        low = min(low, high - reach) if least is None else low
    marks = [low, high, *(mark for mark in thresholds if not quantity.impossible(mark))]
    low, high = min(marks), max(marks)
    is_whole = quantity.kind == "integer"
    step = 1 if is_whole else (high - low) / 1000
    low += step * bool(quantity.impossible(low))
    high -= step * bool(quantity.impossible(high))
    typical = between(low, high)
    return Domain(low, high, round(typical) if is_whole else typical, is_whole)


def usual_value(vocabulary: Vocabulary, name: str) -> Scalar | None:
    """Return an input's value in the vocabulary's example design, or else its default."""
    part, bare, _ = Reference.of(name)
    if not (quantity := vocabulary.inputs.get(bare)):
        return None
    by_part = (quantity.example or "").split("|")
    position = vocabulary.part_names.index(part) if part else 0
    try:
        return read_value(name, by_part[min(position, len(by_part) - 1)], quantity)
    except InputError:
        return quantity.default_value


def between(low: float, high: float) -> float:
    """Return a round number well inside a range."""
    middle = math.sqrt(low * high) if low > 0 else (low + high) / 2
    rounded = (float(f"{middle:.{digits}g}") for digits in range(1, 17))
    slack = min(middle - low, high - middle) / 2
    return next((number for number in rounded if abs(number - middle) <= slack), middle)
