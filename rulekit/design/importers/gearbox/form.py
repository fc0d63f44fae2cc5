"""A gearbox file as the fields of a form."""

import re
from collections.abc import Collection, Iterable, Iterator, Mapping
from dataclasses import dataclass
from itertools import pairwise
from typing import Any

from rulekit.design.dotted_keys import unshared
from rulekit.design.form_fields import FieldGroup, FieldRow, Typed, finer_inputs, with_finer_choices
from rulekit.design.importers.gearbox.kinematics import CASING
from rulekit.design.importers.gearbox.modes import AHEAD, ASTERN
from rulekit.design.importers.gearbox.sections import choice_of
from rulekit.design.importers.gearbox.shafts import DRIVE
from rulekit.design.importers.gearbox.stages import PLANETARY, WITH_IDLER
from rulekit.design.importers.gearbox.train import CYLINDRICAL, KIND, ice_inputs, mesh_inputs, shaft_inputs
from rulekit.design.starter import often_given
from rulekit.library.vocabulary import Quantity, Vocabulary

Data = dict[str, Any]
OF_THE_WHOLE = ("service", *DRIVE, "life_hours", "nu_40")
_ROLES = {"inputs": "input", "outputs": "output"}
_PAIRS = {"meshes": "gears", "clutches": "shafts"}
_REMOVABLE = {"rename": "Rename", "remove": "Remove"}
_REWORDED = {  # the vocabulary's words speak of one mesh
    "P": {"title": "Input power", "help": ""},
    "spectrum": {
        "help": "Input power, input speed and hours of each bin, as in 1500 1000 200; 900 800 5000."
    },
    "planets": {"help": ""},
}
_OWN = {
    "n_in": Quantity(title="Input speed", unit="rpm"),
    "n": Quantity(title="Speed", unit="rpm"),
    "hours": Quantity(title="Running time", unit="h", help="State it for all modes or for none."),
    "direction": choice_of("Direction of the propeller", (AHEAD, ASTERN)).model_copy(
        update={"default": AHEAD}
    ),
    "kind": KIND.model_copy(update={"title": "Kind of gearing", "default": CYLINDRICAL}),
    "input": choice_of("Input member", ("sun", "carrier", "ring")),
    "fixed": choice_of("Fixed member", ("sun", "carrier", "ring")),
}


def sections(data: Data, key: str) -> dict[str, Data]:
    """Return the named sections under a key, which a caller may change. What is malformed is left out."""
    named = data[key] if isinstance(data.get(key), dict) else {}
    for name in named:
        named[name] = named[name] or {}
    return {name: section for name, section in named.items() if isinstance(section, dict)}


def operations(data: Data) -> list[Data]:
    return list(sections(data, "modes").values()) or [data]


def form_data(data: Data) -> Data:
    """Return a gearbox with its lists of names as sections, so that each name has a field."""
    data = unshared(data)
    for key, inner in _PAIRS.items():
        for section in sections(data, key).values():
            if isinstance(section.get(inner), list):
                section[inner] = {str(at): name for at, name in enumerate(section[inner], 1)}
    for mode in operations(data) if "shafts" in data else ():
        mode["engaged"] = dict.fromkeys(_names(mode.get("engaged")), "true")
        ports = [
            (name, {"role": role, **(sections(mode, key).get(name) or {})})
            for key, role in _ROLES.items()
            for name in _names(mode.get(key))
        ]
        if len(dict(ports)) == len(ports):  # or else the reader refuses it
            for key in _ROLES:
                mode.pop(key, None)
            mode["ports"] = dict(ports)
    return data


def file_data(data: Data) -> Data:
    """Return a gearbox of `form_data` as its file holds it."""
    data = unshared(data)
    for key, inner in _PAIRS.items():
        for section in sections(data, key).values():
            if isinstance(section.get(inner), dict):
                section[inner] = [name for _, name in sorted(section[inner].items())]
    for mode in operations(data) if "shafts" in data else ():
        mode["engaged"] = [name for name, word in (mode.get("engaged") or {}).items() if word == "true"]
        if not (mode["engaged"] or data.get("clutches")):
            del mode["engaged"]
        ports = sections(mode, "ports")
        for key, role in _ROLES.items() if "ports" in mode else ():
            own = {
                name: {inner: value for inner, value in port.items() if inner != "role"} or None
                for name, port in ports.items()
                if port.get("role") == role
            }
            mode[key] = own if any(own.values()) else list(own)
        mode.pop("ports", None)
    for key in ("shafts", "modes"):
        for name, section in sections(data, key).items():
            data[key][name] = section or None
    return data


