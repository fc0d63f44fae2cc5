"""The names that all rule sets on one subject share: inputs, quantities and checks."""

from functools import cache, cached_property
from pathlib import Path
from typing import Literal, Self

from pydantic import PrivateAttr, model_validator

from rulekit.files.bundled import RULES
from rulekit.files.inputs import note_input
from rulekit.files.validation import Model, validated
from rulekit.files.yaml_file import read_yaml
from rulekit.formula.reference import Reference
from rulekit.library.bundled_cache import kept_words

Scalar = float | bool | str
DEFAULT_VOCABULARY = RULES / "vocabulary"


class Quantity(Model):
    title: str
    symbol: str = ""
    unit: str = ""
    kind: Literal["number", "integer", "flag", "choice"] = "number"
    choices: tuple[str, ...] = ()
    each: bool = False  # one value for each part
    topic: str = ""
    help: str = ""
    # What is plausible: comparisons cover this range, and an input outside it draws a warning.
    range: tuple[float, float] | None = None
    # What is possible: an input outside these bounds is refused, and a clause that leaves them is a defect.
    above: float | None = None
    at_least: float | None = None
    below: float | None = None
    at_most: float | None = None
    default: str | None = None  # used, and listed as assumed, where the design is silent
    example: str | None = None  # what a new design file starts with
    headline: bool = False  # shown in every rating
    load_exponent: float | None = None  # a check's utilisation grows as the load to this power

    @model_validator(mode="after")
    def _consistent(self) -> Self:
        if (self.kind == "choice") != bool(self.choices):
            raise ValueError("'kind: choice' and 'choices' go together: give both or neither")
        if self.range and self.range[0] > self.range[1]:
            raise ValueError("'range' must give its low end first")
        allowed = self.choices or (("true", "false") if self.kind == "flag" else ())
        if self.default is not None and allowed and self.default not in allowed:
            raise ValueError(f"'default' must be one of {', '.join(allowed)}")
        if (
            self.default is not None
            and not allowed
            and not self.default.lstrip("-").replace(".", "", 1).isdigit()
        ):
            raise ValueError("'default' must be a plain number")
        return self

    @property
    def is_numeric(self) -> bool:
        return self.kind in ("number", "integer")

    @property
    def default_value(self) -> Scalar | None:
        if self.default is None or self.kind == "choice":
            return self.default
        return self.default == "true" if self.kind == "flag" else float(self.default)

    def impossible(self, value: float) -> str:
        """The bound that `value` breaks, in words, or nothing."""
        if self.above is not None and value <= self.above:
            return f"above {self.above:g}"
        if self.at_least is not None and value < self.at_least:
            return f"at least {self.at_least:g}"
        if self.below is not None and value >= self.below:
            return f"below {self.below:g}"
        if self.at_most is not None and value > self.at_most:
            return f"at most {self.at_most:g}"
        return ""


class Parts(Model):
    """The members of a design that a clause may be applied to in turn."""

    kind: str  # in a condition, `KIND == NAME` asks which part this is
    names: tuple[str, ...]
    other: str = ""  # with two parts, `OTHER.x` is x of the one that this is not


class Vocabulary(Model):
    format: Literal["1"] = "1"
    id: str
    title: str = ""
    parts: Parts | None = None
    load: str = ""  # the input that a rule set's limit is stated in
    basis: tuple[str, ...] = ()  # shared clauses that complete and check every design
    default_rules: tuple[str, ...] = ()
    topics: dict[str, str] = {}
    inputs: dict[str, Quantity] = {}
    quantities: dict[str, Quantity] = {}
    checks: dict[str, Quantity] = {}
    _folder: Path = PrivateAttr(default=DEFAULT_VOCABULARY)

    @property
    def folder(self) -> Path:
        """Where the subject's other data files are."""
        return self._folder

    @cached_property
    def entries(self) -> dict[str, Quantity]:
        return {**self.inputs, **self.quantities, **self.checks}

    @property
    def part_names(self) -> tuple[str, ...]:
        return self.parts.names if self.parts else ()

    def find(self, name: str) -> Quantity | None:
        """The entry for `x` or `part.x`."""
        return self.entries.get(Reference.of(name).name)

    def has_same_names(self, other: "Vocabulary") -> bool:
        """Tell whether both name the same things, as a user's older copy of a vocabulary does."""
        meanings = [
            {
                name: (entry.kind, entry.unit, entry.each, set(entry.choices))
                for name, entry in side.entries.items()
            }
            for side in (self, other)
        ]
        return self.entries == other.entries or (self.id == other.id and meanings[0] == meanings[1])

    def full_names(self, name: str) -> tuple[str, ...]:
        return tuple(f"{part}.{name}" for part in self.part_names) if self.entries[name].each else (name,)


class _Section(Model):
    inputs: dict[str, Quantity] = {}
    quantities: dict[str, Quantity] = {}
    checks: dict[str, Quantity] = {}


def load_vocabulary(path: Path = DEFAULT_VOCABULARY) -> Vocabulary:
    """Reads one file, or a folder's `vocabulary.yaml` with its `inputs*.yaml` and `quantities*.yaml`."""
    return _bundled() if path == DEFAULT_VOCABULARY else _read(path)


@cache
def _bundled() -> Vocabulary:
    return kept_words("vocabulary", lambda: _read(DEFAULT_VOCABULARY))


def _read(path: Path) -> Vocabulary:
    main = path / "vocabulary.yaml" if path.is_dir() else path
    document = read_yaml(main)
    vocabulary = validated(Vocabulary, document)
    for file in sorted([*path.glob("inputs*.yaml"), *path.glob("quantities*.yaml")]):
        section = validated(_Section, read_yaml(file))
        vocabulary.inputs.update(section.inputs)
        vocabulary.quantities.update(section.quantities)
        vocabulary.checks.update(section.checks)
    for name, quantity in vocabulary.entries.items():
        if quantity.each and not vocabulary.parts:
            raise document.error((), f"'{name}' has 'each: true', but there are no parts", "Add 'parts'")
    vocabulary._folder = main.parent
    if path != DEFAULT_VOCABULARY:
        _catch_up(vocabulary, _bundled())
        for file in DEFAULT_VOCABULARY.glob("*.yaml"):  # inputs too, even where a cache spares reading them
            note_input(main.parent / file.name)
    return vocabulary


def _catch_up(copy: Vocabulary, bundled: Vocabulary) -> None:
    """Give a user's copy of the bundled vocabulary the names that it lacks: the shared clauses use them."""
    if copy.parts != bundled.parts or not (copy.id == bundled.id or set(copy.basis) & set(bundled.basis)):
        return
    for topic, title in bundled.topics.items():
        copy.topics.setdefault(topic, title)
    for section in _Section.model_fields:
        own, shipped = getattr(copy, section), getattr(bundled, section)
        for name, quantity in shipped.items():
            if name not in copy.entries:
                own[name] = quantity
            elif name in own and own[name].choices:
                choices = tuple(dict.fromkeys((*own[name].choices, *quantity.choices)))
                own[name] = own[name].model_copy(update={"choices": choices})
    del copy.entries  # worked out again on its next use
