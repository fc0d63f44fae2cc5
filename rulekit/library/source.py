"""A rule set as its folder holds it, before the formulas are bound."""

from dataclasses import dataclass, field
from pathlib import Path
from typing import Literal

from rulekit.files.bundled import RULES
from rulekit.files.errors import InputError
from rulekit.files.validation import Model, validated
from rulekit.files.yaml_file import Key, YamlFile, read_yaml
from rulekit.library.clause import Clause, Words
from rulekit.library.evidence import Evidence
from rulekit.library.vocabulary import Vocabulary, load_vocabulary

MANIFEST = "ruleset.yaml"


class SourceText(Model):
    """The copy that `source: {lines: ...}` counts in."""

    file: str
    sha256: str
    # Regular expressions by which the audit finds the text's parts; the group of each is the number.
    parts: dict[Literal["clause", "table", "equation", "heading"], str] = {}


DRAFT_OF = "Draft amendment to: "  # opens the title of a document under a draft


class Manifest(Model):
    format: Literal["1"]
    id: str
    name: str  # short, for column headings
    society: str
    document: str
    edition: str = ""
    edition_title: str = ""
    historical: bool = False
    shared: bool = False  # clauses for rule sets to refer to; not a rule set itself
    note: str = ""
    text: SourceText | None = None
    vocabulary: str = ""  # a path from this folder; the bundled vocabulary if left out
    evidence: Evidence = Evidence.PRINTED  # of clauses that state none
    implements: str = ""  # the rule set whose minimum this one should meet
    notation: dict[str, str] = {}  # the document's own symbol: the name that it stands for
    optional: dict[str, str] = {}  # of shared clauses: a number for each name that a rule set need not define
    own_scale: Words = ()  # quantities whose bare values cannot be set against other rule sets'
    amends: str = ""  # set by the loader: the rule set under an amendment
    draft: bool = False  # holds text that its society has not published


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


def read_manifest(folder: Path) -> Manifest:
    return validated(Manifest, read_yaml(folder / MANIFEST))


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
