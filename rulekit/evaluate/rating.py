"""Rates one design under one rule set."""

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property

from rulekit.design.model import Design
from rulekit.evaluate.checks import Check, Span, judge_all, overall, stand_ins_behind
from rulekit.evaluate.collector import without_collecting
from rulekit.evaluate.estimates import with_estimates
from rulekit.evaluate.evaluation import Evaluation
from rulekit.evaluate.ranges_and_readings import (
    Doubt,
    at_strict_ends,
    doubts,
    usable,
)
from rulekit.evaluate.scope import is_in_scope
from rulekit.evaluate.supply import check_given, supply
from rulekit.evaluate.unused import unused_inputs
from rulekit.evaluate.value import Note, Status, Value
from rulekit.formula.reference import Reference
from rulekit.library.rows import Rows
from rulekit.library.ruleset import Definition, RuleSet
from rulekit.library.source import Entry

_SAME = 1e-5  # a given value that only repeats the rule's
_NEAR_THE_STATED_LOAD = 0.95


@dataclass(frozen=True)
class Rating:
    rule_set: RuleSet
    design: Design = field(repr=False)
    checks: dict[str, Check]
    values: dict[str, Value] = field(
        repr=False
    )  # the headline quantities and all that they and the checks used
    ranges: dict[str, Span] = field(repr=False)
    notes: tuple[Note, ...] = field(repr=False)
    not_run: dict[str, tuple[str, ...]] = field(repr=False)  # further checks, with the inputs that start each
    evaluation: Evaluation = field(repr=False)

    @property
    def status(self) -> Status:
        gap = [Status.REFER] * self.design.partly_rated
        return overall([*(check.status for check in self.checks.values()), *gap])

    @property
    def indicative(self) -> bool:
        return any(check.indicative for check in self.checks.values())

    @property
    def governing(self) -> Check | None:
        """The most utilised of the checks that grow with the load, unless another check fails."""
        rated = [check for check in self.checks.values() if check.utilisation is not None]
        failed = [check for check in rated if check.status == Status.FAIL]
        loaded = [check for check in rated if self.rule_set.load_exponent(check.name)]
        return max(failed or loaded or rated, key=lambda check: check.utilisation or 0.0, default=None)

    @property
    def leading(self) -> Check | None:
        """The governing check, unless nothing fails and a referred check has a higher estimate."""
        if self.status == Status.FAIL:
            return self.governing
        estimated = [check for check in self.checks.values() if check.estimate]
        loaded = [check for check in estimated if self.rule_set.load_exponent(check.name)]
        governing = [self.governing] if self.governing else []
        if loaded:
            governing = [check for check in governing if self.rule_set.load_exponent(check.name)]
        elif governing:
            return governing[0]
        return max([*governing, *(loaded or estimated)], key=lambda check: check.figure or 0.0, default=None)

    @cached_property
    def has_load_cases(self) -> bool:
        """Whether the design gives load cases, or the checks work some out."""
        rule_set = self.rule_set
        if rule_set.vocabulary.table_input in self.design.inputs:
            return True
        return bool(rule_set.load_cases and rule_set.load_cases.name in self.values)

    @cached_property
    def unused(self) -> list[str]:
        """The inputs and given values of the design that these rules did not use."""
        return unused_inputs(self.evaluation, self.checks)

    @cached_property
    def stand_ins(self) -> list[Definition]:
        """The reconstructed clauses that its indicative checks and estimates rest on."""
        figures = (figure for check in self.checks.values() for figure in (check, check.estimate) if figure)
        return stand_ins_behind(*(figure.value for figure in figures if figure.indicative and figure.value))

    @property
    def overridden(self) -> list[str]:
        """The given values that it uses, where they are not what the rule works out."""
        return [
            note.name for note in self.notes if note.kind == "agree" and note.name in self.evaluation.supplied
        ]

    @cached_property
    def doubts(self) -> list[Doubt]:
        return doubts(self.evaluation, self.checks)

    @property
    def requirements(self) -> list[Entry]:
        """The requirements in words that apply, or may apply, to this design. They are not checked."""

        def applies(entry: Entry) -> bool:
            if entry.id not in self.rule_set.definitions:
                return True
            stops = (self.evaluation[name].stop for name in self.rule_set.full_names(entry.id))
            return any(stop is None or stop.status != Status.NOT_APPLICABLE for stop in stops)

        return [
            entry for entry in self.rule_set.source.entries if entry.clause.requirement and applies(entry)
        ]


