"""A ring's sizes may be negative, as DIN and ISO 21771 write them."""

import pytest

import rulekit
from rulekit.design.fleet import fleet_from_bytes
from rulekit.design.loading import design_from
from rulekit.files.errors import InputError
from rulekit.library.vocabulary import load_vocabulary

RING = {"pinion.z": 24, "wheel.z": 97, "a": 365, "wheel.d_a": 955, "internal": True}


@pytest.mark.parametrize(
    "text",
    [
        "Item,Pinion,Wheel\nNumber of teeth,24,-97\nTip diameter,,-955\nCentre distance,-365,\n",
        "Größe;Rad 1;Rad 2\nZähnezahl;24;−97\nKopfkreisdurchmesser;;955\nAchsabstand;365;\n",
        "Item,Input,Output\nNumber of teeth,-97,24\nTip diameter,-955,\nCentre distance,365,\n",
        "pinion.z,wheel.z,a,wheel.d_a\n24,-97,-365,-955\n",
        "pinion.z,wheel.z,a,wheel.d_a,internal\n24,97,-365,955,yes\n",
    ],
)
def test_a_negative_ring_is_read_as_internal_with_a_word(text):
    (design,) = fleet_from_bytes("ring.csv", text.encode()).designs
    assert design.inputs == RING
    assert sum("read as internal" in warning for warning in design.warnings) == 1


@pytest.mark.parametrize(
    ("data", "message"),
    [
        ({"wheel.z": -97, "internal": False}, "internal is false, but wheel.z is negative"),
        ({"wheel.z": 97, "a": -365}, "is -365. It must be above 0"),
        ({"pinion.z": -24}, "is -24. It must be at least 5"),
        ({"wheel.z": -3}, "is -3. It must be at least 5"),
    ],
)
def test_any_other_minus_sign_is_refused(data, message):
    with pytest.raises(InputError, match=message):
        design_from(data, load_vocabulary())


def test_batch_reads_a_negative_ring_as_a_single_rating_does():
    design = rulekit.load_design("planet-ring")
    columns = {key: [value] * 2 for key, value in design.inputs.items() if key != "internal"}
    columns["wheel.z"] = [-design.inputs["wheel.z"]] * 2
    expected = rulekit.rate(design, "iacs-m56")[0].checks["wheel.pitting"].utilisation
    found = rulekit.rate_many(columns, "iacs-m56")["iacs-m56.wheel.pitting"]
    assert list(found) == pytest.approx([expected] * 2)
