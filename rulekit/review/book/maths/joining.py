"""Joins single characters into numbers, words, long symbols and units."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property
from itertools import groupby

from rulekit.review.book.maths.marks import BRACKETS, FUNCTIONS, OPERATORS, RELATIONS, Mark, Row, plain

_FUNCTION = re.compile(f"({'|'.join(FUNCTIONS)})")
_KEYWORDS = ("if", "If", "for", "For", "where", "when", "then", "and", "or", "otherwise")
_UNITS = re.compile(
    r"√?\(?(?:[kM]?N/mm2|MPa)\)?|k?N/mm|k?N\*?m|k?N|[μc]?m|mm[234]?|m/s(?:ec)?|mm2/s|kW|rpm|r/min|rad|°"
    r"|μm\*?mm/N|N/\(?mm\*?μm\)?"
)
_MOST_FACTORS = 6  # letters in a row that may still be a product
_LONGEST = 12  # marks in a unit or in a symbol of several words


@dataclass(frozen=True)
class Notation:
    """What must be known of a rule set to read the book."""

    symbols: frozenset[str] = frozenset()  # such as HB, sigma_H or "accuracy grade"
    subjects: frozenset[str] | None = None  # those that the clause gives; none: any
    phrases: Mapping[str, object] = field(default_factory=dict)  # conditions in words, in lower case
    filler: frozenset[str] = frozenset()  # words that add nothing to a condition
    taken_as: Mapping[str, str] = field(default_factory=dict)  # words for a value: its formula

    @cached_property
    def phrase_openings(self) -> set[str]:
        return {phrase.partition(" ")[0] for phrase in self.phrases}

    @cached_property
    def long_symbols(self) -> dict[str, str]:
        """The symbols of several capitals or words, by their letters."""
        capitals = (symbol.partition("_")[0] for symbol in self.symbols)
        return {base: base for base in capitals if len(base) > 1 and base.isupper() and base.isalpha()} | {
            symbol.replace(" ", "").lower(): symbol for symbol in self.symbols if " " in symbol
        }


def unit_key(unit: str) -> str:
    """Return a unit in one spelling."""
    key = re.sub(r"[()·* ]", "", unit).translate(str.maketrans("µ²³", "μ23"))
    return key.replace("MPa", "N/mm2").replace("sec", "s").replace("r/min", "rpm")


def joined(row: Row, notation: Notation) -> Row:
    return tuple(_with_units(_joined(row, notation), notation))


def _joined(row: Row, notation: Notation) -> Row:
    inner = (
        mark
        if mark.kind == "sub"
        else replace(mark, parts=tuple(_joined(part, notation) for part in mark.parts))
        for mark in row
    )
    marks = tuple(mark for mark in _with_words(tuple(inner)) if mark.kind != "space")
    return tuple(_with_long_symbols(marks, notation))


def with_numbers(row: Row) -> Row:
    """Join the digits of an equation, in which LaTeX shows no spaces."""
    marks = [replace(mark, parts=tuple(map(with_numbers, mark.parts))) for mark in row]
    shape = "".join(
        "9" * (mark.kind == "number") or " " * (mark.kind == "space") or "." * mark.is_sign(".", ",") or "x"
        for mark in marks
    )
    for found in reversed(list(re.finditer(r"9+(?: 999(?!9))*(?:\.9+)*", shape))):
        marks[found.start() : found.end()] = [Mark("number", plain(marks[found.start() : found.end()]))]
    return tuple(marks)


def _with_words(row: Row) -> Iterator[Mark]:
    for is_letters, group in groupby(row, lambda mark: mark.kind == "letter" and mark.text.isascii()):
        marks = list(group)
        text = plain(marks) if is_letters else ""
        is_word = len(text) > 3 and text[1:].islower() and all(mark.is_upright for mark in marks)
        is_prose = any(len(piece) > _MOST_FACTORS for piece in _FUNCTION.split(text))
        if text in _KEYWORDS or is_prose or (is_word and not _FUNCTION.search(text)):
            yield Mark("word", text)
        elif is_letters and len(text) == len(marks):
            for piece in _FUNCTION.split(text):
                yield from [Mark("function", piece)] if piece in FUNCTIONS else marks[: len(piece)]
                marks = marks[len(piece) :]
        else:
            yield from marks


def _with_long_symbols(row: Row, notation: Notation) -> Iterator[Mark]:
    index = 0
    while index < len(row):
        found, text, length = row[index], "", 1
        for count, mark in enumerate(row[index : index + _LONGEST], start=1):
            if mark.kind not in ("letter", "word"):
                break
            text += mark.text
            symbol = notation.long_symbols.get(text) or notation.long_symbols.get(text.lower())
            if symbol and count > 1 and set(text) <= notation.symbols:
                found, length = Mark("unknown", f"{text}, which may be one symbol or a product"), count
            elif symbol:
                found, length = Mark("letter", symbol), count
        after = row[index + 1 : index + 2]
        if found.kind == "word" and len(found.text) <= 3 and after and after[0].kind == "sub":
            yield from (Mark("letter", letter) for letter in found.text)
        else:
            yield found
        index += length


def _with_units(row: Row, notation: Notation) -> Iterator[Mark]:
    index = 0
    while index < len(row):
        unit, length = _unit_at(row, index, notation)
        yield Mark("unit", unit_key(unit)) if unit else row[index]
        index += length


def _unit_at(row: Row, start: int, notation: Notation) -> tuple[str, int]:
    first = row[start]
    if first.kind in ("sign", "sup") and plain([first]) == "°":
        return "°", 1
    if first.kind in ("number", "sub", "sup") or not start or row[start - 1].is_sign(*OPERATORS, *RELATIONS):
        return "", 1
    if not re.match(r"[(\[]?[√kMNμcmr°]", plain(row[start : start + 2])) or row[start - 1].kind == "function":
        return "", 1
    for end in range(min(start + _LONGEST, len(row)), start, -1):
        marks, after = row[start:end], row[end : end + 1]
        is_bracketed = first.is_sign(*BRACKETS) and marks[-1].is_sign(BRACKETS[first.text])
        text = plain(marks[1:-1] if is_bracketed else marks)
        goes_on = after and after[0].kind not in ("word", "gap", "cell", "sign")
        if not _UNITS.fullmatch(text) or goes_on or (after and after[0].is_sign(*OPERATORS)):
            continue
        if any(mark.kind == "sub" for mark in marks):
            continue
        letters = {letter for letter in text if letter.isalpha()}
        is_upright = all(mark.is_upright for mark in marks if mark.kind == "letter")
        may_be_symbols = bool(letters) and (len(text) == 1 or letters <= notation.symbols)
        if not may_be_symbols or (is_upright and (len(text) > 1 or is_bracketed)):
            return text, end - start
    return "", 1
