import doctest

import pytest

import rulekit
from tests.guides import ROOT


def test_the_examples_of_the_manual_hold():
    result = doctest.testfile(str(ROOT / "docs" / "python.md"), module_relative=False, encoding="utf-8")
    assert result.attempted > 5 and not result.failed


def test_a_new_design_rates_and_is_not_overwritten(tmp_path):
    rulekit.write_design(file := tmp_path / "new.xlsx")
    assert rulekit.rate(file, "classnk")[0].checks["pinion.pitting"].utilisation > 0
    with pytest.raises(rulekit.InputError, match="exists already"):
        rulekit.write_design(file, "tug")
    rulekit.write_design(file, "tug", force=True)
    assert rulekit.load_design(file).fingerprint == rulekit.load_design("tug").fingerprint


def test_all_that_is_listed_can_be_named():
    held = rulekit.list_bundled()
    assert all(rulekit.show(item["id"]) for item in held["rules"] + held["drafts"])
    assert all(rulekit.rate(item["id"], "classnk") for item in held["designs"])
    assert len(held["rules"]) == 9 and held["designs"]
