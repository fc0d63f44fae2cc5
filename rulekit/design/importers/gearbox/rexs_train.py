"""The meshes of a REXS model, and the speed and power of each, without losses."""

import math
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any

from rulekit.design.importers.rexs_model import Component, Model
from rulekit.files.errors import InputError

MAX_STAGES = 500

_NO_SPEED = "no shaft of the train has a rotational_speed"
_SPEED_OPEN = "the speeds given disagree, or do not reach this mesh, as behind an open clutch"
_NO_TORQUE = "no load on the train has a torque_around_u_axis or a power"
_TORQUE_OPEN = "the loads given do not fix this mesh's share, as with two inputs or two outputs"
_CASING = "casing"
_TURNING = ("shaft", "planet_carrier", "side_plate", "gear_body", "external_load")
_JOINTS = ("coupling", "_connection", "_interference_fit")


@dataclass(frozen=True)
class Mesh:
    stages: tuple[Component, ...]  # several for alike planets, or for the two helices of one gear
    pinion: Component
    wheel: Component
    carrier: Component | None = None
    planet: Component | None = None
    planets: int = 0
    other_helix: "Mesh | None" = None

    @property
    def stage(self) -> Component:
        return self.stages[0]

    @property
    def gears(self) -> tuple[Component, Component]:
        return self.pinion, self.wheel


@dataclass(frozen=True)
class Load:
    speed: float | None = None  # of the pinion, relative to the carrier, rpm
    torque: float | None = None  # on the pinion from this one mesh, N·m
    obstacle: str = ""  # why there is no power

    @property
    def power(self) -> float | None:
        return self.speed * self.torque * math.pi / 30_000 if self.speed and self.torque else None


def teeth(gear: Component) -> float:
    return abs(gear.number("number_of_teeth") or 0)


def helix(gear: Component) -> float | None:
    return gear.number("helix_angle_reference_diameter", "°")


def is_ring(gear: Component) -> bool:
    return gear.type == "ring_gear" or (gear.number("number_of_teeth") or 0) < 0


