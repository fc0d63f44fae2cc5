"""The effect of a difference on the permitted load, against other ways of working it out."""

import numpy as np
import pytest

from rulekit.analysis.sampling.sample import Sample
from rulekit.approval.limits import load_limit
from rulekit.compare.ranking import findings_of
from rulekit.compare.sample_loads import designs_for, permitted
from rulekit.design.model import Design
from rulekit.library.catalogue import load_rules
from tests.compare.documents import compared
from tests.compare.pairs import amended


def limit(inputs, rule_set):
    return load_limit(Design("sample", inputs), rule_set, strength_only=True).value


def test_the_permitted_loads_are_those_of_single_ratings():
    baseline, other = compared("iacs-m56,classnk").rule_sets
    found, sample = permitted(other, baseline), Sample(baseline, designs_for(baseline).columns)
    for row in np.flatnonzero(found.firm)[:400:80]:
        assert found.loaded.loads[row] == pytest.approx(limit(sample.design(row), other), rel=1e-3)


def test_an_effect_is_that_of_a_draft_which_takes_over_the_clause(tmp_path):
    comparison = compared("iacs-m56,lr", "S_H").against_first[0]
    (example,) = comparison["S_H"].effect.examples
    draft = load_rules(amended(tmp_path, "iacs-m56", {"replace": "S_H", "formula": "1.40"}))
    before, after = (limit(example.inputs, rule_set) for rule_set in (comparison.left, draft))
    assert example.change == pytest.approx(after / before - 1, abs=1e-3)


def test_the_application_factor_divides_the_load():
    """1.10 for 1.00, behind a hydraulic coupling."""
    effect = compared("iacs-m56,lr", "K_A").against_first[0]["K_A"].effect
    assert (effect.typical, effect.largest) == pytest.approx((1 / 1.1 - 1,) * 2, abs=2e-3)
    assert effect.by_kind["auxiliary"] == 0


def test_a_value_at_the_lenient_end_of_a_range_has_no_effect_and_the_same_clause_has_none_to_give():
    comparison = compared("iacs-m56,classnk").against_first[0]
    assert (comparison["S_H"].effect.typical, comparison["S_H"].effect.largest) == (0, 0)
    assert comparison["Z_H"].effect is None


def test_the_largest_effect_comes_first():
    findings = findings_of(compared("iacs-m56,classnk"))
    sizes = [abs(item.effect.largest) for item in findings if item.group == "notable"]
    assert len(sizes) > 3 and sizes == sorted(sizes, reverse=True) and findings[0].group == "notable"


def test_societies_with_the_same_clause_share_a_finding():
    first, second = findings_of(compared("iacs-m56,kr,ccs-inland", "R_zH"))
    assert first.number == second.number and first.key != second.key
