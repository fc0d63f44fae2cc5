"""Goes on with the rows that are referred: the array form of evaluate/estimates.py."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from functools import reduce

import numpy as np

from rulekit.evaluate.batch.chunk import ChunkRating
from rulekit.evaluate.batch.column import Array, Column, nonzero, pick, settled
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
    if rule_set.estimating is not rule_set and (again := _again(chunk, rule_set.estimating, referred, False)):
        rating = _estimated(rating, *again)
    in_doubt = {name: rows & ~(rating.checks[name].estimate <= PASS_LIMIT) for name, rows in referred.items()}
    favourable = rule_set.most_favourable
    if favourable is not rule_set and (again := _again(chunk, favourable, in_doubt, True)):
        rating = _bounded(rating, *again)
    return rating


def _again(
    chunk: ChunkRating, rule_set: RuleSet, wanted: Mapping[str, Array], with_ends: bool
) -> tuple[Array, RatingColumns] | None:
    """Return the rows in which any check is wanted, and their rating by those checks alone."""
    wanted = {name: rows for name, rows in wanted.items() if rows.any()}
    if not wanted:
        return None
    rows = np.flatnonzero(reduce(np.logical_or, wanted.values()))
    plan, only = plan_of(rule_set), {name: settled(mask.take(rows)) for name, mask in wanted.items()}
    again = ChunkRating(plan, chunk.sheet.of_rows(rows, _unchanged(chunk, plan, rows)), only)
    return rows, again.columns(False, list(only), with_ends=with_ends)


def _unchanged(chunk: ChunkRating, plan: Plan, rows: Array) -> dict[Step, Column]:
    """Return the columns that no substitute reaches in these rows, by the steps of the other plan."""
    before, sheet = chunk.plan, chunk.sheet

    def has_values(name: str) -> bool:
        columns = (sheet.get(before[full]) for full in plan.rule_set.full_names(name))
        return all(column and nonzero(pick(column.stop, rows)) is False for column in columns)

    definitions = plan.rule_set.definitions.items()
    substituted = (name for name, new in definitions if new is not before.rule_set.definitions[name])
    reached = plan.reach(*(name for name in substituted if not has_values(name)))
    return {
        step: column
        for steps, steps_before in ((plan.bodies, before.bodies), (plan.limited, before.limited))
        for name, step in steps.items()
        if reached.isdisjoint(step.uses)
        and name in steps_before
        and (column := sheet.get(steps_before[name]))
    }


def _estimated(rating: RatingColumns, rows: Array, estimated: RatingColumns) -> RatingColumns:
    checks, notes = dict(rating.checks), dict(rating.notes)
    for name, found in estimated.checks.items():
        check = checks[name]
        checks[name] = replace(
            check,
            estimate=_put(check.estimate, rows, found.utilisation),
            basis=Labels(
                _put(_wide(check.basis, found.basis.words), rows, found.basis.codes), found.basis.words
            ),
        )
    nowhere = np.zeros(len(rating.status), bool)
    for text, concerned in estimated.notes.items():
        notes[text] = _put(notes.get(text, nowhere), rows[concerned], True)
    return replace(rating, checks=checks, notes=notes, assumed=rating.assumed | estimated.assumed)


def _bounded(rating: RatingColumns, rows: Array, favourable: RatingColumns) -> RatingColumns:
    checks, status = dict(rating.checks), rating.status.codes
    for name, best in favourable.checks.items():
        fails = best.status.codes == _FAIL
        if fails.any():
            checks[name] = _failed(checks[name], rows[fails], best, fails)
            status = _put(status, rows[fails], _FAIL)
    assumed = rating.assumed | favourable.assumed
    return replace(rating, checks=checks, status=Labels(status, STATUSES), assumed=assumed)


def _failed(check: CheckColumn, rows: Array, best: CheckColumn, fails: Array) -> CheckColumn:
    words = (*check.reason.words, *(f"{word} {LOWER_BOUND}" for word in check.reason.words))
    codes = _wide(check.reason, words)
    codes[rows] += len(check.reason.words)
    return replace(
        check,
        utilisation=_put(check.utilisation, rows, best.utilisation[fails]),
        lowest=_put(check.lowest, rows, best.lowest[fails]),
        highest=_put(check.highest, rows, best.highest[fails]),
        status=Labels(_put(check.status.codes, rows, _FAIL), STATUSES),
        evidence=replace(check.evidence, codes=_put(check.evidence.codes, rows, best.evidence.codes[fails])),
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
