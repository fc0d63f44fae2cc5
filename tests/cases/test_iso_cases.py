"""ISO's special cases, and the estimates of M56 and ClassNK, against separate calculations."""

import random
from pathlib import Path

import pytest
import yaml

import rulekit

DESIGNS = Path(__file__).parent / "designs"
BOTH = ["iacs-m56", "classnk"]


def design(name, pinion=(), wheel=(), **mesh):
    data = yaml.safe_load((DESIGNS / f"{name}.yaml").read_text()) | mesh
    data["pinion"].update(pinion)
    data["wheel"].update(wheel)
    return data


def rated(name, rules="iacs-m56", **changes):
    return rulekit.rate(design(name, **changes), rules)[0]


def number(rating, name):
    return rating.values[name].value


def warned(rating, words):
    return any(words in note.text for note in rating.notes if note.kind == "warn")


def near(value, within=0.005):
    return pytest.approx(value, abs=within)


def test_a_sun_is_twisted_by_all_its_planets():
    rating = rated("sun")
    assert number(rating, "K_Hbeta") == near(2.06)
    assert rating.checks["pinion.pitting"].utilisation == near(1.006, 0.0005)
    assert rating.checks["pinion.pitting"].status == "fail"
    assert warned(rating, "divided load")
    assert warned(rated("sun", "classnk"), "pinion with one mesh")


def test_a_sun_resonates_with_the_mass_of_its_planets():
    rating = rated("fast-sun")
    assert number(rating, "N_ISO") == near(1.05)
    assert warned(rating, "main resonance")


def test_a_soft_core_is_not_of_quality_mq():
    rating = rated("soft-core")
    assert (number(rating, "pinion.sigma_Flim"), number(rating, "pinion.sigma_Hlim")) == (312, 1300)
    assert rating.checks["pinion.bending"].utilisation == near(1.26)
    assert rating.checks["pinion.bending"].status == "fail"
    assert warned(rating, "not of quality MQ")
    assert warned(rated("soft-core", "classnk"), "Below 25 HRC")


def test_a_core_too_soft_for_any_quality_fails_if_quality_ml_does():
    assert rated("soft-core", pinion={"core_HRC": 18}).checks["pinion.bending"].status == "fail"
    light = rated("soft-core", pinion={"core_HRC": 18}, P=1000).checks["pinion.bending"]
    assert light.status == "refer" and "quality ML" in light.estimate.basis


@pytest.mark.parametrize("rules", BOTH)
def test_method_b_stays_between_1_and_2(rules):
    low, high = rated("method-b-below-1", rules), rated("method-b-above-2", rules)
    assert number(low, "K_v") == 1 and low.checks["pinion.bending"].status != "refer"
    assert number(high, "K_v") == 2 and warned(high, "takes 2")


def test_the_root_stress_follows_the_bounded_dynamic_factor():
    assert rated("method-b-above-2").checks["wheel.bending"].utilisation == near(0.87)


def test_the_profile_deviation_of_the_grade_counts_beside_a_given_pitch_deviation():
    assert number(rated("given-pitch-deviation"), "K_Halpha") == near(1.09)


def test_a_short_life_is_interpolated_from_the_static_strength():
    assert number(rated("short-life"), "wheel.Z_N") == near(1.102, 0.0005)


def test_the_root_of_a_ring_comes_from_its_cutter():
    small, large = (rated("ring-without-fillet", wheel={"cutter_teeth": teeth}) for teeth in (20, 60))
    assert number(small, "wheel.sigma_F") == near(213, 0.5)
    assert number(large, "wheel.sigma_F") == near(244, 0.5)
    unknown = rated("ring-without-fillet")
    assert 240 < number(unknown, "wheel.sigma_F") < 244
    assert warned(unknown, "shaper cutter") and not warned(small, "shaper cutter")


def test_a_cutter_as_large_as_its_ring_is_refused():
    with pytest.raises(rulekit.InputError, match="fewer teeth than the ring"):
        rated("ring-without-fillet", wheel={"cutter_teeth": 97})


def test_the_scope_counts_the_power_of_all_planets():
    assert not warned(rated("three-small-planets"), "below the scope")
    assert warned(rated("three-small-planets", P=70), "below the scope")


def test_classnk_is_rated_as_printed_and_warns_of_the_later_limit_on_roughness():
    rating = rated("rough-soft-wheel", "classnk")
    assert number(rating, "wheel.Z_W") == near(1.53)
    assert rating.checks["wheel.pitting"].status == "pass"
    assert warned(rating, "with that limit the wheel fails")
    assert rated("rough-soft-wheel").checks["wheel.pitting"].utilisation == near(1.163, 0.0005)


@pytest.mark.parametrize("rules", BOTH)
def test_a_given_fillet_is_set_against_the_generated_one(rules):
    assert warned(rated("unused-fillet", rules), "fillet radius = 1.5 and ρ_F = 3.6")
    assert not warned(rated("unused-fillet", rules, fillet_radius=3.5), "fillet radius")


