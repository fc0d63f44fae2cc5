"""Where a rule set is more lenient than the requirement that it implements."""

from dataclasses import replace

from rulekit.compare.result import NOTABLE, Difference, Row
from rulekit.library.catalogue import load_rules, rules_beside
from rulekit.library.ruleset import RuleSet


def implemented_by(rule_set: RuleSet) -> RuleSet | None:
    name = rule_set.manifest.implements
    return load_rules(rules_beside(name, rule_set.source.folder)) if name else None


def may_fall_short(difference: Difference) -> bool:
    """Tell whether a difference from the minimum, on the left, is not known to be on the safe side."""
    return difference.kind == "value" and difference.stricter != "right"


def is_shown(difference: Difference) -> bool:
    """Tell whether a possible shortfall is established: it has a direction, and rests on no stand-in."""
    return difference.established and difference.stricter is not None


def shortfall_of(row: Row) -> Difference | None:
    """Return the largest difference by which a row can fall below the minimum, an established one first."""
    found = [item for item in row.differences if may_fall_short(item) and not (item.agreed or item.rounding)]
    if row.effect and row.effect.established and row.effect.highest > NOTABLE:
        # A rated design that gains settles the direction of a quantity that acts both ways.
        found += [replace(item, stricter="left") for item in found if item.established]
    if any(caveat.kind == "inference" for caveat in row.caveats):
        found = [replace(item, established=False) for item in found]
    return min(found, key=lambda difference: not is_shown(difference), default=None)
