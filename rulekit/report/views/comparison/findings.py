"""The findings that open the report, and the further ones after the design."""

from collections.abc import Iterator, Sequence
from functools import reduce
from typing import cast

from rulekit.analysis.terms import variable
from rulekit.analysis.translation import to_term
from rulekit.compare.case_tables import CaseTable
from rulekit.compare.result import Comparison, Row, Scope, Verdict
from rulekit.compare.side_by_side import RuleComparison
from rulekit.compare.subject import subject_of
from rulekit.formula.tree import Binary, Node, names
from rulekit.library.ruleset import Definition
from rulekit.report.document import Block, Bullets, Link, Math, Muted, Paragraph, Section, Strong, Text
from rulekit.report.prose import series
from rulekit.report.views import common
from rulekit.report.views.common import percent
from rulekit.report.views.comparison.coefficients import coefficient_sentences, coefficient_table, is_numeric
from rulekit.report.views.comparison.sentences import (
    difference_sentence,
    row_sentence,
    scope_words,
    side_name,
)
from rulekit.report.views.naming import short_name


def leading_findings(
    compared: RuleComparison, tables: Sequence[CaseTable], of_design: Sequence[Text], design_first: bool
) -> Section:
    numeric = [table for table in tables if is_numeric(table)]
    sentences = [sentence for table in numeric for sentence in coefficient_sentences(compared, table)]
    if compared.only is None:
        overview = [*map(_tally, compared.against_first), *_not_compared(compared)]
    else:
        overview = [
            row_sentence(comparison, row) for comparison in compared.against_first for row in comparison.rows
        ]
    leading = [*of_design, *sentences] if design_first else [*sentences, *of_design]
    blocks: list[Block] = [Bullets([*leading, *overview])]
    if numeric:
        blocks += coefficient_table(compared, numeric, "Coefficients")
    return Section("Findings", blocks, anchor="findings")


def symbols(rows: Sequence[Row]) -> list[Text]:
    definitions = ((row, row.left or row.right) for row in rows)
    return series(
        Link(
            clause.quantity.title.lower()
            if clause.role == "check"
            else common.symbol(row.quantity, clause.quantity),
            row.quantity,
        )
        for row, clause in definitions
        if clause
    )


def _with(comparison: Comparison, *verdicts: Verdict) -> list[Row]:
    return [row for row in comparison.rows if row.verdict in verdicts and not row.own_scale]


def _tally(comparison: Comparison) -> Text:
    shared = [row for row in comparison.rows if row.left and row.right]
    differing = _with(comparison, Verdict.DIFFERS)
    scopes = [row.scope for row in _with(comparison, Verdict.IDENTICAL, Verdict.EQUIVALENT)]
    counts = {
        "the same": scopes.count("all_inputs"),
        "the same within the usual ranges of the inputs": scopes.count("usual_ranges"),
        "within a range that the other leaves open": len(_with(comparison, Verdict.WITHIN_RANGE)),
        "not established for want of a legible text": len(_with(comparison, Verdict.NOT_ESTABLISHED)),
        "on another scale": sum(row.own_scale for row in shared),
        "undecided": len(_with(comparison, Verdict.UNDECIDED)),
    }
    rest = series(
        f"{count} {'is' if count == 1 else 'are'} {words}" for words, count in counts.items() if count
    )
    differ: Text = "none is shown to differ"
    if differing:
        differ = [f"{len(differing)} differ{'s' * (len(differing) == 1)} (", symbols(differing), ")"]
    both = f"{side_name(comparison, 'left')} and {side_name(comparison, 'right')}"
    return [
        f"Of the {len(shared)} quantities and checks in both {both}, "
        if len(shared) != 1
        else f"Of the one quantity in both {both}, ",
        differ,
        "; " * bool(rest),
        rest,
        ".",
    ]


def _not_compared(compared: RuleComparison) -> Iterator[Text]:
    for rule_set in compared.rule_sets:
        checks = (clause for clause in rule_set.definitions.values() if clause.role == "check")
        if own := [
            f"{clause.quantity.title} ({clause.entry.label})"
            for clause in checks
            if rule_set.is_private(clause.name)
        ]:
            name = short_name(rule_set, compared.rule_sets)
            yield [
                f"{name} has checks that the vocabulary does not name, and that are not compared: ",
                series(own),
                ".",
            ]


def further_findings(compared: RuleComparison, tables: Sequence[CaseTable]) -> list[Section]:
    """Return the section that lists every established difference, rule set by rule set."""
    worded = [table for table in tables if not is_numeric(table)]
    tabled = {table.quantity for table in tables if is_numeric(table)}
    blocks: list[Block] = []
    for comparison in compared.against_first:
        titles = (short_name(side, compared.rule_sets) for side in (comparison.right, comparison.left))
        if items := list(_items(comparison, tabled, compared.only is None)):
            blocks.append(Section(" against ".join(titles), [*_scale_note(comparison), Bullets(items)]))
    if worded:
        parts = compared.vocabulary.parts
        alike = [Paragraph(f"With every {parts.kind} in the same case.", small=True)] if parts else []
        blocks.append(
            Section("Tables that differ", [*alike, *coefficient_table(compared, worded, "Formulas")])
        )
    return [Section("Where the rules differ", blocks, anchor="differences")] if blocks else []


