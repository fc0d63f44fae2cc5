"""Pairs of rule sets to compare: small invented ones, and amendments of the bundled ones."""

import json
from functools import cache

from rulekit.compare.rules import compare_rules
from rulekit.evaluate.evaluation import Evaluation
from rulekit.evaluate.ranges_and_readings import usable
from rulekit.library.catalogue import load_rules

VOCABULARY = """
id: cranes
inputs:
  x: {title: Reach, above: 0, range: [1, 100]}
  y: {title: Height, above: 0, range: [0.5, 20]}
  w: {title: Wind, at_least: 0, range: [0, 8]}
  t: {title: Temperature, range: [-50, 200]}
  phi: {title: Slope, range: [5, 80]}
  n: {title: Falls, kind: integer, at_least: 1, range: [1, 9]}
  duty: {title: Duty, kind: choice, choices: [light, heavy, rare]}
quantities:
  k: {title: Factor, range: [0.5, 10]}
  q: {title: Demand}
checks:
  strength: {title: Strength}
"""


def clause(name, formula, **more):
    """`formula` is text, or cases: (when, value) and a last value without a condition."""
    if isinstance(formula, str):
        body = {"formula": formula}
    else:
        cases = ({"when": one[0], "value": one[1]} if isinstance(one, tuple) else one for one in formula)
        body = {"cases": [{"value": one} if isinstance(one, str) else one for one in cases]}
    return {"clause": name, "title": name, "defines": name, **body, **more}


def invented(folder, name, clauses):
    (folder / name).mkdir(parents=True)
    (folder / "vocabulary.yaml").write_text(VOCABULARY)
    manifest = {"format": 1, "id": name, "name": name.title(), "society": "Nobody", "document": name}
    (folder / name / "ruleset.yaml").write_text(json.dumps(manifest | {"vocabulary": "../vocabulary.yaml"}))
    (folder / name / "clauses.yaml").write_text(json.dumps(clauses))
    return load_rules(folder / name)


def compared(folder, left, right):
    return compare_rules(invented(folder, "east", left), invented(folder, "west", right))


def row_of(folder, left, right):
    """Of two formulas for one quantity. Its witnesses have been replayed."""
    comparison = compared(folder, [clause("q", left)], [clause("q", right)])
    assert_replays(comparison)
    return comparison["q"]


def amended(folder, base, *changes):
    draft = {"format": 1, "id": "draft", "amends": base}
    path = folder / "draft.yaml"
    path.write_text(json.dumps(draft | {"changes": [{"reason": "A test."} | one for one in changes]}))
    return path


def bundled(left, right, brief=False):
    return _bundled(left, right, brief)


@cache
def _bundled(left, right, brief):
    return compare_rules(left, right, brief=brief)


def assert_replays(comparison):
    for row in comparison.rows:
        assert row.witness or row.verdict not in ("differs", "within_range")
        for difference in (*row.differences, *row.gaps, *row.beyond):
            witness = difference.witness
            left, right = (
                usable(Evaluation(one, witness.inputs)[witness.name])
                for one in (comparison.left, comparison.right)
            )
            assert (left, right) == (witness.left, witness.right)
            ends = [one.strict_end for one in witness.outcomes]
            assert left != right or ends[0] != ends[1], row.quantity
