"""Compares clauses with sums over load cases that the prover cannot match. The evaluator tries one design."""

import math
from dataclasses import replace

from rulekit.compare.result import Difference, Row, Verdict
from rulekit.compare.search.clause_pair import RuleSetPair
from rulekit.compare.search.witness import replayed
from rulekit.design.starter import starter_design
from rulekit.evaluate.evaluation import Evaluation
from rulekit.library.vocabulary import Scalar

_AGREEING = 1e-9


def row_with_sums(pair: RuleSetPair, row: Row) -> Row:
    left, right = pair.left.rule_set, pair.right.rule_set
    for name in left.full_names(row.quantity):
        witness = replayed(left, right, name, _example(pair, name))
        if (
            witness.left
            and witness.right
            and not math.isclose(witness.left, witness.right, rel_tol=_AGREEING)
        ):
            established = not any(outcome.evidence.is_stand_in for outcome in witness.outcomes)
            # One design shows neither the size of the difference nor which side is the stricter.
            difference = Difference("value", (), witness, established, partly=True)
            return replace(
                row,
                verdict=Verdict.DIFFERS if established else row.verdict,
                outcome=Verdict.DIFFERS,
                method="shown by the evaluator for one design; sums over load cases are not searched further",
                differences=(difference,),
                complete=False,
            )
    method = "their sums over load cases are not written alike; one design showed no difference"
    undecided = Verdict.UNDECIDED
    return replace(
        row,
        verdict=undecided,
        outcome=undecided,
        method=method,
        complete=False,
        basis="sampled",
        scope="usual_ranges",
    )


def _example(pair: RuleSetPair, name: str) -> dict[str, Scalar]:
    """Return the vocabulary's example, with the middle of its range for each input that it lacks."""
    vocabulary = pair.vocabulary
    inputs = dict(starter_design(vocabulary).inputs)
    for flag in {flag for quantity in vocabulary.inputs.values() for flag in quantity.implies}:
        inputs.pop(flag, None)  # it would keep a rule set without load cases from giving a value
    for side in (pair.left, pair.right):
        stop = Evaluation(side.rule_set, inputs)[name].stop
        for missing in stop.missing if stop else ():
            if usual := pair.quantity(missing).range:
                inputs[missing] = float(round(sum(usual) / 2))
    return inputs
