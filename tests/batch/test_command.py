"""`rulekit batch` as it is used. Expected figures are those of single ratings."""

import json
import os
import shutil
import subprocess
import sys
import zipfile

import pytest
import xlsxwriter
from python_calamine import CalamineWorkbook

import rulekit
from rulekit.design import streaming
from rulekit.design.fleet import load_fleet
from rulekit.files.bundled import COMPARISONS, RULES
from rulekit.report.results import spreadsheet
from tests.batch.agreement import close
from tests.batch.tables import BAD, LINES, MIXED, NAMES, read_back, save
from tests.guides import run_command, run_guide

BOTH = "iacs-m56,classnk"


@pytest.fixture
def table(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    return save(tmp_path / "fleet.csv")


def batch(table, output, *options, rules=BOTH):
    file = table.parent / output
    run = run_command("batch", table, "--rules", rules, "-o", file, *options)
    assert run.status == 0, run.output
    return file


def single_ratings(table, rules=BOTH, **options):
    """By row, of the good ones."""
    found = enumerate(load_fleet(table).as_read)
    return {row: rulekit.rate(design, rules, **options) for row, design in found if row not in BAD}


def assert_row(cells, rating):
    assert cells[f"{rating.rule_set.name}.status"] == rating.status
    indicative = [name for name, check in rating.checks.items() if check.indicative]
    assert cells[f"{rating.rule_set.name}.indicative"].split() == indicative
    for name, check in rating.checks.items():
        heading = f"{rating.rule_set.name}.{name}"
        assert float(cells[heading] or "nan") == close(check.utilisation)
        assert (cells[f"{heading}.status"], cells[f"{heading}.evidence"]) == (check.status, check.evidence)


@pytest.mark.parametrize("suffix", ["csv", "tsv", "xlsx"])
def test_bad_rows_are_reported_with_their_line_and_the_rest_are_rated(table, suffix):
    rows = read_back(batch(table, f"results.{suffix}"))
    assert [int(row["line"]) for row in rows] == LINES
    assert {row["classnk.status"] for row in rows} >= {"pass", "fail", "missing_input", "bad_row"}
    for index, ratings in single_ratings(table).items():
        assert not rows[index]["error"]
        for rating in ratings:
            assert_row(rows[index], rating)
    for index, message in BAD.items():
        assert rows[index]["error"].startswith(message)
        assert (rows[index]["classnk.status"], rows[index]["classnk.pinion.pitting"]) == ("bad_row", "")
    assert "Needs pinion.treatment" in rows[-1]["classnk.notes"]


def test_json_is_the_same_printed_or_written(table):
    written = batch(table, "results.json", "--values", "K_v").read_text(encoding="utf-8")
    printed = run_command("batch", table, "--rules", BOTH, "--values", "K_v", "--json").output
    data = json.loads(written)
    assert printed.isascii()
    assert json.loads(printed) == data
    assert (data["format"], data["version"]) == (1, rulekit.__version__)
    assert [(one["name"], one["line"]) for one in data["designs"]] == list(zip(NAMES, LINES, strict=True))
    assert all(data["designs"][row]["error"].startswith(text) for row, text in BAD.items())
    assert all(data["designs"][row]["results"] == [] for row in BAD)
    for row, ratings in single_ratings(table).items():
        for result, rating in zip(data["designs"][row]["results"], ratings, strict=True):
            assert (result["rules"], result["status"]) == (rating.rule_set.name, rating.status)
            found = {name: check["utilisation"] for name, check in result["checks"].items()}
            assert found == pytest.approx({name: one.utilisation for name, one in rating.checks.items()})
            assert result["values"].get("K_v", {}).get("value") == pytest.approx(rating.values["K_v"].number)


def test_the_terminal_shows_rows_counts_and_faults(table):
    run = run_command("batch", table, "--rules", "classnk")
    governing = single_ratings(table, "classnk")[4][0].governing
    assert run.status == 0
    assert "6 designs rated; 2 bad rows not rated" in run.output
    assert f"=SUM(A1) fail indicative {governing.utilisation:.3f} {governing.name}" in " ".join(
        run.output.split()
    )
    assert all(f"fleet.csv, {text}" in run.output for text in BAD.values())


@pytest.mark.parametrize("name", ["=SUM(A1)", "+1", "-1+2", "@A1", "{=A1}", "007", "<r>x</r>", "https://a.b"])
def test_names_stay_text(table, name):
    save(table, MIXED.replace("Helical", name))
    book = batch(table, "results.xlsx")
    assert read_back(book)[0]["name"].rstrip() == name
    with zipfile.ZipFile(book) as archive:
        sheet = archive.read("xl/worksheets/sheet1.xml")
    assert b"<f" not in sheet and b"<hyperlink" not in sheet
    rows = read_back(batch(table, "results.csv"))
    assert rows[0]["name"] == (f"'{name}" if name[0] in "=+-@" else name)
    assert rows[6]["name"] == NAMES[6]


def test_values_asked_for_twice_get_one_column(table):
    row = read_back(batch(table, "results.csv", "--values", "Y_F,pinion.Y_F", "--values", "K_A"))[0]
    values = single_ratings(table, "classnk")[0][0].values
    for name in ("pinion.Y_F", "wheel.Y_F", "K_A"):
        assert float(row[f"classnk.{name}"]) == pytest.approx(values[name].number, rel=1e-9)
        assert row[f"classnk.{name}.evidence"] == values[name].evidence


def test_editions_amendments_and_folders_stand_for_rule_sets(table):
    draft = "format: 1\nid: stricter\namends: classnk\nchanges:\n"
    save(table.parent / "draft.yaml", draft + "  - {replace: S_H, formula: '2.40', reason: A test.}\n")
    manifest = shutil.copytree(RULES / "classnk", table.parent / "ours") / "ruleset.yaml"
    save(manifest, manifest.read_text(encoding="utf-8").replace("id: classnk", "id: ours"))
    rules = "classnk,draft.yaml,./ours,iacs-m56@corr2"
    row = read_back(batch(table, "results.csv", "--as-printed", "--values", "S_H", rules=rules))[0]
    for rating in single_ratings(table, rules, as_printed=True)[0]:
        assert_row(row, rating)
    before = float(row["classnk.pinion.pitting"])
    assert float(row["stricter.pinion.pitting"]) == pytest.approx(before * 2.4 / float(row["classnk.S_H"]))
    assert float(row["ours.pinion.pitting"]) == before
    assert "iacs-m56@corr2.wheel.bending" in row


def test_a_workbook_is_rated_sheet_by_sheet(table):
    source = read_back(save(table, MIXED.replace("\n\n", "\n")))
    with xlsxwriter.Workbook(
        "fleet.xlsx", {"strings_to_numbers": True, "strings_to_formulas": False}
    ) as book:
        for name, rows in (("Fore", source[:2]), ("Aft", source[2:])):
            sheet = book.add_worksheet(name)
            for index, cells in enumerate([source[0].keys(), *(row.values() for row in rows)]):
                sheet.write_row(index, 0, cells)
    rows, expected = read_back(batch(table.with_suffix(".xlsx"), "a.csv")), read_back(batch(table, "b.csv"))
    assert [row["classnk.wheel.bending"] for row in rows] == [
        row["classnk.wheel.bending"] for row in expected
    ]
    assert "Aft" in rows[2]["error"] and "D2" in rows[2]["error"]


def test_a_folder_keeps_its_order_and_a_gearbox_gives_a_row_a_mesh(table):
    folder = table.parent / "designs"
    folder.mkdir()
    save(folder / "a.yaml", "- {name: First, P: 100}\n- {name: Second, P: lots}\n- {name: Third, P: 300}\n")
    gearbox = shutil.copy(COMPARISONS / "gearboxes" / "two-stage.yaml", folder / "b.yaml")
    rows, meshes = read_back(batch(folder, "results.csv", rules="classnk")), rulekit.rate(gearbox, "classnk")
    assert [row["name"] for row in rows] == ["First", "a.yaml", "Third", *(one.design.name for one in meshes)]
    assert rows[1]["error"].startswith("a.yaml, line 2: P")
    for row, rating in zip(rows[3:], meshes, strict=True):
        assert_row(row, rating)


def test_a_full_sheet_goes_on_to_another_and_the_workbook_says_what_it_rests_on(table, monkeypatch):
    monkeypatch.setattr(spreadsheet, "ROWS_A_SHEET", 5)
    book = CalamineWorkbook.from_path(str(batch(table, "results.xlsx")))
    sheets = {name: book.get_sheet_by_name(name).to_python() for name in book.sheet_names}
    assert [row[0] for name in ("Results", "Results 2") for row in sheets[name][1:]] == NAMES
    about = str(sheets["About"])
    assert rulekit.load_rules("classnk").fingerprint in about and "Basic rack dedendum" in about


@pytest.mark.parametrize("suffix", ["csv", "xlsx", "json"])
def test_a_fault_late_in_the_file_leaves_the_old_results_alone(table, monkeypatch, suffix):
    monkeypatch.setattr(streaming, "BLOCK_ROWS", 2)
    save(table, MIXED + '"Never closed,1\n')
    old = save(table.with_name(f"results.{suffix}"), "old")
    for options in (["-o", old], ["--json"]):
        run = run_command("batch", table, "--rules", "classnk", "--workers", "1", *options)
        assert run.status == 2
        assert run.output.startswith(f"rulekit: {table}, line 12: a quotation mark opens")
    assert old.read_text() == "old"
    assert sorted(table.parent.iterdir()) == [table, old]


@pytest.mark.parametrize(
    ("text", "arguments", "message"),
    [
        (MIXED, "absent.csv -o out.csv", "absent.csv: there is no such file"),
        (MIXED, "fleet.csv -o out.pdf", ".csv, .tsv, .xlsx or .json"),
        (MIXED, "fleet.csv -o ./fleet.csv", "is an input"),
        (MIXED, "fleet.csv -o fleet.csv/out.csv", "cannot be written"),
        (MIXED, "fleet.csv -o out.csv --workers 0", "at least 1"),
        (MIXED, "fleet.csv -o out.csv --rules clasnk", "Did you mean 'classnk'"),
        (MIXED, "fleet.csv -o out.csv --rules lr,lr", "two rule sets are named lr"),
        (MIXED, "fleet.csv -o out.csv --values sigma_HPP", "Did you mean 'sigma_HP'"),
        ("P,n_1,given.K_Hbetta\n1,2,3\n", "fleet.csv -o out.csv", "K_Hbetta"),
        ("P,n_1,power\n1,2,3\n", "fleet.csv -o out.csv", "both give P"),
        ("", "fleet.csv -o out.csv", "is empty"),
        ("P,n_1,m_n\n", "fleet.csv -o out.xlsx", "holds no design"),
        ("P,n_1,m_n\n1,2,-3\n", "fleet.csv -o out.xlsx", "The first fault: line 2: m_n"),
    ],
    ids=lambda value: "table" if value == MIXED else None,
)
def test_bad_input(table, text, arguments, message):
    save(table, text)
    run = run_command("batch", *arguments.split())
    assert (run.status, run.output.count("\n")) == (2, 1)
    assert message in run.output
    assert list(table.parent.iterdir()) == [table]
    assert table.read_text(encoding="utf-8") == text


@pytest.mark.skipif(sys.platform == "win32", reason="needs a pseudo-terminal")
def test_a_terminal_shows_progress(table):
    screen, terminal = os.openpty()
    command = [sys.executable, "-m", "rulekit", "batch", table, "--rules", "classnk", "-o", "results.csv"]
    subprocess.run(
        command, stderr=terminal, stdout=subprocess.DEVNULL, env={**os.environ, "TERM": "xterm"}, check=True
    )
    shown = os.read(screen, 100_000).decode()
    os.close(screen)
    os.close(terminal)
    assert "8 designs" in shown and "100%" in shown


def test_the_manual(tmp_path):
    assert all(run.output for run in run_guide("docs/batch.md", tmp_path))
