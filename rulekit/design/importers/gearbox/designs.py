"""Makes the design of one mesh in one mode, and records where the file holds each of its keys."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from fractions import Fraction

from rulekit.design.importers.gearbox.duties import DUTIES, Duties
from rulekit.design.importers.gearbox.flow import Flow
from rulekit.design.importers.gearbox.modes import Port
from rulekit.design.importers.gearbox.sections import Section
from rulekit.design.importers.gearbox.service_loads import ice_path, mesh_spectrum, stated_ice
from rulekit.design.importers.gearbox.shafts import DRIVE
from rulekit.design.importers.gearbox.stages import GEARS
from rulekit.design.importers.gearbox.train import (
    WORKED_OUT,
    Gear,
    Mesh,
    Train,
    shaft_inputs,
    spacing_warnings,
)
from rulekit.design.mappings import design_from
from rulekit.design.members import Member
from rulekit.design.settings import SETTINGS, example_warnings
from rulekit.design.values import read_filled
from rulekit.files.errors import InputError
from rulekit.library.rows import Rows
from rulekit.library.vocabulary import Vocabulary

ABOUT = ("format", "name", "example", "project", *SETTINGS)


@dataclass(frozen=True)
class MeshInMode:
    duties: Duties
    mesh: Mesh
    flow: Flow
    vocabulary: Vocabulary
    propeller: str
    spectrum: Rows | None

    @property
    def train(self) -> Train:
        return self.duties.train

    def members(self, whole_power: Fraction) -> Iterator[Member]:
        """Yield the mesh once for each kind of drive whose power it carries, so that the harshest governs."""
        by_drive: dict[tuple[object, ...], Port] = {}
        for port in self.flow.upstream(self.mesh)[0]:
            by_drive.setdefault(tuple(self._finest(name, port) for name in DRIVE), port)
        for port in by_drive.values():
            yield self._member(port, len(by_drive) > 1, whole_power)

    def _finest(self, name: str, port: Port) -> object:
        """Return a choice of the drive with its finer choice, which a rule set may tell apart."""
        home, quantity = self._home(name, port), self.vocabulary.inputs[name]
        return home.optional(name, quantity) and tuple(
            read_filled(name, name, home.data[name], quantity).values()
        )

    def _levels(self, port: Port) -> tuple[Section, ...]:
        """Return the sections that may state a key of the mesh, outermost first."""
        of_mode = (self.flow.operation.section, port.section)
        own = (level for level in of_mode if level is not self.train.top)
        return self.train.top, self.train.shafts[port.shaft], *own, *self.mesh.levels

    def _home(self, name: str, port: Port) -> Section:
        # A key that no level states belongs to the stage, unless each of its meshes needs its own.
        default = self.mesh.levels[-1 if name == "a" and not self.mesh.planets else 0]
        if not self.train.in_series and name in ("service", *DRIVE):
            default = self.train.shafts[port.shaft] if name in DRIVE else self.train.top
        levels = self.mesh.levels if name == "planets" else self._levels(port)
        return next((level for level in reversed(levels) if name in level), default)

    def _member(self, port: Port, has_drives: bool, whole_power: Fraction) -> Member:
        mesh, top, mode = self.mesh, self.train.top, self.flow.operation.name
        parts = {part: gear.name for part, gear in mesh.parts.items()}
        tail = f", mode '{mode}'" * bool(mode) + f", driven by '{port.shaft}'" * has_drives
        where = f"({mesh.label}: the pinion is the {parts['pinion']})"
        data = self._worked_out()
        keys, places = {}, {}
        for name, quantity in self.vocabulary.inputs.items():
            homes = {name: self._home(name, port)}
            if quantity.each:
                homes = {f"{part}.{name}": gear.section for part, gear in mesh.parts.items()}
            for full, home in homes.items() if name not in WORKED_OUT else ():
                keys[full], places[full] = home.key(name), f"line {home.line(name)} {where}"
                if name in home and name != "duty":
                    data[full] = home.data[name]
        places |= {part: f"line {gear.section.line()} {where}" for part, gear in mesh.parts.items()}
        places[""] = f"line {mesh.levels[0].line()} {where}"
        ice = list(stated_ice(self._levels(port)))
        path = ice_path(mesh, self.flow, self.propeller) if ice else {}
        data |= path
        for full, value, key, line in (*self._given(port), *(ice if path else ())):
            data[full], keys[full], places[full] = value, key, f"line {line}"
        about = {name: top.data[name] for name in ABOUT if name in top and name not in SETTINGS}
        lines = {name: top.line(name) for name in about}
        try:
            design = design_from({**about, **data}, self.vocabulary, top.document.file, {**lines, **places})
        except InputError as error:
            error.key = keys.get(error.key, error.key)
            raise
        heading = mesh.group if self.train.in_series else mesh.label
        design = replace(
            design,
            name=f"{heading}, {parts['pinion']} (pinion) and {parts['wheel']} (wheel){tail}",
            warnings=(*example_warnings(top.data), *design.warnings, *spacing_warnings(self.train, mesh)),
        )
        share = float(self.flow.mesh_power(mesh) / whole_power)
        member = Member(design, mesh.label + tail, mesh.group, share, parts, keys)
        return replace(member, mesh=mesh.name, mode=mode, drive=port.shaft * has_drives)

    def _given(self, port: Port) -> Iterator[tuple[str, object, str, int]]:
        """Yield each given value that concerns this mesh: its name in a design, its value, key and line."""
        own = {gear.name: part for part, gear in self.mesh.parts.items()}
        others = {gear.name for mesh in self.train.meshes for gear in mesh.gears} - set(own)
        for level in self._levels(port):
            for key, value, line in level.child("given").leaves():
                *owners, name = key.split(".")
                if not others & set(owners):
                    full = ".".join(("given", *(own.get(owner, owner) for owner in owners), name))
                    yield full, value, level.key(f"given.{key}"), line

    def _worked_out(self) -> dict[str, object]:
        mesh, flow, duties = self.mesh, self.flow, self.duties
        drive = next(drive for drive in flow.drives if drive & set(mesh.link))
        engines = [
            port
            for port in flow.operation.ports
            if port.shaft in drive and flow.outside_power(port.shaft) > 0
        ]
        data: dict[str, object] = {
            "P": float(flow.mesh_power(mesh)),
            "n_1": float(flow.rolling_speed(mesh.parts["pinion"], mesh)),
        }
        for part, gear in mesh.parts.items():
            data |= {f"{part}.{name}": value for name, value in self._of_gear(gear).items()}
        if self.spectrum:
            data["spectrum"] = mesh_spectrum(self.spectrum, mesh, flow)
        if mesh.planets:
            data["planets"] = mesh.planets
        elif third := duties.third_gear(mesh, flow):
            data["third_gear_teeth"] = third.teeth
        if mesh.internal:
            data["internal"] = "true"
        if any(other.group != mesh.group for other in flow.upstream(mesh)[1]):
            data["reduction"] = "secondary"
        if not self.train.in_series:
            data["multi_engine"] = str(len(engines) > 1).lower()
        if flow.operation.hours:
            data["life_hours"] = duties.life_hours(mesh, flow)
        if "astern_only" in self.vocabulary.inputs and duties.is_astern_only(mesh):
            data["astern_only"] = "true"
        return data

    def _of_gear(self, gear: Gear) -> Mapping[str, object]:
        """Return what follows for a gear from its place in the train."""
        train, flow = self.train, self.flow
        duty, loadings = self.duties.duty(gear, flow), self.duties.loadings(gear, flow)
        stated = gear.section.optional("duty", self.vocabulary.inputs["duty"])
        if stated and DUTIES.index(str(stated)) < DUTIES.index(duty):
            when = "in every turn" if duty == "idler" else "as the modes change"
            raise gear.section.error(
                "duty", f"the teeth of the {gear.name} bend both ways {when}", "Remove duty"
            )
        data: dict[str, object] = {}
        # Stages in series do not show the whole drive, which may have more engines or be reversed.
        if stated or duty != "one_way" or not train.in_series:
            data["duty"] = stated or duty
        if not train.in_series or (self.mesh.planets and not train.is_planet(gear)):
            data["meshes"] = loadings
        homes = (gear.section, *self.mesh.levels)
        is_rated = any(name in home for home in homes for name in shaft_inputs(self.vocabulary))
        is_stated = "shaft_power" in gear.section or "shaft_torque" in gear.section
        if is_rated and not (train.in_series or is_stated) and (torque := flow.shaft_torque(gear.shaft)):
            data["shaft_power"] = float(torque * abs(flow.speeds[gear.shaft]))
        return data


def check_given(train: Train, modes: list[Section]) -> None:
    """Refuse a given value that names a gear which is not at its level."""
    within: dict[tuple[str, ...], tuple[Section, set[str]]] = {}
    for mesh in train.meshes:
        for level in (train.top, *modes, *mesh.levels):
            within.setdefault(level.path, (level, set()))[1].update(gear.name for gear in mesh.gears)
    gear_words = {*GEARS, "pinion", "wheel", *within[()][1]}
    for level, gears in within.values():
        for key, _, line in level.child("given").leaves():
            if wrong := set(key.split(".")[:-1]) & gear_words - gears:
                problem = f"the given '{key}' names the {min(wrong)}, and there is no such gear here"
                fix = f"Use {', '.join(sorted(gears))}"
                raise InputError(problem, file=level.document.file, place=line, fix=fix)
