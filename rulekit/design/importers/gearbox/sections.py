"""One level of a gearbox file: the whole, a mode, a stage, a mesh, a gear or a shaft."""

from collections.abc import Collection, Iterable, Iterator, Mapping
from dataclasses import dataclass
from typing import Any

from rulekit.design.typed import shown
from rulekit.design.values import read_value
from rulekit.files.errors import InputError, suggest
from rulekit.files.yaml_file import YamlFile
from rulekit.library.vocabulary import Quantity, Scalar


def choice_of(title: str, choices: Iterable[str]) -> Quantity:
    return Quantity(title=title, kind="choice", choices=tuple(choices))


def quoted(names: Iterable[str]) -> str:
    """Return "'a', 'b' and 'c'"."""
    *others, last = (f"'{name}'" for name in names)
    return f"{', '.join(others)} and {last}" if others else last


@dataclass(frozen=True)
class Section:
    document: YamlFile
    path: tuple[str, ...]
    data: Mapping[str, Any]

    def __contains__(self, name: str) -> bool:
        return self.data.get(name) is not None

    @property
    def name(self) -> str:
        return self.path[-1] if self.path else ""

    def key(self, name: str) -> str:
        return ".".join((*self.path, str(name)))

    def line(self, name: str = "") -> int:
        return self.document.line((*self.path, name))

    def error(self, name: str, problem: str, fix: str) -> InputError:
        return InputError(
            problem, file=self.document.file, place=self.line(name), fix=fix, key=self.key(name)
        )

    def own_error(self, problem: str, fix: str) -> InputError:
        """Return an error of the whole section."""
        key = ".".join(self.path)
        return InputError(problem, file=self.document.file, place=self.line(), fix=fix, key=key)

    def child(self, name: str) -> "Section":
        """An empty section where the file has none."""
        data = self.data.get(name) or {}
        if not isinstance(data, dict):
            raise self.error(
                name, f"'{self.key(name)}' must be a set of 'key: value' lines", "Indent them under it"
            )
        return Section(self.document, (*self.path, name), data)

    def required(self, name: str, quantity: Quantity) -> Scalar:
        if name not in self:
            raise self.error(name, f"'{self.key(name)}' ({quantity.title.lower()}) is missing", "Add it")
        try:
            return read_value(name, self.data[name], quantity)
        except InputError as error:
            raise self.error(name, error.problem, error.fix) from None

    def optional(self, name: str, quantity: Quantity) -> Scalar | None:
        return self.required(name, quantity) if name in self else None

    def number(self, name: str, quantity: Quantity) -> float | None:
        return float(self.required(name, quantity)) if name in self else None

    def named(self, name: str, most: int, fix: str) -> list["Section"]:
        """Return the sections under a key, to which the user gives names."""
        entries = self.data.get(name)
        if not isinstance(entries, dict) or not 0 < len(entries) <= most:
            raise self.error(name, f"'{self.key(name)}' must hold 1 to {most} named {name}", fix)
        listed = Section(self.document, (*self.path, name), {str(key): entries[key] for key in entries})
        for own in listed.data:
            if "." in own or not own.strip():
                raise listed.error(own, f"the name '{shown(own)}' is empty or holds a full stop", "Rename it")
        return [listed.child(own) for own in listed.data]

    def references(self, name: str, known: Collection[str], kind: str, count: int | None = None) -> list[str]:
        """Return the names that a key gives: one name, a list of names, or the keys below it."""
        value = self.data.get(name)
        names = [str(item) for item in value] if isinstance(value, list | tuple | dict) else [str(value)]
        names = [] if value is None else names
        for own in names:
            if own not in known:
                fix = suggest(own, known, f"Use {quoted(known)}" if known else f"Describe the {kind} first")
                raise self.error(name, f"'{self.key(name)}' names '{shown(own)}', which is not a {kind}", fix)
        if len(set(names)) < len(names):
            raise self.error(name, f"'{self.key(name)}' names one {kind} twice", "Correct one of the names")
        if count is not None and len(names) != count:
            wanted, form = (f"one {kind}", "NAME") if count == 1 else (f"two {kind}s", "[FIRST, SECOND]")
            raise self.error(name, f"'{self.key(name)}' must name {wanted}", f"Write it as '{name}: {form}'")
        return names

    def allow(self, known: Collection[str], misplaced: Mapping[str, str]) -> None:
        """`misplaced` says what to do about keys that are valid elsewhere."""
        for name in (name for name in self.data if name not in known):
            if name in misplaced:
                raise self.error(name, f"'{self.key(name)}' cannot be set here", misplaced[name])
            raise self.error(
                name, f"'{self.key(name)}' is not a known key", suggest(str(name), known, "Remove it")
            )

    def leaves(self, prefix: str = "") -> Iterator[tuple[str, object, int]]:
        """Every value below it, with its dotted name and its line."""
        for name, value in self.data.items():
            if isinstance(value, dict):
                yield from self.child(name).leaves(f"{prefix}{name}.")
            elif value is not None:
                yield f"{prefix}{name}", value, self.line(name)
