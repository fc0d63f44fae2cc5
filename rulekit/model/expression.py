"""A whole clause as one sympy expression, with the private quantities that it uses written out."""

from collections.abc import Iterable
from dataclasses import dataclass
from functools import cached_property
from itertools import islice

import sympy
from sympy import And, Not, Or, false, true

from rulekit.files.errors import InputError, suggest
from rulekit.formula.reference import Reference
from rulekit.formula.symbolic import Expression, to_sympy
from rulekit.formula.tree import Aggregate, Name, Node, Option
from rulekit.library.binding import is_condition
from rulekit.library.ruleset import RuleSet
from rulekit.model import conditions
from rulekit.model.clause import BoundClause, Operand
from rulekit.model.compiler import compiled
from rulekit.model.sympy_functions import Choice, Highest, If, Max, Min, Root, Shared

_LONG = 1000  # parts of an expression
_FEW = 3  # symbols


@dataclass(frozen=True)
class _Cases:
    """(value, condition) in order, with None for no value. The last condition is true."""

    arms: tuple[tuple[Expression | None, Expression], ...]
    is_flag: bool = False

    @cached_property
    def has_value(self) -> Expression:
        found = false
        for value, condition in reversed(self.arms):
            found = _either(condition, true if value is not None else false, found)
        if self.arms[-1][0] is None and not found.has(If, Shared) and len(found.free_symbols) <= _FEW:
            found = sympy.simplify_logic(found, deep=False)  # the cases often leave nothing out
        return _shared(found, True)

    @cached_property
    def value(self) -> Expression:
        """Its value wherever it has one. sympy would fail on a NaN in a case that is not taken."""
        *earlier, (found, _) = [arm for arm in self.arms if arm[0] is not None] or [(sympy.S.One, true)]
        for value, condition in reversed(earlier):
            found = _either(condition, value, found) if self.is_flag else If(condition, value, found)
        return _shared(found, self.is_flag)

    @property
    def holds(self) -> Expression:
        return false if self.has_value is false else self.value


def _shared(expression: Expression, is_flag: bool) -> Expression:
    if next(islice(sympy.preorder_traversal(expression), _LONG, None), None) is None:
        return expression
    return sympy.Eq(Shared(If(expression, 1, 0)), 1) if is_flag else Shared(expression)


def _either(condition: Expression, then: Expression, otherwise: Expression) -> Expression:
    if then in (true, false):
        return Or(condition, otherwise) if then is true else And(Not(condition), otherwise)
    return Or(And(condition, then), And(Not(condition), otherwise))


def _plain(value: Expression, has_value: Expression = true, is_flag: bool = False) -> _Cases:
    return _Cases(_reached(((None, Not(has_value)), (value, true))), is_flag)


def _reached(
    arms: Iterable[tuple[Expression | None, Expression]],
) -> tuple[tuple[Expression, Expression], ...]:
    kept = [arm for arm in arms if arm[1] is not false]
    return tuple(kept[: [condition for _, condition in kept].index(true) + 1])


