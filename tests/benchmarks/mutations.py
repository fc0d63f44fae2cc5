"""Compares each rule set with every mutant of it.

Run `python -m tests.benchmarks.mutations [RULES...] [--share 0.05] [--kinds numbers rewrites]`.
It exits with 1 if another clause is blamed, a change is missed, or a rewrite is called different.
"""

import gc
import os
import random
import sys
import tempfile
import time
from argparse import ArgumentParser
from collections import Counter
from functools import partial

from rulekit.library.catalogue import bundled_ids, load_rules
from tests.compare.mutants import coefficient_mutants, condition_mutants, judged, rewrites

FAULTS = ("another clause blamed", "missed", "called different")
KINDS = {
    "numbers": coefficient_mutants,
    "conditions": condition_mutants,
    "rewrites": partial(rewrites, seed=1),
}
SLOW = 5  # seconds of processor time, from which a mutant is listed


def main(names, share, kinds):
    gc.set_threshold(100_000)
    counts = Counter()
    for rule_set in map(load_rules, names):
        for kind in kinds:
            found, mutants = Counter(), KINDS[kind](rule_set)
            # Drawn by its own text, a mutant stays in the share whatever else changes.
            for mutant in (mutant for mutant in mutants if random.Random(str(mutant)).random() < share):
                start = time.process_time()
                result = judged(mutant, kind == "rewrites")
                found[result] += 1
                used = time.process_time() - start
                if result not in ("flagged", "proved") or used > SLOW:
                    print(f"  {result} ({used:.1f} s): {mutant}"[:300], flush=True)
            print(f"{rule_set.name}, {found.total()} {kind}: {dict(found)}", flush=True)
            counts += found
    print(f"In all: {dict(counts)}")
    return int(any(counts[fault] for fault in FAULTS))


if __name__ == "__main__":
    parser = ArgumentParser()
    parser.add_argument("rules", nargs="*", default=bundled_ids())
    parser.add_argument("--share", type=float, default=1, help="of the mutants, picked by a seeded draw")
    parser.add_argument("--kinds", nargs="+", choices=KINDS, default=list(KINDS))
    arguments = parser.parse_args()
    with tempfile.TemporaryDirectory() as folder:
        os.environ["RULEKIT_CACHE"] = folder
        sys.exit(main(arguments.rules, arguments.share, arguments.kinds))
