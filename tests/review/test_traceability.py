"""The traceability matrix, the dependency graph and the section on defects."""

import pytest

from rulekit.library.catalogue import load_rules
from rulekit.report import output
from rulekit.report.document import Document
from rulekit.report.study import run_study
from rulekit.report.views.defects import defects_section
from rulekit.report.views.traceability import traceability_section
from rulekit.review.traceability import Tracer, dependencies

CLAUSES = """
    - clause: "1"
      title: Material factor
      source: {lines: 3-4}
      defines: k
      empirical: true
      cases:
        - {when: "t <= 10", value: "1"}
        - {value: "1.1 - 0.01*t", evidence: corrected, reason: Only 1.1 meets.,
           readings: {as-printed: "1.4 - 0.01*t"}}
      acknowledged: [{kind: jump, reading: as-printed, reason: A misprint.}]
    - {clause: "2", title: Moment, topic: loads, defines: moment, formula: "k*p*span^2/12"}
    - {clause: "3", title: Stress, defines: sigma, formula: "6*moment/t^2",
       evidence: reconstructed, reason: Lost.}
    - {clause: "4", title: Yielding, check: yielding, demand: sigma, limit: "235*k", empirical: true}
    - {clause: "5", title: Welding, topic: strength, requirement: welding, summary: Weld well.}
    - {clause: "6", title: Paint, out_of_scope: It sets no figure.}
"""
EXAMPLES = "{given: {t: 20}, expect: {k: 0.9}}\n{given: {t: 5}, expect: {k: 2}}"


@pytest.fixture
def folder(rule_folder):
    return rule_folder(CLAUSES, EXAMPLES)


def words(*blocks):
    return " ".join(output.render(Document("T", blocks), "md").decode().split())


def test_each_entry_is_traced_and_a_failing_example_tests_nothing(folder):
    traces = Tracer().traces(load_rules(folder))
    assert [
        (one.entry.id, one.topic, one.evidence, one.reached, one.cases, one.examples) for one in traces
    ] == [
        ("k", "strength", ("printed", "corrected"), 1, 3, ("all.yaml:4",)),
        ("moment", "loads", ("printed",), 0, 1, ()),
        ("sigma", "loads", ("reconstructed",), 0, 1, ()),
        ("yielding", "strength", ("printed",), 0, 1, ()),
        ("welding", "strength", ("printed",), 0, 0, ()),
        ("6", "", (), 0, 0, ()),
    ]


def test_a_draft_is_not_credited_with_the_examples_of_the_case_it_replaces(folder):
    draft = folder.parent / "draft.yaml"
    draft.write_text(
        "{format: 1, id: d, amends: plating, changes: [{replace: k, formula: '0.9', reason: R}]}"
    )
    assert Tracer().traces(load_rules(draft))[0].reached == 0


def test_the_graph_skips_steps_and_arrows_that_a_longer_path_implies(folder):
    assert dependencies(load_rules(folder), "yielding") == [("k", "sigma"), ("sigma", "yielding")]


def test_a_section_leaves_out_steps_and_other_topics(folder):
    whole, loads = (words(traceability_section([load_rules(folder)], topics)) for topics in ((), ["loads"]))
    assert all(text in whole for text in ("Material factor", "Welding", "It sets no figure.", "no example"))
    assert "Moment" not in whole
    assert ("Stress" in loads, "Material factor" in loads) == (True, False)


def test_defects_give_the_finding_its_note_and_the_corrections(folder):
    text = words(defects_section([load_rules(folder)]))
    assert all(part in text for part in ("As printed.", "from 1 to 1.3", "A misprint.", "Only 1.1 meets."))
    assert "found no defects" in words(defects_section([load_rules(folder)], ["loads"]))


def test_a_publisher_is_not_blamed_for_our_copy_or_our_stand_in():
    rule_sets = [load_rules("iacs-m56"), load_rules("lr")]
    assert "The fault is only in our damaged copy." in words(defects_section(rule_sets[:1], ["contact"]))
    assert "In a stand-in, not in the society's text." in words(defects_section(rule_sets[1:], ["dynamics"]))


@pytest.mark.parametrize(
    ("key", "status"), [("commentary: {k: Ours.}", 0), ("commentary: {kk: X}", 2), ("topics: [x]", 2)]
)
def test_a_study_of_ones_own(folder, command, key, status):
    study, report = folder.parent / "study.yaml", folder.parent / "report.html"
    study.write_text(f"{{format: 1, kind: traceability, rules: plating, {key}}}")
    assert command("report", study, "-o", report)[0] == status
    assert status or all(text in report.read_text(encoding="utf-8") for text in ("Ours.", "Moment", "<svg"))


def test_the_shipped_study_traces_every_case_to_an_example():
    clauses = run_study("traceability").document.data["clauses"]
    assert {one["rules"] for one in clauses} == {"iacs-m56@corr2", "classnk", "lr", "toms-1973"}
    assert [(one["rules"], one["id"]) for one in clauses if one["reached"] < one["cases"]] == []
