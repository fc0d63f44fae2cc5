"""A slip that flatters a gear is warned of or refused, unless the manual says that it cannot be noticed."""

import re
from functools import cache
from itertools import cycle
from pathlib import Path
from random import Random

import pytest

import rulekit
from rulekit.amendment.fleet import synthetic_fleet
from rulekit.evaluate.evaluation import Evaluation
from rulekit.evaluate.ranges_and_readings import usable
from rulekit.evaluate.rating import condition_notes
from rulekit.evaluate.supply import supply
from tests.cases.slips import SLIPS

ROOT = Path(__file__).parents[2]
CASES = Path(__file__).parent / "designs"
SHIPPED = ["tug", "ferry", "turbine", "auxiliary-idler", "planet-ring"]
GOOD = [*SHIPPED, CASES / "sun.yaml", CASES / "every-input.yaml"]
RULES = ("iacs-m56,lr", "classnk,lr")  # in turn, as M56 and ClassNK read their inputs alike


def warnings_of(rating):
    """Without their figures, which move with the slip."""
    return {re.sub(r"[-\d.]+", "", note.text) for note in rating.notes if note.kind == "warn"}


def flatters(good, design):
    """Only the figures are worked out, as most slips lower none and a whole rating takes longer."""
    rule_set = good.rule_set.estimating
    slipped = Evaluation(rule_set, supply(design, rule_set).values)
    figures = ((usable(slipped[name]), check.figure) for name, check in good.checks.items())
    return any(after and before and after < 0.95 * before for after, before in figures)


def is_silent(good, design):
    try:
        (rating,) = rulekit.rate({**design.inputs, "given": dict(design.given)}, [good.rule_set])
    except rulekit.InputError:
        return False
    return warnings_of(rating) <= warnings_of(good)


def unnoticed(designs, seed):
    """Return each slip, with its input, that lowers a utilisation by over 5 % and draws no warning."""
    random, found = Random(seed), set()
    for design, rules in zip(map(rulekit.load_design, designs), cycle(RULES)):
        ratings = rulekit.rate(design, rules)
        for slip, make in SLIPS.items():
            for key, changes in make(design.inputs, random):
                slipped = design.with_inputs(changes)
                if (slip, key) in found or slipped.inputs == design.inputs:
                    continue
                if any(flatters(good, slipped) and is_silent(good, slipped) for good in ratings):
                    found.add((slip, key))
    return found


@cache
def listed():
    page = (ROOT / "docs" / "design-file.md").read_text(encoding="utf-8")
    section = page.partition("## Slips that cannot be noticed")[2].partition("\n## ")[0]
    rows = re.findall(r"(?m)^\| (.+?) \| (`.+?) \|", section)
    return {(slip, key) for slip, keys in rows for key in re.findall(r"`(\w+)`", keys)}


def test_the_manual_lists_each_slip_that_goes_unnoticed_and_no_other_kind():
    found = unnoticed(GOOD, seed=1)
    assert sorted(found - listed()) == []
    assert {slip for slip, _ in listed()} == {slip for slip, _ in found}


@pytest.mark.parametrize("teeth", [29, 89, 96, 98, 100])
def test_a_wrong_tooth_count_is_noticed_where_the_distance_and_both_shifts_are_stated(teeth):
    tug = rulekit.load_design("tug").with_inputs({"wheel.x": 0.28})
    (good,) = rulekit.rate(tug, "lr")
    assert is_silent(good, tug)
    assert not is_silent(good, tug.with_inputs({"wheel.z": float(teeth)}))


def slip_warnings(rule_set, inputs):
    notes = condition_notes(Evaluation(rule_set, inputs))
    limits = (bound.limit for definition in rule_set.definitions.values() for bound in definition.limits)
    messages = tuple(limit.message for limit in limits if limit.slip)
    return [note.text for note in notes if note.text.startswith(messages)]


@pytest.mark.parametrize(
    "design", [*GOOD, "two-stage", *sorted(ROOT.glob("tests/reference/*.yaml"))], ids=str
)
def test_a_good_design_is_not_taken_for_a_slip(design):
    for rating in rulekit.rate(design, "lr"):
        texts = slip_warnings(rating.rule_set, rating.design.inputs)
        # The published ring of the NREL gearbox has a tensile strength that is high for its hardness.
        assert [text for text in texts if "Here σ_B = 1200 and HV = 253." not in text] == []


def test_no_gear_of_the_synthetic_fleet_is_taken_for_a_slip():
    rule_set = rulekit.load_rules("lr")
    fleet = synthetic_fleet(rule_set.vocabulary, size=300)
    designs = (rulekit.load_design(fleet.design(row)) for row in range(fleet.size))
    assert [text for design in designs for text in slip_warnings(rule_set, design.inputs)] == []
