"""A rule set as its folder holds it, before the formulas are bound."""

from dataclasses import dataclass, field
from pathlib import Path

from rulekit.files.bundled import RULES
from rulekit.files.errors import InputError
from rulekit.files.validation import validated
from rulekit.files.yaml_file import Key, YamlFile, read_yaml
from rulekit.library.clause import Clause
from rulekit.library.manifest import DRAFT_OF, MANIFEST, Manifest, read_manifest
from rulekit.library.vocabulary import Vocabulary, extended, load_vocabulary

__all__ = ["DRAFT_OF", "MANIFEST", "Entry", "Manifest", "RuleSource", "read_manifest", "read_source"]


@dataclass(frozen=True)
class Entry:
    """One clause, and where it was written."""

    clause: Clause
    manifest: Manifest  # of the document that holds it: a standard's, for a clause that is referred to
    file: YamlFile = field(compare=False, repr=False)
    key: Key = field(compare=False)
    via: str = ""  # the clause of the rule set that refers to this one

    @property
    def id(self) -> str:
        clause = self.clause
        written = clause.id or clause.defines or clause.check or clause.requirement or clause.clause
        return self.manifest.notation.get(written, written)

    @property
    def label(self) -> str:
        """The clause number to print beside a figure."""
        return f"{self.via} ({self.clause.clause})" if self.via else self.clause.clause

    def error(self, problem: str, fix: str = "", at: Key = ()) -> InputError:
        return self.file.error((*self.key, *at), f"clause {self.clause.clause}: {problem}", fix)


@dataclass(frozen=True)
class RuleSource:
    manifest: Manifest
    vocabulary: Vocabulary
    entries: tuple[Entry, ...]
    folder: Path


def read_source(folder: Path) -> RuleSource:
    manifest = read_manifest(folder)
    vocabulary = load_vocabulary(folder / manifest.vocabulary) if manifest.vocabulary else load_vocabulary()
    if manifest.additions:
        check_additions(vocabulary.core, manifest, read_yaml(folder / MANIFEST))
    entries = [entry for file in _clause_files(folder, manifest) for entry in _read_entries(file, manifest)]
    if not entries:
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
            raise entry.error(
                f"there are no shared clauses called '{reference}'",
                "Name FOLDER or FOLDER/FILE",
                ("refers_to",),
            )
        entries += shared
    for reference in vocabulary.basis:
        entries += _read_shared(reference, vocabulary.folder.parent, "")
    return RuleSource(manifest, vocabulary, tuple(entries), folder)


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


def _read_shared(reference: str, beside: Path, via: str) -> list[Entry]:
    name, _, stem = reference.partition("/")
    for folder in (beside / name, RULES / name):
        if (folder / MANIFEST).is_file():
            manifest = read_manifest(folder)
            files = [file for file in _clause_files(folder, manifest) if stem in ("", file.stem)]
            return [entry for file in files for entry in _read_entries(file, manifest, via)]
    return []


def _read_entries(path: Path, manifest: Manifest, via: str = "") -> list[Entry]:
    document = read_yaml(path)
    if not isinstance(document.data, list):
        raise document.error(
            (),
            "a rule file must be a list of clauses",
            "Start each with '- clause:', and keep other files in a subfolder",
        )
    entries = []
    for index, item in enumerate(document.data):
        number = item.get("clause") if isinstance(item, dict) else None
        clause = validated(Clause, document, (index,), f"clause {number}" if number else "")
        entries.append(Entry(clause, manifest, document, (index,), via))
    return entries
