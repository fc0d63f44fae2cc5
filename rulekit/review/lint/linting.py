"""Runs every analysis over a rule set."""

from collections.abc import Collection, Hashable, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import lru_cache
from pathlib import Path
from typing import get_args

import numpy as np

from rulekit.files.bundled import RULES
from rulekit.files.errors import suggest
from rulekit.library.catalogue import RulesLike, load_rules
from rulekit.library.clause import Acknowledgement
from rulekit.library.ruleset import Branch, Definition, RuleSet
from rulekit.review.folders import Folder, shared_folder
from rulekit.review.lint.cases import MAX_CELLS, Cases
from rulekit.review.lint.designs import Designs
from rulekit.review.lint.dimensions import dimension_findings
from rulekit.review.lint.finding import Finding, Kind
from rulekit.review.lint.gaps import gaps, overlaps
from rulekit.review.lint.jumps import jumps
from rulekit.review.lint.points import points_in
from rulekit.review.lint.ranges import out_of_range
from rulekit.review.lint.symbols import faults, unused, used_names


@dataclass(frozen=True)
class Linted:
    name: str
    title: str
    findings: tuple[Finding, ...]
    unexamined: tuple[str, ...] = ()  # behind a fault, with too many cells, or with no possible design
    stale: tuple[tuple[Definition, Acknowledgement], ...] = ()  # acknowledgements that meet no finding

    @property
    def unacknowledged(self) -> list[Finding]:
        return [finding for finding in self.findings if not finding.acknowledged]


@np.errstate(all="ignore")
def lint_rules(rules: RulesLike, quantities: Collection[str] | None = None) -> Linted:
    """Find the faults in a rule set's own clauses, in every reading; or only in those of `quantities`.

    The bundled shared clauses, such as a standard's, are linted under their own id.
    """
    if folder := shared_folder(rules):
        return _lint_shared(folder, quantities)
    rule_set = load_rules(rules, keep_faults=True)
    own = [
        name for name, definition in rule_set.definitions.items() if not _is_bundled_and_shared(definition)
    ]
    if quantities is None:
        wanted = [
            *own,
            *(name for name in rule_set.vocabulary.asked_inputs() if name not in rule_set.definitions),
        ]
    else:
        wanted = [name for name in rule_set.definitions if name in quantities]
    return _lint(rule_set, wanted, used_names(rule_set))


def _is_bundled_and_shared(definition: Definition) -> bool:
    entry = definition.entry
    return entry.manifest.shared and Path(entry.file.file).is_relative_to(RULES)


def _lint_shared(folder: Folder, quantities: Collection[str] | None) -> Linted:
    used = set().union(*map(used_names, folder.hosts))
    first_host = {definition.name: host for host, definition in reversed(folder.definitions)}
    asked = [
        name
        for name in dict.fromkeys(definition.name for _, definition in folder.definitions)
        if quantities is None or name in quantities
    ]
    by_host = [(host, [name for name in asked if first_host[name] is host]) for host in folder.hosts]
    parts = [_lint(host, wanted, used) for host, wanted in by_host if wanted]
    return Linted(
        folder.name,
        folder.manifest.name,
        tuple(finding for part in parts for finding in part.findings),
        tuple(name for part in parts for name in part.unexamined),
        tuple(stale for part in parts for stale in part.stale),
    )


def _lint(rule_set: RuleSet, wanted: Sequence[str], used: set[str]) -> Linted:
    broken = rule_set.downstream(*(fault.definition for fault in rule_set.faults))
    static = (*dimension_findings(rule_set), *unused(rule_set, used))
    findings = [*faults(rule_set), *(finding for finding in static if finding.quantity in wanted)]
    unexamined = dict.fromkeys(name for name in wanted if name in broken)
    definitions = [rule_set.definitions[name] for name in wanted if name in rule_set.definitions]
    for default in definitions:
        _check_acknowledgements(default)
        if default.role != "conditions" and default.name not in broken:
            for cases in cases_of(default, rule_set):
                findings += _examined(cases, default)
                is_cut_short = not cases.repeats_the_first_part and len(cases.cells) == MAX_CELLS
                if is_cut_short or not cases.designs.size:
                    unexamined[default.name] = None
    met = {(finding.quantity, finding.kind, finding.reading) for finding in findings}
    stale = tuple(
        (definition, known)
        for definition in definitions
        for known in definition.entry.clause.acknowledged
        if (definition.name, known.kind, known.reading) not in met
        and definition.name not in unexamined
        and not definition.reading
    )
    return Linted(rule_set.name, rule_set.title, _once_each(findings, rule_set), tuple(unexamined), stale)


def _once_each(findings: list[Finding], rule_set: RuleSet) -> tuple[Finding, ...]:
    """Sort findings by clause, dropping those that another reading shares with the default."""
    seen: set[Hashable] = set()
    unique = []
    for finding in findings:
        wording = (finding.quantity, tuple(finding.cases), finding.message)
        if seen.isdisjoint((finding.identity, wording)):
            unique.append(finding)
        seen |= {finding.identity, wording}
    written = {entry.id: index for index, entry in enumerate(rule_set.source.entries)}
    return tuple(
        sorted(unique, key=lambda finding: written[finding.definition.entry.id] if finding.definition else -1)
    )


def cases_of(default: Definition, rule_set: RuleSet) -> Iterator[Cases]:
    """Yield a clause's cases for each reading, the default first, and each part."""
    for definition in (default, *default.readings.values()):
        for name in rule_set.full_names(default.name):
            yield Cases(name, definition, _designs(rule_set))


@np.errstate(all="ignore")
def shadowed(default: Definition, rule_set: RuleSet) -> list[tuple[Definition, Branch]]:
    """Return the cases that hold only where an earlier one does, and so are never used."""
    holding: dict[tuple[str, str], tuple[Definition, Branch]] = {}
    first = set()
    for cases in cases_of(default, rule_set):
        reading = cases.definition.reading
        for cell in cases.cells:
            keys = [(reading, branch.key) for branch in cases.holding(cell)]
            is_news = keys and (keys[0] not in first or not holding.keys() >= set(keys))
            if is_news and next(points_in(cases, cell), None) is not None:
                holding |= {
                    (reading, branch.key): (cases.definition, branch) for branch in cases.holding(cell)
                }
                first.add(keys[0])
    return [found for key, found in holding.items() if key not in first and found[1].when]


@lru_cache(maxsize=8)
def _designs(rule_set: RuleSet) -> Designs:
    broken = rule_set.downstream(*(fault.definition for fault in rule_set.faults))
    sound = {name: definition for name, definition in rule_set.definitions.items() if name not in broken}
    return Designs(replace(rule_set, definitions=sound) if broken else rule_set)


def _examined(cases: Cases, default: Definition) -> Iterator[Finding]:
    if not cases.repeats_the_first_part:
        yield from (*gaps(cases), *overlaps(cases), *jumps(cases))
    reading = cases.definition.reading
    if default.quantity.is_numeric and (cases.definition is default or reading in default.text_readings):
        yield from out_of_range(cases)


def _check_acknowledgements(definition: Definition) -> None:
    entry = definition.entry
    for index, known in enumerate(entry.clause.acknowledged):
        if known.kind not in get_args(Kind):
            fix = suggest(known.kind, get_args(Kind), f"Use one of {', '.join(get_args(Kind))}")
            raise entry.error(f"'{known.kind}' is not a kind of finding", fix, ("acknowledged", index))
