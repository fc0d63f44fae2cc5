"""The differences in scope, limits of validity, consent, obligation and cited standards."""

import re
from collections.abc import Iterator, Sequence
from itertools import groupby

from rulekit.compare.provisions import is_damaged, limits_of
from rulekit.compare.ranking import Finding
from rulekit.compare.result import SIDES, Side
from rulekit.report.document import (
    Badge,
    Block,
    Group,
    Link,
    Paragraph,
    Row,
    Section,
    Strong,
    Table,
    Tags,
    Text,
)
from rulekit.report.prose import joined, with_symbols
from rulekit.report.views.comparison.conditions import regions_text
from rulekit.report.views.comparison.context import Context, anchor
from rulekit.report.views.comparison.effects import cited
from rulekit.report.views.comparison.statuses import status_text

_ADVICE = ("Give ", "Agree ", "Check ", "Rate ", "Enter ")


def provisions_section(context: Context) -> list[Section]:
    rows: list[Row | Group] = []
    for kind, numbered in groupby(context.numbered("provision"), lambda findings: findings[0].kind):
        rows += [Group(context.say(f"kind_{kind}")), *(_row(context, findings) for findings in numbered)]
    columns = context.columns(number=0.35, subject=2.1, baseline=4.8, others=3.4)
    blocks: list[Block] = [Table(columns, rows, name="Provisions")] if rows else []
    blocks += _private_checks(context) if context.compared.only is None else ()
    return [Section(context.label("provisions"), blocks, "provisions")] if blocks else []


def _private_checks(context: Context) -> Iterator[Paragraph]:
    for rule_set in context.compared.rule_sets:
        checks = (
            item for item in rule_set.definitions.values() if item.role == "check" and not item.entry.via
        )
        if own := [
            f"{item.quantity.title} ({item.entry.label})" for item in checks if rule_set.is_private(item.name)
        ]:
            yield Paragraph(
                context.say("private_checks", rules=context.name(rule_set), checks=own), small=True
            )


def _row(context: Context, findings: Sequence[Finding]) -> Row:
    doubt = "" if findings[0].established else Badge("not_established")
    subject = joined([subject_of_provision(context, findings), doubt, status_text(context, findings)])
    cells = (
        joined([cited(context, findings, side), statement(context, findings, side)], " ") for side in SIDES
    )
    return Row([str(findings[0].number), subject, *cells], anchor(findings[0].number), Tags(differs=True))


def subject_of_provision(context: Context, findings: Sequence[Finding]) -> Text:
    finding = findings[0]
    if finding.kind == "check" and findings[1:]:
        return context.say("further_checks")
    if finding.kind in ("obligation", "standard") and len({item.name for item in findings}) > 1:
        return context.say("obligations", subjects=[_short_subject(context, item) for item in findings])
    if finding.name in context.compared.vocabulary.entries:
        return Link(context.titled(finding.name), finding.name)
    entry = finding.entry("left") or finding.entry("right")
    assert entry
    return entry.clause.title


def _short_subject(context: Context, finding: Finding) -> Text:
    is_shared = finding.name in context.compared.vocabulary.entries
    return (
        Link(context.symbol(finding.name), finding.name)
        if is_shared
        else subject_of_provision(context, [finding])
    )


def statement(context: Context, findings: Sequence[Finding], side: Side) -> Text:
    """Return what one side provides."""
    finding = findings[0]
    rule_set, entry = finding.comparison.side(side), finding.entry(side)
    none = context.say("no_such", kind=finding.kind, damaged=not finding.established and is_damaged(rule_set))
    if finding.kind == "validity":
        return _validity(context, finding, side)
    if entry is None:
        return none
    if finding.kind == "check":
        return context.say("checks", titles=[context.titled(item.name) for item in findings])
    if finding.kind == "standard":
        cites = (name for item in findings if (other := item.entry(side)) for name in other.clause.cites)
        return context.say("cites", standards=list(dict.fromkeys(cites)))
    if finding.kind == "obligation" and (obligation := entry.clause.obligation):
        stated = (other.clause.obligation for item in findings if (other := item.entry(side)))
        acts = dict.fromkeys(other.to for other in stated if other and side == "left")
        return context.say("obligation", level=obligation.level, to=[with_symbols(act) for act in acts])
    limits = limits_of(entry, rule_set, "scope" if finding.kind == "scope" else "consent")
    if finding.kind == "scope" and entry.clause.summary:
        return with_symbols(entry.clause.summary)
    return joined((with_symbols(_without_advice(bound.limit.message)) for bound in limits), " ") or none


def _without_advice(message: str) -> str:
    """Return a rating's message without the sentences that tell a designer what to enter."""
    first, *others = re.split(r"(?<=\.) (?=[A-Z])", message)
    return " ".join([first, *(sentence for sentence in others if not sentence.startswith(_ADVICE))])


def _validity(context: Context, finding: Finding, side: Side) -> Text:
    """Return the cases in which this side alone gives no value."""
    gaps = [gap for gap in finding.gaps if gap.kind != f"only_{side}"]
    if not gaps:
        return context.say("gives_a_value")
    outcomes = [gap.witness.outcomes[SIDES.index(side)] for gap in gaps]
    return context.say(
        "gives_no_value",
        lead=Strong(context.say("no_value")),
        where=regions_text(
            [region for gap in gaps for region in gap.regions], context.compared.vocabulary, brief=True
        )
        if all(gap.regions for gap in gaps)
        else "",
        both=len(gaps) < len(finding.gaps),
        partly=any(gap.partly for gap in gaps),
        reasons=joined(
            (
                with_symbols(note)
                for note in dict.fromkeys(_without_advice(outcome.note) for outcome in outcomes)
            ),
            " ",
        ),
    )
