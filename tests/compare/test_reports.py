"""The comparison document."""

import re
from functools import cache

import pytest
from lxml import html
from openxml_audit import OpenXmlValidator

from rulekit.compare.curves import diverging_curves
from rulekit.compare.decisions import Register
from rulekit.compare.side_by_side import RuleComparison
from rulekit.formula.text import source_text
from rulekit.formula.tree import walk
from rulekit.library.catalogue import load_rules
from rulekit.library.selection import select_rules
from rulekit.report.output import render
from rulekit.report.study import bundled_studies, run_study
from rulekit.report.views.comparison.appendices import APPENDICES
from rulekit.report.views.comparison.clause_by_clause import in_book_order
from rulekit.report.views.comparison.context import Context
from rulekit.report.views.comparison.marking import marks
from rulekit.report.views.comparison.register import register_workbook
from tests.compare.documents import cells, compared, document, one_line, text_of
from tests.report.writers.test_html_in_a_browser import OVERFLOWING

TWO, THREE = "iacs-m56,classnk", "iacs-m56,classnk,lr"
STUDIES = [name for name, path in bundled_studies().items() if "kind: comparison" in path.read_text("utf-8")]


@cache
def study(name):
    return run_study(name).document


def test_snapshot_of_the_brief_comparison(file_regression):
    text = render(document(THREE, brief=True), "txt").decode().partition("Compared by rulekit")[0]
    file_regression.check(text, basename="brief", encoding="utf-8")


def test_snapshot_of_a_design(file_regression):
    file_regression.check(
        text_of(study("four-way"), "findings", "design"), basename="four-way", encoding="utf-8"
    )


@pytest.mark.parametrize("name", STUDIES)
def test_a_shipped_study_opens_with_the_map_and_its_design(name):
    assert study(name).blocks[0].anchor == "findings"
    summary = one_line(text_of(study(name), "findings"))
    assert "Carburised main gears" in summary and re.search("For “.*”, .* under ", summary)


def test_the_first_page_says_who_is_stricter_for_a_carburised_main_gear_and_why():
    """S_H of 1.40 for 1.20 alone takes 1 − (1.2/1.4)² = 27 % from a gear that pitting limits."""
    summary = one_line(text_of(document(THREE, brief=True), "findings"))
    lead = r"carburised main gears, LR typically permits 3\d % less power than IACS UR M56 \(indicative\)"
    assert re.search(lead + r". Main causes: S_H −2[678] %", summary)
    assert re.search(r"Not established -+ - ClassNK: .* K_Hβ.* - LR: ", summary)


def test_the_clauses_follow_the_baseline():
    order = in_book_order(Context(compared(TWO)))
    wanted = ["u", "F_t", "K_A", "K_v", "K_Hbeta", "Z_H", "Z_N", "Z_L", "S_H", "Y_F", "Y_d", "Y_N", "S_F"]
    assert [name for name in order if name in wanted] == wanted


def test_tables_are_tables_with_their_numbers_and_societies_that_agree_share_a_column():
    paper = document(THREE)
    assert re.search(
        r"Service IACS UR M56 M56.2.13 ClassNK 1.6.3-9 LR 4.4.1, Table 1.4.7 \S+ Main propulsion 1.20–1.40",
        one_line(text_of(paper, "S_H")),
    )
    assert "Duty IACS UR M56 M56.3.9 LR 4.5.11 ClassNK 1.7.3-3 ─" in one_line(text_of(paper, "Y_d"))
    assert cells(paper, "Y_DT")[-1].endswith(": the same.")


def test_an_adopted_clause_is_no_finding(tmp_path):
    (tmp_path / "ruleset.yaml").write_text(
        "{format: 1, id: port, name: Port, society: Port, document: Port rules, adopts: iacs-m56}"
    )
    text = one_line(text_of(document(f"iacs-m56,{tmp_path}", "Z_H"), "findings"))
    assert "adopted from IACS UR M56" in text and "the same" not in text