class _Sympy:
    """The language of `BoundClause.meaning` for sympy."""

    no_value = _Cases(((None, true),))

    def __init__(self) -> None:
        self._written_out: dict[Reference, _Cases] = {}

    def read(self, clause: BoundClause, tree: Node | None, own: _Cases | None = None) -> _Cases:
        if tree is None:
            return _plain(true, is_flag=True)
        if isinstance(tree, Option):
            return _plain(Choice(tree.word, clause.definition.quantity.choices))
        if isinstance(tree, Name):
            return self._named(clause, tree, own)
        if is_condition(tree, {}):
            return self._truth(clause, conditions.condition_of(tree), own)
        used = {name: self._named(clause, name, own) for name in compiled(tree).arguments}
        places = {name: sympy.Dummy(real=True) for name in used}
        value = to_sympy(tree, places.__getitem__)
        is_helper = clause.rule_set.is_private(clause.reference.name)
        if is_helper or not all(found.value.is_Atom for found in used.values()):
            value = value.replace(sympy.Min, Min).replace(sympy.Max, Max)
        value = value.xreplace({places[name]: found.value for name, found in used.items()})
        return _plain(value, And(*(found.has_value for found in used.values())))

    def solution(self, clause: BoundClause, residual: Node, start: Node) -> _Cases:
        unknown = sympy.Dummy(clause.reference.name, real=True)
        function, first = self.read(clause, residual, _plain(unknown)), self.read(clause, start)
        # The cases of other quantities are constants here, which sympy cannot tell by itself.
        fixed = {part: sympy.Dummy(real=True) for part in function.value.atoms(If, Root)}
        slope = (
            function.value.xreplace(fixed).diff(unknown).xreplace({new: old for old, new in fixed.items()})
        )
        root = Root(sympy.Lambda(unknown, function.value), sympy.Lambda(unknown, slope), first.value)
        return _plain(root, And(function.has_value, first.has_value))

    def choose(self, condition: _Cases, then: _Cases, otherwise: _Cases) -> _Cases:
        holds, is_flag = condition.holds, then.is_flag or otherwise.is_flag
        if otherwise is self.no_value and len(then.arms) > 1:
            arms = [(None, Not(holds)), *then.arms]
        else:
            arms = [*((value, And(holds, inner)) for value, inner in then.arms), *otherwise.arms]
        return _Cases(_reached([(None, Not(condition.has_value)), *arms]), is_flag)

    def all_of(self, operands: Iterable[_Cases]) -> _Cases:
        return _junction(False, list(operands))

    def _truth(self, clause: BoundClause, condition: conditions.Condition, own: _Cases | None) -> _Cases:
        match condition:
            case conditions.Always(holds):
                return _plain(sympy.S(holds), is_flag=True)
            case conditions.IsSet(flag):
                return self._named(clause, flag, own)
            case conditions.IsAmong(choice, words):
                found, every = self._named(clause, choice, own), clause.choices(choice)
                tests = (sympy.Eq(found.value, Choice(word, every)) for word in every if word in words)
                return _plain(Or(*tests), found.has_value, True)
            case conditions.Not(operand):
                found = self._truth(clause, operand, own)
                return _plain(Not(found.holds), found.has_value, True)
            case conditions.Junction(is_or, operands):
                return _junction(is_or, [self._truth(clause, operand, own) for operand in operands])
            case conditions.Meets():
                links = []
                for left, sign, right in condition.written:
                    sides = [self.read(clause, side, own) for side in (left, right)]
                    holds = sympy.Rel(sides[0].value, sides[1].value, sign)
                    links.append(_plain(holds, And(*(side.has_value for side in sides)), True))
                return _junction(False, links)

    def _over_cases(self, clause: BoundClause, node: Aggregate, own: _Cases | None) -> _Cases:
        """Write a sum or a highest, in which whatever differs between load cases has the index i."""
        rule_set, index = clause.rule_set, sympy.Symbol("i", integer=True)
        vocabulary, cases = rule_set.vocabulary, rule_set.definitions[node.target]
        columns = vocabulary.inputs[vocabulary.table_input].columns if vocabulary.table_input else ()
        varying = rule_set.within_a_case(
            *columns, *(Reference.of(name.target).name for name, _ in cases.in_each_case)
        )
        term, count = (
            self.read(clause, node.term, own),
            self._named(clause, Name("", target=node.target), None),
        )
        indexed = {
            symbol: sympy.IndexedBase(symbol)[index]
            for symbol in term.value.free_symbols
            if not symbol.is_Dummy and Reference.of(symbol.name).name in varying
        }
        each = term.value.xreplace(indexed)
        whole = sympy.Sum if node.mode == "sum" else Highest
        return _plain(whole(each, (index, 1, count.value)), count.has_value)

    def _named(self, clause: BoundClause, name: Name, own: _Cases | None) -> _Cases:
        if isinstance(name, Aggregate):
            return self._over_cases(clause, name, own)
        rule_set, (mode, reference) = clause.rule_set, _operand(clause, name)
        if mode == "part":
            return _part(rule_set, reference)
        is_own, is_private = reference == clause.reference, rule_set.is_private(reference.name)
        if mode != "value":
            # The expression is the rule's own value, so neither it nor a private quantity is supplied.
            given = false if is_own or is_private else sympy.Symbol(str(Operand("given", reference)))
            if mode == "given":
                return _plain(given, is_flag=True)
            if given is false:
                return self.no_value
        if is_own:
            return own or self.no_value
        if not is_private:
            return _plain(sympy.Symbol(str(reference)), is_flag=_is_flag(rule_set, reference))
        if reference not in self._written_out:
            self._written_out[reference] = BoundClause.of(rule_set, reference).meaning(self)
        return self._written_out[reference]


