"""Picks other readings of clauses."""

from collections.abc import Iterable, Sequence
from dataclasses import replace

from rulekit.files.errors import InputError
from rulekit.library.clause import AS_PRINTED
from rulekit.library.ruleset import Definition, RuleSet

DEFAULT_READING = "default"


def with_readings(
    rule_sets: Sequence[RuleSet], picks: Iterable[str] = (), as_printed: bool = False
) -> list[RuleSet]:
    """Return the rule sets with readings picked, each as `[RULES:]QUANTITY=READING` or by clause number.

    A picked reading is settled: ratings no longer range over the clause's other readings.
    `as_printed` takes the publisher's misprints; damage to our copy is taken only by a pick.
    """
    chosen = [
        {
            name: AS_PRINTED
            for name, item in rule_set.definitions.items()
            if as_printed and AS_PRINTED in item.text_readings
        }
        for rule_set in rule_sets
    ]
    for pick in picks:
        matches = [
            (choices, name, reading)
            for rule_set, choices in zip(rule_sets, chosen, strict=True)
            for name, reading in _matches(rule_set, pick)
        ]
        if not matches:
            offered = [
                f"{rule_set.name}:{item.name}={name}"
                for rule_set in rule_sets
                for item in rule_set.definitions.values()
                for name in item.readings
            ]
            fix = f"Use one of {', '.join(offered)}" if offered else "These rule sets have no other readings"
            raise InputError(f"there is no reading '{pick}'", fix=fix)
        for choices, name, reading in matches:
            choices[name] = reading
    return [_settled(rule_set, choices) for rule_set, choices in zip(rule_sets, chosen, strict=True)]


def picks_for(rule_sets: Sequence[RuleSet], picks: Iterable[str]) -> dict[tuple[str, str], str]:
    """Return each reading by rule set and quantity. A pick that fits none stays as it is written."""
    found: dict[tuple[str, str], str] = {}
    for pick in picks:
        own = {(rules.name, name): reading for rules in rule_sets for name, reading in _matches(rules, pick)}
        rules, subject, reading = _pieces(pick)
        found |= own or {(rules, subject): reading}
    return found


def _pieces(pick: str) -> tuple[str, str, str]:
    subject, _, reading = (piece.strip() for piece in pick.rpartition("="))
    rules, _, subject = subject.rpartition(":")
    return rules, subject, reading


def _matches(rule_set: RuleSet, pick: str) -> list[tuple[str, str]]:
    rules, subject, reading = _pieces(pick)
    items = rule_set.definitions.values() if rules in ("", rule_set.name, rule_set.manifest.id) else ()
    return [(item.name, reading) for item in items if _offers(item, subject, reading)]


def _offers(item: Definition, subject: str, reading: str) -> bool:
    named = subject in ("", item.name, item.entry.clause.defines, item.entry.clause.clause)
    return named and (reading in item.readings or (reading == DEFAULT_READING and bool(item.readings)))


def _settled(rule_set: RuleSet, choices: dict[str, str]) -> RuleSet:
    if not choices:
        return rule_set
    definitions = dict(rule_set.definitions)
    for name, reading in choices.items():
        definitions[name] = definitions[name].readings.get(reading) or replace(definitions[name], readings={})
    return replace(rule_set, definitions=definitions)
