"""Draws columns of values from the distributions in a vocabulary's `fleet.yaml`."""

import random
from collections.abc import Iterator
from typing import Annotated, Any, Literal, Self

import numpy as np
from numpy.typing import NDArray
from pydantic import BeforeValidator, model_validator

from rulekit.files.errors import InputError
from rulekit.files.validation import Model, validated
from rulekit.files.yaml_file import YamlFile, read_yaml
from rulekit.formula.reference import Reference
from rulekit.formula.tree import Comparison, FormulaError, Logic, Membership, Name, Node, Unary, Word
from rulekit.library.binding import Binder
from rulekit.library.vocabulary import Quantity, Vocabulary
from rulekit.model.compiler import compiled
from rulekit.model.ties import COMPARE

RECIPE = "fleet.yaml"
Columns = dict[str, NDArray[Any]]  # NaN or "" where a row leaves a value out
_HELPER = Quantity(title="helper")


class Draw(Model):
    when: str | None = None
    pick: dict[str, float] = {}  # value: weight
    between: tuple[float, float] | None = None
    log: bool = False  # evenly spread in the logarithm
    formula: str | None = None
    step: float | None = None  # rounds to a multiple of this
    nearest: tuple[float, ...] = ()  # rounds to one of these

    @model_validator(mode="after")
    def _one_way(self) -> Self:
        if [bool(self.pick), self.between is not None, self.formula is not None].count(True) != 1:
            raise ValueError("a draw needs exactly one of 'pick', 'between' and 'formula'")
        positive = [*self.pick.values(), *((self.between or ()) if self.log else ())]
        if min([*positive, 1 if self.step is None else self.step]) <= 0:
            raise ValueError("weights, 'step' and the ends of a logarithmic range must be above 0")
        return self


class Sizing(Model):
    rules: str
    share: str  # the draw that gives the load, as a share of what those rules allow


class Recipe(Model):
    format: Literal["1"]
    title: str = "designs"
    group_by: tuple[str, ...] = ()  # the inputs by which an impact is broken down
    sized_by: Sizing | None = None
    draws: dict[
        str,
        Annotated[tuple[Draw, ...], BeforeValidator(lambda one: [one] if isinstance(one, dict) else one)],
    ] = {}


def read_recipe(vocabulary: Vocabulary) -> tuple[Recipe, YamlFile] | None:
    if not (vocabulary.folder / RECIPE).is_file():
        return None
    document = read_yaml(vocabulary.folder / RECIPE)
    return validated(Recipe, document), document


def drawn(recipe: Recipe, document: YamlFile, vocabulary: Vocabulary, size: int, seed: int) -> Columns:
    """Each name has its own stream, so a larger fleet starts with the smaller one of the same seed."""
    sheet = _Sheet(vocabulary, size)
    for name, draws in recipe.draws.items():
        for full in vocabulary.full_names(name) if name in vocabulary.inputs else (name,):
            stream = random.Random(f"{seed} {full}")  # unlike numpy's, the same in every version
            try:
                sheet.fill(full, draws, np.array([stream.random() for _ in range(size)]))
            except (FormulaError, InputError) as error:
                raise document.error(("draws", name), error.problem, error.fix) from None
    return sheet.columns


class _Sheet:
    def __init__(self, vocabulary: Vocabulary, size: int) -> None:
        self.parts, self.size = vocabulary.parts, size
        self.known = dict(vocabulary.inputs)
        if self.parts:
            self.known[self.parts.kind] = Quantity(title="part", kind="choice", choices=self.parts.names)
        self.columns: Columns = {}

    def fill(self, name: str, draws: tuple[Draw, ...], chance: NDArray[Any]) -> None:
        part, bare, _ = Reference.of(name)
        quantity = self.known.setdefault(bare, _HELPER)
        binder = Binder({}, self.known, self.parts, each=bool(part))
        column = np.full(self.size, np.nan) if quantity.is_numeric else np.full(self.size, "", dtype=object)
        for draw in reversed(draws):
            holds = True if draw.when is None else self.holds(binder.condition(draw.when), part)
            if draw.pick:
                values = _picked(draw.pick, quantity, chance)
            elif draw.between:
                low, high = draw.between
                values = low * (high / low) ** chance if draw.log else low + (high - low) * chance
            else:
                values = self.number(binder.number(draw.formula or ""), part)
            column = np.where(holds, _rounded(values, draw) if quantity.is_numeric else values, column)
        self.columns[name] = column

    def column(self, name: Name, part: str) -> NDArray[Any]:
        if self.parts and name.target == self.parts.kind:
            return np.full(self.size, part, dtype=object)
        for full in (name.target, f"{part}.{name.target}"):
            if full in self.columns:
                return self.columns[full]
        raise InputError(f"'{name.text}' is not drawn above", fix="Move its draw up")

    def number(self, tree: Node, part: str) -> NDArray[Any]:
        function = compiled(tree)
        with np.errstate(all="ignore"):
            result = function.on_arrays(*(self.column(name, part) for name in function.arguments))
        return np.broadcast_to(result, self.size).astype(float)

    def holds(self, tree: Node, part: str) -> Any:
        match tree:
            case Logic():
                join = np.all if tree.operator == "and" else np.any
                return join([self.holds(operand, part) for operand in tree.operands], axis=0)
            case Unary():
                return ~self.holds(tree.operand, part)
            case Name(mode="value"):
                return self.column(tree, part) == "true"
            case Membership(Name() as subject, (Word(), *_)):
                words = [option.text for option in tree.options if isinstance(option, Word)]
                return np.isin(self.column(subject, part), words) != tree.negated
            case Comparison():
                return np.all(list(self._comparisons(tree, part)), axis=0)
        raise InputError("a draw cannot have this condition", fix="Compare numbers, or test a choice")

    def _comparisons(self, tree: Comparison, part: str) -> Iterator[Any]:
        sides = [self.number(operand, part) for operand in tree.operands]
        for sign, left, right in zip(tree.operators, sides, sides[1:], strict=False):
            yield COMPARE[sign](left, right)


def _picked(weights: dict[str, float], quantity: Quantity, chance: NDArray[Any]) -> NDArray[Any]:
    try:
        options = np.array(list(weights), dtype=float if quantity.is_numeric else object)
    except ValueError:
        raise InputError("only numbers can be picked here", fix="Correct the keys of 'pick'") from None
    shares = np.cumsum(list(weights.values()))
    picked: NDArray[Any] = options[np.searchsorted(shares, chance * shares[-1], side="right")]
    return picked


def _rounded(values: NDArray[Any], draw: Draw) -> NDArray[Any]:
    if draw.step:
        values = np.round(np.round(values / draw.step) * draw.step, 9)
    if draw.nearest:
        series = np.array(draw.nearest)
        values = series[np.abs(values[:, None] - series).argmin(axis=1)]
    return values
