"""Text as people type and paste it, brought to one form."""

import re
import unicodedata

from rulekit.formula.greek import SPELT_OUT

MAX_CELL_LENGTH = 2000

# Set apart before Unicode normalisation, which would make 102 of 10² and 71/2 of 7½.
_BEFORE = str.maketrans(
    {
        **{power: f"^{digit}" for digit, power in enumerate("⁰¹²³⁴⁵⁶⁷⁸⁹")},
        **{part: f" {part}" for part in "¼½¾⅓⅔⅛⅜⅝⅞"},
        **dict.fromkeys("º˚", "°"),
        **dict.fromkeys("′’‘´`", "'"),
        **dict.fromkeys("″”“„", '"'),
        **dict.fromkeys("−–—‐‑‒⁻₋―˗⁃➖﹘─", "-"),
        **dict.fromkeys("\u200b\u200c\u200d\u200e\u200f\u202a\u202c\u2060\ufeff\xad\x1a", ""),
    }
)
# Beside a number these are minus signs: a soft hyphen from a PDF, and Japanese typing and accounts.
_MINUS = re.compile(r"^\s*[\xadーｰ▲△](?=\s*[\d.,])|(?<=\d)[\xadーｰ]")
_SEPARATORS = re.compile(r"[\s_\-.,:;/'\"()\[\]*・]+")
_BLANKS = frozenset({"", "-", "--", "---", "ー", "n/a", "n.a.", "na", "null"})


def tidy(typed: object) -> str:
    """Return text with one kind of space, dash and quote, and no full-width letters or digits."""
    text = str(typed)
    if not text.isascii():
        text = unicodedata.normalize("NFKC", _MINUS.sub("-", text).translate(_BEFORE)).replace("⁄", "/")
    return " ".join(text.replace("\x1a", "").split())


def spelt(typed: object) -> str:
    return tidy(typed).translate(SPELT_OUT)


def squashed(typed: object) -> str:
    """Return text without spaces and punctuation: `f_Hβ` and `f Hbeta` are both `fHbeta`."""
    return _SEPARATORS.sub("", spelt(typed))


def folded(typed: object) -> str:
    return squashed(typed).casefold()


def is_blank(cell: object) -> bool:
    """Tell whether a cell is empty, or holds a dash or a word that says so."""
    return cell is None or (isinstance(cell, str) and tidy(cell).lower() in _BLANKS)


def shown(typed: object) -> str:
    """Return a value as short, printable text for a message."""
    text = f"{typed:.15g}" if isinstance(typed, float) else " ".join(str(typed).split())
    return "".join(letter if letter.isprintable() else "?" for letter in text[:60]) + "…" * (len(text) > 60)
