"""One design before and after a change of rules."""

import math
from collections.abc import Iterator
from dataclasses import dataclass

from rulekit.design.model import Design
from rulekit.evaluate.rating import Rating, rate_under
from rulekit.library.ruleset import RuleSet


@dataclass(frozen=True)
class Moved:
    name: str
    old: float | None
    new: float | None


@dataclass(frozen=True)
class WorkedDesign:
    old: Rating
    new: Rating

    @property
    def moved(self) -> list[Moved]:
        """The values that differ, each after those that it is worked out from."""
        return list(self._moved())

    def _moved(self) -> Iterator[Moved]:
        for name in {**self.new.values, **self.old.values}:
            old, new = (
                side.values[name].number if name in side.values else None for side in (self.old, self.new)
            )
            if old != new and not (old and new and math.isclose(old, new, rel_tol=1e-12)):
                yield Moved(name, old, new)


def worked(design: Design, old: RuleSet, new: RuleSet) -> WorkedDesign:
    return WorkedDesign(*rate_under(design, [old, new]))
