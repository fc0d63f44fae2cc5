import json
import math
from itertools import permutations
from pathlib import Path

import pytest

from rulekit import approve
from rulekit.design.importers.gearbox import load_assembly, load_meshes
from rulekit.design.loading import load_design
from rulekit.evaluate.rating import rate_design
from rulekit.library.catalogue import load_rules
from tests.approval.cases import entered, example, saved
from tests.guides import run_command

REFERENCE = Path(__file__).parents[1] / "reference"
# From the KISSsoft report named in the gearbox file. The planet is the pinion of both meshes.
SUN_AND_PLANET = {
    "F_t": 779454.877, "eps_alpha": 1.115, "Z_H": 2.06, "wheel.sigma_H": 996.13, "pinion.sigma_H": 1002.73,
    "wheel.sigma_F": 175.90, "pinion.sigma_F": 168.90, "wheel.sigma_HP": 1094.89, "pinion.sigma_HP": 1128.55,
    "wheel.sigma_FP": 375.71, "pinion.sigma_FP": 268.82, "wheel.N_L": 1124.7e6, "pinion.N_L": 419.0e6,
}  # fmt: skip


def rated(data):
    return [rate_design(design, load_rules("iacs-m56")) for design in load_meshes(data)]


def values(rating, names):
    return {name: rating.evaluation[name].value for name in names}


def test_the_nrel_stage_gives_the_published_figures():
    sun, ring = rated("nrel-5mw-stage-1")
    assert [one.values["F_t"].value for one in (sun, ring)] == pytest.approx([779454.877] * 2, rel=1e-8)
    assert values(sun, SUN_AND_PLANET) == pytest.approx(SUN_AND_PLANET, rel=0.005, abs=0.01)
    expected = json.loads((REFERENCE / "nrel-stage-1-ring.expected.json").read_text())["values"]
    expected |= {"wheel.N_L": 381.6e6, "wheel.sigma_HP": 581.89}
    assert values(ring, expected) == pytest.approx(expected, rel=0.005, abs=0.01)


def test_the_nrel_stage_has_the_published_transmittable_power_and_safety_factors():
    approval = approve("nrel-5mw-stage-1", "iacs-m56")
    assert approval.max_power == pytest.approx(2942.94, rel=0.001)
    pitting = [one.safety[1] for one in approval.verdicts[0].margins if one.check.name.endswith("pitting")]
    assert pitting == pytest.approx([1.41, 1.37, 1.80, 0.96], abs=0.01)


@pytest.mark.parametrize(("driving", "fixed"), list(permutations(("sun", "carrier", "ring"), 2)))
def test_every_planetary_arrangement_balances_its_input_torque(driving, fixed):
    data = example("nrel-5mw-stage-1", {"stages.first.input": driving, "stages.first.fixed": fixed})
    # Three planets push on the sun or the ring at its reference radius, and on the carrier with both.
    arm = {"sun": 19, "ring": 56, "carrier": 19 + 56}[driving] * 0.045 / 2
    force = 5000e3 / (12.1 * math.pi / 30) / (3 * arm)
    assert [one.values["F_t"].value for one in rated(data)] == pytest.approx([force, force])
    textbook = {("sun", "ring"): 19 / 75, ("sun", "carrier"): 19 / 56, ("ring", "sun"): 56 / 75}
    (driven,) = {"sun", "carrier", "ring"} - {driving, fixed}
    ratio = textbook.get((driving, fixed)) or 1 / textbook[driven, fixed]
    assert dict(load_assembly(data).facts)["Output speed"] == f"{12.1 * ratio:.5g} rpm"


