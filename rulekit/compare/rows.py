"""Works out one row of a comparison: the verdict on one quantity, and how far that verdict holds."""

from collections.abc import Sequence
from dataclasses import replace
from fractions import Fraction

from rulekit.analysis.inlining import Inliner, bare, unwrapped
from rulekit.analysis.terms import FALSE, STOP, TRUE, variables_of
from rulekit.compare.findings import Findings
from rulekit.compare.result import Row, Verdict
from rulekit.compare.search.clause_pair import ClausePair, RuleSetPair, is_mirrored
from rulekit.compare.search.load_cases import row_with_sums
from rulekit.compare.search.measure import WITHIN_RANGE
from rulekit.compare.search.survey import Survey, is_proved_within, survey
from rulekit.compare.search.writing_out import clause_pair, on_common_sources
from rulekit.formula.text import source_text
from rulekit.formula.tree import Name, Node, Number, transform
from rulekit.library.evidence import Evidence

_IDENTITIES = ("powers and roots", "logarithms", "trigonometric identities")


def shared_row(pair: RuleSetPair, name: str, brief: bool) -> Row:
    """Return the row of a quantity that both rule sets define, without its clauses or its stricter side."""
    row = Row(name, Verdict.NOT_ESTABLISHED, Verdict.NOT_ESTABLISHED, None, None)
    if pair.on_own_scale(name):
        return replace(row, own_scale=True, method="not compared: one side has its own scale for it")
    meanings = [(pair.left[full], pair.right[full]) for full in pair.left.rule_set.full_names(name)]
    used = variables_of(meaning.value for both in meanings for meaning in both)
    row = replace(row, receives=tuple(dict.fromkeys(bare(unwrapped(variable)[1]) for variable in used)))
    doubtful = any(meaning.doubt is not FALSE for both in meanings for meaning in both)
    if all((left.value, left.strict) == (right.value, right.strict) for left, right in meanings):
        return _with_remarks(pair, _with_equal_terms(pair, row, doubtful))
    if any(clause.has_aggregate for side in (pair.left, pair.right) for clause in side.closure(name)):
        return row_with_sums(pair, row)
    if brief and all(TRUE in (left.doubt, right.doubt) for left, right in meanings):
        return replace(row, method="not compared: a stand-in throughout")
    return _with_remarks(pair, _surveyed(pair, row, doubtful, brief))


def _with_equal_terms(pair: RuleSetPair, row: Row, doubtful: bool) -> Row:
    name = row.quantity
    left, right = ([clause.fingerprint for clause in side.closure(name)] for side in (pair.left, pair.right))
    alike = left == right or _writing(pair.left, name) == _writing(pair.right, name)
    outcome = Verdict.IDENTICAL if alike else Verdict.EQUIVALENT
    # A draft or an edition keeps the clauses that it does not touch, whatever they really say.
    known = not doubtful or _stand_ins(pair.left, name) == _stand_ins(pair.right, name)
    return replace(
        row,
        verdict=outcome if known else row.verdict,
        outcome=outcome,
        method="written alike" if alike else "proved by rearranging terms",
        basis="proved",
        scope="all_inputs",
    )


def _surveyed(pair: RuleSetPair, row: Row, doubtful: bool, brief: bool) -> Row:
    parts = [clause_pair(pair, full) for full in pair.left.rule_set.full_names(row.quantity)]
    surveys, found = _found(parts, row, brief)
    if not pair.own_scale and len(_ways(found)) > 1 and _ways(found) - _ways_in_designs(parts):
        # One way was seen only at free values, which may contradict each other through a common source.
        related = list(map(on_common_sources, parts))
        if related[0] is not parts[0] and len(_ways((again := _found(related, row, brief))[1])) == 1:
            parts, (surveys, found) = related, again
    row = found
    outcome, method = _outcome(surveys, row)
    doubtful |= any(clauses.doubt is not FALSE for clauses in parts)
    shown = any(difference.established and difference.kind == "value" for difference in row.differences)
    lost = any(STOP in each.clauses.terms[:2] for each in surveys)
    unknown = doubtful and not shown and (lost or outcome not in (Verdict.ONLY_LEFT, Verdict.ONLY_RIGHT))
    row = replace(
        row, verdict=Verdict.NOT_ESTABLISHED if unknown else outcome, outcome=outcome, method=method
    )
    return replace(row, basis="sampled", scope="usual_ranges") if outcome == Verdict.UNDECIDED else row


def _found(parts: Sequence[ClausePair], row: Row, brief: bool) -> tuple[list[Survey], Row]:
    symmetric = all(is_mirrored(parts[0], other) for other in parts[1:])
    surveys = [survey(clauses, brief) for clauses in (parts[:1] if symmetric else parts)]
    return surveys, Findings(surveys, symmetric, brief).entered_in(row)


def _ways(row: Row) -> set[int]:
    return {difference.sign for difference in row.differences if difference.established} - {0}