def field_key(key: str) -> str:
    """Return the field that holds a key of the file."""
    return re.sub(r"^(modes\.[^.]+\.)?(in|out)puts\.", r"\1ports.", key)


def own_title(name: str) -> Quantity | None:
    """Return a key that only a gearbox has."""
    return _OWN.get(name)


def gears_of(stage: Data) -> tuple[str, ...]:
    if stage.keys() & {*PLANETARY, "planets"}:
        return PLANETARY
    return WITH_IDLER if "idler" in stage else ("driver", "driven")


def _names(value: object) -> list[str]:
    return [str(name) for name in value] if isinstance(value, list | dict) else [str(value)] * bool(value)


@dataclass(frozen=True)
class AssemblyForm:
    data: Data  # of `form_data`
    typed: Typed
    vocabulary: Vocabulary
    needed: Collection[str]

    def groups(self) -> Iterator[FieldGroup]:
        yield self._whole()
        if "stages" in self.data:
            yield from (self._stage(name, stage) for name, stage in sections(self.data, "stages").items())
        else:
            yield from self._layout()
        for name in sections(self.data, "modes"):
            group = FieldGroup(f"Mode: {name}", section=f"modes.{name}", edits=_REMOVABLE)
            self._add(group, group.section, ("direction", "hours"), usual=("direction", "hours"))
            self._add_operation(group, group.section)
            self._add(group, group.section, ("service", *DRIVE))
            yield group

    def _whole(self) -> FieldGroup:
        stages = {"stage": "Add a stage"}
        if "stages" in self.data:
            stages |= {"planetary": "Add a planetary stage", "idler": "Add a stage with an idler"}
        others = {"take-off": "Add a take-off", "take-in": "Add an input", "mode": "Add a mode"}
        group = FieldGroup("The whole gearbox", edits=stages | others)
        if "stages" in self.data or "modes" not in self.data:
            self._add_operation(group, "")
        if "shafts" in self.data:
            self._add_choice(group, "propeller", "Propeller shaft", sections(self.data, "shafts"))
        shared = [name for name in self._of_meshes(False) if name in self.typed]
        self._add(group, "", dict.fromkeys((*OF_THE_WHOLE, *shared)), usual=OF_THE_WHOLE[:3])
        if not isinstance(self.data.get("spectrum"), list):
            self._add(group, "", ["spectrum"])
        for name in ice_inputs(self.vocabulary):
            quantity = self.vocabulary.inputs[name]
            if name in self.needed and quantity.labels[0] not in ("ice.ratio", "ice.share"):
                self._place(group, FieldRow(name, quantity, quantity.labels[:1]), bool(quantity.example))
        return group

    def _add_operation(self, group: FieldGroup, path: str) -> None:
        if "stages" in self.data:
            return self._add(group, path, ("P", "n_in"), usual=("P", "n_in"))
        for clutch in sections(self.data, "clutches"):
            engaged = Quantity(title=f"Engaged: {clutch}", kind="flag", default="false")
            group.usual.append(FieldRow("", engaged, (_key(path, "engaged", clutch),)))
        advice = "Give one speed, and every power but one. The rest are worked out."
        for shaft in sections(self.data, "shafts"):
            port = _key(path, "ports", shaft)
            role = choice_of(f"Shaft '{shaft}' is an", _ROLES.values())
            is_port = f"{port}.role" in self.typed
            if is_port and advice:
                role, advice = role.model_copy(update={"help": advice}), ""
            self._place(group, FieldRow("", role, (f"{port}.role",)), is_port)
            for name, quantity in (("P", self.vocabulary.inputs["P"]), ("n", _OWN["n"])) if is_port else ():
                titled = quantity.model_copy(update={"title": f"{quantity.title}, {shaft}", "help": ""})
                group.usual.append(FieldRow(name, titled, (f"{port}.{name}",)))
        return None

    def _stage(self, name: str, stage: Data) -> FieldGroup:
        group, gears = (
            FieldGroup(f"Stage: {name}", section=f"stages.{name}", edits=_REMOVABLE),
            gears_of(stage),
        )
        path = group.section
        own = {PLANETARY: ("planets", "input", "fixed", "a"), WITH_IDLER: ()}.get(gears, ("a", "internal"))
        self._add(group, path, own, usual=set(own) - {"internal"})
        self._add_mesh_keys(group, path, has_shafts=len(gears) == 2)
        for mesh in map("-".join, pairwise(gears)) if gears == WITH_IDLER else ():
            distance = self.vocabulary.inputs["a"].model_copy(update={"title": f"Centre distance, {mesh}"})
            self._place(group, FieldRow("a", distance, (f"{path}.{mesh}.a",)), False)
        self._add_gears(group, {gear: f"{path}.{gear}" for gear in gears}, has_shafts=len(gears) == 2)
        return group

    def _layout(self) -> Iterator[FieldGroup]:
        shafts, gears = sections(self.data, "shafts"), sections(self.data, "gears")
        shown: set[str] = set()
        for name in sections(self.data, "meshes"):
            group = FieldGroup(f"Mesh: {name}", section=f"meshes.{name}", edits=_REMOVABLE)
            keys = tuple(f"{group.section}.gears.{at}" for at in (1, 2))
            group.usual.append(FieldRow("", _among("Gears", gears), keys, ("first", "second")))
            self._add(group, group.section, ("a", "internal"), usual=["a"])
            self._add_mesh_keys(group, group.section, has_shafts=True)
            # A gear of several meshes has its fields under the first.
            pair = (self.typed.get(key, "") for key in keys)
            if own := {gear: f"gears.{gear}" for gear in pair if gear in gears and gear not in shown}:
                on_shaft = tuple(f"{path}.shaft" for path in own.values())
                group.usual.append(FieldRow("", _among("Shaft", [*shafts, CASING]), on_shaft, tuple(own)))
                self._add_gears(group, own, has_shafts=True)
                shown.update(own)
            yield group
        for name in shafts:
            edits = {"rename": "Rename", "clutch": "Add a clutch"}
            group = FieldGroup(f"Shaft: {name}", section=f"shafts.{name}", edits=edits)
            self._add(group, group.section, (*DRIVE, "planets"))
            self._add_choice(group, f"{group.section}.carrier", "Carrier of this planet", [*shafts, CASING])
            yield group
        for name in sections(self.data, "clutches"):
            keys = tuple(f"clutches.{name}.shafts.{at}" for at in (1, 2))
            row = FieldRow("", _among("Shafts", [*shafts, CASING]), keys, ("first", "second"))
            yield FieldGroup(f"Clutch: {name}", [row], section=f"clutches.{name}", edits=_REMOVABLE)

    def _of_meshes(self, has_shafts: bool) -> list[str]:
        allowed = mesh_inputs(self.vocabulary, shafts=has_shafts) - finer_inputs(self.vocabulary).keys()
        return [name for name in self.vocabulary.inputs if name in allowed]

    def _add_mesh_keys(self, group: FieldGroup, path: str, has_shafts: bool) -> None:
        names = self._of_meshes(has_shafts)
        usual = [name for name in names if self.vocabulary.inputs[name].example and name not in OF_THE_WHOLE]
        self._add(group, path, [*names, "kind"], usual=[name for name in usual if name not in self.typed])
        for name in often_given(self.vocabulary):
            quantity = self.vocabulary.quantities[name]
            agreed = Quantity(title=f"{quantity.title}, measured or agreed", symbol=quantity.symbol)
            self._place(group, FieldRow(name, agreed, (f"{path}.given.{name}",)), False)

    def _add_gears(self, group: FieldGroup, paths: Mapping[str, str], has_shafts: bool) -> None:
        left_out = () if has_shafts else shaft_inputs(self.vocabulary)
        for name, quantity in self.vocabulary.inputs.items():
            row = FieldRow(name, quantity, tuple(f"{path}.{name}" for path in paths.values()), tuple(paths))
            if quantity.each and name not in left_out and (name in self.needed or self._is_typed(row)):
                self._place(group, row, bool(quantity.example))

    def _add(self, group: FieldGroup, path: str, names: Iterable[str], usual: Collection[str] = ()) -> None:
        for name in names:
            quantity = _OWN.get(name) or with_finer_choices(name, self.vocabulary.inputs[name], self.needed)
            if name in _REWORDED:
                quantity = quantity.model_copy(update=_REWORDED[name])
            if path and name in self.typed and name != "kind":  # what the whole states holds here too
                quantity = quantity.model_copy(update={"default": "as for the whole"})
            row = FieldRow(name, quantity, (_key(path, name),))
            if name in _OWN or name in self.needed or name in usual or self._is_typed(row):
                self._place(group, row, name in usual)

    def _add_choice(self, group: FieldGroup, key: str, title: str, names: Iterable[str]) -> None:
        self._place(group, FieldRow("", _among(title, names), (key,)), False)

    def _is_typed(self, row: FieldRow) -> bool:
        return any(key in self.typed for key in row.keys)

    def _place(self, group: FieldGroup, row: FieldRow, is_usual: bool) -> None:
        (group.usual if is_usual or self._is_typed(row) else group.optional).append(row)


def _among(title: str, names: Iterable[str]) -> Quantity:
    return choice_of(title, list(names) or [CASING])


def _key(*steps: str) -> str:
    return ".".join(filter(None, steps))
