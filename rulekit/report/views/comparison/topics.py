"""Each topic in turn: its clauses side by side, their differences, and its requirements in words."""

from collections.abc import Collection, Iterator, Mapping, Sequence

from rulekit.compare import result
from rulekit.compare.result import Comparison, Difference
from rulekit.compare.side_by_side import RuleComparison
from rulekit.evaluate.rating import Rating
from rulekit.library.source import Entry
from rulekit.library.vocabulary import Vocabulary
from rulekit.report.document import (
    Badge,
    Block,
    Callout,
    Column,
    Muted,
    Paragraph,
    Row,
    Section,
    Strong,
    Table,
    Tags,
    Text,
)
from rulekit.report.prose import series
from rulekit.report.views import common
from rulekit.report.views.clauses import evidence_levels
from rulekit.report.views.comparison.conditions import region_text
from rulekit.report.views.comparison.matrix import by_topic, is_finding
from rulekit.report.views.comparison.panels import Panels
from rulekit.report.views.comparison.sentences import FREE_VALUES, size_basis, size_words, values_apart
from rulekit.report.views.naming import inputs_text, short_name

_MOST_DIFFERENCES = 12  # of one row, in its table; the JSON has them all


def topic_sections(
    compared: RuleComparison,
    ratings: Sequence[Rating],
    topics: Collection[str],
    commentary: Mapping[str, str],
) -> list[Section]:
    panels, sections = Panels(compared, ratings), []
    for key, title, names in by_topic(compared, topics):
        blocks: list[Block] = list(_comments(commentary, [key] if key not in compared.quantities else []))
        blocks += [_quantity_section(compared, name, title, panels, commentary) for name in names]
        if compared.only is None:
            blocks += _requirements(compared, key, title, commentary)
        if blocks:
            wide, in_terminal = len(compared.rule_sets) > 2, compared.only is not None
            sections.append(
                Section(title, blocks, f"topic {key}", Tags(title), wide=wide, in_terminal=in_terminal)
            )
    return sections


def _comments(commentary: Mapping[str, str], keys: Sequence[str]) -> Iterator[Block]:
    return (Callout(commentary[key], "Commentary") for key in dict.fromkeys(keys) if key in commentary)


def _quantity_section(
    compared: RuleComparison, name: str, topic: str, panels: Panels, commentary: Mapping[str, str]
) -> Section:
    quantity, rows = compared.vocabulary.entries[name], compared.rows(name)
    definitions = [item for rule_set in compared.rule_sets if (item := rule_set.definitions.get(name))]
    columns, *referred = panels.blocks(name)
    blocks: list[Block] = [columns]
    blocks += _difference_table(compared, rows)
    blocks += _comments(commentary, [name, *(common.short_clause(item.entry) for item in definitions)])
    blocks += referred
    evidence = sorted({str(level) for item in definitions for level in evidence_levels(item)})
    symbol: Text = "Check: " if name in compared.vocabulary.checks else [common.symbol(name, quantity), "  "]
    title = [symbol, quantity.title, f" ({quantity.unit})" if quantity.unit else ""]
    return Section(title, blocks, name, Tags(topic, evidence, any(is_finding(row) for _, row in rows)))


def _difference_table(
    compared: RuleComparison, rows: Sequence[tuple[Comparison, result.Row]]
) -> Iterator[Table]:
    """Tabulate the differences. Of those that rest on a stand-in, only the largest each way."""
    lines, more = [], 0
    for comparison, row in rows:
        doubtful = {
            (difference.kind, difference.higher): difference
            for difference in reversed((*row.differences, *row.gaps))
            if not difference.established
        }
        shown = [difference for difference in row.differences if difference.established]
        more += len(shown[_MOST_DIFFERENCES:])
        shown = [
            *shown[:_MOST_DIFFERENCES],
            *(difference for difference in row.gaps if difference.established),
            *reversed(doubtful.values()),
        ]
        lines += [_difference_row(compared, comparison, difference, "") for difference in shown]
        lines += [
            _difference_row(compared, comparison, difference, remark)
            for remark, differences in ((FREE_VALUES, row.extremes), ("outside the usual ranges", row.beyond))
            for difference in differences
            if difference.established
        ]
    if lines:
        first = short_name(compared.rule_sets[0], compared.rule_sets)
        columns = [
            Column("Rule set", 1),
            Column("Where", 3),
            Column(f"Against {first}", 1.7),
            Column("Stricter", 1),
            Column("Witness", 3.3),
        ]
        caption = f"The largest differences. The JSON has {more} more." if more else ""
        yield Table(columns, lines, caption, name="Differences")


