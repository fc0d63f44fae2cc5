"""How books print a subject's symbols and word its conditions: the optional `books.yaml` of a vocabulary."""

from functools import cache
from pathlib import Path
from typing import Literal

from rulekit.files.validation import Model, validated
from rulekit.files.yaml_file import read_yaml
from rulekit.library.clause import Words
from rulekit.library.vocabulary import Vocabulary

FILE = "books.yaml"


class Wording(Model):
    format: Literal["1"] = "1"
    printed_as: dict[
        str, Words
    ] = {}  # a name or formula of ours: the symbols or words that books have for it
    stands_for: dict[str, str] = {}  # a name of ours: the case of the book's symbol that it is
    equations: dict[str, str] = {}  # a name of ours: an equation for it that books print beside its formula
    conversions: Words = ()  # of an input, which books print beside the formulas that use it
    phrases: dict[str, Words] = {}  # words: the condition that they mean, in each way that clauses put it
    filler: Words = ()  # words that add nothing to a condition
    taken_as: dict[str, str] = {}  # the words of "x is to be taken as ...": the formula in x that they mean


def wording_of(vocabulary: Vocabulary) -> Wording:
    return _read(vocabulary.folder / FILE)


@cache
def _read(path: Path) -> Wording:
    return validated(Wording, read_yaml(path)) if path.is_file() else Wording()
