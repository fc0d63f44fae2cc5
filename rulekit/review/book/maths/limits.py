"""The limits that a book sets on a value beside its formula."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from decimal import Decimal

from rulekit.formula.tree import Comparison, Name, Node, Number, names
from rulekit.review.book.maths.marks import Row
from rulekit.review.book.maths.phrases import (
    Item,
    Run,
    sentences_of,
    tree_of,
    words_of,
)

_REPLACES = re.compile(r"\b(?:used|taken|assumed|substituted|then|take)\b")

_OR_AS_FOLLOWS = re.compile(r"# or as follows (?:, )?whichever is (?:the )?(?:greater|larger)(?: :)?$")
_NOT_BELOW = re.compile(
    r"(?:however , )?(?:in all cases )?# is not to be (?:taken as )?(?:a )?(?:value )?less than "
    r"(?:that|the value) (?:calculated|given) by the following \w+(?: :)?"
)


@dataclass(frozen=True)
class Limit:
    """`subject` is taken as `function(subject, bound)`."""

    subject: Node
    function: str  # min or max
    bound: Node


def limits_of(comparison: Comparison) -> Iterator[Limit]:
    """Yield the limits that `a <= x <= b` would set on each of its members."""
    for sign, left, right in zip(
        comparison.operators, comparison.operands, comparison.operands[1:], strict=False
    ):
        if sign in ("<=", ">="):
            low, high = (left, right) if sign == "<=" else (right, left)
            yield from (Limit(low, "min", high), Limit(high, "max", low))


def replacements_in(sentence: Sequence[Item]) -> list[Limit]:
    """Return the limits of a sentence such as "if x < 3, then x = 3 is to be used"."""
    runs = [item for item in sentence if isinstance(item, Run)]
    tests = [run for run in runs if len(run.signs) == 1 and run.signs[0] in ("<", "<=", ">", ">=")]
    others = [_plain_tree(member) for run in runs if run not in tests for member in run.members]
    limits = []
    for test in tests:
        subject, bound = map(_plain_tree, test.members)
        if subject and bound and names(subject) and bound in others:
            limits.append(Limit(subject, "max" if test.signs[0][0] == "<" else "min", bound))
    said = [tree for limit in limits for tree in (limit.subject, limit.bound)]
    is_replaced = _REPLACES.search(words_of(sentence)) or any(run.signs == ("=",) for run in runs)
    is_all = len(limits) == len(tests) and all(tree in said for tree in others)
    return limits if is_replaced and is_all and "not" not in sentence else []


def floor_below(items: Sequence[Item]) -> Limit | None:
    """Return the limit of a line that ends "x is to be taken as 1 or as follows, whichever is greater"."""
    sentence = (sentences_of(items) or [[]])[-1]
    if _OR_AS_FOLLOWS.search(words_of(sentence)):
        run = next(item for item in reversed(sentence) if isinstance(item, Run))
        if run.signs == ("=",):
            subject, bound = map(tree_of, run.members)
            return Limit(subject, "max", bound) if isinstance(subject, Name) and bound else None
    return None


def named_floor(sentence: Sequence[Item]) -> list[Limit]:
    """Return x_min as the limit of "x is not to be less than that given by the following formula".

    That formula is then a clause of its own, with its own result.
    """
    runs = (item for item in sentence if isinstance(item, Run))
    subject = tree_of(next(runs).marks) if _NOT_BELOW.fullmatch(words_of(sentence)) else None
    return [Limit(subject, "max", Name(f"{subject.text}_min"))] if isinstance(subject, Name) else []


def _plain_tree(row: Row) -> Node | None:
    """Return a tree in which 1 and 1.0 are the same."""
    tree = tree_of(row)
    return Number(f"{Decimal(tree.text).normalize():f}") if isinstance(tree, Number) else tree
