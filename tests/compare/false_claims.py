"""Holds what is claimed of an amendment against the evaluator that rates designs.

Nothing here uses the prover or its search: values come from the evaluator, at and around every breakpoint.
"""

import random
from dataclasses import dataclass

from rulekit.amendment.classing import basis_of, classed_changes, scope_of, together
from rulekit.compare.rules import compare_rules
from rulekit.evaluate.evaluation import Evaluation
from rulekit.evaluate.formulas import truth
from rulekit.evaluate.ranges_and_readings import usable
from rulekit.formula.tree import Comparison, Name, Number, names, walk

NOISE = 1e-9
BESIDE = 1e-6
SIGNS = {"right": 1, "left": -1}


@dataclass
class Probe:
    """The old and the new value at one point."""

    inputs: dict
    is_usual: bool
    part: str
    evaluations: list
    old: float | None
    new: float | None

    def __str__(self):
        return f"{self.old} becomes {self.new} at {self.part} {self.inputs}"

    @property
    def size(self):
        return (self.new - self.old) / abs(self.old) if self.old and self.new is not None else 0

    @property
    def sign(self):
        return (self.size > NOISE) - (self.size < -NOISE)

    @property
    def is_gap(self):
        return (self.old is None) != (self.new is None)

    def lies_in(self, region):
        """Under both rule sets, as a region may name an intermediate that the draft changes."""
        return region is None or all(
            truth(region, side.lookup(self.part)).result for side in self.evaluations
        )


def _clauses(rule_set, name):
    definition = rule_set.definitions[name]
    own = (
        used for used in sorted(definition.uses) if rule_set.is_private(used) and used in rule_set.definitions
    )
    return [definition, *(item for used in own for item in _clauses(rule_set, used))]


def _printed_thresholds(definitions):
    nodes = (node for definition in definitions for tree in definition.trees for node in walk(tree))
    for comparison in (node for node in nodes if isinstance(node, Comparison)):
        for name in (item for item in comparison.operands if isinstance(item, Name)):
            yield from (
                {name.target: float(item.text)} for item in comparison.operands if isinstance(item, Number)
            )


def _any_value(quantity, chance):
    if not quantity.is_numeric:
        return chance.choice(quantity.choices or (False, True))
    low, high = quantity.range
    value = chance.choice([low, high, *(low + (high - low) * chance.random() ** 2 for _ in range(4))])
    return float(round(value)) if quantity.kind == "integer" else value


def _points(trial, chance):
    base, result = trial.amended.base, trial.amended.result
    definitions = [*_clauses(base, trial.name), *_clauses(result, trial.name)]
    entries = base.vocabulary.entries
    used = sorted({name for definition in definitions for name in definition.uses if name in entries})
    far = [
        {name: entries[name].range[1] * times} for name in used if entries[name].range for times in (1.1, 4)
    ]
    pins = [*trial.breakpoints, *_printed_thresholds(definitions), *far, *[{}] * 8]
    for pin in ({name: value for name, value in pin.items() if name in used} for pin in pins):
        for side in (0, 0, -1, 1) if pin else (0,):
            point = {name: _any_value(entries[name], chance) for name in used} | pin
            for name in list(pin)[:1]:
                point[name] += side * (1 if entries[name].kind == "integer" else BESIDE * max(point[name], 1))
            numbers = {name: value for name, value in point.items() if entries[name].range}
            is_possible = not any(entries[name].impossible(value) for name, value in numbers.items())
            # A gear has an overlap ratio if, and only if, it has a helix angle.
            if is_possible and len({point[name] == 0 for name in ("beta", "eps_beta") if name in point}) < 2:
                yield point, all(entries[n].range[0] <= v <= entries[n].range[1] for n, v in numbers.items())


def probes(trial, seed=0):
    base, result = trial.amended.base, trial.amended.result
    full_name = base.full_names(trial.name)[0]
    for point, is_usual in _points(trial, random.Random(seed)):
        inputs = {full: value for name, value in point.items() for full in base.full_names(name)}
        evaluations = [Evaluation(side, inputs) for side in (base, result)]
        values = (usable(side[full_name]) for side in evaluations)
        yield Probe(point, is_usual, full_name.rpartition(".")[0], evaluations, *values)


def _covered(claim, found):
    """The probes on which a claim says that it is proved."""
    return [
        probe
        for probe in found
        if claim.basis == "proved" and (probe.is_usual or claim.scope == "all_inputs")
    ]


def _false_of_row(row, found, trial):
    usual = [probe for probe in found if probe.is_usual]
    if row.outcome.is_same:
        yield from (f"verdict {row.outcome}, but {probe}" for probe in _covered(row, found) if probe.sign)
        if not (row.gaps or row.beyond):
            yield from (f"no gap, but {probe}" for probe in _covered(row, found) if probe.is_gap)
    if row.stricter in SIGNS:
        against = -SIGNS[row.stricter] * trial.stricter
        yield from (f"direction, but {probe}" for probe in _covered(row, found) if probe.sign == against)
    if row.differences and row.is_exact and row.outcome == "differs":
        largest = max(abs(difference.size or float("inf")) for difference in row.differences)
        yield from (f"size {largest}, but {probe}" for probe in usual if abs(probe.size) > largest + 1e-6)
    for difference in (*row.differences, *row.gaps, *row.beyond):
        yield from _false_of_witness(difference, trial)
    for difference in row.differences:
        yield from _false_of_size(difference, usual, trial)


def _false_of_witness(difference, trial):
    witness, amended = difference.witness, trial.amended
    old, new = (
        usable(Evaluation(side, witness.inputs)[witness.name]) for side in (amended.base, amended.result)
    )
    if (old, new) != (witness.left, witness.right):
        yield f"witness {witness} gives {old} and {new}"
    elif difference.higher and old != new:
        sign = 1 if new > old else -1
        if SIGNS[difference.higher] != sign or SIGNS.get(difference.stricter) == -sign * trial.stricter:
            yield f"witness {witness} goes the other way"


def _false_of_size(difference, usual, trial):
    if difference.kind != "value" or not difference.exact or difference.partly or difference.size is None:
        return
    named = {name.target.rpartition(".")[2] for name in names(difference.where)} if difference.where else ()
    if all(side.quantity(name) for name in named for side in (trial.amended.base, trial.amended.result)):
        for probe in (probe for probe in usual if probe.sign and probe.lies_in(difference.where)):
            share = probe.size / difference.size
            if not (1 - 1e-6 if difference.uniform else 0) <= share <= 1 + 1e-6:
                yield f"size {difference.size} throughout its region, but {probe}"


def _against(effect, found, trial):
    signs = {"editorial": (1, -1), "stricter": (-trial.stricter,), "more_lenient": (trial.stricter,)}
    for probe in found:
        if probe.sign in signs.get(effect, ()) or (effect == "editorial" and probe.is_gap):
            yield f"class {effect}, but {probe}"


def _false_of_class(changes, found, trial):
    for change in changes:
        found = _covered(change, found)
    return _against(together(change.effect for change in changes), found, trial)


def examined(trial):
    """Returns the false claims, and the class with what it rests on."""
    found, amended = list(probes(trial)), trial.amended
    changes = classed_changes(amended)
    row = compare_rules(amended.base, amended.result, only=[trial.name])[trial.name]
    false = [*_false_of_row(row, found, trial), *_false_of_class(changes, found, trial)]
    effect, basis = together(change.effect for change in changes), basis_of(changes)
    missed = basis == "sampled" and any(_against(effect, found, trial))
    return false, f"{effect}, {basis}, {scope_of(changes)}" + ", and the other way was missed" * missed
