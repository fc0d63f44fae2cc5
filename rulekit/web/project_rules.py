"""The drafts, book checks and rule sets of a project, each loaded again when one of its files changes."""

from collections.abc import Iterable
from dataclasses import dataclass
from pathlib import Path
from threading import Lock

from rulekit.files.errors import InputError, each_error
from rulekit.files.inputs import inputs_read, protecting_inputs
from rulekit.library.catalogue import load_rules
from rulekit.library.ruleset import RuleSet
from rulekit.web.file_kinds import RULE_KINDS, stamp_of
from rulekit.web.store import Project


@dataclass(frozen=True, eq=False)
class OwnRules:
    file: str
    path: Path
    kind: str
    rule_set: RuleSet | None
    problem: str
    stamps: dict[Path, tuple[int, ...]]  # of all that it was read from


class ProjectRules:
    def __init__(self, project: Project) -> None:
        self._project, self._lock = project, Lock()
        self._loaded: dict[str, OwnRules] = {}

    def current(self) -> tuple[OwnRules, ...]:
        with self._lock:
            files = {file.name: file.kind for file in self._project.files(*RULE_KINDS)}
            # A file that has come or gone may be one that another names.
            is_same_list = files.keys() == self._loaded.keys()
            kept = {
                name: own
                for name, own in self._loaded.items()
                if own.stamps == _stamps(own.stamps) and (own.rule_set or is_same_list)
            }
            self._loaded = {name: kept.get(name) or self._load(name, kind) for name, kind in files.items()}
            return tuple(self._loaded.values())

    def _load(self, name: str, kind: str) -> OwnRules:
        path = self._project.folder / name
        before, rule_set, problem = _stamps([path]), None, ""
        with protecting_inputs():
            try:
                rule_set = load_rules(path)
            except InputError as error:
                problem = str(each_error(error)[0])
            read = inputs_read()
        folders = {file.parent for file in read} - {self._project.folder, path.parent}
        return OwnRules(name, path, kind, rule_set, problem, _stamps([*read, *folders]) | before)


def _stamps(paths: Iterable[Path]) -> dict[Path, tuple[int, ...]]:
    return {path: stamp_of(path) for path in paths}
