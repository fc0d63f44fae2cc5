"""Whether one design meets several rule sets at once, and what follows if it does not."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

from rulekit.approval.attribution import Attribution, attribute
from rulekit.approval.dependent_inputs import held_given
from rulekit.approval.limits import Loadings, LoadLimit, LoadSearch
from rulekit.approval.naming import Place
from rulekit.approval.remedies import RemedySearch, find_remedies
from rulekit.approval.verdicts import Margin, Verdict, verdicts_of, worst
from rulekit.design.members import Assembly, Member
from rulekit.design.model import Design
from rulekit.evaluate.checks import overall
from rulekit.evaluate.rating import Rating
from rulekit.evaluate.scope import applying
from rulekit.evaluate.value import Status
from rulekit.library.joining import joined_rules
from rulekit.library.manifest import bundled_manifests
from rulekit.library.ruleset import RuleSet
from rulekit.library.vocabulary import load_vocabulary


@dataclass(frozen=True)
class Allowance:
    """The load that one rule set allows, or all together."""

    limit: LoadLimit  # by the default readings, at the lenient end of any range
    spans: list[tuple[float, float]]  # all that pass in that way, highest first
    below: Place | None  # the check that ends the highest span below
    strict: LoadLimit  # whichever end and open reading is taken
    strength: LoadLimit  # by the checks that grow with the load, whatever the others say


@dataclass(frozen=True)
class Difference:
    """Why one check differs between the first rule set and another."""

    member: Member
    left: Rating
    right: Rating
    attribution: Attribution


@dataclass(frozen=True)
class Approval:
    """A calculation, never a society's approval. The limits and remedies are worked out when first used."""

    assembly: Assembly
    verdicts: tuple[Verdict, ...]

    def __repr__(self) -> str:
        found = ", ".join(
            f"{verdict.rule_set.name}: {verdict.status}{' (indicative)' if verdict.indicative else ''}"
            for verdict in self.verdicts
        )
        return f"<Approval of {self.assembly.name}: {found}>"

    @property
    def rule_sets(self) -> list[RuleSet]:
        return [verdict.rule_set for verdict in self.verdicts]

    @property
    def status(self) -> Status:
        return overall(verdict.status for verdict in self.verdicts)

    @property
    def indicative(self) -> bool:
        return any(verdict.indicative for verdict in self.verdicts)

    @property
    def governing(self) -> Margin | None:
        return worst(verdict.governing for verdict in self.verdicts)

    @property
    def leading(self) -> Margin | None:
        return worst(verdict.leading for verdict in self.verdicts)

    @property
    def max_power(self) -> float | None:
        """The most that all the rule sets allow. It is only an estimate if `max_power_basis` says so."""
        return self.together.limit.value

    @property
    def max_power_basis(self) -> str:
        """What `max_power` uses in place of a referral; nothing if it is not an estimate."""
        return self.together.limit.basis

    def ratings(self, member: int) -> list[Rating]:
        return [verdict.members[member][1] for verdict in self.verdicts]

    @cached_property
    def allowances(self) -> list[Allowance]:
        """The load that each rule set allows."""
        return [self._allowance(index) for index in range(len(self.verdicts))]

    @cached_property
    def together(self) -> Allowance:
        return self._allowance(None)

    @property
    def held_with_load(self) -> list[str]:
        """Given values that the limits keep as they are, though the rules would move them with the load."""
        load = [self.rule_sets[0].vocabulary.load]
        keys = (
            member.key(f"given.{key}")
            for member in self.assembly.members
            for key in held_given(member.design, self.rule_sets, load)
        )
        return list(dict.fromkeys(keys))

    @cached_property
    def differences(self) -> list[list[Difference]]:
        """The differences of each later rule set from the first."""
        return [
            [
                Difference(member, left, right, attribution)
                for (member, left), (_, right) in zip(self.verdicts[0].members, other.members, strict=True)
                for attribution in attribute(left, right).values()
            ]
            for other in self.verdicts[1:]
        ]

    @cached_property
    def remedies(self) -> RemedySearch:
        return find_remedies(self.assembly, self.rule_sets)

    @cached_property
    def _loadings(self) -> Loadings:
        return Loadings(self.assembly, self.rule_sets)

    def _allowance(self, only: int | None) -> Allowance:
        search = LoadSearch(self._loadings, only)
        has_limit = search.limit.value is not None
        strict = LoadSearch(self._loadings, only, strict=True).limit if has_limit else search.limit
        strength = LoadSearch(self._loadings, only, strength_only=True).limit
        return Allowance(search.limit, search.spans, search.below, strict, strength)


def assess(design: Design | Assembly, rule_sets: Sequence[RuleSet]) -> Approval:
    assembly = Assembly.of(design)
    return Approval(assembly, verdicts_of(assembly, applying(joined_rules(rule_sets), assembly.designs)))


def societies() -> list[str]:
    """Return the default rule sets that a design is built to: not historical, nor another's minimum."""
    manifests = [bundled_manifests()[name] for name in load_vocabulary().default_rules]
    behind = {manifest.implements.partition("@")[0] for manifest in manifests}
    return [manifest.id for manifest in manifests if not manifest.historical and manifest.id not in behind]
