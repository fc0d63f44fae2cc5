"""Builds sentences. Only those of rulekit or of a rule file have their symbols typeset, never a user's."""

import re
from collections.abc import Iterable

from rulekit.report.document import Sym, Text

_SYMBOL = re.compile(r"(?<![\w.])([^\W\d_]′?|[A-Z]{2,3})_([^\W_]+(?:,[^\W_]+)*)(?![\w(])")


def joined(pieces: Iterable[Text], between: str = "\n") -> Text:
    return [one for piece in pieces if piece for one in (between, piece)][1:]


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
