"""Files and formulas that must be refused or survived. Many were found by fuzzing."""

import contextlib
import io
import math
import re
import zipfile
from pathlib import Path

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from rulekit.design.fleet import fleet_from_bytes
from rulekit.design.loading import load_design
from rulekit.design.saving import design_content
from rulekit.files.errors import InputError
from rulekit.files.yaml_file import parse_yaml
from rulekit.formula.parser import parse
from rulekit.formula.tree import FormulaError, names
from rulekit.library.vocabulary import load_vocabulary
from rulekit.model.compiler import CompiledForm, CompiledFormula
from rulekit.model.forms import form_of
from tests.design.reading import design_from_bytes

SAVED = {
    name: design_content(load_design("tug"), Path(name), load_vocabulary())
    for name in ("a.yaml", "a.json", "a.csv", "a.xlsx")
}


def altered_workbook(part, change):
    content = io.BytesIO()
    with (
        zipfile.ZipFile(io.BytesIO(SAVED["a.xlsx"])) as old,
        zipfile.ZipFile(content, "w", zipfile.ZIP_DEFLATED) as new,
    ):
        for name in old.namelist():
            new.writestr(name, change(old.read(name)) if name.endswith(part) else old.read(name))
    return content.getvalue()


def with_last_row(cells):
    row = b'<row r="1048576">' + cells + b"</row></sheetData>"
    return altered_workbook("sheet1.xml", lambda xml: xml.replace(b"</sheetData>", row))


def aliases(count, item):
    return ("k0: &k0 x\n" + "".join(f"k{n + 1}: &k{n + 1} {item(f'*k{n}')}\n" for n in range(count))).encode()


TOO_MUCH = {
    "size": ("a.yaml", lambda: b" " * 20_000_001, "limit of 20 MB"),
    "nesting": ("a.yaml", lambda: b"a: " + b"[" * 100_000, "limit of 40 levels"),
    "JSON nesting": ("a.json", lambda: b"[" * 100_000, "limit of 40 levels"),
    "aliases": (
        "a.yaml",
        lambda: aliases(9, lambda one: f"[{', '.join([one] * 9)}]"),
        "limit of 1000000 items",
    ),
    "nested aliases": ("a.yaml", lambda: aliases(500, lambda one: f"{{a: {one}}}"), "limit of 40 levels"),
    "line": ("a.csv", lambda: b"P,beta\n" + b"9" * 2_000_000, "limit of 100000 characters"),
    "value": ("a.yaml", lambda: b"P: " + b"9" * 5000, "limit of 2000 characters"),
    "columns": ("a.csv", lambda: b"P," * 2000, "limit of 1000 columns"),
    "expansion": (
        "a.xlsx",
        lambda: altered_workbook("sheet1.xml", lambda xml: b" " * 25_000_000),
        "200 times",
    ),
    "far cell": (
        "a.xlsx",
        lambda: with_last_row(b'<c r="XFD1048576"><v>1</v></c>'),
        "limit of 20000000 cells",
    ),
    "unnamed cells": ("a.xlsx", lambda: with_last_row(b"<c><v>1</v></c>" * 9000), "limit of 20000000 cells"),
    "claimed strings": (
        "a.xlsx",
        lambda: altered_workbook(
            "Strings.xml", lambda xml: re.sub(rb'Count="\d+', b'Count="999999999999', xml)
        ),
        "damaged",
    ),
    "cut short": ("a.xlsx", lambda: SAVED["a.xlsx"][:3000], "damaged"),
    "binary": ("a.yaml", lambda: b"\x89PNG\r\n" + bytes(range(256)), "not a plain text file"),
}


@pytest.mark.parametrize("case", TOO_MUCH)
def test_file_is_refused(case):
    name, content, cause = TOO_MUCH[case]
    with pytest.raises(InputError) as raised:
        design_from_bytes(name, content())
    assert cause in str(raised.value)


def test_a_yaml_tag_builds_nothing():
    assert parse_yaml("a: !!python/object/apply:os.getcwd []", "a").data == {"a": []}


PIECES = [
    b'"',
    b",",
    b";",
    b"\n",
    b"\0",
    b"\xff",
    b"1e999",
    b"[",
    b"{",
    b": ",
    b"*a",
    b"\t",
    b"\\ud800",
    b"given.",
]


@settings(max_examples=200)
@given(
    st.sampled_from(list(SAVED)), st.lists(st.tuples(st.floats(0, 1), st.sampled_from(PIECES)), max_size=4)
)
def test_a_damaged_file_gives_finite_values_or_a_message(name, edits):
    def damaged(content):
        for place, piece in edits:
            at = int(place * len(content))
            content = content[:at] + piece + content[at + 1 :]
        return content

    content = altered_workbook("sheet1.xml", damaged) if name == "a.xlsx" else damaged(SAVED[name])
    with contextlib.suppress(InputError):
        fleet = fleet_from_bytes(name, content)
        assert fleet.designs or fleet.errors
        values = [value for design in fleet.designs for value in design.inputs.values()]
        assert all(math.isfinite(value) for value in values if isinstance(value, float))


def value_of(text, x=10.0):
    tree = parse(text)
    arguments = names(tree)
    return CompiledFormula(arguments, CompiledForm(form_of(tree, arguments), len(arguments)))(
        *[x] * len(arguments)
    )


@pytest.mark.parametrize(
    "text",
    [
        "9**9**9",
        "1e999",
        "(" * 99 + "1" + ")" * 99,
        "1+" * 300 + "1",
        "abs(" * 9 + "x" + ")" * 9,
        "__import__('os')",
    ],
)
def test_formula_is_refused(text):
    with pytest.raises(FormulaError):
        parse(text)


@pytest.mark.parametrize(
    "text",
    [
        "9**(x - x + 9)**9",
        "((2^(1999*x))^(1999/x))^(1999*x/x)",
        "floor(sqrt(-1e20)^asin(1999))",
        "floor(asin(exp(1)))",
        "tan(sqrt(sqrt(acos(3)^(x/x - 99))))",
        "acos(sin(abs(deg(floor(pi)*inv(90)))))",
        "asin(sin(1e99^pi))",
        "tan(inv(acos(999999937^99)))",
        "floor(floor(exp(asin(tan(exp(x - 1e99)) + 1e99)) + 99))",
        "min(sin((1/1e99)^exp(90)), asin(99))",
    ],
)
def test_a_formula_with_no_finite_real_value_has_none(text):
    assert math.isnan(value_of(text))


def test_the_guards_leave_ordinary_formulas_alone():
    assert value_of("abs(ln(x/100))") == pytest.approx(math.log(10))
    assert value_of("floor(sqrt(x))") == 3
    assert value_of("(2^x)^(1/x)") == pytest.approx(2)
    assert value_of("sqrt(ln(exp(sqrt(2)) + 1))") == pytest.approx(math.sqrt(math.log(math.exp(2**0.5) + 1)))


def test_greek_letters_in_a_formula():
    assert parse("σ_Hlim × cos(β)² ÷ K_Hβ·√(ε_α)·π") == parse(
        "sigma_Hlim*cos(beta)^2/K_Hbeta*sqrt(eps_alpha)*pi"
    )
