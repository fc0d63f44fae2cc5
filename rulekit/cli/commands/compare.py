"""Compare rule sets clause by clause, each against the first."""

import sys
from argparse import ArgumentParser, Namespace
from functools import cache
from pathlib import Path

from rulekit.cli.options import add_output_options, add_reading_options, deliver, rule_sets_from
from rulekit.compare.side_by_side import RuleComparison
from rulekit.compare.witness_design import witness_design
from rulekit.design.loading import load_design
from rulekit.design.yaml_writer import design_yaml
from rulekit.evaluate.rating import rate_under
from rulekit.evaluate.scope import applying
from rulekit.files.errors import InputError
from rulekit.files.writing import write_whole
from rulekit.report.views.comparison.progress import terminal_progress
from rulekit.report.views.comparison.report import comparison_data, side_by_side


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
    add_reading_options(parser)
    add_output_options(parser)


def run(arguments: Namespace) -> int:
    rule_sets = rule_sets_from(arguments)
    only = arguments.only and [name.strip() for names in arguments.only for name in names.split(",")]
    if arguments.save_witness and not (only and arguments.save_witness.suffix in (".yaml", ".yml")):
        raise InputError(
            "--save-witness needs a quantity and a .yaml file",
            fix="Add --only NAME, and name the file FILE.yaml",
        )
    design = load_design(arguments.design, rule_sets[0].vocabulary) if arguments.design else None
    rule_sets = applying(rule_sets, [design]) if design else rule_sets
    ratings = rate_under(design, rule_sets) if design else []
    with terminal_progress() as progress:
        compared = RuleComparison(rule_sets, only, progress, may_fork=True)
        make_document = cache(lambda: side_by_side(compared, ratings, for_terminal=not arguments.output))
        if arguments.output or not arguments.json:
            make_document()  # while the progress bar is up
        data = comparison_data(compared, ratings)
    if arguments.save_witness:
        _save_witness(compared, arguments.save_witness)
    deliver(arguments, data, make_document)
    return 0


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
