"""Rates one chunk of rows under one rule set: the array form of evaluate/rating.py and checks.py."""

import operator
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
from functools import cached_property, reduce

import numpy as np

from rulekit.design import columns
from rulekit.evaluate.batch.clauses import BoundLimit
from rulekit.evaluate.batch.column import (
    NAN,
    Array,
    Column,
    Mask,
    Trace,
    both,
    distinct,
    either,
    negated,
    only,
    settled,
    union,
    unless,
)
from rulekit.evaluate.batch.pieces import Workspace
from rulekit.evaluate.batch.plan import Plan
from rulekit.evaluate.batch.ranges_and_readings import Span, Spread, usable
from rulekit.evaluate.batch.results import (
    BAD_ROW,
    EVIDENCE,
    STATUSES,
    CheckColumn,
    Labels,
    RatingColumns,
    ValueColumn,
)
from rulekit.evaluate.batch.sheet import Sheet
from rulekit.evaluate.batch.traces import EVIDENCE_BITS
from rulekit.evaluate.checks import PASS_LIMIT
from rulekit.evaluate.value import Status, Stop, figure_text, listed_figures, with_figures
from rulekit.formula.reference import Reference
from rulekit.library.evidence import Evidence

_LEVELS = [1 << level for level in range(max(EVIDENCE_BITS.values()).bit_length())]
GIVEN = "is given, in place of the rule's."
_RANGE, _READINGS = "within a range that the rule leaves open", "between readings of the text"
# By whether the range alone (1) and the readings alone (2) change the verdict.
_DEPENDS = tuple(
    f"The verdict changes {cause}."
    for cause in (f"{_RANGE} together with {_READINGS}", _RANGE, _READINGS, f"{_RANGE} and {_READINGS}")
)


