"""The first page: the map of kinds against rule sets, who is stricter and why, and what is in doubt."""

import math
from collections.abc import Iterator, Mapping, Sequence

from rulekit.compare.ranking import Finding
from rulekit.compare.result import NOTABLE, Comparison, KindChange, Verdict
from rulekit.compare.sample_loads import USUAL_COUNT
from rulekit.compare.subject import subject_of
from rulekit.report.document import (
    Block,
    Bullets,
    Cell,
    Column,
    Link,
    Muted,
    Paragraph,
    Row,
    Section,
    Strong,
    Table,
    Text,
)
from rulekit.report.prose import joined
from rulekit.report.views.comparison.clause_results import result_lines
from rulekit.report.views.comparison.context import Context, anchor, change
from rulekit.report.views.comparison.effects import figure_text, seen_name, subject_text
from rulekit.report.views.comparison.shortfalls import shortfall_sentences

_MOST_CAUSES, _MOST_OF_A_CELL = 5, 3
_ALIKE = 0.02  # a smaller change is not shaded
_STEPS = (0.1, 0.25)  # at which the shade deepens
_LESS, _MORE = ("E4EEF7", "C3DAEF", "9CC1E3"), ("FDF0DD", "FADBB0", "F5BF7D")


def summary(context: Context, of_design: Sequence[Text]) -> Section:
    compared = context.compared
    if compared.only is not None:
        asked: Iterator[Text] = (
            [Strong(context.titled(name)), ". ", joined(result_lines(context, name), " ")]
            for name in compared.quantities
        )
        return Section(
            context.label("summary"),
            [Bullets([*asked, *of_design, *shortfall_sentences(context)])],
            "findings",
        )
    mapped = [comparison for comparison in compared.against_first if comparison.kinds]
    blocks: list[Block] = list(_map(context)) if mapped else []
    leads = [*(_lead(context, comparison) for comparison in mapped), *_strict_ends(context), *of_design]
    leads += [*([] if mapped else _tallies(context)), *shortfall_sentences(context), *_reservations(context)]
    blocks.append(Bullets(leads))
    for title, items in (
        ("main_causes", list(_main_causes(context))),
        ("not_established", list(_doubts(context))),
    ):
        blocks += [Section(context.label(title), [Bullets(items)])] if items else []
    return Section(context.label("summary"), blocks, "findings")


def _map(context: Context) -> Iterator[Block]:
    comparisons = context.compared.against_first
    rows = [
        Row([title, *(_cell(context, comparison.kinds.get(kind), kind) for comparison in comparisons)])
        for kind, title in context.kinds.items()
        if any(kind in comparison.kinds for comparison in comparisons)
    ]
    columns = [Column(context.say("kind_heading"), 1.2 if len(comparisons) < 4 else 1.7)]
    columns += [Column(context.name(comparison.right), 1, "centre") for comparison in comparisons]
    yield Table(
        columns, rows, context.say("map_caption", ranged=bool(comparisons[0].strict_ends[0])), name="Map"
    )
    cells = [cell for comparison in comparisons for cell in comparison.kinds.values()]
    marks = {
        "indicative": any(cell.indicative for cell in cells),
        "estimated": any(cell.estimated for cell in cells),
    }
    known = subject_of(context.compared.vocabulary).copies
    held = [(context.name(item), known.get(item.manifest.id)) for item in context.compared.rule_sets]
    copies = [context.say("copy_held", rules=rules, copy=copy) for rules, copy in held if copy]
    yield Paragraph(context.say("map_note", copies=copies, count=f"{USUAL_COUNT:,}", **marks), small=True)


