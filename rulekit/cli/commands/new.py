"""Start a design file, an Excel data sheet, an amendment or a rule set.

The new file is complete and can be used at once. Edit it to suit.
"""

import os
from argparse import ArgumentParser, Namespace
from pathlib import Path

from rulekit.design.loading import load_design
from rulekit.design.saving import design_content, refuse_overwriting
from rulekit.design.starter import starter_design
from rulekit.files.errors import InputError
from rulekit.files.writing import write_whole
from rulekit.library.amendment.adoption import starting_ruleset
from rulekit.library.amendment.starter import slug_of, starting_amendment
from rulekit.library.catalogue import ALL, bundled_ids, load_rules
from rulekit.library.manifest import MANIFEST
from rulekit.library.selection import select_rules
from rulekit.library.vocabulary import load_vocabulary

_KINDS = ("design", "amendment", "ruleset")
_EXAMPLES_ONLY = "Every value is an example. Replace or delete each one before you use a result."


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("kind", nargs="?", metavar="design|amendment|ruleset", help="a design if left out")
    parser.add_argument(
        "file",
        nargs="?",
        metavar="FILE",
        help=".yaml; for a design also .xlsx, .csv or .json; for a rule set, a folder",
    )
    parser.add_argument("-o", "--output", metavar="FILE", help="the same as FILE; printed if left out")
    parser.add_argument("--from", dest="source", metavar="DESIGN", help="start from this design or example")
    parser.add_argument(
        "--rules",
        metavar="A",
        help="the rule set to amend or adopt, or those whose inputs a design is to have",
    )
    parser.add_argument(
        "--clause", metavar="NAME", action="append", default=[], help="a clause to amend; may be repeated"
    )
    parser.add_argument(
        "--book",
        metavar="FILE",
        nargs="+",
        default=[],
        help="start a rule set from the formulas of this book",
    )
    parser.add_argument("--force", action="store_true", help="replace the file if it exists")


def run(arguments: Namespace) -> int:
    words = [word for word in (arguments.kind, arguments.file) if word]
    kind = words.pop(0) if words and words[0] in _KINDS else "design"
    files = [Path(name) for name in (*words, arguments.output) if name]
    if len(files) > 1:
        raise InputError(
            f"'{files[0]}' is not expected", fix="Write: rulekit new [design|amendment|ruleset] [FILE]"
        )
    path = files[0] if files else Path("my-draft.yaml")
    if kind == "ruleset":
        path = files[0] if files else Path("my-rules")
        path = path if path.name == MANIFEST else path / MANIFEST
    if arguments.book:
        return _from_book(arguments, path, kind == "ruleset" and bool(files))
    content = {"design": _design, "amendment": _amendment, "ruleset": _ruleset}[kind](arguments, path)
    if not files:
        print(content.decode(), end="")
        return 0
    if not arguments.force:
        refuse_overwriting(path)
    if kind == "ruleset":
        path.parent.mkdir(exist_ok=True)
    write_whole(path, content)
    print(path.resolve())
    return 0


def _design(arguments: Namespace, path: Path) -> bytes:
    if arguments.clause:
        raise InputError("--clause is for an amendment", fix="Write: rulekit new amendment --clause NAME")
    vocabulary = select_rules(arguments.rules)[0].vocabulary if arguments.rules else load_vocabulary()
    if not arguments.source:
        return design_content(starter_design(vocabulary), path, vocabulary, [_EXAMPLES_ONLY])
    design = load_design(arguments.source, vocabulary)
    return design_content(design, path, vocabulary, design.warnings)


def _amendment(arguments: Namespace, path: Path) -> bytes:
    if arguments.source:
        raise InputError("--from is for a design", fix="Name the rule set to amend with --rules")
    if path.suffix.lower() not in (".yaml", ".yml"):
        raise InputError("an amendment is written as YAML", file=path, fix="End the name in .yaml")
    rules = arguments.rules or load_vocabulary().default_rules[0]
    amends = _path_from(path.parent, rules) if os.path.exists(rules) else ""
    return starting_amendment(load_rules(rules), arguments.clause, amends=amends, name=path.stem).encode()


def _ruleset(arguments: Namespace, path: Path) -> bytes:
    if arguments.source or arguments.clause:
        raise InputError(
            "--from and --clause are not for a rule set", fix="Name the rule set to adopt with --rules"
        )
    if path.parent.suffix.lower() in (".yaml", ".yml"):
        raise InputError(
            "a rule set is a folder", file=path.parent, fix="Name one, as in: rulekit new ruleset my-rules"
        )
    rules = arguments.rules or load_vocabulary().default_rules[0]
    base = load_rules(rules)
    adopts = _path_from(path.parent, rules) if os.path.exists(rules) else base.ref
    return starting_ruleset(base, _id_for(path), adopts).encode()


def _from_book(arguments: Namespace, path: Path, has_folder: bool) -> int:
    from rulekit.review.book.first_draft import write_first_rule_set
    from rulekit.review.book.reading import read_book

    if not has_folder or arguments.source or arguments.clause or arguments.rules:
        problem = "--book needs a folder for the rule set, and no other starting point"
        raise InputError(problem, fix="Write: rulekit new ruleset FOLDER --book FILE")
    book = read_book(arguments.book)
    draft = write_first_rule_set(book, path.parent, _id_for(path), replacing=arguments.force)
    print(draft.folder.resolve())
    print(
        f"Formulas read: {draft.formulas}. Symbols to map: {len(draft.unmapped)}.",
        f"Skipped: {len(draft.skipped)}.",
    )
    print(f"Nothing has been checked. The top of {MANIFEST} says how to finish the rule set.")
    return 0


def _id_for(path: Path) -> str:
    name = slug_of(path.parent.resolve().name) or "my-rules"
    return f"my-{name}" if name in (ALL, *bundled_ids()) else name


def _path_from(folder: Path, target: str) -> str:
    try:
        return Path(os.path.relpath(target, folder)).as_posix()
    except ValueError:  # on Windows, no relative path leads to another drive
        return Path(target).resolve().as_posix()
