"""The check against a book as JSON. It holds none of the book's sentences."""

from collections.abc import Iterator
from dataclasses import asdict, replace

from rulekit.review.book.model import BookPlace
from rulekit.review.book.results import BookCheck, CaseResult, FormulaResult


def book_data(check: BookCheck) -> dict[str, object]:
    return {
        "rules": check.rule_set.ref,
        "files": [str(file) for file in check.book.files],
        "warnings": list(check.book.warnings),
        "counts": check.counts,
        "formulas": [entry for formula in check.formulas for entry in _entries(formula)],
    }


def _entries(formula: FormulaResult) -> Iterator[dict[str, object]]:
    """Yield the clause as a whole, and then each case that agrees although the whole does not."""
    yield _formula(formula)
    for case in formula.proved_cases:
        alone = replace(
            formula, result=case.result, reason=case.reason, cases=(case,), book_cases=(), places=case.places
        )
        yield _formula(alone) | {"quantity": f"{formula.quantity}:{case.key}", "case_of": formula.quantity}


def _formula(formula: FormulaResult) -> dict[str, object]:
    return {
        "clause": formula.clause,
        "quantity": formula.quantity,
        **_finding(formula),
        "cases": [_case(case) for case in formula.cases],
        "book_cases": [case.model_dump(mode="json", exclude_defaults=True) for case in formula.book_cases],
        "unchecked": list(formula.unchecked),
        "read_as": dict(formula.read_as),
        "pictures": [picture.name for picture in formula.pictures],
    }


def _case(case: CaseResult) -> dict[str, object]:
    return {
        "case": case.key,
        **_finding(case),
        "book_condition": case.book_condition or None,
        "formula_proved": case.is_formula_proved,
    }


def _finding(found: FormulaResult | CaseResult) -> dict[str, object]:
    return {
        "result": found.result.value,
        "reason": found.reason,
        "book_formula": found.book_formula or None,
        "witness": found.witness and asdict(found.witness),
        "places": [_place(place) for place in found.places],
    }


def _place(place: BookPlace) -> dict[str, object]:
    return {"file": place.file.name, "clause": place.clause, place.unit: place.number}
