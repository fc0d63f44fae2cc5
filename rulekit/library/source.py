"""A rule set as its folder holds it, before the formulas are bound."""

from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from pathlib import Path

from rulekit.files.bundled import RULES
from rulekit.files.errors import InputError, raise_all
from rulekit.files.validation import validated
from rulekit.files.yaml_file import Key, YamlFile, read_yaml
from rulekit.library.clause import Clause
from rulekit.library.evidence import Evidence
from rulekit.library.manifest import DRAFT_OF, MANIFEST, Manifest, read_manifest
from rulekit.library.vocabulary import Vocabulary, extended, load_vocabulary

__all__ = ["DRAFT_OF", "MANIFEST", "Entry", "Manifest", "RuleSource", "read_manifest", "read_source"]

ADOPTED, PARTLY_ADOPTED = "adopted", "partly adopted"


@dataclass(frozen=True)
class Entry:
    """One clause, and where it was written."""

    clause: Clause
    manifest: Manifest  # of the document that holds it: a standard's, for a clause that is referred to
    file: YamlFile = field(compare=False, repr=False)
    key: Key = field(compare=False)
    via: str = ""  # the clause of the rule set that refers to this one
    adoption: str = ""  # ADOPTED or PARTLY_ADOPTED, for a clause that is taken over from another rule set
    adopted_from: str = ""  # that rule set, and its number for the clause

    @property
    def id(self) -> str:
        clause = self.clause
        written = clause.id or clause.defines or clause.check or clause.requirement or clause.clause
        return self.manifest.notation.get(written, written)

    @property
    def label(self) -> str:
        """The clause number to print beside a figure."""
        if self.via:
            return f"{self.via} ({self.clause.clause})"
        return f"{self.clause.clause} ({self.adoption})" if self.adoption else self.clause.clause

    @property
    def case_evidence(self) -> list[Evidence]:
        """The evidence of each case. A check counts as one case."""
        otherwise = self.clause.evidence or self.manifest.evidence
        return [case.evidence or otherwise for case in self.clause.cases] or [otherwise]

    def error(self, problem: str, fix: str = "", at: Key = ()) -> InputError:
        return self.file.error((*self.key, *at), f"clause {self.clause.clause}: {problem}", fix)


@dataclass(frozen=True)
class Unread:
    """A clause or a whole file that could not be read. Building reports it with the other faults."""

    error: InputError
    name: str | None  # what the clause defines, as written; none for a file, which may define anything


@dataclass(frozen=True)
class RuleSource:
    manifest: Manifest
    vocabulary: Vocabulary
    entries: tuple[Entry, ...]
    folder: Path
    unread: tuple[Unread, ...] = ()


def read_source(folder: Path, base: RuleSource | None = None) -> RuleSource:
    """Return the clauses in a folder. `base` is the rule set that it adopts, whose names it may use."""
    manifest = read_manifest(folder)
    vocabulary = load_vocabulary(folder / manifest.vocabulary) if manifest.vocabulary else load_vocabulary()
    if base:
        vocabulary, manifest = base.vocabulary, manifest.adopting(base.manifest)
    if manifest.additions:
        check_additions(vocabulary.core, manifest, read_yaml(folder / MANIFEST))
    found = [item for file in _clause_files(folder, manifest) for item in _read_file(file, manifest)]
    entries = [item for item in found if isinstance(item, Entry)]
    unread = [item for item in found if isinstance(item, Unread)]
    if not (found or base):
        raise InputError(
            "the rule set has no clauses", file=folder, fix=f"Add a YAML file of clauses beside {MANIFEST}"
        )
    referred: dict[str, Entry] = {}
    for entry in entries:
        for reference in entry.clause.refers_to:
            referred.setdefault(reference, entry)
    for reference, entry in referred.items():
        shared = _read_shared(reference, folder.parent, entry.clause.clause)
        if not shared:
            problem = f"there are no shared clauses called '{reference}'"
            unread.append(Unread(entry.error(problem, "Name FOLDER or FOLDER/FILE", ("refers_to",)), None))
        entries += [_renamed(item, manifest.renaming.get(reference, {}), vocabulary) for item in shared]
    for reference in sorted(manifest.renaming.keys() - referred.keys()):
        problem, fix = f"no clause refers to '{reference}'", "Write it as it stands after 'refers_to'"
        unread.append(Unread(read_yaml(folder / MANIFEST).error(("renaming", reference), problem, fix), None))
    for reference in vocabulary.basis:
        entries += _read_shared(reference, vocabulary.folder.parent, "")
    return RuleSource(manifest, vocabulary, tuple(entries), folder, tuple(unread))


def check_additions(core: Vocabulary, manifest: Manifest, document: YamlFile) -> None:
    """Refuse what a rule set cannot add to its vocabulary, at its line of `document`."""
    try:
        extended(core, [(manifest.name, manifest)], with_dormant=False)
    except InputError as error:
        raise document.error(tuple(error.key.split(".")), error.problem, error.fix) from None


def _clause_files(folder: Path, manifest: Manifest) -> list[Path]:
    files = sorted([*folder.glob("*.yaml"), *folder.glob("*.yml")])
    return [
        file for file in files if file.name not in (MANIFEST, manifest.vocabulary) and file.name[0] != "."
    ]


def _renamed(entry: Entry, renaming: dict[str, str], vocabulary: Vocabulary) -> Entry:
    """Return a shared clause under other names, so that a rule set can set its own value beside it."""
    if not renaming:
        return entry
    clause, notation = entry.clause, entry.manifest.notation
    name = notation.get(clause.defines, clause.defines)
    if name in renaming and (quantity := vocabulary.entries.get(name)):
        # The new name is private, so the vocabulary does not describe it.
        clause = clause.model_copy(update={"unit": quantity.unit, "topic": quantity.topic})
    notation = renaming | {symbol: renaming.get(target, target) for symbol, target in notation.items()}
    return replace(entry, clause=clause, manifest=entry.manifest.model_copy(update={"notation": notation}))


def _read_shared(reference: str, beside: Path, via: str) -> list[Entry]:
    name, _, stem = reference.partition("/")
    for folder in (beside / name, RULES / name):
        if (folder / MANIFEST).is_file():
            manifest = read_manifest(folder)
            files = [file for file in _clause_files(folder, manifest) if stem in ("", file.stem)]
            found = [item for file in files for item in _read_file(file, manifest, via)]
            raise_all(item.error for item in found if isinstance(item, Unread))
            return [item for item in found if isinstance(item, Entry)]
    return []


def _read_file(path: Path, manifest: Manifest, via: str = "") -> Iterator[Entry | Unread]:
    try:
        document = read_yaml(path)
    except InputError as error:
        yield Unread(error, None)
        return
    if not isinstance(document.data, list):
        fix = "Start each with '- clause:', and keep other files in a subfolder"
        yield Unread(document.error((), "a rule file must be a list of clauses", fix), None)
        return
    for index, item in enumerate(document.data):
        keys = item if isinstance(item, dict) else {}
        subject = f"clause {keys['clause']}" if keys.get("clause") else ""
        try:
            yield Entry(validated(Clause, document, (index,), subject), manifest, document, (index,), via)
        except InputError as error:
            is_told = "refers_to" not in keys and keys.keys() & {"defines", "check", "requirement"}
            yield Unread(error, str(keys.get("defines", "")) if is_told else None)
