"""Seeks the largest size of a difference over its whole cell, edges and corners included."""

from dataclasses import replace

import numpy as np

from rulekit.analysis.arrays import Array, Evaluator, Points, taken
from rulekit.compare.search.clause_pair import ClausePair
from rulekit.compare.search.measure import measure
from rulekit.compare.search.sampled_differences import Sighting, differs_at, is_ordinary, moving
from rulekit.compare.search.sampling import ends, inside

_ROUNDS = 6
_STEPS = np.array([-1, -0.5, -0.2, -0.05, 0.05, 0.2, 0.5, 1])  # shares of the way to each end


def with_largest(clauses: ClausePair, sighting: Sighting) -> Sighting:
    """Return the sighting with one more point, found by climbing from its largest, if that is larger."""
    names = moving(clauses, sighting.cell)
    best = int(np.argmax(np.abs(sighting.sizes)))
    point, size = taken(sighting.points, [best]), abs(sighting.sizes[best])
    limits = [ends(clauses, sighting.cell, name) for name in names]
    for _ in range(_ROUNDS if names and np.isfinite(size) else 0):
        tried = {name: np.repeat(values, len(names) * len(_STEPS)) for name, values in point.items()}
        for place, (name, (low, high)) in enumerate(zip(names, limits, strict=True)):
            here = point[name][0]
            values = here + np.abs(_STEPS) * (np.where(_STEPS < 0, low, high) - here)
            values = np.round(values) if clauses.domains[name].whole else np.clip(values, low, high)
            tried[name][place * len(_STEPS) : (place + 1) * len(_STEPS)] = values
        sizes = _sizes(clauses, sighting, tried)
        if sizes.max() <= size * 1.001:
            break
        # The best step of every variable at once reaches a corner in one round.
        steps = sizes.reshape(len(names), -1)
        together = point | {
            name: tried[name][[place * len(_STEPS) + steps[place].argmax()]]
            for place, name in enumerate(names)
            if steps[place].max() > size
        }
        point, size = taken(tried, [sizes.argmax()]), sizes.max()
        if len(names) > 1 and (joint := _sizes(clauses, sighting, together)[0]) > size:
            point, size = together, joint
    if size <= abs(sighting.sizes[best]) or not differs_at(sighting.cell.terms, point):
        return sighting
    points = {name: np.append(values, point[name]) for name, values in sighting.points.items()}
    return replace(sighting, points=points, sizes=np.append(sighting.sizes, sighting.sign * size))


def _sizes(clauses: ClausePair, sighting: Sighting, points: Points) -> Array:
    """Return the size at each point, or 0 where the clauses do not differ in the sighting's way."""
    evaluate = Evaluator.at(points)
    values = [evaluate(term) for term in sighting.cell.terms]
    found = measure(values)
    alike = (found.kind == sighting.kind) & (found.sign == sighting.sign) & np.isfinite(found.size)
    alike &= inside(sighting.cell, evaluate) & ((evaluate(clauses.doubt) != 1) == sighting.established)
    return np.where(alike & is_ordinary(clauses, points, values), np.abs(found.size), 0.0)
