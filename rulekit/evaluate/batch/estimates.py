"""Goes on with the rows that are referred: the array form of evaluate/estimates.py."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace
from functools import reduce

import numpy as np

from rulekit.evaluate.batch.chunk import ChunkRating
from rulekit.evaluate.batch.clauses import Body, Limited
from rulekit.evaluate.batch.column import Array, Column, Mask, either, nonzero, pick, settled
from rulekit.evaluate.batch.plan import Plan, plan_of
from rulekit.evaluate.batch.results import STATUSES, CheckColumn, Labels, RatingColumns
from rulekit.evaluate.batch.sheet import Step
from rulekit.evaluate.checks import PASS_LIMIT
from rulekit.evaluate.estimates import LOWER_BOUND
from rulekit.evaluate.value import Status
from rulekit.library.ruleset import RuleSet

_REFER, _FAIL = STATUSES.index(Status.REFER), STATUSES.index(Status.FAIL)


def with_estimates(rating: RatingColumns, chunk: ChunkRating) -> RatingColumns:
    """Return the rating with its estimates and lower bounds. Only the referred rows are rated again."""
    rule_set = chunk.plan.rule_set
    if rating.status.codes.max() < _REFER:
        return rating
    referred = {name: check.status.codes == _REFER for name, check in rating.checks.items()}
    if again := _again(chunk, rule_set.estimating, referred):
        rating = _estimated(rating, *again)
    in_doubt = {name: rows & ~(rating.checks[name].estimate <= PASS_LIMIT) for name, rows in referred.items()}
    if again := _again(chunk, rule_set.most_favourable, in_doubt):
        rating = _bounded(rating, *again)
    return rating


def _again(
    chunk: ChunkRating, rule_set: RuleSet, wanted: Mapping[str, Array]
) -> tuple[Array, ChunkRating] | None:
    """Return the rows in which any check is wanted, and their rating by those checks alone."""
    wanted = {name: rows for name, rows in wanted.items() if rows.any()}
    if rule_set is chunk.plan.rule_set or not wanted:
        return None
    rows = np.flatnonzero(reduce(np.logical_or, wanted.values()))
    plan, only = (
        plan_of(rule_set, chunk.plan),
        {name: settled(mask.take(rows)) for name, mask in wanted.items()},
    )
    return rows, ChunkRating(plan, chunk.sheet.of_rows(rows, _unchanged(chunk, plan, rows)), only)


def _unchanged(chunk: ChunkRating, plan: Plan, rows: Array) -> Callable[[Step], Column | None]:
    """Return what finds a column that no substitute reaches in these rows, by its step in the other plan."""
    before, sheet = chunk.plan, chunk.sheet

    def has_values(name: str) -> bool:
        columns = (sheet.get(before[full]) for full in plan.rule_set.full_names(name))
        return all(column and nonzero(pick(column.stop, rows)) is False for column in columns)

    reached = plan.reach(*(name for name in plan.changed if not has_values(name)))

    def find(step: Step) -> Column | None:
        if not reached.isdisjoint(step.uses):
            return None
        if isinstance(step, Limited):
            return sheet.get(before.limited.get(step.body.name, step))
        return sheet.get(before.bodies[step.name] if isinstance(step, Body) else step)

    return find


def _estimated(rating: RatingColumns, rows: Array, estimated: ChunkRating) -> RatingColumns:
    checks, notes = dict(rating.checks), dict(rating.notes)
    for name, utilisation in estimated.utilisations(False).items():
        check, basis = checks[name], estimated.bases(name, utilisation)
        checks[name] = replace(
            check,
            estimate=_put(check.estimate, rows, utilisation),
            basis=Labels(_put(_wide(check.basis, basis.words), rows, basis.codes), basis.words),
        )
    nowhere = np.zeros(len(rating.status), bool)
    for text, concerned in estimated.notes(False).items():
        notes[text] = _put(notes.get(text, nowhere), rows[concerned], True)
    return replace(rating, checks=checks, notes=notes, assumed=rating.assumed | estimated.assumed)


def _bounded(rating: RatingColumns, rows: Array, favourable: ChunkRating) -> RatingColumns:
    checks, status = dict(rating.checks), rating.status.codes
    utilisations = favourable.utilisations(False)
    failing = {name: found for name, found in utilisations.items() if (found > PASS_LIMIT).any()}
    # No other reading can make a row fail for certain that passes on this one.
    may_fail: Mask = reduce(either, (settled(found > PASS_LIMIT) for found in failing.values()), False)
    spans = favourable.spans(failing, may_fail)
    for name, utilisation in failing.items():
        lowest, highest = spans[name].lowest, spans[name].highest
        if len(fails := np.flatnonzero(lowest > PASS_LIMIT)):
            figures = (
                column.take(fails) for column in (utilisation, lowest, highest, favourable.evidence(name))
            )
            checks[name] = _failed(checks[name], rows.take(fails), *figures)
            status = _put(status, rows.take(fails), _FAIL)
    assumed = rating.assumed | favourable.assumed
    return replace(rating, checks=checks, status=Labels(status, STATUSES), assumed=assumed)


def _failed(
    check: CheckColumn, rows: Array, utilisation: Array, lowest: Array, highest: Array, evidence: Array
) -> CheckColumn:
    words = (*check.reason.words, *(f"{word} {LOWER_BOUND}" for word in check.reason.words))
    codes = _wide(check.reason, words)
    codes[rows] += len(check.reason.words)
    return replace(
        check,
        utilisation=_put(check.utilisation, rows, utilisation),
        lowest=_put(check.lowest, rows, lowest),
        highest=_put(check.highest, rows, highest),
        status=Labels(_put(check.status.codes, rows, _FAIL), STATUSES),
        evidence=replace(check.evidence, codes=_put(check.evidence.codes, rows, evidence)),
        reason=Labels(codes, words),
        lower_bound=_put(check.lower_bound, rows, True),
    )


def _wide(labels: Labels, words: Sequence[str]) -> Array:
    """Return a copy of the codes, in a type that can number these words."""
    return labels.codes.astype(np.min_scalar_type(len(words)))


def _put(column: Array, rows: Array, values: Array | float) -> Array:
    """Return a copy, as columns share their arrays."""
    column = column.copy()
    column[rows] = values
    return column