def _cell(context: Context, found: KindChange | None, kind: str) -> Cell:
    if found is None:
        return Cell(Muted(context.say("not_rated")))
    depth = sum(abs(found.typical) >= step for step in _STEPS)
    shade = "" if abs(found.typical) < _ALIKE else (_MORE if found.typical > 0 else _LESS)[depth]
    marks = "*" * found.indicative + "†" * found.estimated
    spread = context.label("spread", low=change(found.low).text, high=change(found.high).text)
    gap = "\n" if len(context.compared.rule_sets) > 4 else "  "
    return Cell([Link(Strong(change(found.typical)), f"kind {kind}"), marks, gap, spread], shade=shade)


def _causes(context: Context, comparison: Comparison, kind: str, short: bool = False) -> list[Text]:
    """Return the differences that move a typical design of a kind most."""
    sized = [
        (finding.effect.by_kind.get(kind, 0), finding)
        for finding in context.findings
        if finding.effect and finding.comparison.right is comparison.right
    ]
    return [
        context.say(
            "cause",
            symbol=Link(
                context.symbol(finding.name) if short else subject_text(context, finding, short=True),
                anchor(finding.number),
            ),
            short=short,
            number=finding.number,
            change=change(size),
            established=finding.established,
        )
        for size, finding in sorted(sized, key=lambda pair: -abs(pair[0]))[:_MOST_OF_A_CELL]
        if abs(size) > NOTABLE
    ]


def _is_explained(context: Context, comparison: Comparison, kind: str) -> bool:
    """Tell whether the single causes, taken together, come near the whole change."""
    own = (
        item.effect for item in context.findings if item.effect and item.comparison.right is comparison.right
    )
    whole, summed = (
        comparison.kinds[kind].typical,
        math.prod(1 + effect.by_kind.get(kind, 0) for effect in own) - 1,
    )
    return abs(whole - summed) <= max(_ALIKE, abs(whole) / 2)


def _lead(context: Context, comparison: Comparison) -> Text:
    kind, found = next(iter(comparison.kinds.items()))
    return context.say(
        "lead",
        rules=context.name(comparison.right),
        kind=context.kind(kind),
        way="same" if abs(found.typical) < NOTABLE else "more" if found.typical > 0 else "less",
        size=change(found.typical).text.lstrip("+−"),
        both_ways=found.low < -NOTABLE and found.high > NOTABLE,
        indicative=found.indicative,
        estimated=found.estimated,
        own_scale=comparison.on_own_scale,
        together=not _is_explained(context, comparison, kind),
        causes=_causes(context, comparison, kind),
    )


def _strict_ends(context: Context) -> Iterator[Text]:
    comparisons = context.compared.against_first
    ranged: list[tuple[str, Mapping[str, KindChange]]] = [
        (context.name(context.baseline), comparisons[0].strict_ends[0])
    ]
    ranged += [(context.name(comparison.right), comparison.strict_ends[1]) for comparison in comparisons]
    for rules, kinds in ranged:
        for kind, found in list(kinds.items())[:1]:
            if abs(found.typical) > NOTABLE:
                yield context.say(
                    "strict_end", rules=rules, kind=context.kind(kind), change=change(found.typical)
                )


def _tallies(context: Context) -> Iterator[Text]:
    for comparison in context.compared.against_first:
        shared = [row for row in comparison.rows if row.left and row.right]
        yield context.say(
            "tally",
            rules=context.name(comparison.right),
            shared=len(shared),
            differing=[
                Link(context.symbol(row.quantity), row.quantity)
                for row in shared
                if row.verdict == Verdict.DIFFERS
            ],
        )


def _reservations(context: Context) -> Iterator[Text]:
    for rule_set in context.compared.rule_sets:
        clauses = (rule_set.definitions.get(name) for name in context.compared.quantities)
        if count := sum(bool(clause and clause.entry.adoption) for clause in clauses):
            yield context.say("adopted_clauses", rules=context.name(rule_set), count=count)
        if rule_set.manifest.scope:
            yield context.say("own_scope", rules=context.name(rule_set), scope=rule_set.manifest.scope)


