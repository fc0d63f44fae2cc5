"""Units as products of named units, for checking formulas."""

import math
import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from fractions import Fraction

_PREFIXES = {"": 1.0, "G": 1e9, "M": 1e6, "k": 1e3, "c": 1e-2, "m": 1e-3, "µ": 1e-6, "μ": 1e-6, "u": 1e-6}
_FORCE, _STRESS = {"kg": 1, "m": 1, "s": -2}, {"kg": 1, "m": -1, "s": -2}
_ENERGY, _POWER = {"kg": 1, "m": 2, "s": -2}, {"kg": 1, "m": 2, "s": -3}
_Known = tuple[float, Mapping[str, int]]
_SI: dict[str, _Known] = {
    "m": (1, {"m": 1}), "g": (1e-3, {"kg": 1}), "s": (1, {"s": 1}), "Hz": (1, {"s": -1}), "A": (1, {"A": 1}),
    "N": (1, _FORCE), "Pa": (1, _STRESS), "J": (1, _ENERGY), "Nm": (1, _ENERGY), "W": (1, _POWER),
    "V": (1, {**_POWER, "A": -1}), "l": (1e-3, {"m": 3}),
}  # fmt: skip
_KNOWN: dict[str, _Known] = {
    **{mark + name: (size * by, of) for name, (size, of) in _SI.items() for mark, by in _PREFIXES.items()},
    "in": (0.0254, {"m": 1}), "ft": (0.3048, {"m": 1}), "t": (1e3, {"kg": 1}), "min": (60, {"s": 1}),
    "h": (3600, {"s": 1}), "rpm": (1 / 60, {"s": -1}), "kn": (1852 / 3600, {"m": 1, "s": -1}),
    "kgf": (9.80665, _FORCE), "bar": (1e5, _STRESS), "K": (1, {"K": 1}), "°C": (1, {"K": 1}),
    "rad": (1, {}), "°": (math.pi / 180, {}), "deg": (math.pi / 180, {}), "%": (0.01, {}),
    **{scale: (1, {scale: 1}) for scale in ("HB", "HV", "HRC")},
}  # fmt: skip
_TOKEN = re.compile(r"\^-?\d+|[²³√()/]|1|[^\s\d²³√()/·*.^]+|[^\s·*.]")
_RAISED = {1: "", 2: "²", 3: "³"}


@dataclass(frozen=True)
class Unit:
    powers: Mapping[str, Fraction] = field(default_factory=dict)
    is_exact: bool = True  # false once a number has come in, which may convert between units of one kind

    def __mul__(self, other: "Unit") -> "Unit":
        every = dict.fromkeys((*self.powers, *other.powers))
        powers = {name: self.powers.get(name, Fraction()) + other.powers.get(name, 0) for name in every}
        return Unit(
            {name: power for name, power in powers.items() if power}, self.is_exact and other.is_exact
        )

    def __pow__(self, exponent: Fraction | int) -> "Unit":
        return Unit(
            {name: power * exponent for name, power in self.powers.items() if exponent}, self.is_exact
        )

    @property
    def dimensions(self) -> dict[str, Fraction]:
        found: dict[str, Fraction] = {}
        for name, power in self.powers.items():
            for base, times in _KNOWN[name][1].items():
                found[base] = found.get(base, Fraction()) + power * times
        return {base: power for base, power in found.items() if power}

    def fits(self, other: "Unit") -> bool:
        ratio = self * other**-1
        size = sum(math.log(_KNOWN[name][0]) * power for name, power in ratio.powers.items())
        return not ratio.dimensions and (not ratio.is_exact or abs(size) < 1e-9)

    def __str__(self) -> str:
        above, below = (
            [_raised(name, sign * power) for name, power in self.powers.items() if sign * power > 0]
            for sign in (1, -1)
        )
        if not below:
            return "·".join(above) or "no unit"
        return f"{'·'.join(above) or '1'}/{below[0] if len(below) == 1 else '(' + '·'.join(below) + ')'}"


def _raised(name: str, power: Fraction) -> str:
    return name + _RAISED[int(power)] if power in _RAISED else f"{name}^{float(power):.3g}"


def read_unit(text: str) -> Unit | None:
    """Read a unit, or return None for an unknown one, of which nothing can then be said."""
    tokens = _TOKEN.findall(text)[::-1]
    try:
        unit = _product(tokens)
    except (KeyError, IndexError, RecursionError):
        return None
    return None if tokens else unit


def _product(tokens: list[str]) -> Unit:
    unit, sign = Unit(), 1
    while tokens and tokens[-1] != ")":
        if tokens[-1] == "/":
            tokens.pop()
            sign = -1
        unit *= _factor(tokens) ** sign
    return unit


def _factor(tokens: list[str]) -> Unit:
    token = tokens.pop()
    if token == "√":
        return _factor(tokens) ** Fraction(1, 2)
    if token == "(":
        unit = _product(tokens)
        tokens.pop()
    elif token == "1":
        unit = Unit()
    elif token in _KNOWN:
        unit = Unit({token: Fraction(1)})
    else:
        raise KeyError(token)
    if tokens and (tokens[-1] in "²³" or re.fullmatch(r"\^-?\d+|[2-9]", tokens[-1])):
        return unit ** int(tokens.pop().lstrip("^").replace("²", "2").replace("³", "3"))
    return unit
