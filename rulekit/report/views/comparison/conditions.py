"""The region of a difference in words, with only its inequalities as mathematics."""

import re
from collections.abc import Iterable, Iterator, Mapping, Sequence

from rulekit.analysis.inlining import bare
from rulekit.compare.subject import subject_of
from rulekit.formula.reference import Reference
from rulekit.formula.tree import Comparison, Logic, Membership, Name, Node, Unary, Word, names
from rulekit.library.vocabulary import Scalar, Vocabulary
from rulekit.report.document import Math, Text
from rulekit.report.prose import listed, series, spaced

_NEGATION = re.compile(r"\[(.*?)\]")


def region_text(region: Node, vocabulary: Vocabulary) -> Text:
    conditions = region.operands if isinstance(region, Logic) else (region,)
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
    return series(_without_repeats(_statement(condition, vocabulary) for condition in needed))


def _without_repeats(statements: Iterable[Text]) -> Iterator[Text]:
    """Drop the subject that statements repeat, as in "the part is this, that and the other"."""
    last = None
    for statement in statements:
        subject, _, rest = statement.partition(" is ") if isinstance(statement, str) else ("", "", "")
        yield rest if rest and subject == last else statement
        last = subject


def _statement(condition: Node, vocabulary: Vocabulary) -> Text:
    match condition:
        case Name(mode="value") as name:
            negated, words = False, list[str]()
        case Unary("not", Name(mode="value") as name):
            negated, words = True, []
        case Membership(Name() as name, options, negated):
            words = [option.text for option in options if isinstance(option, Word)]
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
