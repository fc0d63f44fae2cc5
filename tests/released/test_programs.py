import json
import re
from pathlib import Path

import pytest

import rulekit
from rulekit.web.app import create_app
from tests.released.commands import json_of, key_paths, output_of

INTERFACE = json.loads(Path(__file__).with_name("interface.json").read_text(encoding="utf-8"))


def lacking(result, names):
    return [name for name in names.split() if not hasattr(result, name)]


def test_ratings_have_their_attributes():
    classnk, lr = rulekit.rate("tug.yaml", ["classnk", "lr"], readings=[], as_printed=False)
    assert (classnk.status, lr.status, lr.indicative) == ("pass", "fail", True)
    assert not lacking(lr, "rule_set design status indicative governing checks values ranges")
    check, value = lr.checks["pinion.pitting"], lr.values["S_H"]
    assert not lacking(
        check, "name status utilisation evidence indicative clause reason missing range readings"
    )
    assert (value.name, value.value, value.clause, value.evidence) == ("S_H", 1.4, "4.4.1", "printed")
    assert value.stop is None and not lacking(value, "inputs")


def test_the_other_calls_give_what_they_gave(tmp_path):
    design, rules = rulekit.load_design(design="tug"), rulekit.load_rules(rules="lr")
    assert not lacking(design, "name inputs given fingerprint") + lacking(rules, "name title fingerprint")
    approval = rulekit.approve(
        design={**design.inputs, "P": "2500 PS"}, rules="classnk,lr", readings=[], as_printed=False
    )
    assert approval.status == "pass" and approval.indicative and approval.max_power > 1839
    explained = rulekit.explain(
        design=design, quantity="K_A", rules=rules, mesh=None, readings=[], as_printed=False
    )
    assert explained.steps[0].clause == "4.3.1" and not lacking(explained, "results inputs")
    compared = rulekit.compare_rules(left="pipes/north", right="pipes/south", only=["c"])
    assert compared["c"] in compared.rows and not lacking(compared["c"], "quantity verdict method stricter")
    witness = compared["c"].witness
    assert (witness.inputs["fluid"], witness.left, witness.right) == ("sea_water", 3, 2)
    assert rulekit.show(rules="classnk", clause="S_H")[0]["cases"][0]["value"] == "1.20"
    assert {"rules", "studies", "designs", "drafts"} <= set(rulekit.list_bundled())
    rulekit.write_design(file=tmp_path / "new.yaml", design=None, force=False)
    assert rulekit.rate(design=tmp_path / "new.yaml", rules="iacs-m56", readings=["Y_X=default"])
    assert [rating.rule_set.name for rating in rulekit.rate("tug")] == [
        "iacs-m56",
        "classnk",
        "lr",
        "toms-1973",
    ]


def test_many_designs_give_their_columns():
    designs = {**rulekit.load_design("tug").inputs, "P": [1000, 5000]}
    results = rulekit.rate_many(
        designs=designs, rules="classnk", values=["K_v"], workers=1, readings=[], as_printed=False
    )
    assert list(results["classnk.status"]) == ["pass", "fail"] and not lacking(results, "warnings assumed")
    assert set(INTERFACE["columns"].split()) <= set(dict(results))


def test_bad_input_raises_the_one_error():
    with pytest.raises(rulekit.InputError) as caught:
        rulekit.load_design("no-such.yaml")
    assert not lacking(caught.value, "file place problem fix") and rulekit.__version__


@pytest.mark.parametrize("command", INTERFACE["flags"])
def test_a_command_has_its_flags(command):
    assert set(INTERFACE["flags"][command].split()) <= set(
        re.findall(r"-[-\w]+", output_of(f"{command} --help"))
    )


@pytest.mark.parametrize("command", INTERFACE["keys"])
def test_json_has_its_keys(command):
    assert sorted(set(INTERFACE["keys"][command].split()) - key_paths(json_of(command))) == []


def test_the_workbench_answers_on_its_routes():
    app = create_app()
    routes = {f"{method} {rule.rule}" for rule in app.url_map.iter_rules() for method in rule.methods}
    assert set(INTERFACE["routes"]) <= routes
    client = app.test_client()
    for page in ("/", "/design", "/rules", "/rules/clause?rules=lr&id=S_H", "/compare", "/draft", "/studies"):
        assert client.get(page, follow_redirects=True).status_code == 200
    form = client.post("/design/open", data={"start": "tug"}).json["designs"][0] | {"rules": "classnk"}
    assert {"html", "needed"} <= set(client.post("/design/verdicts", data=form).json)
    assert client.post("/design/file", data=form | {"format": "json"}).json["P"] == float(form["P"])
    draft = {"amends": "classnk", "clauses": "S_H", "S_H|1|formula": "1.25"}
    assert "1.25" in client.post("/draft/file", data=draft).text
