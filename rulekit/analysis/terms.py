"""Formulas with their cases written in, as shared terms: two that are built alike are one object.

Numbers are exact and angles are radians. A condition is 1 or 0, and `STOP` stands for "no value".
"""

import math
import threading
from collections.abc import Callable, Iterable, Mapping
from fractions import Fraction
from functools import lru_cache
from typing import Any
from weakref import WeakValueDictionary

from rulekit.analysis.enclosure import enclosure
from rulekit.analysis.term_node import UNKNOWN as UNKNOWN
from rulekit.analysis.term_node import Term as Term
from rulekit.model.ties import TIE

_MAX_WHOLE_POWER = 64
_LONG_DENOMINATOR, _SHORT_DENOMINATOR = 10**11, 10**5


_MOST_KEPT = 60_000  # terms that are not in use; cells build the same ones again and again
_TERMS: dict[tuple[str, tuple[Term, ...], Any], Term] = {}
_BUILDING = threading.Lock()
_in_use = 0


def _term(op: str, args: tuple[Term, ...] = (), data: Any = None) -> Term:
    # Hashing a fraction is slow.
    fractions = data if op == "sum" else (data,) if op == "num" else None
    label = tuple([fraction.as_integer_ratio() for fraction in fractions]) if fractions else data
    key = op, args, label
    if found := _TERMS.get(key):
        return found
    with _BUILDING:
        if len(_TERMS) > _MOST_KEPT + 2 * _in_use:
            _drop_unused()
        return _TERMS.setdefault(key, Term(op, args, data, label))


def _drop_unused() -> None:
    global _in_use
    surviving = WeakValueDictionary(_TERMS)
    _TERMS.clear()
    _TERMS.update(surviving)
    _in_use = len(_TERMS)


def number(value: Fraction | int) -> Term:
    return _term("num", (), _fraction(value))


def _fraction(value: Fraction | int) -> Fraction:
    return value if type(value) is Fraction else _whole(value)


_whole = lru_cache(maxsize=256)(Fraction)


@lru_cache(maxsize=16_384)
def variable(name: str) -> Term:
    return _term("var", (), name)


STOP, PI, FALSE, TRUE = _term("stop"), _term("pi"), number(0), number(1)
_ONE = TRUE.data  # arithmetic on fractions is slow, so this one is known by its identity


def linear(term: Term) -> tuple[Fraction, dict[Term, Fraction]]:
    """Return the term as a constant and a coefficient for each other part."""
    if term.op == "num":
        return term.data, {}
    if term.op == "sum":
        return term.data[0], dict(zip(term.args, term.data[1:], strict=True))
    return FALSE.data, {term: _ONE}


def total(parts: Iterable[tuple[Term, Fraction | int]], constant: Fraction | int = 0) -> Term:
    """Return the sum of these terms, each times its coefficient."""
    merged: dict[Term, Fraction] = {}
    for part, factor in parts:
        if part is STOP:
            return STOP
        (offset, inner), is_plain = linear(part), factor == 1
        if offset:
            constant += offset if is_plain else offset * factor
        for term, coefficient in inner.items():
            scaled = (
                coefficient
                if is_plain
                else _fraction(factor)
                if coefficient is _ONE
                else coefficient * factor
            )
            merged[term] = merged[term] + scaled if term in merged else scaled
    args = tuple(sorted((term for term in merged if merged[term]), key=_order))
    if not args:
        return number(constant)
    if len(args) == 1 and not constant and merged[args[0]] == 1:
        return args[0]
    return _term("sum", args, (_fraction(constant), *(merged[term] for term in args)))


@lru_cache(maxsize=4096)
def minus(left: Term, right: Term) -> Term:
    return total(((left, 1), (right, -1)))


@lru_cache(maxsize=4096)
def ratio(above: Term, below: Term) -> Term:
    return product(((above, 1), (below, -1)))


