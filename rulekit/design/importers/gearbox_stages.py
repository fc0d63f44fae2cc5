"""Reads and checks one stage of a gearbox file."""

import math
from collections.abc import Mapping
from dataclasses import dataclass
from itertools import pairwise

from rulekit.design.importers.gearbox_kinematics import SHAFTS, Motion, parallel_motion, planetary_motion
from rulekit.design.importers.gearbox_sections import Section
from rulekit.library.vocabulary import Quantity, Vocabulary

PLANETARY = ("sun", "planet", "ring")
WITH_IDLER = ("driver", "idler", "driven")
GEARS = (*PLANETARY, *WITH_IDLER)
WORKED_OUT = {
    "P": "The power is stated once, at the top of the file, and carried through the stages",
    "n_1": "State the input speed as n_in at the top of the file",
    "pinion": "Call the gears of a stage driver and driven; the smaller is taken as the pinion",
    "wheel": "Call the gears of a stage driver and driven; the smaller is taken as the pinion",
}
_SHAFT = Quantity.model_construct(title="sun, carrier or ring", kind="choice", choices=SHAFTS)
_NO_SHAFT = "This shaft does not carry the torque of one mesh. Remove the key, or rate the mesh as a design"


@dataclass(frozen=True)
class Stage:
    section: Section
    teeth: Mapping[str, float]  # in the order in which the gears mesh
    planets: int
    motion: Motion
    warnings: tuple[str, ...] = ()

    @property
    def name(self) -> str:
        return self.section.path[-1]

    @property
    def pairs(self) -> list[tuple[str, str]]:
        return list(pairwise(self.teeth))

    def parts(self, pair: tuple[str, str]) -> dict[str, str]:
        """Return the gears of a mesh as its pinion and its wheel."""
        return dict(zip(("pinion", "wheel"), sorted(pair, key=self.teeth.__getitem__), strict=True))


def mesh_inputs(vocabulary: Vocabulary, *, shafts: bool) -> set[str]:
    """Those that any level may state for the meshes below it."""
    names = (name for name, quantity in vocabulary.inputs.items() if not quantity.each)
    allowed = (name for name in names if shafts or vocabulary.inputs[name].topic != "shafts")
    return set(allowed) - {*WORKED_OUT, "planets", "internal", "a"}


def read_stage(section: Section, speed: float, vocabulary: Vocabulary) -> Stage:
    is_planetary = any(name in section for name in (*PLANETARY, "planets", "input", "fixed"))
    gears = PLANETARY if is_planetary else WITH_IDLER if "idler" in section else ("driver", "driven")
    _check_keys(section, gears, vocabulary)
    teeth = {gear: float(section.child(gear).required("z", vocabulary.inputs["z"])) for gear in gears}
    if len(gears) == 3:
        # Left out, it would be worked out twice, and differently, by the two meshes.
        section.child(gears[1]).required("x", vocabulary.inputs["x"])
    if not is_planetary:
        return Stage(section, teeth, 0, parallel_motion(teeth, speed))
    planets = int(
        section.required("planets", vocabulary.inputs["planets"].model_copy(update={"at_least": 1}))
    )
    driving, fixed = str(section.required("input", _SHAFT)), str(section.required("fixed", _SHAFT))
    if driving == fixed:
        raise section.error(
            "fixed", f"the {fixed} cannot be both the input and fixed", "Change one of the two"
        )
    if teeth["ring"] <= max(teeth["sun"], teeth["planet"]):
        raise section.child("ring").error(
            "z", "the ring needs more teeth than the sun and the planet", "Check them"
        )
    _check_clearance(section, planets, vocabulary)
    warnings = []
    if (teeth["sun"] + teeth["ring"]) % planets:
        warnings.append(
            f"The {planets} planets cannot be spaced equally, as the teeth of the sun and the ring together"
            f" do not divide by {planets}. They are rated as sharing the load equally."
        )
    return Stage(
        section, teeth, planets, planetary_motion(teeth, speed, planets, driving, fixed), tuple(warnings)
    )


def _check_keys(section: Section, gears: tuple[str, ...], vocabulary: Vocabulary) -> None:
    shafts = {name for name, quantity in vocabulary.inputs.items() if quantity.topic == "shafts"}
    of_gear = {name for name, quantity in vocabulary.inputs.items() if quantity.each}
    meshes = ["-".join(pair) for pair in pairwise(gears)] if len(gears) == 3 else []
    known = {*gears, *meshes, "given", *mesh_inputs(vocabulary, shafts=not meshes)}
    misplaced = {**dict.fromkeys(shafts, _NO_SHAFT), **WORKED_OUT}
    if gears == PLANETARY:
        known |= {"a", "planets", "input", "fixed"}
        misplaced |= {"internal": "The ring's mesh is internal already. Remove it"}
        misplaced |= dict.fromkeys(WITH_IDLER, "A planetary stage has a sun, a planet and a ring")
    elif meshes:
        misplaced |= dict.fromkeys(("a", "internal"), f"State it for each mesh, under {' and '.join(meshes)}")
    else:
        known |= {"a", "internal"}
    section.allow(known, {**dict.fromkeys(of_gear, "State it under each gear"), **misplaced})
    own = {
        "given",
        *mesh_inputs(vocabulary, shafts=False),
        *(() if gears == PLANETARY else ("a", "internal")),
    }
    for mesh in meshes:
        # A gear has one module and one helix, whichever mesh it is in.
        common = dict.fromkeys(
            ("m_n", "alpha_n", "beta", "double_helical", "gap", "a"), "State it for the stage"
        )
        section.child(mesh).allow(own - (set(common) - {"a"}), {**misplaced, **common})
    for gear in gears:
        own_section = section.child(gear)
        own_section.allow(of_gear - shafts if gear not in ("driver", "driven") else of_gear, misplaced)
        if gear in ("planet", "idler") and own_section.data.get("duty", "idler") != "idler":
            raise own_section.error(
                "duty", f"the teeth of the {gear} bend both ways in every turn", "Remove duty"
            )


def _check_clearance(section: Section, planets: int, vocabulary: Vocabulary) -> None:
    distance = float(section.required("a", vocabulary.inputs["a"]))
    planet = section.child("planet")
    if "d_a" in planet:
        tip = float(planet.required("d_a", vocabulary.inputs["d_a"]))
    elif "m_n" in section:  # a helix only makes it larger
        teeth, shift = (float(planet.required(name, vocabulary.inputs[name])) for name in ("z", "x"))
        tip = float(section.required("m_n", vocabulary.inputs["m_n"])) * (teeth + 2 + 2 * shift)
    else:
        return
    if planets > 1 and tip >= (pitch := 2 * distance * math.sin(math.pi / planets)):
        problem = f"{planets} planets of {tip:.0f} mm do not fit at {pitch:.0f} mm between their centres"
        raise section.error("planets", problem, "Check the number of planets and a")
