"""Divides the inputs into cells, in each of which a formula takes one branch."""

import math
from collections.abc import Callable, Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from fractions import Fraction
from functools import cached_property, lru_cache

from rulekit.analysis import terms as t
from rulekit.analysis.spans import Span, exact, sides
from rulekit.analysis.terms import FALSE, STOP, TRUE, UNKNOWN, Term
from rulekit.library.vocabulary import Quantity

Bound = Span | frozenset[int]
_ANYWHERE = Span()
_TESTS = ("not", "test", "one_of")


@dataclass(frozen=True)
class Domain:
    """What one variable can be."""

    possible: Bound
    declared: Span = field(default_factory=Span)  # what comparisons cover
    whole: bool = False


def domain_for(quantity: Quantity) -> Domain:
    """Return what a variable of this quantity can be."""
    if not quantity.is_numeric:
        return Domain(frozenset(range(len(quantity.choices) or 2)))
    possible = Span()
    for end, is_low, is_open in (
        (quantity.at_least, True, False),
        (quantity.above, True, True),
        (quantity.at_most, False, False),
        (quantity.below, False, True),
    ):
        if end is not None and math.isfinite(end):
            possible &= (
                Span(exact(end), low_open=is_open) if is_low else Span(high=exact(end), high_open=is_open)
            )
    declared = Span(exact(quantity.range[0]), exact(quantity.range[1])) if quantity.range else Span()
    whole = quantity.kind == "integer"
    return Domain(possible.whole_numbers() if whole else possible, declared, whole)


@dataclass(frozen=True)
class Cell:
    domains: Mapping[str, Domain]
    bounds: Mapping[Term, Bound]  # on variables, and on the normal forms of longer terms
    terms: tuple[Term, ...]  # what the formulas come to here
    facts: Term = TRUE  # what else is known to hold

    def bound(self, subject: Term) -> Bound:
        if subject in self.bounds:
            return self.bounds[subject]
        return self.domains[subject.data].possible if subject.op == "var" else _ANYWHERE

    def box(self, name: str) -> Span:
        """Return where a numeric variable lies here, within its declared range if it can be."""
        span = self.bound(t.variable(name))
        assert isinstance(span, Span)
        inside = span & self.domains[name].declared
        return span if inside.is_empty else inside

    @cached_property
    def is_declared(self) -> bool:
        """Whether some of it is inside the declared ranges."""
        return not any(
            subject.op == "var"
            and isinstance(span, Span)
            and (span & self.domains[subject.data].declared).is_empty
            for subject, span in self.bounds.items()
        )

    @cached_property
    def compound(self) -> list[tuple[Term, Span]]:
        return [
            (subject, span)
            for subject, span in self.bounds.items()
            if subject.op != "var" and isinstance(span, Span)
        ]

    def is_whole(self, term: Term) -> bool:
        if term.op in ("min", "max"):
            return all(map(self.is_whole, term.args))
        return self.domains[term.data].whole if term.op == "var" else term.op == "num" and term.data % 1 == 0

    def split(self, test: Term) -> list["Cell"]:
        subject = test.args[0]
        pieces: Sequence[Bound]
        if test.op == "one_of":
            known = self.bound(subject)
            assert isinstance(known, frozenset)
            pieces = (known.intersection(test.data), known.difference(test.data))
        else:
            pieces = sides(*test.data)
        return [cell for piece in pieces if (cell := self._narrowed(subject, piece))]

    def completions(self) -> Iterator["Cell"]:
        """Yield the cell's parts, each with the facts written out as bounds."""
        test = next_test((self.facts,))
        if test is None:
            yield self
        else:
            for cell in self.split(test):
                yield from cell.completions()

    def leaves(self, is_wanted: Callable[["Cell"], bool]) -> Iterator["Cell"]:
        """Yield its parts in which no test is left. A part that is not wanted is dropped undivided."""
        if is_wanted(self):
            test = next_test(self.terms)
            for cell in self.split(test) if test else ():
                yield from cell.leaves(is_wanted)
            if test is None:
                yield self

    def bounded(self, subject: Term, bound: Bound) -> "Cell | None":
        """Return its part in which a term keeps within a bound, if there is one."""
        return self._requiring(subject, bound) if isinstance(bound, Span) else self._narrowed(subject, bound)

    def _narrowed(self, subject: Term, bound: Bound) -> "Cell | None":
        if isinstance(bound, Span):
            known = self.bound(subject)
            assert isinstance(known, Span)
            bound = (bound & known).whole_numbers() if self.is_whole(subject) else bound & known
        if bound.is_empty if isinstance(bound, Span) else not bound:
            return None
        bounds = {**self.bounds, subject: bound}
        settle = _Settler(Cell(self.domains, bounds, ()), subject.variables)
        facts = settle(self.facts)
        if facts is FALSE:
            return None
        # A bound on a term that has just lost a case now speaks of what is left of that term.
        moved = [(old, settle(old), span) for old, span in self.compound if old is not subject]
        moved = [(old, new, span) for old, new, span in moved if new is not old]
        terms = tuple(map(settle, self.terms))
        for old, _, _ in moved:
            del bounds[old]
        cell: Cell | None = Cell(self.domains, bounds, terms, facts)
        for _, new, span in moved:
            cell = cell and cell._requiring(new, span)
        return cell

    def _requiring(self, term: Term, span: Span) -> "Cell | None":
        term = _Settler(self, term.variables)(term)
        if term.op in ("num", "stop"):
            return self if term is STOP or Span(term.data, term.data) in span else None
        form, scale, offset = t.normal_form(term)
        return self._narrowed(form, span.before(scale, offset))


