"""Times whole warm commands, beside the start of a bare Python: python -m tests.benchmarks.commands"""

import os
import resource
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path

RUNS = 7
RULEKIT = str(Path(sys.executable).with_name("rulekit"))
BOTH = ("--rules", "classnk,lr")
# Each with its target in seconds. The tug fails LR, so approve searches every remedy.
COMMANDS = [
    (("rate", "tug"), 1),
    (("rate", "tug", *BOTH), 1),
    (("approve", "tug", *BOTH), 3),
    (("approve", "tug", *BOTH, "-o", "dossier.html"), 3),
    (("approve", "two-stage", *BOTH), None),
    (("approve", "twin-input", *BOTH), 5),
    (("sweep", "tug", "wheel.b=160:240", *BOTH), None),
]


def processor_time():
    usage = resource.getrusage(resource.RUSAGE_CHILDREN)
    return usage.ru_utime + usage.ru_stime


def with_bytecode(folder):
    """An installed package has its bytecode, even where a checkout is told to write none."""
    return {"PYTHONDONTWRITEBYTECODE": "", "PYTHONPYCACHEPREFIX": folder}


def timed(command, folder):
    """Median elapsed and processor seconds, after one run that fills the caches."""
    times = []
    environment = os.environ | with_bytecode(f"{folder}/bytecode")
    for _ in range(RUNS + 1):
        start, used = time.perf_counter(), processor_time()
        run = subprocess.run(command, cwd=folder, env=environment, capture_output=True, check=False)
        times.append((time.perf_counter() - start, processor_time() - used))
        if run.returncode not in (0, 1) or run.stderr:
            sys.exit(f"{' '.join(command)} failed:\n{run.stderr.decode()}")
    return [statistics.median(column) for column in zip(*times[1:], strict=True)]


def main():
    missed = False
    with tempfile.TemporaryDirectory() as folder:
        _, bare = timed([sys.executable, "-c", "pass"], folder)
        print(f"{'command':58} elapsed processor  × bare Python ({bare:.3f} s)  target")
        for words, target in COMMANDS:
            elapsed, used = timed([RULEKIT, *words], folder)
            verdict = "" if target is None else f"{target} s, {'met' if elapsed < target else 'MISSED'}"
            missed |= "MISSED" in verdict
            command = " ".join(("rulekit", *words))
            print(f"{command:58} {elapsed:5.2f} s {used:7.2f} s {used / bare:24.0f}  {verdict}")
    return int(missed)


if __name__ == "__main__":
    sys.exit(main())
