"""The rows of a live sheet: each clause as spreadsheet formulas, from the trees that the evaluator runs.

A formula names a cell as «key». Each also carries its present result, for programs that do not recalculate.
"""

from collections.abc import Iterator
from dataclasses import dataclass, replace

from rulekit.evaluate.formulas import number, truth
from rulekit.evaluate.rating import Rating
from rulekit.evaluate.value import Value
from rulekit.formula.excel import NO_VALUE, excel_condition, excel_value
from rulekit.formula.reference import Reference
from rulekit.formula.symbols import plain_symbol_text
from rulekit.formula.text import readable_text
from rulekit.formula.tree import Binary, Name, Node
from rulekit.library.ruleset import BoundLimit, Branch, Definition
from rulekit.library.vocabulary import Scalar

STRICT = "«strict»"  # true where ranges are to be taken at their strict end
IMPOSSIBLE = "impossible"
UNMET = {"warn": "warning", "agree": "to be agreed", "refer": "refer", "reject": IMPOSSIBLE}
_NEWTON_STEPS = 16
_NUDGE = 1e-6  # for the slope, whose error slows the steps but does not move their limit
_SETTLED = 1e-10


@dataclass(frozen=True)
class Formula:
    text: str
    result: Scalar


@dataclass(frozen=True)
class LiveRow:
    """A row of a sheet of live calculations.

    «key» is its value's cell, and «key?» the cell that says whether it applies.
    """

    key: str
    title: str
    value: Formula | None = None
    applies: Formula | None = None
    text: str = ""
    unit: str = ""
    clause: str = ""
    evidence: str = ""
    depth: int = 0  # 1 for a case or a limit, 2 for a step towards a solution


def entry_cell(name: str) -> str:
    """Return the cell in which the user may type a value."""
    return f"«entry {name}»"


def _or_no_value(formula: str) -> str:
    return f'IFERROR({formula},"{NO_VALUE}")'


def _literal(value: Scalar | None) -> str:
    if isinstance(value, bool | float):
        return f"{str(value).upper()}()" if isinstance(value, bool) else repr(value).upper()
    return '"' + (value or NO_VALUE).replace('"', '""') + '"'


def _result(value: Value) -> Scalar:
    return NO_VALUE if value.stop or value.value is None else value.value


def input_row(rating: Rating, name: str) -> LiveRow:
    quantity, typed = rating.rule_set.vocabulary.entries[Reference.of(name).name], entry_cell(name)
    formula = f"IF(ISBLANK({typed}),{_literal(quantity.default_value)},{typed})"
    text = f"assumed to be {quantity.default} if left empty" if quantity.default else ""
    return LiveRow(
        name,
        quantity.title,
        Formula(formula, _result(rating.evaluation[name])),
        text=text,
        unit=quantity.unit,
    )


