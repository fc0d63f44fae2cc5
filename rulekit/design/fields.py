"""One key, column or data sheet row: what its label names, and how to read its values."""

import datetime
import re
import unicodedata
from dataclasses import dataclass, replace
from decimal import Decimal
from functools import cached_property
from numbers import Real
from typing import Any

from rulekit.design import units
from rulekit.design.numbers import DecimalMark, TypedNumber, nominal, parse_number, range_end
from rulekit.design.targets import Target
from rulekit.design.typed import MAX_CELL_LENGTH, folded, is_blank, shown, tidy
from rulekit.files.errors import InputError
from rulekit.library.vocabulary import Quantity, Scalar

_BETWEEN_PARTS = re.compile(r"\|| / ")
_BARE_NUMBER = re.compile(r"-?[0-9]+(?:\.(?:[0-9]{1,2}|[0-9]{4,}))?")
_CONTROL = re.compile(r"[\x00-\x1f\x7f-\x9f\ud800-\udfff\ufffe\uffff]")


class OtherScale(InputError):
    """A value on another standard's scale. A table reports it and goes on."""


@dataclass(frozen=True)
class Field:
    label: str
    named: tuple[Target, ...]  # several where only a unit can tell which is meant
    related: tuple[Target, ...] = ()  # what a value becomes when its unit is not of the named kind
    unit: str = ""  # from the label, or from a unit row or column
    paired: str = ""  # a word such as "speed", where the label does not itself say whose it is
    side: str = ""  # the part that is usually on the side that the label names
    note: str = ""  # what is assumed in reading the label so
    context: str = ""  # remarks beside the value, which may name its scale

    @property
    def keys(self) -> tuple[str, ...]:
        return self.named[0].keys

    @property
    def quantity(self) -> Quantity | None:
        return self.named[0].quantity

    @property
    def is_numeric(self) -> bool:
        return self.quantity is not None and self.quantity.is_numeric

    @cached_property
    def plain(self) -> bool:
        """Tell whether a bare number is enough."""
        return len(self.named) == 1 and not self.named[0].separate and not self._other_scale("")

    def scaled(self, numbers: Any) -> Any:
        """Return a bare number, or an array of them, in the quantity's own unit."""
        return _scaled(numbers, self._factor)

    @cached_property
    def _factor(self) -> float:
        return self.named[0].factor(self.unit) or 1.0

    def fits(self, unit: str) -> bool:
        return bool(self._fitting(unit))

    def _fitting(self, unit: str) -> tuple[Target, ...]:
        named = tuple(target for target in self.named if target.factor(unit))
        return named or tuple(target for target in self.related if target.factor(unit))[:1]

    def in_unit(self, unit: str) -> "Field":
        """Return this field with its numbers in `unit`. Raises InputError for a unit of another kind."""
        if units.is_no_unit(unit) or not (self.is_numeric or (self.related and self.fits(unit))):
            return self
        if self.named[0].scale and not self.fits(unit) and self.names_scale(unit):
            return replace(self, context=f"{self.context} {unit}")
        whole = f"{self.unit} {unit}".strip()
        whole = whole if self.fits(whole) else unit
        fitting = self._fitting(whole)
        if not fitting:
            raise InputError(
                f"'{shown(unit)}' is not a unit of {self.named[0].described}", fix=self._advice(unit)
            )
        if self.unit and whole == unit and fitting[0].factor(self.unit) != fitting[0].factor(unit):
            raise InputError(
                f"'{shown(self.label)}' has a second unit, {shown(unit)}", fix="Keep one of the two"
            )
        others = tuple(target for target in (*self.named, *self.related) if target not in fitting)
        return replace(self, named=fitting, related=others, unit=whole)

    def names_scale(self, text: str) -> bool:
        scale = self.named[0].scale
        return bool(scale and (scale.own.search(text) or scale.other.search(text)))

    def _other_scale(self, typed: object) -> bool:
        """Tell whether the value is on another scale. Its own words count first, then its label's."""
        scale = self.named[0].scale
        texts = map(tidy, (typed, self.label, self.context)) if scale else ()
        telling = next(filter(self.names_scale, texts), "")
        return bool(scale and telling and not scale.own.search(telling))

    def assumption(self, typed: object) -> str:
        """Return what was assumed in reading a value, or nothing."""
        target = self.named[0]
        has_tolerance = self.is_numeric and isinstance(typed, str) and ("±" in typed or "+/-" in typed)
        if not (target.range_end or target.unsigned or target.scale or has_tolerance) or isinstance(
            typed, list | tuple
        ):
            return ""
        text = tidy(typed)
        if target.range_end and (end := range_end(text, target.range_end)):
            return (
                f"'{shown(self.label)}' is given as {shown(typed)}. "
                f"Its {target.range_end} end, {end}, is assumed."
            )
        if has_tolerance:
            return f"'{shown(self.label)}' is given as {shown(typed)}. Its nominal value is assumed."
        if target.unsigned and (number := parse_number(text)) and min(number.readings.values()) < 0:
            return f"The minus sign of '{shown(self.label)}' is not used. {target.unsigned}"
        scale = target.scale
        if (
            scale
            and scale.doubtful.search(self.label)
            and not scale.own.search(f"{self.label} {self.context} {text}")
        ):
            return f"'{shown(self.label)}' names no standard, and {scale.title} is assumed. {scale.advice}."
        return ""

    def _advice(self, unit: str) -> str:
        return units.advice(unit, self.quantity.unit if self.quantity else "")

    def read(self, cell: object, decimal: DecimalMark = "") -> dict[str, Scalar]:
        """Return the values in a table's cell by key, and nothing for a blank."""
        return {} if is_blank(cell) else self.values(cell, decimal)

    def values(self, typed: object, decimal: DecimalMark = "") -> dict[str, Scalar]:
        name = self.named[0].name
        if isinstance(typed, str) and len(typed) > MAX_CELL_LENGTH:
            raise InputError(
                f"{name} is longer than the limit of {MAX_CELL_LENGTH} characters", fix="Shorten it"
            )
        pieces = _BETWEEN_PARTS.split(typed) if isinstance(typed, str) and len(self.keys) > 1 else typed
        if isinstance(pieces, list | tuple) and len(pieces) == len(self.keys) > 1:
            read = [self._value(piece, decimal) for piece in pieces]
            filled = (target.filled(target.keys[index], value) for index, (target, value) in enumerate(read))
            return {key: value for values in filled for key, value in values.items()}
        target, value = self._value(typed, decimal)
        if target.separate:
            raise InputError(f"{name} does not say whose it is", fix=f"Give {' and '.join(target.keys)}")
        return {name: held for key in target.keys for name, held in target.filled(key, value).items()}

    def _value(self, typed: object, decimal: DecimalMark) -> tuple[Target, Scalar]:
        target = self.named[0]
        if isinstance(typed, list | tuple | dict):
            raise InputError(f"{target.name} holds several values", fix="Give one")
        if target.quantity is None:
            return target, _text(typed)
        if not target.quantity.is_numeric:
            amount = self.related and not target.knows(typed) and parse_number(tidy(typed))
            if amount and amount.unit and self.fits(amount.unit):
                return replace(self, named=self.related, related=())._value(typed, decimal)
            if amount and self.related[0].quantity:
                fix = f"Write true or false, or the amount with its unit, {self.related[0].quantity.unit}"
                raise InputError(f"{target.name} cannot be '{shown(typed)}'", fix=fix)
            return target, target.word(typed)
        if target.scale and self._other_scale(typed):
            raise OtherScale(
                f"'{shown(self.label)}' is '{shown(typed)}', "
                f"which is not a number on the scale of {target.scale.title}",
                fix=target.scale.advice,
            )
        if self.plain and _is_bare_number(typed):
            return target, target.checked(typed, self.scaled(float(str(typed))))
        number = self._number(typed)
        # The value's own unit overrides the label's, unless the two make one: `Ra 32` under `µin`.
        unit = next(filter(self.fits, (f"{number.unit} {self.unit}", number.unit)), None)
        if unit is None:
            raise InputError(
                f"{target.described} is '{shown(typed)}', which is not a number in one of its units",
                fix=self._advice(number.unit),
            )
        target, *others = self._fitting(unit)
        if others:
            meant = " or ".join(other.name for other in (target, *others))
            raise InputError(f"'{shown(self.label)}' is ambiguous", fix=f"Name it {meant}")
        if number.sign_in_doubt and target.quantity and not target.quantity.impossible(-1e-9):
            raise InputError(
                f"{target.described} is '{shown(typed)}', which may be positive or negative",
                fix="Write it with + or - in front, and without brackets",
            )
        factor = target.factor(unit) or 1.0
        readings = {mark: _scaled(value, factor) for mark, value in number.readings.items()}
        return target, target.number(typed, readings, decimal)

    def _number(self, typed: object) -> TypedNumber:
        target = self.named[0]
        if isinstance(typed, datetime.date | datetime.time | datetime.timedelta):
            raise InputError(
                f"{target.described} is a date or time ({typed})",
                fix="Format the cell as a number and type the value again",
            )
        if isinstance(typed, Real | Decimal) and not isinstance(typed, bool):
            try:
                return TypedNumber({"": float(typed)}, "")
            except (OverflowError, ValueError):
                raise InputError(f"{target.described} is out of range", fix="Write a finite number") from None
        # A leading apostrophe or ="..." is a spreadsheet's way to keep a number as text.
        text = re.sub(r"""^(?:'|=(?="))?(["']?)(.*)\1$""", r"\2", tidy(typed))
        number = parse_number((target.range_end and range_end(text, target.range_end)) or nominal(text))
        # Only a mark or a scale's name leads a number: M10 is not ten metres.
        targets = (*self.named, *self.related)
        leading = (
            word for other in targets if other.quantity for word in ("", other.quantity.unit, *other.marks)
        )
        if number is None or folded(number.prefix) not in map(folded, leading):
            unit = f", in {self.unit or self.quantity.unit}" if self.quantity and self.quantity.unit else ""
            raise InputError(
                f"{target.described} is '{shown(typed)}', which is not a number", fix=f"Write a number{unit}"
            )
        return number


def _is_bare_number(typed: object) -> bool:
    """Tell whether a number can be read in only one way. Three decimals could be thousands."""
    return isinstance(typed, float) or (isinstance(typed, str) and _BARE_NUMBER.fullmatch(typed) is not None)


def _scaled(numbers: Any, factor: float) -> Any:
    return numbers if factor == 1 else units.rounded(numbers * factor)


def _text(typed: object) -> str:
    if isinstance(typed, datetime.datetime) and typed.time() == datetime.time():
        typed = typed.date()
    text = f"{typed:.15g}" if isinstance(typed, float) else str(typed)
    return unicodedata.normalize("NFC", _CONTROL.sub("", " ".join(text.split())))
