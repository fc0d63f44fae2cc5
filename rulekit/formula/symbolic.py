"""The meaning of a written tree, as a sympy expression with exact rationals."""

import math
import operator
from collections.abc import Callable, Iterator, Sequence
from fractions import Fraction
from typing import Any

import sympy

from rulekit.formula.magnitude import MAX_EXACT_DIGITS
from rulekit.formula.tree import (
    Aggregate,
    Binary,
    Call,
    Comparison,
    Constant,
    Logic,
    Membership,
    Name,
    Node,
    Number,
    Unary,
    Word,
)

Expression = Any  # sympy ships no type information
# sympy takes exact roots of a base's prime factors, which never ends for an exponent of many digits.
_MAX_EXACT_ROOT = 10_000
# Beyond these, sympy's search for an exact form takes time without bound. No rule comes near them.
_MAX_EXACT_NESTING = 2
_MAX_ARGUMENT = 1e15
_FLOAT_DIGITS = 30
_UNREAL = frozenset((sympy.I, sympy.zoo, sympy.oo, -sympy.oo, sympy.nan))
_DEGREE = sympy.pi / 180

_FUNCTIONS: dict[str, Callable[..., Expression]] = {
    "min": lambda *values: sympy.Min(*values, evaluate=False),
    "max": lambda *values: sympy.Max(*values, evaluate=False),
    "abs": sympy.Abs,
    "sqrt": lambda value: _power(value, sympy.S.Half),
    "cbrt": lambda value: _power(value, sympy.Rational(1, 3)),
    "ln": sympy.log,
    "log10": lambda value: sympy.log(value) / sympy.log(10),
    "exp": lambda value: _power(sympy.E, value),
    "floor": sympy.floor,
    "deg": lambda value: value / _DEGREE,
    "rad": lambda value: value * _DEGREE,
    "sin": lambda angle: sympy.sin(angle * _DEGREE),
    "cos": lambda angle: sympy.cos(angle * _DEGREE),
    "tan": lambda angle: sympy.tan(angle * _DEGREE),
    "asin": lambda value: sympy.asin(value) / _DEGREE,
    "acos": lambda value: sympy.acos(value) / _DEGREE,
    "atan": lambda value: sympy.atan(value) / _DEGREE,
    "inv": lambda angle: sympy.tan(angle * _DEGREE) - angle * _DEGREE,
}
_ARITHMETIC = {"+": operator.add, "-": operator.sub, "*": operator.mul, "/": operator.truediv}
_CONSTANTS = {"pi": sympy.pi, "true": sympy.true, "false": sympy.false}


def plain_symbol(name: Name) -> Expression:
    if isinstance(name, Aggregate):
        return sympy.Function(name.mode, real=True)(to_sympy(name.term))
    target = name.target or name.text
    return sympy.Symbol(target if name.mode == "value" else f"{name.mode}({target})", real=True)


def word_symbol(word: str) -> Expression:
    return sympy.Symbol(f"'{word}'", real=True)


def to_sympy(
    node: Node,
    symbol: Callable[[Name], Expression] = plain_symbol,
    word: Callable[[str], Expression] = word_symbol,
) -> Expression:
    """Convert a written tree to a sympy expression.

    `symbol` and `word` say what a name and a choice stand for. A flag is 1 where it is set.
    """

    def truth(item: Node) -> Expression:
        return sympy.Eq(convert(item), 1) if isinstance(item, Name) else convert(item)

    def convert(item: Node) -> Expression:
        match item:
            case Number():
                exact = Fraction(item.text)
                return sympy.Rational(exact.numerator, exact.denominator)
            case Constant():
                return _CONSTANTS[item.name]
            case Name():
                return symbol(item)
            case Word():
                return word(item.text)
            case Unary():
                return -convert(item.operand) if item.operator == "-" else sympy.Not(truth(item.operand))
            case Binary():
                left, right = convert(item.left), convert(item.right)
                return _real(_ARITHMETIC.get(item.operator, _power)(left, right))
            case Call():
                return _called(item.function, [convert(argument) for argument in item.arguments])
            case Comparison():
                return _chain(item.operators, [convert(operand) for operand in item.operands])
            case Membership():
                found = sympy.Or(
                    *(sympy.Eq(convert(item.subject), convert(option)) for option in item.options)
                )
                return sympy.Not(found) if item.negated else found
            case Logic():
                return (sympy.And if item.operator == "and" else sympy.Or)(*map(truth, item.operands))

    return convert(node)


