"""The cases, table rows and limits of a clause that examples must reach."""

from collections.abc import Collection, Iterator
from dataclasses import dataclass, field

from rulekit.evaluate.evaluation import Evaluation
from rulekit.evaluate.formulas import number, truth
from rulekit.evaluate.value import Value
from rulekit.formula.text import source_text
from rulekit.formula.tree import Comparison, Logic, Node
from rulekit.library.ruleset import Branch, Definition


@dataclass(frozen=True)
class Target:
    quantity: str
    part: str  # of the clause: "case 2", "case 3, row 500", "limit 1"
    trees: tuple[Node, ...]  # a case that another reading or edition leaves as it is counts once
    reading: str = field(default="", compare=False)
    edition: str = field(default="", compare=False)
    clause: str = field(default="", compare=False)
    condition: str = field(default="", compare=False)


def targets(definition: Definition, never_used: Collection[tuple[Definition, Branch]] = ()) -> list[Target]:
    """List what examples should reach in a clause, given in its default reading."""
    found = [
        _target(variant, branch, part)
        for variant in (definition, *definition.readings.values())
        for branch in variant.branches
        if (variant, branch) not in never_used
        for part in _parts(branch)
    ]
    found += [_limit_target(definition, index) for index in range(len(definition.limits))]
    return list(dict.fromkeys(found))


def reached(value: Value, evaluation: Evaluation, *, both_ends: bool) -> Iterator[Target]:
    """Yield the case that gave `value`. One that states a range counts only if both ends were checked."""
    branch = value.branch
    if not (branch and value.definition) or (branch.to and not both_ends):
        return
    parts = _parts(branch)
    if len(parts) == 2 and branch.when:
        # On a row of an interpolated table, the row at the other end of the span has no effect.
        low, at, high = (number(end, evaluation.lookup(value.part)).result for end in _span(branch.when))
        parts = parts[:1] if at == low else parts[1:] if at == high else parts
    yield from (_target(value.definition, branch, part) for part in parts)


def broken_limits(definition: Definition, value: Value, evaluation: Evaluation) -> Iterator[Target]:
    for index, bound in enumerate(definition.limits):
        noted = any(note.text.startswith(bound.limit.message) for note in value.notes)
        if noted and truth(bound.require, evaluation.lookup(value.part)).result is not True:
            yield _limit_target(definition, index)


def _target(definition: Definition, branch: Branch, part: str) -> Target:
    clause = definition.entry.clause
    condition = branch.case.when or ("otherwise" if len(clause.cases) > 1 else "")
    # Two spans of a table share a row, so a row is known by the whole table.
    spans = (
        [other for other in definition.branches if other.case is branch.case]
        if branch.case.table
        else [branch]
    )
    trees = tuple(tree for span in spans for tree in span.trees)
    return Target(definition.name, part, trees, definition.reading, "", clause.clause, condition)


def _limit_target(definition: Definition, index: int) -> Target:
    require, clause = definition.limits[index].require, definition.entry.clause.clause
    condition = f"not ({source_text(require)})"
    return Target(definition.name, f"limit {index + 1}", (require,), clause=clause, condition=condition)


def _parts(branch: Branch) -> list[str]:
    case, _, span = branch.key.partition(".")
    table = branch.case.table
    if not table:
        return [f"case {case}"]
    rows = [f"case {case}, row {row}" for row in table.rows]
    spans = [[row] for row in rows] if table.between == "none" else []
    if table.beyond == "flat":
        spans.append([f"case {case}, below the table"])
    if table.between != "none":
        spans += [rows[index : index + 2] for index in range(len(rows) - 1)]
    spans.append([f"case {case}, above the table"])
    return spans[int(span) - 1]


def _span(when: Node) -> tuple[Node, ...]:
    span = when.operands[-1] if isinstance(when, Logic) else when
    assert isinstance(span, Comparison)
    return span.operands
