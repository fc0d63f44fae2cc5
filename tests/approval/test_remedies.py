import pytest

import rulekit
from rulekit import approve
from tests.approval.cases import entered, example, json_of, saved


def remedies(data):
    return {one.id: one for one in approve(data, "classnk,lr").remedies.found}


def keys(remedy):
    return {change.key: change.after for change in remedy.changes}


def statuses(data):
    return {rating.status for rating in rulekit.rate(data, "classnk,lr")}


@pytest.mark.parametrize("name", ["tug", "planet-ring", "two-stage"])
def test_each_remedy_gives_the_stated_verdict_when_entered_in_the_file(name, tmp_path):
    report = json_of("approve", name)
    assert report["status"] != "pass"
    assert report["remedies"][0]["status"] == "pass"
    for remedy in report["remedies"]:
        again = approve(saved(tmp_path, example(name, remedy["changes"])))
        assert again.status == remedy["status"]
        stated = [result["governing"]["utilisation"] for result in remedy["results"]]
        assert [one.governing.check.utilisation for one in again.verdicts] == pytest.approx(stated, rel=1e-12)


def test_no_narrower_face_keeps_the_margin_on_indicative_checks():
    def highest(width):
        ratings = rulekit.rate(example("tug", {"wheel.b": width, "pinion.b": width + 10}), "classnk,lr")
        return max(check.highest for rating in ratings for check in rating.checks.values())

    width = int(keys(remedies(example("tug"))["face-width"])["wheel.b"])
    assert [b for b in range(width, 179, -2) if highest(b) <= 0.95] == [width]
    assert highest(width - 1) > 0.95


def test_stated_deviations_follow_a_finer_grade():
    data = example("tug", {"P": 2650, "pinion.F_beta": 14, "wheel.F_beta": 24, "wheel.f_pb": 14})
    changes = keys(remedies(data)["grade"])
    # ISO 1328 tolerances shrink by the square root of 2 with each grade.
    scale = 2 ** ((changes["wheel.grade"] - 6) / 2)
    assert (changes["wheel.F_beta"], changes["wheel.f_pb"]) == pytest.approx(
        (24 * scale, 14 * scale), abs=0.05
    )
    assert statuses(entered(data, changes)) == {"pass"}


def test_only_lr_credits_shot_peening():
    before = approve("tug").verdicts
    after = remedies(example("tug"))["shot-peening"].verdicts
    root = [
        [one.members[0][1].checks["wheel.bending"].utilisation for one in side] for side in (before, after)
    ]
    assert [new / old for old, new in zip(*root, strict=True)] == pytest.approx([1, 0.83])


def test_a_given_value_that_a_remedy_would_move_is_pointed_out():
    found = remedies(example("tug", {"given": {"K_Hbeta": 1.25, "S_H": 1.4, "K_A": 1.3}}))
    assert found["face-width"].held == ("given.K_Hbeta",)
    assert "coupling" not in found


def test_remedies_are_combined_where_none_is_enough():
    data = example("tug", {"pinion.root_radius": 0.2, "pinion.fillet_radius": 2})
    first, *others = remedies(data).values()
    assert "root-radius" in first.id.split("+") and len(first.ladders) > 1
    assert statuses(entered(data, keys(first))) == {"pass"}
    assert "pass" not in {one.status for one in others}


def test_a_passing_design_is_offered_none():
    assert remedies(example("tug", {"P": 2000})) == {}


def test_a_rung_just_short_of_where_the_rules_give_no_value_is_found():
    # From a module of 11 the speed parameter is past 5.8 m/s, where the dynamic factor is referred.
    data = example("tug", {"n_1": 1650, "P": 4600})
    assert statuses(data) != {"pass"}
    assert "refer" in statuses(entered(data, {"m_n": 11, "a": 704}))
    assert keys(remedies(data)["module"])["m_n"] == 10.5
