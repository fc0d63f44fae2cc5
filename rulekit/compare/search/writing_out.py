"""Chooses the variables in which two clauses are compared.

The quantities that both rule sets define are held equal, so that both clauses get the same inputs. Where
one of them follows from the others, as a diameter does from a radius, it is written out: varying it on its
own would show a difference that no design can have.
"""

from collections.abc import Iterable, Mapping
from dataclasses import replace

import numpy as np

from rulekit.analysis import terms as t
from rulekit.analysis.arrays import Array, Evaluator, Points, taken
from rulekit.analysis.inlining import Inliner, bare, encoded, unwrapped
from rulekit.analysis.spans import exact
from rulekit.analysis.terms import FALSE, STOP, Term
from rulekit.compare.search.clause_pair import ClausePair, RuleSetPair
from rulekit.compare.search.measure import relative_gap

_MAX_WRITTEN_OUT = 16
_MAX_SIZE = 600  # of the terms, beyond which only what the clauses rely on is written out
_AGREEING = 1e-11
_FEW_DESIGNS = 2  # so many can lie just beside a breakpoint


def clause_pair(pair: RuleSetPair, name: str) -> ClausePair:
    left, right = pair.left[name], pair.right[name]
    ranged = left.strict is not left.value or right.strict is not right.value
    terms = (left.value, right.value, *((left.strict, right.strict) if ranged else ()))
    clauses = _with_givens(ClausePair(pair, name, terms, t.joined("or", (left.doubt, right.doubt)), {}))
    for _ in range(_MAX_WRITTEN_OUT):
        if clauses.terms[0] is clauses.terms[1]:
            break
        related = (t.size(*clauses.terms) <= _MAX_SIZE and _determined(clauses)) or _relied_on(clauses)
        if not related:
            break
        clauses = _with_latest_written_out(clauses, related)
    return clauses


def tied_together(clauses: ClausePair) -> ClausePair:
    """Return the clauses with every variable that follows from the others written out."""
    for _ in range(_MAX_WRITTEN_OUT):
        if clauses.terms[0] is clauses.terms[1] or not (following := _following(clauses)):
            break
        clauses = _with_latest_written_out(clauses, following)
    return clauses


def without_contradiction(clauses: ClausePair, points: Points) -> ClausePair:
    """Write out a variable if the clauses differ at these points only because it contradicts its formula."""
    count, pair = len(points[""]), clauses.pair

    def column(name: str) -> Array:
        return points[name] if name in points else np.resize(pair.population[name], count)

    formula = Evaluator(column, count)

    def agree(name: str) -> bool:
        evaluate = Evaluator.at(points | {name: formula(pair.left[name].value)})
        gaps = relative_gap(*map(evaluate, clauses.terms[:2]))
        return bool((gaps <= _AGREEING).any() and not (gaps > _AGREEING).any())

    contradicted = list(filter(agree, _following(clauses)))
    return _with_latest_written_out(clauses, contradicted) if contradicted else clauses


def on_common_sources(clauses: ClausePair) -> ClausePair:
    """Write out what only one clause uses, if it comes from the same source as what only the other uses."""
    rule_set = clauses.pair.left.rule_set

    def sources(variables: Iterable[str]) -> set[str]:
        behind = rule_set.upstream(*(bare(unwrapped(variable)[1]) for variable in variables))
        return {name for name in behind if (quantity := rule_set.quantity(name)) and quantity.is_numeric}

    for _ in range(_MAX_WRITTEN_OUT):
        left, right = (term.variables for term in clauses.terms[:2])
        related = [
            name
            for name in _can_be_written_out(clauses)
            if (name in left) != (name in right)
            and sources([name]) & sources(right - left if name in left else left - right)
        ]
        if not related or t.size(*clauses.terms) > _MAX_SIZE:
            break
        clauses = _with_latest_written_out(clauses, related)
    return clauses


def _with_latest_written_out(clauses: ClausePair, variables: list[str]) -> ClausePair:
    left = clauses.pair.left
    order = list(left.rule_set.definitions)
    latest = max(variables, key=lambda variable: order.index(bare(variable)))
    term = _without_stops(left[latest].value)
    clauses = _replaced(clauses, {latest: term}, {latest: term})
    doubt = t.joined("or", (clauses.doubt, left[latest].doubt))
    return _with_givens(replace(clauses, doubt=doubt, derived={**clauses.derived, latest: term}))


