"""The differences in value, each with its effect on the permitted load and what it rests on."""

from collections.abc import Iterator, Sequence

from rulekit.compare.provisions import is_damaged
from rulekit.compare.ranking import Finding
from rulekit.compare.result import NOTABLE, Effect, Example, Figure, Side, Verdict
from rulekit.compare.subject import subject_of
from rulekit.formula.reference import Reference
from rulekit.formula.tree import walk
from rulekit.report.document import (
    Badge,
    Block,
    Bullets,
    Link,
    Muted,
    Paragraph,
    Row,
    Section,
    Strong,
    Table,
    Tags,
    Text,
)
from rulekit.report.prose import capital, joined, series, with_symbols
from rulekit.report.views import common
from rulekit.report.views.comparison.conditions import case_words, region_text, regions_text
from rulekit.report.views.comparison.context import Context, anchor, change, cite
from rulekit.report.views.comparison.sentences import row_sentence
from rulekit.report.views.comparison.statuses import status_text

_NOT_PRINTED = ("standard", "interpretation", "correction", "reversal")
_MOST_KINDS = 2
_LONGEST_CASE = 18  # nodes of the conditions


def seen_name(finding: Finding) -> str:
    """Return the quantity in which a reader of a rating sees the difference."""
    examples = finding.effect.examples if finding.effect else ()
    return Reference.of(examples[0].figures[-1].name).name if examples else finding.name


def subject_text(context: Context, finding: Finding, short: bool = False, with_unit: bool = False) -> Text:
    """Return the quantity that a reader sees differ, and the cause if that is another."""
    seen = seen_name(finding)
    return context.say(
        "subject",
        seen=context.symbol(seen) if short else context.titled(seen),
        unit=context.compared.vocabulary.entries[seen].unit if with_unit else "",
        cause=context.symbol(finding.name) if seen != finding.name else "",
    )


def figure_text(context: Context, figure: Figure, side: Side, with_unit: bool = True) -> str:
    """Return one side's value or range, with enough digits to tell it from the other side's."""
    quantity = context.compared.vocabulary.find(figure.name)
    values = {figure.before, figure.after, figure.before_end, figure.after_end}
    least = (
        4
        if all(0.95 < value < 1.35 for value in values) and any(round(value, 2) != value for value in values)
        else 3
    )
    count = next(
        (n for n in range(least, 9) if common.digits(figure.before, n) != common.digits(figure.after, n)),
        least,
    )
    ends = (figure.before, figure.before_end) if side == "left" else (figure.after, figure.after_end)
    text = "–".join(dict.fromkeys(common.digits(end, count).rstrip(".") for end in sorted(ends)))
    return f"{text}\u00a0{quantity.unit}" if with_unit and quantity and quantity.unit else text


def notable_section(context: Context) -> list[Section]:
    blocks: list[Block] = []
    if rows := [_row(context, findings) for findings in context.numbered("notable")]:
        columns = context.columns(
            number=0.35, subject=2.15, baseline=1.1, others=1.3, applies=1.55, effect=1.55, basis=2.1
        )
        blocks.append(Table(columns, rows, name="Differences"))
    if rows := [_doubtful_row(context, findings) for findings in context.numbered("doubtful")]:
        columns = context.columns(number=0.35, subject=3.1, others=1.55, applies=1.15, effect=3.6)
        blocks.append(Table(columns, rows, context.say("doubtful_caption"), name="Not established"))
    note = Paragraph(context.say("effects_note", indicative=is_damaged(context.baseline)), small=True)
    return [Section(context.label("notable"), [note, *blocks], "differences")] if blocks else []


def _row(context: Context, findings: Sequence[Finding]) -> Row:
    finding, effect = findings[0], findings[0].effect
    assert effect

    def values(side: Side) -> Text:
        figures = (
            Strong(figure_text(context, example.figures[-1], side, with_unit=False))
            for example in effect.examples
        )
        return joined([joined(figures, "; "), cited(context, findings, side)])

    examples = [
        context.say(
            "example_name",
            example=example.design,
            kind=example.kind and context.kind(example.kind),
            case=_case(context, finding.name, example),
        )
        for example in effect.examples
    ]
    subject = Link(Strong(subject_text(context, finding, with_unit=True)), finding.name)
    cells = [
        str(finding.number),
        joined([subject, Muted(joined(examples, "; "))]),
        values("left"),
        values("right"),
        [
            _applies(context, finding, effect),
            " ",
            Muted(context.say("share_moved", share=round(100 * effect.share))),
        ],
        capital(effect_text(context, effect)),
        joined([*basis_lines(context, findings), status_text(context, findings)], " "),
    ]
    return Row(cells, anchor(finding.number), Tags(differs=True))


def _case(context: Context, name: str, example: Example) -> list[str]:
    """Return the row of a key factor's table that an example takes."""
    vocabulary, part = context.compared.vocabulary, Reference.of(example.figures[0].name).part
    subject = subject_of(vocabulary)
    stated = {
        key: example.inputs.get(f"{part}.{key}", example.inputs.get(key))
        for key in subject.key_factors.get(name, ())
    }
    words = case_words({key: [value] for key, value in stated.items() if value}, subject.phrases)
    return [capital(word) for word in words[:1]] + words[1:]


def _doubtful_row(context: Context, findings: Sequence[Finding]) -> Row:
    finding, effect = findings[0], findings[0].effect
    assert effect
    cells = [
        str(finding.number),
        joined([Link(context.titled(finding.name), finding.name), status_text(context, findings)], " "),
        cited(context, findings, "right"),
        _applies(context, finding, effect, short=True),
        capital(effect_text(context, effect, short=True)),
    ]
    return Row(cells, anchor(finding.number), Tags(differs=False))


