"""Rows and columns of a table that were not read: each is reported, and some refuse the design."""

from collections.abc import Collection, Sequence
from dataclasses import dataclass
from difflib import SequenceMatcher

from rulekit.design.fields import Field
from rulekit.design.labels import bracketed_words, without_brackets
from rulekit.design.names import Names
from rulekit.design.typed import folded, shown
from rulekit.design.units import is_unit
from rulekit.files.errors import InputError

_SHORTEST_WORD = 5  # in bytes, so that two Chinese characters are enough
_LIKE = 0.82


@dataclass(frozen=True)
class Unread:
    label: str
    values: Sequence[object]
    place: str


def refuse_lookalikes(unread: Sequence[Unread], given: Collection[str], names: Names, file: str) -> None:
    """Refuse a label that looks like an input which the design lacks, and which would be assumed."""
    spellings = names.spellings
    at_risk = {
        name
        for name, quantity in names.vocabulary.asked_inputs().items()
        if (quantity.default is not None or name in spellings.assumed)
        and not set(names.vocabulary.full_names(name)) <= set(given)
    }
    words = [(word, name) for word, name in names.words() if name in at_risk] if unread else []
    words = [(word, name) for word, name in words if len(word.encode()) >= _SHORTEST_WORD]
    for item in unread:
        label = folded(without_brackets(item.label))
        for word, name in words:
            if _is_like(word, label) and _could_give(item, names.field(name)):
                quantity = names.vocabulary.inputs[name]
                fallback = f"as {quantity.default} {quantity.unit}".strip() if quantity.default else ""
                raise InputError(
                    f"'{shown(item.label)}' is not read, but looks like {name} ({quantity.title}), "
                    f"which would then be assumed {fallback}".strip(),
                    file=file,
                    place=item.place,
                    fix=f"If it is that input, name it '{name}', with its value in a cell of its own. "
                    f"If it is not, give {name} too, or remove it",
                    key=name,
                )


def _is_like(word: str, label: str) -> bool:
    if word in label:
        return True
    matcher = SequenceMatcher(None, word, label)
    return matcher.real_quick_ratio() >= _LIKE and matcher.quick_ratio() >= _LIKE and matcher.ratio() >= _LIKE


def _could_give(item: Unread, field: Field) -> bool:
    """Tell whether the unit and a value suit the input: "Internal diameter 180" is no yes or no."""
    units = [word for word in bracketed_words(item.label) if is_unit(word)]
    if units and not any(map(field.fits, units)):
        return False
    for value in item.values:
        try:
            return bool(field.values(value))
        except InputError:
            continue
    return False
