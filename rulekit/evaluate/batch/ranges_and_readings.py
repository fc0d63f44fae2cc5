"""How far ranges and other readings move each check: the array form of evaluate/ranges_and_readings.py."""

import math
from collections.abc import Mapping, Sequence

import numpy as np

from rulekit.evaluate import ranges_and_readings
from rulekit.evaluate.batch.column import (
    NAN,
    Array,
    Column,
    Mask,
    Trace,
    both,
    nonzero,
    pick,
    settled,
)
from rulekit.evaluate.batch.plan import Plan
from rulekit.evaluate.batch.sheet import Origin, Sheet
from rulekit.evaluate.evaluation import Variation
from rulekit.formula.reference import Reference

Pick = tuple[str, str, Mask]  # a quantity, one of its readings, and the rows for which that is live


def usable(column: Column, size: int) -> Array:
    """Return the numbers of a column, with NaN in the rows that have a stop."""
    stopped = nonzero(column.stop)
    if stopped is False and isinstance(column.value, np.ndarray):
        return column.value.astype(float, copy=False)
    values = np.empty(size)
    values[:] = column.value
    if stopped is not False:
        values[slice(None) if stopped is True else stopped.nonzero()[0]] = NAN
    return values


class Span:
    """The least and the most that a utilisation has been."""

    def __init__(self, utilisation: Array) -> None:
        self.start = self.low = self.high = utilisation

    def widen(self, other: Array, rows: Array | None) -> None:
        if rows is None:
            self.low, self.high = np.fmin(self.low, other), np.fmax(self.high, other)
            return
        if self.low is self.start:
            self.low, self.high = self.start.copy(), self.start.copy()
        self.low[rows] = np.fmin(self.low.take(rows), other)
        self.high[rows] = np.fmax(self.high.take(rows), other)

    def straddles(self, limit: float) -> Array:
        return (self.low <= limit) & (self.high > limit)


class Spread:
    """Takes every row through the ends of the ranges and each combination of its own live readings."""

    def __init__(self, plan: Plan, utilisations: Mapping[str, Array]) -> None:
        self._plan = plan
        self.over_range = {name: Span(start) for name, start in utilisations.items()}
        self.over_readings = {name: Span(start) for name, start in utilisations.items()}
        self.over_both = {name: Span(start) for name, start in utilisations.items()}
        self._ranged = plan.reach(*plan.rule_set.ranged)
        self._strict_ends = dict.fromkeys(plan.rule_set.ranged, Variation(strict_end=True))

    def explore(self, sheet: Sheet, trace: Trace) -> None:
        strict = sheet.varied(self._strict_ends, Origin(sheet, self._ranged))
        self._widen(self.over_range, strict, None, self._ranged)
        picks = self._live(sheet, trace)
        self._combine(sheet, strict, None, picks, _combinable(picks))

    def ends(self, check: str) -> tuple[Array, Array]:
        """Return a check's lowest and highest utilisation over all that is open; NaN where it has none."""
        lowest = highest = start = self.over_range[check].start
        for span in (self.over_range[check], self.over_readings[check], self.over_both[check]):
            if span.low is not start:
                lowest, highest = np.minimum(lowest, span.low), np.maximum(highest, span.high)
        return lowest, highest

    def _live(self, sheet: Sheet, trace: Trace) -> list[Pick]:
        """Return the live readings, the furthest reaching first, as the last are worked out most often."""
        traces = sheet.traces
        picks = [
            (name, reading, rows)
            for name, definition in self._plan.rule_set.definitions.items()
            for reading in definition.open_readings
            if (rows := traces.rows_with(trace, traces.marks.get((name, reading), 0))) is not False
        ]
        return sorted(picks, key=lambda pick: -len(self._plan.reach(pick[0])))

    def _combine(
        self, lenient: Sheet, strict: Sheet, rows: Array | None, picks: Sequence[Pick], combinable: Mask
    ) -> None:
        """Adds each pick in turn to those that the two sheets already have."""
        for index, (name, reading, live) in enumerate(picks):
            if live is False:
                continue
            among = None if live is True else live.nonzero()[0]
            here = rows if among is None else among if rows is None else rows.take(among)
            reached, variation = self._plan.reach(name), {name: Variation(reading)}
            varied = lenient.varied(variation, Origin(lenient, reached, among))
            varied_strict = strict.varied(
                variation | self._strict_ends, Origin(varied, self._ranged), Origin(strict, reached, among)
            )
            self._widen(self.over_readings, varied, here, reached)
            self._widen(self.over_both, varied_strict, here, reached & self._ranged)
            later = [
                (quantity, other, both(mask, combinable))
                for quantity, other, mask in picks[index + 1 :]
                if quantity != name
            ]
            if among is not None:
                later = [(quantity, other, settled(pick(mask, among))) for quantity, other, mask in later]
            self._combine(varied, varied_strict, here, later, True)

    def _widen(
        self, spans: Mapping[str, Span], sheet: Sheet, rows: Array | None, reached: frozenset[str]
    ) -> None:
        for name, span in spans.items():
            if Reference.of(name).name in reached:
                span.widen(usable(sheet[self._plan[name]], sheet.size), rows)


def _combinable(picks: Sequence[Pick]) -> Mask:
    """Return the rows with few enough live readings to try every combination."""
    if 2 ** len(picks) <= ranges_and_readings.MAX_COMBINATIONS:
        return True
    counts: dict[str, Mask] = {}
    for name, _, live in picks:
        counts[name] = counts.get(name, 1.0) + live
    return settled(math.prod(counts.values()) <= ranges_and_readings.MAX_COMBINATIONS)
