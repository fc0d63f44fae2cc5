"""Compares two rule sets, quantity by quantity."""

from collections.abc import Callable, Collection, Sequence
from dataclasses import replace
from fractions import Fraction

from rulekit.analysis.inlining import Inliner, bare, unwrapped
from rulekit.analysis.terms import FALSE, STOP, TRUE, variables_of
from rulekit.compare.differences import differences_of
from rulekit.compare.result import Comparison, Difference, Row, Verdict
from rulekit.compare.search.clause_pair import Pair, frame_of, is_mirrored
from rulekit.compare.search.effects import joint_effect
from rulekit.compare.search.measure import WITHIN_RANGE
from rulekit.compare.search.sampled_differences import Realism, Sighting
from rulekit.compare.search.survey import Survey, is_proved_within, survey
from rulekit.files.errors import InputError, suggest
from rulekit.formula.text import source_text
from rulekit.formula.tree import Name, Node, Number, transform
from rulekit.library.catalogue import RulesLike, load_rules
from rulekit.library.evidence import Evidence
from rulekit.library.ruleset import RuleSet
from rulekit.library.source import DRAFT_OF

_IDENTITIES = ("powers and roots", "logarithms", "trigonometric identities")


def compare_rules(
    left: RulesLike,
    right: RulesLike,
    only: Collection[str] | None = None,
    progress: Callable[[str], None] | None = None,
    *,
    brief: bool = False,
) -> Comparison:
    """A row for each quantity and check of the vocabulary that either defines, or for those in `only`.

    `brief` reaches the same verdicts, but does not go on to map out the differences.
    """
    left, right = load_rules(left), load_rules(right)
    if left.vocabulary.entries != right.vocabulary.entries:
        raise InputError(
            f"{left.name} and {right.name} cannot be compared, as they have different vocabularies",
            fix="Name the same vocabulary in the ruleset.yaml of both",
        )
    pair, rows = Pair(left, right), []
    for name in quantities_to_compare((left, right), only):
        if progress:
            progress(name)
        row = _with_remarks(pair, _row(pair, name, brief))
        if name not in left.vocabulary.inputs or row.changed or name in (only or ()):
            rows.append(row)
    return Comparison(left, right, _with_upstream(rows))


def quantities_to_compare(rule_sets: Sequence[RuleSet], only: Collection[str] | None = None) -> list[str]:
    vocabulary = rule_sets[0].vocabulary
    names = [*vocabulary.quantities, *vocabulary.checks, *vocabulary.inputs]
    for name in only or ():
        if name not in names:
            fix = suggest(name, names, f"See 'rulekit show {rule_sets[0].name}' for the names")
            raise InputError(f"'{name}' is not a quantity or check of the vocabulary", fix=fix)
    defined = (name for name in names if any(name in rule_set.definitions for rule_set in rule_sets))
    return [name for name in defined if only is None or name in only]


def _row(pair: Pair, name: str, brief: bool) -> Row:
    left, right = (side.rule_set.definitions.get(name) for side in (pair.left, pair.right))
    if not (left and right):
        verdict = Verdict.ONLY_LEFT if left else Verdict.ONLY_RIGHT
        return Row(name, verdict, verdict, left, right)
    row = Row(name, Verdict.NOT_ESTABLISHED, Verdict.NOT_ESTABLISHED, left, right)
    if pair.on_own_scale(name):
        return replace(row, own_scale=True, method="not compared: one side has its own scale for it")
    parts = pair.left.rule_set.full_names(name)
    meanings = [(pair.left[full], pair.right[full]) for full in parts]
    used = variables_of(meaning.value for both in meanings for meaning in both)
    row = replace(row, receives=tuple(dict.fromkeys(bare(unwrapped(one)[1]) for one in used)))
    doubtful = any(meaning.doubt is not FALSE for both in meanings for meaning in both)
    if all((one.value, one.strict) == (other.value, other.strict) for one, other in meanings):
        prints = [[item.fingerprint for item in side.closure(name)] for side in (pair.left, pair.right)]
        alike = prints[0] == prints[1] or _writing(pair.left, name) == _writing(pair.right, name)
        outcome = Verdict.IDENTICAL if alike else Verdict.EQUIVALENT
        # A draft or an edition keeps the clauses that it does not touch, whatever they really say.
        known = not doubtful or _stand_ins(pair.left, name) == _stand_ins(pair.right, name)
        method = "written alike" if alike else "proved by rearranging terms"
        return replace(row, verdict=outcome if known else row.verdict, outcome=outcome, method=method)
    if brief and all(TRUE in (one.doubt, other.doubt) for one, other in meanings):
        return replace(row, method="not compared: a stand-in throughout")
    first, *others = frames = [frame_of(pair, full) for full in parts]
    symmetric = all(is_mirrored(first, other) for other in others)
    surveys = [survey(frame, brief) for frame in ([first] if symmetric else frames)]
    doubtful |= any(frame.doubt is not FALSE for frame in frames)
    return _judged(row, pair, surveys, symmetric, doubtful, brief)


