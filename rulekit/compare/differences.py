"""Gathers what a survey saw into differences, each with its regions, size and witness."""

from collections.abc import Hashable, Iterator, Mapping, Sequence
from decimal import Decimal
from typing import cast

import numpy as np

from rulekit.analysis import terms as t
from rulekit.analysis.terms import STOP
from rulekit.compare.describing import Describer
from rulekit.compare.regions import adjoin
from rulekit.compare.result import Difference, Kind, Side, Witness
from rulekit.compare.search.clause_pair import ClausePair
from rulekit.compare.search.measure import KINDS, ONLY_LEFT
from rulekit.compare.search.sampled_differences import Sighting, moving
from rulekit.compare.search.survey import Survey
from rulekit.compare.search.witness import witness_of
from rulekit.formula.reference import Reference

_MOST_GROUPS, _MOST_FURTHER = 36, 2
_ROUNDING = 1e-3


def differences_of(
    survey: Survey, sightings: Sequence[Sighting], effect: int, symmetric: bool
) -> Iterator[Difference | None]:
    """None for a sighting that the evaluator did not bear out."""
    frame = survey.frame
    part = Reference.of(frame.name).part
    describer = Describer(frame, part if symmetric else "")
    for group in _grouped(frame, sightings):
        group = sorted(group, key=lambda one: -_largest(one))
        found = ((one, witness_of(frame, one)) for one in group[:3])
        sighting, witness = next(((one, witness) for one, witness in found if witness), (group[0], None))
        if witness is None:
            yield None
            continue
        # What lies beyond the declared ranges is told apart from what lies inside them too.
        beside = sightings if sighting.cell.is_declared else survey.sightings
        others = [*survey.agreeing, *(one.cell for one in beside)]
        partly = bool(survey.unsettled) or any(one.partly for one in group)
        regions, wider = describer.conditions([one.cell for one in group], others, partly)
        size = float(sighting.sizes[np.argmax(np.abs(sighting.sizes))])
        uniform = all(
            _is_uniform(one) and np.allclose(one.sizes, size, rtol=1e-9, atol=1e-15) for one in group
        )
        yield Difference(
            kind=cast(Kind, KINDS[sighting.kind]),
            regions=regions,
            witness=witness,
            established=not any(one.evidence.is_stand_in for one in witness.outcomes),
            higher=_side(sighting.sign),
            stricter=_side(sighting.sign * effect),
            size=size if sighting.kind < ONLY_LEFT and np.isfinite(size) else None,
            exact=uniform or all(_is_exact(frame, one) for one in group),
            uniform=uniform,
            partly=partly or wider,
            rounding=uniform and _is_rounding(witness) and not sighting.cell.terms[0].variables,
            also=tuple(filter(None, (witness_of(frame, one) for one in _other_formulas(group, sighting)))),
            part="" if symmetric else part,
        )


def _other_formulas(group: Sequence[Sighting], shown: Sighting) -> list[Sighting]:
    plain = {one.cell.terms: one for one in group if one.simple and one.cell.terms != shown.cell.terms}
    return list(plain.values())[:_MOST_FURTHER]


def _side(sign: int) -> Side | None:
    return None if not sign else "right" if sign > 0 else "left"


def _largest(sighting: Sighting) -> float:
    return float(f"{np.abs(sighting.sizes).max():.9g}")


def _grouped(frame: ClausePair, sightings: Sequence[Sighting]) -> list[list[Sighting]]:
    """By the pair of formulas where these are short and few; otherwise by direction alone."""

    def formulas(one: Sighting) -> Hashable:
        cell = one.cell
        if one.kind >= ONLY_LEFT or cell.compound or any(term.branching for term in cell.terms):
            return None
        if _is_uniform(one) and cell.terms[0].variables:
            return f"{one.sizes[0]:.9g}"
        return cell.terms if len(moving(frame, cell)) <= 2 else None

    for detailed in (True, False):
        groups: dict[tuple[Hashable, ...], list[Sighting]] = {}
        for one in sightings:
            groups.setdefault((one.kind, one.sign, one.established, detailed and formulas(one)), []).append(
                one
            )
        if len(groups) <= _MOST_GROUPS:
            break
    return _joined(frame, groups)


def _joined(frame: ClausePair, groups: Mapping[tuple[Hashable, ...], list[Sighting]]) -> list[list[Sighting]]:
    """A slope and the level stretch that it runs into are one difference."""
    result: list[tuple[Hashable, list[Sighting]]] = []
    for key, group in groups.items():
        # Joining one that fills its cells to one that does not would blur both.
        way = key if any(one.partly or one.cell.compound for one in group) else key[:-1]
        bounds = [one.cell.bounds for one in group]
        for other_way, other in result:
            if way == other_way and adjoin(bounds, [one.cell.bounds for one in other], frame.space):
                other += group
                break
        else:
            result.append((way, group))
    return [group for _, group in result]


def _is_uniform(sighting: Sighting) -> bool:
    left, right, *ends = sighting.cell.terms
    ratio = t.product(((right, 1), (left, -1)))
    return not any(term.variables for term in ((left, right, *ends) if ends or ratio is STOP else (ratio,)))


def _is_exact(frame: ClausePair, sighting: Sighting) -> bool:
    """The ratio of two straight lines is largest at an end, and the ends were among the points."""
    if _is_uniform(sighting):
        return True
    cell, names = sighting.cell, moving(frame, sighting.cell)
    straight = all(part.op == "var" for term in cell.terms for part in t.linear(term)[1])
    if len(names) != 1 or not straight or cell.compound or sighting.partly:
        return False
    span, values = cell.box(names[0]), sighting.points[names[0]]
    offset, parts = t.linear(cell.terms[0])
    left_ends = [offset + sum(parts.values()) * end for end in (span.low, span.high)]
    best = values[np.argmax(np.abs(sighting.sizes))]
    at_end = any(np.isclose(best, float(end), rtol=1e-7) for end in (span.low, span.high))
    return at_end and left_ends[0] * left_ends[1] > 0 and bool(np.isfinite(float(span.high - span.low)))


def _is_rounding(witness: Witness) -> bool:
    if not witness.left or not witness.right or abs(witness.right / witness.left - 1) > _ROUNDING:
        return False
    short, long = sorted(
        (Decimal(f"{value:.12g}") for value in (witness.left, witness.right)), key=lambda one: len(str(one))
    )
    # A short decimal with more digits is a figure that someone chose, not one that was worked out.
    return (
        len(long.as_tuple().digits) > 10
        and len(short.as_tuple().digits) >= 3
        and long.quantize(short) == short
    )
