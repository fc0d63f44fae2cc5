"""The one table of the functions that are left in a formula once sympy has read it. Angles are radians."""

import math
from collections.abc import Callable
from functools import partial
from typing import Any, NamedTuple

from rulekit.model.ties import net, tied_floor

_ANYWHERE = (-math.inf, math.inf)


class Function(NamedTuple):
    in_sympy: str
    on_floats: Callable[..., float]
    in_numpy: str
    domain: tuple[float, float] = _ANYWHERE
    slope: int = 0  # 1 if it never falls, -1 if it never rises


FUNCTIONS = {
    "sin": Function("sin", math.sin, "sin"),
    "cos": Function("cos", math.cos, "cos"),
    "tan": Function("tan", math.tan, "tan"),
    "asin": Function("asin", math.asin, "arcsin", domain=(-1, 1), slope=1),
    "acos": Function("acos", math.acos, "arccos", domain=(-1, 1), slope=-1),
    "atan": Function("atan", math.atan, "arctan", slope=1),
    "ln": Function("log", math.log, "log", domain=(0, math.inf), slope=1),
    "exp": Function("exp", math.exp, "exp", slope=1),
    "floor": Function("floor", partial(tied_floor, floor=math.floor), "floor", slope=1),
    "abs": Function("Abs", abs, "abs"),
    "min": Function("Min", min, "minimum"),
    "max": Function("Max", max, "maximum"),
    "sqrt": Function("sqrt", math.sqrt, "sqrt", domain=(0, math.inf), slope=1),
    "power": Function("Pow", math.pow, "power"),
    # These two occur only in derivatives.
    "sign": Function("sign", partial(math.copysign, 1.0), "sign"),
    "step": Function("Heaviside", lambda value: float(value > 0), "heaviside"),
}
ON_FLOATS: dict[str, Any] = {
    **{name: function.on_floats for name, function in FUNCTIONS.items()},
    "net": net,
    "whole_power": pow,
    "nan": math.nan,
}
