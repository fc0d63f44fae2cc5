"""Four rule sets against figures that were worked from their texts alone."""

from pathlib import Path

import pytest
import yaml

import rulekit

CASES = [
    pytest.param(rules, path.with_name(f"{design}.yaml"), expected, id=f"{rules}-{design}")
    for path in sorted((Path(__file__).parent / "second-reading").glob("*/expected-*.yml"))
    for rules in [path.stem.removeprefix("expected-")]
    for design, expected in yaml.safe_load(path.read_text(encoding="utf-8")).items()
]
DIAMETERS = {
    "pinion.shaft": "pinion.shaft_diameter",
    "wheel.shaft": "wheel.shaft_diameter",
    "quill_shaft": "quill_diameter",
    "thrust_collar": "collar_diameter",
}


def assert_figures(rules, path, expected, readings=()):
    design = rulekit.load_design(path)
    (rating,) = rulekit.rate(design, rules, readings=readings)

    def figure(name):
        if name in DIAMETERS:
            return rating.checks[name].utilisation * design.inputs[DIAMETERS[name]]
        return rating.checks[name].utilisation if name in rating.checks else rating.values[name].value

    assert {name: figure(name) for name in expected} == pytest.approx(expected, rel=1e-4)


def test_every_design_has_its_figures():
    assert len(CASES) == 39  # kr-403 does not cover the internal mesh


@pytest.mark.parametrize(("rules", "path", "expected"), CASES)
def test_the_rule_set_gives_the_figures_of_the_second_reading(rules, path, expected):
    assert_figures(rules, path, expected["blind"] | expected.get("revised", {}))


@pytest.mark.parametrize(
    ("rules", "path", "expected"), [case for case in CASES if "revised" in case.values[2]]
)
def test_a_named_reading_gives_the_blind_figures_that_were_revised(rules, path, expected):
    assert_figures(rules, path, expected["blind"], [expected["reading"]])


@pytest.mark.parametrize(
    ("rules", "check", "bore"),
    [
        ("ccs-inland", "wheel.shaft", "wheel.shaft_bore"),
        ("ccs-inland", "quill_shaft", "quill_bore"),
        ("kr", "quill_shaft", "quill_bore"),
        ("kr-403", "quill_shaft", "quill_bore"),
    ],
)
def test_a_hollow_shaft_does_not_pass_by_the_formula_for_a_solid_shaft(rules, check, bore):
    shafts = {
        "wheel.shaft_diameter": 300,
        "wheel.shaft_sigma_u": 700,
        "quill_diameter": 300,
        "quill_sigma_u": 700,
    }
    design = {**rulekit.load_design("tug").inputs, **shafts, "inland_waterway": True}
    solid, hollow = (rulekit.rate({**design, bore: size}, rules)[0].checks[check] for size in (0, 270))
    assert (solid.status, hollow.status) == ("pass", "refer")
    assert hollow.estimate.utilisation == pytest.approx(solid.utilisation / (1 - 0.9**4) ** (1 / 3))
