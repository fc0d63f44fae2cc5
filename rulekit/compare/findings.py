"""Turns the surveys of one quantity into a row's differences, and tests how far their direction holds."""

from collections.abc import Iterable, Sequence
from dataclasses import replace

from rulekit.analysis.inlining import bare, unwrapped
from rulekit.analysis.terms import variables_of
from rulekit.compare.differences import differences_of, is_exact
from rulekit.compare.result import Basis, Difference, Row, Scope
from rulekit.compare.search.direction import against_direction
from rulekit.compare.search.extremes import with_largest
from rulekit.compare.search.measure import KINDS, VALUE
from rulekit.compare.search.sampled_differences import Realism, Sighting
from rulekit.compare.search.survey import Survey, survey
from rulekit.formula.text import source_text

_MOST_CLIMBS = 3  # from the largest sightings in each direction
_NOTABLY_LARGER = 1.02


class Findings:
    """Collects differences from a survey of each part, or from one for all if the parts are `symmetric`."""

    def __init__(self, surveys: Sequence[Survey], symmetric: bool, brief: bool) -> None:
        self._surveys, self._symmetric, self._brief = surveys, symmetric, brief
        self._inside: list[Difference | None] = []  # None where the evaluator did not bear a sighting out
        self._beyond: list[Difference | None] = []
        self._extremes: list[Difference | None] = []

    def entered_in(self, row: Row) -> Row:
        for found in self._surveys:
            self._enter(found, [seen for seen in found.sightings if not seen.is_beyond])
            self._beyond += self._differences(found, [seen for seen in found.sightings if seen.is_beyond])
        complete = None not in self._inside and not any(found.unsettled for found in self._surveys)
        basis, scope = self._reach(complete)
        inside = _in_order(self._inside)
        derived = (name for found in self._surveys for name in found.clauses.derived)
        used = variables_of(term for found in self._surveys for term in found.clauses.terms)
        quantities = {bare(unwrapped(name)[1]): self._surveys[0].clauses.pair.quantity(name) for name in used}
        return replace(
            row,
            differences=tuple(difference for difference in inside if not difference.is_gap),
            gaps=tuple(difference for difference in inside if difference.is_gap),
            beyond=tuple(_in_order(self._beyond)),
            extremes=tuple(_in_order(self._extremes)),
            complete=complete,
            basis=basis,
            scope=scope,
            ranges={name: quantity.range for name, quantity in quantities.items() if quantity.range},
            written_out=tuple(sorted(set(map(bare, derived)))),
        )

    def _differences(self, found: Survey, sightings: Sequence[Sighting]) -> Iterable[Difference | None]:
        return differences_of(found, sightings, self._symmetric, self._brief)

    def _enter(self, found: Survey, sightings: list[Sighting]) -> None:
        """Enter the sightings that count, each direction's size sought over its whole region."""
        counted = _counted(sightings)
        for sign in () if self._brief else (1, -1):
            way = [seen for seen in sightings if (seen.kind, seen.sign) == (VALUE, sign)]
            # A size that rests on a stand-in is not worth a long search.
            way = [seen for seen in way if seen.established] or [seen for seen in way if seen.simple]
            loose = []
            for seen in sorted(way, key=lambda seen: -seen.largest)[:_MOST_CLIMBS]:
                larger = seen if is_exact(found.clauses, seen) else with_largest(found.clauses, seen)
                if seen.simple and seen in counted:
                    counted[counted.index(seen)] = larger
                elif seen.realism != Realism.UNUSUAL:
                    loose.append(larger)
            listed = max((seen.largest for seen in counted if seen.sign == sign), default=0)
            extreme = max(loose, key=lambda seen: seen.largest, default=None)
            if extreme and extreme.largest > _NOTABLY_LARGER * listed:
                self._extremes += self._differences(found, [replace(extreme, realism=Realism.LOOSE)])
        self._inside += self._differences(found, counted)

    def _reach(self, complete: bool) -> tuple[Basis, Scope]:
        """Return how the row's agreement, or its direction, is known, and for which inputs."""
        signs = _signs(self._inside)
        if len(signs) > 1:
            return "proved", "usual_ranges"  # by a witness each way
        # Between rules on different scales, no side is called the stricter.
        if self._brief or (signs and self._surveys[0].clauses.pair.own_scale):
            return "proved" if complete and not signs else "sampled", "usual_ranges"
        if not signs:
            return self._reach_of_agreement() if complete else ("sampled", "usual_ranges")
        (sign,) = signs
        # What a stand-in for another document's text does beyond the usual ranges is no finding.
        goes_beyond = self._is_of_one_document or any(item.established for item in self._inside if item)
        if not self._keeps_direction(sign, wide=False):
            if goes_beyond and len(_signs(self._inside)) == 1:
                self._keeps_direction(sign, wide=True)
            return "proved" if len(_signs(self._inside)) > 1 else "sampled", "usual_ranges"
        everywhere = goes_beyond and self._keeps_direction(sign, wide=True)
        return "proved", "all_inputs" if everywhere else "usual_ranges"

    @property
    def _is_of_one_document(self) -> bool:
        pair = self._surveys[0].clauses.pair
        return pair.left.rule_set.manifest.base_document == pair.right.rule_set.manifest.base_document

    def _reach_of_agreement(self) -> tuple[Basis, Scope]:
        everywhere = True
        for usual in self._surveys:
            found = survey(replace(usual.clauses, wide=True))
            seen_before = {(seen.kind, seen.sign) for seen in usual.sightings}
            new = [seen for seen in found.sightings if (seen.kind, seen.sign) not in seen_before]
            self._beyond += self._differences(found, [seen for seen in new if seen.is_beyond])
            everywhere &= not found.unsettled and all(seen.is_gap for seen in found.sightings)
        return "proved", "all_inputs" if everywhere and not any(self._beyond) else "usual_ranges"

    def _keeps_direction(self, sign: int, wide: bool) -> bool:
        """Return whether the direction is proved. Whatever is seen to go against it is entered."""
        if -sign in _signs(self._beyond) and wide:
            return False
        proved = True
        for usual in self._surveys:
            found = against_direction(replace(usual.clauses, wide=True) if wide else usual.clauses, sign)
            listed = {(item.kind, item.sign, item.established) for item in filter(None, self._inside)}
            new = [seen for seen in found.sightings if (KINDS[seen.kind], *seen.way[1:]) not in listed]
            unusual = [seen for seen in new if seen.is_beyond or seen.realism == Realism.UNUSUAL]
            self._inside += filter(
                None, self._differences(found, [seen for seen in new if seen not in unusual])
            )
            self._beyond += self._differences(found, unusual)
            proved &= not found.unsettled
        return proved


