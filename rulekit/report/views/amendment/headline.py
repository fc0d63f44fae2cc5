"""The first findings of an amendment paper: what cannot be reached, the class, and how far it is shown."""

from collections.abc import Iterator, Sequence

from rulekit.amendment.changes import number_of
from rulekit.amendment.classing import ClassedChange, Effect, basis_of, effect_of, scope_of, together
from rulekit.amendment.unreachable import Cause, Unreachable
from rulekit.report.document import Math, Strong, Sym, Text
from rulekit.report.prose import counted, listed
from rulekit.report.views.comparison.sentences import scope_words
from rulekit.review.amendment import Assessment

_CLASSES = {
    Effect.EDITORIAL: "is editorial: no value changes",
    Effect.STRICTER: "is stricter",
    Effect.MORE_LENIENT: "is more lenient",
    Effect.MIXED: "is mixed: stricter in places and more lenient in others",
    Effect.UNCLASSED: "cannot be classed as a whole",
}
_ONE_WAY = (Effect.STRICTER, Effect.MORE_LENIENT)
_CAUSES: dict[Cause, tuple[str, str]] = {
    "impossible": ("no design meets its condition", ". Check the condition."),
    "applies": ("the clause applies only where ", ". Widen 'applies', here and in the clauses that use it."),
    "limit": ("the clause gives a value only where ", ". Change its 'limits' too."),
    "earlier_case": (
        "the cases before it take every design that it covers",
        ". Move it up, or narrow those.",
    ),
    "not_used": ("the clauses that use this clause never use it in that case", ". Change those clauses too."),
}


def unreachable_sentence(found: Unreachable) -> Text:
    definition, branch = found.definition, found.branch
    cause, remedy = _CAUSES[found.cause]
    return [
        Strong(f"The new {'row' if branch.case.table else 'case'} of "),
        Sym(definition.symbol),
        Strong(f" ({number_of(definition.entry)}) cannot be reached"),
        [" where ", Math(branch.when)] if branch.when else "",
        f", because {cause}",
        Math(found.barrier) if found.barrier else "",
        remedy,
    ]


def headline_findings(assessment: Assessment) -> Iterator[Text]:
    changes, amended, effect = assessment.changes, assessment.amended, assessment.effect
    yield from (unreachable_sentence(found) for change in changes for found in change.unreachable)
    changed = sum(bool(change.clause.aspects) for change in changes)
    name = "amendment" if amended.document else "edition, as rulekit holds it,"
    opening = f"The {'draft' if amended.result.manifest.draft else name} changes {counted(changed, 'clause')}"
    if not changed:
        yield f"{opening}."
        return
    reach = "" if effect == Effect.MIXED else scope_words(basis_of(changes), scope_of(changes))
    yield " ".join([f"{opening}, and {_CLASSES[effect]}{reach}.", *_qualifiers(changes, effect)])


def _qualifiers(changes: Sequence[ClassedChange], effect: Effect) -> Iterator[str]:
    """Yield all that the rows say against the plain class."""
    rows = [row for change in changes for row in change.compared_rows]
    usual = together(effect_of(row, beyond=False) for row in rows)
    if any(row.beyond for row in rows) and usual == Effect.EDITORIAL:
        yield "Values change only outside the usual ranges, where a design is rated with a warning."
    elif effect == Effect.MIXED and usual in _ONE_WAY and together(map(effect_of, rows)) == Effect.MIXED:
        yield f"Within the usual ranges, every change of a value that was found {_CLASSES[usual]}."
    if effect in _ONE_WAY and any(row.differences or row.beyond for row in rows):
        proved = "The direction in which the values move is proved. " * (basis_of(changes) == "proved")
        yield f"{proved}The effect on the checks is measured on sample designs."
    if effect in _ONE_WAY and any(gap.is_gap for row in rows for gap in (*row.gaps, *row.beyond)):
        yield "Some cases gain or lose their value, which the class leaves out."
    if effect != Effect.UNCLASSED:
        if any(
            row.verdict != row.outcome or not all(item.established for item in row.differences)
            for row in rows
        ):
            yield "This rests on a stand-in for text that our copy has lost, so it is not established."
        if written_out := [name for row in rows for name in row.written_out]:
            yield f"A design that gives its own value for {listed(written_out, 'or')} is not covered."
        if any(readings for row in rows for readings in row.readings.values()):
            yield "Other readings of the text are not compared."
    if reworded := [change for change in changes if change.clause.alters_words]:
        if all(change.is_declared_editorial for change in reworded):
            yield "The author states that the change of words is editorial."
        else:
            yield "Words or citations change, and rulekit does not judge their meaning."
