"""The results of a fleet, with one row for each design."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from rulekit.evaluate.batch.results import BAD_ROW, RatingColumns
from rulekit.evaluate.batch.tables import rate_table
from rulekit.files.errors import InputError
from rulekit.library.ruleset import RuleSet
from rulekit.report.document import Column, Document, Num, Paragraph, Row, Table, Text
from rulekit.report.views import common

MOST_ROWS = 20_000
_PER_RULE_SET = ("verdict", "utilisation", "governing check")
_KEY = "Utilisation is demand ÷ limit; up to 1 passes. It is left empty where a check could not be made."


@dataclass(frozen=True)
class FleetResults:
    headings: list[str]
    rows: list[list[tuple[str, float | None]]]  # each cell as text, with its number if it has one
    notes: list[str]
    rule_sets: Sequence[RuleSet]


def fleet_results(path: Path, rule_sets: Sequence[RuleSet]) -> FleetResults:
    batch = rate_table(path, rule_sets, workers=1)
    if batch.size > MOST_ROWS:
        problem = f"has more than the {MOST_ROWS:,} designs that this page shows"
        raise InputError(problem, file=path.name, fix="Download every check, or split the file")
    rated = [(rule_set, batch[rule_set.name]) for rule_set in rule_sets]
    indicative = {rule_set: rating.indicative for rule_set, rating in rated}
    rows = []
    for row in range(batch.size):
        cells: list[tuple[str, float | None]] = [(str(row + 1), row + 1), (batch.names[row], None)]
        for rule_set, rating in rated:
            cells += _cells(rule_set, rating, row, bool(indicative[rule_set][row]))
        noted = (batch.unusual, *(rating.notes for _, rating in rated))
        notes = dict.fromkeys(text for notes in noted for text, where in notes.items() if where[row])
        rows.append([*cells, (batch.errors.get(row) or " ".join(notes), None)])
    own = (f"{rule_set.title}: {words}" for rule_set in rule_sets for words in _PER_RULE_SET)
    return FleetResults(["No.", "Design", *own, "Notes"], rows, [_KEY, *batch.warnings], rule_sets)


def _cells(
    rule_set: RuleSet, rating: RatingColumns, row: int, is_indicative: bool
) -> list[tuple[str, float | None]]:
    status = rating.status[row]
    verdict = "not rated" if status == BAD_ROW else status.replace("_", " ") + " (indicative)" * is_indicative
    rated = {name: check for name, check in rating.checks.items() if not math.isnan(check.utilisation[row])}
    failed = [name for name, check in rated.items() if check.status[row] == "fail"]
    found = failed or list(filter(rule_set.load_exponent, rated)) or list(rated)  # as `Rating.governing`
    # With a check unrated, the highest of the rest would pass for the governing one.
    if not found or status not in ("pass", "depends", "fail"):
        return [(verdict, None), ("", None), ("", None)]
    utilisation, name = max((float(rated[name].utilisation[row]), name) for name in found)
    figure = "at least " * bool(rating.checks[name].lower_bound[row]) + common.utilisation_digits(utilisation)
    return [(verdict, None), (figure, utilisation), (common.titled(name, rule_set.quantity(name)), None)]


def fleet_document(name: str, results: FleetResults, shown: Sequence[int]) -> Document:
    """Return some rows, in the order given."""

    def cell(text: str, number: float | None) -> Text:
        return Num(number, text) if number is not None and text[0].isdigit() else text

    rows = [Row([cell(*held) for held in results.rows[row]]) for row in shown]
    caption = f"{len(rows)} of the {len(results.rows)} designs."
    table = Table(list(map(Column, results.headings)), rows, caption, wide=True, name="Results")
    return Document(
        f"Results: {name}",
        [table, *map(Paragraph, results.notes)],
        footer=common.FOOTER,
        disclaimer=common.DISCLAIMER,
        provenance=common.provenance(results.rule_sets, []),
    )
