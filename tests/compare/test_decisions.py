"""The register of decisions goes out as a sheet, is filled in, and comes back."""

import json

import pytest
import xlsxwriter
from python_calamine import CalamineWorkbook

from rulekit.compare.decisions import Register
from rulekit.compare.ranking import findings_of
from rulekit.report.views.comparison.register import register_workbook
from tests.compare.documents import compared, one_line
from tests.compare.pairs import amended
from tests.guides import run_command

KEY = "iacs-m56/lr/value/S_H"
COMMENT = "=1+1 <b>見直し</b>"


def compare(*arguments, rules=("iacs-m56", "lr")):
    return run_command("compare", *rules, "--only", "S_H,S_F", *arguments)


def decisions(path, **options):
    run = compare("--decisions", path, "--json", **options)
    return {item["key"]: item for item in json.loads(run.output)["decisions"]}


def rows_of(path):
    sheet = CalamineWorkbook.from_path(path).get_sheet_by_index(0)
    headings, *rows = sheet.to_python(skip_empty_area=False)[2:]
    return [dict(zip(headings, row, strict=True)) for row in rows]


def fill_in(path, changes):
    """Save the sheet as a user would: sorted otherwise, and with one row changed."""
    rows = [
        dict.fromkeys(changes, "") | row | (changes if row["Key"] == KEY else {}) for row in rows_of(path)
    ]
    with xlsxwriter.Workbook(path, {"strings_to_formulas": False}) as book:
        sheet = book.add_worksheet()
        for number, cells in enumerate([list(rows[0]), *(list(row.values()) for row in reversed(rows))], 2):
            sheet.write_row(number, 0, cells)


@pytest.fixture
def register(tmp_path):
    path = tmp_path / "register.xlsx"
    assert compare("--decisions", path).status == 0
    fill_in(path, {"Status": "Intended ", "Owner": "Machinery", "Comment": COMMENT, "Meeting": "3rd"})
    return path


def test_a_decision_is_printed_and_the_file_is_left_alone(register, tmp_path):
    before = register.read_bytes()
    assert compare("--decisions", register, "-o", tmp_path / "paper.txt").status == 0
    text = one_line((tmp_path / "paper.txt").read_text(encoding="utf-8"))
    assert f"intended Machinery {COMMENT}" in text and "clause changed" not in text
    assert register.read_bytes() == before


def test_either_rule_set_can_be_the_baseline(register):
    found = decisions(register, rules=("lr", "iacs-m56"))[KEY]
    assert (found["status"], found["to_review"]) == ("intended", False)


@pytest.mark.parametrize("base", ["iacs-m56", "lr"])
def test_a_decision_is_flagged_once_either_clause_changes_and_until_it_is_confirmed(register, tmp_path, base):
    draft = amended(tmp_path, base, {"replace": "S_H", "formula": "1.45"})
    rules = [draft if name == base else name for name in ("iacs-m56", "lr")]
    assert [key for key, item in decisions(register, rules=rules).items() if item["to_review"]] == [KEY]
    saved = tmp_path / "saved.xlsx"
    compare("--decisions", register, "--save-decisions", saved, rules=rules)
    (row,) = (row for row in rows_of(saved) if row["Key"] == KEY)
    assert (row["Comment"], row["Meeting"], row["To review"]) == (COMMENT, "3rd", "clause changed")
    assert decisions(saved, rules=rules)[KEY]["to_review"]
    fill_in(saved, {"To review": ""})
    assert not decisions(saved, rules=rules)[KEY]["to_review"]


def test_decisions_on_other_differences_are_kept(register, tmp_path):
    saved = tmp_path / "saved.xlsx"
    compare("--decisions", register, "--save-decisions", saved, rules=("iacs-m56", "classnk"))
    assert Register.read(saved).decisions[KEY].comment == COMMENT


def test_a_program_can_decide_and_save(tmp_path):
    comparison, path = compared("iacs-m56,lr", "S_H"), tmp_path / "register.xlsx"
    (finding,) = findings_of(comparison)
    path.write_bytes(register_workbook(comparison, Register().decided(finding, "reservation", "A", "B")))
    decision = Register.read(path).on(finding)
    assert (decision.status, decision.owner, decision.comment, decision.to_review) == (
        "reservation",
        "A",
        "B",
        False,
    )


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"Status": "intendet"}, "'intendet' is not a status"),
        ({"Key": ""}, "has no key"),
        ({"Key": "iacs-m56/lr/value/S_F"}, "has two rows"),
    ],
)
def test_a_faulty_sheet_gets_one_message(register, changes, message):
    fill_in(register, changes)
    run = compare("--decisions", register)
    assert (run.status, len(run.output.splitlines())) == (2, 1)
    assert message in run.output and "cell " in run.output


@pytest.mark.parametrize("option", ["--save-decisions", "-o"])
def test_no_register_is_replaced(register, option):
    before = register.read_bytes()
    assert compare("--decisions", register, option, register).status == 2
    assert register.read_bytes() == before
