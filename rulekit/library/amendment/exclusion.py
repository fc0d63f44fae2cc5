"""Tells when two conditions exclude each other by their choices and flags alone."""

from collections.abc import Mapping
from itertools import product
from math import prod

from rulekit.formula.tree import FormulaError, Logic, Membership, Name, Node, Unary, Word, names
from rulekit.library.binding import Binder
from rulekit.library.vocabulary import Scalar, Vocabulary

_MOST_COMBINATIONS = 2000


def exclude_each_other(first: str, second: str, notation: Mapping[str, str], vocabulary: Vocabulary) -> bool:
    """Tell whether `second` is false wherever `first` may hold. False where that cannot be told."""
    binder = Binder(notation, vocabulary.entries, vocabulary.parts, each=True)
    try:
        trees = binder.condition(first), binder.condition(second)
    except FormulaError:  # building reports it
        return False
    domains: dict[str, tuple[Scalar, ...]] = {
        name.target: quantity.choices or (False, True)
        for name in names(trees[0])
        if name.mode == "value" and (quantity := vocabulary.find(name.target)) and not quantity.is_numeric
    }
    if prod(map(len, domains.values())) > _MOST_COMBINATIONS:
        return False
    points = (dict(zip(domains, values, strict=True)) for values in product(*domains.values()))
    return all(any(_truth(tree, point) is False for tree in trees) for point in points)


def _truth(tree: Node, point: Mapping[str, Scalar]) -> bool | None:
    """Return a condition's value, or None where the point does not settle it."""
    match tree:
        case Name(mode="value") if tree.target in point:
            return bool(point[tree.target])
        case Membership(Name(mode="value") as subject, options, negated) if subject.target in point:
            return (Word(str(point[subject.target])) in options) != negated
        case Unary("not", operand):
            return None if (inner := _truth(operand, point)) is None else not inner
        case Logic(operator, operands):
            found, settling = [_truth(operand, point) for operand in operands], operator == "or"
            return settling if settling in found else None if None in found else not settling
    return None
