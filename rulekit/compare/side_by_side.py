"""Several rule sets, each compared with the first."""

from collections.abc import Callable, Collection, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import combinations

from rulekit.compare.background_process import in_background
from rulekit.compare.result import Comparison, Row
from rulekit.compare.rules import compare_rules, quantities_to_compare
from rulekit.files.errors import InputError
from rulekit.library.ruleset import RuleSet
from rulekit.library.vocabulary import Vocabulary

Progress = Callable[[str, int, int], None]  # what is being compared, and which step of how many that is


def _restored(left: RuleSet, right: RuleSet, rows: Sequence[Row]) -> Comparison:
    whole = (
        replace(row, left=left.definitions.get(row.quantity), right=right.definitions.get(row.quantity))
        for row in rows
    )
    return Comparison(left, right, tuple(whole))


@dataclass(frozen=True)
class RuleComparison:
    rule_sets: Sequence[RuleSet]
    only: Collection[str] | None = None
    progress: Progress | None = None
    may_fork: bool = False  # so as to use a second core; the results are the same

    def __post_init__(self) -> None:
        if len(self.rule_sets) < 2:
            raise InputError(
                "a comparison needs two or more rule sets", fix="See 'rulekit list'", key="rules"
            )

    @property
    def vocabulary(self) -> Vocabulary:
        return self.rule_sets[0].vocabulary

    @cached_property
    def against_first(self) -> list[Comparison]:
        last = len(self.rule_sets) - 1
        with in_background(lambda: self._light_rows(0, last), self.may_fork and last > 1) as last_rows:
            others = [self._compared(0, place) for place in range(1, last)]
            return [*others, _restored(self.rule_sets[0], self.rule_sets[last], last_rows())]

    def other_rows(self) -> list[list[Row]]:
        """Return the rows, with little detail, of the pairs that leave out the first rule set."""
        return [self._light_rows(*places) for places in combinations(range(1, len(self.rule_sets)), 2)]

    def all_pairs(self, other_rows: Sequence[Sequence[Row]]) -> list[Comparison]:
        others = zip(combinations(self.rule_sets[1:], 2), other_rows, strict=True)
        return [*self.against_first, *(_restored(*pair, rows) for pair, rows in others)]

    @cached_property
    def quantities(self) -> list[str]:
        compared = {row.quantity for comparison in self.against_first for row in comparison.rows}
        return [name for name in quantities_to_compare(self.rule_sets, self.only) if name in compared]

    def rows(self, quantity: str) -> list[tuple[Comparison, Row]]:
        return [(comparison, row) for comparison in self.against_first if (row := comparison.get(quantity))]

    def _light_rows(self, first: int, second: int) -> list[Row]:
        """Return a pair's rows without their clauses, so that they can pass between processes."""
        return [replace(row, left=None, right=None) for row in self._compared(first, second).rows]

    def _compared(self, first: int, second: int) -> Comparison:
        left, right = self.rule_sets[first], self.rule_sets[second]
        if first or not (progress := self.progress):
            return compare_rules(left, right, self.only, brief=first > 0)
        names, pairs = quantities_to_compare((left, right), self.only), len(self.rule_sets) - 1

        def report(name: str) -> None:
            done = (second - 1) * len(names) + names.index(name)
            progress(f"{left.name} and {right.name}: {name}", done, pairs * len(names))

        return compare_rules(left, right, self.only, report)
