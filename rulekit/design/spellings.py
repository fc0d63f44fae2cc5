"""A subject's other words for its names and choices, from `spellings*.yaml` beside its vocabulary."""

import re
from typing import Any, Literal

from rulekit.files.validation import Model, validated
from rulekit.files.yaml_file import YamlFile, read_yaml
from rulekit.formula.parser import parse
from rulekit.formula.tree import FormulaError
from rulekit.library.bundled_cache import kept_words
from rulekit.library.vocabulary import Quantity, Vocabulary, load_vocabulary

Words = dict[str, tuple[str, ...]]


class StandIn(Quantity):
    """A quantity that a user may give in place of an input."""

    gives: str
    formula: str
    note: str = ""  # what the conversion assumes
    approximate: bool = False  # so it is not checked against the input where both are given


class Scale(Model):
    """How to tell a value on another standard's scale, which must not pass for the input's own."""

    title: str
    own: re.Pattern[str]
    other: re.Pattern[str]
    doubtful: re.Pattern[str]  # labels whose writers often mean another scale
    advice: str


class MinusSign(Model):
    """Keys that some standards write as negative numbers, in place of a flag."""

    keys: tuple[str, ...]  # the first sets the flag; the others may be negative only where it is set
    note: str


class Spellings(Model):
    format: Literal["1"] = "1"
    parts: Words = {}
    sides: Words = {}  # words for a part by its place in the drive, under the part that is usually there
    smaller: str = ""  # the input that is least for the first part, which settles the sides
    paired: Words = {}  # a word in `names` that stands for one input of each part
    names: Words = {}  # a word listed under several names needs a unit to settle it
    marks: Words = {}  # words that may stand beside a number
    choices: dict[str, Words] = {}  # a word listed under several choices is refused as unclear
    flags: Words = {}  # under "true" and "false"
    headings: Words = {}  # under "value" and "unit"
    separate: tuple[str, ...] = ()  # one value never serves all the parts
    amounts: dict[str, str] = {}  # the input that a number under a flag's label gives
    range_ends: dict[str, Literal["lower", "upper"]] = {}  # the end that is taken of a range
    unsigned: dict[str, str] = {}  # why a minus sign may be dropped
    negative: dict[str, MinusSign] = {}  # by flag
    scales: dict[str, Scale] = {}
    assumed: tuple[str, ...] = ()  # inputs with no default that a rating assumes all the same
    details: Words = {}
    stand_ins: dict[str, StandIn] = {}


def load_spellings(vocabulary: Vocabulary) -> Spellings:
    """Return `spellings.yaml` with the words of each language's file added."""
    if vocabulary.core is load_vocabulary().core:
        spellings = kept_words("spellings", lambda: _read(load_vocabulary()))
    else:
        spellings = _read(vocabulary)
    stand_ins = {name: item for name, item in spellings.stand_ins.items() if name not in vocabulary.inputs}
    return spellings.model_copy(update={"stand_ins": stand_ins})  # a rule set may add an input of that name


def _read(vocabulary: Vocabulary) -> Spellings:
    paths = sorted(vocabulary.folder.glob("spellings*.yaml"), key=lambda path: path.stem)
    spellings = Spellings()
    for document in map(read_yaml, paths):
        more = validated(Spellings, document)
        added = {key: _merged(getattr(spellings, key), getattr(more, key)) for key in more.model_fields_set}
        spellings = spellings.model_copy(update=added)
        _check(spellings, document, vocabulary)
    return spellings


def _merged(earlier: Any, later: Any) -> Any:
    if isinstance(earlier, dict):
        return earlier | {key: _merged(earlier.get(key), value) for key, value in later.items()}
    return earlier + later if isinstance(earlier, tuple) else later


def _check(spellings: Spellings, document: YamlFile, vocabulary: Vocabulary) -> None:
    known = {*vocabulary.inputs, *spellings.stand_ins, *spellings.paired}
    for section in ("names", "marks", "choices", "amounts", "range_ends", "unsigned", "negative", "scales"):
        for name in getattr(spellings, section).keys() - known:
            raise document.error((section, name), f"'{name}' is not an input", "Correct or remove it")
    for word, names in spellings.paired.items():
        if len(names) != len(vocabulary.part_names) or not known.issuperset(names):
            raise document.error(("paired", word), f"'{word}' needs an input for each part", "Correct it")
    for name, stand_in in spellings.stand_ins.items():
        if stand_in.gives not in vocabulary.inputs:
            raise document.error(("stand_ins", name), f"'{stand_in.gives}' is not an input", "Correct it")
        try:
            parse(stand_in.formula)
        except FormulaError as error:
            raise document.error(("stand_ins", name), error.problem, error.fix) from None
