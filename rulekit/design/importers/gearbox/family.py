"""A family: one gearbox with several sets of gears, each at several input speeds."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from rulekit.design.importers.gearbox import bundled_gearboxes, document_of, is_gearbox
from rulekit.design.importers.gearbox.reader import read_gearbox
from rulekit.design.importers.gearbox.sections import Section
from rulekit.design.members import Assembly
from rulekit.files.errors import InputError, suggest
from rulekit.files.yaml_file import MAX_DEPTH, Key, YamlFile
from rulekit.library.vocabulary import Vocabulary

MAX_RATIOS, MAX_SPEEDS = 30, 12


@dataclass(frozen=True)
class Variant:
    number: int  # its place in the file, from 1
    ratio: float
    assemblies: tuple[Assembly, ...]  # one for each speed of the family


@dataclass(frozen=True)
class Family:
    base: Assembly
    speeds: tuple[float, ...]
    variants: tuple[Variant, ...]  # by rising ratio


def load_family(source: Mapping[str, object] | str | Path, vocabulary: Vocabulary) -> Family:
    """Return the family in a gearbox file, a shipped example, or a mapping shaped like the file."""
    document, file = document_of(source, vocabulary), "" if isinstance(source, Mapping) else str(source)
    if document is None and not Path(file).exists():
        fix = suggest(file, bundled_gearboxes(), "Give a gearbox file, or the example reduction-family")
        raise InputError("there is no such file or example gearbox", file=file, fix=fix)
    if document is None or not is_gearbox(document, vocabulary) or not document.data.get("family"):
        fix = "Add 'family', with its 'speeds' and 'ratios', to a gearbox file, as in reduction-family"
        raise InputError("describes no family", file=file, fix=fix)
    family = Section(document, (), document.data).child("family")
    family.allow({"speeds", "ratios"}, {})
    outside = YamlFile(document.file, {**document.data, "family": None}, document.lines)
    base = read_gearbox(outside, vocabulary)
    listed = _listed(family, "speeds", MAX_SPEEDS, "Write 'speeds: [750, 1000]', in rpm")
    speed = vocabulary.inputs["n_1"].model_copy(update={"title": "Input speed"})
    typed = (Section(document, family.path, {"speeds": own}) for own in listed)
    speeds = tuple(sorted({float(own.required("speeds", speed)) for own in typed}))
    variants = []
    fix = "Start each with '- ', and give the keys that it changes"
    for place, changes in enumerate(_listed(family, "ratios", MAX_RATIOS, fix)):
        if not isinstance(changes, dict):
            raise document.error(
                ("family", "ratios", place), "a ratio must be a set of 'key: value' lines", fix
            )
        changed = _changed(outside, changes, ("family", "ratios", place))
        try:
            assemblies = tuple(read_gearbox(changed, vocabulary, own) for own in speeds)
        except InputError as error:
            raise in_variant(error, place + 1) from None
        variants.append(Variant(place + 1, assemblies[0].ratio or 1.0, assemblies))
    return Family(base, speeds, tuple(sorted(variants, key=lambda variant: variant.ratio)))


def in_variant(error: InputError, number: int) -> InputError:
    """Return an error that says which ratio of the family it is about."""
    problem = f"in ratio {number} of the family, {error.problem}"
    return InputError(problem, file=error.file, place=error.place, fix=error.fix, key=error.key)


def _listed(family: Section, name: str, most: int, fix: str) -> list[Any]:
    items = family.data.get(name)
    if not isinstance(items, list | tuple) or not 0 < len(items) <= most:
        raise family.error(name, f"'{family.key(name)}' must list 1 to {most} {name}", fix)
    return list(items)


def _changed(document: YamlFile, changes: Mapping[str, Any], start: Key) -> YamlFile:
    """Return the file with some keys changed. A changed key keeps the line of its change, for messages."""
    data, lines = dict(document.data), dict(document.lines)
    for written, path, value in _leaves(changes, start, ()):
        if len(path) > MAX_DEPTH:
            raise document.error(
                written, f"a key has more than the limit of {MAX_DEPTH} levels", "Correct it"
            )
        home = data
        for depth, name in enumerate(path[:-1], 1):
            lines.setdefault(path[:depth], document.line(written))
            inner = home.get(name)
            home[name] = dict(inner) if isinstance(inner, dict) else {}
            home = home[name]
        home[path[-1]], lines[path] = value, document.line(written)
    return YamlFile(document.file, data, lines)


def _leaves(
    changes: Mapping[str, Any], written: Key, path: tuple[str, ...]
) -> Iterator[tuple[Key, tuple[str, ...], object]]:
    for key, value in changes.items():
        own = (*path, *str(key).split("."))
        if isinstance(value, dict):
            yield from _leaves(value, (*written, key), own)
        else:
            yield (*written, key), own, value