def cited(context: Context, findings: Sequence[Finding], side: Side) -> Text:
    """Return the clauses of one side. The other rule sets are named where there are several."""
    lines: dict[str, list[str]] = {}
    for finding in findings:
        rule_set, entry = finding.comparison.side(side), finding.entry(side)
        is_named = side == "right" and len(context.compared.rule_sets) > 2
        is_short = entry and entry.via and finding.group == "notable"  # its basis names the standard
        number = "" if entry is None else entry.via if is_short else cite(entry, rule_set)
        lines.setdefault(context.name(rule_set) if is_named else "", []).append(number)
    return joined(
        joined(
            [name and Strong(name), *map(Muted, filter(None, ["; ".join(dict.fromkeys(filter(None, own)))]))],
            " ",
        )
        for name, own in lines.items()
    )


def effect_text(context: Context, effect: Effect, short: bool = False) -> Text:
    kinds = {example.change: example.kind for example in effect.examples if example.extreme and not short}
    both = (effect.lowest, effect.highest)
    sizes = [
        size for size in both if abs(size) > NOTABLE and change(size).text != change(effect.typical).text
    ]
    # "Up to" cannot name an end on the other side of zero.
    ends = [
        context.say("extreme", change=change(size), kind=kinds.get(size) and context.kind(kinds[size]))
        for size in (both if any(size * effect.typical < 0 for size in sizes) else sizes)
    ]
    return context.say("effect", typical=change(effect.typical), ends=ends)


def _applies(context: Context, finding: Finding, effect: Effect, short: bool = False) -> Text:
    """Return the cases in which the clauses differ if they are few, or else the kinds that are moved."""
    assert finding.row
    directed = [item for item in finding.row.counted if item.higher and not item.agreed]
    regions = finding.row.same_except or [region for item in directed for region in item.regions]
    is_placed = finding.row.same_except or not (
        short or any(item.partly or not item.regions for item in directed)
    )
    if regions and is_placed and sum(1 for region in regions for _ in walk(region)) <= _LONGEST_CASE:
        vocabulary = context.compared.vocabulary
        return joined((capital(region_text(region, vocabulary, terse=True)) for region in regions), ". ")
    touched = sorted(effect.touches, key=lambda kind: -round(abs(effect.by_kind[kind]), 2))
    shown = touched[:_MOST_KINDS]
    kinds = context.label(
        "applies",
        every=len(touched) == len(effect.by_kind),
        most=2 * len(touched) > len(effect.by_kind),
        short=short,
        kinds=[context.kind(kind) for kind in shown],
    )
    return capital(kinds)


def basis_lines(context: Context, findings: Sequence[Finding]) -> Iterator[Text]:
    """Yield what a difference in value rests on."""
    finding, row = findings[0], findings[0].row
    assert row
    if not finding.established:
        yield Badge("undecided" if row.verdict == Verdict.UNDECIDED else "not_established")
    elif not any(caveat.kind in _NOT_PRINTED for caveat in row.caveats):
        sides = finding.comparison.left, finding.comparison.right
        yield context.say("printed_in_both", draft=any(side.manifest.draft for side in sides))
    if row.verdict == Verdict.WITHIN_RANGE:
        yield context.say("within_range")
    yield from caveat_lines(context, findings, short=True)


def caveat_lines(context: Context, findings: Sequence[Finding], short: bool = False) -> Iterator[Text]:
    finding = findings[0]
    row = finding.row
    assert row
    for caveat in row.caveats:
        rule_set = finding.comparison.side(caveat.side)
        if caveat.kind not in ("standard", "interpretation") or finding.established:
            yield context.say(
                f"caveat_{caveat.kind}",
                rules=context.name(rule_set) if caveat.side == "left" else series(context.others(findings)),
                name=with_symbols(caveat.name),
                short=short and caveat.side == "left",
                edition=rule_set.manifest.edition_title,
                where=regions_text([caveat.where], rule_set.vocabulary) if caveat.where else "",
                counted=bool(row.effect and row.effect.agreed),
            )


def lesser_sections(context: Context) -> list[Section]:
    """Return the differences that hardly move a usual design, and those that cannot be weighed."""
    sections = []
    if items := list(_minor(context)):
        blocks: list[Block] = [Paragraph(context.say("minor_note"), small=True), Bullets(items)]
        sections.append(Section(context.label("minor"), blocks, "minor"))
    if items := list(_unweighed(context)):
        sections.append(Section(context.label("unweighed"), [Bullets(items)], "unweighed"))
    return sections


def _named(context: Context, finding: Finding) -> Text:
    unusual = finding.effect.unusual if finding.effect else 0
    return context.say(
        "named_finding",
        symbol=Link(context.symbol(finding.name), finding.name),
        number=finding.number,
        unusual=change(unusual) if abs(unusual) > NOTABLE else "",
        established=finding.established,
        status=status_text(context, [finding]),
    )


def _minor(context: Context) -> Iterator[Text]:
    for comparison in context.compared.with_causes:
        if own := [
            item for item in context.findings if item.group == "minor" and item.comparison is comparison
        ]:
            yield [
                context.name(comparison.right),
                ": ",
                series((_named(context, item) for item in own), ", "),
                ".",
            ]


def _unweighed(context: Context) -> Iterator[Text]:
    """Yield a sentence for each difference, or only its name between rules on different scales."""
    for comparison in context.compared.with_causes:
        own = [
            item for item in context.findings if item.group == "unweighed" and item.comparison is comparison
        ]
        if own and comparison.kinds and comparison.on_own_scale:
            named = [_named(context, item) for item in own]
            yield context.say("on_own_scale", rules=context.name(comparison.right), findings=named)
        else:
            yield from (
                [context.numbers([item]), ". ", row_sentence(comparison, item.row)]
                for item in own
                if item.row
            )
