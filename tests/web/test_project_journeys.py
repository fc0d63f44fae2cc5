"""Whole jobs in a project, in Chromium."""

import docx
import pytest

import rulekit
from rulekit.design.loading import EXAMPLES
from tests.browser import Server

playwright = pytest.importorskip("playwright.sync_api", reason="Playwright is not installed")
expect = playwright.expect
expect.set_options(timeout=40_000)

TUG = (EXAMPLES / "tug.yaml").read_text()


def field(page, name):
    return page.locator(f"[name='{name}']")


def click(page, name):
    page.get_by_role("button", name=name, exact=True).click()


def settled(page):
    expect(page.locator("#verdicts")).to_have_attribute("aria-busy", "false")
    expect(page.locator("#saved")).to_have_attribute("data-state", "saved")


def power_in(path):
    return rulekit.load_design(path).inputs["P"]


def test_a_two_stage_gearbox_goes_from_nothing_to_a_dossier_with_a_variant(
    server, fresh_page, folder, tmp_path
):
    page = fresh_page()
    page.get_by_role("link", name="New gearbox").click()
    expect(field(page, "P")).to_have_class("example")
    field(page, "name").fill("Order 17")
    field(page, "P").fill("2600")
    expect(field(page, "P")).not_to_have_class("example")
    click(page, "Add a stage")
    field(page, "stages.stage 2.driven.z").fill("75")
    click(page, "confirm them all")
    settled(page)
    expect(page.locator("#sizes")).to_contain_text("Stage 2: ratio 3,")
    expect(page.locator("#whole")).to_have_attribute("data-status", "fail")
    expect(page.locator("#whole")).to_contain_text("in stage 2 governs")

    server.restart()
    page = fresh_page()
    page.get_by_role("link", name="Order 17").click()
    expect(field(page, "P")).to_have_value("2600")
    click(page, "Duplicate")
    expect(field(page, "name")).to_have_value("Order 17, variant")
    page.get_by_text("Limits and remedies").click()
    remedy = page.locator("#view[aria-busy=false] [data-values]").first
    remedy.click()
    expect(page.locator("#whole")).to_have_attribute("data-status", "pass")
    click(page, "Undo")
    expect(page.locator("#whole")).to_have_attribute("data-status", "fail")
    remedy.click()
    expect(page.locator("#whole")).to_have_attribute("data-status", "pass")
    page.get_by_text("Variants", exact=True).click()
    expect(page.locator("#view tr", has_text="LR").locator("td")).to_contain_text(["LR", "pass", "fail"])
    settled(page)

    with page.expect_download() as download:
        click(page, "Download")
    download.value.save_as(tmp_path / "dossier.docx")
    tables = docx.Document(tmp_path / "dossier.docx").tables
    rows = {tuple(cell.text.partition(" ")[0] for cell in row.cells[:2]) for t in tables for row in t.rows}
    assert {("ClassNK", "pass"), ("LR", "pass")} <= rows
    statuses = {path.name: rulekit.approve(path).status for path in folder.glob("*.yaml")}
    assert statuses == {"new-gearbox.yaml": "fail", "order-17-variant.yaml": "pass"}


def test_no_change_is_lost_to_a_second_tab_an_editor_or_a_killed_server(server, fresh_page, folder):
    (path := folder / "tug.yaml").write_text(TUG)
    first = fresh_page("/design?file=tug.yaml")
    second = first.context.new_page()
    second.route("**/project/version", lambda route: route.abort())  # it has not seen the change yet
    second.goto("/design?file=tug.yaml")
    settled(second)
    field(first, "P").fill("2001")
    settled(first)
    field(second, "P").fill("2002")
    click(second, "Save mine as a copy")
    settled(second)
    assert (power_in(path), power_in(folder / "tug-copy.yaml")) == (2001, 2002)
    assert not rulekit.load_design(path).example
    second.close()

    path.write_text(path.read_text().replace("P: 2001", "P: 2003  # by telephone"))
    expect(field(first, "P")).to_have_value("2003")
    expect(first.locator("#undo")).to_be_disabled()

    first.route("**/design/save", lambda route: (server.kill(), route.continue_()), times=1)
    field(first, "P").fill("2004")
    expect(first.locator("#saved")).to_have_attribute("data-state", "failed")
    profile = first.context
    first.close()
    assert power_in(path) == 2003
    server.start()
    third = profile.new_page()
    third.goto("/design?file=tug.yaml")
    expect(field(third, "P")).to_have_value("2004")
    settled(third)
    assert "P: 2004  # by telephone" in path.read_text()


def test_two_tabs_without_a_project_keep_both_designs_which_then_move_in(browser, folder):
    with Server() as server, browser.new_context(base_url=server.address) as profile:
        tabs = [profile.new_page(), profile.new_page()]
        for tab in tabs:
            tab.goto("/design")
            expect(field(tab, "P")).to_have_value("3000")
        for tab, power in zip(tabs, ("2001", "2002"), strict=True):
            field(tab, "P").fill(power)
            expect(tab.locator("#verdicts")).to_have_attribute("aria-busy", "false")
        tabs[0].reload()
        expect(field(tabs[0], "P")).to_have_value("2001")
        server.arguments = [str(folder)]
        server.restart()
        tabs[0].goto("/")
        click(tabs[0], "Move into this project")
        expect(tabs[0].locator(".files tr")).to_have_count(2)
    assert sorted(map(power_in, folder.glob("*.yaml"))) == [2001, 2002]
