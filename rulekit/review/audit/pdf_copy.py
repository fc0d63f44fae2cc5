"""Checks an edition against its PDF, whose text shows clause numbers and digits but not formulas."""

import re
from collections.abc import Sequence
from decimal import Decimal
from pathlib import Path

from rulekit.library.source import Entry
from rulekit.review.audit.accounting import Part, unaccounted
from rulekit.review.audit.claims import claims_of
from rulekit.review.audit.finding import AuditFinding, finding_at
from rulekit.review.audit.numerals import mentioned_in
from rulekit.review.book.reading import read_book

_CITED = re.compile(r"\w+(?:\.\d+){2,}")
_NUMBERED = re.compile(r"\d\.\d")


def check_pdf(
    entries: Sequence[Entry], file: Path
) -> tuple[int, list[tuple[Entry, str]], list[Part], list[AuditFinding]]:
    """Return how many numbers stand in their clauses, those that need not, the clauses, and the findings."""
    book = read_book([file])
    found, excused, findings = 0, [], []
    for entry in entries:
        clauses = book.find(entry.clause.clause, *entry.clause.also)
        if not clauses and _NUMBERED.search(entry.clause.clause):
            findings.append(finding_at(entry, (), "lines", f"{file.name} has no clause of this number."))
            continue
        # The message of a limit may name the other clause that sets it.
        clauses += (
            other for limit in entry.clause.limits for other in book.find(*_CITED.findall(limit.message))
        )
        lines = [passage.text for clause in clauses for passage in clause.passages[1:]]
        printed = set(map(Decimal, mentioned_in(lines)))
        for claim in (claim for claim in claims_of(entry) if claim.is_copied and not claim.reading):
            for number in claim.numbers:
                if Decimal(number) in printed:
                    found += 1
                elif (
                    number in claim.source.implied
                    or number in mentioned_in([claim.reason])
                    or len(number) == 1
                ):
                    excused.append((entry, number))
                else:
                    message = f"{number} is not in the text of this clause in {file.name}."
                    findings.append(finding_at(entry, claim.at, "number", message))
    first = {
        clause.number: clause.passages[0].place.number for clause in reversed(book.clauses) if clause.number
    }
    parts = [Part("clause", number, page) for number, page in reversed(first.items())]
    for part in unaccounted(parts, entries):
        message = f"{part.name} is not accounted for. Give it an entry."
        findings.append(
            AuditFinding("unaccounted", message, part.number, "", f"{file.name}, page {part.line}")
        )
    return found, excused, parts, findings
