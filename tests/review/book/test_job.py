"""From a book to a result file, and from that file to plain verdicts."""

import io
import json
import math
import shutil
import struct

import docx
import pytest
import yaml

import rulekit
from rulekit.amendment.changes import paired
from rulekit.design.importers.gearbox import load_meshes
from rulekit.evaluate.rating import rate_design
from rulekit.files.bundled import COMPARISONS, RULES
from rulekit.files.errors import InputError
from rulekit.library.catalogue import amendment_from, load_rules
from rulekit.report.document import Document
from rulekit.report.output import render
from rulekit.report.views.book.quoting import Quoter, wording_section
from rulekit.report.views.book.redline import redline_blocks
from rulekit.report.views.book.steps import step_blocks
from rulekit.review.book.job import BookJob
from rulekit.review.book.reading import read_book
from tests.guides import run_command, words
from tests.invented_book import CHANGED, EDITION, SENTENCE, write_book
from tests.review.book.invented_pdf import pdf

SIGNED = {"name": "Gear office", "edition": EDITION}


def fill_in(path, answers, otherwise=""):
    """`answers` gives the answer and the typed formula for each name."""
    document = docx.Document(path)
    for row in (row for table in document.tables for row in table.rows):
        cells = row.cells
        if signed := {"Checked by": SIGNED["name"], "Edition of the book": EDITION}.get(cells[0].text):
            cells[1].text = signed
        elif (
            len(cells) == 6
            and cells[0].text.isdigit()
            and (cells[2].text.startswith("c") or cells[1].text == "all")
        ):
            cells[3].text, cells[4].text = answers.get(cells[1].text, (otherwise, ""))
    document.save(path)


@pytest.fixture(scope="module")
def checked(tmp_path_factory):
    """The folder after one pass through the invented book."""
    folder = tmp_path_factory.mktemp("book")
    book, checklist = write_book(folder, "docx"), folder / "checklist.docx"
    assert run_command("book", "lr", book, "--design", "tug", "-o", checklist).status == 0
    lost = dict.fromkeys(("Y_D_fit", "d_quill", "backlash_min"), ("", ""))
    fill_in(checklist, {"Z_beta": ("take", ""), "Y_beta": ("", CHANGED["Y_beta"]), **lost}, "yes")
    run = run_command("book", "lr", book, "--answers", checklist, "--save", folder / "lr-book.yaml")
    assert run.status == 0 and "Left to check: 3 formulas" in run.output, run.output
    return folder


@pytest.fixture(scope="module")
def rules(checked):
    return load_rules(checked / "lr-book.yaml")


def test_the_tug_gets_a_plain_verdict_from_the_books_two_formulas(checked):
    ours, books = rulekit.rate("tug", ["lr", checked / "lr-book.yaml"])
    beta, overlap = ours.design.inputs["beta"], ours.values["eps_beta"].value
    assert ours.indicative and not books.indicative
    assert books.values["Z_beta"].value == pytest.approx(math.sqrt(math.cos(math.radians(beta))))
    helix = [1 - min(overlap, 1) * beta / divisor for divisor in (120, 150)]
    for check, ratio in (("pitting", math.cos(math.radians(beta))), ("bending", helix[1] / helix[0])):
        check = f"pinion.{check}"
        assert books.checks[check].utilisation == pytest.approx(ours.checks[check].utilisation * ratio)
    assert all(check.readings is None for check in books.checks.values())


@pytest.mark.parametrize(
    "path",
    sorted([*COMPARISONS.glob("designs/*"), *COMPARISONS.glob("gearboxes/*")]),
    ids=lambda path: path.stem,
)
def test_no_example_needs_a_second_pass(rules, path):
    for design in load_meshes(path):
        rating = rate_design(design, rules)
        assert rating.governing and not rating.indicative and not rating.stand_ins


def test_the_dossier_cites_the_book_and_speaks_of_no_draft(checked):
    run_command("approve", "tug", "--rules", checked / "lr-book.yaml", "-o", checked / "dossier.md")
    text = words((checked / "dossier.md").read_text(encoding="utf-8").replace("\\", ""))
    assert f"{EDITION} (checked by Gear office)" in text
    assert "replaced by the book's: Z_beta (4.4.1), Y_beta (4.5.5)" in text
    assert "draft" not in text.lower() and "Say why" not in text


def test_a_comparison_is_established_and_quotes_the_book(checked):
    result = checked / "lr-book.yaml"
    assert rulekit.compare_rules("iacs-m56", result, only=["Z_beta"])["Z_beta"].verdict == "differs"
    section = wording_section(
        Quoter(load_rules(result), read_book([checked / "invented-book.docx"])), ["Z_H"]
    )
    text = words(render(Document("Wording", [section]), "txt").decode())
    assert SENTENCE in text and "Z_β = √(cos(β))" in text