def _chain(operators: Sequence[str], operands: Sequence[Expression]) -> Expression:
    return sympy.And(*map(sympy.Rel, operands, operands[1:], operators))


def _real(expression: Expression) -> Expression:
    """Return NaN for what has no finite real value, before sympy can start on complex analysis."""
    atoms = expression.atoms()
    if not _UNREAL.isdisjoint(atoms):
        return sympy.nan
    if vanishing := [atom for atom in atoms if atom.is_Float and _float(atom) == 0]:
        return _real(expression.xreplace(dict.fromkeys(vanishing, sympy.S.Zero)))
    constants = (factor for factor in sympy.Mul.make_args(expression) if factor.is_number)
    return expression if math.isfinite(math.prod(map(_float, constants))) else sympy.nan


def _float(constant: Expression) -> float:
    try:
        return float(constant.p / constant.q if constant.is_Rational else constant)
    except OverflowError:
        return math.inf
    except (TypeError, ArithmeticError):
        return math.nan


def _nesting(expression: Expression) -> int:
    """Return how deep functions and fractional powers go."""
    counts = expression.is_Function or (expression.is_Pow and not expression.exp.is_Integer)
    return int(counts) + max(map(_nesting, expression.args), default=0)


def _rounded(expression: Expression) -> Expression:
    """Return a deeply nested constant as a float."""
    deep = expression.is_number and _nesting(expression) >= _MAX_EXACT_NESTING
    return expression.evalf(_FLOAT_DIGITS) if deep else expression


def _called(function: str, arguments: Sequence[Expression]) -> Expression:
    if any(argument is sympy.nan for argument in arguments):
        return sympy.nan
    if function in ("min", "max", "deg", "rad"):
        return _FUNCTIONS[function](*arguments)
    argument = _rounded(arguments[0])
    if function in ("sin", "cos", "tan", "inv", "floor"):
        constants = (term for term in sympy.Add.make_args(argument) if term.is_number)
        if not abs(sum(map(_float, constants))) < _MAX_ARGUMENT:
            return argument if function == "floor" else sympy.nan
    if function == "abs" and _nesting(argument) and not argument.is_number:
        return _FUNCTIONS["max"](argument, -argument)  # Abs would seek its real and imaginary parts
    if function == "floor" and _nesting(argument) and not argument.is_number:
        return sympy.floor(argument, evaluate=False)
    return _real(_FUNCTIONS[function](argument))


def _outside_logarithms(expression: Expression) -> Iterator[Expression]:
    """Yield the numbers that can make an expression large."""
    if expression.is_Number:
        yield expression
    for argument in () if expression.func == sympy.log else expression.args:
        yield from _outside_logarithms(argument)


def _power(base: Expression, exponent: Expression) -> Expression:
    """Return a power, in floats where it would be too large.

    Names can cancel and leave a size that the parser did not see. Floats then take over.
    """
    base, exponent = _rounded(base), _rounded(exponent)
    largest = max((abs(_float(part)) for part in _outside_logarithms(exponent)), default=1.0)
    largest = abs(_float(exponent)) if exponent.is_number else largest
    bits = max((max(abs(part.p), part.q).bit_length() for part in base.atoms(sympy.Rational)), default=1)
    tower = any(not factor.as_base_exp()[1].is_number for factor in sympy.Mul.make_args(base))
    if not exponent.is_number and abs(_float(exponent.as_coeff_Add()[0])) > _MAX_ARGUMENT:
        return sympy.nan
    if not largest * bits <= 4 * MAX_EXACT_DIGITS or (tower and not exponent.is_number):
        base, exponent = (sympy.nfloat(side, _FLOAT_DIGITS, exponent=True) for side in (base, exponent))
    elif exponent.is_Rational and exponent.q > _MAX_EXACT_ROOT and base.as_coeff_Mul()[0] != 1:
        exponent = sympy.Float(exponent, _FLOAT_DIGITS)
    return base**exponent
