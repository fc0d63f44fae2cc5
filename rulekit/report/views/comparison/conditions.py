"""The region of a difference in words, with only its inequalities as mathematics."""

import re
from collections.abc import Iterable, Iterator, Mapping, Sequence

from rulekit.analysis.inlining import bare
from rulekit.compare.subject import subject_of
from rulekit.formula.reference import Reference
from rulekit.formula.tree import Comparison, Logic, Membership, Name, Node, Unary, Word, names, walk
from rulekit.library.vocabulary import Scalar, Vocabulary
from rulekit.report.document import Math, Text
from rulekit.report.prose import joined, listed, series, spaced

_LONGEST = 44  # nodes of the conditions in one sentence
_JOINS = {"and": " and ", "or": ", or "}
_NEGATION = re.compile(r"\[(.*?)\]")


def regions_text(regions: Sequence[Node], vocabulary: Vocabulary, brief: bool = False) -> Text:
    """Return "where A, or where B". With `brief`, return nothing if that would be too long to read."""
    texts: list[Text] = []
    for region in regions:
        if (text := ["where ", region_text(region, vocabulary)]) not in texts:
            texts.append(text)
    too_long = brief and sum(1 for region in regions for _ in walk(region)) > _LONGEST
    return "" if too_long else series(texts, ", or ", ", ")


def region_text(region: Node, vocabulary: Vocabulary, terse: bool = False) -> Text:
    """Return a condition in words. `terse` names a choice as a table's row does, without a sentence."""
    conditions = region.operands if isinstance(region, Logic) and region.operator == "and" else (region,)
    # A bound on a value says that it is given.
    bounded = {
        name.target
        for condition in conditions
        if isinstance(condition, Comparison)
        for name in names(condition)
    }
    needed = (
        condition
        for condition in conditions
        if not (isinstance(condition, Name) and condition.target in bounded)
    )
    if terse:
        return joined((_entry(condition, vocabulary) for condition in needed), "; ")
    return series(_without_repeats(_statement(condition, vocabulary) for condition in needed))


def _without_repeats(statements: Iterable[Text]) -> Iterator[Text]:
    """Drop the subject that statements repeat, as in "the part is this, that and the other"."""
    last = None
    for statement in statements:
        subject, _, rest = statement.partition(" is ") if isinstance(statement, str) else ("", "", "")
        yield rest if rest and subject == last else statement
        last = subject


def _entry(condition: Node, vocabulary: Vocabulary) -> Text:
    if isinstance(condition, Logic):
        return joined((_entry(item, vocabulary) for item in condition.operands), _JOINS[condition.operator])
    statement = _statement(condition, vocabulary)
    if not isinstance(statement, str) or " is " not in statement:
        return statement
    parts = {Reference.of(name.text).part for name in names(condition)} - {""}
    rest = statement.partition(" is ")[2].removeprefix("of ").removeprefix("on ").removeprefix("by ")
    subject = statement.partition(" is ")[0].removeprefix("the ")
    is_own = vocabulary.parts is not None and subject == vocabulary.parts.kind and not parts
    return rest if is_own else statement if subject == "there" else f"{subject}: {rest}"


def _statement(condition: Node, vocabulary: Vocabulary) -> Text:
    match condition:
        case Name(mode="value") as name:
            negated, words = False, list[str]()
        case Unary("not", Name(mode="value") as name):
            negated, words = True, []
        case Membership(Name() as name, options, negated):
            words = [option.text for option in options if isinstance(option, Word)]
        case Logic(operator, operands):
            inner = series(
                (_statement(item, vocabulary) for item in operands), f" {operator} ", f" {operator} "
            )
            return ["(", inner, ")"]
        case _:
            return Math(condition)
    template = subject_of(vocabulary).statements.get(bare(name.target))
    if template is None:
        return Math(condition)
    part = Reference.of(name.text).part or (vocabulary.parts.kind if vocabulary.parts else "")
    text = _NEGATION.sub(lambda found: found[1] * negated, template).replace("{part}", f"the {part}")
    return text.replace("{}", alternatives(words)) if words else text


def alternatives(options: Sequence[Scalar]) -> str:
    return listed((spaced(str(option)) for option in options), "or")


def case_words(case: Mapping[str, Sequence[Scalar]], phrases: Mapping[str, str]) -> list[str]:
    def phrase(name: str, options: Sequence[Scalar]) -> str:
        if options[0] is True:
            return phrases.get(name, name.replace("_", " "))
        return phrases.get(name, f"{name.replace('_', ' ')} {{}}").replace("{}", alternatives(options))

    return [phrase(name, options) for name, options in case.items()]
