"""RINA and CCS's inland rules differ from UR M56 where their texts do, and nowhere else."""

from functools import cache
from pathlib import Path

import pytest

import rulekit
from rulekit.library.selection import select_rules

SECOND_READING = Path(__file__).parents[1] / "rules" / "second-reading"

# Read from the texts: what each prints in place of M56's formula or value.
DIFFERENCES = {
    "rina": {
        "S_F": "1.4 and 1.3 for duplicate machinery",
        "K_A": "turbines and motors have 1.00, and an electromagnetic coupling has no row of its own",
        "K_gamma": "1.15 or 1.10 for a dual tandem gear",
        "K_v": "no floor of 100 N/mm, and helix angles over 30° only below 3 m/s",
        "f_sh": "F_m lacks K_gamma",
        "F_betax": "F_m lacks K_gamma",
        "K_Hbeta": "F_m lacks K_gamma",
        "sigma_Hlim": "Table 8",
        "Z_W": "only for a pinion harder by 200 HV",
        "Z_X": "falls with the module",
        "sigma_Flim": "Table 9",
        "Y_d": "the stress of a shrink fit",
        "Y_N": "1.25 astern, and the curve of the test gear",
    },
    "ccs-inland": {
        "v": "the divisor is rounded to 19099",
        "K_A": "1.40 and 1.30 for an elastic coupling",
        "K_v": "helix angles over 30° only below 3 m/s",
        "c_gamma": "its own formula, with no term for a light load",
        "K_Fbeta": "tip relief stands where M56 has end relief",
        "Z_BD": "no exception for a ring",
        "sigma_Hlim": "Table 2.10.5",
        "R_zH": "no limits",
        "Z_W": "only for a pinion of at most 6 µm Rz",
        "b_F": "one module of extra width, not two",
        "sigma_Flim": "Table 3.9.3",
        "Y_d": "0.8 for a shrunk-on rim",
    },
}
OTHER_VERDICTS = {
    "rina": {"S_H": "within_range", "Y_beta": "not_established"},
    "ccs-inland": {"S_H": "within_range", "S_F": "within_range"},
}


@cache
def against_m56(rules):
    return rulekit.compare_rules("iacs-m56", rules)


@pytest.mark.parametrize("rules", DIFFERENCES)
def test_each_difference_of_the_text_is_found_and_no_other(rules):
    agreeing = ("identical", "equivalent", "only_right")
    found = {row.quantity: row.verdict for row in against_m56(rules).rows if row.verdict not in agreeing}
    assert found == {**dict.fromkeys(DIFFERENCES[rules], "differs"), **OTHER_VERDICTS[rules]}


@pytest.mark.parametrize("rules", DIFFERENCES)
@pytest.mark.parametrize("check", ["shaft", "quill_shaft", "case", "fillet"])
def test_checks_that_m56_lacks_are_listed(rules, check):
    assert against_m56(rules)[check].verdict == "only_right"


@pytest.mark.parametrize("quantity", ["K_1_spur", "Z_L"])
def test_rinas_misprints_differ_only_as_printed(quantity):
    (printed,) = select_rules("rina", as_printed=True)
    assert rulekit.compare_rules("iacs-m56", printed, only=[quantity])[quantity].verdict == "differs"
    assert against_m56("rina")[quantity].verdict in ("identical", "equivalent")


def test_a_double_helical_gear_has_the_same_stresses_under_rina_and_m56():
    design = {**rulekit.load_design("tug").inputs, "double_helical": True}
    m56, rina = rulekit.rate(design, "iacs-m56,rina")
    for name in ("eps_beta", "pinion.sigma_H", "wheel.sigma_F"):
        assert rina.values[name].value == pytest.approx(m56.values[name].value)


@pytest.mark.parametrize("rules", DIFFERENCES)
def test_the_designs_for_a_second_reading_lack_no_input(rules):
    paths = sorted((SECOND_READING / rules).glob("[0-9]*.yaml"))
    assert len(paths) == 10
    for path in paths:
        (rating,) = rulekit.rate(path, rules)
        assert [name for name, check in rating.checks.items() if check.missing] == [], path.name
