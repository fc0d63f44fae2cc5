"""Two whole jobs in Chromium, each across a restart of the server and a fresh browser profile."""

import json
import zipfile

import pytest

import rulekit
from rulekit.cli import main
from rulekit.design.saving import design_content
from rulekit.library.vocabulary import load_vocabulary
from tests.invented_book import CHANGED, EDITION, write_book

playwright = pytest.importorskip("playwright.sync_api", reason="Playwright is not installed")
expect = playwright.expect
expect.set_options(timeout=90_000)


def saved(page):
    expect(page.locator("#saved")).to_have_attribute("data-state", "saved")


def answer(page, button):
    """Press a button of the checklist, and see the count fall."""
    before = int(page.locator("#left").inner_text())
    button.click()
    expect(page.locator("#left")).not_to_have_text(str(before))
    assert int(page.locator("#left").inner_text()) < before


def test_an_invented_book_leads_to_a_plain_verdict(fresh_page, server, folder, tmp_path):
    page = fresh_page("/book")
    page.get_by_label("Rule set").select_option("lr")
    page.set_input_files("#file", write_book(tmp_path))
    expect(page.get_by_label("invented-book.html")).to_be_checked()
    page.get_by_label("Design", exact=True).select_option("tug")
    page.get_by_label("Edition of the book").fill(EDITION)
    page.get_by_label("Checked by").fill("Gear office")
    page.get_by_role("button", name="Start the check").click()
    expect(page.locator(".verdict")).to_contain_text("indicative")
    expect(page.locator(".item[data-name=Z_beta]")).to_contain_text("In the book")
    answer(page, page.get_by_role("button", name="Use the book's formula"))
    left = page.locator("#left").inner_text()

    server.restart()
    page = fresh_page()
    page.get_by_role("link", name="checked against the book").click()
    expect(page.locator("#left")).to_have_text(left)
    page.get_by_label("Checked by").fill("Surveyor")
    page.locator("[data-step~=Y_beta]").click()
    item = page.locator(".item[data-name=Y_beta]")
    expect(item.locator("svg image")).to_be_visible()
    item.get_by_text("The book has another formula").click()
    item.get_by_label("Formula").fill("1 -")
    expect(item.get_by_label("Formula")).to_have_attribute("aria-invalid", "true")
    item.get_by_label("Formula").fill(CHANGED["Y_beta"])
    expect(item.locator(".typed-preview")).to_contain_text("150")
    answer(page, item.get_by_role("button", name="Use this formula"))
    while page.locator("#left-for-design").inner_text() != "0":
        together = page.locator("#together button")
        answer(page, together if together.count() else page.locator("[value=confirm]").first)
    expect(page.locator(".verdict")).not_to_contain_text("indicative")

    (rating,) = rulekit.rate("tug", folder / "lr-book.yaml")
    assert not rating.indicative and rulekit.rate("tug", "lr")[0].indicative
    expect(page.locator(".verdict")).to_contain_text(f"{rating.status} {rating.governing.utilisation:.3f}")
    page.get_by_role("link", name="Read the clauses").click()
    expect(page.locator("main")).to_contain_text(EDITION)


def test_a_comparison_leads_to_decisions_a_draft_and_its_paper(fresh_page, server, folder, tmp_path, capsys):
    page = fresh_page("/compare?rules=iacs-m56&rules=classnk")
    expect(page.locator("[data-view=map] table").first).to_be_visible(timeout=300_000)
    page.get_by_role("button", name="Differences and decisions").click()
    key = "classnk/iacs-m56/value/R_zH"
    row = page.locator(f"[data-key='{key}']")
    row.get_by_label("Decision on").select_option("to be harmonised")
    row.get_by_label("Comment on").fill("Follow Corr.3.")
    saved(page)

    page.goto("/rules/clause?rules=classnk&id=S_H")
    page.get_by_role("link", name="Draft a change").click()
    page.locator("[name='S_H|1|formula']").fill("1.30")
    page.locator("[name='S_H||reason']").fill("Pitting in service.")
    fleet = tmp_path / "ours.csv"
    fleet.write_bytes(design_content(rulekit.load_design("tug"), fleet, load_vocabulary()))
    page.set_input_files("#fleet", fleet)
    expect(page.get_by_label("Fleet", exact=True)).to_have_value("ours.csv")
    page.get_by_role("button", name="Add a requirement in words").click()
    for label, text in {"Clause number": "1.9.1", "Title": "Oil", "Wording": "Oil is to be sampled."}.items():
        page.get_by_role("group", name="New requirement").get_by_label(label).fill(text)
    saved(page)

    server.restart()
    page = fresh_page()
    page.get_by_role("link", name="decisions.xlsx").click()
    page.get_by_role("button", name="Differences and decisions").click()
    expect(page.get_by_label("Baseline")).to_have_value("iacs-m56")
    expect(page.locator(f"[data-key='{key}']").get_by_label("Comment on")).to_have_value("Follow Corr.3.")
    page.goto("/")
    page.get_by_role("link", name="my-draft").click()
    paper = page.locator("#paper[aria-busy=false]")
    for words in ("stricter", "Pitting in service.", "Oil is to be sampled.", "ours.csv"):
        expect(paper).to_contain_text(words)
    expect(paper).not_to_contain_text("synthetic")
    with page.expect_download() as download:
        page.get_by_role("button", name="Download the paper and redline").click()
    with zipfile.ZipFile(download.value.path()) as word:
        body = word.read("word/document.xml").decode()
    assert "<w:ins " in body and "<w:del " in body and "ours.csv" in body

    register = str(folder / "decisions.xlsx")
    assert main(["compare", "iacs-m56", "classnk", "--only", "R_zH", "--decisions", register, "--json"]) == 0
    decisions = {item["key"]: item["status"] for item in json.loads(capsys.readouterr().out)["decisions"]}
    assert decisions[key] == "to be harmonised"
    assert rulekit.rate("tug", folder / "my-draft.yaml")[0].values["S_H"].value == 1.3
