"""Writes regions as conditions that people can read."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import replace
from fractions import Fraction
from functools import cached_property, reduce
from typing import cast

from rulekit.analysis import terms as t
from rulekit.analysis.cells import Bound, Cell
from rulekit.analysis.inlining import bare, unwrapped
from rulekit.analysis.regions import Region, contains, idle_flags, merged, simplified
from rulekit.analysis.spans import Span
from rulekit.analysis.terms import STOP, Term
from rulekit.compare.search.clause_pair import ClausePair
from rulekit.formula.reference import Reference
from rulekit.formula.symbols import symbol_of
from rulekit.formula.tree import (
    Binary,
    Call,
    Comparison,
    Constant,
    Logic,
    Membership,
    Name,
    Node,
    Unary,
    Word,
    literal,
)
from rulekit.library.ruleset import RuleSet

_LONGEST = 6  # sub-terms of a condition that is still worth printing
_DIGITS = 4
_MOST_REGIONS, _MOST_CONDITIONS = 5, 12


def vocabulary_name(name: str, rule_set: RuleSet, own_part: str = "", symbol: str = "") -> Name:
    """Return a name to print. A part's value is numbered, unless that part is being spoken of."""
    part, quantity = Reference.of(name).part, rule_set.quantity(name)
    symbol = symbol or (quantity.symbol if quantity else "") or bare(name)
    if part and part != own_part:
        is_word = symbol_of(symbol).is_words or (quantity is not None and not quantity.is_numeric)
        symbol = (
            f"{part}_{symbol}" if is_word else f"{symbol}_{rule_set.vocabulary.part_names.index(part) + 1}"
        )
    return Name(bare(name) if part == own_part else name, target=name, symbol=symbol)


