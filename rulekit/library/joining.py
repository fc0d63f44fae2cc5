"""Gives rule sets that are set side by side one vocabulary, with all that any of them adds."""

from collections.abc import Sequence

from rulekit.files.errors import InputError
from rulekit.library.quantity import SECTIONS, Additions
from rulekit.library.ruleset import RuleSet
from rulekit.library.vocabulary import Vocabulary, extended


def joined_rules(rule_sets: Sequence[RuleSet]) -> list[RuleSet]:
    """Return the rule sets, each knowing the names of all. Their order does not change the vocabulary."""
    first = rule_sets[0]
    for other in rule_sets:
        if other.vocabulary.id != first.vocabulary.id:
            raise InputError(
                f"{first.name} and {other.name} are on different subjects",
                fix="Choose rule sets that share a vocabulary",
            )
    if all(rule_set.vocabulary is first.vocabulary for rule_set in rule_sets):
        return list(rule_sets)
    ordered = sorted(rule_sets, key=lambda rule_set: (rule_set.name, str(rule_set.source.folder)))
    cores = [rule_set.vocabulary.core for rule_set in ordered]
    added: list[tuple[str, Additions]] = [
        (rule_set.name, additions)
        for rule_set in ordered
        for additions in (_beyond(rule_set.vocabulary.core, cores), rule_set.manifest)
    ]
    for rule_set in ordered:
        _refuse_own_values(rule_set, added)
    taken = {name for rule_set in ordered for name in rule_set.definitions}
    return [_with(rule_set, extended(rule_set.vocabulary.core, added, taken)) for rule_set in rule_sets]


def _beyond(core: Vocabulary, cores: Sequence[Vocabulary]) -> Additions:
    """Return what a user's copy of a vocabulary has, and another copy lacks."""
    lacking = {name for other in cores if other is not core for name in core.entries.keys() - other.entries}
    sections = {
        section: {name: entry for name, entry in getattr(core, section).items() if name in lacking}
        for section in SECTIONS
    }
    return Additions.model_construct(None, topics=core.topics if lacking else {}, **sections)


def _refuse_own_values(rule_set: RuleSet, added: Sequence[tuple[str, Additions]]) -> None:
    """Refuse a name that one rule set adds while another works out a private value under it."""
    for owner, additions in added:
        for name in sorted(additions.added_names.intersection(rule_set.definitions)):
            if rule_set.is_private(name):
                clause = rule_set.definitions[name].entry.label
                raise InputError(
                    f"{owner} adds '{name}', which is a private value in clause {clause} of {rule_set.name}",
                    fix=f"Rename it in {owner}. If they mean the same, add it to both in the same way",
                )


def _with(rule_set: RuleSet, vocabulary: Vocabulary) -> RuleSet:
    if vocabulary is rule_set.vocabulary:
        return rule_set
    for name, quantity in rule_set.manifest.inputs.items():
        # A clause gives a choice by its place in the list.
        if name in rule_set.definitions and quantity.choices != vocabulary.inputs[name].choices:
            problem = (
                f"{rule_set.name} lists the choices of '{name}' in another order than a rule set beside it"
            )
            raise InputError(problem, fix="List them in one order")
    return rule_set.relabelled(rule_set.name, vocabulary)
