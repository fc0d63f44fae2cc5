"""The columns of one chunk of rows under one rule set, each worked out on demand and once."""

from abc import ABC, abstractmethod
from collections.abc import Hashable, Mapping
from dataclasses import dataclass, field

import numpy as np

from rulekit.design.columns import Supplied
from rulekit.evaluate.batch.column import EVIDENCE_BITS, Array, Column, Mask, Stops, collapsed, pick, settled
from rulekit.evaluate.batch.pieces import Workspace
from rulekit.evaluate.evaluation import Variation


class Step(ABC):
    """A name, formula or condition, bound to its part. Equal steps are one object."""

    uses: frozenset[str] = frozenset()  # the names that it reads, without their parts

    @abstractmethod
    def compute(self, sheet: "Sheet") -> Column: ...


@dataclass
class Findings:
    """What the plain evaluation meets. A mark is a bit that travels in the trace of each row it concerns."""

    marks: dict[Hashable, int] = field(default_factory=dict)
    broken: dict[tuple[str, int], Mask] = field(default_factory=dict)  # by full name and limit
    assumed: dict[str, None] = field(default_factory=dict)
    bases: dict[str, int] = field(default_factory=dict)  # of the substitutes for referrals, with their marks

    def mark_basis(self, basis: str) -> int:
        return self.bases.setdefault(basis, self.mark(basis))

    def mark(self, subject: Hashable) -> int:
        return self.marks.setdefault(subject, (max(EVIDENCE_BITS.values()) + 1) << len(self.marks))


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
        self.workspace = Workspace()
        self._inherited: Mapping[Step, Column] = {}
        self._rows: Array = np.arange(0)  # of the inherited columns

    def of_rows(self, rows: Array, inherited: Mapping[Step, Column]) -> "Sheet":
        """Return a plain sheet of some rows. `inherited` has columns of this sheet that hold there too."""
        assert self.findings is not None
        supplied = {
            name: Supplied(pick(value, rows), settled(pick(present, rows)))
            for name, (value, present) in self.supplied.items()
        }
        sheet = Sheet(len(rows), supplied, self.stops)
        sheet.findings, sheet._inherited, sheet._rows = Findings(dict(self.findings.marks)), inherited, rows
        return sheet

    def varied(self, variations: Mapping[str, Variation], *origins: Origin) -> "Sheet":
        first = origins[0]
        size = first.sheet.size if first.rows is None else len(first.rows)
        return Sheet(size, {}, self.stops, origins, {**self.variations, **variations})

    def __missing__(self, step: Step) -> Column:
        for origin in self.origins:
            if origin.changed.isdisjoint(step.uses):
                found = origin.sheet[step]
                column = Column(found.value, found.stop) if origin.rows is None else found.at(origin.rows)
                break
        else:
            if known := self._inherited.get(step):
                column = known.at(self._rows)._replace(trace=collapsed(pick(known.trace, self._rows)))
            else:
                column = step.compute(self)
        self[step] = column
        return column