def _with_remarks(pair: Pair, row: Row) -> Row:
    """What a proof does not cover."""
    if not row.outcome.is_same:
        return row
    sides = (pair.left, pair.right)
    closures = (item for side in sides for item in side.closure(row.quantity))
    lost = any(branch.evidence == Evidence.LOST for item in closures for branch in item.branches)
    # Two different multiples of a lost formula agree only in having no value.
    if lost and _writing(pair.left, row.quantity) != _writing(pair.right, row.quantity):
        method = "not compared in full: a formula in it is lost"
        return replace(row, verdict=Verdict.NOT_ESTABLISHED, outcome=Verdict.NOT_ESTABLISHED, method=method)
    if row.beyond:
        row = replace(row, method=f"{row.method}; they differ outside the declared ranges")
    if _other_limits(pair.left, row.quantity) == _other_limits(pair.right, row.quantity):
        return row
    verdict = Verdict.EQUIVALENT if row.verdict.is_same else row.verdict
    method = f"{row.method}; their warnings or other limits differ, and are not compared"
    return replace(row, verdict=verdict, outcome=Verdict.EQUIVALENT, method=method)


def _writing(side: Inliner, name: str) -> list[str]:
    """The formulas of a clause and of those written into it."""
    trees = (tree for item in side.closure(name) for branch in item.branches for tree in branch.trees)
    return sorted(_plain_text(side, tree) for tree in trees)


def _plain_text(side: Inliner, tree: Node) -> str:
    """Whatever the notation and trailing zeros."""

    def plain(node: Node) -> Node:
        if isinstance(node, Name):
            return Name("private" if side.rule_set.is_private(node.target) else node.target, node.mode)
        return Number(str(Fraction(node.text))) if isinstance(node, Number) else node

    return source_text(transform(tree, plain))


def _stand_ins(side: Inliner, name: str) -> list[tuple[object, ...]]:
    doubtful = (item for item in side.closure(name) if any(one.evidence.is_stand_in for one in item.branches))
    return [(item.entry.manifest.document.removeprefix(DRAFT_OF), item.fingerprint) for item in doubtful]


def _other_limits(side: Inliner, name: str) -> set[tuple[str, str]]:
    """Those that do not decide whether there is a value."""
    limits = (one for item in side.closure(name) for one in item.limits if one.limit.then != "refer")
    return {(one.limit.then, _plain_text(side, one.require)) for one in limits}


def _judged(row: Row, pair: Pair, surveys: list[Survey], symmetric: bool, doubtful: bool, brief: bool) -> Row:
    inside: list[Difference | None] = []
    beyond: list[Difference | None] = []
    for one in surveys:
        # Between rules on different scales, one factor does not tell which is the stricter.
        told = not (brief or pair.own_scale or all(seen.is_gap for seen in one.sightings))
        effect = joint_effect((pair.left.rule_set, pair.right.rule_set), row.quantity) if told else 0
        counted = _counted(one.sightings)
        inside += differences_of(one, counted, effect, symmetric)
        outside = [seen for seen in one.sightings if not seen.cell.is_declared]
        beyond += differences_of(one, outside, effect, symmetric)
    found = _in_order(inside)
    differences = tuple(one for one in found if one.kind in ("value", "within_range"))
    gaps = tuple(one for one in found if one not in differences)
    complete = None not in inside and not any(one.unsettled for one in surveys)
    outcome, method = _outcome(surveys, differences, gaps, complete)
    shown = any(one.established and one.kind == "value" for one in differences)
    lost = any(one.frame.terms[place] is STOP for one in surveys for place in (0, 1))
    unknown = doubtful and not shown and (lost or outcome not in (Verdict.ONLY_LEFT, Verdict.ONLY_RIGHT))
    return replace(
        row,
        verdict=Verdict.NOT_ESTABLISHED if unknown else outcome,
        outcome=outcome,
        method=method,
        differences=differences,
        gaps=gaps,
        beyond=tuple(_in_order(beyond)),
        complete=complete,
    )


