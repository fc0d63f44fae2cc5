"""One thing that the audit holds against a rule set."""

from dataclasses import dataclass
from pathlib import Path
from typing import Literal

from rulekit.files.yaml_file import Key
from rulekit.library.source import Entry

Kind = Literal["number", "formula", "implied", "lines", "unaccounted", "text"]


@dataclass(frozen=True)
class AuditFinding:
    kind: Kind
    message: str
    clause: str = ""
    quantity: str = ""
    place: str = ""  # in the rule file, or in the text for a part that no entry accounts for


def finding_at(entry: Entry, at: Key, kind: Kind, message: str) -> AuditFinding:
    place = f"{Path(entry.file.file).name}:{entry.file.line((*entry.key, *at))}"
    return AuditFinding(kind, message, entry.clause.clause, entry.id, place)
