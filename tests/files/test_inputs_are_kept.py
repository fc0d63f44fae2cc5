"""No output replaces an input."""

import os
import shutil
from pathlib import Path

import docx
import pytest

import rulekit
from rulekit.files.bundled import RULES
from rulekit.files.inputs import protecting_inputs, refuse_replacing_input
from rulekit.files.text import read_text
from rulekit.files.writing import write_whole
from tests.guides import run_command

DRAFT = "{format: 1, id: mine, amends: classnk, changes: [{replace: S_F, formula: '1.5', reason: A test}]}"
STUDY = "{format: 1, kind: rating, design: g.xlsx, rules: [classnk], word_styles: house.docx}"


@pytest.fixture(scope="module")
def originals(tmp_path_factory):
    folder = tmp_path_factory.mktemp("originals")
    for name in ("g.xlsx", "g.yaml", "g.csv", "g.json", "fleet/a.csv", "fleet/b.yaml"):
        rulekit.write_design(folder / name, "tug")
    for name in ("study.yaml", "study.json"):
        (folder / name).write_text(STUDY)
    (folder / "draft.yaml").write_text(DRAFT)
    shutil.copytree(Path(__file__).parents[1] / "released" / "stored" / "pipes", folder / "pipes")
    (folder / "pipes.csv").write_text("name,p,D,t,R_e,fluid\nA,4,304,6.5,240,sea_water\n")
    (folder / "own.html").write_text("{{ title }}")
    docx.Document().save(folder / "house.docx")
    shutil.copytree(RULES / "classnk", folder / "own")
    return folder


@pytest.fixture
def folder(originals, tmp_path, monkeypatch):
    monkeypatch.chdir(shutil.copytree(originals, tmp_path / "work"))
    os.symlink("g.xlsx", "soft.xlsx")
    os.link("g.xlsx", "hard.xlsx")
    os.symlink(".", "here")
    return Path()


def contents(folder):
    return {path: path.read_bytes() for path in folder.rglob("*") if path.is_file()}


@pytest.mark.parametrize(
    "command",
    [
        "rate g.xlsx --rules classnk -o g.xlsx",
        "rate g.json --rules classnk -o fleet/../g.json",
        "rate g.xlsx --rules classnk -o new/../g.xlsx",
        "rate soft.xlsx --rules classnk -o g.xlsx",
        "rate g.xlsx --rules classnk -o soft.xlsx",
        "rate g.xlsx --rules classnk -o hard.xlsx",
        "rate g.xlsx --rules classnk -o here/g.xlsx",
        "rate tug --rules classnk --word-styles house.docx -o house.docx",
        "rate tug --rules classnk --template own.html -o own.html",
        "explain g.csv K_A --rules classnk -o g.csv",
        "batch g.csv --rules classnk -o g.csv",
        "batch fleet --rules classnk -o fleet/a.csv",
        "amend pipes/thinner.yaml --fleet pipes.csv -o pipes.csv",
        "compare pipes/north pipes/south --only c --save-witness pipes/comparing.yaml",
        "compare pipes/north pipes/south --only c --save-witness pipes/north/clauses.yaml",
        "report study.yaml -o g.xlsx",
        "report study.json -o study.json",
        "report study.yaml --word-styles other.docx -o house.docx",
        "new --from g.yaml g.yaml --force",
        "new amendment --rules draft.yaml -o draft.yaml --force",
        "new amendment --rules own -o own/3-load.yaml --force",
    ],
)
def test_a_command_refuses_to_replace_its_input(folder, command):
    if "other.docx" in command:
        shutil.copy("house.docx", "other.docx")
    before = contents(folder)
    run = run_command(*command.split())
    assert run.status == 2 and "which the output would replace" in run.output
    assert contents(folder) == before


def test_python_calls_refuse_too(folder):
    with pytest.raises(rulekit.InputError, match="is an input"):
        rulekit.write_report("study.yaml", "g.xlsx")
    with pytest.raises(rulekit.InputError, match="is an input"):
        rulekit.write_design("g.yaml", "g.yaml", force=True)


def test_a_bundled_rule_file_is_refused():
    with pytest.raises(rulekit.InputError, match="own rule files"):
        refuse_replacing_input(RULES / "lr" / "ruleset.yaml")


def test_a_program_can_read_a_design_and_save_it_later(folder):
    rulekit.write_design("g.yaml", {**rulekit.load_design("g.yaml").inputs, "P": 1234}, force=True)
    assert rulekit.load_design("g.yaml").inputs["P"] == 1234


def test_updating_a_file_is_asked_for_by_name_and_keeps_it_private(tmp_path):
    (path := tmp_path / "record.yaml").write_text("old")
    path.chmod(0o600)
    with protecting_inputs():
        write_whole(path, read_text(path).upper().encode(), updating=True)
    assert (path.read_text(), path.stat().st_mode & 0o777) == ("OLD", 0o600)


def test_an_earlier_output_is_replaced(folder):
    for _ in range(2):
        assert run_command("explain", "g.xlsx", "K_A", "--rules", "classnk", "-o", "out.md").status == 0
