"""The sampler: designs that can be built, their kinds, aiming, and both ways to write a recipe."""

import math

import numpy as np
import pytest

from rulekit.analysis.sampling.aiming import Lead, aimed_designs
from rulekit.analysis.sampling.sample import Sample
from rulekit.analysis.sampling.sampler import Sampler, broad_sample, inputs_only
from rulekit.design.loading import load_design
from rulekit.evaluate.rating import rate_design
from rulekit.evaluate.value import trace
from rulekit.files.errors import InputError
from rulekit.library.catalogue import load_rules
from tests.small_rules import small_rules

FACTOR = "- {clause: '1', title: Factor, defines: k, formula: '2'}\n"
KINDS = """carburised hard_on_soft nitrided through_hardened spur double_helical planetary_sun
planetary_ring idler turbine electric auxiliary ice_class shrunk_rim""".split()  # noqa: SIM905


@pytest.fixture(scope="module")
def sampler():
    return Sampler([load_rules("iacs-m56")])


def ratings(rule_set, designs, count):
    sample = Sample(rule_set, inputs_only(designs))
    return [rate_design(load_design(sample.design(row)), rule_set) for row in range(count)]


def basis_warnings(rating):
    """By the evaluator of one design, which the sampler does not use."""
    notes = (note.text for note in rating.notes if note.kind == "warn" and note.clause == "Design basis")
    return list(notes)


@pytest.mark.parametrize("kind", KINDS)
def test_gears_of_each_kind_are_drawn_and_draw_no_warning(sampler, kind):
    designs = sampler.draw(20, kind=kind)
    assert sampler.kinds_of(designs)[kind].tolist() == [True] * 20
    for rating in ratings(sampler.rule_set, designs, 2):
        assert (basis_warnings(rating), rating.design.warnings) == ([], ())
        assert rating.evaluation["eps_alpha"].number > 1.05


def test_the_check_for_warnings_can_fail(sampler):
    designs = sampler.draw(1) | {"pinion.Rz_root": np.ones(1)}
    assert basis_warnings(ratings(sampler.rule_set, designs, 1)[0])
    assert not sampler.can_be_built(designs)[0]


def test_the_broad_sample_draws_no_warning_and_has_every_material(sampler):
    sample = broad_sample(sampler.rule_set)
    assert [
        text for rating in ratings(sample.rule_set, sample.designs, 20) for text in basis_warnings(rating)
    ] == []
    treatments = sample.rule_set.vocabulary.inputs["treatment"].choices
    assert len(set(sample["pinion.treatment"])) == len(set(sample["wheel.treatment"])) == len(treatments)


def test_planets_clear_each_other_and_can_be_assembled(sampler):
    sample = Sample(sampler.rule_set, sampler.draw(100, kind="planetary_ring"))
    for design in map(sample.design, range(100)):
        planets, planet, ring = design["planets"], design["pinion.z"], design["wheel.z"]
        sun = ring - 2 * planet
        assert sun >= 17 and (sun + ring) % planets == 0
        assert (sun + planet) * math.sin(math.pi / planets) > planet + 2 + 2 * design["pinion.x"]


def test_an_unknown_kind_is_named(sampler):
    with pytest.raises(InputError, match="turbine"):
        sampler.draw(5, kind="turbin")


def test_a_clause_is_used_where_a_rating_traces_it(sampler):
    designs = sampler.draw(25, kind="auxiliary")
    used = Sample(sampler.rule_set, designs).uses("R_zH")[:25].tolist()
    traced = [
        "R_zH"
        in {value.name for value in trace(*(check.value for check in rating.checks.values() if check.value))}
        for rating in ratings(sampler.rule_set, designs, 25)
    ]
    assert used == traced and 0 < sum(used) < 25


def test_an_offending_input_is_drawn_again_so_that_no_kind_is_thinned(tmp_path):
    limit = "{require: 'not wet or t > 100', then: reject, message: Too cold}"
    rule_set = small_rules(tmp_path, FACTOR + f"- {{clause: '2', id: warm, title: Warm, limits: [{limit}]}}")
    (tmp_path / "fleet.yaml").write_text(
        "kinds: {wet: {title: Wet, when: wet}}\n"
        "draws: {wet: {pick: {true: 1, false: 1}}, t: {between: [0, 200]}}"
    )
    designs = Sampler([rule_set]).draw(2000)
    wet = designs["wet"] == 1
    assert len(wet) == 2000 and (designs["t"][wet] > 100).all()
    assert wet.mean() == pytest.approx(0.5, abs=0.04)  # filtering would leave a third


