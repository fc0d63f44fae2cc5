"""Turns formulas and conditions into terms, by way of the forms that sympy gave them."""

from collections.abc import Callable, Iterable, Sequence
from fractions import Fraction
from functools import reduce

from rulekit.analysis import terms as t
from rulekit.analysis.terms import FALSE, PI, STOP, TRUE, UNKNOWN, Term
from rulekit.formula.tree import Aggregate, Name, Node
from rulekit.library.binding import is_condition
from rulekit.model.clause import BoundClause, Operand
from rulekit.model.compiler import CompiledFormula, Form, compiled
from rulekit.model.conditions import Always, Condition, IsAmong, IsSet, Junction, Meets, Not, condition_of


class Terms:
    """The language of `BoundClause.meaning` for the prover. Each other quantity is a variable."""

    no_value = STOP

    def read(self, clause: BoundClause, tree: Node | None, own: Term | None = None) -> Term:
        def named(name: Name) -> Term:
            if isinstance(name, Aggregate):
                pairs = sorted(
                    clause.rule_set.definitions[name.target].in_each_case, key=lambda pair: pair[0].target
                )
                label = " ".join((name.mode, *(replaced.target for replaced, _ in pairs)))
                cases = (t.variable(name.target), *(named(source) for _, source in pairs))
                return t.over_cases(label, self.read(clause, name.term, own), *cases)
            return (own or STOP) if clause.is_own(name) else self.operand(clause, clause.operand(name))

        return TRUE if tree is None else to_term(tree, named, clause.choices)

    def operand(self, clause: BoundClause, operand: Operand) -> Term:
        if operand.mode == "part":
            return t.number(clause.rule_set.vocabulary.part_names.index(operand.reference.part))
        term, quantity = t.variable(str(operand)), clause.rule_set.quantity(operand.reference.name)
        is_flag = operand.mode == "given" or (quantity and quantity.kind == "flag")
        return t.one_of(term, (1,)) if is_flag else term

    def solution(self, clause: BoundClause, residual: Node, start: Node) -> Term:
        return t.solution(self.read(clause, residual, t.variable(UNKNOWN)), self.read(clause, start))

    def choose(self, condition: Term, then: Term, otherwise: Term) -> Term:
        return t.choose(condition, then, otherwise)

    def all_of(self, conditions: Iterable[Term]) -> Term:
        return t.joined("and", conditions)


def to_term(tree: Node, name: Callable[[Name], Term], choices: Callable[[Name], tuple[str, ...]]) -> Term:
    """Return the term of a formula or a condition.

    `name` gives the term that a name stands for, which is a condition for a flag. `choices` gives its words.
    """

    def number(formula: CompiledFormula) -> Term:
        arguments = [name(argument) for argument in formula.arguments]
        return STOP if STOP in arguments else _term(formula.code.form, arguments)

    def truth(condition: Condition) -> Term:
        match condition:
            case Always(holds):
                return t.number(holds)
            case IsSet(flag):
                return name(flag)
            case IsAmong(choice, words):
                places = (place for place, word in enumerate(choices(choice)) if word in words)
                return t.one_of(name(choice), places)
            case Not(IsAmong(choice, words)):
                return truth(IsAmong(choice, frozenset(choices(choice)) - words))
            case Not(operand):
                return t.negation(truth(operand))
            case Junction(is_or, operands):
                return t.joined("or" if is_or else "and", map(truth, operands))
            case Meets(subject, thresholds):
                value = number(subject)
                tests = (t.compared(value, end.sign, t.number(Fraction(end.decimal))) for end in thresholds)
                return t.joined("and", tests)

    return truth(condition_of(tree)) if is_condition(tree, {}) else number(compiled(tree))


def _term(form: Form, arguments: Sequence[Term]) -> Term:
    match form:
        case ["argument", place]:
            return arguments[int(place)]
        case ["number", numerator, denominator]:
            return t.number(Fraction(numerator, denominator))
        case ["constant", _, exact]:
            return _term(exact, arguments)
        case ["whole_power", base, exponent]:
            return t.power(_term(base, arguments), t.number(exponent))
    return _applied(form[0], [_term(operand, arguments) for operand in form[1:]])


def _applied(operation: str, operands: list[Term]) -> Term:
    match operation:
        case "pi" | "nan":
            return PI if operation == "pi" else STOP
        case "add" | "net":
            return t.total((operand, 1) for operand in operands)
        case "negative":
            return t.minus(FALSE, *operands)
        case "multiply":
            return t.product((operand, 1) for operand in operands)
        case "divide":
            return t.product(zip(operands, (1, -1), strict=True))
        case "power":
            return t.power(*operands)
        case "sqrt":
            return t.power(operands[0], t.number(Fraction(1, 2)))
        case "abs":
            return t.extreme("max", operands[0], t.minus(FALSE, *operands))
        case "min" | "max":
            ordered = sorted(operands, key=lambda term: term.key)
            return reduce(lambda first, second: t.extreme(operation, first, second), ordered)
    return t.call(operation, *operands)
