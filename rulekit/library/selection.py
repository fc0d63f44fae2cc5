"""The rule sets that a user asks for, ready to be set side by side."""

import os
from collections.abc import Iterable, Iterator
from dataclasses import replace

from rulekit.files.errors import InputError
from rulekit.library.catalogue import ALL, RulesLike, bundled_ids, load_bundled, load_rules
from rulekit.library.joining import joined_rules
from rulekit.library.manifest import bundled_manifests
from rulekit.library.readings import with_readings
from rulekit.library.ruleset import RuleSet
from rulekit.library.vocabulary import load_vocabulary

ManyRules = RulesLike | Iterable[RulesLike] | None


def select_rules(
    rules: ManyRules = None, readings: Iterable[str] = (), as_printed: bool = False
) -> list[RuleSet]:
    """Load one rule set, several, or text such as "A,B" or "all"; the default ones if none is named."""
    if rules is None:
        rules = load_vocabulary().default_rules
    listed = [rules] if isinstance(rules, RuleSet | str | os.PathLike) else list(rules)
    rule_sets = list(_loaded([name for item in listed for name in _split(item)]))
    if not rule_sets:
        raise InputError("no rule set is named", fix="See 'rulekit list'")
    picks = [readings] if isinstance(readings, str) else readings
    return with_readings(joined_rules(rule_sets), picks, as_printed)


def current_ids() -> list[str]:
    """Return the bundled rule sets that are in force: the default ones first, and alternatives together."""
    manifests, default = bundled_manifests(), load_vocabulary().default_rules

    def place(name: str) -> tuple[object, ...]:
        manifest = manifests[name]
        first = default.index(name) if name in default else len(default)
        main = manifest.alternative_to or name
        group = [other for other in manifests.values() if main in (other.id, other.alternative_to)]
        return first, all(other.applies for other in group), main, bool(manifest.alternative_to)

    return sorted((name for name in bundled_ids() if manifests[name].is_current), key=place)


def _loaded(names: list[RulesLike]) -> Iterator[RuleSet]:
    for place, name in enumerate(names):
        if name != ALL:
            yield load_rules(name)
        elif ALL not in names[:place]:
            others = (other for other in current_ids() if other not in names)
            yield from (replace(load_bundled(other), only_where_it_applies=True) for other in others)


def _split(item: RulesLike) -> list[RulesLike]:
    if not isinstance(item, str) or os.path.exists(item):
        return [item]
    return [name.strip() for name in item.split(",") if name.strip()]
