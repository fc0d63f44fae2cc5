"""The geometry, materials and finish of one REXS mesh, under the keys of a design file."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

from rulekit.design.importers.gearbox.rexs_train import Mesh, Train, helix, is_ring, teeth
from rulekit.design.importers.imported import MeshValues
from rulekit.design.importers.materials import put_core_hardness, put_material
from rulekit.design.importers.rexs_model import Component
from rulekit.design.names import names_of
from rulekit.files.errors import InputError
from rulekit.formula.reference import Reference
from rulekit.library.vocabulary import Scalar

_OF_GEAR_OR_FLANKS = {
    "b": "face_width",
    "x": "addendum_modification_coefficient",
    "d_a": "tip_diameter",
    "s_pr": "remaining_protuberance",
    "s_R": "gear_body_rim_thickness",
    "b_s": "gear_body_web_thickness",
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
_CORE_SCALES = {"HRC": "rockwell", "HV": "vickers", "HB": "brinell"}
_MODIFICATIONS: dict[str, tuple[str, Scalar]] = {
    "tip_relief": ("tip_relief", True),
    "end_relief_datum_face": ("lead_modification", "end_relief"),
    "end_relief_non_datum_face": ("lead_modification", "end_relief"),
    "helix_crowning": ("lead_modification", "crowning"),
}


@dataclass
class MeshReader(MeshValues):
    train: Train
    mesh: Mesh

    def take(self, key: str, attribute: str, owners: Sequence[Component]) -> None:
        """Set a value from whichever of `owners` state it, if they agree."""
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
        return [component for owner in owners for component in self.train.model.referenced(owner)]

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
            if any(
                component.type == kind and _has_amount(component) for component in self.referenced(owners)
            ):
                self.put(key, value)
        if mesh.other_helix:
            self.join_helices(mesh.other_helix)

    def read_lubricant(self) -> None:
        components = self.train.model.components.values()
        casings = [component for component in components if component.type == "gear_casing"]
        for candidates in (self.referenced([self.mesh.stage]), self.referenced(casings), components):
            if lubricants := [component for component in candidates if component.type == "lubricant"]:
                self.take("nu_40", "viscosity_at_40_degree_celsius", lubricants)
                return

    def read_gear(self, part: str, gear: Component) -> None:
        self.put(f"{part}.z", teeth(gear) or None)
        for name, attribute in _OF_GEAR_OR_FLANKS.items():
            self.take(f"{part}.{name}", attribute, self.with_flanks(gear))
        meshes = sum(gear in mesh.gears for mesh in self.train.meshes)
        if gear is self.mesh.planet and meshes > 1:
            self.put(f"{part}.duty", "idler")
        if self.mesh.planet not in (None, gear):
            self.put(f"{part}.meshes", self.mesh.planets)

    def read_tool(self, part: str, gear: Component) -> None:
        def addendum(tool: Component) -> float | None:
            return self.in_modules(
                tool, "addendum_coefficient_reference_profile", "addendum_reference_profile"
            )

        tools = [tool for tool in self.referenced(self.with_flanks(gear)) if tool.type.endswith("_tool")]
        deepest = max(tools, key=lambda tool: addendum(tool) or 0, default=None)
        if deepest is None:
            return
        self.put(f"{part}.dedendum", addendum(deepest) or None)
        radius = self.in_modules(deepest, "tip_radius_factor", "tip_radius")
        if deepest.type == "rack_shaped_tool":
            self.put(f"{part}.root_radius", radius)
        elif is_ring(gear) and deepest.type == "cutter_wheel_tool" and teeth(deepest):
            self.put(f"{part}.root_radius", radius)
            self.put(f"{part}.cutter_teeth", teeth(deepest))
            self.take(f"{part}.cutter_x", "addendum_modification_coefficient", [deepest])
        else:
            self.notes.append(f"The {part} is not cut by a rack-shaped tool. Give its fillet_radius.")

    def in_modules(self, tool: Component, as_factor: str, as_length: str) -> float | None:
        """Return a size of a tool's profile, which the model may give in modules or in millimetres."""
        factor, length, module = tool.number(as_factor), tool.number(as_length, "mm"), self.numbers("m_n")
        return round(length / module[0], 6) if factor is None and length is not None and module else factor

    def read_material(self, part: str, gear: Component) -> None:
        for material in [other for other in self.referenced([gear]) if other.type == "material"][:1]:
            for name, attribute in _OF_MATERIAL.items():
                self.take(f"{part}.{name}", attribute, [material])
            kinds = (material.word(f"heat_treated_material_type_iso_6336_{year}") for year in (2019, 2006))
            designation = str(material.attributes.get("material_designation", (material.name,))[0])
            put_material(self, part, designation[:200], next(filter(None, kinds), "")[:200])
            for scale, name in _CORE_SCALES.items():
                put_core_hardness(self, part, material.number(f"core_hardness_{name}", scale), scale)

    def check_ring_shift(self) -> None:
        """Settle the sign of a ring's shift by the centre distance, as programs differ on it."""
        if not self.values.get("internal") or not self.values.get("wheel.x"):
            return
        known = self.numbers("a", "m_n", "alpha_n", "beta", "pinion.z", "wheel.z", "pinion.x", "wheel.x")
        total = _shift_sum(known[0], known[1], known[2], known[3], known[4] - known[5]) if known else None
        if known is None or total is None:
            self.notes.append(
                "The ring's x is read with the sign of ISO 21771 (positive thickens the tooth). Check it."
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
