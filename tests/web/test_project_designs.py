"""Designs in a project, through the routes that the page uses."""

import csv
import html
import json
import re
from io import BytesIO, StringIO

import pytest

import rulekit
from rulekit.design.importers.gearbox import GEARBOXES, load_assembly
from rulekit.design.loading import EXAMPLES
from rulekit.design.saving import design_content
from rulekit.files.yaml_file import read_yaml
from rulekit.library.vocabulary import load_vocabulary
from rulekit.report.views.holdings import example_designs
from tests.guides import run_command

DUAL = ["classnk", "lr"]
OWN_WORDS = """\
# Order 17, checked on Monday
name: 1.10
torque: 20 kNm   # from the engine maker
speed: 1000
module: 10
colour: blue
b: 200
pinion: {z: 25, x: 0.30}  # as cut
"""


def post(client, route, typed, **more):
    answer = client.post(route, data={"rules": DUAL} | typed | more)
    assert answer.status_code == 200, answer.json
    return answer.json or answer.data


def loaded(client, name):
    answer = post(client, "/design/load", {}, stored=name)
    return answer["typed"] | {"stored": name, "file": answer["file"], "version": answer["version"]}


def example(client, name):
    return post(client, "/design/open", {}, start=name, whole="true")["designs"][0]


def edited(client, typed, edit, section="", answer=""):
    return post(client, "/design/edit", typed, edit=edit, section=section, answer=answer)["typed"]


def saved_path(client, folder, typed):
    return folder / post(client, "/design/save", typed)["file"]


def test_every_example_has_a_field_for_each_value_and_is_saved_as_it_is(project_client, folder):
    for name, path in example_designs().items():
        (folder / path.name).write_text(text := path.read_text() + "rules: [classnk, lr]\n")
        typed = loaded(project_client, path.name)
        fields = re.findall(r' name="([^"]+)"', post(project_client, "/design/fields", typed)["html"])
        values = {key for key, value in typed.items() if value} - {"rules", "stored", "file", "version"}
        assert values <= set(map(html.unescape, fields)) and len(fields) == len(set(fields)), name
        assert saved_path(project_client, folder, typed).read_text() == text, name


def test_a_save_changes_only_the_value_and_keeps_what_is_not_understood(project_client, folder):
    (folder / "a.yaml").write_text(OWN_WORDS)
    typed = loaded(project_client, "a.yaml")
    assert (typed["m_n"], typed["wheel.b"], typed["pinion.x"]) == ("10", "200", "0.30")
    assert set(project_client.post("/design/verdicts", data=typed | {"rules": DUAL}).json["errors"]) == {
        "unread.colour"
    }
    text = saved_path(project_client, folder, typed | {"pinion.z": "27"}).read_text()
    assert text == OWN_WORDS.replace("z: 25", "z: 27") + "rules: [classnk, lr]\n"

    typed = loaded(project_client, "a.yaml") | {"n_1": "500", "wheel.b": "190", "unread.colour": ""}
    design = rulekit.load_design(path := saved_path(project_client, folder, typed))
    assert [design.inputs[key] for key in ("n_1", "pinion.b", "wheel.b")] == [500, 200, 190]
    assert design.inputs["P"] == pytest.approx(2094.4, abs=0.05)  # 20 kN·m at 1000 rpm, as the form showed
    assert all(comment in path.read_text() for comment in re.findall("#.*", OWN_WORDS))


def test_a_saved_design_gives_the_commands_its_rule_sets_and_readings(project_client, folder):
    (folder / "rules").mkdir()
    (folder / "rules" / "house.yaml").write_text(
        "{format: 1, id: house, amends: classnk, changes: [{replace: S_H, formula: '2', reason: Ours}]}"
    )
    doubt = next(doubt for doubt in rulekit.rate("tug", "lr")[0].doubts if doubt.effect)
    name, reading = doubt.definition.name, next(iter(doubt.readings))
    typed = example(project_client, "tug") | {"rules": ["lr", "house"], f"reading.lr:{name}": reading}
    path = saved_path(project_client, folder, typed)
    assert loaded(project_client, path.name).items() >= typed.items()
    picked = rulekit.rate("tug", "lr", readings=[f"{name}={reading}"])[0]
    lr, house = rulekit.rate(path)
    assert (
        lr.values[name].value == picked.values[name].value != rulekit.rate("tug", "lr")[0].values[name].value
    )
    assert house.values["S_H"].value == 2
    results = json.loads(run_command("rate", str(path), "--json").output)["results"]
    assert [result["rules"] for result in results] == ["lr", "house"]


