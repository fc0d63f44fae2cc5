"""Binds the clauses of a rule set to their parts as steps, once for any number of chunks."""

from collections.abc import Callable, Hashable
from dataclasses import replace
from functools import cached_property, lru_cache
from typing import Any, TypeVar

import numpy as np

from rulekit.evaluate.batch.clauses import Body, BoundCase, BoundLimit, Given, Limited, Stated
from rulekit.evaluate.batch.column import NAN
from rulekit.evaluate.batch.conditions import Among, Junction, Meets, Not, Test
from rulekit.evaluate.batch.formulas import Fixed, Formula, SolvedFormula, Stopped
from rulekit.evaluate.batch.pieces import piece_of, without_steady_parts
from rulekit.evaluate.batch.sheet import Step
from rulekit.evaluate.batch.traces import EVIDENCE_BITS
from rulekit.evaluate.evaluation import NO_CASE, Evaluation
from rulekit.evaluate.rating import checks_to_run
from rulekit.evaluate.value import Status, Stop
from rulekit.formula.reference import Reference
from rulekit.formula.symbols import plain_symbol_text
from rulekit.formula.text import readable_text
from rulekit.formula.tree import (
    Aggregate,
    Binary,
    Name,
    Node,
    aggregates,
    names,
)
from rulekit.library.ruleset import Branch, Definition, RuleSet
from rulekit.model import conditions
from rulekit.model.clause import BoundClause
from rulekit.model.compiler import CompiledFormula, compiled, compiled_derivative

_Step = TypeVar("_Step", bound=Step)
NO_LOAD_CASES = Stop(
    Status.REFER, "Sums over load cases are not worked out for a table of designs. Use 'rulekit rate'."
)


class Plan:
    """A plan takes from its `base` every step that no changed clause reaches."""

    def __init__(self, rule_set: RuleSet, base: "Plan | None" = None) -> None:
        self.rule_set = rule_set
        self.bodies: dict[str, Body] = dict(base.bodies) if base else {}
        self.limited: dict[str, Limited] = dict(base.limited) if base else {}
        self._shared: dict[Hashable, Any] = dict(base._shared) if base else {}
        self._reaches: dict[tuple[str, ...], frozenset[str]] = {}
        before = base.rule_set.definitions if base else {}
        self.changed = [name for name, new in rule_set.definitions.items() if new is not before.get(name)]
        reached = rule_set.downstream(*self.changed)
        # Each comes after those that it uses.
        for definition in (item for name, item in rule_set.definitions.items() if name in reached):
            for name in rule_set.full_names(definition.name):
                self.bodies[name] = self._body(name, definition)
            for name in rule_set.full_names(definition.name):
                if definition.all_limits or definition.open_readings:
                    self.limited[name] = self._limited(name, definition)

    def __getitem__(self, name: str) -> Step:
        if step := self.limited.get(name) or self.bodies.get(name):
            return step
        quantity = self.rule_set.vocabulary.entries[Reference.of(name).name]
        if quantity.default is None:
            return self.stated(name)
        default: Any = quantity.default_value
        if quantity.kind != "flag":
            default = np.float64(quantity.choices.index(default) if quantity.choices else default)
        shown = {"true": "yes", "false": "no"}.get(quantity.default, quantity.default.replace("_", " "))
        assumed = f"{quantity.title}: {shown} {quantity.unit}".strip()
        return self.shared(Stated, name, quantity.kind == "flag", default, assumed)

    def stated(self, name: str) -> Stated:
        quantity = self.rule_set.quantity(name)
        return self.shared(Stated, name, quantity is not None and quantity.kind == "flag")

    def shared(self, kind: Callable[..., _Step], *fields: Hashable) -> _Step:
        """Return the same object for the same fields, so that a sheet works it out once."""
        key = (kind, *fields, *map(type, fields))
        if key not in self._shared:
            self._shared[key] = kind(*fields)
        step: _Step = self._shared[key]
        return step

    @cached_property
    def checks(self) -> dict[str, tuple[str, ...]]:
        """The checks by full name, each with the inputs of which one must be given for it to run."""
        rule_set = self.rule_set
        order = list(rule_set.vocabulary.checks)
        always, needing = checks_to_run(Evaluation(rule_set, {}))
        every = [name for name in self.bodies if name in always or name in needing]
        every.sort(key=lambda name: [*order, bare := Reference.of(name).name].index(bare))
        return {name: needing.get(name, ()) for name in every}

    @cached_property
    def conditions(self) -> list[str]:
        """The clauses that only state conditions, in the order written."""
        rule_set = self.rule_set
        stated = {item.entry.id for item in rule_set.definitions.values() if item.role == "conditions"}
        entries = (entry for entry in rule_set.source.entries if entry.id in stated)
        return [name for entry in entries for name in rule_set.full_names(entry.id) if name in self.limited]

    @cached_property
    def headlines(self) -> list[str]:
        """The quantities that a single rating always shows, whose limits therefore always count."""
        shared = self.rule_set.vocabulary.quantities
        picked = [name for name, quantity in shared.items() if quantity.headline] or list(shared)
        return [name for name in self.bodies if Reference.of(name).name in picked]

    def reach(self, *changed: str) -> frozenset[str]:
        if changed not in self._reaches:
            self._reaches[changed] = frozenset(self.rule_set.downstream(*changed))
        return self._reaches[changed]

    def _body(self, name: str, definition: Definition) -> Body:
        binder, clause = _Binder(self, name, definition), definition.entry.label
        no_case = None
        if definition.name in self.rule_set.vocabulary.inputs:
            no_case = Stop(Status.MISSING_INPUT, missing=(name,))
        elif definition.role != "conditions":
            no_case = Stop(Status.REFER, f"{definition.quantity.title}: {NO_CASE.lower()}", clause=clause)
        evidence = EVIDENCE_BITS[definition.entry.manifest.evidence]
        body = Body(name, definition.name, self.stated(name), clause, evidence, no_case)
        body.uses = frozenset([definition.name])
        if definition.applies:
            reason = f"It applies only where {readable_text(definition.applies)}."
            stop = Stop(Status.NOT_APPLICABLE, reason, clause=clause)
            body.applies = (binder.condition(definition.applies), stop)
        readings = {"": definition, **{key: definition.readings[key] for key in definition.text_readings}}
        body.cases = {
            reading: tuple(binder.case(branch)._replace(basis=branch.basis) for branch in variant.branches)
            for reading, variant in readings.items()
        }
        return body

    def _limited(self, name: str, definition: Definition) -> Limited:
        binder, limits = _Binder(self, name, definition), []
        for bound in definition.all_limits:
            quoted = tuple(map(binder.quoted, bound.see or names(bound.require)))
            limit = BoundLimit(binder.condition(bound.require), quoted, bound.limit)
            if substitute := bound.instead:
                bind = binder.condition if definition.quantity.kind == "flag" else binder.number
                instead = bind(substitute.value) if substitute.value else None
                limit = limit._replace(basis=substitute.basis, instead=instead)
            limits.append(limit)
        step = Limited(self.bodies[name], tuple(limits), definition.open_readings)
        step.uses = step.body.uses
        return step


