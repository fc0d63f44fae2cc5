"""Rate a design: every factor and check, side by side."""

from argparse import ArgumentParser, Namespace

from rulekit.cli.options import (
    add_output_options,
    add_reading_options,
    add_rules_option,
    add_strict_option,
    deliver,
    exit_code,
    rule_sets_from,
)
from rulekit.design.importers.gearbox import load_meshes
from rulekit.evaluate.rating import rate_under
from rulekit.evaluate.scope import applying
from rulekit.report.views.rating import rating_document


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("design", help="a design file, or the name of an example (see 'rulekit list')")
    add_rules_option(parser)
    add_reading_options(parser)
    add_strict_option(parser)
    add_output_options(parser)


def run(arguments: Namespace) -> int:
    rule_sets = rule_sets_from(arguments)
    designs = load_meshes(arguments.design, rule_sets[0].vocabulary)
    rule_sets = applying(rule_sets, designs)
    ratings = [rate_under(design, rule_sets) for design in designs]
    document = rating_document(ratings)
    deliver(arguments, document.data, lambda: document)
    return exit_code(arguments, (rating.status for of_design in ratings for rating in of_design))
