"""Symbols that are not defined, depend on themselves, or are never used."""

from collections.abc import Iterator

from rulekit.formula.reference import Reference
from rulekit.formula.tree import names
from rulekit.library.ruleset import RuleSet
from rulekit.review.lint.finding import Finding


def faults(rule_set: RuleSet) -> Iterator[Finding]:
    for fault in rule_set.faults:
        problem = fault.error.problem.partition(": ")[2] or fault.error.problem
        fix = fault.error.fix.removesuffix(".")
        message = f"{problem}. {fix}{'' if fix.endswith('?') else '.'}"
        definition = rule_set.definitions.get(fault.definition)
        yield Finding(fault.kind, rule_set, fault.definition, message, definition, place=problem)


def used_names(rule_set: RuleSet) -> set[str]:
    """Return the names that are used in any way, by a clause other than their own."""
    return {
        used
        for definition in rule_set.definitions.values()
        for variant in (definition, *definition.readings.values())
        for tree in (*variant.trees, *variant.needs)
        for name in names(tree)
        if (used := Reference.of(name.target).name) != definition.name
    }


def unused(rule_set: RuleSet, used: set[str]) -> Iterator[Finding]:
    """Find private quantities that nothing uses. One of the vocabulary is a result in its own right."""
    for name, definition in rule_set.definitions.items():
        if definition.role == "quantity" and rule_set.is_private(name) and name not in used:
            message = "No clause uses it. Use it, remove it, or add it to the vocabulary as a result."
            yield Finding("unused_symbol", rule_set, name, message, definition)
    vocabulary = rule_set.vocabulary
    if vocabulary.folder.resolve().is_relative_to(rule_set.source.folder.resolve()):
        for name in (name for name in vocabulary.asked_inputs() if name not in used):
            message = "The vocabulary asks for this input, but no clause uses it."
            yield Finding("unused_symbol", rule_set, name, message)
