"""What an amendment file holds."""

import re
from typing import Annotated, Any, ClassVar, Literal, Self

from pydantic import AfterValidator, AliasChoices, Field, model_validator

from rulekit.files.validation import Model
from rulekit.library.amendment.placeholders import NO_REASON, is_placeholder, refuse_placeholder
from rulekit.library.clause import Case, Clause, Equation, Limit, Table, Words
from rulekit.library.dates import Date
from rulekit.library.evidence import Evidence
from rulekit.library.quantity import Additions

_BODIES = ("formula", "cases", "table", "solve", "refer")
_MATHEMATICS = (*_BODIES, "when", "to", "demand", "limit", "applies", "limits")
_WORDING = ("title", "summary", "cites")
_ALWAYS = ("reason", "against", "evidence", "citation", "editorial")
# For each kind of change: the keys of which it needs one, and the others that it may have.
_KEYS: dict[str, tuple[tuple[str, ...], tuple[str, ...]]] = {
    "replace": (_MATHEMATICS, ("case", "row", "empirical", "checked", *_WORDING)),
    "add_case": (("when",), ("formula", "to", "table", "solve", "refer", "before", "label")),
    "add": ((), ("after",)),
    "delete": ((), ()),
    "renumber": (("to",), ()),
    "reword": (_WORDING, ()),
    "cite": (("instead_of",), ()),
    "confirm": (("checked",), ()),
    "dispute": (("checked",), ()),
}


def _listed(keys: tuple[str, ...], word: str = "or") -> str:
    *others, last = (f"'{key}'" for key in keys)
    return f"{', '.join(others)} {word} {last}" if others else last


class Checked(Model):
    """How a clause was set against the user's book, by whom, in which edition and where."""

    by: Literal["proof", "eye"]
    name: str
    edition: str
    place: str
    stamps: dict[str, str] = {}  # of the cases that were checked, by their numbers
    using: Words = ()  # other formulas that the proof rests on, and that the stamps cover

    @model_validator(mode="after")
    def _filled_in(self) -> Self:
        wanted = {"name": "who checked it", "edition": "the book's edition", "place": "the clause or page"}
        for key, words in wanted.items():
            if not getattr(self, key).strip():
                raise ValueError(f"'{key}' is empty. Write {words}")
            refuse_placeholder(key, getattr(self, key), words)
        return self


