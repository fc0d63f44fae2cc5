"""Reads a gearbox file as an assembly: each mesh in each mode, the power flow, and what is not rated."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from fractions import Fraction
from itertools import permutations
from pathlib import Path

from rulekit.design.importers.gearbox.designs import ABOUT, MeshInMode, check_given
from rulekit.design.importers.gearbox.duties import Duties
from rulekit.design.importers.gearbox.flow import Flow, oriented, solve
from rulekit.design.importers.gearbox.modes import ASTERN, Operation, operation_keys, read_modes
from rulekit.design.importers.gearbox.power_flow import mode_of
from rulekit.design.importers.gearbox.sections import Section, quoted
from rulekit.design.importers.gearbox.service_loads import ice_path, spectrum_of
from rulekit.design.importers.gearbox.shafts import LOAD_KEYS, read_shafts
from rulekit.design.importers.gearbox.stages import read_stages
from rulekit.design.importers.gearbox.train import (
    CYLINDRICAL,
    WORKED_OUT,
    Train,
    check_fit,
    ice_inputs,
    mesh_inputs,
)
from rulekit.design.members import Assembly, Unrated
from rulekit.files.yaml_file import YamlFile
from rulekit.library.vocabulary import Vocabulary

_LAYOUT = ("shafts", "gears", "meshes", "clutches", "propeller")
_WHOLE_POWER = "The whole power passes through each stage: losses and power take-offs are not deducted."
_NO_LOSSES = "Losses are not deducted."
_PLANETS = "The planets share the load equally, apart from the load sharing factor of each rule set."
_CYCLES = "In each mode, a tooth flank is rated for the load cycles of all the modes that load that flank."
_ICE = (
    "The ice torque is shared among the meshes that drive the propeller, in the proportion of their powers."
)
_SPECTRUM = "In each row of the spectrum, the meshes share the power as they do at the stated load."
_FAMILY = "The file describes a family. Only the gears outside 'family' are rated here."


def read_gearbox(document: YamlFile, vocabulary: Vocabulary, speed: float | None = None) -> Assembly:
    """Return the gearbox of a file. With `speed`, all speeds are scaled so that its first input has that."""
    top = Section(document, (), document.data)
    try:
        return _assembly(top, vocabulary, speed)
    except OverflowError:
        raise top.own_error("a speed or a torque is too large to work out", "Check P and n") from None


def _assembly(top: Section, vocabulary: Vocabulary, speed: float | None) -> Assembly:
    _check_keys(top, vocabulary)
    train = read_stages(top, vocabulary) if "stages" in top.data else read_shafts(top, vocabulary)
    check_fit(train, vocabulary)
    operations = read_modes(train, vocabulary)
    check_given(train, [operation.section for operation in operations])
    flows = [solve(train, operation) for operation in operations]
    if speed is not None:
        factor = Fraction(speed) / _strongest(flows).speed
        flows = [solve(train, operation, factor) for operation in operations]
    propeller = _propeller(train, operations)
    flows, usual = oriented(flows, propeller)
    _check_unstated_directions(flows)
    duties, strongest = Duties(train, flows), _strongest(flows)
    spectrum = spectrum_of(top, len(flows), vocabulary)
    members = [
        member
        for mesh in train.meshes
        for flow in flows
        if mesh.kind == CYLINDRICAL and flow.mesh_power(mesh)
        for member in MeshInMode(duties, mesh, flow, vocabulary, propeller, spectrum).members(strongest.power)
    ]
    if not members:
        raise top.own_error("no spur or helical mesh carries power", "Bevel and worm gears are not rated")
    name, unrated = (
        str(top.data.get("name") or Path(top.document.file).stem or "Gearbox"),
        tuple(_unrated(train, flows)),
    )
    # A mesh may be rated away from its gearbox, as in a batch, and must then still show the gaps.
    gaps = tuple(map(str, unrated))
    designs = (
        replace(own, name=f"{name}: {own.name}", warnings=(*own.warnings, *gaps))
        for own in (member.design for member in members)
    )
    ratio = _ratio(strongest, propeller)
    return Assembly(
        name,
        tuple(replace(member, design=design) for member, design in zip(members, designs, strict=True)),
        tuple(_facts(strongest, ratio, len(flows))),
        tuple(_assumptions(duties, usual, propeller)),
        tuple(mode_of(train, flow, usual) for flow in flows),
        unrated,
        float(strongest.power),
        float(ratio),
    )


def _check_keys(top: Section, vocabulary: Vocabulary) -> None:
    in_series = "stages" in top.data
    own = "State it in its stage" if in_series else "State it under its mesh"
    misplaced = {
        name: "State it under each gear" if item.each else own for name, item in vocabulary.inputs.items()
    }
    misplaced |= dict.fromkeys(
        ("direction", "hours", "inputs", "outputs", "engaged"), "State it in each mode"
    )
    if in_series:
        one_way = "Describe the gearbox either by stages, or by shafts, gears and meshes"
        misplaced |= WORKED_OUT | dict.fromkeys((*_LAYOUT, "inputs", "outputs", "engaged"), one_way)
    else:
        misplaced |= LOAD_KEYS
    misplaced |= ice_inputs(vocabulary)
    known = {
        *ABOUT,
        "modes",
        "family",
        "spectrum",
        "given",
        *operation_keys(top),
        *mesh_inputs(vocabulary, shafts=False),
    }
    top.allow({*known, *(("stages",) if in_series else _LAYOUT)}, misplaced)


def _strongest(flows: Sequence[Flow]) -> Flow:
    """Return the mode of most power, an ahead mode before an astern mode."""
    return max(flows, key=lambda flow: (flow.power, flow.operation.direction != ASTERN))


def _propeller(train: Train, operations: Sequence[Operation]) -> str:
    """Return the shaft that a mode's direction speaks of; nothing if none is named and none is needed."""
    outputs = list({port.shaft: None for own in operations for port in own.ports if not port.is_input})
    if "propeller" in train.top:
        return train.top.references("propeller", outputs, "shaft under outputs", 1)[0]
    is_needed = _has_ice(train, operations) or any(operation.direction == ASTERN for operation in operations)
    if len(outputs) > 1 and is_needed:
        problem = f"the file does not say which of {quoted(outputs)} drives the propeller"
        raise train.top.own_error(problem, "Add 'propeller: NAME' at the top")
    return outputs[0] if len(outputs) == 1 else ""


