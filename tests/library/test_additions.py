"""What a rule set or an amendment adds to the vocabulary, and the choice of rule sets."""

import json
from itertools import permutations

import pytest

import rulekit
from rulekit import InputError
from rulekit.design.saving import by_key
from rulekit.library.catalogue import bundled_ids
from rulekit.library.manifest import bundled_manifests
from rulekit.library.selection import current_ids, select_rules
from rulekit.library.vocabulary import load_vocabulary
from rulekit.review.folders import under_review
from tests.guides import run_command

RELEASED = ["iacs-m56", "classnk", "lr", "toms-1973"]
SHOCK = "{title: Shock allowance, at_least: 0, range: [0, 0.5], topic: load, labels: [drive.shock]}"
FACTOR = """
format: 1
id: {id}
amends: iacs-m56
inputs: {{shock: {shock}}}
choices: {{coupling: {{{finer}}}}}
changes:
  - replace: K_A
    reason: A trial.
    cases:
      - {{when: "coupling == toothed", value: "1.7 + shock"}}
      - {{when: "coupling == other", value: "1.5"}}
      - {{value: "1.3 + shock"}}
"""


@pytest.fixture
def draft(tmp_path):
    def write(name="shock", shock=SHOCK, finer="toothed: other"):
        path = tmp_path / f"{name}.yaml"
        path.write_text(FACTOR.format(id=name, shock=shock, finer=finer))
        return str(path)

    return write


def tug(**changes):
    return by_key(rulekit.load_design("tug")) | changes


def factors(design, rules):
    return {rating.rule_set.name: rating.values["K_A"].value for rating in rulekit.rate(design, rules)}


def test_a_finer_choice_is_its_shared_choice_to_the_others_in_any_order(draft):
    design = tug(coupling="toothed", shock=0.1)
    for rules in permutations(["iacs-m56", draft(), "classnk"]):
        assert factors(design, rules) == pytest.approx({"iacs-m56": 1.5, "classnk": 1.5, "shock": 1.8})
    assert {"shock", "coupling_other"} <= set(rulekit.rate(design, ["iacs-m56", draft()])[0].unused)


def test_a_finer_choice_counts_only_under_its_shared_choice(draft):
    assert factors(tug(coupling="other", shock=0.1), draft()) == {"shock": 1.5}
    assert factors(tug(coupling_other="toothed", **{"drive.shock": 0.2}), draft()) == {"shock": 1.5}


def test_a_missing_added_input_stops_only_its_own_rule_set(draft):
    others, own = rulekit.rate("tug", ["classnk", draft()])
    assert (others.status, own.status) == ("pass", "missing_input")


def test_columns_rate_as_single_designs_do(draft):
    columns = tug(coupling=["toothed", "other", "high_elastic"], shock=0.1)
    table = rulekit.rate_many(columns, ["iacs-m56", draft()], values=["K_A"])
    assert list(table["shock.K_A"]) == pytest.approx([1.8, 1.5, 1.4])
    assert list(table["iacs-m56.K_A"]) == pytest.approx([1.5, 1.5, 1.3])


def test_two_rule_sets_share_a_name_that_they_add_alike(draft):
    other = draft("other", "{title: Shocks, at_least: 0, range: [0.1, 0.9]}", "toothed: other, disc: other")
    first, second = (select_rules(rules)[0].vocabulary for rules in permutations([draft(), other]))
    assert first.inputs == second.inputs and first.inputs["shock"].range == (0, 0.9)
    assert factors(tug(coupling="disc", shock=0.2), [draft(), other]) == {"shock": 1.5, "other": 1.5}


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"shock": "{title: Shock, at_least: 0, unit: '%'}"}, "'unit' is '%' in the first and left out"),
        ({"shock": "{title: Shock, at_least: 0, default: 0}"}, "both have 'shock', with different meanings"),
        ({"finer": "toothed: hydraulic"}, "other puts coupling 'toothed' under 'hydraulic', and shock under"),
    ],
)
def test_one_name_with_two_meanings_gets_one_message_in_any_order(draft, changes, words):
    for rules in permutations([draft(), draft("other", **changes)]):
        with pytest.raises(InputError) as refusal:
            select_rules(rules)
        assert words in str(refusal.value)


