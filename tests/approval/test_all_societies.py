"""Approval under many rule sets: alternatives, methods, scopes and a missing input."""

import json

import pytest

import rulekit
from rulekit.approval.sweeps import sweep_of
from rulekit.design.members import Assembly
from rulekit.library.selection import select_rules
from tests.guides import run_command, words

VOCABULARY = """
id: beams
load: F
inputs:
  F: {title: Load, unit: kN, above: 0, range: [1, 1000]}
  support: {title: Support, kind: choice, choices: [fixed, other], default: fixed}
checks:
  strength: {title: Strength}
"""
SOCIETIES = {  # the most that each allows, and more keys of its manifest
    "main": ("80", ""),
    "annex": ("120", "alternative_to: main"),
    "other": ("110", ""),
    "needy": ("100*grade", "inputs: {grade: {title: Grade, above: 0}}"),
    "choosy": (
        '{when: "way == tables", value: "90"}, {when: "support == pinned", value: "60"}, {value: "150"}',
        "inputs: {way: {title: Way, kind: choice, choices: [tables, tests], default: tests, method: true}}\n"
        "choices: {support: {pinned: other}}",
    ),
    "light": ("500", 'alternative_to: main\napplies: "F < 50"\nscope: light beams'),
}


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    root = tmp_path_factory.mktemp("societies")
    (root / "beams.yaml").write_text(VOCABULARY)
    (root / "beam.yaml").write_text("F: 100")
    for name, (most, keys) in SOCIETIES.items():
        (root / name).mkdir()
        about = f"format: 1\nid: {name}\nname: {name}\nsociety: S\ndocument: D\nvocabulary: ../beams.yaml\n"
        (root / name / "ruleset.yaml").write_text(about + keys)
        body = f"cases: [{most}]" if "{" in most else f'formula: "{most}"'
        (root / name / "clauses.yaml").write_text(
            f"- {{clause: '1', title: Most, defines: most, {body}}}\n"
            "- {clause: '2', title: Strength, check: strength, demand: F, limit: most}"
        )
    return root


@pytest.fixture(autouse=True)
def _in_folder(folder, monkeypatch):
    monkeypatch.chdir(folder)


@pytest.mark.parametrize("rules", ["main,annex,other", "annex,other,main"])
def test_one_pass_among_alternatives_is_enough(rules):
    approval = rulekit.approve("beam.yaml", rules)
    assert (approval.status, approval.max_power) == ("pass", pytest.approx(110))
    run = run_command("approve", "beam.yaml", "--rules", rules, "--strict")
    assert run.status == 0 and "only annex counts in the overall verdict" in words(run.output)


def test_an_alternative_counts_only_beside_its_own_rule_set_and_within_its_scope():
    assert rulekit.approve("beam.yaml", "main,other").status == "fail"
    approval = rulekit.approve("beam.yaml", "main,light")
    assert (approval.status, approval.max_power) == ("fail", pytest.approx(80))
    assert "light applies only to light beams. Read" in words(
        run_command("approve", "beam.yaml", "--rules", "light").output
    )


def test_each_other_method_is_shown_and_does_not_count():
    data = json.loads(run_command("approve", "beam.yaml", "--rules", "choosy", "--json").output)
    (other,) = data["other_methods"]
    assert (data["status"], data["max_power"]) == ("pass", pytest.approx(150))
    assert (other["inputs"], other["status"], other["max_power"]) == (
        {"way": "tables"},
        "fail",
        pytest.approx(90),
    )


def test_a_missing_input_is_named_and_spoils_no_other_rule_set():
    rules = "main,annex,other,needy,choosy"
    approval = rulekit.approve("beam.yaml", rules)
    assert (approval.status, approval.max_power) == ("missing_input", None)
    text = words(run_command("approve", "beam.yaml", "--rules", rules).output)
    assert "Every check that was run passes: annex, other, choosy." in text
    assert "An input is missing: needy (needs grade)." in text
    assert "No limit can be stated for needy. The maximum load that the other rules allow is 110 kN" in text


def test_a_sweep_takes_finer_choices():
    rule_sets = select_rules("other,choosy")
    design = rulekit.load_design({"F": 30, "support": "pinned"}, rule_sets[0].vocabulary)
    sweep = sweep_of(Assembly.of(design), rule_sets, ["support=pinned,other,fixed"])
    found = [point.outcomes[1].governing.utilisation for point in sweep.points]
    assert found == pytest.approx([0.5, 0.2, 0.2])
