"""Times this checkout beside the released commit, in one run: python -m tests.benchmarks.against_release

The two sides take turns. Each ratio is the median of those of the rounds, as a shared machine's speed drifts.
Processor time includes child processes. Commands that use every core are judged by elapsed time, so run this
on an idle machine.
"""

import argparse
import io
import os
import resource
import statistics
import subprocess
import sys
import tarfile
import tempfile
import time
from pathlib import Path

RELEASE = "2e66995"
ROOT = Path(__file__).resolve().parents[2]
RULEKIT = "import sys; from rulekit.cli import program; sys.exit(program())"
FOUR_WAY = ("compare", "iacs-m56", "classnk", "lr", "toms-1973")
CURRENT = ("compare", "iacs-m56", "classnk", "lr", "kr", "kr-403", "rina", "ccs-inland", "toms-1973")
# Prints the processor time of the rating alone. Both sides read the same designs.
BATCH = """
import sys, time, numpy, rulekit
columns = dict(numpy.load(sys.argv[1], allow_pickle=True))
rules = rulekit.load_rules("iacs-m56")
rulekit.rate_many({name: cells[:20_000] for name, cells in columns.items()}, rules, workers=1)
start = time.process_time()
results = rulekit.rate_many(columns, rules, workers=1)
results["iacs-m56.status"], results["iacs-m56.pinion.pitting"]
print(time.process_time() - start)
"""
FLEET = """
import numpy, pathlib, rulekit
from tests.batch.fleet import PARTS, fleet
from tests.benchmarks.batch_file import write_table
write_table(pathlib.Path("../designs.csv"), 300_000)
CHECKS = "pitting", "bending"
columns = fleet(260_000)
numpy.savez("../mixed.npz", **columns)
results = rulekit.rate_many(columns, "iacs-m56")
rated = numpy.isfinite([results[f"iacs-m56.{part}.{check}"] for part in PARTS for check in CHECKS])
numpy.savez("../rated.npz", **{name: cells[rated.all(axis=0)] for name, cells in columns.items()})
print("saved")
"""


def time_of_children():
    return sum(resource.getrusage(resource.RUSAGE_CHILDREN)[:2])


class Checkout:
    """Runs Python on one copy of the package, with a cache and bytecode of its own."""

    def __init__(self, folder, scratch, comparing_all):
        self.scratch, self.comparing_all = scratch, comparing_all
        scratch.mkdir()
        self.environment = os.environ | {
            "PYTHONPATH": str(folder),
            "PYTHONPYCACHEPREFIX": str(scratch.parent / "bytecode"),
            "PYTHONDONTWRITEBYTECODE": "",
            "RULEKIT_CACHE": str(scratch / "cache"),
        }
        found, _ = self.run("import rulekit; print(rulekit.__file__)")
        assert Path(found.strip()).is_relative_to(folder), f"{found.strip()} was imported, not {folder}"

    def run(self, code, *words, **environment):
        """Return what it prints, and its processor time."""
        before = time_of_children()
        done = subprocess.run(
            [sys.executable, "-c", code, *words],
            cwd=self.scratch,
            env=self.environment | environment,
            capture_output=True,
        )
        assert done.returncode in (0, 1) and done.stdout and not done.stderr, done.stderr  # 1: a failed check
        return done.stdout.decode(errors="replace"), time_of_children() - before

    def rate(self):
        return self.run(RULEKIT, "rate", "tug")[1]

    def cold(self, *words):
        """Return the processor time and the elapsed time of a command that starts with an empty cache."""
        with tempfile.TemporaryDirectory() as folder:
            return self.timed(*words, RULEKIT_CACHE=str(Path(folder, "cache")))

    def timed(self, *words, **environment):
        start = time.perf_counter()
        _, used = self.run(RULEKIT, *words, **environment)
        return used, time.perf_counter() - start

    def cold_comparison(self):
        return self.cold(*FOUR_WAY)

    def cold_report_of_all(self):
        """The release has four rule sets, and this checkout eight."""
        return self.cold(*self.comparing_all, "-o", "all.html")

    def repeated_comparison(self):
        return self.run(RULEKIT, *FOUR_WAY)[1]

    def batch_command(self):
        """From CSV to CSV, with referred designs."""
        (self.scratch / "results.csv").unlink(missing_ok=True)
        return self.timed("batch", "../designs.csv", "--rules", "iacs-m56,classnk", "-o", "results.csv")

    def batch(self):
        """Return the time for designs that the release rates in full."""
        return float(self.run(BATCH, "../rated.npz")[0])

    def batch_with_referrals(self):
        """Return the time for all the designs. It is more work, as the release gives no estimates."""
        return float(self.run(BATCH, "../mixed.npz")[0])


# Each with the most that this checkout may take, as a share of the release's time.
TARGETS = {
    "rate": 1.0,
    "repeated_comparison": 1 / 3,
    "cold_comparison": 1.0,
    "cold_report_of_all": 2.0,
    "batch_command": 1.0,
    "batch": 1.0,
    "batch_with_referrals": None,  # not the same work
}


def figures(times):
    """Return the median ratio, and as text each side's median time, that ratio and its spread."""
    released, current = map(statistics.median, zip(*times, strict=True))
    ratios = [after / before for before, after in times]
    ratio, spread = statistics.median(ratios), f"({min(ratios):.2f} to {max(ratios):.2f})"
    return ratio, f"{released:6.3f} s {current:7.3f} s {ratio:6.2f} {spread}"


def main(scratch, names, rounds):
    archive = subprocess.check_output(["git", "archive", RELEASE], cwd=ROOT)
    with tarfile.open(fileobj=io.BytesIO(archive)) as files:
        files.extractall(scratch / "source", filter="data")
    sides = (
        Checkout(scratch / "source", scratch / "released", FOUR_WAY),
        Checkout(ROOT, scratch / "current", CURRENT),
    )
    if any(name.startswith("batch") for name in names):
        sides[0].run(FLEET)
    print(f"{f'processor time, median of {rounds}':28} released   current  ratio                 target")
    missed = False
    for name in names:
        count = rounds * (5 if name == "rate" else 1)  # so short a run varies most
        # The first round also fills the caches and writes the bytecode.
        times = [[getattr(side, name)() for side in sides] for _ in range(count + 1)][1:]
        label = name.replace("_", " ")
        if isinstance(times[0][0], tuple):
            print(f"{label:28} {figures([[used for used, _ in both] for both in times])[1]}")
            label, times = "  elapsed", [[elapsed for _, elapsed in both] for both in times]
        ratio, line = figures(times)
        if target := TARGETS[name]:
            missed |= ratio > target
            line += f"  {target:.2f}, {'MISSED' if ratio > target else 'met'}"
        print(f"{label:28} {line}", flush=True)
    return int(missed)


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--only", nargs="+", choices=TARGETS, default=list(TARGETS))
    parser.add_argument("--rounds", type=int, default=9)
    arguments = parser.parse_args()
    with tempfile.TemporaryDirectory() as temporary:
        sys.exit(main(Path(temporary).resolve(), arguments.only, arguments.rounds))
