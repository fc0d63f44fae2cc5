"""A fleet says how many of its designs reach a change, and designs are drawn for a change that few reach."""

import json

import numpy as np
import pytest

from rulekit.amendment.aimed_fleet import with_aimed_designs
from rulekit.amendment.fleet import open_fleet, synthetic_fleet
from rulekit.amendment.impact import impact_on
from rulekit.design.loading import EXAMPLES, load_design
from rulekit.evaluate.rating import rate_design
from rulekit.library.catalogue import load_amendment
from rulekit.library.vocabulary import load_vocabulary
from rulekit.report.views.amendment.data import impact_data
from rulekit.report.views.amendment.impact import aimed_sentences, impact_sentence
from tests.amendment.drafts import draft

DRAFTS = EXAMPLES.parents[1] / "tests" / "cases" / "drafts"
OTHER_CASES = "{when: service == main_propulsion, value: 1.55}, {value: 1.40}"


@pytest.fixture(scope="module")
def fleet():
    return synthetic_fleet(load_vocabulary(), 60)


def impact(fleet, amended):
    return impact_on(fleet, amended.base, amended.result)


def test_a_change_for_double_helical_gears_gets_gears_of_its_own(fleet):
    amended = load_amendment(DRAFTS / "double-helical-only.yaml")
    found, columns = (
        json.loads(json.dumps(impact_data(with_aimed_designs(impact(fleet, amended))))),
        fleet.columns,
    )
    in_case = (columns["service"] == "main_propulsion") & (columns["ice_class"] != "true")
    in_case &= (columns["prime_mover"] == "diesel") & (columns["coupling"] == "high_elastic")
    touched = in_case & (columns["double_helical"] == "true")
    (reach,) = found["reach"]
    assert [reach[key] for key in ("quantity", "reach_clause", "reach_case", "touched")] == [
        "K_A",
        60,
        in_case.sum(),
        touched.sum(),
    ]
    assert (found["summary"]["designs"], found["summary"]["lower"]) == (60, touched.sum())
    aimed = found["aimed"]["designs"]
    assert len(aimed) == 40 and all("double_helical" in design["kinds"] for design in aimed)
    # Power enters every stress as K_A·P, so twice the factor halves it.
    assert [design["change"] for design in aimed] == pytest.approx([-0.5] * 40, abs=1e-3)


def test_a_change_beyond_the_usual_modules_is_shown_on_gears_that_rate_so(fleet):
    amended = load_amendment(DRAFTS / "beyond-the-range.yaml")
    found = with_aimed_designs(impact(fleet, amended))
    assert "affects none of them" in impact_sentence(found)
    assert "do not show how common" in next(aimed_sentences(found))
    for row in range(3):
        rating = rate_design(load_design(found.aimed.fleet.design(row)), amended.result)
        assert rating.evaluation["S_F"].number == 1


def test_it_is_said_where_no_gear_that_can_be_built_is_found(fleet):
    amended = draft("classnk", f"replace: S_F, cases: [{{when: eps_alpha < 0.8, value: 2}}, {OTHER_CASES}]")
    found = with_aimed_designs(impact(fleet, amended))
    assert found.aimed is None
    assert "found no further design that can be built" in next(aimed_sentences(found))


def test_a_users_fleet_says_which_designs_reach_the_change_and_gets_no_others():
    examples = open_fleet(EXAMPLES, load_vocabulary())
    found = with_aimed_designs(impact(examples, draft("classnk", "replace: K_A, case: 3, formula: 1.35")))
    (reach,) = found.reach
    designs = [load_design(path) for path in sorted(EXAMPLES.glob("*.yaml"))]
    factors = [rate_design(design, found.old_rules).evaluation["K_A"] for design in designs]
    assert reach.clause.tolist() == [factor.branch is not None for factor in factors]  # the turbine gives K_A
    assert reach.touched.tolist() == [factor.number == 1.3 for factor in factors]
    assert 0 < reach.touched.sum() < reach.clause.sum() < examples.size and found.aimed is None
    assert found.kinds["planetary_ring"].sum() == found.kinds["turbine"].sum() == 1


def test_a_changed_limit_touches_the_designs_that_break_it(fleet):
    limit = "{require: P < 1000, then: warn, message: Large}"
    added = f"add: {{clause: '9', id: large, title: Large, limits: [{limit}]}}"
    (reach,) = impact(fleet, draft("classnk", added)).reach
    assert reach.touched.tolist() == (fleet.columns["P"] >= 1000).tolist()


def test_turbine_gears_go_on_from_estimates_and_say_so():
    turbines = synthetic_fleet(load_vocabulary(), 10, kind="turbine")
    found = impact(turbines, draft("classnk", "replace: S_H, formula: 1.6"))
    assert not np.isnan(found.change).any() and found.summary().estimated == 10
    assert "estimated for 10 designs" in impact_sentence(found)
