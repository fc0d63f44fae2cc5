"""Slips in a spectrum, an ice case or a drive that lower a utilisation."""

from pathlib import Path

import pytest

import rulekit
from tests.approval.cases import example


def rated(name, rules, changes):
    inputs = {**rulekit.load_design(name).inputs, **changes}
    return rulekit.rate({key: value for key, value in inputs.items() if value is not None}, rules)[0]


def warnings(rating):
    return {note.text for note in rating.notes if note.kind == "warn"}


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"spectrum": "3000 1000 0.2; 2000 900 0.8"}, "not shares or per cent"),
        ({"spectrum": "3000 1000 20; 2000 900 80"}, "not shares or per cent"),
        ({"spectrum": "300 1000 4000; 200 900 16000"}, "reaches only 300 kW"),
        ({"given.K_A": 1.5}, "application factor has no effect"),
    ],
)
def test_a_slip_in_a_spectrum_draws_a_warning(changes, words):
    good = {"spectrum": "3000 1000 4000; 2000 900 16000"}
    assert not warnings(rated("tug", "iacs-m56", good))
    (warning,) = warnings(rated("tug", "iacs-m56", good | changes))
    assert words in warning


@pytest.mark.parametrize(
    ("changes", "words"),
    [({"driving_inertia": 2400 / 3.96**2}, "the same shaft"), ({"propeller_P_07": 0.9}, "pitch ratio")],
)
def test_a_slip_in_an_ice_case_draws_a_warning(changes, words):
    (warning,) = warnings(rated("tug-ice", "iacs-i3", changes)) - warnings(rated("tug-ice", "iacs-i3", {}))
    assert words in warning


def test_an_astern_train_is_not_taken_as_ahead_by_default():
    gearbox = example("reverse-reduction")
    del gearbox["modes"]["astern"]["direction"]
    with pytest.raises(rulekit.InputError, match="Add 'direction: astern'"):
        rulekit.rate(gearbox, "iacs-m56")
    for mode in gearbox["modes"].values():
        mode["direction"] = "ahead"
    assert rulekit.rate(gearbox, "iacs-m56")[0].design.inputs["wheel.duty"] == "one_way"


def test_a_planet_stated_with_its_two_meshes_is_not_taken_for_the_sun():
    changes = {"pinion.meshes": None, "wheel.duty": None, "wheel.meshes": 2}
    rating = rated(Path(__file__).parent / "designs/sun.yaml", "iacs-m56", changes)
    assert rating.values["wheel.Y_d"].value == 0.7
    assert rating.status == "fail"
