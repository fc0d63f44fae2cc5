"""Proves two long terms equal piece by piece, from the inside out, so that neither is ever expanded whole."""

from collections.abc import Callable, Collection, Hashable, Iterator
from dataclasses import replace

import numpy as np

from rulekit.analysis import terms as t
from rulekit.analysis.arrays import Evaluator, draws, spread, taken
from rulekit.analysis.cells import Cell, Domain, next_test
from rulekit.analysis.deduction import identities_needed, is_empty, loses_points
from rulekit.analysis.rounding import are_apart
from rulekit.analysis.spans import Span
from rulekit.analysis.terms import UNKNOWN, Term

_MOST_ATTEMPTS, _MOST_PARTS = 24, 60
_POINTS = 256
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
    points = {"": np.zeros(_POINTS)}
    for name in t.variables_of((*cell.terms, *cell.bounds)):
        bound, shares = cell.bound(t.variable(name)), draws(name, _POINTS)
        if isinstance(bound, Span):
            low, high = float(cell.box(name).low), float(cell.box(name).high)
            low = low if np.isfinite(low) else min(0.1, high - 1)
            points[name] = spread(shares, low, high if np.isfinite(high) else max(10.0, low + 1))
        else:
            points[name] = np.array(sorted(bound), float)[(shares * len(bound)).astype(int)]
    evaluate = Evaluator.at(points)
    left, right = map(evaluate, cell.terms)
    apart = np.abs(left - right) > 1e-9 * np.abs(left)
    for term, span in cell.compound:
        apart &= evaluate.within(term, span)
    return bool(apart.any()) and are_apart(cell.terms[:1], cell.terms[1:], taken(points, [apart.argmax()]))


def _throughout(whole: Cell) -> set[str] | None:
    used: set[str] = set()
    waiting = [whole]
    for _ in range(_MOST_PARTS):
        cell = waiting.pop()
        left, right = cell.terms
        test = next_test(cell.terms)
        # Algebra is slowest where it fails, so a test on one variable is settled first.
        has_cases = any(term.op == "if" for term in t.subterms(left, right))
        has_cases |= test is not None and test.args[0].op == "var"
        is_hopeless = left is not right and (has_cases or _differ_at_a_point(cell))
        needs = None if is_hopeless else identities_needed(cell, left, right)
        if needs is not None:
            used |= needs
        elif test and not loses_points(cell, test):
            waiting += cell.split(test)
        elif not is_empty(cell):
            return None
        if not waiting:
            return used
    return None
