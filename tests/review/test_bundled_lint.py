"""Lint finds the known defects of the four texts unprompted, and the rule files acknowledge all it finds."""

from functools import cache

import pytest

from rulekit.evaluate.evaluation import Evaluation, Variation
from rulekit.review.folders import bundled_folders
from rulekit.review.lint.linting import lint_rules

linted = cache(lint_rules)


def found(rules, quantity, kind, reading=""):
    return [
        one
        for one in linted(rules).findings
        if (one.quantity, one.kind, one.reading) == (quantity, kind, reading)
    ]


def steps(findings, variable):
    """The two values at each edge."""
    return {
        round(one.witnesses[0].inputs[variable], 6): [side.value for side in one.witnesses]
        for one in findings
    }


def test_m56_size_factor_as_printed_jumps_and_turns_negative():
    assert steps(found("iacs-m56", "Y_X", "jump", "as-printed"), "m_n") == {
        5: pytest.approx([1, 1.03 - 0.06 * 5]),
        30: pytest.approx([1.03 - 0.06 * 30, 0.85]),
    }
    (negative,) = found("iacs-m56", "Y_X", "out_of_range", "as-printed")
    assert 1.03 / 0.06 < negative.witnesses[0].inputs["m_n"] < 30
    assert "begins at 17.2 mm" in negative.message
    assert not [one for one in linted("iacs-m56").findings if (one.quantity, one.reading) == ("Y_X", "")]


@pytest.mark.parametrize("rules", ["iacs-m56", "classnk", "lr"])
def test_dynamic_factor_falls_below_one_inside_the_allowed_speeds(rules):
    (finding,) = found(rules, "K_v", "out_of_range")
    evaluation = Evaluation(finding.rule_set, finding.witnesses[0].inputs)
    assert evaluation["K_v"].number < 1
    assert 2.071 / 0.357 < evaluation["y"].number < 10
    assert "begins at 5.8 m/s" in finding.message


def test_classnk_single_pair_factor_as_printed_overlaps_and_leaves_a_gap():
    (gap,) = found("classnk", "Z_B", "gap", "as-printed")
    (overlap,) = found("classnk", "Z_B", "overlap", "as-printed")
    assert 0 < gap.witnesses[0].inputs["eps_beta"] < 1 < overlap.witnesses[0].inputs["eps_beta"]


def test_lr_nitrided_size_factor_as_printed_jumps_twice_and_skips_a_module():
    assert steps(found("lr", "Z_X", "jump", "as-printed"), "m_n") == {
        7.5: pytest.approx([1, 1.08 - 0.005 * 7.5]),
        30: pytest.approx([1.08 - 0.005 * 30, 0.75]),
    }
    (gap,) = found("lr", "Z_X", "gap", "as-printed")
    assert gap.witnesses[0].inputs["m_n"] == 7.5
    assert "nitrided" in gap.witnesses[0].inputs["pinion.treatment"]


@pytest.mark.parametrize(
    "quantity", ["K_3", "K_gamma", "C_ZL", "Z_B", "Y_B", "Y_DT", "K_1_spur", "rho_prime", "K_A"]
)
def test_rounding_whole_number_steps_and_referrals_are_no_findings(quantity):
    assert quantity in linted("iacs-m56").findings[0].rule_set.definitions
    assert [one.message for one in linted("iacs-m56").findings if one.quantity == quantity] == []


@pytest.mark.parametrize("rules", bundled_folders())
def test_each_witness_replays(rules):
    for finding in linted(rules).findings:
        assert finding.witnesses or finding.kind not in ("gap", "overlap", "jump", "out_of_range")
        for witness in finding.witnesses:
            reading = {finding.quantity: Variation(finding.reading)}
            assert (
                Evaluation(finding.rule_set, witness.inputs).varied(reading)[witness.name].value
                == witness.value
            )


@pytest.mark.parametrize("rules", bundled_folders())
def test_findings_and_acknowledgements_match(rules):
    result = linted(rules)
    assert [f"{one.quantity} {one.kind} {one.reading}" for one in result.unacknowledged] == []
    assert [f"{definition.name} {one.kind} {one.reading}" for definition, one in result.stale] == []
    assert result.unexamined == ()


def test_lint_finds_the_step_that_rinas_305_makes():
    (finding,) = [finding for finding in linted("rina").findings if finding.quantity == "C_ZL"]
    assert (finding.kind, finding.reading) == ("jump", "as-printed")
    assert [side.value for side in finding.witnesses] == pytest.approx([0.08 * 350 / 305 + 0.83, 0.91])
