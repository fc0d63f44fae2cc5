"""Which written terms of a clause have no counterpart in another."""

from collections.abc import Hashable, Iterable
from fractions import Fraction

from rulekit.formula.tree import (
    Binary,
    Call,
    Comparison,
    Constant,
    Logic,
    Membership,
    Name,
    Node,
    Number,
    Word,
    children,
    once_for_each_tree,
    walk,
)


def differing_terms(trees: Iterable[Node], others: Iterable[Node]) -> set[Node]:
    """Return the smallest sub-terms of `trees` that `others` lack, whatever the notation or order."""
    known = {_meaning(node) for tree in others for node in walk(tree)}
    marked: set[Node] = set()

    def visit(node: Node) -> bool:
        if _meaning(node) in known:
            return False
        if not any([visit(child) for child in children(node)]) and not isinstance(node, Logic):  # noqa: C419
            marked.add(node)
        return True

    for tree in trees:
        visit(tree)
    return marked


@once_for_each_tree
def _meaning(node: Node) -> Hashable:
    match node:
        case Number():
            return Fraction(node.text).as_integer_ratio()
        case Name():
            return node.target or node.text, node.mode
        case Word() | Constant():
            return node
        case Binary("+" | "-"):
            return "+", _unordered(node, "+", "-")
        case Binary("*" | "/"):
            return "*", _unordered(node, "*", "/")
        case Call("min" | "max" as label) | Logic(label):
            return label, frozenset(map(_meaning, children(node)))
        case Membership():
            return node.negated, _meaning(node.subject), frozenset(map(_meaning, node.options))
    operation: Hashable = (
        node.function
        if isinstance(node, Call)
        else node.operators
        if isinstance(node, Comparison)
        else node.operator
    )
    return operation, tuple(map(_meaning, children(node)))


def _unordered(node: Node, forward: str, inverse: str) -> Hashable:
    counts: dict[Hashable, int] = {}
    waiting = [(node, 1)]
    for item, sign in waiting:
        if isinstance(item, Binary) and item.operator in (forward, inverse):
            waiting += [(item.left, sign), (item.right, sign if item.operator == forward else -sign)]
        else:
            counts[_meaning(item)] = counts.get(_meaning(item), 0) + sign
    return frozenset(counts.items())
