"""Rates a design over one or two inputs, with what depends on them following."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import cache, cached_property
from itertools import product

from rulekit.approval.axes import SweptInput, read_axes
from rulekit.approval.dependent_inputs import held_given, with_followers
from rulekit.approval.edges import Edge, edges, failing
from rulekit.approval.limits import LoadLimit, load_limit
from rulekit.approval.trials import Trial
from rulekit.design.members import Assembly, Changes, Member
from rulekit.evaluate.checks import Check, overall
from rulekit.evaluate.rating import rate_design, rate_under
from rulekit.evaluate.scope import applying
from rulekit.evaluate.value import Note, Status
from rulekit.files.errors import InputError
from rulekit.library.rows import Rows
from rulekit.library.ruleset import RuleSet
from rulekit.library.vocabulary import Scalar

TOLERANCE = 1e-6


@dataclass(frozen=True)
class SweepResult:
    status: Status
    indicative: bool
    governing: Check | None
    limit: LoadLimit | None  # only where one input is varied, and it is not the load
    leading: Check | None  # the governing check, or a referred check with a higher estimate


@dataclass(frozen=True)
class Point:
    values: tuple[Scalar, ...]  # one for each axis
    changes: Changes  # every key to enter in the design to get it
    outcomes: tuple[SweepResult, ...]  # one for each rule set; none if it cannot exist
    impossible: str = ""
    notes: tuple[Note, ...] = ()  # warnings, and matters to agree

    @property
    def status(self) -> Status | None:
        return overall(outcome.status for outcome in self.outcomes) if self.outcomes else None


@dataclass(frozen=True)
class Sweep:
    member: Member = field(repr=False)
    rule_sets: Sequence[RuleSet]
    axes: Sequence[SweptInput]

    @cached_property
    def points(self) -> list[Point]:
        """The last axis moves fastest."""
        return [self._point(values) for values in product(*(axis.values for axis in self.axes))]

    @property
    def followed(self) -> list[str]:
        swept = {key for axis in self.axes for key in axis.keys}
        return list(dict.fromkeys(key for point in self.points for key in point.changes if key not in swept))

    @property
    def held(self) -> list[str]:
        changed = [*(axis.name for axis in self.axes), *self.followed]
        return [
            self.member.key(f"given.{key}") for key in held_given(self.member.design, self.rule_sets, changed)
        ]

    @cached_property
    def passing(self) -> list[tuple[float, float]] | None:
        """The spans of a single continuous input in which every rule set says `pass`."""
        if len(self.axes) > 1 or not self.axes[0].continuous:
            return None
        grid = self.axes[0].numbers
        measure = cache(lambda value: self._utilisations((value,), range(len(self.rule_sets)), strict=True))
        ends = [edge.at for edge in edges(measure, grid, TOLERANCE)]
        ends = [*([] if failing(measure(grid[0])) else grid[:1]), *ends, grid[-1]]
        return list(zip(ends[::2], ends[1::2], strict=False))

    def bases(self, rules: int) -> list[str]:
        """Return what the estimates among one rule set's figures use."""
        outcomes = [point.outcomes[rules] for point in self.points if point.outcomes]
        estimates = (outcome.leading.estimate for outcome in outcomes if outcome.leading)
        limits = (outcome.limit for outcome in outcomes)
        return sorted({found.basis for found in (*estimates, *limits) if found and found.basis})

    def boundary(self, rules: int, along: int) -> list[list[Edge]]:
        """Return where a rule set's utilisation is 1 on the axis `along`, for each value of the other."""

        def at(other: Scalar) -> list[Edge]:
            measure = cache(
                lambda value: self._utilisations((other, value) if along else (value, other), [rules])
            )
            return list(edges(measure, self.axes[along].numbers, TOLERANCE))

        return [at(other) for other in self.axes[1 - along].values]

    @cached_property
    def _trials(self) -> list[Trial]:
        return [Trial.of(self.member.design, rule_set) for rule_set in self.rule_sets]

    def _changes(self, values: Sequence[Scalar]) -> Changes:
        asked: dict[str, Scalar] = {}
        for axis, value in zip(self.axes, values, strict=True):
            asked |= axis.inputs_at(value, self.member.design.inputs)
        return with_followers(self.member.design, self._trials[0], asked)

    def _utilisations(
        self, values: Sequence[Scalar], rules: Sequence[int], strict: bool = False
    ) -> dict[tuple[int, str], float]:
        design = self.member.design.with_inputs(self._changes(values))
        trials = {index: self._trials[index].moved_to(design) for index in rules}
        if not all(trial.is_possible for trial in trials.values()):
            return {(0, ""): math.inf}
        found = {index: trial.strict if strict else trial.lenient for index, trial in trials.items()}
        return {(index, check): value for index, own in found.items() for check, value in own.items()}

    def _point(self, values: tuple[Scalar, ...]) -> Point:
        changes = self._changes(values)
        design = self.member.design.with_inputs(changes)
        try:
            ratings = [rate_design(design, rule_set) for rule_set in self.rule_sets]
        except InputError as error:
            return Point(values, changes, (), error.problem)
        with_limit = len(self.axes) == 1 and self.rule_sets[0].vocabulary.load not in ("", self.axes[0].name)
        outcomes = (
            SweepResult(
                rating.status,
                rating.indicative,
                rating.governing,
                load_limit(design, rating.rule_set) if with_limit else None,
                rating.leading,
            )
            for rating in ratings
        )
        notes = (note for rating in ratings for note in rating.notes if note.kind in ("warn", "agree"))
        return Point(values, changes, tuple(outcomes), notes=tuple(dict.fromkeys(notes)))


def sweep_of(
    assembly: Assembly, rule_sets: Sequence[RuleSet], vary: Sequence[str], member: int | None = None
) -> Sweep:
    chosen = assembly.member(member)
    rule_sets = applying(rule_sets, [chosen.design])
    rate_under(chosen.design, rule_sets)  # what follows is measured from the design, so that must be sound
    vocabulary = rule_sets[0].vocabulary
    axes, table = read_axes(vary, vocabulary), chosen.design.inputs.get(vocabulary.table_input)
    for name in (axis.name for axis in axes if isinstance(table, Rows) and axis.name in table.names):
        title = vocabulary.inputs[vocabulary.table_input].title.lower()
        problem = f"{name} cannot be varied, as each row of the {title} has its own {name}"
        raise InputError(problem, fix=f"Vary another input, or remove the {title}")
    return Sweep(chosen, rule_sets, axes)
