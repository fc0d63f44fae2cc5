"""Everything that can be said of an amendment without a fleet."""

from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from rulekit.amendment.classing import ClassedChange, Effect, classed_changes, together
from rulekit.amendment.conflicts import Conflict, conflicts
from rulekit.amendment.conformity import Conformity, conformity
from rulekit.library.amendment.amended import Amended
from rulekit.review.links import LinkCheck, check_links, record_beside, recorded_links
from rulekit.review.lint.finding import Finding
from rulekit.review.lint.linting import lint_rules


@dataclass(frozen=True)
class LintChange:
    new: tuple[Finding, ...]
    cleared: tuple[Finding, ...]
    unexamined: tuple[str, ...]


@dataclass(frozen=True)
class Assessment:
    amended: Amended
    changes: tuple[ClassedChange, ...]
    conformity: Conformity | None  # none where the base implements nothing
    lint: LintChange
    links: tuple[LinkCheck, LinkCheck] | None  # before and after
    others: tuple[Amended, ...] = ()
    conflicts: tuple[Conflict, ...] = ()

    @property
    def effect(self) -> Effect:
        return together(change.effect for change in self.changes)


def assess(amended: Amended, others: Sequence[Amended] = ()) -> Assessment:
    """Class and check an amendment. `others` are pending drafts to look for conflicts with."""
    clashes = tuple(conflicts([amended, *others]))
    changes = tuple(classed_changes(amended))
    measured = conformity(amended.base, amended.result)
    links = None
    if measured and recorded_links(amended.result, measured.minimum, records := _records(amended)):
        before = check_links(amended.base, measured.minimum, records[:-1])
        links = before, check_links(amended.result, measured.minimum, records)
    return Assessment(amended, changes, measured, _lint(amended, changes), links, tuple(others), clashes)


def _records(amended: Amended) -> list[Path]:
    return [record_beside(file) for file in amended.files]


def _lint(amended: Amended, changes: Sequence[ClassedChange]) -> LintChange:
    """Lint the changed clauses, those downstream, and those that they used, which may be left unused."""
    names: set[str] = set()
    for change in (classed for classed in changes if classed.clause.alters_mathematics):
        old = change.clause.old_definition
        names |= {change.clause.name, *(clause.name for clause in change.downstream)}
        names |= amended.base.upstream(old.name) - amended.result.upstream(old.name) if old else set()
    if not names:
        return LintChange((), (), ())
    before, after = (lint_rules(side, names) for side in (amended.base, amended.result))
    known, kept = ({finding.identity for finding in side.findings} for side in (before, after))
    new = tuple(finding for finding in after.findings if finding.identity not in known)
    # A fault that only moves with the new formula has not been cleared.
    moved = {(finding.kind, finding.quantity) for finding in new}
    gone = (
        finding
        for finding in before.findings
        if finding.identity not in kept and (finding.kind, finding.quantity) not in moved
    )
    return LintChange(new, tuple(gone), after.unexamined)
