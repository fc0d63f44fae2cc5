"""A KISSsoft gear pair or planetary stage, from a file or a report, as a design for each mesh."""

import math
import re
from dataclasses import dataclass, field, replace

from rulekit.design.importers.imported import Imported, ImportedMesh, MeshValues
from rulekit.design.importers.materials import put_core_hardness, put_material
from rulekit.design.model import Reported
from rulekit.files.errors import InputError
from rulekit.formula.reference import Reference
from rulekit.library.vocabulary import Scalar, Vocabulary

# What KISSsoft takes as input or works out by ISO 6336, where a society's rules have their own values.
_OFFERED = (
    "K_A", "K_gamma", "K_v", "K_Hbeta", "K_Fbeta", "K_Halpha", "K_Falpha", "S_H", "S_F", "sigma_Hlim",
    "sigma_Flim",
)  # fmt: skip
_PLANETARY = ("sun", "planet", "ring")
_IDLER_FACTOR = 0.7


@dataclass
class Gear:
    """One gear with KISSsoft's signs, in millimetres."""

    teeth: float  # negative for a ring
    inputs: dict[str, float] = field(default_factory=dict)  # by our names
    root_diameter: float | None = None
    rim_diameter: float | None = None  # inside a gear, and outside a ring
    designation: str = ""
    treatment: str = ""  # in words
    core: tuple[float, str] | None = None  # hardness and scale
    alternating: float | None = None  # the factor Y_M
    has_protuberance: bool = False


@dataclass
class Stage:
    name: str
    gears: list[Gear]  # gear 1 and gear 2; or sun, planet and ring
    source: str  # "file" or "report"
    inputs: dict[str, Scalar] = field(default_factory=dict)  # of all the meshes
    power: float | None = None  # kW, of the whole stage
    torque: float | None = None  # N·m, of gear 1
    speed: float | None = None  # rpm, of gear 1 relative to any carrier
    planets: int = 0
    # For each mesh, by name; a gear's under "0." or "1.", for the first or second gear of that mesh.
    results: list[dict[str, float]] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)


def imported_stage(stage: Stage, file: str, vocabulary: Vocabulary) -> Imported:
    counts = [gear.teeth for gear in stage.gears]
    is_planetary = len(counts) == len(_PLANETARY)
    if min(counts[:-1]) <= 0 or not counts[-1] or (is_planetary and (counts[-1] > 0 or stage.planets < 1)):
        teeth = ", ".join(f"{count:g}" for count in counts)
        raise InputError(
            f"is not a gear pair or a planetary stage: its gears have {teeth} teeth",
            file=file,
            fix="Save each pair of gears in KISSsoft as a .Z12 file",
        )
    meshes = tuple(_mesh(stage, first, file, vocabulary) for first in range(len(counts) - 1))
    return Imported(meshes, stage=stage.name, source=f"KISSsoft {stage.source}")


def _mesh(stage: Stage, first: int, file: str, vocabulary: Vocabulary) -> ImportedMesh:
    """Return the mesh of the gear at `first` with the next."""
    order = sorted((first, first + 1), key=lambda at: (stage.gears[at].teeth < 0, stage.gears[at].teeth))
    places = dict(zip(vocabulary.part_names, order, strict=True))
    mesh = MeshValues(vocabulary)
    for key, value in stage.inputs.items():
        mesh.put(key, abs(value) if key in ("a", "beta") and isinstance(value, float) else value)
    mesh.put("internal", stage.gears[order[1]].teeth < 0 or None)
    _put_load(mesh, stage, stage.gears[order[0]])
    for part, at in places.items():
        _put_gear(mesh, part, stage.gears[at], _PLANETARY[at] if stage.planets else "", stage.planets)
    if order[0] > order[1] and not stage.planets:
        mesh.notes.append("Gear 2 is the smaller gear, and is taken as the pinion.")
    if mesh.values.get("double_helical"):
        mesh.notes.append("The face width is KISSsoft's less the gap between the helices. Check both.")
    reported = _reported(stage.results[first], {str(at - first): part for part, at in places.items()})
    if offered := ", ".join(f"{name} = {value:.4g}" for name, value in reported.offered.items()):
        mesh.notes.append(
            f"KISSsoft's factors are not used unless they are listed under 'given': {offered}. "
            "'rulekit import --with-factors' puts them there."
        )
    mesh.notes += stage.notes
    gears = {part: _PLANETARY[at] for part, at in places.items()} if stage.planets else {}
    name = f"{stage.name}: {gears['pinion']} (pinion) and {gears['wheel']} (wheel)" if gears else stage.name
    imported = mesh.imported(name, file)
    power = mesh.numbers("P")
    share = power[0] / stage.power if power and stage.power and stage.planets else 1.0
    design = replace(imported.design, reported=reported if reported.values else None)
    return replace(imported, design=design, gears=gears, share=share)


def _put_load(mesh: MeshValues, stage: Stage, pinion: Gear) -> None:
    speed, power = abs(stage.speed or 0), abs(stage.power or 0)
    if speed:
        mesh.put("n_1", float(f"{speed * stage.gears[0].teeth / pinion.teeth:.10g}"))
    if stage.planets or not power:
        power = abs(stage.torque or 0) * speed * math.pi / 30_000 / (stage.planets or 1)
    if power:
        mesh.put("P", float(f"{power:.7g}"))
    else:
        mesh.notes.append(f"P could not be worked out: the {stage.source} lacks the torque or the speed.")
    if stage.planets:
        mesh.put("planets", float(stage.planets))
        mesh.notes.append(
            f"P is for one of {stage.planets} planets, not for the whole stage. "
            "P and n_1 are relative to the carrier."
        )


def _put_gear(mesh: MeshValues, part: str, gear: Gear, role: str, planets: int) -> None:
    mesh.put(f"{part}.z", abs(gear.teeth))
    gap = float(mesh.values.get("gap", 0))
    for name, value in gear.inputs.items():
        mesh.put(f"{part}.{name}", abs(value) if name == "d_a" else value - gap if name == "b" else value)
    if gear.rim_diameter and gear.root_diameter:
        thickness = (abs(gear.root_diameter) - abs(gear.rim_diameter)) / 2
        mesh.put(f"{part}.s_R", round(thickness if gear.teeth > 0 else -thickness, 4))
        mesh.put(f"{part}.bore", abs(gear.rim_diameter) if gear.teeth > 0 else None)
    put_material(mesh, part, gear.designation, gear.treatment)
    if gear.core:
        put_core_hardness(mesh, part, *gear.core)
    if role and role != "planet":
        mesh.put(f"{part}.meshes", float(planets))
    if role == "planet":
        mesh.put(f"{part}.duty", "idler")
    elif gear.alternating and gear.alternating < 1:
        duty = "idler" if gear.alternating <= _IDLER_FACTOR else "reversing"
        mesh.put(f"{part}.duty", duty)
        mesh.notes.append(f"The {part}'s duty is taken as {duty}, as Y_M is {gear.alternating:g}. Check it.")
    elif gear.alternating:
        mesh.put(f"{part}.duty", "one_way")
    if gear.has_protuberance:
        mesh.notes.append(f"The {part}'s tool has a protuberance, which is not read. Give {part}.s_pr.")


def _reported(results: dict[str, float], parts: dict[str, str]) -> Reported:
    values = {re.sub(r"^\d", lambda found: parts[found[0]], name): value for name, value in results.items()}
    factors = (
        key for name in _OFFERED for key in values if Reference.of(key).name == name and values[key] > 0
    )
    return Reported("KISSsoft", values, tuple(factors))
