"""The value of an input that is a table of load cases."""

from collections.abc import Iterable
from typing import Any

MAX_LOAD_CASES = 5000


class Rows(float):
    """Rows of inputs. In a formula it counts as their number, so it travels wherever a value does."""

    names: tuple[str, ...]  # of the inputs that each row gives
    rows: tuple[tuple[float, ...], ...]
    remarks: tuple[str, ...]  # from reading it

    def __new__(
        cls, names: Iterable[str], rows: Iterable[Iterable[float]], remarks: Iterable[str] = ()
    ) -> "Rows":
        held = tuple(map(tuple, rows))
        made = super().__new__(cls, len(held))
        made.names, made.rows, made.remarks = tuple(names), held, tuple(remarks)
        return made

    def __reduce__(self) -> tuple[Any, ...]:
        return Rows, (self.names, self.rows, self.remarks)

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Rows) and (self.names, self.rows) == (other.names, other.rows)

    def __ne__(self, other: object) -> bool:
        return not self == other

    def __hash__(self) -> int:
        return hash(self.rows[:1])

    def row(self, number: int) -> dict[str, float]:
        """Return the inputs of a row, counted from 1; nothing beyond the last."""
        return dict(zip(self.names, self.rows[number - 1], strict=True)) if number <= len(self.rows) else {}

    def column(self, name: str) -> list[float]:
        return [row[self.names.index(name)] for row in self.rows]

    def scaled(self, **factors: float) -> "Rows":
        """Return the rows with the named inputs multiplied."""
        by_place = [factors.get(name, 1.0) for name in self.names]
        rows = ((value * factor for value, factor in zip(row, by_place, strict=True)) for row in self.rows)
        return Rows(self.names, rows, self.remarks)
