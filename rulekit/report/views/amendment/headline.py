"""The first findings of an amendment paper: what cannot be reached, the class, and how far it is shown."""

from collections.abc import Iterator, Sequence

from rulekit.amendment.changes import number_of
from rulekit.amendment.classing import ClassedChange, Effect, basis_of, effect_of, scope_of, together
from rulekit.amendment.unreachable import Unreachable
from rulekit.report.document import Math, Sym, Text
from rulekit.report.views.amendment.sentences import say
from rulekit.report.views.comparison.sentences import scope_words
from rulekit.review.amendment import Assessment

_ONE_WAY = (Effect.STRICTER, Effect.MORE_LENIENT)


def unreachable_sentence(found: Unreachable) -> Text:
    return say(
        "unreachable",
        in_table=found.branch.case.table,
        symbol=Sym(found.definition.symbol),
        number=number_of(found.definition.entry),
        when=found.branch.when and Math(found.branch.when),
        cause=found.cause,
        barrier=Math(found.barrier) if found.barrier else "",
    )


def _class(effect: Effect) -> str:
    return say.plain(f"effect_{effect.name.lower()}")


def headline_findings(assessment: Assessment) -> Iterator[Text]:
    changes, amended, effect = assessment.changes, assessment.amended, assessment.effect
    yield from (unreachable_sentence(found) for change in changes for found in change.unreachable)
    changed = sum(bool(change.clause.aspects) for change in changes)
    is_classed = changed and effect != Effect.MIXED
    headline = say.plain(
        "headline",
        draft=amended.result.manifest.draft,
        entered=amended.document,
        count=changed,
        effect=changed and _class(effect),
        reach=scope_words(basis_of(changes), scope_of(changes)) if is_classed else "",
    )
    yield " ".join([headline, *(_qualifiers(changes, effect) if changed else ())])


def _qualifiers(changes: Sequence[ClassedChange], effect: Effect) -> Iterator[str]:
    """Yield all that the rows say against the plain class."""
    rows = [row for change in changes for row in change.compared_rows]
    usual = together(effect_of(row, beyond=False) for row in rows)
    if any(row.beyond for row in rows) and usual == Effect.EDITORIAL:
        yield say.plain("only_outside_usual_ranges")
    elif effect == Effect.MIXED and usual in _ONE_WAY and together(map(effect_of, rows)) == Effect.MIXED:
        yield say.plain("within_usual_ranges", effect=_class(usual))
    if effect in _ONE_WAY and any(row.differences or row.beyond for row in rows):
        yield say.plain("direction", proved=basis_of(changes) == "proved")
    if effect in _ONE_WAY and any(gap.is_gap for row in rows for gap in (*row.gaps, *row.beyond)):
        yield say.plain("gaps_left_out")
    if effect != Effect.UNCLASSED:
        if any(
            row.verdict != row.outcome or not all(item.established for item in row.differences)
            for row in rows
        ):
            yield say.plain("on_a_stand_in")
        if written_out := [name for row in rows for name in row.written_out]:
            yield say.plain("own_values", names=list(dict.fromkeys(written_out)))
        if any(readings for row in rows for readings in row.readings.values()):
            yield say.plain("readings_not_compared")
    if reworded := [change for change in changes if change.clause.alters_words]:
        if all(change.is_declared_editorial for change in reworded):
            yield say.plain("words_are_editorial")
        else:
            yield say.plain("words_not_judged")
