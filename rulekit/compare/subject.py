"""What comparisons know of a subject beyond its vocabulary: the optional `comparing.yaml` beside it."""

from functools import cache
from pathlib import Path
from typing import Literal

from rulekit.analysis import terms as t
from rulekit.analysis.sampling.recipe import Kind, recipe_of
from rulekit.analysis.terms import Term
from rulekit.analysis.translation import to_term
from rulekit.files.errors import InputError
from rulekit.files.validation import Model, validated
from rulekit.files.yaml_file import read_yaml
from rulekit.formula.reference import Reference
from rulekit.formula.tree import FormulaError, Name
from rulekit.library.binding import Binder
from rulekit.library.clause import Words
from rulekit.library.vocabulary import Quantity, Scalar, Vocabulary

FILE = "comparing.yaml"


class Curve(Model):
    quantity: str
    against: str
    between: tuple[float, float]
    case: str = ""  # in words
    inputs: dict[str, str] = {}


class Subject(Model):
    format: Literal["1"] = "1"
    kinds: dict[str, Kind] = {}  # the rows of the map; the first is told in words too
    examples: Words = ()  # shipped designs on which a difference may be shown
    described_by: Words = ()  # the inputs that describe a sample design
    at_discretion: dict[str, str] = {}  # a flag, and the requirement in words that leaves its case open
    for_the_weakest: Words = ()  # strengths where one value for all parts stands for the weakest part's
    copies: dict[str, str] = {}  # by rule set: what a reader must know of the text that we hold
    assumptions: dict[str, str] = {}  # by QUANTITY or RULES:QUANTITY: a sentence for a finding's basis
    inferences: dict[str, str] = {}  # the same, where our part is so large that no shortfall is established
    not_consent: Words = ()  # quantities whose limit "agree" is our advice, and not the text's demand
    key_factors: dict[str, Words] = {}  # what is tabulated across the rule sets, and by which choices
    phrases: dict[str, str] = {}  # how a case reads in a sentence, with {} for the choice
    statements: dict[str, str] = {}  # the same as a clause, with {part}, and in [] what negates it
    products: tuple[Words, ...] = ()  # accepted, but not used: each factor has its own row
    curves: tuple[Curve, ...] = ()
    always: tuple[tuple[Words, ...], ...] = ()  # of each, one list of conditions holds in full
    usually: Words = ()
    designs: tuple[object, ...] = ()  # the sampler reads these


def subject_of(vocabulary: Vocabulary) -> Subject:
    return _read(vocabulary.folder / FILE)


def kinds_of(vocabulary: Vocabulary) -> dict[str, Kind]:
    return subject_of(vocabulary).kinds or recipe_of(vocabulary)[0].kinds


@cache
def _read(path: Path) -> Subject:
    return validated(Subject, read_yaml(path)) if path.is_file() else Subject()


def scalar(text: str, quantity: Quantity) -> Scalar:
    return text if quantity.kind == "choice" else text == "true" if quantity.kind == "flag" else float(text)


def subject_term(text: str, vocabulary: Vocabulary, part: str, *, condition: bool) -> Term:
    """Return one of the file's formulas as a term, for one part."""
    known = vocabulary.entries

    def variable(name: Name) -> Term:
        quantity = known.get(Reference.of(name.target).name)
        if quantity is None:
            raise FormulaError(f"'{name.text}' is not in the vocabulary", "Correct it")
        term = t.variable(
            f"{part}.{name.target}" if quantity.each and "." not in name.target else name.target
        )
        return t.one_of(term, (1,)) if quantity.kind == "flag" else term

    binder = Binder({}, known, vocabulary.parts, True)
    try:
        tree = binder.condition(text) if condition else binder.number(text)
        return to_term(tree, variable, lambda name: known[Reference.of(name.target).name].choices)
    except FormulaError as error:
        raise InputError(f"'{text}': {error.problem}", file=vocabulary.folder / FILE, fix=error.fix) from None


def conditions(texts: Words, vocabulary: Vocabulary) -> list[Term]:
    """Return each of these conditions as a term, for every part."""
    parts = vocabulary.part_names or ("",)
    return list(
        dict.fromkeys(
            subject_term(text, vocabulary, part, condition=True) for text in texts for part in parts
        )
    )
