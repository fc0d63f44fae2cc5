"""Gearboxes: shafts and meshes in operating modes, read as one design for each mesh in each mode."""

import re
from collections.abc import Mapping
from pathlib import Path
from typing import TYPE_CHECKING

from rulekit.design.loading import DesignLike, load_members
from rulekit.design.members import Assembly
from rulekit.design.model import Design
from rulekit.design.tables.load_cases import read_named_tables
from rulekit.files.bundled import COMPARISONS
from rulekit.files.yaml_file import YamlFile, read_yaml
from rulekit.library.vocabulary import Vocabulary, load_vocabulary

if TYPE_CHECKING:
    from rulekit.design.importers.gearbox.rexs_gearbox import WholeModel

GEARBOXES = COMPARISONS / "gearboxes"
REXS = re.compile(r"\.(rexs[jz]?|rexs\.(xml|json))$", re.I)


def load_meshes(design: DesignLike | Assembly, vocabulary: Vocabulary | None = None) -> list[Design]:
    """Return one design for a plain design file, and one for each mesh of a gearbox in each mode."""
    return load_assembly(design, vocabulary).separate_designs


def load_assembly(design: DesignLike | Assembly, vocabulary: Vocabulary | None = None) -> Assembly:
    """Return a gearbox or a plain design, from a file, an example or a mapping shaped like the file."""
    if isinstance(design, Design | Assembly):
        return Assembly.of(design)
    vocabulary = vocabulary or load_vocabulary()
    if not isinstance(design, Mapping) and REXS.search(str(design)):
        return _rexs_assembly(Path(design), vocabulary)
    document = document_of(design, vocabulary)
    return (document and assembly_in(document, vocabulary)) or load_members(design, vocabulary)


def is_gearbox(document: YamlFile, vocabulary: Vocabulary) -> bool:
    is_of_gears = {"P", "n_1", "z", "planets"} <= set(vocabulary.inputs)
    return is_of_gears and isinstance(document.data, dict) and bool({"stages", "shafts"} & set(document.data))


def assembly_in(document: YamlFile, vocabulary: Vocabulary) -> Assembly | None:
    """Return the gearbox that a file describes, or None if it has neither stages nor shafts."""
    if not is_gearbox(document, vocabulary):
        return None
    from rulekit.design.importers.gearbox.reader import read_gearbox  # slow to import

    return read_gearbox(document, vocabulary)


def bundled_gearboxes() -> list[str]:
    return sorted(path.stem for path in GEARBOXES.glob("*.yaml"))


def document_of(source: Mapping[str, object] | str | Path, vocabulary: Vocabulary) -> YamlFile | None:
    """Return a mapping, a YAML file or an example gearbox as a document; None for any other file."""
    if isinstance(source, Mapping):
        return YamlFile("", dict(source))
    path = Path(source)
    if not path.is_file() and str(source) in bundled_gearboxes():
        path = GEARBOXES / f"{source}.yaml"
    if not path.is_file() or path.suffix.lower() not in (".yaml", ".yml"):
        return None
    document = read_yaml(path)
    if is_gearbox(document, vocabulary):
        read_named_tables(document, path.parent, vocabulary)
    return document


def _rexs_assembly(path: Path, vocabulary: Vocabulary) -> Assembly:
    whole = _whole_model(path, vocabulary)
    return whole.assembly(vocabulary) if whole else load_members(path, vocabulary)


def imported_text(path: Path, vocabulary: Vocabulary) -> str:
    """Return a REXS model as a gearbox file; nothing for one mesh, or if a stage would be lost."""
    whole = _whole_model(path, vocabulary)
    return whole.text() if whole and not whole.left_out else ""


def _whole_model(path: Path, vocabulary: Vocabulary) -> "WholeModel | None":
    """Return a whole model, or None if the model is of one mesh or cannot load its one mesh."""
    from rulekit.design.importers.gearbox.rexs_gearbox import whole_model

    whole = whole_model(path, vocabulary)
    meshes = list(whole.data["meshes"].values())
    rated = sum("kind" not in mesh for mesh in meshes)
    is_alone = rated == 1 and (whole.obstacle or len(meshes) + len(whole.left_out) == 1)
    return None if is_alone or not rated else whole
