"""The columns of one chunk of rows under one rule set, each worked out on demand and once."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from rulekit.design.columns import Supplied
from rulekit.evaluate.batch.column import Array, Codes, Column, Mask, Stops, Trace, pick, settled
from rulekit.evaluate.batch.pieces import Workspace
from rulekit.evaluate.batch.traces import Traces
from rulekit.evaluate.evaluation import Variation


class Step:
    """A name, formula or condition, bound to its part. Equal steps are one object."""

    uses: frozenset[str] = frozenset()  # the names that it reads, without their parts

    def compute(self, sheet: "Sheet") -> Column:
        raise NotImplementedError


@dataclass
class Findings:
    """What the plain evaluation meets."""

    broken: dict[tuple[str, int], Mask] = field(default_factory=dict)  # by full name and limit
    assumed: dict[str, None] = field(default_factory=dict)
    bases: dict[str, None] = field(default_factory=dict)  # of the substitutes for referrals; each has a mark


@dataclass(frozen=True)
class Origin:
    """Another sheet, whose columns hold here too unless they use a name in `changed`."""

    sheet: "Sheet"
    changed: frozenset[str]
    rows: Array | None = None  # which of its rows these are; none for all


class Sheet(dict[Step, Column]):
    def __init__(
        self,
        size: int,
        supplied: Mapping[str, Supplied],
        stops: Stops,
        origins: tuple[Origin, ...] = (),
        variations: Mapping[str, Variation] | None = None,
    ) -> None:
        self.size = size
        self.stops = stops
        self.origins = origins
        self.variations = variations or {}
        self.supplied = supplied  # read only by the plain sheet
        self.findings = None if origins else Findings()  # a varied sheet gives values and stops, no trace
        self.traces = Traces()
        self.workspace = Workspace()
        self._inherited: Mapping[Step, Column] = {}
        self._rows: Array = np.arange(0)  # of the inherited columns

    def of_rows(self, rows: Array, inherited: Mapping[Step, Column]) -> "Sheet":
        """Return a plain sheet of some rows. `inherited` has columns of this sheet that hold there too."""
        supplied = {
            name: Supplied(pick(value, rows), settled(pick(present, rows)))
            for name, (value, present) in self.supplied.items()
        }
        sheet = Sheet(len(rows), supplied, self.stops)
        sheet.traces, sheet._inherited, sheet._rows = Traces(self.traces, rows), inherited, rows
        return sheet

    def varied(self, variations: Mapping[str, Variation], *origins: Origin) -> "Sheet":
        first = origins[0]
        size = first.sheet.size if first.rows is None else len(first.rows)
        return Sheet(size, {}, self.stops, origins, {**self.variations, **variations})

    def given(self, name: str) -> Mask:
        """Return the rows that supply a name."""
        if self.origins:
            origin = self.origins[0]
            given = origin.sheet.given(name)
            return given if origin.rows is None or given is False else settled(pick(given, origin.rows))
        return settled(self.supplied[name].present) if name in self.supplied else False

    def gathered(self, steps: Sequence[Step]) -> tuple[list[Any], Codes, Trace]:
        """Return the values of the steps, with their stops and their traces together."""
        values, stop, trace = [], 0, 0
        for step in steps:
            value, own_stop, own_trace = self[step]
            values.append(value)
            trace |= own_trace
            if own_stop is not stop:
                stop = self.stops.combined(stop, own_stop)
        return values, stop, trace

    def mark_basis(self, basis: str) -> Trace:
        if not self.findings:
            return 0
        self.findings.bases[basis] = None
        return self.traces.mark(basis)

    def __missing__(self, step: Step) -> Column:
        for origin in self.origins:
            if origin.changed.isdisjoint(step.uses):
                found = origin.sheet[step]
                column = Column(found.value, found.stop) if origin.rows is None else found.at(origin.rows)
                break
        else:
            if known := self._inherited.get(step):
                column = known.at(self._rows, known.trace)
            else:
                column = step.compute(self)
        self[step] = column
        return column
