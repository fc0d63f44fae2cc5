"""What the proofs against a book add to the result: confirmations, and differences that await an answer."""

from collections.abc import Sequence
from typing import NamedTuple

from rulekit.library.amendment.checked import case_stamps
from rulekit.library.amendment.entries import confirmed_cases
from rulekit.library.evidence import Evidence
from rulekit.library.ruleset import RuleSet
from rulekit.review.book.result_file import Record
from rulekit.review.book.results import FormulaResult, Result


class Proof(NamedTuple):
    kind: str  # confirm or dispute
    stamps: dict[str, str]
    using: tuple[str, ...] = ()


def cases_that(found: FormulaResult, result: Result) -> set[str]:
    """Return the numbers of the cases with this result; all, where the clause was judged as a whole."""
    if found.result != result:
        return set()
    numbers = {case.key.partition(".")[0] for case in found.cases if case.result == result}
    return numbers or set(case_stamps(found.definition.entry))


def new_proof(found: FormulaResult, history: Sequence[Record], rule_set: RuleSet) -> Proof | None:
    """Return what to record of a clause, unless its `history` holds that or the user's answer to it."""
    entry = found.definition.entry
    if cases := cases_that(found, Result.AGREES):
        last = history[-1] if history else {}
        if ("replace" in last and cases <= confirmed_cases(entry)) or _is_dispute(last, "eye"):
            return None
        stamps = case_stamps(entry, [rule_set.definitions[name].entry for name in found.written_out])
        return Proof("confirm", {number: stamps[number] for number in sorted(cases)}, found.written_out)
    # A book that prints a slip which we have corrected says nothing against the correction.
    slips = {
        str(number) for number, level in enumerate(entry.case_evidence, 1) if level == Evidence.CORRECTED
    }
    cases = cases_that(found, Result.DIFFERS) - slips
    stamps = {number: stamp for number, stamp in case_stamps(entry).items() if number in cases}
    is_known = any(is_proved_different(record, stamps) for record in history)
    return Proof("dispute", stamps) if stamps and not is_known else None


def is_proved_different(record: Record, stamps: dict[str, str]) -> bool:
    return _is_dispute(record, "proof") and bool(record["checked"]["stamps"].items() & stamps.items())


def _is_dispute(record: Record, by: str) -> bool:
    return "dispute" in record and record["checked"]["by"] == by
