"""Goes through the cells of two clauses: in each, finds a difference, or proves that there is none."""

import math
from collections import deque
from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import cache
from itertools import product, starmap

import numpy as np

from rulekit.analysis import terms as t
from rulekit.analysis.arrays import Array, Evaluator, Mask, Positions, draws, taken
from rulekit.analysis.cells import Cell, at_most, next_test
from rulekit.analysis.deduction import (
    holds,
    identities_needed,
    is_empty,
    is_empty_by_halves,
    loses_points,
)
from rulekit.analysis.matching import identities_matching
from rulekit.analysis.terms import STOP, TRUE, Term
from rulekit.compare.search.clause_pair import ClausePair
from rulekit.compare.search.measure import ONLY_LEFT, VALUE, measure
from rulekit.compare.search.sampled_differences import ABOVE_ROUNDING, Realism, Sighting, is_simple, sightings
from rulekit.compare.search.sampling import Budget, inside, points_in, slivers
from rulekit.compare.search.writing_out import tied_together, without_contradiction

# Work is counted in cells and attempts, never in seconds, so that every machine reaches the same verdict.
_WORK_TO_DESCRIBE, _WORK_TO_PROVE = 6_000, 300_000  # cells × the size of the terms
_MOST_TO_DESCRIBE, _MOST_TO_PROVE = 400, 3_000  # cells
_LEAST_TO_DESCRIBE = 16
_ATTEMPTS, _ATTEMPTS_ONCE_DIFFERENT = 400, 8  # on cells with long terms, in which no design differs
_SHORT, _LONG, _VERY_LONG = 20, 45, 150  # sub-terms
_MOST_LONG_FAILURES = 4
_MANY_DESIGNS = 12
_LAST_TRY = 4000  # points
_CLEAR = 1e-6  # a smaller difference could be rounding, so a proof is tried first


@dataclass
class Survey:
    clauses: ClausePair
    sightings: list[Sighting] = field(default_factory=list)
    identities: set[str] = field(default_factory=set)  # that the proofs needed
    agreeing: list[Cell] = field(default_factory=list)
    count: int = 0  # of all cells
    unsettled: int = 0
    tried: int = 0  # points
    differs: bool = False  # in value, beyond doubt
    cell_limit: int = 0
    long_failures: int = 0  # of algebra, on long terms
    attempts_left: int = _ATTEMPTS
    budget: Budget = field(default_factory=Budget)


def survey(clauses: ClausePair, brief: bool = False) -> Survey:
    """Find where two clauses differ, or prove that they do not. `brief` stops once the verdict is plain."""
    if _agrees(clauses.space) or (_plainly_apart(clauses) & clauses.coherent).any():
        return _by_cells(clauses, brief)
    if proved := _by_pieces(clauses):
        return proved
    # One side may use a quantity where the other has its formula. Values that contradict it show nothing.
    tied = tied_together(clauses)
    if tied is not clauses and (proved := _by_pieces(tied)):
        return proved
    result = _by_cells(clauses, brief)
    if in_value := [seen.points for seen in result.sightings if not seen.is_gap]:
        points = {name: np.concatenate([part[name] for part in in_value]) for name in in_value[0]}
        if (mended := without_contradiction(clauses, points)) is not clauses:
            return survey(mended, brief)
    is_settled = not (result.sightings or result.unsettled)
    if tied is clauses or is_settled or any(_is_seen_in(tied, seen) for seen in result.sightings):
        return result
    return _by_cells(tied, brief)


def _plainly_apart(clauses: ClausePair) -> Mask:
    return (clauses.in_designs.gap > _CLEAR) | (clauses.in_designs.kind >= ONLY_LEFT)


def _by_pieces(clauses: ClausePair) -> Survey | None:
    if t.size(*clauses.terms) <= _SHORT or _plainly_apart(clauses).any():
        return None
    used = identities_matching(clauses.space, cache(lambda term: _signature(clauses.evaluate(term))))
    return None if used is None else Survey(clauses, identities=used, agreeing=[clauses.space], count=1)


def _is_seen_in(clauses: ClausePair, sighting: Sighting) -> bool:
    count = len(sighting.sizes)
    if not len(clauses.points[""]):
        return False
    points = {
        name: sighting.points.get(name, np.resize(values, count)) for name, values in clauses.points.items()
    }
    found = measure(list(map(Evaluator.at(points), clauses.terms)))
    return bool(((found.kind == sighting.kind) & (sighting.is_gap | (found.gap > ABOVE_ROUNDING))).any())


