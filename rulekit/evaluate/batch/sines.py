"""Sine and cosine from the tangent of the half angle, for processors on which numpy's tangent is far faster.

Numbers and arrays of any length take the same way, so that no result depends on the rows beside it.
"""

from typing import Any

import numpy as np
from numpy.lib.introspect import opt_func_info

_SMALL_COSINE = 0.02  # below it, the subtraction would lose two digits


def sine(angle: Any) -> Any:
    result = np.tan(angle * 0.5)
    divisor = result * result
    divisor += 1.0
    result += result
    result /= divisor
    return result


def cosine(angle: Any) -> Any:
    result = np.tan(angle * 0.5)
    result *= result
    result += 1.0
    result = 2.0 / result
    result -= 1.0
    if not isinstance(result, np.ndarray):
        return np.cos(angle) if result < _SMALL_COSINE else result
    if len(small := (result < _SMALL_COSINE).nonzero()[0]):
        result[small] = np.cos(angle.take(small))
    return result


def _has_vector_tangent() -> bool:
    loops = opt_func_info("^tan$", "float64").get("tan", {}).values()
    return any(not loop["current"].startswith("baseline") for loop in loops)


FASTER = {"sin": sine, "cos": cosine} if _has_vector_tangent() else {}