def _main_causes(context: Context) -> Iterator[Text]:
    """Yield the differences that move most. One that moves only a few designs counts for less."""

    def weight(findings: Sequence[Finding]) -> float:
        effect = findings[0].effect
        assert effect
        return max(abs(effect.largest) / 4 * findings[0].established, *map(abs, effect.by_kind.values()), 0)

    candidates = [*context.numbered("notable"), *context.numbered("doubtful")]
    ranked = sorted(
        candidates, key=lambda findings: -weight(findings) / (1 if findings[0].established else 2)
    )
    for findings in sorted(ranked[:_MOST_CAUSES], key=lambda findings: findings[0].number):
        finding, effect = findings[0], findings[0].effect
        assert effect
        cases = [
            context.say(
                "main_case",
                extreme=example.extreme,
                change=change(
                    example.change if example.extreme else effect.by_kind.get(example.kind, effect.typical)
                ),
                kind=example.kind and context.kind(example.kind),
                example=example.design,
                theirs=figure_text(context, example.figures[-1], "right", with_unit=False),
                ours=figure_text(context, example.figures[-1], "left"),
            )
            for example in effect.examples
        ]
        yield context.say(
            "main_cause",
            number=Link(str(finding.number), anchor(finding.number)),
            subject=context.titled(seen_name(finding)),
            cause=context.symbol(finding.name) if seen_name(finding) != finding.name else "",
            rules=context.others(findings),
            cases=cases,
            notes=[
                item.name for item in (finding.row.caveats if finding.row else ()) if item.kind == "inference"
            ],
            caveats=list(dict.fromkeys(_short_caveats(context, finding))),
            established=finding.established,
        )


def _short_caveats(context: Context, finding: Finding) -> Iterator[str]:
    for caveat in finding.row.caveats if finding.row and finding.established else ():
        edition = finding.comparison.side(caveat.side).manifest.edition_title
        if caveat.kind not in ("assumption", "inference"):
            yield context.label(
                "short_caveat", kind=caveat.kind, name=caveat.name.split()[:2], edition=edition
            )


def _doubts(context: Context) -> Iterator[Text]:
    for comparison in context.compared.against_first:
        unknown = [
            row for row in comparison.rows if row.verdict in (Verdict.NOT_ESTABLISHED, Verdict.UNDECIDED)
        ]
        own = [item for item in context.findings if item.comparison.right is comparison.right]
        notable = [finding for finding in own if finding.group == "doubtful"]
        if unknown:
            yield context.say(
                "doubts",
                rules=context.name(comparison.right),
                count=len(unknown),
                shared=sum(bool(row.left and row.right) for row in comparison.rows),
                own_scale=comparison.on_own_scale,
                undecided=sum(row.verdict == Verdict.UNDECIDED for row in unknown),
                numbers=notable and context.numbers(notable),
                symbols=[context.symbol(finding.name) for finding in notable],
            )


def causes_by_kind(context: Context) -> list[Section]:
    """Return the section to which the cells of the map lead."""
    comparisons = [item for item in context.compared.against_first if item.kinds and not item.on_own_scale]
    rows = []
    for kind, title in context.kinds.items():
        lines = [
            context.say(
                "causes_of_kind",
                rules=context.name(comparison.right),
                change=change(comparison.kinds[kind].typical),
                indicative=comparison.kinds[kind].indicative,
                causes=_causes(context, comparison, kind, short=True),
                together=not _is_explained(context, comparison, kind),
            )
            for comparison in comparisons
            if kind in comparison.kinds and not comparison.kinds[kind].estimated
        ]
        if any(kind in comparison.kinds and comparison.kinds[kind].estimated for comparison in comparisons):
            lines.append(context.say("causes_unknown"))
        rows += [Row([title, joined(lines)], f"kind {kind}")] if lines else []
    table = Table(context.columns(kind=1.25, causes=3.6), rows, name="Causes")
    return [Section(context.label("causes_by_kind"), [table], "causes", in_terminal=False)] if rows else []
