"""What is proved equal, and what must never be."""

import math

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from rulekit.analysis.algebra import Algebra
from rulekit.analysis.enclosure import enclosure
from rulekit.analysis.terms import STOP, variable
from rulekit.analysis.translation import to_term
from rulekit.formula.parser import parse
from tests.compare.pairs import clause, compared, row_of

EQUAL = [
    ("(x + y)^2", "x^2 + 2*x*y + y^2", "algebra"),
    ("1/x + 1/y", "(x + y)/(x*y)", "algebra"),
    ("(x^2 - 1)/(x + 1)", "x - 1", "algebra"),
    ("ln(x*y^2)", "ln(x) + 2*ln(y)", "logarithms"),
    ("log10(100*x)", "2 + ln(x)/ln(10)", "logarithms"),
    ("x^0.3*y^0.3", "(x*y)^0.3", "powers and roots"),
    ("x^y", "exp(y*ln(x))", "powers and roots"),
    ("(x + t^2 - t)^y", "exp(y*ln(x + t^2 - t))", "powers and roots"),
    ("sqrt(x/y)", "sqrt(x*y)/y", "powers and roots"),
    ("1/(sqrt(x + 1) + sqrt(x))", "sqrt(x + 1) - sqrt(x)", "powers and roots"),
    ("sin(2*phi)", "2*sin(phi)*cos(phi)", "trigonometric"),
    ("1 + tan(phi)^2", "1/cos(phi)^2", "trigonometric"),
    ("cos(atan(x))", "1/sqrt(1 + x^2)", "rearranging"),  # sympy reads the two alike
    ("cos(2*atan(x))", "(1 - x^2)/(1 + x^2)", "trigonometric"),
    ("sin(phi + 30)", "sqrt(3)/2*sin(phi) + cos(phi)/2", "trigonometric"),
    ("min(x, 30)", [("x < 30", "x"), "30"], "case by case"),
    ("abs(t - 20)", [("t >= 20", "t - 20"), "20 - t"], "case by case"),
    ("max(x, y)", "(x + y + abs(x - y))/2", "case by case"),
    ("sqrt(t^2)", "abs(t)", "rearranging"),
    ("sqrt(x*t^2 + t^2)", "abs(t)*sqrt(x + 1)", "case by case"),
    (
        "max(0.8, min(1, 1.05 - 0.01*x))",
        [("x <= 5", "1"), ("x < 25", "1.05 - x/100"), "0.8"],
        "case by case",
    ),
    ([("x/y < 2", "1"), "2"], [("x >= 2*y", "2"), "1"], "case by case"),
    ([("n < 4", "1"), "2"], [("n <= 3", "1"), "2"], "case by case"),
    ([("duty != light", "2"), "1"], [("duty == light", "1"), ("duty == rare", "2"), "2"], "proved"),
]
# Each is one careless step from an identity.
UNEQUAL = [
    ("sqrt(t^2)", "t"),
    ("(t^2)^1.5", "t^3"),
    ("sqrt(t^2*x)", "t*sqrt(x)"),
    ("sqrt((x - 1.001)^2)", "x - 1.001"),
    ("asin(sin(2*phi))", "2*phi"),
    ("sqrt(1 - sin(2*phi)^2)", "cos(2*phi)"),
    ("ln(x + y)", "ln(x) + ln(y)"),
    ("x^(y^2)", "(x^y)^2"),
    ("floor(x + y)", "floor(x) + floor(y)"),
    ("x*pi", "x*3.1415927"),
    ("x^(1/3)", "x^0.333333"),
    ("sqrt(w*t) + sqrt(t^2)", "sqrt(w*t) + t"),
    ("t^min(n, 3)", "sqrt(t^2)^min(n, 3)"),
    ([("x < 30", "1"), "2"], [("x <= 30", "1"), "2"]),
    ([("t/x < 2", "1"), "2"], [("x/t > 0.5", "1"), "2"]),
    ([("x + y == 30", "1"), "2"], "2"),
    ([("sqrt(t) < 5 or t < 0", "1"), "2"], [("t < -49.9", "7"), ("t < 25", "1"), "2"]),
    ([("x/w > 2 or w == 0", "1"), "2"], [("w == 0 and 7 < y < 7.001", "7"), ("x > 2*w", "1"), "2"]),
    (
        [("sqrt(t) < 5 or sqrt(-t) > 0", "1"), "2"],
        [("sqrt(t) < 5 or sqrt(-t) > 0", "1 + max(0, 0.001 - abs(t + 7))"), "2"],
    ),
]


@pytest.mark.parametrize(("left", "right", "method"), EQUAL)
def test_an_identity_is_proved_and_its_method_named(left, right, method, tmp_path):
    row = row_of(tmp_path, left, right)
    assert (row.verdict, row.witness) == ("equivalent", None)
    assert method in row.method


@pytest.mark.parametrize(("left", "right"), UNEQUAL[:-1])
def test_a_near_identity_has_a_witness(left, right, tmp_path):
    assert row_of(tmp_path, left, right).verdict == "differs"


def test_where_a_condition_has_no_value_is_not_passed_over(tmp_path):
    assert row_of(tmp_path, *UNEQUAL[-1]).verdict in ("differs", "undecided")


def test_notation_and_trailing_zeros_leave_a_clause_identical(tmp_path):
    left = [clause("own", "1.20*x"), clause("q", "own + y")]
    right = [clause("other", "1.2*x"), clause("q", "other + y")]
    assert compared(tmp_path, left, right)["q"].verdict == "identical"