def _signs(differences: Iterable[Difference | None]) -> set[int]:
    """Return the directions of the established differences, or of all if none is established."""
    directed = [difference for difference in differences if difference and difference.higher]
    counted = [difference for difference in directed if difference.established] or directed
    return {difference.sign for difference in counted}


def _counted(sightings: Sequence[Sighting]) -> list[Sighting]:
    """Return the sightings that count: those at less real values only where they show something new."""
    ordinary = [seen for seen in sightings if seen.realism == Realism.ORDINARY]
    ways = {seen.way for seen in ordinary}
    loose = [seen for seen in sightings if seen.realism == Realism.LOOSE and seen.way not in ways]
    kinds = {(seen.kind, seen.established) for seen in (*ordinary, *loose)}
    return [*ordinary, *loose, *(seen for seen in sightings if (seen.kind, seen.established) not in kinds)]


def _in_order(found: Iterable[Difference | None]) -> list[Difference]:
    """Put the established and the largest first. The same difference in every part is given once."""
    merged: dict[object, Difference] = {}
    for new in filter(None, found):
        size = new.exact and f"{new.size or 0:.6g}"
        key = (new.kind, new.higher, new.established, tuple(map(source_text, new.regions)), size, new.partly)
        other = merged.setdefault(key if new.part else id(new), new)
        if other.part != new.part:
            merged[key] = replace(max(other, new, key=lambda item: abs(item.size or 0)), part="")
        elif other is not new:
            merged[id(new)] = new
    return sorted(
        merged.values(),
        key=lambda item: (not item.established, item.kind != "value", -round(abs(item.size or 0), 9)),
    )
