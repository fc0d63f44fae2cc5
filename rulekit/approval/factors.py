"""Reads a utilisation as a product of powers, from the formulas that gave it."""

from collections.abc import Collection, Iterator
from dataclasses import dataclass
from fractions import Fraction

from rulekit.approval.trials import bare
from rulekit.evaluate.evaluation import Evaluation
from rulekit.evaluate.formulas import Lookup, number
from rulekit.evaluate.value import Value, trace
from rulekit.formula.reference import Reference
from rulekit.formula.tree import Binary, Call, Name, Node, Number, Unary, names
from rulekit.library.evidence import Evidence, weakest

_ROOTS = {"sqrt": Fraction(1, 2), "cbrt": Fraction(1, 3), "abs": Fraction(1)}


@dataclass(frozen=True)
class Multiplier:
    """The utilisation is the product of every term's `size ** power`."""

    name: str  # of a quantity in the vocabulary; nothing for a constant, a sum or a private quantity
    size: float  # without its sign
    power: Fraction
    owner: str  # the nearest name in the vocabulary whose formula holds it
    tree: Node
    evidence: Evidence  # of its value
    form: Evidence  # of the formulas that put it there
    mentions: tuple[str, ...] = ()  # the full names in a sum or a function

    @property
    def contribution(self) -> float:
        return float(self.size ** float(self.power))


def terms(evaluation: Evaluation, check: str, opened: Collection[str]) -> list[Multiplier]:
    """Return the terms of a check, with private products and those named in `opened` written out."""
    return list(_Reader(evaluation, opened).inside(evaluation[check], Fraction(1), check, Evidence.GIVEN))


def is_product(evaluation: Evaluation, name: str) -> bool:
    """Return whether a value was worked out as a product that holds a quantity of the vocabulary."""
    return _has_formula(evaluation[name]) and any(term.name for term in terms(evaluation, name, ()))


def _has_formula(value: Value) -> bool:
    return bool(value.branch and value.branch.value and not value.branch.equation and value.number)


def _powers(tree: Node, power: Fraction, lookup: Lookup) -> Iterator[tuple[Node, Fraction]]:
    match tree:
        case Binary("*" | "/"):
            yield from _powers(tree.left, power, lookup)
            yield from _powers(tree.right, power if tree.operator == "*" else -power, lookup)
        case Binary("^") if not names(tree.right):
            exponent = Fraction(_size(tree.right, lookup)).limit_denominator(10**12)
            yield from _powers(tree.left, power * exponent, lookup)
        case Unary("-"):
            yield from _powers(tree.operand, power, lookup)
        case Call(function) if function in _ROOTS:
            yield from _powers(tree.arguments[0], power * _ROOTS[function], lookup)
        case Call("min" | "max"):
            pick = min if tree.function == "min" else max
            yield from _powers(
                pick(tree.arguments, key=lambda argument: _size(argument, lookup)), power, lookup
            )
        case _:
            yield tree, power


def _size(tree: Node, lookup: Lookup) -> float:
    result = lookup(tree).value if isinstance(tree, Name) else number(tree, lookup).result
    return float(result or 0.0)


@dataclass(frozen=True)
class _Reader:
    evaluation: Evaluation
    opened: Collection[str]

    def inside(self, value: Value, power: Fraction, owner: str, form: Evidence) -> Iterator[Multiplier]:
        assert value.branch and value.branch.value
        lookup, form = self.evaluation.lookup(value.part), weakest((form, value.branch.evidence))
        for tree, own in _powers(value.branch.value, power, lookup):
            if isinstance(tree, Name):
                yield from self._named(lookup(tree), tree, own, owner, form)
            else:
                used = [lookup(name) for name in names(tree)]
                evidence, mentions = (
                    weakest(value.evidence for value in used),
                    tuple(value.name for value in used),
                )
                yield Multiplier("", abs(_size(tree, lookup)), own, owner, tree, evidence, form, mentions)

    def _named(
        self, value: Value, tree: Name, power: Fraction, owner: str, form: Evidence
    ) -> Iterator[Multiplier]:
        size = abs(value.number or 0.0)
        if not self.evaluation.rule_set.is_private(value.name):
            if value.name in self.opened and _has_formula(value):
                yield from self.inside(value, power, value.name, form)
            else:
                yield Multiplier(value.name, size, power, owner, tree, value.evidence, form)
        elif alias := self._alias(value, Reference.of(owner).part):
            # The rule set's own symbol for a quantity of the vocabulary, such as its reciprocal.
            shared, exponent = alias
            shared_size = abs(shared.number or 0.0)
            yield Multiplier(shared.name, shared_size, power / exponent, owner, tree, shared.evidence, form)
            constant = size / shared_size ** float(1 / exponent)
            yield Multiplier("", constant, power, owner, Number(f"{constant:.5g}"), shared.evidence, form)
        else:
            is_plain = _has_formula(value) and not self._is_over_load_cases(value)
            inner = list(self.inside(value, power, owner, form)) if is_plain else []
            whole = Multiplier("", size, power, owner, tree, value.evidence, form)
            yield from inner if any(term.name for term in inner) else (whole,)

    def _is_over_load_cases(self, value: Value) -> bool:
        """Return whether a value comes from load cases, which the design's own factors do not explain."""
        return any(used.terms for used in trace(value))

    def _alias(self, private: Value, part: str) -> tuple[Value, Fraction] | None:
        """Return a quantity of the vocabulary that is a constant times a power of this private one."""
        rule_set, own = self.evaluation.rule_set, bare(private.name)
        for name, definition in rule_set.definitions.items():
            if definition.uses != {own} or name not in rule_set.vocabulary.quantities:
                continue
            if definition.each and not (private.part or part):
                continue
            value = self.evaluation[rule_set.resolve(name, private.part or part)]
            if value.stop or not _has_formula(value) or value.name in self.opened:
                continue
            assert value.branch and value.branch.value
            lookup = self.evaluation.lookup(value.part)
            named = [
                powered for powered in _powers(value.branch.value, Fraction(1), lookup) if names(powered[0])
            ]
            if (
                len(named) == 1
                and isinstance(tree := named[0][0], Name)
                and lookup(tree).name == private.name
            ):
                return value, named[0][1]
        return None