def test_an_input_that_the_recipe_does_not_list_is_drawn_from_its_range_or_choices(tmp_path):
    rule_set = small_rules(
        tmp_path,
        "- {clause: '1', title: Factor, defines: k, cases: [{when: duty == heavy, value: t}, {value: '1'}]}\n"
        "- {clause: '2', title: Strength, check: strong, demand: k*load, limit: '100'}",
    )
    (tmp_path / "fleet.yaml").write_text("draws: {load: {between: [10, 20]}}")
    designs = Sampler([rule_set]).draw(300)
    assert -50 <= designs["t"].min() < -40 and 190 < designs["t"].max() <= 200
    assert set(designs["duty"]) == {0, 1, 2}
    assert np.isnan(designs["upper.size"]).all()  # no check needs it


def test_the_list_of_designs_in_comparing_yaml_keeps_its_meaning(tmp_path):
    rule_set = small_rules(tmp_path, FACTOR)
    (tmp_path / "comparing.yaml").write_text("""
        usually: ["t > 0"]
        designs:
          - {name: duty, one_of: [light, light, light, heavy]}
          - {name: span, between: [1, 100]}
          - {name: load, times: span}
          - {name: size, between: [2, 3], times: load}
          - {name: load, times: "1000*load", when: duty == heavy}
          - {name: t, between: [0, 10], share: 0.25}
          - {name: wet, share: 0}
    """)
    designs = broad_sample(rule_set).designs
    light, load = designs["duty"] == 0, designs["load"]
    assert light.mean() == pytest.approx(0.75, abs=0.03)
    assert np.median(load[light]) == pytest.approx(10, rel=0.2)  # even in the logarithm
    assert load[~light].min() >= 1000 and designs["upper.size"].max() <= 300
    ratio = (designs["lower.size"] / load)[light]
    assert 1.98 < ratio.min() < 2.05 and 2.95 < ratio.max() < 3.03
    assert np.isnan(designs["t"]).mean() == pytest.approx(0.75, abs=0.03) and np.isnan(designs["wet"]).all()


@pytest.mark.parametrize(
    ("recipe", "message"),
    [
        ("draws: {load: {formula: t}, t: {between: [1, 2]}}", "'t' is not drawn above"),
        ("draws: {load: {formula: lod}}", "'lod' is neither an input"),
        ("draws: {duty: {pick: {hevy: 1}}}", "Pick from light, heavy"),
        ("draws: {load: {between: [1, 2], formula: '2'}}", "exactly one of"),
        ("require: [nothing > 1]\ndraws: {load: {formula: '2'}}", "'nothing' is neither"),
    ],
)
def test_a_fault_in_a_recipe_names_the_file(tmp_path, recipe, message):
    rule_set = small_rules(tmp_path, FACTOR)
    (tmp_path / "fleet.yaml").write_text(recipe)
    with pytest.raises(InputError, match=message) as caught:
        Sampler([rule_set]).draw(5)
    assert "fleet.yaml" in str(caught.value)


@pytest.mark.parametrize(
    ("condition", "holds"),
    [
        ("70 < load*t < 70.05 and wet", lambda designs: abs(designs["load"] * designs["t"] - 70.025) < 0.025),
        ("load^2 > 20000", lambda designs: designs["load"] > 141.4),  # the range ends at 100
    ],
)
def test_aiming_finds_a_narrow_case_and_one_beyond_the_ranges(tmp_path, condition, holds):
    rule_set = small_rules(
        tmp_path,
        f"- {{clause: '1', title: K, defines: k, cases: [{{when: {condition}, value: 2}}, {{value: 1}}]}}\n"
        "- {clause: '2', title: Strength, check: strong, demand: k*load, limit: '100'}",
    )
    lead = Lead(rule_set, "k", rule_set.definitions["k"].branches[0].when)
    found = aimed_designs([rule_set], lambda designs: Sample(rule_set, designs)["k"] == 2, [lead], 10)
    assert holds(found).tolist() == [True] * 10
