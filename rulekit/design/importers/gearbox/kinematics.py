"""The speeds and torques of any train of shafts, without losses, in exact fractions.

A link is a mesh or a clutch. It ties speeds together: the sum of `factor × speed` over its shafts is zero.
The same factors, times one unknown load for each link, are the torques that it puts on those shafts. So no
link makes or loses power.
"""

import math
from collections import defaultdict
from collections.abc import Hashable, Iterable, Mapping, Sequence
from fractions import Fraction

CASING = "casing"
ONE = Fraction(1)
NEWTON_METRES = 30_000 / math.pi  # in a torque of 1 kW for each rpm

Link = Mapping[str, Fraction]  # the factor of each shaft


def mesh_link(gears: Iterable[tuple[str, float]], carrier: str = CASING) -> Link:
    """Return the link of a mesh from the shaft and teeth of each gear. A ring's teeth count as negative."""
    factors: dict[str, Fraction] = defaultdict(Fraction)
    for shaft, teeth in gears:
        factors[shaft] += Fraction(teeth)
        factors[carrier] -= Fraction(teeth)
    return {shaft: factor for shaft, factor in factors.items() if factor}


def clutch_link(first: str, second: str) -> Link:
    return {first: ONE, second: -ONE}


class Equations:
    """Linear equations, added one at a time, that tell which unknowns they fix."""

    def __init__(self) -> None:
        # Each solved unknown is a constant plus multiples of the unknowns that are still free.
        self._solved: dict[Hashable, tuple[Fraction, dict[Hashable, Fraction]]] = {}

    def value(self, unknown: Hashable) -> Fraction | None:
        return self.total([(unknown, ONE)])

    def total(self, terms: Iterable[tuple[Hashable, Fraction]]) -> Fraction | None:
        """Return a sum of multiples of the unknowns, or None if the equations leave it open."""
        constant, free = self._reduced(terms)
        return None if free else constant

    def add(self, terms: Iterable[tuple[Hashable, Fraction]], total: Fraction = Fraction()) -> None:
        """State what a sum comes to. If the sum is fixed already, nothing changes."""
        constant, free = self._reduced(terms)
        if not free:
            return
        unknown, factor = free.popitem()
        self._solved[unknown] = (
            (total - constant) / factor,
            {other: -multiple / factor for other, multiple in free.items()},
        )
        for name, (own, multiples) in self._solved.items():
            if unknown in multiples:
                more, rest = self._reduced(multiples.items())
                self._solved[name] = (own + more, rest)

    def state(self, unknown: Hashable, value: Fraction) -> Fraction:
        """Give an unknown a value, unless it has one already. Return the value that it has."""
        known = self.value(unknown)
        self.add([(unknown, ONE)], value)
        return value if known is None else known

    def _reduced(
        self, terms: Iterable[tuple[Hashable, Fraction]]
    ) -> tuple[Fraction, dict[Hashable, Fraction]]:
        constant, free = Fraction(), defaultdict[Hashable, Fraction](Fraction)
        for unknown, factor in terms:
            own, multiples = self._solved.get(unknown) or (Fraction(), {unknown: ONE})
            constant += factor * own
            for other, multiple in multiples.items():
                free[other] += factor * multiple
        return constant, {unknown: factor for unknown, factor in free.items() if factor}


def speed_equations(links: Iterable[Link]) -> Equations:
    """Return the equations of the speeds. The unknowns are the names of the shafts."""
    equations = Equations()
    equations.state(CASING, Fraction())
    for link in links:
        equations.add(link.items())
    return equations


def torque_equations(links: Sequence[Link], driven_from_outside: Iterable[str]) -> Equations:
    """Return the balance of each shaft.

    The unknowns are the load of each link, by its place in `links`, and the outside torque on each of the
    shafts named, by its name.
    """
    on_shaft: dict[str, list[tuple[Hashable, Fraction]]] = defaultdict(list)
    for shaft in driven_from_outside:
        on_shaft[shaft].append((shaft, ONE))
    for place, link in enumerate(links):
        for shaft, factor in link.items():
            on_shaft[shaft].append((place, factor))
    equations = Equations()
    for shaft, torques in on_shaft.items():
        if shaft != CASING:
            equations.add(torques)
    return equations


def connected(groups: Iterable[Iterable[str]]) -> list[set[str]]:
    """Return the sets that result when groups with a name in common are joined."""
    joined: list[set[str]] = []
    for group in map(set, groups):
        touched = [other for other in joined if other & group]
        joined = [*(other for other in joined if not other & group), group.union(*touched)]
    return joined