class ClauseRows:
    """One clause for one part."""

    def __init__(self, rating: Rating, definition: Definition, name: str, can_be_typed: bool) -> None:
        self.rule_set, self.definition, self.name = rating.rule_set, definition, name
        self.can_be_typed = can_be_typed
        self.part = Reference.of(name).part
        self.value = rating.evaluation[name]
        self.is_supplied = name in rating.evaluation.supplied
        self.find = rating.evaluation.lookup(self.part)
        self.own_cell = f"«{name} worked»"
        self.own_value = Value(name, self.value.value) if self.value.value is not None else self.value

    def cell(self, name: Name) -> str:
        parts = self.rule_set.vocabulary.parts
        if parts and name.target == parts.kind:
            return _literal(self.part)
        full = self.rule_set.resolve(name.target, self.part)
        if name.mode == "given":
            return f"NOT(ISBLANK({entry_cell(full)}))"
        if name.mode == "stated":
            return f"IF(ISBLANK({entry_cell(full)}),NA(),{entry_cell(full)})"
        return self.own_cell if full == self.name else f"«{full}»"

    def lookup(self, name: Name) -> Value:
        is_own = name.mode == "value" and self.rule_set.resolve(name.target, self.part) == self.name
        return self.own_value if is_own else self.find(name)

    def rows(self) -> list[LiveRow]:
        definition, branches = self.definition, self.definition.branches
        evidence = str(self.value.evidence) if self.value.value is not None and branches else ""
        head = LiveRow(
            self.name,
            definition.quantity.title,
            unit=definition.quantity.unit,
            clause=definition.entry.label,
            evidence=evidence,
        )
        is_plain = len(branches) == 1 and not (branches[0].when or branches[0].equation)
        if is_plain and not (definition.applies or definition.limits or self.can_be_typed):
            formula = Formula(_or_no_value(self.expression(branches[0])), _result(self.value))
            return [replace(head, value=formula, text=self.described(branches[0]))]
        gate = self.gate()
        if definition.role == "conditions":
            return [
                replace(head, applies=gate, text=self.scope()),
                *self.limits(f'«{self.name}?»="yes"', gate.result == "yes"),
            ]
        cases = list(self.cases(gate))
        own = [row for row in cases if row.depth == 1]
        first, last = own[0].key, own[-1].key
        chosen = _or_no_value(f'INDEX(«{first}»:«{last}»,MATCH("yes",«{first}?»:«{last}?»,0))')
        if definition.limits:
            result = NO_VALUE if self.is_supplied else _result(self.own_value)
            cases.append(
                LiveRow(f"{self.name} worked", "before its limits", Formula(chosen, result), depth=1)
            )
            cases += self.limits(f'{self.own_cell}<>"{NO_VALUE}"', result != NO_VALUE)
            binding = [
                f'«{self.name} limit {n}?»="met"'
                for n, limit in enumerate(definition.limits)
                if limit.limit.then == "refer"
            ]
            chosen = (
                f'IF(AND({",".join(binding)}),{self.own_cell},"{NO_VALUE}")' if binding else self.own_cell
            )
        if self.can_be_typed:
            chosen = f"IF(ISBLANK({entry_cell(self.name)}),{chosen},{entry_cell(self.name)})"
        return [
            replace(head, value=Formula(chosen, _result(self.value)), applies=gate, text=self.scope()),
            *cases,
        ]

    def scope(self) -> str:
        return f"only where {readable_text(self.definition.applies)}" if self.definition.applies else ""

    def gate(self) -> Formula:
        test = self.test(self.definition.applies)
        if not self.can_be_typed:
            return test
        return Formula(
            f'IF(ISBLANK({entry_cell(self.name)}),{test.text},"given")',
            "given" if self.is_supplied else test.result,
        )

    def test(self, condition: Node | None, yes: str = "yes", no: str = "no") -> Formula:
        if condition is None:
            return Formula(f'"{yes}"', yes)
        holds = truth(condition, self.lookup)
        text = f'IFERROR(IF({excel_condition(condition, self.cell)},"{yes}","{no}"),"unknown")'
        return Formula(text, "unknown" if holds.stop else yes if holds.result else no)

    def cases(self, gate: Formula) -> Iterator[LiveRow]:
        """Make the rows for the cases of a clause.

        A case is tried only if every case before it was tried and does not hold.
        """
        reached, is_reached = f'«{self.name}?»="yes"', gate.result == "yes"
        for place, branch in enumerate(self.definition.branches, 1):
            key, test = f"{self.name} case {place}", self.test(branch.when)
            applies = Formula(f'IF({reached},{test.text},"")', test.result if is_reached else "")
            is_used = applies.result == "yes"
            steps = list(self.steps(branch, key, is_used))
            expression = self.solution(steps) if steps else self.expression(branch)
            value = Formula(
                f'IF(«{key}?»="yes",{_or_no_value(expression)},"")',
                _result(self.own_value) if is_used else "",
            )
            title = (
                f"if {readable_text(branch.when)}"
                if branch.when
                else "otherwise"
                if place > 1
                else "by its formula"
            )
            yield LiveRow(
                key, title, value, applies, self.described(branch), evidence=str(branch.evidence), depth=1
            )
            yield from steps
            reached, is_reached = f'«{key}?»="no"', applies.result == "no"

    def expression(self, branch: Branch) -> str:
        if branch.value is None:
            return _literal(NO_VALUE)
        if self.definition.quantity.kind == "flag":
            return excel_condition(branch.value, self.cell)
        text = excel_value(branch.value, self.cell)
        if self.definition.role == "check" and isinstance(branch.value, Binary):
            demand, limit = (excel_value(side, self.cell) for side in (branch.value.left, branch.value.right))
            return f"IF(AND({demand}>=0,{limit}>0),{text},NA())"
        return f"IF({STRICT},{excel_value(branch.to, self.cell)},{text})" if branch.to else text

    def described(self, branch: Branch) -> str:
        if branch.value is None:
            return branch.refer
        if isinstance(branch.equation, Binary):
            return f"solves {readable_text(branch.equation.left)} = {readable_text(branch.equation.right)}"
        to = f" to {readable_text(branch.to)}" if branch.to else ""
        symbol = (
            "utilisation" if self.definition.role == "check" else plain_symbol_text(self.definition.symbol)
        )
        return f"{symbol} = {readable_text(branch.value)}{to}"

    def steps(self, branch: Branch, case: str, is_used: bool) -> Iterator[LiveRow]:
        """Make a row for each step of Newton's method."""
        if branch.equation is None or branch.value is None:
            return
        text, guess = excel_value(branch.value, self.cell), number(branch.value, self.lookup).result
        for step in range(_NEWTON_STEPS + 1):
            key = f"{case} step {step}"
            result = "" if not is_used else NO_VALUE if guess is None else guess
            formula = Formula(f'IF(«{case}?»="yes",{_or_no_value(text)},"")', result)
            yield LiveRow(key, f"Newton step {step}" if step else "first guess", formula, depth=2)
            here, nudged = (
                self.residual_text(branch.equation, at) for at in (f"«{key}»", f"(«{key}»+{_NUDGE:.0E})")
            )
            text = f"«{key}»-{here}*{_NUDGE:.0E}/({nudged}-{here})"
            guess = self.improved(branch.equation, guess) if is_used and guess is not None else None

    def residual_text(self, equation: Node, at: str) -> str:
        return f"({excel_value(equation, self.cell).replace(self.own_cell, at)})"

    def improved(self, equation: Node, guess: float) -> float | None:
        def residual(at: float) -> float | None:
            trial = Value(self.name, at)
            return number(
                equation, lambda name: trial if self.cell(name) == self.own_cell else self.find(name)
            ).result

        here, nudged = residual(guess), residual(guess + _NUDGE)
        return (
            None
            if here is None or nudged is None or here == nudged
            else guess - here * _NUDGE / (nudged - here)
        )

    def solution(self, steps: list[LiveRow]) -> str:
        before, last = (f"«{row.key}»" for row in steps[-2:])
        return f"IF(ABS({last}-{before})<={_SETTLED:.0E}*MAX(1,ABS({last})),{last},NA())"

    def limits(self, reached: str, is_reached: bool) -> list[LiveRow]:
        def row(place: int, bound: BoundLimit) -> LiveRow:
            test = self.test(bound.require, "met", UNMET[bound.limit.then])
            applies = Formula(f'IF({reached},{test.text},"")', test.result if is_reached else "")
            title = f"requires {readable_text(bound.require)}"
            return LiveRow(
                f"{self.name} limit {place}", title, None, applies, f"If not: {bound.limit.message}", depth=1
            )

        return [row(place, bound) for place, bound in enumerate(self.definition.limits)]
