"""Imitates what Windows does otherwise. Spawned workers are in tests/batch/test_workers.py."""

import io
import json
import ntpath
import os
import sys
from pathlib import Path

import pytest

import rulekit
from rulekit.cli import main
from rulekit.files import writing
from rulekit.files.errors import InputError
from rulekit.review.book.result_file import new_heading
from rulekit.web.store import Project

NAME = "曳船 예인선 Größe β 𠮷"
CODE_PAGES = ["cp932", "cp949", "cp1252"]


@pytest.fixture
def piped(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    rulekit.write_design("gear.yaml", {**rulekit.load_design("tug").inputs, "name": NAME})

    def run(line, code_page):
        streams = [
            io.TextIOWrapper(io.BytesIO(), code_page, newline="\r\n", write_through=True) for _ in "12"
        ]
        with monkeypatch.context() as patch:
            patch.setattr(sys, "stdout", streams[0])
            patch.setattr(sys, "stderr", streams[1])
            status = main(line.split())
        return status, b"".join(stream.buffer.getvalue() for stream in streams)

    return run


@pytest.mark.parametrize("code_page", CODE_PAGES)
@pytest.mark.parametrize("command", ["rate", "batch"])
def test_json_is_whole_in_the_code_page_of_the_shell(piped, command, code_page):
    status, printed = piped(f"{command} gear.yaml --rules classnk --json", code_page)
    assert status == 0
    assert NAME in json.dumps(json.loads(printed.decode(code_page)), ensure_ascii=False)


@pytest.mark.parametrize("code_page", CODE_PAGES)
@pytest.mark.parametrize(
    ("line", "status", "words"),
    [
        ("rate gear.yaml --rules classnk", 0, NAME),
        ("book --help", 0, "…"),
        ("rate 예인선β.yaml", 2, "예인선β"),
    ],
)
def test_text_help_and_errors_lose_no_character(piped, line, status, words, code_page):
    found, printed = piped(line, code_page)
    assert found == status and words in printed.decode()


def test_a_base_on_another_drive_is_named_by_its_whole_path(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    assert main(["new", "amendment", "base.yaml", "--rules", "classnk", "--clause", "S_H"]) == 0
    monkeypatch.setattr(os.path, "relpath", lambda path, start: ntpath.relpath(f"D:{path}", f"C:{start}"))
    assert main(["new", "amendment", "other/next.yaml", "--rules", "base.yaml", "--clause", "S_H"]) == 0
    whole = (tmp_path / "base.yaml").resolve().as_posix()
    assert whole in Path("other/next.yaml").read_text(encoding="utf-8")
    assert (
        new_heading(Path("other/book.yaml"), "base.yaml", rulekit.load_rules("base.yaml"))["amends"] == whole
    )
    assert rulekit.rate("tug", "other/next.yaml")[0].governing


@pytest.mark.parametrize("name", ["aux.yaml", "NUL", "com1.tar.gz", "ratio 4:1.docx", "why?.pdf"])
def test_a_name_that_windows_reserves_is_refused_there(tmp_path, monkeypatch, name):
    monkeypatch.setattr(sys, "platform", "win32")
    with pytest.raises(InputError, match="not a name that Windows allows"):
        writing.write_whole(tmp_path / name, b"")
    writing.write_whole(tmp_path / "auxiliary.yaml", b"")
    assert os.listdir(tmp_path) == ["auxiliary.yaml"]


def test_the_workbench_makes_no_reserved_name(tmp_path):
    assert Project(tmp_path).create("Aux.", ".yaml", b"P: 1\n").name == "aux-1.yaml"