def _scale_note(comparison: Comparison) -> list[Block]:
    scaled = [row for row in comparison.rows if row.own_scale]
    text: Text = [
        "The two are on different scales for ",
        symbols(scaled),
        ". These are not compared bare, and a single factor does not say which is stricter as a whole: "
        "the permissible load of a design does.",
    ]
    return [Paragraph(text)] if scaled else []


def _items(comparison: Comparison, tabled: set[str], with_rows: bool) -> Iterator[Text]:
    def on_standard(row: Row) -> bool:
        return bool(row.witness and any(outcome.delegated for outcome in row.witness.outcomes))

    for row in sorted(_with(comparison, Verdict.DIFFERS, Verdict.UNDECIDED) * with_rows, key=on_standard):
        yield [row_sentence(comparison, row), " ", Link(Muted("(clauses)"), row.quantity)]
    for row in comparison.rows:
        if row.verdict == Verdict.WITHIN_RANGE and row.quantity not in tabled:
            yield from (
                difference_sentence(comparison, row, difference)
                for difference in row.differences
                if difference.higher
            )
    for row in comparison.rows:
        gaps = {
            gap.kind: gap for gap in reversed(row.gaps) if gap.established and gap.regions and not gap.partly
        }
        yield from (difference_sentence(comparison, row, gap) for gap in gaps.values())
        if row.outcome.is_same and not row.gaps:
            outside = Strong("Outside the usual ranges: ")
            yield from (
                [outside, difference_sentence(comparison, row, difference)] for difference in row.beyond[:1]
            )
    yield from _products(comparison)
    if comparison.left.manifest.historical != comparison.right.manifest.historical:
        same = [
            row for row in _with(comparison, Verdict.EQUIVALENT) if row.left and row.left.quantity.headline
        ]
        scope: Scope = "all_inputs" if all(row.scope == "all_inputs" for row in same) else "usual_ranges"
        if same:
            yield [
                "Though written differently, ",
                symbols(same),
                f" {'are' if same[1:] else 'is'} proved the same{scope_words('proved', scope)}.",
            ]
    both = comparison.left, comparison.right
    for verdict, (has, lacks) in ((Verdict.ONLY_LEFT, both), (Verdict.ONLY_RIGHT, both[::-1])):
        alone = [row for row in _with(comparison, verdict) if _is_notable(row)]
        if alone and with_rows:
            # What a damaged copy lacks, the book may have.
            branches = (branch for item in lacks.definitions.values() for branch in item.branches)
            copy = "our copy of " * any(branch.evidence.is_stand_in for branch in branches)
            yield [
                f"In {short_name(has, both)} but not in {copy}{short_name(lacks, both)}: ",
                symbols(alone),
                ".",
            ]


def _is_notable(row: Row) -> bool:
    definition = row.left or row.right
    return bool(definition and (definition.quantity.headline or definition.role == "check"))


def _own_product(factors: Sequence[Definition]) -> Node | None:
    """Return a product in the document's symbols, if its factors only share a constant between them."""
    trees = [
        clause.branches[0].value
        for clause in factors
        if len(clause.branches) == 1 and clause.branches[0].value
    ]
    used = [name for tree in trees if tree for name in names(tree)]
    if not len(factors) == len(trees) == len(used):
        return None
    whole, plain = (
        reduce(lambda a, b: Binary("*", a, b), cast(list[Node], nodes)) for nodes in (trees, used)
    )
    terms = {to_term(tree, lambda name: variable(name.target), lambda _: ()) for tree in (whole, plain)}
    return plain if len(terms) == 1 else None


def _products(comparison: Comparison) -> Iterator[Text]:
    """Report each product whose factors are the same, but for the rounding of one constant."""
    for factors in subject_of(comparison.left.vocabulary).products:
        rows = [row for name in factors if (row := comparison.get(name)) and row.left and row.right]
        rounded = [difference for row in rows for difference in row.differences]
        settled = all(
            row.complete and (row.verdict.is_same or row.verdict == Verdict.DIFFERS) for row in rows
        )
        if len(rows) == len(factors) and settled and len(rounded) == 1 and rounded[0].rounding:
            own = _own_product([row.right for row in rows if row.right])
            form: Text = [", written ", Math(own), " there,"] if own else ""
            yield [
                "The product of ",
                symbols(rows),
                f" under {side_name(comparison, 'right')}",
                form,
                f" is that of {side_name(comparison, 'left')}",
                f" to within {percent(rounded[0].size or 0)}, the rounding of a constant.",
            ]
