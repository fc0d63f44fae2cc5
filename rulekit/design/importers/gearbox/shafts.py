"""Reads a file that lists its shafts, gears, meshes and clutches."""

from collections.abc import Mapping
from dataclasses import replace

from rulekit.design.importers.gearbox.kinematics import CASING, connected
from rulekit.design.importers.gearbox.sections import Section
from rulekit.design.importers.gearbox.train import (
    CYLINDRICAL,
    KIND,
    NO_SHAFT,
    WORKED_OUT,
    Gear,
    Mesh,
    Train,
    gear_inputs,
    ice_inputs,
    mesh_inputs,
    planet_count,
    read_gear,
    shaft_inputs,
)
from rulekit.library.vocabulary import Vocabulary

MAX_PARTS = 60
DRIVE = ("prime_mover", "coupling")
LOAD_KEYS = dict.fromkeys(("P", "n", "n_1", "n_in"), "State P and n for each shaft under inputs and outputs")


def read_shafts(top: Section, vocabulary: Vocabulary) -> Train:
    shafts = {shaft.name: shaft for shaft in _named(top, "shafts")}
    if CASING in shafts:
        raise shafts[CASING].own_error(
            "the casing is not a shaft to be listed", "Remove it; it is always there"
        )
    for shaft in shafts.values():
        shaft.allow({*DRIVE, "carrier", "planets"}, _misplaced(vocabulary))
    carriers = _carriers(shafts)
    sections = {gear.name: gear for gear in _named(top, "gears")}
    pairs = {mesh.name: mesh.references("gears", sections, "gear", 2) for mesh in _named(top, "meshes")}
    gears: dict[str, Gear] = {}
    meshes = []
    for section in _named(top, "meshes"):
        kind = str(section.optional("kind", KIND) or CYLINDRICAL)
        for name in pairs[section.name]:
            gears[name] = gears.get(name) or _gear(sections[name], shafts, kind, vocabulary)
        first, second = (gears[name] for name in pairs[section.name])
        group = next(min(group) for group in connected(pairs.values()) if first.name in group)
        mesh = Mesh(section.name, f"mesh '{section.name}'", (first, second), (section,), group, kind)
        meshes.append(_placed(mesh, shafts, carriers, vocabulary))
    for name in (name for name in sections if name not in gears):
        raise sections[name].own_error(
            f"the gear '{name}' is in no mesh", "Name it under meshes, or remove it"
        )
    train = Train(top, shafts, tuple(meshes), carriers, _clutches(top, shafts, carriers))
    _check_meshes(train)
    return train


def _named(top: Section, name: str) -> list[Section]:
    return top.named(name, MAX_PARTS, "Give each a name and a colon, on a line of its own")


def _misplaced(vocabulary: Vocabulary) -> dict[str, str]:
    homes = {
        name: "State it under each gear" if quantity.each else "State it under its mesh"
        for name, quantity in vocabulary.inputs.items()
    }
    return (
        homes
        | LOAD_KEYS
        | {"spectrum": WORKED_OUT["spectrum"]}
        | ice_inputs(vocabulary)
        | {"planets": "State it under the shaft of the planet, with its carrier"}
    )


def _carriers(shafts: Mapping[str, Section]) -> dict[str, str]:
    planets = [name for name, shaft in shafts.items() if "carrier" in shaft or "planets" in shaft]
    central = [CASING, *(name for name in shafts if name not in planets)]
    return {name: shafts[name].references("carrier", central, "central shaft", 1)[0] for name in planets}


def _gear(section: Section, shafts: Mapping[str, Section], kind: str, vocabulary: Vocabulary) -> Gear:
    misplaced = _misplaced(vocabulary) | {"meshes": "It follows from the meshes of each mode. Remove it"}
    section.allow({"shaft", *gear_inputs(vocabulary)} - {"meshes"}, misplaced)
    (shaft,) = section.references("shaft", [*shafts, CASING], "shaft", 1)
    return read_gear(section, shaft, kind, vocabulary)


def _placed(
    mesh: Mesh, shafts: Mapping[str, Section], carriers: Mapping[str, str], vocabulary: Vocabulary
) -> Mesh:
    """Return a mesh with its carrier and planets, and whether it is internal."""
    (section,), (first, second) = mesh.levels, mesh.gears
    own = {"gears", "kind", "a", "internal", "given", *mesh_inputs(vocabulary, shafts=True)}
    section.allow(own, _misplaced(vocabulary))
    if first.shaft == second.shaft:
        problem = f"'{first.name}' and '{second.name}' are on one shaft, so they cannot mesh"
        raise section.error("gears", problem, "Check the shaft of each")
    mesh = replace(mesh, internal=bool(section.optional("internal", vocabulary.inputs["internal"])))
    planets = [gear.shaft for gear in mesh.gears if gear.shaft in carriers]
    sets = {(carriers[shaft], planet_count(shafts[shaft], vocabulary)) for shaft in planets}
    if not sets:
        return mesh
    if len(sets) > 1:
        problem = "planets that mesh must have the same carrier, and be the same in number"
        raise section.error("gears", problem, "Check their shafts")
    for home in (section, first.section, second.section):
        home.allow(set(home.data) - shaft_inputs(vocabulary), dict.fromkeys(home.data, NO_SHAFT))
    ((carrier, count),) = sets
    return replace(mesh, carrier=carrier, planets=count)


def _clutches(
    top: Section, shafts: Mapping[str, Section], carriers: Mapping[str, str]
) -> dict[str, tuple[str, str]]:
    central = [*(name for name in shafts if name not in carriers), CASING]
    clutches = {}
    for clutch in _named(top, "clutches") if "clutches" in top else ():
        clutch.allow({"shafts"}, {})
        first, second = clutch.references("shafts", central, "shaft", 2)
        clutches[clutch.name] = (first, second)
    return clutches


def _check_meshes(train: Train) -> None:
    for mesh in train.meshes:
        for gear in mesh.gears:
            first = train.meshes_of(gear)[0]
            if (first.kind, first.signed_teeth(gear)) != (mesh.kind, mesh.signed_teeth(gear)):
                problem = f"'{gear.name}' is not the same kind of gear in {first.label} and {mesh.label}"
                raise mesh.levels[0].own_error(problem, "Check kind and internal under both")
