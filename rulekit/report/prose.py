"""Builds sentences. Only those of rulekit or of a rule file have their symbols typeset, never a user's."""

import re
from collections.abc import Iterable
from typing import overload

from rulekit.report.document import Sym, Text

_SYMBOL = re.compile(r"(?<![\w.])([^\W\d_]′?|[A-Z]{2,3})_([^\W_]+(?:,[^\W_]+)*)(?![\w(])")


def joined(pieces: Iterable[Text], between: str = "\n") -> list[Text]:
    return [item for piece in pieces if piece for item in (between, piece)][1:]


def listed(words: Iterable[str], conjunction: str = "and") -> str:
    """Return "a, b and c", with each word once."""
    *others, last = dict.fromkeys(words)
    return f"{', '.join(others)} {conjunction} {last}" if others else last


def counted(count: int, noun: str) -> str:
    return f"{count or 'no'} {noun}{'' if count == 1 else 's'}"


def with_symbols(sentence: str) -> Text:
    """Each `K_Hβ` or `σ_HP` becomes a symbol; `life_hours` and `part.x_E` stay as they are."""
    parts: list[Text] = []
    end = 0
    for found in _SYMBOL.finditer(sentence):
        parts += [sentence[end : found.start()], Sym(found[0])]
        end = found.end()
    return [*parts, sentence[end:]]


def series(items: Iterable[Text], last: str = " and ", between: str = ", ") -> list[Text]:
    """Return the items as a list in a sentence. Unlike `listed`, it takes typeset text."""
    pieces = list(items)
    joins = ["", *[between] * (len(pieces) - 2), last]
    return [[join, piece] if join else [piece] for join, piece in zip(joins, pieces, strict=False)]


@overload
def capital(text: str) -> str: ...
@overload
def capital(text: Text) -> Text: ...
def capital(text: Text) -> Text:
    """Return a text with a capital first letter."""
    if isinstance(text, str):
        return text[:1].upper() + text[1:]
    return [capital(text[0]), *text[1:]] if isinstance(text, list) and text else text


def spaced(word: str) -> str:
    """Return a name or a choice with spaces for its underscores."""
    return word.replace("_", " ")