class ChunkRating:
    """Made in two steps, as a row that any rule set refuses is rated under none."""

    def __init__(self, plan: Plan, sheet: Sheet, wanted: Mapping[str, Mask] | None = None) -> None:
        """Evaluate the chunk. With `wanted`, make only those checks, each in its own rows."""
        self.plan, self.sheet, only_in = plan, sheet, sheet.traces.only
        for name in () if wanted else plan.conditions:
            sheet[plan[name]]
        self._run: Mapping[str, Mask] = wanted or {
            name: reduce(either, map(sheet.given, needs), not needs) for name, needs in plan.checks.items()
        }
        self._results = {name: sheet[plan[name]] for name, run in self._run.items() if run is not False}
        self._trace = _together(
            only_in(self._run[name], column.trace) for name, column in self._results.items()
        )
        self._used = self._trace | _together(sheet[plan[name]].trace for name in plan.headlines if not wanted)
        sheet.workspace = Workspace()  # what follows needs little of it, and can use its memory

    @cached_property
    def _broken(self) -> list[tuple[str, BoundLimit, Mask]]:
        """The broken limits that count, with those of the values that their messages quote."""
        quoted = _together(
            self.sheet.traces.only(rows, self.sheet[step].trace)
            for name, bound, rows in list(self._broken_limits(self._used))
            if name not in self.plan.conditions
            for _, step in bound.quoted
        )
        return list(self._broken_limits(self._used | quoted))

    def _broken_limits(self, trace: Trace) -> Iterator[tuple[str, BoundLimit, Mask]]:
        """Yield the broken limits of the clauses that state conditions, then of those that rows used."""
        plan, findings, traces = self.plan, self.sheet.findings, self.sheet.traces
        assert findings is not None
        for name in dict.fromkeys([*plan.conditions, *plan.limited]):
            for index, bound in enumerate(plan.limited[name].limits if name in plan.limited else ()):
                mark = traces.marks.get((name, index))
                rows = traces.rows_with(trace, mark) if mark else findings.broken.get((name, index), False)
                if rows is not False:
                    yield name, bound, rows

    def refuse_impossible(self, errors: dict[int, str]) -> None:
        for name, bound, mask in self._broken:
            if bound.limit.then == "reject":
                everywhere = np.broadcast_to(mask, self.sheet.size).nonzero()[0].tolist()
                rows = np.array([row for row in everywhere if row not in errors], np.intp)
                errors.update(zip(rows.tolist(), self._messages(name, bound, rows), strict=True))

    def _messages(self, name: str, bound: BoundLimit, rows: Array) -> list[str]:
        message = _of_part(name, bound.limit.message)
        quoted = [self._figures(symbol, self.sheet[step], rows) for symbol, step in bound.quoted if symbol]
        figures = (listed_figures(row) for row in zip([""] * len(rows), *quoted, strict=True))
        return [with_figures(message, text) for text in figures]

    def _figures(self, symbol: str, column: Column, rows: Array) -> list[str]:
        numbers = usable(column, self.sheet.size).take(rows).tolist()
        codes = self._evidence(column.trace).take(rows).tolist()
        return [
            figure_text(symbol, number, Evidence(EVIDENCE[code] or Evidence.GIVEN))
            if number == number
            else ""
            for number, code in zip(numbers, codes, strict=True)
        ]

    def columns(self, bad: Mask, check_names: Sequence[str], values: Sequence[str] = ()) -> RatingColumns:
        plan, sheet, size = self.plan, self.sheet, self.sheet.size
        utilisations = self.utilisations(bad)
        spans = self.spans(utilisations, negated(bad))
        bad_status = np.broadcast_to(only(bad, STATUSES.index(BAD_ROW)), size).astype(np.uint8)
        nothing, no_words = np.full(size, NAN), Labels(np.zeros(size, np.uint8), ("",))
        not_run = CheckColumn(
            utilisation=nothing,
            status=Labels(bad_status, STATUSES),
            evidence=no_words,
            reason=no_words,
            lowest=nothing,
            highest=nothing,
            estimate=nothing,
            basis=no_words,
            lower_bound=np.zeros(size, bool),
        )
        checks = {
            name: self._check(name, utilisations[name], unless(self._run[name], bad), not_run, spans[name])
            if name in utilisations
            else not_run
            for name in check_names
        }
        least = np.maximum(bad_status, np.uint8(STATUSES.index(Status.NOT_APPLICABLE)))
        status = reduce(np.maximum, (check.status.codes for check in checks.values()), least)
        asked = {name: self._value(sheet[plan[name]], negated(bad)) for name in values}
        return RatingColumns(
            plan.rule_set.name, Labels(status, STATUSES), checks, asked, self.notes(bad), self.assumed
        )

    def utilisations(self, bad: Mask) -> dict[str, Array]:
        return {
            name: self._numbers(column, unless(self._run[name], bad))
            for name, column in self._results.items()
        }

    def spans(self, utilisations: Mapping[str, Array], rows: Mask) -> dict[str, Span]:
        """Return how far ranges move these utilisations, and how far other readings do in these rows."""
        spread = Spread(self.plan, utilisations)
        spread.explore(self.sheet, self._trace, rows)
        return spread.spans

    def evidence(self, check: str) -> Array:
        return self._evidence(self._results[check].trace)

    @property
    def assumed(self) -> frozenset[str]:
        return frozenset(self.sheet.findings.assumed if self.sheet.findings else ())

    def _check(
        self, name: str, utilisation: Array, rated: Mask, not_run: CheckColumn, span: Span
    ) -> CheckColumn:
        column, stops = self._results[name], self.sheet.stops.by_code
        lowest, highest = span.lowest, span.highest
        can_pass, can_fail = lowest <= PASS_LIMIT, highest > PASS_LIMIT
        depends = both(settled(can_pass), settled(can_fail))
        verdicts = {
            Status.PASS: can_pass > can_fail,
            Status.FAIL: can_fail > can_pass,
            Status.DEPENDS: depends,
        }
        status = union(
            [not_run.status.codes, *(only(rows, STATUSES.index(key)) for key, rows in verdicts.items())]
        )
        reasons = np.broadcast_to(only(rated, column.stop), len(utilisation))
        reasons = reasons.astype(np.min_scalar_type(len(stops) + len(_DEPENDS)))
        if len(rows := np.flatnonzero(reasons != 0)):
            status[rows] = _codes(None, *(why.status for why in stops.values())).take(reasons.take(rows))
        if depends is not False:
            reasons += (span.causes.astype(reasons.dtype) + (len(stops) + 1)) * depends
        return replace(
            not_run,
            utilisation=utilisation,
            status=Labels(status, STATUSES),
            evidence=Labels(self.evidence(name) * rated, EVIDENCE),
            reason=Labels(reasons, ("", *map(_reason, stops.values()), *_DEPENDS)),
            lowest=lowest,
            highest=highest,
            basis=self.bases(name, utilisation),
        )

    def bases(self, check: str, utilisation: Array) -> Labels:
        """Return what each row's substitutes for referrals rest on."""
        findings, traces = self.sheet.findings, self.sheet.traces
        codes, words = np.zeros(self.sheet.size, np.uint8), [""]
        if not (findings and findings.bases):
            return Labels(codes, ("",))
        rated = settled(~np.isnan(utilisation))
        for basis in sorted(findings.bases):
            rows = both(traces.rows_with(self._results[check].trace, traces.marks[basis]), rated)
            if rows is not False:
                found, codes = distinct(codes + rows * np.intp(len(words)))
                longer = [*words, *(f"{word}; {basis}".removeprefix("; ") for word in words)]
                words = [longer[code] for code in found]
        return Labels(codes + 1, ("", *words))

    def _value(self, column: Column, rated: Mask) -> ValueColumn:
        numbers = self._numbers(column, rated)
        return ValueColumn(numbers, Labels(self._evidence(column.trace) * ~np.isnan(numbers), EVIDENCE))

    def _numbers(self, column: Column, rated: Mask) -> Array:
        stop = union([column.stop, only(negated(rated), 1)])
        return usable(Column(column.value, stop), self.sheet.size)

    def _evidence(self, trace: Trace) -> Array:
        codes = np.ones(self.sheet.size, np.uint8)
        for level in _LEVELS:
            if (rows := self.sheet.traces.rows_with(trace, level)) is False:
                break
            codes += only(rows, 1)
        return codes

    def notes(self, bad: Mask) -> dict[str, Array]:
        notes: dict[str, Array] = {}
        for name, bound, mask in self._broken:
            if bound.limit.then in ("warn", "agree") and (rows := unless(mask, bad)) is not False:
                kind = "To agree. " if bound.limit.then == "agree" else ""
                text = _of_part(name, f"{kind}{bound.limit.message} [{self.plan.bodies[name].clause}]")
                notes[text] = notes.get(text, np.zeros(self.sheet.size, bool)) | rows
        rule_set = self.plan.rule_set
        for name, column in self.sheet.supplied.items():
            bare = Reference.of(name).name
            is_taken = not name.startswith(columns.GIVEN)  # a column's own key may be for another rule set
            if is_taken and bare in rule_set.definitions and bare not in rule_set.vocabulary.inputs:
                text = f"To agree. {bare} {GIVEN} [{rule_set.definitions[bare].entry.label}]"
                if (rows := unless(settled(column.present), bad)) is not False:
                    notes[_of_part(name, text)] = np.zeros(self.sheet.size, bool) | rows
        return notes


def _together(traces: Iterable[Trace]) -> Trace:
    return reduce(operator.or_, traces, 0)


def _of_part(name: str, text: str) -> str:
    part = Reference.of(name).part
    return f"{part}: {text}" if part else text


def _reason(stop: Stop) -> str:
    return f"Needs {', '.join(stop.missing)}." if stop.missing else f"{stop.reason} [{stop.clause}]"


def _codes(*statuses: Status | None) -> Array:
    return np.array([STATUSES.index(status or "") for status in statuses], np.uint8)
