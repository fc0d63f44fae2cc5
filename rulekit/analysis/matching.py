"""Proves two long terms equal piece by piece, from the inside out, so that neither is ever expanded whole."""

import math
from collections.abc import Callable, Collection, Hashable, Iterator
from dataclasses import replace

from rulekit.analysis import terms as t
from rulekit.analysis.cells import Cell, Domain, next_test
from rulekit.analysis.deduction import identities_needed, is_empty, loses_points
from rulekit.analysis.enclosure import enclosure, range_of
from rulekit.analysis.spans import Span
from rulekit.analysis.terms import UNKNOWN, Term

_MOST_ATTEMPTS, _MOST_PARTS = 24, 60
_LARGEST = 80  # sub-terms of a pair of pieces
_CONDITIONS = ("test", "one_of", "not", "and", "or")


def identities_matching(space: Cell, signature: Callable[[Term], Hashable]) -> set[str] | None:
    """Return how a cell's terms are shown equal, or None. `signature` only suggests the pieces to try."""
    left, right = space.terms[::2], space.terms[1::2]
    used: set[str] = set()
    failed: set[tuple[Term, Term]] = set()
    for _ in range(_MOST_ATTEMPTS):
        if left == right:
            return used
        ours, theirs = (dict.fromkeys(t.subterms(*side)) for side in (left, right))
        pair = next(
            (candidate for candidate in _pairs(ours, theirs, signature) if candidate not in failed), None
        )
        if pair is None:
            return None
        needs = _proved(space, pair, ours.keys() & theirs.keys())
        if needs is None:
            failed.add(pair)
            continue
        used |= needs
        # The shorter piece may stand inside the longer, so the longer gives way, on both sides.
        short, long = sorted(pair, key=t.size)
        left, right = (tuple(t.replaced(term, {long: short}) for term in side) for side in (left, right))
    return None


def _pairs(
    ours: Collection[Term], theirs: Collection[Term], signature: Callable[[Term], Hashable]
) -> Iterator[tuple[Term, Term]]:
    """Yield the pieces that look alike and are not on both sides, the smallest first."""
    alike: dict[Hashable, list[Term]] = {}
    for term in (term for term in ours if UNKNOWN not in term.variables):
        alike.setdefault((term.op in _CONDITIONS, signature(term)), []).append(term)
    found = [
        (mine, other)
        for other in theirs
        if UNKNOWN not in other.variables
        for mine in alike.get((other.op in _CONDITIONS, signature(other)), ())
        if mine not in theirs or other not in ours
    ]
    yield from sorted(found, key=lambda pair: (pair[0] in theirs or pair[1] in ours, t.size(*pair)))


def _proved(space: Cell, pair: tuple[Term, Term], shared: Collection[Term]) -> set[str] | None:
    """Prove a pair equal, first taking all that the sides share as any number, then ever less of it."""
    common = [
        term
        for term in t.subterms(*pair)
        if term in shared and term.args and term.op not in _CONDITIONS and UNKNOWN not in term.variables
    ]
    not_polynomial = [term for term in common if term.op not in ("sum", "product")]
    beyond_algebra = [term for term in common if term.op in ("if", "solve")]
    for hidden in dict.fromkeys((tuple(common), tuple(not_polynomial), tuple(beyond_algebra), ())):
        names = {term: t.variable(f"#{place}") for place, term in enumerate(hidden)}
        terms = tuple(t.replaced(term, names) for term in pair)
        if t.size(*terms) <= _LARGEST:
            domains = {**space.domains, **{variable.data: Domain(Span()) for variable in names.values()}}
            needs = _throughout(replace(space, domains=domains, terms=terms, facts=t.TRUE))
            if needs is not None:
                return needs
    return None


def _differ_at_a_point(cell: Cell) -> bool:
    """Return whether the terms differ at one point. That spares the algebra, which is slowest to fail."""
    if cell.compound:
        return False
    point = {}
    for place, name in enumerate(t.variables_of(cell.terms)):
        if isinstance(cell.domains[name].possible, Span):
            low, high = range_of(cell.box(name))
            share = 0.3 + place * 0.0618 % 0.4
            value = low + (high - low) * share if math.isfinite(high - low) else min(max(share, low), high)
            point[t.variable(name)] = (value, value)
    low, high = enclosure(t.minus(*cell.terms), point)
    return low > 0 or high < 0


def _throughout(whole: Cell) -> set[str] | None:
    used: set[str] = set()
    waiting = [whole]
    for _ in range(_MOST_PARTS):
        cell = waiting.pop()
        left, right = cell.terms
        has_cases = any(term.op == "if" for term in t.subterms(left, right))
        is_hopeless = left is not right and (has_cases or _differ_at_a_point(cell))
        needs = None if is_hopeless else identities_needed(cell, left, right)
        if needs is not None:
            used |= needs
        elif (test := next_test(cell.terms)) and not loses_points(cell, test):
            waiting += cell.split(test)
        elif not is_empty(cell):
            return None
        if not waiting:
            return used
    return None
