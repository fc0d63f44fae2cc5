import pytest

from rulekit.amendment.classing import classed_changes
from rulekit.amendment.conflicts import conflicts
from rulekit.amendment.conformity import conformity
from rulekit.compare.rules import compare_rules
from rulekit.evaluate.evaluation import Evaluation
from rulekit.files.errors import InputError
from rulekit.library.catalogue import load_amendment
from rulekit.review.amendment import assess
from tests.amendment.drafts import draft, draft_file


@pytest.mark.parametrize(
    ("change", "effect"),
    [
        ("replace: S_H, formula: 1.25", "stricter"),
        ("replace: S_H, formula: 1.10", "more_lenient"),
        ("replace: S_H, formula: 1.18", "mixed"),
        ("replace: S_F, cases: [{when: m_n > 60, value: 1.0}, {value: 1.9}]", "mixed"),
        ("replace: Y_d, case: 3, formula: 0.75", "more_lenient"),
        ("replace: K_gamma, case: 2, formula: 1.25", "stricter"),
        ("replace: bending, limit: 1.1*sigma_FP", "more_lenient"),
        ("replace: sigma_FE, formula: 1.9*sigma_Flim", "stricter"),
        ("replace: Z_beta, formula: cos(beta)^(-0.5)", "editorial"),
        ("renumber: S_H, to: '9'", "editorial"),
        ("reword: S_H, summary: Other words", "unclassed"),
        ("reword: S_H, summary: Other words, editorial: true", "editorial"),
        ("reword: root_scratches, summary: No scratch is deeper than 5 Rz.", "unclassed"),
        ("cite: ISO 1, instead_of: ISO 1328-2:2020", "unclassed"),
        ("cite: ISO 1, instead_of: ISO 1328-2:2020, editorial: true", "editorial"),
        ("replace: S_H, formula: 1.25, editorial: true", "stricter"),
        ("delete: bending", "more_lenient"),
        ("add: {clause: '9', title: Size, check: size, demand: m_n, limit: '30'}", "stricter"),
        ("replace: Z_X, formula: 1", "unclassed"),
        ("replace: kinds_of_gear, limits: []", "unclassed"),
    ],
)
def test_a_change_is_classed(change, effect):
    assert [one.effect for one in classed_changes(draft("classnk", change))] == [effect]


def test_two_changes_that_meet_in_one_quantity_are_classed_apart():
    rewritten = "replace: sigma_FP, formula: sigma_FE/S_F*Y_d*Y_N*Y_deltarelT*Y_RrelT*Y_X"
    changes = classed_changes(draft("classnk", rewritten, "replace: sigma_FE, formula: 1.9*sigma_Flim"))
    assert {one.clause.name: one.effect for one in changes} == {
        "sigma_FP": "editorial",
        "sigma_FE": "stricter",
    }


def test_the_clauses_downstream_are_those_that_use_the_change():
    (change,) = classed_changes(draft("classnk", "replace: S_F, formula: 1.6"))
    under_a_spectrum = {"k_FG", "S_F_static", "S_F_reached", "bending_spectrum"}
    assert {definition.name for definition in change.downstream} == {"sigma_FP", "bending", *under_a_spectrum}


def shortfalls(*changes):
    amended = draft("classnk", *changes)
    return conformity(amended.base, amended.result)


def names(found):
    return {one.name for one in found}


def test_a_shortfall_has_a_witness_that_replays():
    found = shortfalls("replace: S_H, formula: 1.18")
    (shortfall,) = found.of("introduced")
    witness = shortfall.difference.witness
    assert (shortfall.required.label, dict(witness.inputs)) == ("M56.2.13", {"service": "main_propulsion"})
    sides = (shortfall.comparison.left, shortfall.comparison.right)
    assert [Evaluation(side, witness.inputs)["S_H"].number for side in sides] == [1.2, 1.18]


@pytest.mark.parametrize("formula", ["1.20", "1.30", "1.60"])
def test_a_value_in_or_above_the_range_of_the_ur_meets_it(formula):
    found = shortfalls(f"replace: S_H, formula: {formula}")
    assert not found.of("introduced") and not found.of("introduced", established=False)
    assert "R_zH" in names(found.of("inherited"))


