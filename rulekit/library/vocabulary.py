"""The names that all rule sets on one subject share: inputs, quantities and checks."""

from collections.abc import Collection, Sequence
from functools import cache, cached_property
from pathlib import Path
from typing import Literal

from pydantic import PrivateAttr

from rulekit.files.bundled import RULES
from rulekit.files.inputs import note_input
from rulekit.files.validation import Model, validated
from rulekit.files.yaml_file import read_yaml
from rulekit.formula.reference import Reference
from rulekit.library.bundled_cache import kept_words
from rulekit.library.extension import Extension
from rulekit.library.manifest import bundled_manifests
from rulekit.library.quantity import SECTIONS, Additions, Quantity, Scalar

__all__ = ["DEFAULT_VOCABULARY", "Parts", "Quantity", "Scalar", "Vocabulary", "extended", "load_vocabulary"]

DEFAULT_VOCABULARY = RULES / "vocabulary"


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
    default_shared: tuple[str, ...] = ()  # the shared clauses that are checked with them where none is named
    topics: dict[str, str] = {}
    inputs: dict[str, Quantity] = {}
    quantities: dict[str, Quantity] = {}
    checks: dict[str, Quantity] = {}
    _folder: Path = PrivateAttr(default=DEFAULT_VOCABULARY)
    _core: "Vocabulary | None" = PrivateAttr(default=None)
    _dormant: frozenset[str] = PrivateAttr(default=frozenset())

    @property
    def core(self) -> "Vocabulary":
        """The vocabulary as its files hold it, without what any rule set adds."""
        return self._core or self

    @property
    def dormant(self) -> frozenset[str]:
        """The inputs of bundled rule sets that are not chosen. A design may hold them, unasked."""
        return self._dormant

    def asked_inputs(self, stated: Collection[str] = ()) -> dict[str, Quantity]:
        """Return the inputs to ask for. Dormant inputs and tables are among them only if `stated`."""
        unasked = {name for name, quantity in self.inputs.items() if quantity.columns or quantity.index}
        hidden = (self.dormant | unasked) - {Reference.of(key).name for key in stated}
        return {name: quantity for name, quantity in self.inputs.items() if name not in hidden}

    @property
    def folder(self) -> Path:
        """Where the subject's other data files are."""
        return self._folder

    @cached_property
    def entries(self) -> dict[str, Quantity]:
        return {**self.inputs, **self.quantities, **self.checks}

    @cached_property
    def table_input(self) -> str:
        """The input that holds a design's own load cases, if there is one."""
        return next((name for name, quantity in self.inputs.items() if quantity.columns), "")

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

    def implied_by(self, key: str) -> list[str]:
        """Return the flags that a design sets by giving a key. A part's key sets that part's flags."""
        part, name, _ = Reference.of(key)
        flags = self.inputs[name].implies if name in self.inputs and part in ("", *self.part_names) else ()
        return [str(Reference(part, flag)) if self.inputs[flag].each else flag for flag in flags]

    def full_names(self, name: str) -> tuple[str, ...]:
        return tuple(f"{part}.{name}" for part in self.part_names) if self.entries[name].each else (name,)


class _Section(Model):
    inputs: dict[str, Quantity] = {}
    quantities: dict[str, Quantity] = {}
    checks: dict[str, Quantity] = {}


def load_vocabulary(path: Path = DEFAULT_VOCABULARY) -> Vocabulary:
    """Reads one file, or a folder's `vocabulary.yaml` with its `inputs*.yaml` and `quantities*.yaml`."""
    return extended(_bundled() if path == DEFAULT_VOCABULARY else _read(path))


@cache
def _bundled() -> Vocabulary:
    return kept_words("vocabulary", lambda: _read(DEFAULT_VOCABULARY))


# Readers keep their work by a vocabulary's identity. Each item keeps its core alive, so no id is reused.
_EXTENDED: dict[tuple[object, ...], Vocabulary] = {}
_MOST_EXTENDED = 200


def extended(
    core: Vocabulary,
    added: Sequence[tuple[str, Additions]] = (),
    taken: Collection[str] = (),
    *,
    with_dormant: bool = True,
) -> Vocabulary:
    """Return a vocabulary with what these rule sets add, each given with its name for messages.

    The inputs of the other bundled rule sets are dormant in it, unless their names are `taken`.
    """
    is_bundled_subject = with_dormant and core.id == _bundled().id and core.parts == _bundled().parts
    others = [
        manifest for manifest in bundled_manifests().values() if is_bundled_subject and manifest.additions
    ]
    added = [(owner, additions) for owner, additions in added if additions.additions]
    if not (added or others):
        return core
    barred = frozenset(name for manifest in others for name in manifest.added_names if name in taken)
    key = (id(core), with_dormant, barred, *(repr(additions.additions) for _, additions in added))
    if key not in _EXTENDED:
        extension = Extension(
            {section: getattr(core, section) for section in SECTIONS}, core.topics, _reserved(core)
        )
        for owner, additions in added:
            extension.add(owner, additions, has_parts=core.parts is not None)
        for manifest in others:
            extension.add_dormant(manifest, barred)
        fields = {name: getattr(core, name) for name in Vocabulary.model_fields}
        vocabulary = Vocabulary.model_construct(
            **{**fields, **extension.sections, "topics": extension.topics}
        )
        vocabulary._folder, vocabulary._core = core.folder, core
        vocabulary._dormant = frozenset(extension.dormant)
        if len(_EXTENDED) > _MOST_EXTENDED:
            _EXTENDED.clear()
        _EXTENDED[key] = vocabulary
    return _EXTENDED[key]


def _reserved(core: Vocabulary) -> set[str]:
    """Return the words that have another meaning in a design or a formula."""
    parts = (core.parts.kind, core.parts.other, *core.parts.names) if core.parts else ()
    return {"name", "format", "example", "given", "project", "reported", "stages", "designs", "pi", *parts}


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
