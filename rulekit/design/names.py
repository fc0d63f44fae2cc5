"""Finds what a key, a column heading or a row's label names."""

import re
from collections.abc import Iterator
from dataclasses import replace
from difflib import get_close_matches
from functools import cached_property, lru_cache, partial

from rulekit.design.fields import Field
from rulekit.design.labels import MAX_LABEL_LENGTH, WordIndex, with_symbols, without_brackets
from rulekit.design.spellings import load_spellings
from rulekit.design.targets import Target
from rulekit.design.typed import folded, shown, spelt, tidy
from rulekit.files.errors import InputError
from rulekit.library.catalogue import bundled_ids, load_bundled
from rulekit.library.vocabulary import Quantity, Vocabulary

_FLAG = Quantity.model_construct(title="", kind="flag")  # validating would load much of pydantic
_ABOUT = {
    "name": Target("name", ("name",)),
    "format": Target("format", ("format",)),
    "example": Target("example", ("example",), _FLAG),
}
_NAME_WORDS = ("design", "design name", "名称")
_SECTION = re.compile(r"(given|project|reported)[ ._:/]+(.+)", re.I)
_BRACKETED = re.compile(r"(.+?) ?(?:\[([^\[\]]*)\]|\(((?:[^()]|\([^()]*\))*)\)):?")
_BETWEEN_WORDS = r" |(?<=[\u3000-\ud7ff])(?=[^\u3000-\ud7ff])"  # slow to compile, and seldom needed
_BEFORE_UNIT = re.compile(r" in |[ _,/]+")
_ANY_NUMBER = Quantity.model_construct(title="")


class UnknownName(InputError):
    """A label that names nothing. A table reports it and goes on."""


