"""A closed table of units. A general parser would read PS as petasiemens."""

import math
import re
from functools import lru_cache
from typing import Any

from rulekit.design.typed import tidy

_INCH = 25.4  # mm
_KGF = 9.80665  # N
_LBF = 0.45359237 * _KGF

# Each unit under its spellings, the first being the one that messages show.
KINDS: tuple[dict[str, float], ...] = (
    {
        "mm|millimetre|millimeter|millimetres|millimeters|毫米": 1,
        "µm|um|mum|µ|micron|microns|micrometre|micrometer|微米": 1e-3,
        "cm": 10,
        "m|metre|meter|metres|meters": 1000,
        "in|inch|inches|\"|''": _INCH,
        "ft|foot|feet": 12 * _INCH,
        "thou|mil": _INCH / 1000,
        "µin|uin|microinch": _INCH / 1e6,
    },
    {
        "kW|kilowatt|kilowatts|千瓦": 1,
        "W|watt|watts": 1e-3,
        "MW|megawatt|megawatts": 1000,
        "PS|CV|ch|metric hp|metric horsepower|仏馬力": 75 * _KGF / 1000,
        "hp|imperial hp|mechanical hp": 550 * 12 * _INCH * _LBF / 1e6,
    },
    {
        "N·m": 1,
        "kN·m": 1000,
        "MN·m": 1e6,
        "N·mm": 1e-3,
        "kgf·m|kg·m|kp·m": _KGF,
        "tf·m": 1000 * _KGF,
        "lbf·ft|lb·ft|ft·lbf|ft·lb|ft·lbs": 12 * _INCH * _LBF / 1000,
        "lbf·in|lb·in|in·lbf|in·lb|in·lbs": _INCH * _LBF / 1000,
    },
    {"N": 1, "kN": 1000, "MN": 1e6, "kgf|kp": _KGF, "tf": 1000 * _KGF, "lbf": _LBF},
    {
        "N/mm²|MPa|MN/m²|N·mm-2": 1,
        "GPa|kN/mm²": 1000,
        "Pa|N/m²": 1e-6,
        "kPa": 1e-3,
        "kgf/mm²|kg/mm²|kp/mm²": _KGF,
        "kgf/cm²|kg/cm²|kp/cm²": _KGF / 100,
        "psi|lbf/in²|lb/in²": _LBF / _INCH**2,
        "ksi": 1000 * _LBF / _INCH**2,
        "tonf/in²|ton/in²|tons/in²": 2240 * _LBF / _INCH**2,
    },
    {
        "rpm|1/min|/min|min-1|r/min|rev/min|U/min|tr/min|Upm|转/分|轉/分|回/分": 1,
        "1/s|/s|s-1|rev/s|rps": 60,
        "rad/s": 30 / math.pi,
    },
    {"°|deg|degree|degrees|Grad|度|도": 1, "rad|radian|radians": 180 / math.pi},
    {"mm²/s|cSt|centistokes": 1, "m²/s": 1e6},
    {"h|hr|hrs|hour|hours|Std|Stunden|時間|시간|小时|小時": 1},
    {"m/s": 1, "m/min": 1 / 60, "ft/min|fpm": 12 * _INCH / 60_000},
    {"1/in|/in|in-1|1/inch": 1},
)
_TWO_MEANINGS = dict.fromkeys(
    ("bhp", "shp", "horsepower", "馬力", "马力", "마력"),
    "It may be metric or imperial: write PS (0.7355 kW) or hp (0.7457 kW)",
)
# Letter case is ignored, so these would pass for their mega- namesakes.
_MILLI = ("mW", "mPa", "mN", "mNm")
_NO_UNIT = ("", "1", "none", "nounit", "dimensionless", "pcs")
_PUNCTUATION = re.compile(r"[\s.·⋅・*^_\[\]()]|-(?!\^?\d)")
_DECIMALS = 1e10


def _key(unit: str) -> str:
    return _PUNCTUATION.sub("", tidy(unit)).casefold()


_TABLES = [
    {_key(spelling): size for spellings, size in kind.items() for spelling in spellings.split("|")}
    for kind in KINDS
]


def is_no_unit(unit: str) -> bool:
    return _key(unit) in _NO_UNIT


def is_unit(text: str) -> bool:
    return _key(text) in _TWO_MEANINGS or any(_key(text) in sizes for sizes in _TABLES)


@lru_cache(maxsize=4096)
def factor(unit: str, wanted: str) -> float | None:
    """Return the factor from `unit` to `wanted`; None if they are not of one kind."""
    source, target = _key(unit), _key(wanted)
    if source == target or source in _NO_UNIT:
        return 1.0
    if (source, target) == ("%", ""):
        return 0.01
    if _PUNCTUATION.sub("", unit) in _MILLI:
        return None
    return next(
        (sizes[source] / sizes[target] for sizes in _TABLES if {source, target} <= sizes.keys()), None
    )


def advice(unit: str, wanted: str) -> str:
    """Return advice on what to write instead of a unit that does not fit."""
    if _key(unit) in _TWO_MEANINGS:
        return _TWO_MEANINGS[_key(unit)]
    return f"Write a number in {', '.join(alternatives(wanted))}" if wanted else "Write a plain number"


def alternatives(unit: str) -> list[str]:
    """Return `unit` and the other units of its kind."""
    kinds = (kind for kind, sizes in zip(KINDS, _TABLES, strict=True) if _key(unit) in sizes)
    return list(dict.fromkeys([unit, *(spellings.partition("|")[0] for spellings in next(kinds, {}))]))


def rounded(value: Any) -> Any:
    """Drop the noise of a conversion from a float or an array, as it could cross a rule's breakpoint."""
    return (value * _DECIMALS + 0.5) // 1 / _DECIMALS
