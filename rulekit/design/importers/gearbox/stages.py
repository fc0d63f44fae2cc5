"""Reads a file of stages in series as a train of shafts and meshes."""

from dataclasses import replace
from itertools import pairwise

from rulekit.design.importers.gearbox.kinematics import CASING
from rulekit.design.importers.gearbox.sections import Section, choice_of
from rulekit.design.importers.gearbox.train import (
    CYLINDRICAL,
    KIND,
    NO_SHAFT,
    TOOTH_FORM,
    WORKED_OUT,
    Mesh,
    Train,
    gear_inputs,
    mesh_inputs,
    planet_count,
    read_gear,
    shaft_inputs,
)
from rulekit.library.vocabulary import Vocabulary

MAX_STAGES = 12
INPUT, OUTPUT = "input", "output"
PLANETARY: tuple[str, ...] = ("sun", "planet", "ring")
WITH_IDLER = ("driver", "idler", "driven")
GEARS = (*PLANETARY, *WITH_IDLER)
_MEMBER = choice_of("sun, carrier or ring", ("sun", "carrier", "ring"))


def read_stages(top: Section, vocabulary: Vocabulary) -> Train:
    fix = "Give each a name, as in 'first:', with its keys indented below, from the input to the output"
    stages = top.named("stages", MAX_STAGES, fix)
    ends = [INPUT, *(f"{before.name} to {after.name}" for before, after in pairwise(stages)), OUTPUT]
    shafts, carriers, meshes = {INPUT: replace(top, data={})}, {}, []
    for stage, (start, end) in zip(stages, pairwise(ends), strict=True):
        places = _shafts_of(stage, start, end)
        meshes += _meshes(stage, places, vocabulary)
        shafts |= {places[gear]: replace(stage, data={}) for gear in ("planet", "idler") if gear in places}
        shafts[end] = replace(stage, data={})
        if "planet" in places:
            carriers[places["planet"]] = places["carrier"]
    return Train(top, shafts, tuple(meshes), carriers)


def _shafts_of(stage: Section, start: str, end: str) -> dict[str, str]:
    """Return the shaft of each gear of a stage, and of its carrier."""
    if not any(name in stage for name in (*PLANETARY, "planets", "input", "fixed")):
        idler = {"idler": f"idler of {stage.name}"} if "idler" in stage else {}
        return {"driver": start, **idler, "driven": end}
    driving, fixed = str(stage.required("input", _MEMBER)), str(stage.required("fixed", _MEMBER))
    if driving == fixed:
        raise stage.error("fixed", f"the {fixed} cannot be both the input and fixed", "Change one of the two")
    planets = f"planets of {stage.name}"
    return {"sun": end, "planet": planets, "ring": end, "carrier": end, driving: start, fixed: CASING}


def _meshes(stage: Section, places: dict[str, str], vocabulary: Vocabulary) -> list[Mesh]:
    names = tuple(name for name in places if name != "carrier")
    kind = str(stage.optional("kind", KIND) or CYLINDRICAL)
    _check_keys(stage, names, kind, vocabulary)
    gears = {name: read_gear(stage.child(name), places[name], kind, vocabulary) for name in names}
    planets = planet_count(stage, vocabulary) if names == PLANETARY else 0
    if planets and gears["ring"].teeth <= max(gears["sun"].teeth, gears["planet"].teeth):
        problem = "the ring needs more teeth than the sun and the planet"
        raise stage.child("ring").error("z", problem, "Check them")
    meshes = []
    for first, second in pairwise(names):
        levels = (stage, stage.child(f"{first}-{second}")) if len(names) > 2 else (stage,)
        label = f"{stage.name}, {first}–{second}" if len(names) > 2 else stage.name
        internal = second == "ring" or bool(levels[-1].optional("internal", vocabulary.inputs["internal"]))
        pair, carrier = (gears[first], gears[second]), places.get("carrier", CASING)
        meshes.append(Mesh(label, label, pair, levels, stage.name, kind, internal, carrier, planets))
    return meshes


def _check_keys(stage: Section, gears: tuple[str, ...], kind: str, vocabulary: Vocabulary) -> None:
    shafts, of_gear = shaft_inputs(vocabulary), gear_inputs(vocabulary)
    meshes = ["-".join(pair) for pair in pairwise(gears)] if len(gears) == 3 else []
    if meshes and kind != CYLINDRICAL:
        raise stage.error("kind", f"a {kind} stage has two gears", "Call them driver and driven")
    known = {*gears, *meshes, "kind", "given", *mesh_inputs(vocabulary, shafts=not meshes)}
    misplaced = {**dict.fromkeys(shafts, NO_SHAFT), **WORKED_OUT}
    if gears == PLANETARY:
        known |= {"a", "planets", "input", "fixed"}
        misplaced |= {"internal": "The ring's mesh is internal already. Remove it"}
        misplaced |= dict.fromkeys(WITH_IDLER, "A planetary stage has a sun, a planet and a ring")
    elif meshes:
        misplaced |= dict.fromkeys(("a", "internal"), f"State it for each mesh, under {' and '.join(meshes)}")
    else:
        known |= {"a", "internal"}
    stage.allow(known, {**dict.fromkeys(of_gear, "State it under each gear"), **misplaced})
    own = {
        "given",
        *mesh_inputs(vocabulary, shafts=False),
        *(() if gears == PLANETARY else ("a", "internal")),
    }
    for mesh in meshes:
        common = dict.fromkeys((*TOOTH_FORM, "gap", "a"), "State it for the stage")
        stage.child(mesh).allow(own - (set(common) - {"a"}), {**misplaced, **common})
    for gear in gears:
        stage.child(gear).allow(of_gear if gear in ("driver", "driven") else of_gear - shafts, misplaced)
