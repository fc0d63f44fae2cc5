"""Writes the book's version of a clause as cases, ready for an amendment."""

from collections.abc import Mapping, Sequence

from rulekit.analysis.terms import Term
from rulekit.formula.text import source_text
from rulekit.formula.tree import Call, Name, Node, transform, walk
from rulekit.library.clause import Case, Equation
from rulekit.library.ruleset import Branch
from rulekit.review.book.matching.judging import Judge
from rulekit.review.book.matching.pairing import Side
from rulekit.review.book.maths.expressions import Unreadable
from rulekit.review.book.maths.limits import Limit
from rulekit.review.book.maths.statements import Statement
from rulekit.review.book.results import CaseResult, Result

_KEPT = {"when", "label", "value", "to", "table", "solve", "refer", "estimate", "favourable", "assumed"}


def book_cases(judge: Judge, results: Mapping[str, tuple[CaseResult, Statement | None]]) -> tuple[Case, ...]:
    """Return our clause with the book's formulas in it, or nothing if any part of them is in doubt."""
    try:
        if len(judge.side.definition.branches) == 1:
            return _whole_clause(judge, judge.branches[0], judge.statements)
        return _case_by_case(judge, results)
    except Unreadable:
        return ()


def _whole_clause(judge: Judge, branch: Branch, statements: Sequence[Statement]) -> tuple[Case, ...]:
    said = [judge.said(statement) for statement in statements]
    are_told_apart = all(condition.tree for condition in said[:-1]) and (len(said) == 1 or said[-1])
    if (
        not are_told_apart
        or any(c.is_unread for c in said)
        or any(judge.problem(s, branch) for s in statements)
    ):
        return ()
    whens = [judge.condition_tree(statement) for statement in statements]
    return tuple(
        _case(judge.side, statement, branch, source_text(when) if when else None)
        for statement, when in zip(statements, whens, strict=True)
    )


def _case_by_case(
    judge: Judge, results: Mapping[str, tuple[CaseResult, Statement | None]]
) -> tuple[Case, ...]:
    replacing = [statement for _, statement in results.values() if statement]
    if set(replacing) != set(judge.unpaired) or len(replacing) != len(judge.unpaired):
        return ()
    cases: dict[str, Case] = {}
    for branch in judge.side.definition.branches:
        result, statement = results.get(branch.key, (None, None))
        if statement and (branch.case.table or not judge.has_our_condition(statement, branch)):
            return ()
        if result and result.result not in (Result.AGREES, Result.DIFFERS):
            return ()
        if statement:
            cases[branch.key] = _case(judge.side, statement, branch, branch.case.when)
        else:
            # A case that was not set against the book keeps its evidence.
            kept = _KEPT if result else _KEPT | {"evidence", "reason"}
            own = branch.case.model_copy(update={"evidence": branch.evidence, "reason": branch.reason})
            cases[branch.case_number] = Case.model_construct(**{key: getattr(own, key) for key in kept})
    return tuple(cases.values())


def _case(side: Side, statement: Statement, branch: Branch, when: str | None) -> Case:
    if len(statement.values) != 1:
        raise Unreadable("is a chain")
    value = source_text(_limited(side, side.values(statement, branch)[0]))
    if branch.case.solve:
        return Case(
            when=when, solve=Equation(equation=f"{side.own.text} == {value}", start=branch.case.solve.start)
        )
    return Case(when=when, value=value)


def _limited(side: Side, value: Node) -> Node:
    """Write the limits that the book states beside a formula into it."""
    for limit in sorted(
        side.book_limits, key=lambda limit: (limit.subject == side.own, limit.function == "max")
    ):
        subject, used = side.term(limit.subject), {node for node in walk(value) if isinstance(node, Name)}

        def bounded(node: Node, limit: Limit = limit, subject: Term = subject) -> Node:
            return Call(limit.function, (node, limit.bound)) if side.term(node) is subject else node

        if limit.subject == side.own:
            value = Call(limit.function, (value, limit.bound))
        elif subject.variables <= side.term(value).variables and used:
            before, value = value, transform(value, bounded)
            if value == before:
                raise Unreadable("has a limit on a part that it does not show as one")
    return value
