"""The effect of one difference on the permitted load: the baseline is rated with that clause exchanged."""

from collections.abc import Iterator
from functools import cached_property

import numpy as np

from rulekit.analysis.arrays import Array, Mask, Positions
from rulekit.analysis.inlining import Inliner, clauses_of
from rulekit.analysis.sampling.sample import Sample, any_of
from rulekit.compare.result import NOTABLE, Comparison, Effect, Example, Figure, Row
from rulekit.compare.sample_loads import designs_for, permitted, rounded
from rulekit.compare.subject import subject_of
from rulekit.formula.reference import Reference

_MOVED = 5e-4
_APART = 1e-3  # of a quantity, for a reader to see it in four digits
_UNLIKE = 1.3  # the ratio of two parts' strengths
_TOUCHED = 1 / 3  # of a kind's designs
_RARE = 1 / 8  # of the largest change: where no kind typically reaches it, the extremes tell more
_LEAST_OF_EXAMPLE = 0.3  # of the change in a typical design, for a named design to stand for it


def effect_of(comparison: Comparison, row: Row) -> Effect | None:
    """Return a row's effect, or None if no sample design is rated with both clauses."""
    return _Exchange(comparison, row).effect()


class _Exchange:
    def __init__(self, comparison: Comparison, row: Row) -> None:
        self._left = left = comparison.left
        self._row, self._names = row, left.full_names(row.quantity)
        self._designs, self._base = designs_for(left), permitted(left, left)
        self._before = self._base.loaded.at_limit
        # What the baseline works out from the quantity cannot also feed it.
        shared = {name for name in left.vocabulary.entries if name in left.definitions}
        kept = (shared | set(left.vocabulary.inputs)) - left.downstream(row.quantity)
        derived = comparison.right.definitions.keys() - left.definitions  # inputs that only it works out
        self._clauses = Inliner(left, kept), Inliner(comparison.right, kept - derived)
        is_one_value = len({self._clauses[1][name].value for name in self._names}) == 1
        self._is_for_the_weakest = (
            is_one_value and row.quantity in subject_of(left.vocabulary).for_the_weakest
        )

    def _exchanged(self, sample: Sample) -> Sample:
        taken = {name: sample.evaluate(self._clauses[1][name].value) for name in self._names}
        if self._is_for_the_weakest:  # like with like: a stronger part keeps its own value
            weakest = np.min([sample[name] for name in self._names], axis=0)
            taken = {
                name: np.where(sample[name] > weakest, np.maximum(sample[name], values), values)
                for name, values in taken.items()
            }
        given = {name: sample[f"given({name})"] == 1 for name in self._names}
        return sample.replaced(
            {name: np.where(given[name], sample[f"stated({name})"], taken[name]) for name in taken}
        )

    @cached_property
    def _after(self) -> Sample:
        return self._exchanged(self._before)

    @cached_property
    def _change(self) -> Array:
        """The change of each design's permitted load. It is NaN unless both clauses give a value."""
        loaded = self._base.loaded
        differs = self._base.firm & any_of(map(self._is_apart, self._names), self._before.count)
        change = np.where(differs, loaded.loads_with(self._exchanged, differs) / loaded.loads - 1, 0.0)
        return np.where(self._base.firm, change, np.nan)

    def effect(self) -> Effect | None:
        change, usual = self._change, self._designs.usual
        counted, moves, agreed = np.isfinite(change), np.abs(change) > _MOVED, self._left_to_agreement()
        # What both texts print is not mixed with stand-ins, nor with cases that are left to agreement.
        established = any(difference.established for difference in self._row.differences)
        counted &= ~self._doubtful() if established else True
        if (
            self._is_for_the_weakest
        ):  # for unlike parts, one value holds what the baseline has in other factors
            own = np.array([self._before[name] for name in self._names])
            counted &= own.max(axis=0) <= _UNLIKE * own.min(axis=0)
        only_agreed = bool((moves & counted).any() and not (moves & counted & ~agreed).any())
        counted &= True if only_agreed else ~agreed
        if not (counted & usual).any():
            return None
        moved = counted & moves & usual
        sizes = change[moved] if moved.any() else np.zeros(1)
        kinds = {kind: rows & counted for kind, rows in self._designs.kinds.items() if (rows & counted).any()}
        return Effect(
            typical=rounded(np.median(sizes)),
            lowest=rounded(min(sizes.min(), 0)),
            highest=rounded(max(sizes.max(), 0)),
            share=rounded(moved.sum() / (counted & usual).sum()),
            unusual=rounded(max(change[counted & self._designs.unusual], key=abs, default=0.0)),
            by_kind={kind: rounded(np.median(change[rows])) for kind, rows in kinds.items()},
            touches=tuple(
                kind for kind, rows in kinds.items() if np.mean(np.abs(change[rows]) > NOTABLE) >= _TOUCHED
            ),
            established=established,
            agreed=only_agreed,
            examples=tuple(self._examples(moved, counted, kinds)) if moved.any() else (),
        )

    def _doubtful(self) -> Mask:
        """Return the designs in which a value that changes rests on a stand-in."""
        doubts = (
            self._is_apart(name) & (self._before.evaluate(clauses[name].doubt) == 1)
            for clauses in self._clauses
            for name in self._names
        )
        return any_of(doubts, self._before.count)

    def _is_apart(self, name: str) -> Mask:
        return ~np.isclose(self._before[name], self._after[name], 1e-9, 0, equal_nan=True)

    def _left_to_agreement(self) -> Mask:
        required = (
            clauses.condition(bound.require, name)
            for clauses in self._clauses
            for bound in clauses.rule_set.definitions[self._row.quantity].limits
            if bound.limit.then == "agree"
            for name in self._names
        )
        return any_of((self._before.evaluate(term) == 0 for term in required), self._before.count)

    def _examples(self, moved: Mask, counted: Mask, kinds: dict[str, Mask]) -> Iterator[Example]:
        """Yield each way a typical design of the kind that is moved most, or else the extreme design."""
        change, rows = self._change, np.flatnonzero(moved)
        largest = np.abs(change[rows]).max()
        medians = {kind: np.median(change[members]) for kind, members in kinds.items()}
        most = max(map(abs, medians.values()), default=0)
        if most >= _RARE * largest:
            for sign in (-1, 1):
                # Of kinds that are moved about as much, the first is the most usual.
                least = max(most / 2, 0.8 * max(sign * median for median in medians.values()))
                if chief := next((kind for kind in kinds if sign * medians[kind] >= least), ""):
                    yield self._typical(np.flatnonzero(moved & kinds[chief]), chief, counted)
        elif abs(np.median(change[rows])) >= 2 * _RARE * largest:
            yield self._typical(rows, "", counted)
        else:
            for sign in (-1, 1):
                row = int(rows[np.argmax(sign * change[rows])])
                if sign * change[row] >= 2 * _RARE * largest:
                    own = (kind for kind, members in kinds.items() if members[row])
                    tails = {kind: np.percentile(sign * change[kinds[kind]], 90) for kind in own}
                    chief = max(tails, key=tails.__getitem__, default="")
                    usual_tail = np.percentile(sign * change[counted & self._designs.usual], 90)
                    is_of_kind = tails.get(chief, 0) >= max(2 * _RARE * sign * change[row], 2 * usual_tail)
                    yield self._sampled(row, chief if is_of_kind else "", extreme=True)

    def _typical(self, rows: Positions, kind: str, counted: Mask) -> Example:
        """Return the median of some designs, or a named design that a reader can rate to see as much."""
        example = self._sampled(
            int(rows[np.argsort(self._change[rows], kind="stable")[len(rows) // 2]]), kind
        )
        for seen in example.figures[1:]:
            shown = self._after[seen.name] / self._before[seen.name] - 1
            for row, name in self._designs.names.items():
                if counted[row] and shown[row] / (seen.after / seen.before - 1) > _LEAST_OF_EXAMPLE:
                    design = Sample(self._left, self._designs.columns).among(np.arange(len(shown)) == row)
                    return Example(
                        name, kind, design.design(0), self._figures(design, row), rounded(self._change[row])
                    )
        return example

    def _sampled(self, row: int, kind: str, extreme: bool = False) -> Example:
        design, load = self._before.among(np.arange(self._before.count) == row), self._left.vocabulary.load
        inputs = design.design(0) | {load: float(design[load][0])}
        return Example("", kind, inputs, self._figures(design, row), rounded(self._change[row]), extreme)

    def _figures(self, before: Sample, row: int) -> tuple[Figure, ...]:
        """Return the quantity in one design, then the headline quantity in which a reader sees it."""
        left, after, quantity = self._left, self._exchanged(before), self._row.quantity
        part = Reference.of(self._base.loaded.governing(after, row)).part

        def moved(name: str) -> str | None:
            names = sorted(left.full_names(name), key=lambda full: Reference.of(full).part != part)
            apart = (
                full
                for full in names
                if abs(after[full][0] - before[full][0]) > _APART * abs(before[full][0])
            )
            return next(apart, None)

        own = moved(quantity) or self._names[0]
        ends = (before.evaluate(clauses_of(left)[own].strict), before.evaluate(self._clauses[1][own].strict))
        figure = Figure(own, *(float(values[0]) for values in (before[own], after[own], *ends)))
        reached = () if left.definitions[quantity].quantity.headline else left.downstream(quantity)
        shown = (
            name for name, clause in left.definitions.items() if name in reached and clause.quantity.headline
        )
        if seen := next(filter(None, map(moved, shown)), None):
            values = float(before[seen][0]), float(after[seen][0])
            return figure, Figure(seen, *values, *values)
        return (figure,)
