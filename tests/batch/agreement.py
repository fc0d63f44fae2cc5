"""Holds every part of a batch result against the single rating of each row."""

import math
from collections import Counter

import pytest

from rulekit.evaluate.batch.chunk import GIVEN
from rulekit.evaluate.estimates import LOWER_BOUND
from rulekit.evaluate.evaluation import Evaluation
from rulekit.evaluate.ranges_and_readings import at_strict_ends, live_readings, reading_combinations, usable
from rulekit.evaluate.rating import rate_design
from rulekit.evaluate.value import trace
from rulekit.files.errors import InputError


def close(number):
    return pytest.approx(math.nan if number is None else number, rel=1e-9, abs=1e-12, nan_ok=True)


def assert_agreement(batch, designs, rule_sets, rows=None):
    """Returns how often each status came up, so that a test can show that it met them."""
    met = Counter()
    for row in range(len(designs)) if rows is None else rows:
        try:
            singles = [rate_design(designs[row], rule_set) for rule_set in rule_sets]
        except InputError as error:
            # Of several faults in clauses that give values, either may be the one reported.
            assert error.problem in batch.errors[row] or "Limit " in batch.errors[row], row
            assert all(rating.status[row] == "bad_row" for rating in batch.ratings)
            met["bad_row"] += 1
            continue
        assert row not in batch.errors
        for single, rating in zip(singles, batch.ratings, strict=True):
            _assert_rating(rating, row, single)
            met.update(str(check.status) for check in single.checks.values())
            met.update("estimate" for check in single.checks.values() if check.estimate)
            met.update("lower_bound" for check in single.checks.values() if check.lower_bound)
    return met


def _variants(plain, checks):
    live = live_readings(plain, trace(*(plain[name] for name in checks)))
    variants = [plain, *reading_combinations(plain, live)]
    return [*variants, *filter(None, map(at_strict_ends, variants))]


def _assert_rating(rating, row, single):
    where = (rating.rules, row)
    assert [name for name, column in rating.checks.items() if column.status[row]] == list(single.checks), (
        where
    )
    variants = _variants(single.evaluation, single.checks)
    for name, check in single.checks.items():
        own = variants
        if check.lower_bound:
            own = _variants(Evaluation(single.rule_set.most_favourable, single.evaluation.supplied), [name])
        _assert_check(rating.checks[name], row, check, own, (*where, name))
    assert (rating.status[row], rating.indicative[row]) == (single.status, single.indicative), where
    for name, column in rating.values.items():
        value = single.evaluation[name]
        assert column.value[row] == close(None if value.stop else value.number), (*where, name)
        assert column.evidence[row] == ("" if value.stop else value.evidence), (*where, name)
    notes = [text for text, rows in rating.notes.items() if rows[row]]
    # A batch names each given value without working out what the rule would have made it.
    given = {text.split(f" {GIVEN}")[0].replace(": ", ".").replace("To agree. ", "") for text in notes}
    assert given >= set(single.overridden) - set(single.rule_set.vocabulary.inputs), where
    notes = [text for text in notes if GIVEN not in text]
    expected = [note for note in single.notes if note.kind in ("warn", "agree") and note.clause]
    expected = [note for note in expected if note.name not in single.overridden]
    stems = [text.rpartition(" [")[0].replace("To agree. ", "", 1) for text in notes]
    spoken = [f"{note.name.rpartition('.')[0]}: {note.text}".removeprefix(": ") for note in expected]
    assert all(any(text.startswith(stem) for text in spoken) for stem in stems), where
    assert all(any(text.startswith(stem) for stem in stems) for text in spoken), where


def _assert_check(column, row, check, variants, where):
    assert (column.status[row], column.evidence[row]) == (check.status, check.evidence), where
    assert column.utilisation[row] == close(check.utilisation), where
    assert column.indicative[row] == check.indicative, where
    found = [usable(one[check.name]) for one in variants] if check.utilisation is not None else []
    found = [one for one in found if one is not None]
    assert column.lowest[row] == close(min(found, default=None)), where
    assert column.highest[row] == close(max(found, default=None)), where
    assert column.estimate[row] == close(check.estimate and check.estimate.utilisation), where
    assert column.basis[row] == (check.estimate.basis if check.estimate else ""), where
    assert column.lower_bound[row] == check.lower_bound, where
    reason = column.reason[row]
    if check.lower_bound:
        assert reason.endswith(LOWER_BOUND) and check.reason.startswith(reason.rpartition(" [")[0]), where
    elif check.utilisation is None and not check.missing:
        reason, _, clause = reason.rpartition(" [")
        assert clause == f"{check.clause}]", where
        assert check.reason == reason or check.reason.startswith(f"{reason.removesuffix('.')}. Here "), where
    else:
        assert reason == check.reason, where
