"""Each clause of a rule set as a term, with the private quantities that it uses written into it."""

from collections.abc import Callable, Collection, Hashable
from dataclasses import dataclass
from functools import lru_cache

from rulekit.analysis import terms as t
from rulekit.analysis.terms import FALSE, STOP, TRUE, UNKNOWN, Term
from rulekit.analysis.translation import to_term
from rulekit.formula.reference import Reference
from rulekit.formula.tree import Name, Node, names
from rulekit.library.ruleset import Branch, Definition, RuleSet
from rulekit.library.vocabulary import Quantity, Scalar


def bare(name: str) -> str:
    return Reference.of(name).name


def unwrapped(variable: str) -> tuple[str, str]:
    """`given(x)` as ("given", "x"), and a plain `x` as ("", "x")."""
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
            self._meanings[name] = _MEANINGS[key] = _MEANINGS.get(key) or self._meaning(definition, name)
        return self._meanings[name]

    def _key(self, definition: Definition, name: str) -> Hashable:
        """All that the term depends on, so that rule sets with a clause in common share the work."""
        used = (self.rule_set.quantity(one) for one in sorted(definition.uses))
        kinds = tuple(one and (one.each, one.kind, one.choices) for one in used)
        branches = tuple((one.evidence.is_stand_in, one.to is None) for one in definition.branches)
        vocabulary = self.rule_set.vocabulary
        return name, definition.fingerprint, kinds, branches, vocabulary.folder, vocabulary.part_names

    def condition(self, tree: Node | None, name: str) -> Term:
        """Return a condition in the clause of `name`. No condition at all always holds."""
        part = Reference.of(name).part
        return TRUE if tree is None else to_term(tree, lambda item: self._variable(item, part), self._choices)

    def rejections(self, name: str) -> list[Term]:
        """Return the conditions under which a clause that only states conditions refuses a design."""
        definition = self.rule_set.definitions[bare(name)]
        applies = self.condition(definition.applies, name)
        limits = (bound.require for bound in definition.limits if bound.limit.then == "reject")
        return [t.joined("and", (applies, t.negation(self.condition(limit, name)))) for limit in limits]

    def _meaning(self, definition: Definition, name: str) -> Meaning:
        part = Reference.of(name).part

        def term(tree: Node | None, own: Term = STOP) -> Term:
            return TRUE if tree is None else to_term(tree, lambda item: find(item, own), self._choices)

        def find(item: Name, own: Term) -> Term:
            itself = item.mode == "value" and self.rule_set.resolve(item.target, part) == name
            return own if itself else self._variable(item, part)

        def outcome(branch: Branch, strict: bool) -> Term:
            if branch.value is None:
                return STOP
            if branch.equation:
                return t.solution(term(branch.equation, t.variable(UNKNOWN)), term(branch.value))
            return term(branch.to if strict and branch.to else branch.value)

        def doubt(*trees: Node | None) -> list[Term]:
            used = (item for tree in trees if tree for item in names(tree) if item.mode == "value")
            full = (self.rule_set.resolve(item.target, part) for item in used)
            return [t.one_of(t.variable(f"doubt({one})"), (1,)) for one in full if one != name]

        def whole(strict: bool) -> Term:
            result = STOP
            for branch, condition in reversed(cases):
                result = t.choose(condition, outcome(branch, strict), result)
            valid = [term(one.require, result) for one in definition.limits if one.limit.then == "refer"]
            return t.choose(term(definition.applies), t.choose(t.joined("and", valid), result, STOP), STOP)

        cases = [(branch, term(branch.when)) for branch in definition.branches]
        doubtful = FALSE
        for branch, condition in reversed(cases):
            used = [t.number(branch.evidence.is_stand_in), *doubt(branch.value, branch.to, branch.equation)]
            doubtful = t.joined(
                "or", [*doubt(branch.when), t.choose(condition, t.joined("or", used), doubtful)]
            )
        value = whole(False)
        return Meaning(value, whole(True) if any(branch.to for branch, _ in cases) else value, doubtful)

    def _variable(self, name: Name, part: str) -> Term:
        parts = self.rule_set.vocabulary.parts
        if parts and name.target == parts.kind:
            return t.number(parts.names.index(part))
        full = self.rule_set.resolve(name.target, part)
        term = t.variable(full if name.mode == "value" else f"{name.mode}({full})")
        quantity = self.rule_set.quantity(full)
        return (
            t.one_of(term, (1,)) if name.mode == "given" or (quantity and quantity.kind == "flag") else term
        )

    def _choices(self, name: Name) -> tuple[str, ...]:
        quantity = self.rule_set.quantity(name.target)
        return quantity.choices if quantity else self.rule_set.vocabulary.part_names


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
        """The clause of a quantity, then those that are written into it."""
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
