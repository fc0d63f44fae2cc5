"""Proves the sign of a term throughout a cell, by intervals and by its factors."""

import math

from rulekit.analysis import terms as t
from rulekit.analysis.algebra import Algebra
from rulekit.analysis.cells import Cell, at_most
from rulekit.analysis.deduction import holds, known_ranges
from rulekit.analysis.enclosure import always, is_not_negative
from rulekit.analysis.polynomials import TooLarge
from rulekit.analysis.terms import FALSE, Term


def is_never_negative(cell: Cell, term: Term) -> bool:
    """Return True only if the term is at least 0 wherever it has a value in the cell's declared part."""
    known = known_ranges(cell)
    if always(term, known, is_not_negative) or holds(cell, at_most(FALSE, term)):
        return True
    # Intervals cannot show a sign that falls to 0 on the cell's edge. The factor that does so often can.
    try:
        scale, factors = Algebra(known).factors(term)
    except (TooLarge, ZeroDivisionError):
        return False
    signs = (_sign(cell, factor) for factor, exponent in factors if exponent % 2 == 1)
    return not scale or scale * math.prod(signs) > 0


def _sign(cell: Cell, term: Term) -> int:
    """Return 1 if the term is never negative, -1 if it is never positive, and otherwise 0."""
    sides = ((1, term), (-1, t.minus(FALSE, term)))
    return next((sign for sign, signed in sides if holds(cell, at_most(FALSE, signed))), 0)
