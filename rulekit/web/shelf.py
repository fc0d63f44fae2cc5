"""All that a request may name. A name is looked up here, and never taken for a path."""

import os
from collections.abc import Iterable, Mapping, Sequence
from copy import copy
from functools import lru_cache
from pathlib import Path
from typing import TypeVar

from flask import current_app, g

from rulekit.approval.approval import societies
from rulekit.files.bundled import RULES
from rulekit.files.errors import InputError
from rulekit.files.yaml_file import read_yaml
from rulekit.library.catalogue import (
    ALL,
    DRAFTS,
    bundled_drafts,
    bundled_ids,
    editions_of,
    load_bundled,
    load_rules,
    names_bundled,
)
from rulekit.library.joining import joined_rules
from rulekit.library.ruleset import RuleSet
from rulekit.library.selection import current_ids, select_rules
from rulekit.library.vocabulary import Quantity, Vocabulary, load_vocabulary
from rulekit.report.study import bundled_studies
from rulekit.report.views.holdings import example_designs
from rulekit.web.project_rules import OwnRules

T = TypeVar("T")
MAIN_STUDY = "four-way"


class Shelf:
    def __init__(self, own: Sequence[str] = ()) -> None:
        """`own` are rule sets named on the command line. On another subject, they are all that is offered."""
        self._added = added = select_rules(own) if own else []
        named = [text for item in own for text in ([item] if os.path.exists(item) else item.split(","))]
        paths = (Path(text.strip()).resolve() for text in named if os.path.exists(text.strip()))
        self._paths = {
            load_rules(path).name: path for path in paths
        }  # of those that a file must name by path
        self.folders = [held for rules in added for held in (rules.source.folder, rules.vocabulary.folder)]
        self.vocabulary = added[0].vocabulary if added else load_vocabulary()
        is_bundled_subject = self.vocabulary.id == load_vocabulary().id
        default = load_vocabulary().default_rules
        published = (
            list(dict.fromkeys((*default, *current_ids(), *bundled_ids()))) if is_bundled_subject else []
        )
        self.drafts = {name: DRAFTS / f"{name}.yaml" for name in bundled_drafts() if published}
        self.designs: dict[str, Path] = example_designs() if published else {}
        self.studies = bundled_studies() if published else {}

        newest = {name: load_bundled(name) for name in published}
        editions = [
            f"{name}@{edition.id}"
            for name in published
            for edition in editions_of(newest[name])
            if edition.has_text
        ]
        self.shipped = newest | {name: load_bundled(name) for name in editions}
        drafts = {name: load_rules(path) for name, path in self.drafts.items()}
        self.rules = self.shipped | drafts
        for rule_set in (other for other in added if other.name not in self.shipped or _is_own(other)):
            self.rules[rule_set.name] = newest[rule_set.name] = rule_set
        self.main = list(newest)
        self.first_design = _first_design(self.studies)
        self.first_chosen = societies() if published else self.main
        self.own: dict[str, OwnRules] = {}  # the project's rule sets, by their names in `rules`
        self.problems: dict[str, str] = {}  # why a file of the project is not among them

    @lru_cache(maxsize=1)  # noqa: B019
    def with_project(self, found: tuple[OwnRules, ...]) -> "Shelf":
        """Return a shelf that offers a project's rule sets too."""
        offered = copy(self)
        offered.rules, offered.own, offered.problems = dict(self.rules), {}, {}
        offered._paths = dict(self._paths)
        for own in found:
            if problem := own.problem or offered._obstacle(own):
                offered.problems[own.file] = problem
            elif own.rule_set:
                offered.rules[own.rule_set.name], offered.own[own.rule_set.name] = own.rule_set, own
                offered._paths[own.rule_set.name] = own.path
        return offered

    def _obstacle(self, own: OwnRules) -> str:
        assert own.rule_set
        name = own.rule_set.name
        if own.rule_set.vocabulary.id != self.vocabulary.id:
            return "It is on another subject than the rule sets of this workbench."
        if name in self.own or name in self.shipped:
            holder = self.own[name].file if name in self.own else "a rule set of rulekit"
            return f"Its short name, '{name}', is also that of {holder}. Give it another."
        return ""

    def written_name(self, name: str, folder: Path | None) -> str:
        """Return what a file in a folder calls a rule set, so that the commands find it too."""
        if name not in self._paths:
            return name
        path = self._paths[name]
        return path.as_posix() if folder is None else Path(os.path.relpath(path, folder)).as_posix()

    def names_for(self, written: str, folder: Path | None) -> list[str]:
        """Return what is offered for a file's word for a rule set. An unknown word stays as it is."""
        if written == ALL:
            return current_ids()
        meant = os.path.normpath(os.path.join(folder or "", written))
        # The commands would take a folder of this name, and not the rule set that ships under it.
        is_hidden = folder and written in self.shipped and not names_bundled(written, folder)
        return [name for name, path in self._paths.items() if str(path) == meant] or [
            "./" * bool(is_hidden) + written
        ]

    def name_of(self, file: str) -> str:
        """Return the name under which a project's draft, book check or rule set is offered."""
        if file in self.problems:
            raise InputError(self.problems[file])
        return pick({own.file: name for name, own in self.own.items()}, file, "rule set")

    @property
    def comparable(self) -> dict[str, Quantity]:
        vocabularies = (rule_set.vocabulary for rule_set in self.rules.values())
        return {
            name: entry for held in vocabularies for name, entry in (held.quantities | held.checks).items()
        }

    @property
    def further(self) -> list[str]:
        """The older editions and the example drafts that are offered too."""
        refs = {self.rules[name].ref for name in self.main}
        return [name for name, held in self.rules.items() if held.ref not in refs and name not in self.own]

    def vocabulary_with(self, names: Iterable[str]) -> Vocabulary:
        """Return the vocabulary with what these rule sets, and those of the command line, add."""
        chosen = [*self._added, *(self.rule_set(name) for name in names if name)]
        return _joined(tuple(chosen))[0].vocabulary if chosen else self.vocabulary

    def rule_set(self, name: str) -> RuleSet:
        return pick(self.rules, name, "rule set")

    def rule_sets(self, names: Iterable[str]) -> list[RuleSet]:
        if chosen := [self.rule_set(name) for name in dict.fromkeys(names) if name]:
            return list(_joined(tuple(chosen)))
        raise InputError("no rule set is chosen", fix="Tick at least one")


@lru_cache(maxsize=32)  # later work is kept by each rule set's identity
def _joined(rule_sets: tuple[RuleSet, ...]) -> list[RuleSet]:
    return joined_rules(rule_sets)


def _is_own(rule_set: RuleSet) -> bool:
    """Tell whether a user's rule set takes the place of a bundled one of its name. A default one stays."""
    is_default = rule_set.manifest.id in load_vocabulary().default_rules
    return not is_default and bool(rule_set.manifest.amends or rule_set.source.folder.parent != RULES)


def _first_design(studies: Mapping[str, Path]) -> str:
    """Return the design of the main study."""
    return str(read_yaml(studies[MAIN_STUDY]).data["design"]) if studies else ""


def pick(offered: Mapping[str, T], name: str, kind: str) -> T:
    if name not in offered:
        raise InputError(f"there is no {kind} '{name[:80]}' here", fix="Choose one from the list")
    return offered[name]


def shelf() -> Shelf:
    """Return the shelf of this request, with the project's rule sets as their files now stand."""
    if "shelf" not in g:
        fixed, own = current_app.extensions["shelf"], current_app.extensions["project_rules"]
        g.shelf = fixed.with_project(own.current()) if own else fixed
    found: Shelf = g.shelf
    return found
