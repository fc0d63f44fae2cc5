"""Proves that two clauses differ in one direction only, or looks for points that go the other way."""

from collections.abc import Collection

from rulekit.analysis import terms as t
from rulekit.analysis.arrays import Evaluator, taken
from rulekit.analysis.cells import Cell, next_test
from rulekit.analysis.deduction import is_empty, loses_points
from rulekit.analysis.signs import is_never_negative
from rulekit.analysis.terms import STOP
from rulekit.compare.search.clause_pair import ClausePair
from rulekit.compare.search.measure import measure
from rulekit.compare.search.sampled_differences import Realism, is_simple, sightings
from rulekit.compare.search.sampling import REACH, points_in
from rulekit.compare.search.survey import Survey, dividing_test

_WORK = 6_000  # cells × the size of the terms
_MOST_CELLS = 200
_LONGEST_PROVED = 45  # sub-terms in a cell


def against_direction(clauses: ClausePair, sign: int) -> Survey:
    """Test the claim that right − left never has the opposite of `sign`.

    The claim is proved if no cell is left unsettled. The sightings are the points that break it.
    """
    result, waiting = Survey(clauses), [clauses.space]
    limit = min(_WORK // t.size(*clauses.terms), _MOST_CELLS)
    while waiting:
        cell = waiting.pop()
        if not cell.is_declared:
            continue
        result.count += 1
        left, right = _ends_that_count(cell)
        if left is right or STOP in (left, right):
            result.agreeing.append(cell)
        elif result.count + len(waiting) < limit and (test := dividing_test(cell)):
            result.unsettled += loses_points(cell, test)
            waiting += cell.split(test)
        elif not result.unsettled and all(_keeps_sign(part, sign) for part in cell.completions()):
            result.agreeing.append(cell)
        else:
            result.unsettled += 1
            _look_for_breaks(result, cell, sign)
    return result


def _ends_that_count(cell: Cell) -> Collection[t.Term]:
    """Return the lenient ends of the two ranges, or the strict ends where the lenient ones are the same."""
    return cell.terms[-2:] if cell.terms[0] is cell.terms[1] else cell.terms[:2]


def _keeps_sign(cell: Cell, sign: int, depth: int = 4) -> bool:
    left, right = _ends_that_count(cell)
    if left is right or STOP in (left, right) or not cell.is_declared:
        return True
    difference = t.total(((right, sign), (left, -sign)))
    if t.size(difference) > _LONGEST_PROVED:
        return False
    if is_never_negative(cell, difference) or is_empty(cell):
        return True
    test = next_test((difference,)) if depth else None
    if test is None or loses_points(cell, test):
        return False
    return all(_keeps_sign(part, sign, depth - 1) for part in cell.split(test))


def _look_for_breaks(result: Survey, cell: Cell, sign: int) -> None:
    clauses = result.clauses
    points = points_in(clauses, cell, result.budget)
    result.tried += len(points[""])
    breaking = measure(list(map(Evaluator.at(points), cell.terms))).sign == -sign
    # Most sloping lines cross somewhere. So far out, that only confines the proof to the usual ranges.
    breaking &= ~clauses.outside_ranges(points, REACH)
    simple = is_simple(clauses, cell)
    realism = Realism.ORDINARY if simple else Realism.LOOSE
    found = sightings(clauses, cell, taken(points, breaking), simple, realism, partly=not breaking.all())
    if seen := [sighting for sighting in found if sighting.is_beyond_rounding]:
        result.sightings += seen
    else:
        result.agreeing.append(cell)
