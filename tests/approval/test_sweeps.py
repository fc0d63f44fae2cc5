import math

import pytest

import rulekit
from rulekit.approval.sweeps import sweep_of
from rulekit.design.importers.gearbox import load_assembly
from rulekit.library.selection import select_rules
from tests.approval.cases import entered, example, json_of
from tests.guides import run_command


def sweep(vary, changes=(), rules="classnk,lr"):
    return sweep_of(load_assembly(example("tug", changes)), select_rules(rules), vary)


def rated(changes, rules="classnk,lr"):
    return rulekit.rate(example("tug", changes), rules)


def test_a_point_is_the_rating_of_the_file_with_its_changes():
    for point in json_of("sweep", "tug", "m_n=8:12:3", "coupling=hydraulic,other")["points"]:
        expected = [(one.status, one.governing.utilisation) for one in rated(point["changes"])]
        assert [(one["status"], one["utilisation"]) for one in point["results"]] == expected


def test_a_new_module_scales_the_whole_mesh():
    stated = {"pinion.d_a": 281, "wheel.d_a": 1036, "wheel.x_E": 0.25}
    changes = sweep(["m_n=5,20"], stated).points[1].changes
    assert (changes["pinion.d_a"], changes["wheel.d_a"]) == pytest.approx((562, 2072), abs=0.01)
    before, after = (rated(one, "lr")[0].evaluation for one in (stated, stated | changes))
    assert after["a"].value == pytest.approx(1280, abs=0.01)
    assert after["eps_alpha"].value == pytest.approx(before["eps_alpha"].value, abs=1e-4)


def test_at_a_stated_centre_distance_one_shift_gives_way_to_the_other():
    changes = sweep(["pinion.x=0.15,0.35"], {"wheel.x": 0.2857}).points[0].changes
    assert changes == pytest.approx({"pinion.x": 0.15, "wheel.x": 0.4857})


def test_a_new_centre_distance_is_taken_up_by_the_wheel():
    unshifted = 124 * 10 / 2 / math.cos(math.radians(12))
    changes = sweep([f"a={unshifted},640"], {"wheel.x": 0.2857}).points[0].changes
    (rating,) = rulekit.rate(entered(example("tug", {"wheel.x": 0.2857}), changes), "lr")
    assert rating.evaluation["wheel.x"].value == pytest.approx(-0.35, abs=1e-6)


def test_the_span_that_passes_ends_where_the_verdict_changes():
    ((least, most),) = sweep(["P=100:4000:5"]).passing
    passes = [
        {one.status for one in rated({"P": power})} == {"pass"}
        for power in (least * 0.999, least, most, most * 1.001)
    ]
    assert passes == [False, True, True, False]


def test_a_limit_line_lies_at_a_utilisation_of_one():
    found = sweep(["wheel.b=170:230:3", "P=2000:3600:3"])
    for width, (edge,) in zip((170, 200, 230), found.boundary(1, along=1), strict=True):
        (lr,) = rated({"wheel.b": width, "pinion.b": width + 10, "P": edge.at}, "lr")
        assert lr.governing.utilisation == pytest.approx(1, abs=1e-5)


def test_points_that_cannot_exist_and_given_values_that_are_held_are_reported():
    found = sweep(["pinion.z=25,120"], {"given": {"K_v": 1.05, "K_A": 1.3}})
    assert [bool(point.impossible) for point in found.points] == [False, True]
    assert found.held == ["given.K_v"]


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["tug", "b"], "which values"),
        (["tug", "modul=1:2"], "not an input"),
        (["tug", "b=0:100"], "above 0"),
        (["tug", "b=9:9"], "only one value"),
        (["tug", "b=9:90:1"], "count"),
        (["tug", "coupling=1:2"], "List its values"),
        (["tug", "b=9:90", "wheel.b=9:90"], "same input"),
        (["tug", "b=9:90:99", "P=9:90:99"], "limit of 2500"),
        (["tug", "b=9:90", "P=9:90", "m_n=1:2"], "one or two"),
        (["two-stage", "b=9:90"], "2 for planetary, sun–planet"),
    ],
)
def test_a_wrong_sweep_is_refused(arguments, message):
    run = run_command("sweep", *arguments)
    assert run.status == 2 and message in run.output
