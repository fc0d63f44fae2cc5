"""What the comparison finds between the four rule sets. Expected values are worked from their texts."""

import math
import random
from itertools import combinations

import pytest

from rulekit.evaluate.evaluation import Evaluation
from rulekit.evaluate.formulas import truth
from rulekit.evaluate.ranges_and_readings import usable
from rulekit.formula.text import canonical_text
from tests.compare.pairs import assert_replays, bundled

M56 = "iacs-m56@corr2"
CURRENT = list(combinations((M56, "classnk", "lr"), 2))


@pytest.mark.parametrize("name", ["Z_H", "Z_L", "Z_v", "Y_S", "Y_d"])
def test_classnk_has_m56s_factor(name):
    assert bundled(M56, "classnk")[name].verdict in ("identical", "equivalent")


def test_classnks_safety_factor_is_within_m56s_range():
    row = bundled(M56, "classnk")["S_H"]
    assert (row.verdict, row.stricter) == ("within_range", None)


def test_the_endurance_limits_and_tip_relief_are_reported():
    comparison = bundled(M56, "classnk")
    contact = {
        one.witness.inputs["pinion.treatment"]: one.witness for one in comparison["sigma_Hlim"].differences
    }
    assert (contact["nitrided_alloy"].left, contact["nitrided_alloy"].right) == (998, 1000)
    soft_core = contact["carburised"]
    assert (soft_core.left, soft_core.right) == (1300, 1500) and soft_core.inputs["pinion.core_HRC"] < 25
    assert (comparison["sigma_Flim"].witness.left, comparison["sigma_Flim"].witness.right) == (312, 465)
    relieved = comparison["f_pb_eff"].differences[0]
    assert (canonical_text(relieved.where), relieved.size) == ("tip_relief", pytest.approx(1))


def test_lrs_size_factor_differs_with_regions_and_sizes():
    row = bundled(M56, "lr")["Z_X"]
    nitrided, others = row.differences
    assert (row.verdict, row.stricter, row.is_exact) == ("differs", "right", True)
    assert (nitrided.size, others.size) == pytest.approx((0.75 - 1, 0.9 - 1))
    assert canonical_text(nitrided.where) == "pinion.any_nitrided and m_n >= 7.5"
    assert canonical_text(others.where).endswith('("induction_hardened", "carburised") and m_n > 10')


def test_lrs_surface_factor_of_nitrided_roots_differs():
    differences = bundled(M56, "lr")["Y_RrelT"].differences
    nitrided = [one for one in differences if "nitrided" in one.witness.inputs["pinion.treatment"]]
    largest = max(nitrided, key=lambda one: one.size)
    at_40 = (4.299 - 3.259 * 41**0.005) / (4.299 - 3.259 * 41**0.0058) - 1
    assert largest.size == pytest.approx(at_40)
    assert canonical_text(largest.where) == 'pinion.treatment in ("nitrided_alloy", "nitrided")'
    assert (largest.established, largest.stricter) == (True, "left")


@pytest.mark.parametrize("name", ["Z_H", "Z_v"])
def test_what_rests_on_lrs_lost_formulas_is_not_established(name):
    assert bundled(M56, "lr")[name].verdict == "not_established"


def test_toms_factors_are_m56s():
    comparison = bundled(M56, "toms-1973")
    assert {comparison[name].verdict for name in ("Z_eps", "Z_H")} == {"equivalent"}
    (elasticity,) = comparison["Z_E"].differences
    assert elasticity.rounding
    assert abs(elasticity.size) < 0.05 / 189.8 * 2


def test_no_factor_says_which_is_stricter_between_rules_on_different_scales():
    assert {row.stricter for row in bundled(M56, "toms-1973").rows} == {None}


@pytest.mark.parametrize("pair", CURRENT, ids=" ".join)
def test_no_row_between_current_rules_is_undecided(pair):
    assert [row.quantity for row in bundled(*pair).rows if "undecided" in (row.verdict, row.outcome)] == []


@pytest.mark.parametrize("pair", [*CURRENT, (M56, "toms-1973")], ids=" ".join)
def test_every_witness_replays(pair):
    assert_replays(bundled(*pair))


def test_a_clause_that_only_receives_other_values_names_their_source():
    row = bundled(M56, "classnk")["sigma_HP"]
    assert row.verdict.is_same
    assert {"sigma_Hlim", "S_H"} <= set(row.upstream)


def test_swapping_the_sides_keeps_the_verdicts():
    swapped = {"only_left": "only_right", "only_right": "only_left"}
    forward, back = bundled(M56, "classnk"), bundled("classnk", M56)
    assert [swapped.get(row.verdict, row.verdict) for row in forward.rows] == [
        row.verdict for row in back.rows
    ]


def random_inputs(chance, vocabulary):
    inputs = {}
    for name in [
        "m_n",
        "Rz_root",
        "sigma_B",
        "treatment",
        "duty",
        "shot_peened",
        "shrunk_on",
        "service",
        "coupling",
        "prime_mover",
    ]:
        quantity = vocabulary.inputs[name]
        for full in vocabulary.full_names(name):
            if quantity.is_numeric:
                inputs[full] = math.exp(chance.uniform(*map(math.log, quantity.range)))
            else:
                inputs[full] = chance.choice(quantity.choices or (False, True))
    return inputs


@pytest.mark.parametrize("name", ["K_A", "pinion.Z_X", "pinion.Y_d", "pinion.Y_RrelT"])
def test_the_regions_hold_the_differences_and_nothing_else(name):
    comparison, chance, inside = bundled(M56, "lr"), random.Random(name), 0
    for _ in range(400):
        inputs = random_inputs(chance, comparison.left.vocabulary)
        evaluations = [Evaluation(one, inputs) for one in (comparison.left, comparison.right)]
        left, right = (usable(one[name]) for one in evaluations)
        if left and right:
            differences = comparison[name.rpartition(".")[2]].differences
            here = [one for one in differences if truth(one.where, evaluations[0].lookup("pinion")).result]
            higher = None if left == pytest.approx(right, rel=1e-12) else "left" if left > right else "right"
            assert all(one.higher == higher for one in here if not one.partly), inputs
            sizes = [abs(one.size) * 1.01 for one in here if one.higher == higher]
            assert higher is None or abs(right / left - 1) <= max(sizes, default=0), inputs
            inside += bool(here)
    assert inside > 10
