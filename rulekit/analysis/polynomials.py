"""Sums of products of numbered generators, with exact coefficients and exponents."""

import math
from collections.abc import Collection, Iterable, Mapping
from fractions import Fraction
from functools import lru_cache

Exponent = Fraction | int  # whole ones as int, which is much quicker to hash
Monomial = tuple[tuple[int, Exponent], ...]  # (generator, exponent), by generator
Polynomial = dict[Monomial, Fraction]
ONE = Fraction(1)
_UNITY: Polynomial = {(): ONE}
_MAX_PRODUCTS = 6000
_MAX_FACTORED_TERMS, _MAX_FACTORED_DEGREE, _MAX_FACTORED_GENERATORS = 120, 24, 10
_MAX_DENSE_TERMS = 2000  # sympy factors with every power of every generator laid out


class TooLarge(Exception):
    """The algebra would take more than its share of work."""


def constant(value: Fraction | int) -> Polynomial:
    return {(): Fraction(value)} if value else {}


def generator(index: int, exponent: Exponent = 1) -> Polynomial:
    return {((index, exponent),) if exponent else (): ONE}


def monomial(*factors: Iterable[tuple[int, Exponent]]) -> Monomial:
    merged: dict[int, Exponent] = {}
    for factor in factors:
        for index, exponent in factor:
            merged[index] = merged[index] + exponent if index in merged else exponent
    return tuple(
        sorted([(index, e.numerator if e.denominator == 1 else e) for index, e in merged.items() if e])
    )


def raised(factors: Monomial, exponent: Fraction | int) -> Monomial:
    return monomial((index, own * exponent) for index, own in factors)


def add(*parts: Polynomial) -> Polynomial:
    result: Polynomial = {}
    for part in parts:
        for key, value in part.items():
            result[key] = result[key] + value if key in result else value
    return {key: value for key, value in result.items() if value}


def scaled(polynomial: Polynomial, factor: Fraction | int) -> Polynomial:
    return {key: value * factor for key, value in polynomial.items()} if factor else {}


def multiply(first: Polynomial, second: Polynomial) -> Polynomial:
    if len(first) * len(second) > _MAX_PRODUCTS:
        raise TooLarge
    if first == _UNITY:
        return add(second)
    # In whole numbers over one denominator, as each sum or product of fractions is slow.
    (ours, our_scale), (theirs, their_scale) = _in_whole_numbers(first), _in_whole_numbers(second)
    sums: dict[Monomial, int] = {}
    for a, x in ours:
        for b, y in theirs:
            key = _times(a, b)
            sums[key] = sums.get(key, 0) + x * y
    return {key: Fraction(value, our_scale * their_scale) for key, value in sums.items() if value}


def _in_whole_numbers(polynomial: Polynomial) -> tuple[list[tuple[Monomial, int]], int]:
    scale = math.lcm(*[value.denominator for value in polynomial.values()])
    return [(key, value.numerator * (scale // value.denominator)) for key, value in polynomial.items()], scale


def _times(first: Monomial, second: Monomial) -> Monomial:
    if not (first and second) or first[-1][0] < second[0][0]:
        return first + second
    return second + first if second[-1][0] < first[0][0] else monomial(first, second)


def least_exponents(polynomial: Polynomial) -> Monomial:
    """Return the monomial that divides every term."""
    rows = [dict(key) for key in polynomial]
    used = sorted({index for row in rows for index in row})
    return monomial((index, min(row.get(index, 0) for row in rows)) for index in used)


def factorised(polynomial: Polynomial) -> tuple[Fraction, Monomial, list[tuple[Polynomial, int]]]:
    """Return a constant, a monomial, and factors that each start with a coefficient of 1."""
    common = least_exponents(polynomial)
    rest = multiply(polynomial, {raised(common, -1): ONE})
    lead = rest[max(rest)]
    if len(rest) == 1:
        return lead, common, []
    scale, factors = _irreducible(tuple(scaled(rest, 1 / lead).items()))
    for factor, count in factors:
        scale *= factor[max(factor)] ** count
    return (
        lead * scale,
        common,
        [(scaled(factor, 1 / factor[max(factor)]), count) for factor, count in factors],
    )


@lru_cache(maxsize=512)
def _irreducible(
    terms: tuple[tuple[Monomial, Fraction], ...],
) -> tuple[Fraction, list[tuple[Polynomial, int]]]:
    polynomial = dict(terms)
    steps: dict[int, int] = {}  # a root of a generator counts as a generator
    for key in polynomial:
        for index, exponent in key:
            steps[index] = math.lcm(steps.get(index, 1), exponent.denominator)
    rows = {_exponents(dict(key), steps): value for key, value in polynomial.items()}
    degree = max(map(sum, rows))
    too_large = len(rows) > _MAX_FACTORED_TERMS or len(steps) > _MAX_FACTORED_GENERATORS
    too_large |= math.prod(max(column) + 1 for column in zip(*rows, strict=True)) > _MAX_DENSE_TERMS
    if _is_plainly_irreducible(rows) or degree > _MAX_FACTORED_DEGREE or too_large:
        return ONE, [(polynomial, 1)]
    from sympy import QQ, ring

    domain = ring([f"g{index}" for index in steps], QQ)[0]
    scale, factors = domain({key: QQ(c.numerator, c.denominator) for key, c in rows.items()}).factor_list()
    result = []
    for factor, count in factors:
        written = {
            monomial(
                (index, Fraction(e, steps[index])) for index, e in zip(steps, key, strict=True)
            ): Fraction(int(c.numerator), int(c.denominator))
            for key, c in factor.terms()
        }
        result.append((written, count))
    return Fraction(int(scale.numerator), int(scale.denominator)), result


def _is_plainly_irreducible(rows: Collection[tuple[int, ...]]) -> bool:
    """Recognise A·g + B, where A or B is one term and no generator divides them all."""
    columns = (column for column in zip(*rows, strict=True) if max(column) == 1)
    return any(sum(column) in (1, len(rows) - 1) for column in columns)


def _exponents(key: Mapping[int, Exponent], steps: Mapping[int, int]) -> tuple[int, ...]:
    return tuple(int(key.get(index, 0) * step) for index, step in steps.items())


def prime_factors(value: int) -> dict[int, int]:
    """Factorise a whole number. What trial division leaves over counts as one prime."""
    found: dict[int, int] = {}
    for prime in range(2, 1000):
        if prime > value:
            break
        while value % prime == 0:
            found[prime], value = found.get(prime, 0) + 1, value // prime
    return found | ({value: 1} if value > 1 else {})
