"""Designs whose verdict turns on what the design basis derives, or on LR's and Toms' texts."""

import math
from itertools import product
from pathlib import Path
from random import Random

import pytest

import rulekit
from rulekit.design.importers.gearbox import load_meshes

DESIGNS = Path(__file__).parent / "designs"
CURRENT = "iacs-m56,classnk,lr"
STRENGTH = ["pinion.pitting", "wheel.pitting", "pinion.bending", "wheel.bending"]


def case(name, changes=None):
    return rulekit.load_design(DESIGNS / f"{name}.yaml").with_inputs(changes or {})


def rated(name, rules, changes=None):
    return rulekit.rate(case(name, changes), rules)[0]


def says(rating, kind, words):
    return any(words in note.text for note in rating.notes if note.kind == kind)


def design_factors(design):
    ratings = rulekit.rate(design, CURRENT)
    return [[rating.values[f"{part}.Y_d"].value for rating in ratings] for part in ("pinion", "wheel")]


IDLER, ONE_WAY = pytest.approx([0.7, 0.7, 1 / 1.5]), [1, 1, 1]


def test_the_pinion_in_the_ring_of_a_planetary_stage_is_an_idler():
    assert design_factors(case("planet-without-duty")) == [IDLER, ONE_WAY]
    derived = rated("planet-without-duty", "classnk")
    one_way = rated("planet-without-duty", "classnk", {"pinion.duty": "one_way"})
    bending = derived.checks["pinion.bending"]
    assert (bending.status, bending.utilisation) == ("fail", pytest.approx(1.051, abs=0.001))
    assert one_way.checks["pinion.bending"].utilisation == pytest.approx(0.7 * bending.utilisation)
    assert says(derived, "assumed", "idler")
    assert says(one_way, "warn", "This gear is a planet")


@pytest.mark.parametrize(
    ("told", "factors"),
    [
        ({"pinion.meshes": 4.0}, [ONE_WAY, IDLER]),
        ({"wheel.duty": "idler"}, [ONE_WAY, IDLER]),
        ({"wheel.meshes": 4.0}, [IDLER, ONE_WAY]),
        ({"pinion.duty": "idler"}, [IDLER, ONE_WAY]),
        ({}, [IDLER, IDLER]),
    ],
)
def test_the_mate_of_a_sun_is_an_idler_whichever_gear_is_larger(told, factors):
    design = case("sun", {"pinion.meshes": None, "wheel.duty": None, **told})
    assert design_factors(design) == factors
    assert says(rulekit.rate(design, "lr")[0], "warn", "which gear is the planet") == (not told)


def test_a_batch_derives_the_duty_as_a_single_rating_does():
    designs = [
        case("planet-without-duty"),
        case("planet-without-duty", {"pinion.duty": "reversing"}),
        case("planet-without-duty", {"planets": None}),
        case("sun", {"wheel.duty": None}),
    ]
    keys = {key for design in designs for key in design.inputs}
    results = rulekit.rate_many(
        {key: [design.inputs.get(key) for design in designs] for key in keys}, CURRENT
    )
    for rules, check in product(CURRENT.split(","), ("pinion.bending", "wheel.bending")):
        single = [rulekit.rate(design, rules)[0].checks[check].utilisation for design in designs]
        assert list(results[f"{rules}.{check}"]) == pytest.approx(single)


def test_a_later_stage_of_a_gearbox_is_a_secondary_reduction():
    stated = [design.inputs.get("reduction") for design in load_meshes("two-stage")]
    assert stated == [None, "secondary", "secondary"]


@pytest.mark.parametrize(
    ("body", "problem"),
    [("formula: rough", "one of ground, hobbed"), ("table: {by: m, rows: {1: 2}}", "no number can give")],
)
def test_a_clause_can_give_a_choice_only_one_of_its_words(body, problem, tmp_path):
    inputs = "{m: {title: Module}, cut: {title: Cut, kind: choice, choices: [ground, hobbed]}}"
    (tmp_path / "vocabulary.yaml").write_text(f"id: trial\ninputs: {inputs}")
    folder = tmp_path / "rules"
    folder.mkdir()
    about = "format: 1\nid: trial\nname: Trial\nsociety: None\ndocument: None"
    (folder / "ruleset.yaml").write_text(f"{about}\nvocabulary: ../vocabulary.yaml")
    (folder / "cut.yaml").write_text(f"- {{clause: '1', title: Cut, defines: cut, {body}}}")
    with pytest.raises(rulekit.InputError, match=problem):
        rulekit.load_rules(folder)