class Names:
    def __init__(self, vocabulary: Vocabulary) -> None:
        self.vocabulary = vocabulary
        self.spellings = spellings = load_spellings(vocabulary)
        self.quantities: dict[str, Quantity] = {**vocabulary.inputs, **spellings.stand_ins}
        self._labelled = {label: name for name, item in vocabulary.inputs.items() for label in item.labels}
        self._parts = {
            folded(word): part
            for part in vocabulary.part_names
            for word in (part, *spellings.parts.get(part, ()))
        }
        self._sides = {folded(word): part for part, words in spellings.sides.items() for word in words}
        self.field = lru_cache(maxsize=4096)(self._field)
        self.find = lru_cache(maxsize=4096)(self._find)

    @cached_property
    def _inputs(self) -> WordIndex:
        words = {
            # A nested key must match as it is written, or it could be mistaken for a name with _.
            name: (
                quantity.title,
                *(label for label in quantity.labels if "." not in label),
                *self.spellings.names.get(name, ()),
            )
            for name, quantity in self.quantities.items()
        }
        words |= {word: self.spellings.names.get(word, ()) for word in self.spellings.paired}
        details = {f"project.{name}": (name, *others) for name, others in self.spellings.details.items()}
        return WordIndex({**words, **details, **dict.fromkeys(_ABOUT, ()), "name": _NAME_WORDS})

    @cached_property
    def _results(self) -> WordIndex:
        entries = {**self.vocabulary.inputs, **self.vocabulary.quantities}
        return WordIndex({name: (quantity.title,) for name, quantity in entries.items()})

    def part(self, label: object) -> str:
        """Return the part that a whole label names, or nothing."""
        return self._parts.get(folded(label), "")

    def side(self, label: object) -> str:
        """Return the part that is usually on the side that a whole label names, or nothing."""
        return self._sides.get(folded(label), "")

    def headed(self, heading: object) -> tuple[str, bool]:
        """Return the part that a column's heading names, and whether it names only the part's side."""
        text = tidy(heading)[:MAX_LABEL_LENGTH]
        for pieces in ([text], re.split(r"[()\[\]/]", text), re.split(_BETWEEN_WORDS, text)):
            words = [piece for piece in pieces if folded(piece) and not folded(piece).isdigit()]
            parts = {self.part(word) for word in words if not self.side(word)} - {""}
            sides = set(map(self.side, words)) - {""}
            is_prose = (
                " " in text
                and "(" not in text
                and not all(self.part(word) or self.side(word) for word in words)
            )
            if len(parts or sides) == 1 and not is_prose:
                return min(parts or sides), not parts
        return "", False

    def of_part(self, field: Field, part: str) -> Field:
        """Return the field of a paired quantity, such as a speed, for one part."""
        name = self.spellings.paired[field.paired][self.vocabulary.part_names.index(part)]
        moved = replace(self._input(field.label, "", (name,)), paired=field.paired, side=field.side)
        return moved.in_unit(field.unit)

    def by_number(self, field: Field) -> Field:
        """Return the field of a symbol such as n2 as one of a side, as many write 2 for the output."""
        key, label = field.keys[0], field.label
        for word, names in self.spellings.paired.items():
            is_symbol = any(folded(text).endswith(folded(key)) for text in (label, without_brackets(label)))
            if (
                key in names
                and is_symbol
                and not field.paired
                and folded(self.quantities[key].title) not in folded(label)
            ):
                return replace(field, paired=word, side=self.vocabulary.part_names[names.index(key)])
        return field

    def words(self) -> Iterator[tuple[str, str]]:
        """Yield each folded spelling of an input, with the input's name."""
        for word, names in self._inputs.levels[2].items():
            yield from ((word, name) for name in names if name in self.quantities)

    def _field(self, label: str) -> Field:
        """Return what a label names. Raises UnknownName for nothing, and InputError for a wrong unit."""
        if found := self.find(label):
            return found
        bracketed = _BRACKETED.fullmatch(tidy(label)[:MAX_LABEL_LENGTH])
        if bracketed and (found := self.find(bracketed[1])) and found.is_numeric:
            found.in_unit(bracketed[2] or bracketed[3] or "")
        head = without_brackets(label)
        raise UnknownName(f"'{shown(label)}' is not a known key", fix=self._suggestion(head))

    def _find(self, label: str) -> Field | None:
        text = tidy(label).strip("\"' :=")
        if not text or len(text) > MAX_LABEL_LENGTH:
            return None
        if found := self._named(label, text):
            return found
        if found := with_symbols(text, partial(self._named, label), self.quantities):
            return found
        bracketed = _BRACKETED.fullmatch(text)
        splits = [(bracketed[1], bracketed[2] or bracketed[3] or "")] if bracketed else []
        splits += [(text[: gap.start()], text[gap.end() :]) for gap in _BEFORE_UNIT.finditer(text)][::-1]
        for head, unit in splits:
            found = self._named(label, head) if not unit.isdigit() or bracketed else None
            # A single letter after an underscore is a subscript, unless it is the quantity's own unit.
            subscript = len(unit) == 1 and text.endswith(f"_{unit}")
            if (
                found
                and found.fits(unit)
                and not (subscript and found.quantity and found.quantity.unit != unit)
            ):
                return found.in_unit(unit)
        return None

    def _named(self, label: str, text: str) -> Field | None:
        part, _, name = text.rpartition(".")
        if name in self.quantities and part in ("", *self.vocabulary.part_names * self.quantities[name].each):
            return self._input(label, part, (name,))
        if labelled := self._labelled.get(text):
            return self._input(label, "", (labelled,))
        section = _SECTION.fullmatch(text)
        if section and section[1].lower() == "given":
            return self._given(label, section[2])
        if section and section[1].lower() == "reported" and text[len("reported")] == ".":
            key = f"reported.{section[2]}"
            return Field(label, (Target(key, (key,)),))
        for part, rest in self._by_part(text):
            found = self._lookup(rest)
            if found and found[0] in self.spellings.paired:
                return self._paired(label, found[0], part)
            if found and found[0] not in self.quantities and not part:
                return Field(label, (_ABOUT.get(found[0]) or Target(found[0], found[:1]),))
            if found := tuple(name for name in found if name in self.quantities and self._takes(name, part)):
                return self._input(label, part, found)
        if sided := self._sided(label, text):
            return sided
        if section and section[1].lower() == "project":
            known = [name for name in self._inputs.find(section[2]) if name.startswith("project.")]
            key = known[0] if known else f"project.{section[2].lower().replace(' ', '_')}"
            return Field(label, (Target(key, (key,)),))
        return None

    def _paired(self, label: str, word: str, part: str) -> Field:
        """Return the part's own input for a word such as "speed"; the first part's if none is named."""
        name = self.spellings.paired[word][self.vocabulary.part_names.index(part) if part else 0]
        return replace(self._input(label, "", (name,)), paired="" if part else word)

    def _sided(self, label: str, text: str) -> Field | None:
        """Read a label such as "output speed", which names a side of the drive and perhaps a part too."""
        for part, rest in self._by_part(text):
            for cut in range(1, len(rest)):
                for side_word, name in ((rest[:cut], rest[cut:]), (rest[cut:], rest[:cut])):
                    found = self._lookup(name.strip()) if (side := self.side(side_word)) else ()
                    if found and found[0] in self.spellings.paired:
                        field = self._paired(label, found[0], part or side)
                        if part:
                            return field
                        first, note = self.vocabulary.part_names[0], ""
                        if side != first:
                            note = (
                                f"'{shown(label)}' is taken as the {side}'s, as in a reduction. "
                                f"If it is the {first}'s, name it {self.spellings.paired[found[0]][0]}."
                            )
                        return replace(field, paired=found[0], side=side, note=note)
        return None

    def _takes(self, name: str, part: str) -> bool:
        return not part or self.quantities[name].each

    def _lookup(self, text: str) -> tuple[str, ...]:
        """Return the names that a label may mean. It may give both the words and the symbol: `Power P`."""
        if found := self._inputs.find(text):
            return found
        halves = ((text[: gap.start()], text[gap.end() :]) for gap in re.finditer(_BETWEEN_WORDS, text))
        both = (self._meant_by_both(words, symbol) for words, symbol in halves)
        return next(filter(None, both), ())

    def _meant_by_both(self, first: str, second: str) -> tuple[str, ...]:
        names = self._inputs.find(first)
        names += tuple(name for word in names for name in self.spellings.paired.get(word, ()))
        return tuple(name for name in self._inputs.find(second) if name in names) if names else ()

    def _by_part(self, text: str) -> Iterator[tuple[str, str]]:
        """Yield each way to read `text` as a part and a name."""
        yield "", text
        for cut in range(1, len(text)):
            head, tail = text[:cut], text[cut:]
            if (head[-1] + tail[0]).isdigit():
                continue
            if (part := self.part(head)) and not head.strip(" ._").isdigit():
                yield part, tail.strip(" ._:,")
            if part := self.part(tail):
                yield part, re.sub(r"(?: of(?: the)?)?[ ._:,(]*$", "", head)

    def _input(self, label: str, part: str, found: tuple[str, ...]) -> Field:
        stand_ins = self.spellings.stand_ins
        inputs = [stand_ins[name].gives if name in stand_ins else name for name in found]
        related = (*inputs, *(name for name, stand_in in stand_ins.items() if stand_in.gives in inputs))
        related += tuple(self.spellings.amounts[name] for name in found if name in self.spellings.amounts)
        return Field(
            label,
            tuple(self.target(part, name) for name in found),
            tuple(self.target(part, name) for name in related if name not in found),
        )

    def target(self, part: str, name: str) -> Target:
        quantity, spellings = self.quantities[name], self.spellings
        parts = ((part,) if part else self.vocabulary.part_names) if quantity.each else ()
        keys = tuple(f"{owner}.{name}" for owner in parts) or (name,)
        marks, synonyms = spellings.marks.get(name, ()), spellings.choices.get(name, {})
        if quantity.kind == "flag":
            synonyms = {
                word: (*synonyms.get(word, ()), *spellings.flags.get(word, ())) for word in ("true", "false")
            }
        separate = len(keys) > 1 and name in spellings.separate
        return Target(
            name if len(keys) > 1 else keys[0],
            keys,
            quantity,
            marks,
            synonyms,
            separate,
            spellings.range_ends.get(name, ""),
            spellings.unsigned.get(name, ""),
            spellings.scales.get(name),
            len(keys) == 1 and any(keys[0] in sign.keys for sign in spellings.negative.values()),
        )

    def _given(self, label: str, text: str) -> Field | None:
        """Read `[RULES.][part.]name`. A name that is some rule set's own is left as written."""
        *path, name = (spelt(step) for step in text.split("."))
        path = [self.part(step) or (step.lower() if step.lower() in bundled_ids() else step) for step in path]
        if name not in self.vocabulary.entries and not _is_own_notation(name):
            part, found = next(
                ((part, found) for part, rest in self._by_part(name) if (found := self._results.find(rest))),
                ("", ()),
            )
            if len(found) == 1 and (not part or self.vocabulary.entries[found[0]].each):
                path, name = [*path, part] if part else path, found[0]
        if not name.isidentifier():
            return None
        key = ".".join(("given", *path, name))
        quantity = self.vocabulary.entries.get(name, _ANY_NUMBER)
        return Field(label, (Target(key, (key,), quantity if quantity.is_numeric else _ANY_NUMBER),))

    def _suggestion(self, text: str) -> str:
        readings = sorted(self._by_part(text), key=lambda reading: len(reading[1]))
        for part, rest in readings:
            prefix = f"{part}." if part else ""
            if found := self._inputs.find(rest):
                return f"'{found[0]}' is not a value of the {part}: give it on its own."
            if found := self._results.find(rest):
                return f"The rules work it out. To replace their value, name it 'given.{prefix}{found[0]}'."
        words = self._inputs.levels[2]
        for part, rest in readings:
            if "." in rest.rstrip("."):
                continue  # the fault is in the part or the section
            near = get_close_matches(folded(rest), [*words, *self._parts], n=1, cutoff=0.65)
            near = near or [word for word in words if len(rest) > 4 and word.startswith(folded(rest))]
            if near:
                name = next(iter(words.get(near[0], ()))) if near[0] in words else self._parts[near[0]]
                name = self.spellings.paired.get(name, (name,))[0]
                each = part and name in self.quantities and self.quantities[name].each
                return f"Did you mean '{f'{part}.{name}' if each else name}'?"
        keys = [key for name in self.vocabulary.inputs for key in self.vocabulary.full_names(name)]
        keys += [
            f"{section}.{text.partition('.')[2]}"
            for section in ("given", "project")
            if "." in text and ". " not in text
        ]
        near = get_close_matches(text, keys, n=1, cutoff=0.6)
        return f"Did you mean '{near[0]}'?" if near else "'rulekit new' lists the keys."


def _is_own_notation(name: str) -> bool:
    rule_sets = map(load_bundled, bundled_ids())
    return any(name in rule_set.definitions or name in rule_set.manifest.notation for rule_set in rule_sets)


_KNOWN: dict[int, Names] = {}


def names_of(vocabulary: Vocabulary) -> Names:
    # A vocabulary is not hashable. Each entry keeps its own alive, so an id is never reused.
    if id(vocabulary) not in _KNOWN:
        if len(_KNOWN) > 20:
            _KNOWN.clear()
        _KNOWN[id(vocabulary)] = Names(vocabulary)
    return _KNOWN[id(vocabulary)]
