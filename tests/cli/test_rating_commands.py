import json
import subprocess
import sys

import pytest

from rulekit.files.bundled import COMPARISONS
from rulekit.report.views.common import utilisation_digits
from tests.guides import run_command

TUG = (COMPARISONS / "designs" / "tug.yaml").read_text()


def data(*words):
    return json.loads(run_command(*words, "--json").output)


def test_rate_prints_results_in_the_order_asked_for():
    rated = data("rate", "tug", "--rules", "lr,iacs-m56@corr2")
    assert (rated["format"], [result["rules"] for result in rated["results"]]) == (
        1,
        ["lr", "iacs-m56@corr2"],
    )
    lr, m56 = rated["results"]
    assert m56["values"]["S_H"] == {
        "value": 1.2,
        "clause": "M56.2.13",
        "evidence": "printed",
        "range": [1.2, 1.4],
    }
    check = lr["checks"]["pinion.pitting"]
    assert check["utilisation"] == pytest.approx(
        lr["values"]["pinion.sigma_H"]["value"] / lr["values"]["pinion.sigma_HP"]["value"]
    )
    assert (check["status"], check["evidence"]) == ("fail", "reconstructed")


def test_only_a_failed_check_gives_exit_1():
    assert [
        run_command("rate", "tug", "--rules", rules).status for rules in ("classnk", "iacs-m56", "lr")
    ] == [0, 0, 1]


@pytest.mark.parametrize(
    ("old", "new", "words"),
    [
        ("nu_40:", "nu_4O:", "Did you mean 'nu_40'?"),
        ("m_n: 10", "m_n: ten", "not a number"),
        ("m_n: 10", "m_n: .nan", "not a"),
        ("P: 3000", "P: -3000", "above 0"),
        ("a: 640", "a: 500", "cannot mesh"),
        ("a: 640", "a: 640\ngiven: {K_AA: 1.2}", "Did you mean 'K_A'?"),
        ("z: 25", "z: 125", "cannot mesh"),
        ("  x: 0.35", "  x: 0.35\n  d_a: 300", "cannot mesh"),
    ],
)
def test_a_bad_design_gets_one_message_and_nothing_is_written(tmp_path, old, new, words):
    assert old in TUG
    (tmp_path / "bad.yaml").write_text(TUG.replace(old, new))
    run = run_command("rate", tmp_path / "bad.yaml", "-o", tmp_path / "out.html")
    assert (run.status, run.output.count("\n")) == (2, 1)
    assert "bad.yaml, line " in run.output
    assert words in run.output
    assert [path.name for path in tmp_path.iterdir()] == ["bad.yaml"]


@pytest.mark.parametrize(
    ("command", "words"),
    [
        ("rate tug --rules clasnk", "Did you mean 'classnk'?"),
        ("rate tug -o report.doc", ".docx"),
        ("rate tug --reading Z_beta=older", "lr:Z_beta=din-3990"),
        ("explain tug Z_L --rules lr", "has no Z_L"),
        ("explain tug K_Hbta --rules lr", "Did you mean 'K_Hbeta'?"),
        ("show lr 9.9", "no clause or quantity"),
        ("report fourway", "Did you mean 'four-way'?"),
    ],
)
def test_a_bad_request_says_how_to_mend_it(command, words):
    run = run_command(*command.split())
    assert run.status == 2
    assert words in run.output


def test_explain_goes_from_the_result_down_to_the_inputs():
    (result,) = data("explain", "tug", "F_t", "--rules", "iacs-m56")["results"]
    first = result["steps"][0]
    assert (first["clause"], first["formula"], first["numbers"]) == (
        "M56.1.5",
        "2000*T_1/d_1",
        "2000*28648/255.59",
    )
    assert {"P", "n_1", "m_n", "beta", "pinion.z"} <= {item["quantity"] for item in result["inputs"]}


def test_show_says_what_depends_on_a_clause():
    (clause,) = data("show", "iacs-m56", "3.13")["clauses"]
    assert (clause["id"], clause["used_by"]) == ("Y_X", ["sigma_FG_ref", "sigma_FP"])
    life_curve = {"q_F", "p_F", "r_F", "k_FG"}
    under_a_spectrum = {"S_F_static", "S_F_Miner", "S_F_fatigue", "S_F_reached", "bending_spectrum"}
    assert (
        set(clause["affects"])
        == {"sigma_FG_ref", "Y_N", "sigma_FP", "bending"} | life_curve | under_a_spectrum
    )
    assert clause["readings"]["as-printed"][1]["value"] == "1.03 - 0.06*m_n"


def test_every_listed_design_can_be_rated_and_every_rule_set_shown():
    held = data("list")
    assert {item["id"] for item in held["rules"]} >= {"iacs-m56", "classnk", "lr", "toms-1973", "kr"}
    assert {run_command("rate", item["id"]).status for item in held["designs"]} == {0, 1}
    for item in held["rules"]:
        assert "Nominal tangential load" in run_command("show", item["id"], "load").output


def test_a_failure_never_shows_as_one():
    assert [utilisation_digits(value) for value in (0.9996, 1.0, 1.0004, 1.25)] == [
        "1.000",
        "1.000",
        "1.0004",
        "1.250",
    ]


def test_a_warm_rating_needs_neither_sympy_nor_numpy():
    script = (
        "import sys, rulekit.cli as c; c.main(['rate', 'tug']); print({'sympy', 'numpy'} & set(sys.modules))"
    )
    runs = [subprocess.run([sys.executable, "-c", script], capture_output=True, text=True) for _ in range(2)]
    assert runs[1].stdout.endswith("set()\n")
