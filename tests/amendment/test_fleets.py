import json

import numpy as np
import pytest

from rulekit.amendment.calibration import calibrate
from rulekit.amendment.fleet import open_fleet, synthetic_fleet
from rulekit.amendment.fleet_loads import permitted_load
from rulekit.amendment.impact import impact_on
from rulekit.approval.limits import load_limit
from rulekit.design.fleet import load_fleet
from rulekit.design.loading import EXAMPLES, load_design
from rulekit.evaluate.rating import rate_design
from rulekit.files.errors import InputError
from rulekit.library.catalogue import bundled_ids, load_amendment, load_rules
from rulekit.library.vocabulary import load_vocabulary
from tests.amendment.drafts import draft
from tests.small_rules import small_rules

SOFT = ["normalised", "through_hardened_carbon", "through_hardened_alloy"]
# With the load factors fixed, a root stress is proportional to the power and a contact stress to its root.
FIXED = {"K_v": 1.1, "K_Hbeta": 1.2, "K_Fbeta": 1.2, "K_Halpha": 1.0, "K_Falpha": 1.0}


@pytest.fixture(scope="module")
def fleet():
    return synthetic_fleet(load_vocabulary(), 300)


def impact(fleet, amended):
    return impact_on(fleet, amended.base, amended.result)


def with_fixed_factors(fleet):
    given = {f"given.{name}": np.full(fleet.size, value) for name, value in FIXED.items()}
    return type(fleet)(fleet.source, fleet.names, fleet.columns | given)


def test_a_seed_gives_one_fleet_and_a_larger_one_starts_with_it(fleet):
    small, other = (synthetic_fleet(load_vocabulary(), 5, seed) for seed in (1, 2))
    assert [small.design(row) for row in range(5)] == [fleet.design(row) for row in range(5)]
    assert other.design(0) != small.design(0)


def test_synthetic_gears_are_possible_and_loaded_near_their_limit(fleet):
    rule_set = load_rules("iacs-m56").estimating
    rows = np.flatnonzero(fleet.columns["ice_class"] != "true")[:40]  # M56 gives no ice load
    ratings = [rate_design(load_design(fleet.design(row)), rule_set) for row in rows]
    assert all(0.55 < rating.governing.utilisation < 1.03 for rating in ratings)
    warnings = {note.text for rating in ratings for note in rating.notes if note.kind == "warn"}
    of_the_rules = ("below the scope", "For a planetary stage, Method B")  # no fault of the gear
    assert not [text for text in warnings if not any(words in text for words in of_the_rules)]


@pytest.mark.parametrize("rules", bundled_ids())
def test_the_permitted_power_is_what_approve_finds_one_design_at_a_time(fleet, rules):
    rule_set = load_rules(rules)
    limits = [
        load_limit(load_design(fleet.design(row)), rule_set, strength_only=True).value for row in range(8)
    ]
    expected = [np.nan if limit is None else limit for limit in limits]
    assert permitted_load(fleet.columns, rule_set)[:8] == pytest.approx(expected, rel=1e-6, nan_ok=True)


def test_the_limit_is_found_where_the_rule_has_a_step(fleet):
    stepped = draft("classnk", "replace: S_F, cases: [{when: P <= 30, value: 1}, {value: 10000}]").result
    rows = np.flatnonzero(fleet.columns["ice_class"] != "true")[:20]  # ClassNK refers the ice load
    columns = {name: column[rows] for name, column in fleet.columns.items()}
    assert permitted_load(columns, stepped.estimating) == pytest.approx(30)


def test_from_corr2_to_corr3_only_hard_pinions_on_soft_wheels_move(fleet):
    found = impact(fleet, load_amendment("iacs-m56@corr3"))
    hard_on_soft = ~np.isin(fleet.columns["pinion.treatment"], SOFT) & np.isin(
        fleet.columns["wheel.treatment"], SOFT
    )
    moved = np.nan_to_num(found.change) != 0
    assert moved.sum() > 10 and not ((moved | found.verdict_changed) & ~hard_on_soft).any()


def test_the_change_in_power_is_the_square_of_that_in_the_contact_safety_factor(fleet):
    amended = draft("classnk", "replace: S_H, case: 2, formula: 1.25", "replace: S_F, formula: 0.1")
    base = draft("classnk", "replace: S_F, formula: 0.1").result
    groups = impact_on(with_fixed_factors(fleet), base, amended.result).groups("service")
    assert groups["auxiliary"].mean == pytest.approx((1.15 / 1.25) ** 2 - 1)
    assert groups["auxiliary"].lower == (fleet.columns["service"] == "auxiliary").sum()
    assert (groups["main_propulsion"].mean, groups["main_propulsion"].verdicts_changed) == (0, 0)


