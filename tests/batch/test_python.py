"""`rulekit.rate_many` on columns and on files."""

import re

import numpy as np
import pytest

import rulekit
from tests.batch.fleet import fleet
from tests.batch.tables import BAD, NAMES, SHARED, read_back, save
from tests.guides import ROOT, run_command

TUG = rulekit.load_design("tug").inputs
PITTING = "classnk.pinion.pitting"


def single(**changes):
    return rulekit.rate({**TUG, **changes}, "classnk")[0].checks["pinion.pitting"].utilisation


def test_a_file_gives_the_columns_of_the_result_file(tmp_path):
    table, file = save(tmp_path / "fleet.csv"), tmp_path / "results.csv"
    run_command("batch", table, "--rules", "iacs-m56,classnk", "--values", "K_v", "-o", file)
    rows, results = read_back(file), rulekit.rate_many(table, "iacs-m56,classnk", values="K_v")
    assert list(results) == list(rows[0])
    assert results["name"].tolist() == NAMES
    assert np.flatnonzero(results["error"] != "").tolist() == list(BAD)
    for heading in list(results)[1:]:
        cells = [row[heading] for row in rows]
        expected = [float(cell or "nan") for cell in cells] if results[heading].dtype == float else cells
        np.testing.assert_equal(results[heading].tolist(), expected)


@pytest.mark.parametrize(
    "column",
    [
        [1000, 2000.0, "3 MW"],
        (1000, 2000, 3000),
        range(1000, 4000, 1000),
        {"a": 1000, "b": 2000, "c": 3000}.values(),
        np.array([1000, 2000, 3000]),
        np.array([1000, 2000, 3000], np.float32),
        np.array(["1000", "2000 kW", "3000"]),
        np.array([1000, "2 MW", np.float64(3000)], object),
        list(np.array([1000, 2000, 3000])),
        np.arange(1000.0, 3500, 500)[::2],
        {"value": [1, 2, 3], "unit": "MW"},
    ],
)
def test_any_kind_of_column_beside_values_for_all_rows(column):
    results = rulekit.rate_many({**TUG, "P": column}, "classnk")
    assert results[PITTING] == pytest.approx([single(P=power) for power in (1000, 2000, 3000)], rel=1e-9)
    assert {len(cells) for cells in results.values()} == {3}


def test_keys_may_be_nested_as_in_a_design_file():
    gears = {"pinion": {"z": [23, 25]}, "wheel": {"z": 99}, "given": {"K_A": [None, 2.0]}}
    design = {**SHARED, "P": 900, "n_1": 900, "m_n": 8, "beta": 0, "b": 150, "treatment": "carburised"}
    flat = [{"pinion.z": 23, "wheel.z": 99}, {"pinion.z": 25, "wheel.z": 99, "given.K_A": 2}]
    expected = [rulekit.rate(design | one, "classnk")[0].checks["pinion.pitting"].utilisation for one in flat]
    assert None not in expected
    assert rulekit.rate_many(design | gears, "classnk")[PITTING] == pytest.approx(expected, rel=1e-9)


@pytest.mark.parametrize("different", [3, 40])
def test_repeated_objects_keep_their_rows(different):
    words = np.array([f"{1000 + 50 * index} kW" for index in range(different)], object)
    picks = np.random.default_rng(0).integers(different, size=300)
    results = rulekit.rate_many({**TUG, "P": words[picks]}, "classnk", values=["F_t"])
    assert results["classnk.F_t"] == pytest.approx(
        (1000 + 50 * picks) * results["classnk.F_t"][0] / (1000 + 50 * picks[0])
    )


def test_a_gap_is_a_missing_input_and_a_bad_cell_stops_only_its_row():
    powers = [3000, None, float("nan"), "", -1, float("inf"), True, "lots", [1]]
    results = rulekit.rate_many({**TUG, "P": powers}, "classnk")
    assert results["classnk.status"].tolist() == ["pass", *["missing_input"] * 3, *["bad_row"] * 5]
    assert [text.partition(":")[0] for text in results["error"][3:]] == [
        "",
        *(f"row {n}" for n in range(4, 9)),
    ]
    assert results[PITTING][0] == pytest.approx(single(), rel=1e-9)
    assert np.isnan(results[PITTING][1:]).all()
    masked = rulekit.rate_many({**TUG, "P": np.ma.array([3000, 1], mask=[0, 1])}, "classnk")
    assert masked["classnk.status"].tolist() == ["pass", "missing_input"]


def test_assumptions_warnings_and_unusual_inputs_are_told(tmp_path):
    table = save(tmp_path / "fleet.csv", "P,n_1,nu_40\n100,1000,150000\n")
    results = rulekit.rate_many(table, "classnk")
    assert "nu_40 is outside the usual" in results["notes"][0]
    assert "Internal mesh: no" in results.assumed
    assert any(
        "is not known" in text for text in rulekit.rate_many(save(table, "P,n_1,hue\n1,2,3\n")).warnings
    )


def test_changing_a_column_changes_no_other():
    results = rulekit.rate_many({**TUG, "P": [3000]}, "iacs-m56")
    results["iacs-m56.pinion.pitting"][:] = 0
    assert results["iacs-m56.pinion.pitting.lowest"][0] > 0.5
    with pytest.raises(KeyError, match="Did you mean 'iacs-m56.pinion.pitting'"):
        results["iacs-m56.pinion.piting"]


@pytest.mark.parametrize(
    ("designs", "message"),
    [
        ({"P": [1, 2], "n_1": [1, 2, 3]}, "P has 2, n_1 has 3"),
        ({"P": [], "n_1": []}, "no design to rate"),
        ({}, "no design to rate"),
        ({"P": np.ones((2, 2))}, "2 dimensions"),
        ({"P": [1], "power": [1]}, "both give P"),
        ({"pinion.zz": [1]}, "Did you mean 'pinion.z'"),
        ([{"P": 1}], "a list is not a table"),
        ("absent.csv", "no such file"),
    ],
)
def test_bad_input(designs, message):
    with pytest.raises(rulekit.InputError, match=message):
        rulekit.rate_many(designs, "classnk")


def test_the_example_in_the_manual():
    (code,) = re.findall(
        r"```python\n(.*?)```", (ROOT / "docs/batch.md").read_text(encoding="utf-8"), re.DOTALL
    )
    names = {}
    exec(code, names)
    powers, passing = names["powers"], names["passing"]
    assert single(P=passing.max()) <= 1 and 0 < len(passing) < len(powers)


def test_the_estimates_follow_the_released_columns():
    headings = list(rulekit.rate_many(fleet(5), ["iacs-m56", "lr"], values=["K_v"]))
    added = headings[headings.index("notes") + 1 :]
    assert not any(heading.endswith(".estimate") for heading in headings[: -len(added)])
    assert "iacs-m56.pinion.pitting.estimate" in added and "lr.wheel.bending.estimate" in added


def test_a_given_value_is_noted_once_and_only_under_the_rule_set_that_takes_it():
    given = {"given.K_A": 1.2, "given.classnk.K_A": 1.3, "given.lr.pinion.Y_X": 0.9}
    results = rulekit.rate_many(fleet(3) | given, "classnk,lr")
    counts = {
        rules: [results[f"{rules}.notes"][0].count(f"{name} is given") for name in ("K_A", "Y_X")]
        for rules in ("classnk", "lr")
    }
    assert counts == {"classnk": [1, 0], "lr": [1, 1]}
