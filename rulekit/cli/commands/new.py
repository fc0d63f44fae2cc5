"""Start a design file, an Excel data sheet or an amendment.

A new design rates as it stands, and a new amendment loads as it stands: edit them from there.
"""

import os
from argparse import ArgumentParser, Namespace
from pathlib import Path

from rulekit.design.loading import load_design
from rulekit.design.saving import design_content, refuse_overwriting
from rulekit.design.starter import starter_design
from rulekit.files.errors import InputError
from rulekit.files.writing import write_whole
from rulekit.library.amendment.starter import starting_amendment
from rulekit.library.catalogue import load_rules
from rulekit.library.selection import select_rules
from rulekit.library.vocabulary import load_vocabulary

_KINDS = ("design", "amendment")


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("kind", nargs="?", metavar="design|amendment", help="a design if left out")
    parser.add_argument("file", nargs="?", metavar="FILE", help=".yaml, or for a design .xlsx, .csv or .json")
    parser.add_argument("-o", "--output", metavar="FILE", help="the same as FILE; printed if left out")
    parser.add_argument("--from", dest="source", metavar="DESIGN", help="start from this design or example")
    parser.add_argument(
        "--rules", metavar="A", help="the rule set to amend, or whose inputs a design is to have"
    )
    parser.add_argument(
        "--clause", metavar="NAME", action="append", default=[], help="a clause to amend; may be repeated"
    )
    parser.add_argument("--force", action="store_true", help="replace the file if it exists")


def run(arguments: Namespace) -> int:
    words = [word for word in (arguments.kind, arguments.file) if word]
    kind = words.pop(0) if words and words[0] in _KINDS else "design"
    files = [Path(name) for name in (*words, arguments.output) if name]
    if len(files) > 1:
        raise InputError(f"'{files[0]}' is not expected", fix="Write: rulekit new [design|amendment] [FILE]")
    path = files[0] if files else Path("my-draft.yaml")
    content = (_amendment if kind == "amendment" else _design)(arguments, path)
    if not files:
        print(content.decode(), end="")
        return 0
    if not arguments.force:
        refuse_overwriting(path)
    write_whole(path, content)
    print(path.resolve())
    return 0


def _design(arguments: Namespace, path: Path) -> bytes:
    if arguments.clause:
        raise InputError("--clause is for an amendment", fix="Write: rulekit new amendment --clause NAME")
    vocabulary = select_rules(arguments.rules)[0].vocabulary if arguments.rules else load_vocabulary()
    design = load_design(arguments.source, vocabulary) if arguments.source else starter_design(vocabulary)
    return design_content(design, path, vocabulary, design.warnings)


def _amendment(arguments: Namespace, path: Path) -> bytes:
    if arguments.source:
        raise InputError("--from is for a design", fix="Name the rule set to amend with --rules")
    if path.suffix.lower() not in (".yaml", ".yml"):
        raise InputError("an amendment is written as YAML", file=path, fix="End the name in .yaml")
    rules = arguments.rules or load_vocabulary().default_rules[0]
    amends = _path_from(path.parent, rules) if os.path.exists(rules) else ""
    return starting_amendment(load_rules(rules), arguments.clause, amends=amends, name=path.stem).encode()


def _path_from(folder: Path, target: str) -> str:
    try:
        return Path(os.path.relpath(target, folder)).as_posix()
    except ValueError:  # on Windows, no relative path leads to another drive
        return Path(target).resolve().as_posix()
