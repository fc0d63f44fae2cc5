"""A fixed sample of possible designs, so that quantities are examined with values that can occur together."""

from collections.abc import Collection, Mapping
from functools import cached_property

import numpy as np

from rulekit.analysis.domains import Domain, domain_of
from rulekit.analysis.inlining import decoded, unwrapped
from rulekit.analysis.sampling.free_inputs import thresholds_of
from rulekit.analysis.sampling.lots import Lots
from rulekit.analysis.sampling.sample import Sample
from rulekit.analysis.sampling.sampler import Sampler, inputs_only
from rulekit.design.columns import Supplied
from rulekit.evaluate.batch.column import Array, Column, Stops
from rulekit.evaluate.batch.plan import Plan
from rulekit.evaluate.batch.ranges_and_readings import usable
from rulekit.evaluate.batch.sheet import Origin, Sheet
from rulekit.evaluate.evaluation import Evaluation, Variation
from rulekit.evaluate.formulas import NO_REAL_VALUE
from rulekit.evaluate.value import Value, trace
from rulekit.formula.reference import Reference
from rulekit.library.ruleset import Definition, RuleSet
from rulekit.library.vocabulary import Quantity, Scalar

SIZE = 4000
_FEW_VALUES = 24
_ENOUGH_ROWS = 50


class Designs:
    """Only designs that break no general condition of the rule set are kept, the most ordinary first."""

    def __init__(self, rule_set: RuleSet) -> None:
        self.rule_set = rule_set
        self._plan = Plan(rule_set)
        self._domains: dict[str, Domain] = {}
        self._thresholds = thresholds_of(rule_set)
        _, drawn, _ = Sampler([rule_set], "around_example").repaired(Lots(0, np.arange(SIZE)), repairs=1)
        drawn = inputs_only(drawn)
        self.example = Sample(rule_set, drawn).design(0)
        self._inputs = {name: Supplied(values, ~np.isnan(values)) for name, values in drawn.items()}
        self._changed = {name: (values != values[0]) & ~np.isnan(values) for name, values in drawn.items()}
        self._sheet = Sheet(SIZE, self._inputs, Stops())
        self._columns: dict[str, Array] = {}
        self._barred: tuple[str, ...] = ("reject", "warn")
        self._rows = self._allowed_rows()
        if len(self._rows) < _ENOUGH_ROWS:
            self._barred = ("reject",)
            self._rows = self._allowed_rows()

    @property
    def size(self) -> int:
        return len(self._rows)

    def scalar(self, name: str, number: float) -> Scalar:
        """Return a cell of a column as the evaluator takes it."""
        return decoded(number, self.quantity(name))

    def row(self, index: int) -> dict[str, Scalar]:
        at = self._rows[index]
        supplied = ((name, column.value[at]) for name, column in self._inputs.items() if column.present[at])
        return {name: self.scalar(name, value) for name, value in supplied}

    def changes(self, inputs: Collection[str]) -> Array:
        """Return for each design how many of these inputs, named without parts, differ from the example."""
        masks = (mask for name, mask in self._changed.items() if Reference.of(name).name in inputs)
        return np.asarray(sum(masks, np.zeros(SIZE))[self._rows])

    def column(self, name: str) -> Array:
        """Return a quantity's values, with NaN where it has no usable value."""
        if name not in self._columns:
            self._columns[name] = usable(self._sheet[self._plan[name]], SIZE)[self._rows]
        return self._columns[name]

    def before_limits(self, name: str, definition: Definition) -> tuple[Array, Array]:
        """Return a clause's values before its limits are tried, and the rows that have no real value."""
        sheet, body = self._sheet, self._plan.bodies[name]
        if definition.reading in body.cases and definition.reading:
            changed = {definition.name: Variation(definition.reading)}
            sheet = sheet.varied(changed, Origin(sheet, frozenset(changed)))
        column: Column = sheet[body]
        stops = self._sheet.stops.by_code.items()
        codes = [code for code, stop in stops if stop.reason == NO_REAL_VALUE.reason]
        is_unreal = np.isin(np.broadcast_to(column.stop, SIZE)[self._rows], codes)
        return usable(column, SIZE)[self._rows], is_unreal

    def quantity(self, name: str) -> Quantity:
        quantity = self.rule_set.quantity(name)
        assert quantity is not None
        return quantity

    def is_input(self, name: str) -> bool:
        return name in self._inputs

    def is_continuous(self, name: str) -> bool:
        if not self.quantity(name).is_numeric:
            return False
        domain = self.domain(name)
        return not (domain.is_whole or domain.values)

    def domain(self, name: str) -> Domain:
        if name not in self._domains:
            self._domains[name] = self._domain(name)
        return self._domains[name]

    def _domain(self, name: str) -> Domain:
        quantity = self.quantity(name)
        stated = domain_of(quantity, self._thresholds.get(Reference.of(name).name, ()))
        seen = self.column(name)[np.isfinite(self.column(name))]
        if len(seen) < _ENOUGH_ROWS:
            return stated
        typical = float(f"{np.median(seen):.2g}")
        if self.is_input(name):
            return Domain(
                stated.low, stated.high, min(max(typical, stated.low), stated.high), stated.is_whole
            )
        values = np.unique(seen)
        is_whole = bool(np.all(values == np.round(values)))
        low, high = (stated.low, stated.high) if quantity.range else (values[0], values[-1])
        few = tuple(values.tolist()) if len(values) <= _FEW_VALUES else ()
        return Domain(float(low), float(high), float(min(max(typical, low), high)), is_whole, few)

    def is_allowed(self, supplied: Mapping[str, Scalar]) -> bool:
        """Return whether no general condition is broken, as far as these values tell."""
        evaluation = Evaluation(self.rule_set, supplied)
        notes = (note for name in self._plan.conditions for note in evaluation[name].notes)
        broken = (note.text for note in notes if note.kind in self._barred)
        return all(text.startswith(self._slips) for text in broken)

    @cached_property
    def _slips(self) -> tuple[str, ...]:
        limits = (bound.limit for item in self.rule_set.definitions.values() for bound in item.limits)
        return tuple(limit.message for limit in limits if limit.slip)

    def _allowed_rows(self) -> Array:
        allowed = np.ones(SIZE, bool)
        for name in self._plan.conditions:
            self._sheet[self._plan[name]]
            assert self._sheet.findings is not None
            for index, bound in enumerate(self._plan.limited[name].limits):
                if bound.limit.then in self._barred and not bound.limit.slip:
                    allowed &= ~np.broadcast_to(self._sheet.findings.broken.get((name, index), False), SIZE)
        rows = allowed.nonzero()[0]
        return rows[np.argsort(np.sum(list(self._changed.values()), 0)[rows], kind="stable")]


def needed_inputs(value: Value, supplied: Mapping[str, Scalar]) -> dict[str, Scalar]:
    """Return the supplied inputs that the value was worked out from."""
    used = {unwrapped(step.name)[1] for step in trace(value)}
    return {name: stated for name, stated in supplied.items() if name in used}
