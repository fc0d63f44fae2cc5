"""What can be proved of one cell: that it is empty, or that two terms agree throughout it."""

import math
from collections.abc import Iterator
from dataclasses import replace
from fractions import Fraction

from rulekit.analysis import terms as t
from rulekit.analysis.algebra import Algebra
from rulekit.analysis.cells import Cell, next_test
from rulekit.analysis.enclosure import (
    Range,
    always,
    enclosure,
    is_not_negative,
    is_not_zero,
    is_positive,
    range_of,
)
from rulekit.analysis.polynomials import Monomial, TooLarge
from rulekit.analysis.spans import Span
from rulekit.analysis.terms import FALSE, STOP, TRUE, Term

Inequality = tuple[Term, bool]  # the term is at most 0; or below 0, if the flag is set
_MAX_INEQUALITIES, _MAX_PARTS = 300, 200
_MAX_FACTORED = 40  # sub-terms of a condition


def known_ranges(cell: Cell, compound: bool = True) -> dict[Term, Range]:
    numeric = (name for name, domain in cell.domains.items() if isinstance(domain.possible, Span))
    boxes = {t.variable(name): range_of(cell.box(name)) for name in numeric}
    return boxes | {term: range_of(span) for term, span in cell.compound if compound}


def identities_needed(cell: Cell, left: Term, right: Term) -> set[str] | None:
    """Return how the terms are shown equal in the cell, or None if they are not."""
    for term, span in cell.compound:
        if span.is_point and (solved := _solved(term, Fraction(span.low))):
            left, right = t.substituted(left, solved), t.substituted(right, solved)
    if left is right:
        return set()
    if STOP in (left, right):
        return None
    algebra = Algebra(known_ranges(cell))
    if algebra.equal(left, right):
        return {"algebra", *algebra.used}
    return {"algebra"} if _equal_on_boundary(cell, t.minus(left, right)) else None


def _solved(term: Term, value: Fraction) -> dict[str, Term] | None:
    """Solve `term` = `value` for a variable that appears once, as a plain factor."""
    offset, parts = t.linear(term)
    for part, coefficient in parts.items():
        rest = t.total(
            ((other, -c / coefficient) for other, c in parts.items() if other is not part),
            (value - offset) / coefficient,
        )
        factors = zip(part.args, part.data, strict=True) if part.op == "product" else ((part, 1),)
        for factor, exponent in factors:
            others = t.product(((part, 1), (factor, -exponent)))
            alone = factor.op == "var" and factor.data not in others.variables | rest.variables
            if (
                alone
                and abs(exponent) == 1
                and (others.op == "num" or (rest.op == "num" and rest is not FALSE))
            ):
                return {factor.data: t.product(((rest, exponent), (others, -exponent)))}
    return None


def _equal_on_boundary(cell: Cell, difference: Term) -> bool:
    form, scale, offset = t.normal_form(difference)
    span = cell.bounds.get(form)
    return isinstance(span, Span) and span.is_point and scale * span.low + offset == 0


def is_empty(cell: Cell) -> bool:
    """Return True only if no point within the declared ranges meets all of the cell's bounds."""
    if not cell.compound:
        return False
    known = known_ranges(cell, compound=False)
    return _linear_conflict(cell, known) or _out_of_reach(cell, known) or _opposite_signs(cell, known)


def is_empty_by_halves(cell: Cell) -> bool:
    """Return whether a cell is empty on each side of a kink in its bounds."""
    bounded = [term for term, _ in cell.compound]
    parts = list(t.subterms(*bounded))
    is_plain = len(parts) <= _MAX_FACTORED and all(part.op != "if" for part in parts)
    test = next_test(bounded) if is_plain else None
    return test is not None and all(not half.is_declared or is_empty(half) for half in cell.split(test))


def holds(cell: Cell, condition: Term) -> bool:
    """Return True only if the condition holds throughout the cell, within the declared ranges."""
    waiting = [replace(cell, terms=(condition,))]
    for _ in range(_MAX_PARTS):
        part = waiting.pop()
        if test := next_test(part.terms):
            waiting += part.split(test)
        elif part.terms[0] is not TRUE and part.is_declared and not is_empty(part):
            return False
        if not waiting:
            return True
    return False


