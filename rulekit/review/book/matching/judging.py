"""Decides, branch by branch, whether the statements of a book are one of our clauses."""

from collections.abc import Iterator
from dataclasses import replace
from functools import cached_property
from itertools import islice

from rulekit.analysis import terms as t
from rulekit.analysis.terms import FALSE, TRUE, Term
from rulekit.formula.reference import Reference
from rulekit.formula.text import source_text
from rulekit.formula.tree import Binary, Comparison, Node, Word, names, walk
from rulekit.library.evidence import Evidence
from rulekit.library.ruleset import Branch
from rulekit.review.book.matching.pairing import Side, forms_of, limit_text
from rulekit.review.book.maths.expressions import Unreadable
from rulekit.review.book.maths.joining import unit_key
from rulekit.review.book.maths.phrases import Condition
from rulekit.review.book.maths.statements import Statement
from rulekit.review.book.results import CaseResult, DifferingValues, Result


def is_claimed(branch: Branch) -> bool:
    """Return whether a branch is meant to be the book's own formula."""
    if branch.evidence == Evidence.LOST:
        return True
    is_default = bool(branch.case.assumed and branch.when) and any(
        name.mode == "given" for tree in branch.trees for name in names(tree)
    )
    return branch.value is not None and branch.evidence != Evidence.DELEGATED and not is_default


def _has_bounds(side: Side) -> bool:
    whens = (other.when for other in side.definition.branches if other.when)
    return any(side.setting.names.quantity(name).is_numeric for when in whens for name in names(when))


