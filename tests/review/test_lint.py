"""Faults planted in a small rule set are found, and sound clauses that resemble them are let be."""

import json

import pytest

from rulekit.evaluate.evaluation import Evaluation
from rulekit.review.lint.linting import lint_rules
from rulekit.review.lint.units import read_unit


def cases(*pairs, name="k", extra="empirical: true"):
    """A clause from (condition, value) pairs; a value of None refers."""
    rows = [
        {**({"when": when} if when else {}), **({"value": value} if value else {"refer": "Ask."})}
        for when, value in pairs
    ]
    return f"- {{clause: '1', title: T, defines: {name}, cases: {json.dumps(rows)}, {extra}}}\n"


def formula(name, text, extra=""):
    return f"- {{clause: '2', title: T, defines: {name}, formula: '{text}', {extra}}}\n"


def table(text):
    return f"- {{clause: '1', title: T, defines: k, table: {{{text}}}}}"


PLANTED = {
    "point gap": (cases(("t < 10", "1"), ("t > 10", "1")), "gap", "t = 10 mm"),
    "interval gap": (cases(("t < 10", "1"), ("t >= 12", "1")), "gap", "10 mm ≤ t < 12 mm"),
    "open end": (cases(("t <= 30", "1")), "gap", "t > 30 mm"),
    "nothing given": (cases(("given(t)", "1")), "gap", "t is not given"),
    "missing choice": (cases(("steel == mild", "1"), ("steel == high", "1.2")), "gap", "stainless"),
    "missing count": (cases(("frames <= 2", "1"), ("frames >= 4", "1.2")), "gap", "frames = 3"),
    "gap in a ratio": (cases(("span/t < 50", "1"), ("span/t > 50", "1")), "gap", "span/t = 50"),
    "gap in a corner": (cases(("t < 10 or span < 900", "1"), ("t >= 20", "1")), "gap", "span ≥ 900 mm"),
    "gap on one side": (cases(("side == port or wear < 2", "1"), name="k_side"), "gap", "wear ≥ 2 mm"),
    "gap behind a flag": (
        formula("thin", "t < 8") + cases(("thin", "1"), ("t >= 9", "1")), "gap", "8 mm ≤ t < 9 mm"
    ),
    "row left out": (
        table("by: frames, rows: {1: 1, 2: 1.1, 4: 1.3}"), "gap", "frames"
    ),
    "overlap": (cases(("frames <= 4", "1"), ("frames >= 4", "1.5")), "overlap", "give 1 and 1.5"),
    "overlap of choices": (cases(("steel != mild", "1"), ("steel != high", "2")), "overlap", "give 1 and 2"),
    "jump": (cases(("t <= 10", "1"), ("t > 10", "1.2 - 0.01*t")), "jump", "1 to 1.1 (+10.0 %) at t = 10"),
    "jump to otherwise": (cases(("t <= 10", "1.0"), (None, "1.1")), "jump", "from 1 to 1.1"),
    "small jump in precise constants": (cases(("t <= 10", "1.000"), (None, "1.004")), "jump", "1.004"),
    "jump in a ratio": (cases(("span/t <= 50", "1"), (None, "1 + 25*t/span")), "jump", "from 1 to 1.5"),
    "jump in a worked-out value": (
        formula("r", "span/t") + formula("s", "25*t/span") + cases(("r <= 50", "1"), (None, "1 + s")),
        "jump",
        "from 1 to 1.5",
    ),
    "negative": (formula("k", "1.5 - 0.05*t", "empirical: true"), "out_of_range", "begins at 30 mm"),
    "too large": (formula("k", "t/12", "empirical: true"), "out_of_range", "at most 3"),
    "only in a corner": (
        formula("k", "1.1 - t*span*p/36000", "empirical: true"), "out_of_range", "must be above 0"
    ),
    "guarded by its own limit": (
        formula("k", "1.5 - 0.05*t", "empirical: true, limits: [{require: k > 0, then: refer, message: M}]"),
        "out_of_range",
        "must be above 0",
    ),
    "no real value": (formula("k", "0.5 + sqrt(t - 6)/10", "empirical: true"), "out_of_range", "no real"),
    "unlike sum": (formula("sigma", "p + t"), "dimension", "p (N/mm²) and t (mm)"),
    "unlike sum, though empirical": (formula("sigma", "2*(p + t)", "empirical: true"), "dimension", "t (mm)"),
    "wrong result": (formula("sigma", "p*span/t^2"), "dimension", "gives N/mm³, but the quantity has N/mm²"),
    "constants with units": (formula("k", "1 + 0.01*t"), "dimension", "empirical"),
    "unlike comparison": (cases(("t < p", "1"), (None, "1"), extra=""), "dimension", "compares"),
    "length in a logarithm": (formula("k", "1 + ln(t)/10"), "dimension", "argument of ln"),
    "degrees as a number": (formula("k", "exp(angle)^0.01"), "dimension", "has °"),
    "unconverted unit": (formula("a", "t", "unit: m") + formula("k", "a/a"), "dimension", "gives mm"),
    "check of unlike things": (
        "- {clause: '3', title: T, check: yielding, demand: p, limit: t}", "dimension", "checks p"
    ),
    "unused": (formula("k", "1") + formula("spare", "2"), "unused_symbol", "No clause uses it"),
    "undefined": (formula("k", "spn/t"), "undefined_symbol", "Did you mean 'span'?"),
    "cycle": (formula("k", "2*a") + formula("a", "k/2"), "cycle", "depends on itself"),
}  # fmt: skip

