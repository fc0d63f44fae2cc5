"""A design as the fields of a form: which to ask for, and reading back what was typed."""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, replace

from rulekit.design.mappings import design_from
from rulekit.design.model import Design
from rulekit.design.names import names_of
from rulekit.design.saving import by_key
from rulekit.design.starter import by_topic, often_given, reported_by_key, written
from rulekit.files.errors import InputError
from rulekit.formula.reference import Reference
from rulekit.formula.symbols import symbol_of
from rulekit.formula.tree import names
from rulekit.library.amendment.entries import is_basis
from rulekit.library.ruleset import RuleSet
from rulekit.library.vocabulary import Quantity, Vocabulary
from rulekit.web.replies import FieldErrors, message

Typed = Mapping[str, str]
NOTES = "notes"  # what reading the design's file had to say, a line each


@dataclass(frozen=True)
class FieldRow:
    name: str
    quantity: Quantity
    keys: tuple[str, ...]  # of its fields: one, or one for each part

    @property
    def symbol(self) -> str:
        return short_symbol(self.quantity.symbol or self.name) if self.quantity.is_numeric else ""


@dataclass(frozen=True)
class FieldGroup:
    title: str
    usual: list[FieldRow]
    optional: list[FieldRow]


def short_symbol(name: str) -> str:
    """Return an input's symbol, or nothing where it would only repeat the title in words."""
    return "" if symbol_of(name).is_words else name


def typed_from(design: Design) -> dict[str, str]:
    return {key: written(value) for key, value in (by_key(design) | reported_by_key(design)).items()} | {
        NOTES: "\n".join(design.warnings)
    }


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
    groups, unused = [], []
    has_examples = any(quantity.example for quantity in vocabulary.inputs.values())
    for title, inputs in by_topic(vocabulary, vocabulary.dormant):
        group = FieldGroup(title, [], [])
        for name, quantity in sorted(inputs.items(), key=lambda item: item[1].each):
            row = FieldRow(name, quantity, vocabulary.full_names(name))
            is_typed = any(typed.get(key) for key in row.keys)
            if name in needed:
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


def design_of(typed: Typed, vocabulary: Vocabulary) -> Design:
    """Read the fields as a file is read. Raises FieldErrors, with every field at fault."""
    own = {"name", "example", *(key for name in vocabulary.inputs for key in vocabulary.full_names(name))}
    data = {
        key: text
        for key, text in typed.items()
        if key in own or key.startswith(("given.", "project.", "reported."))
    }
    errors: dict[str, str] = {}
    while "" not in errors:
        try:
            design = design_from(data, vocabulary, places={key: key for key in data})
        except InputError as error:
            errors[error.place if error.place in data else ""] = message(error)
            data.pop(error.place, None)
        else:
            if not errors:
                notes = filter(None, typed.get(NOTES, "").splitlines())
                return replace(design, warnings=tuple(dict.fromkeys((*notes, *design.warnings))))
            break
    raise FieldErrors(errors)
