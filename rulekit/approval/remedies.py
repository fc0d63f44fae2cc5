"""Searches the vocabulary's remedies for the mildest change that passes every rule set."""

import math
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field, replace
from functools import cache, cached_property
from itertools import pairwise

from rulekit.approval.dependent_inputs import held_given
from rulekit.approval.remedy_steps import Ladder, remedies_of
from rulekit.approval.trials import Trial
from rulekit.approval.verdicts import Verdict, verdicts_of
from rulekit.design.members import Assembly
from rulekit.evaluate.checks import PASS_LIMIT, overall
from rulekit.evaluate.value import Status
from rulekit.files.errors import InputError
from rulekit.library.ruleset import RuleSet
from rulekit.library.vocabulary import Scalar

COARSE_RUNGS = 10
NEAR = 0.03  # rounded tolerances make a ladder ragged by less than this
MOST_COMBINED = 4
NO_GAIN = 1e-4
UNMET = (Status.FAIL, Status.DEPENDS)


@dataclass(frozen=True)
class Change:
    key: str  # in the user's file
    before: Scalar | None
    after: Scalar | None  # None: remove the key


@dataclass(frozen=True)
class Remedy:
    ladders: tuple[Ladder, ...]
    changes: tuple[Change, ...]
    verdicts: tuple[Verdict, ...] = field(repr=False)  # from rating the changed design in full
    held: tuple[str, ...]  # given values that stay as they are, though the change would move them
    margin: float = 0.0  # below a utilisation of 1, sought on indicative checks that grow with the load
    is_enough: bool = True  # every check with a figure is within its limit, and within that margin

    @property
    def id(self) -> str:
        return "+".join(ladder.id for ladder in self.ladders)

    @property
    def title(self) -> str:
        first, *others = (ladder.title for ladder in self.ladders)
        added = " and ".join(title[:1].lower() + title[1:] for title in others)
        return f"{first} together with {added}" if others else first

    @property
    def status(self) -> Status:
        return overall(verdict.status for verdict in self.verdicts)

    @property
    def estimated(self) -> bool:
        """Whether a check of the changed design is still referred, and has only an estimate."""
        return any(margin.check.estimate for verdict in self.verdicts for margin in verdict.margins)


@dataclass(frozen=True)
class RemedySearch:
    found: tuple[Remedy, ...] = ()  # best verdict first, including those that help but are not enough
    no_help: tuple[Ladder, ...] = ()  # tried, and lower no utilisation that is over 1


@dataclass(frozen=True)
class _State:
    """An assembly with some remedies applied."""

    assembly: Assembly
    trials: tuple[tuple[Trial, ...], ...]  # of each member under each rule set
    counted: tuple[tuple[frozenset[str], ...], ...]  # the checks that could be rated at the start
    margin: float = 0.0
    ladders: tuple[Ladder, ...] = ()

    def changed(self, ladder: Ladder, step: int, group: str) -> "_State":
        keys = {
            member.key(name): value
            for member, trials in zip(self.assembly.members, self.trials, strict=True)
            if member.group == group
            for name, value in ladder.rung(step, member.design, trials[0]).items()
        }
        if not keys:
            return self
        assembly = self.assembly.with_keys(keys)
        trials = tuple(
            trials if new is old else tuple(trial.moved_to(new.design) for trial in trials)
            for old, new, trials in zip(self.assembly.members, assembly.members, self.trials, strict=True)
        )
        ladders = self.ladders if ladder in self.ladders else (*self.ladders, ladder)
        return replace(self, assembly=assembly, trials=trials, ladders=ladders)

    def excess(self, group: str | None = None, strict: bool = False) -> float:
        """Return how far the checks are over their targets, as a sum of logarithms: 0 if none is."""
        total = 0.0
        for member, trials, counted in zip(self.assembly.members, self.trials, self.counted, strict=True):
            for trial, checks in zip(trials, counted, strict=True) if group in (None, member.group) else ():
                found = trial.strict if strict else trial.lenient
                shares = (found[name] / self._target(trial, name) for name in sorted(checks) if name in found)
                total += sum(math.log(share) for share in shares if share > PASS_LIMIT)
        return total if all(trials[0].is_possible for trials in self.trials) else math.inf

    def _target(self, trial: Trial, check: str) -> float:
        evaluation = trial.evaluation
        is_doubtful = evaluation[check].evidence.is_stand_in and evaluation.rule_set.load_exponent(check)
        return 1 - self.margin if is_doubtful else 1.0

    @cached_property
    def shortfall(self) -> tuple[float, float]:
        lenient = self.excess()
        return lenient, math.inf if lenient else self.excess(strict=True)


