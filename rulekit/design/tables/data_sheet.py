"""A data sheet: names down the page, each with its value or a value for each part, and its unit."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, field, replace

from rulekit.design.assembly import TypedInput, assemble, located
from rulekit.design.fields import Field
from rulekit.design.labels import without_brackets
from rulekit.design.model import Design
from rulekit.design.names import Names, UnknownName
from rulekit.design.numbers import decimal_mark, parse_number
from rulekit.design.tables.grid import Grid, column_letters, filled, is_number
from rulekit.design.tables.sheet_columns import Columns, headed_columns, unheaded_columns
from rulekit.design.tables.unread import Unread, refuse_lookalikes
from rulekit.design.typed import folded, shown, tidy
from rulekit.design.units import is_no_unit, is_unit
from rulekit.files.errors import InputError

MAX_ROWS = 5000

_SECTIONS = ("given", "project", "reported")
_NAME_AND_VALUE = re.compile(r"(.+?)(?: ?[:=] ?| (?=[+-]?[0-9]))(.+)")
_LONGEST_SYMBOL = 2  # of those that mean many things, such as m


@dataclass
class _Reader:
    grid: Grid
    names: Names
    label_columns: Sequence[int]  # the most telling first
    exchanged: bool = False  # the columns headed by side hold the other part each
    columns: Columns | None = None
    section: str = ""  # a part, `given` or `project`, from a row that holds only that word
    entries: list[TypedInput] = field(default_factory=list)
    by_symbol: list[tuple[TypedInput, int, str]] = field(default_factory=list)  # whose words are not known
    by_side: list[tuple[TypedInput, int, str]] = field(default_factory=list)  # "Output speed" under a part
    qualified: list[tuple[InputError, int, str]] = field(default_factory=list)  # as in "Power (%)"
    warnings: list[str] = field(default_factory=list)
    unread: list[Unread] = field(default_factory=list)
    unread_columns: set[int] = field(default_factory=set)
    has_sides: bool = False

    def read_all(self) -> None:
        for count, (line, cells) in enumerate(self.grid.rows()):
            if count >= MAX_ROWS and filled(cells):
                raise InputError(
                    f"the data sheet is longer than the limit of {MAX_ROWS} rows",
                    file=self.grid.file,
                    place=self.grid.place(line),
                    fix="Keep one design in a sheet",
                )
            self.read(line, cells)
        named = {entry.field.keys for entry in self.entries}
        for entry, line, words in self.by_symbol:
            if entry.field.keys in named:
                self.warn(line, f"'{shown(words)}' is not a known key, and is ignored.")
            else:
                self.entries.append(entry)
        self.settle_sides()
        given = {key for entry in self.entries for key in entry.field.keys}
        for error, line, label in self.qualified:
            found = self.names.find(without_brackets(label))
            if not (found and given.issuperset(found.keys)):
                raise error
            self.warn(line, f"'{shown(label)}' is not a known key, and is ignored.")

    def read(self, line: int, row: Sequence[object]) -> None:
        cells = filled(row)
        if not cells:
            return
        if columns := headed_columns(
            cells, len(row), self.label_columns, self.columns, self.names, self.exchanged
        ):
            self.columns, self.section = columns, ""
            self.has_sides |= columns.by_side
            return
        taken = {*self.columns.values, self.columns.unit} if self.columns else set()
        labels = [
            tidy(cells[column]) for column in self.label_columns if column in cells and column not in taken
        ]
        is_known = any(map(self.names.find, labels))
        first = tidy(next(iter(cells.values())))
        if first.startswith("#") and not (is_known and re.fullmatch(r"#\d*|# ?of .*", first)):
            return
        values = [cell for column, cell in cells.items() if column > min(self.label_columns)]
        unvalued = self.columns is not None and not cells.keys() & self.columns.values.keys()
        alone = len({tidy(cell) for cell in cells.values()}) == 1
        if not is_known and (alone or unvalued):
            self.read_title(line, first, [] if alone else values, bool(labels))
            return
        try:
            with located(self.grid.file, self.grid.place(line)):
                self.read_values(line, cells, labels or [""])
        except UnknownName as unknown:
            self.unread += [Unread(label, values, self.grid.place(line)) for label in labels]
            if self.entries or self.columns or any(map(self.is_value, values)):  # or it is part of the title
                self.warn(line, f"{unknown.problem}, and is ignored. {unknown.fix}")
        except InputError as error:
            if is_known or not labels:
                raise
            self.qualified.append((error, line, labels[0]))

    def is_value(self, cell: object) -> bool:
        inputs = self.names.vocabulary.inputs
        worded = (self.names.target("", name) for name in inputs if not inputs[name].is_numeric)
        return is_number(cell) or any(target.knows(cell) for target in worded)

    def read_title(self, line: int, text: str, others: Sequence[object], is_label: bool) -> None:
        """Read a row with no value in its place: a section's title, a note, or an input out of place."""
        joined = _NAME_AND_VALUE.fullmatch(text) if not others else None
        found = joined and self.names.find(joined[1])
        if joined and self.is_value(joined[2]):
            self.unread.append(Unread(joined[1], [joined[2]], self.grid.place(line)))
        if found and found.quantity:
            self.warn(line, f"'{shown(text)}' is ignored. Give the name and the value a cell each.")
        elif any(map(is_number, others)):
            self.unread.append(Unread(text, others, self.grid.place(line)))
            self.warn(line, f"'{shown(text)}' is not a known key, and is ignored.")
        elif is_label or self.columns is None:
            self.section = folded(text) if folded(text) in _SECTIONS else self.names.part(text)

    def unknown_words(self, labels: Sequence[str]) -> str:
        """Return a row's unknown name if only a short symbol beside it is known, as in "Mass, m"."""
        known = [label for label in labels if self.names.find(label)]
        is_short = known and all(len(label) <= _LONGEST_SYMBOL and label.isascii() for label in known)
        return next((label for label in labels if label not in known), "") if is_short else ""

    def warn(self, line: int, text: str) -> None:
        place = self.grid.place(line)
        self.warnings.append(f"{place[0].upper()}{place[1:]}: {text}")

    def field_of(self, labels: Sequence[str], part: str) -> Field:
        prefix = f"{self.section}." if self.section in _SECTIONS else ""
        part = part or ("" if prefix else self.section)
        found = []
        for label in labels:
            section, _, rest = label.partition(".")
            if folded(section) in _SECTIONS and rest:
                prefix, label = f"{folded(section)}.", rest
            scope, dot, name = label.rpartition(".") if prefix == "given." else ("", "", label)
            named = self.names.find(prefix + label)
            if part and named and not any(map(self.names_a_part, labels)):
                named = self.names.by_number(named)
            if part and named and named.paired:
                named = self.names.of_part(named, part)
            elif part and prefix in ("", "given."):
                named = self.names.find(f"{prefix}{scope}{dot}{part}.{name}") or named
                named = named and replace(named, label=label)
            if named:
                found.append(named)
        if not found:
            return self.names.field(labels[0])
        found.sort(key=lambda named: len(named.named))
        for other in found[1:]:
            if not prefix and not any(target.keys == found[0].keys for target in other.named):
                pair = self.names.spellings.paired.get(found[0].paired or other.paired, ())
                if (
                    not part
                    and {*found[0].keys, *other.keys} <= set(pair)
                    and not (found[0].paired and other.paired)
                ):
                    return (found[0] if other.paired else other).in_unit(found[0].unit or other.unit)
                raise InputError(
                    f"'{shown(found[0].label)}' names {found[0].named[0].name}, "
                    f"but '{shown(other.label)}' names {other.named[0].name}",
                    fix="Correct or remove one of the two",
                )
        return next((named for named in found if named.unit and named.keys == found[0].keys), found[0])

    def names_a_part(self, label: str) -> bool:
        """Tell whether a label says in words whose value it is, as "n2" and "Output speed" do not."""
        found = self.names.find(label)
        return bool(found and not self.names.by_number(found).paired)

    def read_values(self, line: int, cells: dict[int, object], labels: Sequence[str]) -> None:
        general = self.field_of(labels, "")
        columns = self.columns or unheaded_columns(cells, general, self.label_columns, self.names)
        beyond = [tidy(cell) for column, cell in cells.items() if self.grid.text and column >= columns.width]
        if beyond and (columns.unit is not None or beyond[0].isdigit() or not general.fits(beyond[0])):
            raise InputError("has more cells than there are headings", fix="Quote a value that holds a comma")
        others = {
            column: tidy(cell)
            for column, cell in cells.items()
            if column not in (*columns.values, *self.label_columns, columns.unit)
        }
        parts = {column: part for column, part in columns.values.items() if column in cells}
        self.report_others(line, others, general, bool(parts))
        if general.paired and len(parts) > 1 and len({tidy(cells[column]) for column in parts}) == 1:
            parts = {min(parts): ""}  # a merged cell says nothing of whose value it is
        if len(parts) > 1 and (span := self.span(general, [cells[column] for column in parts])):
            cells, parts = {**cells, min(parts): span}, {min(parts): ""}
        for column, part in parts.items():
            found = self.field_of(labels, part)
            # With no heading for units, any cell that holds one is taken.
            loose = (text for text in others.values() if found.fits(text) and not is_no_unit(text))
            unit = next(loose, "") if columns.unit is None else tidy(cells.get(columns.unit, ""))
            if (words := self.unknown_words(labels)) and not found.fits(unit):
                raise UnknownName(f"'{shown(words)}' is not a known key")
            self.report_owner(line, found, part)
            found = replace(found, context=" ".join([*labels, *others.values()]))
            entry = TypedInput(found.in_unit(unit), cells[column], self.grid.place(line, column))
            if words:
                self.by_symbol.append((entry, line, words))
            elif found.side and (part or self.section):
                self.by_side.append((entry, line, part or self.section))
            else:
                self.entries.append(entry)

    def span(self, general: Field, values: Sequence[object]) -> str:
        """Return the parts' differing numbers as a range, for an input that has one value for all."""
        if not general.quantity or general.quantity.each or not general.named[0].range_end:
            return ""
        sizes = {
            min(number.readings.values())
            for value in values
            if (number := parse_number(tidy(value))) and not number.unit and len(number.readings) == 1
        }
        return f"{min(sizes):.10g}-{max(sizes):.10g}" if len(sizes) == len(values) else ""

    def report_owner(self, line: int, found: Field, part: str) -> None:
        """Warn where a value's label suggests one part and its column another."""
        parts, key = self.names.vocabulary.part_names, found.keys[0]
        pair = next((pair for pair in self.names.spellings.paired.values() if key in pair), None)
        owner = parts[pair.index(key)] if pair else key.partition(".")[0]
        if part and owner in parts and owner != part:
            self.warn(
                line,
                f"'{shown(found.label)}' is taken as the {owner}'s, although it is in the {part}'s column.",
            )

    def report_others(self, line: int, others: dict[int, str], general: Field, has_value: bool) -> None:
        """Warn of values that stand outside the columns of values."""
        for column, text in others.items():
            beside = self.names.find(text) if len(text) > 3 and not is_unit(text) else None
            if beside and beside.quantity and beside.keys != general.keys and column + 1 in others:
                self.unread.append(Unread(text, [others[column + 1]], self.grid.place(line, column)))
                self.warn(line, f"'{shown(text)}' is ignored, as it is not in the column of names.")
            if column < min(self.label_columns):
                continue
            number = parse_number(text)
            is_worded = general.quantity and not general.is_numeric and general.named[0].knows(text)
            if not has_value and (is_worded or (number and general.fits(number.unit))):
                self.unread.append(Unread(general.label, [text], self.grid.place(line, column)))
                cause = "its column is not headed Value or with the name of a part"
                self.warn(line, f"{shown(text)} is ignored, as {cause}.")
            elif (
                (is_worded or is_number(text))
                and not general.fits(text)
                and column not in self.unread_columns
            ):
                self.unread_columns.add(column)
                self.warn(line, f"{shown(text)} is ignored, with all of column {column_letters(column)}.")

    def settle_sides(self) -> None:
        """Add the values labelled by side. Their column decides, unless it holds both sides' values."""
        sides = {(entry.field.keys, entry.field.side) for entry, _, _ in self.by_side}
        share_a_column = len(sides) > len({keys for keys, _ in sides})
        named = {entry.field.keys for entry in self.entries}
        for entry, line, part in self.by_side:
            found = entry.field
            if share_a_column or found.keys in named:
                self.entries.append(replace(entry, field=self.names.of_part(found, found.side)))
                continue
            self.entries.append(replace(entry, field=replace(found, side="")))
            if found.side != part:
                self.warn(line, f"'{shown(found.label)}' is taken as the {part}'s, as it is in that column.")

    def larger_first(self) -> bool:
        """Tell whether the first side's column holds the larger part."""
        sizes = {entry.field.keys: parse_number(tidy(entry.typed)) for entry in self.entries}
        parts = self.names.vocabulary.part_names
        found = [sizes.get((f"{part}.{self.names.spellings.smaller}",)) for part in parts]
        numbers = [abs(min(number.readings.values())) for number in found if number]
        return self.has_sides and numbers != sorted(numbers)


def data_sheet_design(grid: Grid, label_columns: Sequence[int], names: Names) -> Design:
    reader = _Reader(grid, names, label_columns)
    reader.read_all()
    if reader.larger_first():
        reader = _Reader(grid, names, label_columns, exchanged=True)
        reader.read_all()
        first = names.vocabulary.part_names[0]
        reader.warnings.append(
            f"The column with the smaller {names.spellings.smaller} is taken as the {first}'s."
        )
    numbers = [entry.typed for entry in reader.entries if entry.field.is_numeric]
    decimal = decimal_mark(numbers, "?" if grid.text and grid.text.delimiter != "," else "")
    warnings = (*grid.warnings, *(text.strip() for text in reader.warnings))
    design = assemble(
        reader.entries, names.vocabulary, decimal, grid.file, grid.sheet, warnings, in_table=True
    )
    refuse_lookalikes(reader.unread, design.inputs, names, grid.file)
    return design
