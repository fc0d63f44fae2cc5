"""Gathers the values that a file gives, in any format, into a design."""

from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, replace
from pathlib import PurePath

from rulekit.design.conversions import convert
from rulekit.design.fields import Field, OtherScale
from rulekit.design.input_tables import read_rows
from rulekit.design.model import Design, Reported
from rulekit.design.names import names_of
from rulekit.design.numbers import DecimalMark
from rulekit.design.targets import Target
from rulekit.design.typed import shown
from rulekit.files.errors import InputError
from rulekit.formula.reference import Reference
from rulekit.library.vocabulary import Quantity, Scalar, Vocabulary

Place = int | str | None


@dataclass(frozen=True)
class TypedInput:
    field: Field
    typed: object
    place: Place


@contextmanager
def located(file: str, place: Place, key: str = "") -> Iterator[None]:
    """Add the place to an error that has none."""
    try:
        yield
    except InputError as error:
        raise type(error)(
            error.problem, file=file, place=place, fix=error.fix, key=error.key or key
        ) from None


def assemble(
    entries: Iterable[TypedInput],
    vocabulary: Vocabulary,
    decimal: DecimalMark,
    file: str,
    unnamed: str = "",
    warnings: Iterable[str] = (),
    in_table: bool = False,
) -> Design:
    """Return the design that the entries give. A table's value on another scale is only reported."""
    entries, warnings = list(entries), tuple(warnings)
    try:
        return _assembled(entries, vocabulary, decimal, file, unnamed, warnings, in_table)
    except InputError as error:
        if not any(entry.field.side for entry in entries):
            raise
        # Values by side that disagree as a reduction may agree as a drive that raises the speed.
        exchanged = [_other_side(entry, vocabulary) for entry in entries]
        note = f"The {vocabulary.part_names[-1]} is taken as the input, as only then do the values agree."
        try:
            return _assembled(exchanged, vocabulary, decimal, file, unnamed, (*warnings, note), in_table)
        except InputError:
            raise error from None


def _other_side(entry: TypedInput, vocabulary: Vocabulary) -> TypedInput:
    if not entry.field.side:
        return entry
    other = next(part for part in vocabulary.part_names if part != entry.field.side)
    return replace(entry, field=names_of(vocabulary).of_part(entry.field, other))


def _assembled(
    entries: Sequence[TypedInput],
    vocabulary: Vocabulary,
    decimal: DecimalMark,
    file: str,
    unnamed: str,
    warnings: Sequence[str],
    in_table: bool,
) -> Design:
    values, sources, left_out = _gathered(entries, vocabulary, decimal, file, in_table)
    places = {key: entry.place for key, entry in sources.items() if entry.place is not None}
    assumed = {key: text for key, entry in sources.items() if (text := entry.field.assumption(entry.typed))}
    if values.pop("format", "1") not in ("1", "1.0"):
        problem = "its format is not one that this version reads"
        raise InputError(problem, file=file, place=places.get("format"), fix="Use 'format: 1'", key="format")
    try:
        reported = _reported(_section(values, "reported."), vocabulary)
        signs = list(_read_signs(values, vocabulary))
        made = convert(values, vocabulary)
        _set_implied(values, vocabulary)
    except InputError as error:
        raise InputError(
            error.problem, file=file, place=places.get(error.key), fix=error.fix, key=error.key
        ) from None
    places.update({key: places[source] for key, (source, _) in made.items() if source in places})
    details = {key: str(value) for key, value in _section(values, "project.").items()}
    given = {key: float(value) for key, value in _section(values, "given.").items()}
    name = values.pop("name", "") or details.get("id") or unnamed or PurePath(file).stem or "Design"
    example = bool(values.pop("example", False))
    notes = [*warnings, *left_out, *signs, *assumed.values(), *(note for _, note in made.values())]
    notes += [sources[source].field.note for source, _ in made.values()]
    said = tuple(dict.fromkeys(filter(None, notes)))
    return Design(str(name), values, given, details, example, file, places, said, assumed, reported)


