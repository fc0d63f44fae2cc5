"""Compare rule sets clause by clause, each against the first."""

import sys
from argparse import ArgumentParser, Namespace
from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import cache, partial
from importlib import import_module
from os.path import exists
from pathlib import Path

from rulekit.cli.options import add_output_options, add_reading_options, deliver, rule_sets_from
from rulekit.compare.background_process import shared_out
from rulekit.compare.decisions import Register, check_name
from rulekit.compare.side_by_side import RuleComparison
from rulekit.compare.witness_design import witness_design
from rulekit.design.loading import load_design
from rulekit.design.yaml_writer import design_yaml
from rulekit.evaluate.rating import rate_under
from rulekit.evaluate.scope import applying
from rulekit.files.errors import InputError
from rulekit.files.inputs import note_input
from rulekit.files.writing import write_whole
from rulekit.library.catalogue import bundled_ids, load_bundled, load_rules
from rulekit.library.ruleset import RuleSet
from rulekit.model.code_cache import is_cold
from rulekit.report.document import Document
from rulekit.report.views.comparison.appendices import APPENDICES, appendices_named
from rulekit.report.views.comparison.progress import terminal_progress
from rulekit.report.views.comparison.register import register_workbook
from rulekit.report.views.comparison.report import comparison_data, side_by_side
from rulekit.review.book.model import Book


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument(
        "rules",
        nargs="+",
        metavar="RULES",
        help="two or more: ids, or paths of amendments or rule-set folders",
    )
    parser.add_argument("--design", help="also rate this design file or example under each")
    parser.add_argument(
        "--only", metavar="NAME,NAME", action="append", help="only these quantities or checks, in full"
    )
    parser.add_argument(
        "--save-witness",
        metavar="FILE",
        type=Path,
        help="with --only, write a design file (.yaml) that shows the largest difference",
    )
    parser.add_argument("--brief", action="store_true", help="the findings only, without the clauses")
    parser.add_argument(
        "--appendix",
        metavar="NAME,NAME",
        action="append",
        default=[],
        help=f"add appendices: all, or any of {', '.join(APPENDICES)}",
    )
    parser.add_argument(
        "--decisions", metavar="FILE", type=Path, help="read this register of decisions (.xlsx), or start it"
    )
    parser.add_argument(
        "--save-decisions",
        metavar="FILE",
        type=Path,
        help="write the register again, with the present findings",
    )
    parser.add_argument(
        "--book",
        metavar="RULES=FILE",
        action="append",
        default=[],
        help="quote the clauses of this rule set from your copy of its book",
    )
    add_reading_options(parser)
    add_output_options(parser)


def run(arguments: Namespace) -> int:
    _prepare(arguments.rules)
    rule_sets = rule_sets_from(arguments)
    only = arguments.only and [name.strip() for names in arguments.only for name in names.split(",")]
    if arguments.save_witness and not (only and arguments.save_witness.suffix in (".yaml", ".yml")):
        raise InputError(
            "--save-witness needs a quantity and a .yaml file",
            fix="Add --only NAME, and name the file FILE.yaml",
        )
    appendices, (register, register_file) = appendices_named(arguments.appendix), _register(arguments)
    books = _books(arguments, rule_sets)
    design = load_design(arguments.design, rule_sets[0].vocabulary) if arguments.design else None
    rule_sets = applying(rule_sets, [design]) if design else rule_sets
    ratings = rate_under(design, rule_sets) if design else []
    with terminal_progress() as progress:
        compared = RuleComparison(rule_sets, only, progress, may_fork=True)
        brief = arguments.brief or not (arguments.output or only)  # a terminal shows no more
        make_document = cache(
            lambda: side_by_side(compared, ratings, brief=brief, appendices=appendices, register=register)
        )
        is_needed = arguments.output or not arguments.json  # and made while the progress bar is up
        data = make_document().data if is_needed else comparison_data(compared, ratings, register)
    if register is not None and register_file:
        write_whole(register_file, register_workbook(compared, register))
        note_input(register_file)
        print(f"The register of decisions: {register_file.resolve()}", file=sys.stderr)
    if arguments.save_witness:
        _save_witness(compared, arguments.save_witness)
    deliver(arguments, data, lambda: _with_wording(make_document(), compared, books))
    return 0


def _prepare(names: Sequence[str]) -> None:
    """With an empty cache, have other cores put the bundled rule sets in it while this one loads sympy."""
    if is_cold():
        jobs: list[Callable[[], None]] = [partial(_build, name) for name in names if name in bundled_ids()]
        shared_out([_load_sympy, *jobs], may_fork=True)


def _build(name: str) -> None:
    load_bundled(name)


def _load_sympy() -> None:
    import_module("rulekit.model.forms")


def _register(arguments: Namespace) -> tuple[Register | None, Path | None]:
    """Return the register of decisions, and the file to write it to. No register is ever replaced."""
    given, saved = arguments.decisions, arguments.save_decisions
    for path in filter(None, (given, saved)):
        check_name(path)
    is_read = given is not None and (exists(given) or saved is not None)
    register = Register.read(given) if is_read else Register() if given or saved else None
    path = saved if is_read or saved else given
    if path and (exists(path) or (arguments.output and arguments.output.resolve() == path.resolve())):
        raise InputError("would be replaced, and its decisions lost", file=path, fix="Name a new file")
    return register, path


def _books(arguments: Namespace, rule_sets: Sequence[RuleSet]) -> list[tuple[RuleSet, Book]]:
    """Return the rule sets that --book names, each with its book."""
    if not arguments.book:
        return []
    from rulekit.review.book.reading import read_book

    named = {rule_set.manifest.id: rule_set for rule_set in rule_sets}
    named |= {rule_set.name: rule_set for rule_set in rule_sets}
    files: dict[RuleSet, list[str]] = {}
    for rules, is_named, file in (option.partition("=") for option in arguments.book):
        if rules in arguments.rules and is_named:
            rules = load_rules(rules).name
        if rules not in named or not file:
            fix = f"Write --book RULES=FILE, where RULES is one of {', '.join(named)}"
            raise InputError(f"--book does not say of which rule set '{file or rules}' is the book", fix=fix)
        files.setdefault(named[rules], []).append(file)
    return [(rule_set, read_book(paths)) for rule_set, paths in files.items()]


def _with_wording(
    document: Document, compared: RuleComparison, books: list[tuple[RuleSet, Book]]
) -> Document:
    if not books:
        return document
    from rulekit.report.views.book.quoting import Quoter, wording_section

    names = compared.quantities if compared.only else None
    sections = [wording_section(Quoter(rules, book), names or rules.definitions) for rules, book in books]
    return replace(document, blocks=[*document.blocks, *sections])


def _save_witness(compared: RuleComparison, path: Path) -> None:
    found = [
        (comparison, difference)
        for comparison in compared.against_first
        for row in comparison.rows
        for difference in (*row.differences, *row.gaps)
    ]
    designs = (witness_design(*candidate, moving=moving) for moving in (True, False) for candidate in found)
    design = next(filter(None, designs), None)
    if design is None:
        problem = (
            "no design that can be built was found whose rating shows the difference"
            if found
            else "there is no difference to show"
        )
        raise InputError(problem, fix="Leave out --save-witness")
    write_whole(path, design_yaml(load_design(design, compared.vocabulary), compared.vocabulary).encode())
    print(f"A design that shows it: {path.resolve()}", file=sys.stderr)
