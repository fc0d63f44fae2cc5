"""Reads and changes nested keys by their dotted names."""

from collections.abc import Iterator, Mapping
from copy import deepcopy
from typing import Any, TypeVar, cast


def leaves(data: Mapping[str, Any], prefix: str = "") -> Iterator[tuple[str, Any]]:
    """Yield each value that is not a section, with its dotted name."""
    for key, value in data.items():
        if isinstance(value, Mapping):
            yield from leaves(value, f"{prefix}{key}.")
        else:
            yield f"{prefix}{key}", value


_Data = TypeVar("_Data")


def unshared(data: _Data) -> _Data:
    """Return a deep copy in which the places of one alias are separate."""
    if isinstance(data, dict):
        return cast(_Data, {key: unshared(value) for key, value in data.items()})
    return deepcopy(data)


def with_values(data: Mapping[str, Any], changes: Mapping[str, Any]) -> dict[str, Any]:
    """Return a copy with values changed where they stand, or added. None removes a key."""
    result: dict[str, Any] = unshared(dict(data))
    for name, value in changes.items():
        if not _replace(result, name, value) and value is not None:
            _add(result, name, value)
    return result


def _replace(section: dict[str, Any], name: str, value: Any) -> bool:
    if name in section:
        section[name] = value
        if value is None:
            del section[name]
        return True
    for key, inner in section.items():
        is_above = isinstance(inner, dict) and name.startswith(f"{key}.")
        if is_above and _replace(inner, name[len(key) + 1 :], value):
            section[key] = inner or None
            return True
    return False


def _add(section: dict[str, Any], name: str, value: Any) -> None:
    first, dot, rest = name.partition(".")
    if dot and isinstance(section.get(first), dict | None):
        section[first] = section.get(first) or {}
        _add(section[first], rest, value)
    else:
        section[name] = value
