"""What a rule set leaves open for one design: ranges, other readings, and clauses in doubt."""

import math
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from itertools import product

from rulekit.evaluate.evaluation import Evaluation, Variation
from rulekit.evaluate.value import Value, trace
from rulekit.formula.reference import Reference
from rulekit.library.evidence import Evidence
from rulekit.library.ruleset import Definition

MAX_COMBINATIONS = 256  # beyond it, readings are tried one at a time
NUDGE = 0.01


@dataclass(frozen=True)
class Doubt:
    """A clause that is not simply as printed, and how much it matters to one design."""

    definition: Definition
    evidence: Evidence
    reason: str
    readings: Mapping[str, Mapping[str, float | None]]  # the utilisation of each check that a reading moves
    effect: float  # the largest relative move of a utilisation across its readings
    sensitivity: float  # per cent on a utilisation for 1 % on the clause's value


def at_strict_ends(evaluation: Evaluation) -> Evaluation | None:
    ranged = evaluation.rule_set.ranged
    return evaluation.varied(dict.fromkeys(ranged, Variation(strict_end=True))) if ranged else None


def usable(value: Value) -> float | None:
    return None if value.stop else value.number


def live_readings(
    evaluation: Evaluation, used: Iterable[Value], *, misprints: bool = False
) -> dict[str, list[str]]:
    """Return the readings that change a value which this design uses, by the name of their quantity."""
    live: dict[str, list[str]] = {}
    tried = set()
    for value in used:
        if not ((definition := value.definition) and definition.readings):
            continue
        full_names = _in_every_case(evaluation, value)
        for reading in definition.text_readings if misprints else definition.open_readings:
            if (full_names[0], reading) not in tried and reading not in live.get(definition.name, ()):
                tried.add((full_names[0], reading))
                other = evaluation.varied({definition.name: Variation(reading)})
                if any(other[name].value != evaluation[name].value for name in full_names):
                    live.setdefault(definition.name, []).append(reading)
    return live


def _in_every_case(evaluation: Evaluation, value: Value) -> list[str]:
    """Return a value's name, or its name in every load case, as a trace holds only some of the cases."""
    if value.load_case is None or not isinstance(cases := evaluation.load_cases(), list):
        return [value.name]
    return [str(Reference.of(value.name)._replace(load_case=place + 1)) for place in range(len(cases))]


def reading_combinations(evaluation: Evaluation, live: Mapping[str, list[str]]) -> Iterator[Evaluation]:
    """Yield an evaluation for every combination of the live readings but the default."""
    if math.prod(len(readings) + 1 for readings in live.values()) > MAX_COMBINATIONS:
        yield from (evaluation.varied({name: Variation(reading)}) for name in live for reading in live[name])
        return
    for picks in product(*(["", *readings] for readings in live.values())):
        if any(picks):
            yield evaluation.varied(
                {name: Variation(pick) for name, pick in zip(live, picks, strict=True) if pick}
            )


def doubts(evaluation: Evaluation, checks: Iterable[str]) -> list[Doubt]:
    """Return the clauses in doubt, largest effect first, then by sensitivity."""
    base = {name: utilisation for name in checks if (utilisation := usable(evaluation[name]))}
    used = list(trace(*(evaluation[name] for name in base)))
    live = live_readings(evaluation, used, misprints=True)

    def moved(name: str, variation: Variation) -> dict[str, float | None]:
        varied = evaluation.varied({name: variation})
        return {check: now for check, before in base.items() if (now := usable(varied[check])) != before}

    def largest(moves: Iterable[Mapping[str, float | None]]) -> float:
        return max(
            (abs(now / base[check] - 1) for move in moves for check, now in move.items() if now), default=0.0
        )

    found: dict[str, Doubt] = {}
    for value in used:
        definition, branch = value.definition, value.branch
        if not (definition and branch) or definition.name in found:
            continue
        if definition.name in live or branch.evidence.is_stand_in or branch.evidence == Evidence.CORRECTED:
            readings = {
                reading: moved(definition.name, Variation(reading))
                for reading in live.get(definition.name, ())
            }
            sensitivity = largest([moved(definition.name, Variation(scale=1 + NUDGE))]) / NUDGE
            effect = largest(readings.values())
            found[definition.name] = Doubt(
                definition, branch.evidence, branch.reason, readings, effect, sensitivity
            )
    return sorted(found.values(), key=lambda doubt: (-round(doubt.effect, 9), -round(doubt.sensitivity, 6)))
