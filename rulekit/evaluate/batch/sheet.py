"""The columns of one chunk of rows under one rule set, each worked out on demand and once."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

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
        self.supplied = supplied  # held only by the plain sheet of a whole chunk
        self.findings = None if origins else Findings()  # a varied sheet gives values and stops, no trace
        self.traces = Traces()
        self.workspace = Workspace()
        self._source = origins[0] if origins else None  # of what is supplied
        self._inherited: Callable[[Step], Column | None] | None = None

    def of_rows(self, rows: Array, inherited: Callable[[Step], Column | None]) -> "Sheet":
        """Return a plain sheet of some rows. `inherited` finds this sheet's columns that hold there too."""
        sheet = Sheet(len(rows), {}, self.stops)
        sheet.traces, sheet._source = Traces(self.traces, rows), Origin(self, frozenset(), rows)
        sheet._inherited = lambda step: (known := inherited(step)) and known.at(rows, known.trace)
        return sheet

    def varied(self, variations: Mapping[str, Variation], *origins: Origin) -> "Sheet":
        first = origins[0]
        size = first.sheet.size if first.rows is None else len(first.rows)
        return Sheet(size, {}, self.stops, origins, {**self.variations, **variations})

    def given(self, name: str) -> Mask:
        """Return the rows that supply a name."""
        if source := self._source:
            given = source.sheet.given(name)
            return given if source.rows is None or given is False else settled(pick(given, source.rows))
        return settled(self.supplied[name].present) if name in self.supplied else False

    def stated(self, name: str) -> Any:
        """Return the values of a name that some rows supply."""
        if source := self._source:
            stated = source.sheet.stated(name)
            return stated if source.rows is None else pick(stated, source.rows)
        return self.supplied[name].value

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
            column = (self._inherited and self._inherited(step)) or step.compute(self)
        self[step] = column
        return column
