"""Builds changed rules, and reports each fault at the change that causes it."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from rulekit.files.errors import InputError, each_error, raise_all
from rulekit.library.amendment.entries import name_of
from rulekit.library.amendment.overlay import Applied
from rulekit.library.build import build
from rulekit.library.ruleset import Fault, RuleSet
from rulekit.library.source import RuleSource


def built_with_changes(
    source: RuleSource, base: RuleSet, applied: Sequence[Applied], keep_faults: bool
) -> RuleSet:
    try:
        built = build(source, keep_faults=True)
    except InputError as error:
        raise_all(_blamed(each, base, applied) for each in each_error(error))
        raise
    known = {str(fault.error) for fault in base.faults}
    faults = tuple(
        fault
        if str(fault.error) in known
        else replace(
            fault, error=_deletion(fault, built, base, applied) or _blamed(fault.error, base, applied)
        )
        for fault in built.faults
    )
    if not keep_faults:
        raise_all(fault.error for fault in faults)
    return replace(built, faults=faults)


def _deletion(fault: Fault, built: RuleSet, base: RuleSet, applied: Sequence[Applied]) -> InputError | None:
    """Return an account of all that still uses a deleted clause, if that is the cause of the fault."""
    gone = next((entry for entry in base.source.entries if name_of(entry) == fault.undefined), None)
    step = next(
        (done.step for done in applied if gone and done.step.change.delete and gone.id in done.ids), None
    )
    if not (gone and step):
        return None
    name = gone.clause.defines or fault.undefined
    users = dict.fromkeys(_users(fault.undefined, built))
    counted = "1 clause still uses" if len(users) == 1 else f"{len(users)} clauses still use"
    return step.error(
        f"this change deletes {name} ({gone.label}), but {counted} it: {'; '.join(users)}",
        "Replace or delete each of them too. A factor can be replaced with the formula 1 instead",
    )


def _users(name: str, built: RuleSet) -> Iterator[str]:
    for fault in built.faults:
        if fault.undefined == name:
            entry = built.definitions[fault.definition].entry
            clause = entry.clause
            yield f"{clause.defines or entry.id} ({entry.via or clause.clause}, {clause.title})"


def _blamed(error: InputError, base: RuleSet, applied: Sequence[Applied]) -> InputError:
    """Move a fault that shows in a clause of the base to the change that caused it."""
    of_base = {entry.file.file for entry in base.source.entries}
    if not applied or error.file == applied[0].step.file.file or error.file not in of_base:
        return error
    words = set(error.problem.replace("'", " ").replace(".", " ").split())
    named = [done for done in applied if words & {*done.ids, done.step.change.delete}]
    deletions = [done for done in applied if done.step.change.delete]
    step = (named or deletions or applied)[0].step
    fix = "Replace or delete the clauses that use it too" if step.change.delete else error.fix
    return step.error(f"after this change, {error.problem}", fix)
