"""Notices what may change a formula but is not read: an exception in words, or an unusual equation."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from rulekit.formula.tree import Name
from rulekit.review.book.maths.marks import symbol_at, symbols_in
from rulekit.review.book.maths.phrases import Item, Run, tree_of, words_of
from rulekit.review.book.model import BookPlace

_GIVES_A_VALUE = re.compile(r"# (?:(?:is|shall|should|may|becomes|equals) )(?:to |be |set |equal )*$")
_VALUES_IN_WORDS = ("unity", "zero", "halved", "doubled", "omitted", "neglected", "half", "twice")
_SUBSTITUTES = re.compile(r"\b(?:in place of #|instead of #|# (?:\w+ ){0,3}replaced by|radians)")
_POINTS = re.compile(r"\b(?:(this|above)|following) (?:formulae?|equation|expression|value|factor)s?\b")
_RESTRICTS = re.compile(r"\b(?:only|valid|applies|apply|halved|doubled|not to be used)\b")
_SCALES = re.compile(r"\b(?:times|half|twice|# of) (?:of )?(?:the )?$")


@dataclass(frozen=True)
class Proviso:
    symbols: frozenset[str]
    place: BookPlace
    is_substitution: bool = False  # it bears on the formulas that use the symbols


def provisos_in(sentence: Sequence[Item], place: BookPlace) -> Iterator[Proviso]:
    """Yield what a sentence without a formula says of the values of the symbols that it names."""
    runs = [(at, item) for at, item in enumerate(sentence) if isinstance(item, Run)]
    if _SUBSTITUTES.search(words_of(sentence)):
        yield Proviso(frozenset(s for _, run in runs for s in symbols_in(run.marks)), place, True)
    for at, run in runs:
        symbols = frozenset(symbols_in(run.members[0]))
        is_lone = isinstance(tree_of(run.members[0]), Name)
        is_equation = run.signs[:1] == ("=",) and not is_lone and len(symbols) == 1 and run.members[1]
        is_in_words = run.signs == ("=",) and not run.members[1] and _is_value(sentence, at + 1)
        is_given = not run.signs and any(
            _GIVES_A_VALUE.match(words_of(sentence[at:end]) + " ") and _is_value(sentence, end)
            for end in range(at + 2, at + 7)
        )
        if is_equation or (is_lone and (is_in_words or is_given)):
            yield Proviso(symbols, place)
        elif is_lone and run.signs == ("=",):  # x_2 = 1 may be x for one part
            yield Proviso(frozenset(s[:-1].rstrip("_") for s in symbols if s[-1] in "12"), place)
        elif run.marks[0].kind == "letter":
            end = symbol_at(run.marks, 0)[1]
            if any(mark.kind == "unknown" or mark.is_sign(*"≈≃≅≡~") for mark in run.marks[end : end + 1]):
                yield Proviso(frozenset(symbols_in(run.marks[:end])), place)


def _is_value(sentence: Sequence[Item], at: int) -> bool:
    return any(isinstance(item, Run) or item in _VALUES_IN_WORDS for item in sentence[at : at + 1])


def restricted_formula(sentence: Sequence[Item]) -> str:
    """Return "last" or "next" for a sentence such as "this formula applies only to ..."."""
    words = words_of(sentence)
    found = _POINTS.search(words)
    if found and (_RESTRICTS.search(words, found.end()) or _SCALES.search(words[: found.start()])):
        return "last" if found[1] else "next"
    return ""


def is_loose_case(items: Sequence[Item]) -> bool:
    """Return whether a line is a value and a condition, such as `1.1 (x > 30)`, without a left side."""
    runs = [item for item in items if isinstance(item, Run)]
    is_value = len(runs) > 1 and items[0] is runs[0] and not runs[0].signs and tree_of(runs[0].marks)
    return bool(is_value and items[1] in ("(", "for", "if", "when", runs[1]) and runs[1].signs)
