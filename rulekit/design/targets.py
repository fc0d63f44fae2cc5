"""What a typed value is read as: its words, its units and its bounds. Errors have no place."""

import math
import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property

from rulekit.design import units
from rulekit.design.numbers import DecimalMark
from rulekit.design.spellings import Scale
from rulekit.design.typed import folded, shown, tidy
from rulekit.files.errors import InputError, suggest
from rulekit.library.quantity import finer_name
from rulekit.library.vocabulary import Quantity, Scalar

_FLAG_WORDS = {
    "true": ("yes", "y", "t", "1", "1.0", "on", "x",
             "✓", "✔", "○", "wahr", "ja", "vrai", "oui", "はい", "有", "あり"),
    "false": ("no", "n", "f", "0", "0.0", "off", "none",
              "falsch", "nein", "faux", "non", "いいえ", "無", "なし"),
}  # fmt: skip


@dataclass(frozen=True)
class Target:
    """What a value is read as, and the keys of the design that it fills."""

    name: str
    keys: tuple[str, ...]
    quantity: Quantity | None = None  # None for text
    marks: Sequence[str] = ()
    synonyms: Mapping[str, Sequence[str]] = field(default_factory=dict)
    separate: bool = False
    range_end: str = ""  # "lower" or "upper", where a range may be given
    unsigned: str = ""  # why a minus sign may be dropped
    scale: Scale | None = None
    may_be_negative: bool = False  # whatever its bounds: the sign is settled with the whole design

    @property
    def described(self) -> str:
        title = self.quantity.title if self.quantity else ""
        return f"{self.name} ({title})" if title else self.name

    @cached_property
    def _meanings(self) -> dict[str, list[str]]:
        """Return the choices that each word may mean."""
        choices = self.quantity.choices if self.quantity else ()
        meanings: dict[str, list[str]] = {}
        for choice in choices or _FLAG_WORDS:
            words = (*self.synonyms.get(choice, ()), *(() if choices else _FLAG_WORDS[choice]))
            for word in {_word_key(word) for word in words}:
                meanings.setdefault(word, []).append(choice)
        return {**meanings, **{_word_key(choice): [choice] for choice in self._choices or _FLAG_WORDS}}

    @property
    def _choices(self) -> tuple[str, ...]:
        return (*self.quantity.choices, *dict(self.quantity.finer)) if self.quantity else ()

    def filled(self, key: str, value: Scalar) -> dict[str, Scalar]:
        """Return the keys that a value fills. A finer choice also gives the shared choice above it."""
        under = dict(self.quantity.finer).get(value) if self.quantity and isinstance(value, str) else None
        return {key: under, finer_name(key, under): value} if under else {key: value}

    def knows(self, typed: object) -> bool:
        """Tell whether `typed` is a word for a choice, or for yes or no."""
        return _word_key(typed) in self._meanings

    def word(self, typed: object) -> Scalar:
        choices = self._choices
        if typed in choices:
            return str(typed)
        meant = self._meanings.get(_word_key(typed), [])
        if len(meant) == 1:
            return meant[0] if choices else meant[0] == "true"
        if meant:
            raise InputError(f"{self.name} '{shown(typed)}' is ambiguous", fix=f"Write {' or '.join(meant)}")
        listed = f"Use one of {', '.join(choices)}" if choices else "Write true or false"
        fix = f"{suggest(shown(typed), choices)} {listed}".strip()
        raise InputError(f"{self.name} cannot be '{shown(typed)}'", fix=fix)

    def factor(self, unit: str) -> float | None:
        """Return the factor from `unit` to the quantity's own; None if it is not a unit of this quantity."""
        if self.quantity is None or not self.quantity.is_numeric:
            return 1.0 if units.is_no_unit(unit) else None
        words = tidy(unit).casefold().replace("(", " ").replace(")", " ").strip()
        for mark in sorted((tidy(mark).casefold() for mark in self.marks), key=len, reverse=True):
            for rest in (words.removeprefix(mark), words.removesuffix(mark)):
                if rest != words and (found := units.factor(rest.strip(" ,"), self.quantity.unit)):
                    return found
        return units.factor(unit, self.quantity.unit)

    def number(self, typed: object, readings: Mapping[str, float], decimal: DecimalMark) -> float:
        """Return the reading of a number that is meant, if it is a possible value."""
        if len(readings) == 1:
            return self.checked(typed, *readings.values())
        written = "," if "," in tidy(typed) else "."
        as_decimal, as_thousands = readings[written], readings["." if written == "," else ","]
        if written == (decimal or "."):
            return self.checked(typed, as_decimal)
        if self._fault(as_thousands) or self._fault(as_decimal):
            return self.checked(typed, as_decimal if self._fault(as_thousands) else as_thousands)
        if decimal in (".", ",") and (self._usual(as_thousands) or not self._usual(as_decimal)):
            return as_thousands
        whole, fraction = re.findall(r"(\d+)[.,](\d{3})", tidy(typed))[0]
        raise InputError(
            f"{self.name} is '{shown(typed)}', which is ambiguous: the "
            f"{'comma' if written == ',' else 'point'} may be a decimal mark or separate thousands",
            fix=f"Write {whole}{fraction} or {whole}.{fraction}0",
        )

    def checked(self, typed: object, number: float) -> float:
        number = abs(number) if self.unsigned else number
        if fault := self._fault(number):
            raise InputError(f"{self.described} is {shown(typed)}", fix=f"It must be {fault}")
        return number + 0.0  # no negative zero

    def _fault(self, number: float) -> str:
        if not math.isfinite(number):
            return "a finite number"
        if self.quantity and self.quantity.kind == "integer" and not number.is_integer():
            return "a whole number"
        size = abs(number) if self.may_be_negative else number
        bound = self.quantity.impossible(size) if self.quantity else ""
        return f"{bound} {self.quantity.unit}".strip() if bound and self.quantity else ""

    def _usual(self, number: float) -> bool:
        usual = self.quantity.range if self.quantity else None
        return usual is not None and usual[0] <= number <= usual[1]


def _word_key(typed: object) -> str:
    text = shown(typed) if isinstance(typed, float) else tidy(typed)
    # Folding drops signs and points, which would make 1 of -1 and of 0.1.
    return text if text[-1:].isdigit() else folded(text).replace("iz", "is")
