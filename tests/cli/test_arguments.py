"""How a command line is read."""

import rulekit
from tests.guides import run_command


def test_a_file_may_follow_the_options(tmp_path):
    draft = tmp_path / "draft.yaml"
    assert run_command("new", "amendment", "--rules", "classnk", "--clause", "S_H", draft).status == 0
    assert rulekit.rate("tug", draft)[0].values["S_H"].value == 1.2


def test_an_unknown_option_is_refused_with_the_usage_of_its_command():
    run = run_command("rate", "tug", "--rulez", "lr")
    assert run.status == 2
    assert "usage: rulekit rate" in run.output and "--rulez" in run.output
