"""Three-valued conditions over columns. A condition's value is false in a row that has a stop."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import reduce

from rulekit.evaluate.batch.column import (
    Column,
    Mask,
    both,
    collapsed,
    either,
    merged_bits,
    negated,
    nonzero,
    only,
    settled,
    union,
    unless,
)
from rulekit.evaluate.batch.formulas import Formula
from rulekit.evaluate.batch.sheet import Sheet, Step
from rulekit.model.conditions import Threshold
from rulekit.model.ties import meets


@dataclass(eq=False)
class Test(Step):
    """A condition that needs all its operands. This one asks whether its only operand is set."""

    operands: tuple[Step, ...]

    def __post_init__(self) -> None:
        self.uses = frozenset().union(*(step.uses for step in self.operands))

    def compute(self, sheet: Sheet) -> Column:
        values, stops, traces = zip(*[_read_once(sheet, step) for step in self.operands], strict=True)
        stop = sheet.stops.combined(stops)
        stopped = nonzero(stop)
        return Column(stopped is not True and unless(self.holds(values), stopped), stop, union(traces))

    def holds(self, values: Sequence[Mask]) -> Mask:
        return settled(values[0])


def _read_once(sheet: Sheet, step: Step) -> Column:
    """Return an operand's column. A formula's is not kept, so that its memory is used again at once."""
    return step.where(sheet, True, keep=False) if isinstance(step, Formula) else sheet[step]


class Not(Test):
    def holds(self, values: Sequence[Mask]) -> Mask:
        return negated(values[0])


@dataclass(eq=False)
class Meets(Test):
    thresholds: tuple[Threshold, ...]

    def holds(self, values: Sequence[Mask]) -> Mask:
        tests = (settled(meets(values[0], sign, low, high)) for sign, _, low, high in self.thresholds)
        return reduce(both, tests)


@dataclass(eq=False)
class Among(Test):
    places: tuple[int, ...]  # among the choices

    def holds(self, values: Sequence[Mask]) -> Mask:
        return reduce(either, (settled(values[0] == place) for place in self.places))


@dataclass(eq=False)
class Junction(Test):
    """One false term settles an `and`, whatever else is missing, and only it counts as used."""

    is_or: bool

    def compute(self, sheet: Sheet) -> Column:
        unsettled: Mask = True
        columns, traces = [], []
        for step in self.operands:
            column = sheet[step]
            passes = negated(column.value) if self.is_or else either(column.value, nonzero(column.stop))
            if passes is not True:
                traces.append((unless(unsettled, passes), column.trace))
                unsettled = both(unsettled, passes)
                if unsettled is False:
                    return Column(self.is_or, 0, merged_bits(traces))
            columns.append(column)
        stop = collapsed(only(unsettled, sheet.stops.combined(column.stop for column in columns)))
        traces.append((unsettled, union(column.trace for column in columns)))
        value = negated(unsettled) if self.is_or else unless(unsettled, nonzero(stop))
        return Column(value, stop, merged_bits(traces))
