"""Keeps a table with a column for each rule set narrow enough to read."""

import math
from collections.abc import Sequence
from typing import TypeVar

MOST_SIDE_BY_SIDE = 4  # rule sets in the columns of one table
_Item = TypeVar("_Item")


def in_tables(items: Sequence[_Item], most: int = MOST_SIDE_BY_SIDE) -> list[Sequence[_Item]]:
    """Divide what belongs to each rule set evenly among as few tables as will fit a page."""
    size = math.ceil(len(items) / math.ceil(len(items) / most))
    return [items[start : start + size] for start in range(0, len(items), size)]