def test_every_link_leads_somewhere_and_a_cell_leads_to_its_causes_and_their_clauses():
    page = html.fromstring(render(document(TWO, appendices=APPENDICES), "html").decode())
    ids = set(page.xpath("//@id"))
    assert {*APPENDICES, "curves-sigma_Hlim", "formula-Z_H"} <= ids
    assert {link[1:] for link in page.xpath("//a/@href")} <= ids
    for start, target in [
        ("findings", "kind-hard_on_soft"),
        ("kind-hard_on_soft", "finding-2"),
        ("finding-2", "R_zH"),
    ]:
        assert f"#{target}" in page.get_element_by_id(start).xpath(".//a/@href")


@pytest.mark.parametrize(("rules", "brief", "most"), [(THREE, True, 6), (TWO, False, 30)])
def test_the_pdf_is_short(rules, brief, most):
    pages = re.findall(rb"/Type\s*/Page\b", render(document(rules, brief=brief), "pdf"))
    assert 3 < len(pages) <= most


@pytest.mark.parametrize("name", ["paper.docx", "paper.xlsx", "register.xlsx"])
def test_the_office_files_are_valid(name, tmp_path):
    is_register = name == "register.xlsx"
    content = (
        register_workbook(compared(TWO), Register()) if is_register else render(document(TWO), name[-4:])
    )
    (tmp_path / name).write_bytes(content)
    assert [str(error) for error in OpenXmlValidator().validate(tmp_path / name).errors] == []


def test_lrs_verdict_names_the_reconstructed_clauses_that_it_rests_on():
    (clauses,) = re.findall(
        r"- LR: The result is indicative(.*?) - ", one_line(text_of(study("four-way"), "design"))
    )
    assert all(word in clauses for word in ("stand-ins are used", "4.3.3", "4.4.1", "4.5.4"))


def test_1973_is_compared_on_permissible_load():
    assert re.search(r"Greatest power( +\d+ kW( indicative)?){4}", text_of(study("four-way"), "design"))
    assert "differs only in the rounding of a constant" in one_line(text_of(study("four-way"), "Z_E"))


def test_the_differing_terms_are_marked():
    def marked(rule_sets, place, name):
        found = marks(RuleComparison(rule_sets, [name]), place, name)
        branches = rule_sets[place].definitions[name].branches
        return {source_text(node) for one in branches for node in walk(one.value) if node in found.on(one)}

    rule_sets = select_rules("iacs-m56,lr")
    assert marked(rule_sets, 1, "S_H") >= {"1.40"}
    assert marked(rule_sets, 1, "Z_X") >= {"1.05", "0.9", "0.011", "0.75"}
    assert "1.00" not in marked(rule_sets, 1, "Z_X")


def test_the_size_factor_for_root_stress_diverges_only_as_printed():
    corrected, printed = (
        diverging_curves(RuleComparison([m56, load_rules("classnk")], ["Y_X"]), "Y_X")
        for m56 in (load_rules("iacs-m56"), *select_rules(["iacs-m56"], as_printed=True))
    )
    assert corrected == []
    assert printed[0].diverging == [pytest.approx((5, 30), abs=1e-4)]


def test_in_a_browser_the_rows_fit_and_can_be_filtered_searched_and_linked_to(browser):
    page = browser.new_context(offline=True).new_page()
    page.set_content(render(document(THREE), "html").decode())
    page.evaluate("document.fonts.ready")

    def shown():
        return [name for name in ("K_A", "Z_beta", "Z_X", "eps_beta") if page.is_visible(f"#{name}")]

    assert page.evaluate(OVERFLOWING) == []
    page.check("[name=differences]")
    assert shown() == ["K_A", "Z_X"]
    page.select_option("[name=evidence]", "corrected")
    assert "Z_X" in shown()
    page.click("[type=reset]")
    page.select_option("[name=topic]", "Permissible contact stress")
    assert shown() == ["Z_X"]
    page.click("[type=reset]")
    page.fill("[name=words]", "overlap ratio")
    page.wait_for_selector("#Z_X", state="hidden")
    assert "eps_beta" in shown()
    page.evaluate("location.hash = 'Z_X'")
    page.wait_for_selector("#Z_X")
