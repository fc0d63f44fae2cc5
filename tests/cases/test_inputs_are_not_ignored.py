"""What a design states reaches the verdict by every route: ratings, limits, sweeps, remedies and batch."""

import pytest
import yaml

import rulekit
from rulekit.approval.limits import load_limit
from rulekit.approval.remedy_steps import Ladder, Setting
from rulekit.approval.sweeps import sweep_of
from rulekit.approval.trials import Trial
from rulekit.design.importers.gearbox import GEARBOXES, load_assembly, load_meshes
from rulekit.design.loading import EXAMPLES
from rulekit.files.errors import InputError
from rulekit.library.selection import select_rules

SHAFT = {"shaft_diameter": 330, "shaft_span": 500, "shaft_sigma_u": 600}


def tug(wheel=(), **keys):
    data = yaml.safe_load((EXAMPLES / "tug.yaml").read_text(encoding="utf-8"))
    return {**data, **keys, "wheel": {**data["wheel"], **dict(wheel)}}


def check(data, rules, name):
    return rulekit.rate(data, rules)[0].checks[name]


@pytest.mark.parametrize(
    ("rules", "name"),
    [
        *[(rules, "wheel.shaft") for rules in ("lr", "kr", "kr-403", "rina", "ccs-inland")],
        *[(rules, "thrust_collar") for rules in ("lr", "kr")],
    ],
)
def test_a_hollow_shaft_is_not_rated_as_solid(rules, name):
    solid, hollow = (
        check(tug({**SHAFT, "shaft_bore": bore}, collar_diameter=330), rules, name) for bore in (0, 297)
    )
    assert solid.status == "pass"
    assert hollow.figure == pytest.approx(solid.figure / (1 - 0.9**4) ** (1 / 3))
    assert rules not in ("lr", "ccs-inland") or hollow.status == "refer"


def test_a_hollow_shaft_fails_where_a_solid_shaft_would():
    assert (
        check(tug({**SHAFT, "shaft_diameter": 150, "shaft_bore": 50}), "lr", "wheel.shaft").status == "fail"
    )


def test_rules_without_a_shaft_check_name_the_bore_as_unused():
    (rating,) = rulekit.rate(tug({**SHAFT, "shaft_bore": 200}, peak_load_ratio=2), "classnk")
    assert {"wheel.shaft_bore", "peak_load_ratio"} <= set(rating.unused)


def test_a_shrink_stress_makes_its_gear_shrunk_on():
    inputs = rulekit.load_design(tug({"shrink_stress": 80})).inputs
    assert inputs["wheel.shrunk_on"] and "pinion.shrunk_on" not in inputs
    assert "wheel.shrunk_on" not in rulekit.load_design(tug({"shrink_stress": 0})).inputs
    with pytest.raises(InputError, match="wheel.shrunk_on is false"):
        rulekit.load_design(tug({"shrink_stress": 80, "shrunk_on": False}))


@pytest.mark.parametrize(
    ("rules", "load"),
    [
        ("kr", {"shaft_power": 1500}),
        ("kr", {"shaft_torque": 60000}),
        ("rina", {"shaft_power": 1500, "shaft_moment": 40000}),
    ],
)
def test_stated_shaft_loads_grow_with_the_power(rules, load):
    wheel = {**SHAFT, "shaft_diameter": 230, "shaft_feature": "plain", **load}
    data, rule_sets = tug(wheel, P=1000), select_rules(rules)
    data["pinion"]["sigma_B"] = data["wheel"]["sigma_B"] = 1100
    at_1000 = check(data, rules, "wheel.shaft").utilisation
    # The diameter that a shaft needs grows as the cube root of its loads.
    assert load_limit(rulekit.load_design(data), *rule_sets).value == pytest.approx(
        1000 / at_1000**3, rel=1e-4
    )
    changes = sweep_of(load_assembly(data), rule_sets, ["P=1000,2000"]).points[1].changes
    assert {key: changes[f"wheel.{key}"] for key in load} == {key: 2 * value for key, value in load.items()}


