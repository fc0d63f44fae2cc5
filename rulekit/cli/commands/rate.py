"""Rate a design: every factor and check, side by side."""

from argparse import ArgumentParser, Namespace

from rulekit.approval.alternatives import counted
from rulekit.approval.verdicts import verdicts_of
from rulekit.cli.options import (
    add_output_options,
    add_reading_options,
    add_rules_option,
    add_strict_option,
    deliver,
    design_rules_from,
    exit_code,
)
from rulekit.design.importers.gearbox import load_assembly
from rulekit.evaluate.scope import applying
from rulekit.report.views.assembly_rating import assembly_rating


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("design", help="a design file, or the name of an example (see 'rulekit list')")
    add_rules_option(parser)
    add_reading_options(parser)
    add_strict_option(parser)
    add_output_options(parser)


def run(arguments: Namespace) -> int:
    rule_sets = design_rules_from(arguments)
    assembly = load_assembly(arguments.design, rule_sets[0].vocabulary)
    verdicts = verdicts_of(assembly, applying(rule_sets, assembly.designs))
    document = assembly_rating(assembly, verdicts)
    deliver(arguments, document.data, lambda: document)
    return exit_code(arguments, (verdict.status for verdict in counted(verdicts)))