def _junction(is_or: bool, operands: list[_Cases]) -> _Cases:
    settled = (And(item.has_value, item.holds if is_or else Not(item.holds)) for item in operands)
    has_value = And(*(item.has_value for item in operands))
    if has_value is true:
        return _plain((Or if is_or else And)(*(item.holds for item in operands)), is_flag=True)
    is_settled = Or(*settled)
    return _plain(is_settled if is_or else Not(is_settled), Or(has_value, is_settled), True)


def _is_flag(rule_set: RuleSet, reference: Reference) -> bool:
    quantity = rule_set.quantity(reference.name)
    return quantity is not None and quantity.kind == "flag"


def _operand(clause: BoundClause, name: Name) -> Operand:
    """Resolve a name. Where no part is named, it stays as the vocabulary writes it."""
    parts, part = clause.rule_set.vocabulary.parts, clause.reference.part
    written, quantity = Reference.of(name.target), clause.rule_set.quantity(name.target)
    if not (parts and quantity and quantity.each) or part in parts.names or written.part in parts.names:
        return clause.operand(name)
    return Operand(name.mode, written._replace(part="" if written.part == part else parts.other))


def _part(rule_set: RuleSet, reference: Reference) -> _Cases:
    every = rule_set.vocabulary.part_names
    if reference.part in every:
        return _plain(Choice(reference.part, every))
    return _plain(sympy.Symbol(str(reference)))


def _as_piecewise(expression: Expression) -> Expression:
    """Return the expression with Piecewise for the cases that stand outside any condition."""
    arms = []
    while isinstance(expression, If):
        condition, then, expression = expression.args
        arms.append((_as_piecewise(then), condition))
    if arms:
        return sympy.Piecewise(*arms, (_as_piecewise(expression), true), evaluate=False)
    if (
        isinstance(expression, Root | sympy.Sum | Highest)
        or not expression.has(If)
        or not isinstance(expression, sympy.Expr)
    ):
        return expression
    return expression.func(*map(_as_piecewise, expression.args), evaluate=False)


def clause_expression(rule_set: RuleSet, quantity: str) -> Expression:
    """Return the clause that gives a quantity or makes a check. It is NaN where the clause has no value."""
    clause = _clause(rule_set, quantity)
    cases = clause.meaning(_Sympy())
    if cases.has_value is false:
        raise _without_formula(clause)
    if cases.is_flag:
        return And(cases.has_value, cases.value)
    arms = [
        (sympy.nan if value is None else _as_piecewise(value), condition) for value, condition in cases.arms
    ]
    if cases.arms[-1][0] is None:
        arms.pop()  # as sympy means a Piecewise in which no condition holds
    return arms[0][0] if arms[0][1] is true else sympy.Piecewise(*arms, evaluate=False)


def _clause(rule_set: RuleSet, quantity: str) -> BoundClause:
    reference = Reference.of(quantity)
    definition = rule_set.definitions.get(reference.name)
    if definition is None or definition.role == "conditions":
        if rule_set.vocabulary.find(reference.name):
            problem = f"{rule_set.title} has no clause that gives '{quantity}'"
            raise InputError(problem, fix=f"List its clauses with 'rulekit show {rule_set.name}'")
        known = [name for name, other in rule_set.definitions.items() if other.role != "conditions"]
        fix = suggest(reference.name, known, f"List the clauses with 'rulekit show {rule_set.name}'")
        raise InputError(f"'{quantity}' is not a quantity of {rule_set.title}", fix=fix)
    options = list(dict.fromkeys((definition.name, *rule_set.full_names(definition.name))))
    if quantity not in options:
        raise InputError(
            f"'{quantity}' is not a quantity of {rule_set.title}", fix=f"Write {' or '.join(options)}"
        )
    return BoundClause(rule_set, reference, definition)


def _without_formula(clause: BoundClause) -> InputError:
    rule_set, name = clause.rule_set, clause.definition.name
    behind = (rule_set.definitions.get(used) for used in (name, *sorted(rule_set.upstream(name))))
    lost = [item for item in behind if item and item.branches and all(case.refer for case in item.branches)]
    reason = f". {lost[0].entry.label}: {lost[0].branches[0].refer}" if lost else ""
    return InputError(
        f"{rule_set.title} has no formula for {name}{reason}".removesuffix("."),
        fix="" if lost else "Check its cases",
    )
