"""Which terms of a clause to mark as differing from the other rule sets'."""

from collections.abc import Iterator
from dataclasses import dataclass, field

from rulekit.compare.marks import differing_terms
from rulekit.compare.result import Row, Verdict, Witness
from rulekit.compare.side_by_side import RuleComparison
from rulekit.evaluate.evaluation import Evaluation
from rulekit.evaluate.value import trace
from rulekit.formula.tree import Name, Node, Number, walk
from rulekit.library.amendment.entries import is_basis
from rulekit.library.ruleset import Branch, Definition, RuleSet

_MOST_MARKED = 0.5  # of a clause's names and numbers; beyond it the clauses are simply unlike


def intermediates(rule_set: RuleSet, name: str) -> list[Definition]:
    """Return the rule set's own quantities that a clause is worked out through."""
    found = [rule_set.definitions[name]]
    for item in found:
        used = (
            clause
            for key, clause in rule_set.definitions.items()
            if key in item.uses and rule_set.is_private(key)
        )
        found += [
            step for step in used if not is_basis(step.entry) and all(step is not other for other in found)
        ]
    return found[1:]


@dataclass
class Marks:
    anywhere: set[Node] = field(default_factory=set)  # the other side has no such term at all
    by_branch: dict[int, set[Node]] = field(default_factory=dict)  # it has another in this very case

    def on(self, branch: Branch) -> set[Node]:
        return self.anywhere | self.by_branch.get(id(branch), set())


def marks(compared: RuleComparison, place: int, name: str) -> Marks:
    """Find the terms that differ from the first rule set; or, in the first, from each current one."""
    own, result = compared.rule_sets[place], Marks()
    for comparison, row in compared.rows(name):
        other = comparison.right if place == 0 else comparison.left
        concerned = comparison.right is own if place else not other.manifest.historical
        if concerned and row.outcome in (Verdict.DIFFERS, Verdict.WITHIN_RANGE):
            result.anywhere |= _marked(_trees(own, name), _trees(other, name), own)
            for witness in _witnesses(row):
                theirs = [branch.value for branch in _branches(other, witness) if branch.value]
                ours = _branches(own, witness)
                found = _marked([branch.value for branch in ours if branch.value], theirs, own)
                for branch in ours:
                    result.by_branch.setdefault(id(branch), set()).update(found)
    return result


def _witnesses(row: Row) -> Iterator[Witness]:
    return (
        witness
        for difference in row.differences
        if difference.higher
        for witness in (difference.witness, *difference.also)
    )


def _marked(trees: list[Node], others: list[Node], rule_set: RuleSet) -> set[Node]:
    """Find the terms that differ. The name of an intermediate is no difference."""
    found = {
        term
        for term in differing_terms(trees, others)
        if not (isinstance(term, Name) and rule_set.is_private(term.target))
    }
    leaves = [node for tree in trees for node in walk(tree) if isinstance(node, Name | Number)]
    return (
        found
        if len(leaves) <= 6 or sum(leaf in found for leaf in leaves) <= _MOST_MARKED * len(leaves)
        else set()
    )


def _trees(rule_set: RuleSet, name: str) -> list[Node]:
    items = (rule_set.definitions[name], *intermediates(rule_set, name))
    return [tree for item in items for branch in item.branches for tree in branch.trees]


def _branches(rule_set: RuleSet, witness: Witness) -> list[Branch]:
    used = trace(Evaluation(rule_set, witness.inputs)[witness.name])
    return [step.branch for step in used if step.branch and step.number is not None]
