"""The geometry, materials and finish of one REXS mesh, under the keys of a design file."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, field

from rulekit.design.importers.rexs_model import Component
from rulekit.design.importers.rexs_train import Mesh, Train, helix, is_ring, teeth
from rulekit.design.names import names_of
from rulekit.design.typed import shown
from rulekit.files.errors import InputError
from rulekit.formula.reference import Reference
from rulekit.library.vocabulary import Scalar, Vocabulary

_OF_GEAR_OR_FLANKS = {
    "b": "face_width",
    "x": "addendum_modification_coefficient",
    "d_a": "tip_diameter",
    "s_pr": "remaining_protuberance",
    "grade": "tolerance_class_according_to_iso_1328_2013",
    "Rz_flank": "averaged_peak_to_valley_height_flank",
    "Rz_root": "averaged_peak_to_valley_height_root",
    "Ra_flank": "arithmetic_average_roughness_flank",
    "Ra_root": "arithmetic_average_roughness_root",
}
_OF_MATERIAL = {
    "HV": "surface_hardness_vickers",
    "HB": "surface_hardness_brinell",
    "HRC": "surface_hardness_rockwell",
    "sigma_B": "tensile_strength",
    "R_e": "yield_strength",
    "E": "elastic_modulus",
    "poisson": "poisson_ratio",
}
_TREATMENTS = {
    "case_hardened_wrought_steel": "carburised",
    "flame_or_induction_hardened_steel": "induction_hardened",
    "nitrided_steel": "nitrided",
    "nitrided_through_hardened_steel": "nitrided_alloy",
    "nitrocaburized_wrought_steel": "soft_nitrided",  # so spelt in REXS
    "normalized_wrought_low_carbon_steel": "normalised",
}
_MODIFICATIONS: dict[str, tuple[str, Scalar]] = {
    "tip_relief": ("tip_relief", True),
    "end_relief_datum_face": ("lead_modification", "end_relief"),
    "end_relief_non_datum_face": ("lead_modification", "end_relief"),
    "helix_crowning": ("lead_modification", "crowning"),
}


@dataclass
class MeshReader:
    train: Train
    mesh: Mesh
    vocabulary: Vocabulary
    values: dict[str, Scalar] = field(default_factory=dict)
    notes: list[str] = field(default_factory=list)

    def put(self, key: str, value: Scalar | None) -> None:
        """An impossible value is set aside, so that the rest of the mesh is still imported."""
        try:
            if value is not None:
                self.values |= names_of(self.vocabulary).field(key).values(value)
        except InputError as error:
            self.notes.append(f"Left out: {error.problem}. {error.fix}.")

    def take(self, key: str, attribute: str, owners: Sequence[Component]) -> None:
        """From whichever of `owners` state it, if they agree."""
        unit = names_of(self.vocabulary).quantities[Reference.of(key).name].unit
        numbers = sorted(
            {number for owner in owners if (number := owner.number(attribute, unit)) is not None}
        )
        if len(numbers) > 1 and not math.isclose(numbers[0], numbers[-1], rel_tol=1e-6):
            self.notes.append(f"Left out: the model gives {key} as {numbers[0]:g} and as {numbers[-1]:g}.")
        elif numbers:
            self.put(key, abs(numbers[0]) if Reference.of(key).name in ("a", "d_a") else numbers[0])

    def with_flanks(self, gear: Component) -> list[Component]:
        flanks = self.train.model.related("flank", "gear", "left", "right")
        return [gear, *(flank for owner, *both in flanks if owner is gear for flank in both)]

    def referenced(self, owners: Sequence[Component]) -> list[Component]:
        return [one for owner in owners for one in self.train.model.referenced(owner)]

    def read(self) -> None:
        mesh = self.mesh
        owners = [*self.with_flanks(mesh.pinion), *self.with_flanks(mesh.wheel)]
        self.take("m_n", "normal_module", mesh.gears)
        self.take("alpha_n", "normal_pressure_angle", owners)
        self.take("a", "center_distance", [mesh.stage])
        angles = {round(abs(angle), 8) for gear in mesh.gears if (angle := helix(gear)) is not None}
        if angles and max(angles) - min(angles) > 1e-3:
            raise InputError("its gears have different helix angles", fix="Only parallel shafts are rated")
        self.put("beta", max(angles, default=None))
        self.put("internal", is_ring(mesh.wheel) or None)
        self.put("planets", mesh.planets or None)
        self.read_lubricant()
        for part, gear in zip(self.vocabulary.part_names, mesh.gears, strict=True):
            self.read_gear(part, gear)
            self.read_tool(part, gear)
            self.read_material(part, gear)
        self.check_ring_shift()
        for part, gear in zip(self.vocabulary.part_names, mesh.gears, strict=True):
            self.check_tip(part, gear)
        for kind, (key, value) in _MODIFICATIONS.items():
            if any(one.type == kind and _has_amount(one) for one in self.referenced(owners)):
                self.put(key, value)
        if mesh.other_helix:
            self.join_helices(mesh.other_helix)

    def read_lubricant(self) -> None:
        components = self.train.model.components.values()
        casings = [one for one in components if one.type == "gear_casing"]
        for candidates in (self.referenced([self.mesh.stage]), self.referenced(casings), components):
            if lubricants := [one for one in candidates if one.type == "lubricant"]:
                self.take("nu_40", "viscosity_at_40_degree_celsius", lubricants)
                return

    def read_gear(self, part: str, gear: Component) -> None:
        self.put(f"{part}.z", teeth(gear) or None)
        for name, attribute in _OF_GEAR_OR_FLANKS.items():
            self.take(f"{part}.{name}", attribute, self.with_flanks(gear))
        meshes = sum(gear in mesh.gears for mesh in self.train.meshes)
        if gear is self.mesh.planet and meshes > 1:
            self.put(f"{part}.duty", "idler")
        elif meshes > 1:
            self.notes.append(f"The {part} has {meshes} meshes. If it is an idler, set its duty to idler.")
        if self.mesh.planet not in (None, gear):
            self.put(f"{part}.meshes", self.mesh.planets)

    def read_tool(self, part: str, gear: Component) -> None:
        addendum = "addendum_coefficient_reference_profile"
        tools = [one for one in self.referenced(self.with_flanks(gear)) if one.number(addendum)]
        if not tools:
            return
        deepest = max(tools, key=lambda tool: tool.number(addendum) or 0)
        self.take(f"{part}.dedendum", addendum, [deepest])
        if deepest.type == "rack_shaped_tool":
            self.take(f"{part}.root_radius", "tip_radius_factor", [deepest])
        else:
            self.notes.append(f"The {part} is not cut by a rack-shaped tool. Give its fillet_radius.")

    def read_material(self, part: str, gear: Component) -> None:
        for material in [one for one in self.referenced([gear]) if one.type == "material"][:1]:
            for name, attribute in _OF_MATERIAL.items():
                self.take(f"{part}.{name}", attribute, [material])
            kind = material.word("heat_treated_material_type_iso_6336_2006")
            self.put(f"{part}.treatment", _TREATMENTS.get(kind))
            core = material.number("core_hardness_vickers", "HV")
            facts = [
                shown(material.attributes.get("material_designation", (material.name,))[0]),
                shown(kind).replace("_", " "),
                f"core hardness {core:g} HV" if core else "",
            ]
            if any(facts):
                self.notes.append(f"The {part}'s material: {', '.join(filter(None, facts))}.")

    def numbers(self, *keys: str) -> list[float] | None:
        return [float(self.values[key]) for key in keys] if all(key in self.values for key in keys) else None

    def check_ring_shift(self) -> None:
        """Programs differ on the sign of a ring's shift, so the centre distance settles it where it can."""
        if not self.values.get("internal") or not self.values.get("wheel.x"):
            return
        known = self.numbers("a", "m_n", "alpha_n", "beta", "pinion.z", "wheel.z", "pinion.x", "wheel.x")
        total = _shift_sum(known[0], known[1], known[2], known[3], known[4] - known[5]) if known else None
        if known is None or total is None:
            self.notes.append(
                "The ring's x is taken to have ISO's sign (positive thickens the tooth). Check it."
            )
        elif abs(known[6] - known[7] - total) < min(0.1, abs(known[6] + known[7] - total) / 4):
            self.put("wheel.x", -known[7])
            self.notes.append(
                "The sign of the ring's x is reversed, as only then does it fit the centre distance."
            )

    def check_tip(self, part: str, gear: Component) -> None:
        if known := self.numbers(f"{part}.d_a", f"{part}.z", "m_n", "beta"):
            tip, count, module, beta = known
            if abs(tip - count * module / math.cos(math.radians(beta))) > 10 * module:
                del self.values[f"{part}.d_a"]
                self.notes.append(f"Left out: the tip diameter of {gear}, {tip:g} mm, is far from its teeth.")

    def join_helices(self, other: Mesh) -> None:
        self.put("double_helical", True)
        self.notes.append(
            f"The stages {self.mesh.stage} and {other.stage} are taken as one double helical mesh."
        )
        for part, gear in zip(self.vocabulary.part_names, other.gears, strict=True):
            if (own := self.numbers(f"{part}.b")) and (width := gear.number("face_width", "mm")):
                self.put(f"{part}.b", own[0] + width)
        middles = [gear.number("u_coordinate_on_shaft", "mm") for gear in (self.mesh.pinion, other.pinion)]
        if (both := self.numbers("pinion.b")) and middles[0] is not None and middles[1] is not None:
            self.put("gap", round(abs(middles[0] - middles[1]) - both[0] / 2, 6))


def _has_amount(modification: Component) -> bool:
    sizes = (name for name in modification.attributes if "amount" in name or "depth" in name)
    return any(modification.number(name, "mm") for name in sizes)


def _shift_sum(distance: float, module: float, alpha_n: float, beta: float, teeth_sum: float) -> float | None:
    alpha_n, beta = math.radians(alpha_n), math.radians(beta)
    alpha_t = math.atan(math.tan(alpha_n) / math.cos(beta))
    cosine = abs(teeth_sum) * module * math.cos(alpha_t) / (2 * math.cos(beta) * distance)
    if cosine >= 1 or not alpha_n:
        return None
    working = math.acos(cosine)
    return teeth_sum * (math.tan(working) - working - math.tan(alpha_t) + alpha_t) / (2 * math.tan(alpha_n))
