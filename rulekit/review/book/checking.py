"""Checks each formula of a rule set against a book."""

from rulekit.library.ruleset import RuleSet
from rulekit.review.book.model import Book
from rulekit.review.book.results import BookCheck, FormulaResult, Result


def check_book(rule_set: RuleSet, book: Book) -> BookCheck:
    by_entry = {id(item.entry): item for item in rule_set.definitions.values() if item.role != "conditions"}
    entries = (entry for entry in rule_set.source.entries if not entry.manifest.shared)
    results = []
    for definition in (by_entry[id(entry)] for entry in entries if id(entry) in by_entry):
        clauses = tuple(book.find(definition.entry.clause.clause))
        results.append(
            FormulaResult(
                definition,
                Result.BY_EYE if clauses else Result.NOT_FOUND,
                "Compare the clause by eye." if clauses else "The book has no clause of this number.",
                places=tuple(clause.passages[0].place for clause in clauses),
                book_clauses=clauses,
                pictures=tuple(picture for clause in clauses for picture in clause.pictures),
                regions=tuple(region for clause in clauses for region in clause.regions),
            )
        )
    return BookCheck(rule_set, book, tuple(results))