def _check_unstated_directions(flows: Sequence[Flow]) -> None:
    """Refuse an astern train that is taken as ahead by default, as its gears would get too mild a duty."""
    ahead = [flow for flow in flows if flow.operation.direction != ASTERN]
    for first, second in permutations(ahead, 2):
        other, own = first.operation, second.operation
        if "direction" in own.section or set(own.engaged) == set(other.engaged):
            continue
        for shaft in (port.shaft for port in own.ports if port.is_input):
            is_input = any(port.is_input and port.shaft == shaft for port in other.ports)
            if is_input and first.speeds[shaft] * second.speeds[shaft] < 0:
                problem = (
                    f"the modes '{other.name}' and '{own.name}' are both taken as ahead,"
                    f" but '{shaft}' would have to turn backwards in one of them"
                )
                fix = "Add 'direction: astern' to the astern mode. If both are ahead, state that in both"
                raise own.section.own_error(problem, fix)


def _has_ice(train: Train, operations: Sequence[Operation]) -> bool:
    meshes = (level for mesh in train.meshes for level in mesh.levels)
    return any("ice" in level for level in (train.top, *meshes, *(own.section for own in operations)))


def _ratio(flow: Flow, propeller: str) -> Fraction:
    """Return the speed of the first input over that of the propeller shaft, or else of the main output."""
    outputs = (port.shaft for port in flow.operation.ports if not port.is_input)
    main = min(outputs, key=lambda shaft: (shaft != propeller, flow.outside_power(shaft)))
    return flow.speed / abs(flow.speeds[main])


def _facts(flow: Flow, ratio: Fraction, modes: int) -> Iterator[tuple[str, str]]:
    if modes > 1:
        yield "Operating modes", f"{modes}. The figures below are for mode '{flow.operation.name}'"
    yield "Power", f"{float(flow.power):.10g} kW"
    yield "Input speed", f"{float(flow.speed):.10g} rpm"
    yield "Output speed", f"{float(flow.speed / ratio):.5g} rpm"
    yield "Overall ratio", f"{float(ratio):.5g} : 1" if ratio >= 1 else f"1 : {float(1 / ratio):.5g}"


def _assumptions(duties: Duties, usual: Mapping[str, bool], propeller: str) -> Iterator[str]:
    train, flows = duties.train, duties.flows
    yield _WHOLE_POWER if train.in_series else _NO_LOSSES
    if train.carriers:
        yield _PLANETS
    if len(flows) > 1 and flows[0].operation.hours:
        yield _CYCLES
    yield from duties.reversals()
    for flow in flows:
        for port in flow.operation.ports:
            if port.is_input and (flow.speeds[port.shaft] > 0) != usual[port.shaft]:
                yield (
                    f"In mode '{flow.operation.name}', '{port.shaft}' turns backwards, so its prime mover"
                    " must be reversible. If it is not, check the direction and the clutches of that mode."
                )
    if _has_ice(train, [flow.operation for flow in flows]):
        spared = [
            mesh.name for mesh in train.meshes if not any(ice_path(mesh, flow, propeller) for flow in flows)
        ]
        yield _ICE + (f" No ice load is applied to {quoted(spared)}." if spared else "")
    if "spectrum" in train.top:
        yield _SPECTRUM
    if "family" in train.top:
        yield _FAMILY


def _unrated(train: Train, flows: Sequence[Flow]) -> Iterator[Unrated]:
    for mesh in train.meshes:
        if mesh.kind != CYLINDRICAL:
            yield Unrated(
                mesh.name, f"only spur and helical gears on parallel shafts are rated, not {mesh.kind} gears"
            )
        elif not any(flow.loads[mesh] for flow in flows):
            yield Unrated(mesh.name, "it carries no load in any mode")
        elif held := [
            flow.operation.name for flow in flows if flow.loads[mesh] and not flow.mesh_power(mesh)
        ]:
            when = f" in mode{'s' * (len(held) > 1)} {quoted(held)}" if any(held) else ""
            yield Unrated(
                mesh.name, f"it carries torque without rolling{when}, and static loads are not rated"
            )
