"""Dual class: what governs, why the rules differ, the most power they allow, and what to change.

It prints the findings; with -o it writes the whole dossier. It is a calculation, not a society's approval.
"""

from argparse import ArgumentParser, Namespace

from rulekit.approval.approval import assess, societies
from rulekit.cli.options import (
    ALL_HELP,
    add_output_options,
    add_reading_options,
    add_strict_option,
    deliver,
    design_rules_from,
    exit_code,
)
from rulekit.design.importers.gearbox import load_assembly
from rulekit.report.views.dossier import dossier


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument(
        "design", help="a file of one design or several stages, or an example (see 'rulekit list')"
    )
    parser.add_argument(
        "--rules",
        metavar="A,B",
        action="append",
        help=f"rule sets, each set against the first, or {ALL_HELP}; if left out, the file's "
        f"or {', '.join(societies())}",
    )
    add_reading_options(parser)
    add_strict_option(parser)
    add_output_options(parser)


def run(arguments: Namespace) -> int:
    rule_sets = design_rules_from(arguments, societies())
    approval = assess(load_assembly(arguments.design, rule_sets[0].vocabulary), rule_sets)
    document = dossier(approval)
    deliver(arguments, document.data, lambda: document)
    return exit_code(arguments, (verdict.status for verdict in approval.counted))
