"""Numbers as they are typed: decimal commas, grouped thousands, fractions, degrees and minutes."""

import re
from collections.abc import Iterable
from dataclasses import dataclass, replace
from typing import Literal

from rulekit.design.typed import tidy

# A file's decimal mark. "" is a point by custom only, so 1,250 is open; "?" leaves 1.250 open too.
DecimalMark = Literal[".", ",", "", "?"]

_NUMBER = re.compile(
    r"""(?P<before>[^\W\d_]+(?:\ [^\W\d_]+)?\ ?)?
        (?P<sign>[+-]?)\ ?
        (?P<digits>[1-9][0-9]{0,2}(?:[ '][0-9]{3})+(?:[.,][0-9]*)? | [0-9][0-9.,]* | [.,][0-9]+)
        (?:[eE](?P<exponent>[+-]?[0-9]{1,4}) | \ ?[x×*·]\ ?10\^(?P<power>[+-]?[0-9]))?
        (?P<after>(?:\ 1/|(?![ ]?[0-9])).*)""",
    re.VERBOSE,
)
_LONGEST = 500  # characters; the patterns are slow on far longer text
_PART = r"([0-9]{1,2}(?:[.,][0-9]+)?)"
_DEGREES_MINUTES = re.compile(
    rf"(-?)([0-9]{{1,3}}) ?(?:°|deg|d|度) ?{_PART} ?(?:'|min|m|分)(?: ?{_PART} ?(?:\"|''|sec|s|秒)?)?( .*|)",
    re.I,
)
_FRACTION = re.compile(r"(?:([0-9]{1,4})[ -])?([0-9]{1,2})/(2|4|8|16|32|64) ?(in|inch|inches|\")", re.I)
_BRACKETED = re.compile(r"\(([^()]*[0-9][^()]*)\)(.*)")
_TRAILING_SIGN = re.compile(r"(?P<number>.*?[^ +-])(?P<gap> ?)(?P<sign>[+-])(?P<unit> ?[^\W\d_]*|°)")
_SIZE = r"[0-9]+(?:[.,][0-9]+)?"
_RANGE = re.compile(
    rf"(?P<before>[^0-9+±-]*)(?P<first>{_SIZE}) ?(?P<between>[^\W\d_]*?) ?"
    rf"(?P<mark>-|~|〜|\.\.\.?|÷|to|bis|±|\+/?-|\+) ?[^\W\d_]* ?(?P<second>{_SIZE})(?P<after>[^0-9]*)"
)
_TOLERANCE = re.compile(rf"(?<=[0-9°])\s?(?:±|\+/-)\s?{_SIZE}")
_BOUNDS = {
    "lower": re.compile(r"≥|≧|>=?|\bmin(?:imum)?\b\.?|\bmind\.|以上|이상", re.I),
    "upper": re.compile(r"≤|≦|<=?|\bmax(?:imum)?\b\.?|以下|이하", re.I),
}
_GROUPED = {mark: re.compile(rf"[1-9][0-9]{{0,2}}(?:[{mark}][0-9]{{3}})+") for mark in ".,"}
_OTHER = {".": ",", ",": "."}


@dataclass(frozen=True)
class TypedNumber:
    readings: dict[str, float]  # by the decimal mark that each supposes; "" where there is no mark
    unit: str  # the words around it
    prefix: str = ""  # those of them that come first
    sign_in_doubt: bool = False  # `(0.35)` and `0.35 -` may or may not be negative


