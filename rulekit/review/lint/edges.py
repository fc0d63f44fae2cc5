"""A clause's conditions as the prover's terms, with each threshold in the words of the clause."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from fractions import Fraction
from functools import cached_property
from itertools import pairwise

from rulekit.analysis import terms as t
from rulekit.analysis.terms import Term
from rulekit.analysis.translation import Terms
from rulekit.formula.text import readable_text
from rulekit.formula.tree import Comparison, Membership, Name, Node, Word, names, walk
from rulekit.library.vocabulary import Scalar
from rulekit.model.clause import BoundClause, Operand
from rulekit.model.compiler import compiled

Point = Mapping[str, Scalar]  # by full name; `given(x)` says whether x is supplied


@dataclass(frozen=True)
class BoundFormula:
    """A formula with the full names of its arguments."""

    tree: Node
    arguments: tuple[str, ...]

    @classmethod
    def of(cls, tree: Node, clause: BoundClause) -> "BoundFormula":
        return cls(tree, tuple(str(clause.operand(name).reference) for name in names(tree)))

    def __call__(self, point: Point) -> float:
        return compiled(self.tree)(*[float(point[name]) for name in self.arguments])


@dataclass(frozen=True, eq=False)
class Edge:
    """Where the two sides of a written comparison are equal."""

    subject: BoundFormula
    threshold: BoundFormula
    rises: bool  # whether the subject passes the threshold upwards as the prover's form of it does

    @cached_property
    def variables(self) -> tuple[str, ...]:
        return tuple(dict.fromkeys((*self.subject.arguments, *self.threshold.arguments)))

    def text(self, sign: str = "==") -> str:
        return readable_text(Comparison((sign,), (self.subject.tree, self.threshold.tree)))

    def margin(self, point: Point) -> float:
        return self.subject(point) - self.threshold(point)


class TermsWithEdges(Terms):
    """Writes in each flag that another clause defines, as two flags may exclude each other."""

    def __init__(self) -> None:
        self.edges: dict[tuple[Term, Fraction], Edge] = {}  # by the prover's form and its threshold

    def read(self, clause: BoundClause, tree: Node | None, own: Term | None = None) -> Term:
        for sides in _compared(tree) if tree else ():
            below = super().read(clause, Comparison(("<",), sides), own)
            test = t.negation(below) if below.op == "not" else below
            if test.op == "test":
                subject, threshold = (BoundFormula.of(side, clause) for side in sides)
                self.edges.setdefault((test.args[0], test.data[1]), Edge(subject, threshold, test is below))
        return super().read(clause, tree, own)

    def operand(self, clause: BoundClause, operand: Operand) -> Term:
        definition = clause.rule_set.definitions.get(operand.reference.name)
        if operand.mode == "value" and definition and definition.quantity.kind == "flag":
            return BoundClause(clause.rule_set, operand.reference, definition).meaning(self)
        return super().operand(
            clause, operand._replace(mode="value") if operand.mode == "stated" else operand
        )


def _compared(tree: Node) -> Iterator[tuple[Node, Node]]:
    """Yield the two sides of each comparison of numbers, the subject first."""
    for node in walk(tree):
        if isinstance(node, Membership) and not isinstance(node.options[0], Word):
            yield from ((node.subject, option) for option in node.options)
        for left, right in pairwise(node.operands) if isinstance(node, Comparison) else ():
            yield (left, right) if not names(right) or isinstance(left, Name) else (right, left)
