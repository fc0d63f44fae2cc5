"""Adds, renames and removes the parts of a gearbox, in the shape that `form_data` gives it."""

from collections.abc import Collection
from itertools import chain, count

from rulekit.design.dotted_keys import leaves, unshared
from rulekit.design.importers.gearbox.form import OF_THE_WHOLE, Data, operations, sections
from rulekit.design.importers.gearbox.sections import Section
from rulekit.design.importers.gearbox.shafts import DRIVE
from rulekit.design.importers.gearbox.stages import GEARS, INPUT, OUTPUT, read_stages
from rulekit.files.errors import InputError
from rulekit.files.yaml_file import YamlFile
from rulekit.library.vocabulary import Vocabulary

NEW_NAME = "New gearbox"
# The teeth and profile shift of each gear of a stage that is added, and the stage's other example values.
_STAGES: dict[str, tuple[dict[str, tuple[str, str]], Data]] = {
    "stage": ({"driver": ("25", "0.3"), "driven": ("62", "0")}, {}),
    "idler": ({"driver": ("25", "0.3"), "idler": ("37", "0.1"), "driven": ("62", "0")}, {}),
    "planetary": (
        {"sun": ("27", "0.1"), "planet": ("33", "-0.1"), "ring": ("93", "0.1")},
        {"planets": "3", "input": "sun", "fixed": "ring", "m_n": "10", "beta": "0", "a": "300"},
    ),
}
_BRANCH_POWER = "300"


def new_assembly(vocabulary: Vocabulary) -> Data:
    whole = {name: vocabulary.inputs[name].example for name in (*OF_THE_WHOLE, "P")}
    data: Data = {"format": "1", "name": NEW_NAME, **{name: text for name, text in whole.items() if text}}
    data["n_in"] = vocabulary.inputs["n_1"].example
    return data | {"stages": {"stage 1": _example_stage("stage", data, vocabulary)}}