def test_a_spreadsheet_is_never_written_to(project_client, folder):
    content = design_content(rulekit.load_design("tug"), folder / "a.xlsx", load_vocabulary())
    (folder / "a.xlsx").write_bytes(content)
    typed = loaded(project_client, "a.xlsx")
    assert rulekit.load_design(saved_path(project_client, folder, typed | {"P": "9"})).inputs["P"] == 9
    assert project_client.post("/design/save", data=typed | {"file": "a.xlsx"}).status_code == 400
    assert (folder / "a.xlsx").read_bytes() == content


def test_a_spectrum_is_read_only_from_inside_the_folder(project_client, folder):
    for place in (folder, folder.parent):
        (place / "bins.csv").write_text("P,n_1,hours\n3000,1000,1000\n")
    typed = example(project_client, "tug") | {"rules": DUAL}
    assert "card" in post(project_client, "/design/verdicts", typed, spectrum="bins.csv")["html"]
    for name in ("../bins.csv", folder.parent / "bins.csv"):
        refusal = project_client.post("/design/verdicts", data=typed | {"spectrum": name}).json
        assert "outside the project" in refusal["errors"]["spectrum"]


def test_the_two_stage_example_opens_with_the_verdict_of_its_second_mesh(client):
    page = post(client, "/design/verdicts", example(client, "two-stage"))["html"]
    governing = rulekit.approve("two-stage").governing
    assert 'id="whole" data-status="fail"' in page and governing.mesh.startswith("planetary")
    assert governing.place.title[1:] in page and "Helical: ratio 2.1613" in page  # 67/31


@pytest.mark.parametrize("view", ["whole", "margins", "causes", "factors", "sketch", "sweep", "open"])
def test_each_view_of_a_gearbox_names_no_key(client, view):
    page = post(client, "/design/view", example(client, "two-stage"), view=view)["html"]
    assert len(page) > 1000 and "stages." not in page


def test_a_number_of_a_gearbox_opens_the_derivation_of_its_own_mesh(client):
    typed = example(client, "two-stage")
    pages = [
        post(client, "/design/derivation", typed, number="lr:K_A", options=json.dumps({"member": at}))["html"]
        for at in (0, 2)
    ]
    assert "helical, driver" in pages[0] and "ring (wheel)" in pages[1]


def test_a_branch_leaves_the_stages_with_their_loads(project_client, folder):
    typed = example(project_client, "two-stage") | {"stages.planetary.given.ring.sigma_Hlim": "1111"}
    for edit in (
        ("take-off",),
        ("clutch", "shafts.take-off"),
        ("rename", "shafts.input", "engine"),
        ("mode",),
    ):
        typed = edited(project_client, typed, *edit)
    branched = load_assembly(saved_path(project_client, folder, typed))
    first = [member.design for member in branched.members if member.mode == "mode 1"]
    for before, after in zip(load_assembly("two-stage").designs, first[:3], strict=True):
        assert after.inputs["P"] == pytest.approx(before.inputs["P"] * 1200 / 1500)
        assert all(after.inputs[key] == value for key, value in before.inputs.items() if key != "P")
    assert [design.given for design in first[1:3]] == [{}, {"wheel.sigma_Hlim": 1111}]
    assert first[3].inputs["P"] == 300 and len(branched.modes) == 2

    for section in ("modes.mode 2", "clutches.take-off clutch", "meshes.take-off", "modes.mode 1"):
        typed = edited(project_client, typed, "remove", section)
    assert load_assembly(saved_path(project_client, folder, typed)).designs[0].inputs["P"] == 1500


