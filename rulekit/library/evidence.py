"""How well a number is known."""

from collections.abc import Iterable
from enum import StrEnum


class Evidence(StrEnum):
    """Strongest first."""

    GIVEN = "given"
    PRINTED = "printed"
    CORRECTED = "corrected"
    DELEGATED = "delegated"
    RECONSTRUCTED = "reconstructed"
    LOST = "lost"

    @property
    def rank(self) -> int:
        return _RANKS[self]

    @property
    def is_stand_in(self) -> bool:
        """True where the number is not, or may not be, the publisher's."""
        return self in (Evidence.RECONSTRUCTED, Evidence.LOST)


_RANKS = {evidence: rank for rank, evidence in enumerate(Evidence)}


def weakest(levels: Iterable[Evidence]) -> Evidence:
    return max(levels, key=_RANKS.__getitem__, default=Evidence.GIVEN)
