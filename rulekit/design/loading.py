"""Reads one design: from a file in any format, or the same keys from Python."""

from collections.abc import Mapping
from dataclasses import replace
from functools import partial
from os.path import exists
from pathlib import Path, PurePath
from typing import Any

from rulekit.design.mappings import design_from
from rulekit.design.members import Assembly
from rulekit.design.model import Design
from rulekit.design.reading import EXCHANGE_SUFFIXES, Fleet, read_fleet
from rulekit.files.bundled import COMPARISONS
from rulekit.files.errors import InputError, suggest
from rulekit.files.text import open_binary
from rulekit.library.vocabulary import Vocabulary, load_vocabulary

__all__ = ["EXAMPLES", "DesignLike", "design_from", "load_design", "load_members", "only_design"]

DesignLike = Design | Mapping[str, Any] | str | Path
EXAMPLES = COMPARISONS / "designs"


def load_design(design: DesignLike, vocabulary: Vocabulary | None = None) -> Design:
    """Return the design in a file, a shipped example, or a mapping shaped like the file."""
    if isinstance(design, Design):
        return design
    if isinstance(design, Mapping):
        return design_from(design, vocabulary or load_vocabulary())
    return only_design(*_read(design, vocabulary))


def load_members(design: DesignLike, vocabulary: Vocabulary | None = None) -> Assembly:
    """Return one design, or all those of a stage in another program's file, as an assembly."""
    if isinstance(design, Design | Mapping):
        return Assembly.of(load_design(design, vocabulary))
    fleet, file = _read(design, vocabulary)
    return fleet.assembly or Assembly.of(only_design(fleet, file))


def _read(name: str | Path, vocabulary: Vocabulary | None) -> tuple[Fleet, str]:
    path = Path(name)
    examples = sorted(example.stem for example in EXAMPLES.glob("*.yaml"))
    if str(name) in examples and not path.is_file():
        path = EXAMPLES / f"{name}.yaml"
    elif not exists(path) and str(name) == path.stem:
        fix = suggest(path.stem, examples, f"The examples are {', '.join(examples)}")
        raise InputError("there is no such file or example design", file=path, fix=fix)
    return read_fleet(partial(open_binary, path), str(path), vocabulary, most=2, folder=path.parent), str(
        path
    )


def only_design(fleet: Fleet, file: str) -> Design:
    if fleet.errors:
        raise fleet.errors[0]
    if len(fleet.designs) > 1:
        exchange = fleet.assembly or PurePath(file).suffix.lower() in EXCHANGE_SUFFIXES
        fix = "Write a file for each with 'rulekit import'" if exchange else "Rate them with 'rulekit batch'"
        raise InputError("holds more than one design", file=file, fix=fix)
    return replace(fleet.designs[0], warnings=(*fleet.warnings, *fleet.designs[0].warnings))
