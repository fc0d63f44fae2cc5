"""What a design file keeps beside its inputs: its rule sets, their readings, and its example values."""

from collections.abc import Iterable, Mapping
from pathlib import Path
from typing import Any

from rulekit.design.dotted_keys import leaves
from rulekit.files.errors import InputError
from rulekit.files.yaml_file import read_yaml
from rulekit.library.catalogue import rules_beside
from rulekit.library.readings import with_readings
from rulekit.library.ruleset import RuleSet
from rulekit.library.selection import ManyRules, select_rules

RULES, READINGS, EXAMPLE_VALUES = SETTINGS = ("rules", "readings", "example_values")


def listed_under(key: str, data: Mapping[str, Any]) -> list[str]:
    value = data.get(key) or []
    items = value.split(",") if isinstance(value, str) else value
    if not isinstance(items, list | tuple) or not all(isinstance(item, str) for item in items):
        raise InputError(f"'{key}' is not a list of names", fix=f"Write it as '{key}: [FIRST, SECOND]'")
    return [item.strip() for item in items if item.strip()]


def example_keys(data: Mapping[str, Any]) -> list[str]:
    """Return the keys that still hold the value that a new design was given."""
    if not isinstance(examples := data.get(EXAMPLE_VALUES), Mapping):
        return []
    values = dict(leaves(data))
    return [key for key, value in leaves(examples) if value is not None and values.get(key) == value]


def example_warnings(data: Mapping[str, Any]) -> list[str]:
    count = len(example_keys(data))
    return [f"Inputs that still hold an example value, which nobody has confirmed: {count}."] * bool(count)


def rules_for(
    design: object,
    rules: ManyRules = None,
    readings: Iterable[str] = (),
    as_printed: bool = False,
    default: ManyRules = None,
) -> list[RuleSet]:
    """Return the rule sets asked for, or else the design's own, with the readings of both."""
    data, path = _stated(design)
    picks = [readings] if isinstance(readings, str) else list(readings)
    chosen = None if rules is None else select_rules(rules)
    try:
        own = [rules_beside(name, path.parent) for name in listed_under(RULES, data)]
        chosen = chosen or select_rules(own or default)
        names = {"", *(name for rule_set in chosen for name in (rule_set.name, rule_set.manifest.id))}
        kept = [pick for pick in listed_under(READINGS, data) if pick.rpartition(":")[0] in names]
        with_readings(chosen, kept)  # so that a fault in them is put down to the file
    except InputError as error:
        raise (error if error.file else InputError(error.problem, file=path.name, fix=error.fix)) from None
    return with_readings(chosen, [*kept, *picks], as_printed)


def _stated(design: object) -> tuple[Mapping[str, Any], Path]:
    if isinstance(design, Mapping):
        return design, Path()
    path = Path(design) if isinstance(design, str | Path) else Path()
    try:
        data = read_yaml(path).data if path.suffix.lower() in (".yaml", ".yml", ".json") else None
    except InputError:
        data = None  # reading the design reports it
    return data if isinstance(data, dict) else {}, path
