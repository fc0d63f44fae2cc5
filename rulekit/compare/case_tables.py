"""A coefficient under every rule set, case by case, as each prints it."""

from collections.abc import Hashable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import product

from rulekit.evaluate.evaluation import Evaluation
from rulekit.evaluate.formulas import truth
from rulekit.evaluate.ranges_and_readings import at_strict_ends, usable
from rulekit.evaluate.value import Status, Stop, Value, trace
from rulekit.formula.reference import Reference
from rulekit.formula.tree import Name, Node, transform
from rulekit.library.evidence import Evidence, weakest
from rulekit.library.ruleset import Branch, RuleSet
from rulekit.library.vocabulary import Scalar

Case = dict[str, tuple[Scalar, ...]]  # the values that each input may have
_MOST_CASES = 200


@dataclass(frozen=True)
class CaseEntry:
    """What one rule set says in one case."""

    formulas: tuple[Node, ...] = ()  # more than one where further inputs decide
    to: Node | None = None
    value: float | None = None  # if it is a plain figure
    strict_end: float | None = None
    status: str = ""  # why there is no formula: refer, agree, not_applicable, absent or own_scale
    evidence: Evidence = Evidence.PRINTED


@dataclass(frozen=True)
class CaseTable:
    quantity: str
    rows: Sequence[tuple[Case, Sequence[CaseEntry]]]


def case_table(rule_sets: Sequence[RuleSet], name: str, by: Sequence[str]) -> CaseTable | None:
    """Return a table with a row for each mix of choices, and for each flag that changes a value."""
    inputs = rule_sets[0].vocabulary.inputs
    choices = [key for key in by if inputs[key].choices]
    mixes = [
        dict(zip(choices, words, strict=True))
        for words in product(*(inputs[choice].choices for choice in choices))
    ]
    if len(mixes) > _MOST_CASES:
        return None
    flags: dict[str, Scalar] = {key: False for key in by if key not in choices}
    scales = [set(rule_set.manifest.own_scale) for rule_set in rule_sets]
    own_scale = set[str]().union(*scales) - scales[0].intersection(*scales)

    def entries(case: Mapping[str, Scalar]) -> tuple[CaseEntry, ...]:
        return tuple(
            CaseEntry(status="own_scale")
            if name in own_scale.intersection(rule_set.manifest.own_scale)
            else _entry(rule_set, name, case)
            for rule_set in rule_sets
        )

    plain = [(mix, entries(flags | mix)) for mix in mixes]
    rows = _merged([({key: (word,) for key, word in mix.items()}, found) for mix, found in plain], choices)
    for flag in flags:
        flagged = ((mix, before, entries(flags | mix | {flag: True})) for mix, before in plain)
        for mix, found in ((mix, found) for mix, before, found in flagged if found != before):
            rows.append(({**{key: (word,) for key, word in mix.items()}, flag: (True,)}, found))
            break
    shortened = [
        ({key: words for key, words in case.items() if words != inputs[key].choices}, found)
        for case, found in rows
    ]
    return CaseTable(name, shortened)


def _merged(
    rows: list[tuple[Case, tuple[CaseEntry, ...]]], choices: Sequence[str]
) -> list[tuple[Case, tuple[CaseEntry, ...]]]:
    for choice in reversed(choices):
        groups: dict[Hashable, tuple[Case, tuple[CaseEntry, ...]]] = {}
        for case, entries in rows:
            key = (entries, tuple(words for name, words in case.items() if name != choice))
            earlier = groups[key][0][choice] if key in groups else ()
            groups[key] = ({**case, choice: (*earlier, *case[choice])}, entries)
        rows = list(groups.values())
    return rows


def _entry(rule_set: RuleSet, name: str, case: Mapping[str, Scalar]) -> CaseEntry:
    if name not in rule_set.definitions:
        return CaseEntry(status="absent")
    full = rule_set.full_names(name)[0]
    supplied = {full: word for key, word in case.items() for full in rule_set.full_names(key)}
    evaluation = Evaluation(rule_set, supplied)
    value = evaluation[full]
    if value.stop and value.stop.status != Status.MISSING_INPUT:
        return CaseEntry(status=str(value.stop.status))
    agreements = (bound for bound in rule_set.definitions[name].limits if bound.limit.then == "agree")
    if any(
        truth(bound.require, evaluation.lookup(Reference.of(full).part)).result is False
        for bound in agreements
    ):
        return CaseEntry(status="agree")
    branches = [branch for branch in _open_branches(evaluation, full) if branch.value]
    if len(branches) != 1 or usable(value) is None or value.branch is None or value.branch.value is None:
        formulas = tuple(dict.fromkeys(branch.value for branch in branches if branch.value))
        return CaseEntry(
            formulas,
            evidence=weakest(branch.evidence for branch in branches),
            status="" if formulas else "refer",
        )
    strict = at_strict_ends(evaluation)
    end = usable(strict[full]) if strict and value.branch.to else None
    return CaseEntry(
        (_written_out(value.branch.value, value),),
        value.branch.to,
        value.number,
        end,
        evidence=value.evidence,
    )


def _open_branches(evaluation: Evaluation, name: str) -> Iterator[Branch]:
    """Return the branches that may hold, as a case does not say what else a design supplies."""
    find = evaluation.lookup(Reference.of(name).part)

    def lookup(item: Name) -> Value:
        unknown = Value(item.target, None, stop=Stop(Status.MISSING_INPUT, missing=(item.target,)))
        return unknown if item.mode == "given" else find(item)

    for branch in evaluation.rule_set.definitions[Reference.of(name).name].branches:
        holds = truth(branch.when, lookup).result if branch.when else True
        if holds is not False:
            yield branch
        if holds:
            return


def _written_out(tree: Node, value: Value) -> Node:
    """Return a formula with figures for its names, such as 1/1.5 for 1/x."""
    used = {Reference.of(used.name).name: used for used in trace(value)}

    def written(node: Node) -> Node:
        found = used.get(Reference.of(node.target).name) if isinstance(node, Name) else None
        if found and found.branch and found.branch.value and not found.branch.equation:
            return _written_out(found.branch.value, found)
        return node

    return transform(tree, written)
