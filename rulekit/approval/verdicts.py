"""What one rule set makes of every member of an assembly."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from functools import cached_property

from rulekit.approval.naming import Place
from rulekit.design.members import Assembly, Member, Unrated
from rulekit.evaluate.checks import Check, overall
from rulekit.evaluate.rating import Rating, rate_under
from rulekit.evaluate.scope import is_in_scope
from rulekit.evaluate.value import Status
from rulekit.formula.reference import Reference
from rulekit.library.ruleset import RuleSet


@dataclass(frozen=True)
class Margin:
    place: Place
    check: Check
    rating: Rating

    @property
    def mesh(self) -> str:
        return self.place.member.mesh

    @property
    def mode(self) -> str:
        return self.place.member.mode

    @property
    def safety_name(self) -> str:
        """The full name of the factor of safety that the check is stated in, if it is."""
        from rulekit.approval.remedy_steps import remedies_of  # a plain rating does without it

        rule_set, check = self.rating.rule_set, Reference.of(self.check.name)
        name = remedies_of(rule_set.vocabulary).safety.get(check.name, "")
        return name and rule_set.resolve(name, check.part)

    @cached_property
    def safety(self) -> tuple[float, float] | None:
        """The factor of safety required and that achieved, where the check is stated in one."""
        from rulekit.approval.attribution import achieved_factor

        required = Reference.of(self.safety_name).name
        return achieved_factor(self.rating.evaluation, self.check.name, required) if required else None


@dataclass(frozen=True)
class Verdict:
    rule_set: RuleSet
    members: tuple[tuple[Member, Rating], ...]
    unrated: tuple[Unrated, ...] = ()

    @property
    def status(self) -> Status:
        """The status of the whole. What is not rated must go to the society, so it cannot pass."""
        return overall((self.rated_status, Status.REFER)) if self.unrated else self.rated_status

    @property
    def rated_status(self) -> Status:
        return overall(rating.status for _, rating in self.members)

    def of_members(self, places: Iterable[int]) -> "Verdict":
        return replace(self, members=tuple(self.members[place] for place in places))

    @property
    def indicative(self) -> bool:
        return any(rating.indicative for _, rating in self.members)

    @property
    def is_in_scope(self) -> bool:
        return all(is_in_scope(rating.evaluation) for _, rating in self.members)

    @property
    def missing(self) -> list[str]:
        """The keys that the design's file lacks for some check."""
        stops = (
            (margin.place.member, margin.check.value and margin.check.value.stop) for margin in self.margins
        )
        return list(
            dict.fromkeys(member.key(name) for member, stop in stops if stop for name in stop.missing)
        )

    @cached_property
    def margins(self) -> list[Margin]:
        return [
            Margin(Place(self.rule_set, member, check.name), check, rating)
            for member, rating in self.members
            for check in rating.checks.values()
        ]

    @cached_property
    def governing(self) -> Margin | None:
        return self._worst_of(rating.governing for _, rating in self.members)

    @cached_property
    def leading(self) -> Margin | None:
        """The governing check, unless nothing fails and a referred check has a higher estimate."""
        return self._worst_of(rating.leading for _, rating in self.members)

    def _worst_of(self, checks: Iterable[Check | None]) -> Margin | None:
        chosen = set(map(id, checks))
        return worst(margin for margin in self.margins if id(margin.check) in chosen)


def worst(margins: Iterable[Margin | None]) -> Margin | None:
    """Return the most utilised of the failed checks, or of all checks if none fails."""
    return max(
        filter(None, margins),
        key=lambda margin: (margin.check.status == Status.FAIL, margin.check.figure or 0.0),
        default=None,
    )


def verdicts_of(assembly: Assembly, rule_sets: Sequence[RuleSet]) -> tuple[Verdict, ...]:
    rated = [rate_under(design, rule_sets) for design in assembly.designs]
    return tuple(
        Verdict(rule_set, tuple(zip(assembly.members, ratings, strict=True)), assembly.unrated)
        for rule_set, ratings in zip(rule_sets, zip(*rated, strict=True), strict=True)
    )
