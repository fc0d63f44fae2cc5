import json
import math
import zipfile
from io import BytesIO

import pytest

from rulekit.formula.text import readable_text
from rulekit.formula.tree import children
from rulekit.library.catalogue import bundled_drafts, load_amendment, load_rules
from rulekit.report import output
from rulekit.report.study import run_study
from rulekit.report.views.amendment import paper
from rulekit.report.views.amendment.redline import side_by_side
from rulekit.review.amendment import assess
from tests.amendment.drafts import draft, draft_file, value
from tests.guides import run_command, run_guide, words


def test_the_guide_runs(tmp_path):
    run_guide("docs/amendments.md", tmp_path)
    assert zipfile.is_zipfile(tmp_path / "paper.docx")
    text = words(output.render(run_study(tmp_path / "paper.yaml").document, "txt").decode())
    assert "RD-001" in text and "lies within the range that M56 gives" in text


def test_the_page_on_editions_and_links_runs(tmp_path):
    run_guide("docs/editions-and-links.md", tmp_path)


def test_the_study_of_corr2_to_corr3():
    data = run_study("m56-corr2-to-corr3").document.data
    assert [(one["quantity"], one["new_clause"]) for one in data["changes"]] == [("R_zH", "M56.2.11 a)")]
    sun, ring = (one["values"] for one in data["designs"])
    assert not sun and ring["wheel.Z_W"] == pytest.approx({"old": 1.188, "new": 1.135}, abs=5e-4)
    moved = [one["groups"] for one in data["impact"]["designs"] if one["change"]]
    assert data["impact"]["synthetic"] and moved
    assert all(
        "through" in one["wheel.treatment"] and "through" not in one["pinion.treatment"] for one in moved
    )


def test_the_study_of_classnk_against_the_newer_editions():
    data = run_study("classnk-and-newer-m56").document.data
    before, after = (
        {one["quantity"]: one for one in data["links"][side]["links"]} for side in ("before", "after")
    )
    stale = {name: one["message"] for name, one in before.items() if one["status"] == "stale"}
    assert set(stale) == {"K_1_spur", "R_zH"}
    assert "ISO 1328-1:2013 in place of ISO 1328-2:2020" in stale["K_1_spur"] and "3), 16)" in stale["R_zH"]
    assert {after[name]["status"] for name in stale} == {"followed"} and data["links"]["after"]["counts"][
        "stale"
    ] == 0
    assert {one["quantity"] for one in data["conformity"]["shortfalls"] if one["origin"] == "cleared"} == {
        "R_zH"
    }


def test_the_study_of_a_draft_below_the_ur():
    data = run_study("classnk-root-safety-draft").document.data
    new = [one for one in data["conformity"]["shortfalls"] if one["origin"] == "introduced"]
    found = {(one["below"], one["witness"]["minimum"], one["witness"]["value"]) for one in new}
    assert found == {("M56.3.14", 1.55, 1.3), ("M56.3.14", 1.4, 1.3)}
    assert data["class"] == "more_lenient" and data["impact"]["summary"]["lower"] == 0


def test_the_terminal_says_that_a_draft_is_below_the_ur(tmp_path):
    run = run_command("amend", draft_file(tmp_path, "classnk", "replace: S_F, formula: 1.30"))
    assert run.status == 0 and "falls below M56.3.14" in words(run.output)


def test_the_study_of_toms_proposal():
    data = run_study("toms-contact-ratio-proposal").document.data
    assert (data["amends"], data["draft"], data["class"], data["conformity"]) == (
        "toms-1973",
        True,
        "mixed",
        None,
    )


def test_toms_proposal_behaves_as_the_paper_and_the_commentary_say():
    def factor(rules, eps_alpha, eps_beta):
        return value(load_rules(rules), "Z_eps", eps_alpha=eps_alpha, eps_beta=eps_beta).number

    helical = factor("toms-1973", 2.0, 1.0)
    assert factor("toms-contact-ratio", 2.0, 0.0) == pytest.approx(helical)
    assert factor("toms-contact-ratio", 1.5, 1 - 1e-9) == pytest.approx(math.sqrt(1 / 1.5))
    crossing = (5 - math.sqrt(5)) / 2
    assert factor("toms-contact-ratio", crossing, 0.3) == pytest.approx(factor("toms-1973", crossing, 0.3))
    assert factor("toms-contact-ratio", 1.2, 0.0) > factor("toms-1973", 1.2, 0.0)


