"""Any file of designs, as the values of one form for each."""

import re
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, replace
from functools import partial
from io import BytesIO
from pathlib import Path, PurePath
from tempfile import TemporaryDirectory
from typing import Any

from rulekit.design.fleet import read_fleet
from rulekit.design.importers.gearbox import REXS, assembly_in, imported_text
from rulekit.design.mappings import parse_json
from rulekit.design.model import Design
from rulekit.design.settings import SETTINGS
from rulekit.files.confinement import confined_to
from rulekit.files.errors import InputError
from rulekit.files.text import decode
from rulekit.files.writing import write_whole
from rulekit.files.yaml_file import parse_yaml
from rulekit.library.vocabulary import Vocabulary
from rulekit.web.design_file import typed_in
from rulekit.web.design_form import NOTES, typed_from
from rulekit.web.file_kinds import YAML_SUFFIXES, yaml_kind
from rulekit.web.shelf import Shelf

MOST_DESIGNS = 100
_MOST_NOTICES = 5
_IN_PARTS = "Each mesh opens as a design of its own, so no verdict here covers the whole."


@dataclass(frozen=True)
class Opened:
    designs: list[dict[str, Any]]
    notices: list[str]
    is_editable: bool = False  # the form can be saved in the very file


def open_whole(file: str, content: bytes, offered: Shelf, folder: Path | None = None) -> Opened:
    """Open an assembly as one form, and a design with the mistakes that it may hold."""
    if PurePath(file).suffix.lower() in YAML_SUFFIXES:
        data = parse_yaml(decode(content, file), file).data
        if yaml_kind(data) in ("design", "assembly"):
            return Opened([typed_in(data, offered, folder)], [], is_editable=True)
    if REXS.search(file):
        with on_disk(file, content) as path:
            text = imported_text(path, offered.vocabulary)
        if text:
            notes = "\n".join(line[2:] for line in text.splitlines() if line.startswith("# "))
            return Opened([typed_in(parse_yaml(text, file).data, offered, None) | {NOTES: notes}], [])
    opened = open_designs(file, content, offered.vocabulary)
    if file.lower().endswith(".json") and len(opened.designs) == 1:
        data = parse_json(decode(content, file), file).data
        opened.designs[0] |= typed_in({key: data[key] for key in SETTINGS if key in data}, offered, folder)
    return opened


@contextmanager
def on_disk(file: str, content: bytes) -> Iterator[Path]:
    """Give an upload a path, for a reader that needs one. Nothing beside it can be read."""
    with TemporaryDirectory() as folder, confined_to(Path(folder)):
        path = Path(folder, re.sub(r"[^\w .-]|^\.", "_", file)[-60:])
        write_whole(path, content)
        try:
            yield path
        except InputError as error:
            error.file = error.file.replace(str(path), file)
            raise


def open_designs(file: str, content: bytes, vocabulary: Vocabulary) -> Opened:
    """Open each design of a file, and each mesh of an assembly, as a form of its own."""
    if PurePath(file).suffix.lower() in YAML_SUFFIXES:
        document = parse_yaml(decode(content, file), file)
        if isinstance(document.data, dict) and "amends" in document.data:
            raise InputError("is a draft amendment, not a design", file=file, fix="Open it under Draft")
        if assembly := assembly_in(document, vocabulary):
            forms = [form_of(design, file, assembly.assumptions, vocabulary) for design in assembly.designs]
            return Opened(forms, [_IN_PARTS])
    fleet = read_fleet(partial(BytesIO, content), file, vocabulary, most=MOST_DESIGNS + 1)
    if not fleet.designs:
        raise fleet.errors[0]
    notices = [f"Left out: {error}" for error in fleet.errors[:_MOST_NOTICES]]
    if len(fleet.errors) > _MOST_NOTICES:
        notices.append(f"{len(fleet.errors) - _MOST_NOTICES} more are left out for their errors.")
    if len(fleet.designs) + len(fleet.errors) > MOST_DESIGNS:
        notices.append(f"Only the start of {file} is opened. The page Fleet rates a longer table.")
    if fleet.designs[1:] and (fleet.assembly or REXS.search(file)):
        notices.append(_IN_PARTS)
    designs = fleet.designs[:MOST_DESIGNS]
    return Opened([form_of(design, file, tuple(fleet.warnings), vocabulary) for design in designs], notices)


def form_of(design: Design, file: str, remarks: tuple[str, ...], vocabulary: Vocabulary) -> dict[str, str]:
    notes = (f"As read from {file}: {note}" for note in (*remarks, *design.warnings))
    return typed_from(replace(design, warnings=tuple(notes)), vocabulary)
