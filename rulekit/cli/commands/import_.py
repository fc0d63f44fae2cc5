"""Write a design file for each cylindrical mesh of a REXS gearbox model.

Each file lists what the model does not say. Stages of other kinds are named and skipped.
"""

import json
import textwrap
from argparse import ArgumentParser, Namespace
from contextlib import ExitStack
from pathlib import Path

from rulekit.design.importers.rexs import ImportedMesh, import_rexs
from rulekit.design.saving import WRITTEN_SUFFIXES, design_content, refuse_overwriting
from rulekit.files.errors import InputError
from rulekit.files.text import open_binary
from rulekit.files.writing import whole_file
from rulekit.library.vocabulary import load_vocabulary
from rulekit.version import stamped


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("model", metavar="MODEL", type=Path, help="a .rexs, .rexsj or .rexsz file")
    parser.add_argument(
        "-o",
        "--output",
        metavar="PLACE",
        type=Path,
        default=Path(),
        help="a folder (this one if left out), or a .yaml or .xlsx name, numbered for several meshes",
    )
    parser.add_argument(
        "--load-case", metavar="N", type=int, help="counted from 1; if left out, the one with most torque"
    )
    parser.add_argument("--force", action="store_true", help="replace files that exist")
    parser.add_argument("--json", action="store_true", help="print JSON and nothing else")


def run(arguments: Namespace) -> int:
    model, vocabulary = arguments.model, load_vocabulary()
    with open_binary(model) as stream:
        imported = import_rexs(stream, str(model), vocabulary, arguments.load_case)
    if not imported.meshes:
        raise InputError(" ".join(["has no cylindrical mesh to import.", *imported.skipped]), file=model)
    meshes = dict(zip(_paths(model, arguments.output, len(imported.meshes)), imported.meshes, strict=True))
    contents = {
        path: design_content(mesh.design, path, vocabulary, [f"Imported from {model.name}.", *_remarks(mesh)])
        for path, mesh in meshes.items()
    }
    for path in () if arguments.force else contents:
        refuse_overwriting(path)
    with ExitStack() as files:  # all of them or none
        for path, content in contents.items():
            stream = files.enter_context(whole_file(path))
            stream.write(content)
            stream.flush()
    if arguments.json:
        designs = [
            {"file": str(path), "name": mesh.design.name, "not_stated": mesh.not_stated, "notes": mesh.notes}
            for path, mesh in meshes.items()
        ]
        print(
            json.dumps(
                stamped({"designs": designs, "skipped": imported.skipped}), indent=2, ensure_ascii=False
            )
        )
        return 0
    for path, mesh in meshes.items():
        print(f"{path}: {mesh.design.name}")
        for remark in _remarks(mesh):
            print(textwrap.fill(remark, 100, initial_indent="  - ", subsequent_indent="    "))
    for line in imported.skipped:
        print(line)
    return 0


def _paths(model: Path, output: Path, count: int) -> list[Path]:
    if output.is_dir() or not output.suffix[1:].isalpha():
        output = output / f"{model.stem}.yaml"
    elif output.suffix.lower() not in WRITTEN_SUFFIXES:
        raise InputError(
            "designs cannot be written as that", file=output, fix="Name a folder, or a .yaml or .xlsx file"
        )
    return [output] if count == 1 else [output.with_stem(f"{output.stem}-{n + 1}") for n in range(count)]


def _remarks(mesh: ImportedMesh) -> list[str]:
    return [f"The model does not say: {', '.join(mesh.not_stated)}.", *mesh.notes]
