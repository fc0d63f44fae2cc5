"""No claim on an amendment can be contradicted by a rating."""

from pathlib import Path

import pytest

from rulekit.amendment.classing import classed_changes
from rulekit.compare.rules import compare_rules
from rulekit.evaluate.evaluation import Evaluation
from rulekit.files.yaml_file import YamlFile
from rulekit.formula.text import canonical_text
from rulekit.library.amendment.amended import amend
from rulekit.library.catalogue import load_amendment
from rulekit.report.views.amendment.differences import difference_text
from rulekit.report.views.amendment.headline import headline_findings
from rulekit.report.writers.content import plain
from rulekit.review.amendment import Assessment
from tests.amendment.drafts import draft
from tests.compare.false_claims import examined
from tests.compare.pairs import clause, invented, row_of
from tests.compare.random_amendments import Trial, trials

DRAFTS = Path(__file__).parents[1] / "cases" / "drafts"
CHECK = {"clause": "9", "title": "Strength", "check": "strength", "demand": "k*x", "limit": "500"}


def findings(amended):
    """Returns the changes, and the sentences that open the paper."""
    changes = tuple(classed_changes(amended))
    return changes, [
        plain(text) for text in headline_findings(Assessment(amended, changes, None, None, None))
    ]


def case(name):
    return findings(load_amendment(DRAFTS / f"{name}.yaml"))


def small_draft(folder, clauses, *changes):
    written = [{"reason": "A test."} | change for change in changes]
    document = YamlFile("draft", {"format": "1", "id": "draft", "amends": "east", "changes": written})
    return amend(invented(folder, "east", [*clauses, CHECK]), document)


@pytest.mark.parametrize("seed", [101, 102, 103])
def test_random_amendments_have_no_false_claim(seed, tmp_path):
    """A sample of what `python -m tests.benchmarks.claims` tries."""
    results = {str(trial): examined(trial) for trial in trials(seed, 40, tmp_path)}
    assert not {trial: false for trial, (false, _) in results.items() if false}
    assert (
        sum(kind.startswith(("stricter, proved", "more_lenient, proved")) for _, kind in results.values()) > 5
    )


def test_the_trials_catch_a_false_proof(tmp_path, monkeypatch):
    monkeypatch.setattr("rulekit.compare.rules.stored", lambda _, work_out: work_out())
    monkeypatch.setattr("rulekit.compare.search.direction.is_never_negative", lambda *_: True)
    monkeypatch.setattr("rulekit.compare.search.sampling._turning_points", lambda *_: [])
    bump = {"replace": "k", "formula": "0.99 + 0.3*exp(-(900*(x - 47.3217))^2)"}
    false, _ = examined(Trial(small_draft(tmp_path, [clause("k", "1")], bump), "k", 1, [{"x": 47.3217}], []))
    assert {text.split(",")[0] for text in false} == {"direction", "class more_lenient"}


def test_a_threshold_in_tenths_is_the_same_threshold():
    amended = load_amendment(DRAFTS / "rounded-threshold.yaml")
    assert findings(amended)[1] == ["The draft changes 1 clause, and is editorial: no value changes."]
    assert [Evaluation(amended.result, {"planets": n})["K_gamma"].number for n in (3, 4)] == [1.0, 1.2]


def test_a_change_beyond_the_ranges_is_seen():
    (change,), (headline,) = case("beyond-the-range")
    witness = change.rows[0].beyond[0].witness
    assert (change.effect, witness.right) == ("more_lenient", 1.0)
    assert witness.inputs["m_n"] ** 2 > 2600
    assert "only outside the usual ranges" in headline


def test_a_narrow_bump_makes_a_draft_mixed():
    (change,), _ = case("narrow-bump")
    witness = change.rows[0].witness_for("left")
    assert change.effect == "mixed"
    assert (witness.inputs["P"], witness.right - witness.left) == (1475, pytest.approx(0.29))


def test_a_bump_that_is_neither_found_nor_ruled_out_reads_wherever_tried(tmp_path):
    bump = {"replace": "k", "formula": "1.01 - 0.3*exp(-(9000*(x^2 - 1777))^2)"}
    (change,), (headline,) = findings(small_draft(tmp_path, [clause("k", "1")], bump))
    assert (change.effect, change.basis) == ("stricter", "sampled")
    assert "is stricter wherever tried." in headline


def test_a_size_is_sought_to_the_edge_of_the_range():
    (change,), (headline,) = case("no-helix-cap")
    assert change.rows[0].differences[0].size == pytest.approx((1 - 45 / 120) / (1 - 30 / 120) - 1)
    assert (change.effect, change.basis) == ("more_lenient", "proved")
    assert "wherever tried" not in headline


def test_a_size_is_sought_in_a_corner(tmp_path):
    assert row_of(tmp_path / "few", "1", "1 + x*y*w/16000").differences[0].size == pytest.approx(1)
    row = row_of(tmp_path / "many", "1", "1 + x*y*w*n/144000")
    assert row.differences[0].in_designs and row.extremes[0].size == pytest.approx(1)


