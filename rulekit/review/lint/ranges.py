"""Values that a quantity cannot have, which a clause gives inside its own validity."""

import math
from collections import Counter
from collections.abc import Iterator
from functools import partial
from itertools import islice

import numpy as np

from rulekit.analysis.roots import crossing
from rulekit.evaluate.batch.column import Array
from rulekit.evaluate.formulas import NO_REAL_VALUE
from rulekit.evaluate.value import Value, trace
from rulekit.library.vocabulary import Quantity, Scalar
from rulekit.review.lint.cases import Cases
from rulekit.review.lint.designs import needed_inputs
from rulekit.review.lint.finding import Finding, figure, figures_apart, symbol_text, with_unit
from rulekit.review.lint.replay import evaluation_of, is_valid, replayed, witness_of

_TRIES = 12
_ROUNDING = 1e-9
_ONSET_TOLERANCE = 1e-5

Inputs = dict[str, Scalar]


def out_of_range(cases: Cases) -> Iterator[Finding]:
    definition, designs = cases.definition, cases.designs
    values, is_unreal = designs.before_limits(cases.name, definition)
    for suspects in (_outside(values, definition.quantity), is_unreal):
        for row in _most_ordinary(cases, suspects):
            if _shows(cases, design := designs.row(row)):
                design = _simplified(cases, design)
                if _is_likely(cases, design):
                    yield _finding(cases, design)
                break


def _bounds(quantity: Quantity) -> tuple[float, float]:
    lows = [bound for bound in (quantity.above, quantity.at_least) if bound is not None]
    highs = [bound for bound in (quantity.below, quantity.at_most) if bound is not None]
    return max(lows, default=-np.inf), min(highs, default=np.inf)


def _outside(values: Array, quantity: Quantity) -> Array:
    low, high = _bounds(quantity)
    on_an_open_end = (values == quantity.above) | (values == quantity.below)
    outside: Array = (values < low - _ROUNDING) | (values > high + _ROUNDING) | on_an_open_end
    return outside


def _most_ordinary(cases: Cases, suspects: Array) -> list[int]:
    """Return the rows in which the fewest of the values behind the quantity are implausible."""
    rows = suspects.nonzero()[0]
    if not len(rows):
        return []
    rule_set, oddities = cases.rule_set, np.zeros(len(rows))
    for bare in rule_set.upstream(*cases.definition.uses):
        if (quantity := rule_set.quantity(bare)) and quantity.range:
            for column in (cases.designs.column(name)[rows] for name in rule_set.full_names(bare)):
                oddities += (column < quantity.range[0]) | (column > quantity.range[1])
    changes = cases.designs.changes(rule_set.upstream(*cases.definition.uses))[rows]
    return [int(row) for row in rows[np.lexsort((changes, oddities))[:_TRIES]]]


def _shows(cases: Cases, design: Inputs) -> bool:
    """Return whether the fault shows on this design, and is this clause's own."""
    evaluation = evaluation_of(cases, design)
    value = evaluation[cases.name]
    if not _is_wrong(value, cases.definition.quantity):
        return False
    return all(_is_ordinary(cases, used) for used in trace(*value.inputs)) and is_valid(cases, evaluation)


def _is_wrong(value: Value, quantity: Quantity) -> bool:
    if value.number is None:
        return value.stop is not None and value.stop.reason == NO_REAL_VALUE.reason
    return bool(_outside(np.array(value.number), quantity))


def _is_ordinary(cases: Cases, used: Value) -> bool:
    if used.stop or any(note.kind != "assumed" for note in used.notes):
        return False
    quantity = cases.rule_set.quantity(used.name)
    if used.number is None or quantity is None or used.definition is None:
        return True
    low, high = quantity.range or _bounds(quantity)
    return low <= used.number <= high and not quantity.impossible(used.number)


