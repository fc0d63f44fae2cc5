"""Turns one clause into a Definition, with one more for each of its other readings."""

from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from dataclasses import replace
from functools import partial

from rulekit.files.yaml_file import Key
from rulekit.formula.parser import parse
from rulekit.formula.tree import Binary, Comparison, FormulaError, Logic, Name, Node, Option
from rulekit.library.binding import Binder
from rulekit.library.clause import AS_PRINTED, Case, Clause, Limit, Reading
from rulekit.library.evidence import Evidence
from rulekit.library.ruleset import BoundLimit, Branch, Definition, Purpose, Substitute
from rulekit.library.source import Entry
from rulekit.library.tables import table_spans
from rulekit.library.vocabulary import Quantity

RECALLED = "Model-recalled, unverified."


@contextmanager
def located(entry: Entry, at: Key) -> Iterator[None]:
    """Give a formula's fault its file, line and clause."""
    try:
        yield
    except FormulaError as error:
        raise entry.error(error.problem, error.fix, at) from None


def cases_by_reading(clause: Clause) -> dict[str, list[tuple[Key, Case]]]:
    """Return the cases of the default reading ("") and of each other, with where each is written."""
    body = "formula" if clause.formula is not None else "table" if clause.table else "solve"
    default: list[tuple[Key, Case]] = [
        (("cases", index) if clause.cases else (body,), case) for index, case in enumerate(clause.all_cases)
    ]
    result = {"": default}
    for name, reading in clause.readings.items():
        cases = reading.cases or (Case.model_construct(value=reading.formula, when=reading.when),)
        result[name] = [(("readings", name), _reread(case, name, reading)) for case in cases]
    for name in dict.fromkeys(name for _, case in default for name in case.readings):
        result[name] = [
            ((*at, "readings", name), _changed(case, name)) if name in case.readings else (at, case)
            for at, case in default
        ]
    return result


def _changed(case: Case, name: str) -> Case:
    reading = case.readings[name]
    changes: dict[str, object] = {"evidence": None, "reason": "", "when": reading.when or case.when}
    if reading.formula is not None:
        changes |= dict.fromkeys(("to", "table", "solve", "refer", "estimate", "favourable"))
        changes["value"] = reading.formula
    return _reread(case.model_copy(update=changes), name, reading)


def _reread(case: Case, name: str, reading: Reading) -> Case:
    evidence = reading.evidence or (Evidence.PRINTED if name == AS_PRINTED else Evidence.RECONSTRUCTED)
    reason = " ".join(filter(None, (RECALLED if reading.recalled else "", case.reason or reading.reason)))
    return case.model_copy(
        update={
            "evidence": case.evidence or evidence,
            "reason": reason,
            "source": reading.source or case.source,
        }
    )


def define(entry: Entry, name: str, quantity: Quantity, binder: Binder, *, is_input: bool) -> Definition:
    clause = entry.clause
    written = clause.defines or name
    with located(entry, ("applies",)):
        applies = None if clause.applies is None else binder.condition(clause.applies)
    definition = Definition(
        name=name,
        role="quantity" if clause.defines else "check" if clause.check else "conditions",
        entry=entry,
        quantity=quantity,
        symbol=clause.symbol or (quantity.symbol if written == name else "") or written,
        limits=tuple(_limits(entry, quantity, binder)),
        applies=applies,
        needs=_names(entry, binder, clause.needs, ("needs",)),
        in_each_case=tuple(
            zip(
                _names(entry, binder, tuple(clause.in_each_case), ("in_each_case",)),
                _names(entry, binder, tuple(clause.in_each_case.values()), ("in_each_case",)),
                strict=True,
            )
        ),
        input_limits=tuple(_input_limits(clause, quantity, binder)) if is_input else (),
    )
    if clause.in_each_case and quantity.each:
        problem = "load cases are for the whole design, but this clause has a value for each part"
        raise entry.error(problem, "Name the part of each such value", ("in_each_case",))
    if clause.check:
        return replace(definition, branches=(_check_branch(entry, binder),))
    variants: Mapping[str, Definition] = {
        reading: replace(
            definition, reading=reading, branches=tuple(_branches(entry, cases, quantity, binder))
        )
        for reading, cases in cases_by_reading(clause).items()
    }
    return replace(variants[""], readings={name: other for name, other in variants.items() if name})


def _names(entry: Entry, binder: Binder, written: tuple[str, ...], at: Key) -> tuple[Name, ...]:
    with located(entry, at):
        return tuple(binder.name(Name(text)) for text in written)


def _limits(entry: Entry, quantity: Quantity, binder: Binder) -> Iterator[BoundLimit]:
    for index, limit in enumerate(entry.clause.limits):
        with located(entry, ("limits", index, "require")):
            require = binder.condition(limit.require)
        see = _names(entry, binder, limit.see, ("limits", index, "see"))
        yield BoundLimit(require, see, limit, _substitutes(entry, ("limits", index), limit, quantity, binder))


