"""The designs on which an amendment is tried: the user's own, or a seeded synthetic fleet."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from pathlib import Path

import numpy as np

from rulekit.amendment.fleet_loads import Columns, permitted_load
from rulekit.analysis.arrays import Mask, Points, rounded
from rulekit.analysis.sampling.draws import HELPER
from rulekit.analysis.sampling.recipe import RECIPE, recipe_of
from rulekit.analysis.sampling.sample import Sample
from rulekit.analysis.sampling.sampler import Sampler
from rulekit.design.columns import GIVEN
from rulekit.design.fleet import Fleet as ReadFleet
from rulekit.design.fleet import load_fleet
from rulekit.design.model import Design
from rulekit.evaluate.supply import supply
from rulekit.files.errors import InputError
from rulekit.library.catalogue import load_rules, rules_beside
from rulekit.library.ruleset import RuleSet
from rulekit.library.vocabulary import Quantity, Vocabulary

SYNTHETIC = "synthetic"
DEFAULT_SIZE, MAX_SIZE = 1000, 100_000
DEFAULT_SEED = 1


@dataclass(frozen=True, eq=False)
class Fleet:
    source: str  # a path, or `synthetic`
    names: Sequence[str]
    columns: Columns
    seed: int | None = None  # of a synthetic fleet
    about: str = ""
    unread: tuple[str, ...] = ()  # what is wrong with the rows or files that are left out
    warnings: tuple[str, ...] = ()

    @property
    def size(self) -> int:
        return len(self.names)

    @property
    def is_synthetic(self) -> bool:
        return self.seed is not None

    def design(self, row: int) -> dict[str, object]:
        """Return one design as `load_design` takes it."""
        cells = {name: column[row : row + 1].tolist()[0] for name, column in self.columns.items()}
        stated = {name: cell for name, cell in cells.items() if cell == cell and cell != ""}
        return {"name": self.names[row], **stated}

    def under(self, rule_set: RuleSet) -> Sample:
        """Return the designs with their inputs, and with the given values that this rule set takes."""
        designs: Points = {}
        # The more closely a given key says where it applies, the later it is applied.
        for key in sorted(self.columns, key=lambda key: (key.startswith(GIVEN), key.count("."))):
            given = Design("", {}, {key.removeprefix(GIVEN): 0.0})
            for name in supply(given, rule_set).values if key.startswith(GIVEN) else (key,):
                if quantity := rule_set.quantity(name):
                    numbers = self._numbers(key, quantity)
                    designs[name] = np.where(np.isnan(numbers), designs.get(name, np.nan), numbers)
        return Sample(rule_set, designs)

    def kinds(self, rule_set: RuleSet) -> dict[str, Mask]:
        """Return which designs are of each kind that the vocabulary names."""
        return Sampler([rule_set]).kinds_of(self.under(rule_set).designs)

    def _numbers(self, key: str, quantity: Quantity) -> np.ndarray:
        column = self.columns[key]
        if column.dtype != object:
            return column
        places = {word: place for place, word in enumerate(_words(quantity))}
        return np.array([places.get(word, np.nan) for word in column], float)


def open_fleet(
    source: str | Path,
    vocabulary: Vocabulary,
    size: int | None = None,
    seed: int | None = None,
    rule_sets: Sequence[RuleSet] = (),
) -> Fleet:
    """Read a table or a folder of designs, or draw the `synthetic` fleet, which takes a size and a seed."""
    if source == SYNTHETIC:
        size, seed = DEFAULT_SIZE if size is None else size, DEFAULT_SEED if seed is None else seed
        return synthetic_fleet(vocabulary, size, seed, rule_sets)
    if size is not None or seed is not None:
        raise InputError("a size and a seed are for the synthetic fleet only", fix="Leave them out")
    return fleet_of(load_fleet(source, vocabulary), str(source))


def fleet_of(read: ReadFleet, source: str) -> Fleet:
    if not read.designs:
        raise read.errors[0]
    warnings = dict.fromkeys([*read.warnings, *(text for design in read.designs for text in design.warnings)])
    names = [design.name for design in read.designs]
    return Fleet(
        source, names, _columns(read.designs), None, "", tuple(map(str, read.errors)), tuple(warnings)
    )


def synthetic_fleet(
    vocabulary: Vocabulary,
    size: int = DEFAULT_SIZE,
    seed: int = DEFAULT_SEED,
    rule_sets: Sequence[RuleSet] = (),
    kind: str | None = None,
) -> Fleet:
    """Draw designs that `rule_sets` can take, of one kind or in the recipe's shares, and size their load."""
    if not 1 <= size <= MAX_SIZE:
        raise InputError(
            f"a synthetic fleet holds from 1 to {MAX_SIZE} designs, not {size}", fix="Change its size"
        )
    recipe, document = recipe_of(vocabulary)
    if not recipe.draws:
        problem = f"the vocabulary '{vocabulary.id}' has no {RECIPE} to draw a synthetic fleet from"
        raise InputError(problem, fix="Name a table or a folder of designs")
    sampler = Sampler(rule_sets or [_sizing_rules(vocabulary) or load_rules(vocabulary.default_rules[0])])
    fleet = drawn_fleet(sampler, sampler.draw(size, seed, kind), seed, SYNTHETIC, sampler.can_be_built)
    if fleet.size < size:
        problem = f"only {fleet.size} of {size} designs could be drawn without a warning or a refusal"
        raise document.error(("draws",), problem, "Correct the draws, or name a table of designs")
    return fleet


