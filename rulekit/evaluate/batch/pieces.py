"""Cuts the form of a formula at its costly calls, so that formulas share what they have in common."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cached_property, lru_cache
from typing import Any

import numpy as np

from rulekit.evaluate.batch import sines
from rulekit.evaluate.batch.column import Array, pick
from rulekit.model.array_functions import ON_ARRAYS
from rulekit.model.compiler import CompiledForm, Form, function_of, operation_source
from rulekit.model.functions import FUNCTIONS

_FUNCTIONS = {**ON_ARRAYS, **sines.FASTER}
_COSTLY = frozenset(("sin", "cos", "tan", "atan"))  # and often repeated; keeping any other only costs memory
_CAN_FAIL = frozenset((*FUNCTIONS, "divide", "whole_power"))  # on floats, where arrays give an infinity


class Routine:
    """One object for one piece of code, whichever formula it came from."""

    def __init__(self, count: int, fast: str, careful: str) -> None:
        self._fast = function_of(count, fast, _FUNCTIONS)
        self._count, self._careful_source = count, careful

    @cached_property
    def _careful(self) -> Callable[..., Any]:
        """The same code, losing no infinity on the way, as 1/(1/0) would."""
        functions = {**_FUNCTIONS, "real": lambda value: value + 0.0 * value}
        return function_of(self._count, self._careful_source, functions)

    def __call__(self, *values: Any) -> Any:
        try:
            return self._fast(*values)
        except ArithmeticError:
            with np.errstate(all="ignore"):
                return self._careful(*values)


@dataclass(frozen=True)
class Piece:
    code: Routine
    operands: tuple["Piece | int", ...]  # a number stands for that argument of the formula


def arithmetic() -> np.errstate:
    """Return the state in which pieces must run."""
    return np.errstate(divide="raise", over="raise", invalid="ignore", under="ignore")


class Workspace:
    """Runs each piece of code once for the same arrays."""

    def __init__(self) -> None:
        # Holding the operands keeps their ids from being used again.
        self._known: dict[tuple[object, ...], tuple[Any, list[Any]]] = {}
        self._rows: dict[int, tuple[Array, Array]] = {}

    def rows_of(self, mask: Array) -> Array:
        known = self._rows.get(id(mask))
        if known is None:
            known = self._rows[id(mask)] = (mask.nonzero()[0], mask)
        return known[0]

    def value(self, piece: Piece, arguments: Sequence[Any], keep: bool = True) -> Any:
        operands = [
            arguments[operand] if isinstance(operand, int) else self.value(operand, arguments)
            for operand in piece.operands
        ]
        key = (piece.code, *map(id, operands))
        known = self._known.get(key)
        if known is None:
            known = (piece.code(*operands), operands)
            if keep:
                self._known[key] = known
        return known[0]

    def value_at(self, piece: Piece | int, arguments: Sequence[Any], rows: Array) -> Any:
        """Work a piece out for some rows only, picking from what is already known for all."""
        known = self._find(piece, arguments)
        if known is not None or isinstance(piece, int):
            return pick(known, rows)
        return piece.code(*[self.value_at(operand, arguments, rows) for operand in piece.operands])

    def _find(self, piece: Piece | int, arguments: Sequence[Any]) -> Any:
        if isinstance(piece, int):
            return arguments[piece]
        key = (piece.code, *[id(self._find(operand, arguments)) for operand in piece.operands])
        return self._known.get(key, (None,))[0]


@lru_cache(maxsize=50_000)
def piece_of(code: CompiledForm) -> Piece:
    return _cut(code.form)


def without_steady_parts(forms: Sequence[Form], unknown: int) -> tuple[list[Piece], list[Piece]]:
    """Return forms as pieces of the unknown and of their steady parts, which are returned too.

    An equation's steady parts are then worked out once, not in every step of its solution.
    """
    steady: list[Form] = []

    def moves(form: Form) -> bool:
        return form == ["argument", unknown] or any(isinstance(part, list) and moves(part) for part in form)

    def rewritten(form: Form) -> Form:
        if not moves(form):
            steady.extend([form] * (form not in steady))
            return ["argument", 1 + steady.index(form)]
        operation, *operands = form
        if operation == "argument":
            return ["argument", 0]
        if operation == "divide" and not moves(operands[1]):
            factors = operands[0][1:] if operands[0][0] == "multiply" else operands[:1]
            operation, operands = "multiply", [*factors, ["divide", ["number", 1, 1], operands[1]]]
        if (
            operation in ("add", "multiply")
            and len(fixed := [part for part in operands if not moves(part)]) > 1
        ):
            operands = [[operation, *fixed], *filter(moves, operands)]
        return [operation, *(rewritten(part) if isinstance(part, list) else part for part in operands)]

    return [_cut(rewritten(form)) for form in forms], list(map(_cut, steady))


def _cut(root: Form) -> Piece:
    operands: dict[Piece | int, str] = {}
    cuts: dict[int, Piece] = {}

    def source(form: Form, guard: str) -> str:
        if form[0] == "argument":
            return operands.setdefault(form[1], f"a{len(operands)}")
        if form[0] in _COSTLY and form is not root:
            piece = cuts.get(id(form)) or cuts.setdefault(id(form), _cut(form))
            return operands.setdefault(piece, f"a{len(operands)}")
        written = operation_source(_folded(form), lambda operand: source(operand, guard))
        return f"{guard}({written})" if guard and form[0] in _CAN_FAIL else written

    fast, careful = source(root, ""), source(root, "real")
    return Piece(_routine(len(operands), fast, careful), tuple(operands))


def _folded(form: Form) -> Form:
    """Write 3*a/10 as 0.3*a, which saves a pass. It moves only the last digit, and ties allow for that."""
    if form[0] != "divide":
        return form
    above, below = (side[1:] if side[0] == "multiply" else [side] for side in form[1:])
    if below[0][0] != "number" or above[0][0] not in ("number", "constant"):
        return form
    (kind, *top), (_, *bottom) = above[0], below[0]
    factor = (top[0] / top[1] if kind == "number" else top[0]) * bottom[1] / bottom[0]
    product = ["multiply", ["constant", factor], *above[1:]]
    return ["divide", product, ["multiply", *below[1:]]] if below[1:] else product


_routine = lru_cache(maxsize=50_000)(Routine)
