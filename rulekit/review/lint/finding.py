"""A fault in a rule, with an input that shows it."""

from collections.abc import Hashable, Mapping
from dataclasses import dataclass, field
from typing import Literal

from rulekit.formula.reference import Reference
from rulekit.formula.symbols import plain_symbol_text
from rulekit.library.evidence import Evidence, weakest
from rulekit.library.ruleset import Branch, Definition, RuleSet
from rulekit.library.vocabulary import Scalar

Kind = Literal[
    "gap", "overlap", "jump", "out_of_range", "dimension", "unused_symbol", "undefined_symbol", "cycle"
]


@dataclass(frozen=True)
class FaultyInputs:
    """Supplied to the evaluator, `inputs` give `value` for `name`; no value where the rule gives none."""

    name: str
    inputs: Mapping[str, Scalar]
    value: Scalar | None = None


@dataclass(frozen=True)
class Finding:
    kind: Kind
    rule_set: RuleSet = field(repr=False)
    quantity: str
    message: str
    definition: Definition | None = field(default=None, repr=False)  # in the reading that has the fault
    branches: tuple[Branch, ...] = field(default=(), repr=False)  # those at fault
    witnesses: tuple[FaultyInputs, ...] = ()  # for a jump, one on each side
    place: Hashable = ""  # tells it from others of its kind in the same cases

    @property
    def clause(self) -> str:
        return self.definition.entry.label if self.definition else ""

    @property
    def reading(self) -> str:
        return self.definition.reading if self.definition else ""

    @property
    def cases(self) -> list[int]:
        """Their numbers in the rule file."""
        written = self.definition.entry.clause.cases if self.definition else ()
        return sorted({int(branch.case_number) for branch in self.branches}) if len(written) > 1 else []

    @property
    def identity(self) -> Hashable:
        """The same for a fault that two parts, readings or editions share."""
        return self.kind, self.quantity, frozenset(branch.trees for branch in self.branches), self.place

    @property
    def evidence(self) -> Evidence:
        branches = self.branches or (self.definition.branches if self.definition else ())
        if not branches:
            return self.rule_set.manifest.evidence
        return weakest(branch.evidence for branch in branches)

    @property
    def is_copy_fault(self) -> bool:
        """Only our copy reads so, and the publisher is not to blame."""
        default = self.rule_set.definitions.get(self.quantity)
        return bool(
            default and self.reading in default.readings and self.reading not in default.text_readings
        )

    @property
    def acknowledged(self) -> str:
        """The rule file's reason for letting it stand."""
        written = self.definition.entry.clause.acknowledged if self.definition else ()
        return next(
            (known.reason for known in written if (known.kind, known.reading) == (self.kind, self.reading)),
            "",
        )


def figure(number: float, significant: int = 4) -> str:
    return f"{float(f'{number:.{significant}g}') + 0.0:.12g}"


def figures_apart(first: float, second: float) -> tuple[str, str]:
    """Write two numbers with as many digits as it takes to tell them apart."""
    pairs = [(figure(first, digits), figure(second, digits)) for digits in range(4, 13)]
    return next((pair for pair in pairs if pair[0] != pair[1]), pairs[0])


def symbol_text(rule_set: RuleSet, name: str) -> str:
    """Return the symbol of a quantity, without its part."""
    bare = Reference.of(name).name
    definition, quantity = rule_set.definitions.get(bare), rule_set.quantity(bare)
    return plain_symbol_text(definition.symbol if definition else (quantity and quantity.symbol) or bare)


def with_unit(rule_set: RuleSet, name: str, text: str) -> str:
    quantity = rule_set.quantity(name)
    unit = quantity.unit if quantity else ""
    return f"{text}{unit}" if unit in ("", "°") else f"{text} {unit}"
