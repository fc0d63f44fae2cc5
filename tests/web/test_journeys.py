"""The workbench in Chromium, used as each kind of user would."""

import zipfile

import docx
import pytest

import rulekit
from rulekit.design.saving import design_content
from rulekit.library.vocabulary import load_vocabulary
from tests.browser import LAPTOP, workbench

playwright = pytest.importorskip("playwright.sync_api", reason="Playwright is not installed")
expect = playwright.expect
expect.set_options(timeout=90_000)


@pytest.fixture(scope="module")
def address(browser, tmp_path_factory):
    with workbench(tmp_path_factory.mktemp("elsewhere")) as started:
        yield started


@pytest.fixture
def page(browser, address):
    context = browser.new_context(base_url=address, viewport=LAPTOP)
    context.set_default_timeout(90_000)
    page, troubles = context.new_page(), []
    page.on("pageerror", troubles.append)
    page.on("console", lambda line: "Content Security" in line.text and troubles.append(line.text))
    page.on(
        "request", lambda one: one.url.startswith((address, "data:", "blob:")) or troubles.append(one.url)
    )
    page.on("dialog", lambda dialog: dialog.accept())
    yield page
    context.close()
    assert troubles == []


def card(page, rules):
    return page.locator(f"#verdicts[aria-busy=false] .card[data-rules='{rules}']")


def field(page, name):
    return page.locator(f"[name='{name}']")


def downloaded(page, button, folder):
    with page.expect_download() as download:
        page.get_by_role("button", name=button, exact=True).click()
    download.value.save_as(path := folder / download.value.suggested_filename)
    return path


def test_a_manufacturer_uploads_a_sheet_mends_a_failure_and_downloads_the_dossier(page, tmp_path):
    design, sheet = rulekit.load_design("tug").with_inputs({"P": 2900.0}), tmp_path / "order 17.xlsx"
    sheet.write_bytes(design_content(design, sheet, load_vocabulary()))
    page.goto("/")
    expect(card(page, "lr")).to_be_visible()
    page.set_input_files("#file", sheet)
    expect(field(page, "P")).to_have_value("2900")
    failing = rulekit.rate(sheet, "lr")[0].governing.utilisation
    expect(card(page, "lr")).to_contain_text(f"{failing:.3f} fail")
    expect(card(page, "classnk")).to_have_attribute("data-status", "pass")
    expect(page.locator("#view[aria-busy=false] figure")).to_contain_text(f"{failing:.3f}")

    page.get_by_text("Limits and remedies").click()
    page.get_by_role("button", name="Wider face").click()
    expect(card(page, "lr")).to_have_attribute("data-status", "pass")
    width = field(page, "wheel.b").input_value()
    assert float(width) > 180

    dossier = docx.Document(downloaded(page, "Download", tmp_path))
    cells = [[cell.text for cell in row.cells] for table in dossier.tables for row in table.rows]
    assert any(row[0] == "LR" and row[1].startswith("pass") for row in cells)
    assert any(row[0] == "Face width" and width in row for row in cells)
    saved = downloaded(page, "Save the design", tmp_path)
    assert [one.status for one in rulekit.rate(saved, "classnk,lr")] == ["pass", "pass"]


def test_a_drafter_changes_a_safety_factor_sees_the_impact_and_downloads_the_redline(page, tmp_path):
    page.goto("/rules")
    page.get_by_label("Search the clauses").fill("S_H")
    page.get_by_label("Rule set").select_option("classnk")
    page.get_by_role("button", name="Show").click()
    page.get_by_role("link", name="Safety factor for contact stress").click()
    page.get_by_role("link", name="Draft a change").click()
    field(page, "S_H|1|formula").fill("1.30 +")
    expect(field(page, "S_H|1|formula")).to_have_attribute("aria-invalid", "true")
    field(page, "S_H|1|formula").fill("1.30")
    field(page, "S_H||reason").fill("Pitting in service.")
    expect(page.locator(".preview math").first).to_contain_text("1.30")
    page.reload()
    paper = page.locator("#paper[aria-busy=false]")
    expect(paper).to_contain_text("is stricter")
    expect(paper).to_contain_text("Pitting in service.")
    expect(paper).to_contain_text("Impact on a synthetic fleet")
    expect(paper).to_contain_text("change verdict")

    with zipfile.ZipFile(downloaded(page, "Download the paper and redline", tmp_path)) as word:
        body = word.read("word/document.xml").decode()
    assert "<w:ins " in body and "<w:del " in body and "Pitting in service." in body
    draft = downloaded(page, "Save the draft", tmp_path)
    assert rulekit.rate("tug", draft)[0].values["S_H"].value == 1.3


def test_errors_show_at_their_fields_and_typed_values_survive_a_reload(page):
    page.goto("/design")
    expect(card(page, "lr")).to_be_visible()
    field(page, "m_n").fill("ten")
    field(page, "P").fill("4000 PS")
    page.reload()
    expect(field(page, "P")).to_have_value("4000 PS")
    expect(field(page, "m_n")).to_have_value("ten")
    expect(page.locator(".field:has([name=m_n]) .message")).to_contain_text("not a number")
    expect(page.locator(".card")).to_have_count(0)
    field(page, "m_n").fill("10")
    expect(card(page, "lr")).to_be_visible()
    expect(page.locator(".message")).to_have_count(0)


def test_a_number_opens_its_derivation_by_keyboard(page):
    page.goto("/design")
    expect(card(page, "classnk")).to_be_visible()
    for key in ("Tab", "Enter", "Tab", "Enter"):  # the link past the form, then the first number
        page.keyboard.press(key)
    expect(page.locator("#derivation")).to_contain_text("Clause 1.7.1")
    expect(page.locator("#derivation")).to_contain_text("Permissible root stress")
    page.keyboard.press("Escape")
    expect(card(page, "classnk").locator(".num[data-key]")).to_be_focused()


def test_opening_a_design_loses_none_that_is_open(page):
    page.goto("/design")
    field(page, "name").fill("<b>Mine</b>")
    page.get_by_label("Start from").select_option("two-stage")
    page.get_by_role("button", name="Start").click()
    expect(page.locator("#current option")).to_have_count(2)
    page.select_option("#current", label="<b>Mine</b>")
    expect(field(page, "P")).to_have_value("3000")


def test_a_comparison_is_shown_with_working_filters(page):
    page.goto("/rules/clause?rules=lr&id=Z_X")
    page.get_by_role("link", name="compare with ClassNK").click()
    report = page.frame_locator("iframe")
    report.get_by_label("Search").fill("no such words")
    expect(report.locator("output")).to_contain_text("Filtered: 0")


@pytest.mark.parametrize(
    "path", ["/design", "/fleet", "/rules?rules=lr", "/compare?only=Z_X", "/draft", "/studies"]
)
def test_a_page_fits_a_laptop_and_names_its_controls(page, path):
    page.goto(path, wait_until="networkidle")
    sideways = "[document.documentElement, ...document.querySelectorAll('.pane, .sheet')]"
    assert page.evaluate(f"{sideways}.filter((one) => one.scrollWidth > one.clientWidth).length") == 0
    controls = "[...document.querySelectorAll('input:not([type=hidden], [hidden]), select, textarea')]"
    assert page.evaluate(f"{controls}.filter((one) => !one.labels.length && !one.ariaLabel).length") == 0
