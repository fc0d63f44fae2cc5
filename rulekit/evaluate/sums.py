"""Works out `sum` and `highest` over the load cases of one design, and solves equations that hold them."""

import math
from collections.abc import Sequence
from dataclasses import replace
from typing import Protocol

from rulekit.evaluate.formulas import NO_REAL_VALUE, NO_SOLUTION, Lookup, Worked, number
from rulekit.evaluate.value import Status, Stop, Value, combined
from rulekit.formula.reference import Reference
from rulekit.formula.tree import Aggregate, Binary, Name
from rulekit.library.evidence import weakest
from rulekit.library.ruleset import Branch
from rulekit.model.compiler import compiled
from rulekit.model.roots import positive_root

_HUGE = 1e300  # stands for a term that overflows, far from any solution


class Evaluator(Protocol):
    course: int

    def lookup(self, part: str) -> Lookup: ...

    def load_cases(self) -> Sequence["Evaluator"] | Stop: ...


class _Terms:
    """The operands of one term in every load case. That of the `unknown` is left open."""

    def __init__(self, node: Aggregate, part: str, design: Evaluator, unknown: str = "") -> None:
        self.node, self._formula = node, compiled(node.term)
        self._count, cases = design.lookup(part)(Name(node.target, target=node.target)), design.load_cases()
        self._cases = () if isinstance(cases, Stop) else cases
        known = [name for name in self._formula.arguments if name.target != unknown]
        self._place = next((at for at, name in enumerate(self._formula.arguments) if name not in known), None)
        self._operands = [tuple(map(case.lookup(part), known)) for case in self._cases]
        self._numbers = [[value.value for value in operands] for operands in self._operands]
        self._stopped = [
            at for at, operands in enumerate(self._operands) if any(value.stop for value in operands)
        ]
        self.stop = cases if isinstance(cases, Stop) else self._stop()

    def _stop(self) -> Stop | None:
        stops = {
            value.stop: value for at in reversed(self._stopped) for value in self._operands[at] if value.stop
        }
        if not stops:
            return None
        stop = combined(reversed(stops))
        is_local = stop.status == Status.REFER and len(self._stopped) < len(self._cases)
        if is_local and "load case" not in stop.reason:
            return replace(stop, reason=f"In load case {stops[stop].load_case}: {stop.reason}")
        return stop

    def terms(self, guess: float) -> list[float]:
        function, place, found = self._formula.code.on_floats, self._place, []
        for numbers in self._numbers:
            try:
                found.append(
                    function(*(numbers if place is None else [*numbers[:place], guess, *numbers[place:]]))
                )
            except OverflowError:
                found.append(_HUGE)
            except (ArithmeticError, ValueError):
                found.append(math.nan)
        return found

    def total(self, terms: Sequence[float]) -> float:
        whole = sum(terms)
        return whole if self.node.mode == "sum" or math.isnan(whole) else max(terms)

    def value(self, guess: float = math.nan) -> Value:
        """Return the result. Its trace holds the leading case of each course through the rules."""
        terms = [] if self.stop else self.terms(guess)
        total = self.total(terms) if terms else math.nan
        stop = self.stop or (None if abs(total) < _HUGE else NO_REAL_VALUE)
        by_course: dict[int, int] = {}
        for at in sorted(range(len(terms)), key=lambda at: -terms[at]) or (
            *self._stopped,
            *range(len(self._cases)),
        ):
            by_course.setdefault(self._cases[at].course, at)
        used = (
            self._count,
            *dict.fromkeys(value for at in by_course.values() for value in self._operands[at]),
        )
        evidence = weakest(value.evidence for value in used)
        return Value(self.node.text, None if stop else total, evidence, stop, inputs=used, terms=tuple(terms))


def aggregated(node: Aggregate, part: str, design: Evaluator) -> Value:
    return _Terms(node, part, design).value()


def solution_over_cases(branch: Branch, name: str, scale: float, design: Evaluator) -> Worked:
    """Solve an equation with sums for a positive unknown. Each load case is worked out only once."""
    assert isinstance(branch.equation, Binary) and branch.value is not None
    part, unknown, _ = Reference.of(name)
    lookup, sides = design.lookup(part), (compiled(branch.equation.left), compiled(branch.equation.right))
    operands = dict.fromkeys(operand for side in sides for operand in side.arguments)
    sums: dict[Name, _Terms] = {
        node: _Terms(node, part, design, unknown) for node in operands if isinstance(node, Aggregate)
    }
    known = {node: lookup(node) for node in operands if node not in sums and node.target != unknown}
    start = number(branch.value, lookup)
    found = (start.stop, *(value.stop for value in known.values()), *(terms.stop for terms in sums.values()))
    stops = [stop for stop in found if stop]
    is_real = True

    def excess(guess: float) -> float:
        nonlocal is_real
        at = {node: value.number or 0.0 for node, value in known.items()}
        at |= {node: terms.total(terms.terms(guess)) for node, terms in sums.items()}
        left, right = (side(*(at.get(node, guess) for node in side.arguments)) for side in sides)
        is_real = is_real and not math.isnan(left - right)
        if left > 0 and right > 0:  # a sum of high powers is nearly straight on this scale
            return math.log(left) - math.log(right)
        return 0.0 if left == right else math.copysign(math.inf, left - right)

    root = math.nan if stops or start.result is None else positive_root(excess, start.result)
    used = (*start.used, *known.values(), *(terms.value(root) for terms in sums.values()))
    if stops or math.isnan(root) or not is_real:
        return Worked(None, used, combined(stops) if stops else NO_SOLUTION)
    return Worked(root * scale, used)