def rate_under(design: Design, rule_sets: Sequence[RuleSet]) -> list[Rating]:
    check_given(design, rule_sets)
    return [rate_design(design, rule_set) for rule_set in rule_sets]


@without_collecting()  # or the time would grow faster than the number of load cases
def rate_design(design: Design, rule_set: RuleSet) -> Rating:
    """Rate a design under one rule set. Raise InputError for a design that cannot exist."""
    supplied = supply(design, rule_set)
    evaluation = Evaluation(rule_set, supplied.values)
    conditions = condition_notes(evaluation)
    _refuse_impossible(design, conditions)
    run, not_run = checks_to_run(evaluation)
    results = [evaluation[name] for name in run]
    strict = at_strict_ends(evaluation)
    checks, estimate_notes = with_estimates(judge_all(evaluation, strict, run), evaluation)

    used = evaluation.used_by(*results, *(evaluation[name] for name in _headlines(rule_set)))
    own_notes = [note for value in used for note in value.notes]
    _refuse_impossible(design, own_notes)
    values = {value.name: value for value in used if _is_result(value, rule_set)}
    ranges = {name: span for name, value in values.items() if strict and (span := _span(value, strict[name]))}
    notes = (
        *_scope_warning(evaluation),
        *_input_warnings(design, rule_set),
        *_load_table_warning(design, rule_set),
        *supplied.notes,
        *conditions,
        *own_notes,
        *estimate_notes,
        *_overrides(values, evaluation),
    )
    return Rating(rule_set, design, checks, values, ranges, tuple(dict.fromkeys(notes)), not_run, evaluation)


def checks_to_run(evaluation: Evaluation) -> tuple[list[str], dict[str, tuple[str, ...]]]:
    """Return the full names of the checks to make, and of the checks whose inputs the design lacks."""
    rule_set = evaluation.rule_set
    order = list(rule_set.vocabulary.checks)
    checks = sorted(_with_role(rule_set, "check"), key=lambda item: [*order, item.name].index(item.name))
    run, not_run = [], {}
    for definition in (check for check in checks if check.entry.clause.instead_of in ("", check.name)):
        for name in rule_set.full_names(definition.name):
            needs = tuple(rule_set.resolve(need.target, Reference.of(name).part) for need in definition.needs)
            if needs and not any(need in evaluation.supplied for need in needs):
                not_run[name] = needs
            else:
                run.append(name)
    return run, not_run


def condition_notes(evaluation: Evaluation) -> list[Note]:
    """Return the notes of the clauses that only state conditions, in the order written."""
    rule_set = evaluation.rule_set
    stated = {item.entry.id for item in _with_role(rule_set, "conditions")}
    names = [
        name
        for entry in rule_set.source.entries
        if entry.id in stated
        for name in rule_set.full_names(entry.id)
    ]
    return [note for name in names for note in evaluation[name].notes]


def _with_role(rule_set: RuleSet, role: str) -> list[Definition]:
    return [definition for definition in rule_set.definitions.values() if definition.role == role]


def _refuse_impossible(design: Design, notes: Sequence[Note]) -> None:
    for note in notes:
        if note.kind == "reject":
            part = Reference.of(note.name).part
            key = next((name for name in note.inputs if name in design.inputs), part)
            raise design.error(key, f"{part}: {note.text}" if part else note.text)