def find_remedies(assembly: Assembly, rule_sets: Sequence[RuleSet]) -> RemedySearch:
    """Return the changes that pass at both ends of each range and under the readings that the rules list.

    A referred check counts by its estimate. A strength check that rests on stand-ins must keep a margin.
    """
    trials = tuple(
        tuple(Trial.going_on(design, rule_set) for rule_set in rule_sets) for design in assembly.designs
    )
    counted = tuple(
        tuple(frozenset(name for name in trial.lenient if trial.lenient[name] < math.inf) for trial in own)
        for own in trials
    )
    start = _State(assembly, trials, counted)
    if start.shortfall == (0, 0):
        return RemedySearch()
    offered = remedies_of(rule_sets[0].vocabulary)
    start, ladders = replace(start, margin=offered.indicative_margin), offered.remedies
    tried = [(ladder, state) for ladder in ladders if (state := _climbed(start, ladder))]
    helped = [state for _, state in tried if _gains(state, start)]
    if helped and all(state.shortfall != (0, 0) for state in helped):
        combined = _combined(min(helped, key=lambda state: state.shortfall), ladders)
        helped += [combined] if len(combined.ladders) > 1 else []
    found = [remedy for state in helped if (remedy := _rated(state, assembly, rule_sets))]
    found.sort(key=lambda remedy: (not remedy.is_enough, list(Status).index(remedy.status)))
    return RemedySearch(tuple(found), tuple(ladder for ladder, state in tried if not _gains(state, start)))


def _gains(state: _State, before: _State) -> bool:
    return state.shortfall < before.shortfall and any(
        now < then - NO_GAIN or now == 0 < then
        for now, then in zip(state.shortfall, before.shortfall, strict=True)
    )


def _combined(state: _State, ladders: Sequence[Ladder]) -> _State:
    """Adds the remedy that helps most, until all passes; among those that are enough, the first listed."""
    while state.shortfall != (0, 0) and len(state.ladders) < MOST_COMBINED:
        best = state
        for ladder in (ladder for ladder in ladders if ladder not in state.ladders):
            if (further := _climbed(state, ladder)) and _gains(further, best):
                best = further
            if best.shortfall == (0, 0):
                break
        if best is state:
            break
        state = best
    return state


def _climbed(state: _State, ladder: Ladder) -> _State | None:
    """Return the state with a remedy applied to each group that needs it, or None if nothing changes."""
    result = state
    for group in state.assembly.groups:
        if result.excess(group) or result.excess(group, strict=True):
            result = _best_rung(result, ladder, group)
    return None if result is state else result


def _best_rung(state: _State, ladder: Ladder, group: str) -> _State:
    members = zip(state.assembly.members, state.trials, strict=True)
    counts = [ladder.rungs(trials[0]) for member, trials in members if member.group == group]
    rung = cache(lambda step: state.changed(ladder, step, group))
    coarse = sorted({math.ceil(max(counts) * at / COARSE_RUNGS) for at in range(1, COARSE_RUNGS + 1)} - {0})
    for strict in (True, False):

        def excess(step: int, strict: bool = strict) -> float:
            return rung(step).excess(group) or rung(step).excess(group, strict)

        if (step := _least(coarse, excess)) and rung(step) is not state:
            if strict or state.excess(group):
                return rung(step)
            break
    changing = [rung(step) for step in coarse if rung(step) is not state]
    return min(
        changing,
        key=lambda tried: (tried.excess(group), 0 if tried.excess(group) else tried.excess(group, True)),
        default=state,
    )


def _with_last_rated(coarse: Sequence[int], excess: Callable[[int], float]) -> Iterator[int]:
    """Yield the coarse rungs, and the last rung before any stretch in which the rules give no value."""
    for low, high in pairwise((0, *coarse)):
        if math.isinf(excess(high)) and not (low and math.isinf(excess(low))):
            unrated = high
            while unrated - low > 1:
                middle = (low + unrated) // 2
                low, unrated = (low, middle) if math.isinf(excess(middle)) else (middle, unrated)
            yield from [low] if low else []
        yield high


def _least(coarse: Sequence[int], excess: Callable[[int], float]) -> int | None:
    high = next((step for step in _with_last_rated(coarse, excess) if not excess(step)), None)
    if high is None:
        return None
    low = max((step for step in coarse if step < high), default=0)
    while high - low > 1:
        middle = (low + high) // 2
        low, high = (middle, high) if excess(middle) else (low, middle)
    for step in range(high - 1, max(0, high - 40), -1):
        if excess(step) > NEAR:
            break
        high = high if excess(step) else step
    return high


def _rated(state: _State, start: Assembly, rule_sets: Sequence[RuleSet]) -> Remedy | None:
    changes: dict[str, Change] = {}
    held: list[str] = []
    for member, design in zip(start.members, state.assembly.designs, strict=True):
        old, new = member.design.inputs, design.inputs
        names = [name for name in {**old, **new} if old.get(name) != new.get(name)]
        changes |= {
            member.key(name): Change(member.key(name), old.get(name), new.get(name)) for name in names
        }
        held += [member.key(f"given.{key}") for key in held_given(design, rule_sets, names)]
    try:
        verdicts = verdicts_of(state.assembly, rule_sets)
    except InputError:  # the change makes a design that cannot exist
        return None
    kept = tuple(dict.fromkeys(held))
    # A check that could not be rated at the start was not searched on, and may fail once it can be.
    unmet = any(margin.check.status in UNMET for verdict in verdicts for margin in verdict.margins)
    is_enough = state.shortfall == (0, 0) and not unmet
    return Remedy(state.ladders, tuple(changes.values()), verdicts, kept, state.margin, is_enough)
