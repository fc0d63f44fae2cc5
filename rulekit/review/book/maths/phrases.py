"""Divides a line into words and runs of mathematics, and reads the conditions among them."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import takewhile

from rulekit.formula.tree import Comparison, Logic, Node, Word
from rulekit.review.book.maths.expressions import Unreadable, expression_of
from rulekit.review.book.maths.joining import Notation
from rulekit.review.book.maths.marks import BRACKETS, RELATIONS, Mark, Row

_IN_WORDS = {
    "is less than": "<", "is smaller than": "<", "is greater than": ">", "is more than": ">", "exceeds": ">",
    "is to be taken as equal to": "=", "shall be taken as equal to": "=", "is to be taken as": "=",
    "shall be taken as": "=", "is taken as": "=", "is equal to": "=",
}  # fmt: skip
_LONGEST_PHRASE = 12
_OPENERS = re.compile(
    r"(?:but |and |however ,? ?)?(?:for|if|when|where|in (?:the )?(?:cases?|range)|with|当)\b"
)
_OTHERWISE = re.compile(r"otherwise|else|(?:in |for )?(?:all )?other cases|in general(?: cases)?")
_ENDS = ("then", "take", "value", "values", "is", "are", "shall", "should", "may", "can", ":", ";", ".")
_THE_FOLLOWING = [",", "the", "following"]
_FILLER = re.compile(
    r"for|if|when|where|in|the|cases?|range|of|with|and|an?|those|all|but|however|generally|general|[(),|当时]"
)


@dataclass(frozen=True)
class Run:
    """A stretch of mathematics, divided at its signs of equality and inequality."""

    marks: Row

    @cached_property
    def signs(self) -> tuple[str, ...]:
        return tuple(mark.text for mark in self.marks if mark.is_sign(*RELATIONS))

    @cached_property
    def members(self) -> list[Row]:
        ends = [-1, *(at for at, mark in enumerate(self.marks) if mark.is_sign(*RELATIONS)), len(self.marks)]
        return [self.marks[start + 1 : end] for start, end in zip(ends, ends[1:], strict=False)]

    def comparison(self) -> Comparison:
        signs = tuple("==" if sign == "=" else sign for sign in self.signs)
        return Comparison(signs, tuple(expression_of(without_unit(member)[0]) for member in self.members))


Item = Run | str  # a word is in lower case, and | parts the cells of a row


def without_unit(row: Row) -> tuple[Row, str]:
    return (row[:-1], row[-1].text) if row and row[-1].kind == "unit" else (row, "")


def tree_of(row: Row) -> Node | None:
    """Return the tree of an expression without its unit, if it can be read."""
    try:
        return expression_of(without_unit(row)[0])
    except Unreadable:
        return None


def items_of(row: Row, notation: Notation) -> list[Item]:
    """Return the runs and words of a line. A phrase of the notation is one item."""
    items, index = _runs_and_words(row), 0
    while index < len(items):
        for count in range(_LONGEST_PHRASE, 1, -1) if items[index] in notation.phrase_openings else ():
            if (words := words_of(items[index : index + count])) in notation.phrases:
                items[index : index + count] = [words]
                break
        index += 1
    return items


def _runs_and_words(row: Row) -> list[Item]:
    row = tuple(_with_signs_for_words(row))
    apart = _brackets_around_words(row)
    items: list[Item] = []
    run: list[Mark] = []
    depth = 0
    for index, mark in enumerate((*row, Mark("gap"))):
        is_stop = mark.is_sign(",", ";", ":", ".") and depth <= 0
        if mark.kind in ("word", "gap", "cell") or is_stop or index in apart:
            items += [Run(tuple(run))] if run else []
            items += ["|" if mark.kind == "cell" else mark.text.lower()] if mark.kind != "gap" else []
            run, depth = [], 0
        else:
            depth += mark.is_sign(*BRACKETS) - mark.is_sign(*BRACKETS.values())
            run.append(mark)
    return items


def _with_signs_for_words(row: Row) -> Iterator[Mark]:
    index = 0
    while index < len(row):
        mark, length = row[index], 1
        if mark.is_word("is", "shall", "exceeds") and index and row[index - 1].kind != "word":
            for words, sign in _IN_WORDS.items():
                count = len(words.split())
                is_said = [item.text for item in row[index : index + count]] == words.split()
                if is_said and [item.kind for item in row[index + count :][:1]] == ["number"]:
                    mark, length = Mark("sign", sign), count
                    break
        is_hyphen = mark.is_sign("-") and 0 < index < len(row) - 1 and row[index - 1].kind == "word"
        if not (is_hyphen and row[index + 1].kind == "word"):
            yield mark
        index += length


def _brackets_around_words(row: Row) -> set[int]:
    """Return the places of the brackets that hold a condition or a remark, not a part of a formula."""
    apart: set[int] = set()
    opened: list[int] = []
    for index, mark in enumerate(row):
        if mark.is_sign("(", "["):
            opened.append(index)
        elif mark.is_sign(")", "]") and opened:
            if opened.pop() in apart:
                apart.add(index)
        elif mark.kind == "word" or mark.is_sign(*RELATIONS):
            apart.update(opened)
    return apart


def sentences_of(items: Sequence[Item]) -> list[list[Item]]:
    sentences: list[list[Item]] = [[]]
    for item in items:
        sentences.append([]) if item == "." else sentences[-1].append(item)
    return [sentence for sentence in sentences if sentence]


def words_of(items: Sequence[Item]) -> str:
    """Return the words, with # for each run of mathematics."""
    return " ".join(item if isinstance(item, str) else "#" for item in items)


