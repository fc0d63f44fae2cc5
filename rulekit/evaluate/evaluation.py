"""Evaluates the clauses of one rule set for one design, each on demand and once."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from functools import partial

from rulekit.evaluate.formulas import Lookup, Worked, number, solution, truth
from rulekit.evaluate.value import Note, Status, Stop, Value, trace
from rulekit.formula.reference import Reference
from rulekit.formula.symbols import plain_symbol_text
from rulekit.formula.text import readable_text
from rulekit.formula.tree import Binary, Name, Option, names
from rulekit.library.evidence import Evidence, weakest
from rulekit.library.ruleset import BoundLimit, Branch, Definition, RuleSet, Substitute
from rulekit.library.vocabulary import Scalar
from rulekit.model.clause import operand_of

NO_CASE = "The rule gives no value for this case."
NOT_POSITIVE = Stop(Status.REFER, "The demand is negative, or the limit is not positive.")


@dataclass(frozen=True)
class Variation:
    """Another way to take one clause."""

    reading: str = ""
    strict_end: bool = False  # of a range
    scale: float = 1.0  # for measuring how much the clause matters


_PLAIN = Variation()


class Evaluation:
    """`supplied` holds inputs and given values by full name; any of them replaces its clause."""

    def __init__(self, rule_set: RuleSet, supplied: Mapping[str, Scalar]) -> None:
        self.rule_set = rule_set
        self.supplied = supplied
        self._values: dict[str, Value] = {}
        self._variations: Mapping[str, Variation] = {}

    def varied(self, variations: Mapping[str, Variation]) -> "Evaluation":
        """Return an evaluation with these clauses varied, keeping the values that they cannot reach."""
        other = Evaluation(self.rule_set, self.supplied)
        other._variations = {**self._variations, **variations}
        reached = self.rule_set.downstream(*variations)
        other._values = {
            name: value for name, value in self._values.items() if Reference.of(name).name not in reached
        }
        return other

    def under(self, rule_set: RuleSet) -> "Evaluation":
        """Return the evaluation under the same rules with substitutes, keeping what those cannot reach."""
        own, other = self.rule_set.definitions, Evaluation(rule_set, self.supplied)
        reached = rule_set.downstream(
            *(name for name, new in rule_set.definitions.items() if new is not own[name])
        )
        other._values = {
            name: value for name, value in self._values.items() if Reference.of(name).name not in reached
        }
        return other

    def by_rule(self, name: str) -> Value:
        """Return what the rule would have given in place of a supplied value."""
        other = self.varied({Reference.of(name).name: _PLAIN})
        other.supplied = {key: value for key, value in self.supplied.items() if key != name}
        return other[name]

    def __getitem__(self, name: str) -> Value:
        value = self._values.get(name)
        if value is None:
            value = self._values[name] = self._evaluate(name)
        return value

    def used_by(self, *roots: Value) -> list[Value]:
        """Return all that these values used, with the values that their notes quote."""
        used = list(trace(*roots))
        quoted = (name for value in used for note in value.notes for name in note.inputs)
        return list(trace(*used, *(self[name] for name in quoted if self.rule_set.quantity(name))))

    def lookup(self, part: str) -> Lookup:
        """Return the function by which a clause applied to `part` finds its values."""
        return partial(self._find, part)

    def _find(self, part: str, name: Name) -> Value:
        mode, reference = operand_of(self.rule_set, name, part)
        if mode == "part":
            return Value(reference.name, part)
        full = str(reference)
        if mode == "given":
            return Value(f"given({full})", full in self.supplied)
        return self[full] if name.mode == "value" or full in self.supplied else _missing(full)

    def _evaluate(self, name: str) -> Value:
        if name in self.supplied:
            supplied = self.supplied[name]
            return Value(name, supplied if isinstance(supplied, bool | str) else float(supplied))
        bare = Reference.of(name).name
        if definition := self.rule_set.definitions.get(bare):
            variation = self._variations.get(bare, _PLAIN)
            return self._defined(name, definition.readings.get(variation.reading, definition), variation)
        quantity = self.rule_set.vocabulary.entries[bare]
        if quantity.default is None:
            return _missing(name)
        shown = {"true": "yes", "false": "no"}.get(quantity.default, quantity.default.replace("_", " "))
        note = Note("assumed", name, f"{quantity.title}: {shown} {quantity.unit}".strip())
        return Value(name, quantity.default_value, notes=(note,))

    def _defined(self, name: str, definition: Definition, variation: Variation) -> Value:
        lookup = self.lookup(Reference.of(name).part)
        branch, decided = _select(name, definition, lookup, self.rule_set)
        outcome = _work_out(definition, branch, variation, lookup) if branch else decided
        used = tuple(dict.fromkeys((*decided.used, *outcome.used)))
        stop = outcome.stop
        if stop and not stop.clause and stop.status != Status.MISSING_INPUT:
            stop = replace(stop, clause=definition.entry.label)
        own = branch.evidence if branch else definition.entry.manifest.evidence
        evidence = weakest((own, *(value.evidence for value in used)))
        notes: tuple[Note, ...] = ()
        if branch and branch.case.assumed and not stop:
            notes = (Note("assumed", name, branch.case.assumed, definition.entry.label),)
        if branch and branch.basis and not stop:
            notes += (Note("estimate", name, branch.basis, definition.entry.label),)
        value = Value(name, outcome.result, evidence, stop, definition, branch, used, notes)
        if stop or not definition.all_limits:
            return value
        self._values[name] = value  # its limits may speak of it
        for limit in definition.all_limits:
            value = _limited(value, limit, lookup, definition.entry.label)
        return value


def _missing(name: str) -> Value:
    return Value(name, None, stop=Stop(Status.MISSING_INPUT, missing=(name,)))


def _select(
    name: str, definition: Definition, lookup: Lookup, rule_set: RuleSet
) -> tuple[Branch | None, Worked]:
    """Return the first branch whose condition holds, and the values that decided it."""
    used: tuple[Value, ...] = ()
    if definition.applies:
        applies = truth(definition.applies, lookup)
        used = applies.used
        if not applies.result:
            reason = f"It applies only where {readable_text(definition.applies)}."
            return None, Worked(None, used, applies.stop or Stop(Status.NOT_APPLICABLE, reason))
    if definition.role == "conditions":
        return None, Worked(True, used)
    for branch in definition.branches:
        holds = truth(branch.when, lookup) if branch.when else Worked(True, ())
        used += holds.used
        if holds.stop:
            return None, Worked(None, used, holds.stop)
        if holds.result:
            return branch, Worked(True, used)
    if definition.name in rule_set.vocabulary.inputs:
        return None, Worked(None, (), Stop(Status.MISSING_INPUT, missing=(name,)))
    return None, Worked(None, used, Stop(Status.REFER, f"{definition.quantity.title}: {NO_CASE.lower()}"))


def _work_out(definition: Definition, branch: Branch, variation: Variation, lookup: Lookup) -> Worked:
    if branch.value is None:
        return Worked(None, (), Stop(Status.REFER, branch.refer))
    if definition.quantity.kind == "flag":
        return truth(branch.value, lookup)
    if isinstance(branch.value, Option):
        return Worked(branch.value.word, ())  # type: ignore[arg-type]  # only a choice has a word
    if branch.equation:
        outcome = solution(branch.equation, definition.name, branch.value, lookup)
    else:
        outcome = number(branch.to if variation.strict_end and branch.to else branch.value, lookup)
    if outcome.result is None:
        return outcome
    is_check = definition.role == "check" and isinstance(branch.value, Binary)
    if is_check and (outcome.result < 0 or (number(branch.value.right, lookup).result or 0) <= 0):  # type: ignore[union-attr]
        return Worked(None, outcome.used, NOT_POSITIVE)
    return Worked(outcome.result * variation.scale, outcome.used)


def _limited(value: Value, bound: BoundLimit, lookup: Lookup, clause: str) -> Value:
    holds, kind = truth(bound.require, lookup), bound.limit.then
    if holds.stop:
        # A value whose validity cannot be told is not used; a mere warning can wait for its input.
        return replace(value, stop=value.stop or holds.stop) if kind == "refer" else value
    if kind == "refer":  # the verdict rests on any default that decides whether the clause holds
        defaults = (note for used in holds.used if used.definition is None for note in used.notes)
        value = replace(value, notes=notes) if (notes := (*value.notes, *defaults)) != value.notes else value
    if holds.result:
        return value
    if bound.instead:
        return value if value.stop else _substituted(value, bound.instead, lookup, clause)
    quoted = bound.see or names(bound.require)
    figures = ", ".join(_figures(quoted, lookup))
    text = f"{bound.limit.message} ({figures})" if figures else bound.limit.message
    note = Note(kind, value.name, text, clause, tuple(lookup(name).name for name in quoted))
    stop = Stop(Status.REFER, text, clause=clause) if kind == "refer" else None
    return replace(value, notes=(*value.notes, note), stop=value.stop or stop)


def _substituted(value: Value, substitute: Substitute, lookup: Lookup, clause: str) -> Value:
    value = replace(value, notes=(*value.notes, Note("estimate", value.name, substitute.basis, clause)))
    if substitute.value is None or value.branch is None:
        return value
    outcome = (truth if isinstance(value.value, bool) else number)(substitute.value, lookup)
    used = [other for other in outcome.used if other.name != value.name]
    stop = outcome.stop
    if stop and not stop.clause and stop.status != Status.MISSING_INPUT:
        stop = replace(stop, clause=clause)
    return replace(
        value,
        value=outcome.result,
        stop=stop,
        evidence=weakest(other.evidence for other in (value, *used)),
        branch=replace(value.branch, value=substitute.value, to=None, equation=None, basis=substitute.basis),
        inputs=tuple(dict.fromkeys((*value.inputs, *used))),
    )


def _figures(quoted: tuple[Name, ...], lookup: Lookup) -> Iterator[str]:
    for name in quoted:
        value = lookup(name)
        if value.number is not None:
            doubt = f", {value.evidence}" if value.evidence.rank > Evidence.DELEGATED.rank else ""
            yield f"{plain_symbol_text(name.symbol)} = {float(f'{value.number:.5g}'):g}{doubt}"
