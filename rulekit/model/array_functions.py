"""The functions of a formula for numpy arrays. NaN stands where floats would raise an error."""

import math
from functools import partial, reduce
from typing import Any

import numpy as np

from rulekit.model.functions import FUNCTIONS
from rulekit.model.ties import TIE, net, tied_floor

_MAX_MULTIPLIED_POWER = 8
_LONG = 1024  # on a shorter array a short cut costs more than it saves


def _is_long(value: Any) -> bool:
    return isinstance(value, np.ndarray) and value.ndim == 1 and len(value) >= _LONG


def _least(left: Any, right: Any) -> Any:
    if isinstance(left, float) and _is_long(right):  # clipping is three times as fast
        return right.clip(-math.inf, left)
    return np.minimum(left, right)


def _greatest(left: Any, right: Any) -> Any:
    if isinstance(left, float) and _is_long(right):
        return right.clip(left, math.inf)
    return np.maximum(left, right)


def _power(base: Any, exponent: Any) -> Any:
    result = np.power(base, exponent)
    if type(exponent) is float or (_is_long(result) and not (result == 1.0).any()):
        return result
    return result + 0.0 * (base + exponent)  # numpy has 1 for both nan**0 and 1**nan


def _whole_power(base: Any, exponent: int) -> Any:
    if not 0 < exponent <= _MAX_MULTIPLIED_POWER:
        return np.power(base, float(exponent))
    result = base
    for _ in range(exponent - 1):
        result = result * base
    return result


def _largest_size(value: Any) -> Any:
    return max(np.fmax.reduce(value), -np.fmin.reduce(value)) if isinstance(value, np.ndarray) else abs(value)


def _net(*terms: Any) -> Any:
    total = sum(terms[1:], terms[0])
    if _is_long(total):
        widest = TIE * max(1.0, *map(_largest_size, terms))
        near = ((total <= widest) & (total >= -widest)).nonzero()[0]
        if len(near):
            total = total.copy()
            total[near] = net(
                *(term[near] if np.size(term) > 1 else term for term in terms), larger=np.maximum
            )
        return total
    return net(*terms, larger=np.maximum)


def _floor(value: Any) -> Any:
    if not _is_long(value):
        return tied_floor(value, np.floor)
    whole = np.floor(value)
    near_next = (value - whole >= 1.0 - 2 * TIE * (_largest_size(value) + 1.0)).nonzero()[0]
    whole[near_next] = tied_floor(value.take(near_next), np.floor)
    return whole


ON_ARRAYS: dict[str, Any] = {
    **{name: getattr(np, function.in_numpy) for name, function in FUNCTIONS.items()},
    "floor": _floor,
    "min": lambda *values: reduce(_least, values),
    "max": lambda *values: reduce(_greatest, values),
    "power": _power,
    "sign": partial(np.copysign, 1.0),
    "step": lambda value: (value > 0) * 1.0,
    "net": _net,
    "whole_power": _whole_power,
    "nan": math.nan,
}
