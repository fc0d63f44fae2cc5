"""Binds the draws of a recipe to a rule set, and turns lots into columns of designs."""

from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from functools import cached_property
from typing import Protocol

import numpy as np

from rulekit.analysis import terms as t
from rulekit.analysis.arrays import Array, Points, rounded
from rulekit.analysis.inlining import bare, unwrapped
from rulekit.analysis.sampling.lots import Lots
from rulekit.analysis.sampling.recipe import Draw, Instruction
from rulekit.analysis.sampling.sample import Sample, term_of
from rulekit.analysis.terms import Term
from rulekit.files.errors import suggest
from rulekit.files.yaml_file import Key, YamlFile
from rulekit.formula.reference import Reference
from rulekit.formula.tree import FormulaError, Name, names
from rulekit.library.binding import Binder
from rulekit.library.ruleset import RuleSet
from rulekit.library.vocabulary import Quantity

HELPER = "helper "  # starts the name of a column that is no input, so that it replaces no clause
_NUMBER, _FLAG = Quantity(title=""), Quantity(title="", kind="flag")


class ColumnDraw(Protocol):
    """Draws one column."""

    @property
    def name(self) -> str: ...

    @property
    def reads(self) -> frozenset[str]: ...

    def values(self, lots: Lots, earlier: Sample) -> Array: ...


@dataclass(frozen=True)
class _Case:
    draw: Draw
    when: Term
    factor: Term
    options: Array  # the values of `pick`


@dataclass(frozen=True)
class RecipeStep:
    name: str
    quantity: Quantity
    cases: tuple[_Case, ...]
    repeat: int  # how many steps drew this name before

    @property
    def reads(self) -> frozenset[str]:
        return columns_read(term for case in self.cases for term in (case.when, case.factor))

    def values(self, lots: Lots, earlier: Sample) -> Array:
        column, left = earlier[f"stated({self.name})"], np.ones(len(lots), bool)
        chances = lots.chances(self.name, self.repeat)
        for place, case in enumerate(self.cases):
            chosen = left if case.when is t.TRUE else left & (earlier.evaluate(case.when) == 1)
            if case.draw.share < 1:
                chosen = chosen & (lots.chances(self.name, (self.repeat, place)) < case.draw.share)
            if chosen.any():
                values = _rounded(_drawn(case, chances) * earlier.evaluate(case.factor), case.draw)
                column, left = np.where(chosen, values, column), left & ~chosen
        return np.round(column) if self.quantity.kind == "integer" else column


def _drawn(case: _Case, chances: Array) -> Array | float:
    if case.draw.pick:
        shares = np.cumsum(list(case.draw.pick.values()))
        return np.asarray(case.options[np.searchsorted(shares, chances * shares[-1], side="right")])
    if case.draw.between:
        low, high = case.draw.between
        return low * (high / low) ** chances if case.draw.log else low + (high - low) * chances
    return 1.0


def _rounded(values: Array, draw: Draw) -> Array:
    if draw.step:
        values = np.round(np.round(values / draw.step) * draw.step, 9)
    if draw.nearest:
        series = np.array(draw.nearest)
        values = series[np.abs(values[:, None] - series).argmin(axis=1)] + 0 * values
    return rounded(values, draw.digits) if draw.digits else values


def columns_read(terms: Iterable[Term]) -> frozenset[str]:
    return frozenset(unwrapped(variable)[1] for term in terms for variable in term.variables)


def drawn(steps: Iterable[ColumnDraw], lots: Lots, rule_set: RuleSet) -> Points:
    """Return a column for each step. A pinned value takes the place of the draw, and later steps see it."""
    columns: Points = {f"{HELPER}number": lots.numbers.astype(float)}
    for step in steps:
        values = step.values(lots, Sample(rule_set, columns))
        pins = lots.pins.get(step.name)
        columns[step.name] = values if pins is None else np.where(np.isnan(pins), values, pins)
    return columns


@contextmanager
def located(document: YamlFile, key: Key) -> Iterator[None]:
    try:
        yield
    except FormulaError as error:
        raise document.error(key, error.problem, error.fix) from None


