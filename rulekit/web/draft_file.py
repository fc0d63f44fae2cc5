"""A draft's file as the fields of a form, and back.

The field `source` holds the file as it was opened, and `beside` its name in the project. Whatever the other
fields cannot show is taken from `source`, and so is every change that has not been edited.
"""

import os
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

import yaml
from pydantic import ValidationError

from rulekit.files.errors import InputError
from rulekit.files.yaml_file import parse_yaml
from rulekit.library.amendment.model import Change
from rulekit.library.ruleset import RuleSet
from rulekit.library.source import Entry
from rulekit.web.draft_additions import addition_fields, additions
from rulekit.web.draft_form import Piece, Typed, clause_fields, clause_pieces, is_editable
from rulekit.web.shelf import pick, shelf

# The fields that stand for a key of the file.
HEADINGS = {key: key for key in ("id", "title", "author", "reason", "in_force")} | {"own_fleet": "fleet"}
FIRST_ID = "my-draft"


def bases() -> dict[str, RuleSet]:
    """Return the rule sets that a draft can amend."""
    names = (*shelf().main, *shelf().own, *shelf().further)
    return {name: shelf().rules[name] for name in names if name in shelf().shipped or name in shelf().own}


def base_named(amends: str, beside: str) -> str:
    """Return the name here of what a draft's file amends; nothing if it is not offered."""
    file = Path(os.path.normpath(Path(beside).parent / amends)).as_posix()
    own = (name for name, item in shelf().own.items() if item.file == file and file != beside)
    return amends if amends in shelf().shipped else next(own, "")


def base_of(typed: Typed) -> RuleSet:
    return pick(bases(), typed.get("amends") or shelf().first_chosen[0], "rule set")


def editable(base: RuleSet) -> dict[str, Entry]:
    return {entry.id: entry for entry in base.source.entries if is_editable(entry)}


def edited(base: RuleSet, typed: Typed) -> list[Entry]:
    ids, offered = dict.fromkeys(filter(None, typed.get("clauses", "").split("|"))), editable(base)
    return [pick(offered, clause_id, "clause") for clause_id in ids]


def _pieces(base: RuleSet, typed: Typed) -> Iterator[Piece]:
    yield from (piece for entry in edited(base, typed) for piece in clause_pieces(entry, base, typed))
    yield from (addition.piece for addition in additions(typed) if not addition.is_blank)


@dataclass
class Opened:
    """A file's keys as fields. Each change and input has the piece that stands for it, if there is one."""

    data: dict[str, Any]
    typed: dict[str, str] = field(default_factory=lambda: {"clauses": "", "added": ""})
    changes: list[tuple[Any, Piece | None]] = field(default_factory=list)
    inputs: dict[str, Piece | None] = field(default_factory=dict)

    @property
    def kept(self) -> int:
        """The number of changes and additions that the fields do not show."""
        others = sum(len(self.data.get(key) or ()) for key in ("choices", "quantities", "checks"))
        return others + [*(piece for _, piece in self.changes), *self.inputs.values()].count(None)

    def take_change(self, raw: Any, base: RuleSet) -> Piece | None:
        found = None
        with suppress(ValidationError, InputError):
            found = clause_fields(Change.model_validate(raw), base)
        if not found:
            return self.take_addition(raw, base)
        entry, fields = found
        pieces, taken = list(clause_pieces(entry, base, fields)), {p.name for _, p in self.changes if p}
        is_at_odds = any(self.typed.get(name, text) != text for name, text in fields.items())
        if len(pieces) != 1 or pieces[0].name in taken or is_at_odds:
            return None
        self._enter(fields, "clauses", entry.id)
        return pieces[0]

    def take_addition(self, raw: Any, base: RuleSet, input_name: str | None = None) -> Piece | None:
        number = str(len(self.changes) + len(self.inputs) + 1)
        if not (fields := addition_fields(number, raw, input_name)):
            return None
        addition = next(additions(fields | {"added": number}))
        if addition["adds"] in ("row", "case"):
            if addition["of"] not in editable(base):
                return None
            self._enter({}, "clauses", addition["of"])
        self._enter(fields, "added", number)
        return addition.piece

    def _enter(self, fields: dict[str, str], listing: str, name: str) -> None:
        names = dict.fromkeys(filter(None, (*self.typed[listing].split("|"), name)))
        self.typed |= fields | {listing: "|".join(names)}


