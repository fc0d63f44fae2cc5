import os
import subprocess
import sys
from io import BytesIO

import pytest

import rulekit
from rulekit.design.loading import EXAMPLES
from rulekit.design.saving import design_content
from rulekit.files.confinement import confined_to
from rulekit.files.errors import InputError
from rulekit.files.yaml_file import parse_yaml
from rulekit.files.yaml_update import updated_yaml
from rulekit.library.vocabulary import load_vocabulary
from rulekit.report.study import run_study
from rulekit.web.store import Conflict, Project

DRAFT = "{format: 1, id: mine, amends: %s, changes: [{replace: S_H, formula: '%s', reason: A trial}]}"
COMMENTED = """\
# Head
clause: 4.10   # not 4.1
answer: NO
gone: 1  # why it was there
# between
parts:
  first: &steel {z: 025, b: 1e3}
  second: {<<: *steel, z: 21}
  third: *steel
"""


def test_an_update_keeps_comments_spellings_and_what_shares_an_anchor():
    wanted = parse_yaml(COMMENTED, "").data
    wanted["parts"]["first"] = {"z": "025", "b": "7"}
    del wanted["gone"]
    wanted["added"] = ["a: b", "null", "#1"]
    text = updated_yaml(COMMENTED.replace("\n", "\r\n"), wanted)
    assert parse_yaml(text, "").data == wanted
    assert text.startswith(
        "# Head\r\nclause: 4.10   # not 4.1\r\nanswer: NO\r\n# why it was there\r\n# between"
    )


def test_a_save_needs_the_version_that_was_read_and_undo_stops_at_an_outside_change(folder):
    project = Project(folder)
    first = project.save("a.yaml", b"1", "")
    second = project.save("a.yaml", b"2", first)
    for stale in (first, ""):
        with pytest.raises(Conflict):
            project.save("a.yaml", b"3", stale)
    (folder / "a.yaml").write_bytes(b"outside")
    with pytest.raises(Conflict):
        project.undo("a.yaml", second)
    last = project.save("a.yaml", b"4", project.version("a.yaml"))
    back = Project(folder).undo("a.yaml", last)
    assert (folder / "a.yaml").read_bytes() == b"outside" and not project.can_undo("a.yaml", back)


@pytest.mark.parametrize("name", ["../a", "/a", "C:a", "..\\a", ".git/config", "link/a", "a\0", ""])
def test_a_name_cannot_lead_out_of_the_folder(folder, name):
    os.symlink(folder.parent, folder / "link")
    with pytest.raises(InputError, match="no file"):
        Project(folder).save(name, b"1", "")


def test_files_are_listed_by_their_content(folder):
    tug = rulekit.load_design("tug")
    for name, content in {
        "a.yaml": (EXAMPLES / "tug.yaml").read_bytes(),
        "b.xlsx": design_content(tug, folder / "b.xlsx", load_vocabulary()),
        "c.csv": b"name,P,m_n\nA,1,2\nB,3,4\n",
        "d.yaml": (DRAFT % ("lr", 2)).encode(),
        "e.yaml": b"format: 1\nrules: [lr, classnk]",
        "f.yaml": b"a: [",
    }.items():
        (folder / name).write_bytes(content)
    kinds = [file.kind for file in Project(folder).files()]
    assert kinds == ["design", "design", "fleet", "draft", "study", "other"]


def test_a_draft_is_offered_as_its_file_stands_and_only_from_inside_the_folder(project_client, folder):
    def clause():
        return project_client.get("/rules/clause?rules=mine&id=S_H").text

    project_client.post("/project/add", data={"file": (BytesIO((DRAFT % ("lr", 1.77)).encode()), "d.yaml")})
    assert "1.77" in clause()
    (folder / "d.yaml").write_text(DRAFT % ("lr", 1.88))
    assert "1.88" in clause()
    (folder.parent / "base.yaml").write_text(DRAFT.replace("mine", "base") % ("lr", 1.5))
    (folder / "d.yaml").write_text(DRAFT % ("../base.yaml", 1.88))
    assert "no rule set" in clause() and "base.yaml: is outside the project" in project_client.get("/").text


def test_a_process_that_dies_in_the_middle_of_a_save_leaves_the_file_whole(folder):
    script = """
import itertools, os, sys
from pathlib import Path
from rulekit.web.store import Project
project, calls = Project(Path(sys.argv[1])), itertools.count()
version = project.save("a.yaml", b"second", project.save("a.yaml", b"first", ""))
os.fsync = lambda _: next(calls) and os._exit(9)  # the first call keeps the old content for undo
project.save("a.yaml", b"third", version)
"""
    assert subprocess.run([sys.executable, "-c", script, folder]).returncode == 9
    project = Project(folder)
    assert [file.name for file in project.files()] == ["a.yaml"] and project.read(
        "a.yaml"
    ).content == b"second"
    project.undo("a.yaml", project.version("a.yaml"))
    assert project.read("a.yaml").content == b"first"


@pytest.mark.parametrize(
    "keys", ["design: ../tug.yaml", "design: link.yaml", "design: tug, logo: ../tug.yaml"]
)
def test_a_study_names_no_file_outside_the_folder(folder, keys):
    (folder.parent / "tug.yaml").write_bytes((EXAMPLES / "tug.yaml").read_bytes())
    os.symlink(folder.parent / "tug.yaml", folder / "link.yaml")
    (folder / "study.yaml").write_text(f"{{format: 1, kind: rating, rules: [lr], {keys}}}")
    with confined_to(folder), pytest.raises(InputError, match="outside the project"):
        run_study(folder / "study.yaml")
