"""Designs given as keys and values: YAML, JSON, or a mapping from Python."""

import json
from collections.abc import Iterator, Mapping
from contextlib import suppress
from pathlib import PurePath
from typing import Any

from rulekit.design.assembly import TypedInput, assemble, located
from rulekit.design.model import Design
from rulekit.design.names import names_of
from rulekit.design.numbers import DecimalMark, decimal_mark
from rulekit.design.settings import SETTINGS, example_warnings
from rulekit.design.typed import folded, shown, tidy
from rulekit.files.errors import InputError
from rulekit.files.yaml_file import MAX_DEPTH, Key, YamlFile, parse_yaml
from rulekit.formula.reference import Reference
from rulekit.library.vocabulary import Vocabulary

_MOST_CHARACTERS_NUMBERED = 200_000


def design_from(
    data: Mapping[str, Any],
    vocabulary: Vocabulary,
    file: str = "",
    places: Mapping[str, int | str] | None = None,
    unnamed: str = "",
) -> Design:
    """Return the design in a mapping. `places` holds the line of each key, by its dotted path."""
    for key in (key for key in ("stages", "shafts") if isinstance(data.get(key), Mapping)):
        fix = "Use rate, explain, approve or sweep on it, or write one of its meshes as a design"
        raise InputError(f"is a file of {key}, and one design is needed here", file=file, fix=fix)
    names, entries = names_of(vocabulary), []
    inputs = {key: value for key, value in data.items() if key not in SETTINGS or key in vocabulary.inputs}
    for label, typed, unit in flat_items(inputs, file):
        place = (places or {}).get(label)
        if _is_empty(typed) and (names.part(label) or folded(label) in ("given", "project", "reported")):
            continue
        with located(file, place, label):
            if Reference.of(label).name.isdigit() and typed is None:
                raise InputError("a decimal comma inside { } splits the number in two", fix="Use a point")
            if names.part(label) or folded(label) == "given":
                raise InputError(f"'{shown(label)}' holds no keys", fix="Indent 'key: value' lines under it")
            field = names.field(label).in_unit(unit)
        if not _is_empty(typed):
            entries.append(TypedInput(field, typed, place))
    # A point is the syntax of these formats, so it says nothing of what its author means by a comma.
    mark = decimal_mark(entry.typed for entry in entries if entry.field.is_numeric)
    decimal: DecimalMark = "," if mark == "," else ""
    return assemble(entries, vocabulary, decimal, file, unnamed, example_warnings(data))


def _is_empty(typed: object) -> bool:
    return typed is None or (isinstance(typed, str) and not tidy(typed))


def flat_items(
    data: Mapping[str, Any], file: str, path: tuple[str, ...] = ()
) -> Iterator[tuple[str, object, str]]:
    """Yield each value with its dotted key, and its unit if that is stated apart."""
    if len(path) > MAX_DEPTH:
        raise _too_deep(file)
    for key, value in data.items():
        label = ".".join((*path, str(key)))
        if not isinstance(value, Mapping):
            yield label, value, ""
        elif set(value) == {"value", "unit"}:
            yield label, value["value"], str(value["unit"] or "")
        else:
            yield from flat_items(value, file, (*path, str(key)))


def _too_deep(file: str) -> InputError:
    return InputError(f"is nested deeper than the limit of {MAX_DEPTH} levels", file=file, fix="Flatten it")


def designs_in(document: YamlFile, vocabulary: Vocabulary) -> Iterator[Design | InputError]:
    """Yield a document's designs: one, a list of them, or such a list under `designs`."""
    data, file = document.data, document.file
    start: Key = ()
    if isinstance(data, dict) and isinstance(data.get("designs"), list):
        for key in data:
            if key not in ("designs", "name") and (key, shown(data[key])) != ("format", "1"):
                problem = f"'{shown(key)}: {shown(data[key])}' cannot be used together with 'designs'"
                raise document.error((key,), problem, "Give it in each design")
        data, start = data["designs"], ("designs",)
    listed = isinstance(data, list)
    items = {(*start, index): item for index, item in enumerate(data)} if listed else {start: data}
    if not any(item and isinstance(item, dict) for item in items.values()):
        problem = "this is not a design file" if data else "is empty"
        raise document.error((), problem, "Write 'key: value' lines, as 'rulekit new' does")
    depth = len(start) + listed
    places: dict[Key, dict[str, int | str]] = {key: {} for key in items}
    for path, line in document.lines.items():
        places.get(path[:depth], {})[".".join(map(str, path[depth:]))] = line
    for number, (key, item) in enumerate(items.items(), 1):
        try:
            if not isinstance(item, dict):
                raise InputError(
                    "this is not a design", file=file, place=places[key].get(""), fix="Remove it"
                )
            unnamed = f"{PurePath(file).stem} {number}" if listed else ""
            yield design_from(item, vocabulary, file, places[key], unnamed)
        except InputError as error:
            error.place = error.place or (f"design {number}" if listed else "")
            yield error


def parse_json(text: str, file: str) -> YamlFile:
    def unique(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
        result: dict[str, Any] = {}
        for key, value in pairs:
            if key in result:
                raise InputError(f"'{shown(key)}' is set twice", file=file, fix="Keep one of the two")
            result[key] = value
        return result

    try:
        document = YamlFile(file, json.loads(text, object_pairs_hook=unique, parse_int=float, strict=False))
    except json.JSONDecodeError as error:
        raise InputError(
            f"is not valid JSON ({error.msg.lower()}, at character {error.colno})",
            file=file,
            place=error.lineno,
            fix="Use straight double quotes, decimal points, no comments, and no comma after the last item",
        ) from None
    except RecursionError:
        raise _too_deep(file) from None
    _check_depth(document.data, file)
    if len(text) < _MOST_CHARACTERS_NUMBERED:
        with suppress(InputError):  # nearly all JSON is YAML, whose parser knows the lines
            document.lines = parse_yaml(text.expandtabs(), file).lines
    return document


def _check_depth(data: object, file: str, depth: int = 0) -> None:
    if depth > MAX_DEPTH:
        raise _too_deep(file)
    for child in data.values() if isinstance(data, dict) else data if isinstance(data, list) else ():
        if isinstance(child, dict | list):
            _check_depth(child, file, depth + 1)
