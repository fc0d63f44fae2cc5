"""A comparison is kept between runs, and no change can leave a stale row."""

import pytest

from rulekit.compare import rules
from rulekit.compare.as_json import comparisons_json
from rulekit.compare.rules import compare_rules
from rulekit.library.catalogue import load_rules
from rulekit.library.readings import with_readings
from tests.compare.pairs import clause, invented

CHECK = {"clause": "9", "title": "Strength", "check": "strength", "demand": "q*k", "limit": "500"}
OWN = clause("own", [("x < 7", "1.1"), "1.3"], readings={"other": {"formula": "2", "reason": "Unclear."}})
CLAUSES = [OWN, clause("k", "own*y"), clause("q", "2*x"), CHECK]


@pytest.fixture
def worked_out(tmp_path, monkeypatch):
    """The rows that had to be worked out, with an empty cache."""
    names, shared_row = [], rules.shared_row
    monkeypatch.setenv("RULEKIT_CACHE", str(tmp_path / "cache"))
    monkeypatch.setattr(rules, "shared_row", lambda *given: names.append(given[1]) or shared_row(*given))
    return names


def as_json(folder):
    return comparisons_json([compare_rules(load_rules(folder / "east"), load_rules(folder / "west"))])


@pytest.mark.parametrize(
    ("file", "old", "new", "rows"),
    [
        ("west/clauses.yaml", "", "", []),
        ("west/clauses.yaml", "2*x", "3*x", ["q", "strength"]),
        ("west/clauses.yaml", "1.3", "1.4", ["k", "strength"]),
        (
            "west/clauses.yaml",
            '"own*y"',
            '"own*y", "evidence": "reconstructed", "reason": "Lost."',
            ["k", "strength"],
        ),
        ("west/clauses.yaml", '"clause": "k"', '"clause": "7.7"', ["k", "strength"]),
        ("west/clauses.yaml", '"q*k"', '"q/k"', ["strength"]),
        ("vocabulary.yaml", "[1, 100]", "[1, 6]", ["k", "q", "strength"]),
    ],
    ids=["nothing", "formula", "intermediate", "evidence", "number", "downstream", "range"],
)
def test_only_what_a_change_can_reach_is_worked_out_again(
    file, old, new, rows, tmp_path, worked_out, monkeypatch
):
    invented(tmp_path, "east", [clause("k", "y"), clause("q", "2*x"), CHECK])
    invented(tmp_path, "west", CLAUSES)
    before = as_json(tmp_path)
    (tmp_path / file).write_text((tmp_path / file).read_text().replace(old, new))
    worked_out.clear()
    kept = as_json(tmp_path)
    assert worked_out == rows
    monkeypatch.setenv("RULEKIT_CACHE", str(tmp_path / "empty"))
    assert kept == as_json(tmp_path)
    assert (kept == before) == (not rows)


def test_another_reading_has_its_own_row(tmp_path, worked_out):
    left, right = invented(tmp_path, "east", [clause("k", "2*y")]), invented(tmp_path, "west", CLAUSES)
    rows = [compare_rules(left, side)["k"] for side in (right, *with_readings([right], ["own=other"]))]
    assert [(row.outcome, row.readings["right"]) for row in rows] == [
        ("differs", {"own": "default"}),
        ("equivalent", {"own": "other"}),
    ]
