"""Every worked example beside the bundled rules holds, and together they reach every case."""

from functools import cache

import pytest

from rulekit.review.examples.running import Run, run_examples
from rulekit.review.folders import folders_of

FOLDERS = {folder.name: folder for folder in folders_of(["all"])}


@cache
def run_of(name: str) -> Run:
    return run_examples(FOLDERS[name])


@pytest.mark.parametrize("name", FOLDERS)
def test_examples_hold(name):
    assert [(result.example.place, result.failures) for result in run_of(name).failed] == []


@pytest.mark.parametrize("name", FOLDERS)
def test_examples_reach_every_case_row_and_limit(name):
    run = run_of(name)
    assert run.targets
    assert [f"{one.quantity} {one.part} {one.reading}" for one in run.unreached] == []
