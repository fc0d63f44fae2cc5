"""Many designs under one rule set, with each quantity worked out on demand."""

from collections.abc import Callable, Iterable, Iterator, Mapping
from functools import cached_property, lru_cache, reduce
from typing import Any

import numpy as np

from rulekit.analysis import terms as t
from rulekit.analysis.arrays import Array, Evaluator, Mask, Points, Positions
from rulekit.analysis.inlining import bare, clauses_of, decoded, encoded, unwrapped
from rulekit.analysis.terms import UNKNOWN, Term
from rulekit.analysis.translation import to_term
from rulekit.formula.reference import Reference
from rulekit.formula.tree import Name, Node, names
from rulekit.library.ruleset import Branch, Definition, RuleSet
from rulekit.library.vocabulary import Scalar


class _SomeRows(Mapping[str, Array]):
    """Some rows of a table of designs. A column is picked when it is read, which most never are."""

    def __init__(self, designs: Mapping[str, Array], rows: Positions) -> None:
        self._designs, self._rows = designs, rows

    def __getitem__(self, name: str) -> Array:
        return self._designs[name][self._rows]

    def __iter__(self) -> Iterator[str]:
        return iter(self._designs)

    def __len__(self) -> int:
        return len(self._designs)


class Sample:
    """`designs` has a column for each input: NaN where it is left out, and a choice as its position.

    It evaluates the clauses' terms, which are built on demand and shared with comparisons.
    """

    def __init__(
        self, rule_set: RuleSet, designs: Mapping[str, Array], *, at_strict_ends: bool = False
    ) -> None:
        self.rule_set, self.designs = rule_set, designs
        self.count = len(next(iter(designs.values()), [0]))
        self._at_strict_ends = at_strict_ends
        self._values: Points = {}
        self._terms: dict[Term, Any] = {}  # that samples made from this one have asked for
        self._whole: tuple[Sample, Positions] | None = None  # of which these are some rows
        self._inherited: Callable[[str], Array | None] = lambda _: None  # from the sample behind this one
        self._inherited_term: Callable[[Term], Any] | None = None

    def __getitem__(self, variable: str) -> Array:
        with np.errstate(all="ignore"):
            return self._column(variable)

    def evaluate(self, term: Term) -> Array:
        return self[term.data] if term.op == "var" else self._evaluator()(term)

    def _column(self, variable: str) -> Array:
        found = self._known(variable)
        if found is None:
            found = self._values[variable] = self._worked_out(variable)
        return found

    def _known(self, variable: str) -> Array | None:
        found = self._values.get(variable)
        if found is None and (found := self._inherited(variable)) is not None:
            self._values[variable] = found
        return found

    def value_of(self, tree: Node, part: str = "") -> Array:
        """Return a bound formula's values, or 1 and 0 for a condition. NaN is "no value"."""
        return self.evaluate(term_of(tree, part, self.rule_set))

    def among(self, which: Mask) -> "Sample":
        rows = np.arange(self.count)[which]
        other = Sample(self.rule_set, _SomeRows(self.designs, rows), at_strict_ends=self._at_strict_ends)
        other._inherited = lambda name: None if (found := self._known(name)) is None else found[rows]
        other._whole = self, rows
        return other

    def replaced(self, values: Mapping[str, Array]) -> "Sample":
        """Return the same designs with other values for some quantities, and all that follows from them."""
        other = Sample(self.rule_set, self.designs, at_strict_ends=self._at_strict_ends)
        reached = _variables_reached(self.rule_set, frozenset(values))
        other._values = dict(values)
        other._inherited = lambda name: None if name in reached else self._known(name)
        other._inherited_term = lambda term: self._term(term) if _is_fixed(term, reached) else None
        return other

    def _term(self, term: Term) -> Any:
        if term not in self._terms:
            if self._whole:
                found = self._whole[0]._term(term)
                self._terms[term] = found[self._whole[1]] if found.ndim else found
            else:
                self._terms[term] = self._evaluator()[term]
        return self._terms[term]

    def _evaluator(self) -> Evaluator:
        return Evaluator(self._column, self.count, self._inherited_term)

    def scaled(self, name: str, factor: float) -> "Sample":
        """Return the same designs with one quantity of every part multiplied."""
        return self.replaced({full: self[full] * factor for full in self.rule_set.full_names(name)})

    def design(self, row: int) -> dict[str, Scalar]:
        stated = ((name, column[row]) for name, column in self.designs.items() if not np.isnan(column[row]))
        return {
            name: decoded(value, quantity)
            for name, value in stated
            if (quantity := self.rule_set.quantity(name))
        }

    def cases(self, name: str) -> Iterator[tuple[Branch, Mask, Mask]]:
        """Yield each case of a clause, with the designs that try its condition and those that take it."""
        definition, part = self.rule_set.definitions[bare(name)], Reference.of(name).part
        left = (self[f"given({name})"] == 0) & self.holds(definition.applies, part)
        for branch in definition.branches:
            holds = self.value_of(branch.when, part) if branch.when else np.ones(self.count)
            yield branch, left, left & (holds == 1)
            left = left & (holds == 0)

    def holds(self, condition: Node | None, part: str = "") -> Mask:
        return self.value_of(condition, part) == 1 if condition else np.ones(self.count, bool)

    def uses(self, name: str) -> Mask:
        """Return which designs are rated with a clause: by the cases that they take, a check needs it."""
        if name not in self._used:
            definition = self.rule_set.definitions[bare(name)]
            used = self._is_run(definition, Reference.of(name).part)
            for user in self.rule_set.definitions.values():
                for full in self.rule_set.full_names(user.name) if definition.name in user.uses else ():
                    if not used.all() and (asking := self._asks_for(full, user, name)).any():
                        used = used | (asking & self.uses(full))
            self._used[name] = used
        return self._used[name]

    @cached_property
    def _used(self) -> dict[str, Mask]:
        return {}

    def _is_run(self, definition: Definition, part: str) -> Mask:
        needs = (self.rule_set.resolve(need.target, part) for need in definition.needs)
        always = definition.role != "quantity" and not definition.needs
        return any_of((self[f"given({need})"] == 1 for need in needs), self.count) | always

    def _asks_for(self, user: str, definition: Definition, name: str) -> Mask:
        def is_in(*trees: Node | None) -> bool:
            used = (item for tree in trees if tree for item in names(tree) if item.mode == "value")
            return any(self.rule_set.resolve(item.target, Reference.of(user).part) == name for item in used)

        referrals = (bound.require for bound in definition.limits if bound.limit.then == "refer")
        if is_in(definition.applies, *referrals):
            return np.asarray(self[f"given({user})"] == 0)
        asking = (
            tried if is_in(branch.when) else chosen
            for branch, tried, chosen in self.cases(user)
            if is_in(*branch.trees)
        )
        return any_of(asking, self.count)

    def _worked_out(self, variable: str) -> Array:
        mode, name = unwrapped(variable)
        supplied = self.designs.get(name)
        if mode == "given":
            return np.zeros(self.count) if supplied is None else 1.0 * ~np.isnan(supplied)
        if supplied is None:
            return np.full(self.count, np.nan) if mode == "stated" else self._by_rule(name)
        if mode == "stated" or not (left_out := np.isnan(supplied)).any():
            return supplied
        return np.where(left_out, self._by_rule(name), supplied)

    def _by_rule(self, name: str) -> Array:
        if bare(name) in self.rule_set.definitions:
            meaning = clauses_of(self.rule_set)[name]
            term = meaning.strict if self._at_strict_ends else meaning.value
            return self._evaluator().column(term)
        quantity = self.rule_set.quantity(name)
        if quantity is None or quantity.default_value is None:
            return np.full(self.count, np.nan)
        return np.full(self.count, encoded(quantity.default_value, quantity))


