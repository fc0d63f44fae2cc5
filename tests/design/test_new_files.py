"""`rulekit new`, and designs that are written and read again."""

import json
import re
import zipfile
from dataclasses import replace
from pathlib import Path

import pytest

from rulekit.design.loading import load_design
from rulekit.design.model import Design
from rulekit.design.saving import design_content
from rulekit.library.catalogue import load_rules
from rulekit.library.rows import Rows
from rulekit.library.vocabulary import load_vocabulary
from tests.design.reading import design_from_bytes
from tests.guides import ROOT, run_command, run_guide

VOCABULARY = load_vocabulary()
SUFFIXES = ["yaml", "xlsx", "csv", "json"]


@pytest.fixture(autouse=True)
def _in_an_empty_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def some_value(quantity):
    if not quantity.is_numeric:
        return quantity.choices[-1] if quantity.choices else True
    return float(quantity.range[1]) - (quantity.kind == "number") / 1000


def test_a_new_design_rates_as_it_stands():
    assert run_command("new", "design.yaml").status == 0
    run = run_command("rate", "design.yaml", "--json")
    results = json.loads(run.output)["results"]
    assert (run.status, len(results)) == (0, 4)
    assert {check["status"] for result in results for check in result["checks"].values()} == {"pass"}
    assert run_command("new").output == Path("design.yaml").read_text(encoding="utf-8")


@pytest.mark.parametrize("suffix", SUFFIXES)
def test_every_key_reads_back(suffix):
    inputs = {
        key: some_value(one) for name, one in VOCABULARY.inputs.items() for key in VOCABULARY.full_names(name)
    }
    inputs |= {
        "spectrum": Rows(("P", "n_1", "life_hours"), [(1.125, 900.0, 1e-4), (2.0, 1e3, 5.0)]),
        "ice_class": True,
    }
    del inputs["load_case"]  # no design gives it
    given = {"K_A": 1.125, "classnk.pinion.sigma_Hlim": 1450.0, "wheel.Y_d": 0.9, "lr.Y_D": 1.5}
    design = Design('=1+1 "Tug": #2, 曳船', inputs, given, {"client": "No", "hull_number": "007"}, True)
    content = design_content(design, Path(f"a.{suffix}"), VOCABULARY, ["A remark\nP: 1"])
    assert replace(design_from_bytes(f"a.{suffix}", content), file="") == design


def test_every_commented_key_can_be_switched_on():
    text = re.sub(r"(?m)^( *)# (\w+:(?: {2,}#|$| # ))", r"\1\2", run_command("new").output)
    assert len(re.findall(r"(?m)^ *\w+:", text)) > len(VOCABULARY.inputs)
    assert design_from_bytes("a.yaml", text.encode()).inputs["P"] == 1500


def test_the_data_sheet_has_lists_and_no_formulas():
    run_command("new", "design", "-o", "tug.xlsx", "--from", "tug")
    assert load_design("tug.xlsx").fingerprint == load_design("tug").fingerprint
    with zipfile.ZipFile("tug.xlsx") as book:
        sheet = book.read("xl/worksheets/sheet1.xml").decode()
    assert '"main_propulsion,auxiliary"' in sheet
    assert '"kW,W,MW,PS,hp"' in sheet
    assert "<f>" not in sheet


def test_nothing_is_overwritten_unasked():
    Path("mine.yaml").write_text("mine")
    assert run_command("new", "mine.yaml").status == 2
    assert Path("mine.yaml").read_text() == "mine"
    assert run_command("new", "mine.yaml", "--force").status == 0
    assert run_command("new", "mine.docx").status == 2


def test_a_new_amendment_loads_even_on_top_of_another():
    run_command("new", "amendment", "--rules", "classnk", "--clause", "S_F", "-o", "first.yaml")
    run_command("new", "amendment", "drafts/second.yaml", "--rules", "first.yaml", "--clause", "S_H")
    assert load_rules("drafts/second.yaml").name == "second"


@pytest.mark.parametrize(
    ("old", "new", "cause"),
    [
        ("nu_40:", "nu_04:", "Did you mean 'nu_40'?"),
        ("P: 1500", "P: plenty", "not a number"),
        ("P: 1500", "P: .nan", "not a number"),
        ("P: 1500", "P: -1500", "must be above 0"),
        ("# a:", "a: 500", "cannot mesh"),
    ],
)
def test_a_bad_design_gets_one_clear_line(old, new, cause):
    Path("bad.yaml").write_text(run_command("new").output.replace(old, new), encoding="utf-8")
    run = run_command("rate", "bad.yaml", "--rules", "iacs-m56")
    assert (run.status, run.output.count("\n")) == (2, 1)
    assert re.match(r"rulekit: bad.yaml, line \d+: ", run.output)
    assert cause in run.output


@pytest.mark.parametrize("page", ["design-file", "tables-and-import"])
def test_the_commands_in_the_manual(page, tmp_path):
    assert run_guide(f"docs/{page}.md", tmp_path)


def test_the_manual_lists_every_key_as_the_vocabulary_has_it():
    page = (ROOT / "docs" / "design-file.md").read_text(encoding="utf-8")
    listed = re.findall(r"(?m)^\| `\w+` \|.*\|$", page.partition("## Keys of the mesh")[2])
    rows = []
    for name, one in sorted(VOCABULARY.core.inputs.items(), key=lambda item: item[1].each):
        values = ", ".join(f"`{choice}`" for choice in one.choices) or one.unit
        values = "yes or no" if one.kind == "flag" else values
        rows.append(f"| `{name}` | {f'{one.title}. {one.help}'.strip()} | {values} | {one.default or ''} |")
    assert listed == rows
