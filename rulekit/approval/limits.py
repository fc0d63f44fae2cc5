"""The greatest load that rule sets allow, solved through the whole chain of clauses."""

import math
from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property

from rulekit.approval.dependent_inputs import at_load
from rulekit.approval.edges import Edge, edges, failing
from rulekit.approval.naming import Place, rounded_limit
from rulekit.approval.trials import Trial, bare, reach
from rulekit.design.members import Assembly
from rulekit.design.model import Design
from rulekit.evaluate.value import Value, bases
from rulekit.library.ruleset import RuleSet

STEP = math.sqrt(2)
LIGHT, LIGHT_STRIDE = -6, 4  # with several modes, loads below that step are tried so many steps apart
FAR_OVER = 2.0  # a rising utilisation this high is taken never to come back to 1
WIDEST = 1e6  # loads are tried to this factor either side of the usual ones
BEYOND = 1e-6  # just past an edge, relatively

Key = tuple[int, int, str]  # rule set, member, check


@dataclass(frozen=True)
class LoadLimit:
    value: float | None
    reason: str = ""  # why there is no value
    place: Place | None = None  # the check that sets it
    utilisation: float | None = None  # of that check: 1, unless the rule has a step there
    indicative: bool = False  # a check rests on a stand-in
    basis: str = ""  # what it uses in place of a referral; with one, the limit is only an estimate


def load_limit(
    design: Design | Assembly, *rule_sets: RuleSet, strict: bool = False, strength_only: bool = False
) -> LoadLimit:
    """Return the maximum load under all these rule sets, by the default readings and lenient ends.

    With `strict`, whichever end and open reading is taken. With `strength_only`, only the checks that
    grow with the load count. A design that is referred gets its limit from the rules' estimates.
    """
    return LoadSearch(Loadings(Assembly.of(design), rule_sets), None, strict, strength_only).limit


class Loadings:
    """An assembly at any load under each rule set. Searches that share one share its work."""

    def __init__(self, assembly: Assembly, rule_sets: Sequence[RuleSet]) -> None:
        self.assembly, self.rule_sets = assembly, rule_sets
        vocabulary = rule_sets[0].vocabulary
        self.name, self.quantity = vocabulary.load, vocabulary.inputs.get(vocabulary.load)
        self.word = self.quantity.title.lower() if self.quantity else "load"
        stated, usual = assembly.load(self.name), self.quantity.range if self.quantity else None
        self.start = stated if stated and stated > 0 else usual[1] if usual else 1.0
        self.lowest = min(self.start, usual[0]) / 100 if usual and usual[0] > 0 else self.start / WIDEST
        self._trials: dict[tuple[int, int, float], Trial] = {}

    def trial(self, rules: int, index: int, load: float) -> Trial:
        if (rules, index, load) not in self._trials:
            member = self.assembly.members[index]
            if load == self.start:
                base = Trial.going_on(member.design, self.rule_sets[rules])
            else:
                base = self.trial(rules, index, self.start)
            inputs = at_load(member.design, self.rule_sets[rules], load * member.share)
            self._trials[rules, index, load] = base.with_inputs(inputs)
        return self._trials[rules, index, load]