def product(parts: Iterable[tuple[Term, int]]) -> Term:
    """Return the product of these terms, each to its whole power."""
    scale, merged = _ONE, dict[Term, int]()
    for part, exponent in parts:
        if part is STOP or (part is FALSE and exponent < 0):
            return STOP
        if part.op == "num":
            factor = part.data if exponent == 1 else part.data**exponent
            scale = factor if scale is _ONE else scale * factor
            continue
        if part.op == "sum" and len(part.args) == 1 and not part.data[0]:
            scale, part = scale * part.data[1] ** exponent, part.args[0]
        for term, own in zip(part.args, part.data, strict=True) if part.op == "product" else ((part, 1),):
            merged[term] = merged.get(term, 0) + own * exponent
    args = tuple(sorted((term for term in merged if merged[term]), key=_order))
    if not args:
        return number(scale)
    exponents = tuple(merged[term] for term in args)
    whole = args[0] if exponents == (1,) else _term("product", args, exponents)
    return whole if scale is _ONE or scale == 1 else total(((whole, scale),))


def power(base: Term, exponent: Term) -> Term:
    if exponent.op == "num" and exponent.data.denominator == 1 and abs(exponent.data) <= _MAX_WHOLE_POWER:
        return product(((base, int(exponent.data)),))
    if STOP in (base, exponent):
        return STOP
    return TRUE if base is TRUE else _term("power", (base, exponent))


def call(function: str, argument: Term) -> Term:
    """Apply one of sin, cos, tan, asin, acos, atan, ln, exp and floor."""
    if function == "floor" and argument.op == "num":
        return number(math.floor(_tidied(argument.data)))
    if argument is FALSE and function not in ("ln", "acos"):
        return TRUE if function in ("cos", "exp") else FALSE
    return STOP if argument is STOP else _term("call", (argument,), function)


def extreme(which: str, first: Term, second: Term) -> Term:
    """Return the min or the max of two terms."""
    if STOP in (first, second):
        return STOP
    if first.op == second.op == "num":
        return first if (first.data <= second.data) == (which == "min") else second
    return first if first is second else _term(which, tuple(sorted((first, second), key=_order)))


def solution(residual: Term, start: Term) -> Term:
    return STOP if STOP in (residual, start) else _term("solve", (residual, start))


def over_cases(label: str, term: Term, *cases: Term) -> Term:
    """Return a sum or a highest. It is opaque: only its like, with the same term and cases, equals it."""
    return _term("over", (term, *cases), label)


def choose(condition: Term, then: Term, otherwise: Term) -> Term:
    if condition.op in ("num", "stop"):
        return STOP if condition is STOP else then if condition is TRUE else otherwise
    if condition.op == "not":
        return choose(condition.args[0], otherwise, then)
    return then if then is otherwise and not condition.may_stop else _term("if", (condition, then, otherwise))


@lru_cache(maxsize=4096)
def normal_form(term: Term) -> tuple[Term, Fraction, Fraction]:
    """Split a term into scale·form + offset. Multiples of a sum have one form."""
    offset, parts = linear(term)
    scale = next(iter(parts.values()), Fraction(1))
    return total((part, coefficient / scale) for part, coefficient in parts.items()), scale, offset


def compared(left: Term, sign: str, right: Term) -> Term:
    """Write a comparison as `form < x`, `form <= x` or `form == x`, or the negation of one."""
    if sign in (">", ">=", "!="):
        return negation(compared(left, {">": "<=", ">=": "<", "!=": "=="}[sign], right))
    difference = minus(left, right)
    if difference is STOP:
        return STOP
    if not difference.variables and difference.op != "num":
        low, high = enclosure(difference, {})
        difference = number(1 if low > 0 else -1) if low > 0 or high < 0 else difference
    if difference.op == "num":
        return number({"<": difference.data < 0, "<=": difference.data <= 0}.get(sign, difference.data == 0))
    form, scale, offset = normal_form(difference)
    threshold = _tidied(-offset / scale)
    if scale > 0 or sign == "==":
        return _term("test", (form,), (sign, threshold))
    return negation(_term("test", (form,), ("<=" if sign == "<" else "<", threshold)))


