"""Writes a design's live sheets: one of inputs, and one of formulas for each rule set."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from rulekit.evaluate.checks import PASS_LIMIT
from rulekit.evaluate.rating import Rating
from rulekit.formula.excel import NO_VALUE
from rulekit.formula.reference import Reference
from rulekit.formula.tree import names
from rulekit.library.ruleset import Definition
from rulekit.library.vocabulary import Quantity, Scalar
from rulekit.report.writers.live_rows import (
    IMPOSSIBLE,
    UNMET,
    ClauseRows,
    Formula,
    LiveRow,
    entry_cell,
    input_row,
)
from rulekit.report.writers.workbook import Workbook, row_height

_INPUTS_NOTE = (
    "Change a shaded cell and the live sheets follow; the other sheets of this workbook do not. Leave a "
    "cell empty where there is no value. The results are utilisations (demand ÷ limit) on one reading of "
    "each clause, not verdicts: rate the changed design again before relying on it."
)
_FORMULAS_NOTE = (
    "The inputs are on the sheet '{}'. Of a clause's cases, the first that applies gives its value. A "
    "quantity's evidence is that of the design as rated. A reconstructed value is based on a stand-in, not "
    "on the publisher's text."
)
_COLUMNS = (
    ("Name", 24), ("Quantity or case", 52), ("Value", 15), ("Unit", 11), ("Applies", 14), ("Clause", 22),
    ("Evidence", 14), ("Formula", 80),
)  # fmt: skip
_FIRST_ROW = 3
_LONGEST_FORMULA = 8192
_LONGEST_LIST = 255


@dataclass(frozen=True)
class _Entry:
    """A cell in which a value may be typed. One with a `scope` is for that rule set alone."""

    name: str
    scope: str
    quantity: Quantity
    value: Scalar | None


def write_live(book: Workbook, ratings: Sequence[Rating], suffix: str = "") -> None:
    """Write the sheets of live calculations for the ratings of one design."""
    inputs = book.sheet(f"Live inputs{suffix}")
    entries = [_entries(rating) for rating in ratings]
    order = list(ratings[0].rule_set.vocabulary.inputs)
    shared = {entry.name: entry for own in entries for entry in own.values() if not entry.scope}
    listed = sorted(
        shared.values(),
        key=lambda entry: (
            Reference.of(entry.name).part,
            [*order, _bare(entry.name)].index(_bare(entry.name)),
        ),
    )
    listed += dict.fromkeys(entry for own in entries for entry in own.values() if entry.scope)
    cells = _write_inputs(book, inputs, listed)
    prefix = _prefix(inputs.name)
    results = _FIRST_ROW
    for rating, own in zip(ratings, entries, strict=True):
        places = {entry_cell(name): prefix + cells[name, entry.scope] for name, entry in own.items()}
        places["«strict»"] = f'{prefix}$C${_FIRST_ROW + 1}="strict"'
        sheet = book.sheet(f"Live{suffix} {rating.rule_set.manifest.id}")
        book.heading(
            sheet, f"{rating.rule_set.title}: live calculation", _FORMULAS_NOTE.format(inputs.name), _COLUMNS
        )
        rows = _rows(rating, own)
        _write_rows(book, sheet, rows, places)
        results = _write_results(book, inputs, rating, _prefix(sheet.name), rows, results)


def _bare(name: str) -> str:
    return Reference.of(name).name


def _prefix(sheet: str) -> str:
    return "'" + sheet.replace("'", "''") + "'!"


def _needed(rating: Rating) -> set[str]:
    """Return all the quantities that any case can use, and not only those that this design uses."""
    rule_set = rating.rule_set
    conditions = (name for name, item in rule_set.definitions.items() if item.role == "conditions")
    return rule_set.upstream(*map(_bare, (*rating.checks, *rating.values)), *conditions)


def _entries(rating: Rating) -> dict[str, _Entry]:
    rule_set, supplied, needed = rating.rule_set, rating.evaluation.supplied, _needed(rating)
    asked = {
        _bare(name.target)
        for definition in rule_set.definitions.values()
        if definition.name in needed
        for tree in definition.trees
        for name in names(tree)
        if name.mode != "value"
    }
    entries = {}
    for bare in sorted(needed | asked):
        is_input, quantity = bare in rule_set.vocabulary.inputs, rule_set.quantity(bare)
        for name in rule_set.full_names(bare):
            if quantity and (
                is_input or bare in asked or name in supplied or bare not in rule_set.definitions
            ):
                is_shared = is_input and supplied.get(name) == rating.design.inputs.get(name)
                entries[name] = _Entry(
                    name, "" if is_shared else rule_set.title, quantity, supplied.get(name)
                )
    return entries


def _rows(rating: Rating, entries: Mapping[str, _Entry]) -> list[LiveRow]:
    rule_set = rating.rule_set
    needed = _needed(rating)
    rows = [
        input_row(rating, name)
        for name in entries
        if _bare(name) in needed and _bare(name) not in rule_set.definitions
    ]
    for definition in _in_working_order(rating, needed):
        for name in rule_set.full_names(definition.name):
            rows += ClauseRows(rating, definition, name, name in entries).rows()
    return rows


def _in_working_order(rating: Rating, needed: set[str]) -> list[Definition]:
    """Order the quantities check by check, each just before its first use."""
    definitions = rating.rule_set.definitions
    places = {name: place for place, name in enumerate(definitions)}
    ordered: dict[str, Definition] = {}

    def visit(name: str) -> None:
        if name in definitions and name in needed and name not in ordered:
            for used in sorted(definitions[name].uses & places.keys(), key=places.__getitem__):
                visit(used)
            ordered[name] = definitions[name]

    for name in (*map(_bare, rating.checks), *definitions):
        visit(name)
    return list(ordered.values())


def _write_inputs(book: Workbook, sheet: Any, entries: Sequence[_Entry]) -> dict[tuple[str, str], str]:
    columns = (("Name", 26), ("Input", 56), ("Value", 24), ("Unit", 11), ("", 3))
    book.heading(
        sheet,
        "Inputs of the live sheets",
        _INPUTS_NOTE,
        (*columns, ("Check", 34), ("Utilisation", 12), ("Against 1", 18), ("Evidence as rated", 27)),
    )
    ends = Quantity(
        title="End at which a range in the rules is taken", kind="choice", choices=("lenient", "strict")
    )
    cells = {}
    for row, entry in enumerate((_Entry("ranges", "", ends, "lenient"), *entries), _FIRST_ROW):
        quantity = entry.quantity
        title = f"{quantity.title}, given for {entry.scope}" if entry.scope else quantity.title
        for column, value in enumerate((entry.name, title, entry.value, quantity.unit)):
            book.put(sheet, row, column, value, "typed" if column == 2 else "line")
        sheet.set_row(row, row_height([(title, columns[1][1])]))
        sheet.data_validation(row, 2, row, 2, _validation(quantity))
        cells[entry.name, entry.scope] = f"$C${row + 1}"
    return cells


def _validation(quantity: Quantity) -> dict[str, object]:
    if not quantity.is_numeric:
        choices = list(quantity.choices or ("TRUE", "FALSE"))
        return (
            {"validate": "list", "source": choices}
            if len(",".join(choices)) <= _LONGEST_LIST
            else {"validate": "any"}
        )
    criteria, bound = (">", quantity.above) if quantity.above is not None else (">=", quantity.at_least)
    kind = "integer" if quantity.kind == "integer" else "decimal"
    return {"validate": kind, "criteria": criteria, "value": -1e9 if bound is None else bound}


def _write_rows(book: Workbook, sheet: Any, rows: Sequence[LiveRow], places: dict[str, str]) -> None:
    for number, row in enumerate(rows, _FIRST_ROW + 1):
        places |= {f"«{row.key}»": f"C{number}", f"«{row.key}?»": f"E{number}"}
    for number, row in enumerate(rows, _FIRST_ROW):
        look = "minor" if row.depth else "line"
        texts = {
            0: "" if row.depth else row.key,
            1: row.title,
            3: row.unit,
            5: row.clause,
            6: row.evidence,
            7: row.text,
        }
        for column, text in texts.items():
            book.put(sheet, number, column, text, "case" if row.depth and column == 1 else look)
        for column, formula in ((2, row.value), (4, row.applies)):
            style = look if column == 4 else "minor figure" if row.depth else "figure"
            if formula is None:
                book.put(sheet, number, column, None, style)
                continue
            text = re.sub("«.*?»", lambda key: places[key[0]], formula.text)
            _put_formula(book, sheet, (number, column), Formula(text, formula.result), style)
        height = row_height([(text, _COLUMNS[column][1]) for column, text in texts.items()])
        sheet.set_row(number, height, None, {"level": row.depth, "hidden": row.depth > 1})
    sheet.outline_settings(symbols_below=False)
    for word in (UNMET["agree"], UNMET["refer"], IMPOSSIBLE):
        rule = {"type": "cell", "criteria": "==", "value": f'"{word}"', "format": book.look("alarm")}
        sheet.conditional_format(_FIRST_ROW, 4, _FIRST_ROW + len(rows), 4, rule)


def _put_formula(book: Workbook, sheet: Any, place: tuple[int, int], formula: Formula, look: str) -> None:
    if len(formula.text) >= _LONGEST_FORMULA:
        formula = Formula(f'"{NO_VALUE}"', NO_VALUE)  # Excel would refuse the whole file
    sheet.write_formula(*place, "=" + formula.text, book.look(look), formula.result)


def _write_results(
    book: Workbook, sheet: Any, rating: Rating, prefix: str, rows: Sequence[LiveRow], top: int
) -> int:
    """Write the checks of one rule set beside the inputs, and return the next free row."""
    book.put(sheet, top, 5, rating.rule_set.title, "section")
    numbers = {row.key: number for number, row in enumerate(rows, _FIRST_ROW + 1)}
    refused = f'COUNTIF({prefix}E{_FIRST_ROW + 1}:E{_FIRST_ROW + len(rows)},"{IMPOSSIBLE}")>0'
    for row, (name, check) in enumerate(rating.checks.items(), top + 1):
        cell, value = f"G{row + 1}", None if check.lower_bound else check.utilisation
        state = "" if value is None else "within" if value <= PASS_LIMIT else "over"
        utilisation = Formula(
            f'IF({refused},"{NO_VALUE}",{prefix}C{numbers[name]})', NO_VALUE if value is None else value
        )
        compared = f'IF(ISNUMBER({cell}),IF({cell}<={PASS_LIMIT},"within","over"),"")'
        against = f'IF({refused},"impossible design",{compared})'
        book.put(sheet, row, 5, name, "line")
        _put_formula(book, sheet, (row, 6), utilisation, "utilisation")
        _put_formula(book, sheet, (row, 7), Formula(against, state), "line")
        book.put(
            sheet,
            row,
            8,
            "" if value is None else f"{check.evidence}{' (indicative)' * check.indicative}",
            "line",
        )
        sheet.conditional_format(
            row,
            7,
            row,
            7,
            {"type": "cell", "criteria": "!=", "value": '"within"', "format": book.look("alarm")},
        )
    return top + len(rating.checks) + 2