class Describer:
    def __init__(self, clauses: ClausePair, own_part: str) -> None:
        self._clauses, self._own_part = clauses, own_part

    @cached_property
    def _named(self) -> Mapping[Term, tuple[Name, Fraction, Fraction]]:
        """The normal form of each quantity that was written in, with its scale and offset."""
        clauses, named = self._clauses, {}
        for side in (clauses.pair.right, clauses.pair.left):
            roots = (
                name for name in (clauses.name, *clauses.derived) if bare(name) in side.rule_set.definitions
            )
            for clause in reversed([item for root in roots for item in side.closure(root)]):
                for name in (
                    side.rule_set.full_names(clause.name) if clause.name != bare(clauses.name) else ()
                ):
                    term, words = side[name].value, clause.quantity.title.lower().replace(" ", "_")
                    symbol = words if term.op == "one_of" and words.isidentifier() else clause.symbol
                    if term.variables:
                        form, scale, offset = t.normal_form(term)
                        named[form] = (
                            vocabulary_name(name, side.rule_set, self._own_part, symbol),
                            scale,
                            offset,
                        )
        return named

    def conditions(
        self, cells: Sequence[Cell], everywhere: Sequence[Cell], partly: bool
    ) -> tuple[tuple[Node, ...], bool]:
        """Return conditions that place these cells among all, and whether they take in more to stay short."""
        space, own = self._clauses.space, {id(cell) for cell in cells}
        others = [cell for cell in everywhere if id(cell) not in own]
        if not any(STOP in cell.terms for cell in cells):
            # A flag that only decides whether there is a value at all says nothing of a difference in value.
            valued = [cell for cell in others if STOP not in cell.terms]
            idle = idle_flags(cells, valued, space)
            others = [
                other_cell
                for other_cell in others
                if STOP not in other_cell.terms
                or all(other_cell.bounds.get(key, bound) == bound for key, bound in idle.items())
            ]
        regions = simplified([dict(cell.bounds) for cell in cells], others, space)
        printable = {subject for region in regions for subject in region if self._is_printable(subject)}
        cut = any(subject not in printable for region in regions for subject in region)
        if cut:
            regions = merged(
                [{key: region[key] for key in region if key in printable} for region in regions], space
            )
            regions = [
                region
                for region in regions
                if not any(contains(other, region) for other in regions if other != region)
            ]
        if partly or len(regions) > _MOST_REGIONS or sum(map(len, regions)) > _MOST_CONDITIONS:
            shared = {
                key: bound
                for key, bound in regions[0].items()
                if all(region.get(key) == bound for region in regions)
            }
            regions, cut = [shared], cut or len(regions) > 1
        digits = _digits_to_part((*cells, *others))
        return () if {} in regions else tuple(self._condition(region, digits) for region in regions), cut

    def _is_printable(self, subject: Term) -> bool:
        short = t.size(subject) <= _LONGEST
        return subject in self._named or (short and subject.op != "sum" and self._tree(subject) is not None)

    def _condition(self, region: Region, digits: int) -> Node:
        places = list(self._clauses.pair.vocabulary.entries)

        def order(subject: Term) -> tuple[bool, int, str]:
            name = unwrapped(subject.data)[1] if subject.op == "var" else ""
            return isinstance(region[subject], Span), places.index(bare(name)) if name else len(places), name

        parts = tuple(
            self._bounded(subject, region[subject], digits) for subject in sorted(region, key=order)
        )
        return Logic("and", parts) if len(parts) > 1 else parts[0]

    def _bounded(self, subject: Term, bound: Bound, digits: int) -> Node:
        if isinstance(bound, frozenset):
            name, choices = self._name(subject.data), self._clauses.pair.quantity(subject.data).choices
            if not choices:
                return name if 1 in bound else Unary("not", name)
            for options, holds in ((bound, True), (set(range(len(choices))) - bound, False)):
                if len(bound) > 2 and (flag := self._named.get(t.one_of(subject, options))):
                    return flag[0] if holds else Unary("not", flag[0])
            negated = 2 * len(bound) > len(choices) + 1
            return Membership(
                name, tuple(Word(word) for i, word in enumerate(choices) if (i in bound) != negated), negated
            )
        everything = self._clauses.space.bound(subject)
        assert isinstance(everything, Span)
        if subject.op == "var" and not bound.is_point:
            bound = (
                replace(bound, low=-math.inf)
                if (bound.low, bound.low_open) == (everything.low, everything.low_open)
                else bound
            )
            bound = (
                replace(bound, high=math.inf)
                if (bound.high, bound.high_open) == (everything.high, everything.high_open)
                else bound
            )
        if subject.op != "var" and subject in self._named:
            name, scale, offset = self._named[subject]
            return _between(name, bound.before(1 / scale, -offset / scale), digits)
        return _between(cast(Node, self._tree(subject)), bound, digits)

    def _name(self, variable: str) -> Name:
        mode, name = unwrapped(variable)
        found = vocabulary_name(name, self._clauses.pair.left.rule_set, self._own_part)
        return replace(found, mode="given") if mode == "given" else found

    def _tree(self, term: Term) -> Node | None:
        if term.op in ("var", "num", "pi"):
            return (
                self._name(term.data)
                if term.op == "var"
                else _number(term.data)
                if term.op == "num"
                else Constant("pi")
            )
        args = [node for arg in term.args if (node := self._tree(arg))]
        if len(args) < len(term.args):
            return None
        if term.op == "sum":
            weights = [*term.data[1:], term.data[0]]
            parts = [
                arg if abs(c) == 1 else Binary("*", _number(abs(c)), arg)
                for arg, c in zip(args, weights, strict=False)
            ]
            signed = sorted(
                zip(weights, [*parts, _number(abs(weights[-1]))], strict=True), key=lambda item: item[0] < 0
            )
            (weight, result), *rest = (item for item in signed if item[0])
            result = result if weight > 0 else Unary("-", result)
            return reduce(
                lambda total, item: Binary("+" if item[0] > 0 else "-", total, item[1]), rest, result
            )
        if term.op == "product":
            powers = [
                (arg if abs(e) == 1 else Binary("^", arg, _number(abs(e))), e > 0)
                for arg, e in zip(args, term.data, strict=True)
            ]
            above, below = ([node for node, up in powers if up == side] for side in (True, False))
            top = reduce(_times, above or [literal("1")])
            return Binary("/", top, reduce(_times, below)) if below else top
        if term.op == "power":
            return Call("sqrt", (args[0],)) if term.args[1].data == Fraction(1, 2) else Binary("^", *args)
        return Call(term.op, tuple(args)) if term.op in ("min", "max") else None


def _times(left: Node, right: Node) -> Node:
    return Binary("*", left, right)


def _number(value: Fraction | float, digits: int = _DIGITS) -> Node:
    """Return a number in full if a rule could have printed it, and otherwise to so many figures."""
    is_decimal = Fraction(value) * 10**10 % 1 == 0
    return literal(f"{float(value if is_decimal else f'{float(value):.{digits}g}'):.12g}")


def _digits_to_part(cells: Sequence[Cell]) -> int:
    """Return how many figures keep the edges of the cells apart, so that no region swallows another."""
    spans = (
        (subject, bound)
        for cell in cells
        for subject, bound in cell.bounds.items()
        if isinstance(bound, Span)
    )
    edges = {(subject, float(end)) for subject, span in spans for end in (span.low, span.high)}
    enough = (
        n for n in range(_DIGITS, 12) if len({(key, f"{end:.{n}g}") for key, end in edges}) == len(edges)
    )
    return next(enough, 12)


def _between(node: Node, span: Span, digits: int) -> Node:
    low, high = (_number(end if math.isfinite(end) else 0, digits) for end in (span.low, span.high))
    if span.is_point:
        return Comparison(("==",), (node, low))
    if span.high == math.inf:
        return Comparison((">" if span.low_open else ">=",), (node, low))
    upper = "<" if span.high_open else "<="
    if span.low == -math.inf:
        return Comparison((upper,), (node, high))
    return Comparison(("<" if span.low_open else "<=", upper), (low, node, high))
