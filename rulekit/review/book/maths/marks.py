"""What stands on a line of a book, mark by mark, whether it was typed as text or as an equation."""

import re
import unicodedata
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from typing import Literal

from rulekit.formula.greek import SPELT_OUT

Kind = Literal[
    "letter", "number", "sign", "word", "function", "unit", "sub", "sup", "fraction", "root", "rows",
    "space", "gap", "cell", "unknown",
]  # fmt: skip
RELATIONS = ("=", "<", "<=", ">", ">=", "!=")
OPERATORS = ("+", "-", "*", "/", "±")
BRACKETS = {"(": ")", "[": "]", "{": "}"}
FUNCTIONS = {
    "arcsin": "asin", "arccos": "acos", "arctan": "atan", "arctg": "atan", "sin": "sin", "cos": "cos",
    "tan": "tan", "tg": "tan", "inv": "inv", "exp": "exp", "ln": "ln", "lg": "log10", "log": "log",
    "min": "min", "max": "max",
}  # fmt: skip
_SIGNS = {
    **dict.fromkeys("−–—‐‑", "-"), **dict.fromkeys("·⋅∙•×∗", "*"), **dict.fromkeys("÷∕⁄", "/"),
    **dict.fromkeys("≤⩽≦", "<="), **dict.fromkeys("≥⩾≧", ">="), **dict.fromkeys("′’", "'"),
    **dict.fromkeys("∘˚º", "°"), "≠": "!=", "∣": "|", "。": ".", "、": ",",
}  # fmt: skip
_INVISIBLE = dict.fromkeys(map(ord, "\u200b\u200c\u200d\u2061\u2062\u2063\u00ad\ufe00"))
_RAISED = re.compile("[⁰¹²³⁴-⁹⁺⁻]+")
_LOWERED = re.compile("[₀-₉]+")
_TEXT = re.compile(
    r"""(?P<number>[0-9]+(?:[.,][0-9]+)*(?:[\u00a0\u2009\u202f][0-9]{3}(?![0-9]))*)
      | (?P<letters>[A-Za-z]+)
      | (?P<script>[_^](?:\{[^{}]{0,40}\}|-?[^\W_]+(?:[.,][0-9]+)?)|[⁰¹²³⁴-⁹⁺⁻]+|[₀-₉]+)
      | (?P<space>\s+) | <= | >= | .""",
    re.VERBOSE,
)


@dataclass(frozen=True)
class Mark:
    kind: Kind
    text: str = ""
    parts: tuple[tuple["Mark", ...], ...] = ()  # a fraction's two, a root's body and index, a script's one
    is_upright: bool = False

    def is_sign(self, *signs: str) -> bool:
        return self.kind == "sign" and self.text in signs

    def is_word(self, *words: str) -> bool:
        return self.kind == "word" and self.text.lower() in words


Row = tuple[Mark, ...]
GAP, CELL, SPACE, EQUALS = Mark("gap"), Mark("cell"), Mark("space"), Mark("sign", "=")


def character_mark(character: str, is_upright: bool = False) -> list[Mark]:
    if _RAISED.match(character) or _LOWERED.match(character):
        return [_script(character)]
    if character.translate(_INVISIBLE) == "":
        return []
    if character.isspace():
        return [GAP if character in "\u2001\u2003" else SPACE]
    if character not in _SIGNS:
        character = unicodedata.normalize("NFKC", character).replace("∊", "ε").replace("∆", "Δ")
    if re.fullmatch("[A-Za-zΑ-Ωα-ω]", character):
        return [Mark("letter", character, is_upright=is_upright)]
    if re.fullmatch("[0-9]", character):
        return [Mark("number", character)]
    return [Mark("word", character) if character.isalpha() and character != "º" else _sign(character)]


def _sign(character: str) -> Mark:
    return Mark("sign", _SIGNS.get(character, character))


def _script(text: str) -> Mark:
    kind: Kind = "sub" if text[0] == "_" or _LOWERED.match(text) else "sup"
    inside = unicodedata.normalize("NFKC", text.lstrip("_^").strip("{}"))
    return Mark(kind, parts=(tuple(text_marks(inside)),))


def text_marks(text: str) -> Iterator[Mark]:
    """Yield the marks of ordinary text, in which a run of letters is a word."""
    for found in _TEXT.finditer(text):
        if found["number"]:
            yield Mark("number", re.sub(r"\s", "", found[0]))
        elif found["letters"]:
            is_article = found[0] in "aA" and re.match(" [a-z]{2}", text[found.end() : found.end() + 3])
            kind: Kind = "word" if len(found[0]) > 1 or is_article else "letter"
            yield Mark("function" if found[0] in FUNCTIONS else kind, found[0], is_upright=True)
        elif found["script"]:
            yield _script(found[0])
        elif found[0] in RELATIONS:
            yield Mark("sign", found[0])
        elif not found["space"]:
            yield from character_mark(found[0], True)


def plain(marks: Iterable[Mark]) -> str:
    """Return the characters of some marks, without their layout."""
    return "".join(
        ("√" if mark.kind == "root" else mark.text)
        + ("/" if mark.kind == "fraction" else "").join(map(plain, mark.parts))
        for mark in marks
    )


def all_marks(marks: Iterable[Mark]) -> Iterator[Mark]:
    """Yield each mark and those within it, but not those of subscripts."""
    for mark in marks:
        yield mark
        if mark.kind != "sub":
            yield from all_marks(inner for part in mark.parts for inner in part)


def symbol_at(row: Row, start: int) -> tuple[str, int]:
    """Return the name of the symbol that starts at a letter, and where its primes and subscripts end."""
    end, primes, subscript = start + 1, "", ""
    while end < len(row):
        mark = row[end]
        if mark.kind == "sub":
            subscript += plain(mark.parts[0])
        elif mark.kind in ("sign", "sup") and set(plain([mark])) == {"'"}:
            primes += "prime" * len(plain([mark]))
        else:
            break
        end += 1
    return "_".join(filter(None, (row[start].text, primes, subscript))).translate(SPELT_OUT), end


def symbols_in(row: Row) -> Iterator[str]:
    for index, mark in enumerate(row):
        if mark.kind == "letter":
            yield spelling(symbol_at(row, index)[0])
        elif mark.kind != "sub":
            yield from (symbol for part in mark.parts for symbol in symbols_in(part))


def spelling(name: str) -> str:
    """Return a name without the breaks in its subscript: `f_pb_eff` is printed `f_pb,eff` or `f_pbeff`."""
    base, underscore, subscript = name.partition("_")
    return base + underscore + re.sub(r"_|(?<![0-9]),|,(?![0-9])", "", subscript)
