"""A full disk, a closed pipe or a signal gives no traceback, no exit 1 and no partial file."""

import os
import resource
import signal
import subprocess
import sys
import time

import pytest

import rulekit

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="needs /dev/full and process groups")
COMMAND = [sys.executable, "-B", "-m", "rulekit"]
RATE = ["rate", "tug", "--rules", "lr"]  # a design that fails, so that exit 1 is at hand


@pytest.fixture(scope="module")
def fleet(tmp_path_factory):
    path = tmp_path_factory.mktemp("fleet") / "fleet.csv"
    rulekit.write_design(path, "tug")
    rulekit.rate_many(path, "lr")  # fills the cache
    return path


@pytest.fixture
def start(tmp_path, fleet):
    """Start the command in an empty folder, which also takes its temporary files."""

    def start(*words, **options):
        environment = os.environ | {"TMPDIR": str(tmp_path)} | options.pop("env", {})
        options = {"stdout": subprocess.DEVNULL, "stderr": subprocess.PIPE} | options
        return subprocess.Popen([*COMMAND, *words], cwd=tmp_path, env=environment, text=True, **options)

    return start


def ending(process):
    try:
        message = process.communicate(timeout=120)[1]
    finally:
        process.kill()
    return process.returncode, message


def with_little_room():
    resource.setrlimit(resource.RLIMIT_FSIZE, (20, 20))


@pytest.mark.parametrize(
    "words", ["rate tug -o out.html", "rate tug -o out.pdf", "batch FLEET -o out.xlsx", "batch FLEET --json"]
)
def test_a_full_disk_gives_one_message(start, fleet, tmp_path, words):
    words = [*words.replace("FLEET", str(fleet)).split(), "--rules", "lr"]
    status, message = ending(start(*words, preexec_fn=with_little_room))
    assert (status, message.count("\n"), list(tmp_path.iterdir())) == (2, 1, [])
    assert "Make room" in message


def test_a_full_cache_only_costs_time(start, tmp_path):
    words = ("show", "toms-1973", "K_A")
    process = start(*words, preexec_fn=with_little_room, env={"RULEKIT_CACHE": str(tmp_path)})
    assert (*ending(process), list(tmp_path.iterdir())) == (0, "", [])


@pytest.mark.parametrize("words", [RATE, ["--version"]])
def test_full_standard_output_gives_one_message(start, words):
    with open("/dev/full", "w") as full:
        status, message = ending(start(*words, stdout=full, env={"PYTHONUNBUFFERED": ""}))
    assert (status, message.count("\n")) == (2, 1)


def test_a_closed_pipe_is_no_fault(start):
    reader, writer = os.pipe()
    os.close(reader)
    process = start(*RATE, stdout=writer)
    os.close(writer)
    assert ending(process) == (0, "")


@pytest.mark.parametrize(
    ("send", "number"), [(os.kill, signal.SIGTERM), (os.killpg, signal.SIGTERM), (os.killpg, signal.SIGINT)]
)
def test_a_stopped_batch_leaves_no_file_and_no_worker(start, fleet, tmp_path, send, number):
    heading, row = fleet.read_text(encoding="utf-8").splitlines()
    (long := fleet.with_name("long.csv")).write_text("\n".join([heading, *[row] * 100_000]), encoding="utf-8")
    process = start(
        *("batch", str(long), "--rules", "lr", "--workers", "2", "-o", "out.csv"),
        start_new_session=True,
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
    )
    while process.poll() is None and not any(path.stat().st_size > 10_000 for path in tmp_path.iterdir()):
        time.sleep(0.02)
    send(process.pid, number)
    assert (*ending(process), list(tmp_path.iterdir())) == (128 + number, "", [])
    with pytest.raises(ProcessLookupError):
        os.killpg(process.pid, 0)
