import json
import re
from functools import cache

import pytest
from openxml_audit import OpenXmlValidator

from rulekit import approve
from rulekit.report.output import render
from rulekit.report.views.dossier import dossier
from rulekit.report.views.dossier.cover import Issue
from rulekit.report.writers.content import title_details
from tests.approval.cases import example
from tests.guides import run_command

PASSES = {"P": 1500}  # so that no remedies are searched for


@cache
def assessed(design, rules):
    return approve(example(design, PASSES) if design == "tug-ice" else design, rules.split(","))


def words(document):
    return " ".join(render(document, "txt").decode().replace("│", " ").split())


def test_the_tugs_brief_dossier_has_at_most_six_pages():
    pdf = render(dossier(assessed("tug", "classnk,lr"), brief=True), "pdf")
    assert 2 < len(re.findall(rb"/Type\s*/Page\b", pdf)) <= 6


@pytest.mark.parametrize(("brief", "kind"), [(True, "docx"), (False, "docx"), (False, "xlsx")])
def test_the_office_files_are_valid(brief, kind, tmp_path):
    path = tmp_path / f"dossier.{kind}"
    path.write_bytes(render(dossier(assessed("tug", "classnk,lr"), brief=brief), kind))
    assert [str(error) for error in OpenXmlValidator().validate(path).errors] == []


@pytest.mark.parametrize(
    ("design", "rules"), [("tug", "classnk,lr"), ("twin-input", "classnk"), ("tug-ice", "iacs-i3")]
)
def test_the_brief_dossier_keeps_every_note_and_requirement(design, rules):
    approval = assessed(design, rules)
    text = words(dossier(approval, brief=True))
    ratings = [rating for verdict in approval.verdicts for _, rating in verdict.members]
    wanted = {note.message for rating in ratings for note in rating.notes if note.kind != "estimate"}
    wanted |= {entry.clause.title for rating in ratings for entry in rating.requirements}
    wanted |= {item.entry.label for rating in ratings for item in rating.stand_ins}
    assert len(wanted) > 15 and [piece for piece in wanted if piece not in text] == []
    assert ("requires a scuffing check" in text) == (rules == "iacs-i3")
    assert ("Stand-in: A substitute formula" in text) == approval.indicative
    assert "Calculation to" not in text


def test_the_cover_has_only_the_date_that_the_user_gives():
    approval = approve(example("tug", {**PASSES, "project": {"name": "H-101", "revision": "A"}}), ["classnk"])
    document = dossier(approval, issue=Issue(revision="B"))
    assert title_details(document, "blank")[:3] == [
        ("Project", "H-101"),
        ("Revision", "B"),
        ("Date", "blank"),
    ]
    cover = render(document, "md").decode().partition("## Summary")[0]
    assert "Checked by" in cover and "Signature" in cover and cover.count("H-101") == 1


def test_a_study_and_the_command_take_the_same_options(tmp_path):
    study = {"format": 1, "kind": "dossier", "design": "tug", "rules": ["classnk"], "brief": True}
    (tmp_path / "study.yaml").write_text(json.dumps({**study, "revision": "1.10", "date": "2027-03-03"}))
    run_command("report", str(tmp_path / "study.yaml"), "-o", str(tmp_path / "study.md"))
    options = ["--rules", "classnk", "--brief", "--revision", "1.10", "--date", "2027-03-03"]
    run_command("approve", "tug", *options, "-o", str(tmp_path / "command.md"))
    text = (tmp_path / "study.md").read_text(encoding="utf-8")
    assert text == (tmp_path / "command.md").read_text(encoding="utf-8")
    assert "(brief)" in text and "1.10" in text and "2027-03-03" in text
