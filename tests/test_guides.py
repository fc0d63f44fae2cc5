"""The commands in these pages work as shown."""

import contextlib
import json

import pytest

from rulekit import load_design, load_rules
from rulekit.approval.limits import load_limit
from tests.guides import run_command, run_guide


@pytest.mark.parametrize("page", ["rating", "studies", "your-book"])
def test_page(page, tmp_path):
    assert all(run.output for run in run_guide(f"docs/{page}.md", tmp_path))


def test_readme(tmp_path):
    run_guide("README.md", tmp_path)
    assert (tmp_path / "comparison.pdf").read_bytes().startswith(b"%PDF")


def test_a_rule_set_on_another_subject_is_written_from_the_docs_rated_and_compared(tmp_path):
    run_guide("docs/own-rules.md", tmp_path)
    with contextlib.chdir(tmp_path):
        (comparison,) = json.loads(run_command("compare", "north", "south", "--json").output)["comparisons"]
    verdicts = {row["quantity"]: row["verdict"] for row in comparison["rows"]}
    assert verdicts["c"] == "differs"
    assert {verdicts["f"], verdicts["t_min"]} <= {"identical", "equivalent"}
    report = (tmp_path / "pipes.html").read_text(encoding="utf-8")
    assert "Cooling main" in report and "No check sets a limit" not in report
    # p = 2 f (t - c) / (D - (t - c)), with f = 150
    for rules, c in (("north", 3), ("south", 2)):
        rule_set = load_rules(tmp_path / rules)
        design = load_design(tmp_path / "cooling-main.yaml", rule_set.vocabulary)
        limit = load_limit(design, rule_set, strength_only=True)
        assert limit.value == pytest.approx(300 * (6.5 - c) / (304 - 6.5 + c))
