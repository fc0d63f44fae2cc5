import pytest
from hypothesis import assume, given, settings
from hypothesis import strategies as st

from rulekit import approve
from rulekit.approval.limits import load_limit
from rulekit.approval.naming import rounded_limit
from rulekit.design.loading import load_design
from rulekit.design.model import Design
from rulekit.evaluate.rating import rate_design
from rulekit.library.catalogue import load_rules
from tests.approval.cases import ALL_RULES, example, hook_rules, varied_designs


def at(design, rule_set, power):
    return rate_design(design.with_inputs({"P": power}), rule_set)


def highest(rating):
    return max(check.utilisation for check in rating.checks.values() if check.utilisation)


@settings(max_examples=50)
@given(varied_designs, st.sampled_from(ALL_RULES))
def test_rating_at_the_limit_gives_a_governing_utilisation_of_one(design, rules):
    rule_set = load_rules(rules)
    found = load_limit(design, rule_set)
    assume(limit := found.value)
    rule_set = rule_set.estimating if found.basis else rule_set
    rating = at(design, rule_set, limit)
    assert rating.governing.utilisation == pytest.approx(1, abs=1e-6)
    assert highest(rating) <= 1
    assert highest(at(design, rule_set, limit * 1.001)) > 1


@settings(max_examples=10)
@given(varied_designs)
def test_the_strictest_limit_is_where_the_verdict_stops_being_pass(design):
    rule_sets = [load_rules(name) for name in ("iacs-m56", "lr")]
    found = load_limit(design, *rule_sets, strict=True)
    assume(limit := found.value)
    if found.basis:
        rule_sets = [rule_set.estimating for rule_set in rule_sets]
    assert {at(design, one, limit).status for one in rule_sets} == {"pass"}
    assert {at(design, one, limit * 1.001).status for one in rule_sets} != {"pass"}


@pytest.mark.parametrize("power", [0.5, 100.0, 3000.0, 5e6])
def test_the_limit_does_not_depend_on_the_power_in_the_file(power):
    design, lr = load_design("tug"), load_rules("lr")
    assert load_limit(design.with_inputs({"P": power}), lr).value == pytest.approx(
        load_limit(design, lr).value, rel=1e-8
    )


def test_lr_also_has_a_least_power():
    approval = approve("tug", "lr")
    ((least, _),) = approval.together.spans
    design, lr = load_design("tug"), load_rules("lr")
    assert at(design, lr, least).values["K_Hbeta"].value == pytest.approx(2)
    assert at(design, lr, least * 0.99).checks["face_load"].utilisation > 1
    assert approval.together.below.check == "face_load"


def test_m56_states_a_limit_for_each_end_of_its_range():
    fixed = {f"given.{name}": 1.1 for name in ("K_v", "K_Hbeta", "K_Halpha", "K_Falpha")}
    approval = approve(example("tug", {**fixed, "pinion.Rz_flank": 1, "wheel.Rz_flank": 1}), "iacs-m56")
    # With the load factors fixed, root stress is proportional to power, and S_F runs from 1.55 to 2.00.
    assert approval.max_power / approval.together.strict.value == pytest.approx(2.00 / 1.55)
    assert set(approval.held_with_load) == set(fixed)


@pytest.mark.parametrize(
    ("changes", "reason", "has_strength"),
    [
        (
            {"pinion.root_radius": 0.2, "pinion.fillet_radius": 2},
            "pinion root fillet radius (LR, 4.2.1) is not met at any power",
            True,
        ),
        ({"pinion.F_beta": 100}, "face load factor (LR, 4.3.5) is not met at", True),
        ({"pinion.s_R": 10}, "cannot be rated", False),
        ({"pinion.Rz_flank": None}, "It needs pinion.Rz_flank", False),
        ({"given.F_t": 100000}, "No check sets a limit to the power", False),
    ],
)
def test_no_limit_is_stated_and_the_reason_is(changes, reason, has_strength):
    allowance = approve(example("tug", changes), "classnk,lr").allowances[1]
    assert allowance.limit.value is None
    assert reason in allowance.limit.reason
    assert (allowance.strength.value is not None) == has_strength


def test_a_referred_design_has_a_limit_that_names_its_basis():
    estimated = approve(example("tug", {"prime_mover": "steam_turbine"}), "lr")
    agreed = approve(example("tug", {"prime_mover": "steam_turbine", "given.K_A": 1.15}), "lr")
    assert estimated.max_power == pytest.approx(agreed.max_power)
    assert "K_A = 1.15" in estimated.max_power_basis and not agreed.max_power_basis


def check(name, demand, limit):
    return {"check": name, "demand": demand, "limit": limit}


def test_a_span_far_narrower_than_the_grid_is_found(tmp_path):
    rules = hook_rules(tmp_path, [check("heavy", "w", "37.02"), check("light", "37.01", "w")])
    assert approve({"w": 5}, rules).together.spans == [pytest.approx((37.01, 37.02))]


def test_the_higher_of_two_spans_gives_the_limit(tmp_path):
    hump = {"defines": "k", "cases": [{"when": "10 < w < 20", "value": "7"}, {"value": "1"}]}
    approval = approve({"w": 5}, hook_rules(tmp_path, [hump, check("strength", "k*w", "50")]))
    assert approval.together.spans == [pytest.approx((20, 50)), pytest.approx((0, 10))]


def test_a_limit_at_a_step_reports_its_real_utilisation(tmp_path):
    step = {"defines": "k", "cases": [{"when": "w <= 30", "value": "1"}, {"value": "2"}]}
    limit = load_limit(Design("", {"w": 5.0}), hook_rules(tmp_path, [step, check("strength", "k*w", "50")]))
    assert (limit.value, limit.utilisation) == pytest.approx((30, 0.6))


def test_rule_sets_whose_spans_do_not_meet_allow_nothing_together(tmp_path):
    low = hook_rules(tmp_path, [check("heavy", "w", "10")], "low")
    high = hook_rules(tmp_path, [check("heavy", "w", "40"), check("light", "11", "w")], "high")
    approval = approve({"w": 5}, [low, high])
    assert [one.limit.value for one in approval.allowances] == pytest.approx([10, 40])
    assert approval.max_power is None


def test_a_printed_limit_is_rounded_to_the_side_that_passes():
    assert [rounded_limit(one) for one in (2584.97, 367.78, 0.123456)] == [2584, 367.7, 0.1234]
    assert rounded_limit(367.71, up=True) == 367.8
