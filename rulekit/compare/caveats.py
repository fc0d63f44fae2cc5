"""What a row rests on besides the two printed texts: a correction, an edition, a stand-in or an agreement."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from rulekit.analysis import terms as t
from rulekit.compare.result import SIDES, Caveat, Comparison, Difference, Row, Side, Verdict
from rulekit.compare.rows import shared_row
from rulekit.compare.search.clause_pair import ClausePair, RuleSetPair
from rulekit.compare.search.survey import is_proved_by_cases, survey
from rulekit.compare.search.writing_out import clause_pair
from rulekit.compare.subject import subject_of
from rulekit.evaluate.evaluation import Evaluation
from rulekit.evaluate.formulas import truth
from rulekit.formula.reference import Reference
from rulekit.formula.text import canonical_text
from rulekit.formula.tree import Node, names
from rulekit.library.amendment.entries import is_basis, mark_of, original_of
from rulekit.library.clause import AS_PRINTED
from rulekit.library.evidence import Evidence
from rulekit.library.readings import with_readings
from rulekit.library.ruleset import Definition


def with_caveats(comparison: Comparison, pair: RuleSetPair, row: Row) -> Row:
    if not (row.left and row.right) or row.own_scale:
        return row
    row = replace(row, differences=tuple(_with_agreement(comparison, row, item) for item in row.differences))
    closures = [
        [clause for clause in side.closure(row.quantity) if not is_basis(clause.entry)]
        for side in (pair.left, pair.right)
    ]
    caveats = (
        caveat
        for side, clauses in zip(SIDES, closures, strict=True)
        for caveat in _caveats(comparison, row, side, clauses)
    )
    return replace(
        row,
        caveats=(*dict.fromkeys(caveats), *_notes(comparison, row)),
        same_except=_stand_in_cases(pair, row, closures),
    )


def _notes(comparison: Comparison, row: Row) -> Iterator[Caveat]:
    """Yield what the subject says of our own part in a difference."""
    subject = subject_of(comparison.left.vocabulary)
    keys = {row.quantity, *(f"{comparison.side(side).manifest.id}:{row.quantity}" for side in SIDES)}
    for key in sorted(keys) if row.verdict == Verdict.DIFFERS else ():
        if key in subject.assumptions:
            yield Caveat("assumption", "left", name=subject.assumptions[key])
        if key in subject.inferences:
            yield Caveat("inference", "left", name=subject.inferences[key])


def _with_agreement(comparison: Comparison, row: Row, difference: Difference) -> Difference:
    """Take the direction from a difference that lies in a case which one side leaves to agreement."""
    region, witness = difference.where, difference.witness
    deciding = {Reference.of(name.target).name for name in names(region)} if region else set()
    for side in SIDES:
        rule_set = comparison.side(side)
        for flag, requirement in subject_of(rule_set.vocabulary).at_discretion.items():
            if (
                flag in deciding
                and witness.inputs.get(flag)
                and flag not in rule_set.upstream(row.quantity)
                and any(entry.clause.requirement == requirement for entry in rule_set.source.entries)
            ):
                return replace(difference, agreed=side, stricter=None)
        for bound in rule_set.definitions[row.quantity].limits:
            if bound.limit.then == "agree" and deciding & {
                Reference.of(name.target).name for name in names(bound.require)
            }:
                lookup = Evaluation(rule_set, witness.inputs).lookup(Reference.of(witness.name).part)
                if truth(bound.require, lookup).result is False:
                    return replace(difference, agreed=side, stricter=None)
    return difference


def _caveats(comparison: Comparison, row: Row, side: Side, clauses: Sequence[Definition]) -> Iterator[Caveat]:
    place = SIDES.index(side)
    outcomes = [difference.witness.outcomes[place] for difference in row.counted]
    if row.verdict == Verdict.NOT_ESTABLISHED and any(
        branch.evidence.is_stand_in for clause in clauses for branch in clause.branches
    ):
        yield Caveat("stand_in", side)
    if any(outcome.delegated for outcome in outcomes):
        cited = (clause.entry.clause.clause for clause in clauses if clause.entry.via)
        standard = next(cited, "")
        yield Caveat("standard" if standard else "interpretation", side, name=standard)
    if any(difference.agreed == side for difference in row.differences):
        yield Caveat("agreement", side)
    # A shared quantity that only this side has is a finding of its own.
    clauses = (
        [clauses[0], *(item for item in clauses[1:] if comparison.side(side).is_private(item.name))]
        if clauses
        else []
    )
    for clause in clauses:
        first = original_of(clause.entry).clause
        if row.differences and not mark_of(clause.entry) and first.all_cases != clause.entry.clause.all_cases:
            yield Caveat("edition", side)
    others = [name for clause in clauses for name in clause.open_readings if not clause.reading]
    if others and row.verdict == Verdict.DIFFERS:
        facing = comparison.side(SIDES[1 - place]).definitions.values()
        shared = {name for clause in facing for name in clause.readings}  # these move both sides alike
        if own := [name for name in others if name not in shared]:
            yield Caveat("reading", side, name=own[0])
    misprinted = [clause for clause in clauses if AS_PRINTED in clause.text_readings and not clause.reading]
    if row.outcome.is_same and misprinted:
        yield Caveat("correction", side)
    elif row.verdict == Verdict.DIFFERS and (
        misprinted or any(outcome.evidence == Evidence.CORRECTED for outcome in outcomes)
    ):
        yield from _correction(comparison, row, side, misprinted)


def _correction(
    comparison: Comparison, row: Row, side: Side, misprinted: Sequence[Definition]
) -> Iterator[Caveat]:
    """Yield the caveat of a corrected clause, which says where the printed text reverses the finding."""
    reversals: list[Difference] = []
    if misprinted and row.stricter in SIDES:
        picks = [f"{clause.name}={AS_PRINTED}" for clause in misprinted]
        sides = {name: comparison.side(name) for name in SIDES}
        sides[side] = with_readings([sides[side]], picks)[0]
        printed = shared_row(RuleSetPair(sides["left"], sides["right"]), row.quantity, brief=False)
        ways = {None, *(item.higher for item in row.counted)}
        reversals = [item for item in printed.counted if item.higher not in ways]
    yield Caveat("reversal", side, reversals[0].where) if reversals else Caveat("correction", side)


def _stand_in_cases(
    pair: RuleSetPair, row: Row, closures: Sequence[Sequence[Definition]]
) -> tuple[Node, ...]:
    """Return the cases that have a stand-in, if the clauses are proved the same in all others."""
    if row.verdict != Verdict.NOT_ESTABLISHED or any(item.established for item in row.differences):
        return ()
    cases: dict[str, Node] = {}
    for clause in (clause for clauses in closures for clause in clauses):
        stand_ins = [branch for branch in clause.branches if branch.evidence.is_stand_in]
        if stand_ins and (len(stand_ins) == len(clause.branches) or not all(item.when for item in stand_ins)):
            return ()
        cases |= {canonical_text(branch.when): branch.when for branch in stand_ins if branch.when}
    parts = (clause_pair(pair, full) for full in pair.left.rule_set.full_names(row.quantity))
    return tuple(cases.values()) if cases and all(map(_agree_where_legible, parts)) else ()


def _agree_where_legible(clauses: ClausePair) -> bool:
    if clauses.doubt is t.TRUE:
        return False
    terms = tuple(t.choose(clauses.doubt, t.number(1), term) for term in clauses.terms)
    legible = replace(clauses, terms=terms, doubt=t.FALSE)
    if is_proved_by_cases(legible.space, clauses.doubt):
        return True
    found = survey(legible, brief=True)
    return not found.unsettled and all(seen.is_gap for seen in found.sightings)
