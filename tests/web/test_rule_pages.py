import html
import re
from io import BytesIO

import pytest

import rulekit
from rulekit.library.catalogue import amendment_from
from rulekit.web import draft_form
from rulekit.web.app import create_app
from tests.guides import run_guide

RULES = ["iacs-m56", "classnk", "lr", "toms-1973"]
DRAFT = {"amends": "classnk", "clauses": "S_H", "S_H|1|formula": "1.30", "S_H||reason": "Because: #1"}


def links(page):
    return [html.unescape(one) for one in re.findall(r'href="(/rules/clause[^"]+)"', page.text)]


@pytest.mark.parametrize("rules", RULES)
def test_every_clause_has_a_page(client, rules):
    found = links(client.get(f"/rules?rules={rules}"))
    assert len(found) > 60
    assert [link for link in found if client.get(link).status_code != 200] == []


@pytest.mark.parametrize("words", ["σ_Hlim", "SIGMA HLIM", "1.6.3-3"])
def test_a_search_takes_symbols_in_any_spelling_and_clause_numbers(client, words):
    found = links(client.get("/rules", query_string={"q": words}))
    assert found and all("id=S_F" not in link for link in found)
    assert words[0].isdigit() or "/rules/clause?rules=classnk&id=sigma_Hlim" in found


@pytest.mark.parametrize("words", ["K_Hβ", "KHbeta", "KHb", "khß", "ＫＨβ"])
def test_a_symbols_own_clause_is_found_first(client, words):
    found = links(client.get("/rules", query_string={"q": words, "rules": "classnk"}))
    assert found[0].endswith("id=K_Hbeta") and any(link.endswith("id=sigma_H") for link in found)


@pytest.mark.parametrize("words", ["Schrägungswinkel", "ねじれ角", "螺旋角", "비틀림각"])
def test_a_label_in_another_language_finds_the_clauses_that_use_its_input(client, words):
    page = client.get("/rules", query_string={"q": words, "rules": "classnk"})
    found = {link.rpartition("=")[2] for link in links(page)}
    assert "Z_beta" in found and "S_H" not in found and "is a label for: Helix angle" in page.text


def test_a_projects_study_is_listed_and_read(project_client, folder):
    (folder / "ours.yaml").write_text("{format: 1, kind: rating, title: Our tug, design: tug, rules: [lr]}")
    assert "/studies?file=ours.yaml" in project_client.get("/studies").text
    assert "Our tug" in project_client.get("/studies/report?file=ours.yaml").text


def test_links_lead_up_and_down(client):
    page = client.get("/rules/clause?rules=classnk&id=S_H")
    assert "Implements" in page.text
    assert {"/rules/clause?rules=iacs-m56&id=S_H", "/rules/clause?rules=classnk&id=sigma_HP"} <= set(
        links(page)
    )
    assert "Implemented by" in client.get("/rules/clause?rules=iacs-m56&id=S_H").text


def test_editions_are_compared(client):
    form = {"rules": ["iacs-m56@corr2", "iacs-m56"], "only": "R_zH", "format": "json"}
    rows = client.post("/compare/report", data=form).json["comparisons"][0]["rows"]
    assert [(row["quantity"], row["verdict"]) for row in rows] == [("R_zH", "differs")]


@pytest.mark.parametrize("report", ["clauses", "traceability"])
def test_a_rule_set_downloads_with_its_data(client, report):
    answer = client.post("/rules/report", data={"rules": "toms-1973", "report": report, "format": "json"})
    assert "K_A" in {clause["id"] for clause in answer.json["clauses"]}


def test_a_study_downloads(client):
    answer = client.post("/studies/report", data={"study": "tug-dual-class", "format": "json"})
    assert [one["rules"] for one in answer.json["results"]] == ["classnk", "lr"]


def test_the_users_own_rules_on_another_subject_are_offered(tmp_path):
    run_guide("docs/own-rules.md", tmp_path)
    folders = [str(tmp_path / name) for name in ("north", "south")]
    client = create_app(folders).test_client()
    names = [rulekit.load_rules(folder).name for folder in folders]
    design = client.post("/design/open").json["designs"][0] | {"rules": names}
    pages = [client.get(page) for page in ("/design", "/rules", "/compare", "/studies")]
    pages += [
        client.post(f"/design/{one}", data=design | {"view": "margins"})
        for one in ("fields", "verdicts", "view")
    ]
    assert [page.status_code for page in pages] == [200] * 7
    assert all("inion" not in page.text for page in pages)


@pytest.mark.parametrize("rules", RULES)
def test_any_formula_can_be_edited_saved_and_opened_again(client, rules):
    base = rulekit.load_rules(rules)
    entries = [entry for entry in base.source.entries if draft_form.is_editable(entry)]
    slots = [slot for entry in entries for slot in draft_form.slots(entry) if slot.present]
    typed = {one.field: f"({one.present})" for one in slots if not one.key.startswith("row")}
    typed |= {one.field: f"1.01*({one.present})" for one in slots if one.key.startswith("row")}
    typed |= {"amends": rules, "clauses": "|".join(entry.id for entry in entries)}
    text = client.post("/draft/text", data=typed).json["typed"]["text"]
    assert {one for step in amendment_from(text).applied for one in step.ids} == {
        one.entry.id for one in slots
    }
    again = client.post("/draft/open", data={"file": (BytesIO(text.encode()), "a.yaml")}).json["typed"]
    assert client.post("/draft/text", data=again | {"source": ""}).json["typed"]["text"] == text


def test_an_edited_stand_in_stays_a_stand_in(client, tmp_path):
    form = {"amends": "lr", "clauses": "Z_H", "Z_H|1|formula": "2.4"}
    (tmp_path / "a.yaml").write_bytes(client.post("/draft/file", data=form).data)
    value = rulekit.rate("tug", tmp_path / "a.yaml")[0].values["Z_H"]
    assert (value.value, value.evidence) == (2.4, "reconstructed")


@pytest.mark.parametrize(
    ("field", "text"),
    [
        ("S_H|2|formula", "1,2"),
        ("S_H|2|formula", "K_nonsense"),
        ("S_H|2|when", "service == naval"),
        ("id", "a b"),
    ],
)
def test_an_error_in_a_draft_names_its_field(client, field, text):
    assert list(client.post("/draft/preview", data=DRAFT | {field: text}).json["errors"]) == [field]


def test_a_draft_that_the_form_cannot_hold_opens_as_text(client):
    typed = client.post("/draft/open", data={"start": "classnk-follows-corr3"}).json["typed"]
    assert "instead_of" in typed["text"]
    assert client.post("/draft/file", data=typed).text == typed["text"]
    broken = {"text": typed["text"].replace("R_Z1*", "R_Z1**/")}
    assert client.post("/draft/preview", data=broken).json["errors"]["text"].startswith("line 11")


def test_the_users_own_fleet_takes_the_place_of_the_synthetic_one(client):
    design = client.post("/design/open", data={"start": "tug"}).json["designs"][0]
    table = client.post("/design/file", data=design | {"format": "csv"}).data
    page = client.post("/draft/paper", data=DRAFT | {"fleet": (BytesIO(table), "ours.csv")}).json["html"]
    assert "ours.csv" in page and "synthetic" not in page and "Because: #1" in page