def whole_space(domains: Mapping[str, Domain], terms: Sequence[Term], facts: Term = TRUE) -> Cell:
    settle = _Settler(Cell(domains, {}, ()), frozenset(domains))
    return Cell(domains, {}, tuple(map(settle, terms)), settle(facts))


class _Settler:
    """Takes the branches that a cell decides, in the terms that have a variable of `touched`."""

    def __init__(self, cell: Cell, touched: frozenset[str]) -> None:
        self._cell, self._touched = cell, touched
        self._done: dict[Term, Term] = {}

    def __call__(self, term: Term) -> Term:
        if term.op == "over":
            return term
        if term.variables.isdisjoint(self._touched) and (term.variables or not term.branching):
            return term
        found = self._done.get(term)
        if found is None:
            found = self._done[term] = self._settled(term)
        return found

    def _settled(self, term: Term) -> Term:
        if term.op == "var":
            span = self._cell.bounds.get(term)
            return t.number(Fraction(span.low)) if isinstance(span, Span) and span.is_point else term
        if term.op == "if" and (condition := self(term.args[0])).op == "num":
            return self(term.args[1 if condition is TRUE else 2])
        term = t.rebuilt(term, tuple(map(self, term.args)))
        if term.op in ("min", "max"):
            for first, second in (term.args, term.args[::-1]):
                if self._decided(at_most(first, second)) is TRUE:
                    return first if term.op == "min" else second
        return self._decided(term) if term.op in _TESTS else term

    def _decided(self, term: Term) -> Term:
        if term.op == "not":
            return t.negation(self._decided(term.args[0]))
        if term.op not in ("test", "one_of") or UNKNOWN in term.variables:
            return term
        known = self._cell.bound(term.args[0])
        if isinstance(known, frozenset):
            return TRUE if known.issubset(term.data) else FALSE if known.isdisjoint(term.data) else term
        if known is _ANYWHERE:
            return term
        holds = _where_it_holds(term) & known
        if self._cell.is_whole(term.args[0]):
            holds, known = holds.whole_numbers(), known.whole_numbers()
        return FALSE if holds.is_empty else TRUE if holds == known else term


@lru_cache(maxsize=8192)
def _where_it_holds(test: Term) -> Span:
    return sides(*test.data)[0]


@lru_cache(maxsize=8192)
def at_most(first: Term, second: Term) -> Term:
    return t.compared(first, "<=", second)


def next_test(terms: Sequence[Term], whole: Collection[Term] = ()) -> Term | None:
    """Return the next test to divide a cell by, cases before kinks, not looking into the terms in `whole`."""
    seen: set[Term] = set()
    kinks: list[Term] = []
    for term in terms:
        if found := _first_test(term, True, whole, seen, kinks):
            return found
    tests = (kink.args[0] if kink.op == "not" else kink for kink in (at_most(*term.args) for term in kinks))
    return next(filter(_divides, tests), None)


def _first_test(
    term: Term, in_condition: bool, whole: Collection[Term], seen: set[Term], kinks: list[Term]
) -> Term | None:
    in_condition = in_condition and term.op in ("and", "or", "not", "test", "one_of", "if")
    if not in_condition and (not term.branching or term in whole or term in seen):
        return None
    seen.add(term)
    # One operand can settle a condition where another has no value, so the sure ones come first.
    args = sorted(term.args, key=lambda operand: operand.partial) if term.op in ("and", "or") else term.args
    for place, arg in enumerate(args):
        if found := _first_test(arg, in_condition or (term.op == "if" and place == 0), whole, seen, kinks):
            return found
    if term.op in ("min", "max"):
        kinks.append(term)
    return term if _divides(term) else None


def _divides(term: Term) -> bool:
    return term.op in ("test", "one_of") and bool(term.variables) and UNKNOWN not in term.variables
