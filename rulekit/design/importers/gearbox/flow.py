"""The speeds and torques of a gearbox in one mode, or the reason why they do not follow."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from fractions import Fraction
from functools import cached_property

from rulekit.design.importers.gearbox.kinematics import (
    CASING,
    Link,
    clutch_link,
    connected,
    speed_equations,
    torque_equations,
)
from rulekit.design.importers.gearbox.modes import ASTERN, Operation, Port
from rulekit.design.importers.gearbox.sections import quoted
from rulekit.design.importers.gearbox.train import Gear, Mesh, Train
from rulekit.files.errors import InputError

ROUNDING = 0.005  # a stated speed or power may be this far from the figure that follows from the others

Joint = Mesh | str  # a mesh, or the name of a clutch


@dataclass(frozen=True)
class Flow:
    """Speeds are in rpm and torques in kW for each rpm, so that their product is a power."""

    operation: Operation
    links: Mapping[Joint, Link]  # the meshes and the engaged clutches
    speeds: Mapping[str, Fraction]  # without the shafts that open clutches leave free
    loads: Mapping[Joint, Fraction]  # times a link's factor, it is the torque on that shaft
    outside: Mapping[str, Fraction]  # the torque on each input and output

    def power_into(self, shaft: str, joint: Joint) -> Fraction:
        factor = self.links.get(joint, {}).get(shaft, 0)
        return factor * self.loads.get(joint, Fraction()) * self.speeds.get(shaft, 0)

    def outside_power(self, shaft: str) -> Fraction:
        return self.outside.get(shaft, Fraction()) * self.speeds.get(shaft, 0)

    @property
    def power(self) -> Fraction:
        """The power of all the inputs together."""
        inputs = (port.shaft for port in self.operation.ports if port.is_input)
        return sum(map(self.outside_power, inputs), Fraction())

    @property
    def speed(self) -> Fraction:
        """The speed of the first input."""
        return abs(self.speeds[self.operation.ports[0].shaft])

    def torque_on(self, gear: Gear, mesh: Mesh) -> Fraction:
        """Return the torque of one mesh on a gear, with all its planets. The sign tells the loaded flank."""
        return Fraction(mesh.signed_teeth(gear)) * self.loads[mesh]

    def rolling_speed(self, gear: Gear, mesh: Mesh) -> Fraction:
        """Return the speed of a gear relative to the carrier of a mesh."""
        return abs(self.speeds.get(gear.shaft, Fraction()) - self.speeds.get(mesh.carrier, 0))

    def mesh_power(self, mesh: Mesh) -> Fraction:
        """Return the power of a mesh: that of one planet, at the speeds relative to the carrier."""
        gear = mesh.gears[0]
        return abs(self.torque_on(gear, mesh)) * self.rolling_speed(gear, mesh) / (mesh.planets or 1)

    def shaft_torque(self, shaft: str) -> Fraction:
        """Return the greatest torque that a shaft can carry, whatever the order of the parts on it."""
        by_part: dict[object, Fraction] = {None: self.outside.get(shaft, Fraction())}
        for joint, link in self.links.items():
            gears = [gear for gear in joint.gears if gear.shaft == shaft] if isinstance(joint, Mesh) else []
            # The meshes of one gear meet in its rim, and those of one carrier in the carrier.
            part = gears[0] if gears else "carrier" if isinstance(joint, Mesh) else (joint,)
            by_part[part] = by_part.get(part, Fraction()) + link.get(shaft, 0) * self.loads[joint]
        return sum((torque for torque in by_part.values() if torque > 0), Fraction())

    @cached_property
    def drives(self) -> list[set[str]]:
        """The sets of shafts that turn together, each independently of the other sets."""
        ports = ({port.shaft} for port in self.operation.ports)
        return connected([*(set(link) - {CASING} for link in self.links.values()), *ports])

    def upstream(self, mesh: Mesh) -> tuple[list[Port], list[Mesh]]:
        """Return the inputs whose power reaches a mesh, and the meshes that it passes on the way."""
        shafts, meshes = self._traced_back([mesh])
        inputs = [port for port in self.operation.ports if port.is_input]
        return [port for port in inputs if port.shaft in shafts] or inputs, meshes

    def meshes_driving(self, shaft: str) -> list[Mesh]:
        return self._traced_back([joint for joint in self.links if self.power_into(shaft, joint) > 0])[1]

    def _traced_back(self, joints: list[Joint]) -> tuple[set[str], list[Mesh]]:
        shafts: set[str] = set()
        for joint in joints:
            giving = {shaft for shaft in self.links[joint] if self.power_into(shaft, joint) < 0}
            shafts |= giving
            feeding = (other for other in self.links for shaft in giving if self.power_into(shaft, other) > 0)
            joints += [other for other in dict.fromkeys(feeding) if other not in joints]
        return shafts, [joint for joint in joints if isinstance(joint, Mesh)]

    def reversed_in(self, drive: set[str]) -> "Flow":
        """Return the flow with one set of shafts turning the other way, at the same powers."""

        def turned(values: Mapping[str, Fraction]) -> dict[str, Fraction]:
            return {shaft: -value if shaft in drive else value for shaft, value in values.items()}

        loads = {
            joint: -load if drive & set(self.links[joint]) else load for joint, load in self.loads.items()
        }
        return replace(self, speeds=turned(self.speeds), loads=loads, outside=turned(self.outside))


def solve(train: Train, operation: Operation, speed_factor: Fraction = Fraction(1)) -> Flow:
    """Return the flow in one mode. `speed_factor` raises all its speeds, at the same powers."""
    links: dict[Joint, Link] = {mesh: mesh.link for mesh in train.meshes}
    links |= {name: clutch_link(*train.clutches[name]) for name in operation.engaged}
    speeds = {shaft: speed * speed_factor for shaft, speed in _speeds(train, operation, links).items()}
    equations = torque_equations(list(links.values()), (port.shaft for port in operation.ports))
    for port in (port for port in operation.ports if port.power):
        stated = Fraction(port.power or 0) * (1 if port.is_input else -1)
        power = equations.state(port.shaft, stated / speeds[port.shaft]) * speeds[port.shaft]
        if abs(power / stated - 1) > ROUNDING:
            raise _unbalanced(operation, port, power / stated)
    outside = {port.shaft: equations.value(port.shaft) for port in operation.ports}
    if unknown := [shaft for shaft, torque in outside.items() if torque is None]:
        problem = f"nothing fixes how much power passes through {quoted(unknown)}"
        raise operation.section.own_error(operation.lead + problem, "State P for all of them but one")
    loads = {joint: equations.value(place) for place, joint in enumerate(links)}
    if shared := [joint for joint, load in loads.items() if load is None]:
        problem = (
            f"the torque can take more than one path, through {_named(shared)}."
            " The share of each path depends on its stiffness, and does not follow from the ratios"
        )
        fix = "Open a clutch, or rate each mesh as a design of its own, with its power and an agreed K_gamma"
        raise operation.section.own_error(operation.lead + problem, fix)
    flow = Flow(
        operation,
        links,
        speeds,
        {joint: load or Fraction() for joint, load in loads.items()},
        {shaft: torque or Fraction() for shaft, torque in outside.items()},
    )
    _check_directions(flow)
    return flow


def _speeds(train: Train, operation: Operation, links: Mapping[Joint, Link]) -> dict[str, Fraction]:
    equations = speed_equations(links.values())
    for port in (port for port in operation.ports if equations.value(port.shaft) == 0):
        raise _locked(operation, port, links)
    for port in (port for port in operation.ports if port.speed):
        stated = Fraction(port.speed or 0)
        speed = abs(equations.state(port.shaft, stated))
        if abs(speed / abs(stated) - 1) > ROUNDING:
            problem = (
                f"'{port.shaft}' is given {abs(float(stated)):g} rpm,"
                f" but the speeds stated before it and the ratios turn it at {float(speed):.5g} rpm"
            )
            raise port.section.error("n", operation.lead + problem, "Correct this speed, or leave it out")
    for port in (port for port in operation.ports if not equations.value(port.shaft)):
        if equations.value(port.shaft) == 0:
            problem = f"the stated speeds leave '{port.shaft}' standing still, so it passes no power"
            raise port.section.own_error(operation.lead + problem, "Check them, and their signs")
        fix = "State its speed as n, or engage the clutch that joins it"
        fix += ". A planetary stage needs one member held to the casing, or two speeds" * bool(train.carriers)
        raise port.section.own_error(f"{operation.lead}nothing fixes the speed of '{port.shaft}'", fix)
    found = {shaft: equations.value(shaft) for shaft in (*train.shafts, CASING)}
    return {shaft: speed for shaft, speed in found.items() if speed is not None}


def _locked(operation: Operation, port: Port, links: Mapping[Joint, Link]) -> InputError:
    def frees(joint: Joint) -> bool:
        others = (link for other, link in links.items() if other is not joint)
        return speed_equations(others).value(port.shaft) is None

    causes = [joint for joint in links if frees(joint)] or list(links)
    problem = f"'{port.shaft}' cannot turn, as it is locked by {_named(causes)}"
    fix = "Two paths must have the same ratio and direction. Open a clutch, or check the teeth"
    return operation.section.error("engaged", operation.lead + problem, fix)


def _unbalanced(operation: Operation, port: Port, part_of_stated: Fraction) -> InputError:
    if part_of_stated:
        problem = (
            f"the power does not balance: '{port.shaft}' is given {port.power:g} kW,"
            f" but the powers stated before it leave {float(part_of_stated) * (port.power or 0):.5g} kW"
        )
        fix = "Losses are not counted. Leave out this P, and it is worked out"
    else:
        verb = "takes" if port.is_input else "gives"
        problem = f"no power can pass through '{port.shaft}', as nothing {verb} it"
        fix = "Check the engaged clutches, and the inputs and outputs of the mode"
    return port.section.error("P", operation.lead + problem, fix)


def _check_directions(flow: Flow) -> None:
    operation = flow.operation
    for port in operation.ports:
        power = flow.outside_power(port.shaft) * (1 if port.is_input else -1)
        if power < 0:
            role, verb = ("input", "take") if port.is_input else ("output", "give")
            problem = f"the {role} '{port.shaft}' would have to {verb} {-float(power):.5g} kW"
            raise port.section.own_error(operation.lead + problem, "Check the powers of the other shafts")
    if not flow.power:
        problem = "no power passes from an input to an output"
        raise operation.section.own_error(operation.lead + problem, "State P, and check the engaged clutches")


def _named(joints: Sequence[Joint]) -> str:
    meshes = [joint.name for joint in joints if isinstance(joint, Mesh)]
    clutches = [joint for joint in joints if isinstance(joint, str)]
    kinds = (("clutch", clutches), ("mesh", meshes))
    return ", and ".join(
        f"the {kind}{'es' * (len(names) > 1)} {quoted(names)}" for kind, names in kinds if names
    )


def oriented(flows: Iterable[Flow], propeller: str) -> tuple[list[Flow], dict[str, bool]]:
    """Return the flows with one sense of rotation, and whether each shaft's usual speed is positive.

    The propeller shaft turns as each mode says. Shafts that are not joined to it turn as in other modes.
    """
    flows = list(flows)
    usual: dict[str, bool] = {}
    drives = [(place, drive) for place, flow in enumerate(flows) for drive in flow.drives]

    def order(item: tuple[int, set[str]]) -> tuple[bool, bool]:
        flow = flows[item[0]]
        return not (propeller in item[1] and flow.speeds.get(propeller)), flow.operation.direction == ASTERN

    for place, drive in sorted(drives, key=order):
        flow = flows[place]
        shafts = (*(port.shaft for port in flow.operation.ports), *flow.speeds)
        turning = [shaft for shaft in shafts if shaft in drive and flow.speeds.get(shaft)]
        is_astern = flow.operation.direction == ASTERN
        senses = [(shaft, usual[shaft]) for shaft in turning if shaft in usual]
        senses = [(propeller, not is_astern)] if propeller in turning else senses
        if senses and (flow.speeds[senses[0][0]] > 0) != senses[0][1]:
            flow = flows[place] = flow.reversed_in(drive)
        usual = {shaft: flow.speeds[shaft] > 0 for shaft in turning} | usual
    return flows, usual | {propeller: True}
