"""One quantity over many rows. Whatever is alike in every row stays a scalar, and costs nothing."""

from collections.abc import Callable, Iterable, Sequence
from functools import lru_cache
from typing import Any, NamedTuple

import numpy as np
from numpy import ndarray

from rulekit.evaluate.value import Stop, combined

Array = ndarray[Any, Any]
Mask = Any  # True, False, or an array of both
Codes = Any  # an int, or an array of them
Trace = int  # see traces.py
NAN = np.float64("nan")


class Column(NamedTuple):
    value: Any  # numbers, flags, or the positions of choices; meaningless in a row that has a stop
    stop: Codes = 0  # a code of `Stops`; 0 for none
    trace: Trace = 0

    def at(self, rows: Array, trace: Trace = 0) -> "Column":
        value, stop, _ = self
        if isinstance(stop, ndarray):
            stop = collapsed(stop.take(rows))
        if isinstance(value, ndarray):
            value = value.take(rows, mode="clip")
            if value.itemsize == 1:
                value = settled(value)
        return Column(value, stop, trace)


def pick(value: Any, rows: Array) -> Any:
    return value.take(rows, mode="clip") if isinstance(value, ndarray) else value


def settled(mask: Any) -> Mask:
    if not isinstance(mask, ndarray):
        return bool(mask)
    if mask[0]:  # argmin and argmax stop at the first that differs
        return mask if mask.argmin() else True
    return mask if mask.argmax() else False


def collapsed(codes: Codes) -> Codes:
    if isinstance(codes, ndarray) and codes[0] == codes[-1] and not (codes != codes[0]).argmax():
        return int(codes[0])
    return codes


def both(left: Mask, right: Mask) -> Mask:
    if left is True or right is False:
        return right
    return left if right is True or left is False else settled(left & right)


def either(left: Mask, right: Mask) -> Mask:
    if left is False or right is True:
        return right
    return left if right is False or left is True else settled(left | right)


def negated(mask: Mask) -> Mask:
    return ~mask if isinstance(mask, ndarray) else not mask


def unless(mask: Mask, other: Mask) -> Mask:
    if other is False or mask is False:
        return mask
    if other is True or other is mask:
        return False
    return ~other if mask is True else settled(mask > other)


def nonzero(codes: Codes) -> Mask:
    return settled(codes != 0) if isinstance(codes, ndarray) else bool(codes)


def only(mask: Mask, codes: Codes) -> Codes:
    """Return `codes` in the rows of `mask`, and 0 in the others."""
    if mask is True:
        return codes
    if mask is False or not (isinstance(codes, ndarray) or codes):
        return 0
    return mask.view(np.uint8) * _typed(codes)


def union(many: Iterable[Codes]) -> Codes:
    """Join codes, of which no row has two that differ."""
    constant, arrays = 0, {}
    for codes in many:
        if isinstance(codes, ndarray):
            arrays[id(codes)] = codes
        else:
            constant |= codes
    if not arrays:
        return constant
    result, *others = arrays.values()
    for other in others:
        result = result | other
    return result | _typed(constant) if constant else result


def _typed(codes: Codes) -> Any:
    """Return the codes as an array of the narrowest type that holds them."""
    return codes if isinstance(codes, ndarray) else _as_array(codes)


@lru_cache(maxsize=4096)
def _as_array(codes: int) -> Array:
    return np.array([codes], np.min_scalar_type(codes))


class Stops:
    """Numbers the reasons for which rows have no value."""

    def __init__(self) -> None:
        self._codes: dict[Stop, int] = {}
        self.by_code: dict[int, Stop] = {}

    def code(self, stop: Stop) -> int:
        code = self._codes.setdefault(stop, len(self._codes) + 1)
        self.by_code[code] = stop
        return code

    def combined(self, first: Codes, second: Codes) -> Codes:
        if second is first or not (isinstance(second, ndarray) or second):
            return first
        if not (isinstance(first, ndarray) or first):
            return second
        if not (isinstance(first, ndarray) or isinstance(second, ndarray)):
            return self.code(combined([self.by_code[first], self.by_code[second]]))
        first, second = np.broadcast_arrays(_typed(first), _typed(second))
        result = np.maximum(first, second)
        least = np.minimum(first, second)
        rows = np.flatnonzero((least != 0) & (least != result))
        if len(rows):
            size = len(self.by_code) + 1
            pairs, which = distinct(first.take(rows).astype(np.intp) * size + second.take(rows))
            codes = [self.combined(*divmod(pair, size)) for pair in pairs]
            result = result.astype(np.min_scalar_type(len(self.by_code)), copy=False)
            result[rows] = np.array(codes).take(which)
        return result


def distinct(numbers: Array) -> tuple[list[int], Array]:
    """The whole numbers that occur, and for each row which of them it has."""
    if numbers.max(initial=0) > 16 * len(numbers):
        found, which = np.unique(numbers, return_inverse=True)
        return found.tolist(), which
    numbers = numbers.astype(np.intp, copy=False)
    occurs = np.bincount(numbers) > 0
    return np.flatnonzero(occurs).tolist(), (np.cumsum(occurs) - 1).take(numbers)


def merged_values(pieces: Sequence[tuple[Mask, Any]], size: int, rows_of: Callable[[Array], Array]) -> Any:
    """Each piece has a value for every row, or only for those of its mask. Other rows get any value."""
    if not pieces:
        return NAN
    if len(pieces) == 1 and _is_whole(pieces[0][1], size):
        return pieces[0][1]
    # Copying and then writing by position beats numpy.where, which mispredicts on mixed rows.
    whole = [piece for piece in pieces if _is_whole(piece[1], size)]
    fixed = [piece for piece in whole if not isinstance(piece[1], ndarray)]
    if len(fixed) > 1:
        result, done = _looked_up(fixed), fixed
    else:
        done = [max(whole, key=_row_count, default=(False, NAN))]
        result = np.full(size, done[0][1], float)
    for mask, value in pieces:
        if not any(mask is other for other, _ in done):
            rows = rows_of(mask)
            result[rows] = pick(value, rows) if _is_whole(value, size) else value
    return result


def _looked_up(pieces: Sequence[tuple[Mask, Any]]) -> Array:
    positions = union(only(mask, at) for at, (mask, _) in enumerate(pieces))
    return np.asarray(np.array([value for _, value in pieces], float).take(positions, mode="clip"))


def _row_count(piece: tuple[Mask, Any]) -> int:
    return int(np.count_nonzero(piece[0]))


def _is_whole(value: Any, size: int) -> bool:
    return not isinstance(value, ndarray) or len(value) == size
