"""Merges what rule sets add to a vocabulary, and refuses one name with two meanings."""

import re
from collections.abc import Collection, Mapping
from contextlib import suppress

from rulekit.files.errors import InputError, suggest
from rulekit.library.quantity import NOT_STATED, SECTIONS, Additions, Quantity, finer_name

NAME = re.compile(r"[A-Za-z][A-Za-z0-9_]*")
_CORE = "the vocabulary"
# Two entries that differ in one of these could rate one design differently.
_MEANING = (
    "kind",
    "unit",
    "each",
    "choices",
    "default",
    "above",
    "at_least",
    "below",
    "at_most",
    "load_exponent",
)


class Extension:
    """The `key` of each error is the path of the entry at fault, as in `inputs.x`."""

    def __init__(
        self,
        sections: Mapping[str, Mapping[str, Quantity]],
        topics: Mapping[str, str],
        reserved: Collection[str],
    ) -> None:
        self.sections = {section: dict(entries) for section, entries in sections.items()}
        self.topics = dict(topics)
        self.dormant: set[str] = set()
        self._reserved = reserved
        self._owners: dict[str, str] = {}

    def add(self, owner: str, additions: Additions, has_parts: bool) -> None:
        self.topics |= {topic: title for topic, title in additions.topics.items() if topic not in self.topics}
        for section in SECTIONS:
            for name, quantity in getattr(additions, section).items():
                self._check(section, name, quantity, has_parts)
                self._add_entry(owner, section, name, quantity)
        for name, words in additions.choices.items():
            for word, under in words.items():
                self._add_finer(owner, name, word, under)

    def add_dormant(self, additions: Additions, barred: Collection[str]) -> None:
        """Add the inputs of a rule set that is not chosen, wherever their names are free."""
        before = set(self.sections["inputs"])
        for name, quantity in additions.inputs.items():
            if name not in barred and not self._section_of(name):
                self.sections["inputs"][name] = quantity
                if quantity.topic in additions.topics:
                    self.topics.setdefault(quantity.topic, additions.topics[quantity.topic])
            elif (held := self.sections["inputs"].get(name)) and not _difference(held, quantity):
                labels = tuple(dict.fromkeys((*held.labels, *quantity.labels)))
                self.sections["inputs"][name] = held.model_copy(update={"labels": labels})
        for name, words in additions.choices.items():
            for word, under in words.items():
                if finer_name(name, under) not in barred:
                    with suppress(InputError):
                        self._add_finer("", name, word, under)
        self.dormant |= self.sections["inputs"].keys() - before

    def _section_of(self, name: str) -> str:
        return next((section for section, entries in self.sections.items() if name in entries), "")

    def _check(self, section: str, name: str, quantity: Quantity, has_parts: bool) -> None:
        key = f"{section}.{name}"
        if not NAME.fullmatch(name) or name in self._reserved:
            raise InputError(
                f"'{name}' cannot be added as a name", fix="Choose another, of letters, digits and _", key=key
            )
        if quantity.each and not has_parts:
            raise InputError(f"'{name}' has 'each: true', but there are no parts", fix="Remove it", key=key)
        if quantity.finer:
            raise InputError("'finer' is not a known key", fix="List finer choices under 'choices'", key=key)
        if quantity.topic and quantity.topic not in self.topics:
            fix = suggest(quantity.topic, self.topics, "Add it under 'topics'")
            raise InputError(f"'{quantity.topic}' is not a topic", fix=fix, key=key)

    def _add_entry(self, owner: str, section: str, name: str, quantity: Quantity) -> None:
        if not (held := self._section_of(name)):
            self.sections[section][name], self._owners[name] = quantity, owner
            return
        first, earlier = self._owners.get(name, _CORE), self.sections[held][name]
        misplaced = f"the first lists it under '{held}', and the second under '{section}'"
        if difference := _difference(earlier, quantity) if held == section else misplaced:
            raise InputError(
                f"{first} and {owner} both have '{name}', with different meanings: {difference}",
                fix="Make the two agree, or rename one",
                key=f"{section}.{name}",
            )
        if name in self._owners:
            ends = [end for entry in (earlier, quantity) for end in entry.range or ()]
            update = {
                "range": (min(ends), max(ends)) if ends else None,
                "labels": tuple(dict.fromkeys((*earlier.labels, quantity.title, *quantity.labels))),
            }
            self.sections[section][name] = earlier.model_copy(update=update)

    def _add_finer(self, owner: str, name: str, word: str, under: str) -> None:
        inputs, key = self.sections["inputs"], f"choices.{name}.{word}"
        shared = inputs.get(name)
        if shared is None or not shared.choices:
            listed = [other for other, quantity in inputs.items() if quantity.choices]
            fix = suggest(name, listed, f"Use one of {', '.join(listed)}")
            raise InputError(f"'{name}' is not an input with choices", fix=fix, key=key)
        if under not in shared.choices:
            problem = f"'{word}' cannot fall under '{under}', which is not a shared choice of '{name}'"
            raise InputError(problem, fix=f"Use one of {', '.join(shared.choices)}", key=key)
        if word in (*shared.choices, NOT_STATED) or not NAME.fullmatch(word):
            problem = f"'{word}' cannot be a finer choice of '{name}'"
            raise InputError(problem, fix="Choose a word that it lacks, of letters, digits and _", key=key)
        earlier, finer = dict(shared.finer).get(word), finer_name(name, under)
        if earlier not in (None, under):
            problem = (
                f"{self._owners[key]} puts {name} '{word}' under '{earlier}', and {owner} under '{under}'"
            )
            raise InputError(problem, fix="Make the two agree, or rename one", key=key)
        if self._section_of(finer) and under not in dict(shared.finer).values():
            problem = f"the finer choices of '{under}' need the name '{finer}', which is taken"
            raise InputError(problem, fix=f"Rename '{finer}'", key=key)
        if earlier is None:
            self._owners[key] = owner
            inputs[name] = shared.model_copy(update={"finer": (*shared.finer, (word, under))})
            inputs[finer] = Quantity.model_construct(  # validating would slow every command's start
                title=f"{shared.title}, kind of '{under.replace('_', ' ')}'",
                kind="choice",
                choices=(NOT_STATED, *(each for each, above in inputs[name].finer if above == under)),
                default=NOT_STATED,
                each=shared.each,
                topic=shared.topic,
                help=f"Used only where {name} is {under}.",
            )


def _difference(first: Quantity, second: Quantity) -> str:
    for key in _MEANING:
        values = [getattr(entry, key) for entry in (first, second)]
        if key == "choices":
            values = [", ".join(sorted(words)) for words in values]
        is_same_default = key == "default" and first.default_value == second.default_value
        if values[0] != values[1] and not is_same_default:
            shown = ["left out" if value in (None, "") else f"'{value}'" for value in values]
            return f"'{key}' is {shown[0]} in the first and {shown[1]} in the second"
    return ""
