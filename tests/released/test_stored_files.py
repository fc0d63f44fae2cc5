import json
import re
import shutil
from pathlib import Path

import pytest

import rulekit
from tests.released.commands import json_of, output_of

EDITIONS = ["iacs-m56@corr1", "iacs-m56@corr2", "iacs-m56@corr3", "classnk", "lr", "toms-1973"]
RECORD = "After a better transcription, run: python -m rulekit.review.record_transcriptions"


def not_current(command):
    links = json_of(f"links {command}")["links"]
    assert len(links) > 30
    return {
        link["quantity"]: link["status"] for link in links if link["status"] not in ("current", "unstamped")
    }


@pytest.mark.parametrize("kind", ["yaml", "csv", "xlsx", "json"])
def test_a_design_opens_whole(kind):
    design = rulekit.load_design(f"tug.{kind}")
    typed = json.loads(Path("tug.json").read_text(encoding="utf-8"))
    inputs = {
        key: typed[key] for key in typed if key not in ("format", "name", "example") and "project." not in key
    }
    assert (design.name, design.inputs) == (typed["name"], inputs)


def test_a_gearbox_and_a_fleet_are_rated():
    assert [rating.design.inputs["pinion.z"] for rating in rulekit.rate("gearbox.yaml", "classnk")] == [
        37,
        29,
    ]
    results = rulekit.rate_many("fleet.csv", "classnk", values=["K_A"])
    assert [bool(error) for error in results["error"]] == [False, False, True]
    assert all(results["classnk.K_A"][:2] >= 1)


def test_own_rule_sets_rate_and_compare():
    ratings = rulekit.rate("pipes/cooling-main.yaml", "pipes/north,pipes/south")
    assert [rating.checks["wall"].utilisation for rating in ratings] == pytest.approx([7 / 6.5, 6 / 6.5])
    compared = rulekit.compare_rules("pipes/north", "pipes/south")
    assert [compared[name].verdict for name in ("t_min", "c")] == ["equivalent", "differs"]


def test_a_copy_of_the_gear_vocabulary_rates_compares_and_draws_a_fleet():
    for rating in rulekit.rate("tug.yaml", "copies/iacs-m56,copies/classnk,copies/lr,copies/toms-1973"):
        assert 0.5 < rating.checks["pinion.pitting"].utilisation < 2
    assert rulekit.compare_rules("copies/classnk", "copies/lr", only=["S_H"])["S_H"].verdict == "differs"
    Path("on-copy.yaml").write_text(Path("draft.yaml").read_text().replace('"classnk"', "copies/classnk"))
    assert "20" in re.findall(r"\d+", output_of("amend on-copy.yaml --fleet synthetic --size 20"))


def test_drafts_and_their_links_are_current():
    for draft, safety in (("draft.yaml", 1.25), ("second-draft.yaml", 1.30)):
        assert rulekit.rate("tug.yaml", draft)[0].values["S_H"].value == safety
    assert not_current("second-draft.yaml") == {}, RECORD


@pytest.mark.parametrize(("clause", "reached"), [("theta_ISO", 2), ("f_gear", 1)])
@pytest.mark.parametrize("case", [1, 2])
def test_a_case_keeps_its_number(tmp_path, clause, reached, case):
    change = f"{{replace: {clause}, case: {case}, formula: '0.75', reason: Trial}}"
    (tmp_path / "case.yaml").write_text(
        f"format: 1\nid: trial\namends: iacs-m56\ntitle: Trial\nchanges: [{change}]\n"
    )
    (rating,) = rulekit.rate("tug.yaml", tmp_path / "case.yaml")
    assert (rating.evaluation[f"wheel.{clause}"].value == 0.75) == (case == reached)


@pytest.mark.parametrize("edition", EDITIONS)
def test_the_stamp_of_every_clause_is_current(edition):
    assert not_current(f"{edition} --to {edition} --record stamps/{edition}.links.yaml") == {}, RECORD
    assert rulekit.load_rules(f"stamps/{edition}.yaml").name == "every-clause"


@pytest.mark.parametrize("edition", EDITIONS[2:])
def test_the_stamp_of_every_clause_in_a_users_folder_is_current(edition):
    draft = Path(f"stamps/{edition}.yaml").read_text().replace('amends: "', 'amends: "copies/')
    Path("on-copy.yaml").write_text(draft)
    assert rulekit.load_rules("on-copy.yaml").name == "every-clause"


def test_a_new_edition_makes_stamps_stale():
    stale = not_current("iacs-m56@corr2 --to iacs-m56@corr3 --record stamps/iacs-m56@corr2.links.yaml")
    assert stale == {"R_zH": "stale"}, RECORD
    Path("moved.yaml").write_text(Path("stamps/iacs-m56@corr2.yaml").read_text().replace("corr2", "corr3"))
    with pytest.raises(rulekit.InputError, match=r"\(R_zH\)"):
        rulekit.load_rules("moved.yaml")


@pytest.mark.parametrize(("old", "new"), [('"0.8"', '"0.9"'), ("Corrosion allowance", "Allowance")])
def test_an_edit_in_a_users_folder_makes_a_stamp_stale(tmp_path, old, new):
    clauses = shutil.copytree("pipes", tmp_path / "pipes") / "north" / "clauses.yaml"
    clauses.write_text(clauses.read_text().replace(old, new))
    with pytest.raises(rulekit.InputError, match="has changed since"):
        rulekit.load_rules(tmp_path / "pipes" / "thinner.yaml")


@pytest.mark.parametrize(
    ("study", "words"),
    [
        ("comparison", ["<p>Gear design office</p>", "We size to the higher figure.", "TR-014"]),
        ("rating", ["Our rating"]),
        ("dossier", ["Our dossier", "1.077"]),
        ("amendment", ["Our paper", "2.5"]),
        ("traceability", ["Our sources", "Corrosion allowance"]),
    ],
)
def test_a_study_is_written(study, words, tmp_path):
    rulekit.write_report(f"studies/{study}.yaml", tmp_path / "out.html")
    page = (tmp_path / "out.html").read_text(encoding="utf-8")
    assert [word for word in words if word not in page] == []


@pytest.mark.parametrize(
    ("template", "kind", "sign"),
    [
        ("whole-templates", "html", b"1.077"),
        ("whole-templates", "pdf", b"/Outlines"),
        ("office.typ.j2", "pdf", b"/Outlines"),
    ],
)
def test_a_template_still_works(template, kind, sign):
    output_of(f"report studies/dossier.yaml --template {template} -o out.{kind}")
    assert sign in Path(f"out.{kind}").read_bytes()
