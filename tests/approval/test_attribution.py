import math

import pytest
from hypothesis import assume, given, settings
from hypothesis import strategies as st

from rulekit.approval.attribution import achieved_factor, attribute
from rulekit.design.loading import load_design
from rulekit.evaluate.rating import rate_design
from rulekit.library.catalogue import amendment_from, load_rules
from tests.approval.cases import ALL_RULES, example, varied_designs


def causes(left, right, check, changes=()):
    design = load_design(example("tug", changes))
    found = attribute(*(rate_design(design, load_rules(one)) for one in (left, right)))[check]
    assert math.prod(one.factor for one in found.factors) == pytest.approx(found.ratio, rel=1e-9)
    return {one.quantity: one for one in found.factors}


def amended(rules, name, formula):
    change = {"replace": name, "formula": formula, "reason": "A test."}
    return amendment_from({"format": 1, "id": "test", "amends": rules, "changes": [change]}).result


@settings(max_examples=50)
@given(varied_designs, st.permutations(ALL_RULES))
def test_factors_multiply_to_the_ratio_and_invert_with_the_order(design, rules):
    left, right = (rate_design(design, load_rules(name)) for name in rules[:2])
    forward, backward = attribute(left, right), attribute(right, left)
    assume(forward)
    for check, found in forward.items():
        ratio = right.checks[check].utilisation / left.checks[check].utilisation
        assert math.prod(one.factor for one in found.factors) == pytest.approx(ratio, rel=1e-9)
        inverted = {one.quantity: 1 / one.factor for one in backward[check].factors}
        assert {one.quantity: one.factor for one in found.factors} == pytest.approx(inverted, rel=1e-9)
        assert all(left.rule_set.vocabulary.find(one.quantity) for one in found.factors)
        if "toms-1973" not in rules[:2]:  # today's rules share one form, so nothing is left over
            assert all(one.kind != "form" for one in found.factors)


def test_the_tug_differs_by_the_figures_in_the_rule_texts():
    found = causes("classnk", "lr", "wheel.bending")
    printed = {name: one.factor for name, one in found.items() if not one.indicative}
    assert printed == pytest.approx({"S_F": 1.80 / 1.55, "wheel.sigma_Flim": 500 / 450, "wheel.Y_d": 0.9})
    assert [name for name, one in found.items() if one.indicative] == ["K_Fbeta", "K_v"]


def test_a_load_factor_enters_pitting_by_its_square_root():
    assert causes("classnk", "lr", "pinion.pitting", {"coupling": "hydraulic"})[
        "K_A"
    ].factor == pytest.approx(1.1**0.5)


def test_a_factor_that_one_side_lacks_is_named_and_is_no_surer_than_the_formula_that_lacks_it():
    lubricant = causes("classnk", "lr", "pinion.pitting")["Z_L"]
    assert lubricant.factor == pytest.approx(0.91 + 4 * 0.09 / (1.2 + 134 / 150) ** 2)
    assert (lubricant.kind, lubricant.evidence) == ("only_left", "reconstructed")


def test_a_rearranged_formula_causes_nothing():
    formula = "Z_H*Z_E*Z_eps*Z_beta*(2000*T_1*(1 + 1/u)*K_A*K_gamma*K_v*K_Halpha*K_Hbeta/b)^0.5/d_1"
    assert causes("lr", amended("lr", "sigma_H", formula), "pinion.pitting") == {}


def test_a_constant_in_a_formula_is_shown_with_the_formula():
    (found,) = causes(
        "lr", amended("lr", "sigma_HP", "0.8*sigma_Hlim*Z_R*Z_v*Z_x/S_Hmin"), "wheel.pitting"
    ).values()
    assert (found.quantity, found.kind, found.factor) == ("wheel.sigma_HP", "form", pytest.approx(1.25))
    assert ([term.size for term in found.left], [term.size for term in found.right]) == ([], [0.8])


def test_a_society_symbol_is_reported_under_the_shared_name():
    own = amended("lr", "sigma_FP", "sigma_Flim*Y_ST*Y_deltarelT*Y_RrelT*Y_x/(S_Fmin*Y_D)")
    found = causes("classnk", own, "pinion.bending", {"pinion.duty": "idler"})
    assert found["pinion.Y_d"].factor == pytest.approx(0.7 * 1.5)
    assert "pinion.sigma_FP" not in found


def test_a_stress_given_to_one_side_is_compared_whole():
    found = causes("classnk", "lr", "pinion.pitting", {"given": {"lr.sigma_H": 900}})
    assert set(found) == {"pinion.sigma_H", "S_H", "Z_L", "Z_v"}


def test_the_older_stress_scale_is_never_compared_bare():
    found = causes("lr", "toms-1973", "pinion.pitting")
    assert not {"S_H", "pinion.sigma_Hlim"} & set(found)
    assert found["pinion.sigma_HP"].kind == "form"


@pytest.mark.parametrize(("check", "factor"), [("pinion.pitting", "S_H"), ("wheel.bending", "S_F")])
@pytest.mark.parametrize("rules", ALL_RULES[:3])
def test_requiring_the_achieved_safety_factor_just_meets_the_check(rules, check, factor):
    rule_set = load_rules(rules)
    _, achieved = achieved_factor(rate_design(load_design("tug"), rule_set).evaluation, check, factor)
    again = rate_design(load_design(example("tug", {f"given.{factor}": achieved})), rule_set)
    assert again.checks[check].utilisation == pytest.approx(1)
