"""What is left to check against a book: formulas that belong together, in the order of their effect."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from rulekit.evaluate.rating import Rating
from rulekit.library.amendment.checked import case_stamps
from rulekit.library.amendment.entries import confirmed_cases
from rulekit.library.amendment.fingerprints import digest
from rulekit.library.evidence import Evidence
from rulekit.library.ruleset import Definition, RuleSet
from rulekit.review.book.results import FormulaResult, Result
from rulekit.review.book.typed import as_typed


@dataclass(frozen=True)
class Item:
    """One formula that the book has not settled."""

    definition: Definition
    open_cases: tuple[str, ...]  # their numbers
    found: FormulaResult | None  # what reading the book's files gave; none for a paper book
    effect: float | None  # per cent on a utilisation for 1 % on its value; none if no design depends on it
    spread: float = 0.0  # the largest relative move of a utilisation under another reading

    @property
    def name(self) -> str:
        return self.definition.name

    @property
    def result(self) -> Result:
        return self.found.result if self.found and self.found.result != Result.AGREES else Result.BY_EYE

    @property
    def can_take(self) -> bool:
        """Whether the book's own formula was read in full."""
        return bool(self.found and self.found.book_cases)

    @property
    def can_confirm(self) -> bool:
        return self.result != Result.DIFFERS and Evidence.LOST not in self.definition.entry.case_evidence

    @property
    def typed(self) -> str:
        return as_typed(self.definition)

    @property
    def code(self) -> str:
        """What ties an answer on a checklist to the formulas that the checklist showed."""
        return "-".join(filter(None, (code_of(self.definition), book_code(self.found))))


@dataclass(frozen=True)
class ReviewStep:
    title: str
    items: tuple[Item, ...]  # each before those that it uses

    @property
    def clause(self) -> str:
        numbers = (number for item in self.items for number in _numbers(item.definition))
        return ", ".join(sorted(set(numbers)))

    @property
    def effect(self) -> float | None:
        """The effect of its results, not of the intermediate values behind them."""
        used = [item for item in self.items if item.effect is not None]
        behind = {name for item in used for name in item.definition.uses}
        return max((item.effect or 0.0 for item in used if item.name not in behind), default=None)

    @property
    def spread(self) -> float:
        return max(item.spread for item in self.items)


def code_of(definition: Definition) -> str:
    return "c" + digest(case_stamps(definition.entry).values())[:5]


def book_code(found: FormulaResult | None) -> str:
    if not found or found.result != Result.DIFFERS:
        return ""
    return digest(case.model_dump_json(exclude={"reason"}) for case in found.book_cases)[:4]


def open_cases(definition: Definition) -> tuple[str, ...]:
    """Return the numbers of the cases that are stand-ins, are corrected, or can be read in another way."""
    entry, readings = definition.entry, set(definition.open_readings)
    doubtful = (Evidence.RECONSTRUCTED, Evidence.LOST, Evidence.CORRECTED)
    cases = zip(entry.clause.all_cases or (None,), entry.case_evidence, strict=True)
    return tuple(
        str(number)
        for number, (case, level) in enumerate(cases, start=1)
        if level in doubtful
        or (case and readings & set(case.readings))
        or (readings & set(entry.clause.readings) and str(number) not in confirmed_cases(entry))
    )


def steps_left(
    rule_set: RuleSet, base: RuleSet, found: Mapping[str, FormulaResult], ratings: Sequence[Rating]
) -> list[ReviewStep]:
    """Return the steps, largest effect on the ratings first. `base` is the rule set before the check."""
    effects: dict[str, float] = {}
    spreads: dict[str, float] = {}
    for rating in ratings:
        for doubt in rating.doubts:
            spreads[doubt.definition.name] = max(doubt.effect, spreads.get(doubt.definition.name, 0.0))
        doubts = {doubt.definition.name: doubt.sensitivity for doubt in rating.doubts}
        for name, effect in (dict.fromkeys((item.name for item in rating.stand_ins), 0.0) | doubts).items():
            effects[name] = max(effect, effects.get(name, 0.0))
    unused = _in_use(base) - _in_use(rule_set)  # parts of stand-ins that the book's formulas do without
    items = [
        Item(definition, cases, found.get(name), effects.get(name), spreads.get(name, 0.0))
        for name, definition in reversed(list(rule_set.definitions.items()))
        if definition.branches and not definition.entry.manifest.shared and name not in unused
        if (cases := open_cases(definition))
    ]
    places = {entry.id: place for place, entry in enumerate(rule_set.source.entries)}

    def rank(step: ReviewStep) -> tuple[object, ...]:
        differs = any(item.result == Result.DIFFERS for item in step.items)
        place = places[step.items[0].definition.entry.id]
        return not differs, step.effect is None, -round(step.spread, 3), -round(step.effect or 0, 1), place

    return sorted(_grouped(items, base), key=rank)


def _in_use(rule_set: RuleSet) -> set[str]:
    definitions = rule_set.definitions.values()
    return rule_set.upstream(*(d.name for d in definitions if d.role != "quantity" or d.quantity.headline))


def _numbers(definition: Definition) -> set[str]:
    return {number.strip() for number in definition.entry.clause.clause.split(",")}


def _grouped(items: Sequence[Item], base: RuleSet) -> list[ReviewStep]:
    """Join each intermediate value to the formulas of the same clause that use it.

    Settled formulas join too, so that a step keeps its title and does not fall apart as it is answered.
    """
    names = {item.name for item in items}
    members = [d for d in reversed(list(base.definitions.values())) if d.name in names or open_cases(d)]
    groups = {member.name: {member.name} for member in members}
    for part in (member for member in members if not member.quantity.headline):
        for user in members:
            if part.name in user.uses and _numbers(part) & _numbers(user):
                joined = groups[part.name] | groups[user.name]
                groups |= dict.fromkeys(joined, joined)
    return [
        ReviewStep(next(member for member in members if member.name in group).entry.clause.title, own)
        for group in dict.fromkeys(map(frozenset, groups.values()))
        if (own := tuple(item for item in items if item.name in group))
    ]
