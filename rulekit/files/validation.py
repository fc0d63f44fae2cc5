"""Checks YAML against a pydantic model, and words each fault for an engineer."""

from collections.abc import Iterator, Sequence
from typing import Any, TypeVar, get_args

from pydantic import BaseModel, ConfigDict, ValidationError

from rulekit.files.errors import raise_all, suggest
from rulekit.files.yaml_file import Key, YamlFile


class Model(BaseModel):
    """Base of every file model: unknown keys and non-finite numbers are faults."""

    model_config = ConfigDict(extra="forbid", frozen=True, allow_inf_nan=False, defer_build=True)


M = TypeVar("M", bound=BaseModel)

_EXPECTED = {
    "string": "a line of text",
    "float": "a number",
    "finite": "a finite number",
    "int": "a whole number",
    "bool": "true or false",
    "list": "a list",
    "tuple": "a list",
    "dict": "a set of 'key: value' lines",
    "model": "a set of 'key: value' lines",
    "date": "a date such as 2025-09-01",
}


def validated(model: type[M], document: YamlFile, key: Key = (), subject: str = "") -> M:
    """Return the item of `document` at `key` as a `model`. `subject` opens the message of a fault."""
    data = document.data
    for step in key:
        data = data[step]
    try:
        return model.model_validate(data)
    except ValidationError as error:
        described = ((fault["loc"], *_describe(model, fault)) for fault in _causes(error.errors(), data))
        opening = f"{subject}: " if subject else ""
        raise_all(document.error((*key, *at), opening + problem, fix) for at, problem, fix in described)
        raise


def _causes(faults: Sequence[Any], data: object) -> list[Any]:
    """Return one fault for each item, without the faults that only follow from others."""
    unknown = [fault for fault in faults if fault["type"] == "extra_forbidden"]
    # A misspelt key also shows as a missing one; the misspelling is the cause.
    misspelt_in = {fault["loc"][:-1] for fault in unknown}
    by_item: dict[Key, Any] = {}
    for fault in (*unknown, *faults):
        if not (fault["type"] == "missing" and fault["loc"][:-1] in misspelt_in):
            by_item.setdefault(_item_at(fault, data), fault)
    holders = {item[:length] for item in by_item for length in range(len(item))}
    return [fault for item, fault in by_item.items() if item not in holders]


def _item_at(fault: Any, data: Any) -> Key:
    """Return the key of the item at fault. pydantic adds a step for each type that the item could have."""
    steps = tuple(fault["loc"])
    for depth, step in enumerate(steps):
        if not isinstance(data, dict | list):
            return steps[:depth]
        if step not in (data if isinstance(data, dict) else range(len(data))):
            return steps if fault["type"] == "missing" and depth == len(steps) - 1 else steps[:depth]
        data = data[step]
    return steps


def _describe(model: type[BaseModel], fault: Any) -> tuple[str, str]:
    name = next((f"'{step}'" for step in reversed(fault["loc"]) if isinstance(step, str)), "this")
    kind = fault["type"]
    if kind == "extra_forbidden" and not fault["input"] and not str(fault["loc"][-1]).isidentifier():
        fix = "Put a value that holds a comma in quotes, and write decimals with a point"
        return f"a comma has cut {name} off from the value before it", fix
    if kind == "extra_forbidden":
        return f"{name} is not a known key", suggest(str(fault["loc"][-1]), _keys(model, set()), "Remove it")
    if kind == "missing":
        return f"{name} is missing or incomplete", "Add it"
    if kind == "value_error":
        return str(fault["ctx"]["error"]), ""
    if kind in ("literal_error", "enum"):
        return f"{name} cannot be {fault['input']!r:.60}", f"Use {fault['ctx']['expected']}"
    if expected := _EXPECTED.get(kind.split("_")[0]):
        return f"{name} must be {expected}", "Correct it"
    return f"{name} is wrong: {fault['msg']}", ""


def _keys(annotation: Any, seen: set[type]) -> Iterator[str]:
    for argument in get_args(annotation):
        yield from _keys(argument, seen)
    if isinstance(annotation, type) and issubclass(annotation, BaseModel) and annotation not in seen:
        seen.add(annotation)
        for name, field in annotation.model_fields.items():
            yield field.alias or name
            yield from _keys(field.annotation, seen)
