"""Findings that are easy to get wrong, each checked against the two texts."""

from pathlib import Path

import numpy as np
import pytest

import rulekit
from rulekit.analysis.inlining import encoded
from rulekit.analysis.sampling.sampler import Sampler
from rulekit.compare.as_json import row_json
from tests.compare.documents import cells, compared, document, finding, one_line, text_of, told
from tests.guides import run_command

NK = "iacs-m56,classnk"
SOME = "Y_d,Z_X,sigma_Hlim,f_pb_eff"
DOUBLE_HELICAL = Path(__file__).parents[1] / "cases/designs/double-helical.yaml"


def row(rules, name, only=None):
    return compared(rules, only).against_first[0][name]


def value(design, rules, name):
    return rulekit.rate(design, rules)[0].evaluation[name].number


def can_be_built(example):
    rule_set = compared(NK).rule_sets[0]
    columns = {
        name: np.array([encoded(item, rule_set.quantity(name))]) for name, item in example.inputs.items()
    }
    return Sampler([rule_set]).can_be_built(columns).all()


def test_classnk_leaves_a_shrunk_on_gear_to_agreement():
    shrunk = [
        item for item in row("lr,classnk", "Y_d", SOME).differences if item.witness.inputs["pinion.shrunk_on"]
    ]
    assert shrunk and {(item.agreed, item.stricter) for item in shrunk} == {("right", None)}
    assert "a shrunk-on gear 1/1.25 = 0.800 left to agreement" in one_line(
        text_of(document("lr,classnk", SOME), "Y_d")
    )


def test_lrs_endurance_limit_is_for_the_pair_so_the_gear_that_limits_it_is_compared():
    examples = row("lr,classnk", "sigma_Hlim", SOME).effect.examples
    (hard_on_soft,) = (example for example in examples if example.kind == "hard_on_soft")
    (figure,), inputs = hard_on_soft.figures, hard_on_soft.inputs
    assert figure.name == "wheel.sigma_Hlim"
    assert figure.before == pytest.approx(0.42 * inputs["wheel.sigma_B"] + 415)
    assert figure.after == pytest.approx(1.33 * inputs["wheel.HB"] + 367)
    text = text_of(document("lr,classnk", SOME), "findings", "differences", "clauses")
    assert "149 %" not in one_line(text) and "times as high" not in text


def test_a_hard_pinion_is_not_set_against_the_value_for_the_pair():
    effect = row("iacs-m56,lr", "sigma_Hlim", "sigma_Hlim").effect
    assert all(
        0.7 < example.figures[0].after / example.figures[0].before < 1.4 for example in effect.examples
    )
    assert "hard_on_soft" not in [example.kind for example in effect.examples]  # M56 has Z_W for these


def test_the_pitch_deviation_is_shown_on_a_real_pair():
    (example,) = row("lr,classnk", "f_pb_eff", SOME).effect.examples
    assert can_be_built(example) and 1 < example.figures[0].after / example.figures[0].before < 3


def test_lrs_size_factor_rests_on_our_correction():
    """As printed, 1.08 − 0.005 m is above 1 up to a module of 16."""
    words = told("lr,classnk", "value", "Z_X", SOME)
    assert (
        "With the misprint, the result is reversed where the pinion is nitrided and 7.5 < m_n < 16" in words
    )
    assert "our correction of LR" in words and "Table 1.4.5" in words


def test_the_application_factor_of_1973_has_its_own_datum_and_its_unit_factors_are_in_the_text():
    names = "K_A,K_Halpha,K_Falpha,Z_X,Y_X,Y_RrelT"
    (comparison,) = compared("lr,toms-1973", names).against_first
    assert comparison["K_A"].own_scale and not comparison["K_A"].differences
    assert len(comparison.rows) == 6 and all(item.left and item.right for item in comparison.rows)


@pytest.mark.parametrize("only", [None, "Z_W"])
def test_the_hardness_ratio_factor_leads_and_the_edition_is_named(only):
    words = told(NK, "value", "R_zH", only)
    assert (
        "Hardness ratio factor Z_W through R_zH Example design “ferry” | 1.100 M56.2.11 a) | 1.307" in words
    )
    assert "Rev.4 Corr.3" in words
    assert [round(value("ferry", rules, "wheel.Z_W"), 3) for rules in NK.split(",")] == [1.1, 1.307]


