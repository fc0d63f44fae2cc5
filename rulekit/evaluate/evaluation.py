"""Evaluates the clauses of one rule set for one design, each on demand and once."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from functools import cached_property, partial

from rulekit.evaluate.formulas import Lookup, Worked, number, solution, truth
from rulekit.evaluate.sums import aggregated, solution_over_cases
from rulekit.evaluate.value import Note, Status, Stop, Value, figure_text, listed_figures, trace, with_figures
from rulekit.formula.reference import Reference
from rulekit.formula.symbols import plain_symbol_text
from rulekit.formula.text import readable_text
from rulekit.formula.tree import Aggregate, Binary, Name, Option, aggregates, names
from rulekit.library.evidence import weakest
from rulekit.library.rows import MAX_LOAD_CASES, Rows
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

    course = 0  # the same in load cases that took the same case of each clause, with as many notes

    def __init__(self, rule_set: RuleSet, supplied: Mapping[str, Scalar]) -> None:
        self.rule_set = rule_set.for_load_table if rule_set.vocabulary.table_input in supplied else rule_set
        self.supplied = supplied
        self._values: dict[str, Value] = {}
        self._variations: Mapping[str, Variation] = {}
        self._cases: dict[int, _LoadCase] = {}
        self._earlier: tuple[Evaluation, set[str]] | None = None  # its cases hold, but for these names

    def varied(self, variations: Mapping[str, Variation]) -> "Evaluation":
        """Return an evaluation with these clauses varied, keeping the values that they cannot reach."""
        other = Evaluation(self.rule_set, self.supplied)
        other._variations = {**self._variations, **variations}
        other._keep(self, self.rule_set.downstream(*variations))
        return other

    def under(self, rule_set: RuleSet) -> "Evaluation":
        """Return the evaluation under the same rules with substitutes, keeping what those cannot reach."""
        own, other = self.rule_set.definitions, Evaluation(rule_set, self.supplied)
        changed = (name for name, new in other.rule_set.definitions.items() if new is not own[name])
        other._keep(self, other.rule_set.downstream(*changed))
        return other

    def _keep(self, earlier: "Evaluation", reached: set[str]) -> None:
        self._values = {
            name: value for name, value in earlier._values.items() if Reference.of(name).name not in reached
        }
        if earlier._cases and (clause := self.rule_set.load_cases) and clause.name not in reached:
            self._earlier = (earlier, reached)

    def by_rule(self, name: str) -> Value:
        """Return what the rule would have given in place of a supplied value."""
        other = self.varied({Reference.of(name).name: _PLAIN})
        other.supplied = {key: value for key, value in self.supplied.items() if key != name}
        return other[name]

    def __getitem__(self, name: str) -> Value:
        value = self._values.get(name)
        if value is None:
            if name[-1] == "]":
                part, bare, number = Reference.of(name)
                return self.in_case(number)[str(Reference(part, bare))]
            value = self._values[name] = self._evaluate(name)
        return value

    def in_case(self, number: int | None) -> "Evaluation":
        """Return the evaluation of a load case, counted from 1, or of the design itself for none."""
        if number is None:
            return self
        if number not in self._cases:
            case = self._cases[number] = _LoadCase.of(self, number)
            if self._earlier and (before := self._earlier[0]._cases.get(number)):
                case._keep(before, self._earlier[1])
                case.course = before.course
        return self._cases[number]

    def load_cases(self) -> list["Evaluation"] | Stop:
        """Return the evaluation of each load case, or why there are none."""
        assert self.rule_set.load_cases is not None
        count = self[self.rule_set.load_cases.name]
        if count.stop:
            return count.stop
        if not (count.number and count.number.is_integer() and 0 < count.number <= 2 * MAX_LOAD_CASES):
            return Stop(Status.REFER, f"There cannot be {count.value} load cases.", clause=count.clause)
        return [self.in_case(number) for number in range(1, int(count.number) + 1)]

    @cached_property
    def _reach_of_cases(self) -> tuple[set[str], set[str]]:
        """The names that describe a load case, and those that are worked out anew from its inputs."""
        rule_set, table = self.rule_set, self.supplied.get(self.rule_set.vocabulary.table_input)
        assert rule_set.load_cases is not None
        indices = (name for name, quantity in rule_set.vocabulary.inputs.items() if quantity.index)
        describing = rule_set.within_a_case(*indices)
        replaced = [name.target for name, _ in rule_set.load_cases.in_each_case]
        replaced += table.names if isinstance(table, Rows) else ()
        anew = rule_set.within_a_case(*(Reference.of(name).name for name in replaced))
        return describing, anew - describing

    def _shown(self, name: str) -> str:
        return name

    @property
    def _design(self) -> "Evaluation":
        return self

    def used_by(self, *roots: Value) -> list[Value]:
        """Return all that these values used, with the values that their notes quote."""
        used = list(trace(*roots))
        quoted = (name for value in used for note in value.notes for name in note.inputs)
        known = (name for name in quoted if "(" not in name and self.rule_set.quantity(name))
        return list(trace(*used, *(self[name] for name in known)))

    def lookup(self, part: str) -> Lookup:
        """Return the function by which a clause applied to `part` finds its values."""
        return partial(self._find, part)

    def _find(self, part: str, name: Name) -> Value:
        if isinstance(name, Aggregate):
            return aggregated(name, part, self._design)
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
        if branch and branch.equation and definition.has_aggregate and aggregates(branch.equation):
            outcome = solution_over_cases(branch, name, variation.scale, self)
        else:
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
        value = Value(self._shown(name), outcome.result, evidence, stop, definition, branch, used, notes)
        if stop or not definition.all_limits:
            return value
        self._values[name] = value  # its limits may speak of it
        for limit in definition.all_limits:
            value = _limited(value, limit, lookup, definition.entry.label)
        return value


class _LoadCase(Evaluation):
    """The design with some names replaced. Whatever those do not reach is the outer evaluation's."""

    def __init__(
        self,
        outer: Evaluation,
        number: int,
        own: set[str],
        row: Mapping[str, float],
        taken: Mapping[str, str],
    ) -> None:
        super().__init__(outer.rule_set, {**outer.supplied, **row})
        self._variations = outer._variations
        self._outer, self._number, self._own, self._row, self._taken = outer, number, own, row, taken

    @classmethod
    def of(cls, design: Evaluation, number: int) -> "_LoadCase":
        rule_set, (describing, anew) = design.rule_set, design._reach_of_cases
        assert rule_set.load_cases is not None
        inputs, table = rule_set.vocabulary.inputs, design.supplied.get(rule_set.vocabulary.table_input)
        index = {name: float(number) for name in describing if name in inputs and inputs[name].index}
        described = cls(design, number, describing, index, {}) if index else design
        taken = {name.target: source.target for name, source in rule_set.load_cases.in_each_case}
        row = table.row(number) if isinstance(table, Rows) else {}
        return cls(described, number, anew, row, taken)

    def _shown(self, name: str) -> str:
        return f"{name}[{self._number}]"

    @property
    def _design(self) -> Evaluation:
        return self._outer._design

    def __getitem__(self, name: str) -> Value:
        is_own = name in self._values or Reference.of(name).name in self._own or name[-1] == "]"
        return super().__getitem__(name) if is_own else self._outer[name]

    def _evaluate(self, name: str) -> Value:
        if name in self._row:
            return Value(self._shown(name), self._row[name])
        if name in self._taken:
            source = self._outer[self._taken[name]]
            return Value(self._shown(name), source.value, source.evidence, source.stop, inputs=(source,))
        if name in self._outer.supplied:
            return self._outer[name]
        value = super()._evaluate(name)
        self.course = hash((self.course, name, value.branch and value.branch.key, len(value.notes)))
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
    where = () if value.load_case is None else (f"the load case is {value.load_case}",)
    figures = listed_figures((*where, *_figures(quoted, lookup)))
    text = with_figures(bound.limit.message, figures)
    note = Note(kind, value.name, text, clause, tuple(lookup(name).name for name in quoted), figures)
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
            symbol = readable_text(name) if isinstance(name, Aggregate) else plain_symbol_text(name.symbol)
            yield figure_text(symbol, value.number, value.evidence)
