"""Every rule set against the requirement that it implements, in one table."""

from collections.abc import Iterator, Sequence

from rulekit.compare.result import NOTABLE, Comparison, Difference, Row
from rulekit.compare.shortfalls import is_shown, shortfall_of
from rulekit.report import document as d
from rulekit.report.prose import joined
from rulekit.report.views import common
from rulekit.report.views.comparison.context import Context, change, cite


def _shortfalls(comparison: Comparison) -> dict[str, Difference]:
    return {row.quantity: found for row in comparison.rows if (found := shortfall_of(row))}


def _is_a_standards(difference: Difference) -> bool:
    """Tell whether the minimum prints no figure here, but refers to a standard."""
    return difference.witness.outcomes[0].delegated


def _comparable(context: Context) -> list[Comparison]:
    comparisons = context.compared.against_minimum
    return [item for item in comparisons if not item.on_own_scale]


def shortfall_sentences(context: Context) -> Iterator[d.Text]:
    """Yield a sentence for each minimum, on the rule sets that can be more lenient than it."""
    for title in dict.fromkeys(comparison.left.title for comparison in _comparable(context)):
        printed, referred = [], []
        for comparison in (item for item in _comparable(context) if item.left.title == title):
            shown = {name: found for name, found in _shortfalls(comparison).items() if is_shown(found)}
            rules = context.name(comparison.right)
            if own := [context.symbol(name) for name, found in shown.items() if not _is_a_standards(found)]:
                printed.append(context.say("below_in", rules=rules, symbols=own))
            referred += [rules] * any(map(_is_a_standards, shown.values()))
        if printed or referred:
            yield context.say("below", minimum=d.Link(title, "minimum"), printed=printed, referred=referred)


def minimum_sections(context: Context) -> Iterator[d.Section]:
    for title in dict.fromkeys(comparison.left.title for comparison in _comparable(context)):
        comparisons = [item for item in _comparable(context) if item.left.title == title]
        rows: list[d.Row | d.Group] = []
        for is_referred in (False, True):
            group = list(_rows(context, comparisons, is_referred))
            rows += [d.Group(context.say("minimum_group", referred=is_referred)), *group] if group else []
        columns = [d.Column(context.say("subject_heading"), 1.5 if len(comparisons) < 4 else 2.2)]
        columns += [d.Column(context.name(comparison.right), 1) for comparison in comparisons]
        blocks: list[d.Block] = [d.Paragraph(context.say("minimum_note", found=bool(rows)), small=bool(rows))]
        blocks += [d.Table(columns, rows, name="Against the minimum")] if rows else []
        for comparison in comparisons:
            if unknown := [
                context.symbol(name) for name, found in _shortfalls(comparison).items() if not is_shown(found)
            ]:
                blocks.append(
                    d.Paragraph(
                        context.say("perhaps_below", rules=context.name(comparison.right), symbols=unknown),
                        small=True,
                    )
                )
        if rows or blocks[1:] or context.compared.only is None:
            yield d.Section(context.label("minimum", minimum=title), blocks, "minimum")


def _rows(context: Context, comparisons: Sequence[Comparison], is_referred: bool) -> Iterator[d.Row]:
    minimum = comparisons[0].left
    found = [
        {
            name
            for name, item in _shortfalls(comparison).items()
            if is_shown(item) and _is_a_standards(item) == is_referred
        }
        for comparison in comparisons
    ]
    for name in (name for name in minimum.vocabulary.entries if any(name in names for names in found)):
        entry = minimum.definitions[name].entry
        subject: d.Text = [
            d.Link(context.titled(name), name),
            " ",
            d.Muted(entry.via or cite(entry, minimum)),
        ]
        cells = (
            d.Cell(_cell(context, comparison, comparison[name]), highlight=True)
            if name in names
            else d.Muted("–")
            for comparison, names in zip(comparisons, found, strict=True)
        )
        yield d.Row([subject, *cells])


def _cell(context: Context, comparison: Comparison, row: Row) -> d.Text:
    assert row.right
    gain = row.effect and (row.effect.highest if row.effect.highest > NOTABLE else 0)
    return joined(
        [
            context.say("gain", gain=gain and change(gain)),
            d.Muted(common.short_clause(row.right.entry)),
        ],
        " ",
    )
