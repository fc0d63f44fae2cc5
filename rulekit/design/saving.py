"""Writes a design to a file, in the format that its extension names."""

import csv
import io
import json
from collections.abc import Sequence
from os.path import lexists
from pathlib import Path

from rulekit.design.input_tables import listed_rows
from rulekit.design.model import Design
from rulekit.design.sheet_writer import design_sheet
from rulekit.design.starter import reported_by_key, written
from rulekit.design.yaml_writer import design_yaml
from rulekit.files.errors import InputError
from rulekit.formula.reference import Reference
from rulekit.library.rows import Rows
from rulekit.library.vocabulary import Scalar, Vocabulary

WRITTEN_SUFFIXES = (".yaml", ".yml", ".xlsx", ".csv", ".json")
_LONGEST_CELL = 32_767  # Excel's limit


def refuse_overwriting(path: Path) -> None:
    if lexists(path):
        raise InputError("exists already", file=path, fix="Choose another name, or replace it with --force")


def design_content(design: Design, path: Path, vocabulary: Vocabulary, remarks: Sequence[str] = ()) -> bytes:
    suffix = path.suffix.lower()
    if suffix not in WRITTEN_SUFFIXES:
        raise InputError(
            "a design cannot be written as that", file=path, fix="End it in .yaml, .xlsx, .csv or .json"
        )
    tables = {key: value for key, value in design.inputs.items() if isinstance(value, Rows)}
    for key, table in tables.items():
        if suffix in (".xlsx", ".csv") and len(written(table)) > _LONGEST_CELL:
            raise InputError(f"{key} is too long for a cell", file=path, fix="End the name in .yaml or .json")
    if suffix == ".xlsx":
        return design_sheet(design, vocabulary, remarks)
    if suffix == ".json":
        listed = {key: listed_rows(table, vocabulary) for key, table in tables.items()}
        return (
            json.dumps(
                {"format": 1, **by_key(design), **listed, **reported_by_key(design)},
                indent=2,
                ensure_ascii=False,
            )
            + "\n"
        ).encode()
    if suffix == ".csv":
        return _row(by_key(design) | reported_by_key(design)).encode(
            "utf-8-sig"
        )  # the mark tells Excel that it is UTF-8
    return design_yaml(design, vocabulary, remarks).encode()


def by_key(design: Design) -> dict[str, Scalar]:
    return {
        "name": design.name,
        **({"example": True} if design.example else {}),
        **dict(sorted(design.inputs.items(), key=lambda item: Reference.of(item[0]).part)),
        **{f"given.{key}": value for key, value in design.given.items()},
        **{f"project.{key}": text for key, text in design.details.items()},
    }


def _row(values: dict[str, Scalar]) -> str:
    # A leading space, which reading drops, keeps a spreadsheet from running text as a formula.
    cells = [
        f" {value}" if isinstance(value, str) and value.startswith(("=", "+", "-", "@")) else written(value)
        for value in values.values()
    ]
    text = io.StringIO()
    csv.writer(text).writerows([values, cells])
    return text.getvalue()
