"""What `ruleset.yaml` says of a rule set."""

from functools import cache
from pathlib import Path
from typing import Literal, Self

from pydantic import model_validator

from rulekit.files.bundled import RULES
from rulekit.files.validation import Model, validated
from rulekit.files.yaml_file import read_yaml
from rulekit.library.bundled_cache import kept_words
from rulekit.library.clause import Words
from rulekit.library.evidence import Evidence
from rulekit.library.quantity import Additions

MANIFEST = "ruleset.yaml"


class SourceText(Model):
    """The copy that `source: {lines: ...}` counts in."""

    file: str
    sha256: str
    spaced_digits: bool = False  # the copy sets the digits of a number apart, as in 0 . 8 5
    # Regular expressions by which the audit finds the text's parts; the group of each is the number.
    parts: dict[Literal["clause", "table", "equation", "heading"], str] = {}


DRAFT_OF = "Draft amendment to: "  # opens the title of a document under a draft


class Manifest(Additions):
    format: Literal["1"]
    id: str
    name: str  # short, for column headings
    society: str
    document: str
    edition: str = ""
    edition_title: str = ""
    historical: bool = False
    current: bool = True  # false keeps a bundled rule set out of `all`, as `historical` does
    alternative_to: str = ""  # the id of the same society's rule set in whose place this one may be used
    applies: str = ""  # a condition: the designs that it is meant for
    scope: str = ""  # the same in words, to follow "It applies to"
    shared: bool = False  # clauses for rule sets to refer to; not a rule set itself
    note: str = ""
    text: SourceText | None = None
    vocabulary: str = ""  # a path from this folder; the bundled vocabulary if left out
    evidence: Evidence = Evidence.PRINTED  # of clauses that state none
    implements: str = ""  # the rule set whose minimum this one should meet
    notation: dict[str, str] = {}  # the document's own symbol: the name that it stands for
    renaming: dict[str, dict[str, str]] = {}  # for shared clauses: each name, and its new name
    optional: dict[str, str] = {}  # of shared clauses: a number for each name that a rule set need not define
    own_scale: Words = ()  # quantities whose bare values cannot be set against other rule sets'
    adopts: str = ""  # the rule set that it takes over, but for its own clauses and `changes`
    numbers: dict[str, str] = {}  # a clause number of the adopted rules, or its start: this document's own
    changes: tuple[dict[str, object], ...] = ()  # to the adopted rules; read as an amendment's are
    amends: str = ""  # set by the loader: the rule set under an amendment
    draft: bool = False  # holds text that its society has not published

    @property
    def base_document(self) -> str:
        """The title of the document, which a draft shares with its base."""
        return self.document.removeprefix(DRAFT_OF)

    @model_validator(mode="after")
    def _scope_has_both_forms(self) -> Self:
        if bool(self.applies) != bool(self.scope):
            raise ValueError("'applies' and 'scope' go together: the condition, and the same in words")
        if (self.numbers or self.changes) and not self.adopts:
            raise ValueError("'numbers' and 'changes' need 'adopts', naming the rule set that they change")
        if self.adopts and (self.vocabulary or self.shared):
            raise ValueError("'adopts' cannot go with 'vocabulary' or 'shared'. Remove one of them")
        if self.shared and self.additions:
            raise ValueError(
                "shared clauses cannot add to the vocabulary. Add the names to the vocabulary itself"
            )
        return self

    def adopting(self, base: "Manifest") -> "Manifest":
        """Return it with what it takes over from the manifest of the rules that it adopts."""
        inherited = {
            key: getattr(self, key) or getattr(base, key)
            for key in ("own_scale", "applies", "scope", "draft")
        }
        title = f"{base.name} {base.edition_title}".strip()
        note = (
            f"Clauses marked (adopted) are taken over from {title}, and not transcribed from this document."
        )
        return self.model_copy(
            update={
                **inherited,
                **self.added_to(base),
                "notation": base.notation | self.notation,
                "implements": self.implements or base.implements or self.adopts,
                "note": " ".join(filter(None, (self.note, note, base.note and f"{title}: {base.note}"))),
            }
        )

    @property
    def is_current(self) -> bool:
        return self.current and not (self.historical or self.shared)


def read_manifest(folder: Path) -> Manifest:
    return validated(Manifest, read_yaml(folder / MANIFEST))


@cache
def bundled_manifests() -> dict[str, Manifest]:
    """Return the manifest of each bundled folder, by the folder's name."""

    def read() -> dict[str, Manifest]:
        folders = sorted(path.parent for path in RULES.glob(f"*/{MANIFEST}"))
        return {folder.name: read_manifest(folder) for folder in folders}

    return kept_words("manifests", read)
