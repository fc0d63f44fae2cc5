"""Writes a table out as conditions and formulas, so that nothing else needs to know of tables."""

import re
from collections.abc import Iterator
from itertools import pairwise

from rulekit.formula.tree import FormulaError
from rulekit.library.clause import Table

_NUMBER = re.compile(r"-?([0-9]+\.?[0-9]*|\.[0-9]+)([eE][+-]?[0-9]+)?")


def table_spans(table: Table) -> Iterator[tuple[str, str]]:
    """Yield (condition, formula) for each row, or for each span between two rows."""
    by, rows = f"({table.by})", list(table.rows.items())
    _check(table)
    if table.between == "none":
        yield from ((f"{by} == {key}", value) for key, value in rows)
    if table.beyond == "flat":
        yield f"{by} < {rows[0][0]}", rows[0][1]
    if table.between != "none":
        for (low, first), (high, second) in pairwise(rows):
            condition = f"{low} <= {by} {'<=' if high == rows[-1][0] else '<'} {high}"
            if table.between == "linear":
                yield condition, f"({first}) + (({second}) - ({first}))*({by} - {low})/({high} - {low})"
            else:
                yield condition, f"({first})*(({second})/({first}))^(ln({by}/{low})/ln({high}/{low}))"
    if table.beyond == "flat":
        yield f"{by} > {rows[-1][0]}", rows[-1][1]


def _check(table: Table) -> None:
    for key in table.rows:
        if not _NUMBER.fullmatch(key):
            raise FormulaError(f"the table row '{key}' is not a number", "Write each row as 'number: value'")
    if len(table.rows) < 2:
        raise FormulaError("a table needs two or more rows", "Add rows, or use 'formula'")
    if any(float(low) >= float(high) for low, high in pairwise(table.rows)):
        raise FormulaError("the table's rows are not in rising order", "Sort them")
