"""Finds the new cases and table rows of a clause that no design can reach, and says why."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from typing import Literal

from rulekit.amendment.changes import ClauseChange
from rulekit.analysis import terms as t
from rulekit.analysis.deduction import holds
from rulekit.analysis.terms import FALSE, Term
from rulekit.compare.rules import compare_rules
from rulekit.compare.search.clause_pair import ClausePair, RuleSetPair
from rulekit.formula.text import canonical_text
from rulekit.formula.tree import Binary, Node, literal, names
from rulekit.library.amendment.present_value import BuiltOnCase
from rulekit.library.ruleset import Branch, Definition, RuleSet

Cause = Literal["impossible", "applies", "limit", "earlier_case", "not_used"]
_LONGEST = 60  # sub-terms of a condition that is worth trying to prove false


@dataclass(frozen=True)
class Unreachable:
    definition: Definition
    branch: Branch
    cause: Cause
    barrier: Node | None = None  # the condition of the clause that shuts it out


def unreachable_branches(
    change: ClauseChange, rule_set: RuleSet, unchanged_users: Sequence[str]
) -> Iterator[Unreachable]:
    """Yield the new branches that are proved to be out of reach, whatever the inputs.

    `unchanged_users` are the vocabulary's quantities that hold the clause, if the change alters none of them.
    """
    old, new = change.old_definition, change.new_definition
    if new is None:
        return
    before = set(map(_text, old.branches)) if old else set()
    # A formula on the present value is written out as several cases, and is reached if one of them is.
    groups: dict[object, list[int]] = {}
    for place, branch in enumerate(new.branches):
        if _text(branch) not in before and branch.value is not None:
            groups.setdefault(
                branch.case.origin if isinstance(branch.case, BuiltOnCase) else place, []
            ).append(place)
    for first, *others in groups.values():
        found = _barred(new, first, rule_set, unchanged_users)
        if found and all(_barred(new, place, rule_set, unchanged_users) for place in others):
            yield found


def _barred(
    definition: Definition, place: int, rule_set: RuleSet, users: Sequence[str]
) -> Unreachable | None:
    if found := _shut_out(definition, place, rule_set):
        return found
    branch = definition.branches[place]
    is_unused = branch.when and users and _is_unused(definition, place, rule_set, users)
    return Unreachable(definition, branch, "not_used") if is_unused else None


def _text(branch: Branch) -> tuple[str, ...]:
    return tuple(map(canonical_text, branch.trees))


def _shut_out(definition: Definition, place: int, rule_set: RuleSet) -> Unreachable | None:
    """Return what in the clause itself keeps every design from one of its branches."""
    pair, branch = RuleSetPair(rule_set, rule_set), definition.branches[place]

    def is_shut(met: Node | None, unmet: Sequence[Branch] = ()) -> bool:
        for name in rule_set.full_names(definition.name):
            own = (pair.left.condition(tree, name) for tree in (branch.when, met))
            earlier = (t.negation(pair.left.condition(other.when, name)) for other in unmet)
            if not _never_holds(pair, name, t.joined("and", (*own, *earlier))):
                return False
        return True

    limits = (bound.require for bound in definition.limits if bound.limit.then in ("refer", "reject"))
    barriers: list[tuple[Cause, Node | None]] = [("impossible", None), ("applies", definition.applies)]
    # A limit on the clause's own value is not a limit on its inputs.
    barriers += [("limit", tree) for tree in limits if all(n.target != definition.name for n in names(tree))]
    for cause, barrier in barriers:
        if is_shut(barrier):
            return Unreachable(definition, branch, cause, barrier)
    is_covered = is_shut(definition.applies, definition.branches[:place])
    return Unreachable(definition, branch, "earlier_case") if is_covered else None


def _never_holds(pair: RuleSetPair, name: str, condition: Term) -> bool:
    space = ClausePair(pair, name, (condition, condition), FALSE, {}, wide=True).space
    return t.size(condition) <= _LONGEST and holds(space, t.negation(space.terms[0]))


def _is_unused(definition: Definition, place: int, rule_set: RuleSet, users: Sequence[str]) -> bool:
    """Return whether the users are proved to keep their values even with another value in the branch."""
    branches = list(definition.branches)
    value = branches[place].value
    if value is None or definition.quantity.kind == "flag" or not rule_set.is_private(definition.name):
        return False
    branches[place] = replace(branches[place], value=Binary("+", value, literal("1")))
    definitions = {**rule_set.definitions, definition.name: replace(definition, branches=tuple(branches))}
    rows = compare_rules(rule_set, replace(rule_set, definitions=definitions), only=users).rows
    return all(not row.changed and row.scope == "all_inputs" for row in rows)