def _is_fixed(term: Term, reached: frozenset[str]) -> bool:
    return reached.isdisjoint(term.variables) and UNKNOWN not in term.variables


@lru_cache(maxsize=256)
def _variables_reached(rule_set: RuleSet, changed: frozenset[str]) -> frozenset[str]:
    names = rule_set.downstream(*map(bare, changed))
    return changed.union(names, *map(rule_set.full_names, names))


def any_of(masks: Iterable[Mask], count: int) -> Mask:
    return reduce(np.logical_or, masks, np.zeros(count, bool))


def term_of(tree: Node, part: str, rule_set: RuleSet, own: Mapping[Name, Term] | None = None) -> Term:
    """Return a bound formula as a term for one part. `own` has the names that are not the rule set's."""
    vocabulary = rule_set.vocabulary

    def variable(name: Name) -> Term:
        if own and name in own:
            return own[name]
        if vocabulary.parts and name.target == vocabulary.parts.kind:
            return t.number(vocabulary.part_names.index(part))
        full = rule_set.resolve(name.target, part)
        quantity = rule_set.quantity(full)
        term = t.variable(full if name.mode == "value" else f"{name.mode}({full})")
        is_flag = name.mode == "given" or (quantity is not None and quantity.kind == "flag")
        return t.one_of(term, (1,)) if is_flag else term

    def choices(name: Name) -> tuple[str, ...]:
        quantity = rule_set.quantity(name.target)
        return quantity.choices if quantity else vocabulary.part_names

    return to_term(tree, variable, choices)


def names_behind(rule_set: RuleSet, start: Iterable[str]) -> set[str]:
    """Return these names and all that their clauses read or ask for, without parts."""
    found, waiting = set(), [bare(name) for name in start]
    while waiting:
        if (name := waiting.pop()) not in found:
            found.add(name)
            if definition := rule_set.definitions.get(name):
                waiting += [bare(item.target) for tree in definition.trees for item in names(tree)]
    return found
