"""What a rule file holds: clauses, with their formulas as text and their provenance."""

import re
from typing import Annotated, Any, Literal, Self

from pydantic import AfterValidator, BeforeValidator, model_validator

from rulekit.files.validation import Model
from rulekit.library.evidence import Evidence

AS_PRINTED = "as-printed"
_LINES = re.compile(r"\d{1,7}(-\d{1,7})?(, *\d{1,7}(-\d{1,7})?)*")


def _lines(text: str) -> str:
    if text and not _LINES.fullmatch(text):
        raise ValueError("'lines' must read like 12 or 12-20, 31")
    return text


Words = Annotated[
    tuple[str, ...], BeforeValidator(lambda value: [value] if isinstance(value, str) else value)
]


class Source(Model):
    lines: Annotated[str, AfterValidator(_lines)] = ""
    table: str = ""
    implied: Words = ()  # numbers or names of the formula that those lines give in words, or only imply
    citation: str = ""  # for text entered from a book that the rule set does not hold

    @property
    def line_numbers(self) -> list[int]:
        spans = [[int(end) for end in span.split("-")] for span in self.lines.split(",") if span]
        return [line for span in spans for line in range(span[0], span[-1] + 1)]


class Table(Model):
    by: str
    rows: dict[str, str]
    between: Literal["none", "linear", "log-log"] = "none"
    beyond: Literal["refer", "flat"] = "refer"


class Equation(Model):
    equation: str
    start: str


class Estimate(Model):
    """What to go on with where the rule gives no value."""

    value: str | None = None  # on a limit, none stands for the clause's own value
    basis: str  # reads after "The estimate uses"


class _Provenanced(Model):
    evidence: Evidence | None = None
    reason: str = ""
    source: Source | None = None

    @model_validator(mode="after")
    def _doubt_has_a_reason(self) -> Self:
        if self.evidence == Evidence.GIVEN:
            raise ValueError("the evidence 'given' is for a user's values; a clause cannot have it")
        if self.evidence in (Evidence.CORRECTED, Evidence.RECONSTRUCTED, Evidence.LOST) and not self.reason:
            raise ValueError(f"the evidence '{self.evidence}' needs a 'reason'. Add one")
        return self


class Reading(_Provenanced):
    """Another way to read a clause or a case. Bare text stands for `formula`."""

    formula: str | None = None
    when: str | None = None
    cases: tuple["Case", ...] = ()
    recalled: bool = False  # recalled by a model and checked against no source
    copy_fault: bool = False  # only our copy reads so: it can be picked, but sways no verdict
    on_request: bool = False  # an option of the method: it can be picked and is listed, but sways no verdict
    ambiguous: bool = False  # the correction is in real doubt, so a verdict must allow for the printed text

    @model_validator(mode="before")
    @classmethod
    def _from_text(cls, data: Any) -> Any:
        return {"formula": data} if isinstance(data, str) else data


class Case(_Provenanced):
    when: str | None = None  # none: every case not yet covered
    label: str = ""
    exception: bool = False  # it is meant to take designs away from the cases after it
    value: str | None = None
    to: str | None = None  # the strict end of a range whose lenient end is `value`
    table: Table | None = None
    solve: Equation | None = None
    refer: str | None = None
    estimate: Estimate | None = None
    favourable: str | None = None  # the most favourable value that is possible at all
    assumed: str = ""
    readings: dict[str, Reading] = {}

    @model_validator(mode="after")
    def _one_outcome(self) -> Self:
        outcomes = sum(item is not None for item in (self.value, self.table, self.solve, self.refer))
        if outcomes != 1 and not (outcomes == 0 and self.evidence == Evidence.LOST):
            raise ValueError("a case needs exactly one of 'value', 'table', 'solve' and 'refer'")
        if self.to is not None and self.value is None:
            raise ValueError("'to' needs a 'value' for the lenient end of the range")
        if (self.estimate or self.favourable) and outcomes and self.refer is None:
            raise ValueError("'estimate' and 'favourable' belong on a case with 'refer'")
        if self.estimate and self.estimate.value is None:
            raise ValueError("the 'estimate' of a case needs a 'value'")
        return self


class Limit(Model):
    """A condition that should hold, and what follows where it does not."""

    require: str
    then: Literal["warn", "agree", "refer", "reject"]
    message: str
    see: Words = ()  # the values to quote; those of the condition if left out
    slip: bool = False  # it only catches mistyped inputs, so lint still examines designs that break it
    estimate: Estimate | None = None
    favourable: str | None = None
    source: Source | None = None

    @model_validator(mode="after")
    def _only_a_referral_is_estimated(self) -> Self:
        if (self.estimate or self.favourable) and self.then != "refer":
            raise ValueError("'estimate' and 'favourable' belong on a limit with 'then: refer'")
        return self


