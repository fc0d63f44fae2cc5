"""A pass that rests on the user's own figures says so where the verdict is read."""

import json

import pytest

import rulekit
from tests.guides import run_command, words


def tug_with(tmp_path, **changes):
    (file := tmp_path / "tug.json").write_text(json.dumps({**rulekit.load_design("tug").inputs, **changes}))
    return file


def test_a_given_safety_factor_is_named_in_the_summary_and_set_beside_the_rules(tmp_path):
    file = tug_with(tmp_path, given={"S_H": 1.0, "S_F": 1.0})
    summary, _, rest = words(run_command("approve", file, "--rules", "lr").output).partition("Margins")
    assert (
        "passes" in summary
        and "takes the design's own S_H and S_F in place of the values in the rules" in summary
    )
    assert "is given as 1, where the rule gives 1.8" in rest


def test_a_given_value_that_repeats_the_rules_needs_no_agreement(tmp_path):
    classnk, lr = rulekit.rate(tug_with(tmp_path, given={"S_H": 1.4}), "classnk,lr")
    assert (classnk.overridden, lr.overridden) == (["S_H"], [])


def test_a_sweep_keeps_the_warnings_of_its_points(tmp_path):
    run = run_command("sweep", tug_with(tmp_path), "pinion.HRC=30,60", "--rules", "classnk")
    assert "Warning, at 1 of the points: Pinion: This is too soft" in words(run.output)


def test_a_sweep_of_a_planetary_mesh_says_whose_power_it_is():
    # Sun, planet and ring have 19, 17 and 56 teeth: each of 3 planets carries 56/75 of a third of the power.
    run = run_command("sweep", "nrel-5mw-stage-1", "P=1000,1200", "--mesh", "1", "--rules", "iacs-m56")
    assert f"multiply them by {3 * 75 / 56:.5g}" in words(run.output)


def test_one_mesh_of_a_gearbox_is_explained():
    force = rulekit.explain("nrel-5mw-stage-1", "F_t", "iacs-m56", mesh=2).results[0].value
    assert force == pytest.approx(779e3, rel=1e-3)
    run = run_command("explain", "two-stage", "F_t", "--rules", "lr")
    assert run.status == 2 and "--mesh" in run.output


@pytest.mark.parametrize("example", [item["id"] for item in rulekit.list_bundled()["designs"]])
def test_no_invented_design_contradicts_itself(example):
    notes = (note for rating in rulekit.rate(example, "iacs-m56") for note in rating.notes)
    found = [note.name for note in notes if note.name.endswith("material_is_consistent")]
    # The published ring has 1200 N/mm² at 240 HB.
    assert found == (["wheel.material_is_consistent"] if example == "nrel-5mw-stage-1" else [])
