"""Rates a million varied designs in memory, beside python-gearbox on a sample of the same designs.

pip install --no-deps python-gearbox==0.1.2a0.dev0
python -m tests.benchmarks.batch_memory
"""

import argparse
import math
import os
import sys
import time

import numpy as np
from gearbox.standards.iso import Bending, Pitting
from gearbox.transmition.gears import Gear, Lubricant, Material, Tool, Transmition

import rulekit
from rulekit.evaluate.batch.rating import rate_columns
from rulekit.evaluate.batch.workers import cores
from tests.batch.fleet import PARTS, designs, fleet

TARGET = 100
SAMPLE = 5_000  # for python-gearbox
CHECKED = 200  # against single ratings
ROUNDS = 3
CHECKS = [f"{part}.{check}" for check in ("pitting", "bending") for part in PARTS]
TOOL = Tool(ha_p=1, hf_p=1.25, rho_fp=0.3, x=0, rho_ao=0, delta_ao=0, nc=10.0)
# python-gearbox fails on harder steels.
STEEL = Material(sh_limit=1500.0, sf_limit=460.0, brinell=286.0, classification="NV(nitrocar)")


def rate_with_gearbox(inputs):
    """Pitting and bending of both gears."""
    gears = [
        Gear(
            TOOL, STEEL, inputs[f"{part}.z"], inputs["beta"], inputs[f"{part}.b"], inputs[f"{part}.b"],
            alpha=inputs["alpha_n"], m=inputs["m_n"], x=inputs[f"{part}.x"], rz=inputs[f"{part}.Rz_flank"],
            precision_grade=inputs[f"{part}.grade"], shaft_diameter=10 * inputs["m_n"], schema=3,
            l=2 * inputs["pinion.b"], s=15.0,
        )
        for part in PARTS
    ]  # fmt: skip
    speed = inputs["n_1"]
    slower = speed * inputs["pinion.z"] / inputs["wheel.z"]
    pair = Transmition(Lubricant(inputs["nu_40"]), speed, slower, 2, inputs["P"], 1e4, gears, 1.3, 1, 1)
    return Pitting(pair).calculate(), Bending(pair).calculate  # the second is a property


def gearbox_can_rate(inputs):
    try:
        rate_with_gearbox(inputs)
    except (ArithmeticError, TypeError, ValueError, UnboundLocalError):
        return False
    return True


def rate_with_rulekit(columns, rules, workers=None):
    """Each design's status and its four utilisations."""
    results = rulekit.rate_many(columns, rules, workers=workers)
    return {name: results[f"{rules.name}.{name}"] for name in ("status", *CHECKS)}


def rows_of(columns, rows):
    return {key: cells[rows] for key, cells in columns.items()}


def fully_rated_fleet(size, rules):
    """Without the designs that the rule refers to the society, so that every row costs a whole rating."""
    columns = fleet(int(1.3 * size) + 100)
    checks = rate_columns(columns, [rules]).ratings[0].checks
    rated = [np.isfinite(checks[name].utilisation) & ~checks[name].lower_bound for name in CHECKS]
    rows = np.flatnonzero(np.all(rated, axis=0))
    assert len(rows) >= size, f"{rules.name} rates only {len(rows):,} of these designs in full"
    return rows_of(columns, rows[:size])


def check(results, columns, rules):
    assert np.isfinite([results[name] for name in CHECKS]).all()
    rows = np.linspace(0, len(results["status"]) - 1, CHECKED).astype(int)
    for row, design in zip(rows, designs(rows_of(columns, rows)), strict=True):
        (single,) = rulekit.rate(design, rules)
        assert results["status"][row] == single.status, row
        for name in CHECKS:
            assert math.isclose(results[name][row], single.checks[name].utilisation, rel_tol=1e-9), row


def timed(work):
    """Its result, its seconds by the clock, and those of processor time in all processes."""
    start, used = time.perf_counter(), sum(os.times()[:4])
    result = work()
    return result, time.perf_counter() - start, sum(os.times()[:4]) - used


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--rows", type=int, default=1_000_000)
    parser.add_argument("--rules", default="iacs-m56")
    parser.add_argument("--workers", type=int, default=cores())
    arguments = parser.parse_args()
    rules, size = rulekit.load_rules(arguments.rules), arguments.rows
    columns = fully_rated_fleet(size, rules)  # this also compiles the formulas
    sample = [one.inputs for one in designs(rows_of(columns, slice(SAMPLE)))]
    sample = [inputs for inputs in sample if not inputs["internal"] and gearbox_can_rate(inputs)]

    theirs, ours = [], []
    for _ in range(ROUNDS):
        theirs.append(timed(lambda: all(map(rate_with_gearbox, sample)))[1:])
        results, *seconds = timed(lambda: rate_with_rulekit(columns, rules, arguments.workers))
        ours.append(seconds)
    check(results, columns, rules)
    their_rate, our_rate = len(sample) / np.min(theirs, axis=0), size / np.min(ours, axis=0)
    ratio, per_core = our_rate / their_rate
    print(f"python-gearbox: {their_rate[0]:9,.0f} designs/s ({len(sample):,} external pairs, one core)")
    print(f"rulekit:        {our_rate[0]:9,.0f} designs/s ({size:,} mixed, {arguments.workers} workers)")
    print(f"ratio: {ratio:.0f}, and {per_core:.0f} in processor time (best of {ROUNDS}; target {TARGET})")
    print(f"{CHECKED} rows agree with their single ratings")
    return int(ratio < TARGET)


if __name__ == "__main__":
    sys.exit(main())
