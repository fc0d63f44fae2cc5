"""Real reports in Word, as LibreOffice opens them."""

import re
import shutil
import subprocess
from xml.sax.saxutils import escape

import docx
import pytest

import rulekit
from rulekit import approve
from rulekit.report import document as d
from rulekit.report.output import write
from rulekit.report.views.amendment.assembly import paper
from rulekit.report.views.calculation import calculation_table
from rulekit.report.views.dossier import dossier
from rulekit.review.amendment import assess
from tests.amendment.drafts import draft
from tests.compare.documents import document

pytestmark = pytest.mark.skipif(
    not (shutil.which("soffice") and shutil.which("pdftotext")), reason="needs LibreOffice and Poppler"
)
MARGIN = 50  # points
SUMMARY = "Overloads from outside the gearing, where no measurement or analysis is at hand."
ROOT = "1.7.3-8 Safety factor for root stress"
MACRO = """Sub Settle(source, verb, target)
  opened = StarDesktop.loadComponentFromURL(source, "_blank", 0, Array())
  dispatcher = createUnoService("com.sun.star.frame.DispatchHelper")
  action = ".uno:" & verb & "AllTrackedChanges"
  dispatcher.executeDispatch(opened.CurrentController.Frame, action, "", 0, Array())
  Dim options(0) As New com.sun.star.beans.PropertyValue
  options(0).Name = "FilterName"
  options(0).Value = "MS Word 2007 XML"
  opened.storeToURL(target, options())
  opened.close(True)
End Sub"""


@pytest.fixture(scope="module")
def office(tmp_path_factory):
    profile = tmp_path_factory.mktemp("profile")

    def run(*arguments):
        command = ["soffice", f"-env:UserInstallation={profile.as_uri()}", "--headless", *arguments]
        subprocess.run(command, check=True, capture_output=True, timeout=600)

    run("--terminate_after_init")
    (profile / "user/basic/Standard/Module1.xba").write_text(
        '<script:module xmlns:script="http://openoffice.org/2000/script" script:name="Module1"'
        f' script:language="StarBasic">{escape(MACRO)}</script:module>'
    )
    return run


def test_no_formula_of_a_calculation_runs_into_the_margin(office, tmp_path):
    (rating,) = rulekit.rate("tug", "lr")
    write(d.Document("Working", [calculation_table(rating)]), tmp_path / "working.docx")
    office("--convert-to", "pdf", "--outdir", tmp_path, tmp_path / "working.docx")
    command = ["pdftotext", "-bbox", tmp_path / "working.pdf", "-"]
    boxes = subprocess.run(command, check=True, capture_output=True, text=True).stdout
    assert "224175" in boxes  # F_t stands only in formulas
    page = float(re.search(r'<page width="([\d.]+)', boxes)[1])
    assert max(map(float, re.findall(r'xMax="([\d.]+)', boxes))) < page - MARGIN


@pytest.mark.parametrize(
    ("rules", "brief", "most"), [("iacs-m56,classnk,lr", True, 6), ("iacs-m56,classnk", False, 30)]
)
def test_a_comparison_is_short_in_word(office, tmp_path, rules, brief, most):
    write(document(rules, brief=brief), tmp_path / "paper.docx")
    office("--convert-to", "pdf", "--outdir", tmp_path, tmp_path / "paper.docx")
    text = subprocess.run(["pdftotext", tmp_path / "paper.pdf", "-"], check=True, capture_output=True).stdout
    assert 3 < text.count(b"\f") <= most


def test_the_tugs_brief_dossier_is_short_in_word(office, tmp_path):
    write(dossier(approve("tug", ["classnk", "lr"]), brief=True), tmp_path / "tug.docx")
    office("--convert-to", "pdf", "--outdir", tmp_path, tmp_path / "tug.docx")
    text = subprocess.run(["pdftotext", tmp_path / "tug.pdf", "-"], check=True, capture_output=True).stdout
    assert 3 < text.count(b"\f") <= 6


def settled(office, folder, verb):
    """The paragraphs of the redline, once all its changes are accepted or rejected."""
    amended = draft(
        "classnk",
        "replace: S_F, formula: '1.30'",
        "reword: K_A, title: Shock factor",
        "add: {clause: '9', title: Care, summary: Take care., requirement: care}",
    )
    source, target = folder / "paper.docx", folder / "settled.docx"
    write(paper(assess(amended)), source)
    office(f'macro:///Standard.Module1.Settle("{source.as_uri()}","{verb}","{target.as_uri()}")')
    paragraphs = docx.Document(target).paragraphs
    headings = [place for place, one in enumerate(paragraphs) if one.style.name == "Heading 1"]
    assert [paragraphs[place].text for place in headings[-2:]] == ["Redline", "Provenance"]
    assert not paragraphs[0].part.element.xpath("//w:ins | //w:del")
    return [" ".join(one.text.split()) for one in paragraphs[headings[-2] + 2 : headings[-1]] if one.text]


def test_accepting_all_gives_the_new_rule(office, tmp_path):
    assert settled(office, tmp_path, "Accept") == [
        "1.5.1 Shock factor",
        SUMMARY,
        ROOT,
        "SF = 1.30",
        "9 Care",
        "Take care.",
    ]


def test_rejecting_all_gives_the_old_rule(office, tmp_path):
    assert settled(office, tmp_path, "Reject") == [
        "1.5.1 Application factor",
        SUMMARY,
        ROOT,
        "SF = 1.55 if service is main propulsion",
        "SF = 1.40 if service is auxiliary",
    ]
