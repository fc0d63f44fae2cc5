"""One design, columns of designs and the prover's terms all decide a tie as exact arithmetic does."""

from fractions import Fraction

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from rulekit.analysis import terms
from rulekit.analysis.arrays import Evaluator
from rulekit.analysis.translation import to_term
from rulekit.evaluate.formulas import number, truth
from rulekit.evaluate.value import Value
from rulekit.formula.parser import parse
from rulekit.model.compiler import compiled
from rulekit.model.conditions import condition_of
from rulekit.model.ties import EXACTLY, meets

# Each compares x with the threshold c, in its own words.
WRITINGS = [
    "x {sign} {c}",
    "x/10 + 1.1 {sign} {c}/10 + 1.1",
    "x/3 {sign} {c}/3",
    "0.7*x - 0.7*{c} {sign} 0",
    "x*y {sign} {c}*y",
    "x/y {sign} {c}/y",
    "y*(x/10 - {c}/10) {sign} 0",
    "(x/7 - {c}/7)^3 {sign} 0",
    "x + 1000000 {sign} {c} + 1000000",
    "x^2 {sign} {c}^2",
    "sqrt(x) {sign} sqrt({c})",
    "ln(x/{c}) {sign} 0",
    "max(x/10 - {c}/10, -1) {sign} 0",
]


def term_of(tree):
    return to_term(tree, lambda name: terms.variable(name.text), lambda _: ())


def decisions(text, **values):
    tree = parse(text)
    columns = {name: np.array([value]) for name, value in values.items()}
    subject, (threshold,), _ = condition_of(tree)
    column = subject.on_arrays(*(columns[name.text] for name in subject.arguments))
    return {
        truth(tree, lambda name: Value(name.text, values[name.text])).result,
        bool(meets(column, threshold.sign, threshold.low, threshold.high)[0]),
        bool(Evaluator.at(columns)(term_of(tree))[0]),
    }


@pytest.mark.parametrize("writing", WRITINGS)
@pytest.mark.parametrize("threshold", ["0.7", "3", "14.1"])
def test_a_threshold_is_met_alike_however_it_is_written(writing, threshold):
    for sign, exactly in EXACTLY.items():
        text = writing.format(sign=sign, c=threshold)
        for beside in (-1e-9, 0, 1e-9):
            found = decisions(text, x=float(threshold) * (1 + beside), y=1.1)
            assert found == {exactly(beside, 0)}, (text, beside)


def test_a_value_that_was_worked_out_meets_its_threshold():
    assert decisions("x <= 0.3", x=0.1 * 3) == {True}
    assert decisions("x < 0", x=0.7 / 10 - 0.07) == {False}


def test_a_long_decimal_is_the_number_that_it_ties_with():
    assert term_of(parse("x < 3.0000000000001")) is term_of(parse("x < 3"))
    assert decisions("x < 3.0000000000001", x=3.0) == {False}
    assert term_of(parse("x < 3.000000001")) is not term_of(parse("x < 3"))


@given(st.integers(-2000, 2000), st.sampled_from(["10*x", "x/0.07", "100*x + 0.5", "x/3 + 0.1"]))
def test_floor_rounds_as_exact_arithmetic_does(hundredths, text):
    x = Fraction(hundredths, 100)
    exact = {"10*x": 10 * x, "x/0.07": x * 100 / 7, "100*x + 0.5": 100 * x + Fraction(1, 2)}
    expected = exact.get(text, x / 3 + Fraction(1, 10)) // 1
    tree, column = parse(f"floor({text})"), np.array([float(x)])
    assert number(tree, lambda _: Value("x", float(x))).result == expected
    assert compiled(tree).on_arrays(column)[0] == expected
    assert Evaluator.at({"x": column})(term_of(tree))[0] == expected
    assert terms.substituted(term_of(tree), {"x": terms.number(x)}) is terms.number(expected)


def test_floor_at_a_whole_number_that_floats_fall_short_of():
    assert 100 * 0.29 < 29
    assert compiled(parse("floor(100*x)"))(0.29) == 29
    assert compiled(parse("floor(100*x)"))(0.29 - 1e-10) == 28
