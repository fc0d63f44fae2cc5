"""Three-valued conditions over columns. A condition's value is false in a row that has a stop."""

from dataclasses import dataclass
from typing import Any

from rulekit.evaluate.batch.column import (
    Column,
    Mask,
    both,
    collapsed,
    either,
    negated,
    nonzero,
    only,
    settled,
    unless,
)
from rulekit.evaluate.batch.formulas import Formula
from rulekit.evaluate.batch.sheet import Sheet, Step
from rulekit.evaluate.batch.traces import Portion
from rulekit.model.conditions import Threshold
from rulekit.model.ties import meets


@dataclass(eq=False)
class Test(Step):
    """A condition on one operand. This one asks whether it is set."""

    operand: Step

    def __post_init__(self) -> None:
        self.uses = self.operand.uses

    def compute(self, sheet: Sheet) -> Column:
        operand = self.operand
        # A formula's column is not kept, so that its memory is used again at once.
        value, stop, trace = operand.where(sheet, True, False) if type(operand) is Formula else sheet[operand]
        if (stopped := nonzero(stop)) is False:
            return Column(self.holds(value), 0, trace)
        return Column(stopped is not True and unless(self.holds(value), stopped), stop, trace)

    def holds(self, value: Any) -> Mask:
        return settled(value)


class Not(Test):
    def holds(self, value: Any) -> Mask:
        return negated(value)


@dataclass(eq=False)
class Meets(Test):
    thresholds: tuple[Threshold, ...]

    def holds(self, value: Any) -> Mask:
        rows: Mask = True
        for sign, _, low, high in self.thresholds:
            rows = both(rows, settled(meets(value, sign, low, high)))
        return rows


@dataclass(eq=False)
class Among(Test):
    places: tuple[int, ...]  # among the choices

    def holds(self, value: Any) -> Mask:
        rows: Any = False
        for place in self.places:
            rows = value == place if rows is False else rows | (value == place)
        return settled(rows)


@dataclass(eq=False)
class Junction(Step):
    """One false term settles an `and`, whatever else is missing, and only it counts as used."""

    operands: tuple[Step, ...]
    is_or: bool

    def __post_init__(self) -> None:
        self.uses = frozenset().union(*(step.uses for step in self.operands))

    def compute(self, sheet: Sheet) -> Column:
        is_or = self.is_or
        so_far: Mask = not is_or  # the rows that an `or` has settled, or that an `and` has not
        portions: list[Portion] = []
        stop, trace = 0, 0
        for step in self.operands:
            holds, own_stop, own_trace = sheet[step]
            before = so_far
            so_far = either(before, holds) if is_or else both(before, either(holds, nonzero(own_stop)))
            if so_far is not before:
                portions.append((so_far, before, own_trace) if is_or else (before, so_far, own_trace))
                if so_far is is_or:
                    return Column(is_or, 0, sheet.traces.merged(portions))
            trace |= own_trace
            if own_stop is not stop:
                stop = sheet.stops.combined(stop, own_stop)
        portions.append((True, so_far, trace) if is_or else (so_far, False, trace))
        if nonzero(stop) is not False:
            stop = collapsed(only(negated(so_far) if is_or else so_far, stop))
            return Column(
                so_far if is_or else unless(so_far, nonzero(stop)), stop, sheet.traces.merged(portions)
            )
        return Column(so_far, 0, sheet.traces.merged(portions))
