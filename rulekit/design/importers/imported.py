"""What every importer gives: a design for each mesh, with what its file does not say."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace

from rulekit.design.mappings import design_from
from rulekit.design.model import Design
from rulekit.design.names import names_of
from rulekit.files.errors import InputError
from rulekit.library.vocabulary import Scalar, Vocabulary

_OF_THE_MESH = (
    "service", "prime_mover", "coupling", "P", "n_1", "life_hours", "nu_40", "m_n", "alpha_n", "beta",
    "lead_modification", "tip_relief",
)  # fmt: skip
_OF_A_GEAR = (
    "z", "b", "d_a", "dedendum", "root_radius", "grade", "Rz_flank", "Rz_root", "treatment", "HV", "core_HRC",
    "sigma_B", "duty",
)  # fmt: skip


@dataclass(frozen=True)
class ImportedMesh:
    design: Design
    not_stated: tuple[str, ...]  # keys that a rating needs or would assume
    notes: tuple[str, ...]  # how values were arrived at, and what was set aside
    gears: Mapping[str, str] = field(default_factory=dict)  # in a planetary stage, which gear each part is
    share: float = 1.0  # its power over the stage's


@dataclass(frozen=True)
class Imported:
    meshes: tuple[ImportedMesh, ...]
    skipped: tuple[str, ...] = ()
    stage: str = ""  # its name, where all the meshes are of one stage
    source: str = "model"  # what messages call the file
    skips_stages: bool = False

    def remarks(self, mesh: ImportedMesh) -> tuple[str, ...]:
        return (f"The {self.source} does not say: {', '.join(mesh.not_stated)}.", *mesh.notes)

    def design(self, mesh: ImportedMesh) -> Design:
        """Return a mesh's design with the remarks on its import as its warnings."""
        return replace(mesh.design, warnings=self.remarks(mesh), partly_rated=self.skips_stages)


@dataclass
class MeshValues:
    """The values of one mesh under the keys of a design file, as an importer finds them."""

    vocabulary: Vocabulary
    values: dict[str, Scalar] = field(default_factory=dict, kw_only=True)
    notes: list[str] = field(default_factory=list, kw_only=True)

    def put(self, key: str, value: Scalar | None) -> None:
        """Set a value. An impossible one is set aside, so that the rest of the mesh is still imported."""
        try:
            if value is not None:
                self.values |= names_of(self.vocabulary).field(key).values(value)
        except InputError as error:
            self.notes.append(f"Left out: {error.problem}. {error.fix}.")

    def numbers(self, *keys: str) -> list[float] | None:
        return [float(self.values[key]) for key in keys] if all(key in self.values for key in keys) else None

    def imported(self, name: str, file: str) -> ImportedMesh:
        design = design_from({"name": name[:200], **self.values}, self.vocabulary, file)
        parts = self.vocabulary.part_names
        wanted = [*_OF_THE_MESH, *(f"{part}.{key}" for part in parts for key in _OF_A_GEAR)]
        placing = [key for key in ("a", "pinion.x", "wheel.x") if key not in design.inputs]
        known = {
            key.replace(".HB", ".HV").replace(".HRC", ".HV") for key in design.inputs
        }  # any scale will do
        not_stated = [key for key in wanted if key not in known] + (placing if len(placing) > 1 else [])
        return ImportedMesh(design, tuple(not_stated), tuple(dict.fromkeys((*self.notes, *design.warnings))))
