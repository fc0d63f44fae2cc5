"""Compiles a formula once, through sympy and its form, into a function of floats or of numpy arrays."""

import json
import math
from collections.abc import Callable
from decimal import Decimal
from functools import cached_property
from typing import Any

from rulekit.formula.tree import Binary, Call, Constant, Name, Node, Number, Unary, once_for_each_tree
from rulekit.model.code_cache import cached_source
from rulekit.model.functions import FUNCTIONS, ON_FLOATS

Form = list[Any]  # see forms.py, which imports sympy
_MAX_REMEMBERED = 50_000


class CompiledForm:
    """A form, with the functions made from it. Formulas that differ only in their names share one."""

    def __init__(self, form: Form, count: int) -> None:
        self.form, self._count = form, count

    @cached_property
    def on_floats(self) -> Callable[..., float]:
        return function_of(self._count, _source(self.form), ON_FLOATS)

    @cached_property
    def on_arrays(self) -> Callable[..., Any]:
        from rulekit.model.array_functions import ON_ARRAYS  # a single rating does without numpy

        return function_of(self._count, _source(self.form), ON_ARRAYS)


class CompiledFormula:
    def __init__(self, arguments: tuple[Name, ...], code: CompiledForm) -> None:
        self.arguments, self.code = arguments, code

    def __call__(self, *values: float) -> float:
        """Return the value, or NaN where the formula has no finite real value."""
        try:
            result = float(self.code.on_floats(*values))
        except (ArithmeticError, ValueError):
            return math.nan
        return result if math.isfinite(result) else math.nan

    def on_arrays(self, *values: Any) -> Any:
        return self.code.on_arrays(*values)


def operation_source(form: Form, operand: Callable[[Form], str]) -> str:
    """Write the outermost operation of a form as Python. `operand` writes what it works on."""
    operation, *operands = form
    match operation:
        case "argument":
            return f"a{operands[0]:d}"
        case "number":
            return f"({operands[0] / operands[1]!r})"
        case "constant":
            return f"({float(operands[0])!r})"
        case "add":  # subtracting saves a pass over an array
            terms = sorted(operands, key=lambda term: term[0] == "negative")
            signed = (
                f"-{operand(term[1])}" if term[0] == "negative" else f"+{operand(term)}" for term in terms
            )
            return f"({''.join(signed).removeprefix('+')})"
        case "negative":
            return f"(-{operand(operands[0])})"
        case "multiply" | "divide":
            return f"({('*' if operation == 'multiply' else '/').join(map(operand, operands))})"
        case "whole_power":
            return f"whole_power({operand(operands[0])}, {operands[1]:d})"
    is_function = operation in FUNCTIONS or operation == "net"
    return f"{operation}({', '.join(map(operand, operands))})" if is_function else "nan"


def _source(form: Form) -> str:
    return operation_source(form, _source)


def function_of(count: int, source: str, functions: dict[str, Any]) -> Callable[..., Any]:
    """Return the function of a0, a1, ... whose source `operation_source` wrote."""
    parameters = ", ".join([f"a{place}" for place in range(count)])
    function: Callable[..., Any] = eval(f"lambda {parameters}: {source}", {"__builtins__": {}, **functions})
    return function


@once_for_each_tree
def compiled(tree: Node) -> CompiledFormula:
    return _compile(tree)


def compiled_derivative(tree: Node, by: Name) -> CompiledFormula:
    return _compile(tree, by)


def compiled_difference(left: Node, right: Node) -> CompiledFormula:
    """Compile `left - right` so that it is exactly 0 at a tie."""
    return _compile(Binary("-", left, right), tied=True)


_CODES = {"a0": CompiledForm(["argument", 0], 1)}


def _compile(tree: Node, by: Name | None = None, tied: bool = False) -> CompiledFormula:
    places: dict[Name, int] = {}
    key = _shape(tree, places) + (" tied" if tied else "") + (f" by a{places[by]}" if by else "")
    arguments = tuple(places)

    def generate() -> str:
        from rulekit.model.forms import form_of

        return json.dumps(form_of(tree, arguments, by, tied), separators=(",", ":"))

    if key not in _CODES:
        if len(_CODES) > _MAX_REMEMBERED:
            _CODES.clear()
        if isinstance(tree, Number):
            _CODES[key] = CompiledForm(["number", *Decimal(tree.text).as_integer_ratio()], 0)
        else:
            _CODES[key] = CompiledForm(json.loads(cached_source(key, generate)), len(arguments))
    return CompiledFormula(arguments, _CODES[key])


def _shape(node: Node, places: dict[Name, int]) -> str:
    """Write a formula with its names numbered in written order, and note them in `places`."""
    match node:
        case Name():
            return f"a{places.setdefault(node, len(places))}"
        case Binary():
            return f"({_shape(node.left, places)}{node.operator}{_shape(node.right, places)})"
        case Number():
            return node.text
        case Call():
            return f"{node.function}({','.join([_shape(argument, places) for argument in node.arguments])})"
        case Unary("-"):
            return f"(-{_shape(node.operand, places)})"
        case Constant("pi"):
            return "pi"
    raise TypeError(f"not a number: {node}")