class AssemblyEditor:
    """Changes `data`. A value that it makes up is an `Example`, and a moved value stays the same object."""

    def __init__(self, data: Data, vocabulary: Vocabulary) -> None:
        self.data, self.vocabulary = data, vocabulary

    def edit(self, action: str, section: str, name: str) -> str:
        """Make one change, and return the key of the section to show."""
        kind, _, own = section.partition(".")
        if action in ("rename", "remove", "clutch") and own not in sections(self.data, kind):
            raise InputError("there is no such part in this gearbox")
        match action:
            case "rename":
                return self._rename(kind, own, name.strip())
            case "remove":
                return self._remove(kind, own)
            case "clutch":
                return self._add_clutch(own)
            case "mode":
                return self._add_mode()
            case "take-off" | "take-in":
                return self._add_branch(action)
            case "stage" if "shafts" in self.data:
                return self._add_final_mesh()
            case _ if action in _STAGES and "stages" in self.data:
                name = _free(sections(self.data, "stages"), "stage", numbered=True)
                self._under("stages")[name] = _example_stage(action, self.data, self.vocabulary)
                return f"stages.{name}"
        raise InputError("this change cannot be made to this gearbox")

    def _under(self, key: str, section: Data | None = None) -> Data:
        section = self.data if section is None else section
        if not isinstance(section.get(key), dict):
            section[key] = {}
        found: Data = section[key]
        return found

    def _add_mode(self) -> str:
        """Add a copy of the last mode. A gearbox without modes first gets one for its present load."""
        if not sections(self.data, "modes"):
            moved = ("P", "n_in") if "stages" in self.data else ("engaged", "ports")
            self.data["modes"] = {"mode 1": {key: self.data.pop(key) for key in moved if key in self.data}}
        modes = self.data["modes"]
        name = _free(modes, "mode", numbered=True)
        modes[name] = as_examples(operations(self.data)[-1])
        return f"modes.{name}"

    def _main_port(self, role: str) -> str:
        ports = (item for mode in operations(self.data) for item in sections(mode, "ports").items())
        shafts = [name for name, port in ports if port.get("role") == role]
        if not shafts:
            raise InputError(f"the gearbox has no {role} yet", fix=f"Choose a shaft as its {role}")
        return str(self.data["propeller"]) if self.data.get("propeller") in shafts else shafts[0]

    def _add_branch(self, kind: str) -> str:
        """Add a shaft that meshes with the input shaft, and that gives or takes power in each mode."""
        if "stages" in self.data:
            self._as_shafts()
        self.data.setdefault("propeller", self._main_port("output"))
        name = _free([*self._under("shafts"), *self._under("meshes")], kind)
        start = self._main_port("input")
        self._add_mesh(name, start, name, driver="driven", driven="driver")
        role = "output" if kind == "take-off" else "input"
        for mode in operations(self.data):
            if start in self._under("ports", mode):
                mode["ports"][name] = {"role": role, "P": ExampleValue(_BRANCH_POWER)}
        if role == "input":
            self.data["shafts"][name]["prime_mover"] = ExampleValue("electric_motor")
        return f"meshes.{name}"

    def _add_final_mesh(self) -> str:
        """Put a mesh behind the main output, which goes to the new shaft."""
        output, name = self._main_port("output"), _free(self._under("meshes"), "stage", numbered=True)
        inner = _free(self._under("shafts"), f"input of {name}")
        self._rename_shaft_in_train(output, inner)
        self.data["shafts"][inner] = {}
        self._add_mesh(name, inner, output)
        return f"meshes.{name}"

    def _add_mesh(
        self, name: str, start: str, end: str, driver: str = "driver", driven: str = "driven"
    ) -> None:
        stage, pair = _example_stage("stage", self.data, self.vocabulary), {}
        for at, shaft, example in (("1", start, driver), ("2", end, driven)):
            pair[at] = _free(self._under("gears"), f"{name} {'pinion' if example == 'driver' else 'wheel'}")
            self.data["gears"][pair[at]] = {"shaft": shaft, **stage.pop(example)}
        self._under("shafts").setdefault(end, {})
        self._under("meshes")[name] = {"gears": pair, **stage}

    def _add_clutch(self, shaft: str) -> str:
        """Put a clutch between a shaft and its gears. It is engaged wherever that changes nothing."""
        name = _free(self._under("clutches"), f"{shaft} clutch")
        inner = _free(self.data["shafts"], f"gears of {shaft}")
        self._rename_shaft_in_train(shaft, inner)
        self.data["shafts"][inner] = {}
        self.data["clutches"][name] = {"shafts": {"1": shaft, "2": inner}}
        for mode in operations(self.data):
            self._under("engaged", mode)[name] = "true"
        return f"clutches.{name}"

    def _rename_shaft_in_train(self, old: str, new: str) -> None:
        for key, inner in (("gears", "shaft"), ("shafts", "carrier")):
            for section in sections(self.data, key).values():
                section.update({inner: new} if section.get(inner) == old else {})
        for clutch in sections(self.data, "clutches").values():
            pair = self._under("shafts", clutch)
            pair.update({at: new for at in pair if pair[at] == old})

    def _rename(self, kind: str, old: str, new: str) -> str:
        if not new or "." in new or (new != old and new in self.data[kind]):
            fix = "Use a name of its own, with no full stop"
            raise InputError(f"'{new[:80]}' cannot be its name", fix=fix)
        self._refuse_family()
        holders = [self.data[kind]]
        if inner := {"shafts": "ports", "clutches": "engaged"}.get(kind):
            holders += [self._under(inner, mode) for mode in operations(self.data)]
        for holder in holders:
            holder.update({new if key == old else key: holder.pop(key) for key in list(holder)})
        if kind == "shafts":
            self._rename_shaft_in_train(old, new)
            self.data.update({"propeller": new} if self.data.get("propeller") == old else {})
        return f"{kind}.{new}"

    def _remove(self, kind: str, name: str) -> str:
        if len(self.data[kind]) == 1 and kind in ("stages", "meshes"):
            raise InputError("a gearbox needs at least one mesh", fix="Add another first")
        removed = self.data[kind].pop(name)
        if not self.data[kind]:
            del self.data[kind]
            if kind == "modes":
                self.data |= {
                    key: removed[key] for key in ("P", "n_in", "engaged", "ports") if key in removed
                }
        for mode in operations(self.data) if kind == "clutches" else ():
            self._under("engaged", mode).pop(name, None)
        if kind in ("meshes", "clutches"):
            self._remove_unused()
        return ""

    def _remove_unused(self) -> None:
        def named(key: str, inner: str) -> set[object]:
            held = ({inner: section.get(inner)} for section in sections(self.data, key).values())
            return {name for section in held for _, name in leaves(section) if isinstance(name, str)}

        for gear in sections(self.data, "gears").keys() - named("meshes", "gears"):
            del self.data["gears"][gear]
        used = named("gears", "shaft") | named("clutches", "shafts") | named("shafts", "carrier")
        for shaft in sections(self.data, "shafts").keys() - used:
            del self.data["shafts"][shaft]
            for mode in operations(self.data):
                self._under("ports", mode).pop(shaft, None)

    def _refuse_family(self) -> None:
        if "family" in self.data:
            raise InputError(
                "this file describes a family, whose ratios name its parts", fix="Use a text editor"
            )

    def _as_shafts(self) -> None:
        """Describe stages in series by their shafts, gears and meshes, which can have branches."""
        self._refuse_family()
        data = self.data
        train = read_stages(Section(YamlFile("", data), (), data), self.vocabulary)
        shafts: Data = {name: {} for name in train.shafts}
        shafts[INPUT] = {key: data.pop(key) for key in DRIVE if key in data}
        gears, meshes = {}, {}
        for mesh in train.meshes:
            names = {gear.name: f"{mesh.group} {gear.name}" for gear in mesh.gears}
            entry: Data = {"gears": dict(zip("12", names.values(), strict=True))}
            for key, value in chain.from_iterable(level.data.items() for level in mesh.levels):
                if key == "given":
                    self._under(key, entry).update(_given_of(value or {}, names))
                elif key not in ("planets", "input", "fixed") and not isinstance(value, dict) or key == "ice":
                    entry[key] = unshared(value)
            meshes[mesh.name] = entry | ({"internal": "true"} if mesh.internal else {})
            for gear in mesh.gears:
                gears[names[gear.name]] = {"shaft": gear.shaft, **gear.section.data}
                if train.is_planet(gear):
                    shafts[gear.shaft] = {"carrier": mesh.carrier, "planets": mesh.levels[0].data["planets"]}
        load = {key: data.pop(key) for key in ("P", "n_in") if key in data}
        for mode in operations(data):
            own = {key: mode.pop(key, load.get(key)) for key in ("P", "n_in")}
            port = {"role": "input", "P": own["P"], "n": own["n_in"]}
            mode["ports"] = {INPUT: port, OUTPUT: {"role": "output"}}
        del data["stages"]
        data |= {"shafts": shafts, "meshes": meshes, "gears": gears}


