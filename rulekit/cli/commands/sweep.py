"""Vary one or two inputs of a design, and find where every rule set passes."""

from argparse import ArgumentParser, Namespace

from rulekit.approval.approval import societies
from rulekit.approval.sweeps import sweep_of
from rulekit.cli.options import (
    ALL_HELP,
    add_mesh_option,
    add_output_options,
    add_reading_options,
    deliver,
    design_rules_from,
)
from rulekit.design.importers.gearbox import load_assembly
from rulekit.report.views.dossier.sweeps import sweep_document


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument(
        "design", help="a file of one design or several stages, or an example (see 'rulekit list')"
    )
    parser.add_argument(
        "vary", nargs="+", metavar="NAME=VALUES", help="FROM:TO, FROM:TO:COUNT or A,B,C; one or two"
    )
    add_mesh_option(parser)
    parser.add_argument(
        "--rules",
        metavar="A,B",
        action="append",
        help=f"rule sets, or {ALL_HELP}; if left out, the file's or {', '.join(societies())}",
    )
    add_reading_options(parser)
    add_output_options(parser)


def run(arguments: Namespace) -> int:
    rule_sets = design_rules_from(arguments, societies())
    assembly = load_assembly(arguments.design, rule_sets[0].vocabulary)
    document = sweep_document(sweep_of(assembly, rule_sets, arguments.vary, arguments.mesh))
    deliver(arguments, document.data, lambda: document)
    return 0
