"""The root finders, on functions whose roots are known."""

import math

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from rulekit.analysis import terms
from rulekit.analysis.arrays import Evaluator
from rulekit.analysis.roots import crossing, crossings, grid, root_near, roots_near, roots_on


@given(st.floats(0.01, 1e6))
def test_every_finder_reaches_a_cube_root(cube):
    root, cubes = pytest.approx(cube ** (1 / 3), rel=1e-9), np.array([cube, 8.0])
    assert root_near(lambda x: x**3 - cube, lambda x: 3 * x**2, 50.0) == root
    assert crossing(lambda x: x**3 - cube, 0.1, 200.0) == root
    assert roots_near(lambda x, rows: (x**3 - cubes[rows]) / (3 * x**2), np.full(2, 50.0))[0] == root
    assert math.exp(crossings(lambda x, rows: 3 * x - np.log(cubes[rows]), np.zeros(2))[0]) == root


@pytest.mark.parametrize("beyond", [1.0, math.inf, math.nan])
def test_a_step_is_approached_from_inside(beyond):
    assert 3 - 1e-9 < crossing(lambda x: -1.0 if x <= 3 else beyond, 0.0, 10.0) <= 3
    assert 3 <= crossing(lambda x: -1.0 if x >= 3 else beyond, 10.0, 0.0) < 3 + 1e-9


def test_no_root_gives_nan():
    assert math.isnan(root_near(lambda x: x * x + 1, lambda x: 2 * x, 0.3))
    assert np.isnan(roots_near(lambda x, _: (x * x + 1) / (2 * x), np.array([0.3]))).all()
    assert np.isnan(crossings(lambda x, _: np.full(len(x), -1.0), np.array([0.0, np.nan]))).all()


def test_a_pole_is_no_root():
    assert list(roots_on(lambda x: (x - 2.5) / (x - 7.01 or 1e-300), grid(1, 10, 12))) == [2.5]


def test_an_equation_among_the_provers_terms_is_solved_row_by_row():
    unknown, square = terms.variable(terms.UNKNOWN), terms.variable("square")
    root = terms.solution(terms.minus(terms.product(((unknown, 2),)), square), terms.number(1))
    found = Evaluator.at({"square": np.array([1.0, 4.0, -1.0, 1e6])})(root)
    assert found == pytest.approx([1, 2, math.nan, 1000], rel=1e-10, nan_ok=True)
