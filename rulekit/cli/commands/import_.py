"""Write a design file for each cylindrical mesh of a REXS model or a KISSsoft file or report.

Each file lists what its source does not say. Stages of other kinds are named and skipped. With --gearbox,
a REXS model is written whole, as one gearbox file.
"""

import textwrap
from argparse import ArgumentParser, Namespace
from contextlib import ExitStack
from dataclasses import replace
from functools import partial
from pathlib import Path

from rulekit.cli.json_output import print_json
from rulekit.design.model import Design
from rulekit.design.reading import read_imported
from rulekit.design.saving import WRITTEN_SUFFIXES, design_content, refuse_overwriting
from rulekit.files.errors import InputError
from rulekit.files.text import open_binary
from rulekit.files.writing import whole_file, write_whole
from rulekit.library.vocabulary import load_vocabulary


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument(
        "model",
        metavar="MODEL",
        type=Path,
        help="a .rexs, .rexsj, .rexsz, .Z12 or .Z14 file, or a KISSsoft report",
    )
    parser.add_argument(
        "-o",
        "--output",
        metavar="PLACE",
        type=Path,
        default=Path(),
        help="a folder (by default the current one), or a .yaml or .xlsx name, numbered for several meshes",
    )
    parser.add_argument(
        "--load-case",
        metavar="N",
        type=int,
        help="counted from 1; if left out, the case with the highest torque",
    )
    parser.add_argument(
        "--with-factors",
        action="store_true",
        help="take KISSsoft's load factors, safety factors and endurance limits as given values",
    )
    parser.add_argument(
        "--gearbox", action="store_true", help="write a REXS model whole, as one gearbox file with its modes"
    )
    parser.add_argument("--force", action="store_true", help="replace files that exist")
    parser.add_argument("--json", action="store_true", help="print JSON and nothing else")


def run(arguments: Namespace) -> int:
    model, vocabulary = arguments.model, load_vocabulary()
    imported = read_imported(partial(open_binary, model), str(model), vocabulary, arguments.load_case)
    if imported.stage and arguments.gearbox:
        raise InputError("--gearbox is for a REXS model", fix="Leave it out")
    if imported.stage and arguments.load_case is not None:
        raise InputError("--load-case is for a REXS model", fix="Leave it out")
    if arguments.with_factors and not imported.stage:
        raise InputError("--with-factors is for a KISSsoft file or report", fix="Leave it out")
    if not imported.meshes:
        raise InputError(" ".join(["has no cylindrical mesh to import.", *imported.skipped]), file=model)
    if arguments.gearbox:
        return _write_gearbox(arguments)
    meshes = dict(zip(_paths(model, arguments.output, len(imported.meshes)), imported.meshes, strict=True))
    contents = {
        path: design_content(
            _with_factors(mesh.design) if arguments.with_factors else mesh.design,
            path,
            vocabulary,
            [f"Imported from {model.name}.", *imported.remarks(mesh)],
        )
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
            {
                "file": str(path),
                "name": mesh.design.name,
                "not_stated": mesh.not_stated,
                "notes": mesh.notes,
                "offered": _offered(mesh.design),
            }
            for path, mesh in meshes.items()
        ]
        print_json({"designs": designs, "skipped": imported.skipped})
        return 0
    for path, mesh in meshes.items():
        print(f"{path}: {mesh.design.name}")
        for remark in imported.remarks(mesh):
            print(textwrap.fill(remark, 100, initial_indent="  - ", subsequent_indent="    "))
    for line in imported.skipped:
        print(line)
    return 0


def _write_gearbox(arguments: Namespace) -> int:
    from rulekit.design.importers.gearbox.rexs_gearbox import whole_model

    (path,) = _paths(arguments.model, arguments.output, 1)
    if path.suffix.lower() not in (".yaml", ".yml"):
        raise InputError("a gearbox cannot be written as that", file=path, fix="Name a .yaml file")
    whole = whole_model(arguments.model, load_vocabulary(), arguments.load_case)
    if not arguments.force:
        refuse_overwriting(path)
    write_whole(path, whole.text().encode())
    if arguments.json:
        print_json({"file": str(path), "notes": whole.notes})
    else:
        print(
            path,
            *(
                textwrap.fill(note, 100, initial_indent="  - ", subsequent_indent="    ")
                for note in whole.notes
            ),
            sep="\n",
        )
    return 0


def _paths(model: Path, output: Path, count: int) -> list[Path]:
    if output.is_dir() or not output.suffix[1:].isalpha():
        output = output / f"{model.stem}.yaml"
    elif output.suffix.lower() not in WRITTEN_SUFFIXES:
        raise InputError(
            "designs cannot be written as that", file=output, fix="Name a folder, or a .yaml or .xlsx file"
        )
    return [output] if count == 1 else [output.with_stem(f"{output.stem}-{n + 1}") for n in range(count)]


def _offered(design: Design) -> dict[str, float]:
    return design.reported.offered if design.reported else {}


def _with_factors(design: Design) -> Design:
    return replace(design, given=_offered(design))