def test_a_thin_case_draws_a_warning_under_every_rule_set():
    assert all(says(rating, "warn", "The case is thin") for rating in rulekit.rate(case("thin-case")))
    assert not says(
        rated("thin-case", "classnk", {"pinion.case_depth": 2.0, "wheel.case_depth": 2.0}), "warn", "thin"
    )


def torsion_diameter(power):
    """Of the wheel shaft of the twin-engine gear, whose steel is allowed 42 + 0.09 × 200 N/mm²."""
    torque = power * 1e6 / (900 * 27 / 95 * math.pi / 30)
    return (16 * torque / (math.pi * 60)) ** (1 / 3)


@pytest.mark.parametrize(
    ("changes", "power"),
    [
        ({}, 2000),
        ({"multi_engine": None}, 1000),
        ({"wheel.meshes": 3.0, "planets": 0.0}, 3000),
        ({"wheel.shaft_power": 2050.0}, 2050),
        ({"wheel.shaft_torque": 80000.0}, 80 * 900 * 27 / 95 * math.pi / 30),
    ],
)
def test_the_wheel_shaft_carries_every_engine(changes, power):
    rating = rated("twin-engine-shaft", "lr", changes)
    found = [rating.checks[name].utilisation for name in ("wheel.shaft", "thrust_collar")]
    assert found == pytest.approx(
        [torsion_diameter(power) / 165, 1.1 * torsion_diameter(power) / 175], rel=3e-4
    )
    assert says(rating, "warn", "two engines") == (not changes)


def test_the_shaft_of_an_idler_is_bent_by_both_meshes():
    plain, idler = (
        rated("twin-engine-shaft", "lr", {"multi_engine": None, "wheel.duty": duty}).values["wheel.d_bending"]
        for duty in ("one_way", "idler")
    )
    assert idler.value == pytest.approx(plain.value * 2 ** (1 / 3))


def test_the_fillet_is_the_one_that_the_tool_generates():
    # The centre of the tool's tip, 1.05 modules inside the rolling circle, in the frame of the virtual gear.
    helix = math.radians(12)
    base_helix = math.asin(math.sin(helix) * math.cos(math.radians(20)))
    radius = 27 / (math.cos(base_helix) ** 2 * math.cos(helix)) / 2
    path = [complex(radius - 1.05, -radius * turn) * math.e ** (1j * turn) for turn in (-1e-4, 0, 1e-4)]
    tightest = abs(path[2] - path[1]) ** 2 / abs(path[2] - 2 * path[1] + path[0])
    check = rated("small-tool-radius", "lr").checks["pinion.fillet"]
    assert (check.status, check.utilisation) == ("pass", pytest.approx(0.25 / (0.2 + tightest), rel=1e-4))


def test_a_ring_has_one_fillet_radius_and_no_verdict_on_an_assumed_one():
    assumed, stated = rated("ring-fillet", "lr"), rated("ring-fillet", "lr", {"wheel.fillet_radius": 2.5})
    check = assumed.checks["wheel.fillet"]
    assert assumed.values["wheel.rho_F"].value == pytest.approx(1.52)
    assert (check.status, check.estimate.utilisation) == ("refer", pytest.approx(2 / 1.52))
    assert (stated.checks["wheel.fillet"].utilisation, stated.values["wheel.rho_F"].value) == (0.8, 2.5)


def test_lr_takes_the_speed_at_the_pitch_circle():
    (tug,) = rulekit.rate("tug", "lr")
    assert tug.values["v"].value == pytest.approx(math.pi * (2 * 640 * 25 / 124) * 1000 / 60000)


