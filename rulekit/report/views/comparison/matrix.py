"""The verdicts of every pair of rule sets."""

from collections import Counter
from collections.abc import Collection, Iterator, Sequence

from rulekit.compare import result
from rulekit.compare.result import Comparison, Verdict
from rulekit.compare.side_by_side import RuleComparison
from rulekit.library.vocabulary import Vocabulary
from rulekit.report.document import (
    Badge,
    Block,
    Cell,
    Column,
    Facts,
    Group,
    Link,
    Muted,
    Num,
    Paragraph,
    Row,
    Section,
    Table,
    Tags,
    Text,
)
from rulekit.report.prose import series
from rulekit.report.views import common
from rulekit.report.views.naming import short_name

MEANINGS = {
    Verdict.DIFFERS: "The clauses give different values, and a witness shows it.",
    Verdict.WITHIN_RANGE: "One gives a range, and the other's value lies within it.",
    Verdict.IDENTICAL: "Written alike, but for notation.",
    Verdict.EQUIVALENT: "Proved to agree wherever both give a value, within the usual ranges at least.",
    Verdict.ONLY_LEFT: "Only the first of the pair has it.",
    Verdict.ONLY_RIGHT: "Only the second of the pair has it.",
    Verdict.NOT_ESTABLISHED: "It rests on a stand-in for lost text, or the two have different scales.",
    Verdict.UNDECIDED: "Neither a difference nor a proof was found.",
}


def by_topic(compared: RuleComparison, topics: Collection[str]) -> Iterator[tuple[str, str, list[str]]]:
    """Yield the key, title and quantities of each topic."""
    vocabulary = compared.vocabulary
    for key, title in {**vocabulary.topics, "": "Other" if vocabulary.topics else "Clauses"}.items():
        if not topics or key in topics:
            yield key, title, [name for name in compared.quantities if _topic(name, vocabulary) == key]


def _topic(name: str, vocabulary: Vocabulary) -> str:
    topic = vocabulary.entries[name].topic
    return topic if topic in vocabulary.topics else ""


def verdict_badge(row: result.Row) -> Badge:
    if row.own_scale:
        return Badge("own scale", "neutral", MEANINGS[row.verdict])
    return Badge(str(row.verdict), hint=MEANINGS[row.verdict])


def is_finding(row: result.Row) -> bool:
    return row.verdict in (Verdict.DIFFERS, Verdict.WITHIN_RANGE) or any(gap.established for gap in row.gaps)


def _pair(comparison: Comparison, compared: RuleComparison) -> Text:
    left, right = (short_name(side, compared.rule_sets) for side in (comparison.left, comparison.right))
    return [left, "\n", Muted("and "), right]


def matrix_section(compared: RuleComparison, pairs: Sequence[Comparison], topics: Collection[str]) -> Section:
    counts = [Counter(row.verdict for row in pair.rows) for pair in pairs]
    columns = [Column(_pair(pair, compared), 1, "centre") for pair in pairs]
    totals = [
        Row(
            [
                Badge(str(verdict), hint=MEANINGS[verdict]),
                *(Num(count[verdict], str(count[verdict])) for count in counts),
            ]
        )
        for verdict in Verdict
    ]
    rows: list[Row | Group] = []
    for _, title, names in by_topic(compared, topics):
        same = [name for name in names if all(_is_plainly_same(pair.get(name)) for pair in pairs)]
        group = [_matrix_row(compared, pairs, name, title) for name in names if name not in same]
        if same:
            symbols = series((_label(compared, name) for name in same), ", ")
            group.append(
                Row(
                    [Cell([Muted("The same in all: "), symbols], span=len(pairs) + 1)],
                    tags=Tags(title, differs=False),
                )
            )
        rows += [Group(title), *group] if group else []
    note = (
        "Each clause answers for itself: what it receives from other clauses is held equal."
        " † One side covers a case on which the other is silent."
    )
    blocks: list[Block] = [
        Table([Column("Verdict", 1.3), *columns], totals, "Number of quantities and checks", name="Verdicts"),
        Paragraph(note, small=True),
        Table([Column("Quantity", 1.6), *columns], rows, name="Matrix"),
    ]
    return Section("All pairs", blocks, anchor="matrix")


def _is_plainly_same(row: result.Row | None) -> bool:
    return row is not None and row.verdict.is_same and not row.gaps


def _label(compared: RuleComparison, name: str) -> Text:
    quantity = compared.vocabulary.entries[name]
    return Link(quantity.title if name in compared.vocabulary.checks else common.symbol(name, quantity), name)


def _matrix_row(compared: RuleComparison, pairs: Sequence[Comparison], name: str, topic: str) -> Row:
    rows = [pair.get(name) for pair in pairs]
    cells: Iterator[Text] = (
        Muted("–") if row is None else [verdict_badge(row), " †" * bool(row.gaps)] for row in rows
    )
    return Row(
        [_label(compared, name), *cells],
        tags=Tags(topic, differs=any(row and is_finding(row) for row in rows)),
    )


def verdict_key() -> Section:
    rows = [(Badge(str(verdict)), meaning) for verdict, meaning in MEANINGS.items()]
    return Section("What the verdicts mean", [Facts(rows)], anchor="verdicts", in_terminal=False)
