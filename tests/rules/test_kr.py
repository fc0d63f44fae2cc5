"""KR's two methods of rating, and how its annex differs from UR M56."""

from pathlib import Path

import pytest

import rulekit
from rulekit.approval.attribution import attribute
from rulekit.compare.provisions import provisions_of
from rulekit.compare.search.clause_pair import RuleSetPair
from rulekit.evaluate.evaluation import Evaluation
from rulekit.files.errors import InputError
from rulekit.library.catalogue import load_rules
from rulekit.library.selection import select_rules
from rulekit.review.audit.auditing import audit_sources
from tests.compare.pairs import assert_replays, bundled

SECOND_READING = sorted((Path(__file__).parent / "second-reading" / "kr").glob("*.yaml"))


def requirements(rules):
    return {entry.clause.requirement for entry in load_rules(rules).source.entries} - {"", None}


def test_the_comparison_finds_the_differences_of_the_text_and_no_others():
    comparison = bundled("iacs-m56", "kr")
    assert_replays(comparison)
    assert {row.quantity: row.verdict for row in comparison.rows if not row.verdict.is_same} == {
        "S_H": "within_range",
        "S_F": "within_range",
        "R_zH": "differs",
        "b_F": "not_established",  # the copy that was read lacks its definition
        "Y_B": "not_established",  # and the formulas for thin rims
        "shaft": "only_right",
        "quill_shaft": "only_right",
        "thrust_collar": "only_right",
    }
    for name, values in {"S_H": {1.20, 1.15}, "S_F": {1.55, 1.40}}.items():
        assert {difference.witness.right for difference in comparison[name].differences} == values
    assert {difference.witness.left for difference in comparison["R_zH"].differences} == {3, 16}


def test_the_comparison_finds_where_only_one_text_gives_a_value():
    gaps = {row.quantity: row.gaps for row in bundled("iacs-m56", "kr").rows if row.gaps}
    assert set(gaps) == {"K_A", "Y_S", "Y_d"}
    assert {(gap.kind, gap.witness.inputs["ice_class"]) for gap in gaps["K_A"]} == {("only_right", True)}
    assert {(gap.kind, gap.witness.inputs["pinion.q_s"]) for gap in gaps["Y_S"]} == {("only_left", 8)}
    assert {(gap.kind, gap.witness.inputs["pinion.shrunk_on"]) for gap in gaps["Y_d"]} == {
        ("only_left", True)
    }


def test_the_comparison_finds_the_scope_and_what_is_obligatory():
    pair = RuleSetPair(*select_rules("iacs-m56,kr"))
    assert {(provision.kind, provision.name) for provision in provisions_of(pair)} == {
        ("scope", "field_of_application"),
        *(("obligation", name) for name in ("K_A", "K_gamma", "S_H", "S_F")),
    }


def test_the_notes_of_m56_that_kr_lacks():
    assert requirements("iacs-m56") - requirements("kr") == {
        "critical_speed",
        "ice_loads",
        "duplicated_machinery",
        "dates_of_application",
    }


def test_as_printed_kr_shares_the_misprint_in_the_size_factor_and_has_its_own_in_the_helix_factor():
    m56, kr = select_rules("iacs-m56,kr", as_printed=True)
    inputs = {"pinion.treatment": "normalised", "m_n": 10.0, "beta": 36.0, "eps_beta": 2.0}
    for name, expected in {"pinion.Y_X": [0.43, 0.43], "Y_beta": [0.75, 0.70]}.items():
        assert [Evaluation(rules, inputs)[name].value for rules in (m56, kr)] == pytest.approx(expected)


@pytest.mark.parametrize("design", ["tug", "ferry", "planet-ring", "auxiliary-idler"])
def test_the_annex_rates_as_the_lenient_end_of_the_edition_that_it_follows(design):
    m56, kr = rulekit.rate(design, "iacs-m56@corr2,kr")
    assert {name: kr.checks[name].figure for name in m56.checks} == pytest.approx(
        {name: check.figure for name, check in m56.checks.items()}
    )


def test_the_tug_passes_the_annex_and_fails_403_whatever_its_steel_and_finish():
    best = rulekit.load_design("tug")
    for gear in ("pinion", "wheel"):
        best = best.with_inputs({f"{gear}.finishing": "ground", f"{gear}.sigma_B": 1600})
    annex, main_rule = rulekit.rate(best, "kr,kr-403")
    assert {check.status for check in annex.checks.values()} == {"pass"}
    assert {check.status for check in main_rule.checks.values()} == {"fail"}
    # 12335 N/cm against 9.81*(0.9*25 - 1.1854)*0.99601*(4.85 - 30.6/25)*10
    assert main_rule.checks["pinion.bending"].utilisation == pytest.approx(1.6335, abs=1e-4)


def test_no_causes_are_given_between_two_methods_with_no_factor_in_common():
    annex, main_rule, historical = rulekit.rate("tug", "kr,kr-403,toms-1973")
    assert attribute(annex, main_rule) == {}
    assert set(attribute(annex, historical)) == set(annex.checks)


@pytest.mark.parametrize("path", SECOND_READING, ids=lambda path: path.stem)
def test_the_designs_of_the_second_reading_lack_no_input(path):
    for rating in rulekit.rate(path, "kr,kr-403"):
        assert len(rating.checks) >= 4
        assert [name for name, check in rating.checks.items() if check.missing] == []


@pytest.mark.parametrize("rules", ["kr", "kr-403"])
def test_the_audit_says_that_no_copy_is_held(tmp_path, rules):
    with pytest.raises(InputError, match="holds no copy of its text"):
        audit_sources(tmp_path, [rules])
