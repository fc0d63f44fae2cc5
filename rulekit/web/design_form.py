"""A design as the fields of a form: which to ask for, and reading back what was typed."""

from collections.abc import Collection, Iterable, Sequence
from dataclasses import replace
from pathlib import Path
from typing import Any

from rulekit.design.form_fields import FieldGroup, FieldRow, Typed, finer_inputs, with_finer_choices
from rulekit.design.mappings import design_from
from rulekit.design.model import Design
from rulekit.design.names import names_of
from rulekit.design.saving import by_key
from rulekit.design.settings import EXAMPLE_VALUES, example_warnings
from rulekit.design.starter import by_topic, often_given, reported_by_key, written
from rulekit.design.tables.load_cases import read_named_tables
from rulekit.files.errors import InputError
from rulekit.files.yaml_file import YamlFile
from rulekit.formula.reference import Reference
from rulekit.formula.tree import names
from rulekit.library.amendment.entries import is_basis
from rulekit.library.quantity import NOT_STATED, finer_name
from rulekit.library.ruleset import RuleSet
from rulekit.library.vocabulary import Quantity, Vocabulary
from rulekit.web.replies import FieldErrors, local, message

NOTES = "notes"  # what reading the design's file had to say, a line each
UNREAD = "unread."  # leads a key of the file that is not understood


def typed_from(design: Design, vocabulary: Vocabulary) -> dict[str, str]:
    typed = {key: written(value) for key, value in (by_key(design) | reported_by_key(design)).items()}
    return with_finer_folded(typed, vocabulary) | {NOTES: "\n".join(design.warnings)}


def with_finer_folded(typed: Typed, vocabulary: Vocabulary) -> dict[str, str]:
    """Return the fields with each finer choice in the field of the choice above it."""
    folded = dict(typed)
    for finer, name in finer_inputs(vocabulary).items():
        for key in vocabulary.full_names(name):
            own = key.removesuffix(name) + finer
            if folded.get(own) == NOT_STATED:
                del folded[own]
            elif own in folded and own == finer_name(key, folded.get(key, "")):
                folded[key] = folded.pop(own)
    return folded


def needed_inputs(rule_sets: Sequence[RuleSet]) -> set[str]:
    """Return the inputs that a check, condition or headline factor can use, under any reading."""
    return {name for rule_set in rule_sets for name in _reached(rule_set) & set(rule_set.vocabulary.inputs)}


def _reached(rule_set: RuleSet) -> set[str]:
    definitions, found = rule_set.definitions, set()
    waiting = [
        name
        for name, item in definitions.items()
        if not is_basis(item.entry) and (item.role != "quantity" or not rule_set.is_private(name))
    ]
    while waiting:
        if (name := waiting.pop()) not in found:
            found.add(name)
            for item in (
                (definitions[name], *definitions[name].readings.values()) if name in definitions else ()
            ):
                used = (*item.needs, *(used_name for tree in item.trees for used_name in names(tree)))
                waiting += [Reference.of(used_name.target).name for used_name in used]
    return found


def input_groups(vocabulary: Vocabulary, needed: Collection[str], typed: Typed) -> list[FieldGroup]:
    """Group the form's fields. What is typed stays, even where the chosen rules do not use it."""
    groups, unused, finer = [], [], finer_inputs(vocabulary)
    has_examples = any(quantity.example for quantity in vocabulary.inputs.values())
    for title, inputs in by_topic(vocabulary, {*vocabulary.dormant, vocabulary.table_input}):
        group = FieldGroup(title, [], [])
        for name, quantity in sorted(inputs.items(), key=lambda item: item[1].each):
            keys, parts = vocabulary.full_names(name), vocabulary.part_names * quantity.each
            row = FieldRow(name, with_finer_choices(name, quantity, needed), keys, tuple(parts))
            is_typed = any(typed.get(key) for key in row.keys)
            # No rule set passes over a table of load cases.
            if quantity.columns or (name in needed and (is_typed or name not in finer)):
                is_usual = is_typed or quantity.example is not None or not has_examples
                (group.usual if is_usual else group.optional).append(row)
            elif is_typed:
                unused.append(row)
        groups += [group] if group.usual or group.optional else []
    return [*groups, FieldGroup("Not used by the chosen rules", [], unused)] if unused else groups


