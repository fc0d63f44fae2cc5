"""`rulekit.expression` gives the evaluator's value."""

import pickle

import pytest
import sympy

import rulekit
from rulekit.evaluate.evaluation import Evaluation


def substituted(expression, evaluation):
    values = {}
    for symbol in expression.free_symbols:
        name = symbol.name
        if name.startswith("given("):
            value = name[6:-1] in evaluation.supplied
        elif (value := evaluation[name].value) is None or evaluation[name].stop:
            continue
        values[symbol] = sympy.Symbol(value) if isinstance(value, str) else sympy.sympify(value)
    return expression.xreplace(values)


@pytest.mark.parametrize("rules", ["iacs-m56", "classnk", "lr", "toms-1973"])
def test_each_bundled_clause_gives_the_evaluators_value(rules):
    rule_set, compared = rulekit.load_rules(rules), 0
    evaluation = Evaluation(rule_set, rulekit.load_design("tug").inputs)
    for name in [name for name in rule_set.definitions if not rule_set.is_private(name)]:
        value = evaluation[rule_set.full_names(name)[-1]]
        # The clauses that several rule sets share are tried under the first.
        is_tried = value.definition and (rules == "iacs-m56" or not value.definition.entry.manifest.shared)
        if is_tried and value.number is not None and not value.stop:
            found = substituted(rulekit.expression(rule_set, value.name), evaluation)
            assert float(found) == pytest.approx(value.number, rel=1e-9, abs=1e-12), value.name
            compared += 1
    assert compared > 15


def test_cases_are_a_piecewise_in_the_vocabularys_names():
    size_factor = rulekit.expression("iacs-m56", "Y_X")
    assert isinstance(size_factor, sympy.Piecewise)
    assert size_factor.subs({"treatment": "carburised", "m_n": 10}) == sympy.Rational(
        "0.95"
    )  # 1.05 - 0.01 m_n
    assert sympy.lambdify(["treatment", "m_n"], size_factor, "math")("carburised", 10) == pytest.approx(0.95)
    assert pickle.loads(pickle.dumps(size_factor)).subs(
        {"treatment": "carburised", "m_n": 30}
    ) == sympy.Rational("0.8")
    assert r"\text{through hardened" in sympy.latex(size_factor)
    assert {symbol.name for symbol in rulekit.expression("iacs-m56", "wheel.Y_X").free_symbols} == {
        "m_n",
        "wheel.treatment",
    }


def test_a_draft_with_a_threshold_in_tenths_and_a_gap(tmp_path):
    draft = tmp_path / "draft.yaml"
    draft.write_text(
        "{format: 1, id: tenths, amends: classnk, changes: [{replace: K_gamma, reason: R, cases:"
        " [{when: 'planets/10 + 1.1 <= 1.4', value: '1'}, {when: 'planets > 4', value: '1.3'}]}]}"
    )
    sharing = rulekit.expression(draft, "K_gamma")
    assert [sharing.subs("planets", count) for count in (3, 4, 5)] == [1, sympy.nan, sympy.Rational("1.3")]


@pytest.mark.parametrize(
    ("rules", "quantity", "words"),
    [
        ("lr", "d_quill", "no formula for d_quill.*lost"),
        ("lr", "Y_x", "Did you mean"),
        ("lr", "m_n", "no clause that gives 'm_n'"),
        ("lr", "pinion.K_A", "Write K_A"),
        ("lr", "sun.Y_X", "Write Y_X or pinion.Y_X or wheel.Y_X"),
    ],
)
def test_a_lost_or_unknown_clause_is_bad_input(rules, quantity, words):
    with pytest.raises(rulekit.InputError, match=words):
        rulekit.expression(rules, quantity)