def parse_number(text: str) -> TypedNumber | None:
    """Return the number in tidy text, wherever its sign stands."""
    if len(text) > _LONGEST:
        return None
    if bracketed := _BRACKETED.fullmatch(text):
        number = _leading_sign_number(f"{bracketed[1]} {bracketed[2]}".strip())
        return number and replace(number, sign_in_doubt=bracketed[1][0] not in "+-")
    trailing = _TRAILING_SIGN.fullmatch(text)
    if not trailing or (trailing["unit"] and not trailing["number"][-1].isdigit()):
        return _leading_sign_number(text)
    number = _leading_sign_number(f"{trailing['number']} {trailing['unit']}".strip())
    if number is None or text[0] in "+-":
        return number if trailing["gap"] else None
    if trailing["sign"] == "+":
        return number
    if trailing["gap"]:
        return replace(number, sign_in_doubt=True)
    return replace(number, readings={mark: -size for mark, size in number.readings.items()})


def range_end(text: str, end: str) -> str:
    """Return the "lower" or "upper" end of a range or bound in tidy text, with its unit, or nothing."""
    if len(text) > _LONGEST:
        return ""
    if found := _RANGE.fullmatch(text):
        first, second = (float(size.replace(",", ".")) for size in found.group("first", "second"))
        if re.search(r"[.,][0-9]{3}\b", text):
            return ""  # it may be thousands
        spans = {"+": (first, first + second)} | dict.fromkeys(
            ("±", "+-", "+/-"), (first - second, first + second)
        )
        ends = spans.get(found["mark"], (first, second))
        if ends[0] > ends[1]:
            return ""  # `60-2` is a tolerance or a slip
        size = ends[end == "upper"]
        return tidy(f"{found['before']} {size:.10g} {found['after'] or found['between']}")
    bare, count = _BOUNDS[end].subn(" ", text)
    return tidy(bare) if count == 1 else ""


def nominal(text: str) -> str:
    """Return tidy text without a tolerance such as `± 0.05` after its number."""
    return _TOLERANCE.sub("", text, 1)


def _leading_sign_number(text: str) -> TypedNumber | None:
    if found := _DEGREES_MINUTES.fullmatch(text):
        minutes, seconds = (float((part or "0").replace(",", ".")) for part in found.group(3, 4))
        angle = int(found[2]) + minutes / 60 + seconds / 3600
        return (
            TypedNumber({"": -angle if found[1] else angle}, f"°{found[5]}")
            if minutes < 60 > seconds
            else None
        )
    if found := _FRACTION.fullmatch(text):
        return TypedNumber({"": int(found[1] or 0) + int(found[2]) / int(found[3])}, "in")
    found = _NUMBER.fullmatch(text)
    if not found:
        return None
    exponent = found["exponent"] or found["power"] or "0"
    readings = {
        mark: float(f"{found['sign']}{digits}e{exponent}")
        for mark, digits in _readings(re.sub("[ ']", "", found["digits"])).items()
    }
    if len(readings) > 1 and (found["exponent"] or found["power"] or re.search("[ ']", found["digits"])):
        readings = {mark: number for mark, number in readings.items() if mark in found["digits"]}
    if re.match(r" ?-|.*-$", found["after"]):  # a unit would drop it as punctuation
        return None
    unit = f"{found['before'] or ''} {found['after']}".strip()
    return TypedNumber(readings, unit, (found["before"] or "").strip()) if readings else None


def _readings(digits: str) -> dict[str, str]:
    if digits.isdigit():
        return {"": digits}
    readings = {}
    for mark, other in _OTHER.items():
        whole, _, fraction = digits.partition(mark)
        if (not fraction or fraction.isdigit()) and (other not in whole or _GROUPED[other].fullmatch(whole)):
            readings[mark] = f"{whole.replace(other, '')}.{fraction}"
    return readings


def decimal_mark(cells: Iterable[object], otherwise: DecimalMark = "") -> DecimalMark:
    """Return the decimal mark shown by the numbers of a file that can be read in only one way."""
    marks = set()
    for cell in {cell for cell in cells if isinstance(cell, str) and len(cell) < 60 and not cell.isdigit()}:
        number = parse_number(tidy(cell))
        if number and len(number.readings) == 1:
            marks |= number.readings.keys() - {""}
    if len(marks) > 1:
        return "?"
    return "." if "." in marks else "," if marks else otherwise
