"""What a draft adds, as the fields of a form: rows, cases, requirements in words, and inputs.

The field `added` lists the additions by number. A field of an addition is named `+NUMBER|KEY`, and its
`adds` is one of the kinds in `FIELDS`.
"""

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import Any

from rulekit.library.amendment.placeholders import is_placeholder
from rulekit.web.draft_form import Piece, Typed, reason_in

# By kind of addition: the label of each field.
FIELDS = {
    "row": {"row": "Row", "formula": "Value", "reason": "Reason"},
    "case": {"when": "Where", "formula": "Value", "to": "Up to", "reason": "Reason"},
    "requirement": {"clause": "Clause number", "title": "Title", "summary": "Wording", "reason": "Reason"},
    "input": {
        "name": "Symbol",
        "title": "Label",
        "kind": "Kind",
        "choices": "Choices",
        "unit": "Unit",
        "low": "Usually from",
        "high": "Usually to",
        "default": "If not stated",
        "each": "For each part",
    },
}
FORMULAS = ("when", "formula", "to")
_OPTIONAL = ("to", "reason", "kind", "choices", "unit", "low", "high", "default", "each")
_UNSEEN = ("adds", "of", "case", "requirement")  # `of` is the clause that gets the row or the case


@dataclass(frozen=True)
class Addition:
    number: str
    typed: Typed

    def field(self, key: str) -> str:
        return f"+{self.number}|{key}"

    def __getitem__(self, key: str) -> str:
        return " ".join(self.typed.get(self.field(key), "").split())

    @property
    def labels(self) -> dict[str, str]:
        return FIELDS[self["adds"]]

    @property
    def unseen(self) -> tuple[str, ...]:
        return _UNSEEN

    @property
    def is_blank(self) -> bool:
        return not any(self[key] for key in self.labels)

    @property
    def missing(self) -> dict[str, str]:
        """A message for each field that must be filled in."""
        needed = [key for key in self.labels if key not in _OPTIONAL]
        if self["adds"] == "input":
            needed += {"choice": ["choices"], "flag": []}.get(self["kind"], ["low", "high"])
        return {self.field(key): f"Fill in “{self.labels[key]}”." for key in needed if not self[key]}

    @property
    def piece(self) -> Piece:
        fields = {key: self.field(key) for key in self.labels}
        if self["adds"] == "input":
            return Piece(self.field(""), self._input(), fields | {"range": fields["low"]}, self["name"])
        reason = reason_in(self.typed, self.field("reason"))
        return Piece(self.field(""), self._change() | {"reason": reason}, fields)

    def _stated(self, *keys: str) -> dict[str, Any]:
        return {key: self[key] for key in keys if self[key]}

    def _change(self) -> dict[str, Any]:
        if self["adds"] == "row":
            return {
                "replace": self["of"],
                **self._stated("case"),
                "row": self["row"],
                "formula": self["formula"],
            }
        if self["adds"] == "case":
            return {
                "add_case": self["of"],
                "when": self["when"],
                "formula": self["formula"],
                **self._stated("to"),
            }
        name = self["requirement"] or "added_" + re.sub(r"[^A-Za-z0-9]+", "_", self["clause"]).strip("_")
        return {"add": {key: self[key] for key in ("clause", "title", "summary")} | {"requirement": name}}

    def _input(self) -> dict[str, Any]:
        data = {"title": self["title"], **self._stated("kind", "default", "each")}
        if self["kind"] == "choice":
            return data | {"choices": [word for word in re.split(r" ?, ?", self["choices"]) if word]}
        if self["kind"] == "flag":
            return data
        ends = [self["low"], self["high"]]
        return data | self._stated("unit") | ({"range": ends} if any(ends) else {})


def additions(typed: Typed) -> Iterator[Addition]:
    listed = (Addition(number, typed) for number in dict.fromkeys(typed.get("added", "").split("|")))
    return (addition for addition in listed if addition["adds"] in FIELDS)


def addition_fields(number: str, data: Any, input_name: str | None = None) -> dict[str, str] | None:
    """Return a change or an input as fields, or None where the fields would not give it back as it is."""
    if not isinstance(data, dict):
        return None
    words = _words(data, input_name)
    typed = {f"+{number}|{key}": text for key, text in words.items() if isinstance(text, str)}
    if not words or is_placeholder(typed.get(f"+{number}|reason", "")):
        typed[f"+{number}|reason"] = ""
    return typed if words and Addition(number, typed).piece.data == data else None


def _words(data: Mapping[str, Any], input_name: str | None) -> dict[str, Any]:
    if input_name is not None:
        ends, choices = (data[key] if isinstance(data.get(key), list) else "" for key in ("range", "choices"))
        listed = dict(zip(("low", "high"), ends, strict=False)) | {"choices": ", ".join(map(str, choices))}
        return {**data, **listed, "adds": "input", "name": input_name}
    if "row" in data:
        return {**data, "adds": "row", "of": data.get("replace")}
    if "add_case" in data:
        return {**data, "adds": "case", "of": data["add_case"]}
    if isinstance(data.get("add"), dict):
        return {**data, **data["add"], "adds": "requirement"}
    return {}
