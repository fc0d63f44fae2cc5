"""A clause typeset in its document's own notation."""

from collections.abc import Collection, Iterator, Mapping

from rulekit.formula.parser import parse
from rulekit.formula.tree import Binary, Comparison, Logic, Name, Node
from rulekit.library.evidence import Evidence
from rulekit.library.ruleset import Branch, Definition, Purpose, Substitute
from rulekit.library.source import Entry
from rulekit.report.document import (
    Badge,
    Block,
    Case,
    Cases,
    Equation,
    Math,
    Muted,
    Paragraph,
    Strong,
    Text,
)
from rulekit.report.prose import with_symbols
from rulekit.report.views.common import evidence_badge, reason_heading
from rulekit.report.views.verdict_wording import basis_sentence

_CONSEQUENCES = {"warn": "Warning", "agree": "To be agreed", "refer": "Referred", "reject": "Refused"}


def left_side(definition: Definition) -> Name:
    return Name(definition.name, target=definition.name, symbol=definition.symbol)


def relation(definition: Definition, branch: Branch) -> Node | None:
    """Return a check as `demand <= limit`, an equation as its two sides, and nothing for a formula."""
    if definition.role == "check" and isinstance(branch.value, Binary):
        return Comparison(("<=",), (branch.value.left, branch.value.right))
    if isinstance(branch.equation, Binary):
        return Comparison(("==",), (branch.equation.left, branch.equation.right))
    return None


def evidence_levels(definition: Definition) -> list[Evidence]:
    """Return the evidence of a clause's own branches, strongest first."""
    return sorted({branch.evidence for branch in definition.branches}, key=lambda level: level.rank)


def formula_block(definition: Definition, marked: Collection[Node] = ()) -> Block:
    """Set out a clause's formula, cases or table. Sub-terms among `marked` are highlighted."""
    first, *others = definition.branches
    if not others and first.when is None and first.value is not None and first.to is None:
        if whole := relation(definition, first):
            return Equation(None, whole, marked=marked)
        return Equation(left_side(definition), first.value, marked=marked)
    is_solved = all(branch.equation for branch in definition.branches)
    return Cases(None if is_solved else left_side(definition), list(_cases(definition, marked)))


def _cases(definition: Definition, marked: Collection[Node]) -> Iterator[Case]:
    mixed = len(evidence_levels(definition)) > 1
    for branch in definition.branches:
        note = evidence_badge(branch.evidence) if mixed and branch.evidence != Evidence.PRINTED else ""
        when: Node | Text | None = branch.when or ("otherwise" if len(definition.branches) > 1 else None)
        table = branch.case.table
        if table and table.between != "none":
            if branch.key.endswith(".1"):
                yield _interpolated(branch, note, marked)
        elif branch.value is None:
            yield Case(
                Badge("lost" if branch.evidence == Evidence.LOST else "refer", hint=branch.refer), when
            )
        elif branch.to:
            yield Case([Math(branch.value, marked), " to ", Math(branch.to, marked)], when, note, marked)
        else:
            yield Case(relation(definition, branch) or branch.value, when, note, marked)


def _interpolated(branch: Branch, note: Text, marked: Collection[Node]) -> Case:
    """Set out an interpolated table by its points, as the book prints it."""
    table = branch.case.table
    assert table is not None
    points = "; ".join(f"{value} at {key}" for key, value in table.rows.items())
    scale = "linear" if table.between == "linear" else "linear on logarithmic axes"
    beyond = ", flat beyond" if table.beyond == "flat" else ""
    when = branch.when.operands[0] if branch.case.when and isinstance(branch.when, Logic) else None
    by = Math(parse(table.by))
    return Case(["by ", by, f": {points} ", Muted(f"({scale} between{beyond})")], when, note, marked)


def remarks(definition: Definition, with_estimates: bool = False) -> list[Block]:
    """Say where a clause applies, why it is not simply as printed, and what its limits are."""
    blocks: list[Block] = []
    if definition.applies:
        blocks.append(Paragraph(["Applies where ", Math(definition.applies), "."], small=True))
    reasons = dict.fromkeys(
        (branch.evidence, branch.reason) for branch in definition.branches if branch.reason
    )
    blocks += [Paragraph([Strong(reason_heading(level)), reason], small=True) for level, reason in reasons]
    for branch in definition.branches if with_estimates else ():
        if branch.refer:
            where: Text = (
                [" where ", Math(branch.when)]
                if branch.when
                else " in other cases" * (len(definition.branches) > 1)
            )
            estimate = _estimate(definition, branch.substitutes)
            blocks.append(Paragraph([Strong("Referred"), where, ". ", branch.refer, estimate], small=True))
    for bound in definition.limits:
        consequence = Strong(f"{_CONSEQUENCES[bound.limit.then]} unless ")
        estimate = _estimate(definition, bound.substitutes) if with_estimates else ""
        text: Text = [consequence, Math(bound.require), ". ", bound.limit.message, estimate]
        blocks.append(Paragraph(text, small=True))
    return blocks


def _estimate(definition: Definition, substitutes: Mapping[Purpose, Substitute]) -> Text:
    if (estimate := substitutes.get("estimate")) is None:
        return ""
    formula: Text = [" ", Math(left_side(definition)), " = ", Math(estimate.value)] if estimate.value else ""
    return [" ", with_symbols(basis_sentence([estimate.basis])), formula]


def source_text(entry: Entry) -> str:
    """Say where a clause stands in our copy, or in the user's book."""
    source = entry.clause.source
    if source is None:
        return ""
    lines = source.lines and f"line{'s' if len(source.line_numbers) > 1 else ''} {source.lines} of our copy"
    return ", ".join(part for part in (source.table, lines, source.citation) if part)