def _input_limits(clause: Clause, quantity: Quantity, binder: Binder) -> Iterator[BoundLimit]:
    """Yield the vocabulary's bounds and usual range of an input, as limits on the clause that derives it."""
    if not quantity.is_numeric or (clause.formula and isinstance(parse(clause.formula), Name)):
        return  # a copy of another value has been checked as that value
    subject, name = f"{quantity.title} is worked out from other inputs", clause.defines
    mend = "Check the inputs that it follows from."
    bounds = {
        ("above", ">"): quantity.above,
        ("at least", ">="): quantity.at_least,
        ("below", "<"): quantity.below,
        ("at most", "<="): quantity.at_most,
    }
    stated = [(words, sign, bound) for (words, sign), bound in bounds.items() if bound is not None]
    limits = []
    if stated:
        require = " and ".join(f"{name} {sign} {bound:.10g}" for _, sign, bound in stated)
        possible = " and ".join(f"{words} {bound:g}" for words, _, bound in stated)
        message = f"{subject}, and must be {possible}. {mend}"
        limits.append(Limit(require=require, then="reject", message=message, see=(name,)))
    if quantity.range:
        low, high = quantity.range
        usual = f"{low:g} to {high:g} {quantity.unit}".strip()
        message = f"{subject}, and is outside the usual {usual}. {mend}"
        limits.append(Limit(require=f"{low:.10g} <= {name} <= {high:.10g}", then="warn", message=message))
    for limit in limits:
        yield BoundLimit(
            binder.condition(limit.require), tuple(map(binder.name, map(Name, limit.see))), limit
        )


def _substitutes(
    entry: Entry, at: Key, referral: Case | Limit, quantity: Quantity, binder: Binder
) -> dict[Purpose, Substitute]:
    formula = binder.condition if quantity.kind == "flag" else binder.number
    found: dict[Purpose, Substitute] = {}
    if estimate := referral.estimate:
        with located(entry, (*at, "estimate")):
            value = None if estimate.value is None else formula(estimate.value)
        found["estimate"] = Substitute(value, estimate.basis.strip().removesuffix("."))
    if referral.favourable is not None:
        with located(entry, (*at, "favourable")):
            basis = f"the most favourable value of {entry.clause.defines or entry.clause.check}"
            found["favourable"] = Substitute(formula(referral.favourable), basis)
    return found


def _check_branch(entry: Entry, binder: Binder) -> Branch:
    clause = entry.clause
    with located(entry, ("demand",)):
        demand = binder.number(clause.demand or "")
    with located(entry, ("limit",)):
        value = Binary("/", demand, binder.number(clause.limit or ""))
    evidence = clause.evidence or entry.manifest.evidence
    return Branch(
        "1", None, evidence, Case.model_construct(), value, reason=clause.reason, source=clause.source
    )


def _branches(
    entry: Entry, cases: list[tuple[Key, Case]], quantity: Quantity, binder: Binder
) -> Iterator[Branch]:
    clause = entry.clause
    formula = binder.condition if quantity.kind == "flag" else binder.number
    if quantity.choices:
        formula = partial(_option, quantity.choices)
    for number, (at, case) in enumerate(cases, start=1):
        with located(entry, (*at, "when")):
            when = None if case.when is None else binder.condition(case.when)
        evidence = case.evidence or clause.evidence or entry.manifest.evidence
        reason = case.reason or ("" if case.evidence else clause.reason)
        branch = Branch(str(number), when, evidence, case, reason=reason, source=case.source or clause.source)
        with located(entry, (*at, "value")):
            if case.table:
                for row, (condition, value) in enumerate(table_spans(case.table), start=1):
                    span = _both(when, binder.condition(condition))
                    yield replace(branch, key=f"{number}.{row}", when=span, value=binder.number(value))
            elif case.solve:
                residual = _residual(case.solve.equation, binder)
                yield replace(branch, value=binder.number(case.solve.start), equation=residual)
            elif case.value is not None:
                yield replace(
                    branch, value=formula(case.value), to=None if case.to is None else binder.number(case.to)
                )
            else:
                mend = f"Enter {clause.defines} from the book under 'given', or its formula in an amendment."
                lost = " ".join(filter(None, ("The formula is lost.", reason, mend)))
                substitutes = _substitutes(entry, at, case, quantity, binder)
                yield replace(branch, refer=case.refer or lost, substitutes=substitutes)


def _option(choices: tuple[str, ...], text: str) -> Node:
    if text not in choices:
        raise FormulaError(f"'{text}' is not one of the choices", f"Use one of {', '.join(choices)}")
    return Option(str(choices.index(text)), text)


def _both(first: Node | None, second: Node) -> Node:
    return second if first is None else Logic("and", (first, second))


def _residual(equation: str, binder: Binder) -> Node:
    tree = binder.condition(equation) if isinstance(parse(equation), Comparison) else None
    if not (isinstance(tree, Comparison) and tree.operators == ("==",)):
        raise FormulaError("an equation needs two sides", "Join them with ==")
    return Binary("-", *tree.operands)
