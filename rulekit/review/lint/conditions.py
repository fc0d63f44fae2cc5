"""A clause's conditions in terms of independent variables, so that they can be settled one at a time.

A flag that another clause defines is replaced by its definition: two flags may exclude each other.
"""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise

from rulekit.formula.reference import Reference
from rulekit.formula.text import readable_text
from rulekit.formula.tree import Comparison, Constant, Logic, Membership, Name, Node, Number, Unary, Word
from rulekit.library.ruleset import RuleSet
from rulekit.library.vocabulary import Scalar
from rulekit.model.compiler import compiled
from rulekit.model.ties import COMPARE

Point = Mapping[str, Scalar]  # by full name; `given(x)` says whether x is supplied


@dataclass(frozen=True)
class Term:
    """A formula with the full names of its arguments."""

    tree: Node
    arguments: tuple[str, ...]

    def __call__(self, point: Point) -> float:
        if isinstance(self.tree, Number):
            return float(self.tree.text)
        if isinstance(self.tree, Name):
            return float(point[self.arguments[0]])
        return compiled(self.tree)(*[float(point[name]) for name in self.arguments])


@dataclass(frozen=True, eq=False)
class Test:
    operator: str
    left: Term
    right: Term

    @cached_property
    def variables(self) -> tuple[str, ...]:
        return tuple(dict.fromkeys((*self.left.arguments, *self.right.arguments)))

    @cached_property
    def sides(self) -> tuple[Term, Term]:
        """Its subject first."""
        left, right = self.left, self.right
        is_first = not right.arguments or (left.arguments and isinstance(left.tree, Name))
        return (left, right) if is_first else (right, left)

    @cached_property
    def edge(self) -> str:
        return readable_text(Comparison(("==",), tuple(side.tree for side in self.sides)))

    def margin(self, point: Point) -> float:
        return self.left(point) - self.right(point)


@dataclass(frozen=True)
class OneOf:
    variable: str
    options: frozenset[Scalar]


@dataclass(frozen=True)
class Not:
    operand: "Condition"


@dataclass(frozen=True)
class Junction:
    settled_by: bool  # true for `or`
    operands: tuple["Condition", ...]


Condition = bool | Test | OneOf | Not | Junction


def term_of(tree: Node, rule_set: RuleSet, part: str) -> Term:
    return Term(tree, tuple(rule_set.resolve(name.target, part) for name in compiled(tree).arguments))


def condition_of(tree: Node | None, rule_set: RuleSet, part: str) -> Condition:
    match tree:
        case Constant():
            return tree.name == "true"
        case Name():
            return _flag(tree, rule_set, part)
        case Unary():
            return Not(condition_of(tree.operand, rule_set, part))
        case Logic():
            operands = tuple(condition_of(one, rule_set, part) for one in tree.operands)
            return Junction(tree.operator == "or", operands)
        case Membership():
            found = _membership(tree, rule_set, part)
            return Not(found) if tree.negated else found
        case Comparison():
            pairs = pairwise(term_of(one, rule_set, part) for one in tree.operands)
            return Junction(
                False, tuple(Test(sign, *pair) for sign, pair in zip(tree.operators, pairs, strict=True))
            )
    return True


def _membership(tree: Membership, rule_set: RuleSet, part: str) -> Condition:
    words = frozenset(option.text for option in tree.options if isinstance(option, Word))
    if not (words and isinstance(tree.subject, Name)):
        subject, *options = (term_of(one, rule_set, part) for one in (tree.subject, *tree.options))
        return Junction(True, tuple(Test("==", subject, option) for option in options))
    parts = rule_set.vocabulary.parts
    if parts and tree.subject.target == parts.kind:
        return part in words
    return OneOf(rule_set.resolve(tree.subject.target, part), words)


def _flag(name: Name, rule_set: RuleSet, part: str) -> Condition:
    full = rule_set.resolve(name.target, part)
    own_part, bare, _ = Reference.of(full)
    definition = rule_set.definitions.get(bare)
    if name.mode != "value" or definition is None:
        return OneOf(f"given({full})" if name.mode == "given" else full, frozenset([True]))
    result: Condition = False
    for branch in reversed(definition.branches):
        when = condition_of(branch.when, rule_set, own_part)
        value = branch.value is not None and condition_of(branch.value, rule_set, own_part)
        result = Junction(True, (Junction(False, (when, value)), Junction(False, (Not(when), result))))
    return settled(result, {})


def settled(condition: Condition, point: Point) -> Condition:
    """What is left of a condition once the variables of `point` are known."""
    match condition:
        case Test() if all(name in point for name in condition.variables):
            return bool(COMPARE[condition.operator](condition.left(point), condition.right(point)))
        case OneOf() if condition.variable in point:
            return point[condition.variable] in condition.options
        case Not():
            inner = settled(condition.operand, point)
            return not inner if isinstance(inner, bool) else Not(inner)
        case Junction():
            left = []
            for operand in condition.operands:
                rest = settled(operand, point)
                if rest is condition.settled_by:
                    return rest
                if not isinstance(rest, bool):
                    left.append(rest)
            if not left:
                return not condition.settled_by
            return left[0] if len(left) == 1 else Junction(condition.settled_by, tuple(left))
    return condition


def atoms(condition: Condition) -> Iterator[Test | OneOf]:
    match condition:
        case Test() | OneOf():
            yield condition
        case Not():
            yield from atoms(condition.operand)
        case Junction():
            for operand in condition.operands:
                yield from atoms(operand)


def supplied_by(point: Point) -> dict[str, Scalar]:
    """What to give the evaluator."""
    return {
        name: value
        for name, value in point.items()
        if not name.startswith("given(") and point.get(f"given({name})", True)
    }