class RecipeBinder:
    """Reads a recipe's formulas. In them, the flag `broad` says whether the sample is a broad one."""

    def __init__(self, rule_set: RuleSet, instructions: Sequence[Instruction], broad: bool) -> None:
        self._rule_set, self._broad = rule_set, broad
        vocabulary = rule_set.vocabulary
        self._helpers = {item.name for item in instructions if bare(item.name) not in vocabulary.inputs}
        self._known = {
            **{name: definition.quantity for name, definition in rule_set.definitions.items()},
            "broad": _FLAG,
            **vocabulary.inputs,
            **dict.fromkeys(self._helpers, _NUMBER),
        }
        if parts := vocabulary.parts:
            self._known[parts.kind] = Quantity(title="", kind="choice", choices=parts.names)
        self._instructions = instructions
        self.listed = {column for item in instructions for column in self._columns(item.name)}

    @cached_property
    def steps(self) -> list[RecipeStep]:
        steps: list[RecipeStep] = []
        for instruction in self._instructions:
            with located(instruction.document, instruction.key):
                self._add(instruction, steps)
        return steps

    def term(self, text: str, part: str, *, condition: bool, worked_out: bool = False) -> Term:
        """Return a formula of inputs and helpers; with `worked_out`, of the rule set's quantities too."""
        vocabulary = self._rule_set.vocabulary
        binder = Binder({}, self._known, vocabulary.parts, each=bool(part))
        tree = binder.condition(text) if condition else binder.number(text)
        own = {name: term for name in names(tree) if (term := self._own(name, part, worked_out)) is not None}
        return term_of(tree, part, self._rule_set, own)

    def _own(self, name: Name, part: str, worked_out: bool) -> Term | None:
        rule_set, short = self._rule_set, bare(name.target)
        if name.target in self._helpers:
            return t.variable(HELPER + name.target)
        if short in rule_set.vocabulary.inputs:
            is_completed = short in rule_set.definitions and self._known[short].default is None
            as_drawn = name.mode == "value" and is_completed and not worked_out
            return t.variable(f"stated({rule_set.resolve(name.target, part)})") if as_drawn else None
        if short == "broad":
            return t.TRUE if self._broad else t.FALSE
        if short not in self._known or (short in rule_set.definitions and not worked_out):
            fix = suggest(short, [*rule_set.vocabulary.inputs, *self._helpers], "Correct it")
            raise FormulaError(f"'{name.text}' is neither an input nor drawn above", fix)
        return None

    def _columns(self, name: str) -> tuple[str, ...]:
        if name in self._helpers:
            return (HELPER + name,)
        return (name,) if Reference.of(name).part else self._rule_set.full_names(name)

    def _add(self, instruction: Instruction, steps: list[RecipeStep]) -> None:
        quantity = self._rule_set.vocabulary.inputs.get(bare(instruction.name), _NUMBER)
        for column in self._columns(instruction.name):
            part = Reference.of(column.removeprefix(HELPER)).part
            cases = (self._case(draw, quantity, part) for draw in instruction.draws)
            above = [step.name for step in steps]
            live = tuple(case for case in cases if case.when is not t.FALSE)
            step = RecipeStep(column, quantity, live, above.count(column))
            if early := sorted(step.reads.intersection(self.listed).difference(above)):
                raise FormulaError(
                    f"'{early[0].removeprefix(HELPER)}' is not drawn above", "Move its draw up"
                )
            steps.append(step)

    def _case(self, draw: Draw, quantity: Quantity, part: str) -> _Case:
        factors = (self.term(text, part, condition=False) for text in (draw.formula, draw.times) if text)
        return _Case(
            draw,
            self.term(draw.when, part, condition=True) if draw.when else t.TRUE,
            t.product((factor, 1) for factor in factors),
            np.array([_option(word, quantity) for word in draw.pick]),
        )


def _option(word: str, quantity: Quantity) -> float:
    words = quantity.choices or ("false", "true")
    try:
        return float(word) if quantity.is_numeric else float(words.index(word))
    except ValueError:
        allowed = "numbers" if quantity.is_numeric else ", ".join(words)
        raise FormulaError(f"'{word}' cannot be picked here", f"Pick from {allowed}") from None
