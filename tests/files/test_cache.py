import os
import sys
from importlib import import_module
from pathlib import Path

import pytest

import rulekit
from rulekit.files import cache
from rulekit.files.cache import CheckedCache, version_stamp
from rulekit.model import code_cache

CACHE = CheckedCache("test", b"stamp")


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    monkeypatch.setenv("RULEKIT_CACHE", str(tmp_path / "cache"))
    CACHE.write("key", b"0.944")
    return tmp_path / "cache"


def test_an_item_is_found_only_under_its_key_and_stamp():
    assert CACHE.read("key") == b"0.944"
    for other, key in ((CACHE, "other"), (CheckedCache("test", b"newer"), "key")):
        other.write(key, b"")
        other.path(key).write_bytes(CACHE.path("key").read_bytes())
        assert other.read(key) is None


def test_no_changed_byte_of_the_code_is_believed():
    journal = code_cache._Journal()
    journal.add("a0*1.25", "(1.25*a0)")
    path = journal.cache.path("journal")
    whole = path.read_bytes()
    for place in range(1, len(whole) + 1):
        path.write_bytes(whole[:place] + bytes(byte ^ 1 for byte in whole[place:][:1]) + whole[place + 1 :])
        again = code_cache._Journal()
        again.catch_up()
        assert again.sources == ({"a0*1.25": "(1.25*a0)"} if place == len(whole) else {})


def test_the_stamp_of_the_code_covers_its_generator():
    generator = import_module(f"{code_cache.__package__}.forms")
    for module in (generator.__name__, "rulekit.formula.symbolic"):
        assert module.split(".")[1] in code_cache.GENERATING_FOLDERS


def test_the_stamp_changes_with_versions_and_sources(tmp_path, monkeypatch):
    site, source = tmp_path / "site", tmp_path / "model" / "inner" / "codegen.py"
    for path in (site / "algebra" / "__init__.py", site / "algebra-1.0.dist-info" / "METADATA", source):
        path.parent.mkdir(parents=True)
        path.write_text("")
    monkeypatch.syspath_prepend(site)
    monkeypatch.setattr(cache, "_PACKAGE", tmp_path)
    changes = [
        lambda: None,
        lambda: monkeypatch.setattr(cache, "__version__", rulekit.__version__ + "1"),
        lambda: monkeypatch.setattr(sys, "version", "3.99"),
        lambda: (site / "algebra-1.0.dist-info").rename(site / "algebra-1.1.dist-info"),
        lambda: source.write_text("# changed"),
    ]
    stamps = set()
    for change in changes:
        change()
        stamps.add(version_stamp.__wrapped__(("model",), ("algebra",)))
    assert len(stamps) == len(changes)


@pytest.mark.parametrize("mode", [0o777, 0o1777, 0o770])
def test_a_folder_that_others_can_write_to_is_not_used(folder, mode, caplog):
    folder.chmod(mode)
    CACHE.write("another", b"")
    assert CACHE.read("key") is None and len(list(folder.iterdir())) == 1
    assert caplog.text.count("is not used as a cache") == 1


def test_a_folder_of_another_user_is_not_used(monkeypatch):
    monkeypatch.setattr(os, "geteuid", lambda: os.getuid() + 1)
    assert CACHE.read("key") is None


def test_a_file_that_others_can_write_to_is_not_used():
    CACHE.path("key").chmod(0o666)
    assert CACHE.read("key") is None


def test_on_windows_the_folder_must_be_in_the_profile(folder, monkeypatch):
    folder.chmod(0o777)  # as Windows reports every folder
    with monkeypatch.context() as patch:
        patch.setattr(sys, "platform", "win32")
        patch.delattr(os, "geteuid")
        patch.setenv("USERPROFILE", str(folder.parent))
        inside = CACHE.read("key")
        patch.setenv("USERPROFILE", str(folder.parent / "elsewhere"))
        outside = CACHE.read("key")
    assert (inside, outside) == (b"0.944", None)


def test_a_full_cache_loses_its_oldest_items_and_nothing_else(folder, monkeypatch):
    (folder / "notes.cache").write_text("The user's own. " * 10)
    os.utime(CACHE.path("key"), (0, 0))
    CACHE.write("newer", b"0.506")
    monkeypatch.setattr(cache, "MAX_BYTES", 50)
    cache._make_room.__wrapped__(folder)
    assert set(folder.iterdir()) == {CACHE.path("newer"), Path(folder, "notes.cache")}
