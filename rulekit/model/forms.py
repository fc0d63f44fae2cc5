"""Writes a formula's sympy expression as its form: plain lists, which can be kept and read without sympy.

    ["argument", place]            ["number", numerator, denominator]      ["pi"]      ["nan"]
    ["constant", float, form]      ["whole_power", form, exponent]
    [operation, form, ...]         add, negative, multiply, divide, net (a sum that can tie), or a function

No text of the formula reaches the form.
"""

import math
from collections.abc import Callable, Sequence
from typing import Any

import sympy

from rulekit.formula.symbolic import Expression, to_sympy
from rulekit.formula.tree import Name, Node
from rulekit.model.functions import FUNCTIONS

Form = list[Any]
_NAMES = {getattr(sympy, function.in_sympy): name for name, function in FUNCTIONS.items()}
_EXACT_IN_A_FLOAT = 2**53
_MAX_EXACT_BITS = 1000


def form_of(tree: Node, arguments: Sequence[Name], by: Name | None = None, tied: bool = False) -> Form:
    """Return the form of a formula, or of its derivative `by` a name. `tied`: only its sign is asked for."""
    symbols = {name: sympy.Symbol(f"a{place}", real=True) for place, name in enumerate(arguments)}
    try:
        expression = to_sympy(tree, symbols.__getitem__)
        if by is not None:
            expression = expression.diff(symbols[by])
        return _tied(expression) if tied else _form(expression)
    except (TypeError, ValueError):  # sympy's word for a formula with no real value, such as max(1/0, 1)
        return ["nan"]


def _tied(expression: Expression) -> Form:
    """Return a form that is exactly 0 at a tie. A product is 0 where one of its factors is."""
    if expression.is_Rational:
        return _form(expression)
    if expression.is_Add:
        return ["net", *map(_form, expression.args)]
    if expression.is_Mul:
        return _product(expression, _tied)
    if expression.is_Pow and expression.exp.is_Rational and expression.exp > 0:
        return _power(_tied(expression.base), expression.exp)
    if expression.func in (sympy.Abs, sympy.Min, sympy.Max):
        return [_NAMES[expression.func], *map(_tied, expression.args)]
    return _form(expression) if expression.is_number else ["net", _form(expression)]


def _form(expression: Expression) -> Form:
    if expression.is_Symbol:
        return ["argument", int(expression.name[1:])]
    if not expression.is_number:
        return _operation(expression)
    if expression.is_Rational and max(abs(expression.p), expression.q).bit_length() < _MAX_EXACT_BITS:
        return ["number", int(expression.p), int(expression.q)]
    rounded = expression.evalf(20)
    value = float(rounded) if rounded.is_Number else math.nan
    if not math.isfinite(value):
        return ["nan"]
    if expression.is_Number:
        return ["number", *value.as_integer_ratio()]
    return ["constant", value, _operation(expression)]


def _operation(expression: Expression) -> Form:
    if expression is sympy.pi:
        return ["pi"]
    if expression is sympy.E:
        return ["exp", ["number", 1, 1]]
    if expression.is_Add:
        return ["add", *map(_form, expression.args)]
    if expression.is_Mul and expression.is_number:
        return ["multiply", *map(_form, expression.args)]
    if expression.is_Mul or _is_divisor(expression):
        return _product(expression, _form)
    if expression.is_Pow:
        return _power(_form(expression.base), expression.exp)
    if expression.func == sympy.cot:
        return ["divide", ["number", 1, 1], ["tan", _form(expression.args[0])]]
    if expression.func == sympy.Heaviside:
        return ["step", _form(expression.args[0])]
    if expression.func in _NAMES:
        return [_NAMES[expression.func], *map(_form, expression.args)]
    return ["nan"]  # a function of complex numbers, which only a formula with no real value leads to


def _is_divisor(factor: Expression) -> bool:
    return bool(factor.is_Pow and factor.exp.is_Rational and factor.exp.p < 0)


def _product(expression: Expression, written: Callable[[Expression], Form]) -> Form:
    """Divide where the formula does, so that 3/10 comes out as 0.3."""
    factors = sympy.Mul.make_args(expression)
    constant = sympy.Mul(*(factor for factor in factors if factor.is_number and expression.is_Mul))
    is_negative = constant.is_Rational and constant.p < 0
    parts = [-constant if is_negative else constant, sympy.S.One]
    if constant.is_Rational and max(abs(constant.p), constant.q) < _EXACT_IN_A_FLOAT:
        parts = [sympy.Integer(abs(constant.p)), sympy.Integer(constant.q)]
    above, below = ([] if part == 1 else [_form(part)] for part in parts)
    for factor in (factor for factor in factors if not (factor.is_number and expression.is_Mul)):
        if _is_divisor(factor):
            below.append(_power(_form(factor.base), -factor.exp))
        else:
            above.append(written(factor))
    top, bottom = (
        ["multiply", *side] if len(side) > 1 else side[0] if side else ["number", 1, 1]
        for side in (above, below)
    )
    result = ["divide", top, bottom] if below else top
    return ["negative", result] if is_negative else result


def _power(base: Form, exponent: Expression) -> Form:
    if exponent == sympy.S.Half:
        return ["sqrt", base]
    if exponent.is_Integer and exponent < _EXACT_IN_A_FLOAT:
        return base if exponent == 1 else ["whole_power", base, int(exponent)]
    return ["power", base, _form(exponent)]