def _gathered(
    entries: Iterable[TypedInput], vocabulary: Vocabulary, decimal: DecimalMark, file: str, in_table: bool
) -> tuple[dict[str, Scalar], dict[str, TypedInput], list[str]]:
    """Return the values by key, the entry that gave each, and a warning for each entry left out."""
    values: dict[str, Scalar] = {}
    sources: dict[str, TypedInput] = {}
    left_out: list[str] = []
    # A value for all the parts comes first, so that a part's own replaces it.
    for entry in sorted(entries, key=lambda entry: -len(entry.field.keys)):
        with located(file, entry.place, entry.field.keys[0]):
            quantity, first_key = entry.field.quantity, entry.field.keys[0]
            if quantity and quantity.index:
                raise InputError(f"{first_key} is counted by the rules", fix="Remove it")
            try:
                if quantity and quantity.columns:
                    table = read_rows(entry.typed, Reference.of(first_key).name, vocabulary)
                    read: dict[str, Scalar] = {Reference.of(first_key).name: table}
                    left_out += table.remarks
                else:
                    read = entry.field.values(entry.typed, decimal)
            except OtherScale as error:
                if not in_table:
                    raise
                left_out.append(f"{error.problem}, so it is left out. {error.fix}.")
                continue
            for key, value in read.items():
                first = sources.get(key)
                if first and len(first.field.keys) == len(entry.field.keys) and values[key] != value:
                    where = f"line {first.place}" if isinstance(first.place, int) else first.place
                    raise InputError(
                        f"{key} is '{shown(entry.typed)}' here, but '{shown(first.typed)}' "
                        + (f"at {where}" if where else f"as '{shown(first.field.label)}'"),
                        fix="Keep one of the two",
                    )
                values[key], sources[key] = value, entry
    return values, sources, left_out


def _set_implied(values: dict[str, Scalar], vocabulary: Vocabulary) -> None:
    for key in [key for key, value in values.items() if value]:
        for flag in vocabulary.implied_by(key):
            if not values.setdefault(flag, True):
                title = vocabulary.inputs[Reference.of(key).name].title
                problem = f"{flag} is false, but the design gives the {title}"
                raise InputError(problem, fix="Remove one of the two", key=flag)


def _read_signs(values: dict[str, Scalar], vocabulary: Vocabulary) -> Iterator[str]:
    """Drop each minus sign that stands for a flag, set the flag, and yield a note that says so."""
    for flag, sign in names_of(vocabulary).spellings.negative.items():
        negative = [key for key in sign.keys if float(values.get(key, 0)) < 0]
        if sign.keys[0] in negative and not values.setdefault(flag, True):
            problem = f"{flag} is false, but {sign.keys[0]} is negative"
            raise InputError(problem, fix="Correct one of the two", key=flag)
        for key in negative:
            if not values.get(flag):
                with located("", None, key):
                    Target(key, (key,), vocabulary.find(key)).checked(values[key], float(values[key]))
            values[key] = -float(values[key])
            yield sign.note


def _reported(texts: dict[str, Scalar], vocabulary: Vocabulary) -> Reported | None:
    if not texts:
        return None
    program = str(texts.pop("program", "Another program"))
    factors = tuple(str(texts.pop("factors", "")).replace(",", " ").split())
    values = {}
    for name, text in texts.items():
        key, base = f"reported.{name}", Reference.of(name).name
        with located("", None, key):
            if base not in vocabulary.quantities or name not in vocabulary.full_names(base):
                raise InputError(f"'{shown(key)}' is not a quantity that rules work out", fix="Remove it")
            target = Target(key, (key,), Quantity(title=""))
            values[name] = float(Field(key, (target,)).values(text, ".")[key])
    return Reported(program, values, factors)


def _section(values: dict[str, Scalar], prefix: str) -> dict[str, Scalar]:
    return {key.removeprefix(prefix): values.pop(key) for key in list(values) if key.startswith(prefix)}
