"""Writes out a new formula that builds on the value that its clause gives at present."""

import re
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any

from rulekit.files.errors import InputError
from rulekit.formula.tree import FormulaError
from rulekit.library.amendment.entries import name_of
from rulekit.library.amendment.exclusion import exclude_each_other
from rulekit.library.binding import target_of
from rulekit.library.clause import Case, Estimate, Limit, Reading, Table
from rulekit.library.source import Entry
from rulekit.library.tables import table_spans
from rulekit.library.vocabulary import Vocabulary

_NO_VALUE = "The rule gives no value for this case."


class BuiltOnCase(Case):
    """One of the cases into which a formula on the present value is written out."""

    origin: str  # the same for all the cases of one new case


@dataclass(frozen=True)
class PresentValue:
    """Puts each present case of a clause in place of the clause's own name in a new formula."""

    entry: Entry
    vocabulary: Vocabulary

    @cached_property
    def _own_name(self) -> re.Pattern[str]:
        name, notation = name_of(self.entry), self.entry.manifest.notation
        symbols = "|".join(
            re.escape(symbol) for symbol in (name, *notation) if target_of(symbol, notation) == name
        )
        return re.compile(rf"(?<![\w.])(?<!given\()(?<!stated\()(?:{symbols})(?![\w.])")

    def is_used_by(self, *cases: Case) -> bool:
        return any(text and self._own_name.search(text) for case in cases for text in (case.value, case.to))

    def written_out(
        self, new: Sequence[Case], present: Sequence[Case], provenance: Callable[[Case], dict[str, Any]]
    ) -> tuple[Case, ...]:
        """Return the new cases. One that builds on the present value becomes a case for each present one."""
        result: list[Case] = []
        for case in new:
            if not self.is_used_by(case):
                result.append(case)
                continue
            met = [old for old in present if not self._excludes(case, old)] or present
            built = (
                each.model_copy(update=provenance(old)) for old in met for each in self.built_on(case, old)
            )
            result += (
                BuiltOnCase.model_construct(None, **dict(each) | {"origin": f"{case.when}: {case.value}"})
                for each in built
            )
            if case.when and present[-1].when:  # a later case must not take what has no value at present
                result.append(Case(when=case.when, refer=_NO_VALUE, exception=True))
        return tuple(result)

    def built_on(self, new: Case, old: Case) -> Iterator[Case]:
        """Yield what a new case makes of one present case, where the conditions of both hold."""
        formula = new.value or ""
        if old.solve:
            problem = f"'{self.entry.clause.defines}' comes from an equation, so no formula can build on it"
            raise InputError(
                problem, fix="Change the clauses that use it, or write the new equation with 'solve'"
            )
        if old.table and (new.to or not self._keeps_table(formula, old.table)):
            for condition, value in _spans(old.table):
                span = {"table": None, "when": _both(old.when, condition), "value": value}
                yield from self.built_on(new, old.model_copy(update=span))
            return
        update: dict[str, Any] = {
            "when": _both(new.when, old.when),
            "exception": new.exception or old.exception,
            "readings": {name: self._reading(new, reading) for name, reading in old.readings.items()},
            **self._substitutes(formula, old),
        }
        if old.table:
            rows = {key: self.put(formula, value) for key, value in old.table.rows.items()}
            update["table"] = old.table.model_copy(update={"rows": rows})
        elif old.value is not None:
            update["value"] = self.put(formula, old.value)
            update["to"] = self.put(new.to or formula, old.to or old.value) if new.to or old.to else None
        yield old.model_copy(update=update)

    def limit(self, formula: str, limit: Limit) -> Limit:
        """Return a limit whose estimate follows a new formula for every case."""
        is_own = any(
            text and self._own_name.search(text)
            for text in (limit.favourable, limit.estimate and limit.estimate.value)
        )
        return limit if is_own else limit.model_copy(update=self._substitutes(formula, limit))

    def put(self, formula: str, present: str) -> str:
        if self._own_name.fullmatch(formula.strip()):
            return present
        bracketed = present if re.fullmatch(r"[\w.]+", present) else f"({present})"
        return self._own_name.sub(lambda _: bracketed, formula)

    def _excludes(self, new: Case, old: Case) -> bool:
        if not (new.when and old.when) or any(reading.when for reading in old.readings.values()):
            return False
        return exclude_each_other(new.when, old.when, self.entry.manifest.notation, self.vocabulary)

    def _substitutes(self, formula: str, referral: Case | Limit) -> dict[str, Any]:
        update: dict[str, Any] = {}
        if referral.favourable is not None:
            update["favourable"] = self.put(formula, referral.favourable)
        if (estimate := referral.estimate) and estimate.value is not None:
            basis = f"{estimate.basis.strip().removesuffix('.')}, then changed to {formula}"
            update["estimate"] = Estimate(value=self.put(formula, estimate.value), basis=basis)
        return update

    def _reading(self, new: Case, reading: Reading) -> Reading:
        formula = reading.formula and self.put(new.value or "", reading.formula)
        return reading.model_copy(
            update={"formula": formula, "when": reading.when and _both(new.when, reading.when)}
        )

    def _keeps_table(self, formula: str, table: Table) -> bool:
        """Tell whether changing the rows gives the same as changing each value between them."""
        shape = self._own_name.sub("@", formula).replace(" ", "")
        return table.between == "none" or bool(re.fullmatch(r"([0-9.]+\*)?@([*/][0-9.]+)?", shape))


def _spans(table: Table) -> list[tuple[str, str]]:
    try:
        return list(table_spans(table))
    except FormulaError as error:
        raise InputError(error.problem, fix=error.fix) from None


def _both(first: str | None, second: str | None) -> str | None:
    conditions = [condition for condition in (first, second) if condition]
    if len(conditions) < 2:
        return next(iter(conditions), None)
    return " and ".join(f"({text})" if re.search(r"\bor\b", text) else text for text in conditions)
