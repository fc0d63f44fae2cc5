"""The written tree: a formula in its author's order and digits."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from functools import wraps
from typing import Literal, TypeVar

_Meaning = TypeVar("_Meaning")
_MAX_REMEMBERED = 50_000


class FormulaError(Exception):
    """A fault in one formula. The caller knows the file and line."""

    def __init__(self, problem: str, fix: str = "") -> None:
        super().__init__(problem)
        self.problem = problem
        self.fix = fix


@dataclass(frozen=True)
class Number:
    text: str  # never negative; `1.20` stays `1.20`


@dataclass(frozen=True)
class Option(Number):
    """A choice as the value of a clause. It counts as its place among the choices, and shows as a word."""

    word: str


@dataclass(frozen=True)
class Constant:
    name: Literal["pi", "true", "false"]


@dataclass(frozen=True)
class Name:
    """A quantity. `given(x)` asks whether the user supplied x; `stated(x)` is what they supplied."""

    text: str  # as written
    mode: Literal["value", "given", "stated", "sum", "highest"] = "value"
    target: str = ""  # the name it maps to in the rule set; set by the loader
    symbol: str = ""  # how to typeset it, where not as written; set by the loader


@dataclass(frozen=True)
class Aggregate(Name):
    """`sum(term)` or `highest(term)` over the load cases. The formula around it takes it as one operand.

    Its `mode` is the function, and its `target` the clause that gives the load cases.
    """

    term: "Node" = Number("0")


@dataclass(frozen=True)
class Word:
    """One of a quantity's choices."""

    text: str


@dataclass(frozen=True)
class Unary:
    operator: Literal["-", "not"]
    operand: "Node"


@dataclass(frozen=True)
class Binary:
    operator: str  # + - * / ^
    left: "Node"
    right: "Node"


@dataclass(frozen=True)
class Call:
    """A call of a function.

    Trigonometry works in degrees; `deg` turns radians into degrees and `rad` back.
    """

    function: str
    arguments: tuple["Node", ...]


@dataclass(frozen=True)
class Comparison:
    """A chain such as `5 < m <= 30`."""

    operators: tuple[str, ...]  # < <= > >= == !=
    operands: tuple["Node", ...]


@dataclass(frozen=True)
class Membership:
    subject: "Node"
    options: tuple["Node", ...]
    negated: bool = False


@dataclass(frozen=True)
class Logic:
    operator: Literal["and", "or"]
    operands: tuple["Node", ...]


Node = Number | Constant | Name | Word | Unary | Binary | Call | Comparison | Membership | Logic
_LEAVES = (Name, Number)


def children(node: Node) -> tuple[Node, ...]:
    match node:
        case Unary():
            return (node.operand,)
        case Binary():
            return (node.left, node.right)
        case Call():
            return node.arguments
        case Comparison() | Logic():
            return node.operands
        case Membership():
            return (node.subject, *node.options)
    return ()


def with_children(node: Node, new: tuple[Node, ...]) -> Node:
    match node:
        case Unary():
            return Unary(node.operator, new[0])
        case Binary():
            return Binary(node.operator, *new)
        case Call():
            return Call(node.function, new)
        case Comparison() | Logic():
            return replace(node, operands=new)
        case Membership():
            return Membership(new[0], new[1:], node.negated)
    return node


def walk(node: Node) -> Iterator[Node]:
    waiting = [node]
    while waiting:
        node = waiting.pop()
        yield node
        if not isinstance(node, _LEAVES):
            waiting += children(node)[::-1]
        elif isinstance(node, Aggregate):
            waiting.append(node.term)


def transform(node: Node, change: Callable[[Node], Node]) -> Node:
    """Return a copy of a tree with `change` applied to every node, leaves first."""
    return change(with_children(node, tuple(transform(child, change) for child in children(node))))


def once_for_each_tree(work_out: Callable[[Node], _Meaning]) -> Callable[[Node], _Meaning]:
    """Remember results by the identity of the tree, as hashing a tree costs more than evaluating it."""
    known: dict[int, tuple[Node, _Meaning]] = {}

    @wraps(work_out)
    def remembering(tree: Node) -> _Meaning:
        found = known.get(id(tree))
        if found is None:
            if len(known) > _MAX_REMEMBERED:
                known.clear()
            found = known[id(tree)] = (tree, work_out(tree))
        return found[1]

    return remembering


@once_for_each_tree
def names(node: Node) -> tuple[Name, ...]:
    """Return each name in a tree once, in written order."""
    return tuple(dict.fromkeys(item for item in walk(node) if isinstance(item, Name)))


def aggregates(node: Node) -> tuple[Aggregate, ...]:
    return tuple(name for name in names(node) if isinstance(name, Aggregate))


def literal(text: str) -> Node:
    """Return a possibly negative number as a tree."""
    return Unary("-", Number(text[1:])) if text.startswith("-") else Number(text)
