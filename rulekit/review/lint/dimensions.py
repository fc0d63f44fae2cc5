"""Formulas whose units do not agree."""

import math
from collections.abc import Iterator, Sequence
from fractions import Fraction

from rulekit.formula.reference import Reference
from rulekit.formula.text import readable_text
from rulekit.formula.tree import (
    Aggregate,
    Binary,
    Call,
    Comparison,
    Membership,
    Name,
    Node,
    Unary,
    children,
    names,
    walk,
)
from rulekit.library.ruleset import Branch, Definition, RuleSet
from rulekit.model.compiler import compiled
from rulekit.review.lint.finding import Finding
from rulekit.review.lint.units import Unit, read_unit

PLAIN, CONSTANT, DEGREES = Unit(), Unit(is_exact=False), Unit({"°": Fraction(1)})
_ROOTS = {"sqrt": Fraction(1, 2), "cbrt": Fraction(1, 3)}
_ADVICE = "If its constants carry units, mark the clause 'empirical: true'."


class _Mismatch(Exception):
    pass


def dimension_findings(rule_set: RuleSet) -> Iterator[Finding]:
    units = {name: read_unit(quantity.unit) for name, quantity in rule_set.vocabulary.entries.items()}
    for name, default in rule_set.definitions.items():
        # A private quantity that declares no unit has that of its formula.
        is_declared = (
            bool(default.quantity.unit) or not rule_set.is_private(name) or default.entry.clause.empirical
        )
        units[name] = read_unit(default.quantity.unit) if is_declared else None
        for definition in (default, *default.readings.values()):
            checker = _Checker(units, definition)
            for branch in (*definition.branches, None):
                try:
                    found = checker.branch(branch) if branch else checker.conditions()
                    units[name] = units[name] if is_declared else units[name] or found
                except _Mismatch as mismatch:
                    branches = (branch,) if branch else ()
                    yield Finding("dimension", rule_set, name, str(mismatch), definition, branches)
                    break


class _Checker:
    """A unit of None is unknown, and fits anything."""

    def __init__(self, units: dict[str, Unit | None], definition: Definition) -> None:
        self.units = units
        self.definition = definition
        self.is_empirical = definition.entry.clause.empirical

    def conditions(self) -> Unit | None:
        for tree in (self.definition.applies, *(bound.require for bound in self.definition.limits)):
            if tree:
                self.unit(tree)
        return None

    def branch(self, branch: Branch) -> Unit | None:
        for tree in (branch.when, branch.equation):
            if tree:
                self.unit(tree)
        if self.definition.role == "check" and isinstance(branch.value, Binary):
            self.common((branch.value.left, branch.value.right), "checks {} against {}")
            return None
        declared, found = self.units[self.definition.name], None
        for tree in (end for end in (branch.value, branch.to) if end):
            found = self.unit(tree) if names(tree) else None
            is_fitted = self.is_empirical or branch.case.table or branch.equation
            if found and declared and not is_fitted and not found.fits(declared):
                advice = _ADVICE if _has_constants(tree) else "Check the formula and the declared units."
                raise _Mismatch(f"The formula gives {found}, but the quantity has {declared}. {advice}")
        return None if branch.case.table else found

    def unit(self, node: Node) -> Unit | None:
        if not names(node):
            return None if self.is_empirical else CONSTANT
        match node:
            case Aggregate():
                return self.unit(node.term)
            case Name():
                return self.units.get(Reference.of(node.target).name)
            case Unary():
                return self.unit(node.operand)
            case Binary("+" | "-"):
                return self.common(children(node), "adds or subtracts {} and {}")
            case Binary("^"):
                return self.power(node)
            case Binary():
                left, right = self.unit(node.left), self.unit(node.right)
                return left * right ** (1 if node.operator == "*" else -1) if left and right else None
            case Call():
                return self.call(node)
            case Comparison() | Membership():
                self.common(children(node), "compares {} with {}")
                return None
        for child in children(node):
            self.unit(child)
        return None

    def common(self, operands: Sequence[Node], verb: str) -> Unit | None:
        """Return the unit that operands share. A bare number takes the unit of what it stands beside."""
        units = [(node, self.unit(node)) for node in operands if names(node)]
        known = [(node, unit) for node, unit in units if unit]
        for node, unit in known[1:]:
            if not unit.fits(known[0][1]):
                terms = (f"{readable_text(side)} ({of})" for side, of in (known[0], (node, unit)))
                advice = _ADVICE if any(map(_has_constants, operands)) and not self.is_empirical else ""
                raise _Mismatch(f"It {verb.format(*terms)}. {advice}".strip())
        if self.is_empirical and len(units) < len(operands):
            return None
        return max((unit for _, unit in known), key=lambda unit: unit.is_exact, default=None)

    def power(self, node: Binary) -> Unit | None:
        base = self.unit(node.left)
        if names(node.right):
            self.require(node.right, PLAIN, "an exponent")
            self.require(node.left, PLAIN, "the base of a variable power")
            return base
        exponent = compiled(node.right)()
        return (
            base ** Fraction(exponent).limit_denominator(10_000) if base and math.isfinite(exponent) else None
        )

    def call(self, node: Call) -> Unit | None:
        function, argument = node.function, node.arguments[0]
        if function in ("min", "max", "abs", "floor"):
            return self.common(node.arguments, "compares {} with {}")
        if function in _ROOTS:
            return (unit := self.unit(argument)) and unit ** _ROOTS[function]
        takes_degrees = function in ("sin", "cos", "tan", "inv", "rad")
        self.require(argument, DEGREES if takes_degrees else PLAIN, f"the argument of {function}")
        return DEGREES if function in ("asin", "acos", "atan", "deg") else PLAIN

    def require(self, node: Node, wanted: Unit, role: str) -> None:
        found = self.unit(node)
        if found and not self.is_empirical and not found.fits(wanted):
            raise _Mismatch(f"{readable_text(node)} has {found}, but {role} must have {wanted}.")


def _has_constants(tree: Node) -> bool:
    return any(not names(node) for node in walk(tree))
