"""Proves two terms equal where a condition holds, or finds values at which they differ."""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from rulekit.analysis import terms as t
from rulekit.analysis.arrays import Array, Evaluator, Points, draws, rounded, spread
from rulekit.analysis.cells import Domain, domain_for, next_test, whole_space
from rulekit.analysis.deduction import identities_needed, is_empty, loses_points
from rulekit.analysis.domains import domain_of
from rulekit.analysis.inlining import bare, clauses_of, decoded, unwrapped
from rulekit.analysis.spans import Span
from rulekit.analysis.terms import FALSE, STOP, TRUE, Term
from rulekit.library.ruleset import RuleSet
from rulekit.library.vocabulary import Quantity
from rulekit.review.book.results import DifferingValues

_POINTS, _MAX_CELLS, _MAX_WRITTEN_OUT, _MAX_SIZE = 240, 200, 8, 300
_APART, _HELPERS_DEEP = 1e-9, 2
_FLAG = Quantity(title="", kind="flag")


class Prover:
    def __init__(self, rule_set: RuleSet) -> None:
        self._rule_set = rule_set
        self._order = {name: place for place, name in enumerate(rule_set.definitions)}
        self._proofs: dict[tuple[Term, Term, Term], frozenset[str] | None] = {}

    def proof(self, ours: Term, book: Term, where: Term = TRUE) -> frozenset[str] | None:
        """Return the names whose clauses were written out to prove the terms equal, or else None."""
        key = ours, book, where
        if key not in self._proofs:
            stages = self._stages(ours, book, where)
            proved = (
                names for terms, names in stages if not self._witness(*terms) and self._is_proved(*terms)
            )
            self._proofs[key] = frozenset() if ours is book is not STOP else next(proved, None)
        return self._proofs[key]

    def implies(self, ours: Term, book: Term) -> bool:
        """Return whether the book's condition is proved to hold wherever ours does."""
        stages = self._stages(ours, book, TRUE)
        return any(self._is_proved(TRUE, terms[1], terms[0]) for terms, _ in stages)

    def witness(
        self, ours: Term, book: Term, where: Term = TRUE, condition: Term = TRUE
    ) -> DifferingValues | None:
        """Return values that meet our condition and the book's, and at which the terms differ."""
        *_, ((where, condition, _), _) = self._stages(where, condition, TRUE)
        both = t.joined("and", (where, condition))
        found = [self._witness(*terms) for terms, _ in self._stages(ours, book, both)]
        # Writing out a clause may show that the difference rests on values that cannot occur together.
        return (self._witness(*self._without_helpers(ours, book, both)) or found[0]) if all(found) else None

    def _without_helpers(self, *terms: Term) -> tuple[Term, ...]:
        """Write out the private helpers, which have no usual range to draw a value from."""
        rule_set = self._rule_set
        for _ in range(_HELPERS_DEEP):
            meaning = {
                name: clauses_of(rule_set)[name].value
                for name in t.variables_of(terms)
                if not unwrapped(name)[0] and bare(name) in rule_set.definitions
                if rule_set.is_private(bare(name)) and self._quantity(name).is_numeric
            }
            terms = tuple(t.substituted(term, meaning) for term in terms)
        return terms

    def excludes(self, ours: Term, book: Term) -> bool:
        return self.implies(ours, t.negation(book))

    def _stages(self, *start: Term) -> Iterator[tuple[tuple[Term, Term, Term], frozenset[str]]]:
        """Yield the terms with ever more clauses written out, of quantities that only one side names."""
        terms, written = (start[0], start[1], start[2]), frozenset[str]()
        for _ in range(_MAX_WRITTEN_OUT):
            yield terms, written
            ours, book = terms[0].variables, terms[1].variables
            related = [
                *self._related(ours - book, book, book - ours),
                *self._related(book - ours, ours, ours - book),
            ]
            if not related:
                return
            name = max(related, key=lambda name: (self._order[bare(name)], name))
            meaning = {name: clauses_of(self._rule_set)[name].value}
            first, second, where = (t.substituted(term, meaning) for term in terms)
            terms, written = (first, second, where), written | {bare(name)}
            if t.size(*terms) > _MAX_SIZE:
                return

    def _related(
        self, names: frozenset[str], other: frozenset[str], only_other: frozenset[str]
    ) -> Iterator[str]:
        rule_set = self._rule_set
        sources = rule_set.upstream(*map(bare, only_other))
        for name in names:
            definition = None if unwrapped(name)[0] else rule_set.definitions.get(bare(name))
            if definition and definition.quantity.is_numeric and not definition.entry.manifest.shared:
                is_constant = not definition.uses
                if (
                    is_constant
                    or definition.uses & set(map(bare, other))
                    and rule_set.is_private(bare(name))
                    or not sources.isdisjoint(rule_set.upstream(bare(name)) - {bare(name)})
                ):
                    yield name

    def _quantity(self, variable: str) -> Quantity:
        mode, name = unwrapped(variable)
        return _FLAG if mode == "given" else self._rule_set.quantity(name) or Quantity(title="")

    def _is_proved(self, left: Term, right: Term, where: Term) -> bool:
        # Over all that is possible, not only the usual ranges: a book's threshold may lie outside them.
        domains: dict[str, Domain] = {
            name: replace(domain_for(self._quantity(name)), declared=Span())
            for name in t.variables_of((left, right, where))
        }
        waiting = [whole_space(domains, (where, left, right))]
        for _ in range(_MAX_CELLS):
            cell = waiting.pop()
            holds, first, second = cell.terms
            if holds not in (FALSE, STOP) and first is not second:
                if test := next_test(cell.terms):
                    if loses_points(replace(cell, terms=(first, second)), test):
                        return False
                    waiting += cell.split(test)
                elif identities_needed(cell, first, second) is None and not is_empty(cell):
                    return False
            elif holds is TRUE and first is STOP and STOP in (left, right):
                return False
            if not waiting:
                return True
        return False

    def _witness(self, ours: Term, book: Term, where: Term) -> DifferingValues | None:
        points = self._points(ours, book, where)
        evaluate = Evaluator(points.__getitem__, _POINTS)
        first, second = evaluate(ours), evaluate(book)
        with np.errstate(all="ignore"):
            differs = (evaluate(where) == 1) & (abs(first - second) > _APART * (abs(first) + abs(second)))
        if not differs.any():
            return None
        at = int(differs.argmax())
        inputs = {name: decoded(values[at], self._quantity(name)) for name, values in points.items()}
        return DifferingValues(inputs, float(first[at]), float(second[at]))

    def _points(self, *terms: Term) -> Points:
        tests = [term for term in t.subterms(*terms) if term.op == "test" and term.args[0].op == "var"]
        return {
            name: self._values(
                name, sorted(float(test.data[1]) for test in tests if test.args[0].data == name)
            )
            for name in t.variables_of(terms)
        }

    def _values(self, name: str, thresholds: list[float]) -> Array:
        quantity, shares = self._quantity(name), draws(name, _POINTS)
        if not quantity.is_numeric:
            return np.floor(shares * (len(quantity.choices) or 2))
        domain = domain_of(quantity, tuple(thresholds))
        values = rounded(spread(shares, domain.low, domain.high), 3)
        values[0] = domain.typical
        between = [(low + high) / 2 for low, high in zip(thresholds, thresholds[1:], strict=False)]
        beyond = [mark * factor for mark in thresholds for factor in (0.9, 1.1)]
        if marks := [mark for mark in (*between, *beyond, *thresholds) if not quantity.impossible(mark)]:
            picks = (draws(f"{name} marks", _POINTS) * len(marks)).astype(int)
            values[_POINTS // 2 :] = np.array(marks)[picks][_POINTS // 2 :]
        return np.round(values) if domain.is_whole else values