@pytest.mark.parametrize("edits", ["stage", "planetary mode", "idler take-in stage"])
def test_what_is_added_can_be_rated_and_is_marked_as_an_example(project_client, folder, edits):
    typed = example(project_client, "new-assembly")
    for edit in edits.split():
        typed = edited(project_client, typed, edit)
    approval = rulekit.approve(path := saved_path(project_client, folder, typed))
    assert not any(verdict.missing for verdict in approval.verdicts)
    assert "example value" in approval.assembly.designs[-1].warnings[0]
    marked = loaded(project_client, path.name)["example_values"].splitlines()
    assert set(marked) == set(typed["example_values"].splitlines())


def test_a_fault_in_a_gearbox_is_shown_at_its_field_in_words(client):
    typed = example(client, "two-stage") | {"rules": DUAL}
    for key, text in {"stages.planetary.sun.b": "wide", "stages.helical.driver.z": "", "n_in": ""}.items():
        errors = client.post("/design/verdicts", data=typed | {key: text}).json["errors"]
        assert list(errors) == [key] and not re.search(r"stages\.|n_in|line \d", errors[key])


def test_a_finer_choice_is_one_field(project_client, folder):
    text = (EXAMPLES / "tug.yaml").read_text().replace("high_elastic", "other\ncoupling_other: elastic")
    (folder / "a.yaml").write_text(text)
    typed = loaded(project_client, "a.yaml") | {"rules": ["kr-403"]}
    page = post(project_client, "/design/fields", typed)["html"]
    assert '<option value="elastic" selected>' in page and "coupling_other" not in page
    path = saved_path(project_client, folder, typed | {"coupling": "rigid"})
    assert rulekit.load_design(path).inputs["coupling_other"] == "rigid"


def test_a_comment_in_a_gearbox_outlives_its_edits(project_client, folder):
    text = (GEARBOXES / "two-stage.yaml").read_text().replace("z: 27", "z: 27  # as drawn")
    (folder / "a.yaml").write_text(text)
    held = loaded(project_client, "a.yaml")
    typed = edited(project_client, held, "rename", "stages.helical", "first")
    path = saved_path(project_client, folder, typed | {key: held[key] for key in ("file", "version")})
    assert "z: 27  # as drawn" in path.read_text() and load_assembly(path).groups == ["first", "planetary"]


def test_a_fleet_has_the_verdicts_of_its_designs_and_exports_the_rows_shown(client):
    tug = rulekit.load_design("tug")
    designs = [{"name": f"={P}", **tug.inputs, "P": P} for P in (1000, 4000, "lots")]
    table = StringIO()
    csv.writer(table).writerows([designs[0], *(design.values() for design in designs)])

    def upload():
        return {"file": (BytesIO(table.getvalue().encode()), "fleet.csv")}

    rows = post(client, "/fleet/results", upload())["rows"]
    for row, design in zip(rows, designs[:2], strict=False):
        rating = rulekit.rate(design, "lr")[0]
        verdict = rating.status + " (indicative)" * rating.indicative
        assert (row[5][0], row[6][1]) == (verdict, pytest.approx(rating.governing.utilisation))
    assert [row[2][0].partition(" (")[0] for row in rows] == ["pass", "fail", "not rated"]
    export = post(client, "/fleet/report", upload(), format="csv", shown="2 1").decode()
    assert 0 < export.index("=4000") < export.index("=1000") and "lots" not in export and ",=" not in export
    assert b"lr.status" in post(client, "/fleet/report", upload(), format="csv", report="every")


def test_inputs_whose_couplings_differ_only_in_kind_are_each_rated():
    data = read_yaml(GEARBOXES / "twin-input.yaml").data
    for shaft, coupling in (("port engine", "elastic"), ("starboard engine", "rigid")):
        data["shafts"][shaft]["coupling"] = coupling
    data["shafts"]["last"], wheel = None, data["gears"]["main wheel"]
    data["gears"] |= {"a": wheel | {"z": "30"}, "b": wheel | {"shaft": "last"}}
    data["meshes"]["final"] = {"gears": ["a", "b"], "m_n": "20"}
    data |= {"propeller": "last", "modes": {"both": data["modes"]["full speed"] | {"outputs": ["last"]}}}
    final = [member.design for member in load_assembly(data).members if member.mesh == "final"]
    assert [design.inputs["coupling_other"] for design in final] == ["elastic", "rigid"]
