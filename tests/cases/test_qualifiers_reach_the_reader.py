"""What qualifies a result in one command or format qualifies it in the others too."""

import csv
import json

import numpy
import pytest

import rulekit
from rulekit.cli import main
from rulekit.files.errors import each_error


def test_rate_counts_the_better_of_two_alternatives(capsys):
    assert [rating.status for rating in rulekit.rate("tug", "kr,kr-403")] == ["pass", "fail"]
    assert main(["rate", "tug", "--rules", "kr-403,kr"]) == 0
    assert "only KR Annex 5-4 counts" in capsys.readouterr().out
    assert main(["rate", "tug", "--rules", "kr-403,classnk", "--json"]) == 1


def test_a_familys_csv_gives_the_text_of_its_notes(tmp_path):
    file = tmp_path / "family.csv"
    assert main(["family", "reduction-family", "--rules", "classnk", "-o", str(file)]) == 0
    rows = list(csv.reader(file.read_text("utf-8-sig").splitlines()))
    table, notes = rows[: rows.index(["Notes"])], dict(rows[rows.index(["Notes"]) + 1 :])
    assert any(cell.endswith("note 1") for row in table for cell in row)
    assert "Method B" in " ".join(notes.values())
    assert "1" in notes


def test_batch_gives_the_break_even_of_a_single_rating():
    results = rulekit.rate_many(rulekit.load_design("tug").inputs, "iacs-m56,lr")
    (single,) = rulekit.rate("tug", "lr")
    closest = min(check.break_even for check in single.checks.values() if check.break_even)
    assert results["lr.break_even"][0] == pytest.approx(closest)
    assert numpy.isnan(results["iacs-m56.break_even"][0])


def test_batch_names_the_columns_that_a_rule_set_cannot_use():
    inputs = {**rulekit.load_design("tug").inputs, "backlash": 0.4, "gearcase_carbon": 0.2}
    results = rulekit.rate_many({**inputs, "quill_diameter": [None], "given.K_A": 1.4}, "iacs-m56,lr")
    assert {"backlash", "gearcase_carbon"} <= set(results.unused["iacs-m56"])
    assert not {"backlash", "P", "given.K_A"} & set(results.unused["lr"])
    for single in rulekit.rate(inputs, "iacs-m56,lr"):
        assert set(results.unused[single.rule_set.name]) <= set(single.unused)


def test_batch_does_not_call_a_column_unused_that_is_read_through_a_conversion():
    soft = {"wheel.treatment": "through_hardened_alloy", "wheel.core_HRC": None, "wheel.CrNiMo": None}
    results = rulekit.rate_many({**rulekit.load_design("tug").inputs, **soft, "wheel.HRC": [28, 36]}, "lr")
    assert results["lr.wheel.pitting"][0] > results["lr.wheel.pitting"][1]
    assert "wheel.HRC" not in results.unused["lr"]


def test_the_batch_command_gives_both(tmp_path, capsys):
    file = tmp_path / "tug.yaml"
    rulekit.write_design(file, {**rulekit.load_design("tug").inputs, "backlash": 0.4})
    assert main(["batch", str(file), "--rules", "classnk", "--json"]) == 0
    printed = json.loads(capsys.readouterr().out)
    assert "backlash" in printed["unused"]["classnk"]
    assert printed["designs"][0]["results"][0]["break_even"] == pytest.approx(1 / 0.944, abs=1e-3)
    assert main(["batch", str(file), "--rules", "classnk"]) == 0
    assert "in no row: backlash" in capsys.readouterr().out


@pytest.mark.parametrize(
    ("name", "text", "lines"),
    [
        (
            "ruleset.yaml",
            "format: 1\nid: own\nnmae: Own\nsociety: [A]\ndocument: Rules\nadopt: iacs-m56\n",
            [3, 4, 6],
        ),
        (
            "draft.yaml",
            "format: 1\nid: own\namends: classnk\ntitel: A\nchanges:\n"
            "  - {replace: K_A, fromula: '1', reason: A}\n  - {replace: S_H, formula: '1', resaon: A}\n",
            [4, 6, 7],
        ),
    ],
)
def test_all_wrong_keys_of_a_file_are_reported_at_once(tmp_path, name, text, lines):
    (tmp_path / name).write_text(text)
    with pytest.raises(rulekit.InputError) as raised:
        rulekit.load_rules(tmp_path if name == "ruleset.yaml" else tmp_path / name)
    assert [error.place for error in each_error(raised.value)] == [f"line {line}" for line in lines]
