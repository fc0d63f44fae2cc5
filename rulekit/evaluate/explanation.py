"""The derivation of one number, down to inputs and clauses."""

from collections.abc import Sequence
from dataclasses import dataclass

from rulekit.evaluate.rating import Rating
from rulekit.evaluate.supply import given_names
from rulekit.evaluate.value import Value, trace
from rulekit.files.errors import InputError, suggest
from rulekit.formula.reference import Reference


@dataclass(frozen=True)
class Explanation:
    rating: Rating
    results: tuple[Value, ...]  # one for each part, where the name gave none

    @property
    def steps(self) -> list[Value]:
        """Every clause used, the result first and each before the clauses that it draws on."""
        return [value for value in reversed(list(trace(*reversed(self.results)))) if value.definition]

    @property
    def inputs(self) -> list[Value]:
        """What was supplied, assumed or missing."""
        rule_set = self.rating.rule_set
        leaves = (value for value in trace(*self.results) if not value.definition)
        return list(
            {
                value.name: value
                for value in leaves
                if rule_set.quantity(value.name) and "(" not in value.name and not value.inputs
            }.values()
        )


def explain_under_each(ratings: Sequence[Rating], name: str) -> list[Explanation]:
    """Explain a quantity under each rule set, except those that came with `all` and lack it."""
    found, lacking = [], []
    for rating in ratings:
        try:
            found.append(explain_quantity(rating, name))
        except InputError as error:
            if not rating.rule_set.only_where_it_applies:
                raise
            lacking.append(error)
    if not found:
        raise lacking[0]
    return found


def explain_quantity(rating: Rating, name: str) -> Explanation:
    rule_set = rating.rule_set
    part, bare, load_case = Reference.of(name)
    definition = rule_set.definitions.get(bare)
    if definition and definition.role == "check":
        names = tuple(full for full in rule_set.full_names(bare) if part in ("", Reference.of(full).part))
    else:
        names = given_names(name, rule_set)
    if not names:
        if (
            rule_set.vocabulary.find(name)
            and not rule_set.definitions.get(bare)
            and bare not in rule_set.vocabulary.inputs
        ):
            raise InputError(f"{rule_set.title} has no {bare}", fix="Choose another rule set or quantity")
        known = [
            full
            for key, item in rule_set.definitions.items()
            if item.branches
            for full in rule_set.full_names(key)
        ]
        fix = suggest(name, known, f"See 'rulekit show {rule_set.name}'")
        raise InputError(f"{rule_set.title} has no quantity '{name}'", fix=fix)
    if load_case is not None:
        cases = rating.evaluation.load_cases() if rating.has_load_cases and rule_set.load_cases else None
        count = len(cases) if isinstance(cases, list) else 0
        if not 1 <= load_case <= count:
            fix = f"Choose from 1 to {count}" if count else "Leave out its number"
            raise InputError(f"there is no load case {load_case} under {rule_set.title}", fix=fix)
    return Explanation(rating, tuple(rating.evaluation.in_case(load_case)[full] for full in names))