def test_verdicts_are_those_of_single_ratings():
    amended, examples = (
        draft("classnk", "replace: S_H, formula: 1.6"),
        open_fleet(EXAMPLES, load_vocabulary()),
    )
    found = impact(examples, amended)
    designs = [load_design(path) for path in sorted(EXAMPLES.glob("*.yaml"))]
    pairs = [[rate_design(one, rules).status for rules in (amended.base, amended.result)] for one in designs]
    assert [[old, new] for old, new in zip(found.old.status, found.new.status, strict=True)] == pairs
    assert found.summary().verdicts_changed == sum(old != new for old, new in pairs) > 0


def test_a_bad_row_of_a_table_is_set_aside(fleet, tmp_path):
    rows = [fleet.design(0), fleet.design(0) | {"P": "much"}, fleet.design(0) | {"wheel.z": 6}]
    (tmp_path / "fleet.csv").write_text(
        "\n".join([",".join(rows[0]), *(",".join(map(str, row.values())) for row in rows)])
    )
    own = open_fleet(tmp_path / "fleet.csv", load_vocabulary())
    found = impact(own, draft("classnk", "replace: S_H, formula: 1.3"))
    assert (len(own.unread), list(found.errors), found.summary().designs) == (1, [1], 1)


@pytest.mark.parametrize(("wanted", "expected"), [(0, 1.2), (-0.19, 1.2 / 0.9)])
def test_calibration_finds_the_value_that_a_hand_calculation_gives(fleet, wanted, expected):
    base = draft("classnk", "replace: S_H, formula: 1.2", "replace: S_F, formula: 0.1").result
    new = draft("classnk", "replace: S_H, formula: 1.45", "replace: S_F, formula: 0.1").result
    found = calibrate(impact_on(with_fixed_factors(fleet), base, new), "S_H", wanted)
    assert found.value == pytest.approx(expected, rel=1e-4)
    assert found.impact.summary().mean == pytest.approx(wanted, abs=1e-4)


@pytest.mark.parametrize(
    ("coefficient", "wanted", "message"),
    [
        ("S_F", 0, "Use one of S_F:1.55, S_F:1.40"),
        ("S_F:7", 0, "does not pick one number"),
        ("Y_d:0.70", 0, "has no effect on this fleet"),
        ("S_H", 50, "those tried give"),
        ("pitting", 0, "no coefficient"),
    ],
)
def test_a_calibration_that_cannot_be_made_says_why(coefficient, wanted, message):
    turbines = synthetic_fleet(load_vocabulary(), 5, kind="turbine")  # none is an idler
    found = impact(turbines, draft("classnk", "replace: S_H, formula: 1.3"))
    with pytest.raises(InputError, match=message):
        calibrate(found, coefficient, wanted)


def test_a_fleet_on_another_subject_is_drawn_from_its_own_data(tmp_path):
    rule_set = small_rules(tmp_path, "- {clause: '1', title: Factor, defines: k, formula: '2'}")
    vocabulary = rule_set.vocabulary
    with pytest.raises(InputError, match="has no fleet.yaml"):
        synthetic_fleet(vocabulary)
    (tmp_path / "fleet.yaml").write_text(
        "format: 1\ndraws:\n  wet: {pick: {true: 1, false: 3}}\n  load: {between: [10, 20]}\n"
        "  size: [{when: wet and hook == upper, formula: 2*load}, {between: [1, 3], nearest: [1, 3]}]"
    )
    columns = synthetic_fleet(vocabulary, 400, rule_sets=[rule_set]).columns
    wet = columns["wet"] == "true"
    assert wet.mean() == pytest.approx(0.25, abs=0.07)
    assert columns["upper.size"][wet] == pytest.approx(2 * columns["load"][wet])
    assert set(columns["lower.size"]) == {1, 3}


def test_copies_of_one_design_in_a_folder_are_told_apart(tmp_path):
    for name in ("a.yaml", "b.yaml"):
        (tmp_path / name).write_text(json.dumps({"name": "Tug", **load_design("tug").inputs}))
    assert [design.name for design in load_fleet(tmp_path).designs] == ["Tug", "Tug (b.yaml)"]
