"""REXS, the gearbox exchange format: one design for each cylindrical mesh."""

from collections.abc import Iterator, Sequence
from pathlib import PurePath
from typing import BinaryIO

from rulekit.design.assembly import located
from rulekit.design.importers.gearbox.rexs_train import Load, Mesh, Train
from rulekit.design.importers.imported import Imported, ImportedMesh
from rulekit.design.importers.rexs_mesh import MeshReader
from rulekit.design.importers.rexs_model import NEWEST_VERSION, Model, read_model
from rulekit.design.typed import shown
from rulekit.files.errors import InputError
from rulekit.library.vocabulary import Vocabulary

MAX_LOAD_CASES = 10_000


def import_rexs(
    stream: BinaryIO, file: str, vocabulary: Vocabulary, load_case: int | None = None
) -> Imported:
    """Return a model's meshes. Without `load_case`, counted from 1, each takes its case of most torque."""
    model = read_model(stream, file)
    with located(file, None):
        train = Train(model)
        cases = load_cases(model, load_case)
        loads = {
            number: train.solve(model.load_cases[number - 1] if number else {}).loads for number in cases
        }
    meshes, skipped = [], []
    for index, mesh in enumerate(train.meshes):
        if mesh.stage.type != "cylindrical_stage":
            continue
        case = max(
            loads, key=lambda number: (loads[number][index].torque or 0, loads[number][index].speed or 0)
        )
        try:
            meshes.append(_imported(train, mesh, loads[case][index], case, len(cases), file, vocabulary))
        except InputError as error:
            skipped.append(f"The stage {mesh.stage} is skipped: {error.problem}. {error.fix}.")
    skipped += _other_stages(model, train.meshes)
    return Imported(tuple(meshes), tuple(skipped), skips_stages=bool(skipped))


def load_cases(model: Model, chosen: int | None) -> Sequence[int]:
    """Return the numbers of the load cases to read; 0 stands for a model that has none."""
    count = len(model.load_cases)
    if chosen is not None and not 1 <= chosen <= count:
        fix = f"Choose from 1 to {count}" if count else "It has no load spectrum"
        raise InputError(f"has no load case {chosen}", fix=fix)
    if chosen is None and count > MAX_LOAD_CASES:
        raise InputError(f"has more than the limit of {MAX_LOAD_CASES} load cases", fix="Name the one to use")
    return [chosen] if chosen else range(1, count + 1) or [0]


def _other_stages(model: Model, meshes: Sequence[Mesh]) -> Iterator[str]:
    with_gears = {stage for mesh in meshes for stage in mesh.stages}
    for stage in model.components.values():
        if stage.type == "cylindrical_stage" and stage not in with_gears:
            yield f"The stage {stage} is skipped: the model does not name its two gears."
        elif stage.type.endswith("_stage") and stage.type not in ("cylindrical_stage", "planetary_stage"):
            kind = shown(stage.type).replace("_", " ")
            yield f"The {kind} {stage} is skipped: only cylindrical meshes are rated."


def _imported(
    train: Train, mesh: Mesh, load: Load, case: int, cases: int, file: str, vocabulary: Vocabulary
) -> ImportedMesh:
    reader = MeshReader(vocabulary, train, mesh)
    reader.read()
    for part, gear in zip(vocabulary.part_names, mesh.gears, strict=True):
        if (count := sum(gear in other.gears for other in train.meshes)) > 1 and gear is not mesh.planet:
            reader.notes.append(
                f"The {part} has {count} meshes. Set its duty and meshes, or import with --gearbox to have"
                " them worked out."
            )
    if load.speed:
        reader.put("n_1", load.speed)
    if load.power:
        reader.put("P", float(f"{load.power:.7g}"))
        source = f"load case {case}" if case else "the model's speed and load"
        chosen = f", the one of {cases} with most torque on this mesh" if cases > 1 else ""
        reader.notes.append(
            f"P and n_1 follow from {source}{chosen}, without losses. "
            "Check that this is the greatest continuous rating."
        )
    else:
        reader.notes.append(f"P could not be worked out: {load.obstacle}.")
    if mesh.planets:
        reader.notes.append(
            f"P is for one of {mesh.planets} planets, not for the whole stage. "
            "P and n_1 are relative to the carrier."
        )
    if train.model.is_newer:
        reader.notes.append(
            f"The model is REXS {shown(train.model.version)}, and is read as {NEWEST_VERSION}. "
            "An attribute that has been renamed since is not read."
        )
    return reader.imported(mesh.stage.name or f"{PurePath(file).stem}, stage {mesh.stage.id}", file)
