import math

import numpy
import pytest
import sympy
from hypothesis import given
from hypothesis import strategies as st

from rulekit.formula.parser import parse
from rulekit.formula.symbolic import to_sympy
from rulekit.formula.text import source_text
from rulekit.formula.tree import Binary, Call, FormulaError, Name, Number, Unary
from rulekit.model.compiler import compiled


@pytest.mark.parametrize(
    ("text", "value"),
    [
        ("2 + 3*4", 14),
        ("-2^2", -4),
        ("2^3^2", 512),
        ("2**-1", 0.5),
        ("8/4/2", 1),
        ("8 - 4 - 2", 2),
        ("sin(30) + cos(60) + tan(45)", 2),
        ("acos(0.5)", 60),
        ("inv(20)", 0.0149043839),
        ("sin(deg(pi/6))", 0.5),
        ("min(3, 1, 2) + max(3, 1, 2)", 4),
        ("cbrt(27) + log10(1000) + ln(exp(2)) + floor(1.9) + abs(-1)", 10),
    ],
)
def test_arithmetic(text, value):
    assert compiled(parse(text))() == pytest.approx(value)


def test_the_authors_digits_and_order_are_kept():
    assert source_text(parse("1.20*b*a")) == "1.20*b*a"


def test_sympy_gets_exact_rationals():
    assert to_sympy(parse("0.1 + 0.2")) == sympy.Rational(3, 10)


@pytest.mark.parametrize(
    "text",
    ["", "1 +", "(1", "2 x", "1,5", "a = 1", "open(x)", "__import__('os')", "a.b.c", "sqrt(1, 2)", "9**9**9"],
)
def test_what_is_not_a_formula_is_refused(text):
    with pytest.raises(FormulaError):
        parse(text)


@pytest.mark.parametrize("text", ["sqrt(x - 2)", "1/(x - 1)", "ln(x - 1)", "(x - 2)^0.5", "acos(2*x)", "x/0"])
def test_no_real_value_is_nan_and_never_an_exception(text):
    assert math.isnan(compiled(parse(text))(1.0))


leaves = st.one_of(
    st.sampled_from("abc").map(Name), st.sampled_from(["0.5", "1.20", "3", "7e-2"]).map(Number)
)
trees = st.recursive(
    leaves,
    lambda inner: st.one_of(
        st.builds(Binary, st.sampled_from("+-*/"), inner, inner),
        st.builds(Binary, st.just("^"), inner, st.sampled_from(["2", "0.15"]).map(Number)),
        st.builds(Unary, st.just("-"), inner),
        st.builds(Call, st.sampled_from(["min", "max"]), st.tuples(inner, inner)),
        st.builds(Call, st.sampled_from(["sin", "cos", "abs", "sqrt"]), st.tuples(inner)),
    ),
    max_leaves=8,
)
POINT = {"a": 1.7, "b": 23.0, "c": 0.31}
PLAIN = {"min": min, "max": max, "abs": abs, "sqrt": math.sqrt, "^": math.pow}
PLAIN |= {"sin": lambda x: math.sin(math.radians(x)), "cos": lambda x: math.cos(math.radians(x))}
PLAIN |= {"+": float.__add__, "-": float.__sub__, "*": float.__mul__, "/": float.__truediv__}


def without_sympy(node):
    match node:
        case Number():
            return float(node.text)
        case Name():
            return POINT[node.text]
        case Unary():
            return -without_sympy(node.operand)
        case Binary():
            return PLAIN[node.operator](without_sympy(node.left), without_sympy(node.right))
    return PLAIN[node.function](*map(without_sympy, node.arguments))


@given(trees)
def test_printed_text_parses_back(tree):
    assert parse(source_text(tree)) == tree


@given(trees)
def test_compiled_code_agrees_with_plain_arithmetic_on_floats_and_arrays(tree):
    try:
        expected = pytest.approx(without_sympy(tree), rel=1e-9, abs=1e-9)
    except (ValueError, ZeroDivisionError):
        return
    function = compiled(tree)
    values = [POINT[name.text] for name in function.arguments]
    assert function(*values) == expected
    assert numpy.ravel(function.on_arrays(*(numpy.full(2, value) for value in values)))[0] == expected