def test_the_file_records_each_finding_and_reading_the_checklist_again_changes_nothing(checked):
    result = checked / "lr-book.yaml"
    text = result.read_text(encoding="utf-8")
    records = {next(iter(r.items())): r["checked"] for r in yaml.safe_load(text)["changes"]}
    ways = [records[key]["by"] for key in (("confirm", "Z_H"), ("confirm", "Y_S"), ("replace", "Y_beta"))]
    assert ways == ["proof", "eye", "eye"]
    assert SIGNED.items() <= records["confirm", "Z_H"].items()
    assert records["confirm", "Z_H"]["place"].startswith("invented-book.docx, 4.4.1")
    assert "surveyor" not in text and "draft" not in text
    assert run_command("book", result, "--answers", checked / "checklist.docx").status == 0
    assert result.read_text(encoding="utf-8") == text
    run = run_command("book", result, "-o", checked / "checklist.docx")
    assert run.status == 2 and "with answers in it" in run.output


def test_an_amendment_builds_on_the_result_and_its_redline_is_in_the_books_wording(checked):
    change = {"replace": "K_2_spur", "formula": "0.02", "reason": "Rounded."}
    draft = {"format": 1, "id": "rounded", "amends": "lr-book.yaml", "changes": [change]}
    (checked / "draft.yaml").write_text(yaml.safe_dump(draft), encoding="utf-8")
    book, paper = checked / "invented-book.docx", checked / "paper.docx"
    assert run_command("amend", checked / "draft.yaml", "--book", book, "-o", paper).status == 0
    body = docx.Document(paper).element.body
    assert SENTENCE in "".join(body.itertext())
    assert "0.0193" in "".join(text for part in body.xpath("//w:del") for text in part.itertext())
    assert "was not found" not in "".join(body.itertext())


def test_a_difference_is_not_used_or_confirmed_without_the_users_word(tmp_path):
    (tmp_path / "book.md").write_text("## 4.3.5 Face\n\n$$F_{\\beta x} = 1.5 f_{Sh} + f_{ma}$$\n")
    job = BookJob("lr", read_book([tmp_path / "book.md"]), load_meshes("tug"), **SIGNED)
    assert [item.name for item in job.steps[0].items if item.can_take] == ["F_betax"]
    ((before, after),) = job.preview("F_betax").ratings
    assert before.values["F_betax"].value == rulekit.rate("tug", "lr")[0].values["F_betax"].value
    assert after.values["F_betax"].value > before.values["F_betax"].value
    later = BookJob(job.save(tmp_path / "result.yaml"), name="Class office")
    assert later.rule_set.definitions["F_betax"].branches[0].evidence.is_stand_in
    with pytest.raises(InputError, match="proved to differ"):
        later.confirm("F_betax")


def test_a_partly_checked_clause_is_not_lifted_whole():
    job = BookJob("lr")
    job.confirm("Z_eps", ["1"])
    job.replace("f_ma", "case 2: 0.4*max(pinion.F_beta, wheel.F_beta)")
    definitions = job.rule_set.definitions
    assert [b.evidence.is_stand_in for b in definitions["Z_eps"].branches] == [False, True, True]
    assert [b.evidence.is_stand_in for b in definitions["f_ma"].branches] == [True, False]
    assert definitions["Z_eps"].entry.label == "4.4.1 (book, in part)"
    assert definitions["f_ma"].open_readings == ("recalled",)


def test_a_confirmation_lapses_when_our_formula_changes(tmp_path):
    shutil.copytree(RULES / "lr", tmp_path / "own")
    job = BookJob(tmp_path / "own", **SIGNED)
    job.confirm("Z_beta")
    job.confirm("Z_H")
    path, clauses = job.save(tmp_path / "result.yaml"), tmp_path / "own" / "4-pitting.yaml"
    clauses.write_text(clauses.read_text("utf-8").replace("sqrt(1/cos(beta))", "1/cos(beta)"), "utf-8")
    rules = load_rules(path)
    assert [rules.definitions[n].branches[0].evidence.is_stand_in for n in ("Z_beta", "Z_H")] == [True, False]
    assert "does not cover them: Z_beta" in rules.manifest.note


def test_two_colleagues_add_to_one_file(tmp_path):
    first, second = (BookJob("lr", name=name, edition=EDITION) for name in ("Gear office", "Class office"))
    first.confirm("Z_H")
    second.confirm("Z_R")
    first.save(tmp_path / "result.yaml")
    note = load_rules(second.save(tmp_path / "result.yaml")).manifest.note
    assert "Gear office" in note and "Class office" in note and "2 by eye" in note


