"""Each clause of a rule set as a term, with the private quantities that it uses written into it."""

from collections.abc import Callable, Collection, Hashable
from dataclasses import dataclass
from functools import lru_cache

from rulekit.analysis import terms as t
from rulekit.analysis.terms import FALSE, STOP, Term
from rulekit.analysis.translation import Terms
from rulekit.formula.reference import Reference
from rulekit.formula.tree import Node, names
from rulekit.library.ruleset import Definition, RuleSet
from rulekit.library.vocabulary import Quantity, Scalar
from rulekit.model.clause import BoundClause


@lru_cache(maxsize=16_384)
def bare(name: str) -> str:
    return Reference.of(name).name


@lru_cache(maxsize=16_384)
def unwrapped(variable: str) -> tuple[str, str]:
    """Split `given(x)` into ("given", "x"), and a plain `x` into ("", "x")."""
    mode, _, name = variable.removesuffix(")").rpartition("(")
    return mode, name


def encoded(value: Scalar, quantity: Quantity) -> float:
    return float(quantity.choices.index(value) if isinstance(value, str) else value)


def decoded(value: float, quantity: Quantity) -> Scalar:
    if quantity.kind == "choice":
        return quantity.choices[int(value)]
    return bool(value) if quantity.kind == "flag" else float(value)


@dataclass(frozen=True)
class Meaning:
    value: Term
    strict: Term  # the same at the strict end of any range
    doubt: Term  # the condition under which it rests on a stand-in


_MEANINGS: dict[Hashable, Meaning] = {}
_MAX_REMEMBERED = 10_000
_TERMS = Terms()


class Clauses:
    """The terms of one rule set's clauses, in which every name is still a variable."""

    def __init__(self, rule_set: RuleSet) -> None:
        self.rule_set = rule_set
        self._meanings: dict[str, Meaning] = {}

    def __getitem__(self, name: str) -> Meaning:
        if name not in self._meanings:
            definition = self.rule_set.definitions[bare(name)]
            key = self._key(definition, name)
            if len(_MEANINGS) > _MAX_REMEMBERED:
                _MEANINGS.clear()
            self._meanings[name] = _MEANINGS[key] = _MEANINGS.get(key) or _meaning(self._bound(name))
        return self._meanings[name]

    def condition(self, tree: Node | None, name: str) -> Term:
        """Return a condition in the clause of `name`. No condition at all always holds."""
        return _TERMS.read(self._bound(name), tree)

    def _bound(self, name: str) -> BoundClause:
        return BoundClause.of(self.rule_set, Reference.of(name))

    def _key(self, definition: Definition, name: str) -> Hashable:
        """Return all that the term depends on, so that rule sets with a clause in common share the work."""
        used = (self.rule_set.quantity(other) for other in sorted(definition.uses))
        kinds = tuple(quantity and (quantity.each, quantity.kind, quantity.choices) for quantity in used)
        branches = tuple((branch.evidence.is_stand_in, branch.to is None) for branch in definition.branches)
        substitutes = tuple(bound.instead for bound in definition.limits)
        words = self.rule_set.vocabulary.folder, self.rule_set.vocabulary.part_names
        cases = definition.has_aggregate and self.rule_set.load_cases
        return name, definition.fingerprint, kinds, branches, substitutes, words, cases and cases.fingerprint


def _meaning(clause: BoundClause) -> Meaning:
    def doubts(*trees: Node | None) -> list[Term]:
        used = (
            clause.operand(name)
            for tree in trees
            if tree
            for name in names(tree)
            if name.mode not in ("given", "stated")
        )
        others = (reference for _, reference in used if reference != clause.reference)
        return [t.one_of(t.variable(f"doubt({reference})"), (1,)) for reference in others]

    branches, doubt = clause.definition.branches, FALSE
    for branch in reversed(branches):
        own = [t.number(branch.evidence.is_stand_in), *doubts(branch.value, branch.to, branch.equation)]
        chosen = t.choose(_TERMS.read(clause, branch.when), t.joined("or", own), doubt)
        doubt = t.joined("or", [*doubts(branch.when), chosen])
    value = clause.meaning(_TERMS)
    return Meaning(
        value, clause.meaning(_TERMS, True) if any(branch.to for branch in branches) else value, doubt
    )


@lru_cache(maxsize=16)
def clauses_of(rule_set: RuleSet) -> Clauses:
    return Clauses(rule_set)


class Inliner:
    """Writes in every clause but those of the names in `kept`, which stay as variables."""

    def __init__(self, rule_set: RuleSet, kept: Collection[str]) -> None:
        self.rule_set = rule_set
        self._kept = kept
        self._closures: dict[str, list[Definition]] = {}
        self._meanings: dict[str, Meaning] = {}

    def __getitem__(self, name: str) -> Meaning:
        if name not in self._meanings:
            own = clauses_of(self.rule_set)[name]
            self._meanings[name] = Meaning(
                self._written_in(own.value, lambda meaning: meaning.value),
                self._written_in(own.strict, lambda meaning: meaning.strict),
                self._written_in(own.doubt, lambda meaning: meaning.value)
                if any(branch.evidence.is_stand_in for item in self.closure(name) for branch in item.branches)
                else FALSE,
            )
        return self._meanings[name]

    def closure(self, name: str) -> list[Definition]:
        """Return the clause of a quantity, then those that are written into it."""
        name = bare(name)
        if name not in self._closures:
            found = [name]
            for item in found:
                uses = sorted(self.rule_set.definitions[item].uses)
                found += [used for used in uses if self._is_inlined(used) and used not in found]
            self._closures[name] = [self.rule_set.definitions[item] for item in found]
        return self._closures[name]

    def condition(self, tree: Node | None, name: str) -> Term:
        """Return a condition in the clause of `name`, with the clauses that it uses written in."""
        return self._written_in(
            clauses_of(self.rule_set).condition(tree, name), lambda meaning: meaning.value
        )

    def _is_inlined(self, name: str) -> bool:
        return name in self.rule_set.definitions and name not in self._kept

    def _written_in(self, term: Term, pick: Callable[[Meaning], Term]) -> Term:
        values = []
        for variable in sorted(term.variables):
            mode, name = unwrapped(variable)
            if mode == "doubt":
                values.append((variable, self[name].doubt if self._is_inlined(bare(name)) else FALSE))
            elif self._is_inlined(bare(name)):  # a clause that is written in is one that nobody replaced
                values.append((variable, {"given": FALSE, "stated": STOP}.get(mode) or pick(self[name])))
        return _substituted(term, tuple(values))


@lru_cache(maxsize=8192)
def _substituted(term: Term, values: tuple[tuple[str, Term], ...]) -> Term:
    return t.substituted(term, dict(values))
