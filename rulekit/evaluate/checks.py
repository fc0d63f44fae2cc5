"""The verdict of one check."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field

from rulekit.evaluate.evaluation import Evaluation
from rulekit.evaluate.ranges_and_readings import at_strict_ends, live_readings, reading_combinations, usable
from rulekit.evaluate.value import Status, Value, trace
from rulekit.library.evidence import Evidence
from rulekit.library.ruleset import Definition

Span = tuple[float, float]
# A diameter of exactly the least allowed must not fail on the last bit of a division.
PASS_LIMIT = 1 + 1e-12


@dataclass(frozen=True)
class Estimate:
    """A figure for a check that the rule refers to the society. It is never a verdict."""

    utilisation: float  # at the lenient end of any range
    basis: str  # reads after "The estimate uses"
    highest: float  # over ranges and open readings
    evidence: Evidence
    value: Value = field(repr=False, compare=False)

    @property
    def indicative(self) -> bool:
        return self.evidence.is_stand_in


@dataclass(frozen=True)
class Check:
    name: str
    status: Status
    utilisation: float | None  # demand / limit, at the lenient end of any range
    evidence: Evidence
    clause: str
    reason: str = ""
    missing: tuple[str, ...] = ()
    range: Span | None = None  # of the utilisation, over the ranges that the rule leaves open
    readings: Span | None = None  # of the utilisation, over every combination of readings
    value: Value | None = field(default=None, repr=False, compare=False)
    estimate: Estimate | None = None
    lower_bound: bool = False  # referred, but it fails with the most favourable value that is possible

    @property
    def figure(self) -> float | None:
        """The utilisation, or where there is none the estimate. Show an estimate only with its label."""
        return self.estimate.utilisation if self.estimate and self.utilisation is None else self.utilisation

    @property
    def break_even(self) -> float | None:
        """For an indicative check, the factor by which the stand-ins would have to move it to reach 1."""
        return 1 / self.utilisation if self.indicative and self.utilisation else None

    @property
    def highest(self) -> float | None:
        """The utilisation at the strict end of the ranges, or under the least favourable open reading."""
        return max((span[1] for span in (self.range, self.readings) if span), default=self.utilisation)

    @property
    def indicative(self) -> bool:
        return self.utilisation is not None and self.evidence.is_stand_in

    @property
    def rests_on(self) -> list[Definition]:
        """The reconstructed and lost clauses that it used."""
        return stand_ins_behind(self.value) if self.value else []


def stand_ins_behind(*roots: Value) -> list[Definition]:
    """Return the reconstructed and lost clauses that these values used, each once."""
    doubtful = (
        value.definition
        for value in trace(*roots)
        if value.definition and value.branch and value.branch.evidence.is_stand_in
    )
    return list({definition.name: definition for definition in doubtful}.values())


def judge_all(evaluation: Evaluation, strict: Evaluation | None, names: Sequence[str]) -> dict[str, Check]:
    """Return the verdict of each named check. `strict` is the evaluation at the strict ends of ranges."""
    results = [evaluation[name] for name in names]
    combinations = reading_combinations(evaluation, live_readings(evaluation, trace(*results)))
    readings = [(lenient, at_strict_ends(lenient)) for lenient in combinations]
    return {value.name: judge(value, strict, readings) for value in results}


def judge(
    value: Value, strict: Evaluation | None, readings: Sequence[tuple[Evaluation, Evaluation | None]]
) -> Check:
    """Return a check's verdict. `readings` holds each combination at the lenient and the strict ends."""
    name, utilisation = value.name, usable(value)
    if stop := value.stop:
        reason = f"Needs {', '.join(stop.missing)}." if stop.missing else stop.reason
        return Check(
            name,
            stop.status,
            None,
            value.evidence,
            stop.clause or value.clause,
            reason,
            stop.missing,
            value=value,
        )
    assert utilisation is not None

    def span(evaluations: Iterable[Evaluation | None]) -> Span | None:
        found = [
            utilisation,
            *(number for other in evaluations if other and (number := usable(other[name])) is not None),
        ]
        return (min(found), max(found)) if min(found) < max(found) else None

    def straddles(ends: Span | None) -> bool:
        return ends is not None and ends[0] <= PASS_LIMIT < ends[1]

    over_range, over_readings = span([strict]), span(lenient for lenient, _ in readings)
    status, reason = Status.PASS if utilisation <= PASS_LIMIT else Status.FAIL, ""
    if straddles(span([strict, *(end for pair in readings for end in pair)])):
        status = Status.DEPENDS
        causes = {
            "within a range that the rule leaves open": over_range,
            "between readings of the text": over_readings,
        }
        alone = [cause for cause, ends in causes.items() if straddles(ends)]
        reason = f"The verdict changes {' and '.join(alone) or ' together with '.join(causes)}."
    return Check(
        name, status, utilisation, value.evidence, value.clause, reason, (), over_range, over_readings, value
    )


def overall(statuses: Iterable[Status]) -> Status:
    return max(statuses, key=list(Status).index, default=Status.NOT_APPLICABLE)
