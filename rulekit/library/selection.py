"""The rule sets that a user asks for, ready to be set side by side."""

import os
from collections.abc import Iterable

from rulekit.files.errors import InputError
from rulekit.library.catalogue import RulesLike, load_rules
from rulekit.library.readings import with_readings
from rulekit.library.ruleset import RuleSet
from rulekit.library.vocabulary import load_vocabulary

ManyRules = RulesLike | Iterable[RulesLike] | None


def select_rules(
    rules: ManyRules = None, readings: Iterable[str] = (), as_printed: bool = False
) -> list[RuleSet]:
    """Load one rule set, several, or text such as "A,B"; the bundled ones if none is named."""
    if rules is None:
        rules = load_vocabulary().default_rules
    listed = [rules] if isinstance(rules, RuleSet | str | os.PathLike) else list(rules)
    rule_sets = [load_rules(name) for item in listed for name in _split(item)]
    if not rule_sets:
        raise InputError("no rule set is named", fix="See 'rulekit list'")
    first = rule_sets[0]
    for other in rule_sets:
        if other.vocabulary.id != first.vocabulary.id:
            raise InputError(
                f"{first.name} and {other.name} are on different subjects",
                fix="Choose rule sets that share a vocabulary",
            )
    return with_readings(rule_sets, [readings] if isinstance(readings, str) else readings, as_printed)


def _split(item: RulesLike) -> list[RulesLike]:
    if not isinstance(item, str) or os.path.exists(item):
        return [item]
    return [name.strip() for name in item.split(",") if name.strip()]