def _ways_in_designs(parts: Sequence[ClausePair]) -> set[int]:
    return {int(sign) for clauses in parts for sign in set(clauses.in_designs.sign[clauses.coherent])}


def _outcome(surveys: Sequence[Survey], row: Row) -> tuple[Verdict, str]:
    """Return the verdict that would stand if no clause were a stand-in, and how it was reached."""
    cells = sum(found.count for found in surveys)
    if any(difference.kind == "value" for difference in row.differences):
        return Verdict.DIFFERS, "shown by a witness, replayed through the evaluator"
    if not row.complete:
        open_cells, tried = sum(found.unsettled for found in surveys), sum(found.tried for found in surveys)
        return Verdict.UNDECIDED, (
            f"no difference at {tried} points, which proves nothing; algebra, trigonometric identities and"
            f" interval bounds left {open_cells or 'some'} of {cells} cases unproved"
        )
    if row.differences:
        ranged = (seen.cell for found in surveys for seen in found.sightings if seen.kind == WITHIN_RANGE)
        if all(is_proved_within(cell) for cell in ranged if cell.is_declared):
            return Verdict.WITHIN_RANGE, "proved case by case"
        return Verdict.UNDECIDED, "within the range at every point tried, which proves nothing"
    if row.gaps and all(STOP in cell.terms for found in surveys for cell in found.agreeing):
        kind, *other_kinds = {gap.kind for gap in row.gaps}
        return Verdict.NOT_ESTABLISHED if other_kinds else Verdict(kind), "they have no case in common"
    used = {identity for found in surveys for identity in found.identities}
    tools = ["algebra" if used else "rearranging terms", *(kind for kind in _IDENTITIES if kind in used)]
    method = f"proved {'case by case, ' if cells > len(surveys) else ''}by {', '.join(tools)}"
    return Verdict.EQUIVALENT, method + (
        f", with {', '.join(row.written_out)} written out" * bool(row.written_out)
    )


def _with_remarks(pair: RuleSetPair, row: Row) -> Row:
    """Add to a row of equal clauses what its proof does not cover."""
    if not row.outcome.is_same:
        return row
    clauses = (clause for side in (pair.left, pair.right) for clause in side.closure(row.quantity))
    lost = any(branch.evidence == Evidence.LOST for clause in clauses for branch in clause.branches)
    # Two different multiples of a lost formula agree only in having no value.
    if lost and _writing(pair.left, row.quantity) != _writing(pair.right, row.quantity):
        method, unknown = "not compared in full: a formula in it is lost", Verdict.NOT_ESTABLISHED
        return replace(row, verdict=unknown, outcome=unknown, method=method, basis=None, scope=None)
    if row.beyond:
        row = replace(row, method=f"{row.method}; they differ outside the declared ranges")
    tabled = [_under_a_load_table(side, row.quantity) for side in (pair.left, pair.right)]
    if all(tabled) and tabled[0] != tabled[1]:
        row = replace(row, method=f"{row.method}; their clauses for load cases differ, and are not compared")
    if _other_limits(pair.left, row.quantity) == _other_limits(pair.right, row.quantity):
        return row
    verdict = Verdict.EQUIVALENT if row.verdict.is_same else row.verdict
    method = f"{row.method}; their warnings or other limits differ, and are not compared"
    return replace(row, verdict=verdict, outcome=Verdict.EQUIVALENT, method=method)


def _under_a_load_table(side: Inliner, name: str) -> set[str]:
    """Return the fingerprints of the clauses that take the place of a check under a table of load cases."""
    if side.rule_set.definitions[name].role != "check":
        return set()
    others = (
        item.name for item in side.rule_set.definitions.values() if item.entry.clause.instead_of == name
    )
    return {clause.fingerprint for other in others for clause in side.closure(other) if clause.entry.via}


def _writing(side: Inliner, name: str) -> list[str]:
    """Return the formulas of a clause, and of the clauses that are written into it."""
    trees = (tree for clause in side.closure(name) for branch in clause.branches for tree in branch.trees)
    return sorted(_plain_text(side, tree) for tree in trees)


def _plain_text(side: Inliner, tree: Node) -> str:
    """Return a formula's text without its notation or trailing zeros."""

    def plain(node: Node) -> Node:
        if isinstance(node, Name):
            return Name("private" if side.rule_set.is_private(node.target) else node.target, node.mode)
        return Number(str(Fraction(node.text))) if isinstance(node, Number) else node

    return source_text(transform(tree, plain))


def _stand_ins(side: Inliner, name: str) -> list[tuple[str, str]]:
    return [
        (clause.entry.manifest.base_document, clause.fingerprint)
        for clause in side.closure(name)
        if any(branch.evidence.is_stand_in for branch in clause.branches)
    ]


def _other_limits(side: Inliner, name: str) -> set[tuple[str, str]]:
    """Return the limits that do not decide whether there is a value."""
    limits = (
        bound for clause in side.closure(name) for bound in clause.limits if bound.limit.then != "refer"
    )
    return {(bound.limit.then, _plain_text(side, bound.require)) for bound in limits}