def test_asked_alone_the_hardness_ratio_factor_is_not_just_the_same():
    assert "its value differs because R_zH does" in one_line(text_of(document(NK, "Z_W"), "findings"))
    assert [item.quantity for item in compared(NK, "Z_W").against_first[0].rows] == ["Z_W"]


def test_the_double_helical_case_is_on_the_first_page():
    ratio = value(DOUBLE_HELICAL, "classnk", "K_Hbeta") / value(DOUBLE_HELICAL, "iacs-m56", "K_Hbeta")
    example = row(NK, "f_sh").effect.examples[0]
    shown = example.figures[-1]
    assert (example.kind, shown.name) == ("double_helical", "K_Hbeta")
    assert shown.after / shown.before == pytest.approx(ratio, rel=0.2) and ratio > 1.6
    summary = one_line(text_of(document(NK), "findings"))
    assert "K_Hβ, because f_sh differs" in summary and "for double helical gears" in summary
    assert "times as high" not in text_of(document(NK), "differences", "clauses")


def test_sizes_come_from_gears_that_can_be_built():
    assert abs(row(NK, "K_Falpha").effect.largest) < 0.02
    effects = [item.effect for item in compared(NK).against_first[0].rows if item.effect]
    assert len(effects) > 10 and all(
        can_be_built(example) for effect in effects for example in effect.examples
    )


@pytest.mark.parametrize(("name", "clause"), [("Z_N", "contact_life_method"), ("Y_N", "root_life_method")])
def test_classnk_needs_consent_for_a_life_factor_above_1(name, clause):
    assert row(NK, name).verdict != "identical"
    assert "above 1 needs the Society's consent" in told(NK, "consent", clause)
    assert "The need for consent differs" in cells(document(NK), name)[-1]


@pytest.mark.parametrize("name", ["s_Fn", "h_F", "rho_F"])
def test_the_root_form_is_established_for_external_gears(name):
    assert row_json(row(NK, name))["same_except"] == ["is_ring"]
    assert (
        "proved the same for the usual inputs, except where the gear is a ring"
        in cells(document(NK), name)[-1]
    )


@pytest.mark.parametrize(
    ("kind", "name", "words"),
    [
        ("scope", "field_of_application", ["220 kW", "110 kW", "No lower limit of power"]),
        ("scope", "kinds_of_gear", ["5.3.1 The chapter covers external"]),
        ("standard", "K_1_spur", ["ISO 1328-1:2013 |", "ISO 1328-2:2020"]),
        ("obligation", "sigma_Hlim_soft", ["May find the three film factors for the softer gear", "Is to"]),
    ],
)
def test_scope_standards_and_obligations_are_findings(kind, name, words):
    assert finding(NK, kind, name).established
    assert [piece for piece in words if piece not in told(NK, kind, name)] == []


def test_damage_to_our_copy_is_no_reading_of_the_text():
    (comparison,) = compared(NK, "Z_eps,Y_X", as_printed=True).against_first
    assert comparison["Z_eps"].verdict.is_same and comparison["Y_X"].verdict == "differs"


def test_the_witness_of_the_equivalent_roughness_shows_it_in_a_rating(tmp_path):
    design = tmp_path / "witness.yaml"
    assert (
        run_command("compare", "iacs-m56", "classnk", "--only", "R_zH", "--save-witness", design).status == 0
    )
    assert abs(value(design, "classnk", "wheel.Z_W") / value(design, "iacs-m56", "wheel.Z_W") - 1) > 0.01


def test_a_value_that_the_ur_lets_a_society_lower_is_no_shortfall():
    """M56.3.14 allows a lower safety factor for duplicated machinery."""
    paper = document("iacs-m56,rina", "S_F")
    assert paper.data["comparisons"][0]["rows"][0]["verdict"] == "differs" and paper.data["shortfalls"] == []


def test_a_shortfall_is_reported_without_naming_the_ur():
    found = {
        (item["rules"], item["quantity"]): item for item in document("lr,classnk", SOME).data["shortfalls"]
    }
    assert found["lr", "Y_d"]["established"] and not found["lr", "Y_d"]["against_a_standard"]
    assert ("classnk", "Y_d") not in found and ("lr", "Z_X") not in found