class ExampleValue(str):
    """A value that stands in for one that the user has yet to give."""


def as_examples(data: Data) -> Data:
    """Return a copy in which each number is an example."""
    marked = {key: as_examples(value) for key, value in data.items() if isinstance(value, dict)}
    marked |= {key: ExampleValue(value) for key, value in data.items() if str(value)[:1].isdigit()}  # type: ignore[misc]
    return unshared(data) | marked


def _given_of(given: Data, names: dict[str, str]) -> Data:
    """Return a stage's given values for one of its meshes, with the gears under their new names."""
    steps = {key: key.split(".") for key, _ in leaves(given)}
    return {
        ".".join(names.get(step, step) for step in steps[key]): value
        for key, value in leaves(given)
        if not set(steps[key][:-1]) & set(GEARS) - set(names)
    }


def _example_stage(kind: str, whole: Data, vocabulary: Vocabulary) -> Data:
    examples = {
        name: ExampleValue(quantity.example.partition("|")[0].strip())
        for name, quantity in vocabulary.asked_inputs().items()
        if quantity.example and quantity.topic != "load" and name not in whole
    }
    of_gear = {name: text for name, text in examples.items() if vocabulary.inputs[name].each}
    gears, own = _STAGES[kind]
    stage: Data = {name: text for name, text in examples.items() if name not in of_gear}
    stage |= {name: ExampleValue(text) for name, text in own.items()}
    for gear, (teeth, shift) in gears.items():
        stage[gear] = of_gear | {"z": ExampleValue(teeth), "x": ExampleValue(shift)}
    if "ring" in stage:
        stage["ring"] |= {"dedendum": ExampleValue("1.25"), "fillet_radius": ExampleValue("4")}
    return stage


def _free(taken: Collection[str], stem: str, numbered: bool = False) -> str:
    names = (f"{stem} {number}" for number in count(len(taken) + 1 if numbered else 2))
    return next(name for name in chain([] if numbered else [stem], names) if name not in taken)
