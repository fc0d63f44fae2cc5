"""The designs on which an amendment is tried: the user's own, or a seeded synthetic fleet."""

from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

import numpy as np

from rulekit.amendment.draws import RECIPE, Columns, drawn, read_recipe
from rulekit.approval.permitted import permitted_load
from rulekit.design.fleet import Fleet as ReadFleet
from rulekit.design.fleet import load_fleet
from rulekit.design.model import Design
from rulekit.files.errors import InputError
from rulekit.formula.reference import Reference
from rulekit.library.catalogue import load_rules, rules_beside
from rulekit.library.vocabulary import Vocabulary

SYNTHETIC = "synthetic"
DEFAULT_SIZE, MAX_SIZE = 1000, 100_000
DEFAULT_SEED = 1


@dataclass(frozen=True, eq=False)
class Fleet:
    source: str  # a path, or `synthetic`
    names: Sequence[str]
    columns: Columns
    seed: int | None = None  # of a synthetic one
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
        """As `load_design` takes it."""
        cells = {name: column[row : row + 1].tolist()[0] for name, column in self.columns.items()}
        stated = {name: cell for name, cell in cells.items() if cell == cell and cell != ""}
        return {"name": self.names[row], **stated}


def open_fleet(
    source: str | Path, vocabulary: Vocabulary, size: int | None = None, seed: int | None = None
) -> Fleet:
    """`source` is a table, a folder of designs, or `synthetic`, which alone takes a size and a seed."""
    if source == SYNTHETIC:
        return synthetic_fleet(
            vocabulary, DEFAULT_SIZE if size is None else size, DEFAULT_SEED if seed is None else seed
        )
    if size is not None or seed is not None:
        raise InputError("a size and a seed are for the synthetic fleet only", fix="Leave them out")
    return fleet_of(load_fleet(source, vocabulary), str(source))


def fleet_of(read: ReadFleet, source: str) -> Fleet:
    if not read.designs:
        raise read.errors[0]
    warnings = dict.fromkeys([*read.warnings, *(one for design in read.designs for one in design.warnings)])
    names = [design.name for design in read.designs]
    return Fleet(
        source, names, _columns(read.designs), None, "", tuple(map(str, read.errors)), tuple(warnings)
    )


def synthetic_fleet(vocabulary: Vocabulary, size: int = DEFAULT_SIZE, seed: int = DEFAULT_SEED) -> Fleet:
    if not 1 <= size <= MAX_SIZE:
        raise InputError(
            f"a synthetic fleet holds from 1 to {MAX_SIZE} designs, not {size}", fix="Change its size"
        )
    found = read_recipe(vocabulary)
    if found is None or not found[0].draws:
        problem = f"the vocabulary '{vocabulary.id}' has no {RECIPE} to draw a synthetic fleet from"
        raise InputError(problem, fix="Name a table or a folder of designs")
    recipe, document = found
    every = drawn(recipe, document, vocabulary, size, seed)
    columns = {name: column for name, column in every.items() if Reference.of(name).name in vocabulary.inputs}
    if sizing := recipe.sized_by:
        if sizing.share not in every or vocabulary.load not in columns:
            raise document.error(
                ("sized_by",), f"'{sizing.share}' and the load must both be drawn", "Add them"
            )
        rule_set = load_rules(rules_beside(sizing.rules, vocabulary.folder))
        load = permitted_load(columns, rule_set) * every[sizing.share]
        sized = np.where(np.isnan(load), columns[vocabulary.load], load)
        columns[vocabulary.load] = np.array([float(f"{value:.3g}") for value in sized])
    return Fleet(SYNTHETIC, [f"{SYNTHETIC} {row + 1}" for row in range(size)], columns, seed, recipe.title)


def _columns(designs: Sequence[Design]) -> Columns:
    rows = [{**one.inputs, **{f"given.{key}": value for key, value in one.given.items()}} for one in designs]
    columns: Columns = {}
    for name, example in {name: value for row in rows for name, value in row.items()}.items():
        if isinstance(example, bool | str):
            columns[name] = np.array(
                [
                    str(row.get(name, "")).lower() if isinstance(example, bool) else row.get(name, "")
                    for row in rows
                ],
                dtype=object,
            )
        else:
            columns[name] = np.array([row.get(name, np.nan) for row in rows], dtype=float)
    return columns
