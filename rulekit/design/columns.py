"""Many designs as one array for each key. Any row that is not plain is read as a single design would be."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, field
from typing import Any, NamedTuple

import numpy as np

from rulekit.design.cells import ODD, Array, Cells, as_number, read_cells, read_texts
from rulekit.design.conversions import convert_columns
from rulekit.design.fields import Field
from rulekit.design.model import Design
from rulekit.design.names import names_of
from rulekit.design.numbers import DecimalMark
from rulekit.files.errors import InputError
from rulekit.formula.reference import Reference
from rulekit.library.quantity import finer_name
from rulekit.library.vocabulary import Quantity, Vocabulary

GIVEN = "given."
_ANY_NUMBER = Quantity.model_construct(title="given value")


class Supplied(NamedTuple):
    """The values of one key and the rows that give it; each is a scalar where all rows are alike."""

    value: Any
    present: Any


@dataclass
class ReadRows:
    size: int
    numbers: dict[str, Array] = field(default_factory=dict)  # NaN where a row is silent
    names: list[str] = field(default_factory=list)  # none where the table has no such column
    errors: dict[int, str] = field(default_factory=dict)
    warnings: dict[str, None] = field(default_factory=dict)

    @classmethod
    def joined(cls, parts: Sequence["ReadRows"]) -> "ReadRows":
        whole = cls(0)
        for key in dict.fromkeys(key for part in parts for key in part.numbers):
            pieces = [part.numbers.get(key, np.broadcast_to(np.nan, part.size)) for part in parts]
            whole.numbers[key] = np.concatenate(pieces)
        for part in parts:
            whole.names += part.names
            whole.errors |= {whole.size + row: text for row, text in part.errors.items()}
            whole.warnings |= part.warnings
            whole.size += part.size
        return whole

    @property
    def columns(self) -> dict[str, Supplied]:
        """Return the columns to rate. A bad row takes a good row's values, so it needs no path of its own."""
        if not 0 < len(self.errors) < self.size:
            return {key: _supplied(numbers) for key, numbers in self.numbers.items()}
        rows = np.arange(self.size)
        rows[list(self.errors)] = next(row for row in range(self.size) if row not in self.errors)
        return {key: _supplied(numbers.take(rows)) for key, numbers in self.numbers.items()}

    def set_rows(self, found: Iterable[tuple[int, Design | InputError]], vocabulary: Vocabulary) -> None:
        rows = dict(found)
        if not rows:
            return
        good = np.ones(self.size, bool)
        good[list(rows)] = False
        self.numbers = {key: np.where(good, numbers, np.nan) for key, numbers in self.numbers.items()}
        for row, design in rows.items():
            if isinstance(design, InputError):
                self.errors[row] = str(InputError(design.problem, place=design.place, fix=design.fix))
                continue
            if (table := vocabulary.table_input) in design.inputs:
                title = vocabulary.inputs[table].title.lower()
                problem = f"the design has a {title}, which a table of designs cannot hold"
                fix = "Rate this design with 'rulekit rate'"
                self.errors[row] = str(InputError(problem, place=design.places.get(table), fix=fix))
                continue
            for key, value in design_cells(design).items():
                if key not in self.numbers:
                    self.numbers[key] = np.full(self.size, np.nan)
                self.numbers[key][row] = as_number(value, vocabulary.find(key) or _ANY_NUMBER)
            self.warnings.update(dict.fromkeys(_general(text, vocabulary) for text in design.warnings))

    def without(self, rows: Sequence[int]) -> "ReadRows":
        kept = np.delete(np.arange(self.size), rows)
        return ReadRows(
            len(kept),
            {key: numbers.take(kept) for key, numbers in self.numbers.items()},
            [self.names[row] for row in kept.tolist()] if self.names else [],
            {int(kept.searchsorted(row)): text for row, text in self.errors.items()},
            self.warnings,
        )


def design_cells(design: Design) -> dict[str, Any]:
    return {**design.inputs, **{GIVEN + key: value for key, value in design.given.items()}}


def _supplied(numbers: Array) -> Supplied:
    first = numbers[0]
    if first == numbers[-1] and not (numbers != first).any():
        return Supplied(first, True)
    present = numbers == numbers
    return Supplied(numbers, bool(present.all()) or (present if present.any() else False))


def _general(warning: str, vocabulary: Vocabulary) -> str:
    """Return a stand-in's note without one row's figures, so that it is said once for the table."""
    notes = (stand_in.note for stand_in in names_of(vocabulary).spellings.stand_ins.values())
    return next((note for note in notes if note and warning.endswith(note)), warning)


def possible_keys(fields: Iterable[Field | None], vocabulary: Vocabulary) -> list[str]:
    """Return the keys that these columns can fill, in whatever unit their cells are."""
    stand_ins = names_of(vocabulary).spellings.stand_ins
    keys = [
        key
        for heading in fields
        if heading
        for target in (*heading.named, *heading.related)
        for key in target.keys
    ]
    for key in list(keys):
        part, name, _ = Reference.of(key)
        if name in stand_ins and not key.startswith(GIVEN):
            keys.append(str(Reference(part, stand_ins[name].gives)))
        if name in vocabulary.inputs and not key.startswith(GIVEN):
            keys += [finer_name(key, under) for _, under in vocabulary.inputs[name].finer]
            keys += vocabulary.implied_by(key)
    return list(dict.fromkeys(keys))


def read_columns(
    columns: Sequence[tuple[Field, Cells]], size: int, vocabulary: Vocabulary, decimal: DecimalMark
) -> tuple[ReadRows, Array]:
    """Return the plain rows as arrays, and a mask of the rows that are still to be read singly."""
    read, odd, texts = ReadRows(size), np.zeros(size, bool), {}
    # A column for all the parts comes first, so that a part's own replaces it.
    for heading, cells in sorted(columns, key=lambda column: -len(column[0].keys)):
        if heading.quantity is None:
            texts[heading.keys[0]] = words = read_texts(heading, cells)
            refused: Callable[[object], bool] = _is_other_format if heading.keys == ("format",) else _is_none
            odd |= np.fromiter(map(refused, words), bool, size)
            continue
        numbers = read_cells(heading, cells, decimal)
        odd |= numbers == ODD
        if heading.quantity.columns or heading.quantity.index or heading.quantity.implies:
            odd |= ~np.isnan(numbers)
        if (note := heading.note or heading.assumption(0.0)) and np.isfinite(numbers).any():
            read.warnings[note] = None
        for key in heading.keys:
            under = read.numbers.get(key)
            read.numbers[key] = numbers if under is None else np.where(np.isnan(numbers), under, numbers)
    read.numbers.pop("example", None)
    if names := [texts[key] for key in ("name", "project.id") if key in texts]:
        read.names = [first or second or "" for first, second in zip(names[0], names[-1], strict=True)]
    for key, numbers in read.numbers.items():
        stand_in = names_of(vocabulary).spellings.stand_ins.get(Reference.of(key).name)
        if stand_in and stand_in.note and not key.startswith(GIVEN) and not np.isnan(numbers).all():
            read.warnings[stand_in.note] = None
    if read.numbers:
        with np.errstate(all="ignore"):
            odd |= convert_columns(read.numbers, vocabulary)
    return read, odd


def _is_none(word: object) -> bool:
    return word is None


def _is_other_format(word: object) -> bool:
    return word not in ("", "1", "1.0")
