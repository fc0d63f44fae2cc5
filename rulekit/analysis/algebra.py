"""Proves that two terms are equal, by bringing their difference to a polynomial that is zero.

Whatever is not a sum or product becomes a generator: a variable, a logarithm, the tangent of half an
angle (which makes trigonometry rational), or an irreducible factor under a root or a division.
"""

import math
from collections.abc import Hashable, Mapping
from fractions import Fraction

from rulekit.analysis import polynomials as p
from rulekit.analysis import terms as t
from rulekit.analysis.enclosure import (
    Range,
    always,
    is_not_negative,
    is_not_positive,
    is_not_zero,
)
from rulekit.analysis.polynomials import ONE, Monomial, Polynomial, TooLarge
from rulekit.analysis.terms import PI, TRUE, Term

HALF = Fraction(1, 2)
Factored = tuple[Fraction, Monomial]
_MAX_GENERATORS, _MAX_TERMS, _MAX_PRODUCTS = 150, 5000, 20_000
_MAX_MULTIPLE = 6  # of an angle
_E = t.call("exp", TRUE)


class Algebra:
    """Every step holds wherever the terms have real values, within the `known` ranges."""

    def __init__(self, known: Mapping[Term, Range]) -> None:
        self._known = known
        self._indexes: dict[Hashable, int] = {}
        self._terms: list[Term] = []  # what each generator is
        self._stands_for: dict[int, Polynomial] = {}
        self._signs: dict[int, int] = {}
        self._has_inferred = False  # a sign that intervals did not show
        self._terms_left, self._products_left = _MAX_TERMS, _MAX_PRODUCTS
        self._nonzero: dict[int, bool] = {}
        self._logarithms: dict[int, int] = {}  # of which generator
        self._applied: list[tuple[Hashable, list[Polynomial], int]] = []
        self._done: dict[Term, Polynomial] = {}
        self.used: set[str] = set()  # the kinds of identity that were needed

    def equal(self, left: Term, right: Term) -> bool:
        try:
            if self._is_zero(self.expanded(t.minus(left, right))):
                return True
            if self._has_inferred:  # a root on one side can show the sign of a factor on the other
                self._done.clear()
                return self._is_zero(self.expanded(t.minus(left, right)))
        except (TooLarge, ZeroDivisionError):
            pass
        return False

    def unsigned_part(self, term: Term) -> tuple[int, Monomial]:
        """Return a sign and the factors of unknown sign, whose product has the sign of the term."""
        scale, factors = self._factored(term)
        sign, unknown = (scale > 0) - (scale < 0), list[tuple[int, p.Exponent]]()
        for index, exponent in factors:
            if self._sign(index) and self._is_nonzero(index):
                sign *= self._sign(index) if exponent % 2 == 1 else 1
            else:
                unknown.append((index, ONE if exponent % 2 == 1 else max(exponent, -exponent)))
        return sign, tuple(unknown)

    def factors(self, term: Term) -> tuple[Fraction, list[tuple[Term, p.Exponent]]]:
        """Return a term as a constant and its factors, each with its exponent."""
        scale, factors = self._factored(term)
        return scale, [(self._terms[index], exponent) for index, exponent in factors]

    def expanded(self, term: Term) -> Polynomial:
        if term not in self._done:
            self._done[term] = self._expand(term)
        return self._done[term]

    def _expand(self, term: Term) -> Polynomial:
        match term.op, term.data:
            case "num", value:
                return p.constant(value)
            case "sum", (offset, *factors):
                return p.add(p.constant(offset), *map(p.scaled, map(self.expanded, term.args), factors))
            case "product", exponents:
                return self._multiply(*map(self._whole_power, term.args, exponents))
            case "power", _:
                return self._power(term)
            case "call", "sin" | "cos" | "tan":
                return self._trigonometric(term)
            case "call", "ln" if (factored := self._magnitudes(term.args[0])) is not None:
                self.used.add("logarithms")
                return p.add(*(p.scaled(p.generator(self._logarithm(i)), e) for i, e in factored))
            case "call", "exp":
                return self._raised(((self._generator(_E, _E), ONE),), term.args[0])
            case "call" | "min" | "max" | "solve", _:
                return p.generator(self._application(term))
        return p.generator(self._generator(term, term))

    def _multiply(self, *factors: Polynomial) -> Polynomial:
        result = p.constant(1)
        for factor in factors:
            self._products_left -= len(result) * len(factor)
            if self._products_left < 0:
                raise TooLarge
            result = p.multiply(result, factor)
        return result

    def _generator(self, key: Hashable, term: Term) -> int:
        if key not in self._indexes:
            if len(self._terms) > _MAX_GENERATORS:
                raise TooLarge
            self._indexes[key] = len(self._terms)
            self._terms.append(term)
        return self._indexes[key]

    def _application(self, term: Term) -> int:
        """Return one generator for one function of equal arguments."""
        arguments = [self.expanded(arg) for arg in term.args]
        forms = [arguments]
        if term.op != "call":
            forms.append(
                [p.scaled(arguments[0], -1), arguments[1]] if term.op == "solve" else arguments[::-1]
            )
        for function, others, index in self._applied:
            if function == (term.op, term.data) and any(
                all(self._is_zero(p.add(a, p.scaled(b, -1))) for a, b in zip(form, others, strict=True))
                for form in forms
            ):
                return index
        self._applied.append(((term.op, term.data), arguments, self._generator(term, term)))
        return self._applied[-1][2]

    def _standing_for(self, polynomial: Polynomial) -> int:
        index = self._generator(frozenset(polynomial.items()), self._as_term(polynomial))
        self._stands_for[index] = polynomial
        return index

    def _as_term(self, polynomial: Polynomial) -> Term:
        return t.total(
            (t.product((t.power(self._terms[index], t.number(e)), 1) for index, e in key), value)
            for key, value in polynomial.items()
        )

    def _cleared(self, polynomial: Polynomial) -> tuple[Polynomial, Monomial]:
        """Write a polynomial as a product, in which only roots of the named factors are left inside."""
        outside: Monomial = ()
        for index in sorted(self._stands_for, reverse=True):
            exponents = [dict(key).get(index, 0) for key in polynomial]
            if not any(exponents):
                continue
            least, parts = min(exponents), []
            outside = p.monomial(outside, ((index, least),))
            for (key, value), exponent in zip(polynomial.items(), exponents, strict=True):
                whole = math.floor(exponent - least)
                if whole > 64:
                    raise TooLarge
                rest = {p.monomial(key, ((index, -least - whole),)): value}
                parts.append(self._multiply(rest, *[self._stands_for[index]] * whole))
                self._terms_left -= len(parts[-1])
                if self._terms_left < 0:
                    raise TooLarge
            polynomial = p.add(*parts)
        return polynomial, outside

    def _is_zero(self, polynomial: Polynomial) -> bool:
        return not polynomial or not self._cleared(polynomial)[0]

    def _factored(self, term: Term) -> Factored:
        if term.op != "product":
            return self._factors(self.expanded(term))
        parts = [(self._factored(arg), exponent) for arg, exponent in zip(term.args, term.data, strict=True)]
        scale = math.prod((part[0] ** exponent for part, exponent in parts), start=ONE)
        return scale, p.monomial(*(p.raised(part[1], exponent) for part, exponent in parts))

    def _factors(self, polynomial: Polynomial) -> Factored:
        inside, outside = self._cleared(polynomial)
        if not inside:
            return Fraction(0), ()
        scale, common, factors = p.factorised(inside)
        named = ((self._standing_for(factor), Fraction(count)) for factor, count in factors)
        return scale, p.monomial(outside, common, named)

    def _whole_power(self, term: Term, exponent: int) -> Polynomial:
        if 0 < exponent <= 2:
            return self._multiply(*[self.expanded(term)] * exponent)
        scale, factors = self._factored(term)
        return {p.raised(factors, exponent): scale**exponent} if scale or exponent < 0 else {}

    def _sign(self, index: int) -> int:
        """Return 1 if a generator is never negative, -1 if never positive, and 0 if that is unknown."""
        if index not in self._signs:
            term = self._terms[index]
            rising = always(term, self._known, is_not_negative)
            self._signs[index] = 1 if rising else -always(term, self._known, is_not_positive)
        return self._signs[index]

    def _magnitudes(self, term: Term) -> Monomial | None:
        """Write a term that is not negative as a product of generators that are not."""
        scale, factors = self._factored(term)
        if not scale:
            return None
        unknown = [(index, exponent) for index, exponent in factors if not self._sign(index)]
        known = (self._sign(index) for index, exponent in factors if exponent % 2 == 1 and self._sign(index))
        sign = math.prod(known, start=1 if scale > 0 else -1)
        # Where another factor is 0, the product says nothing of this one's sign.
        if (
            len(unknown) == 1
            and unknown[0][1] % 2 == 1
            and all(self._is_nonzero(index) for index, e in factors if index != unknown[0][0] and e > 0)
        ):
            self._signs[unknown.pop()[0]], sign, self._has_inferred = sign, 1, True
        result = [
            (index if self._sign(index) > 0 else self._positive(p.scaled(p.generator(index), -1)), exponent)
            for index, exponent in factors
            if self._sign(index)
        ]
        if unknown:
            result.append((self._positive({tuple(unknown): Fraction(sign)}), ONE))
        elif sign < 0:
            return None
        for whole, direction in ((abs(scale.numerator), 1), (scale.denominator, -1)):
            primes = p.prime_factors(whole).items()
            result += [(self._positive(p.constant(prime)), Fraction(n * direction)) for prime, n in primes]
        return p.monomial(result)

    def _is_nonzero(self, index: int) -> bool:
        if index not in self._nonzero:
            self._nonzero[index] = always(self._terms[index], self._known, is_not_zero)
        return self._nonzero[index]

    def _positive(self, polynomial: Polynomial) -> int:
        index = self._standing_for(polynomial)
        self._has_inferred |= self._signs.get(index, 1) != 1
        self._signs[index] = 1
        return index

    def _logarithm(self, index: int) -> int:
        result = self._generator(("ln", index), t.call("ln", self._terms[index]))
        self._logarithms[result] = index
        if self._terms[index] is _E:
            self._stands_for[result] = p.constant(1)
        return result

    def _power(self, term: Term) -> Polynomial:
        base, exponent = term.args
        # A negative base has a real power only for a whole exponent.
        fractional = exponent.op == "num" and exponent.data % 1
        if fractional and exponent.data > 0 and self._is_zero(self.expanded(base)):
            return {}
        if fractional or self._is_not_negative(base):
            factors = self._magnitudes(base)
            if factors is not None:
                return self._raised(factors, exponent)
        return p.generator(self._generator(term, term))

    def _is_not_negative(self, term: Term) -> bool:
        if always(term, self._known, is_not_negative):
            return True
        scale, factors = self._factored(term)
        signs = (self._sign(index) for index, exponent in factors if exponent % 2 == 1)
        return scale * math.prod(signs) > 0

    def _raised(self, base: Monomial, exponent: Term) -> Polynomial:
        self.used.add("powers and roots")
        parts = self.expanded(exponent)
        if any(index in self._stands_for for key in parts for index, _ in key):
            parts = self._in_lowest_terms(parts)
        result: list[tuple[int, Fraction]] = []
        for key, scale in parts.items():
            for index, own in base:
                result.append((self._to_the(index, key), own * scale))
        return {p.monomial(result): ONE}

    def _in_lowest_terms(self, polynomial: Polynomial) -> Polynomial:
        """Return a sum over one denominator, so that x^(a/b) and e^(a·ln(x)/b) come out alike."""
        scale, factors = self._factors(polynomial)
        above = {index: int(e) for index, e in factors if index in self._stands_for and e > 0 and e % 1 == 0}
        rest = tuple((index, exponent) for index, exponent in factors if index not in above)
        sums = (self._stands_for[index] for index, count in above.items() for _ in range(count))
        return self._multiply({rest: scale}, *sums)

    def _to_the(self, index: int, exponent: Monomial) -> int:
        """Return the generator of a power: one for both x^ln(y) and y^ln(x), and y's for e^ln(y)."""
        if not exponent:
            return index
        if self._terms[index] is not _E:
            exponent = p.monomial(exponent, ((self._logarithm(index), ONE),))
        if len(exponent) == 1 and exponent[0][1] == 1 and exponent[0][0] in self._logarithms:
            return self._logarithms[exponent[0][0]]
        result = self._generator(("exp", exponent), t.call("exp", self._as_term({exponent: ONE})))
        self._signs[result], self._has_inferred = 1, True
        self._stands_for.setdefault(self._logarithm(result), {exponent: ONE})
        return result

    def _trigonometric(self, term: Term) -> Polynomial:
        self.used.add("trigonometric identities")
        sine, cosine = p.constant(0), p.constant(1)
        for key, multiple in self.expanded(term.args[0]).items():
            for other_sine, other_cosine in self._angles(key, multiple):
                sine, cosine = (
                    p.add(self._multiply(sine, other_cosine), self._multiply(cosine, other_sine)),
                    p.add(
                        self._multiply(cosine, other_cosine), p.scaled(self._multiply(sine, other_sine), -1)
                    ),
                )
        if term.data != "tan":
            return sine if term.data == "sin" else cosine
        scale, factors = self._factors(cosine)
        return self._multiply(sine, {p.raised(factors, -1): 1 / scale})

    def _angles(self, key: Monomial, multiple: Fraction) -> list[tuple[Polynomial, Polynomial]]:
        """Return the sine and cosine of each of the angles that add up to this one."""
        angle = self._as_term({key: ONE})
        has_pi = any(self._terms[index] is PI for index, _ in key)
        unit = Fraction(1, 6) if angle is PI else Fraction(1, 180) if has_pi else ONE
        count = abs(multiple) / unit
        if count % 1 or count > (12 if angle is PI else _MAX_MULTIPLE):
            unit, count = abs(multiple), ONE
        sine, cosine = map(
            self.expanded, _sine_and_cosine(t.total(((angle, unit),))) or self._halved(angle, unit)
        )
        return [(p.scaled(sine, 1 if multiple > 0 else -1), cosine)] * int(count)

    def _halved(self, angle: Term, unit: Fraction) -> tuple[Term, Term]:
        half = t.call("tan", t.total(((angle, unit / 2),)))
        self._done[half] = p.generator(self._generator(half, half))
        square = t.product(((half, 2),))
        divisor = (t.total(((square, 1),), 1), -1)
        return t.product(((t.number(2), 1), (half, 1), divisor)), t.product(
            ((t.minus(TRUE, square), 1), divisor)
        )


def _sine_and_cosine(angle: Term) -> tuple[Term, Term] | None:
    """Return the exact sine and cosine of 30°, or of an inverse function."""
    if angle is t.total(((PI, Fraction(1, 6)),)):
        return t.number(HALF), t.power(t.number(Fraction(3, 4)), t.number(HALF))
    if angle.op != "call" or angle.data not in ("asin", "acos", "atan"):
        return None
    value = angle.args[0]
    square = t.product(((value, 2),))
    if angle.data == "atan":
        cosine = t.power(t.total(((square, 1),), 1), t.number(-HALF))
        return t.product(((value, 1), (cosine, 1))), cosine
    other = t.power(t.minus(TRUE, square), t.number(HALF))
    return (value, other) if angle.data == "asin" else (other, value)
