"""A rule set that adopts another, and the faults of a folder."""

import contextlib
import re

import pytest

import rulekit
from rulekit import InputError
from rulekit.design.saving import by_key
from tests.guides import ROOT, run_command
from tests.small_rules import small_rules

PAGE = (ROOT / "docs" / "own-rules.md").read_text(encoding="utf-8")
FILES = dict(re.findall(r'```yaml title="harbour/(.+?)"\n(.*?)```', PAGE, re.DOTALL))


@pytest.fixture
def harbour(tmp_path):
    def write(old="", new=""):
        for name, text in FILES.items():
            (tmp_path / name).write_text(text.replace(old, new) if old else text, encoding="utf-8")
        return rulekit.load_rules(tmp_path)

    return write


def test_the_manual_adopts_m56_in_under_forty_lines(harbour):
    assert sum(len(text.splitlines()) for text in FILES.values()) < 40
    design = by_key(rulekit.load_design("tug")) | {"dredging": True}
    m56, own = rulekit.rate(design, ["iacs-m56", harbour()])
    assert [own.values[name].value for name in ("K_A", "S_H", "S_F")] == [1.45, 1.25, 1.6]
    assert m56.values["K_A"].value == 1.3 and "dredging" in m56.unused
    agreed = design | {"given.K_A": 1.45, "given.S_H": 1.25, "given.S_F": 1.6}
    expected = rulekit.rate(agreed, ["iacs-m56", harbour()])[0].checks
    assert {name: check.utilisation for name, check in own.checks.items()} == {
        name: check.utilisation for name, check in expected.items()
    }


def test_what_is_taken_over_is_marked_and_renumbered(harbour):
    rule_set = harbour('{M56: "7"}', '{M56: "7", M56.1.6.2: "9"}')
    labels = {name: rule_set.definitions[name].entry.label for name in ("K_A", "K_gamma", "K_v", "S_H")}
    assert list(labels.values()) == ["7.1.6.1 (partly adopted)", "9 (adopted)", "7.1.6.3 (adopted)", "7.4.1"]
    assert not [entry for entry in rule_set.source.entries if "M56" in entry.via]
    rows = rulekit.compare_rules("iacs-m56", rule_set, only=["K_gamma", "S_F"])
    assert (rows["K_gamma"].adopted, rows["S_F"].adopted) == (True, False)


def test_a_societys_own_notation_does_not_change_the_adopted_formulas(harbour):
    plain, own = harbour(), harbour("inputs:", "notation: {b: gap, u: m_n}\ninputs:")
    assert own.fingerprint == plain.fingerprint


@pytest.mark.parametrize(
    ("old", "new", "words"),
    [
        ("iacs-m56@corr3", ".", "line 6: these rule sets adopt each other"),
        ("iacs-m56@corr3", "iacs-m65", "line 6: there is no rule set"),
        ('{M56: "7"}', '{M5: "7"}', "line 7: the adopted rules have no clause 'M5'"),
        ("add_case: K_A", "add_case: K_AA", "line 11: Harbour Register has no clause or quantity 'K_AA'"),
        (
            "dredging and",
            "dredge and",
            "line 11: clause 7.1.6.1: 'dredge' is not defined. Did you mean 'dredging'",
        ),
        ("changes:", "changes:\n  - {delete: K_gamma}", "line 11: this change deletes K_gamma"),
    ],
)
def test_faults_of_an_adoption(harbour, old, new, words):
    with pytest.raises(InputError) as refusal:
        harbour(old, new)
    assert words in str(refusal.value)


def test_a_new_rule_set_rates_as_the_one_that_it_adopts(tmp_path):
    with contextlib.chdir(tmp_path):
        assert run_command("new", "ruleset", "mine", "--rules", "classnk").status == 0
        assert run_command("new", "ruleset", "mine").status == 2
        assert rulekit.load_rules("mine").fingerprint == rulekit.load_rules("classnk").fingerprint


def test_the_faults_of_a_folder_come_together_and_cause_no_others(tmp_path):
    clauses = """
        - {clause: "1", title: A, defines: a, formula: "2 +"}
        - {clause: "2", titel: B, defines: b, formula: "1"}
        - {clause: "3", title: C, defines: c, formula: "a*b*laod"}
        - {clause: "4", title: D, defines: d, formula: "k"}
        - {clause: "5", title: E, defines: e, formula: "duty"}
    """
    with pytest.raises(InputError):
        small_rules(tmp_path, clauses)
    run = run_command("lint", tmp_path)
    assert run.status == 2
    assert re.findall(r"^rulekit: .*line (\d)", run.output, re.MULTILINE) == list("12345")
    assert "'k' is not defined. Add a clause that defines it." in run.output


def test_a_symbol_is_never_offered_in_its_own_place(tmp_path):
    small_rules(tmp_path, '- {clause: "1", title: A, defines: k, formula: "load"}')
    manifest = tmp_path / "ruleset.yaml"
    manifest.write_text(manifest.read_text().replace("}", ", notation: {load: load_common}}"))
    with pytest.raises(InputError, match="stand for 'load_common', which no clause gives. Add a clause"):
        rulekit.load_rules(tmp_path)


def test_a_users_folder_keeps_its_meaning_when_its_name_is_bundled(tmp_path):
    (tmp_path / "kr").mkdir()
    small_rules(tmp_path / "kr", '- {clause: "1", title: A, defines: k, formula: "load"}')
    with contextlib.chdir(tmp_path):
        assert rulekit.load_rules("kr").title == "Small"
        assert {item["id"]: item for item in rulekit.list_bundled()["rules"]}["kr"][
            "alternative_to"
        ] == "kr-403"