def test_sampling_never_proves(tmp_path):
    """True, by Hermite's identity, but beyond the prover."""
    row = row_of(tmp_path, "floor(2*x)", "floor(x) + floor(x + 0.5)")
    assert row.verdict == "undecided"
    assert "points, which proves nothing" in row.method


def test_a_difference_below_rounding_is_not_proved_away(tmp_path):
    assert not row_of(tmp_path, "x", "1.00000000000000001*x").verdict.is_same


CANCELLING = [
    ("sqrt(t^2 - 2*t + 1)", "abs(t - 1)"),
    ("1000*sqrt(t^2 - 0.2*t + 0.01)", "1000*abs(t - 0.1)"),
    ("sqrt(x^2 - 14.6*x + 53.29)", [("x < 7.3", "7.3 - x"), "x - 7.3"]),
    ("(x + 1e13)^2 - 1e26 - 2e13*x", "x^2"),
    ("acos(cos(w/1e6))*1e6", "w"),
]


@pytest.mark.parametrize(("left", "right"), CANCELLING)
def test_rounding_is_never_a_witness(left, right, tmp_path):
    row = row_of(tmp_path, left, right)
    assert row.verdict in ("equivalent", "undecided")
    assert not (row.differences or row.gaps or row.extremes)


def test_a_difference_is_found_beside_rounding(tmp_path):
    (difference,) = row_of(tmp_path, "sqrt(t^2 - 2*t + 1) + 1", "1.01*abs(t - 1) + 1.01").differences
    assert difference.size == pytest.approx(0.01, rel=1e-3)


def test_a_proof_says_that_it_holds_within_the_declared_ranges(tmp_path):
    row = row_of(tmp_path, "x", "min(x, 150)")
    assert row.verdict == "equivalent"
    assert "outside the declared ranges" in row.method
    assert row.beyond[0].witness.inputs["x"] > 150


def test_a_clause_with_another_limit_is_not_identical(tmp_path):
    limit = {"require": "x < 50", "then": "reject", "message": "Too far."}
    row = compared(tmp_path, [clause("q", "2*x")], [clause("q", "2*x", limits=[limit])])["q"]
    assert row.verdict == "equivalent"
    assert "limits differ" in row.method


RANGES = {"a": (0.5, 4.0), "b": (0.0, 3.0), "c": (-3.0, 3.0)}
POINTS = [
    dict(zip(RANGES, values, strict=True))
    for values in ((0.5, 0, -3), (4, 3, 3), (1.3, 0.4, -0.7), (2.9, 0, -1.1), (0.8, 2, 0.3), (3, 1, -2))
]
_IN_DEGREES = {f.__name__: lambda x, f=f: f(math.radians(x)) for f in (math.sin, math.cos, math.tan)}
PYTHON = _IN_DEGREES | {"sqrt": math.sqrt, "ln": math.log, "exp": math.exp, "abs": abs, "min": min}
# Laws that hold for positive numbers or small angles, and mostly for no others.
LAWS = [
    ("sqrt(P^2)", "P"),
    ("sqrt(P^2*Q)", "P*sqrt(Q)"),
    ("sqrt(P*Q)*sqrt(P/Q)", "P"),
    ("sqrt(P^2*Q^2)", "P*Q"),
    ("sqrt(P*Q) + sqrt(Q^2)", "sqrt(P*Q) + Q"),
    ("(P^2)^Q", "P^(2*Q)"),
    ("(P^2)^(Q^2/2)", "P^(Q^2)"),
    ("exp(ln(P^2)/2)", "P"),
    ("ln(P*Q)", "ln(P) + ln(Q)"),
    ("sqrt(1 - sin(40*P)^2)", "cos(40*P)"),
    ("sqrt(1 + tan(40*P)^2)", "1/cos(40*P)"),
    ("sin(20*P + 20*Q)", "sin(20*P)*cos(20*Q) + cos(20*P)*sin(20*Q)"),
    ("(P + Q)^2", "P^2 + Q^2"),
    ("(P^2 - Q^2)/(P - Q)", "P + Q"),
]
FORMS = ["({} + {})", "({} - {})", "({}*{})", "({}/{})", "sqrt({})", "min({}, {})", "abs({})", "(-{})"]
formulas = st.recursive(
    st.sampled_from([*RANGES, "2"]),
    lambda inner: st.builds(str.format, st.sampled_from(FORMS), inner, inner),
    max_leaves=4,
)


def by_python(text, point):
    try:
        value = eval(text.replace("^", "**"), PYTHON, point)
    except (ArithmeticError, ValueError, TypeError):
        return None
    return value if isinstance(value, float | int) and abs(value) < 1e6 else None


def term(text):
    return to_term(parse(text), lambda name: variable(name.text), lambda _: ())


def test_no_proof_is_given_for_formulas_that_python_finds_different():
    known, seen = {variable(name): ends for name, ends in RANGES.items()}, set()

    @settings(max_examples=500)
    @given(st.sampled_from(LAWS), formulas, formulas)
    def check(law, p, q):
        left, right = (side.replace("P", p).replace("Q", q) for side in law)
        pairs = [(by_python(left, point), by_python(right, point)) for point in POINTS]
        pairs = [pair for pair in pairs if None not in pair]
        if pairs and STOP not in (term(left), term(right)):
            differ = any(abs(one - other) > 1e-6 * (1 + abs(one)) for one, other in pairs)
            proved = Algebra(known).equal(term(left), term(right))
            assert not (differ and proved), (left, right)
            seen.add((differ, proved))
            low, high = enclosure(term(left), known)
            assert all(low - 1e-7 <= one <= high + 1e-7 for one, _ in pairs)

    check()
    assert {(True, False), (False, True)} <= seen