SOUND = {
    "cases that meet": cases(("t <= 10", "1"), ("t > 10", "1.1 - 0.01*t")),
    "overlap that agrees": cases(("t <= 10", "1"), ("t >= 10", "1.1 - 0.01*t")),
    "rounded constants": cases(("t <= 10", "1.00"), ("t > 10", "0.434*ln(t)"), extra="empirical: true"),
    "rounding within printed digits": cases(("t <= 10", "1.00"), ("t > 10", "0.317*sqrt(t)")),
    "whole-number steps": cases(("frames <= 3", "1"), ("frames == 4", "1.2"), ("frames >= 5", "1.4")),
    "whole by derivation": formula("n", "2*frames") + cases(("n <= 6", "1"), ("n >= 8", "1.4")),
    "steps by choice": cases(("steel == mild", "1"), ("steel != mild and coated", "2"), (None, "1.5")),
    "explicit referral": cases(("t < 10", "1"), (None, None)),
    "exception first": cases(("coated", None), ("t > 0", "1")),
    "impossible values": cases(("t > 0", "1")),
    "flags that exclude each other": (
        formula("thin", "t < 8") + formula("thick", "t >= 8") + cases(("thin", "1"), ("thick", "1"))
    ),
    "variables that move together": formula("twice", "2*t") + cases(("t < 10", "1"), ("twice >= 20", "1")),
    "formulas that meet through others": (
        formula("low", "t/10", "empirical: true") + formula("high", "t^2/100", "empirical: true")
        + cases(("t < 10", "low"), (None, "min(high, 3)"))
    ),
    "outside its stated scope": cases(("t <= 30", "1"), extra="applies: t <= 30"),
    "outside its validity": formula(
        "k", "1.5 - 0.05*t", "empirical: true, limits: [{require: t <= 25, then: refer, message: M}]"
    ),
    "impossible combination": (
        "- {clause: '0', title: T, id: sense, limits: [{require: span > 20*t, then: reject, message: M}]}\n"
        + formula("k", "1.01 - 20*t/span")
    ),
    "beyond a table": table("by: t, between: linear, rows: {8: 1, 20: 2}"),
    "units that agree": formula("sigma", "0.5*p*(span/t)^2*cos(angle) + p"),
    "a conversion by a constant": formula("a", "t/1000", "unit: m") + formula("k", "1000*a/t"),
    "a step without a declared unit": formula("m", "p*span^2/12") + formula("sigma", "6*m/t^2"),
}  # fmt: skip


@pytest.mark.parametrize("name", PLANTED)
def test_a_planted_fault_is_found(rule_folder, name):
    clauses, kind, words = PLANTED[name]
    findings = lint_rules(rule_folder(clauses)).findings
    assert {one.kind for one in findings} == {kind}
    assert any(words in one.message for one in findings), [one.message for one in findings]
    for finding in findings:
        assert bool(finding.witnesses) == (kind in ("gap", "overlap", "jump", "out_of_range"))
        for witness in finding.witnesses:
            assert Evaluation(finding.rule_set, witness.inputs)[witness.name].value == witness.value


@pytest.mark.parametrize("name", SOUND)
def test_a_sound_clause_is_let_be(rule_folder, name):
    assert [one.message for one in lint_rules(rule_folder(SOUND[name])).findings] == []


