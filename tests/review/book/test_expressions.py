"""From typeset equations to the formula language."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from rulekit.formula.text import source_text
from rulekit.review.book.maths.expressions import Unreadable, expression_of
from rulekit.review.book.maths.joining import Notation, joined, with_numbers
from rulekit.review.book.maths.latex import latex_marks


def read(latex, symbols=("HB",)):
    return source_text(expression_of(joined(with_numbers(latex_marks(latex)), Notation(frozenset(symbols)))))


@pytest.mark.parametrize(
    ("latex", "formula"),
    [
        (r"0,5 a b_{1} - 2{,}25 HB", "0.5*a*b_1 - 2.25*HB"),
        (r"1,674 - 0,529 x", "1.674 - 0.529*x"),
        (r"206\,000 + 0 . 0 1 9", "206000 + 0.019"),
        (r"\cos^2\beta \tan\alpha_{t}", "cos(beta)^2*tan(alpha_t)"),
        (r"cos²β · x", "cos(beta)^2*x"),
        (r"\text{inv}\alpha + i n v \beta", "inv(alpha) + inv(beta)"),
        (r"\sqrt[3]{\frac{a}{b}} \sqrt[6]{c}", "cbrt(a/b)*c^(1/6)"),
        (r"\left| a - |b| \right| c", "abs(a - abs(b))*c"),
        (r"\underline{\rho'} d^2_{a1} Y_{\delta_{rel T}}", "rho_prime*d_a1^2*Y_deltarelT"),
        (r"\max(a; 1,5) + \cos 30^\circ - 10^{-3}", "max(a, 1.5) + cos(30) - 10^(-3)"),
        (r"\tan a / \cos b", "tan(a)/cos(b)"),
        (r"2\thinspace a", "2*a"),
        (r"x^23", "x^2*3"),
    ],
)
def test_equations_are_read_as_typeset(latex, formula):
    assert read(latex) == formula


@pytest.mark.parametrize(
    "latex",
    [
        "a/bc", r"a/b \cdot c", "a/b/c", r"1/2\pi", r"\cos 2\beta \cdot x", r"\cos\beta x", r"\cos\beta/2",
        r"\cos\beta^2", r"\cos^{-1} x", r"\ln a/b", r"\log x", "1,000 x", "0,5 + 1.000",
        r"2\frac{1}{2}", "x 2", "√ab", r"\frac{a}{b}^2", r"\max(1,2)", "1.2.3",
    ],
)  # fmt: skip
def test_what_can_be_read_in_two_ways_is_refused(latex):
    with pytest.raises(Unreadable, match="two ways"):
        read(latex)


def test_capitals_that_are_also_a_product_are_refused():
    with pytest.raises(Unreadable, match="one symbol or a product"):
        read("HB", ("HB", "H", "B"))


@pytest.mark.parametrize(
    "latex",
    [r"\input{/etc/hosts}", r"\def\a{\a}\a", r"\bar{x}", "{" * 5000, "(" * 300 + "x", "a+" * 20_000, "a = b"],
)
def test_what_is_not_arithmetic_is_refused(latex):
    with pytest.raises(Unreadable):
        read(latex)


PIECES = [
    *"a2,.{}^_()|/-[]&°′",
    *[r"\frac", r"\sqrt", r"\cos", r"\left", r"\text", r"\\", r"\begin{cases}", r"\end{cases}"],
]


@settings(max_examples=300, derandomize=True, deadline=None)
@given(st.lists(st.sampled_from(PIECES), max_size=10))
def test_any_latex_gives_a_formula_or_a_reason(pieces):
    try:
        outcome = read(" ".join(pieces))
    except Unreadable as error:
        outcome = str(error)
    assert outcome
