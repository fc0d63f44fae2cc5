"""Each short cut of batch gives what the plain way gives."""

import csv
import io
import math

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from rulekit.design.tables.plain_text import PlainRows
from rulekit.evaluate.batch import sines
from rulekit.evaluate.batch.column import settled
from rulekit.evaluate.batch.rating import rate_columns
from rulekit.evaluate.batch.traces import Traces
from rulekit.model.array_functions import ON_ARRAYS
from rulekit.model.functions import ON_FLOATS
from rulekit.report.results.in_memory import ResultTable
from tests.batch.random_rules import write_rules

LONG = 3000  # rows, enough for every short cut
# Ties, near ties and the edges of floats.
AWKWARD = [0.0, 1.0, -1.0, 0.3, 0.1 + 0.2, 3 - 4e-16, 3 - 1e-9, 1e-13, -1e-13, 2.5, 1e15, math.nan]


@pytest.mark.parametrize(("ours", "plain"), [(sines.sine, math.sin), (sines.cosine, math.cos)])
def test_sines_from_the_tangent_are_exact_to_rounding_whatever_the_other_rows(ours, plain):
    angles = np.concatenate([np.radians(np.arange(-720, 721, 0.5)), 10.0 ** np.arange(-300, 15)])
    found = ours(angles)
    assert found == pytest.approx(list(map(plain, angles)), rel=5e-14, abs=0)
    assert [ours(angle) for angle in angles] == found.tolist()
    assert ours(np.zeros(1))[0] == plain(0) and math.isnan(ours(np.full(1, math.nan))[0])


@pytest.mark.parametrize(
    ("name", "count"),
    [("net", 1), ("net", 2), ("net", 3), ("floor", 1), ("min", 2), ("max", 2), ("power", 2)],
)
@given(seed=st.integers(0, 10**6), first=st.sampled_from([None, *AWKWARD]))
def test_a_function_of_long_arrays_is_the_function_of_floats(name, count, seed, first):
    random = np.random.default_rng(seed)
    columns = [random.choice(random.choice(AWKWARD, 5), LONG) * random.choice([1, -1]) for _ in range(count)]
    operands = columns if first is None or count == 1 else [first, *columns[1:]]
    with np.errstate(all="ignore"):
        found = ON_ARRAYS[name](*operands)
    for row in range(40):
        values = [float(np.broadcast_to(operand, LONG)[row]) for operand in operands]
        try:
            expected = math.nan if any(map(math.isnan, values)) else ON_FLOATS[name](*values)
        except (ArithmeticError, ValueError):
            assert not np.isfinite(found[row]), values
        else:
            assert found[row] == pytest.approx(expected, rel=1e-14, abs=0, nan_ok=True), values


@given(st.integers(0, 10**6))
def test_a_trace_has_a_mark_in_the_rows_that_a_table_of_marks_gives(seed):
    random, traces = np.random.default_rng(seed), Traces()
    marks = [traces.mark(name) for name in "abc"]
    made = [(mark, np.tile(np.eye(3, dtype=bool)[at], (12, 1))) for at, mark in enumerate(marks)]
    for step in range(30):
        if step == 15:  # as a sheet of some rows does
            rows = np.flatnonzero(random.random(12) < 0.7).tolist() or [0]
            traces, made = Traces(traces, np.array(rows)), [(trace, table[rows]) for trace, table in made]
        (first, one), (second, other) = (made[at] for at in random.integers(len(made), size=2))
        mask = random.random(len(one)) < random.choice([0, 0.5, 1])
        pieces = [(settled(mask), False, first), (True, settled(mask), second)]
        made += [
            (traces.only(settled(mask), first), one & mask[:, None]),
            (first | second, one | other),
            (traces.merged(pieces), np.where(mask[:, None], one, other)),
        ]
        trace, table = made[random.integers(len(made))]
        for at, mark in enumerate(marks):
            assert (traces.rows_with(trace, mark) == table[:, at]).all()


CELLS = st.sampled_from(["", "1", "-2.5e3", "12345678", "歯車 A", "x" * 70, " 7", '"a,b"', "a\rb"])


@given(
    st.lists(st.lists(CELLS, min_size=2, max_size=3), min_size=1, max_size=3), st.sampled_from(["\n", "\r\n"])
)
def test_text_that_is_cut_at_its_delimiters_is_read_as_the_csv_module_reads_it(rows, ending):
    text = ending.join(map(",".join, rows))
    plain = PlainRows.of(text, ",", 2)
    if all(len(row) == 2 and any(row) and not set(row) & {" 7", '"a,b"', "a\rb"} for row in rows):
        assert plain
    if plain:
        expected = list(csv.reader(io.StringIO(text, newline=""), skipinitialspace=True))
        assert [plain.row(at) for at in range(len(plain))] == expected
        for at, column in enumerate(zip(*expected, strict=True)):
            cells = [cell if isinstance(cell, str) else cell.decode() for cell in plain.cells(at)]
            assert cells == plain.texts(at) == list(column)


def test_ends_that_differ_only_by_rounding_are_not_shown(tmp_path):
    cases = [{"when": "b > 0", "value": "a", "to": "2*a"}, {"value": "a", "to": "(a^2 + a)/(a + 1)"}]
    clauses = [
        {"clause": "1", "title": "Range", "defines": "ranged", "cases": cases},
        {"clause": "2", "title": "Check", "check": "check", "demand": "ranged", "limit": "50"},
    ]
    rule_set = write_rules(tmp_path / "rules", clauses)
    batch = rate_columns({"a": np.arange(7, 47) / 7, "b": [1.0] + [0.0] * 39}, [rule_set])
    check, shown = batch.ratings[0].checks["check"], ResultTable(batch)[f"{rule_set.name}.check.highest"]
    assert (check.lowest < check.highest)[1:].any()
    assert shown[0] == pytest.approx(2 / 50) and np.isnan(shown[1:]).all()
