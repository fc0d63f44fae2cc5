"""A fixed sample of possible designs, so that quantities are examined with values that can occur together."""

import zlib
from collections.abc import Iterator, Mapping
from functools import cached_property
from itertools import pairwise

import numpy as np

from rulekit.design.columns import Supplied
from rulekit.evaluate.batch.column import Array, Column, Stops
from rulekit.evaluate.batch.plan import Plan
from rulekit.evaluate.batch.ranges_and_readings import usable
from rulekit.evaluate.batch.sheet import Origin, Sheet
from rulekit.evaluate.evaluation import Evaluation, Variation
from rulekit.evaluate.formulas import NO_REAL_VALUE
from rulekit.evaluate.value import Value, trace
from rulekit.formula.reference import Reference
from rulekit.formula.tree import Comparison, Name, Node, names, walk
from rulekit.library.ruleset import Definition, RuleSet
from rulekit.library.vocabulary import Quantity, Scalar
from rulekit.model.compiler import compiled
from rulekit.review.lint.domains import Domain, domain_of, usual_value

SIZE = 6000
_SHARES_CHANGED = (0.04, 0.1, 0.25, 0.9)  # of a design's inputs, from those of the vocabulary's example
_FEW_VALUES = 24
_ENOUGH_ROWS = 50


class Designs:
    """Only designs that break no general condition of the rule set are kept, the most ordinary first."""

    def __init__(self, rule_set: RuleSet) -> None:
        self.rule_set = rule_set
        self.example: dict[str, Scalar] = {}
        self._plan = Plan(rule_set)
        self._changes = np.zeros(SIZE)  # how many inputs of each design differ from the example
        self._domains: dict[str, Domain] = {}
        self._inputs = {
            full: self._varied(full, quantity)
            for name, quantity in rule_set.vocabulary.inputs.items()
            for full in rule_set.vocabulary.full_names(name)
        }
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
        """A cell of a column as the evaluator takes it."""
        quantity = self.quantity(name)
        if quantity.choices:
            return quantity.choices[int(number)]
        return bool(number) if quantity.kind == "flag" else float(number)

    def row(self, index: int) -> dict[str, Scalar]:
        at = self._rows[index]
        supplied = ((name, column.value[at]) for name, column in self._inputs.items() if column.present[at])
        return {name: self.scalar(name, value) for name, value in supplied}

    def column(self, name: str) -> Array:
        """NaN where it has no usable value."""
        if name not in self._columns:
            self._columns[name] = usable(self._sheet[self._plan[name]], SIZE)[self._rows]
        return self._columns[name]

    def before_limits(self, name: str, definition: Definition) -> tuple[Array, Array]:
        """Its values before the clause's own limits are tried, and the rows in which it has no real value."""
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
        """Whether no general condition is broken, as far as these values tell."""
        evaluation = Evaluation(self.rule_set, supplied)
        notes = (note for name in self._plan.conditions for note in evaluation[name].notes)
        broken = (note.text for note in notes if note.kind in self._barred)
        return all(text.startswith(self._slips) for text in broken)

    @cached_property
    def _slips(self) -> tuple[str, ...]:
        limits = (one.limit for item in self.rule_set.definitions.values() for one in item.limits)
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
        return rows[np.argsort(self._changes[rows], kind="stable")]

    @cached_property
    def _thresholds(self) -> dict[str, tuple[float, ...]]:
        """The numbers that each quantity is compared with."""
        found: dict[str, list[float]] = {}
        for tree in _all_trees(self.rule_set):
            for node in walk(tree):
                for pair in pairwise(node.operands) if isinstance(node, Comparison) else ():
                    for one, other in (pair, pair[::-1]):
                        if isinstance(one, Name) and not names(other):
                            found.setdefault(Reference.of(one.target).name, []).append(compiled(other)())
        return {name: tuple(sorted({one for one in marks if one == one})) for name, marks in found.items()}

    @cached_property
    def _optional(self) -> set[str]:
        asked = (name for tree in _all_trees(self.rule_set) for name in names(tree) if name.mode == "given")
        needed = (name for one in self.rule_set.definitions.values() for name in one.needs)
        return {Reference.of(name.target).name for name in (*asked, *needed)}

    def _varied(self, name: str, quantity: Quantity) -> Supplied:
        # Seeded by name, so that a new input leaves the others' samples as they were.
        change, how, draw = np.random.default_rng(zlib.crc32(name.encode())).random((3, SIZE))
        share = np.resize(_SHARES_CHANGED, SIZE)
        share[0] = 0
        bare, usual = Reference.of(name).name, usual_value(self.rule_set.vocabulary, name)
        is_derived = bare in self.rule_set.definitions
        is_optional = usual is None and (is_derived or bare in self._optional)
        if quantity.is_numeric:
            thresholds = self._thresholds.get(bare, ())
            domain = domain_of(quantity, thresholds)
            base = domain.typical if usual is None else float(usual)
            others = _numbers(domain, base, thresholds, how, draw)
        else:
            base = quantity.choices.index(str(usual)) if usual and quantity.choices else float(bool(usual))
            others, share = np.floor(draw * (len(quantity.choices) or 2)), np.sqrt(share)
        # An input that is otherwise worked out mostly contradicts the rest when it is drawn at random.
        changed = change < share * (0.1 if is_optional and is_derived else 1)
        self._changes += changed
        if not is_optional:
            self.example[name] = self.scalar(name, base)
        return Supplied(np.where(changed, others, base), changed if is_optional else np.ones(SIZE, bool))


def _all_trees(rule_set: RuleSet) -> Iterator[Node]:
    for definition in rule_set.definitions.values():
        for variant in (definition, *definition.readings.values()):
            yield from variant.trees


def _numbers(domain: Domain, base: float, thresholds: tuple[float, ...], how: Array, draw: Array) -> Array:
    """The ends, both sides of each threshold, values near the usual one, and values anywhere."""
    low, high = domain.low, domain.high
    near_marks = (mark + side * (abs(mark) or 1) / 100 for mark in thresholds for side in (-1, 0, 1))
    marks = np.array([low, high, *near_marks])
    anywhere = low * (high / low) ** draw if low > 0 else low + (high - low) * draw
    nearby = base * 3 ** (2 * draw - 1) if base > 0 else anywhere
    numbers = np.where(how < 0.3, nearby, np.where(how < 0.5, low + (high - low) * draw, anywhere))
    scale = 10.0 ** np.clip(2 - np.floor(np.log10(np.maximum(np.abs(numbers), 1e-300))), 0, 12)
    numbers = np.round(numbers * scale) / scale
    numbers = np.where(how > 0.75, marks[(draw * len(marks)).astype(int)], numbers)
    result: Array = np.clip(np.round(numbers) if domain.is_whole else numbers, low, high)
    return result


def needed_inputs(value: Value, supplied: Mapping[str, Scalar]) -> dict[str, Scalar]:
    """Those of `supplied` that the value was worked out from."""
    used = {one.name.removeprefix("given(").removesuffix(")") for one in trace(value)}
    return {name: one for name, one in supplied.items() if name in used}
