"""A folder of clauses under review: a rule set, or shared clauses that rule sets refer to."""

import os
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from pathlib import Path

from rulekit.files.bundled import RULES
from rulekit.library.catalogue import ALL, RulesLike, bundled_ids, editions_of, load_rules
from rulekit.library.manifest import bundled_manifests
from rulekit.library.ruleset import Definition, RuleSet
from rulekit.library.source import ADOPTED, MANIFEST, Entry, Manifest, read_manifest
from rulekit.library.vocabulary import load_vocabulary


@dataclass(frozen=True)
class Folder:
    name: str
    path: Path
    manifest: Manifest
    rule_set: RuleSet | None  # none for shared clauses
    other_editions: tuple[RuleSet, ...] = ()

    @cached_property
    def hosts(self) -> tuple[RuleSet, ...]:
        """The rule sets in which its clauses can be evaluated."""
        if self.rule_set:
            return (self.rule_set, *self.other_editions)
        return tuple(
            neighbour for neighbour in _beside(self.path) if any(map(self.holds, neighbour.source.entries))
        )

    def holds(self, entry: Entry) -> bool:
        if self.rule_set:
            # A file that is taken in from a bundled rule set is checked with that rule set.
            is_borrowed = entry.via and Path(entry.file.file).is_relative_to(RULES)
            return not (entry.manifest.shared or is_borrowed or entry.adoption == ADOPTED)
        return entry.manifest.id == self.manifest.id

    @cached_property
    def definitions(self) -> list[tuple[RuleSet, Definition]]:
        """Its clauses as each host has them."""
        return [
            (host, definition)
            for host in self.hosts
            for definition in host.definitions.values()
            if self.holds(definition.entry)
        ]


def as_written(rules: RulesLike) -> RuleSet:
    """Like `load_rules`, but a bare id is the edition that the folder's files transcribe, not the newest."""
    rule_set = load_rules(rules)
    if isinstance(rules, RuleSet) or "@" in rule_set.name or rule_set.manifest.amends:
        return rule_set
    edition = read_manifest(rule_set.source.folder).edition
    if edition == rule_set.manifest.edition:
        return rule_set
    return replace(load_rules(f"{rule_set.source.folder}@{edition}"), name=rule_set.name)


def shared_folder(rules: RulesLike) -> Folder | None:
    if isinstance(rules, RuleSet):
        return None
    path = RULES / rules if isinstance(rules, str) and rules in _shared_ids() else Path(rules)
    if os.path.isfile(path / MANIFEST) and (manifest := read_manifest(path)).shared:
        return Folder(manifest.id, path, manifest, None)
    return None


def folder_of(rules: RulesLike) -> Folder:
    """Find a folder by id or path. Unlike `load_rules`, it also takes shared clauses."""
    if shared := shared_folder(rules):
        return shared
    rule_set = as_written(rules)
    path, manifest = rule_set.source.folder, rule_set.manifest
    editions = () if "@" in rule_set.name or manifest.amends else editions_of(rule_set)
    others = (edition.id for edition in editions if edition.held == "changes")
    return Folder(
        rule_set.name,
        path,
        manifest,
        rule_set,
        tuple(load_rules(f"{path}@{rule_set}") for rule_set in others),
    )


def folders_of(names: Sequence[RulesLike]) -> list[Folder]:
    return [folder_of(name) for name in under_review(names)]


def under_review(names: Sequence[RulesLike], *, shared: bool = True) -> list[RulesLike]:
    """Return the names with `all` written out as every bundled folder, a historical one too.

    If there is no name, return the default rule sets and shared clauses.
    """
    if names:
        every = bundled_folders() if shared else bundled_ids()
        return [each for name in names for each in (every if name == ALL else [name])]
    vocabulary = load_vocabulary()
    return [*sorted(vocabulary.default_rules), *(vocabulary.default_shared if shared else ())]


def bundled_folders() -> list[str]:
    return [*bundled_ids(), *_shared_ids()]


def _shared_ids() -> list[str]:
    return [name for name, manifest in bundled_manifests().items() if manifest.shared]


def _beside(shared: Path) -> Iterator[RuleSet]:
    parent = shared.resolve().parent
    if parent == RULES:
        is_of_default = shared.name in under_review(())
        yield from map(load_rules, under_review((), shared=False) if is_of_default else bundled_ids())
        return
    for path in sorted(parent.glob(f"*/{MANIFEST}")):
        if not read_manifest(path.parent).shared:
            yield load_rules(path.parent)
