"""The file that holds a check against a book: an amendment whose changes say who checked what."""

import os
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any

import yaml

from rulekit.files.errors import InputError
from rulekit.files.yaml_file import read_yaml
from rulekit.library.amendment.amended import read_amendment
from rulekit.library.amendment.starter import slug_of
from rulekit.library.catalogue import bundled_ids, editions_of, load_rules, rules_beside
from rulekit.library.ruleset import RuleSet

Record = dict[str, Any]  # one change, as the file holds it
_HEADING = """\
# A check of a rule set against a book, written by 'rulekit book'. Use it wherever a rule set is named.
# It holds formulas and places, and none of the book's sentences. A later line overrules an earlier line.
"""


def read_result(path: Path) -> dict[str, Any] | None:
    """Return the keys of a result file, or nothing if the file is of another kind."""
    document = read_yaml(path)
    is_amendment = (
        isinstance(document.data, dict) and "changes" in document.data and "amends" in document.data
    )
    return document.data if is_amendment and read_amendment(document).is_book_check else None


def base_of(path: Path, result: Mapping[str, Any]) -> str | Path:
    return rules_beside(result["amends"], path.parent)


def new_heading(path: Path, rules: str | Path, base: RuleSet) -> dict[str, Any]:
    """Return the keys that open a result file at `path`."""
    if isinstance(rules, str) and rules.partition("@")[0] in bundled_ids():
        amends = base.ref if editions_of(base) else base.manifest.id
    else:
        try:
            amends = "./" + Path(os.path.relpath(rules, path.parent)).as_posix()
        except ValueError:  # on another drive
            amends = Path(rules).absolute().as_posix()
    name = slug_of(path.stem)
    if not name or name in (*bundled_ids(), base.manifest.id):
        name = f"{base.manifest.id}-book"
    return {"format": 1, "id": name, "amends": amends, "title": f"{base.title} checked against the book"}


def result_text(heading: Mapping[str, Any], records: Sequence[Record]) -> str:
    """Return the file, with one line for each change."""
    opening = {key: value for key, value in heading.items() if key != "changes"} | {"format": 1}
    lines = (
        yaml.safe_dump(record, default_flow_style=True, sort_keys=False, allow_unicode=True, width=10**9)
        for record in records
    )
    head = yaml.safe_dump(opening, sort_keys=False, allow_unicode=True)
    return _HEADING + head + "changes:\n" + "".join(f"  - {line}" for line in lines)


def earlier_result(path: Path, base: RuleSet) -> dict[str, Any]:
    """Return the keys of the result that is at `path`, if any. Refuse a place that cannot take the result."""
    if path.suffix.lower() not in (".yaml", ".yml"):
        raise InputError("cannot hold the result", file=path, fix="End its name with .yaml")
    if not os.path.exists(path):
        return {}
    result = read_result(path)
    if not result or load_rules(base_of(path, result)).ref != base.ref:
        problem = f"exists, and is not a check of {base.title} against a book"
        raise InputError(problem, file=path, fix="Save the result under another name")
    return result
