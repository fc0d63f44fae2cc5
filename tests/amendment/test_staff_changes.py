"""Added cases, formulas that build on the present value, dates and deletions."""

import pytest

import rulekit
from rulekit import InputError
from rulekit.amendment.changes import paired
from rulekit.amendment.unreachable import unreachable_branches
from rulekit.design.saving import by_key
from rulekit.library.catalogue import amendment_from
from rulekit.review.lint.linting import lint_rules
from tests.guides import run_command, words
from tests.small_rules import rate_small, small_rules

TABLE = """
- clause: "1"
  title: Factor
  defines: k
  cases:
    - {when: "wet", refer: Ask., estimate: {value: "4", basis: four}}
    - {when: "duty == light", table: {by: load, rows: {10: 1, 20: 3}, between: linear}}
    - {when: "duty == heavy", value: "1 + t", to: "2 + t"}
"""


def amended(*changes, base="iacs-m56"):
    listed = [{"reason": "A trial.", **change} for change in changes]
    return amendment_from({"format": 1, "id": "trial", "amends": base, "changes": listed}).result


def value(rule_set, name="K_A", **changes):
    (rating,) = rulekit.rate(by_key(rulekit.load_design("tug")) | changes, rule_set)
    return rating.evaluation[name]


@pytest.fixture
def small(tmp_path):
    def amend(change):
        small_rules(tmp_path, TABLE)
        (tmp_path / "drafts").mkdir(exist_ok=True)
        file = tmp_path / "drafts" / "a.yaml"
        file.write_text(f"{{format: 1, id: a, amends: .., changes: [{{{change}, reason: A trial}}]}}")
        rule_set = rulekit.load_rules(file)
        return lambda **inputs: rate_small(rule_set, **inputs)

    return amend


def test_an_added_case_leaves_the_others_and_the_ice_referral():
    motor = {"add_case": "K_A", "when": "prime_mover == electric_motor", "formula": "1.1"}
    rule_set = amended(motor, {"replace": "K_A", "case": 3, "formula": "1.35"})
    assert value(rule_set, prime_mover="electric_motor").value == 1.1
    assert value(rule_set, prime_mover="electric_motor", ice_class=True).stop.status == "refer"
    assert value(rule_set).value == 1.35  # case 3 of the base: the highly elastic coupling
    assert value(rule_set, coupling="hydraulic").value == 1.0
    assert not [item for item in lint_rules(rule_set, ["K_A"]).findings if item.kind == "overlap"]


def test_an_added_case_for_ice_goes_before_the_ice_referral():
    assert value(amended({"add_case": "K_A", "when": "ice_class", "formula": "2"}), ice_class=True).value == 2


def test_a_formula_builds_on_the_present_value():
    rule_set = amended({"replace": "K_A", "formula": "K_A*1.25"}, {"replace": "S_H", "formula": "S_H + 0.1"})
    assert value(rule_set).value == pytest.approx(1.3 * 1.25)
    assert value(rule_set, coupling="other").value == pytest.approx(1.5 * 1.25)
    assert value(rule_set, ice_class=True).stop.status == "refer"
    assert rulekit.rate("tug", rule_set)[0].ranges["S_H"] == pytest.approx((1.3, 1.5))


@pytest.mark.parametrize(("when", "cases"), [("coupling == hydraulic and not ice_class", 3), ("m_n > 40", 8)])
def test_a_case_on_the_present_value_is_written_out_only_where_it_can_hold(when, cases):
    base, rule_set = (
        rulekit.load_rules("iacs-m56"),
        amended({"add_case": "K_A", "when": when, "formula": "2*K_A"}),
    )
    assert len(rule_set.definitions["K_A"].branches) == len(base.definitions["K_A"].branches) + cases


def test_a_written_out_case_is_unreachable_only_if_all_its_parts_are():
    def unreachable(when):
        rule_set = amended({"add_case": "Y_X", "when": when, "formula": "0.9*Y_X"})
        return list(
            unreachable_branches(paired(rulekit.load_rules("iacs-m56"), rule_set)["Y_X"], rule_set, ())
        )

    assert (len(unreachable("m_n > 40")), len(unreachable("m_n > 40 and m_n < 30"))) == (0, 1)


def test_building_on_a_stand_in_leaves_a_stand_in():
    before = value(rulekit.load_rules("lr"), "Z_beta")
    after = value(amended({"replace": "Z_beta", "formula": "2*Z_beta"}, base="lr"), "Z_beta")
    assert (after.value, after.evidence) == (pytest.approx(2 * before.value), "reconstructed")
    assert after.definition.readings.keys() == before.definition.readings.keys()


@pytest.mark.parametrize(
    ("change", "light", "heavy"),
    [
        ("replace: k, formula: k^2", 4, 9),  # not the mean of the squared rows, which is 5
        ("replace: k, formula: 2*k", 4, 6),
        ("replace: k, case: 2, formula: k^2", 4, 3),
        ("replace: k, case: 3, formula: 2*k", 2, 6),
        ("replace: k, row: 20, formula: k + 2", 3, 3),
        ("add_case: k, when: t > 1 or t < 0, formula: 10 - k", 8, 7),
        ("add_case: k, when: t > 5, formula: 10 - k", 2, 3),
        ("replace: k, cases: [{when: duty == light, value: k/2}, {value: k}]", 1, 3),
    ],
)
def test_the_present_value_of_tables_and_cases(small, change, light, heavy):
    rate = small(change)
    found = [rate(duty=duty, load=15, t=2).values["k"].value for duty in ("light", "heavy")]
    assert found == pytest.approx([light, heavy])
    assert rate(duty="heavy", load=15, t=2, wet=True).values["k"].stop.status == "refer"


def test_a_case_without_a_present_value_stays_without_one(small):
    rate = small("replace: k, cases: [{when: t > 1, value: 2*k}, {value: 1}]")
    assert rate(duty="size", load=15, t=2).values["k"].stop.status == "refer"


def test_a_deletion_names_every_clause_that_still_uses_the_quantity():
    with pytest.raises(InputError) as refusal:
        amended({"delete": "K_gamma"})
    message = str(refusal.value)
    assert "\n" not in message and "deletes K_gamma (M56.1.6.2)" in message
    assert "sigma_H (M56." in message and "sigma_F (M56." in message


def test_the_paper_gives_the_date_and_what_used_a_deleted_clause(tmp_path):
    small_rules(
        tmp_path,
        '- {clause: "1", title: Part, defines: p, formula: "2"}\n'
        '- {clause: "2", title: Whole, defines: k, formula: "p"}',
    )
    (tmp_path / "drafts").mkdir()
    file = tmp_path / "drafts" / "a.yaml"
    changes = "[{delete: p, reason: Unused}, {replace: k, formula: '2', reason: Plain}]"
    file.write_text(f"{{format: 1, id: a, amends: .., in_force: 2027-07-01, changes: {changes}}}")
    paper = words(run_command("amend", file).output)
    assert "Proposed entry into force 1 July 2027" in paper
    assert "In the present rules it is used by: Whole k (2)." in paper