def test_a_new_shortfall_is_told_from_an_old_one_in_the_same_clause():
    found = shortfalls("replace: sigma_Hlim, case: 9, formula: 1600")
    witnesses = [new.difference.witness for new in found.of("introduced")]
    assert {witness.right for witness in witnesses} == {1600}
    assert 1500 in {witness.left for witness in witnesses}
    assert "sigma_Hlim" in names(found.of("inherited"))


def test_easing_a_clause_that_already_falls_short_is_never_reported_as_sound():
    """The old shortfall of 98 % or so is the only one that a witness shows."""
    formula = "R_Z1*(10/rho_red)^0.33*(R_Z1/R_Z2)^0.66/(v*nu_40/1500)^0.33"
    found = shortfalls(f"replace: R_zH, formula: 'min({formula}, 10)'")
    assert "R_zH" in names([*found.of("introduced"), *found.of("introduced", established=False)])


@pytest.mark.parametrize(
    ("change", "name", "established"),
    [
        ("delete: bending", "bending", True),
        ("delete: root_scratches", "root_scratches", True),
        ("replace: Z_X, formula: 1", "Z_X", False),
        ("replace: Y_d, limits: []", "Y_d", False),
        ("replace: Z_E, formula: 180, evidence: reconstructed", "Z_E", False),
    ],
)
def test_what_is_not_a_plain_lower_value_is_still_reported(change, name, established):
    found = shortfalls(change)
    assert names(found.of("introduced", established)) == {name}
    assert not found.of("introduced", not established)


def test_a_shortfall_outside_the_usual_ranges_is_reported():
    found = shortfalls("replace: S_F, cases: [{when: m_n > 60, value: 1.0}, {value: 1.9}]")
    witnesses = [one.difference.witness for one in found.of("introduced")]
    assert witnesses and all(one.right == 1 and one.inputs["m_n"] > 60 for one in witnesses)


def test_what_the_present_rules_lack_does_not_depend_on_the_draft():
    worsened, untouched = (
        shortfalls(f"replace: {one}") for one in ("R_zH, formula: 16", "S_H, formula: 1.3")
    )
    before = [names([*found.of("inherited"), *found.of("cleared")]) for found in (worsened, untouched)]
    assert before[0] == before[1]


def test_a_draft_is_identical_to_its_base_where_it_changes_nothing():
    amended = draft("lr", "replace: S_H, formula: 1.5")
    rows = compare_rules(amended.base, amended.result).rows
    assert {row.quantity for row in rows if row.verdict != "identical" and not row.own_scale} == {"S_H"}


def test_only_new_lint_findings_are_reported():
    lint = assess(draft("iacs-m56", "replace: Y_X, case: 4, formula: 1.05 - 0.012*m_n")).lint
    assert [(one.kind, one.quantity) for one in lint.new] == [("jump", "Y_X")] * 2
    assert "at m_n = 25" in lint.new[1].message


def test_two_drafts_that_touch_one_clause_conflict(tmp_path):
    def load(name, amends, *changes):
        return load_amendment(draft_file(tmp_path, amends, *changes, name=name))

    first = load("first", "classnk", "replace: S_H, formula: 1.3", "replace: S_F, formula: 1.6")
    by_number = load("second", "classnk", "renumber: 1.7.3-8, to: '9'")
    apart = load("third", "classnk", "replace: Z_E, formula: 190")
    on_top = load("fourth", "first.yaml", "replace: S_H, formula: 1.35")
    (conflict,) = conflicts([first, by_number, apart, on_top])
    assert (conflict.entry.id, conflict.drafts) == ("S_F", ("first", "second"))
    same_number = load("sixth", "classnk", "renumber: Z_E, to: '9'")
    assert [one.entry.clause.clause for one in conflicts([by_number, same_number])] == ["9"]
    with pytest.raises(InputError, match="different documents"):
        conflicts([first, load("fifth", "lr", "replace: S_H, formula: 1.3")])