def _headlines(rule_set: RuleSet) -> list[str]:
    shared = rule_set.vocabulary.quantities
    # A vocabulary that picks out none has all of them shown.
    picked = [name for name, quantity in shared.items() if quantity.headline] or list(shared)
    return [full for name in picked if name in rule_set.definitions for full in rule_set.full_names(name)]


def _is_result(value: Value, rule_set: RuleSet) -> bool:
    definition = rule_set.definitions.get(Reference.of(value.name).name)
    if definition is None or definition.role != "quantity" or not definition.quantity.is_numeric:
        return False
    if value.load_case is not None:
        return False
    return definition.name not in rule_set.vocabulary.inputs or (
        value.definition is not None and not value.stop
    )


def _overrides(values: Mapping[str, Value], evaluation: Evaluation) -> Iterator[Note]:
    for name, value in values.items():
        if name in evaluation.supplied and value.number is not None:
            definition = evaluation.rule_set.definitions[Reference.of(name).name]
            own = evaluation.by_rule(name)
            number = usable(own)
            if number is None or not math.isclose(number, value.number, rel_tol=_SAME):
                instead = "the rule gives no value" if number is None else f"the rule gives {number:.5g}"
                doubt = f" ({own.evidence})" if number is not None and own.evidence.is_stand_in else ""
                text = f"{definition.quantity.title} is given as {value.number:g}, where {instead}{doubt}."
                yield Note("agree", name, text, definition.entry.label)


def _span(lenient: Value, strict: Value) -> Span | None:
    if lenient.number is None or strict.number is None or lenient.number == strict.number:
        return None
    return min(lenient.number, strict.number), max(lenient.number, strict.number)


def _scope_warning(evaluation: Evaluation) -> Iterator[Note]:
    if not is_in_scope(evaluation):
        manifest = evaluation.rule_set.manifest
        text = f"{manifest.name} applies only to {manifest.scope}. This design does not meet that condition"
        yield Note("warn", "", f"{text} ({manifest.applies}).")


def _load_table_warning(design: Design, rule_set: RuleSet) -> Iterator[Note]:
    vocabulary = rule_set.vocabulary
    table, stated = design.inputs.get(vocabulary.table_input), design.inputs.get(vocabulary.load)
    if isinstance(table, Rows) and isinstance(stated, float) and vocabulary.load in table.names:
        highest, load = max(table.column(vocabulary.load)), vocabulary.inputs[vocabulary.load]
        title = vocabulary.inputs[vocabulary.table_input].title.lower()
        if highest > stated * (1 + _SAME):
            text = (
                f"The {title} reaches {highest:g} {load.unit}, "
                f"which is above the design's {vocabulary.load} = {stated:g} {load.unit}. "
                f"A check that does not run over the load cases uses {stated:g} {load.unit}."
            )
            yield Note("warn", "", text)
        elif highest < stated * _NEAR_THE_STATED_LOAD:
            text = (
                f"The {title} reaches only {highest:g} {load.unit}, "
                f"but the design has {vocabulary.load} = {stated:g} {load.unit}. "
                f"A check that runs over the load cases does not cover {stated:g} {load.unit}."
            )
            yield Note("warn", "", text)


def _input_warnings(design: Design, rule_set: RuleSet) -> Iterator[Note]:
    yield from (Note("assumed", name, text) for name, text in design.assumed.items())
    yield from (Note("warn", "", text) for text in design.warnings if text not in design.assumed.values())
    for name, value in {**design.inputs, **design.given}.items():
        quantity = rule_set.vocabulary.find(name)
        if quantity and quantity.range and isinstance(value, float) and not quantity.columns:
            low, high = quantity.range
            if not low <= value <= high:
                text = f"{name} = {value:g} is outside the usual {low:g} to {high:g} {quantity.unit}".strip()
                yield Note("warn", "", f"{text}. Check it and its unit.")