def _tidied(threshold: Fraction) -> Fraction:
    """Return the plain fraction that a long decimal ties with, as 0.33333333333333 does with 1/3."""
    if threshold.denominator < _LONG_DENOMINATOR:
        return threshold
    plain = threshold.limit_denominator(_SHORT_DENOMINATOR)
    return plain if abs(plain - threshold) <= abs(threshold) * Fraction(TIE) else threshold


def one_of(subject: Term, options: Iterable[int]) -> Term:
    """Test a choice, which is the place of its word, or a flag, which is 0 or 1."""
    chosen = tuple(sorted(set(options)))
    if subject.op == "var":
        return _term("one_of", (subject,), chosen)
    if subject.op == "num":
        return number(subject.data in chosen)
    if subject.op == "if":
        return choose(subject.args[0], *(one_of(arm, chosen) for arm in subject.args[1:]))
    return subject if chosen == (1,) or subject is STOP else negation(subject)


def negation(condition: Term) -> Term:
    if condition.op in ("num", "stop"):
        return STOP if condition is STOP else number(condition is FALSE)
    return condition.args[0] if condition.op == "not" else _term("not", (condition,))


def joined(which: str, conditions: Iterable[Term]) -> Term:
    """Join conditions by `and` or `or`. One operand can settle it, even where another has no value."""
    settling, neutral = (FALSE, TRUE) if which == "and" else (TRUE, FALSE)
    flat = (operand for item in conditions for operand in (item.args if item.op == which else (item,)))
    args = tuple(dict.fromkeys(operand for operand in flat if operand is not neutral))
    if settling in args:
        return settling
    return neutral if not args else args[0] if len(args) == 1 else _term(which, args)


def _order(term: Term) -> int:
    return term.key


_BUILDERS: dict[str, Callable[[Any, tuple[Term, ...]], Term]] = {
    "sum": lambda data, args: total(zip(args, data[1:], strict=True), data[0]),
    "product": lambda data, args: product(zip(args, data, strict=True)),
    "power": lambda _, args: power(*args),
    "call": lambda data, args: call(data, args[0]),
    "min": lambda _, args: extreme("min", *args),
    "max": lambda _, args: extreme("max", *args),
    "solve": lambda _, args: solution(*args),
    "over": lambda data, args: over_cases(data, *args),
    "if": lambda _, args: choose(*args),
    "test": lambda data, args: compared(args[0], data[0], number(data[1])),
    "one_of": lambda data, args: one_of(args[0], data),
    "not": lambda _, args: negation(args[0]),
    "and": lambda _, args: joined("and", args),
    "or": lambda _, args: joined("or", args),
}


def rebuilt(term: Term, args: tuple[Term, ...]) -> Term:
    return term if args == term.args else _with_args(term, args)


@lru_cache(maxsize=16_384)
def _with_args(term: Term, args: tuple[Term, ...]) -> Term:
    return _BUILDERS[term.op](term.data, args)


def substituted(term: Term, values: Mapping[str, Term]) -> Term:
    used = term.variables.intersection(values)
    return _replaced(term, {variable(name): values[name] for name in used}, used)


def replaced(term: Term, values: Mapping[Term, Term]) -> Term:
    """Return the term with other terms in place of these sub-terms."""
    return _replaced(term, dict(values), None)


def _replaced(term: Term, done: dict[Term, Term], touched: frozenset[str] | None) -> Term:
    if touched is not None and touched.isdisjoint(term.variables):
        return term
    if term not in done:
        done[term] = rebuilt(term, tuple([_replaced(arg, done, touched) for arg in term.args]))
    return done[term]


@lru_cache(maxsize=4096)
def subterms(*roots: Term) -> tuple[Term, ...]:
    """Return each sub-term once, outermost first."""
    seen: dict[Term, None] = {}
    waiting = list(roots[::-1])
    while waiting:
        term = waiting.pop()
        if term not in seen:
            seen[term] = None
            waiting += term.args[::-1]
    return tuple(seen)


def size(*roots: Term) -> int:
    return len(subterms(*roots))


def variables_of(terms: Iterable[Term]) -> list[str]:
    return sorted(frozenset[str]().union(*(term.variables for term in terms)))