class Train:
    def __init__(self, model: Model) -> None:
        self.model = model
        self._joined = {
            component.id: _CASING
            for component in model.components.values()
            if component.type == "gear_casing"
        }
        for first, second in self._rigid_pairs():
            bodies = sorted({self.body(first), self.body(second)}, key=lambda body: body == _CASING)
            if len(bodies) == 2:
                self._joined[bodies[0]] = bodies[1]
        self.meshes = self._with_helices_paired(self._with_planets_merged())

    def body(self, component: Component | None) -> str:
        """Return the name shared by all that turns together with a component."""
        name = component.id if component else _CASING
        while name in self._joined:
            name = self._joined[name]
        return name

    def _rigid_pairs(self) -> Iterator[Sequence[Component]]:
        for pair in self.model.related("assembly", "assembly", "part"):
            if all(
                component.type in _TURNING or component.type.endswith(("_gear", "_wheel"))
                for component in pair
            ):
                yield pair
        yield from self.model.related("connection", "side_1", "side_2")
        for roles in (
            ("side", "assembly", "inner_part", "outer_part"),
            ("coupling", "assembly", "side_1", "side_2"),
        ):
            for joint, *sides in self.model.related(*roles):
                # One flag for each shift position. A clutch that is ever open is left open.
                engaged = "false" not in joint.word("is_engaged")
                if (
                    joint.type.endswith(_JOINTS)
                    and engaged
                    and joint.number("rotational_stiffness", "N·mm/rad") != 0
                ):
                    yield sides

    def _with_planets_merged(self) -> list[Mesh]:
        model = self.model
        stages = list(model.related("stage", "stage", "gear_1", "gear_2"))
        if len(stages) > MAX_STAGES:
            raise InputError(
                f"has more than the limit of {MAX_STAGES} stages", fix="Export a part of the model"
            )
        carriers = {
            pair[0]: pair[1] for pair in model.related("planet_carrier_shaft", "planetary_stage", "shaft")
        }
        carriers |= {
            part: whole
            for whole, part in model.related("assembly", "assembly", "part")
            if whole.type == "planet_carrier"
        }
        sets = {
            self.body(shaft): stage
            for stage, shaft in model.related("planet_shaft", "planetary_stage", "shaft")
        }
        alike: dict[object, list[Mesh]] = defaultdict(list)
        for stage, *gears in stages:
            pinion, wheel = sorted(gears, key=lambda gear: (is_ring(gear), teeth(gear)))
            mesh = Mesh((stage,), pinion, wheel)
            planets = [gear for gear in gears if self.body(gear) in sets]
            if not planets:
                alike[stage.id].append(mesh)
                continue
            planetary = sets[self.body(planets[0])]
            # With no carrier named, the stage stands for it: its speed is then unknown, not zero.
            mesh = replace(mesh, carrier=carriers.get(planetary, planetary), planet=planets[0])
            key = tuple((teeth(gear), helix(gear)) if gear in planets else gear.id for gear in mesh.gears)
            alike[planetary.id, key].append(mesh)
        # The first planet stands for all, in each of its meshes.
        firsts = [min(group, key=lambda mesh: self.body(mesh.planet)) for group in alike.values()]
        return [
            replace(
                first, stages=tuple(mesh.stage for mesh in group), planets=len(group) if first.planet else 0
            )
            for first, group in zip(firsts, alike.values(), strict=True)
        ]

    def _with_helices_paired(self, meshes: Sequence[Mesh]) -> list[Mesh]:
        paired: dict[object, Mesh] = {}
        for mesh in meshes:
            hand = helix(mesh.pinion) or 0
            key = (*((self.body(gear), teeth(gear)) for gear in mesh.gears), abs(hand))
            first = paired.get(key)
            if first and hand and helix(first.pinion) == -hand and not first.other_helix:
                paired[key] = replace(first, stages=(*first.stages, *mesh.stages), other_helix=mesh)
            else:
                paired[(key, mesh.stage.id) if first else key] = mesh
        return list(paired.values())

    def loads(self, case: Mapping[str, Component]) -> list[Load]:
        """Return each mesh's load. What the model does not fix, such as a split between paths, is None."""
        import numpy

        components = [
            _in_case(component, case.get(component.id)) for component in self.model.components.values()
        ]
        ends = (self.body(component) for mesh in self.meshes for component in (*mesh.gears, mesh.carrier))
        bodies = list(dict.fromkeys((_CASING, *ends)))
        # A row is one mesh's z1·(n1 - carrier) + z2·(n2 - carrier) = 0. Its transpose balances the torques.
        ratios = numpy.zeros((len(self.meshes), len(bodies)))
        for row, mesh in zip(ratios, self.meshes, strict=True):
            for gear in mesh.gears if all(map(teeth, mesh.gears)) else ():
                count = -teeth(gear) if is_ring(gear) else teeth(gear)
                row[bodies.index(self.body(gear))] += count
                row[bodies.index(self.body(mesh.carrier))] -= count
        unit = dict(zip(bodies, numpy.eye(len(bodies)), strict=True))

        speeds = {
            **self._defined(components, bodies, "rotational_speed", "rpm", "defines_speed"),
            _CASING: 0.0,
        }
        pinions = [unit[self.body(mesh.pinion)] - unit[self.body(mesh.carrier)] for mesh in self.meshes]
        equations = numpy.vstack([ratios, *(unit[body] for body in speeds)])
        solved = _solved(equations, [0.0] * len(ratios) + list(speeds.values()), [*pinions, *unit.values()])
        turning, own_speeds = solved[: len(pinions)], dict(zip(bodies, solved[len(pinions) :], strict=True))

        components = [
            _with_torque(component, own_speeds.get(self.body(component))) for component in components
        ]
        torques = self._defined(components, bodies, "torque_around_u_axis", "N·m", "defines_torque")
        free = {
            self.body(component)
            for component in components
            if component.type == "external_load" and component.word("transmits_torque") == "true"
        } - torques.keys()
        # With no output marked, the power can leave only by a shaft with a single mesh.
        free = free or {body for body in bodies if (ratios @ unit[body] != 0).sum() == 1} - torques.keys()
        held = [index for index, body in enumerate(bodies) if body not in free and speeds.get(body) != 0]
        shares = [teeth(mesh.pinion) / (mesh.planets or 1) for mesh in self.meshes]
        applied = [torques.get(bodies[index], 0.0) for index in held]
        loaded = _solved(ratios.T[held], applied, list(numpy.diag(shares)))
        no_speed = _SPEED_OPEN if any(speeds.values()) else _NO_SPEED
        no_torque = _TORQUE_OPEN if any(torques.values()) else _NO_TORQUE
        return [
            Load(speed, torque, no_speed if not speed else "" if torque else no_torque)
            for speed, torque in zip(turning, loaded, strict=True)
        ]

    def _defined(
        self, components: Sequence[Component], bodies: Sequence[str], attribute: str, unit: str, flag: str
    ) -> dict[str, float]:
        owners = [
            component
            for component in components
            if component.type in ("shaft", "external_load") and self.body(component) in bodies
        ]
        values: dict[str, float] = {}
        for component in [component for component in owners if component.word(flag) == "true"] or owners:
            number = component.number(attribute, unit)
            if (
                number is not None
                and component.word(flag) != "false"
                and (number or component.type == "shaft")
            ):
                earlier = values.get(self.body(component), 0) if component.type == "external_load" else 0
                values[self.body(component)] = earlier + number
        return values


