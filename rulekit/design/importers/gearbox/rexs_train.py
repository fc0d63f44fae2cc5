"""The meshes of a REXS model, and the speed and power of each, without losses."""

import math
from collections import defaultdict
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from fractions import Fraction
from functools import cached_property

from rulekit.design.importers.gearbox.kinematics import (
    CASING,
    NEWTON_METRES,
    ONE,
    Equations,
    Link,
    mesh_link,
    speed_equations,
    torque_equations,
)
from rulekit.design.importers.rexs_model import Component, Model
from rulekit.files.errors import InputError

MAX_STAGES = 500
_NEWTON_METRES = Fraction(NEWTON_METRES)

_NO_SPEED = "no shaft of the train has a rotational_speed"
_SPEED_OPEN = "the speeds given disagree, or do not reach this mesh, as behind an open clutch"
_NO_TORQUE = "no load on the train has a torque_around_u_axis or a power"
_TORQUE_OPEN = "the loads given do not fix this mesh's share, as with two outputs that have no torque"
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


@dataclass(frozen=True)
class Solution:
    """One load case. Signs are in one sense of rotation for all the shafts."""

    loads: list[Load]  # of each mesh
    speeds: Mapping[str, Fraction]  # of the bodies whose speed the model fixes
    held: list[str]  # the bodies that it states to stand still
    powers: Mapping[str, Fraction]  # kW into each input and output; nothing unless all of them are known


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
            component.id: CASING for component in model.components.values() if component.type == "gear_casing"
        }
        for first, second in self._rigid_pairs():
            bodies = sorted({self.body(first), self.body(second)}, key=lambda body: body == CASING)
            if len(bodies) == 2:
                self._joined[bodies[0]] = bodies[1]
        self.meshes = self._with_helices_paired(self._with_planets_merged())

    def body(self, component: Component | None) -> str:
        """Return the name shared by all that turns together with a component."""
        name = component.id if component else CASING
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
        self.planet_bodies = set(sets)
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

    @cached_property
    def links(self) -> list[Link]:
        def gears(mesh: Mesh) -> Iterator[tuple[str, float]]:
            for gear in mesh.gears if all(map(teeth, mesh.gears)) else ():
                yield self.body(gear), -teeth(gear) if is_ring(gear) else teeth(gear)

        return [mesh_link(gears(mesh), self.body(mesh.carrier)) for mesh in self.meshes]

    @cached_property
    def _bodies(self) -> list[str]:
        ends = (self.body(component) for mesh in self.meshes for component in (*mesh.gears, mesh.carrier))
        return [body for body in dict.fromkeys(ends) if body != CASING]

    @cached_property
    def _senses(self) -> dict[str, int] | None:
        """The sign of each shaft and its loads against the first shaft; None unless all are parallel."""
        shafts = [own for own in self.model.components.values() if own.type == "shaft"]
        axes = {shaft.id: _axis(shaft) for shaft in shafts if self.body(shaft) in self._bodies}
        first = next(iter(axes.values()), ())
        cosines = {name: sum(a * b for a, b in zip(axis, first, strict=False)) for name, axis in axes.items()}
        is_parallel = all(abs(cosine) > 0.999 for cosine in cosines.values())
        if not is_parallel or any(mesh.stage.type != "cylindrical_stage" for mesh in self.meshes):
            return None
        senses = {name: round(cosine) for name, cosine in cosines.items()}
        parts = self.model.related("assembly", "assembly", "part")
        return {part.id: senses[whole.id] for whole, part in parts if whole.id in senses} | senses

    def solve(self, case: Mapping[str, Component]) -> Solution:
        """Return a load case. What the model does not fix, such as a split between paths, is None."""
        components = [
            _in_case(component, case.get(component.id))
            for component in self.model.components.values()
            if component.type in ("shaft", "external_load") and self.body(component) in self._bodies
        ]
        stated = self._defined(components, "defines_speed", self._speed)
        held = [body for body, speed in stated.items() if not speed]
        turning = self._stating(speed_equations(self.links), stated)
        speeds = {body: speed for body in self._bodies if (speed := turning.value(body)) is not None}
        torques = self._defined(components, "defines_torque", lambda own: self._torque(own, speeds))
        loads = (own for own in components if own.type == "external_load")
        free = {self.body(own) for own in loads if own.word("transmits_torque") == "true"} - torques.keys()
        # With no output marked, the power can leave only by a shaft with a single mesh.
        ends = {body for body in self._bodies if sum(body in link for link in self.links) == 1}
        ports = [body for body in self._bodies if body in (free or ends) or body in torques]
        applied = {body: torque for body, torque in torques.items() if body not in held}
        loaded = self._stating(torque_equations(self.links, {*ports, *held}), applied)
        found = []
        for place, mesh in enumerate(self.meshes):
            rolling = _size(turning.total([(self.body(mesh.pinion), ONE), (self.body(mesh.carrier), -ONE)]))
            torque = _size(loaded.total([(place, Fraction(teeth(mesh.pinion)) / (mesh.planets or 1))]))
            no_speed = _SPEED_OPEN if any(stated.values()) else _NO_SPEED
            no_torque = _TORQUE_OPEN if any(torques.values()) else _NO_TORQUE
            found.append(Load(rolling, torque, no_speed if not rolling else "" if torque else no_torque))
        outside = {body: loaded.value(body) for body in ports if body not in held}
        is_known = all(torque == 0 or (torque and body in speeds) for body, torque in outside.items())
        powers = {
            body: torque * speeds[body] / _NEWTON_METRES
            for body, torque in outside.items()
            if torque and is_known
        }
        return Solution(found, speeds, held, {body: power for body, power in powers.items() if power})

    def _stating(self, equations: Equations, values: Mapping[str, Fraction]) -> Equations:
        """Return the equations with these values added, or none at all if the values disagree.

        A sign depends on how a shaft's axis points. Where that is not known, one value must imply the rest.
        """
        has_sense = False
        for body, value in sorted(values.items(), key=lambda item: bool(item[1])):
            if has_sense and self._senses is None and equations.value(body) is None:
                return Equations()
            if not math.isclose(abs(equations.state(body, value)), abs(value), rel_tol=0.01):
                return Equations()
            has_sense = bool(value)
        return equations

    def _defined(
        self, components: Sequence[Component], flag: str, value_of: Callable[[Component], Fraction | None]
    ) -> dict[str, Fraction]:
        values: dict[str, Fraction] = {}
        for component in [own for own in components if own.word(flag) == "true"] or components:
            value, body = value_of(component), self.body(component)
            if value is not None and component.word(flag) != "false" and (value or component.type == "shaft"):
                values[body] = value + (values.get(body, 0) if component.type == "external_load" else 0)
        return values

    def _signed(self, component: Component, number: float | None) -> Fraction | None:
        return None if number is None else Fraction(number) * (self._senses or {}).get(component.id, 1)

    def _speed(self, component: Component) -> Fraction | None:
        return self._signed(component, component.number("rotational_speed", "rpm"))

    def _torque(self, component: Component, speeds: Mapping[str, Fraction]) -> Fraction | None:
        """Return the torque of a load, from its power if it states no torque."""
        torque = self._signed(component, component.number("torque_around_u_axis", "N·m"))
        speed = speeds.get(self.body(component))
        if torque or not speed or component.type != "external_load":
            return torque
        power = component.number("power", "kW")
        return Fraction(power) * _NEWTON_METRES / speed if power else torque


def _axis(shaft: Component) -> tuple[float, ...]:
    """Return the direction of a shaft as a unit vector; nothing if it cannot be read."""
    stated = shaft.attributes.get("u_axis_vector", ([1, 0, 0], ""))[0]
    try:
        vector = [float(part) for part in stated] if isinstance(stated, list) else []
        return tuple(part / math.hypot(*vector) for part in vector)
    except (TypeError, ValueError, ArithmeticError):
        return ()


def _size(value: Fraction | None) -> float | None:
    return float(f"{abs(float(value)):.10g}") if value else None


def _in_case(component: Component, changed: Component | None) -> Component:
    """Return a component as a load case has it. The case's power replaces the component's own torque."""
    if changed is None:
        return component
    own = dict(component.attributes)
    if "power" in changed.attributes:
        own.pop("torque_around_u_axis", None)
    return replace(component, attributes=own | changed.attributes)
