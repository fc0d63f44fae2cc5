"""Referred gears get a labelled figure, and misprints and unused inputs mislead no one."""

import csv
from pathlib import Path

import pytest

import rulekit
from tests.approval.cases import json_of
from tests.guides import run_command

DESIGNS = Path(__file__).parent / "designs"
STRENGTH = ("pinion.pitting", "wheel.pitting", "pinion.bending", "wheel.bending")
METHOD_B = "K_v by Method B of ISO 6336-1"


def path(case):
    return str(DESIGNS / f"{case}.yaml")


def rated(case, rules, **changes):
    return rulekit.rate({**rulekit.load_design(path(case)).inputs, **changes}, rules)[0]


def words(run):
    return " ".join(run.output.replace("│", " ").split())


def test_an_overloaded_gear_fails_whatever_its_application_factor():
    check = json_of("rate", path("overloaded-electric"), "--rules", "classnk")["results"][0]["checks"]
    assert (check["wheel.bending"]["status"], check["wheel.bending"]["lower_bound"]) == ("fail", True)
    assert check["wheel.bending"]["utilisation"] == pytest.approx(4.68, abs=0.005)
    run = run_command("rate", path("overloaded-electric"), "--rules", "classnk")
    assert run.status == 1 and "at least 4.679" in words(run) and "lower bound" in words(run)


@pytest.mark.parametrize("rules", ["iacs-m56", "classnk", "lr"])
def test_a_fast_gear_is_estimated_as_if_method_b_were_given(rules):
    rating = rated("fast-ferry", rules)
    agreed = rated("fast-ferry", rules, given={"K_v": rating.evaluation["K_v_B"].number})
    for name in STRENGTH:
        check = rating.checks[name]
        assert (check.status, check.utilisation, check.estimate.basis) == ("refer", None, METHOD_B)
        assert check.estimate.utilisation == pytest.approx(agreed.checks[name].utilisation)


def test_the_limit_and_remedies_of_a_fast_gear_go_on_from_the_estimate():
    found = json_of("approve", path("fast-ferry"))
    assert (found["status"], found["power_limit"]["estimate"]) == ("refer", {"basis": METHOD_B})
    at_limit = rated("fast-ferry", "lr", P=found["max_power"])
    assert max(at_limit.checks[name].estimate.utilisation for name in STRENGTH) == pytest.approx(1)
    remedy = next(remedy for remedy in found["remedies"] if remedy["remedy"] == "face-width")
    assert (remedy["status"], remedy["enough"], remedy["estimated"]) == ("refer", True, True)
    wider = rated("fast-ferry", "lr", **remedy["changes"])
    assert 0.94 < max(wider.checks[name].estimate.highest for name in STRENGTH) <= 0.95


def test_a_sweep_labels_its_estimates():
    said = words(run_command("sweep", path("fast-ferry"), "P=1500,2000", "--rules", "classnk"))
    assert (
        "At none of the 2 points do all rule sets pass" in said and f"The estimate uses {METHOD_B}." in said
    )


@pytest.mark.parametrize(("case", "basis"), [("steep-helix", "pending"), ("low-yield", "nearest row")])
def test_referred_bending_has_an_estimate(case, basis):
    check = json_of("rate", path(case), "--rules", "iacs-m56")["results"][0]["checks"]["wheel.bending"]
    assert (check["status"], check["utilisation"]) == ("refer", None)
    assert 0 < check["estimate"]["utilisation"] < 1 and basis in check["estimate"]["basis"]


@pytest.mark.parametrize(
    ("case", "rules", "name", "utilisation"),
    [
        ("misprinted-size-factor", "iacs-m56", "wheel.bending", 0.364),
        ("stray-root", "classnk", "wheel.pitting", 0.953),
    ],
)
def test_a_misprint_sways_a_verdict_only_when_asked_for(case, rules, name, utilisation):
    check = rated(case, rules).checks[name]
    assert (check.status, round(check.utilisation, 3)) == ("pass", utilisation)
    assert rulekit.rate(path(case), rules, as_printed=True)[0].checks[name].status != "pass"


def test_as_printed_does_not_take_damage_to_our_copy():
    design = {**rulekit.load_design("tug").inputs, "beta": 5, "wheel.x": 0}
    del design["a"]
    options = ({}, {"as_printed": True}, {"readings": ["Z_eps=as-printed"]})
    plain, printed, picked = (
        rulekit.rate(design, "iacs-m56", **own)[0].values["Z_eps"].value for own in options
    )
    assert plain == printed != picked


def test_a_fillet_radius_that_changes_nothing_is_named():
    result = json_of("rate", path("unused-fillet"), "--rules", "classnk")["results"][0]
    assert {"pinion.fillet_radius", "wheel.fillet_radius"} <= set(result["unused"])
    assert not {"P", "m_n", "beta", "pinion.Rz_root", "wheel.core_HRC"} & set(result["unused"])
    assert "ClassNK: fillet_radius" in words(run_command("rate", path("unused-fillet"), "--rules", "classnk"))


@pytest.mark.parametrize("rules", ["classnk", "lr"])
def test_a_derived_shift_outside_its_range_draws_a_warning(rules):
    warnings = [note.text for note in rated("tooth-count-typo", rules).notes if note.name == "wheel.x"]
    assert any("outside the usual -1 to 1.5" in text and "2.04" in text for text in warnings)


def test_an_indicative_verdict_says_what_would_turn_it():
    checks = json_of("rate", "tug", "--rules", "lr")["results"][0]["checks"]
    assert checks["wheel.bending"]["break_even"] == pytest.approx(1 / 1.143, abs=5e-4)
    assert all(("break_even" in check) == check["indicative"] for check in checks.values())
    said = words(run_command("rate", "tug", "--rules", "classnk,lr"))
    assert "fails unless LR's published formulas give a utilisation 12.5 % lower" in said
    assert "passes unless ClassNK's published formulas give a utilisation 6.0 % higher" in said


@pytest.mark.parametrize("command", ["rate", "approve", "batch"])
def test_strict_exits_with_1_unless_everything_passes(command):
    def status(case, *flags):
        return run_command(command, path(case), "--rules", "classnk", *flags).status

    assert [status("fast-ferry"), status("fast-ferry", "--strict"), status("stray-root", "--strict")] == [
        0,
        1,
        0,
    ]


def test_a_batch_keeps_an_estimate_out_of_the_utilisation_column(tmp_path):
    run = run_command("batch", path("fast-ferry"), "--rules", "classnk", "-o", tmp_path / "out.csv")
    (row,) = csv.DictReader((tmp_path / "out.csv").read_text(encoding="utf-8-sig").splitlines())
    estimate = rated("fast-ferry", "classnk").checks["wheel.bending"].estimate.utilisation
    assert (row["classnk.status"], row["classnk.wheel.bending"]) == ("refer", "")
    assert float(row["classnk.wheel.bending.estimate"]) == pytest.approx(estimate)
    assert METHOD_B in row["classnk.notes"] and "Ice class notation: no" in run.output
    (design,) = json_of("batch", path("fast-ferry"), "--rules", "classnk")["designs"]
    found = design["results"][0]["checks"]["wheel.bending"]["estimate"]
    assert found == {"utilisation": pytest.approx(estimate), "basis": METHOD_B}