def _in_case(component: Component, changed: Component | None) -> Component:
    """Return a component as a load case has it. The case's power replaces the component's own torque."""
    if changed is None:
        return component
    own = dict(component.attributes)
    if "power" in changed.attributes:
        own.pop("torque_around_u_axis", None)
    return replace(component, attributes=own | changed.attributes)


def _with_torque(load: Component, speed: float | None) -> Component:
    """Return a load with the torque that its power gives, if it states no torque."""
    if load.type != "external_load" or not speed or load.number("torque_around_u_axis", "N·m"):
        return load
    power = load.number("power", "kW")
    torque = {"torque_around_u_axis": (power * 30_000 / (math.pi * speed), "N·m")} if power else {}
    return replace(load, attributes={**load.attributes, **torque})


def _solved(equations: Any, right: Sequence[float], wanted: Sequence[Any]) -> list[float | None]:
    """Return the size of each wanted combination of the unknowns, where the equations fix it."""
    import numpy

    known = numpy.array(right)
    moving = numpy.flatnonzero(known)
    if not len(moving):
        return [None] * len(wanted)
    inverse = numpy.linalg.pinv(equations)
    # A sign depends on how a shaft's axis points. So of several values, one must imply the rest.
    first = numpy.where(numpy.arange(len(known)) == moving[0], known, 0)
    kept = numpy.ones(len(known), dtype=bool)
    kept[moving[1:]] = False
    if len(moving) > 1:
        implied = _solved(equations[kept], list(first[kept]), [*equations[moving[1:]], *wanted])
        stated = abs(known[moving[1:]])
        agree = all(
            found and math.isclose(found, size, rel_tol=0.01)
            for found, size in zip(implied, stated, strict=False)
        )
        return implied[len(stated) :] if agree else [None] * len(wanted)
    solution = inverse @ known
    if not numpy.allclose(equations @ solution, known, atol=1e-7 * abs(known).max()):
        return [None] * len(wanted)
    sizes = [
        abs(float(row @ solution)) if numpy.allclose(row @ inverse @ equations, row, atol=1e-7) else 0
        for row in wanted
    ]
    return [float(f"{size:.10g}") if size > 1e-9 * abs(known).max() else None for size in sizes]
