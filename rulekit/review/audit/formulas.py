"""Checks signs, operators and symbols: each printed formula against the LaTeX in the lines that it cites."""

import re
from collections.abc import Sequence
from pathlib import Path

from rulekit.formula.text import source_text
from rulekit.library.evidence import Evidence
from rulekit.library.ruleset import Definition, RuleSet
from rulekit.library.source import Entry
from rulekit.review.audit.accounting import sources_of
from rulekit.review.audit.finding import AuditFinding, finding_at
from rulekit.review.book.checking import Checker
from rulekit.review.book.model import Book, BookClause
from rulekit.review.book.readers.markdown import markdown_passages
from rulekit.review.book.readers.pictures import LinkedPictures
from rulekit.review.book.reading import clauses_of

_TERM = re.compile(r"[\w.]+")


def check_formulas(
    rule_set: RuleSet, entries: Sequence[Entry], file: Path, lines: Sequence[str]
) -> tuple[int, int, list[AuditFinding]]:
    """Return how many printed formulas are proved to be the text's, how many there are, and the findings."""
    own = set(map(id, entries))
    printed = {
        name: {branch.key for branch in item.branches if branch.value and branch.evidence == Evidence.PRINTED}
        for name, item in rule_set.definitions.items()
        if id(item.entry) in own and item.role == "quantity" and item.quantity.is_numeric
    }
    total, text = sum(map(len, printed.values())), "\n".join(lines)
    if "$" not in text:
        return 0, total, []
    passages = markdown_passages(text, file, LinkedPictures(file))

    def cited(definition: Definition) -> list[BookClause]:
        numbers = {line for source in sources_of(definition.entry) for line in source.line_numbers}
        found = tuple(passage for passage in passages if passage.place.number in numbers)
        return [BookClause("", found)] if found else []

    checker = Checker(rule_set, Book((file,), tuple(clauses_of(passages))), cited)
    proved, findings = 0, []
    for definition in (item for item in checker.definitions if printed.get(item.name)):
        implied = {name for source in sources_of(definition.entry) for name in source.implied}
        ours = {branch.key: source_text(branch.value) for branch in definition.branches if branch.value}
        for case in (case for case in checker.cases(definition) if case.key in printed[definition.name]):
            proved += case.is_formula_proved
            # A number or name that is declared as implied explains why the text's formula is another.
            added = set(_TERM.findall(ours[case.key])) - set(_TERM.findall(case.book_formula))
            if case.witness and implied.isdisjoint(added):
                read = case.book_formula + (f" where {case.book_condition}" if case.book_condition else "")
                message = (
                    f"Line {case.places[0].number} reads {read}, which differs from the printed formula."
                )
                at = ("cases", int(case.key.partition(".")[0]) - 1) if definition.entry.clause.cases else ()
                findings.append(finding_at(definition.entry, at, "formula", message))
    return proved, total, findings
