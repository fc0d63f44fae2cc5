"""One evaluated quantity, with its trace."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from enum import StrEnum
from typing import Literal

from rulekit.formula.reference import Reference
from rulekit.library.evidence import Evidence
from rulekit.library.ruleset import Branch, Definition
from rulekit.library.vocabulary import Scalar


class Status(StrEnum):
    """Of a check, best first. A value without a number has one of the three that rate nothing."""

    NOT_APPLICABLE = "not_applicable"
    PASS = "pass"
    DEPENDS = "depends"
    MISSING_INPUT = "missing_input"
    REFER = "refer"
    FAIL = "fail"


@dataclass(frozen=True)
class Note:
    kind: Literal["assumed", "warn", "agree", "refer", "reject", "estimate"]
    name: str
    text: str
    clause: str = ""
    inputs: tuple[str, ...] = ()  # the full names that it speaks of
    figures: str = ""  # the values that end its text

    @property
    def message(self) -> str:
        """The text without its figures."""
        return self.text.removesuffix(f" Here {self.figures}.")


def figure_text(symbol: str, number: float, evidence: Evidence) -> str:
    """Return a value as a message quotes it."""
    doubt = " (indicative)" if evidence.is_stand_in else " (corrected)" * (evidence == Evidence.CORRECTED)
    return f"{symbol} = {float(f'{number:.5g}'):g}{doubt}"


def listed_figures(figures: Iterable[str]) -> str:
    *others, last = [*filter(None, figures)] or [""]
    return f"{', '.join(others)} and {last}" if others else last


def with_figures(message: str, figures: str) -> str:
    """Return a message, followed by a sentence with the values that caused it."""
    if not figures:
        return message
    return f"{message}{'' if message.endswith(('.', '?', '!', '。')) else '.'} Here {figures}."


@dataclass(frozen=True)
class Stop:
    """Why a value cannot be used."""

    status: Status
    reason: str = ""
    missing: tuple[str, ...] = ()
    clause: str = ""


# Supplying an input does not help where the rule gives no value anyway.
_PRECEDENCE = (Status.MISSING_INPUT, Status.REFER, Status.NOT_APPLICABLE)


def combined(stops: Iterable[Stop]) -> Stop:
    stops = list(stops)
    worst = max(stops, key=lambda stop: _PRECEDENCE.index(stop.status))
    if worst.status != Status.MISSING_INPUT:
        return worst
    return Stop(worst.status, missing=tuple(dict.fromkeys(name for stop in stops for name in stop.missing)))


@dataclass(frozen=True, eq=False)
class Value:
    """A value outside its clause's validity has both a `value` and a `stop`: it is shown, never used."""

    name: str  # in full: `x` or `part.x`
    value: Scalar | None
    evidence: Evidence = Evidence.GIVEN  # the weakest on the branches that it used
    stop: Stop | None = None
    definition: Definition | None = field(default=None, repr=False)  # none for what was supplied or assumed
    branch: Branch | None = field(default=None, repr=False)
    inputs: tuple["Value", ...] = field(
        default=(), repr=False
    )  # of the conditions that decided, then the formula
    notes: tuple[Note, ...] = ()
    terms: tuple[float, ...] = field(default=(), repr=False)  # of a sum or a highest: one for each load case

    @property
    def part(self) -> str:
        return Reference.of(self.name).part

    @property
    def load_case(self) -> int | None:
        return Reference.of(self.name).load_case

    @property
    def number(self) -> float | None:
        return self.value if isinstance(self.value, float) else None

    @property
    def clause(self) -> str:
        if self.definition:
            return self.definition.entry.label
        return "" if self.value is None else "assumed" if self.notes else "given"


def bases(*roots: Value) -> list[str]:
    """Return what the substitutes for referrals, among all that these values used, rest on."""
    return sorted({note.text for value in trace(*roots) for note in value.notes if note.kind == "estimate"})


def trace(*roots: Value) -> Iterator[Value]:
    """Yield every value that the roots used, once, each after its own inputs."""
    seen: set[int] = set()
    found: list[Value] = []

    def visit(value: Value) -> None:
        seen.add(id(value))
        for used in value.inputs:
            if id(used) not in seen:
                visit(used)
        found.append(value)

    for root in roots:
        if id(root) not in seen:
            visit(root)
    yield from found
