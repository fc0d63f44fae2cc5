"""Clauses over columns: the array form of evaluate/evaluation.py."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from functools import reduce
from typing import Any, NamedTuple

import numpy as np

from rulekit.evaluate.batch.column import (
    NAN,
    Codes,
    Column,
    Mask,
    Trace,
    both,
    collapsed,
    either,
    merged_values,
    negated,
    nonzero,
    only,
    settled,
    union,
    unless,
)
from rulekit.evaluate.batch.formulas import Formula
from rulekit.evaluate.batch.sheet import Origin, Sheet, Step
from rulekit.evaluate.batch.traces import Portion
from rulekit.evaluate.evaluation import NOT_POSITIVE, Variation
from rulekit.evaluate.value import Status, Stop
from rulekit.library.clause import Limit

_PLAIN = Variation()


class BoundCase(NamedTuple):
    when: Step | None
    outcome: Step | Stop
    evidence: Trace
    strict: Step | None = None  # the other end of a range
    divisor: Step | None = None  # the limit of a check
    assumed: str = ""
    basis: str = ""  # of a substitute for a referral


class BoundLimit(NamedTuple):
    require: Step
    quoted: tuple[tuple[str, Step], ...]  # symbols, none for what is no number, with their values
    limit: Limit
    basis: str = ""  # of a substitute that is taken in place of the referral
    instead: Step | None = None  # its value; none for the clause's own


@dataclass(eq=False)
class Given(Step):
    name: str

    def compute(self, sheet: Sheet) -> Column:
        return Column(sheet.given(self.name))


@dataclass(eq=False)
class Stated(Step):
    """What the rows supply, and `default` where they are silent."""

    name: str
    is_flag: bool
    default: Any = None
    assumed: str = ""

    def compute(self, sheet: Sheet) -> Column:
        present = sheet.given(self.name)
        value = (False if self.is_flag else NAN) if present is False else sheet.stated(self.name)
        if self.is_flag:
            value = both(settled(value != 0), present)
        if present is True:
            return Column(value)
        if self.default is None:
            code = sheet.stops.code(Stop(Status.MISSING_INPUT, missing=(self.name,)))
            return Column(value, only(negated(present), code))
        if sheet.findings:
            sheet.findings.assumed[self.assumed] = None
        pieces = [(present, value), (negated(present), self.default)]
        return Column(_merged(pieces, self.is_flag, sheet))


@dataclass(eq=False)
class Body(Step):
    """A clause's value, or what is supplied in its place, before the clause's limits are tried."""

    name: str
    quantity: str  # the name without its part
    stated: Stated
    clause: str
    evidence: Trace  # where no case is chosen
    no_case: Stop | None  # none for a clause that only states conditions
    applies: tuple[Step, Stop] | None = None
    cases: Mapping[str, tuple[BoundCase, ...]] = field(default_factory=dict)  # by reading

    def compute(self, sheet: Sheet) -> Column:
        given = sheet.given(self.name)
        variation = sheet.variations.get(self.quantity, _PLAIN)
        cases = self.cases[variation.reading]
        if given is False and not self.applies and cases and not cases[0].when:
            return self._work_out(sheet, cases[0], True, variation.strict_end)
        rows = _Rows(negated(given))
        if given is not False:
            rows.values.append((given, sheet[self.stated].value))
            rows.traces.append((given, False, 0))
        if self.applies and rows.left is not False:
            condition, stop = self.applies
            applies = rows.decide(sheet[condition], self.evidence)
            rows.finish(unless(rows.left, applies), Column(NAN, sheet.stops.code(stop), self.evidence))
        for case in cases:
            if rows.left is False:
                break
            chosen = rows.decide(sheet[case.when], self.evidence) if case.when else rows.left
            if chosen is not False:
                rows.finish(chosen, self._work_out(sheet, case, chosen, variation.strict_end))
        if rows.left is not False:
            if self.no_case and self.no_case.missing:
                rows.trace = 0
            code = sheet.stops.code(self.no_case) if self.no_case else 0
            rows.finish(rows.left, Column(NAN, code, self.evidence))
        value = _merged(rows.values, self.stated.is_flag, sheet)
        return Column(value, collapsed(union(rows.stops)), sheet.traces.merged(rows.traces))

    def _work_out(self, sheet: Sheet, case: BoundCase, chosen: Mask, strict: bool) -> Column:
        outcome = case.strict if strict and case.strict else case.outcome
        if isinstance(outcome, Stop):
            return Column(False if self.stated.is_flag else NAN, sheet.stops.code(outcome), case.evidence)
        if isinstance(outcome, Formula):
            value, stop, trace = outcome.where(sheet, True if case.divisor else chosen)
        else:
            value, stop, trace = sheet[outcome]
        if case.divisor:
            wrong = unless(settled((value < 0) | (sheet[case.divisor].value <= 0)), nonzero(stop))
            stop = union([stop, only(wrong, sheet.stops.code(replace(NOT_POSITIVE, clause=self.clause)))])
        if sheet.findings is None:
            return Column(value, stop)
        if case.assumed:
            sheet.findings.assumed[case.assumed] = None
        return Column(
            value, stop, trace | case.evidence | (sheet.mark_basis(case.basis) if case.basis else 0)
        )


class _Rows:
    """Hands rows out to the cases of a clause."""

    def __init__(self, left: Mask) -> None:
        self.left = left
        self.trace: Trace = 0  # of the conditions so far
        self.values: list[tuple[Mask, Any]] = []
        self.stops: list[Codes] = []
        self.traces: list[Portion] = []

    def decide(self, condition: Column, evidence: Trace) -> Mask:
        holds, stop, trace = condition
        self.trace |= trace
        if (stopped := nonzero(stop)) is not False:
            self.finish(both(self.left, stopped), Column(NAN, stop, evidence))
        return both(self.left, holds)

    def finish(self, rows: Mask, outcome: Column) -> None:
        if rows is False:
            return
        value, stop, trace = outcome
        if value is not NAN:
            self.values.append((rows, value))
        if isinstance(stop, np.ndarray) or stop:
            self.stops.append(only(rows, stop))
        self.traces.append((rows, False, self.trace | trace))
        self.left = unless(self.left, rows)


def _merged(pieces: list[tuple[Mask, Any]], is_flag: bool, sheet: Sheet) -> Any:
    if is_flag:
        return reduce(either, (both(rows, value) for rows, value in pieces), False)
    pieces = [piece for piece in pieces if piece[0] is not False]
    return merged_values(pieces, sheet.size, sheet.workspace.rows_of)


@dataclass(eq=False)
class Limited(Step):
    """A clause with its limits tried, and a mark on the rows for which another reading changes it."""

    body: Body
    limits: tuple[BoundLimit, ...]
    readings: tuple[str, ...]

    def compute(self, sheet: Sheet) -> Column:
        body = sheet[self.body]
        tried = unless(negated(sheet.given(self.body.name)), nonzero(body.stop))
        (value, stop, trace), findings, traces = body, sheet.findings, sheet.traces
        for index, bound in enumerate(self.limits if tried is not False else ()):
            require, limit = bound.require, bound.limit
            if bound.basis:
                value, stop, used = self._substituted(sheet, bound, tried, value, stop)
                trace |= used
                continue
            if limit.then == "refer":
                stop = self._referred(sheet, sheet[require], unless(tried, nonzero(stop)), stop, limit)
            if findings and (holds := sheet[require]).value is not True:
                broken = unless(unless(tried, holds.value), nonzero(holds.stop))
                if broken is not False:
                    findings.broken[self.body.name, index] = broken
                    if self.body.no_case:
                        trace |= traces.only(broken, traces.mark((self.body.name, index)))
        for reading in self.readings if findings else ():
            quantity = self.body.quantity
            other = sheet.varied({quantity: Variation(reading)}, Origin(sheet, self.uses))[self.body]
            if (changed := _differs(body, other)) is not False:
                trace |= traces.only(changed, traces.mark((quantity, reading)))
        return Column(value, stop, trace)

    def _substituted(self, sheet: Sheet, bound: BoundLimit, tried: Mask, value: Any, stop: Codes) -> Column:
        holds = sheet[bound.require]
        failed = unless(unless(tried, nonzero(stop)), holds.value)
        broken = unless(failed, nonzero(holds.stop))
        stop = union([stop, only(failed, holds.stop)])
        trace = sheet.mark_basis(bound.basis) if broken is not False else 0
        if bound.instead and broken is not False:
            instead = sheet[bound.instead]
            pieces = [(negated(broken), value), (broken, instead.value)]
            value = _merged(pieces, self.body.stated.is_flag, sheet)
            stop, trace = union([stop, only(broken, instead.stop)]), trace | instead.trace
        return Column(value, collapsed(stop), sheet.traces.only(broken, trace))

    def _referred(self, sheet: Sheet, holds: Column, tried: Mask, stop: Codes, limit: Limit) -> Codes:
        code = sheet.stops.code(Stop(Status.REFER, limit.message, clause=self.body.clause))
        failed = unless(tried, holds.value)
        broken = unless(failed, nonzero(holds.stop))
        return collapsed(union([stop, only(failed, holds.stop), only(broken, code)]))


def _differs(column: Column, other: Column) -> Mask:
    without, other_without = nonzero(column.stop), nonzero(other.stop)
    unequal = unless(settled(np.not_equal(column.value, other.value)), without)
    return either(settled(without ^ other_without), unequal)
