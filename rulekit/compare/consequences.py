"""Adds to a comparison what a committee asks of it: effects on the load, caveats and provisions."""

from collections.abc import Callable, Collection, Sequence
from dataclasses import dataclass, replace
from functools import cached_property, partial
from itertools import islice
from typing import Any

from rulekit.compare.background_process import in_background, shared_out
from rulekit.compare.caveats import with_caveats
from rulekit.compare.load_effects import effect_of
from rulekit.compare.load_map import load_map, strict_end_map
from rulekit.compare.provisions import provisions_of
from rulekit.compare.result import Comparison, Provision, Row, Verdict
from rulekit.compare.rules import is_listed, paired, quantities_to_compare, row_of, with_upstream
from rulekit.compare.sample_loads import can_be_weighed, named_examples, permitted
from rulekit.compare.search.clause_pair import RuleSetPair
from rulekit.compare.search.effects import rated_sample
from rulekit.compare.stored_results import all_stored, rule_set_key
from rulekit.library.binding import is_condition
from rulekit.library.ruleset import RuleSet
from rulekit.model.compiler import compiled
from rulekit.model.conditions import condition_of

Progress = Callable[[str, int, int], None]  # what is being compared, and which step of how many that is


@dataclass(frozen=True)
class Weighing:
    """The comparison of two rule sets with its consequences, as jobs that any process can do.

    Their results hold no clauses or rule sets, so that they can be sent and stored.
    """

    left: RuleSet
    right: RuleSet
    only: Collection[str] | None

    @property
    def key(self) -> list[object]:
        sides = self.left, self.right
        words = [
            [entry.clause.model_dump_json() for entry in side.source.entries if entry.clause.requirement]
            for side in sides
        ]
        designs = named_examples(self.left).values() if self._has_load else ()
        examples = [design.fingerprint for design in designs]
        return ["weighed", *map(rule_set_key, sides), words, examples, self.only and sorted(self.only)]

    @cached_property
    def jobs(self) -> dict[str, Callable[[], Any]]:
        """A job for each row, then one for the rest, by the words that a progress bar shows."""
        title = f"{self.left.name} and {self.right.name}"
        names = quantities_to_compare((self._pair.left.rule_set, self._pair.right.rule_set), self.only)
        return {**{f"{title}: {name}": partial(self._row, name) for name in names}, title: self._without_rows}

    def assembled(self, results: list[Any]) -> Comparison:
        *rows, rest = results
        comparison: Comparison = rest
        rows = [_with_provisions(row, comparison.provisions) for row in rows if row]
        return replace(comparison, rows=with_upstream(rows))

    def restored(self, comparison: Comparison) -> Comparison:
        left, right = self.left.definitions, self.right.definitions
        rows = (
            replace(row, left=left.get(row.quantity), right=right.get(row.quantity))
            for row in comparison.rows
        )
        return replace(comparison, left=self.left, right=self.right, rows=tuple(rows))

    @cached_property
    def _pair(self) -> RuleSetPair:
        return paired(self.left, self.right)

    @cached_property
    def _has_load(self) -> bool:
        return can_be_weighed(self.left)

    def _row(self, name: str) -> Row | None:
        pair, sides = self._pair, Comparison(self.left, self.right, ())
        row = row_of(pair, name, brief=False)
        if not is_listed(pair, row, self.only):
            return None
        row = with_caveats(sides, pair, row)
        # Between rules on different scales, one factor does not tell what load each permits.
        if _has_effect(row) and self._has_load and not pair.own_scale:
            row = replace(row, effect=effect_of(sides, row))
        return replace(row, left=None, right=None)

    def _without_rows(self) -> Comparison:
        left, right = self.left, self.right
        comparison = Comparison(None, None, (), provisions_of(self._pair))  # type: ignore[arg-type]
        if self.only is not None or not self._has_load:
            return comparison
        strict_ends = strict_end_map(left, left), strict_end_map(right, left)
        return replace(comparison, kinds=load_map(left, right), strict_ends=strict_ends)


def weighed(weighings: Sequence[Weighing], may_fork: bool, progress: Progress | None) -> list[Comparison]:
    """Return the comparison of each pair. Those that are not stored are worked out on all cores."""

    def work_out(places: list[int]) -> list[Comparison]:
        missing = [weighings[place] for place in places]
        labels = [label for weighing in missing for label in weighing.jobs]

        def starting(place: int, begun: int) -> None:
            if progress:
                progress(labels[place], begun, len(labels))

        if may_fork and missing[0].only is None:
            _prepare(missing[0].left, [weighing.right for weighing in missing])
        jobs = [job for weighing in missing for job in weighing.jobs.values()]
        results = iter(shared_out(jobs, may_fork, starting))
        return [weighing.assembled(list(islice(results, len(weighing.jobs)))) for weighing in missing]

    if progress:
        progress(next(iter(weighings[0].jobs)), 0, sum(len(weighing.jobs) for weighing in weighings))
    found = all_stored((weighing.key for weighing in weighings), work_out)
    return list(map(Weighing.restored, weighings, found))


def _prepare(baseline: RuleSet, others: Sequence[RuleSet]) -> None:
    """Work out what every comparison with a baseline needs, so that each process need not do so."""

    def keep_forms() -> None:
        for rule_set in (baseline, *others):
            branches = (branch for clause in rule_set.definitions.values() for branch in clause.branches)
            for tree in (tree for branch in branches for tree in branch.trees):
                (condition_of if is_condition(tree, {}) else compiled)(tree)

    # Meanwhile a spare core has sympy read the formulas. It is stopped wherever it has got to.
    with in_background(keep_forms, may_fork=True):
        rated_sample(baseline, True)
        if can_be_weighed(baseline):
            permitted(baseline, baseline)


def _has_effect(row: Row) -> bool:
    return bool(row.differences and row.left and row.left.quantity.is_numeric)


def _with_provisions(row: Row, provisions: Collection[Provision]) -> Row:
    """Say of a clause that is otherwise the same that one side limits it, wherever that limit stands."""
    if (
        not any(row.quantity in provision.quantities for provision in provisions)
        or row.verdict != Verdict.IDENTICAL
    ):
        return row
    method = f"{row.method}; the limits on it differ"
    return replace(row, verdict=Verdict.EQUIVALENT, outcome=Verdict.EQUIVALENT, method=method)