def opened(text: str, base: RuleSet) -> Opened:
    data = parse_yaml(text, "draft").data if text.strip() else {}
    found = Opened(data)
    found.typed |= {name: data.get(key) or "" for name, key in HEADINGS.items()}
    for raw in data.get("changes") or ():
        found.changes.append((raw, found.take_change(raw, base)))
    for name, raw in (data.get("inputs") or {}).items():
        found.inputs[name] = found.take_addition(raw, base, name)
    return found


def fits_the_form(data: Any) -> bool:
    """Tell whether a file has the shape that `opened` reads."""
    shapes = {"changes": list, "inputs": dict, "amends": str} | dict.fromkeys(HEADINGS.values(), str)
    return isinstance(data, dict) and all(
        isinstance(data.get(key) or kind(), kind) for key, kind in shapes.items()
    )


@dataclass(frozen=True)
class Written:
    data: dict[str, Any]
    fields: dict[tuple[str, int | str], dict[str, str]]  # behind the keys of each change and input
    source: str

    @property
    def bare_text(self) -> str:
        return yaml.safe_dump(self.data, sort_keys=False, allow_unicode=True, width=2000)

    @property
    def text(self) -> str:
        """The file, with the comments and the layout of its source."""
        from rulekit.files.yaml_update import updated_yaml

        return updated_yaml(self.source, self.data, "draft") if self.source.strip() else self.bare_text


def written(typed: Typed) -> Written:
    base, source = base_of(typed), typed.get("source", "").replace("\r\n", "\n")
    if source.strip() and not fits_the_form(parse_yaml(source, "draft").data):
        raise InputError("this is not a draft", fix="Open the draft again")
    old, pieces = opened(source, base), {piece.name: piece for piece in _pieces(base, typed)}
    own = shelf().own.get(base.name)
    data = {"format": "1", "id": FIRST_ID, "amends": f"./{own.file}" if own else base.name} | old.data
    for name, key in HEADINGS.items():
        text = typed.get(name, old.typed[name]).replace("\r\n", "\n").strip()
        if text != old.typed[name].strip():
            data[key] = text or (FIRST_ID if key == "id" else None)
    data = {key: value for key, value in data.items() if value is not None or key not in HEADINGS.values()}

    def renewed(raw: Any, was: Piece | None) -> list[tuple[Any, Piece | None]]:
        now = pieces.pop(was.name, None) if was else None
        return [(raw, None)] if not was else [(raw if now.data == was.data else now.data, now)] if now else []

    changes = [item for raw, was in old.changes for item in renewed(raw, was)]
    inputs = [
        (now.input_name if now else name, raw, now)
        for name, was in old.inputs.items()
        for raw, now in renewed(old.data["inputs"][name], was)
    ]
    changes += [(piece.data, piece) for piece in pieces.values() if piece.input_name is None]
    inputs += [
        (piece.input_name, piece.data, piece) for piece in pieces.values() if piece.input_name is not None
    ]
    data["inputs"], data["changes"] = {name: raw for name, raw, _ in inputs}, [raw for raw, _ in changes]
    fields: dict[tuple[str, int | str], dict[str, str]] = {
        ("changes", place): piece.fields for place, (_, piece) in enumerate(changes) if piece
    }
    fields |= {("inputs", name or ""): piece.fields for name, _, piece in inputs if piece}
    return Written({key: value for key, value in data.items() if value or key != "inputs"}, fields, source)
