"""The fields of a form for a design, in rows and groups."""

from collections.abc import Collection, Mapping
from dataclasses import dataclass, field

from rulekit.formula.symbols import symbol_of
from rulekit.library.quantity import finer_name
from rulekit.library.vocabulary import Quantity, Vocabulary

Typed = Mapping[str, str]


@dataclass(frozen=True)
class FieldRow:
    name: str
    quantity: Quantity
    keys: tuple[str, ...]  # of its fields: one, or one for each part
    parts: tuple[str, ...] = ()

    @property
    def symbol(self) -> str:
        return short_symbol(self.quantity.symbol or self.name) if self.quantity.is_numeric else ""


@dataclass(frozen=True)
class FieldGroup:
    title: str
    usual: list[FieldRow] = field(default_factory=list)
    optional: list[FieldRow] = field(default_factory=list)
    section: str = ""  # the key of the part of an assembly that it describes
    edits: Mapping[str, str] = field(default_factory=dict)  # the label of each edit that it offers


def short_symbol(name: str) -> str:
    """Return an input's symbol, or nothing where it would only repeat the title in words."""
    return "" if symbol_of(name).is_words else name


def finer_inputs(vocabulary: Vocabulary) -> dict[str, str]:
    """Return each input that holds a finer choice, with the input above it."""
    inputs = vocabulary.inputs.items()
    return {finer_name(name, under): name for name, quantity in inputs for _, under in quantity.finer}


def with_finer_choices(name: str, quantity: Quantity, needed: Collection[str]) -> Quantity:
    """Return an input with the finer choices that are needed among its own, so that one field takes both."""
    finer = [word for word, under in quantity.finer if finer_name(name, under) in needed]
    return quantity.model_copy(update={"choices": (*quantity.choices, *finer)}) if finer else quantity
