"""A seeded sample of what `python -m tests.benchmarks.mutations` tries in full."""

import random

import pytest

from rulekit.library.catalogue import load_rules
from tests.compare.mutants import coefficient_mutants, judged, rewrites

RULES = ["iacs-m56", "classnk", "lr", "toms-1973"]
SAMPLE = 8


def results(mutants, is_rewrite):
    return {str(one): judged(one, is_rewrite) for one in random.Random(4).sample(list(mutants), SAMPLE)}


@pytest.mark.parametrize("rules", RULES)
def test_a_changed_coefficient_flags_its_clause_and_no_other(rules):
    coefficients = (one for one in coefficient_mutants(load_rules(rules)) if not one.in_condition)
    found = results(coefficients, False)
    assert found == dict.fromkeys(found, "flagged")


@pytest.mark.parametrize("rules", RULES)
def test_a_rewrite_is_never_called_different(rules):
    found = results(rewrites(load_rules(rules), 1), True)
    assert set(found.values()) <= {"proved", "not proved", "rests on lost text"}, found
    assert list(found.values()).count("proved") >= SAMPLE - 1


@pytest.mark.parametrize(
    ("rules", "words"),
    [
        ("classnk", "Y_N: 3e6 to 4000000 in (given(life_hours) and not surface_hardened) and 1e4"),
        ("classnk", "Y_N: 1e4 to 20000 in (given(life_hours) and not surface_hardened) and 1e4"),
        ("iacs-m56", "Y_NT_stat: 1.1 to 1.2"),
        ("lr", "C_7: 2.5 to 2.6 in 1.5 <"),
    ],
    ids=[
        "a quantity cancels on one side",
        "it cancels beside a gap",
        "it cancels on both",
        "a sine beyond its peak",
    ],
)
def test_a_change_that_is_hard_to_confirm_is_flagged(rules, words):
    (mutant,) = (mutant for mutant in coefficient_mutants(load_rules(rules)) if words in str(mutant))
    assert judged(mutant, False) == "flagged"


@pytest.mark.parametrize(("rules", "name"), [("lr", "w_ISO"), ("classnk", "C_R_web")])
def test_a_quantity_that_is_written_out_deep_in_a_long_clause_is_no_difference(rules, name):
    mutants = (mutant for mutant in rewrites(load_rules(rules), 1) if mutant.definition.name == name)
    (mutant,) = (mutant for mutant in mutants if "min(b_1, b_2)" in mutant.change)
    assert judged(mutant, True) == "proved"
