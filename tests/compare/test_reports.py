"""The shipped comparison studies."""

import re
from dataclasses import replace
from functools import cache

import pytest

from rulekit.compare import background_process, side_by_side
from rulekit.compare.curves import diverging_curves
from rulekit.formula.text import source_text
from rulekit.formula.tree import walk
from rulekit.library.catalogue import load_rules
from rulekit.library.selection import select_rules
from rulekit.report.output import render
from rulekit.report.study import bundled_studies, run_study
from rulekit.report.views.comparison.marking import marks
from tests.compare.pairs import bundled
from tests.report.writers.test_html_in_a_browser import OVERFLOWING

STUDIES = [name for name, path in bundled_studies().items() if "kind: comparison" in path.read_text("utf-8")]


def compared_once(left, right, only, brief):
    return replace(bundled(left.name, right.name, brief), left=left, right=right)


@cache
def study(name):
    """The studies have pairs of rule sets in common, and each pair is compared once."""
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(side_by_side, "compare_rules", compared_once)
        patch.setattr(background_process, "can_fork", lambda: False)
        return run_study(name).document


def text_of(name, *anchors):
    document = study(name)
    blocks = [replace(one, in_terminal=True) for one in document.blocks if one.anchor in anchors]
    assert len(blocks) == len(anchors)
    return render(replace(document, blocks=blocks, provenance=(), disclaimer=""), "txt").decode()


def one_line(text):
    return " ".join(text.split())


@pytest.mark.parametrize("name", STUDIES)
def test_snapshot(name, file_regression):
    """Figures are printed to four digits at most, so their last bits do not show."""
    more = ("differences", "matrix") if name in ("four-way", "idler-three-way") else ()
    file_regression.check(text_of(name, "findings", "design", *more), basename=name, encoding="utf-8")


@pytest.mark.parametrize(
    "words",
    [
        "S_H is 1.20–1.40 under IACS UR M56, 1.20 under ClassNK and 1.40 under LR; LR is the strictest",
        "K_A is 1.00 under IACS UR M56 and ClassNK, and 1.10 under LR; LR is the strictest",
        "For idler duty, the design factor Y_d is 0.70 under IACS UR M56 and ClassNK, and 1/1.5 (0.667)",
        "it fails under LR (indicative)",
    ],
)
def test_the_findings_come_first(words):
    assert study("four-way").blocks[0].anchor == "findings"
    assert words in one_line(text_of("four-way", "findings"))


def test_lrs_verdict_names_the_reconstructed_clauses_that_it_rests_on():
    (clauses,) = re.findall(r"- LR: indicative(.*?) - ", one_line(text_of("four-way", "design")))
    assert all(word in clauses for word in ("4.4.1 (Z_H", "4.3.3", "K_v", "4.5.4"))


def test_1973_is_compared_on_permissible_load():
    assert re.search(r"Greatest power( +\d+ kW( indicative)?){4}", text_of("four-way", "design"))
    assert "Z_H,1973·Z_M there, is that of IACS UR M56 to within 0.008 %, the rounding" in one_line(
        text_of("four-way", "differences")
    )


def test_the_report_has_curves_defects_traceability_and_dependencies():
    html = render(study("four-way"), "html").decode()
    anchors = set(re.findall(r' id="([^"]+)"', html))
    curves = {f"curves-{name}" for name in ("Z_X", "sigma_Hlim", "Y_RrelT")}
    assert {"defects", "traceability", "dependencies", "matrix", *curves} <= anchors
    assert set(re.findall(r'href="#([^"]+)"', html)) <= anchors


def test_the_differing_terms_are_marked():
    def marked(rule_sets, place, name):
        found = marks(side_by_side.RuleComparison(rule_sets, [name]), place, name)
        branches = rule_sets[place].definitions[name].branches
        return {source_text(node) for one in branches for node in walk(one.value) if node in found.on(one)}

    rule_sets = select_rules("iacs-m56,lr")
    assert marked(rule_sets, 1, "S_H") >= {"1.40"}
    assert marked(rule_sets, 1, "Z_X") >= {"1.05", "0.9", "0.011", "0.75"}
    assert "1.00" not in marked(rule_sets, 1, "Z_X")


def test_the_size_factor_for_root_stress_diverges_only_as_printed():
    corrected, printed = (
        diverging_curves(side_by_side.RuleComparison([m56, load_rules("classnk")], ["Y_X"]), "Y_X")
        for m56 in (load_rules("iacs-m56"), *select_rules(["iacs-m56"], as_printed=True))
    )
    assert corrected == []
    assert printed[0].diverging == [pytest.approx((5, 30), abs=1e-4)]


def test_in_a_browser_the_rows_fit_and_can_be_filtered_searched_and_linked_to(browser):
    page = browser.new_context(offline=True).new_page()
    page.set_content(render(study("four-way"), "html").decode())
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
