"""Compares two rule sets, quantity by quantity."""

from collections.abc import Callable, Collection, Sequence
from dataclasses import replace

from rulekit.compare.result import Comparison, Difference, Row, Verdict, side_of
from rulekit.compare.rows import shared_row
from rulekit.compare.search.clause_pair import RuleSetPair
from rulekit.compare.search.effects import joint_effect
from rulekit.compare.stored_results import row_key, stored
from rulekit.files.errors import InputError, suggest
from rulekit.formula.tree import names
from rulekit.library.catalogue import RulesLike, load_rules
from rulekit.library.joining import joined_rules
from rulekit.library.readings import DEFAULT_READING
from rulekit.library.ruleset import Definition, RuleSet


def compare_rules(
    left: RulesLike,
    right: RulesLike,
    only: Collection[str] | None = None,
    progress: Callable[[str], None] | None = None,
    *,
    brief: bool = False,
) -> Comparison:
    """Compare each quantity and check of the vocabulary that either defines, or those in `only`.

    `brief` reaches the same verdicts, but does not go on to map out the differences.
    """
    pair, rows = paired(left, right), []
    left, right = pair.left.rule_set, pair.right.rule_set
    for name in quantities_to_compare((left, right), only):
        if progress:
            progress(name)
        rows.append(row_of(pair, name, brief))
    return Comparison(left, right, with_upstream([row for row in rows if is_listed(pair, row, only)]))


def paired(left: RulesLike, right: RulesLike) -> RuleSetPair:
    left, right = load_rules(left), load_rules(right)
    if left.vocabulary.id == right.vocabulary.id:
        left, right = joined_rules((left, right))
    if not left.vocabulary.has_same_names(right.vocabulary):
        raise InputError(
            f"{left.name} and {right.name} cannot be compared, as they have different vocabularies",
            fix="Name the same vocabulary in the ruleset.yaml of both",
        )
    return RuleSetPair(left, right)


def is_listed(pair: RuleSetPair, row: Row, only: Collection[str] | None) -> bool:
    """Tell whether a row belongs in a comparison. That of an input does if it is changed, or asked for."""
    return row.quantity not in pair.vocabulary.inputs or row.changed or row.quantity in (only or ())


def quantities_to_compare(rule_sets: Sequence[RuleSet], only: Collection[str] | None = None) -> list[str]:
    vocabulary = rule_sets[0].vocabulary
    known = [*vocabulary.quantities, *vocabulary.checks, *vocabulary.inputs]
    for name in only or ():
        if name not in known:
            fix = suggest(name, known, f"See 'rulekit show {rule_sets[0].name}' for the names")
            raise InputError(f"'{name}' is not a quantity or check of the vocabulary", fix=fix)
    defined = (name for name in known if any(name in rule_set.definitions for rule_set in rule_sets))
    return [name for name in defined if only is None or name in only]


def row_of(pair: RuleSetPair, name: str, brief: bool) -> Row:
    rule_sets = pair.left.rule_set, pair.right.rule_set
    left, right = (rule_set.definitions.get(name) for rule_set in rule_sets)
    if not (left and right):
        verdict = Verdict.ONLY_LEFT if left else Verdict.ONLY_RIGHT
        return Row(name, verdict, verdict, left, right)
    row = stored([brief, *row_key(*rule_sets, name)], lambda: shared_row(pair, name, brief))
    left_readings, right_readings = (_readings(side.closure(name)) for side in (pair.left, pair.right))
    row = replace(row, left=left, right=right, readings={"left": left_readings, "right": right_readings})
    # Between rules on different scales, one factor does not tell which is the stricter.
    if (
        brief
        or pair.own_scale
        or not any(difference.higher for difference in (*row.differences, *row.beyond))
    ):
        return row
    return _with_stricter(row, rule_sets)


def _readings(clauses: Sequence[Definition]) -> dict[str, str]:
    """Return the reading that was compared, for each clause that can be read in more than one way."""
    return {
        clause.name: clause.reading or DEFAULT_READING
        for clause in clauses
        if clause.reading or clause.readings
    }


def _with_stricter(row: Row, rule_sets: Sequence[RuleSet]) -> Row:
    """Name the stricter side of each difference, by the way in which the checks move with the quantity."""
    everywhere = joint_effect(rule_sets, row.quantity)

    def effect(difference: Difference) -> int:
        region = difference.where
        if everywhere or not difference.established or region is None:
            return everywhere
        # A quantity that acts both ways may still act one way in the designs that the difference touches.
        is_shared = not any(rule_sets[0].is_private(name.target) for name in names(region))
        return joint_effect(rule_sets, difference.witness.name, region) if is_shared else 0

    def named(differences: Sequence[Difference]) -> tuple[Difference, ...]:
        return tuple(
            replace(item, stricter=side_of(item.sign and item.sign * effect(item))) for item in differences
        )

    return replace(
        row, differences=named(row.differences), beyond=named(row.beyond), extremes=named(row.extremes)
    )


def with_upstream(rows: list[Row]) -> tuple[Row, ...]:
    by_name = {row.quantity: row for row in rows}

    def upstream(row: Row) -> tuple[str, ...]:
        """Return the nearest rows upstream that differ, going on only through clauses that are the same."""
        reached, found = [row.quantity], []
        for name in reached:
            for used in (by_name[received] for received in by_name[name].receives if received in by_name):
                if used.outcome in (Verdict.DIFFERS, Verdict.WITHIN_RANGE):
                    found.append(used.quantity)
                elif used.quantity not in reached:
                    reached.append(used.quantity)
        return tuple(name for name in by_name if name in found and name != row.quantity)

    return tuple(replace(row, upstream=upstream(row)) for row in rows)
