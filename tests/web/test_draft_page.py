"""Drafts in a project: what the form adds, what it keeps, and which fleet it rates."""

from io import BytesIO

import pytest
import yaml
from lxml import html

import rulekit
from rulekit.report.views.amendment.request import Request, amendment_paper

DRAFT = {"amends": "classnk", "clauses": "S_H", "S_H|1|formula": "1.30", "S_H||reason": "Pitting."}
BY_HAND = """\
# For the spring meeting.
format: 1
id: spring
amends: classnk
topics: {noise: Noise}
changes:
  - renumber: S_F   # the form has no field for this
    to: "9.9"
    reason: Tidier.
  - {replace: S_H, case: 1, formula: "1.25", reason: Pitting.}  # agreed in May
  - cite: ISO 1328-1:2013
    instead_of: ISO 1328-2:2020
    reason: Newer.
"""


def adding(*additions):
    fields = {f"+{n}|{key}": text for n, keys in enumerate(additions) for key, text in keys.items()}
    return fields | {"added": "|".join(map(str, range(len(additions))))}


def reopened(client, name):
    answer = client.post("/draft/open", data={"stored": name}).json
    return answer["typed"] | {"file": name, "version": answer["version"]}


def test_saving_keeps_comments_and_what_the_form_cannot_show(project_client, folder):
    (path := folder / "spring.yaml").write_text(BY_HAND)
    typed = reopened(project_client, path.name)
    assert "also holds 2 changes" in project_client.post("/draft/fields", data=typed).json["html"]
    project_client.post("/draft/save", data=typed)
    assert path.read_text() == BY_HAND

    project_client.post("/draft/save", data=typed | {"S_H|1|formula": "1.35"})
    before, after = yaml.safe_load(BY_HAND), yaml.safe_load(text := path.read_text())
    assert after["changes"][::2] == before["changes"][::2] and after["topics"] == before["topics"]
    assert all(comment in text for comment in ("spring meeting", "no field for this", "agreed in May"))
    assert rulekit.rate("tug", path)[0].values["S_H"].value == 1.35
    assert project_client.post("/draft/save", data=typed | {"S_H|1|formula": "1.4"}).status_code == 409


def test_rows_cases_requirements_and_inputs_are_added_and_open_again(project_client, folder):
    rules = rulekit.load_rules("lr")
    table, case = next(
        (entry, number)
        for entry in rules.source.entries
        for number, case in enumerate(entry.clause.all_cases, 1)
        if case.table and "5" in case.table.rows
    )
    typed = {"amends": "lr", "clauses": f"S_H|{table.id}"} | adding(
        {"adds": "input", "name": "monitored", "title": "Monitored", "kind": "flag", "default": "true"},
        {"adds": "input", "name": "margin", "title": "Margin", "low": "0", "high": "1", "default": "0.25"},
        {"adds": "case", "of": "S_H", "when": "monitored", "formula": "1 + margin", "reason": "Sensors."},
        {"adds": "row", "of": table.id, "case": str(case), "row": "2", "formula": "1.01"},
        {"adds": "requirement", "clause": "4.9", "title": "Oil", "summary": "Oil is to be sampled: #1."},
    )
    assert project_client.post("/draft/preview", data=typed).json["changed"]
    name = project_client.post("/draft/save", data=typed).json["file"]
    drafted = rulekit.load_rules(folder / name)
    assert rulekit.rate("tug", drafted)[0].values["S_H"].value == 1.25
    entries = {entry.id: entry.clause for entry in drafted.source.entries}
    assert entries[table.id].all_cases[case - 1].table.rows["2"] == "1.01"
    assert entries["added_4_9"].summary == "Oil is to be sampled: #1."

    again = reopened(project_client, name)
    page = project_client.post("/draft/fields", data=again).json["html"]
    assert page.count("data-addition=") == 5 and "also holds" not in page
    again = dict(html.fromstring(f"<form>{page}</form>").form_values())  # as a browser sends it
    assert (
        project_client.post("/draft/text", data=again | {"source": ""}).json["typed"]["text"]
        == again["source"]
    )
    assert "Oil is to be sampled" in project_client.get("/rules/clause?rules=my-draft&id=added_4_9").text


@pytest.mark.parametrize(
    ("addition", "field"),
    [
        ({"adds": "case", "of": "S_H", "formula": "1.3"}, "when"),
        ({"adds": "case", "of": "S_H", "when": "nonsense > 1", "formula": "1.3"}, "when"),
        ({"adds": "input", "name": "a b", "title": "A", "kind": "flag"}, "name"),
        ({"adds": "input", "name": "gap", "title": "A", "low": "x", "high": "2"}, "low"),
    ],
)
def test_an_error_in_an_addition_names_its_field(client, addition, field):
    assert list(client.post("/draft/preview", data=DRAFT | adding(addition)).json["errors"]) == [
        f"+0|{field}"
    ]


@pytest.mark.parametrize("typed", [{"title": "Only a title"}, DRAFT | {"S_H|1|formula": "1.3 +"}])
def test_an_unfinished_draft_is_saved_and_opens_as_typed(project_client, typed):
    name = project_client.post("/draft/save", data=typed).json["file"]
    assert typed.items() <= reopened(project_client, name).items()


def test_a_second_draft_gets_its_own_name_and_can_amend_the_first(project_client, folder):
    project_client.post("/draft/save", data=DRAFT)
    assert 'value="my-draft-2"' in project_client.post("/draft/fields").json["html"]
    typed = {"amends": "my-draft", "id": "more", "clauses": "S_F", "S_F|1|formula": "1.7"}
    assert project_client.post("/draft/preview", data=typed).json["changed"]
    name = project_client.post("/draft/save", data=typed).json["file"]
    values = rulekit.rate("tug", folder / name)[0].values
    assert (values["S_H"].value, values["S_F"].value) == (1.3, 1.7)
    assert reopened(project_client, name)["amends"] == "my-draft"


def test_a_missing_fleet_is_never_replaced_by_the_synthetic_one(client, project_client, folder):
    answers = [
        client.post("/draft/paper", data=DRAFT | {"chosen_fleet": "ours.csv"}),  # as after a reload
        client.post("/draft/paper", data=DRAFT | {"own_fleet": "ours.csv"}),
        project_client.post("/draft/paper", data=DRAFT | {"own_fleet": "ours.csv"}),
        project_client.post("/draft/paper", data=DRAFT | {"own_fleet": "../ours.csv"}),
    ]
    assert all(answer.status_code == 400 and "ours.csv" in answer.json["message"] for answer in answers)
    name = project_client.post("/draft/save", data=DRAFT | {"own_fleet": "ours.csv"}).json["file"]
    with pytest.raises(rulekit.InputError, match=r"ours\.csv"):
        amendment_paper(Request(folder / name))


def test_a_file_that_is_no_draft_is_refused(client):
    answer = client.post("/draft/open", data={"file": (BytesIO(b"P: 3000\n"), "tug.yaml")})
    assert "not an amendment" in answer.json["message"] and "rulekit new" not in answer.json["message"]
