"""Decisions that are taken on the Compare page, and the workbook that keeps them."""

import re

import openpyxl
import pytest

from rulekit.compare.decisions import Register

ASKED = {"rules": ["iacs-m56", "lr"], "only": ["S_H", "S_F"]}
KEY = "iacs-m56/lr/value/S_H"


def shown(client, asked, key=KEY):
    html = client.post("/compare/view", data=asked).json["html"]
    seen = re.search(rf'name="key" value="{key}">\s*<input type="hidden" name="seen" value="(\w+)"', html)
    return asked | {"key": key, "seen": seen[1]}


@pytest.fixture
def asked(project_client):
    first = shown(project_client, ASKED) | {"status": "intended", "owner": "Panel"}
    return ASKED | {"file": project_client.post("/compare/decide", data=first).json["file"]}


def test_a_decision_leaves_the_rest_of_the_workbook_alone(project_client, folder, asked):
    book = openpyxl.load_workbook(path := folder / asked["file"])
    book.create_sheet("Minutes")["A1"] = "=1+1"
    book["Decisions"]["A1"].comment = openpyxl.comments.Comment("Check in June", "Chair")
    book.save(path)
    wider = asked | {"only": ["S_H", "Z_X", "K_A"]}
    html = project_client.post("/compare/view", data=wider).json["html"]
    key = next(
        key
        for key in re.findall('data-key="([^"]+/[^"]+)"', html)
        if key not in Register.read(path).decisions
    )
    decision = {"status": "reservation", "comment": "=SUM(A1)"}
    assert project_client.post("/compare/decide", data=shown(project_client, wider, key) | decision).json[
        "undo"
    ]

    decisions, book = Register.read(path).decisions, openpyxl.load_workbook(path)
    assert (decisions[KEY].owner, decisions[key].status, decisions[key].comment) == (
        "Panel",
        *decision.values(),
    )
    assert book["Minutes"]["A1"].value == "=1+1" and book["Decisions"]["A1"].comment.text == "Check in June"


def test_a_decision_from_another_tab_is_not_overwritten(project_client, folder, asked):
    tab = shown(project_client, asked)
    answers = [
        project_client.post("/compare/decide", data=tab | {"status": s}) for s in ("reservation", "open")
    ]
    assert [answer.status_code for answer in answers] == [200, 409]
    assert Register.read(folder / asked["file"]).decisions[KEY].status == "reservation"


def test_a_changed_clause_stays_to_review_until_the_decision_is_confirmed(project_client, folder, asked):
    draft = "{format: 1, id: up, amends: lr, changes: [{replace: S_H, formula: '1.9', reason: Test.}]}"
    (folder / "up.yaml").write_text(draft)
    asked |= {"rules": ["iacs-m56", "up"]}
    for extra, is_to_review in (({"comment": "Ask LR."}, True), ({"confirm": "true"}, False)):
        decision = shown(project_client, asked) | {"status": "intended"} | extra
        assert project_client.post("/compare/decide", data=decision).json["to_review"] is is_to_review
        assert ("to review" in project_client.post("/compare/view", data=asked).json["html"]) is is_to_review
