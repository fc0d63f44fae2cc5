"""A REXS file, in XML, JSON or a zip archive, as components and relations."""

import json
import math
import re
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Any, BinaryIO
from xml.etree import ElementTree

from rulekit.design import units
from rulekit.design.typed import shown
from rulekit.files.archive import open_archive
from rulekit.files.errors import InputError
from rulekit.files.text import decode, within_limit

MAX_ARCHIVE_BYTES = 500_000_000  # an archive may carry CAD and FE files too
MAX_MODEL_BYTES = 100_000_000
NEWEST_VERSION = "2.0.0"

# Attributes are looked up by their names in REXS 1. No name here has another meaning in any version.
_RENAMED_IN_2 = {
    "tip_corner_radius_factor_reference_profile": "tip_radius_factor",
    "tip_corner_radius_reference_profile": "tip_radius",
    "global_tolerance_class_iso_1328_2013": "tolerance_class_according_to_iso_1328_2013",
    "mean_peak_to_valley_roughness_flank_iso_4287_1997": "averaged_peak_to_valley_height_flank",
    "mean_peak_to_valley_roughness_root_iso_4287_1997": "averaged_peak_to_valley_height_root",
    "arithmetic_mean_roughness_flank_iso_4287_1997": "arithmetic_average_roughness_flank",
    "arithmetic_mean_roughness_root_iso_4287_1997": "arithmetic_average_roughness_root",
}


@dataclass(frozen=True)
class Component:
    id: str
    type: str
    name: str
    attributes: dict[str, tuple[object, str]] = field(compare=False)  # each with its unit

    def __str__(self) -> str:
        return f"'{shown(self.name)}'" if self.name else f"{shown(self.type)} {shown(self.id)}"

    def word(self, attribute: str) -> str:
        return str(self.attributes.get(attribute, ("", ""))[0]).strip().lower()

    def number(self, attribute: str, unit: str = "") -> float | None:
        """Return an attribute's value in `unit`. The caller adds the file to an error."""
        if self.word(attribute) in ("", "none"):
            return None
        value, stated = self.attributes[attribute]
        try:
            number = float(str(value))
        except ValueError:
            number = math.nan
        if not abs(number) < 1e100:
            raise InputError(
                f"{attribute} of {self} is '{shown(value)}', which is not a number",
                fix="REXS has decimal points and no thousands separators: export the model again",
            )
        factor = units.factor(stated, unit)
        if factor is None:
            raise InputError(f"{attribute} of {self} is in '{shown(stated)}'", fix=units.advice(stated, unit))
        return number if factor == 1 else float(units.rounded(number * factor))


@dataclass(frozen=True)
class Model:
    components: dict[str, Component]
    relations: list[tuple[str, dict[str, str]]]  # the type, and the component in each role
    load_cases: list[dict[str, Component]]  # attributes that replace the components' own
    version: str = ""

    @property
    def is_newer(self) -> bool:
        """Tell whether the model is of a later version than the newest that is known."""
        found, newest = (
            [int(part) for part in re.findall(r"[0-9]{1,9}", text)] for text in (self.version, NEWEST_VERSION)
        )
        return found > newest

    @cached_property
    def _by_type(self) -> dict[str, list[dict[str, Component]]]:
        found = defaultdict(list)
        for kind, roles in self.relations:
            found[kind].append({role: self.components[number] for role, number in roles.items()})
        return found

    def related(self, kind: str, *roles: str) -> Iterator[tuple[Component, ...]]:
        for relation in self._by_type.get(kind, ()):
            if relation.keys() >= set(roles):
                yield tuple(relation[role] for role in roles)

    def referenced(self, origin: Component) -> list[Component]:
        kinds = ("reference", "ordered_reference", "manufacturing_step")
        pairs = [pair for kind in kinds for pair in self.related(kind, "origin", "referenced")]
        pairs += self.related("manufacturing_step", "workpiece", "tool")
        return [target for source, target in pairs if source is origin]