@dataclass(frozen=True)
class LoadSearch:
    loadings: Loadings
    only: Collection[int] | None = None  # the places of some of the rule sets, or all together
    strict: bool = False
    strength_only: bool = False

    @cached_property
    def limit(self) -> LoadLimit:
        if self.loadings.quantity is None:
            return LoadLimit(None, "The vocabulary names no input as the load.")
        vocabulary = self.loadings.rule_sets[0].vocabulary
        if any(vocabulary.table_input in member.design.inputs for member in self.loadings.assembly.members):
            table, word = vocabulary.inputs[vocabulary.table_input].title.lower(), self.loadings.word
            return LoadLimit(None, f"No limit is stated, as each row of the {table} has its own {word}.")
        if blocked := self._blocked:
            return LoadLimit(
                None, self._cannot_pass(blocked, self.loadings.start, f"at any {self.loadings.word}")
            )
        if not failing(self._measure(self._grid[0])):
            return LoadLimit(None, f"No check sets a limit to the {self.loadings.word}.")
        if (top := next(self._edges(), None)) is None:
            return LoadLimit(None, self._why_none())
        at_top = self._measure(top.at)
        beyond = failing(self._measure(top.at * (1 + BEYOND))) & set(at_top)
        key = max(sorted(beyond or at_top), key=at_top.__getitem__)
        indicative = any(self._value(check, top.at).evidence.is_stand_in for check in at_top)
        used = (
            self._value(check, load)
            for load in (self.loadings.start, top.at)
            for check in self._measure(load)
        )
        gaps = [f"only the rated meshes, without '{gap.mesh}'" for gap in self.loadings.assembly.unrated]
        basis = "; ".join((*bases(*used), *gaps))
        return LoadLimit(top.at, "", self._place(key), at_top[key], indicative, basis)

    @cached_property
    def spans(self) -> list[tuple[float, float]]:
        """Every span of load that passes, highest first. The last starts at 0 if light loads pass."""
        if self.limit.value is None:
            return []
        ends = [*(edge.at for edge in self._edges()), 0.0]
        return list(zip(ends[1::2], ends[::2], strict=False))

    @property
    def below(self) -> Place | None:
        """The check that lighter loads than the highest span's do not meet."""
        least = self.spans[0][0] if self.spans else 0
        return self._place(min(failing(self._measure(least * (1 - BEYOND))))) if least else None

    def _edges(self) -> Iterator[Edge]:
        return edges(self._measure, self._grid)

    def _measure(self, load: float) -> Mapping[Key, float]:
        return _Utilisations(self, load)

    @cached_property
    def _blocked(self) -> set[Key]:
        """What cannot be rated, and what fails without moving with the load."""
        loadings = self.loadings
        return {
            key
            for key in failing(self._measure(loadings.start))
            if self._value(key, loadings.start).stop
            or bare(key[2])
            not in reach(
                loadings.trial(*key[:2], loadings.start).evaluation.rule_set, frozenset([loadings.name])
            )
        }

    @cached_property
    def _grid(self) -> list[float]:
        """The loads to try, downwards from a load that is far too high, through the design's own."""
        if self.strict:  # the worst reading can only lower the limit
            lenient = LoadSearch(self.loadings, self.only, False, self.strength_only)
            if (top := lenient.limit.value) is not None:
                return [top * STEP, top, *(load for load in lenient._grid if load < top)]
        start, steps = self.loadings.start, 0
        while STEP**steps < WIDEST:
            before = self._measure(start * STEP**steps)
            steps += 4
            now = self._measure(start * STEP**steps)
            if any(max(FAR_OVER, before.get(key, 0.0) * 1.01) < now[key] < math.inf for key in now):
                break
        last = math.floor(math.log(self.loadings.lowest / start, STEP))
        stride = LIGHT_STRIDE if len(self.loadings.assembly.modes) > 1 else 1
        tried = (*range(steps, max(LIGHT, last), -1), *range(LIGHT, last, -stride), last)
        return [start * STEP**step for step in tried]

    def _value(self, key: Key, load: float) -> Value:
        return self.loadings.trial(key[0], key[1], load).evaluation[key[2]]

    def _place(self, key: Key) -> Place:
        return Place(self.loadings.rule_sets[key[0]], self.loadings.assembly.members[key[1]], key[2])

    def _why_none(self) -> str:
        always = set.intersection(*(failing(self._measure(load)) for load in self._grid))
        if always:
            return self._cannot_pass(always, self.loadings.start, f"at any {self.loadings.word}")
        strength = None if self.strength_only else replace(self, strength_only=True).limit
        if strength is None or strength.value is None:
            return f"No {self.loadings.word} passes every check at once."
        assert self.loadings.quantity is not None
        load = f"{rounded_limit(strength.value):.10g} {self.loadings.quantity.unit}".strip()
        when = f"at {load}, the most that {strength.place} allows"
        return self._cannot_pass(failing(self._measure(strength.value)), strength.value, when)

    def _cannot_pass(self, keys: set[Key], load: float, when: str) -> str:
        failed = [key for key in sorted(keys) if not self._value(key, load).stop]
        if failed:
            *others, last = (str(self._place(key)) for key in failed)
            places, verb = (f"{', '.join(others)} and {last}", "are") if others else (last, "is")
            estimated = " This is based on an estimate." * bool(
                bases(*(self._value(key, load) for key in failed))
            )
            return f"No {self.loadings.word} passes: {places} {verb} not met {when}.{estimated}"
        key = min(keys)
        stop = self._value(key, load).stop
        assert stop is not None
        needs = ", ".join(map(self._place(key).member.key, stop.missing))
        why = f"It needs {needs}." if stop.missing else stop.reason
        return f"No limit can be stated, as {self._place(key)} cannot be rated. {why}"


class _Utilisations(Mapping[Key, float]):
    """The utilisations that a search counts at one load. A member is rated only when it is asked for."""

    def __init__(self, search: LoadSearch, load: float) -> None:
        self.search, self.load = search, load

    def __getitem__(self, key: Key) -> float:
        return self._of_member(key[0], key[1])[key[2]]

    def __iter__(self) -> Iterator[Key]:
        loadings, only = self.search.loadings, self.search.only
        for rules, rule_set in enumerate(loadings.rule_sets):
            for index in range(len(loadings.assembly.members)) if only is None or rules in only else ():
                for check in self._of_member(rules, index):
                    if not self.search.strength_only or rule_set.load_exponent(check):
                        yield rules, index, check

    def __len__(self) -> int:
        return sum(1 for _ in self)

    def _of_member(self, rules: int, index: int) -> Mapping[str, float]:
        trial = self.search.loadings.trial(rules, index, self.load)
        return trial.strict if self.search.strict else trial.lenient
