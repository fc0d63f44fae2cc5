"""The parts of a gearbox, whichever way its file describes them, and the checks that they fit together."""

import math
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field

from rulekit.design.importers.gearbox.kinematics import CASING, Link, mesh_link
from rulekit.design.importers.gearbox.sections import Section, choice_of
from rulekit.library.vocabulary import Quantity, Scalar, Vocabulary

CYLINDRICAL = "cylindrical"
KIND = choice_of("kind of gearing", (CYLINDRICAL, "bevel", "worm", "other"))
TOOTH_FORM = ("m_n", "alpha_n", "beta", "double_helical")  # the same in every mesh of one gear
WORKED_OUT = {
    "P": "The power is stated once, at the top of the file or in a mode, and carried through the stages",
    "spectrum": "State the spectrum once, at the top of the file",
    "n_1": "State the input speed as n_in at the top of the file",
    "pinion": "Call the gears of a stage driver and driven; the smaller is taken as the pinion",
    "wheel": "Call the gears of a stage driver and driven; the smaller is taken as the pinion",
}
NO_SHAFT = "This shaft does not carry the torque of one mesh. Remove the key, or rate the mesh as a design"


@dataclass(frozen=True, eq=False)
class Gear:
    section: Section
    shaft: str
    teeth: float

    @property
    def name(self) -> str:
        return self.section.name


@dataclass(frozen=True, eq=False)
class Mesh:
    name: str
    label: str  # what a sentence calls it
    gears: tuple[Gear, Gear]
    levels: tuple[Section, ...]  # its stage or its own section, and any section within that
    group: str  # meshes of a group share gears
    kind: str = CYLINDRICAL
    internal: bool = False
    carrier: str = CASING
    planets: int = 0

    @property
    def parts(self) -> dict[str, Gear]:
        """Its gears as the pinion and the wheel."""
        return dict(zip(("pinion", "wheel"), sorted(self.gears, key=lambda gear: gear.teeth), strict=True))

    def signed_teeth(self, gear: Gear) -> float:
        return -gear.teeth if self.internal and gear is self.parts["wheel"] else gear.teeth

    @property
    def link(self) -> Link:
        return mesh_link(((gear.shaft, self.signed_teeth(gear)) for gear in self.gears), self.carrier)


@dataclass(frozen=True)
class Train:
    top: Section
    shafts: Mapping[str, Section]  # without the casing
    meshes: tuple[Mesh, ...]
    carriers: Mapping[str, str] = field(default_factory=dict)  # of each planet's shaft
    clutches: Mapping[str, tuple[str, str]] = field(default_factory=dict)

    @property
    def in_series(self) -> bool:
        return "stages" in self.top.data

    def meshes_of(self, gear: Gear) -> list[Mesh]:
        return [mesh for mesh in self.meshes if gear in mesh.gears]

    def is_planet(self, gear: Gear) -> bool:
        return gear.shaft in self.carriers

    def stated(self, mesh: Mesh, name: str, quantity: Quantity) -> Scalar | None:
        """Return what the innermost level states for a mesh, or else the default."""
        home = next((level for level in reversed((self.top, *mesh.levels)) if name in level), None)
        return home.required(name, quantity) if home else quantity.default_value


def mesh_inputs(vocabulary: Vocabulary, *, shafts: bool) -> set[str]:
    """Return the inputs that any level may state for the meshes below it."""
    names = (name for name, quantity in vocabulary.inputs.items() if not quantity.each)
    allowed = (name for name in names if shafts or vocabulary.inputs[name].topic != "shafts")
    return {*allowed, "ice"} - {*WORKED_OUT, *ice_inputs(vocabulary), "planets", "internal", "a"}


def ice_inputs(vocabulary: Vocabulary) -> dict[str, str]:
    """Return the inputs of the ice loads, each with the advice on where to state it."""
    return {
        name: f"State it under ice, as {quantity.labels[0].removeprefix('ice.')}"
        for name, quantity in vocabulary.inputs.items()
        if quantity.labels and quantity.labels[0].startswith("ice.")
    }


def gear_inputs(vocabulary: Vocabulary) -> set[str]:
    return {name for name, quantity in vocabulary.inputs.items() if quantity.each}


def shaft_inputs(vocabulary: Vocabulary) -> set[str]:
    return {name for name, quantity in vocabulary.inputs.items() if quantity.topic == "shafts"}


def read_gear(section: Section, shaft: str, kind: str, vocabulary: Vocabulary) -> Gear:
    teeth = vocabulary.inputs["z"]
    if kind != CYLINDRICAL:  # a worm may have one start
        teeth = teeth.model_copy(update={"at_least": 1})
    return Gear(section, shaft, float(section.required("z", teeth)))


def planet_count(section: Section, vocabulary: Vocabulary) -> int:
    return int(section.required("planets", vocabulary.inputs["planets"].model_copy(update={"at_least": 1})))


def check_fit(train: Train, vocabulary: Vocabulary) -> None:
    """Refuse gears that cannot run together as the file has them."""
    for mesh in (mesh for mesh in train.meshes if mesh.kind == CYLINDRICAL):
        for gear in mesh.gears:
            first, *others = train.meshes_of(gear)
            if others:  # left out, it would be worked out twice, and differently
                gear.section.required("x", vocabulary.inputs["x"])
            for name in TOOTH_FORM if mesh is not first else ():
                if len({train.stated(own, name, vocabulary.inputs[name]) for own in (first, mesh)}) > 1:
                    problem = f"{name} differs in {first.label} and {mesh.label}, which share '{gear.name}'"
                    raise mesh.levels[-1].error(name, problem, f"State the same {name} for both")
            if train.is_planet(gear) and not mesh.internal:
                _check_clearance(train, mesh, gear, vocabulary)


def _check_clearance(train: Train, mesh: Mesh, planet: Gear, vocabulary: Vocabulary) -> None:
    inputs = vocabulary.inputs
    if all(map(train.is_planet, mesh.gears)):
        return
    distance = float(train.stated(mesh, "a", inputs["a"]) or mesh.levels[0].required("a", inputs["a"]))
    module, shift = train.stated(mesh, "m_n", inputs["m_n"]), planet.section.number("x", inputs["x"]) or 0
    # A helix only makes the planet larger.
    tip = planet.section.number("d_a", inputs["d_a"]) or float(module or 0) * (planet.teeth + 2 + 2 * shift)
    if mesh.planets > 1 and tip >= (pitch := 2 * distance * math.sin(math.pi / mesh.planets)):
        problem = f"{mesh.planets} planets of {tip:.0f} mm do not fit at {pitch:.0f} mm between their centres"
        raise train.shafts[planet.shaft].error("planets", problem, "Check the number of planets and a")


def spacing_warnings(train: Train, mesh: Mesh) -> Iterator[str]:
    """Yield a warning if the planets of a simple planetary stage cannot be spaced equally."""
    for planet in filter(train.is_planet, mesh.gears):
        own = train.meshes_of(planet)
        mates = [gear for other in own for gear in other.gears if not train.is_planet(gear)]
        is_simple = sorted(other.internal for other in own) == [False, True] and len(mates) == 2
        if is_simple and sum(gear.teeth for gear in mates) % mesh.planets:
            yield (
                f"The {mesh.planets} planets cannot be spaced equally, as the teeth of the sun and the ring"
                f" together do not divide by {mesh.planets}. They are rated as sharing the load equally."
            )
