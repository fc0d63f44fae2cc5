"""A reference to a quantity: its name, and the part and load case that it belongs to."""

from functools import lru_cache
from typing import NamedTuple


class Reference(NamedTuple):
    """A reference to a quantity, written `name`, `part.name` or `part.name[3]`."""

    part: str
    name: str
    load_case: int | None = None

    @staticmethod
    @lru_cache(maxsize=16_384)
    def of(text: str) -> "Reference":
        """Read the written form."""
        stem, bracket, index = text.removesuffix("]").rpartition("[")
        is_indexed = bool(bracket) and text.endswith("]") and index.isdecimal() and len(index) < 10
        part, _, name = (stem if is_indexed else text).rpartition(".")
        return Reference(part, name, int(index) if is_indexed else None)

    def __str__(self) -> str:
        stem = f"{self.part}.{self.name}" if self.part else self.name
        return stem if self.load_case is None else f"{stem}[{self.load_case}]"
