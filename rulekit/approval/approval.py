"""Whether one design meets several rule sets at once, and what follows if it does not."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property

from rulekit.approval.alternatives import alternative_groups, counted
from rulekit.approval.attribution import Attribution, attribute
from rulekit.approval.dependent_inputs import held_given
from rulekit.approval.detail import members_in_detail
from rulekit.approval.limits import Loadings, LoadLimit, LoadSearch, load_limit
from rulekit.approval.naming import Place
from rulekit.approval.remedies import RemedySearch, find_remedies
from rulekit.approval.verdicts import Margin, Verdict, verdicts_of, worst
from rulekit.design.members import Assembly, Member, Unrated
from rulekit.design.model import Design
from rulekit.evaluate.checks import overall
from rulekit.evaluate.rating import Rating
from rulekit.evaluate.scope import applying
from rulekit.evaluate.value import Status
from rulekit.library.joining import joined_rules
from rulekit.library.manifest import bundled_manifests
from rulekit.library.ruleset import RuleSet
from rulekit.library.vocabulary import load_vocabulary

_UNRATED = (Status.MISSING_INPUT, Status.REFER)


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
class OtherMethod:
    """The result under one rule set by a method that the design does not state."""

    of: Verdict  # by the stated method
    key: str  # the input that chooses the method
    method: str
    verdict: Verdict
    limit: LoadLimit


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

    @cached_property
    def groups(self) -> list[list[int]]:
        """The places of the verdicts, with a society's alternatives in one group. One pass is enough."""
        return alternative_groups(self.verdicts)

    @cached_property
    def counted(self) -> list[Verdict]:
        """The verdicts that decide the whole: the best of each group."""
        return counted(self.verdicts)

    @property
    def searched(self) -> list[Verdict]:
        """The verdicts that remedies are sought for. One that lacks an input does not hold up the others."""
        return [
            verdict for verdict in self.counted if verdict.rated_status != Status.MISSING_INPUT
        ] or self.counted

    @property
    def status(self) -> Status:
        return overall(verdict.status for verdict in self.counted)

    @property
    def indicative(self) -> bool:
        return any(verdict.indicative for verdict in self.counted)

    @property
    def governing(self) -> Margin | None:
        return worst(verdict.governing for verdict in self.counted)

    @property
    def leading(self) -> Margin | None:
        return worst(verdict.leading for verdict in self.counted)

    @property
    def max_power(self) -> float | None:
        """The most that all the rule sets allow. It is only an estimate if `max_power_basis` says so."""
        return self.together.limit.value

    @property
    def max_power_basis(self) -> str:
        """What `max_power` uses in place of a referral; nothing if it is not an estimate."""
        return self.together.limit.basis

    @property
    def not_rated(self) -> tuple[Unrated, ...]:
        return self.assembly.unrated

    @cached_property
    def in_detail(self) -> "Approval":
        """The part whose working a report shows: each mesh in the modes that govern it."""
        places = members_in_detail(self.verdicts)
        if len(places) == len(self.assembly.members):
            return self
        assembly = replace(self.assembly, members=tuple(self.assembly.members[place] for place in places))
        return Approval(assembly, tuple(verdict.of_members(places) for verdict in self.verdicts))

    def ratings(self, member: int) -> list[Rating]:
        return [verdict.members[member][1] for verdict in self.verdicts]

    @cached_property
    def allowances(self) -> list[Allowance]:
        """The load that each rule set allows."""
        return [self._allowance([index]) for index in range(len(self.verdicts))]

    @cached_property
    def together(self) -> Allowance:
        return self._jointly(self._most_generous)

    @property
    def unlimited(self) -> list[Verdict]:
        """The verdicts that state no limit as they lack an input or a value, where others state one."""
        places = [place for place in self._most_generous if self.allowances[place].limit.value is None]
        unrated = [self.verdicts[place] for place in places if self.verdicts[place].rated_status in _UNRATED]
        return unrated if len(unrated) < len(self.groups) else []

    @cached_property
    def without_unlimited(self) -> Allowance:
        """The load that all the other rule sets allow together."""
        left_out = [verdict.rule_set for verdict in self.unlimited]
        return self._jointly(
            [place for place in self._most_generous if self.rule_sets[place] not in left_out]
        )

    @cached_property
    def other_methods(self) -> list[OtherMethod]:
        return [found for verdict in self.verdicts for found in self._other_methods(verdict)]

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
        return find_remedies(self.assembly, [verdict.rule_set for verdict in self.searched])

    @cached_property
    def _loadings(self) -> Loadings:
        return Loadings(self.assembly, self.rule_sets)

    @cached_property
    def _most_generous(self) -> list[int]:
        """The place, in each group, of the rule set that allows the most. An estimate comes after a limit."""

        def allowed(place: int) -> tuple[bool, float]:
            limit = self.allowances[place].limit
            return limit.value is not None and not limit.basis, limit.value or 0.0

        return [max(group, key=allowed) if len(group) > 1 else group[0] for group in self.groups]

    def _jointly(self, places: Sequence[int]) -> Allowance:
        return self.allowances[places[0]] if len(places) == 1 else self._allowance(places)

    def _other_methods(self, verdict: Verdict) -> Iterator[OtherMethod]:
        rule_set = verdict.rule_set
        for key, quantity in (rule_set.vocabulary.core.inputs | rule_set.manifest.inputs).items():
            for method in quantity.choices if quantity.method else ():
                if any(rating.evaluation[key].value != method for _, rating in verdict.members):
                    changed = self.assembly.with_keys(
                        {member.key(key): method for member in self.assembly.members}
                    )
                    (other,) = verdicts_of(changed, [rule_set])
                    yield OtherMethod(verdict, key, method, other, load_limit(changed, rule_set))

    def _allowance(self, only: Sequence[int]) -> Allowance:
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
