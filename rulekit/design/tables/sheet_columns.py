"""Tells which columns of a data sheet hold the values and the units."""

from collections.abc import Sequence
from dataclasses import dataclass

from rulekit.design.fields import Field
from rulekit.design.names import Names
from rulekit.design.numbers import parse_number, range_end
from rulekit.design.typed import folded, shown, tidy
from rulekit.files.errors import InputError

_HEADINGS = {
    "value": ("value", "values", "data", "common", "both", "input", "wert", "値", "数値"),
    "unit": ("unit", "units", "uom", "einheit", "単位"),
}


@dataclass(frozen=True)
class Columns:
    """What a row of headings says of the rows under it."""

    values: dict[int, str]  # the part of each column of values, or nothing
    unit: int | None
    width: int
    by_side: bool = False  # headed "Input" and "Output", which does not say which part is which


def headed_columns(
    cells: dict[int, object],
    width: int,
    label_columns: Sequence[int],
    earlier: Columns | None,
    names: Names,
    exchanged: bool,
) -> Columns | None:
    """Return the columns that a row heads, or None if it is not a row of headings."""
    labels = (names.find(tidy(cells[column])) for column in label_columns if column in cells)
    if len(cells) < 2 or any(found and found.quantity for found in labels):
        return None
    headings = {column: cell for column, cell in cells.items() if column not in label_columns}
    parts = {column: found for column, cell in headings.items() if (found := names.headed(cell))[0]}
    if any(not is_side for _, is_side in parts.values()) and len(parts) > len(names.vocabulary.part_names):
        parts = {column: found for column, found in parts.items() if not found[1]}
    parts = parts if len({part for part, _ in parts.values()}) > 1 else {}
    by_side = bool(parts) and all(is_side for _, is_side in parts.values())
    order = names.vocabulary.part_names
    meant = dict(zip(order, order[::-1] if exchanged and by_side else order, strict=True))

    def under(kind: str) -> list[int]:
        words = set(map(folded, (*_HEADINGS[kind], *names.spellings.headings.get(kind, ()))))
        return [column for column, cell in headings.items() if folded(cell) in words]

    values = dict.fromkeys(under("value"), "") | {column: meant[part] for column, (part, _) in parts.items()}
    if not values:
        return None
    unit = next(iter(under("unit")), None)
    if earlier:  # its headings still hold where this row is silent
        values |= {column: part for column, part in earlier.values.items() if column not in cells}
        unit = earlier.unit if unit is None and earlier.unit not in cells else unit
    return Columns(values, unit, max(width, earlier.width if earlier else 0), by_side)


def unheaded_columns(
    cells: dict[int, object], found: Field, label_columns: Sequence[int], names: Names
) -> Columns:
    """Return the columns of a row of name, value and unit, or of name, unit and value."""
    first = min(label_columns)
    rest = {
        column: tidy(cell) for column, cell in cells.items() if column > first and column not in label_columns
    }
    unit, values = None, list(rest)
    if found.is_numeric:
        values = [
            column
            for column, text in rest.items()
            if (parse_number(text) or range_end(text, "lower")) and (text == "1" or not found.fits(text))
        ]
        unit = next((column for column in rest if column not in values), None)
        if not values and unit is not None and not found.fits(rest[unit]):
            values = [unit]  # text where the number should be
            unit = None
    elif found.related and len(rest) > 1 and found.fits(rest[max(rest)]):
        unit = values.pop()  # an amount under a flag's label
    if len(values) > 1 and (found.is_numeric or len(found.keys) > 1):
        parts = " and ".join(names.vocabulary.part_names)
        raise InputError(
            f"'{shown(found.label)}' has several values, in columns with no known heading",
            fix=f"Head them {parts or 'Value'}, quote a decimal comma, or give several designs one a row",
        )
    return Columns(dict.fromkeys(values[:1], ""), unit, max(cells) + 1)
