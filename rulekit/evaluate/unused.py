"""Finds the values that a design gives and a rule set does not use."""

from collections.abc import Iterable, Iterator

from rulekit.evaluate.evaluation import Evaluation, Variation
from rulekit.evaluate.ranges_and_readings import at_strict_ends
from rulekit.evaluate.value import Status, Value, trace
from rulekit.formula.reference import Reference
from rulekit.formula.tree import names
from rulekit.library.ruleset import RuleSet


def unused_inputs(plain: Evaluation, checks: Iterable[str]) -> list[str]:
    """Return the full names of the supplied values that sway no check and no matter to agree.

    It leaves out what the reader need not hear of: a value that repeats its default or another part's
    used value, and a choice that the checks consider but that does not decide this design's case.
    """
    evaluation = plain.under(plain.rule_set.estimating)
    rule_set = evaluation.rule_set
    conditions = [
        name
        for definition in rule_set.definitions.values()
        if definition.role == "conditions" and not definition.entry.manifest.shared
        for name in rule_set.full_names(definition.name)
    ]
    results = [evaluation[name] for name in checks]
    roots = [*results, *(evaluation[name] for name in conditions)]
    read = {value.name for value in trace(*roots, *_read_aside(evaluation, roots))}
    within_reach = rule_set.upstream(*(Reference.of(value.name).name for value in roots))
    # A check that stopped might have gone on to read anything within its reach.
    stopped = (value for value in results if value.stop and value.stop.status != Status.NOT_APPLICABLE)
    still_open = readable_by(rule_set, [value.name for value in stopped])

    def is_unused(name: str) -> bool:
        bare, quantity = Reference.of(name).name, rule_set.quantity(name)
        alike = [
            full for full in rule_set.full_names(bare) if plain.supplied.get(full) == plain.supplied[name]
        ]
        if (
            quantity is None
            or quantity.columns
            or bare in still_open
            or read & {*alike, *(f"given({full})" for full in alike)}
        ):
            return False
        return plain.supplied[name] != quantity.default_value and (
            quantity.is_numeric or bare not in within_reach
        )

    implied = {flag for name in plain.supplied for flag in rule_set.vocabulary.implied_by(name)}
    return [name for name in plain.supplied if name not in implied and is_unused(name)]


def readable_by(rule_set: RuleSet, roots: Iterable[str]) -> set[str]:
    """Return the names, without parts, that these can read for any design, also as given or stated."""
    reach = rule_set.upstream(*(Reference.of(name).name for name in roots))
    definitions = filter(None, map(rule_set.definitions.get, reach))
    trees = (tree for item in definitions for own in (item, *item.readings.values()) for tree in own.trees)
    return reach | {Reference.of(name.target).name for tree in trees for name in names(tree)}


def _read_aside(evaluation: Evaluation, roots: list[Value]) -> Iterator[Value]:
    """Yield what the binding limits, the strict ends of ranges and the open readings read."""
    strict = at_strict_ends(evaluation)
    for value in trace(*roots):
        if (definition := value.definition) is None:
            continue
        if strict and value.branch and value.branch.to:
            yield strict[value.name]
        for reading in definition.open_readings:
            yield evaluation.varied({definition.name: Variation(reading)})[value.name]
        if not (definition.entry.manifest.shared or value.stop):
            lookup = evaluation.in_case(value.load_case).lookup(value.part)
            binding = (bound for bound in definition.limits if bound.limit.then != "warn")
            yield from (lookup(name) for bound in binding for name in names(bound.require))
