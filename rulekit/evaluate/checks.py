"""The verdict of one check."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field

from rulekit.evaluate.evaluation import Evaluation
from rulekit.evaluate.ranges_and_readings import usable
from rulekit.evaluate.value import Status, Value, trace
from rulekit.library.evidence import Evidence
from rulekit.library.ruleset import Definition

Span = tuple[float, float]
# A diameter of exactly the least allowed must not fail on the last bit of a division.
PASS_LIMIT = 1 + 1e-12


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

    @property
    def indicative(self) -> bool:
        return self.utilisation is not None and self.evidence.is_stand_in

    @property
    def rests_on(self) -> list[Definition]:
        """The reconstructed and lost clauses that it used."""
        used = trace(self.value) if self.value else ()
        doubtful = (
            one.definition
            for one in used
            if one.definition and one.branch and one.branch.evidence.is_stand_in
        )
        return list({definition.name: definition for definition in doubtful}.values())


def judge(
    value: Value, strict: Evaluation | None, readings: Sequence[tuple[Evaluation, Evaluation | None]]
) -> Check:
    """`readings` holds each combination of readings at the lenient and at the strict ends."""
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
            *(one for item in evaluations if item and (one := usable(item[name])) is not None),
        ]
        return (min(found), max(found)) if min(found) < max(found) else None

    def straddles(ends: Span | None) -> bool:
        return ends is not None and ends[0] <= PASS_LIMIT < ends[1]

    over_range, over_readings = span([strict]), span(lenient for lenient, _ in readings)
    status, reason = Status.PASS if utilisation <= PASS_LIMIT else Status.FAIL, ""
    if straddles(span([strict, *(one for pair in readings for one in pair)])):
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
