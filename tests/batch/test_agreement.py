"""Batch and single ratings agree to 1e-9: utilisations, statuses, evidence, reasons and notes."""

from collections import Counter
from pathlib import Path

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from rulekit.design.loading import EXAMPLES, load_design
from rulekit.evaluate import ranges_and_readings
from rulekit.evaluate.batch.rating import rate_columns, rate_designs
from rulekit.library.catalogue import bundled_ids
from rulekit.library.selection import select_rules
from tests.batch.agreement import assert_agreement
from tests.batch.fleet import designs, fleet, untidy_fleet
from tests.batch.random_rules import random_columns, random_rules, write_rules

STATUSES = {"pass", "fail", "depends", "refer", "missing_input", "not_applicable", "bad_row"}


@pytest.fixture(scope="module")
def rule_sets():
    """Those that batch can rate: it works out no sum over load cases."""
    return [rules for rules in select_rules(bundled_ids()) if not rules.runs_over_load_cases("pitting")]


def test_a_sum_over_load_cases_is_referred_to_a_single_rating():
    check = rate_columns(fleet(20), select_rules("iacs-i3")).ratings[0].checks["pinion.pitting"]
    assert set(check.status.tolist()) == {"refer"} and "rulekit rate" in check.reason[0]


@settings(max_examples=12)
@given(st.sampled_from([fleet, untidy_fleet]), st.integers(1, 400), st.integers(0, 10**6), st.data())
def test_any_fleet_agrees_under_all_rule_sets(rule_sets, make, size, seed, data):
    columns = make(size, seed)
    for key in data.draw(st.sets(st.sampled_from(list(columns)), max_size=2)):
        del columns[key]
    batch = rate_columns(columns, rule_sets, ["K_v", "Y_F", "HB"])
    assert_agreement(batch, designs(columns), rule_sets, range(0, size, size // 3 + 1))


def test_every_status_of_every_rule_set_agrees(rule_sets):
    columns, met = untidy_fleet(3000), Counter()
    singles = designs(columns)
    for rule_set in rule_sets:
        batch = rate_columns(columns, [rule_set])
        kinds = {
            (check.status[row], check.reason[row][:30]): row
            for check in batch.ratings[0].checks.values()
            for row in range(batch.size)
            if not check.reason[row].startswith("Needs") or row < 5
        }
        met += assert_agreement(batch, singles, [rule_set], set(kinds.values()))
    assert set(met) >= STATUSES


def test_shipped_and_published_designs_agree_also_as_printed(rule_sets):
    files = [*sorted(EXAMPLES.glob("*.yaml")), *sorted(Path(__file__).parents[1].glob("reference/*.yaml"))]
    singles = [load_design(file) for file in files if "stages:" not in file.read_text(encoding="utf-8")]
    chosen = [*rule_sets, *select_rules("iacs-m56@corr2", as_printed=True)]
    assert assert_agreement(rate_designs(singles, chosen), singles, chosen)["pass"] > 50


@pytest.mark.parametrize("most_combinations", [ranges_and_readings.MAX_COMBINATIONS, 3])
def test_random_rule_sets_agree(tmp_path, monkeypatch, most_combinations):
    monkeypatch.setattr(ranges_and_readings, "MAX_COMBINATIONS", most_combinations)
    met = Counter()
    for seed in range(14):
        rule_set, columns = random_rules(tmp_path / str(seed), seed), random_columns(25, seed)
        met += assert_agreement(rate_columns(columns, [rule_set], ["q4"]), designs(columns), [rule_set])
    assert set(met) == STATUSES


def test_estimates_and_lower_bounds_of_random_rule_sets_agree(tmp_path):
    met = Counter()
    for seed in range(14):
        rule_set, columns = random_rules(tmp_path / str(seed), seed, estimates=True), random_columns(25, seed)
        met += assert_agreement(rate_columns(columns, [rule_set]), designs(columns), [rule_set])
    assert met["estimate"] > 20 and met["lower_bound"] > 5, met


def test_more_limits_and_reasons_than_a_machine_word_holds(tmp_path):
    limits = [{"require": f"a != {at}", "then": "warn", "message": f"At {at}."} for at in range(70)]
    cases = [*({"when": f"b == {at}", "refer": f"Not {at}."} for at in range(300)), {"value": "a"}]
    clauses = [
        {"clause": "1", "title": "Many", "defines": "many", "cases": cases, "limits": limits},
        {"clause": "2", "title": "Check", "check": "check", "demand": "many", "limit": "50"},
    ]
    rule_set = write_rules(tmp_path / "rules", clauses)
    columns = {"a": [float(row % 70) for row in range(400)], "b": [float(row) for row in range(400)]}
    batch = rate_columns(columns, [rule_set])
    assert len(batch.ratings[0].notes) == 70
    met = assert_agreement(batch, designs(columns), [rule_set], range(2, 400, 11))
    assert set(met) == {"pass", "fail", "refer"}