def _counted(sightings: list[Sighting]) -> list[Sighting]:
    """Those at unusual values count only where they show what the others do not."""
    declared = [one for one in sightings if one.cell.is_declared]
    ordinary = [one for one in declared if one.realism == Realism.ORDINARY]
    ways = {(one.kind, one.sign, one.established) for one in ordinary}
    loose = [
        one
        for one in declared
        if one.realism == Realism.LOOSE and (one.kind, one.sign, one.established) not in ways
    ]
    kinds = {(one.kind, one.established) for one in (*ordinary, *loose)}
    return [*ordinary, *loose, *(one for one in declared if (one.kind, one.established) not in kinds)]


def _in_order(found: list[Difference | None]) -> list[Difference]:
    """The same difference in every part is given once."""
    merged: dict[object, Difference] = {}
    for one in filter(None, found):
        size = one.exact and f"{one.size or 0:.6g}"
        where = tuple(source_text(region) for region in one.regions)
        key = (one.kind, one.higher, one.established, where, size, one.partly)
        other = merged.setdefault(key if one.part else id(one), one)
        if other.part != one.part:
            merged[key] = replace(max(other, one, key=lambda item: abs(item.size or 0)), part="")
        elif other is not one:
            merged[id(one)] = one
    return sorted(
        merged.values(),
        key=lambda one: (not one.established, one.kind != "value", -round(abs(one.size or 0), 9)),
    )


def _outcome(
    surveys: list[Survey], differences: Sequence[Difference], gaps: Sequence[Difference], complete: bool
) -> tuple[Verdict, str]:
    cells = sum(one.count for one in surveys)
    if any(one.kind == "value" for one in differences):
        return Verdict.DIFFERS, "shown by a witness, replayed through the evaluator"
    if not complete:
        open_cells, tried = sum(one.unsettled for one in surveys), sum(one.tried for one in surveys)
        return Verdict.UNDECIDED, (
            f"no difference at {tried} points, which proves nothing; algebra, trigonometric identities and"
            f" interval bounds left {open_cells or 'some'} of {cells} cases unproved"
        )
    if differences:
        ranged = (seen.cell for one in surveys for seen in one.sightings if seen.kind == WITHIN_RANGE)
        if all(is_proved_within(cell) for cell in ranged if cell.is_declared):
            return Verdict.WITHIN_RANGE, "proved case by case"
        return Verdict.UNDECIDED, "within the range at every point tried, which proves nothing"
    if gaps and all(STOP in cell.terms for one in surveys for cell in one.agreeing):
        kinds = {one.kind for one in gaps}
        return Verdict(kinds.pop()) if len(
            kinds
        ) == 1 else Verdict.NOT_ESTABLISHED, "they have no case in common"
    used = {identity for one in surveys for identity in one.identities}
    tools = ["algebra" if used else "rearranging terms", *(one for one in _IDENTITIES if one in used)]
    related = sorted({bare(name) for one in surveys for name in one.frame.derived})
    method = f"proved {'case by case, ' if cells > len(surveys) else ''}by {', '.join(tools)}"
    return Verdict.EQUIVALENT, method + (f", with {', '.join(related)} written out" if related else "")


def _with_upstream(rows: list[Row]) -> tuple[Row, ...]:
    by_name = {row.quantity: row for row in rows}

    def upstream(row: Row) -> tuple[str, ...]:
        """The nearest that differ: the search goes on only through clauses that are the same."""
        reached, found = [row.quantity], []
        for name in reached:
            for used in (by_name[one] for one in by_name[name].receives if one in by_name):
                if used.outcome in (Verdict.DIFFERS, Verdict.WITHIN_RANGE):
                    found.append(used.quantity)
                elif used.quantity not in reached:
                    reached.append(used.quantity)
        return tuple(name for name in by_name if name in found and name != row.quantity)

    return tuple(replace(row, upstream=upstream(row)) for row in rows)
