"""What a clause needs and sympy lacks: a choice's words, cases inside a condition, and a root."""

import math
from collections.abc import Callable
from typing import Any

import sympy
from sympy.concrete.expr_with_intlimits import ExprWithIntLimits
from sympy.core.symbol import Str

from rulekit.formula.symbolic import Expression
from rulekit.model.roots import root_near


class Choice(sympy.AtomicExpr):  # type: ignore[misc]
    """One word of a choice. It equals a symbol of its name, and differs from those of the other words."""

    is_commutative = True

    def __new__(cls, word: str, words: tuple[str, ...]) -> "Choice":
        made: Choice = super().__new__(cls)
        made.word, made.words = word, words
        return made

    def __getnewargs__(self) -> tuple[str, tuple[str, ...]]:
        return self.word, self.words

    def _hashable_content(self) -> tuple[str, ...]:
        return self.word, *self.words

    def _eval_Eq(self, other: Expression) -> Expression:  # noqa: N802
        is_word = isinstance(other, Choice | sympy.Symbol | Str) and str(other) in self.words
        return sympy.S(str(other) == self.word) if is_word else None

    def _sympystr(self, printer: Any) -> str:
        return str(self.word)

    def _latex(self, printer: Any) -> str:
        return rf"\text{{{self.word.replace('_', ' ')}}}"

    def _pythoncode(self, printer: Any) -> str:
        return repr(self.word)

    _numpycode = _mpmathcode = _pythoncode


class If(sympy.Function):  # type: ignore[misc]
    """If(condition, then, otherwise). sympy would multiply out a Piecewise that stands inside a condition."""

    is_commutative = True

    @classmethod
    def eval(cls, condition: Expression, then: Expression, otherwise: Expression) -> Expression:
        return then if condition is sympy.true else otherwise if condition is sympy.false else None

    def _eval_subs(self, old: Expression, new: Expression) -> Expression:
        condition = self.args[0]._subs(old, new)
        if condition in (sympy.true, sympy.false):
            return self.args[1 if condition is sympy.true else 2]._subs(old, new)
        return If(condition, *(arm._subs(old, new) for arm in self.args[1:]))

    def _eval_evalf(self, precision: int) -> None:
        return None

    @staticmethod
    def _imp_(condition: bool, then: float, otherwise: float) -> float:
        return then if condition else otherwise


class _Extreme(sympy.Function):  # type: ignore[misc]
    """Waits for numbers. sympy's own tries to order its arguments, which takes minutes on long ones."""

    is_commutative = True

    @classmethod
    def eval(cls, *values: Expression) -> Expression:
        if not all(value.is_number for value in values):
            return None
        return cls._imp_(*values) if all(value.is_comparable for value in values) else sympy.nan

    def fdiff(self, argindex: int = 1) -> Expression:
        return If(sympy.Eq(self, self.args[argindex - 1], evaluate=False), 1, 0)

    def _eval_evalf(self, precision: int) -> None:
        return None


class Min(_Extreme):
    _imp_ = staticmethod(min)


class Max(_Extreme):
    _imp_ = staticmethod(max)


class Highest(ExprWithIntLimits):  # type: ignore[misc]
    """Highest(term, (i, 1, count)) is the greatest term, as Sum is their total."""

    def __new__(cls, term: Expression, limits: Expression) -> "Highest":
        made: Highest = sympy.Expr.__new__(cls, term, sympy.Tuple(*limits))
        made.is_commutative = True
        return made

    def doit(self, **hints: Any) -> Expression:
        index, first, last = self.limits[0]
        if not last.is_Integer:
            return self
        return Max(*(self.function.subs(index, place).doit(**hints) for place in range(first, last + 1)))


class Shared(sympy.AtomicExpr):  # type: ignore[misc]
    """A long expression that is used many times. sympy would walk through it again at every use."""

    is_commutative = True
    is_Atom = False  # noqa: N815

    def __new__(cls, expr: Expression) -> Expression:
        if not expr.free_symbols:
            return expr
        made = super().__new__(cls)
        made.expr, made.symbols, made.last = expr, frozenset(expr.free_symbols), (None, None)
        return made

    def __getnewargs__(self) -> tuple[Expression]:
        return (self.expr,)

    def _hashable_content(self) -> tuple[Expression]:
        return (self.expr,)

    @property
    def free_symbols(self) -> set[Expression]:
        return set(self.symbols)

    def _eval_subs(self, old: Expression, new: Expression) -> Expression:
        return self if old.free_symbols.isdisjoint(self.symbols) else Shared(self.expr._subs(old, new))

    def _xreplace(self, rule: dict[Expression, Expression]) -> tuple[Expression, bool]:
        if self.last[0] != rule:
            self.last: tuple[Any, Any] = dict(rule), Shared(self.expr.xreplace(rule))
        return self.last[1], self.last[1] != self

    def sort_key(self, order: Any = None) -> Any:
        return self.class_key(), (1, (str(hash(self)),)), sympy.S.One.sort_key(), sympy.S.One

    def _eval_derivative(self, symbol: Expression) -> Expression:
        return self.expr.diff(symbol)

    def _sympystr(self, printer: Any) -> str:
        return f"({printer._print(self.expr)})"

    _latex = _sympystr


class Root(sympy.Function):  # type: ignore[misc]
    """Root(function, slope, start) is where a Lambda is zero, as Newton's method finds it from the start."""

    is_commutative = True

    @classmethod
    def eval(cls, function: Expression, slope: Expression, start: Expression) -> Expression:
        if function.free_symbols or start.free_symbols:
            return None
        on_floats = (sympy.lambdify(part.variables, part.expr, "math") for part in (function, slope))
        return sympy.Float(cls._imp_(*on_floats, float(start)))  # type: ignore[call-arg]

    def _eval_evalf(self, precision: int) -> None:
        return None

    @staticmethod
    def _imp_(function: Callable[[float], float], slope: Callable[[float], float], start: float) -> float:
        try:
            return root_near(function, slope, start)
        except (ArithmeticError, ValueError):
            return math.nan
