"""Formulas and implicit equations over columns: the array form of evaluate/formulas.py."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from rulekit.evaluate.batch.column import (
    NAN,
    Array,
    Codes,
    Column,
    Mask,
    merged_values,
    negated,
    nonzero,
    only,
    pick,
    settled,
    union,
    unless,
)
from rulekit.evaluate.batch.pieces import Piece, Workspace
from rulekit.evaluate.batch.sheet import Sheet, Step
from rulekit.evaluate.formulas import NO_REAL_VALUE, NO_SOLUTION
from rulekit.evaluate.value import Stop
from rulekit.model.array_roots import roots_near

# Picking rows out and putting them back pays only for a minority.
_FEW = 0.5
_MOST = 0.8  # of the rows, for an equation


@dataclass(eq=False)
class Fixed(Step):
    value: Any

    def compute(self, sheet: Sheet) -> Column:
        return Column(self.value)


@dataclass(eq=False)
class Stopped(Step):
    stop: Stop

    def compute(self, sheet: Sheet) -> Column:
        return Column(NAN, sheet.stops.code(self.stop))


@dataclass(eq=False)
class Formula(Step):
    piece: Piece
    arguments: tuple[Step, ...]
    clause: str

    def __post_init__(self) -> None:
        self.uses = frozenset().union(*(step.uses for step in self.arguments))

    def compute(self, sheet: Sheet) -> Column:
        return self.where(sheet, True)

    def where(self, sheet: Sheet, wanted: Mask, keep: bool = True) -> Column:
        """Work it out for the rows of `wanted`. Its value may be for those rows alone.

        With `keep`, a value for all rows serves every formula that is alike.
        """
        values, stop, trace = sheet.gathered(self.arguments)
        if not isinstance(stop, np.ndarray) and stop:
            return Column(NAN, stop, trace)
        rows = None
        if wanted is not True and np.count_nonzero(wanted) < _FEW * sheet.size:
            rows = sheet.workspace.rows_of(wanted)
            value = sheet.workspace.value_at(self.piece, values, rows)
        elif isinstance(stop, np.ndarray) and sheet.size - np.count_nonzero(stop) < _FEW * sheet.size:
            going = np.flatnonzero(stop == 0)
            value = np.ones(sheet.size)  # NaN would slow the functions that read it
            value[going] = sheet.workspace.value_at(self.piece, values, going)
        else:
            value = sheet.workspace.value(self.piece, values, keep and wanted is True)
        if not isinstance(value, np.ndarray):
            value = np.float64(value)
        return Column(value, self._stop(sheet, value, rows, stop, NO_REAL_VALUE), trace)

    def _stop(self, sheet: Sheet, value: Any, rows: Array | None, stop: Codes, why: Stop) -> Codes:
        real = settled(np.isfinite(value))
        if real is True:
            return stop
        failed = negated(real)
        if rows is not None and failed is not True:
            failed, among = np.zeros(sheet.size, bool), failed
            failed[rows] = among
        if (failed := unless(failed, nonzero(stop))) is False:
            return stop
        return union([stop, only(failed, sheet.stops.code(replace(why, clause=self.clause)))])


@dataclass(eq=False)
class SolvedFormula(Formula):
    """An equation to solve in each row. `piece` gives the start."""

    residual: Piece  # of the unknown, then of the steady parts
    slope: Piece | None  # none where the unknown is not in the equation
    steady: Sequence[Piece]  # of the known names
    known: tuple[Step, ...]

    def __post_init__(self) -> None:
        self.uses = frozenset().union(*(step.uses for step in (*self.arguments, *self.known)))

    def where(self, sheet: Sheet, wanted: Mask, keep: bool = True) -> Column:
        values, stop, trace = sheet.gathered((*self.arguments, *self.known))
        wanted = unless(wanted, nonzero(stop))
        if wanted is False:
            return Column(NAN, stop, trace)
        workspace, count = sheet.workspace, len(self.arguments)
        operands = [(self.piece, values[:count]), *((piece, values[count:]) for piece in self.steady)]
        if wanted is True or np.count_nonzero(wanted) > _MOST * sheet.size:
            start, *steady = (workspace.value(*pair, keep=False) for pair in operands)
            value = self._solve(np.broadcast_to(start, sheet.size), steady)
        else:
            rows = workspace.rows_of(wanted)
            start, *steady = (workspace.value_at(*pair, rows) for pair in operands)
            solved = self._solve(np.broadcast_to(start, len(rows)), steady)
            value = merged_values([(wanted, solved)], sheet.size, workspace.rows_of)
        return Column(value, self._stop(sheet, value, None, stop, NO_SOLUTION), trace)

    def _solve(self, start: Array, known: list[Any]) -> Array:
        def newton_step(guess: Array, rows: Array) -> Any:
            if self.slope is None:
                return NAN
            point = [guess, *((pick(value, rows) for value in known) if len(rows) < len(start) else known)]
            workspace = Workspace()
            residual, slope = workspace.value(self.residual, point), workspace.value(self.slope, point)
            with np.errstate(all="ignore"):
                return np.divide(residual, slope)

        return roots_near(newton_step, start)
