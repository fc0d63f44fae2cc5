"""Estimates, lower bounds, misprints, derived inputs and unused inputs, on a made-up subject."""

import pytest

from rulekit.evaluate.batch.rating import rate_columns
from rulekit.files.errors import InputError
from rulekit.library.readings import with_readings
from tests.batch.agreement import assert_agreement
from tests.batch.fleet import designs
from tests.small_rules import rate_small, small_rules

CHECK = """
- {clause: "9", title: Strength, check: strength, demand: "k*load", limit: "10"}
"""
REFERRING = """
- clause: "1"
  title: Factor
  defines: k
  cases:
    - {when: "t < 0", refer: Too cold., estimate: {value: "2", basis: the nearest row}, favourable: "1"}
    - {when: "t > 150", refer: Too hot.}
    - {value: "t/10"}
  limits:
    - {require: "k >= 1", then: refer, message: Below 1., estimate: {value: "1 + k", basis: another method}}
    - {require: "k <= 5", then: refer, message: Needs consent., estimate: {basis: its own value}}
"""
MISPRINTED = """
- {{clause: "1", title: Factor, defines: k, formula: "1", evidence: corrected, reason: A slip.,
   readings: {{as-printed: {{formula: "10", {marks}}}}}}}
"""


@pytest.mark.parametrize(
    ("t", "load", "status", "utilisation", "estimate"),
    [
        (20, 4, "pass", 0.8, None),
        (-5, 4, "refer", None, (0.8, "the nearest row")),
        (-5, 8, "refer", None, (1.6, "the nearest row")),  # it would pass with k = 1
        (-5, 12, "fail", 1.2, (2.4, "the nearest row")),
        (160, 99, "refer", None, None),
        (5, 4, "refer", None, (0.6, "another method")),
        (60, 4, "refer", None, (2.4, "its own value")),
    ],
)
def test_a_referral_has_an_estimate_and_fails_only_if_no_value_passes(
    tmp_path, t, load, status, utilisation, estimate
):
    check = rate_small(small_rules(tmp_path, REFERRING + CHECK), t=t, load=load).checks["strength"]
    assert (check.status, check.utilisation) == (status, pytest.approx(utilisation))
    assert check.lower_bound == ("lower bound" in check.reason) == (status == "fail")
    found = check.estimate and (round(check.estimate.utilisation, 9), check.estimate.basis)
    assert found == estimate


def test_a_lower_bound_must_fail_under_every_open_reading(tmp_path):
    doubtful = """
- {clause: "2", title: Limit, defines: most, formula: "10", readings: {other: "20"}}
- {clause: "9", title: Strength, check: strength, demand: "k*load", limit: "most"}
"""
    rules = small_rules(tmp_path, REFERRING + doubtful)
    assert [rate_small(rules, t=-5, load=load).status for load in (12, 22)] == ["refer", "fail"]


def test_estimates_leave_a_fingerprint_as_it_was(tmp_path):
    clause = '- {{clause: "1", title: Factor, defines: k, cases: [{{refer: Ask.{}}}]}}'
    extras = ("", ', estimate: {value: "2", basis: a guess}, favourable: "1"')
    assert len({small_rules(tmp_path, clause.format(extra)).fingerprint for extra in extras}) == 1


@pytest.mark.parametrize(
    ("case", "problem"),
    [
        ('{value: "1", favourable: "1"}', "belong on a case with 'refer'"),
        ("{refer: Ask., estimate: {basis: a guess}}", "needs a 'value'"),
        ("{refer: Ask., estimate: {value: lod, basis: a guess}}", "'lod' is not defined"),
        ('{refer: Ask., favourable: "k"}', "depends on itself"),
    ],
)
def test_a_faulty_estimate_is_refused(tmp_path, case, problem):
    with pytest.raises(InputError, match=problem):
        small_rules(tmp_path, f'- {{clause: "1", title: Factor, defines: k, cases: [{case}]}}')


@pytest.mark.parametrize(
    ("marks", "by_default", "as_printed"),
    [("", "pass", "fail"), ("copy_fault: true", "pass", "pass"), ("ambiguous: true", "depends", "fail")],
)
def test_only_real_ambiguity_sways_a_verdict_unasked(tmp_path, marks, by_default, as_printed):
    rules = small_rules(tmp_path, MISPRINTED.format(marks=marks) + CHECK)
    variants = [rules, *with_readings([rules], as_printed=True), *with_readings([rules], ["k=as-printed"])]
    assert [rate_small(variant, load=5).status for variant in variants] == [by_default, as_printed, "fail"]


def test_a_derived_input_meets_the_range_and_bounds_of_a_typed_one(tmp_path):
    derived = """
- {clause: "1", title: Load from the heat, defines: load, formula: "t - 10"}
- {clause: "2", title: Factor, defines: k, formula: "1"}
"""
    rules = small_rules(tmp_path, derived + CHECK)
    assert not rate_small(rules, t=15).notes
    (warning,) = rate_small(rules, t=150).notes
    assert warning.kind == "warn" and "outside the usual 1 to 100" in warning.text
    with pytest.raises(InputError, match=r"must be above 0.*load = -5"):
        rate_small(rules, t=5)
    columns = {"t": [15.0, 150.0, 5.0]}
    met = assert_agreement(rate_columns(columns, [rules]), designs(columns), [rules])
    assert met == {"pass": 1, "fail": 1, "bad_row": 1}


def test_a_default_that_only_a_limit_reads_is_listed(tmp_path):
    limited = """
- {clause: "1", title: Factor, defines: k, formula: "1",
   limits: [{require: not wet, then: refer, message: Wet.}]}
"""
    notes = rate_small(small_rules(tmp_path, limited + CHECK), load=5).notes
    assert [(note.kind, note.text) for note in notes] == [("assumed", "Wet: no")]


@pytest.mark.parametrize(
    ("inputs", "unused"),
    [
        ({"duty": "light", "t": 20}, ["t"]),
        ({"duty": "heavy", "t": 20}, []),
        ({"t": 20}, []),  # without the duty, it cannot be told
        ({"duty": "light", "wet": True}, ["wet"]),
        ({"duty": "light", "wet": False}, []),
        ({"duty": "light", "upper.size": 3, "lower.size": 4}, ["lower.size"]),
        ({"duty": "light", "upper.size": 3, "lower.size": 3}, []),
    ],
)
def test_inputs_that_change_no_check_are_named(tmp_path, inputs, unused):
    factor = """
- clause: "1"
  title: Factor
  defines: k
  cases: [{when: duty == heavy, value: t}, {when: given(upper.size), value: upper.size}, {value: "1"}]
"""
    assert rate_small(small_rules(tmp_path, factor + CHECK), load=5, **inputs).unused == unused
