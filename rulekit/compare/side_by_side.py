"""Several rule sets, each compared with the first."""

from collections.abc import Collection, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import combinations

from rulekit.compare.consequences import Progress as Progress
from rulekit.compare.consequences import Weighing, weighed
from rulekit.compare.result import Comparison, Row
from rulekit.compare.rules import compare_rules, quantities_to_compare
from rulekit.compare.shortfalls import implemented_by
from rulekit.files.errors import InputError
from rulekit.library.joining import joined_rules
from rulekit.library.ruleset import RuleSet
from rulekit.library.vocabulary import Vocabulary


@dataclass(frozen=True)
class RuleComparison:
    rule_sets: Sequence[RuleSet]
    only: Collection[str] | None = None
    progress: Progress | None = None
    may_fork: bool = False  # so as to use the other cores; the results are the same

    def __post_init__(self) -> None:
        if len(self.rule_sets) < 2:
            raise InputError(
                "a comparison needs two or more rule sets", fix="See 'rulekit list'", key="rules"
            )

    @property
    def vocabulary(self) -> Vocabulary:
        return self.rule_sets[0].vocabulary

    @cached_property
    def with_causes(self) -> list[Comparison]:
        """Each rule set against the first. With `only`, they also have the rows that feed those asked for."""
        first, *others = self.rule_sets
        weighings = [
            Weighing(first, other, None if self.only is None else _with_causes(self.only, (first, other)))
            for other in others
        ]
        return weighed(weighings, self.may_fork, self.progress)

    @cached_property
    def against_first(self) -> list[Comparison]:
        return [self._as_asked(comparison) for comparison in self.with_causes]

    @cached_property
    def against_minimum(self) -> list[Comparison]:
        """Each rule set that implements a requirement against it, in the listed or the latest edition."""
        found = []
        for place, rule_set in enumerate(self.rule_sets):
            wanted = rule_set.manifest.implements
            listed = [
                other
                for other in self.rule_sets
                if wanted in (other.manifest.id, other.name) and other is not rule_set
            ]
            if listed and listed[0] is self.rule_sets[0]:
                found.append(self.against_first[place - 1])
            elif minimum := next(iter(listed), None) or implemented_by(rule_set):
                left, right = joined_rules((minimum, rule_set))
                if left.vocabulary.has_same_names(right.vocabulary):
                    weighing = Weighing(left, right, self.only)
                    found += map(self._as_asked, weighed([weighing], self.may_fork, self.progress))
        return found

    def all_pairs(self) -> list[Comparison]:
        """Return every pair. Those without the first rule set have only their verdicts."""
        others = combinations(self.rule_sets[1:], 2)
        return [*self.against_first, *(compare_rules(*pair, self.only, brief=True) for pair in others)]

    @cached_property
    def quantities(self) -> list[str]:
        compared = {row.quantity for comparison in self.against_first for row in comparison.rows}
        return [name for name in quantities_to_compare(self.rule_sets, self.only) if name in compared]

    def rows(self, quantity: str) -> list[tuple[Comparison, Row]]:
        return [(comparison, row) for comparison in self.with_causes if (row := comparison.get(quantity))]

    def _as_asked(self, comparison: Comparison) -> Comparison:
        if self.only is None:
            return comparison
        rows = tuple(row for row in comparison.rows if row.quantity in self.only)
        provisions = (
            item for item in comparison.provisions if {item.name, *item.quantities} & set(self.only)
        )
        return replace(comparison, rows=rows, provisions=tuple(provisions))


def _with_causes(only: Collection[str], rule_sets: Sequence[RuleSet]) -> list[str]:
    """Return these names, and the shared quantities behind them up to the nearest headline quantities."""
    quantities, reached = rule_sets[0].vocabulary.quantities, list(only)
    for name in reached:
        if name in only or name not in quantities or not quantities[name].headline:
            clauses = (side.definitions[name] for side in rule_sets if name in side.definitions)
            reached += sorted({used for clause in clauses for used in clause.uses}.difference(reached))
    return [name for name in reached if name in only or name in quantities]
