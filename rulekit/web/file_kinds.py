"""Tells what a file of a project is, from its content."""

from functools import lru_cache, partial
from pathlib import Path
from typing import Any, get_args

from rulekit.design.importers.gearbox import REXS
from rulekit.design.reading import SUFFIXES, read_fleet
from rulekit.design.tables.opening import open_grids
from rulekit.files.errors import InputError
from rulekit.files.text import open_binary
from rulekit.files.yaml_file import read_yaml
from rulekit.library.manifest import MANIFEST
from rulekit.library.vocabulary import load_vocabulary
from rulekit.report.study import Kind, Study

YAML_SUFFIXES = (".yaml", ".yml")
RULE_KINDS = ("draft", "book check", "rule set")
_STUDY_KEYS = {*Study.model_fields, "design"} - {"format", "kind"}


def stamp_of(path: Path) -> tuple[int, ...]:
    """Return what changes whenever a file does; nothing for a missing file."""
    try:
        status = path.stat()
    except OSError:
        return ()
    return status.st_mtime_ns, status.st_ctime_ns, status.st_size, status.st_ino


def described(path: Path) -> tuple[str, str, str]:
    """Return the kind of a file or a rule set's folder, its title, and why it cannot be read."""
    file = path / MANIFEST if path.is_dir() else path
    return _described(file, stamp_of(file))


@lru_cache(maxsize=4096)
def _described(path: Path, _stamp: tuple[int, ...]) -> tuple[str, str, str]:
    try:
        if path.suffix.lower() not in YAML_SUFFIXES:
            return _table_kind(path) if path.suffix.lower() in SUFFIXES else "other", "", ""
        data = read_yaml(path).data
    except InputError as error:
        return "rule set" if path.name == MANIFEST else "other", "", str(error)
    title = data.get("title") or data.get("name") if isinstance(data, dict) else ""
    return "rule set" if path.name == MANIFEST else yaml_kind(data), str(title or ""), ""


def yaml_kind(data: Any) -> str:
    if not isinstance(data, dict):
        return "fleet" if isinstance(data, list) else "other"
    if "amends" in data:
        match data.get("changes"):
            case [{"checked": _}, *_]:
                return "book check"
        return "draft"
    if data.keys() & {"stages", "shafts"}:
        return "assembly"
    if isinstance(data.get("designs"), list) and not data.keys() & {"rules", "kind"}:
        return "fleet"
    is_study = data.get("kind") in get_args(Kind) or data.keys() & _STUDY_KEYS
    return "study" if is_study or data.keys() == {"format", "rules"} else "design"


def _table_kind(path: Path) -> str:
    opener, vocabulary = partial(open_binary, path), load_vocabulary()
    if REXS.search(path.name):
        return "design"
    if path.suffix.lower() == ".xlsx":
        rows = (cells for grid in open_grids(opener, path.name, vocabulary) for _, cells in grid.head)
        if any({"Key", "Status", "Fingerprint"} <= set(map(str, cells)) for cells in rows):
            return "decisions"
    try:
        fleet = read_fleet(opener, path.name, vocabulary, most=2, folder=path.parent)
    except InputError:
        return "other"  # such as a report, or a table of load cases
    return "fleet" if len(fleet.as_read) > 1 else "design"