@pytest.mark.parametrize("rules", BOTH)
def test_a_dynamic_factor_past_its_peak_is_set_against_method_b(rules):
    assert warned(rated("fast-ferry", rules, n_1=1480, beta=0), "past its peak")
    assert not warned(rated("fast-ferry", rules, n_1=1000, beta=0), "past its peak")


@pytest.mark.parametrize("rules", BOTH)
@pytest.mark.parametrize(
    ("name", "changes", "agreed"),
    [
        ("overloaded-electric", {"P": 2000}, {"K_A": 1}),
        ("low-yield", {"pinion": {"R_e": 290}}, None),
        ("unused-fillet", {"Rz_root": 50}, {"pinion.Y_RrelT": 1.674 - 0.529 * 51**0.1}),
    ],
)
def test_an_estimate_is_the_rating_with_the_value_that_it_names(rules, name, changes, agreed):
    agreed = agreed or {"pinion.rho_prime": 0.0281 if rules == "iacs-m56" else 0.0833}
    check = rated(name, rules, **changes).checks["pinion.bending"]
    assert check.status == "refer"
    settled = rated(name, rules, **changes, given=agreed).checks["pinion.bending"]
    assert check.estimate.utilisation == pytest.approx(settled.utilisation)


def test_flame_hardening_has_the_limits_of_induction_hardening():
    rating = rated("unused-fillet", wheel={"treatment": "flame hardened", "HV": 540})
    assert number(rating, "wheel.sigma_Hlim") == pytest.approx(0.541 * 540 + 882)


@pytest.mark.parametrize("rules", BOTH)
@pytest.mark.parametrize(
    ("changes", "name"),
    [
        ({"wheel": {"treatment": "soft_nitrided", "HV": 400}}, "wheel.rho_prime"),
        ({"wheel": {"treatment": "soft_nitrided", "HV": 400}}, "wheel.Y_RrelT"),
        ({"wheel": {"treatment": "induction_hardened", "HV": 540}}, "wheel.Y_RrelT"),
        ({"lead_modification": "crowning"}, "pinion.b_F"),
    ],
)
def test_our_own_choices_are_not_labelled_as_printed(rules, changes, name):
    assert rated("unused-fillet", rules).values[name].evidence == "printed"
    assert rated("unused-fillet", rules, **changes).values[name].evidence == "delegated"


def test_the_evidence_of_classnk():
    values = rated("low-yield", "classnk").values
    assert (values["pinion.rho_prime"].evidence, values["wheel.rho_prime"].evidence) == (
        "printed",
        "delegated",
    )
    assert values["C_B"].evidence == values["C_R"].evidence == "printed"
    given = {"K_v": 1.1, "K_Hbeta": 1.3}
    assert rated("unused-fillet", "classnk", given=given).indicative
    assert not rated("unused-fillet", "classnk", given=given | {"K_Halpha": 1, "K_Falpha": 1}).indicative


MATERIALS = {
    "normalised": {"HB": 170, "R_e": 280},
    "through_hardened_carbon": {"HB": 190, "R_e": 420},
    "through_hardened_alloy": {"HB": 340, "R_e": 1020},
    "induction_hardened": {"HV": 550},
    "soft_nitrided": {"HV": 420},
    "nitrided_alloy": {"HV": 560},
    "nitrided": {"HV": 750},
    "carburised": {"HV": 700},
}


@pytest.mark.parametrize("treatment", MATERIALS)
def test_every_diesel_gear_gets_a_figure(treatment):
    draw = random.Random(treatment)
    for speed in (700, 1400, 2100):
        data = design("unused-fillet", n_1=speed, beta=draw.choice([0, 8, 20, 33]), grade=draw.randint(4, 9))
        data["life_hours"] = draw.choice([50, 2000, 100000])
        for gear, teeth in (("pinion", draw.randint(20, 55)), ("wheel", draw.randint(70, 160))):
            data[gear] = {"z": teeth, "x": 0.1, "b": 180, "treatment": treatment, **MATERIALS[treatment]}
        for rating in rulekit.rate(data, BOTH):
            assert [name for name, check in rating.checks.items() if not check.figure] == []


def test_a_rule_set_without_film_factors_can_take_in_the_life_factor(tmp_path):
    (tmp_path / "ruleset.yaml").write_text("{format: 1, id: own, name: Own, society: Own, document: Own}")
    (tmp_path / "clauses.yaml").write_text(
        "- {clause: 1, title: Limit, defines: sigma_Hlim, formula: 1000}\n"
        "- {clause: 2, title: Life, refers_to: [iso-6336/contact-life, iso-6336/load-cycles]}\n"
    )
    rating = rated("short-life", tmp_path, life_hours=1)
    assert number(rating, "pinion.Z_N") == pytest.approx(1.6)