class Judge:
    """Judges one clause for one part."""

    def __init__(self, side: Side) -> None:
        self.side, self._prover = side, side.setting.prover
        branches = side.definition.branches
        claimed = [b for b in branches if is_claimed(b)] or [b for b in branches if b.value]
        self.branches = [branch for branch in claimed if self._regions[branch.key] is not FALSE]

    @cached_property
    def _stands_for(self) -> Term | None:
        phrase = self.side.setting.names.wording.stands_for.get(self.side.definition.name, "")
        return next(map(self.side.term, self.side.setting.names.meanings(phrase)), None)

    @cached_property
    def _regions(self) -> dict[str, Term]:
        side, definition = self.side, self.side.definition
        bounds = (bound.require for bound in definition.limits if bound.limit.then == "refer")
        valid = (tree for tree in bounds if all(name.target != definition.name for name in names(tree)))
        left = [*map(side.term, (definition.applies, *valid)), self._stands_for or TRUE]
        regions = {}
        for branch in definition.branches:
            regions[branch.key] = t.joined("and", (*left, side.term(branch.when)))
            left.append(t.negation(side.term(branch.when)))
        return regions

    def said(self, statement: Statement) -> Condition:
        """Return the conditions around a statement that bear on our clause."""
        side, above = self.side, statement.above
        if len(side.definition.branches) > 1 or self._stands_for:
            return statement.beside & above
        if side.siblings:
            return statement.beside
        if len(side.statements) > 1 and (statement.beside or len({s.values for s in side.statements}) > 1):
            return statement.beside & replace(above, is_unread=False)
        if statement.is_headed:
            return statement.beside & above
        # A sentence above a lone formula says what it is for; a range in symbols limits it.
        tests = [node for node in walk(above.tree) if isinstance(node, Comparison)] if above.tree else []
        is_range = tests and all(name.text != statement.symbol for test in tests for name in names(test))
        return statement.beside & Condition(above.tree if is_range and statement.is_first_below else None)

    def condition_tree(self, statement: Statement) -> Node | None:
        tree = self.said(statement).tree
        return tree and self.side.translator().translated(tree)

    @cached_property
    def _conditions(self) -> dict[Statement, Term | None]:
        """Each statement's condition; none where it could not be read in full."""
        found: dict[Statement, Term | None] = {}
        for statement in self._relevant:
            try:
                term = self.side.term(self.condition_tree(statement))
                found[statement] = None if self.said(statement).is_unread else term
            except Unreadable:
                found[statement] = None
        stated = [term for statement, term in found.items() if not self.said(statement).is_otherwise]
        for statement, own in found.items():
            if own and self.said(statement).is_otherwise:
                rest = (t.negation(term) for term in stated if term)
                found[statement] = None if None in stated else t.joined("and", (own, *rest))
        return found

    @cached_property
    def _relevant(self) -> list[Statement]:
        """The statements that are not a sibling's."""
        side = self.side
        return [
            statement
            for statement in side.statements
            if self._paired(statement)
            or not any(other.any_pair(statement) for other in side.siblings.values())
        ]

    @cached_property
    def statements(self) -> list[Statement]:
        """The statements that can hold for this part, and for the case that our clause stands for."""
        scope = self._stands_for or TRUE
        return [
            s for s, term in self._conditions.items() if not (term and self._prover.excludes(scope, term))
        ]

    def _paired(self, statement: Statement) -> list[Branch]:
        return [branch for branch in self.side.definition.branches if self.side.pair(statement, branch)]

    @cached_property
    def unpaired(self) -> list[Statement]:
        return [statement for statement in self.statements if not self._paired(statement)]

    def partners(self, branch: Branch) -> list[Statement]:
        return [statement for statement in self.statements if self.side.pair(statement, branch)]

    @property
    def written_out(self) -> set[str]:
        """The quantities whose clauses the proofs wrote out."""
        pairs = (
            self.side.pair(statement, branch) for statement in self.statements for branch in self.branches
        )
        return {name for pair in pairs if pair for name in pair.written_out}

    def has_our_condition(self, statement: Statement, branch: Branch) -> bool:
        """Return whether a statement covers a branch of ours and no other."""
        condition = self._conditions[statement] and self._standing(statement)
        others = (self._regions[other.key] for other in self.branches if other is not branch)
        return (
            condition is not None
            and self._prover.implies(self._regions[branch.key], condition)
            and all(self._prover.excludes(region, condition) for region in others)
        )

    def stands_alone(self, branch: Branch) -> bool:
        """Return whether a branch that agrees does so whatever the rest of the clause turns out to be."""
        region, prover = self._regions[branch.key], self._prover
        open_branches = [other for other in self.branches if not self.partners(other)]
        for statement in self.unpaired:
            if not (self._conditions[statement] and prover.excludes(region, self._standing(statement))):
                return False
        for statement in self.partners(branch):
            others = (other for other in self.branches if other not in self._paired(statement))
            if self._conditions[statement] is TRUE:  # a bound of ours may stand in the part that was not read
                if len(open_branches) != len(self.branches) - 1 or _has_bounds(self.side):
                    return False
            elif self._has_symbols(statement) and not all(
                prover.excludes(self._regions[other.key], self._standing(statement)) for other in others
            ):
                return False
        return True

    def results(self) -> Iterator[tuple[CaseResult, Statement | None]]:
        """Yield the result of each branch, with the statement that should replace it if it differs."""
        for branch in self.branches:
            if branch.value is None:
                yield self._lost(branch)
            elif difference := self._difference(branch):
                yield difference
            else:
                yield self._agreement(branch), None

    def _result(self, branch: Branch, result: Result, reason: str, *found: Statement) -> CaseResult:
        formula = condition = ""
        try:
            formula = source_text(self.side.values(found[0], branch)[0]) if found else ""
            condition = source_text(tree) if found and (tree := self.condition_tree(found[0])) else ""
        except Unreadable:
            pass
        places = tuple(dict.fromkeys(statement.place for statement in found))
        return CaseResult(branch.key, result, reason, bool(self.partners(branch)), formula, condition, places)

    def problem(self, statement: Statement, branch: Branch) -> str:
        """Return why a statement cannot be set against a branch, if it cannot."""
        try:
            values = self.side.values(statement, branch)
        except Unreadable as error:
            return f"The book's formula {error}."
        ours, name = unit_key(self.side.definition.quantity.unit), self.side.definition.name
        if (
            statement.unit
            and statement.unit != ours
            and (ours or not self.side.setting.names.rule_set.is_private(name))
        ):
            return f"The book gives the value in {statement.unit}, which is not our unit."
        rule_set = self.side.setting.names.rule_set
        used = rule_set.upstream(*(Reference.of(n.target).name for value in values[:1] for n in names(value)))
        if name in used and not branch.equation:
            return f"The book's formula uses a quantity that rulekit works out from {name}."
        return ""

    def _lost(self, branch: Branch) -> tuple[CaseResult, Statement | None]:
        problems = [self.problem(statement, branch) for statement in self.statements]
        if not problems or any(problems):
            reason = next(filter(None, problems), "No formula was read for this case.")
            return self._result(branch, Result.BY_EYE, reason, *self.statements), None
        reason = "The book gives the formula that is missing from our copy."
        return self._result(branch, Result.DIFFERS, reason, *self.statements), self.statements[0]

    def _difference(self, branch: Branch) -> tuple[CaseResult, Statement] | None:
        side, has_partner = self.side, bool(self.partners(branch))
        if side.is_composite(branch):
            return None
        alone = [
            other for other in self.branches if not self.partners(other) and not side.is_composite(other)
        ]
        for statement in self.statements:
            if side.pair(statement, branch) or self.problem(statement, branch) or len(statement.values) > 1:
                continue
            condition = self._conditions[statement]
            is_only_match = alone == [branch] and self.unpaired == [statement]
            # Without a condition in symbols, only the formulas themselves show which case is meant.
            is_located = condition is not None and self._has_symbols(statement) and self._is_whole(statement)
            if side.siblings and has_partner and statement in self.unpaired:
                continue
            is_told = condition not in (None, TRUE) and not has_partner and statement in self.unpaired
            if not (is_only_match or is_located or is_told):
                continue
            if witness := self._witness(statement, branch, self._standing(statement)):
                is_formula = statement in self.unpaired
                reason = (
                    "The book's formula differs from ours." if is_formula else "The book's condition differs."
                )
                result = self._result(branch, Result.DIFFERS, reason, statement)
                return replace(result, witness=witness, is_formula_proved=False), statement
        return None

    def _has_symbols(self, statement: Statement) -> bool:
        tree = self.said(statement).tree
        return tree is not None and any(isinstance(node, Comparison) for node in walk(tree))

    def _is_whole(self, statement: Statement) -> bool:
        """Return whether a statement's condition tests all that our case for it does."""
        if self._conditions[statement] is None or not (tree := self.condition_tree(statement)):
            return False
        whens = (branch.when for branch in self._paired(statement) or self.branches if branch.when)
        tested = (name for when in whens for name in names(when) if name.mode == "value")
        in_words = {name.target for name in tested if not self.side.setting.names.quantity(name).is_numeric}
        return in_words <= {name.target for name in names(tree)}

    def _witness(self, statement: Statement, branch: Branch, condition: Term) -> DifferingValues | None:
        side, region = self.side, self._regions[branch.key]
        assert branch.value is not None
        value = side.values(statement, branch)[0]
        if branch.equation:
            residuals = side.term(branch.equation), side.term(Binary("-", side.own, value))
            return self._prover.witness(*residuals, region, condition)
        # At the witness no limit of ours is in play, as the book may state it in words.
        free = [
            t.compared(
                side.term(limit.subject), "<" if limit.function == "min" else ">", side.term(limit.bound)
            )
            for form in islice(forms_of(branch.value), 32)
            if len(form.limits) == 1
            for limit, _ in form.limits
            if not names(limit.bound)
        ]
        where = t.joined("and", (region, *free))
        return self._prover.witness(side.term(branch.value), side.term(value), where, condition)

    def _standing(self, statement: Statement) -> Term:
        """Return where a statement holds, less the exceptions that later statements make in words."""
        later = self.statements[self.statements.index(statement) + 1 :]
        worded = (other for other in later if self._is_worded(other) and other.values != statement.values)
        exceptions = (t.negation(term) for other in worded if (term := self._conditions[other]))
        own = self._conditions[statement] or TRUE
        standing = t.joined("and", (own, *exceptions))
        return own if self._prover.excludes(TRUE, standing) else standing

    def _is_worded(self, statement: Statement) -> bool:
        return isinstance(self.said(statement).tree, Word)

    def _agreement(self, branch: Branch) -> CaseResult:
        partners = self.partners(branch)
        if not partners:
            problems = (self.problem(statement, branch) for statement in self.unpaired)
            unproved = "The book's formula was neither proved equal to ours nor shown to differ."
            reason = next(
                filter(None, problems), unproved if self.unpaired else "No formula was read for this case."
            )
            return self._result(branch, Result.BY_EYE, reason, *self.unpaired)
        region = self._regions[branch.key]
        partners.sort(key=lambda s: self._prover.excludes(region, self._conditions[s] or TRUE))
        if doubt := self._doubt(branch, partners):
            return self._result(branch, Result.BY_EYE, f"The formula is proved equal. {doubt}", *partners)
        return self._result(branch, Result.AGREES, "Proved equal.", *partners)

    def _doubt(self, branch: Branch, partners: list[Statement]) -> str:
        side, region, prover = self.side, self._regions[branch.key], self._prover
        if branch.to:
            return f"Our case is a range up to {source_text(branch.to)}, which was not found."
        for statement in partners:
            pair = side.pair(statement, branch)
            if pair and pair.missing:
                limits = ", ".join(map(limit_text, pair.missing))
                return f"A limit of ours was not found beside it: {limits}."
            if statement.unit and (problem := self.problem(statement, branch)):
                return problem
        covered = t.joined("or", filter(None, (self._conditions[statement] for statement in partners)))
        if not prover.implies(region, covered):
            return "Its condition in the book was not shown to cover our case."
        for other in self.statements:
            if (
                other not in partners
                and self._paired(other)
                and not prover.excludes(region, self._standing(other))
            ):
                return "The book's condition for another formula was not shown to exclude our case."
        gaps = t.joined("and", (t.negation(side.term(other.when)) for other in self._valued))
        exact = (
            s for s in partners if self._has_symbols(s) and self._is_whole(s) and self._paired(s) == [branch]
        )
        if len(self._valued) > 1 and not all(prover.excludes(gaps, self._standing(s)) for s in exact):
            return "The book applies it where our clause gives no value."
        return ""

    @property
    def _valued(self) -> list[Branch]:
        return [branch for branch in self.side.definition.branches if branch.value]
