"""A clause bound to one part: what each of its names refers to, and what the clause means as a whole."""

from collections.abc import Iterable
from dataclasses import dataclass
from functools import lru_cache
from typing import NamedTuple, Protocol, TypeVar

from rulekit.formula.reference import Reference
from rulekit.formula.tree import Name, Node
from rulekit.library.ruleset import Branch, Definition, RuleSet

T = TypeVar("T")


class Operand(NamedTuple):
    """What a name in a formula asks for."""

    mode: str  # value, given or stated, as in a Name; or part, for the part that the clause is applied to
    reference: Reference

    def __str__(self) -> str:
        return str(self.reference) if self.mode == "value" else f"{self.mode}({self.reference})"


def operand_of(rule_set: RuleSet, name: Name, part: str) -> Operand:
    """Return what a name asks for in a clause that is applied to `part`."""
    return _operand(rule_set, name.target, name.mode, part)


@lru_cache(maxsize=16_384)
def _operand(rule_set: RuleSet, target: str, mode: str, part: str) -> Operand:
    parts = rule_set.vocabulary.parts
    if parts and target == parts.kind:
        return Operand("part", Reference(part, parts.kind))
    return Operand(mode, Reference.of(rule_set.resolve(target, part)))


class Language(Protocol[T]):
    """A way to write a whole clause down: as the prover's terms, or for sympy."""

    @property
    def no_value(self) -> T: ...

    def read(self, clause: "BoundClause", tree: Node | None, own: T | None = None) -> T:
        """Write a formula or a condition; no tree is true. `own` stands for the clause's own quantity."""

    def solution(self, clause: "BoundClause", residual: Node, start: Node) -> T: ...

    def choose(self, condition: T, then: T, otherwise: T) -> T: ...

    def all_of(self, conditions: Iterable[T]) -> T: ...


@dataclass(frozen=True)
class BoundClause:
    rule_set: RuleSet
    reference: Reference
    definition: Definition  # in one reading

    @classmethod
    def of(cls, rule_set: RuleSet, reference: Reference) -> "BoundClause":
        return cls(rule_set, reference, rule_set.definitions[reference.name])

    def operand(self, name: Name) -> Operand:
        return operand_of(self.rule_set, name, self.reference.part)

    def is_own(self, name: Name) -> bool:
        """Return whether a name, in a limit or an equation, is the clause's own quantity."""
        return self.operand(name) == ("value", self.reference)

    def choices(self, name: Name) -> tuple[str, ...]:
        """Return the words that a name can take. Where a choice is a number, it is its place among these."""
        quantity = self.rule_set.quantity(name.target)
        return quantity.choices if quantity else self.rule_set.vocabulary.part_names

    def meaning(self, language: Language[T], strict_end: bool = False) -> T:
        """Return the value of the first case that holds, where the clause applies and its limits admit it."""
        definition, value = self.definition, language.no_value
        for branch in reversed(definition.branches):
            found = self._of_branch(language, branch, strict_end)
            value = language.choose(language.read(self, branch.when), found, value)
        valid = []
        for bound in (bound for bound in definition.all_limits if bound.limit.then == "refer"):
            holds = language.read(self, bound.require, value)
            if not bound.instead:
                valid.append(holds)
            elif bound.instead.value:
                value = language.choose(holds, value, language.read(self, bound.instead.value, value))
        value = language.choose(language.all_of(valid), value, language.no_value)
        return language.choose(language.read(self, definition.applies), value, language.no_value)

    def _of_branch(self, language: Language[T], branch: Branch, strict_end: bool) -> T:
        if branch.value is None:
            return language.no_value
        if branch.equation:
            return language.solution(self, branch.equation, branch.value)
        return language.read(self, branch.to if strict_end and branch.to else branch.value)