def loses_points(cell: Cell, test: Term) -> bool:
    """Whether dividing by a test could leave out points where it has no value, but both formulas have."""
    subject = test.args[0]
    if not subject.partial or subject in cell.bounds:
        return False
    if not any(part.op in ("and", "or") and part.partial for part in t.subterms(*cell.terms)):
        return False
    there = [t.replaced(term, {subject: STOP}) for term in cell.terms]
    if STOP in there[:2] or there[::2] == there[1::2]:
        return False
    known = known_ranges(cell)
    return not all(_has_value(part, known) for part in t.subterms(subject))


def _has_value(term: Term, known: dict[Term, Range]) -> bool:
    """Given that its arguments have."""
    if term.op == "product":
        divisors = (arg for arg, exponent in zip(term.args, term.data, strict=True) if exponent < 0)
        return all(always(divisor, known, is_not_zero) for divisor in divisors)
    if term.op == "power" and term.args[1].op == "num" and term.args[1].data > 0:
        return always(term.args[0], known, is_not_negative)
    if term.op == "power" or term.data == "ln":
        return always(term.args[0], known, is_positive)
    if term.data in ("asin", "acos"):
        return always(term.args[0], known, lambda r: r[0] >= -1 and r[1] <= 1)
    return term.op not in ("stop", "solve", "over")


def _inequalities(term: Term, span: Span) -> Iterator[Inequality]:
    if isinstance(span.low, Fraction):
        yield t.minus(t.number(span.low), term), span.low_open
    if isinstance(span.high, Fraction):
        yield t.minus(term, t.number(span.high)), span.high_open


def _out_of_reach(cell: Cell, known: dict[Term, Range]) -> bool:
    rows = (row for term, span in cell.compound for row in _inequalities(term, span))
    return any(always(term, known, is_not_negative if strict else is_positive) for term, strict in rows)


def _linear_conflict(cell: Cell, known: dict[Term, Range]) -> bool:
    """Fourier-Motzkin elimination, in which whatever is not a sum counts as a variable."""
    rows = [row for term, span in cell.compound for row in _inequalities(term, span)]
    parts = list(dict.fromkeys(part for term, _ in rows for part in t.linear(term)[1]))
    for part in parts:
        low, high = (Fraction(end) if math.isfinite(end) else end for end in enclosure(part, known))
        rows += _inequalities(part, cell.box(part.data) if part.op == "var" else Span(low, high))
        if part.op in ("min", "max"):
            pairs = ((part, arg) if part.op == "min" else (arg, part) for arg in part.args)
            rows += [(t.minus(*pair), False) for pair in pairs]
            parts += [inner for arg in part.args for inner in t.linear(arg)[1] if inner not in parts]
    for part in parts:
        weighed = [(row, t.linear(row[0])[1].get(part, 0)) for row in dict.fromkeys(rows)]
        rows = [row for row, weight in weighed if not weight] + [
            (t.total(((upper, -down), (lower, up))), strict or other_strict)
            for (upper, strict), up in weighed
            if up > 0
            for (lower, other_strict), down in weighed
            if down < 0
        ]
        if len(rows) > _MAX_INEQUALITIES:
            break
    return any(term.op == "num" and (term.data > 0 or (strict and term.data == 0)) for term, strict in rows)


def _opposite_signs(cell: Cell, known: dict[Term, Range]) -> bool:
    """Find two bounds that exclude each other though written differently, as x/y < 2 and x ≥ 2·y."""
    algebra = Algebra(known)
    seen: list[tuple[int, Monomial, bool]] = []
    for term, strict in (row for bound in cell.compound for row in _inequalities(*bound)):
        if t.size(term) > _MAX_FACTORED:
            continue
        try:
            sign, factors = algebra.unsigned_part(term)
        except (TooLarge, ZeroDivisionError):
            continue
        if (not factors and sign > 0) or (not sign and strict):
            return True
        if sign and any((-sign, factors) == other[:2] and (strict or other[2]) for other in seen):
            return True
        seen.append((sign, factors, strict))
    return False
