import re
from io import BytesIO

import pytest

import rulekit
from rulekit.design.importers.gearbox import load_meshes
from rulekit.library.vocabulary import load_vocabulary
from rulekit.report.views.holdings import example_designs
from rulekit.web.app import create_app
from rulekit.web.design_form import design_of, needed_inputs
from rulekit.web.replies import FORMAT_TITLES

ALL = ["iacs-m56", "classnk", "lr", "toms-1973"]


def opened(client, **form):
    return client.post("/design/open", data=form).json


@pytest.fixture
def tug(client):
    return opened(client, start="tug")["designs"][0] | {"rules": ["classnk", "lr"]}


@pytest.mark.parametrize("example", example_designs())
def test_the_form_holds_an_example_whole_and_asks_for_all_that_its_rating_uses(client, example):
    for typed, design in zip(opened(client, start=example)["designs"], load_meshes(example), strict=True):
        assert design_of(typed, load_vocabulary()).fingerprint == design.fingerprint
        html = client.post("/design/fields", data=typed | {"rules": "toms-1973"}).json["html"]
        assert {key for key, text in typed.items() if text} <= set(re.findall(r'name="([^"]+)"', html))
        for rating in rulekit.rate(design):
            used = {one.name.rpartition(".")[2] for value in rating.values.values() for one in value.inputs}
            assert used & set(load_vocabulary().inputs) <= needed_inputs([rating.rule_set])


@pytest.mark.parametrize(
    ("rules", "asked"), [("classnk", "bevel_u"), ("lr", "quill_diameter"), ("toms-1973", "tooth_opening")]
)
def test_the_form_asks_only_for_what_the_chosen_rules_need(client, rules, asked):
    html = client.post("/design/fields", data={"rules": rules}).json["html"]
    assert [key for key in ("bevel_u", "quill_diameter", "tooth_opening") if f'name="{key}"' in html] == [
        asked
    ]


@pytest.mark.parametrize(
    ("typed", "at"),
    [
        ({"P": "-1", "wheel.z": "many"}, {"P", "wheel.z"}),
        ({"P": "1,250"}, {"P"}),
        ({"a": "300", "wheel.x": "0"}, {"a"}),
        ({"given.K_nonsense": "1"}, {"given.K_nonsense"}),
        ({"P": "28 kNm", "n_1": ""}, {"P"}),
    ],
)
def test_an_error_names_its_field(client, tug, typed, at):
    answer = client.post("/design/verdicts", data=tug | typed)
    assert answer.status_code == 400 and set(answer.json["errors"]) == at


def test_a_missing_input_is_asked_for_at_its_field(client, tug):
    assert set(client.post("/design/verdicts", data=tug | {"nu_40": ""}).json["needed"]) == {"nu_40"}


@pytest.mark.parametrize("view", ["margins", "causes", "remedies", "factors", "open"])
@pytest.mark.parametrize("rules", [ALL, ["lr"]], ids=["four", "one"])
def test_an_empty_form_is_answered(client, view, rules):
    assert "missing" in client.post("/design/verdicts", data={"rules": rules}).json["html"]
    assert client.post("/design/view", data={"rules": rules, "view": view}).status_code == 200


def test_every_number_of_the_design_has_a_derivation_that_holds_it(client, tug):
    tug["rules"] = ["iacs-m56@corr2", "lr"]
    html = "".join(
        client.post("/design/view", data=tug | {"view": one}).json["html"] for one in ("margins", "factors")
    )
    assert '<span class="num">' not in html
    numbers = dict(re.findall(r'class="num" data-key="([^"]+)"[^>]*>([\d.]+)', html))
    assert len(numbers) > 60
    for key in list(numbers)[::7]:
        assert "Clause " in client.post("/design/derivation", data=tug | {"number": key}).json["html"]


def test_a_picked_reading_changes_the_verdicts(client, tug):
    rules, name, item = next(
        ("lr", doubt.definition.name, doubt) for doubt in rulekit.rate("tug", "lr")[0].doubts if doubt.effect
    )
    picked = rulekit.rate("tug", rules, readings=[f"{name}={list(item.readings)[0]}"])[0]
    html = client.post("/design/verdicts", data=tug | {f"reading.lr:{name}": list(item.readings)[0]}).json[
        "html"
    ]
    assert f"{picked.governing.utilisation:.3f}" in html
    assert html != client.post("/design/verdicts", data=tug).json["html"]


def test_a_table_opens_its_good_rows_and_names_the_bad(client):
    table = "name;P (PS);m_n\nA;1000;8,5\nB;lots;8\nC;2000;9\n".encode("utf-16")
    answer = opened(client, file=(BytesIO(table), "orders/fleet.csv"))
    assert [(one["name"], one["m_n"]) for one in answer["designs"]] == [("A", "8.5"), ("C", "9")]
    assert answer["notices"][0].startswith("Left out: fleet.csv, line 3")


@pytest.mark.parametrize(
    ("name", "content"), [("a.xlsx", b"no"), ("a.yaml", b"amends: lr"), ("a.pdf", b"%PDF\0")]
)
def test_a_file_that_is_no_design_gets_a_message(client, name, content):
    assert opened(client, file=(BytesIO(content), name))["message"].startswith(name)


@pytest.mark.parametrize("extension", ["xlsx", "yaml", "csv", "json"])
def test_a_saved_design_opens_as_it_was(client, tug, extension):
    tug |= {"name": "=SUM(A1) 曳船", "given.K_A": "1.3", "project.client": "<b>"}
    saved = client.post("/design/file", data=tug | {"format": extension}).data
    again = opened(client, file=(BytesIO(saved), f"a.{extension}"))["designs"][0]
    assert again | {"rules": tug["rules"]} == tug


@pytest.mark.parametrize("extension", FORMAT_TITLES)
def test_a_rating_downloads_in_every_format(client, tug, extension):
    answer = client.post("/design/report", data=tug | {"report": "rating", "format": extension})
    assert (
        answer.headers["Content-Disposition"].endswith(f"gear-rating.{extension}") and len(answer.data) > 2000
    )


def test_typed_text_stays_text(client, tug):
    tug |= dict.fromkeys(("name", "notes", "project.client", "give"), '"><img src=x>')
    for address in ("fields", "verdicts"):
        assert "<img" not in client.post(f"/design/{address}", data=tug).json["html"]


def test_the_form_asks_for_added_inputs_only_under_their_rule_set(tmp_path, tug):
    draft = tmp_path / "shock.yaml"
    draft.write_text(
        "{format: 1, id: shock, amends: iacs-m56, inputs: {shock: {title: Shock}},"
        " changes: [{replace: K_A, formula: K_A + shock, reason: A trial}]}"
    )
    client = create_app([str(draft)]).test_client()

    def asked(*rules):
        html = client.post("/design/fields", data={"rules": list(rules)}).json["html"]
        return [key for key in ("shock", "rigid") if f'="{key}"' in html]

    assert [asked("lr"), asked("lr", "shock"), asked("lr", "kr-403")] == [[], ["shock"], ["rigid"]]
    typed = tug | {"rules": ["lr", "shock"]}
    assert list(client.post("/design/verdicts", data=typed).json["needed"]) == ["shock"]
    html = client.post("/design/verdicts", data=typed | {"shock": "1"}).json["html"]
    assert 'data-rules="shock" data-status="fail"' in html
