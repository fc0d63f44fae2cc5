"""Gathers what a survey saw into differences, each with its regions, size and witness."""

from collections.abc import Hashable, Iterator, Mapping, Sequence
from decimal import Decimal
from typing import cast

import numpy as np

from rulekit.analysis import terms as t
from rulekit.analysis.arrays import Evaluator
from rulekit.analysis.regions import adjoin
from rulekit.analysis.terms import STOP
from rulekit.compare.describing import Describer
from rulekit.compare.result import Difference, Kind, Witness, side_of
from rulekit.compare.search.clause_pair import ClausePair
from rulekit.compare.search.measure import KINDS, ONLY_LEFT
from rulekit.compare.search.sampled_differences import Realism, Sighting, moving
from rulekit.compare.search.survey import Survey
from rulekit.compare.search.witness import witness_of
from rulekit.formula.reference import Reference

_MOST_GROUPS, _MOST_FURTHER = 36, 2
_ROUNDING = 1e-3


def differences_of(
    survey: Survey, sightings: Sequence[Sighting], symmetric: bool, brief: bool
) -> Iterator[Difference | None]:
    """Yield the differences, or None where the evaluator does not bear one out. `brief` places none."""
    clauses = survey.clauses
    part = Reference.of(clauses.name).part
    describer = Describer(clauses, part if symmetric else "")
    for group in _grouped(clauses, sightings):
        group = sorted(group, key=lambda seen: -seen.largest)
        found = ((seen, witness_of(clauses, seen)) for seen in group[:3])
        sighting, witness = next((shown for shown in found if shown[1]), (group[0], None))
        if witness is None:
            yield None
            continue
        size = float(sighting.sizes[np.argmax(np.abs(sighting.sizes))])
        uniform = all(_is_uniform(seen) and np.allclose(seen.sizes, size, 1e-9, 1e-15) for seen in group)
        exact = uniform or (sighting is group[0] and all(is_exact(clauses, seen) for seen in group))
        # An exact size must not seem to cover the cells of sightings that are not listed.
        beside = [
            seen
            for seen in survey.sightings
            if seen in sightings or sighting.is_beyond or (exact and not seen.is_beyond)
        ]
        own = [seen.cell for seen in group]
        others = [*survey.agreeing, *(seen.cell for seen in beside)]
        partly = bool(survey.unsettled) or any(seen.partly for seen in group)
        regions, wider = ((), True) if brief else describer.conditions(own, others, partly)
        further = (witness_of(clauses, seen) for seen in _other_formulas(group, sighting) if not brief)
        yield Difference(
            kind=cast(Kind, KINDS[sighting.kind]),
            regions=regions,
            witness=witness,
            established=not any(outcome.evidence.is_stand_in for outcome in witness.outcomes),
            higher=side_of(sighting.sign),
            size=size if sighting.kind < ONLY_LEFT and np.isfinite(size) else None,
            exact=exact,
            in_designs=not (exact or sighting.simple) and sighting.realism == Realism.ORDINARY,
            uniform=uniform,
            partly=partly or wider,
            rounding=uniform and _is_rounding(witness) and not sighting.cell.terms[0].variables,
            also=tuple(filter(None, further)),
            part="" if symmetric else part,
        )


def _other_formulas(group: Sequence[Sighting], shown: Sighting) -> list[Sighting]:
    plain = {seen.cell.terms: seen for seen in group if seen.simple and seen.cell.terms != shown.cell.terms}
    return list(plain.values())[:_MOST_FURTHER]


def _grouped(clauses: ClausePair, sightings: Sequence[Sighting]) -> list[list[Sighting]]:
    """Group sightings by their two formulas where these are short and few, or else by direction."""

    def formulas(seen: Sighting) -> Hashable:
        cell = seen.cell
        if seen.kind >= ONLY_LEFT or cell.compound or any(term.branching for term in cell.terms):
            return None
        if _is_uniform(seen) and cell.terms[0].variables:
            return f"{seen.sizes[0]:.9g}"
        return cell.terms if len(moving(clauses, cell)) <= 2 else None

    for detailed in (True, False):
        groups: dict[tuple[Hashable, ...], list[Sighting]] = {}
        for seen in sightings:
            groups.setdefault(
                (seen.kind, seen.sign, seen.established, detailed and formulas(seen)), []
            ).append(seen)
        if len(groups) <= _MOST_GROUPS:
            break
    return _joined(clauses, groups)


def _joined(
    clauses: ClausePair, groups: Mapping[tuple[Hashable, ...], list[Sighting]]
) -> list[list[Sighting]]:
    """Join groups that run into each other, such as a slope and the level stretch after it."""
    result: list[tuple[Hashable, list[Sighting]]] = []
    for key, group in groups.items():
        # Joining one that fills its cells to one that does not would blur both.
        way = key if any(seen.partly or seen.cell.compound for seen in group) else key[:-1]
        bounds = [seen.cell.bounds for seen in group]
        for other_way, other in result:
            if way == other_way and adjoin(bounds, [seen.cell.bounds for seen in other], clauses.space):
                other += group
                break
        else:
            result.append((way, group))
    return [group for _, group in result]


def _is_uniform(sighting: Sighting) -> bool:
    left, right, *ends = sighting.cell.terms
    ratio = t.ratio(right, left)
    return not any(term.variables for term in ((left, right, *ends) if ends or ratio is STOP else (ratio,)))


def is_exact(clauses: ClausePair, sighting: Sighting) -> bool:
    """Return whether no point of the cell has a larger size: a ratio of straight lines peaks at an end."""
    if _is_uniform(sighting):
        return True
    cell, names = sighting.cell, moving(clauses, sighting.cell)
    straight = all(part.op == "var" for term in cell.terms for part in t.linear(term)[1])
    if (
        t.variables_of(cell.terms) != names
        or len(names) != 1
        or not straight
        or cell.compound
        or sighting.partly
    ):
        return False
    span = cell.box(names[0])
    at_ends = Evaluator.at({names[0]: np.array([span.low, span.high], float)})
    left, right = (at_ends(term) for term in cell.terms[:2])
    return bool(left[0] * left[1] > 0 and np.isclose(np.abs(right / left - 1).max(), sighting.largest, 1e-6))


def _is_rounding(witness: Witness) -> bool:
    if not witness.left or not witness.right or abs(witness.right / witness.left - 1) > _ROUNDING:
        return False
    short, long = sorted(
        (Decimal(f"{value:.12g}") for value in (witness.left, witness.right)),
        key=lambda figure: len(str(figure)),
    )
    # A short decimal with more digits is a figure that someone chose, not one that was worked out.
    return (
        len(long.as_tuple().digits) > 10
        and len(short.as_tuple().digits) >= 3
        and long.quantize(short) == short
    )
