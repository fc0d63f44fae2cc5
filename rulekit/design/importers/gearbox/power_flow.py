"""The flow of a mode as reports show it: the load of each shaft, and the power from shaft to shaft."""

from collections.abc import Iterator, Mapping

from rulekit.design.importers.gearbox.flow import Flow
from rulekit.design.importers.gearbox.kinematics import CASING, NEWTON_METRES
from rulekit.design.importers.gearbox.train import CYLINDRICAL, Train
from rulekit.design.members import Mode, PowerPath, ShaftLoad


def mode_of(train: Train, flow: Flow, usual: Mapping[str, bool]) -> Mode:
    """Return a mode for reports. `usual` tells whether each shaft's speed is positive as it usually turns."""
    operation = flow.operation
    roles = {port.shaft: "input" if port.is_input else "output" for port in operation.ports}
    planets = {
        gear.shaft: mesh.planets for mesh in train.meshes for gear in mesh.gears if train.is_planet(gear)
    }
    shafts = (
        ShaftLoad(
            name,
            float(flow.speeds[name]) * (1 if usual.get(name, True) else -1) + 0.0
            if name in flow.speeds
            else None,
            float(flow.shaft_torque(name)) * NEWTON_METRES / planets.get(name, 1),
            roles.get(name, ""),
            abs(float(flow.outside_power(name))),
        )
        for name in train.shafts
    )
    paths = tuple(_paths(train, flow))
    return Mode(operation.name, operation.direction, operation.hours, float(flow.power), tuple(shafts), paths)


def _paths(train: Train, flow: Flow) -> Iterator[PowerPath]:
    for mesh in train.meshes:
        first, second = (gear.shaft for gear in mesh.gears)
        kind = "mesh" if mesh.kind == CYLINDRICAL else mesh.kind
        # A planet passes power between its mate and its carrier, so the mate's shaft shows the mesh's part.
        if second in train.carriers:
            yield PowerPath(mesh.name, kind, first, second, -float(flow.power_into(first, mesh)) + 0.0)
        else:
            yield PowerPath(mesh.name, kind, first, second, float(flow.power_into(second, mesh)))
    for planet, carrier in train.carriers.items():
        own = (
            mesh for mesh in train.meshes if planet == _carried(train, *(gear.shaft for gear in mesh.gears))
        )
        power = float(sum(flow.power_into(carrier, mesh) for mesh in own))
        yield from [PowerPath("carrier", "carrier", planet, carrier, power)] if carrier != CASING else []
    for name, (first, second) in train.clutches.items():
        kind = "clutch" if name in flow.links else "open clutch"
        yield PowerPath(name, kind, first, second, float(flow.power_into(second, name)))


def _carried(train: Train, first: str, second: str) -> str:
    """Return the planet through which a mesh is shown to drive the carrier."""
    return second if second in train.carriers else first