def _replaced(clauses: ClausePair, left: Mapping[str, Term], right: Mapping[str, Term]) -> ClausePair:
    terms = tuple(
        t.substituted(term, right if place % 2 else left) for place, term in enumerate(clauses.terms)
    )
    derived = {name: t.substituted(term, left) for name, term in clauses.derived.items()}
    return replace(clauses, terms=terms, doubt=t.substituted(clauses.doubt, left), derived=derived)


def _with_givens(clauses: ClausePair) -> ClausePair:
    """Where a clause asks whether x was supplied, write x as the supplied value or else the rules' own."""
    pair = clauses.pair

    def value(name: str, side: Inliner) -> Term:
        quantity = pair.quantity(name)
        if bare(name) in side.rule_set.definitions:
            fallback = side[name].value
        else:
            default = quantity.default_value
            fallback = STOP if default is None else t.number(exact(encoded(default, quantity)))
        return t.choose(t.one_of(t.variable(f"given({name})"), (1,)), t.variable(f"stated({name})"), fallback)

    for _ in range(_MAX_WRITTEN_OUT):
        own = {f"given({clauses.name})": FALSE, f"stated({clauses.name})": STOP}
        clauses = _replaced(clauses, own, own)
        asked = [name for name in clauses.variables if f"given({name})" in clauses.variables]
        if not asked:
            break
        left, right = ({name: value(name, side) for name in asked} for side in (pair.left, pair.right))
        clauses = _replaced(clauses, left, right)
    stated = (unwrapped(variable)[1] for variable in clauses.variables if unwrapped(variable)[0] == "stated")
    plain = {
        f"stated({name})": t.variable(name) for name in stated if f"given({name})" not in clauses.variables
    }
    return _replaced(clauses, plain, plain)


def _can_be_written_out(clauses: ClausePair) -> list[str]:
    pair = clauses.pair
    used = t.variables_of(clauses.terms)
    return [
        name
        for name in used
        if not unwrapped(name)[0]
        and bare(name) in pair.left.rule_set.definitions
        and bare(name) not in pair.vocabulary.inputs
        and pair.left[name].strict is pair.left[name].value  # a range is more than its formula
    ]


def _following(clauses: ClausePair) -> list[str]:
    """Return the variables that follow from the other variables."""
    pair, used = clauses.pair, set(t.variables_of(clauses.terms))

    def follows(name: str) -> bool:
        sources = pair.sources(name) if bare(name) not in pair.vocabulary.inputs else ()
        return bool(sources) and all(source in used or follows(source) for source in sources)

    return [name for name in _can_be_written_out(clauses) if follows(name)]


def _determined(clauses: ClausePair) -> list[str]:
    """Return the variables that follow from the others, and that only one of the two clauses uses."""
    shared = clauses.terms[0].variables & clauses.terms[1].variables
    return [name for name in _following(clauses) if name not in shared]


def _relied_on(clauses: ClausePair) -> list[str]:
    """Return the variables that, moved alone, part two clauses which agree in whole designs."""
    candidates = _can_be_written_out(clauses)
    if not candidates:
        return []
    gaps = relative_gap(*map(clauses.evaluate, clauses.terms[:2]))
    agreeing = taken(clauses.points, np.flatnonzero(gaps <= _AGREEING)[:300])
    if (count := len(agreeing[""])) <= _FEW_DESIGNS:
        return []
    moved = {name: np.tile(values, len(candidates)) for name, values in agreeing.items()}
    for place, name in enumerate(candidates):
        moved[name][place * count : (place + 1) * count] *= 1.0001
    gaps = relative_gap(*map(Evaluator.at(moved), clauses.terms[:2])).reshape(len(candidates), count)
    return [
        name
        for name, row in zip(candidates, gaps, strict=True)
        if ((row > 1e-9) & (row < 0.01)).sum() > _FEW_DESIGNS
    ]


def _without_stops(term: Term) -> Term:
    """Drop the cases without a value from a written-out quantity, as both sides are supplied with it."""
    if term.op != "if" or not term.may_stop:
        return term
    condition, then, otherwise = term.args[0], *map(_without_stops, term.args[1:])
    return otherwise if then is STOP else then if otherwise is STOP else t.choose(condition, then, otherwise)
