import shutil
import tarfile
from pathlib import Path

import pytest


@pytest.fixture(scope="session")
def stored(tmp_path_factory):
    folder = shutil.copytree(Path(__file__).parent / "stored", tmp_path_factory.mktemp("released") / "stored")
    with tarfile.open(folder / "copies-and-stamps.tar.xz") as archive:
        for member in archive:
            (folder / member.name).parent.mkdir(parents=True, exist_ok=True)
            (folder / member.name).write_bytes(archive.extractfile(member).read())
    return folder


@pytest.fixture(autouse=True)
def _among_the_stored_files(stored, monkeypatch):
    monkeypatch.chdir(stored)