def _difference_row(
    compared: RuleComparison, comparison: Comparison, difference: Difference, remark: str
) -> Row:
    size: Text = {"only_left": "gives no value", "only_right": "alone gives a value"}.get(difference.kind, "")
    if difference.kind == "within_range":
        size = ["within the range", Muted(f"\n{size_words(difference)}" if difference.higher else "")]
    elif difference.kind == "value":
        size = [
            size_words(difference),
            Muted("\nin rounding" if difference.rounding else f"\n{size_basis(difference)}".rstrip()),
        ]
    witness = difference.witness
    values = " against ".join(reversed(values_apart(witness)))
    inputs = (
        inputs_text(witness.inputs, comparison.left)
        if len(witness.inputs) <= _MOST_DIFFERENCES
        else "inputs in the JSON"
    )
    return Row(
        [
            [
                short_name(comparison.right, compared.rule_sets),
                Muted(f"\n{difference.part}" if difference.part else ""),
            ],
            [_where(difference, compared.vocabulary), Muted(f"\n{remark}" if remark else "")],
            [size, "" if difference.established else ["\n", Badge("not_established")]],
            short_name(comparison.side(difference.stricter), compared.rule_sets)
            if difference.stricter and difference.established
            else Muted("–"),
            [values, Muted([" with ", inputs]) if witness.inputs else ""],
        ]
    )


def _where(difference: Difference, vocabulary: Vocabulary) -> Text:
    if difference.where is None:
        return "some cases" if difference.partly else "every case"
    regions = (region_text(region, vocabulary) for region in difference.regions)
    return [Muted("some cases where ") if difference.partly else "", series(regions, ";\nor ", ";\nor ")]


def _requirements(
    compared: RuleComparison, topic: str, title: str, commentary: Mapping[str, str]
) -> Iterator[Section]:
    """Set requirements in words side by side, each under the topic of its first rule set."""
    aligned: dict[str, dict[int, Entry]] = {}
    for place, rule_set in enumerate(compared.rule_sets):
        for entry in rule_set.source.entries:
            if entry.clause.requirement:
                aligned.setdefault(entry.clause.requirement, {})[place] = entry
    rows, keys = [], []
    for name, entries in aligned.items():
        first = next(iter(entries.values())).clause
        if first.topic == topic:
            cells = (_requirement(entries.get(place)) for place in range(len(compared.rule_sets)))
            rows.append(Row([Strong(first.title), *cells], f"requirement {name}"))
            keys += [name, *(entry.clause.clause for entry in entries.values())]
    if rows:
        columns = [
            Column("Requirement", 0.7),
            *(Column(short_name(rule_set, compared.rule_sets), 1) for rule_set in compared.rule_sets),
        ]
        about = Paragraph("In our words; not compared or checked. A dash: our copy has none.", small=True)
        blocks = [about, Table(columns, rows, name="Requirements"), *_comments(commentary, keys)]
        yield Section("Requirements in words", blocks, f"requirements {topic}", Tags(title, differs=False))


def _requirement(entry: Entry | None) -> Text:
    if entry is None:
        return Muted("–")
    evidence = entry.clause.evidence
    badge: Text = [" ", common.evidence_badge(evidence)] if evidence and evidence.is_stand_in else ""
    return [Muted(entry.label), badge, "\n", entry.clause.summary or entry.clause.title]
