"""Checks the numbers of printed formulas against the lines that they cite."""

from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from decimal import Decimal

from rulekit.library.clause import Source
from rulekit.library.evidence import Evidence
from rulekit.review.audit.claims import Claim
from rulekit.review.audit.finding import AuditFinding, finding_at
from rulekit.review.audit.numerals import (
    Numeral,
    mentioned_in,
    one_digit_apart,
    printed_in,
    significant_digits,
)

MAX_IMPLIED_DIGITS = 2  # a longer number is a coefficient, unless a reason says where it comes from


class Citations:
    """What the cited lines of one text print, and how much of it the rule files use."""

    def __init__(self, lines: Sequence[str], claims: Sequence[Claim]) -> None:
        self.lines = lines
        self.claims = claims

    def numerals(self, source: Source) -> list[Numeral]:
        cited = (line for line in dict.fromkeys(source.line_numbers) if 0 < line <= len(self.lines))
        return [numeral for line in cited for numeral in printed_in(self.lines[line - 1])]

    def printed(self, source: Source) -> set[str]:
        return {way for numeral in self.numerals(source) for way in numeral}

    def balance(self, subject: Claim) -> tuple[set[str], list[str]]:
        """Pair each use with a printed number, and return those used too often and those left over.

        The uses are those of the subject's reading, and of every other clause that cites the same lines.
        """
        sharing = [
            claim
            for claim in self.claims
            if claim.lines & subject.lines
            and (claim.entry is not subject.entry or claim.reading == subject.reading)
        ]
        used = _counted(claim for claim in sharing if claim.lines <= subject.lines)
        left = _unpaired(self.numerals(subject.source), used)
        left = _unpaired(
            left, _counted(claim for claim in sharing if claim.is_copied and claim.lines - subject.lines)
        )
        return set(+used), [numeral[0] for numeral in left]


def _unpaired(numerals: list[Numeral], used: Counter[str]) -> list[Numeral]:
    """Pair numbers off from `used`, those that are spelled alike first."""
    for choices in (slice(1), slice(None)):
        left = []
        for numeral in numerals:
            if taken := [way for way in numeral[choices] if used[way]]:
                used[taken[0]] -= 1
            else:
                left.append(numeral)
        numerals = left
    return numerals


def _counted(claims: Iterable[Claim]) -> Counter[str]:
    """Another reading repeats the clause, so it adds only what the default reading lacks."""
    by_reading: dict[tuple[str, str], Counter[str]] = {}
    for claim in claims:
        by_reading.setdefault((claim.entry.id, claim.reading), Counter()).update(claim.numbers)
    by_entry: dict[str, Counter[str]] = {}
    for (entry, _), counts in by_reading.items():
        by_entry[entry] = by_entry.get(entry, Counter()) | counts
    return sum(by_entry.values(), Counter())


def number_findings(claims: Sequence[Claim], citations: Citations) -> Iterator[AuditFinding]:
    """Check the numbers in the claims of one entry against the text."""
    by_source: dict[tuple[Source, str], list[Claim]] = {}
    for claim in claims:
        if claim.is_copied and not (claim.source.citation and not claim.source.lines):
            by_source.setdefault((claim.source, claim.reading), []).append(claim)
    for (source, _), group in by_source.items():
        if source.lines:
            yield from _absent(group, source, citations)
            yield from _slips(group, source, citations)
        elif any(claim.numbers for claim in group):
            message = "The formula is marked as printed but cites no lines. Add 'source: {lines: ...}'."
            yield finding_at(group[0].entry, group[0].at, "lines", message)
    for source in dict.fromkeys(claim.source for claim in claims):
        group = [claim for claim in claims if claim.source == source]
        numbers = (number for number in source.implied if not number.isidentifier())
        for problem in filter(None, (_objection(number, group, citations) for number in numbers)):
            yield finding_at(group[0].entry, group[0].at, "implied", problem)


def is_found(number: str, printed: set[str]) -> bool:
    mantissa, _, exponent = number.partition("e")
    if exponent:
        return {mantissa, "10", exponent.lstrip("+-")} <= printed | {"1"} or f"{Decimal(number):f}" in printed
    return number in printed


def _near(number: str, left_over: list[str]) -> list[str]:
    return [spare for spare in left_over if one_digit_apart(spare, number)]


def _absent(group: list[Claim], source: Source, citations: Citations) -> Iterator[AuditFinding]:
    printed = citations.printed(source)
    for claim in group:
        mended = mentioned_in([claim.reason]) if claim.evidence == Evidence.CORRECTED else set()
        for number in dict.fromkeys(claim.numbers):
            if is_found(number, printed) or number in source.implied or number in mended:
                continue
            also = ", nor in the reason for the correction" if claim.evidence == Evidence.CORRECTED else ""
            hint = ""
            if same := sorted(numeral for numeral in printed if Decimal(numeral) == Decimal(number)):
                hint = f" Write it as they do: {same[-1]}."
            elif len(number) > 1 and (near := _near(number, citations.balance(claim)[1])):
                hint = f" They print {near[0]}, which no formula uses."
            message = f"{number} is not in lines {source.lines}{also}.{hint}"
            yield finding_at(claim.entry, claim.at, "number", message)


def _slips(group: list[Claim], source: Source, citations: Citations) -> Iterator[AuditFinding]:
    """Find slips that land on another number of the same lines, which is then used too often."""
    surplus, left_over = citations.balance(group[0])
    # Texts are full of single digits, and conditions repeat them freely: only a formula's own are counted.
    digits = _counted(claim for claim in group if not claim.is_condition)
    _unpaired(citations.numerals(source), digits)
    printed = citations.printed(source)
    suspects = {
        number: claim
        for claim in group
        for number in claim.numbers
        if (number in surplus if len(number) > 1 else digits[number] and not claim.is_condition)
        and number in printed
        and number not in source.implied
    }
    for number, claim in suspects.items():
        if near := [near for near in _near(number, left_over) if len(near) == len(number) and near != number]:
            message = (
                f"{number} is used more often than lines {source.lines} print it, and their {near[0]} is left"
                f" over. Correct the error, cite fewer lines, or list the repeated {number} as implied."
            )
            yield finding_at(claim.entry, claim.at, "number", message)


def _objection(number: str, group: list[Claim], citations: Citations) -> str:
    """Why `implied` cannot excuse this number."""
    source = group[0].source
    if not any(number in claim.numbers for claim in group):
        return f"{number:.30} is listed as implied, but no formula here has it, spelled so. Remove it."
    if len(number) == 1 or number in citations.printed(source):
        return ""
    for spare in _near(number, citations.balance(group[0])[1]):
        if significant_digits(spare) > 1 and len(spare) == len(number):
            printed = f"lines {source.lines} print {spare}"
            return f"{number} is listed as implied, but {printed}, which no formula uses."
    reasons = (text for claim in group for text in (claim.reason, claim.entry.clause.reason))
    if significant_digits(number) > MAX_IMPLIED_DIGITS and number not in mentioned_in(reasons):
        return f"{number} has too many digits to be merely implied. Quote it in a 'reason' that derives it."
    return ""