def test_a_paper_checklist_in_excel_is_read_back_with_its_faults_by_cell(tmp_path):
    import xlsxwriter
    from python_calamine import CalamineWorkbook

    path, result = tmp_path / "checklist.xlsx", tmp_path / "result.yaml"
    assert run_command("book", "lr", "--design", "tug", "-o", path).status == 0
    rows = CalamineWorkbook.from_path(path).get_sheet_by_index(0).to_python(skip_empty_area=False)
    line = {row[1]: number for number, row in enumerate(rows, 1)}

    def read_back(cells):
        with xlsxwriter.Workbook(path) as book:
            sheet = book.add_worksheet()
            for number, row in enumerate(rows):
                signed = {"Checked by": "Gear office", "Edition of the book": EDITION}.get(row[0])
                sheet.write_row(number, 0, [row[0], signed] if signed else row)
            for cell, text in cells.items():
                sheet.write(cell, text)
        return run_command("book", "lr", "--answers", path, "--save", result, "--json")

    faults = {f"D{line['Z_H']}": "perhaps", f"E{line['Z_v']}": "0,9", f"E{line['Z_R']}": "2*unknown"}
    run = read_back(faults | {f"D{line['Y_S']}": "yes"})
    assert run.status == 2 and not result.exists()
    assert all(f"cell {cell}:" in run.output for cell in faults)
    run = read_back({f"D{line['K_v'] - 1}": "Yes", f"E{line['Z_v']}": 0.9})
    left = {formula["quantity"] for formula in json.loads(run.output)["formulas"]}
    assert "Z_H" in left and not left & {"K_v", "K_3", "y", "Z_v", "C_ZV"}


@pytest.mark.parametrize(
    "said", [{"citation": "EDITION, CLAUSE"}, {"citation": "LR 2022, 4.4.1", "reason": "Say why."}]
)
def test_a_placeholder_is_refused_in_entered_text(said):
    change = {"replace": "Z_beta", "formula": "1", "evidence": "printed", **said}
    with pytest.raises(InputError, match="placeholder"):
        amendment_from({"format": 1, "id": "mine", "amends": "lr", "changes": [change]})


def test_a_placeholder_is_never_signed_or_printed(tmp_path):
    for name in ("", "YOUR NAME"):
        run = run_command(
            "book", "lr", "--confirm", "Z_H", "--save", tmp_path / "r.yaml", "--by", name, "--edition", "2022"
        )
        assert run.status == 2 and "--by" in run.output and not (tmp_path / "r.yaml").exists()
    change = {"replace": "Z_beta", "formula": "1", "reason": "Say why."}
    draft = amendment_from({"format": 1, "id": "mine", "amends": "lr", "changes": [change]})
    assert draft.result.definitions["Z_beta"].branches[0].reason == "No reason is given."


def test_an_old_equation_object_is_shown_in_word_and_a_pdf_page_in_html(tmp_path):
    drawing = b"\xd7\xcd\xc6\x9a" + struct.pack("<H4hH", 0, 0, 0, 2000, 500, 1440) + bytes(40)
    (tmp_path / "formula.wmf").write_bytes(drawing)
    (tmp_path / "book.md").write_text("## 4.5.4 Stress\n\n![](formula.wmf)\n")
    (tmp_path / "book.pdf").write_bytes(pdf((700, "4.5.5 Helix angle"), (680, "An invented formula")))
    job = BookJob("lr", read_book([tmp_path / "book.md", tmp_path / "book.pdf"]))
    steps = [step for step in job.steps if step.clause in ("4.5.4", "4.5.5")]
    document = Document("Steps", [block for step in steps for block in step_blocks(job, step)])
    assert drawing in [
        part.blob for part in docx.Document(io.BytesIO(render(document, "docx"))).part.related_parts.values()
    ]
    page = render(document, "html").decode()
    assert (
        page.count("data:image/png") == 1 and "book.pdf, page 1" in page and "only the Word checklist" in page
    )


@pytest.mark.parametrize(("aside", "is_placed"), [("", True), (" Shafts take 1,40 too.", False)])
def test_a_number_is_changed_in_the_wording_only_where_it_stands_once(tmp_path, aside, is_placed):
    (tmp_path / "book.md").write_text(f"## 4.4.1 Contact\n\nThe factor is 1,40 for main drives.{aside}\n")
    change = {"replace": "S_Hmin", "case": 1, "formula": "1.35", "reason": "Service experience."}
    draft = amendment_from({"format": 1, "id": "mine", "amends": "lr", "changes": [change]})
    quoter = Quoter(draft.base, read_book([tmp_path / "book.md"]))
    shown = repr(list(redline_blocks(quoter, [paired(draft.base, draft.result)["S_H"]])))
    assert ("Deleted(text='1,40'), Inserted(text='1,35'), ' for main drives.'" in shown) == is_placed
    assert ("was not found" in shown) != is_placed
