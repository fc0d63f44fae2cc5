"""The numbers that a line of a text prints, and those that a formula uses."""

import re
from collections.abc import Iterable, Iterator
from decimal import Decimal
from functools import lru_cache

from rulekit.formula.parser import parse
from rulekit.formula.tree import Number, walk

_SUPERSCRIPTS = str.maketrans({mark: f"^{digit}" for digit, mark in enumerate("⁰¹²³⁴⁵⁶⁷⁸⁹")})
# Digits that are no quantity, and so must not vouch for one.
_NOT_A_QUANTITY = re.compile(
    r"""
      _\{[^{}]*\} | _\d | <sub>.*?</sub>                             # subscripts
    | \d+(?:\.\d+){2,}(?:-\d+)?                                      # clause numbers
    | \b(?:ISO|DIN|IEC|EN)\W{0,3}\d{3,}(?:-\d+)?(?::\d+)?            # standards
    | \b(?:table|fig\.?|figure|clause|part|chapter|note)\ *\d+(?:[.-]\d+)*
    | (?:mm|/m)[*}\ ]*(?:\^\{?|<sup>)\d                              # the exponent of a unit
    | ^[-#*\ ]*\(?\d{1,2}\)\ (?=[a-z]{2})                            # the number of an item in a list,
    | ^(?:[#*\ ]|<u>)*\d(?:\*|</u>)*\ (?-i:(?=[A-Z][a-z]))           # of a paragraph,
    | \\quad\ \(\d+\)                                                # of an equation
    """,
    re.VERBOSE | re.IGNORECASE,
)
_THOUSANDS = re.compile(r"(?<=\d)(?:\\[, ]|[\u00a0\u2009\u202f])(?=\d{3}(?!\d))")
_NUMERAL = re.compile(r"\d+(?:[.,]\d+)+|(?<![A-Za-z\d])\d+(?: \d{3}(?![\d.,]))*|(?<![\w.])\.\d+")
_COMMAND = re.compile(r"\\[A-Za-z]+")
_PER_CENT = re.compile(r"[\s$]*(?:\\?%|per ?cent)")

Numeral = tuple[str, ...]  # each way to read one printed number, the likeliest first


@lru_cache(maxsize=20_000)
def printed_in(line: str) -> tuple[Numeral, ...]:
    line = _THOUSANDS.sub("", line.translate(_SUPERSCRIPTS).replace("{,}", ","))
    line = _COMMAND.sub(" ", _NOT_A_QUANTITY.sub(" ", line))
    return tuple(
        tuple(_ways(match.group(), bool(_PER_CENT.match(line, match.end()))))
        for match in _NUMERAL.finditer(line)
    )


def _ways(text: str, per_cent: bool) -> Iterator[str]:
    ways = [text.replace(" ", ""), *text.split(" ")] if " " in text else []
    if re.fullmatch(r"\d*[.,]?\d+", text):
        ways.append(text.replace(",", "."))
    if re.fullmatch(r"[1-9]\d{0,2}(,\d{3})+(\.\d+)?", text):
        ways.append(text.replace(",", ""))
    ways = ways or [piece for piece in text.split(",") if piece.count(".") < 2] or ["0"]
    if per_cent:
        ways.append(format(Decimal(ways[0]).scaleb(-2), "f"))
    for way in map(_spelled, ways):
        yield way
        # A formula may drop the zeros that end a printed number, but not add any: 4.00 is not a printed 4.
        while "." in way and way.endswith("0"):
            way = way[:-1].removesuffix(".")
            yield way


def _spelled(number: str) -> str:
    return f"0{number}" if number.startswith(".") else number.removesuffix(".").lower()


def used_in(formula: str) -> list[str]:
    return [_spelled(node.text) for node in walk(parse(formula)) if isinstance(node, Number)]


def mentioned_in(texts: Iterable[str]) -> set[str]:
    return {way for text in texts for numeral in printed_in(text) for way in numeral}


def significant_digits(number: str) -> int:
    return len(Decimal(number).normalize().as_tuple().digits)


def one_digit_apart(first: str, second: str) -> bool:
    """Return whether two numbers differ by a slip in one digit. 1.2 counts as 1.20."""
    numbers = Decimal(first), Decimal(second)
    places = max(0, *(-int(number.as_tuple().exponent) for number in numbers))
    texts = [format(number, f".{places}f") for number in numbers]
    width = max(map(len, texts))
    return sum(a != b for a, b in zip(texts[0].zfill(width), texts[1].zfill(width), strict=True)) == 1
