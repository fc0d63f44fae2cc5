"""The chances from which designs are drawn. Any one input of any one design can be drawn again."""

import zlib
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Any

import numpy as np
from numpy.typing import NDArray

from rulekit.analysis.arrays import Array, Points

Counts = NDArray[np.int64]


@dataclass(frozen=True)
class Lots:
    """A chance depends only on the seed, the name, the design's number and how often it was redrawn.

    So a larger sample starts with the smaller one, and an added input leaves the others as they were.
    """

    seed: int
    numbers: Counts
    redraws: Mapping[str, Counts] = field(default_factory=dict)
    pins: Points = field(default_factory=dict)  # values to take in place of a draw; NaN for none

    def __len__(self) -> int:
        return len(self.numbers)

    def __getitem__(self, which: Any) -> "Lots":
        redraws = {name: counts[which] for name, counts in self.redraws.items()}
        pins = {name: values[which] for name, values in self.pins.items()}
        return Lots(self.seed, self.numbers[which], redraws, pins)

    def redrawn(self, more: Mapping[str, Any]) -> "Lots":
        added = {name: self.redraws_of(name) + counts for name, counts in more.items()}
        return replace(self, redraws={**self.redraws, **added})

    def redraws_of(self, name: str) -> Counts:
        return self.redraws[name] if name in self.redraws else np.zeros(len(self), np.int64)

    def pins_of(self, name: str) -> Array:
        return self.pins[name] if name in self.pins else np.full(len(self), np.nan)

    def chances(self, name: str, purpose: object = "") -> Array:
        """Return a number from 0 to 1 for each design, by the SplitMix64 hash."""
        stream = zlib.crc32(f"{self.seed} {name} {purpose}".encode())
        state = (self.numbers + (self.redraws.get(name, 0) << 32)).astype(np.uint64)
        state = state * np.uint64(0x9E3779B97F4A7C15) + np.uint64(stream * 0xD1342543DE82EF95 % 2**64)
        for shift, factor in ((30, 0xBF58476D1CE4E5B9), (27, 0x94D049BB133111EB)):
            state = (state ^ (state >> np.uint64(shift))) * np.uint64(factor)
        return (state >> np.uint64(11)) / 2.0**53


def joined_lots(parts: Sequence[Lots]) -> Lots:
    redrawn = dict.fromkeys(name for part in parts for name in part.redraws)
    pinned = dict.fromkeys(name for part in parts for name in part.pins)
    return Lots(
        parts[0].seed,
        np.concatenate([part.numbers for part in parts]),
        {name: np.concatenate([part.redraws_of(name) for part in parts]) for name in redrawn},
        {name: np.concatenate([part.pins_of(name) for part in parts]) for name in pinned},
    )
