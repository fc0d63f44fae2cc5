"""Which clauses differ between two states of one document, paired by their ids."""

from dataclasses import dataclass
from typing import Literal

from rulekit.formula.text import canonical_text
from rulekit.library.amendment.entries import is_basis, name_of
from rulekit.library.amendment.fingerprints import definition_of, words_of
from rulekit.library.ruleset import Definition, RuleSet
from rulekit.library.source import Entry

Aspect = Literal["added", "deleted", "mathematics", "evidence", "number", "wording", "citations"]


@dataclass(frozen=True)
class ClauseChange:
    old: Entry | None
    new: Entry | None
    old_definition: Definition | None
    new_definition: Definition | None

    @property
    def entry(self) -> Entry:
        entry = self.new or self.old
        assert entry is not None
        return entry

    @property
    def name(self) -> str:
        return name_of(self.entry)

    @property
    def is_a_standards(self) -> bool:
        """Whether it is a standard's clause, which only comes, goes or moves with a reference to it."""
        return all(entry.via for entry in (self.old, self.new) if entry)

    @property
    def aspects(self) -> tuple[Aspect, ...]:
        old, new = self.old, self.new
        if old is None or new is None:
            return ("deleted" if new is None else "added",)
        before, after = self.old_definition, self.new_definition
        found: dict[Aspect, bool] = {
            "mathematics": (before and before.fingerprint) != (after and after.fingerprint),
            "evidence": _doubts(before) != _doubts(after),
            "number": number_of(old) != number_of(new),
            "wording": _is_reworded(old, new),
            "citations": set(old.clause.cites) != set(new.clause.cites),
        }
        return tuple(aspect for aspect, differs in found.items() if differs)

    @property
    def alters_mathematics(self) -> bool:
        has_some = bool(self.old_definition or self.new_definition)
        return has_some and bool({"added", "deleted", "mathematics"} & set(self.aspects))

    @property
    def alters_words(self) -> bool:
        """Whether its words or citations change, or a clause that has nothing else comes or goes."""
        is_words_alone = not (self.old_definition or self.new_definition or self.entry.clause.requirement)
        aspects = {"wording", "citations", *(("added", "deleted") if is_words_alone else ())}
        return not aspects.isdisjoint(self.aspects)

    @property
    def alters_readings(self) -> bool:
        """Whether a clause that stays gains or loses a reading that verdicts must allow for."""
        old, new = self.old_definition, self.new_definition
        return bool(old and new and set(old.open_readings) != set(new.open_readings))

    @property
    def alters_conditions(self) -> bool:
        """Whether its limits, or where it applies, change."""
        return _conditions(self.old_definition) != _conditions(self.new_definition)


def number_of(entry: Entry) -> str:
    return entry.via or entry.clause.clause


def paired(old: RuleSet, new: RuleSet) -> dict[str, ClauseChange]:
    """Return every clause of either rule set, changed or not, in the order of the newer."""
    before, after = (
        {entry.id: entry for entry in side.source.entries if not is_basis(entry)} for side in (old, new)
    )
    return {
        key: ClauseChange(
            before.get(key),
            after.get(key),
            definition_of(before[key], old) if key in before else None,
            definition_of(after[key], new) if key in after else None,
        )
        for key in {**after, **before}
    }


def _conditions(definition: Definition | None) -> set[str]:
    if definition is None:
        return set()
    limits = {f"{bound.limit.then} {canonical_text(bound.require)}" for bound in definition.limits}
    return limits | ({canonical_text(definition.applies)} if definition.applies else set())


def _doubts(definition: Definition | None) -> tuple[set[str], set[str]]:
    if definition is None:
        return set(), set()
    stand_ins = {str(branch.evidence) for branch in definition.branches if branch.evidence.is_stand_in}
    return stand_ins, set(definition.open_readings)


def _is_reworded(old: Entry, new: Entry) -> bool:
    """Return whether the words change. A summary that goes with its replaced formula does not count."""
    return not set(words_of(new)) <= set(words_of(old)) or (
        bool(old.clause.summary) and not new.clause.summary and old.clause.all_cases == new.clause.all_cases
    )
