"""Turns what a user typed into the value of one quantity, which need not be a design's input."""

from rulekit.design.fields import Field
from rulekit.design.targets import Target
from rulekit.library.vocabulary import Quantity, Scalar


def read_value(name: str, typed: object, quantity: Quantity) -> Scalar:
    """Return a typed value of a quantity. Raises InputError without a place; the caller adds it."""
    return read_filled(name, name, typed, quantity)[name]


def read_filled(name: str, key: str, typed: object, quantity: Quantity) -> dict[str, Scalar]:
    """Return the keys that a value typed for `key` fills, which are two for a finer choice."""
    return Field(name, (Target(name, (key,), quantity),)).values(typed)
