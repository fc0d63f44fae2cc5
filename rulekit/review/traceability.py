"""Where each clause comes from, how well it is known, which examples test it, and what it feeds."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path

from rulekit.library.amendment.entries import is_basis
from rulekit.library.amendment.fingerprints import definition_of
from rulekit.library.evidence import Evidence
from rulekit.library.ruleset import Definition, RuleSet
from rulekit.library.source import Entry
from rulekit.review.examples.coverage import Target, targets
from rulekit.review.examples.running import Run, run_examples
from rulekit.review.folders import folder_of


@dataclass(frozen=True)
class Trace:
    """One clause entry of one rule set."""

    entry: Entry
    definition: Definition | None
    topic: str
    evidence: tuple[Evidence, ...]  # of its cases; nothing for an entry that is out of scope
    cases: int  # cases, table rows and limits, in all readings
    reached: int  # by a worked example that passes
    examples: tuple[str, ...]  # as FILE:LINE


class Tracer:
    """Runs the examples of each folder once, however many rule sets share it."""

    def __init__(self) -> None:
        self._tested: dict[Path, _Tested] = {}

    def traces(self, rule_set: RuleSet) -> list[Trace]:
        return [self._trace(entry, rule_set) for entry in rule_set.source.entries if not is_basis(entry)]

    def _trace(self, entry: Entry, rule_set: RuleSet) -> Trace:
        clause, definition = entry.clause, definition_of(entry, rule_set)
        levels = {branch.evidence for branch in definition.branches} if definition else set()
        if not (levels or clause.out_of_scope):
            levels = {clause.evidence or entry.manifest.evidence}
        evidence = tuple(level for level in Evidence if level in levels)
        if definition is None:
            return Trace(entry, None, clause.topic, evidence, 0, 0, ())
        tested = self._tested_in(
            Path(entry.file.file).parent if entry.manifest.shared else rule_set.source.folder
        )
        # Another reading's case may be one that no example can reach; a draft's is simply not tested.
        cases = [
            target
            for target in targets(definition)
            if target.reading == definition.reading or target in tested.reachable
        ]
        places = [tested.places[case] for case in cases if case in tested.places]
        topic = clause.topic or definition.quantity.topic
        return Trace(
            entry, definition, topic, evidence, len(cases), len(places), tuple(dict.fromkeys(places))
        )

    def _tested_in(self, folder: Path) -> "_Tested":
        if folder not in self._tested:
            self._tested[folder] = _Tested(run_examples(folder_of(folder)))
        return self._tested[folder]


@dataclass(frozen=True)
class _Tested:
    run: Run

    @cached_property
    def reachable(self) -> set[Target]:
        return set(self.run.targets)

    @cached_property
    def places(self) -> dict[Target, str]:
        """The most direct example of each case: the one that reaches the fewest others."""
        results = sorted(self.run.results, key=lambda result: -len(result.reached))
        return {target: result.example.place for result in results for target in result.reached}


def dependencies(rule_set: RuleSet, check: str) -> list[tuple[str, str]]:
    """Link each main quantity behind a check to those that use it, unless a longer path joins them."""
    behind = {name for name in rule_set.upstream(check) if name in rule_set.definitions}
    headlines = {name for name in behind if rule_set.definitions[name].quantity.headline}
    shown = [
        name for name in rule_set.definitions if name == check or name in (headlines - {check} or behind)
    ]
    reach = {name: rule_set.upstream(name).intersection(shown) - {name} for name in shown}
    return list(_direct(shown, reach))


def _direct(shown: list[str], reach: dict[str, set[str]]) -> Iterator[tuple[str, str]]:
    for name in shown:
        indirect = set().union(*(reach[used] for used in reach[name]))
        yield from ((used, name) for used in shown if used in reach[name] - indirect)
