"""Joins neighbouring cells into a few regions."""

from collections.abc import Iterator, Mapping, Sequence
from functools import lru_cache
from typing import cast

from rulekit.analysis.cells import Bound, Cell
from rulekit.analysis.spans import Span
from rulekit.analysis.terms import Term

Region = dict[Term, Bound]


def simplified(regions: list[Region], others: Sequence[Cell], space: Cell) -> list[Region]:
    """Return fewer and shorter regions that hold the same points, and no point of the other cells."""
    result: list[Region] = []
    for region in sorted(merged(regions, space), key=len):
        if any(contains(kept, region) for kept in result):
            continue
        for subject in reversed(list(region)):
            rest = {key: value for key, value in region.items() if key is not subject}
            if not any(_meet(rest, other.bounds) for other in others):
                region = rest
        result = [*(kept for kept in result if not contains(region, kept)), region]
    return merged(result, space)


def adjoin(
    first: Sequence[Mapping[Term, Bound]], second: Sequence[Mapping[Term, Bound]], space: Cell
) -> bool:
    """Whether two sets of cells hold the same cases, over ranges that run into each other."""

    def cases(cells: Sequence[Mapping[Term, Bound]]) -> set[frozenset[tuple[Term, Bound]]]:
        return {frozenset(item for item in cell.items() if not isinstance(item[1], Span)) for cell in cells}

    def count(*cells: Mapping[Term, Bound]) -> int:
        return len(merged(list(map(dict, cells)), space))

    return cases(first) == cases(second) and count(*first, *second) <= max(count(*first), count(*second))


def idle_flags(cells: Sequence[Cell], valued: Sequence[Cell], space: Cell) -> Region:
    """Return the flags that are set one way wherever both sides give a value."""
    flags = {
        key: bound
        for cell in cells
        for key, bound in cell.bounds.items()
        if space.bound(key) == frozenset((0, 1))
    }
    return {
        key: bound
        for key, bound in flags.items()
        if bound == frozenset((0,))
        and all(other.bounds.get(key, bound) == bound for other in (*cells, *valued))
    }


def _meet(first: Region, second: Mapping[Term, Bound]) -> bool:
    return all(_common(bound, second[subject]) for subject, bound in first.items() if subject in second)


@lru_cache(maxsize=4096)
def _common(first: Bound, second: Bound) -> Bound | None:
    if isinstance(first, Span):
        span = first & cast(Span, second)
        return None if span.is_empty else span
    return first & cast(frozenset[int], second) or None


def contains(outer: Region, inner: Region) -> bool:
    return all(
        subject in inner and _common(inner[subject], bound) == inner[subject]
        for subject, bound in outer.items()
    )


def merged(regions: list[Region], space: Cell) -> list[Region]:
    subjects = list(dict.fromkeys(subject for region in regions for subject in reversed(region)))
    for _ in range(2):
        for subject in subjects:
            groups: dict[frozenset[tuple[Term, Bound]], list[Region]] = {}
            for region in regions:
                groups.setdefault(
                    frozenset(item for item in region.items() if item[0] is not subject), []
                ).append(region)
            regions = [joined for group in groups.values() for joined in _joined(group, subject, space)]
    return regions


def _joined(group: list[Region], subject: Term, space: Cell) -> Iterator[Region]:
    everything = space.bound(subject)
    bounds = [region.get(subject, everything) for region in group]
    result: list[Bound] = []
    for bound in sorted(
        bounds, key=lambda bound: (bound.low, bound.low_open) if isinstance(bound, Span) else (0, False)
    ):
        last, union = result[-1] if result else None, None
        if isinstance(last, Span) and isinstance(bound, Span):
            union = last.union(bound, space.is_whole(subject))
        if isinstance(last, frozenset) and isinstance(bound, frozenset):
            result[-1] = last | bound
        elif union:
            result[-1] = union
        else:
            result.append(bound)
    for bound in result:
        region = {**group[0], subject: bound}
        yield {key: value for key, value in region.items() if value != space.bound(key)}
