"""A whole REXS model under the keys of a gearbox file."""

from collections.abc import Hashable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any

import yaml

from rulekit.design.assembly import located
from rulekit.design.importers.gearbox.kinematics import CASING, speed_equations
from rulekit.design.importers.gearbox.modes import MAX_MODES
from rulekit.design.importers.gearbox.reader import read_gearbox
from rulekit.design.importers.gearbox.rexs_train import Mesh, Solution, Train, teeth
from rulekit.design.importers.rexs import load_cases
from rulekit.design.importers.rexs_mesh import MeshReader
from rulekit.design.importers.rexs_model import Component, read_model
from rulekit.design.members import Assembly, Unrated
from rulekit.files.errors import InputError
from rulekit.files.text import open_binary
from rulekit.files.yaml_file import YamlFile
from rulekit.formula.reference import Reference
from rulekit.library.vocabulary import Vocabulary

LONGEST_NAME = 50
_WORKED_OUT = ("planets", "meshes", "duty")
_KINDS = {"bevel_stage": "bevel", "hypoid_stage": "bevel", "worm_stage": "worm"}
_SIGNS = "Inputs and outputs follow from the signs of the model's speeds and torques. Check them."


@dataclass
class WholeModel:
    train: Train
    file: str
    data: dict[str, Any]
    remarks: list[str] = field(default_factory=list)
    left_out: list[Unrated] = field(default_factory=list)  # stages that have no gears
    obstacle: str = ""  # why it has no mode
    _names: dict[tuple[str, Hashable], str] = field(default_factory=dict)

    def name(self, kind: str, key: Hashable, component: Component) -> str:
        """Return a name that a gearbox file can hold, and that no other part of this kind has."""
        if (kind, key) not in self._names:
            text = "".join(
                letter if letter.isprintable() and letter != "." else " " for letter in component.name
            )
            name = " ".join(text.split())[:LONGEST_NAME].strip()
            taken = {CASING, "", *(own for (other, _), own in self._names.items() if other == kind)}
            number = len(taken) - 1
            while name in taken:
                name, number = f"{kind} {number}", number + 1
            self._names[kind, key] = name
        return self._names[kind, key]

    def shaft(self, body: str) -> str:
        if body == CASING:
            return CASING
        components = self.train.model.components
        shafts = (own for own in components.values() if own.type == "shaft" and self.train.body(own) == body)
        if ("shaft", body) not in self._names:
            self.data["shafts"][self.name("shaft", body, next(shafts, components[body]))] = {}
        return self._names["shaft", body]

    def assembly(self, vocabulary: Vocabulary) -> Assembly:
        if self.obstacle:
            fix = "Write it with 'rulekit import --gearbox', and add the loads"
            raise InputError(f"the loads cannot be worked out: {self.obstacle}", file=self.file, fix=fix)
        with located(self.file, None):
            found = read_gearbox(YamlFile(self.file, self.data), vocabulary)
        members = tuple(replace(own, design=replace(own.design, places={})) for own in found.members)
        unrated, assumptions = (*found.unrated, *self.left_out), (*found.assumptions, *self.remarks)
        return replace(found, members=members, unrated=unrated, assumptions=assumptions)

    @property
    def notes(self) -> list[str]:
        lacking = "Add service, prime_mover and coupling, and what else 'rulekit rate' asks for."
        loads = [f"Add the inputs and outputs: {self.obstacle}."] * bool(self.obstacle)
        notes = (f"Imported from {Path(self.file).name}.", lacking, *loads, *self.remarks, *self.left_out)
        return ["".join(letter if letter.isprintable() else " " for letter in str(note)) for note in notes]

    def text(self) -> str:
        """Return the gearbox file, with the notes on its import as comments."""
        body = yaml.safe_dump(self.data, sort_keys=False, allow_unicode=True)
        return "".join(f"# {note}\n" for note in self.notes) + body


def whole_model(path: Path, vocabulary: Vocabulary, load_case: int | None = None) -> WholeModel:
    """Return a model with a mode for each load case, or with many cases for those of most torque."""
    with open_binary(path) as stream:
        model = read_model(stream, str(path))
    with located(str(path), None):
        train = Train(model)
        data = {"format": 1, "name": path.stem, "shafts": {}, "gears": {}, "meshes": {}}
        whole = WholeModel(train, str(path), data)
        for mesh in train.meshes:
            _add_mesh(whole, mesh, vocabulary)
        cases = load_cases(model, load_case)
        _add_modes(whole, {case: train.solve(model.load_cases[case - 1] if case else {}) for case in cases})
    with_gears = {stage for mesh in train.meshes for stage in mesh.stages}
    for stage in model.components.values():
        if stage.type.endswith("_stage") and stage.type != "planetary_stage" and stage not in with_gears:
            name = whole.name("mesh", stage.id, stage)
            whole.left_out.append(Unrated(name, "the model does not name its two gears"))
    return whole