class Acknowledgement(Model):
    kind: str
    reason: str
    reading: str = ""


class Obligation(Model):
    """How firmly the text asks for something."""

    level: Literal["must", "should", "may"]  # `must` stands for "is to" and "shall" too
    to: str  # reads after "may" or "is to"


class Clause(_Provenanced):
    clause: str
    title: str
    summary: str = ""
    id: str = ""  # survives renumbering; what the clause defines, checks or requires if left out
    topic: str = ""
    cites: Words = ()
    obligation: Obligation | None = None
    also: Words = ()  # other clause and table numbers of the text that this entry accounts for

    defines: str = ""
    unit: str = ""
    symbol: str = ""
    formula: str | None = None
    cases: tuple[Case, ...] = ()
    table: Table | None = None
    solve: Equation | None = None
    assumed: str = ""
    readings: dict[str, Reading] = {}
    # It gives the number of load cases. In each, these names take the values of those quantities.
    in_each_case: dict[str, str] = {}
    empirical: bool = False  # its constants carry units, so it holds only in the declared units

    check: str = ""
    demand: str | None = None
    limit: str | None = None
    needs: Words = ()  # the check runs only when the design supplies one of these
    instead_of: str = ""  # the check whose place it takes where the design gives a table of load cases

    requirement: str = ""  # in words; the same name in two rule sets aligns them
    refers_to: Words = ()
    out_of_scope: str = ""

    applies: str | None = None
    limits: tuple[Limit, ...] = ()
    acknowledged: tuple[Acknowledgement, ...] = ()

    @model_validator(mode="after")
    def _one_job(self) -> Self:
        jobs = [job for job in ("defines", "check", "requirement", "out_of_scope") if getattr(self, job)]
        if len(jobs) > 1:
            raise ValueError(f"'{jobs[0]}' and '{jobs[1]}' cannot share a clause entry. Make two entries")
        if not (jobs or self.refers_to or self.limits):
            raise ValueError("a clause needs 'defines', 'check', 'requirement', 'limits' or 'out_of_scope'")
        bodies = sum(item is not None for item in (self.formula, self.cases or None, self.table, self.solve))
        if self.defines and bodies != 1 and not (bodies == 0 and self.evidence == Evidence.LOST):
            raise ValueError("'defines' needs exactly one of 'formula', 'cases', 'table' and 'solve'")
        if not self.defines and (bodies or self.readings):
            raise ValueError("a formula or reading needs 'defines', naming the quantity that it gives")
        if [self.demand is not None, self.limit is not None] != [bool(self.check)] * 2:
            raise ValueError("'check', 'demand' and 'limit' go together")
        if not (self.defines or self.check) and any(limit.then == "refer" for limit in self.limits):
            raise ValueError("'then: refer' belongs on the clause that defines the value it limits")
        if self.in_each_case and not self.defines:
            raise ValueError("'in_each_case' belongs on the clause that defines the number of load cases")
        if self.instead_of and not self.check:
            raise ValueError("'instead_of' belongs on a check")
        if any(case.when is None for case in self.cases[:-1]):
            raise ValueError("only the last case may be without 'when'")
        return self

    @property
    def copy_faults(self) -> set[str]:
        """The names of the readings that are only damage to our copy of the text."""
        owners: tuple[Clause | Case, ...] = (self, *self.cases)
        return {name for owner in owners for name, reading in owner.readings.items() if reading.copy_fault}

    @property
    def options(self) -> set[str]:
        """The names of the readings that are taken only on request."""
        owners: tuple[Clause | Case, ...] = (self, *self.cases)
        return {name for owner in owners for name, reading in owner.readings.items() if reading.on_request}

    @property
    def is_misprinted(self) -> bool:
        """Whether its `as-printed` reading is an evident slip, and nowhere a real ambiguity."""
        owners: tuple[Clause | Case, ...] = (self, *self.cases)
        printed = [owner.readings[AS_PRINTED] for owner in owners if AS_PRINTED in owner.readings]
        corrected = any(owner.evidence == Evidence.CORRECTED for owner in owners)
        return corrected and bool(printed) and not any(reading.ambiguous for reading in printed)

    @property
    def all_cases(self) -> tuple[Case, ...]:
        """The body as cases, however it was written."""
        if self.cases or not self.defines:
            return self.cases
        whole = Case.model_construct(
            value=self.formula, table=self.table, solve=self.solve, assumed=self.assumed
        )
        return (whole,)
