"""The one root finder for many rows at once. Each row is followed only until it is solved."""

from collections.abc import Callable
from typing import Any

import numpy as np
from numpy.typing import NDArray

from rulekit.model.roots import NEWTON_STEPS, NEWTON_TOLERANCE

Floats = NDArray[np.float64]
# Takes a point for each row that is still unsolved, and the positions of those rows.
RowFunction = Callable[[Floats, NDArray[np.intp]], Any]
# After a step this small, and this much smaller than the last, the next would be within the tolerance.
_SMALL_STEP, _SHRUNK = 1e-6, 1e-3
_SECANT_STEPS, _MAX_STEPS = 10, 60  # after the secant steps halving takes over, as a rule may have a step
_LEAST_SLOPE = 0.01


def roots_near(newton_step: RowFunction, start: Floats) -> Floats:
    """Return the roots that Newton's method reaches, or NaN. `newton_step` gives the function ÷ its slope."""
    solved, rows = np.full(len(start), np.nan), np.arange(len(start))
    guess, before = start, np.zeros(len(start))
    for _ in range(NEWTON_STEPS):
        if not len(rows):
            break
        step = newton_step(guess, rows)
        with np.errstate(all="ignore"):
            guess = guess - step
            size, scale = np.broadcast_to(np.abs(step), len(rows)), np.abs(guess)
            if size.min() > _SMALL_STEP * max(scale.max(), 1.0):  # no row is near its root
                before = size
                continue
            going = size > NEWTON_TOLERANCE * scale.clip(1.0, np.inf)
            going &= (size > _SHRUNK * before) | (size > _SMALL_STEP * scale)
        before = size
        if not going.all():  # some are solved, or no longer numbers
            solved[slice(None) if len(rows) == len(start) else rows] = guess
            left = going.nonzero()[0]
            guess, rows, before = guess.take(left), rows.take(left), before.take(left)
    solved[rows] = np.nan
    return solved


def crossings(excess: RowFunction, start: Floats, tolerance: float = 1e-10, stride: float = 3.0) -> Floats:
    """Return where each row's rising `excess` reaches 0, or the last point below a step across 0.

    It is quickest where the slope is near 1. No move is longer than `stride`. A row whose start or excess is
    not finite, or which never crosses 0, gets NaN.
    """
    result, rows = np.full(len(start), np.nan), np.flatnonzero(np.isfinite(start))
    at = start[rows]
    low, high = np.full(len(rows), -np.inf), np.full(len(rows), np.inf)
    before, found_before = np.full((2, len(rows)), np.nan)
    for step in range(_MAX_STEPS):
        if not len(rows):
            break
        found = excess(at, rows)
        low, high = np.where(found <= 0, at, low), np.where(found > 0, at, high)
        on_root, closed = np.abs(found) < tolerance, high - low < tolerance
        result[rows[closed]] = low[closed]
        result[rows[on_root]] = at[on_root]
        with np.errstate(all="ignore"):
            slope = (found - found_before) / (at - before)
            guess = at - np.clip(found / np.where(slope > _LEAST_SLOPE, slope, 1.0), -stride, stride)
            halve = np.isfinite(high - low) & ((guess <= low) | (guess >= high) | (step >= _SECANT_STEPS))
            guess = np.where(halve, (low + high) / 2, guess)
        going = np.isfinite(found) & ~on_root & ~closed
        rows, before, found_before, at, low, high = (
            column[going] for column in (rows, at, found, guess, low, high)
        )
    return result