def _add_mesh(whole: WholeModel, mesh: Mesh, vocabulary: Vocabulary) -> None:
    name, train = whole.name("mesh", mesh.stage.id, mesh.stage), whole.train
    gears = {
        part: whole.name("gear", gear.id, gear)
        for part, gear in zip(("pinion", "wheel"), mesh.gears, strict=True)
    }
    entry: dict[str, object] = {"gears": list(gears.values())}
    whole.data["meshes"][name] = entry
    for gear, own in zip(mesh.gears, gears.values(), strict=True):
        shaft = whole.shaft(train.body(gear))
        whole.data["gears"].setdefault(own, {"shaft": shaft, "z": _plain(teeth(gear))})
        if train.body(gear) in train.planet_bodies:
            whole.data["shafts"][shaft] = {
                "carrier": whole.shaft(train.body(mesh.carrier)),
                "planets": mesh.planets,
            }
    if mesh.stage.type != "cylindrical_stage":
        entry["kind"] = _KINDS.get(mesh.stage.type, "other")
        return
    reader = MeshReader(vocabulary, train, mesh)
    try:
        reader.read()
        imported = reader.imported(name, whole.file)
    except InputError as error:
        entry["kind"] = "other"
        whole.remarks.append(f"Mesh '{name}': {error.problem}.")
        return
    for key, value in imported.design.inputs.items():
        part, bare, _ = Reference.of(key)
        if bare not in _WORKED_OUT:
            (whole.data["gears"][gears[part]] if part else entry)[bare] = _plain(value)
    whole.remarks += (f"Mesh '{name}': {note}" for note in imported.notes)


def _plain(value: object) -> object:
    return int(value) if isinstance(value, float) and value.is_integer() else value


def _add_modes(whole: WholeModel, solutions: Mapping[int, Solution]) -> None:
    loaded = {case: solution for case, solution in solutions.items() if solution.powers}
    obstacles = {
        case: next((load.obstacle for load in solution.loads if load.obstacle), "it has no mesh")
        for case, solution in solutions.items()
        if case not in loaded
    }
    if not loaded:
        whole.obstacle = next(iter(obstacles.values()))
        return
    if obstacles:
        case, obstacle = next(iter(obstacles.items()))
        whole.left_out.append(Unrated(f"load case {case}" + " and others" * (len(obstacles) > 1), obstacle))
    if len(loaded) > MAX_MODES:
        whole.remarks.append(
            f"Of {len(loaded)} load cases, only those with most torque on a mesh are taken. Set the duty"
            " of any gear that the others load in reverse."
        )
        loaded = {case: loaded[case] for case in sorted(set(_heaviest(loaded, len(whole.train.meshes))))}
    first = next(iter(loaded.values()))
    main = min(first.powers, key=first.powers.__getitem__)
    brakes = {
        body: f"brake {number}"
        for number, body in enumerate(sorted({body for own in loaded.values() for body in own.held}), 1)
    }
    if brakes:
        whole.data["clutches"] = {
            name: {"shafts": [whole.shaft(body), CASING]} for body, name in brakes.items()
        }
    modes = {}
    for case, solution in loaded.items():
        mode = modes[f"load case {case}"] = _ports(whole, solution)
        if brakes:
            mode["engaged"] = [brakes[body] for body in solution.held]
        if case and solution.speeds.get(main, 0) * first.speeds[main] < 0:
            mode["direction"], whole.data["propeller"] = "astern", whole.shaft(main)
    whole.data |= modes.get("load case 0") or {"modes": modes}
    whole.remarks.append(_SIGNS)


def _heaviest(solutions: Mapping[int, Solution], meshes: int) -> Iterator[int]:
    for place in range(meshes):
        torques = {case: solution.loads[place].torque or 0.0 for case, solution in solutions.items()}
        yield max(torques, key=torques.__getitem__)


def _ports(whole: WholeModel, solution: Solution) -> dict[str, Any]:
    """Return the inputs and outputs of a mode, with only the powers and speeds that do not follow."""
    bodies: Sequence[str] = sorted(solution.powers, key=lambda body: -solution.powers[body])
    equations = speed_equations(
        [*whole.train.links, *({body: solution.speeds[bodies[0]]} for body in solution.held)]
    )
    sense = 1 if solution.speeds[bodies[0]] > 0 else -1
    mode: dict[str, Any] = {"inputs": {}, "outputs": {}}
    for body in bodies:
        power, entry = solution.powers[body], {}
        if body != bodies[-1]:
            entry["P"] = _plain(float(f"{abs(float(power)):.7g}"))
        if equations.value(body) is None:
            entry["n"] = _plain(float(f"{sense * float(equations.state(body, solution.speeds[body])):.10g}"))
        mode["inputs" if power > 0 else "outputs"][whole.shaft(body)] = entry
    return mode