@pytest.mark.parametrize("name", bundled_drafts())
def test_a_shipped_draft_is_labelled_as_one(name):
    result = load_amendment(name).result
    assert result.name == name and "draft" in result.title


def test_every_kind_of_change_reaches_every_format_and_word_tracks_it():
    amended = draft(
        "toms-1973",
        "replace: Z_eps, case: 2, formula: sqrt(1.1/eps_alpha), reason: '<b>=1+1 #x</b>'",
        "add: {clause: '9', title: Size, check: size, demand: m_n, limit: '30'}",
        "add: {clause: '10', title: Care, summary: Take care., requirement: care}",
        "renumber: K_A, to: '11'",
        "reword: K_A, title: Shock factor",
        "delete: finish",
    )
    document = paper(assess(amended))
    rendered = {kind: output.render(document, kind) for kind in output.FORMATS}
    assert b"&lt;b&gt;=1+1" in rendered["html"] and b"<b>=1+1" not in rendered["html"]
    body = zipfile.ZipFile(BytesIO(rendered["docx"])).read("word/document.xml").decode()
    assert "<w:ins " in body and "<w:del " in body
    changed = {one["quantity"]: one["changed"] for one in json.loads(rendered["json"])["changes"]}
    assert changed == {
        "Z_eps": ["mathematics"],
        "size": ["added"],
        "care": ["added"],
        "K_A": ["number", "wording"],
        "finish": ["deleted"],
    }


@pytest.mark.parametrize(
    ("options", "message"),
    [
        (["classnk"], "neither an amendment nor an edition"),
        (["iacs-m56@corr1"], "neither an amendment nor an edition"),
        (["toms-contact-ratio", "--effect", "2"], "needs a coefficient"),
        (["toms-contact-ratio", "--calibrate", "Z_eps:5", "--effect", "nan"], "not a percentage"),
        (["toms-contact-ratio", "--size", "0"], "from 1 to"),
        (["toms-contact-ratio", "--fleet", "nowhere.csv"], "no such file"),
        (["toms-contact-ratio", "--fleet", "comparisons/designs", "--seed", "2"], "synthetic fleet only"),
    ],
)
def test_a_wrong_request_gets_one_message(options, message):
    run = run_command("amend", *options)
    assert run.status == 2 and message in run.output


def test_the_timeline_says_how_much_is_known_of_each_edition():
    editions = json.loads(run_command("editions", "iacs-m56", "--json").output)["editions"]
    held = {one["id"]: one["held"] for one in editions}
    assert [held[name] for name in ("rev3", "corr1", "corr2", "corr3")] == [
        "date",
        "changes",
        "text",
        "changes",
    ]


def test_a_dropped_factor_is_marked_in_the_old_formula():
    (change,) = assess(load_amendment("toms-contact-ratio")).changes
    old, _ = side_by_side(change.clause, ("Old", "New")).panels
    marked = old.content[1].cases[0].marked
    assert [readable_text(term) for term in marked if children(term)] == ["ε_α·(4 − ε_α)"]


@pytest.mark.parametrize(
    ("base", "change", "said"),
    [
        ("iacs-m56", "replace: S_H, case: 1, formula: 1.3", "A range becomes one value"),
        ("iacs-m56", "replace: S_H, case: 1, formula: 1.45, to: 1.40", "from its strict end to its lenient"),
        ("iacs-m56", "replace: K_1_spur, row: 5.5, formula: 9", "cannot be reached"),
        (
            "iacs-m56",
            "replace: S_H, cases: [{when: service == auxiliary, value: 1.1}]",
            "only the new clause gives a value",
        ),
        ("iacs-m56", "renumber: S_H, to: M56.3.14", "M56.3.14, which is also the number of"),
    ],
)
def test_a_likely_slip_is_pointed_out(base, change, said):
    assert said in words(output.render(paper(assess(draft(base, change))), "txt").decode())


def test_a_sound_range_and_a_swap_of_numbers_draw_no_remark():
    changes = ("replace: S_H, case: 1, formula: 1.25, to: 1.40", "renumber: M56.2.3, to: M56.2.4")
    amended = draft("iacs-m56", *changes, "renumber: M56.2.4, to: M56.2.3")
    text = words(output.render(paper(assess(amended)), "txt").decode())
    assert "its strict end" not in text and "also the number" not in text and "becomes one value" not in text