def read_model(stream: BinaryIO, file: str) -> Model:
    content = within_limit(stream.read(MAX_ARCHIVE_BYTES + 1), file, MAX_ARCHIVE_BYTES)
    if content.startswith(b"PK"):
        content = _unzipped(content, file)
    text = decode(within_limit(content, file, MAX_MODEL_BYTES), file).strip()
    try:
        model = _from_json(json.loads(text)["model"]) if text.startswith("{") else _from_xml(text, file)
    except json.JSONDecodeError as error:
        raise _damaged(file, f"is not valid JSON ({error.msg.lower()})", error.lineno) from None
    except ElementTree.ParseError as error:
        raise _damaged(file, f"is not valid XML ({error.msg.partition(':')[0]})", error.position[0]) from None
    except (KeyError, TypeError, AttributeError, ValueError, RecursionError):
        raise _damaged(file, "is not laid out as a REXS model") from None
    for kind, roles in model.relations:
        for missing in set(roles.values()) - model.components.keys():
            raise _damaged(file, f"a '{shown(kind)}' relation names the missing component {shown(missing)}")
    return model


def _damaged(file: str, problem: str, line: int | None = None) -> InputError:
    return InputError(problem, file=file, place=line, fix="Export the model again")


def _unzipped(content: bytes, file: str) -> bytes:
    with open_archive(content, file, 4 * MAX_ARCHIVE_BYTES) as archive:
        models = [
            member
            for member in archive.infolist()
            if re.fullmatch(r"(?!__MACOSX).*\.rexs(j|\.xml|\.json)?", member.filename, re.I)
        ]
        if len(models) != 1:
            raise InputError(
                f"holds {len(models)} REXS models", file=file, fix="Unzip it and name the one to read"
            )
        with archive.open(models[0]) as member:
            return member.read(MAX_MODEL_BYTES + 1)


def _under_known_names(component: Component) -> Component:
    attributes = {_RENAMED_IN_2.get(name, name): value for name, value in component.attributes.items()}
    return replace(component, attributes=attributes)


def _indexed(components: Iterator[Component]) -> dict[str, Component]:
    listed = list(components)
    indexed = {component.id: _under_known_names(component) for component in listed}
    if len(indexed) < len(listed):
        raise ValueError("two components share an id")
    return indexed


def _from_xml(text: str, file: str) -> Model:
    if "<!DOCTYPE" in text:  # its entities could expand without end, or name other files
        raise _damaged(file, "has a DOCTYPE, which a REXS model never needs")
    root = ElementTree.fromstring(text)
    if root.tag.rpartition("}")[2] != "model":
        raise ValueError(root.tag)

    def value(attribute: ElementTree.Element) -> object:
        items = [(item.text or "").strip() for item in attribute.iterfind("{*}array/{*}c")]
        return items or attribute.text or ""

    def components(parent: ElementTree.Element, path: str) -> Iterator[Component]:
        for element in parent.iterfind(path):
            attributes = {item.get("id", ""): (value(item), item.get("unit", "")) for item in element}
            yield Component(
                element.attrib["id"].strip(), element.get("type", ""), element.get("name", ""), attributes
            )

    return Model(
        _indexed(components(root, "{*}components/{*}component")),
        [
            (relation.attrib["type"], {ref.attrib["role"]: ref.attrib["id"].strip() for ref in relation})
            for relation in root.iterfind("{*}relations/{*}relation")
        ],
        [
            _indexed(components(case, "{*}component"))
            for case in root.iterfind("{*}load_spectrum/{*}load_case")
        ],
        root.get("version", ""),
    )


def _from_json(model: Any) -> Model:
    def value(attribute: Any) -> object:
        """Return an attribute's value, which stands under the name of its type."""
        return next((item for key, item in attribute.items() if key not in ("id", "unit", "origin")), "")

    def identity(item: Any) -> str:
        return str(item["id"]).removesuffix(".0")

    def components(parent: Any) -> Iterator[Component]:
        for element in parent.get("components") or ():
            attributes = {
                str(item["id"]): (value(item), str(item.get("unit") or ""))
                for item in element.get("attributes") or ()
            }
            yield Component(
                identity(element), str(element.get("type", "")), str(element.get("name") or ""), attributes
            )

    return Model(
        _indexed(components(model)),
        [
            (str(relation["type"]), {str(ref["role"]): identity(ref) for ref in relation["refs"]})
            for relation in model.get("relations") or ()
        ],
        [_indexed(components(case)) for case in (model.get("load_spectrum") or {}).get("load_cases") or ()],
        str(model.get("version") or ""),
    )