READINGS = """
    - clause: "1"
      title: T
      defines: k
      empirical: true
      cases:
        - {when: "t <= 10", value: "1"}
        - {when: "10 < t < 35", value: "1.1 - 0.01*t", readings: {as-printed: "1.3 - 0.01*t"}}
      acknowledged: [ACKNOWLEDGED]
"""


def test_a_fault_belongs_to_the_reading_that_brings_it(rule_folder):
    findings = lint_rules(rule_folder(READINGS.replace("ACKNOWLEDGED", ""))).findings
    assert {(one.kind, one.reading) for one in findings} == {("gap", ""), ("jump", "as-printed")}


@pytest.mark.parametrize(
    ("jump", "status"),
    [("{kind: jump, reading: as-printed, reason: So printed.}", 0), ("{kind: jump, reason: So printed.}", 1)],
)
def test_an_acknowledged_finding_is_listed_but_does_not_fail(rule_folder, command, jump, status):
    folder = rule_folder(READINGS.replace("ACKNOWLEDGED", f"{{kind: gap, reason: Known.}}, {jump}"))
    found, printed = command("lint", folder, "--json")
    findings = json.loads(printed)["findings"]
    assert found == status
    assert {one["kind"] for one in findings} == {"gap", "jump"}
    assert {"rules": "plating", "clause": "1", "quantity": "k", "acknowledged": "Known."}.items() <= findings[
        0
    ].items()
    assert ("but none is found" in command("lint", folder)[1]) == bool(status)


def test_a_misspelt_kind_is_bad_input(rule_folder, command):
    status, printed = command("lint", rule_folder(READINGS.replace("ACKNOWLEDGED", "{kind: jmp, reason: R}")))
    assert status == 2
    assert "Did you mean 'jump'?" in printed


def test_a_broken_clause_does_not_hide_faults_elsewhere(rule_folder):
    linted = lint_rules(rule_folder(formula("sigma", "q") + cases(("t < 10", "1"), ("t > 10", "1"))))
    assert [one.kind for one in linted.findings] == ["undefined_symbol", "gap"]
    assert linted.unexamined == ("sigma",)


def test_lint_of_some_quantities_leaves_the_others_out(rule_folder):
    folder = rule_folder(formula("sigma", "p + t") + cases(("t < 10", "1")))
    assert {one.quantity for one in lint_rules(folder, ["sigma"]).findings} == {"sigma"}


def test_a_vocabulary_without_ranges_is_enough(tmp_path):
    (tmp_path / "ruleset.yaml").write_text(
        "{format: 1, id: bare, name: B, society: S, document: D, vocabulary: words.yaml}"
    )
    (tmp_path / "words.yaml").write_text(
        "{id: bare, inputs: {x: {title: X}, y: {title: Y}}, quantities: {k: {title: K, above: 0}}}"
    )
    (tmp_path / "clauses.yaml").write_text(cases(("x < 500", "1"), ("x > 500", "2 - x/400")))
    found = [(one.kind, one.quantity) for one in lint_rules(tmp_path).findings]
    assert found == [("unused_symbol", "y"), ("gap", "k"), ("jump", "k"), ("out_of_range", "k")]


def test_a_fault_planted_in_a_bundled_rule_set_by_an_amendment_is_found(tmp_path):
    draft = tmp_path / "draft.yaml"
    draft.write_text(
        "{format: 1, id: slip, amends: classnk,"
        " changes: [{replace: Y_beta, formula: '1 - eps_beta*beta/120', reason: R}]}"
    )
    (finding,) = lint_rules(draft, ["Y_beta"]).findings
    assert (finding.kind, finding.acknowledged) == ("out_of_range", "")


@pytest.mark.parametrize(
    ("left", "right", "fits"),
    [
        ("N/mm²", "MPa", True),
        ("N/mm2", "MN/m^2", True),
        ("N/(mm·µm)", "N/mm/µm", True),
        ("√(N/mm²)", "N/mm²", False),
        ("kN·m", "kJ", True),
        ("mm", "m", False),
        ("1/in", "rpm", False),
    ],
)
def test_units_are_compared_by_kind_and_size(left, right, fits):
    assert read_unit(left).fits(read_unit(right)) == fits


@pytest.mark.parametrize("text", ["furlong", "N/(mm", "mm)", "/", "√", "(" * 5000])
def test_nothing_is_said_of_an_unknown_unit(text):
    assert read_unit(text) is None
