"""Reads what a sweep varies: `NAME=FROM:TO`, `NAME=FROM:TO:COUNT` or `NAME=A,B,C`."""

import math
from collections.abc import Collection, Sequence
from dataclasses import dataclass

from rulekit.design.values import read_finest, read_value, replacing
from rulekit.files.errors import InputError, suggest
from rulekit.formula.reference import Reference
from rulekit.library.vocabulary import Quantity, Scalar, Vocabulary

USUAL_COUNTS = (21, 11)  # along each axis, of one input and of two
MAX_POINTS = 2500
_FORMS = "Write NAME=FROM:TO, NAME=FROM:TO:COUNT or NAME=A,B,C"


@dataclass(frozen=True)
class SweptInput:
    name: str
    keys: tuple[str, ...]  # a name without its part sets every part
    quantity: Quantity
    values: tuple[Scalar, ...]  # numbers rise
    continuous: bool  # whether the values between them are meant too

    @property
    def numbers(self) -> list[float]:
        return [float(value) for value in self.values]

    def inputs_at(self, value: Scalar, stated: Collection[str]) -> dict[str, Scalar]:
        """Return the inputs that a value sets, in a design with the `stated` keys."""
        inputs: dict[str, Scalar] = {}
        for key in self.keys:
            inputs |= replacing(key, value, self.quantity, stated)
        return inputs


def read_axes(texts: Sequence[str], vocabulary: Vocabulary) -> list[SweptInput]:
    if not 1 <= len(texts) <= len(USUAL_COUNTS):
        raise InputError(f"a sweep varies one or two inputs, not {len(texts)}", fix=_FORMS)
    axes = [_axis(text, USUAL_COUNTS[len(texts) - 1], vocabulary) for text in texts]
    if len(axes) == 2 and set(axes[0].keys) & set(axes[1].keys):
        raise InputError(
            f"{axes[0].name} and {axes[1].name} vary the same input", fix="Vary two different ones"
        )
    if (points := math.prod(len(axis.values) for axis in axes)) > MAX_POINTS:
        raise InputError(f"the sweep has {points} points, above the limit of {MAX_POINTS}", fix="Use fewer")
    return axes


def _axis(text: str, count: int, vocabulary: Vocabulary) -> SweptInput:
    name, _, values = (piece.strip() for piece in text.partition("="))
    known = {key: vocabulary.full_names(key) for key in vocabulary.inputs}
    known |= {full: (full,) for names in known.values() for full in names}
    if not values:
        raise InputError(f"'{text:.60}' does not say which values to take", fix=_FORMS)
    if name not in known and vocabulary.find(name):
        fix = "A sweep varies inputs only. Set it under 'given' in the design, and rate each value"
        raise InputError(f"'{name:.60}' is a quantity that the rules work out", fix=fix)
    if name not in known:
        raise InputError(
            f"'{name:.60}' is not an input", fix=suggest(name, known, "Use a key of the design file")
        )
    quantity = vocabulary.inputs[Reference.of(name).name]
    if ":" not in values:
        listed = tuple(
            dict.fromkeys(read_finest(name, value.strip(), quantity) for value in values.split(","))
        )
        if len(listed) < 2:
            raise InputError(f"'{text:.60}' has only one value", fix=_FORMS)
        return SweptInput(
            name, known[name], quantity, tuple(sorted(listed)) if quantity.is_numeric else listed, False
        )
    if not quantity.is_numeric:
        listing = ",".join(quantity.choices or ("false", "true"))
        raise InputError(
            f"{name} is not a number, so it has no range", fix=f"List its values: {name}={listing}"
        )
    first, last, *rest = values.split(":", 2)
    if rest and not (rest[0].strip().isdecimal() and len(rest[0]) < 9 and 2 <= int(rest[0]) <= MAX_POINTS):
        raise InputError(
            f"in '{text:.60}' the count must be a whole number from 2 to {MAX_POINTS}", fix=_FORMS
        )
    low, high = sorted(float(read_value(name, end, quantity)) for end in (first, last))
    if low == high:
        raise InputError(f"'{text:.60}' has only one value", fix=_FORMS)
    steps, whole = (int(rest[0]) if rest else count) - 1, quantity.kind == "integer"
    spread = (low + (high - low) * step / steps for step in range(steps + 1))
    numbers = dict.fromkeys(float(round(value) if whole else f"{value:.10g}") for value in spread)
    return SweptInput(name, known[name], quantity, tuple(numbers), not whole)
