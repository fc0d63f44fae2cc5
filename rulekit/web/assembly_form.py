"""An assembly as the fields of a form: one for each value, and one that holds the outline of the file."""

import json
import re
from collections.abc import Collection
from dataclasses import replace
from pathlib import Path
from typing import Any

from rulekit.design.dotted_keys import leaves, with_values
from rulekit.design.form_fields import FieldGroup, Typed
from rulekit.design.importers.gearbox import assembly_in
from rulekit.design.importers.gearbox.editing import AssemblyEditor, ExampleValue, new_assembly
from rulekit.design.importers.gearbox.form import AssemblyForm, field_key, file_data, form_data
from rulekit.design.members import Assembly
from rulekit.design.settings import EXAMPLE_VALUES, SETTINGS
from rulekit.files.errors import InputError
from rulekit.files.yaml_file import YamlFile
from rulekit.library.vocabulary import Vocabulary
from rulekit.web.design_form import NOTES, example_values, read_tables, with_notes
from rulekit.web.replies import FieldErrors, message

OUTLINE = "outline"
# The fields of a request that are not values of the design.
_OF_THE_REQUEST = {
    *(OUTLINE, NOTES, *SETTINGS, "reading", "id", "give", "stored", "file", "version", "copy"),
    *("view", "options", "others", "number", "report", "format", "edit", "section", "answer"),
}


def is_value(key: str) -> bool:
    return key.partition(".")[0] not in _OF_THE_REQUEST


def typed_from(data: dict[str, Any]) -> dict[str, str]:
    return _typed(form_data({key: value for key, value in data.items() if key not in SETTINGS}))


def _typed(data: dict[str, Any]) -> dict[str, str]:
    """Return the fields. In the outline, "" keeps the place of each."""
    values = {key: value for key, value in leaves(data) if isinstance(value, str) and is_value(key)}
    outline = json.dumps(with_values(data, dict.fromkeys(values, "")), ensure_ascii=False)
    examples = "\n".join(key for key, value in values.items() if isinstance(value, ExampleValue))
    return {**values, OUTLINE: outline, EXAMPLE_VALUES: examples}


def starter(vocabulary: Vocabulary) -> dict[str, str]:
    typed = _typed(new_assembly(vocabulary))
    return typed | {EXAMPLE_VALUES: "\n".join(key for key in typed if is_value(key) and key != "name")}


def _form_data(typed: Typed) -> dict[str, Any]:
    try:
        outline = dict(json.loads(typed[OUTLINE]))
    except (ValueError, TypeError):
        raise InputError("the form is damaged", fix="Open the design again") from None
    emptied = {key: None for key, value in leaves(outline) if value == ""}
    examples = example_values(typed)
    values = {
        key: ExampleValue(text) if key in examples else text
        for key, text in typed.items()
        if text and is_value(key)
    }
    return with_values(outline, values | {key: None for key in emptied if key not in values})


def data_of(typed: Typed) -> dict[str, Any]:
    """Return the keys of the file, with plain text for every value."""
    data: dict[str, Any] = json.loads(json.dumps(file_data(_form_data(typed))))
    return data


def edited(typed: Typed, vocabulary: Vocabulary) -> tuple[dict[str, str], str]:
    """Return the fields after the edit that they ask for, and the section to show."""
    editor = AssemblyEditor(_form_data(typed), vocabulary)
    try:
        section = editor.edit(*(typed.get(key, "") for key in ("edit", "section", "answer")))
    except InputError as error:
        raise FieldErrors({error.key: message(error)}) from None
    return _typed(editor.data), section


def input_groups(vocabulary: Vocabulary, needed: Collection[str], typed: Typed) -> list[FieldGroup]:
    return list(AssemblyForm(_form_data(typed), typed, vocabulary, needed).groups())


def kept_lists(typed: Typed) -> list[str]:
    """Return the keys of the file that have no field, as they hold lists."""
    return [key for key, value in leaves(_form_data(typed)) if isinstance(value, list)]


def by_file_key(values: Typed, data: dict[str, Any]) -> dict[str, str]:
    return {key: values[field_key(key)] for key, _ in leaves(data) if field_key(key) in values}


def fault(error: InputError) -> dict[str, str]:
    """Return an error's message under its field. It names the mesh where the error's place does."""
    mesh = re.search(r"\((.+): the ", error.place)
    return {field_key(error.key): f"{mesh[1].capitalize()}: " + message(error) if mesh else message(error)}


def assembly_of(typed: Typed, vocabulary: Vocabulary, folder: Path | None) -> Assembly:
    data = data_of(typed)
    read_tables(data, folder, vocabulary)
    try:
        assembly = assembly_in(YamlFile("", data), vocabulary)
    except InputError as error:
        raise FieldErrors(fault(error)) from None
    if not assembly:
        raise InputError("there is nothing to rate", fix="Open the design again")
    members = (replace(member, design=with_notes(member.design, typed)) for member in assembly.members)
    return replace(assembly, members=tuple(members))
