"""Clauses over columns: the array form of evaluate/evaluation.py."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from functools import reduce
from typing import Any, NamedTuple

import numpy as np

from rulekit.evaluate.batch.column import (
    NAN,
    Bits,
    Column,
    Mask,
    both,
    collapsed,
    either,
    merged_bits,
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
from rulekit.evaluate.evaluation import NOT_POSITIVE, Variation
from rulekit.evaluate.value import Status, Stop
from rulekit.formula.reference import Reference
from rulekit.library.clause import Limit

_PLAIN = Variation()


class Case(NamedTuple):
    when: Step | None
    outcome: Step | Stop
    evidence: int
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
        supplied = sheet.supplied.get(self.name)
        return Column(settled(supplied.present) if supplied else False)


@dataclass(eq=False)
class Stated(Step):
    """What the rows supply, and `default` where they are silent."""

    name: str
    is_flag: bool
    default: Any = None
    assumed: str = ""

    def compute(self, sheet: Sheet) -> Column:
        value, present = sheet.supplied.get(self.name, (False if self.is_flag else NAN, False))
        present = settled(present)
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
    given: Given
    stated: Stated
    clause: str
    evidence: int  # where no case is chosen
    no_case: Stop | None  # none for a clause that only states conditions
    applies: tuple[Step, Stop] | None = None
    cases: Mapping[str, tuple[Case, ...]] = field(default_factory=dict)  # by reading

    def compute(self, sheet: Sheet) -> Column:
        given = sheet[self.given].value
        variation = sheet.variations.get(Reference.of(self.name).name, _PLAIN)
        cases = self.cases[variation.reading]
        if (
            given is False
            and not self.applies
            and cases
            and isinstance(cases[0].outcome, Step)
            and not cases[0].when
        ):
            return self._work_out(sheet, cases[0], True, variation.strict_end)
        rows = _Rows(negated(given))
        if given is not False:
            rows.done.append((given, Column(sheet[self.stated].value)))
        if self.applies and rows.left is not False:
            condition, stop = self.applies
            applies = rows.decide(sheet[condition], self.evidence)
            rows.finish(unless(rows.left, applies), Column(None, sheet.stops.code(stop), self.evidence))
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
            rows.finish(rows.left, Column(None, code, self.evidence))
        return rows.column(self.stated.is_flag, sheet)

    def _work_out(self, sheet: Sheet, case: Case, chosen: Mask, strict: bool) -> Column:
        outcome = case.strict if strict and case.strict else case.outcome
        if isinstance(outcome, Stop):
            return Column(None, sheet.stops.code(outcome), case.evidence)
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
        basis = sheet.findings.mark_basis(case.basis) if case.basis else 0
        return Column(value, stop, union([trace, case.evidence, basis]))


class _Rows:
    """Hands rows out to the cases of a clause."""

    def __init__(self, left: Mask) -> None:
        self.left = left
        self.trace: Bits = 0  # of the conditions so far
        self.done: list[tuple[Mask, Column]] = []

    def decide(self, holds: Column, evidence: int) -> Mask:
        if holds.trace is not self.trace:
            self.trace = union([self.trace, holds.trace])
        if (stopped := nonzero(holds.stop)) is not False:
            self.finish(both(self.left, stopped), Column(None, holds.stop, evidence))
        return both(self.left, holds.value)

    def finish(self, rows: Mask, outcome: Column) -> None:
        if rows is not False:
            self.done.append((rows, Column(outcome.value, outcome.stop, union([self.trace, outcome.trace]))))
            self.left = rows is not self.left and unless(self.left, rows)

    def column(self, is_flag: bool, sheet: Sheet) -> Column:
        values = [(rows, column.value) for rows, column in self.done if column.value is not None]
        stop = merged_bits([(rows, column.stop) for rows, column in self.done])
        trace = merged_bits([(rows, column.trace) for rows, column in self.done])
        return Column(_merged(values, is_flag, sheet), stop, trace)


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
        worked_out = negated(sheet[self.body.given].value)
        tried = unless(worked_out, nonzero(body.stop))
        value, stop, marks, findings = body.value, body.stop, [body.trace], sheet.findings
        for index, bound in enumerate(self.limits if tried is not False else ()):
            require, limit = bound.require, bound.limit
            if bound.basis:
                value, stop, trace = self._substituted(sheet, bound, tried, value, stop)
                marks.append(trace)
                continue
            if limit.then == "refer":
                stop = self._referred(sheet, sheet[require], unless(tried, nonzero(stop)), stop, limit)
            if findings:
                holds = sheet[require]
                broken = unless(unless(tried, holds.value), nonzero(holds.stop))
                if broken is not False:
                    findings.broken[self.body.name, index] = broken
                    if self.body.no_case:
                        marks.append(only(broken, findings.mark((self.body.name, index))))
        if findings:
            bare = Reference.of(self.body.name).name
            for reading in self.readings:
                other = sheet.varied({bare: Variation(reading)}, Origin(sheet, self.uses))[self.body]
                if (changed := _differs(body, other)) is not False:
                    marks.append(only(changed, findings.mark((bare, reading))))
        return Column(value, stop, union(marks))

    def _substituted(self, sheet: Sheet, bound: BoundLimit, tried: Mask, value: Any, stop: Bits) -> Column:
        holds = sheet[bound.require]
        failed = unless(unless(tried, nonzero(stop)), holds.value)
        broken = unless(failed, nonzero(holds.stop))
        stop = union([stop, only(failed, holds.stop)])
        trace = sheet.findings.mark_basis(bound.basis) if sheet.findings and broken is not False else 0
        if bound.instead and broken is not False:
            instead = sheet[bound.instead]
            pieces = [(negated(broken), value), (broken, instead.value)]
            value = _merged(pieces, self.body.stated.is_flag, sheet)
            stop, trace = union([stop, only(broken, instead.stop)]), union([trace, instead.trace])
        return Column(value, collapsed(stop), only(broken, trace))

    def _referred(self, sheet: Sheet, holds: Column, tried: Mask, stop: Bits, limit: Limit) -> Bits:
        code = sheet.stops.code(Stop(Status.REFER, limit.message, clause=self.body.clause))
        failed = unless(tried, holds.value)
        broken = unless(failed, nonzero(holds.stop))
        return collapsed(union([stop, only(failed, holds.stop), only(broken, code)]))


def _differs(column: Column, other: Column) -> Mask:
    without, other_without = nonzero(column.stop), nonzero(other.stop)
    unequal = unless(settled(np.not_equal(column.value, other.value)), without)
    return either(settled(without ^ other_without), unequal)
