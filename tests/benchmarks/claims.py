"""Holds the claims on random amendments against the evaluator.

Run `python -m tests.benchmarks.claims [COUNT [SEED]]`. It exits with 1 if a claim is false.
"""

import gc
import os
import sys
import tempfile
import time
from collections import Counter
from pathlib import Path

from tests.compare.false_claims import examined
from tests.compare.random_amendments import trials


def main(count=2000, seed=1):
    gc.set_threshold(100_000)
    classes, wrong = Counter(), 0
    with tempfile.TemporaryDirectory() as folder:
        os.environ["RULEKIT_CACHE"] = str(Path(folder, "cache"))
        for number, trial in enumerate(trials(seed, count, Path(folder))):
            false, found = examined(trial)
            classes[found] += 1
            wrong += bool(false)
            if (number + 1) % 250 == 0:
                print(f"{number + 1} tried", flush=True)
            if false:
                print(f"{number}: {trial}\n  {false[0]}", flush=True)
    for found, total in sorted(classes.items()):
        print(f"{total:6} {found}")
    print(f"{wrong} of {count} amendments have a false claim ({time.process_time():.0f} s of processor time)")
    return int(wrong > 0)


if __name__ == "__main__":
    sys.exit(main(*map(int, sys.argv[1:])))
