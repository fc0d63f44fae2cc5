"""Names a check in the words of the user's file."""

import math
from dataclasses import dataclass

from rulekit.design.members import Member
from rulekit.formula.reference import Reference
from rulekit.library.ruleset import RuleSet


@dataclass(frozen=True)
class Place:
    """One check of one member under one rule set."""

    rule_set: RuleSet
    member: Member
    check: str

    @property
    def title(self) -> str:
        title = check_title(self.rule_set, self.member, self.check)
        return f"{title} in {self.member.label}" if self.member.label else title

    @property
    def clause(self) -> str:
        return self.rule_set.definitions[Reference.of(self.check).name].entry.label

    def __str__(self) -> str:
        return f"{self.title} ({self.rule_set.title}, {self.clause})"


def check_title(rule_set: RuleSet, member: Member, name: str) -> str:
    """Return the title of a check in lower case, with the part first."""
    quantity = rule_set.quantity(name)
    title = quantity.title if quantity else name
    return f"{member.part(name)} {title[:1].lower()}{title[1:]}".strip()


def rounded_limit(value: float, *, up: bool = False) -> float:
    """Round a limit to four figures, towards the side that passes: down for a maximum, up for a minimum."""
    places = max(0, 3 - math.floor(math.log10(abs(value))))
    rounding = math.ceil if up else math.floor
    return float(rounding(round(value * 10**places, 6)) / 10**places)