def test_lr_labels_the_running_in_of_a_hardened_pair_by_what_survives():
    (tug,) = rulekit.rate(rulekit.load_design("tug").with_inputs({"wheel.f_pb": 12.0}), "lr")
    assert (tug.values["y_alpha"].value, tug.values["y_alpha"].evidence) == (pytest.approx(0.45), "printed")


@pytest.mark.parametrize("name", ["K_v", "K_A", "Z_v"])
def test_a_factor_of_today_is_not_put_on_the_scale_of_1973(name):
    design = {**case("given-dynamic-factor").inputs, "given": {name: 1.05}}
    (rating,) = rulekit.rate(design, "toms-1973")
    assert rating.values["K_v"].value == pytest.approx(17500 / (13000 - 250 / math.cos(math.radians(12))))
    assert rating.checks["pinion.bending"].utilisation == pytest.approx(1.342, abs=0.001)
    assert says(rating, "warn", f"toms-1973.{name}")


def test_a_coarse_grade_is_only_warned_of_in_1973():
    rating = rated("coarse-grade-1973", "toms-1973")
    assert rating.status == "pass"
    assert says(rating, "warn", "The grade is coarser")
    assert says(rating, "assumed", "2.7 times")


def test_a_shallow_case_derates_in_1973():
    deep, shallow = (
        rated("coarse-grade-1973", "toms-1973", {"wheel.case_depth": depth}) for depth in (2.0, 0.1)
    )
    assert shallow.values["wheel.K_P"].value == pytest.approx(0.8 * deep.values["wheel.K_P"].value)
    assert shallow.status == "pass"


def test_the_proposal_of_1973_keeps_the_helical_value_above_a_contact_ratio_of_2():
    design = {**case("coarse-grade-1973").inputs, "given": {"eps_alpha": 2.3, "eps_beta": 0}}
    (rating,) = rulekit.rate(design, "toms-contact-ratio")
    assert rating.values["Z_eps"].value == pytest.approx(math.sqrt(1 / 2.3))


MATERIALS = {
    "normalised": {"HV": 180, "R_e": 330},
    "through_hardened_carbon": {"HV": 210, "R_e": 450},
    "through_hardened_alloy": {"HV": 370, "R_e": 1020},
    "induction_hardened": {"HV": 560},
    "soft_nitrided": {"HV": 450},
    "nitrided_alloy": {"HV": 550},
    "nitrided": {"HV": 750},
    "carburised": {"HV": 700},
}


def of_materials(pinion, wheel, **mesh):
    design = {name: value for name, value in case("fast-ferry").inputs.items() if "HRC" not in name}
    for part, treatment in (("pinion", pinion), ("wheel", wheel)):
        material = {"treatment": treatment, **MATERIALS[treatment]}
        design |= {f"{part}.{key}": value for key, value in material.items()}
    return design | mesh


def test_lr_has_a_figure_for_every_pair_of_treatments_at_any_engine_speed():
    random = Random(1)
    for pair in product(MATERIALS, repeat=2):
        speed = random.randint(700, 2100)
        (rating,) = rulekit.rate(of_materials(*pair, n_1=speed, P=0.4 * speed), "lr")
        assert all(rating.checks[name].figure for name in STRENGTH), (pair, speed)


@pytest.mark.parametrize(
    ("pair", "limit"),
    [
        (("through_hardened_alloy", "carburised"), 0.42 * 3.2 * 370 + 415),
        (("soft_nitrided", "soft_nitrided"), 1000),
        (("induction_hardened", "carburised"), 0.88 * 560 + 675),
        (("nitrided", "carburised"), 1300),
    ],
)
def test_a_pair_outside_lrs_table_is_estimated_by_the_nearest_row(pair, limit):
    design = of_materials(*pair, n_1=900, P=600)
    referred, agreed = (
        rulekit.rate(each, "lr")[0] for each in (design, design | {"given": {"sigma_Hlim": limit}})
    )
    check = referred.checks["pinion.pitting"]
    assert check.status == "refer"
    assert check.estimate.utilisation == pytest.approx(agreed.checks["pinion.pitting"].utilisation)
