"""Adds to a comparison what a committee asks of it: effects on the load, caveats and provisions."""

from collections.abc import Callable, Collection, Sequence
from dataclasses import replace

from rulekit.compare.caveats import with_caveats
from rulekit.compare.load_effects import effect_of
from rulekit.compare.load_map import load_map, strict_end_map
from rulekit.compare.provisions import provisions_of
from rulekit.compare.result import Comparison, Provision, Row, Verdict
from rulekit.compare.rules import compare_rules
from rulekit.compare.sample_loads import can_be_weighed, named_examples, permitted
from rulekit.compare.search.clause_pair import RuleSetPair
from rulekit.compare.search.effects import rated_sample
from rulekit.compare.stored_results import rule_set_key, stored
from rulekit.library.ruleset import RuleSet


def weighed_rows(
    left: RuleSet, right: RuleSet, only: Collection[str] | None, progress: Callable[[str], None] | None = None
) -> Comparison:
    """Return the comparison with its consequences, without clauses or rule sets, so that it can be stored."""
    words = [
        [entry.clause.model_dump_json() for entry in side.source.entries if entry.clause.requirement]
        for side in (left, right)
    ]
    examples = (
        [design.fingerprint for design in named_examples(left).values()] if can_be_weighed(left) else []
    )
    key = ["weighed", rule_set_key(left), rule_set_key(right), words, examples, only and sorted(only)]
    return stored(
        key,
        lambda: bare_comparison(
            _weighed(compare_rules(left, right, only, progress), left, right, only is None)
        ),
    )


def prepare_baseline(baseline: RuleSet, others: Sequence[RuleSet]) -> None:
    """Work out what every comparison with a baseline needs, so that two processes need not both do so."""

    def prepare() -> None:
        rated_sample(baseline, True)
        if can_be_weighed(baseline):
            permitted(baseline, baseline)

    stored(["prepared", *map(rule_set_key, (baseline, *others))], prepare)


def bare_comparison(comparison: Comparison) -> Comparison:
    rows = tuple(replace(row, left=None, right=None) for row in comparison.rows)
    return replace(comparison, left=None, right=None, rows=rows)  # type: ignore[arg-type]


def restored(comparison: Comparison, left: RuleSet, right: RuleSet) -> Comparison:
    rows = (
        replace(row, left=left.definitions.get(row.quantity), right=right.definitions.get(row.quantity))
        for row in comparison.rows
    )
    return replace(comparison, left=left, right=right, rows=tuple(rows))


def _weighed(comparison: Comparison, left: RuleSet, right: RuleSet, is_whole: bool) -> Comparison:
    comparison, pair = replace(comparison, left=left, right=right), RuleSetPair(left, right)
    provisions, has_load = provisions_of(pair), can_be_weighed(left)
    rows = [_with_provisions(with_caveats(comparison, pair, row), provisions) for row in comparison.rows]
    # Between rules on different scales, one factor does not tell what load each permits.
    if has_load and not pair.own_scale:
        rows = [replace(row, effect=effect_of(comparison, row)) if _has_effect(row) else row for row in rows]
    comparison = replace(comparison, rows=tuple(rows), provisions=provisions)
    if not (has_load and is_whole):
        return comparison
    strict_ends = strict_end_map(left, left), strict_end_map(right, left)
    return replace(comparison, kinds=load_map(left, right), strict_ends=strict_ends)


def _has_effect(row: Row) -> bool:
    return bool(row.differences and row.left and row.left.quantity.is_numeric)


def _with_provisions(row: Row, provisions: Collection[Provision]) -> Row:
    """Say of a clause that is otherwise the same that one side limits it, wherever that limit stands."""
    if (
        not any(row.quantity in provision.quantities for provision in provisions)
        or row.verdict != Verdict.IDENTICAL
    ):
        return row
    method = f"{row.method}; the limits on it differ"
    return replace(row, verdict=Verdict.EQUIVALENT, outcome=Verdict.EQUIVALENT, method=method)