def drawn_fleet(
    sampler: Sampler, designs: Points, seed: int, label: str, allows: Callable[[Points], Mask]
) -> Fleet:
    """Return drawn designs as a fleet. Each is loaded as the recipe says, wherever `allows` lets it be."""
    vocabulary, sizing = sampler.rule_set.vocabulary, sampler.recipe.sized_by
    count, load = Sample(sampler.rule_set, designs).count, vocabulary.load
    columns = {
        name: designs[name] if quantity.is_numeric else _in_words(designs[name], quantity)
        for name, quantity in sampler.inputs.items()
        if not np.isnan(designs[name]).all()
    }
    if sizing and not {sizing.share, load} <= sampler.recipe.draws.keys():
        problem = f"'{sizing.share}' and the load must both be drawn"
        raise sampler.document.error(("sized_by",), problem, "Add them")
    if count and sizing and HELPER + sizing.share in designs and (rules := _sizing_rules(vocabulary)):
        known = {name: column for name, column in columns.items() if rules.vocabulary.find(name)}
        sized = rounded(permitted_load(known, rules.estimating) * designs[HELPER + sizing.share], 3)
        sized = np.where(np.isnan(sized), designs[load], sized)
        columns[load] = np.where(allows(designs | {load: sized}), sized, designs[load])
    names = [f"{label} {row + 1}" for row in range(count)]
    return Fleet(SYNTHETIC, names, columns, seed, sampler.recipe.title)


def _sizing_rules(vocabulary: Vocabulary) -> RuleSet | None:
    sizing = recipe_of(vocabulary)[0].sized_by
    return load_rules(rules_beside(sizing.rules, vocabulary.folder)) if sizing else None


def _words(quantity: Quantity) -> tuple[str, ...]:
    return quantity.choices or ("false", "true")


def _in_words(places: np.ndarray, quantity: Quantity) -> np.ndarray:
    words = np.array([*_words(quantity), ""], object)
    return np.asarray(words[np.nan_to_num(places, nan=-1).astype(int)])


def _columns(designs: Sequence[Design]) -> Columns:
    rows = [
        {**design.inputs, **{GIVEN + key: value for key, value in design.given.items()}} for design in designs
    ]
    columns: dict[str, np.ndarray] = {}
    for name, example in {name: value for row in rows for name, value in row.items()}.items():
        if isinstance(example, bool | str):
            cells = (row.get(name, "") for row in rows)
            words = [str(cell).lower() if isinstance(cell, bool) else cell for cell in cells]
            columns[name] = np.array(words, dtype=object)
        else:
            columns[name] = np.array([row.get(name, np.nan) for row in rows], dtype=float)
    return columns
