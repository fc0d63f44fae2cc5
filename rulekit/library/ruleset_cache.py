"""Keeps the bundled rule sets, built, between runs: building them is most of a short command."""

import hashlib
import io
import pickle
import sys
from collections.abc import Callable
from contextlib import suppress
from functools import cache
from pathlib import Path

import pydantic

from rulekit.files.bundled import RULES
from rulekit.files.cache import cache_folder
from rulekit.files.errors import InputError
from rulekit.files.writing import write_whole
from rulekit.library.ruleset import RuleSet
from rulekit.library.vocabulary import load_vocabulary

_PACKAGE = Path(__file__).resolve().parents[1]
_SEAL = hashlib.sha256().digest_size


@cache
def _stamp() -> bytes:
    """Changes with any rule file, and with any code that builds one."""
    code = (path for name in ("files", "formula", "library") for path in (_PACKAGE / name).rglob("*.py"))
    digest = hashlib.sha256(f"{sys.version} {pydantic.VERSION}".encode())
    for path in sorted([*RULES.rglob("*.yaml"), *code]):
        digest.update(bytes(path) + path.read_bytes())
    return digest.digest()


def _seal(content: bytes) -> bytes:
    """A file that is out of date or damaged does not match it, and is built again."""
    return hashlib.sha256(_stamp() + content).digest()


class _Pickler(pickle.Pickler):
    def persistent_id(self, item: object) -> str | None:
        return "vocabulary" if item is load_vocabulary() else None


class _Unpickler(pickle.Unpickler):
    def persistent_load(self, name: str) -> object:
        return load_vocabulary()


def kept(name: str, build: Callable[[], RuleSet]) -> RuleSet:
    path = cache_folder() / f"{name}.rules"
    with suppress(OSError):
        stored = path.read_bytes()
        if stored[:_SEAL] == _seal(stored[_SEAL:]):
            found: RuleSet = _Unpickler(io.BytesIO(stored[_SEAL:])).load()
            return found
    rule_set, content = build(), io.BytesIO()
    assert rule_set.fingerprint  # worked out now, so that it is kept too
    _Pickler(content).dump(rule_set)
    with suppress(OSError, InputError):
        path.parent.mkdir(mode=0o700, parents=True, exist_ok=True)
        write_whole(path, _seal(content.getvalue()) + content.getvalue())
    return rule_set
