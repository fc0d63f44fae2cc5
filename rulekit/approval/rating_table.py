"""The most power that each rule set allows a family, by ratio and input speed."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field

from rulekit.approval.dependent_inputs import at_load
from rulekit.approval.limits import Loadings, LoadLimit, LoadSearch
from rulekit.design.importers.gearbox.family import Family, Variant, in_variant
from rulekit.design.members import Assembly
from rulekit.evaluate.rating import rate_design
from rulekit.evaluate.scope import applying
from rulekit.evaluate.supply import check_given
from rulekit.evaluate.value import Note
from rulekit.files.errors import InputError
from rulekit.library.ruleset import RuleSet


@dataclass(frozen=True)
class Capacity:
    """One cell of a rating table."""

    rule_set: RuleSet = field(repr=False)
    variant: Variant = field(repr=False)
    speed: float
    limit: LoadLimit = field(repr=False)  # by the default readings, at the lenient end of any range
    worst_case: float | None  # whichever end and open reading is taken
    notes: tuple[Note, ...] = field(repr=False)  # of the rating at that limit

    @property
    def ratio(self) -> float:
        return self.variant.ratio

    @property
    def max_power(self) -> float | None:
        return self.limit.value

    @property
    def max_power_basis(self) -> str:
        return self.limit.basis

    @property
    def indicative(self) -> bool:
        return self.limit.indicative


def capacities(family: Family, rule_sets: Sequence[RuleSet]) -> list[Capacity]:
    """Return the cells by rule set, then by ratio, then by speed."""
    cells: list[Capacity] = []
    for rule_set in applying(rule_sets, family.base.designs):
        for variant in family.variants:
            try:
                for design in variant.assemblies[0].designs:
                    check_given(design, rule_sets)
                cells += _of_variant(rule_set, variant, family.speeds)
            except InputError as error:
                raise in_variant(error, variant.number) from None
    return cells


def _of_variant(rule_set: RuleSet, variant: Variant, speeds: Sequence[float]) -> Iterator[Capacity]:
    for speed, assembly in zip(speeds, variant.assemblies, strict=True):
        loadings = Loadings(assembly, [rule_set])
        limit = LoadSearch(loadings).limit
        strict = None if limit.value is None else LoadSearch(loadings, strict=True).limit.value
        notes = _notes_at(assembly, rule_set, limit.value or loadings.start)
        yield Capacity(rule_set, variant, speed, limit, strict, tuple(dict.fromkeys(notes)))


def _notes_at(assembly: Assembly, rule_set: RuleSet, load: float) -> Iterator[Note]:
    """Yield the notes of a full rating, which also refuses a design that cannot exist."""
    for member in assembly.members:
        design = member.design.with_inputs(at_load(member.design, rule_set, load * member.share))
        yield from rate_design(design, rule_set).notes