def _by_cells(clauses: ClausePair, brief: bool) -> Survey:
    result = Survey(clauses, tried=len(clauses.points[""]))
    size, differing = t.size(*clauses.terms), _plainly_apart(clauses) & (clauses.in_designs.kind == VALUE)
    result.cell_limit = min(_WORK_TO_PROVE // size, _MOST_TO_PROVE)
    anywhere = [] if differing.any() else _seen_anywhere(result, size)
    if differing.any():
        _note_designs_that_differ(result, differing, brief)
    elif size > _VERY_LONG and _is_final(clauses, anywhere):
        result.differs, result.attempts_left = True, _ATTEMPTS_ONCE_DIFFERENT
        result.cell_limit = _cells_to_describe(clauses)
    waiting = deque([clauses.space])
    while waiting:
        cell = waiting.popleft()
        if test := _visit(result, cell, len(waiting)):
            result.unsettled += cell.is_declared and loses_points(cell, test)
            waiting += cell.split(test)
        else:
            result.count += 1
    if not any(seen.kind == VALUE and seen.cell.is_declared for seen in result.sightings):
        anywhere = _seen_anywhere(result, size) if differing.any() else anywhere
        gaps = {seen.kind for seen in result.sightings if seen.is_gap}
        # A gap that no cell shows can only lie in those that were left open.
        result.sightings += [
            seen for seen in anywhere if not seen.is_gap or (result.unsettled and seen.kind not in gaps)
        ]
    return result


def _cells_to_describe(clauses: ClausePair) -> int:
    """Return how many cells it is worth dividing a difference into. A stand-in gets only an outline."""
    most = _LEAST_TO_DESCRIBE if clauses.doubt is TRUE else _MOST_TO_DESCRIBE
    return min(max(_WORK_TO_DESCRIBE // t.size(*clauses.terms), _LEAST_TO_DESCRIBE), most)


def _note_designs_that_differ(result: Survey, differing: Mask, brief: bool) -> None:
    """Cut the work down, as the verdict is known and only the description is left."""
    clauses = result.clauses
    both_ways = np.ptp(clauses.in_designs.sign[differing]) > 1
    result.differs, result.attempts_left = True, 0 if both_ways else _ATTEMPTS_ONCE_DIFFERENT
    is_final = clauses.doubt is TRUE or (clauses.evaluate(clauses.doubt)[differing] != 1).any()
    result.cell_limit = 0 if brief and is_final else _cells_to_describe(clauses)


def _visit(result: Survey, cell: Cell, waiting: int) -> Term | None:
    """Enter what a cell shows in the survey, or return the test by which to divide the cell."""
    if _agrees(cell):
        result.agreeing.append(cell)
        return None
    clauses = result.clauses
    room = result.count + waiting < result.cell_limit and (result.differs or result.attempts_left >= 0)
    members = inside(cell, clauses.evaluate)
    clear = _plainly_apart(clauses)[members]
    test = dividing_test(cell) if room else None
    if test and not _adds_nothing(test, cell, clauses.in_designs.sign[members], clear):
        return test
    found, settled = _examine(result, cell, members.nonzero()[0], bool(clear.any()))
    if (
        room
        and not (settled or result.differs or result.attempts_left < 0)
        and (test := next_test(cell.terms))
    ):
        return test
    result.sightings += found
    result.unsettled += not settled and cell.is_declared
    if not result.differs and cell.is_declared and _is_final(clauses, found):
        result.differs = True
        result.cell_limit = min(result.cell_limit, result.count + waiting + _cells_to_describe(clauses))
    return None


def _signature(values: Array) -> str:
    """Return a text that is nearly always the same for values that differ only by rounding."""
    sample = np.nan_to_num(values, nan=math.e, posinf=math.e, neginf=math.e)
    mean = np.average(np.arctan(sample), weights=draws("signature", len(sample))) if len(sample) else 0
    return f"{mean + 2:.9f}"


def _is_final(clauses: ClausePair, found: Sequence[Sighting]) -> bool:
    """Whether the verdict can no longer change."""
    return any(
        sighting.kind == VALUE and (sighting.established or clauses.doubt is TRUE) for sighting in found
    )


def _seen_anywhere(result: Survey, size: int) -> list[Sighting]:
    """Look for a difference in the whole space, without relying on the cells or the proofs."""
    clauses = result.clauses
    if _agrees(clauses.space):
        return []
    gaps: list[Sighting] = []
    for cell in (clauses.space, *(slivers(clauses) if size > _LONG else ())):
        free = points_in(clauses, cell, result.budget, _LAST_TRY)
        result.tried += len(free[""])
        points = {name: np.concatenate((clauses.points[name], free[name])) for name in free}
        seen = list(sightings(clauses, clauses.space, points, False, Realism.LOOSE))
        if found := [sighting for sighting in seen if sighting.kind == VALUE and _is_clear(sighting)]:
            return found
        gaps = gaps or [sighting for sighting in seen if sighting.is_gap and sighting.is_beyond_rounding]
    return gaps


def _is_clear(sighting: Sighting) -> bool:
    return sighting.largest > _CLEAR and sighting.is_beyond_rounding


def _agrees(cell: Cell) -> bool:
    return all(left is right for left, right in zip(cell.terms[::2], cell.terms[1::2], strict=True))


def dividing_test(cell: Cell) -> Term | None:
    """Return a test to divide a cell by, leaving alone what both clauses have in common."""
    left, right = cell.terms[:2]
    if STOP in (left, right):
        return _test_for_stop(right if left is STOP else left)
    common = set(t.subterms(*cell.terms[::2])) & set(t.subterms(*cell.terms[1::2]))
    if test := next_test(cell.terms, common):
        return test
    # Two straight lines that cross: each side of the crossing is a difference of its own.
    for crossing in starmap(at_most, product(cell.terms[::2], cell.terms[1::2])):
        crossing = crossing.args[0] if crossing.op == "not" else crossing
        if crossing.op == "test" and crossing.args[0].op == "var":
            span = cell.box(crossing.args[0].data)
            if span.low < crossing.data[1] < span.high:
                return t.compared(crossing.args[0], "==", t.number(crossing.data[1]))
    return None


def _adds_nothing(test: Term, cell: Cell, signs: Array, clear: Mask) -> bool:
    """Return whether a test is a kink deep in long terms, where many designs differ, all one way."""
    if t.size(*cell.terms) <= _SHORT:
        return False
    one_way = len(signs) >= _MANY_DESIGNS and bool(clear.all()) and signs.min() == signs.max()
    return one_way and len(test.variables) > 1 and test not in set(t.subterms(*cell.terms))


def _test_for_stop(term: Term) -> Term | None:
    """Return a test that decides whether a term has a value."""
    deciding = (part for part in t.subterms(term) if part.op == "if" and part.may_stop)
    return next_test([case.args[0] for case in deciding])


def _examine(result: Survey, cell: Cell, members: Positions, clear: bool) -> tuple[list[Sighting], bool]:
    """Return what is seen in a cell, and whether that settles it. `clear`: its designs plainly differ."""
    clauses, simple = result.clauses, is_simple(result.clauses, cell)
    if not clear:
        size = t.size(*cell.terms, *(term for term, _ in cell.compound))
        if result.differs and size > _LONG:
            return [], False
        if cell.compound or size > _SHORT:
            result.attempts_left -= 1 + size // _LONG
            if result.attempts_left < 0:
                return [], False
        if not len(members) and all(map(is_empty, cell.completions())):
            return [], True

    designs = taken(clauses.points, members)

    def seen_freely(*count: int) -> list[Sighting]:
        free = points_in(clauses, cell, result.budget, *count)
        result.tried += len(free[""])
        points = {name: np.concatenate((free[name], designs[name])) for name in free}
        return list(sightings(clauses, cell, points, simple, Realism.ORDINARY if simple else Realism.LOOSE))

    found: list[Sighting] = []
    if len(members) and not simple:
        values = [clauses.evaluate(term)[members] for term in clauses.terms]
        found = list(sightings(clauses, cell, designs, False, Realism.ORDINARY, values=values))
    found = found or seen_freely()
    if found if STOP in cell.terms else any(map(_is_clear, found)):
        return found, True
    # That one side lacks a value at some points says nothing of the other points.
    if _proved(result, cell):
        return [sighting for sighting in found if sighting.is_gap and sighting.is_beyond_rounding], True
    if not found and next_test(cell.terms) is None and cell.is_declared:
        found = seen_freely(_LAST_TRY)
    found = [sighting for sighting in found if sighting.is_beyond_rounding]
    return found, any(STOP in cell.terms or not sighting.is_gap for sighting in found)


def _proved(result: Survey, cell: Cell) -> bool:
    used: set[str] = set()
    is_long = t.size(*cell.terms) > _LONG
    # Algebra takes longest where it fails, and cannot make a row the same once another cell is open.
    is_moot = result.unsettled or any(seen.kind == VALUE and not seen.is_beyond for seen in result.sightings)
    if is_long and (is_moot or result.long_failures >= _MOST_LONG_FAILURES):
        return False
    for part in cell.completions():
        needs = [
            identities_needed(part, *pair) for pair in zip(part.terms[::2], part.terms[1::2], strict=True)
        ]
        if any(need is None for need in needs) and not (is_empty(part) or is_empty_by_halves(part)):
            result.attempts_left -= t.size(*part.terms) // _SHORT
            result.long_failures += is_long
            return False
        used.update(*(need or () for need in needs))
    result.identities |= used
    result.agreeing.append(cell)
    return True


def is_proved_by_cases(cell: Cell, condition: Term) -> bool:
    """Whether two clauses are plainly the same on each side of a simple condition."""
    test = next_test((condition,))
    parts = cell.split(test) if test and test.op == "one_of" and not loses_points(cell, test) else [cell]
    return all(
        left is right or (len(parts) > 1 and identities_needed(part, left, right) is not None)
        for part in parts
        for left, right in zip(part.terms[::2], part.terms[1::2], strict=True)
    )


def is_proved_within(cell: Cell) -> bool:
    """Whether one side's values lie within the other's range throughout the cell."""

    def within(values: Sequence[Term], ends: Sequence[Term]) -> Term:
        low, high = t.extreme("min", *ends), t.extreme("max", *ends)
        return t.joined(
            "and", (test for value in values for test in (at_most(low, value), at_most(value, high)))
        )

    left, right = cell.terms[::2], cell.terms[1::2]
    return holds(cell, within(right, left)) or holds(cell, within(left, right))