def _simplified(cases: Cases, design: Inputs) -> Inputs:
    """Return the design nearest to the vocabulary's example that still shows the fault."""
    example = cases.designs.example
    needed = needed_inputs(replayed(cases, design), design)
    trials = [[name for name in design if name not in needed], *([name] for name in needed)]
    for reset in trials:
        trial = {name: value for name, value in design.items() if name not in reset}
        trial |= {name: example[name] for name in reset if name in example}
        if trial != design and _shows(cases, trial) and cases.designs.is_allowed(trial):
            design = trial
    return design


def _is_likely(cases: Cases, design: Inputs) -> bool:
    """Return False for a formula that fails only where several extremes meet, as no real design does."""
    value, designs = replayed(cases, design), cases.designs
    if value.number is not None or all(used.definition is None for used in value.inputs):
        return True
    needed = needed_inputs(value, design).items()
    return (
        sum(
            isinstance(stated, float) and stated != designs.example.get(name, stated)
            for name, stated in needed
        )
        <= 1
    )


def _finding(cases: Cases, design: Inputs) -> Finding:
    rule_set, definition = cases.rule_set, cases.definition
    value = replayed(cases, design)
    if value.number is None:
        message = "The formula has no real value for a design within the clause's conditions."
    else:
        low, high = _bounds(definition.quantity)
        shown = with_unit(
            rule_set, cases.name, figures_apart(value.number, low if value.number <= low else high)[0]
        )
        bound = definition.quantity.impossible(value.number)
        message = f"It comes to {shown} within the clause's conditions, but must be {bound}."
    branches = (value.branch,) if value.branch else ()
    witnesses = (witness_of(cases, value, design),)
    message = f"{message} {_onset(cases, design)}".strip()
    return Finding(
        "out_of_range",
        rule_set,
        definition.name,
        message,
        definition,
        branches,
        witnesses,
        value.number is None,
    )


def _fault(cases: Cases, design: Inputs, name: str, value: float) -> float:
    return math.inf if _shows(cases, {**design, name: value}) else -1.0


def _onset(cases: Cases, design: Inputs) -> str:
    """Say where the fault begins, in the clause's variables: if it can, where the value passes its bound."""
    at_a_step = ""
    for text, is_gradual in islice(_onsets(cases, design), _TRIES):
        if is_gradual:
            return text
        at_a_step = at_a_step or text
    return at_a_step


def _onsets(cases: Cases, design: Inputs) -> Iterator[tuple[str, bool]]:
    """Move one input at a time out of the fault: towards the example or, if it is tested, downwards."""
    designs, quantity, shown = cases.designs, cases.definition.quantity, evaluation_of(cases, design)
    tested = list(dict.fromkeys(variable for edge in cases.edges.values() for variable in edge.variables))
    feeding = Counter(used.name for variable in tested for used in trace(shown[variable]))
    movable = list(filter(designs.is_continuous, needed_inputs(shown[cases.name], design)))
    ways = [(name, float(designs.example.get(name, design[name]))) for name in movable]
    ways += [(name, float(design[name]) / 2) for name in movable if feeding[name] == 1]
    ways.sort(key=lambda way: feeding[way[0]] != 1)  # an input that moves one variable shows the cause best
    for name, good in ways:
        bad = float(design[name])
        if good == bad or _shows(cases, {**design, name: good}):
            continue
        good = crossing(partial(_fault, cases, design, name), good, bad, _ONSET_TOLERANCE)
        sound = replayed(cases, {**design, name: good})
        if sound.stop or _is_wrong(sound, quantity):
            continue  # only the validity ends here
        begins = evaluation_of(cases, {**design, name: good})
        for variable in (*tested, name):
            start, end = begins[variable].number, shown[variable].number
            if start is not None and end is not None and start != end:
                subject = symbol_text(cases.rule_set, variable)
                at, here = (with_unit(cases.rule_set, variable, figure(number, 3)) for number in (start, end))
                is_gradual = any(abs((sound.number or 0.0) - bound) < 1e-3 for bound in _bounds(quantity))
                yield f"That is at {subject} = {here}; the fault begins at {at}.", is_gradual
                break