def test_a_stated_torque_follows_power_and_speed_together():
    assembly = load_assembly(tug({**SHAFT, "shaft_torque": 120000}))
    points = sweep_of(assembly, select_rules("lr"), ["P=3000,6000", "n_1=500,1000"]).points
    assert [point.changes.get("wheel.shaft_torque") for point in points] == [240000, None, 480000, 240000]


def test_a_sweep_refuses_an_input_that_the_spectrum_replaces():
    assembly = load_assembly(tug(spectrum=[{"P": 3000, "n_1": 1000, "hours": 20000}]))
    with pytest.raises(InputError, match="P cannot be varied"):
        sweep_of(assembly, select_rules("iacs-m56"), ["P=1000:9000"])


def test_no_mesh_passes_apart_from_a_gearbox_with_an_unrated_stage(tmp_path):
    data = yaml.safe_load((GEARBOXES / "twin-input.yaml").read_text(encoding="utf-8"))
    data["modes"] = {"cruising": data["modes"]["cruising"]}
    (tmp_path / "a.yaml").write_text(yaml.safe_dump(data))
    data["meshes"]["take-off"] = {"gears": data["meshes"]["take-off"]["gears"], "kind": "bevel"}
    for name in data["meshes"]["take-off"]["gears"]:
        data["gears"][name] = {key: data["gears"][name][key] for key in ("shaft", "z")}
    (tmp_path / "b.yaml").write_text(yaml.safe_dump(data))

    singly = [rating for name in "ab" for rating in rulekit.rate(tmp_path / f"{name}.yaml", "classnk")]
    assert {found.status for rating in singly for found in rating.checks.values()} == {"pass"}
    assert [rating.status for rating in singly] == ["pass"] * 3 + ["refer"] * 2
    assert list(rulekit.rate_many(tmp_path, "classnk")["classnk.status"]) == ["pass"] * 3 + ["refer"] * 2


def test_engines_with_unlike_finer_couplings_are_each_rated():
    data = yaml.safe_load((GEARBOXES / "twin-input.yaml").read_text(encoding="utf-8"))
    data["shafts"]["port engine"]["coupling"] = "elastic"
    data["shafts"]["starboard engine"]["coupling"] = "rigid"
    mode = data["modes"]["cruising"]
    mode["inputs"]["port engine"]["P"] = 200  # so both engines drive the generator
    data["modes"] = {"cruising": mode}
    take_offs = [design for design in load_meshes(data) if design.inputs["service"] == "auxiliary"]
    assert sorted(design.inputs["coupling_other"] for design in take_offs) == ["elastic", "rigid"]


@pytest.mark.parametrize(("stated", "remedy", "K_A"), [("other", "elastic", 1.4), ("elastic", "other", 1.5)])
def test_a_remedy_sets_and_replaces_a_finer_choice(stated, remedy, K_A):
    design, (rules,) = rulekit.load_design(tug(coupling=stated)), select_rules("ccs-inland")
    ladder = Ladder(id="a", title="A", options=((Setting(set={"coupling": remedy}),),))
    changed = design.with_inputs(ladder.rung(1, design, Trial.of(design, rules)))
    assert rulekit.rate(changed, rules)[0].values["K_A"].number == K_A


@pytest.mark.parametrize("rules", ["iacs-m56", "classnk", "lr"])
def test_a_soft_gear_without_a_yield_stress_is_asked_for_it(rules):
    """No value is on the safe side, as a low yield stress helps the root in some rules."""
    wheel = {"treatment": "through_hardened_alloy", "sigma_B": 1000, "HRC": None, "core_HRC": None}
    bending = check(tug({**wheel, "CrNiMo": None}, P=500), rules, "wheel.bending")
    assert (bending.status, bending.missing) == ("missing_input", ("wheel.R_e",))
