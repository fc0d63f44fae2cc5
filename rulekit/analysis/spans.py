"""Intervals with exact ends, each open or closed."""

import math
from dataclasses import dataclass
from fractions import Fraction
from functools import lru_cache

End = Fraction | float  # a float only for infinity


@lru_cache(maxsize=4096)
def exact(value: float) -> Fraction:
    """Return the decimal that a float was read from."""
    return Fraction(repr(float(value)))


def _order(first: End, second: End) -> float:
    """Return a number with the sign of first − second. Comparing fractions is several times slower."""
    if type(first) is Fraction and type(second) is Fraction:
        return first.numerator * second.denominator - second.numerator * first.denominator
    if type(first) is Fraction and math.isinf(second):
        return -float(second)
    if type(second) is Fraction and math.isinf(first):
        return float(first)
    return (first > second) - (first < second)


@dataclass(frozen=True)
class Span:
    low: End = -math.inf
    high: End = math.inf
    low_open: bool = False
    high_open: bool = False

    @property
    def is_empty(self) -> bool:
        order = _order(self.low, self.high)
        return order > 0 or (not order and (self.low_open or self.high_open))

    @property
    def is_point(self) -> bool:
        return self.low == self.high

    def __and__(self, other: "Span") -> "Span":
        low = self if (_order(self.low, other.low) or self.low_open - other.low_open) >= 0 else other
        high = self if (_order(self.high, other.high) or other.high_open - self.high_open) <= 0 else other
        return low if low is high else Span(low.low, high.high, low.low_open, high.high_open)

    def __contains__(self, other: "Span") -> bool:
        return self & other == other

    def whole_numbers(self) -> "Span":
        low, high = self.low, self.high
        if isinstance(low, Fraction):
            low = Fraction(math.floor(low) + 1 if self.low_open else math.ceil(low))
        if isinstance(high, Fraction):
            high = Fraction(math.ceil(high) - 1 if self.high_open else math.floor(high))
        return Span(low, high)

    def before(self, scale: Fraction, offset: Fraction) -> "Span":
        """Return where x lies if scale·x + offset lies here."""
        low, high = (self.low - offset) / scale, (self.high - offset) / scale
        if scale > 0:
            return Span(low, high, self.low_open, self.high_open)
        return Span(high, low, self.high_open, self.low_open)

    def union(self, other: "Span", whole: bool = False) -> "Span | None":
        """Join two spans, unless something lies between them. With `whole`, only whole numbers count."""
        first, second = sorted((self, other), key=lambda span: (span.low, span.low_open))
        between = Span(first.high, second.low, not first.high_open, not second.low_open)
        if not (between.whole_numbers() if whole else between).is_empty:
            return None
        last = max((first, second), key=lambda span: (span.high, not span.high_open))
        return Span(first.low, last.high, first.low_open, last.high_open)


def sides(sign: str, threshold: Fraction) -> tuple[Span, ...]:
    """Return where `x sign threshold` holds, then the rest."""
    if sign == "==":
        return (
            Span(threshold, threshold),
            Span(high=threshold, high_open=True),
            Span(threshold, low_open=True),
        )
    return Span(high=threshold, high_open=sign == "<"), Span(threshold, low_open=sign == "<=")
