"""`rulekit compare`, as a user runs it."""

import json
import os
import subprocess
import sys
import time
from functools import partial

import pytest

from rulekit.compare.background_process import in_background, shared_out
from tests.compare.pairs import amended
from tests.guides import run_command, run_guide

SOME = "K_A,Z_X,Y_RrelT,Y_S,f_ma"


def in_a_new_process(*arguments, seed="0", **options):
    command = [sys.executable, "-m", "rulekit", "compare", *map(str, arguments)]
    environment = os.environ | {"PYTHONHASHSEED": seed, "TERM": "xterm"}
    return subprocess.run(command, env=environment, stdout=subprocess.PIPE, check=True, **options).stdout


def test_the_manual_works_as_shown(tmp_path):
    assert all(run.output for run in run_guide("docs/comparing.md", tmp_path))


def test_another_process_with_another_hash_seed_gives_the_same_json():
    arguments = ("iacs-m56", "classnk", "lr", "--only", SOME, "--json")
    here = json.loads(run_command("compare", *arguments).output)
    assert [one["right"] for one in here["comparisons"]] == ["classnk", "lr"]
    assert json.loads(in_a_new_process(*arguments, seed="77")) == here


@pytest.mark.skipif(sys.platform != "linux", reason="only Linux forks")
def test_a_second_process_changes_no_byte(tmp_path):
    arguments = ("iacs-m56", "classnk", "lr", "--only", SOME, "-o")
    in_a_new_process(*arguments, tmp_path / "two.html", seed="1")
    one_core = {min(os.sched_getaffinity(0))}
    in_a_new_process(*arguments, tmp_path / "one.html", preexec_fn=lambda: os.sched_setaffinity(0, one_core))
    assert (tmp_path / "one.html").read_bytes() == (tmp_path / "two.html").read_bytes()


def test_a_job_that_fails_in_the_second_process_fails_here():
    with in_background(lambda: 1 / 0, may_fork=True) as result, pytest.raises(ZeroDivisionError):
        result()


@pytest.mark.parametrize(("cores", "count"), [(1, 5), (2, 0), (2, 1), (2, 40), (3, 40), (5, 7)])
def test_jobs_that_are_shared_out_come_back_in_order(monkeypatch, cores, count):
    monkeypatch.setattr("rulekit.compare.background_process.cores", lambda: cores)
    jobs = [partial(pow, number, 2) for number in range(count)]
    assert shared_out(jobs, may_fork=True) == [number**2 for number in range(count)]


def test_the_jobs_of_a_process_that_dies_are_done_again():
    parent = os.getpid()

    def job(number):
        if os.getpid() != parent:
            os._exit(1)
        time.sleep(0.02)
        return number

    assert shared_out([partial(job, number) for number in range(10)], may_fork=True) == list(range(10))


@pytest.mark.skipif(sys.platform == "win32", reason="needs a pseudo-terminal")
def test_progress_is_shown_on_a_terminal_and_stays_out_of_the_json():
    reader, terminal = os.openpty()
    output = in_a_new_process("iacs-m56", "lr", "--only", "Z_X", "--json", stderr=terminal)
    assert b"Comparing iacs-m56 and lr: Z_X" in os.read(reader, 10_000)
    assert json.loads(output)["format"] == 1
    for end in (reader, terminal):
        os.close(end)


@pytest.mark.parametrize(("name", "other"), [("Z_X", "lr"), ("sigma_Flim", "classnk"), ("Y_d", "lr")])
def test_a_saved_witness_is_a_design_that_shows_the_difference(name, other, tmp_path):
    path = tmp_path / "witness.yaml"
    assert run_command("compare", "iacs-m56", other, "--only", name, "--save-witness", path).status == 0
    rated = json.loads(run_command("rate", path, "--rules", f"iacs-m56,{other}", "--json").output)
    left, right = (one["values"][f"pinion.{name}"]["value"] for one in rated["results"])
    assert abs(right / left - 1) > 0.05


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["lr"], "two or more rule sets"),
        (["lr", "classnk", "--only", "Z_XX"], "Z_X"),
        (["lr", "classnk", "--save-witness", "w.yaml"], "needs a quantity"),
        (["iacs-m56", "classnk", "--only", "Z_H", "--save-witness", "w.yaml"], "no difference to show"),
    ],
)
def test_bad_input_gets_one_message(arguments, message, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    run = run_command("compare", *arguments)
    assert (run.status, len(run.output.splitlines())) == (2, 1)
    assert message in run.output
    assert not list(tmp_path.iterdir())


def test_a_check_outside_the_vocabulary_is_not_passed_over_in_silence(tmp_path):
    check = {"clause": "9", "title": "Top speed", "check": "top_speed", "demand": "v", "limit": "40"}
    output = run_command("compare", "classnk", amended(tmp_path, "classnk", {"add": check})).output
    assert "not compared: Top speed" in " ".join(output.split())
