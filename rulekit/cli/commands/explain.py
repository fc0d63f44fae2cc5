"""Show how one number is calculated: symbols, numbers, result and clause, down to the inputs."""

from argparse import ArgumentParser, Namespace

from rulekit.cli.options import (
    add_mesh_option,
    add_output_options,
    add_reading_options,
    add_rules_option,
    deliver,
    design_rules_from,
)
from rulekit.design.importers.gearbox import load_assembly
from rulekit.evaluate.explanation import explain_under_each
from rulekit.evaluate.rating import rate_under
from rulekit.evaluate.scope import applying
from rulekit.report.views.calculation import explanation_data, explanation_document


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("design", help="a design file, or the name of an example")
    parser.add_argument("quantity", help="a quantity or check, as 'rulekit rate --json' names it")
    add_mesh_option(parser)
    add_rules_option(parser, required=True)
    add_reading_options(parser)
    add_output_options(parser)


def run(arguments: Namespace) -> int:
    rule_sets = design_rules_from(arguments)
    member = load_assembly(arguments.design, rule_sets[0].vocabulary).member(arguments.mesh)
    ratings = rate_under(member.design, applying(rule_sets, [member.design]))
    explanations = explain_under_each(ratings, arguments.quantity)
    data = {
        "quantity": arguments.quantity,
        "results": [explanation_data(explanation) for explanation in explanations],
    }
    deliver(arguments, data, lambda: explanation_document(explanations, arguments.quantity))
    return 0
