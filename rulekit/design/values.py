"""Turns what a user typed into the value of one quantity, which need not be a design's input."""

from rulekit.design.fields import Field
from rulekit.design.targets import Target
from rulekit.library.vocabulary import Quantity, Scalar


def read_value(name: str, typed: object, quantity: Quantity) -> Scalar:
    """Return a typed value of a quantity. Raises InputError without a place; the caller adds it."""
    return Field(name, (Target(name, (name,), quantity),)).values(typed)[name]