plan_of = lru_cache(maxsize=48)(Plan)


class _Binder:
    def __init__(self, plan: Plan, name: str, definition: Definition) -> None:
        self.plan = plan
        self.clause = BoundClause(plan.rule_set, Reference.of(name), definition)
        self.definition = definition

    def case(self, branch: Branch) -> BoundCase:
        when = self.condition(branch.when) if branch.when else None
        evidence, assumed = EVIDENCE_BITS[branch.evidence], branch.case.assumed
        if branch.value is None:
            return BoundCase(
                when, Stop(Status.REFER, branch.refer, clause=self.definition.entry.label), evidence
            )
        if self.definition.quantity.kind == "flag":
            return BoundCase(when, self.condition(branch.value), evidence, assumed=assumed)
        if branch.equation and (sums := aggregates(branch.equation)):
            return BoundCase(when, self.name(sums[0]), evidence)
        if branch.equation:
            return BoundCase(when, self.equation(branch.equation, branch.value), evidence, assumed=assumed)
        is_check = self.definition.role == "check"
        divisor = self.number(branch.value.right) if is_check and isinstance(branch.value, Binary) else None
        strict = self.number(branch.to) if branch.to else None
        return BoundCase(when, self.number(branch.value), evidence, strict, divisor, assumed)

    def name(self, name: Name) -> Step:
        if isinstance(name, Aggregate):
            return self.plan.shared(Stopped, replace(NO_LOAD_CASES, clause=self.definition.entry.label))
        plan, (mode, reference) = self.plan, self.clause.operand(name)
        if mode == "part":
            return plan.shared(Fixed, self.clause.choices(name).index(reference.part))
        full = str(reference)
        if mode != "value":
            return plan.shared(Given, full) if mode == "given" else plan.stated(full)
        # A limit sees its own clause's value as it was before any limit.
        return plan.bodies[full] if reference.name == self.definition.name else plan[full]

    def quoted(self, name: Name) -> tuple[str, Step]:
        quantity = self.plan.rule_set.quantity(name.target)
        is_number = name.mode != "given" and quantity is not None and quantity.is_numeric
        return plain_symbol_text(name.symbol) if is_number else "", self.name(name)

    def number(self, tree: Node) -> Step:
        return self._number(compiled(tree))

    def _number(self, formula: CompiledFormula) -> Step:
        arguments = tuple(map(self.name, formula.arguments))
        if len(arguments) == 1 and formula.code.form[0] == "argument":
            return arguments[0]
        if not arguments and np.isfinite(constant := np.float64(formula())):
            return self.plan.shared(Fixed, constant)
        return self.plan.shared(Formula, piece_of(formula.code), arguments, self.definition.entry.label)

    def equation(self, residual: Node, start: Node) -> SolvedFormula:
        function, first = compiled(residual), compiled(start)
        own = next((name for name in function.arguments if name.target == self.definition.name), None)
        forms = [function.code.form, *([compiled_derivative(residual, own).code.form] if own else [])]
        (residual_piece, *slope), steady = without_steady_parts(
            forms, function.arguments.index(own) if own else -1
        )
        return SolvedFormula(
            piece_of(first.code),
            tuple(map(self.name, first.arguments)),
            self.definition.entry.label,
            residual_piece,
            next(iter(slope), None),
            steady,
            tuple(
                self.plan.shared(Fixed, NAN) if name is own else self.name(name)
                for name in function.arguments
            ),
        )

    def condition(self, tree: Node) -> Step:
        return self._condition(conditions.condition_of(tree))

    def _condition(self, condition: conditions.Condition) -> Step:
        shared = self.plan.shared
        match condition:
            case conditions.Always(holds):
                return shared(Fixed, holds)
            case conditions.IsSet(flag):
                step = self.name(flag)
                return shared(Test, step) if isinstance(step, Limited | Stopped) else step
            case conditions.IsAmong(choice, words):
                places = sorted(map(self.clause.choices(choice).index, words))
                return shared(Among, self.name(choice), tuple(places))
            case conditions.Meets(subject, thresholds):
                return shared(Meets, self._number(subject), thresholds)
            case conditions.Not(operand):
                return shared(Not, self._condition(operand))
            case conditions.Junction(is_or, operands):
                return shared(Junction, tuple(map(self._condition, operands)), is_or)
