"""The check against a book, where files are missing, edited or answered from two tabs."""

import re

import pytest

import rulekit

PAPER = {"rules": "lr", "name": "Gear office", "edition": "July 2031"}


def item(answer, name):
    return re.search(rf'name="item" value="({name} [^"]+)"', answer.json["html"])[1]


def answered(client, setup, name, **fields):
    shown = item(client.post("/book/view", data=setup | {"step": name}), name)
    return client.post("/book/answer", data=setup | {"item": shown, "answer": "confirm"} | fields)


@pytest.fixture
def started(project_client):
    return answered(project_client, PAPER, "Z_H").json["setup"]


def test_each_answer_has_its_own_name_and_comments_are_kept(project_client, folder, started):
    path = folder / started["file"]
    path.write_text(path.read_text() + "# Ask the surveyor about Z_E.\n")
    answer = answered(project_client, started | {"name": "Surveyor"}, "Z_beta", answer="type", typed="0.9")
    assert re.findall("name: ([A-Z][a-z ]+)", path.read_text()) == ["Gear office", "Surveyor"]
    assert "# Ask the surveyor" in path.read_text()
    assert rulekit.rate("tug", path)[0].values["Z_beta"].value == 0.9
    project_client.post("/project/undo", data={key: answer.json[key] for key in ("file", "version")})
    assert item(project_client.post("/book/view", data=started | {"step": "Z_beta"}), "Z_beta")


@pytest.mark.parametrize(
    "fields", [{"answer": "type", "typed": "1 +"}, {"answer": "take"}, {"by_case": "true"}, {"case": "9"}]
)
def test_a_refused_answer_changes_nothing(project_client, folder, started, fields):
    before = (folder / started["file"]).read_bytes()
    assert answered(project_client, started, "Z_beta", **fields).status_code == 400
    assert (folder / started["file"]).read_bytes() == before


def test_an_answer_needs_a_name_and_the_formula_that_was_shown(project_client, started):
    assert list(answered(project_client, started | {"name": ""}, "Z_beta").json["errors"]) == ["name"]
    stale = item(project_client.post("/book/view", data=started | {"step": "Z_beta"}), "Z_beta")
    answered(project_client, started, "Z_beta", answer="type", typed="0.9")
    answer = project_client.post("/book/answer", data=started | {"item": stale, "answer": "confirm"})
    assert "another tab" in answer.json["message"]


def test_a_result_without_its_book_goes_on_by_eye_and_says_so(project_client, folder, started):
    path = folder / started["file"]
    path.write_text(path.read_text() + "book: [gone.docx]\n")
    html = project_client.post("/book/view", data={"file": path.name}).json["html"]
    assert "The book is not read. gone.docx" in html and "has the same formula" in html
