"""Any file of designs, as the values of one form for each."""

from dataclasses import dataclass, replace
from functools import partial
from io import BytesIO
from pathlib import PurePath

from rulekit.design.fleet import read_fleet
from rulekit.design.importers.gearbox import assembly_in
from rulekit.design.model import Design
from rulekit.files.errors import InputError
from rulekit.files.text import decode
from rulekit.files.yaml_file import parse_yaml
from rulekit.library.vocabulary import Vocabulary
from rulekit.web.design_form import typed_from

MOST_DESIGNS = 100
_MOST_NOTICES = 5
_IN_PARTS = "Each mesh opens as a design of its own. 'rulekit approve' takes the file as a whole."


@dataclass(frozen=True)
class Opened:
    designs: list[dict[str, str]]
    notices: list[str]


def open_designs(file: str, content: bytes, vocabulary: Vocabulary) -> Opened:
    if PurePath(file).suffix.lower() in (".yaml", ".yml"):
        document = parse_yaml(decode(content, file), file)
        if isinstance(document.data, dict) and "amends" in document.data:
            raise InputError("is a draft amendment, not a design", file=file, fix="Open it under Draft")
        if assembly := assembly_in(document, vocabulary):
            return Opened(
                [_form(design, file, assembly.assumptions) for design in assembly.designs], [_IN_PARTS]
            )
    fleet = read_fleet(partial(BytesIO, content), file, vocabulary, most=MOST_DESIGNS + 1)
    if not fleet.designs:
        raise fleet.errors[0]
    notices = [f"Left out: {error}" for error in fleet.errors[:_MOST_NOTICES]]
    if len(fleet.errors) > _MOST_NOTICES:
        notices.append(f"{len(fleet.errors) - _MOST_NOTICES} more are left out for their errors.")
    if len(fleet.designs) + len(fleet.errors) > MOST_DESIGNS:
        notices.append(f"Only the start of {file} is opened. 'rulekit batch' rates a table of any length.")
    return Opened(
        [_form(design, file, tuple(fleet.warnings)) for design in fleet.designs[:MOST_DESIGNS]], notices
    )


def _form(design: Design, file: str, remarks: tuple[str, ...]) -> dict[str, str]:
    notes = (f"As read from {file}: {note}" for note in (*remarks, *design.warnings))
    return typed_from(replace(design, warnings=tuple(notes)))