def test_speed_is_carried_into_the_next_stage_and_the_planets_set_the_sharing_factor():
    helical, sun, ring = rated(example("two-stage", {"stages.planetary.planets": 4}))
    sun_speed = 1000 * 31 / 67
    assert sun.design.inputs["n_1"] == pytest.approx(sun_speed * (1 - 27 / 120))
    assert ring.design.inputs["n_1"] == pytest.approx(sun_speed * 27 / 120 * 93 / 33)
    assert [mesh.design.inputs.get("reduction") for mesh in (helical, sun, ring)] == [
        None,
        *["secondary"] * 2,
    ]
    assert [one.values["K_gamma"].value for one in (helical, sun, ring)] == [1, 1.2, 1.2]
    assert (sun.values["wheel.Y_d"].value, ring.values["pinion.Y_d"].value) == (0.7, 0.7)


def with_one_stage(**gears):
    data = example("two-stage", {"stages.planetary": None})
    steel = data["stages"]["helical"]["driver"]
    return entered(data, {f"stages.helical.{gear}": {**steel, "z": z} for gear, z in gears.items()})


def test_the_smaller_gear_is_the_pinion_when_the_larger_drives():
    (mesh,) = load_meshes(with_one_stage(driver=60, driven=24))
    assert (mesh.inputs["pinion.z"], mesh.inputs["n_1"], mesh.inputs["P"]) == (24, 2500, 1500)
    assert "driven (pinion)" in mesh.name


def test_an_idler_passes_the_same_force_and_bends_both_ways():
    first, second = rated(with_one_stage(driver=25, idler=40, driven=30))
    assert first.values["F_t"].value == pytest.approx(second.values["F_t"].value)
    assert second.design.inputs["n_1"] == pytest.approx(1000 * 25 / 30)
    assert [mesh.design.inputs["third_gear_teeth"] for mesh in (first, second)] == [30, 25]
    assert [one.values[f"{part}.Y_d"].value for one in (first, second) for part in ("pinion", "wheel")] == [
        1,
        0.7,
        1,
        0.7,
    ]


def test_the_limit_of_a_gearbox_is_in_its_input_power():
    limit = approve("two-stage").max_power
    assert approve(example("two-stage", {"P": limit})).governing.check.utilisation == pytest.approx(1)


def test_a_plain_design_is_one_mesh():
    assert load_meshes("tug") == [load_design("tug")]


def test_planets_that_cannot_be_spaced_equally_draw_a_warning():
    assert (
        "cannot be spaced equally"
        in load_meshes(example("nrel-5mw-stage-1", {"stages.first.planets": 2}))[0].warnings[0]
    )


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"n_in": None}, "'n_in' (input speed) is missing"),
        ({"n_1": 900}, "as n_in"),
        ({"format": 2}, "format"),
        ({"stages": ["a"]}, "named stages"),
        ({"stages.helical": "x"}, "key: value"),
        ({"stages.helical.P": 900}, "stated once"),
        ({"stages.helical.b": 90}, "under each gear"),
        ({"stages.helical.driven": None}, "'stages.helical.driven.z' (number of teeth) is missing"),
        ({"stages.helical.driven.z": 0}, "at least 5"),
        ({"stages.helical.driven.b": "wide"}, "helical: the pinion is the driver"),
        ({"stages.helical.driver.grde": 5}, "Did you mean 'grade'"),
        ({"stages.helical.given": {"sun.Z_X": 1}}, "no such gear"),
        ({"stages.planetary.fixed": "sun"}, "both the input and fixed"),
        ({"stages.planetary.planets": 6}, "do not fit"),
        ({"stages.planetary.planets": 0}, "at least 1"),
        ({"stages.planetary.a": None}, "'stages.planetary.a' (centre distance) is missing"),
        ({"stages.planetary.ring.z": 30}, "more teeth"),
        ({"stages.planetary.ring.z": 99}, "planetary, planet–ring"),
        ({"stages.planetary.planet.duty": "one_way"}, "both ways"),
        ({"stages.planetary.sun.shaft_diameter": 150}, "torque of one mesh"),
        ({"stages.planetary.sun-planet": {"m_n": 8}}, "for the stage"),
    ],
)
def test_a_fault_in_the_file_is_named_with_its_line(changes, message, tmp_path):
    run = run_command("approve", saved(tmp_path, example("two-stage", changes)))
    assert run.status == 2
    assert message in run.output and "design.yaml, line " in run.output
