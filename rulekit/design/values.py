"""Turns what a user typed into the value of one quantity, which need not be a design's input."""

from collections.abc import Collection

from rulekit.design.fields import Field
from rulekit.design.targets import Target
from rulekit.library.quantity import NOT_STATED, finer_name
from rulekit.library.vocabulary import Quantity, Scalar


def read_value(name: str, typed: object, quantity: Quantity) -> Scalar:
    """Return a typed value of a quantity. Raises InputError without a place; the caller adds it."""
    return read_filled(name, name, typed, quantity)[name]


def read_filled(name: str, key: str, typed: object, quantity: Quantity) -> dict[str, Scalar]:
    """Return the keys that a value typed for `key` fills, which are two for a finer choice."""
    return Field(name, (Target(name, (key,), quantity),)).values(typed)


def read_finest(name: str, typed: object, quantity: Quantity) -> Scalar:
    """Return a typed value as `read_value` does, but a finer choice as itself."""
    return list(read_filled(name, name, typed, quantity).values())[-1]


def replacing(key: str, value: Scalar, quantity: Quantity, stated: Collection[str]) -> dict[str, Scalar]:
    """Return the inputs that set `key` to a value. It replaces any finer choice among the `stated` keys."""
    finer = (finer_name(key, under) for _, under in quantity.finer)
    inputs: dict[str, Scalar] = {name: NOT_STATED for name in finer if name in stated}
    return inputs | Target(key, (key,), quantity).filled(key, value)