def test_a_row_that_cannot_be_reached_is_the_first_finding():
    (change,), (first, headline) = case("grade-9")
    assert "row" in first and "cannot be reached" in first and "applies only where 3" in first
    assert change.effect == "unclassed" and "no value changes" not in headline


def test_a_factor_for_two_helices_is_stricter_for_those_alone():
    changes, _ = case("double-helical-only")
    assert [(change.effect, change.basis) for change in changes] == [("stricter", "proved")] * 2
    assert all(found.witness.inputs["double_helical"] for found in changes[0].rows[0].differences)


@pytest.mark.parametrize(
    ("condition", "cause"),
    [("x < 0", "impossible"), ("y > 30", "limit"), ("x < 3", "earlier_case"), ("w > 6", "not_used")],
)
def test_why_a_new_case_cannot_be_reached(condition, cause, tmp_path):
    limits = [{"require": "y <= 10", "then": "refer", "message": "Too high."}]
    clauses = [clause("own", [("x < 5", "1"), "2"], limits=limits), clause("k", [("w < 4", "own"), "3"])]
    cases = [{"when": "x < 5", "value": "1"}, {"when": condition, "value": "7"}, {"value": "2"}]
    (change,) = classed_changes(small_draft(tmp_path, clauses, {"replace": "own", "cases": cases}))
    assert [found.cause for found in change.unreachable] == [cause]


def test_changes_that_do_nothing_alone_are_classed_together(tmp_path):
    clauses = [clause("a", "0"), clause("b", "0"), clause("k", "1 + a*b")]
    amended = small_draft(
        tmp_path, clauses, {"replace": "a", "formula": "1"}, {"replace": "b", "formula": "1"}
    )
    assert [change.effect for change in classed_changes(amended)] == ["stricter"] * 2


def test_a_proof_that_needs_the_usual_ranges_says_so():
    amended = draft("classnk", "replace: S_F, formula: 1.6 - m_n/90000")
    row = compare_rules(amended.base, amended.result, only=["S_F"])["S_F"]
    assert (row.basis, row.scope, list(row.ranges)) == ("proved", "usual_ranges", ["m_n"])
    assert "is stricter within the usual ranges of the inputs." in findings(amended)[1][0]


def test_rounding_under_a_root_is_no_difference(tmp_path):
    assert row_of(tmp_path, "sqrt(t^2 - 2*t + 1)", "abs(t - 1)").verdict != "differs"


def test_a_crossing_beside_a_kink_keeps_the_figures_that_part_them(tmp_path):
    row = row_of(tmp_path, "1.1 + max(0, 0.3 - 9*abs(x - 23.8))", "1.383875")
    lower = [canonical_text(found.where) for found in row.differences if found.higher == "left"]
    assert lower == ["23.798 < x < 23.802"]


def test_a_direction_does_not_rest_on_values_that_contradict_their_common_source():
    """2000·T_1/d_1 is 1000·P/v, as both the torque and the velocity follow from the speed."""
    (change,), _ = findings(draft("iacs-m56", "replace: F_t, formula: 1100*P/v"))
    assert (change.effect, change.basis) == ("stricter", "proved")
    assert [difference.size for difference in change.rows[0].differences] == [pytest.approx(0.1)]


@pytest.mark.parametrize(
    "dip", ["0.3*max(0, 1 - 1000*abs(P*n_1/1000000 - 2.4))", "0.3*exp(-(P*n_1/1000 - 2400.3)^2*100)"]
)
def test_a_region_that_hides_a_dip_is_not_said_to_be_higher_throughout(dip):
    amended = draft("iacs-m56", f"replace: Z_beta, formula: 'Z_beta*(1.01 - {dip})'")
    comparison = compare_rules(amended.base, amended.result, only=["Z_beta"])
    row = comparison["Z_beta"]
    assert Evaluation(amended.result, {"P": 2400.3, "n_1": 1000.0, "beta": 0.0})["Z_beta"].number < 0.9
    higher = [found for found in row.differences if found.higher == "right"]
    said = [plain(difference_text(comparison, row, found, ("before", "after"))) for found in higher]
    assert said and all("in some cases" in text or "at every point tried" in text for text in said), said


@pytest.mark.parametrize(
    ("left", "right"),
    [
        ("0.85^(ln(x/3e6)/ln(1e10/3e6))", "sqrt(0.85)^(4*ln(sqrt(x/3e6))/ln(1e10/3e6))"),
        ("(x/y)^(1/(1.21 + 2.3/x))", "exp(ln(x/y)/(1.21 + 2.3/x))"),
    ],
)
def test_a_power_is_proved_equal_to_another_way_of_writing_it(left, right, tmp_path):
    assert row_of(tmp_path, left, right).verdict == "equivalent"
