"""Rates chunks of read columns under several rule sets."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import replace

import numpy as np

from rulekit.design.columns import GIVEN, ReadRows, Supplied
from rulekit.design.model import Design
from rulekit.evaluate.batch.chunk import ChunkRating
from rulekit.evaluate.batch.column import Array, Stops, either, settled
from rulekit.evaluate.batch.estimates import with_estimates
from rulekit.evaluate.batch.pieces import arithmetic
from rulekit.evaluate.batch.plan import plan_of
from rulekit.evaluate.batch.results import Batch, RatingColumns
from rulekit.evaluate.batch.sheet import Sheet
from rulekit.evaluate.collector import without_collecting
from rulekit.evaluate.supply import check_given, given_names, supply
from rulekit.evaluate.unused import readable_by
from rulekit.files.errors import InputError, suggest
from rulekit.formula.reference import Reference
from rulekit.library.ruleset import RuleSet


class Rater:
    """`keys` are those of a design file, in full: `x`, `part.x`, `given.x`."""

    def __init__(self, rule_sets: Sequence[RuleSet], keys: Sequence[str], values: Sequence[str] = ()) -> None:
        self._rule_sets = rule_sets
        self._vocabulary = rule_sets[0].vocabulary
        given = [key.removeprefix(GIVEN) for key in keys if key.startswith(GIVEN)]
        probe = Design("", {}, dict.fromkeys(given, 0.0))
        check_given(probe, rule_sets)
        self._layers = [_layers(given, rule_set) for rule_set in rule_sets]
        # For each rule set, those that a row with any of these keys could start.
        self.checks = [
            [name for name, needs in plan.checks.items() if not needs or {*keys, *layers} & {*needs}]
            for plan, layers in zip(map(plan_of, rule_sets), self._layers, strict=True)
        ]
        self._unread = [_unread(keys, *own) for own in zip(rule_sets, self.checks, self._layers, strict=True)]
        self.values = _values_by_rule_set(values, rule_sets)
        self.warnings = tuple(
            f"{rule_set.name}: {note.text}"
            for rule_set in rule_sets
            for note in supply(probe, rule_set).notes
        )

    def rate(self, read: ReadRows, place: Callable[[int], str]) -> Batch:
        """Rate the rows of a chunk. `place` says where a row is, for the message if it is refused."""
        columns, size, refused = read.columns, read.size, dict.fromkeys(read.errors, "")
        with arithmetic(), without_collecting():
            results, bad = self._rated(columns, size, refused)
        filled = {key for key, column in columns.items() if np.any(column.present)}
        results = [
            replace(result, unused=unread & filled)
            for result, unread in zip(results, self._unread, strict=True)
        ]
        unusual = dict(self._unusual(columns, ~bad))
        errors = {row: read.errors.get(row) or f"{place(row)}: {refused[row]}" for row in sorted(refused)}
        return Batch(size, tuple(results), errors, unusual, (*read.warnings, *self.warnings), read.names)

    def _rated(
        self, columns: Mapping[str, Supplied], size: int, refused: dict[int, str]
    ) -> tuple[list[RatingColumns], Array]:
        """Return the ratings and the bad rows. Rows that a rule set refuses are added to `refused`."""
        ratings = [
            ChunkRating(plan_of(rule_set), Sheet(size, _taken(columns, layers), Stops()))
            for rule_set, layers in zip(self._rule_sets, self._layers, strict=True)
        ]
        for rating in ratings:
            rating.refuse_impossible(refused)
        bad = np.zeros(size, bool)
        bad[list(refused)] = True
        asked = zip(ratings, self.checks, self.values, strict=True)
        return [with_estimates(rating.columns(settled(bad), *names), rating) for rating, *names in asked], bad

    def _unusual(self, columns: Mapping[str, Supplied], good: Array) -> Iterator[tuple[str, Array]]:
        for key, (value, _) in columns.items():
            quantity = self._vocabulary.find(key)
            if quantity and quantity.range:
                low, high = quantity.range
                rows = (value < low) | (value > high)
                if rows.any() and (rows := rows & good).any():
                    text = f"{key} is outside the usual {low:g} to {high:g} {quantity.unit}".strip()
                    yield f"{text}. Check it and its unit.", rows


def _layers(given: Sequence[str], rule_set: RuleSet) -> dict[str, list[str]]:
    """Return for each full name the given keys that replace it, the prevailing key first."""
    layers: dict[str, list[str]] = {}
    for name in supply(Design("", {}, dict.fromkeys(given, 0.0)), rule_set).values:
        left = {key: float(index) for index, key in enumerate(given)}
        while (index := supply(Design("", {}, left), rule_set).values.get(name)) is not None:
            layers.setdefault(name, []).append(GIVEN + given[int(index)])
            del left[given[int(index)]]
    return layers


def _unread(
    keys: Sequence[str], rule_set: RuleSet, checks: Sequence[str], layers: Mapping[str, list[str]]
) -> frozenset[str]:
    """Return the keys that sway no check and no matter to agree, whatever a row holds."""
    roots = [
        item.name
        for item in rule_set.definitions.values()
        if item.role == "conditions" and not item.entry.manifest.shared
    ] + list(checks)
    reach = readable_by(rule_set, roots) | readable_by(rule_set.estimating, roots)
    given = {key for name, own in layers.items() if Reference.of(name).name in reach for key in own}

    def is_read(key: str) -> bool:
        if key.startswith(GIVEN):
            return key in given
        quantity = rule_set.vocabulary.find(key)
        return not quantity or not reach.isdisjoint([Reference.of(key).name, *quantity.implies])

    return frozenset(key for key in keys if not is_read(key))


def _taken(columns: Mapping[str, Supplied], layers: Mapping[str, list[str]]) -> dict[str, Supplied]:
    taken = dict(columns)
    for name, keys in layers.items():
        for top in (columns[key] for key in reversed(keys) if key in columns):
            under = taken.get(name)
            if under is None or top.present is True:
                taken[name] = top
            elif top.present is not False:
                value = np.where(top.present, top.value, under.value)
                taken[name] = Supplied(value, either(top.present, under.present))
    return taken


def _values_by_rule_set(values: Sequence[str], rule_sets: Sequence[RuleSet]) -> list[list[str]]:
    """Return for each rule set the full names of the asked quantities that it has."""

    def numbers(name: str, rule_set: RuleSet) -> list[str]:
        found = given_names(name, rule_set)
        return [full for full in found if (item := rule_set.quantity(full)) and item.is_numeric]

    for name in values:
        if not any(numbers(name, rule_set) for rule_set in rule_sets):
            known = [key for rule_set in rule_sets for key in rule_set.definitions if numbers(key, rule_set)]
            fix = suggest(name, known, "See 'rulekit show' for the names")
            raise InputError(f"'{name}' is not a quantity of these rule sets", fix=fix)
    return [
        list(dict.fromkeys(full for name in values for full in numbers(name, rules))) for rules in rule_sets
    ]
