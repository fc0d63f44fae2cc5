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
from rulekit.evaluate.checks import PASS_LIMIT
from rulekit.evaluate.evaluation import Variation
from rulekit.formula.reference import Reference

BY_RANGE, BY_READINGS = 1, 2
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
    """The least and the most that a utilisation has been, and what alone has turned its verdict."""

    def __init__(self, utilisation: Array) -> None:
        self._start = self.lowest = self.highest = utilisation
        self.causes = np.zeros(len(utilisation), np.uint8)  # BY_RANGE and BY_READINGS, added

    def widen(self, other: Array, rows: Array | None, cause: int) -> None:
        at = slice(None) if rows is None else rows
        start = self._start[at]
        if cause:
            turns = ((start <= PASS_LIMIT) & (other > PASS_LIMIT)) | (
                (start > PASS_LIMIT) & (other <= PASS_LIMIT)
            )
            self.causes[at] |= turns.view(np.uint8) * np.uint8(cause)
        if len(without := np.isnan(start).nonzero()[0]):
            other = other.copy()
            other[without] = NAN  # a row without a utilisation gets no ends
        if rows is None:
            self.lowest, self.highest = np.fmin(self.lowest, other), np.fmax(self.highest, other)
            return
        if self.lowest is self._start:
            self.lowest, self.highest = self._start.copy(), self._start.copy()
        self.lowest[rows] = np.fmin(self.lowest.take(rows), other)
        self.highest[rows] = np.fmax(self.highest.take(rows), other)


class Spread:
    """Takes every row through the ends of the ranges and each combination of its own live readings."""

    def __init__(self, plan: Plan, utilisations: Mapping[str, Array]) -> None:
        self._plan = plan
        self.spans = {name: Span(start) for name, start in utilisations.items()}
        self._ranged = plan.reach(*plan.rule_set.ranged)
        self._strict_ends = dict.fromkeys(plan.rule_set.ranged, Variation(strict_end=True))

    def explore(self, sheet: Sheet, trace: Trace, rows: Mask) -> None:
        """Try the ranges in every row, and in these `rows` the readings that `trace` shows to be live."""
        strict = sheet.varied(self._strict_ends, Origin(sheet, self._ranged))
        self._widen(BY_RANGE, strict, None, self._ranged)
        picks = [(name, reading, both(live, rows)) for name, reading, live in self._live(sheet, trace)]
        self._combine(sheet, strict, None, picks, _combinable(picks))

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
            self._widen(BY_READINGS, varied, here, reached)
            self._widen(0, varied_strict, here, reached & self._ranged)
            later = [
                (quantity, other, both(mask, combinable))
                for quantity, other, mask in picks[index + 1 :]
                if quantity != name
            ]
            if among is not None:
                later = [(quantity, other, settled(pick(mask, among))) for quantity, other, mask in later]
            self._combine(varied, varied_strict, here, later, True)

    def _widen(self, cause: int, sheet: Sheet, rows: Array | None, reached: frozenset[str]) -> None:
        for name, span in self.spans.items():
            if Reference.of(name).name in reached:
                span.widen(usable(sheet[self._plan[name]], sheet.size), rows, cause)


def _combinable(picks: Sequence[Pick]) -> Mask:
    """Return the rows with few enough live readings to try every combination."""
    if 2 ** len(picks) <= ranges_and_readings.MAX_COMBINATIONS:
        return True
    counts: dict[str, Mask] = {}
    for name, _, live in picks:
        counts[name] = counts.get(name, 1.0) + live
    return settled(math.prod(counts.values()) <= ranges_and_readings.MAX_COMBINATIONS)