@dataclass(frozen=True)
class Condition:
    """When a formula holds. A `Word` in the tree is a phrase of the notation."""

    tree: Node | None = None
    is_otherwise: bool = False
    is_unread: bool = False  # it says more than the tree does

    def __bool__(self) -> bool:
        return self.tree is not None or self.is_otherwise or self.is_unread

    def __and__(self, other: "Condition") -> "Condition":
        trees = [tree for tree in (self.tree, other.tree) if tree]
        flags = self.is_otherwise or other.is_otherwise, self.is_unread or other.is_unread
        return Condition(_joined("and", trees), *flags)


def _joined(operator: str, trees: Sequence[Node]) -> Node | None:
    if len(trees) < 2:
        return trees[0] if trees else None
    return Logic("or" if operator == "or" else "and", tuple(trees))


def condition_before(items: Sequence[Item], notation: Notation) -> Condition:
    """Return the condition with which the last sentence before a formula opens."""
    sentence = [item for item in (sentences_of(items) or [[]])[-1] if item != "|"]
    ends = (
        at for at, item in enumerate(sentence) if item in _ENDS or sentence[at : at + 3] == _THE_FOLLOWING
    )
    end = next(ends, len(sentence))
    opening = sentence[:end]
    while opening and isinstance(opening[-1], Run) and not opening[-1].signs:
        opening = opening[:-1]  # the subject of the sentence
    condition = _condition(opening, notation)
    is_formula = len(sentence) == 1 and isinstance(sentence[0], Run) and "=" in sentence[0].signs
    is_whole = end >= len(sentence) - 1 and not condition.is_unread and not is_formula
    if is_whole or _OPENERS.match(words_of(opening)) or "|" in items:
        return condition
    # "The factor, x, for steel parts (...) is:"
    at = next((at for at in range(len(opening)) if words_of(opening[at : at + 3]) == "# , for"), len(opening))
    return _condition(list(takewhile(lambda item: item != "(", opening[at + 2 :])), notation)


def is_heading(items: Sequence[Item]) -> bool:
    """Return whether a line is only a condition, such as "For steel:"."""
    words = [item for item in items if item not in (":", ".")]
    return bool(_OPENERS.match(words_of(words))) and not any(item in _ENDS for item in words)


def condition_after(items: Sequence[Item], notation: Notation) -> Condition:
    """Return the condition that follows a formula. A sentence with a verb is a remark."""
    sentence = [] if items[:1] == ["."] else (sentences_of(items) or [[]])[0]
    while sentence and sentence[-1] in (",", ";", ":", "or", "and", "where"):
        sentence = sentence[:-1]
    has_comparison = any(isinstance(item, Run) and item.signs for item in sentence)
    if not has_comparison and any(item in _ENDS[:-3] for item in sentence):
        return Condition()
    condition = _condition([item for item in sentence if item not in (";", ":")], notation)
    is_opened = _OPENERS.match(words_of(sentence).lstrip("(,;| ")) and "where" not in sentence
    return condition if is_opened or has_comparison or not condition.is_unread else Condition()


def _condition(items: Sequence[Item], notation: Notation) -> Condition:
    if _OTHERWISE.fullmatch(words_of(items).strip("(),| ")):
        return Condition(is_otherwise=True)
    alternatives: list[list[Node]] = [[]]
    is_unread = False
    for index, item in enumerate(items):
        if isinstance(item, str) and item in notation.phrases:
            alternatives[-1].append(Word(item))
        elif isinstance(item, Run) and item.signs:
            try:
                alternatives[-1].append(item.comparison())
            except Unreadable:
                is_unread = True
        elif item == "or" or items[index : index + 2] == ["and", "for"]:
            alternatives.append([])
        elif isinstance(item, Run):
            is_unread |= any(mark.kind != "unit" for mark in item.marks)
        else:
            is_unread |= not _FILLER.fullmatch(item) and item not in notation.filler
    trees = [tree for terms in alternatives if (tree := _joined("and", terms))]
    return Condition(_joined("or", trees), is_unread=is_unread)
