"""Between the fields of the form and a YAML file, in both directions and without loss."""

from collections.abc import Sequence
from pathlib import Path
from typing import Any

from rulekit.design.dotted_keys import with_values
from rulekit.design.form_fields import Typed, finer_inputs
from rulekit.design.importers.gearbox.form import field_key
from rulekit.design.mappings import flat_items
from rulekit.design.names import names_of
from rulekit.design.settings import EXAMPLE_VALUES, READINGS, RULES, SETTINGS, example_keys, listed_under
from rulekit.design.yaml_writer import design_yaml
from rulekit.files.errors import InputError
from rulekit.files.yaml_file import parse_yaml
from rulekit.library.readings import picks_for
from rulekit.library.vocabulary import Vocabulary
from rulekit.web import assembly_form, design_form
from rulekit.web.assembly_form import OUTLINE
from rulekit.web.design_form import NOTES, UNREAD
from rulekit.web.file_kinds import yaml_kind
from rulekit.web.replies import FieldErrors
from rulekit.web.shelf import Shelf

Data = dict[str, Any]
READING = "reading."  # leads the field of `RULES:QUANTITY`


def typed_in(data: Data, offered: Shelf, folder: Path | None) -> dict[str, Any]:
    """Return the fields for a file's keys, whatever is wrong with their values."""
    rules = [name for text in listed_under(RULES, data) for name in offered.names_for(text, folder)]
    vocabulary = offered.vocabulary_with(name for name in rules if name in offered.rules)
    if yaml_kind(data) == "assembly":
        typed: dict[str, Any] = assembly_form.typed_from(data)
        examples = [field_key(key) for key in example_keys(data)]
    else:
        typed, examples = _fields(data, vocabulary)[0], example_keys(data)
    typed |= {EXAMPLE_VALUES: "\n".join(examples)} if examples else {}
    typed |= {RULES: rules} if rules else {}
    chosen = [offered.rules[name] for name in rules or offered.first_chosen if name in offered.rules]
    picks = picks_for(chosen, listed_under(READINGS, data))
    return typed | {f"{READING}{rules}:{name}": reading for (rules, name), reading in picks.items()}


def _fields(data: Data, vocabulary: Vocabulary) -> tuple[dict[str, str], list[str]]:
    """Return a design's fields, and the keys of the file that the form knows by other names."""
    items = flat_items({key: value for key, value in data.items() if key not in SETTINGS}, "")
    held = {label: {"value": value, "unit": unit} if unit else value for label, value, unit in items}
    held = {label: value for label, value in held.items() if value and (label, value) != ("format", "1")}
    own = set(design_form.design_keys(held, vocabulary)) - finer_inputs(vocabulary).keys()
    typed = {label: value for label, value in held.items() if label in own and isinstance(value, str)}
    if len(typed) == len(held):
        return typed, []
    design, errors = design_form.read_what_can_be(held, vocabulary)
    others = [label for label in held if label not in typed]
    unread = {UNREAD + label: str(held[label]) for label in others if label in errors or not design}
    if design:
        read = design_form.typed_from(design, vocabulary)
        finer = {
            name: read[name] for key, name in finer_inputs(vocabulary).items() if key in held and name in read
        }
        typed = {key: text for key, text in read.items() if text and key not in errors} | typed | finer
    return typed | unread, [label for label in others if UNREAD + label not in unread]


def _values(typed: Typed, vocabulary: Vocabulary) -> dict[str, str]:
    keys = (*design_form.design_keys(typed, vocabulary), *(key for key in typed if key.startswith(UNREAD)))
    return {key: typed[key] for key in keys if typed[key]}


def _design_data(data: Data, typed: Typed, vocabulary: Vocabulary) -> Data:
    """Return a design's keys with the values of the form. A key of another name stays while it can."""

    def differences(held: Data) -> dict[str, str | None]:
        shown = _values(_fields(held, vocabulary)[0], vocabulary)
        return {key: wanted.get(key) for key in wanted | shown if wanted.get(key) != shown.get(key)}

    wanted, renamed = _values(typed, vocabulary), _fields(data, vocabulary)[1]
    changed, find = differences(data), names_of(vocabulary).find
    touched = [label for label in renamed if (field := find(label)) and set(field.keys) & set(changed)]
    for dropped in (touched, renamed):
        result = with_values(data, dict.fromkeys(dropped))
        result = with_values(
            result, {key.removeprefix(UNREAD): text for key, text in differences(result).items()}
        )
        if not differences(result):
            break
    return result


def settings_of(typed: Typed, rules: Sequence[str], offered: Shelf, folder: Path | None) -> Data:
    return {
        RULES: [offered.written_name(name, folder) for name in rules] or None,
        READINGS: picked_readings(typed, rules) or None,
    }


def picked_readings(typed: Typed, rules: Sequence[str]) -> list[str]:
    picks = (
        f"{key.removeprefix(READING)}={text}"
        for key, text in typed.items()
        if key.startswith(READING) and text
    )
    return [pick for pick in picks if pick.rpartition(":")[0] in ("", *rules)]


def file_text(old: str, typed: Typed, rules: Sequence[str], offered: Shelf, folder: Path | None) -> str:
    """Return the text of a file, empty if it is new, changed to hold the form."""
    from rulekit.files.yaml_update import updated_yaml

    vocabulary = offered.vocabulary_with(name for name in rules if name in offered.rules)
    old = old or _first_text(typed, vocabulary)
    held = parse_yaml(old, "The file").data
    if yaml_kind(held) not in ("design", "assembly"):
        raise InputError("this file does not hold a design, and is left as it is")
    examples = design_form.example_values(typed)
    if OUTLINE in typed:
        data = _in_order_of(held, assembly_form.data_of(typed))
        examples = assembly_form.by_file_key(examples, data)
    else:
        data = _design_data(held, typed, vocabulary)
    data = {key: value for key, value in data.items() if key != EXAMPLE_VALUES}
    settings = settings_of(typed, rules, offered, folder) | {EXAMPLE_VALUES: examples or None}
    return updated_yaml(old, with_values(data, settings))


def _in_order_of(held: Any, data: Any, depth: int = 0) -> Any:
    """Return the keys in the order that the file has them. Named parts, at odd depths, keep theirs."""
    if not (isinstance(held, dict) and isinstance(data, dict)):
        return data
    order = data if depth % 2 else [*(key for key in held if key in data), *data]
    return {key: _in_order_of(held.get(key), data[key], depth + 1) for key in dict.fromkeys(order)}


def _first_text(typed: Typed, vocabulary: Vocabulary) -> str:
    notes = typed.get(NOTES, "").splitlines()
    try:
        if OUTLINE not in typed:
            return design_yaml(design_form.design_of(typed, vocabulary), vocabulary, notes)
    except FieldErrors:
        pass  # what is typed is saved even so
    printable = ("".join(filter(str.isprintable, note)) for note in notes)
    return "".join(f"# {note}\n" for note in printable) + "format: 1\n"