class Change(Model):
    needs_reason: ClassVar[bool] = True

    # One of these says what is done. Most name a clause: by its quantity, its id or its number.
    replace: str = ""
    add_case: str = ""
    add: Clause | None = None
    delete: str = ""
    renumber: str = ""
    reword: str = ""
    cite: str = ""
    confirm: str = ""  # the book has our formula
    dispute: str = ""  # the book has another formula, which has not been entered

    checked: Checked | None = None
    reason: str = ""
    against: str = ""  # the clause's fingerprint when the change was written
    evidence: Evidence | None = None  # `printed`: not a proposal, but published text, entered from `citation`
    citation: str = ""
    editorial: bool = False  # the author states that the new words or citations mean the same as the old

    case: str = ""
    row: str = ""
    before: str = ""  # the case that a new one goes in front of
    label: str = ""  # of a new case
    formula: str | None = Field(None, validation_alias=AliasChoices("formula", "value"))
    when: str | None = None
    to: str | None = None
    refer: str | None = None
    cases: tuple[Case, ...] | None = None
    table: Table | None = None
    solve: Equation | None = None
    demand: str | None = None
    limit: str | None = None
    applies: str | None = None
    limits: tuple[Limit, ...] | None = None
    empirical: bool | None = None

    title: str | None = None
    summary: str | None = None
    cites: Words | None = None
    after: str = ""
    instead_of: str = ""

    @property
    def kind(self) -> str:
        return next(kind for kind in _KEYS if getattr(self, kind))

    @property
    def is_published(self) -> bool:
        return self.evidence == Evidence.PRINTED or self.checked is not None

    @property
    def cited(self) -> str:
        return f"{self.checked.edition}, {self.checked.place}" if self.checked else self.citation

    @property
    def finding(self) -> str:
        """What the check against the book found, as a sentence."""
        if not self.checked:
            return ""
        found = "Confirmed in" if self.confirm else "Differs from" if self.dispute else "Taken from"
        return f"{found} the book ({self.cited}), by {self.checked.by}. Checked by {self.checked.name}."

    @property
    def has_body(self) -> bool:
        return bool(self.written(*_BODIES))

    def written(self, *keys: str) -> dict[str, object]:
        """Return the values of those `keys` that the change sets."""
        return {key: getattr(self, key) for key in keys if getattr(self, key) is not None}

    @model_validator(mode="before")
    @classmethod
    def _without_placeholder(cls, data: Any) -> Any:
        """Let a draft that is being written open, but never print its template's words."""
        reason = data.get("reason") if isinstance(data, dict) else None
        if not (isinstance(reason, str) and is_placeholder(reason)):
            return data
        if data.get("evidence") == Evidence.PRINTED or data.get("checked"):
            refuse_placeholder("reason", reason, "the reason, or remove the line")
        return {**data, "reason": NO_REASON}

    @model_validator(mode="after")
    def _keys_go_together(self) -> Self:
        if sum(bool(getattr(self, kind)) for kind in _KEYS) != 1:
            raise ValueError(f"a change needs exactly one of {_listed(tuple(_KEYS), 'and')}")
        needed, allowed = _KEYS[self.kind]
        if stray := sorted(self.model_fields_set - {self.kind, *needed, *allowed, *_ALWAYS}):
            raise ValueError(f"'{stray[0]}' does not go with '{self.kind}'. Make it a change of its own")
        if needed and all(getattr(self, key) in (None, Change.model_fields[key].default) for key in needed):
            raise ValueError(f"'{self.kind}' needs {_listed(needed)}")
        if self.renumber and not (self.to or "").strip():
            raise ValueError("'renumber' needs 'to'")
        if len(bodies := tuple(self.written(*_BODIES))) > 1:
            raise ValueError(f"{_listed(bodies, 'and')} cannot share a change. Keep one")
        if self.add_case and not self.has_body:
            raise ValueError("'add_case' needs the new case's 'formula', 'table', 'solve' or 'refer'")
        if self.row and (self.formula is None or self.written("when", "to")):
            raise ValueError("'row' takes its new value as 'formula', and no 'when' or 'to'")
        if self.cases is not None and (self.case or not self.cases):
            raise ValueError("'cases' lists every case of the clause. For one case, use 'case' and 'formula'")
        return self

    @model_validator(mode="after")
    def _accounted_for(self) -> Self:
        if self.evidence in (Evidence.GIVEN, Evidence.LOST):
            raise ValueError(f"a change cannot have the evidence '{self.evidence}'. Remove it")
        refuse_placeholder("citation", self.citation, "the book, its edition and the clause")
        if self.checked and (self.evidence or self.citation or self.against):
            raise ValueError("'checked' takes the place of 'evidence', 'citation' and 'against'. Remove them")
        if self.checked and not self.checked.stamps and (self.case or self.row or not self.replace):
            raise ValueError("'checked' has no 'stamps'. Let 'rulekit book' write it")
        if self.is_published and not self.cited.strip():
            raise ValueError("'evidence: printed' needs a 'citation': the book, its edition and the clause")
        if self.needs_reason and not (self.reason.strip() or self.is_published):
            raise ValueError("each change needs a 'reason'. Add one")
        inner = [*(self.cases or ()), *((self.add, *self.add.cases) if self.add else ())]
        if not self.checked and any(item.evidence or item.source for item in inner):
            raise ValueError("'evidence' and 'citation' belong beside 'reason', not in the new text itself")
        return self


class OwnChange(Change):
    """What a society's own published text changes in the rules that it adopts."""

    needs_reason: ClassVar[bool] = False


def _id(text: str) -> str:
    if not re.fullmatch(r"[A-Za-z0-9][A-Za-z0-9_.-]{0,79}", text):
        raise ValueError("'id' must be a short name of letters, digits and hyphens, such as higher-safety")
    return text


class Amendment(Additions):
    format: Literal["1"]
    id: Annotated[str, AfterValidator(_id)]
    amends: str  # a rule set, an edition, or a path from this file
    title: str = ""
    reason: str = ""  # for the amendment as a whole
    author: str = ""
    in_force: Date | None = None  # the date of entry into force that it proposes or has
    fleet: str = ""  # the designs that a draft's paper rates; a path from this file
    book: tuple[str, ...] = ()  # the files that a check against a book goes on with, in the workbench
    design: str = ""  # and the design that orders its steps
    changes: tuple[Change, ...]

    @model_validator(mode="after")
    def _changes_something(self) -> Self:
        if not self.changes:
            raise ValueError("'changes' is empty. Add one, as in {replace: NAME, formula: ..., reason: ...}")
        if len({change.checked is None for change in self.changes}) > 1:
            raise ValueError(
                "a check against a book holds no other changes. Put them in a file that amends this one"
            )
        if (self.book or self.design) and not self.is_book_check:
            raise ValueError("'book' and 'design' belong in a check against a book. Remove them")
        return self

    @property
    def is_book_check(self) -> bool:
        return self.changes[0].checked is not None

    @property
    def is_draft(self) -> bool:
        return not all(change.is_published for change in self.changes)
