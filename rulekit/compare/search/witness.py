"""Picks a readable point that shows a difference, and replays it through the evaluator."""

from collections.abc import Iterator

import numpy as np

from rulekit.analysis.arrays import Evaluator, Points, rounded, taken
from rulekit.analysis.inlining import decoded, unwrapped
from rulekit.compare.result import Witness, WitnessValue
from rulekit.compare.search.clause_pair import ClausePair
from rulekit.compare.search.measure import measure
from rulekit.compare.search.sampled_differences import Sighting, differs_at
from rulekit.compare.search.sampling import inside
from rulekit.evaluate.evaluation import Evaluation
from rulekit.evaluate.ranges_and_readings import at_strict_ends, usable
from rulekit.evaluate.value import trace
from rulekit.formula.reference import Reference
from rulekit.library.evidence import Evidence
from rulekit.library.ruleset import RuleSet
from rulekit.library.vocabulary import Scalar

_CANDIDATES, _REPLAYS, _MOST_COMPLETIONS = 40, 4, 3


def witness_of(clauses: ClausePair, sighting: Sighting) -> Witness | None:
    """Return a witness of a sighting, or None if the evaluator does not bear the sighting out."""
    for point in _candidates(clauses, sighting):
        witness = _replayed_at(clauses, point, sighting.is_gap)
        ends = [outcome.value for outcome in witness.outcomes]
        ends += [
            outcome.value if outcome.strict_end is None else outcome.strict_end
            for outcome in witness.outcomes
        ]
        again = measure([np.array([end], float) for end in ends])
        if (again.kind[0], again.sign[0]) == (sighting.kind, sighting.sign) and differs_at(
            sighting.cell.terms, point
        ):
            return witness
    return None


def _replayed_at(clauses: ClausePair, point: Points, is_gap: bool) -> Witness:
    """Replay a point. What cancels out of both terms, the evaluator still needs, so any value is supplied."""
    sides, inputs = (clauses.pair.left.rule_set, clauses.pair.right.rule_set), _inputs(clauses, point)
    witness = replayed(*sides, clauses.name, inputs)
    if (witness.left, witness.right).count(None) <= is_gap:  # in a gap, one side is to have no value
        return witness
    for _ in range(_MOST_COMPLETIONS):
        stops = (Evaluation(rule_set, inputs)[clauses.name].stop for rule_set in sides)
        missing = {name for stop in stops if stop for name in stop.missing}
        if not (cancelled := sorted(name for name in missing if f"given({name})" not in clauses.variables)):
            break
        inputs = inputs | {name: _any_value(clauses, name) for name in cancelled}
    return replayed(*sides, clauses.name, inputs)


def _candidates(clauses: ClausePair, sighting: Sighting) -> Iterator[Points]:
    """Yield points to replay: round figures first, so long as they show nearly the whole difference."""
    sizes = np.minimum(np.abs(sighting.sizes), 1e300)
    best = taken(sighting.points, np.argsort(-rounded(sizes, 6), kind="stable")[:_CANDIDATES])
    numeric = [name for name in clauses.variables if clauses.pair.quantity(name).kind == "number"]
    for digits, share in ((4, 0.9), (4, 0.5), (7, 0.5), (10, 0.5)):
        tidy = best | {name: rounded(best[name], digits) for name in numeric}
        evaluate = Evaluator.at(tidy)
        found = measure([evaluate(term) for term in clauses.terms])
        size = np.minimum(np.abs(found.size), 1e300)
        good = inside(sighting.cell, evaluate) & (found.kind == sighting.kind) & (found.sign == sighting.sign)
        good &= (size >= share * sizes.max()) & (size <= 1.0001 * sizes.max())
        good &= (evaluate(clauses.doubt) != 1) == sighting.established
        yield from (taken(tidy, [place]) for place in np.flatnonzero(good)[:2])
    yield from (taken(best, [place]) for place in range(min(_REPLAYS, len(best[""]))))


def _inputs(clauses: ClausePair, point: Points) -> dict[str, Scalar]:
    evaluate = Evaluator.at(point)
    values = {name: point[name][0] for name in clauses.variables}
    values |= {name: evaluate(term)[0] for name, term in clauses.derived.items()}
    inputs: dict[str, Scalar] = {}
    for variable, value in values.items():
        mode, name = unwrapped(variable)
        if mode == "given" and value:
            inputs.setdefault(name, _any_value(clauses, name))
        elif mode != "given" and values.get(f"given({name})", 1) and np.isfinite(value):
            inputs[name] = decoded(value, clauses.pair.quantity(name))
    return inputs


def _any_value(clauses: ClausePair, name: str) -> Scalar:
    quantity = clauses.pair.quantity(name)
    if quantity.default_value is not None:
        return quantity.default_value
    return decoded(sum(quantity.range) // 2 if quantity.range else 1, quantity)


def replayed(left: RuleSet, right: RuleSet, name: str, inputs: dict[str, Scalar]) -> Witness:
    """Evaluate a quantity under both rule sets, and keep only the inputs that matter."""
    evaluations = [Evaluation(rule_set, inputs) for rule_set in (left, right)]
    outcomes = _outcome(evaluations[0], name), _outcome(evaluations[1], name)
    used = {unwrapped(value.name)[1] for evaluation in evaluations for value in trace(evaluation[name])}
    fewer = {key: value for key, value in inputs.items() if key in used}
    again = (_outcome(Evaluation(rule_set, fewer), name) for rule_set in (left, right))
    if len(fewer) < len(inputs) and tuple(again) == outcomes:
        inputs = fewer
    places = list(left.vocabulary.entries)
    ordered = sorted(inputs, key=lambda key: (places.index(Reference.of(key).name), key))
    return Witness(name, {key: inputs[key] for key in ordered}, outcomes)


def _outcome(evaluation: Evaluation, name: str) -> WitnessValue:
    value = evaluation[name]
    strict = at_strict_ends(evaluation)
    end = usable(strict[name]) if strict else None
    stop = value.stop
    note = "" if stop is None else f"It needs {', '.join(stop.missing)}." if stop.missing else stop.reason
    delegated = value.branch is not None and value.branch.evidence == Evidence.DELEGATED
    number = float(value.value) if isinstance(value.value, bool) and not stop else usable(value)
    return WitnessValue(
        number, value.clause, value.evidence, delegated, None if end == usable(value) else end, note
    )