def given_group(vocabulary: Vocabulary, rule_sets: Sequence[RuleSet], typed: Typed) -> FieldGroup:
    def row(name: str) -> FieldRow:
        known = (vocabulary.find(name), *(rule_set.quantity(name) for rule_set in rule_sets))
        quantity = next(filter(None, known), Quantity(title=Reference.of(name).name))
        scope = Reference.of(name).part
        title = f"{quantity.title}, {scope}" if scope else quantity.title
        shown = quantity.model_copy(update={"title": title, "help": "", "default": None})
        return FieldRow(Reference.of(name).name, shown, (f"given.{name}",))

    stated = [key.removeprefix("given.") for key in typed if key.startswith("given.") and typed[key]]
    stated += filter(None, [typed.get("give")])
    offered = (name for name in often_given(vocabulary) if name not in stated)
    return FieldGroup(
        "Measured or agreed values", list(map(row, dict.fromkeys(stated))), list(map(row, offered))
    )


def detail_keys(vocabulary: Vocabulary, typed: Typed) -> list[str]:
    usual = (f"project.{key}" for key in names_of(vocabulary).spellings.details)
    return list(dict.fromkeys((*usual, *(key for key in typed if key.startswith("project.")))))


def design_keys(keys: Iterable[str], vocabulary: Vocabulary) -> list[str]:
    """Return those of some keys that a design file takes as they are."""
    own = {"name", "example", *(key for name in vocabulary.inputs for key in vocabulary.full_names(name))}
    return [key for key in keys if key in own or key.startswith(("given.", "project.", "reported."))]


def example_values(typed: Typed) -> dict[str, str]:
    return {key: typed[key] for key in typed.get(EXAMPLE_VALUES, "").splitlines() if typed.get(key)}


def read_what_can_be(data: dict[str, Any], vocabulary: Vocabulary) -> tuple[Design | None, dict[str, str]]:
    """Return the design without the keys at fault, and a message for each; under "" if it has no key."""
    data, errors = dict(data), dict[str, str]()
    while "" not in errors:
        try:
            return design_from(data, vocabulary, places={key: key for key in data}), errors
        except InputError as error:
            errors[error.place if error.place in data else ""] = message(error)
            data.pop(error.place, None)
    return None, errors


def read_tables(data: dict[str, Any], folder: Path | None, vocabulary: Vocabulary) -> None:
    """Read the table file that a field names. Only a project has a folder to look in."""
    try:
        if folder:
            read_named_tables(YamlFile("", data), folder, vocabulary)
    except InputError as error:
        raise FieldErrors(
            {vocabulary.table_input: local(str(error)) if error.file else message(error)}
        ) from None


def with_notes(design: Design, typed: Typed) -> Design:
    notes = filter(None, typed.get(NOTES, "").splitlines())
    examples = example_warnings({**typed, EXAMPLE_VALUES: example_values(typed)})
    return replace(design, warnings=tuple(dict.fromkeys((*examples, *notes, *design.warnings))))


def design_of(typed: Typed, vocabulary: Vocabulary, folder: Path | None = None) -> Design:
    """Read the fields as a file is read. Raises FieldErrors, with every field at fault."""
    unread = {key.removeprefix(UNREAD): text for key, text in typed.items() if key.startswith(UNREAD)}
    data = {key: typed[key] for key in design_keys(typed, vocabulary)} | unread
    read_tables(data, folder, vocabulary)
    design, errors = read_what_can_be(data, vocabulary)
    if errors or not design:
        raise FieldErrors({UNREAD * (key in unread) + key: text for key, text in errors.items()})
    return with_notes(design, typed)
