"""Maps values to places along an axis, and chooses its ticks."""

import math
from collections.abc import Iterable

from rulekit.report.charts import Axis


def round_step(at_least: float) -> float:
    """Round a step up to 1, 2 or 5 times a power of ten."""
    power = 10.0 ** math.floor(math.log10(at_least))
    return next(power * factor for factor in (1, 2, 5, 10) if power * factor >= at_least * (1 - 1e-9))


class Scale:
    def __init__(self, axis: Axis, values: Iterable[float], padding: float = 0, whole: bool = False) -> None:
        self.log = axis.log
        self.whole = whole  # counts and years have no ticks between whole numbers
        usable = [self._linear(value) for value in axis.limits or values if self.can_show(value)] or [0, 1]
        self.low, self.high = min(usable), max(usable)
        if self.high - self.low <= 1e-12 * abs(self.high):
            margin = 0.1 * abs(self.high) or 1
            self.low, self.high = self.low - margin, self.high + margin
        elif not axis.limits:
            margin = padding * (self.high - self.low)
            self.low, self.high = self.low - margin * (self.low != 0), self.high + margin
        self.start, self.end = 0.0, 1.0

    def can_show(self, value: float) -> bool:
        return math.isfinite(value) and (value > 0 or not self.log)

    def _linear(self, value: float) -> float:
        return math.log10(value) if self.log else value

    def __call__(self, value: float) -> float:
        linear = self._linear(value) if value > 0 or not self.log else -math.inf
        share = max(-100, min(100, (linear - self.low) / (self.high - self.low)))
        return self.start + share * (self.end - self.start)

    def within(self, value: float) -> float:
        """Return the place of a value, or of the nearer end of the axis."""
        return max(min(self.start, self.end), min(max(self.start, self.end), self(value)))

    def ticks(self, most: int = 8) -> list[tuple[float, str]]:
        if self.log and self.high - self.low >= 1:
            return self._logarithmic_ticks(most)
        low, high = (10**self.low, 10**self.high) if self.log else (self.low, self.high)
        step = max(round_step((high - low) / most), self.whole)
        decimals = max(0, -math.floor(math.log10(step) + 1e-9))
        counts = range(math.ceil(low / step - 1e-9), math.floor(high / step + 1e-9) + 1)
        form = ".6g" if step >= 1e6 else f".{decimals}f"
        return [(count * step, format(count * step, form).replace("-", "−")) for count in counts]

    def _logarithmic_ticks(self, most: int) -> list[tuple[float, str]]:
        span = self.high - self.low
        exponents = range(math.floor(self.low), math.ceil(self.high) + 1, math.ceil(span / most))
        ticks = []
        for exponent in exponents:
            for factor in (1, 2, 5) if span < 3 else (1,):
                value = factor * 10.0**exponent
                power = "10" + str(exponent).translate(str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹"))
                text = (
                    f"{value:g}"
                    if self.low > -3 and self.high < 5
                    else power
                    if factor == 1
                    else f"{factor}×{power}"
                )
                if self.low - 1e-9 <= math.log10(value) <= self.high + 1e-9:
                    ticks.append((value, text))
        return ticks
