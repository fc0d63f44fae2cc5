"""Which rule sets are meant for a design."""

from collections.abc import Collection, Iterable, Sequence
from dataclasses import replace

from rulekit.design.model import Design
from rulekit.evaluate.evaluation import Evaluation
from rulekit.evaluate.formulas import truth
from rulekit.evaluate.supply import supply
from rulekit.formula.reference import Reference
from rulekit.formula.tree import Logic, Node, names
from rulekit.library.ruleset import RuleSet


def is_in_scope(evaluation: Evaluation) -> bool:
    """Tell whether a design is known to be one that the rule set is meant for."""
    condition = evaluation.rule_set.applies
    return condition is None or bool(truth(condition, evaluation.lookup("")).result)


def applying(rule_sets: Sequence[RuleSet], designs: Iterable[Design]) -> list[RuleSet]:
    """Leave out the rule sets that came with `all` and are meant for none of these designs.

    A rule set that is meant for only some of them is not applicable to the others. One that is an alternative
    to another rates them all, as it would stand in that rule set's place for the whole.
    """
    designs, kept = list(designs), []
    for rule_set in rule_sets:
        scope = rule_set.applies
        meant = [
            not scope or is_in_scope(Evaluation(rule_set, supply(own, rule_set).values)) for own in designs
        ]
        if scope and any(meant) and not all(meant) and not rule_set.manifest.alternative_to:
            kept.append(_confined(rule_set, scope))
        elif any(meant) or not (scope and rule_set.only_where_it_applies):
            kept.append(rule_set)
    return kept


def applying_to_table(rule_sets: Sequence[RuleSet], keys: Collection[str]) -> list[RuleSet]:
    """Leave out the rule sets that came with `all` and can be meant for no row of a table with these keys.

    Under those that are kept, a row outside the scope is not applicable.
    """
    silent = applying(rule_sets, [Design("", {})])
    stated = {Reference.of(key).name for key in keys}

    def may_apply(rule_set: RuleSet, scope: Node) -> bool:
        return bool(stated & rule_set.upstream(*(Reference.of(name.target).name for name in names(scope))))

    return [
        _confined(rule_set, scope)
        if (scope := rule_set.applies) and rule_set.only_where_it_applies
        else rule_set
        for rule_set in rule_sets
        if rule_set in silent or (rule_set.applies and may_apply(rule_set, rule_set.applies))
    ]


def _confined(rule_set: RuleSet, scope: Node) -> RuleSet:
    changed = {
        name: replace(item, applies=Logic("and", (scope, item.applies)) if item.applies else scope)
        for name, item in rule_set.definitions.items()
        if item.role != "quantity" and not item.entry.manifest.shared
    }
    return replace(rule_set, definitions={**rule_set.definitions, **changed})