@pytest.mark.parametrize(
    ("old", "new", "words"),
    [
        ("toothed: other", "toothed: solid", "line 6: 'toothed' cannot fall under 'solid'"),
        ("inputs: {shock:", "inputs: {m_n:", "line 5: the vocabulary and IACS"),
        ("inputs: {shock:", "inputs: {pinion:", "line 5: 'pinion' cannot be added"),
        ("inputs: {shock:", "inputs: {y: {title: Y}, shock:", "adds 'y', which is a private value in clause"),
    ],
)
def test_what_cannot_be_added(tmp_path, old, new, words):
    path = tmp_path / "draft.yaml"
    path.write_text(FACTOR.format(id="a", shock=SHOCK, finer="toothed: other").replace(old, new))
    with pytest.raises(InputError) as refusal:
        rulekit.load_rules(path)
    assert words in str(refusal.value)


def test_the_comparison_covers_added_inputs_and_finer_choices(draft):
    for left, right in permutations(["iacs-m56", draft()]):
        row = rulekit.compare_rules(left, right, only="K_A")["K_A"]
        assert row.verdict == "differs"
        assert any(item.witness.inputs.get("coupling_other") == "toothed" for item in row.differences)


def test_a_new_design_asks_for_added_inputs_only_under_their_rule_set(draft):
    assert "shock" not in run_command("new").output
    asked = run_command("new", "--rules", f"lr,{draft()}").output
    assert "# shock:" in asked and "toothed" in asked
    assert not [name for name in load_vocabulary().dormant if f" {name}:" in run_command("new").output]


def test_the_bundled_rule_sets_can_be_used_together_and_their_inputs_open_under_any():
    assert not select_rules(bundled_ids())[0].vocabulary.dormant
    for manifest in bundled_manifests().values():
        assert manifest.inputs.keys() <= load_vocabulary().dormant


def test_all_is_every_current_rule_set_that_applies():
    scopes = ("", "external gears")
    general = [name for name in current_ids() if bundled_manifests()[name].scope in scopes]
    assert general[:3] == RELEASED[:3] and "toms-1973" not in general
    assert [rating.rule_set.name for rating in rulekit.rate("tug", "all")] == general
    assert [rule_set.name for rule_set in rulekit.approve("tug", "all").rule_sets] == general
    rated = {heading.split(".")[0] for heading in rulekit.rate_many(tug(), "all")}
    assert rated & set(bundled_ids()) == set(general)


def test_without_rules_each_call_takes_the_rule_sets_of_the_first_release():
    assert [rating.rule_set.name for rating in rulekit.rate("tug")] == RELEASED
    assert [rule_set.name for rule_set in rulekit.approve("tug").rule_sets] == ["classnk", "lr"]
    assert {heading.split(".")[0] for heading in rulekit.rate_many(tug())} & set(bundled_ids()) == set(
        RELEASED
    )
    assert len(json.loads(run_command("rate", "tug", "--json").output)["results"]) == len(RELEASED)
    shared = ["design-basis", "geometry", "iso-1328", "iso-6336"]
    assert under_review([]) == [*sorted(RELEASED), *shared]  # lint and examples
    assert under_review([], shared=False) == sorted(RELEASED)  # audit


def test_a_bundled_rule_sets_own_input_is_unused_under_another():
    (rating,) = rulekit.rate(tug(coupling="rigid", finishing="ground"), "lr")
    assert {"coupling_other", "pinion.finishing"} <= set(rating.unused)


def test_explain_under_all_leaves_out_a_rule_set_without_the_quantity():
    explained = json.loads(run_command("explain", "tug", "K_v", "--rules", "all", "--json").output)["results"]
    assert {"iacs-m56", "kr"} <= {result["rules"] for result in explained}
    assert "kr-403" not in [result["rules"] for result in explained]
    assert run_command("explain", "tug", "K_v", "--rules", "lr,kr-403").status == 2
