"""LibreOffice recalculates the live sheets, and must agree with the evaluator."""

import io
import os
import shutil
import subprocess
import zipfile
from dataclasses import replace

import pytest
from lxml import etree
from python_calamine import CalamineWorkbook

from rulekit.design.loading import load_design
from rulekit.evaluate.evaluation import Evaluation
from rulekit.evaluate.ranges_and_readings import at_strict_ends
from rulekit.evaluate.rating import rate_design
from rulekit.evaluate.supply import supply
from rulekit.library.catalogue import load_rules
from rulekit.report.document import Document
from rulekit.report.output import render

pytestmark = pytest.mark.skipif(
    not shutil.which("soffice") and not os.environ.get("CI"), reason="LibreOffice (soffice) is not installed"
)

RULES = ("iacs-m56", "classnk", "lr", "toms-1973")
MAIN = "{http://schemas.openxmlformats.org/spreadsheetml/2006/main}"
# Each is a design and the cells that are then typed over. None empties a cell.
TRIALS = {
    "as rated": ("tug", {}),
    "ring": ("planet-ring", {}),
    "more power": ("turbine", {"P": 14000.0, "wheel.b": 380.0}),
    "other cases": (
        "tug",
        {
            "wheel.treatment": "through_hardened_alloy",
            "wheel.HB": 300.0,
            "coupling": "hydraulic",
            "wheel.duty": "idler",
        },
    ),
    "other teeth": (
        "ferry",
        {"a": None, "pinion.x": 0.3, "wheel.x": -0.1, "pinion.z": 31.0, "beta": 0.0, "tip_relief": False},
    ),
    "missing and referred": ("tug", {"nu_40": None, "prime_mover": "electric_motor"}),
    "strict": ("auxiliary-idler", {"ranges": "strict"}),
    "impossible": ("tug", {"a": 100.0}),
}


def sheets(content):
    book = CalamineWorkbook.from_filelike(io.BytesIO(content))
    return {name: book.get_sheet_by_name(name).to_python(skip_empty_area=False) for name in book.sheet_names}


def typed_over(content, changes):
    """The workbook with new inputs and no stored results, so that every result must be worked out."""
    rows = {row[0]: number for number, row in enumerate(sheets(content)["Live inputs"], 1)}
    result = io.BytesIO()
    with zipfile.ZipFile(io.BytesIO(content)) as source, zipfile.ZipFile(result, "w") as target:
        for name in source.namelist():
            part = source.read(name)
            if name.startswith("xl/worksheets/sheet"):
                sheet = etree.fromstring(part)
                for formula in sheet.iter(f"{MAIN}f"):
                    formula.getparent().remove(formula.getnext())
                    formula.getparent().attrib.pop("t", None)
                for key, value in changes.items() if name.endswith("sheet2.xml") else ():
                    put(sheet.find(f".//{MAIN}c[@r='C{rows[key]}']"), value)
                part = etree.tostring(sheet)
            target.writestr(name, part)
    return result.getvalue()


def put(cell, value):
    cell[:] = []
    cell.set("t", {str: "inlineStr", bool: "b"}.get(type(value), "n"))
    if isinstance(value, str):
        etree.SubElement(etree.SubElement(cell, f"{MAIN}is"), f"{MAIN}t").text = value
    elif value is not None:
        etree.SubElement(cell, f"{MAIN}v").text = str(value + 0)


@pytest.fixture(scope="module")
def workbooks(tmp_path_factory):
    """For each trial, the sheets as written and as recalculated."""
    folder, written = tmp_path_factory.mktemp("live"), {}
    for name in {name for name, _ in TRIALS.values()}:
        design = load_design(name)
        written[name] = render(
            Document("Live", [], live=[rate_design(design, load_rules(one)) for one in RULES]), "xlsx"
        )
    for trial, (name, changes) in TRIALS.items():
        (folder / f"{trial}.xlsx").write_bytes(typed_over(written[name], changes))
    profile = f"-env:UserInstallation={(folder / 'profile').as_uri()}"
    command = ["soffice", profile, "--headless", "--convert-to", "xlsx", "--outdir", folder / "out"]
    subprocess.run([*command, *folder.glob("*.xlsx")], check=True, capture_output=True, timeout=600)
    return {
        trial: (sheets(written[name]), sheets((folder / "out" / f"{trial}.xlsx").read_bytes()))
        for trial, (name, _) in TRIALS.items()
    }


def same(left, right):
    is_number = isinstance(left, float | int) and isinstance(right, float | int)
    return float(left) == pytest.approx(float(right), rel=1e-9, abs=1e-11) if is_number else left == right


def disagreements(workbooks, trial, rules):
    name, changes = TRIALS[trial]
    design, rule_set = load_design(name), load_rules(rules)
    inputs = {key: value for key, value in {**design.inputs, **changes}.items() if value is not None}
    evaluation = Evaluation(rule_set, supply(replace(design, inputs=inputs), rule_set).values)
    if "ranges" in changes:
        evaluation = at_strict_ends(evaluation) or evaluation
    found = {row[0]: row[2] for row in workbooks[trial][1][f"Live {rules}"][3:] if row[0] and row[2] != ""}
    expected = {key: "no value" if evaluation[key].stop else evaluation[key].value for key in found}
    assert sum(isinstance(value, float) for value in expected.values()) > 60
    assert {"pinion.pitting", "wheel.bending"} <= set(found)
    return {key: (found[key], expected[key]) for key in found if not same(found[key], expected[key])}


@pytest.mark.parametrize("rules", RULES)
@pytest.mark.parametrize("trial", [trial for trial in TRIALS if trial != "impossible"])
def test_every_recalculated_value_is_the_evaluators(workbooks, trial, rules):
    assert disagreements(workbooks, trial, rules) == {}


@pytest.mark.parametrize("trial", ["as rated", "ring"])
def test_stored_results_are_those_that_recalculation_gives(workbooks, trial):
    stored, worked = workbooks[trial]
    for name in (name for name in stored if name.startswith("Live")):
        for before, after in zip(stored[name], worked[name], strict=True):
            is_step = str(before[1]).startswith("Newton")  # on the way, the slope's rounding shows
            assert is_step or all(map(same, before, after)), (name, before, after)


def utilisations(sheets):
    return [row[6:8] for row in sheets["Live inputs"] if row[5] == "pinion.pitting"]


@pytest.mark.parametrize("trial", [trial for trial, (_, changes) in TRIALS.items() if changes])
def test_a_changed_input_moves_the_results_beside_the_inputs(workbooks, trial):
    before, after = map(utilisations, workbooks[trial])
    assert not all(same(old[0], new[0]) for old, new in zip(before, after, strict=True))


def test_a_design_that_cannot_exist_shows_no_utilisation(workbooks):
    assert utilisations(workbooks["impossible"][1]) == [["no value", "impossible design"]] * len(RULES)
