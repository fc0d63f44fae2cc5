"""Sums over load cases, in a rule set that has nothing to do with gears."""

import math

import pytest
import sympy
from hypothesis import given, settings
from hypothesis import strategies as st

import rulekit
from rulekit.compare.rules import compare_rules
from rulekit.design.loading import load_design
from rulekit.evaluate.rating import rate_design
from rulekit.formula.latex import latex
from rulekit.formula.layout import layout
from rulekit.formula.linear import linear
from rulekit.formula.parser import parse
from rulekit.formula.text import readable_text, source_text
from rulekit.formula.tree import FormulaError
from rulekit.formula.typst_math import typst_math
from rulekit.library.catalogue import load_rules

VOCABULARY = """
id: ropes
load: F
inputs:
  F: {title: Force, unit: kN, above: 0, range: [1, 100], example: "10"}
  lifts: {title: Lifts, above: 0, range: [1, 1000], example: "100"}
  area: {title: Area, above: 0, range: [1, 10], example: "2"}
  duty: {title: Duty cycle, kind: integer, at_least: 1, range: [1, 9], columns: [F, lifts]}
quantities:
  wear: {title: Wear}
  reserve: {title: Reserve}
checks:
  life: {title: Life, load_exponent: 1}
"""
CLAUSES = """
- clause: "1"
  title: Cases
  defines: count
  cases: [{when: "given(duty)", value: "duty"}, {value: "1"}]
  in_each_case: {area: worn}
- {clause: "2", title: Worn area, defines: worn, formula: "0.5*area"}
- clause: "3"
  title: Stress
  defines: s
  cases:
    - {when: "F < 50", value: "F/area", readings: {high: "max(F, 2*F - 40)/area"}}
    - {when: "F < 90", value: "1.1*F/area", evidence: reconstructed, reason: Lost.}
- {clause: "4", title: Wear, defines: wear, formula: "WEAR"}
- clause: "5"
  title: Reserve
  defines: reserve
  solve: {equation: "sum(lifts*(reserve*s)^3) == 1e6", start: "1/highest(s)"}
- {clause: "6", title: Life, check: life, demand: "1", limit: reserve}
"""


def ropes(folder, wear="2*sum(lifts*s^3)", edit=("", "")):
    folder.mkdir(exist_ok=True)
    (folder / "words.yaml").write_text(VOCABULARY)
    (folder / "rules.yaml").write_text(CLAUSES.replace("WEAR", wear).replace(*edit))
    (folder / "ruleset.yaml").write_text(
        f"format: 1\nid: {folder.name}\nname: R\nsociety: S\ndocument: D\nvocabulary: words.yaml\n"
    )
    return load_rules(folder)


@pytest.fixture(scope="module")
def rules(tmp_path_factory):
    return ropes(tmp_path_factory.mktemp("rules") / "ropes")


def rated(rules, rows):
    duty = [{"F": force, "lifts": lifts} for force, lifts in rows]
    return rate_design(load_design({"F": 45, "area": 2, "duty": duty}, rules.vocabulary), rules)


@settings(max_examples=25, derandomize=True, deadline=None)
@given(st.lists(st.tuples(st.floats(0.01, 49), st.floats(1e-3, 1e9)), min_size=1, max_size=6))
def test_sum_and_its_equation_agree_with_the_closed_form(rules, rows):
    evaluation, total = rated(rules, rows).evaluation, sum(lifts * force**3 for force, lifts in rows)
    assert evaluation["wear"].number == pytest.approx(2 * total, rel=1e-12)
    assert evaluation["reserve"].number == pytest.approx(math.cbrt(1e6 / total), rel=1e-10)
    assert (evaluation["s[1]"].number, evaluation["s"].number) == (rows[0][0], 22.5)


def test_a_case_with_a_tiny_share_still_gives_its_evidence_readings_and_referral(rules):
    assert not rated(rules, [(30, 1e6), (20, 1)]).indicative
    assert rated(rules, [(30, 1e6), (60, 1e-3), (20, 1)]).indicative
    assert rated(rules, [(30, 1e6), (20, 1)]).checks["life"].readings is None
    assert rated(rules, [(48, 1e-3), (30, 1e6)]).checks["life"].readings
    check = rated(rules, [(30, 1e6), (95, 1e-3)]).checks["life"]
    assert (check.status, check.reason[:15]) == ("refer", "In load case 2:")


def test_sums_are_printed():
    tree = parse("2*sum(n/N)^2 + highest(x_1)")
    assert parse(source_text(tree)) == tree
    assert readable_text(tree) == "2·Σ(n/N)^2 + highest(x_1)"
    assert "".join(piece.text for piece in linear(layout(tree))) == "2 (Σi(n/N))2 + maxi(x1)"
    assert r"_{i}\left(\frac{n}{N}\right)" in latex(layout(tree))
    assert '"Σ"' in typst_math(layout(tree))
    with pytest.raises(FormulaError, match="holds another"):
        parse("sum(x/sum(x))")


def test_a_sum_needs_load_cases(tmp_path):
    with pytest.raises(rulekit.InputError, match="no clause gives any"):
        ropes(tmp_path / "none", edit=("  in_each_case: {area: worn}\n", ""))


def test_expression_is_a_sympy_sum_over_indexed_inputs(tmp_path):
    expression = rulekit.expression(ropes(tmp_path / "plain", "sum(lifts*F^2) + highest(F)"), "wear")
    counted = expression.subs({sympy.Symbol("given(duty)"): True, sympy.Symbol("duty"): 2}).doit()
    force, lifts = sympy.IndexedBase("F"), sympy.IndexedBase("lifts")
    assert counted.subs({force[1]: 3, force[2]: 5, lifts[1]: 10, lifts[2]: 2}) == 145


@pytest.mark.parametrize(
    ("wear", "edit", "outcome"),
    [
        ("sum(s^3*lifts) + sum(lifts*s*s^2)", ("", ""), "equivalent"),
        ("2*sum(lifts*s^2)", ("", ""), "differs"),
        ("2*sum(lifts*s^3)", ("0.5*area", "0.6*area"), "differs"),
        ("2*sum(lifts)*sum(s^3)", ("", ""), "undecided"),  # the same for one case only
        ("2*highest(lifts*s^3)", ("", ""), "undecided"),
    ],
)
def test_sums_are_proved_equal_only_with_equal_terms_and_cases(rules, tmp_path, wear, edit, outcome):
    (row,) = compare_rules(rules, ropes(tmp_path / "other", wear, edit), ["wear"]).rows
    assert row.outcome == outcome
